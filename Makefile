PREFIX ?= /usr/local
GOLANGCI_LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
FUZZTIME ?= 20s
PORT ?= 8080
SEED ?= 1
SEEDS ?= 1
ALL ?= false
HIGHS ?= $(or $(shell command -v highs),build/highs/bin/highs)
CPSAT ?= ../shared/peers/cpsat

.PHONY: run build static web serve test test-packages test-race test-window test-web race compatible lint fuzz \
	bench bench-quality bench-tabu bench-tabu-network bench-ig bench-sums bench-stop bench-growth bench-method bench-science bench-kinds bench-homework bench-penalties bench-window bench-web bench-exact check-exact check-mip soak monkey pictures install uninstall package clean

# Opens the window; with no display, solves a built-in instance and draws it.
run:
	@if [ "$$(uname)" != Linux ] || [ -n "$$DISPLAY" ]; then \
		$(MAKE) --no-print-directory build && build/shoplab $(ARGS); \
	else \
		echo "There is no display, so Shoplab solves ta01 on the command line."; \
		$(MAKE) --no-print-directory static && build/shoplab-static solve ta01 --charts charts && \
		echo "The charts are in $(CURDIR)/charts."; \
	fi

build:
	@.ci/needs build
	@[ -e build/shoplab ] || echo "The first build takes a few minutes; later ones take seconds."
	CGO_ENABLED=1 go build -o build/shoplab .

# The same program without the window.
static:
	CGO_ENABLED=0 go build -o build/shoplab-static .

# The window as a static folder for any web host. QUICK=1 is sooner done, and a larger download.
# INSTANCES and LESSONS add your own files or folders: INSTANCES="jobshop1.txt 'week 3'".
web:
	@.ci/needs $(if $(filter-out 0,$(QUICK)),,web)
	@for path in $(INSTANCES); do set -- "$$@" -instances "$$path"; done; \
	for path in $(LESSONS); do set -- "$$@" -lessons "$$path"; done; \
	go run ./app/internal/site -o dist/web $(if $(filter-out 0,$(QUICK)),-quick) "$$@"

# Shows that folder to this computer only.
serve:
	@[ -e dist/web/index.html ] || $(MAKE) --no-print-directory web
	go run ./app/internal/site -o dist/web -serve $(PORT)

test: test-packages test-race test-window test-web

test-packages:
	@.ci/needs build test
	go test -timeout 30m ./...

# The race detector makes a test ten times as slow, so it runs only where goroutines meet.
test-race:
	@.ci/needs build
	go test -race -short -timeout 30m ./solver ./solver/internal/tabu ./instances/library ./app/internal/lab/... \
		./internal/workers/... ./app/internal/program
	go test -race -short -run Concurrent ./viz
	go test -race -short -timeout 30m -run TestMonkey ./app/internal/window -actions 200

test-window:
	@.ci/needs build test
	go test -count=1 -timeout 20m -tags realwindow ./app/internal/realwindow

test-web:
	@.ci/needs build browser
	go test -count=1 -timeout 30m -tags realbrowser ./app/internal/realbrowser

# Every short test under the race detector.
race:
	@.ci/needs build test
	go test -race -short -timeout 60m ./...

# What was released still holds, on every processor.
compatible:
	.ci/api
	.ci/portable
	.ci/wasm

lint:
	@.ci/needs build
	go run $(GOLANGCI_LINT) run --build-tags realwindow,realbrowser ./...
	go run -exec "env GOOS=js GOARCH=wasm 'GOFLAGS=$$(go env GOFLAGS) -trimpath'" $(GOLANGCI_LINT) run \
		--build-tags no_emoji,no_animations --tests=false ./app ./app/internal/browser/... ./internal/pause

fuzz:
	@.ci/needs build
	@set -e; grep -r --include='*_test.go' -o '^func Fuzz[A-Za-z]*' . | while IFS=': ' read -r file _ name; do \
		echo "$$name in $$(dirname $$file)"; \
		go test -run '^$$' -fuzz "^$$name$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 1x $$(dirname $$file); \
	done

# The benchmarks need the outside data and an otherwise idle machine.
bench:
	go test -run '^$$' -bench . -benchtime 5s ./solver/internal/anneal
	go test -run '^$$' -bench 'TwoCores|Tardiness|AgainstFT10' -benchtime 5s ./solver
	go test -run '^$$' -bench Iterations ./solver/internal/tabu
	go test -run '^$$' -bench . ./viz

bench-quality:
	go test -run '^$$' -bench BenchmarkQuality -benchtime 1x -timeout 0 ./solver

# Tabu search with due dates, choices and set-ups, and gts. FAMILY=small, tardiness, brandimarte, barnes, kacem, long,
# setups, network, large or gts runs one. ARGS=-by-work gives budgets instead of seconds.
bench-tabu:
	go test -run '^$$' -bench 'BenchmarkTabu/$(FAMILY)' -benchtime 1x -timeout 0 ./solver/internal/tabu
	go test -run '^$$' -bench 'BenchmarkTabu/$(FAMILY)' -benchtime 1x -timeout 0 ./solver $(ARGS)

# Tabu search with precedence: routes that join, routes that also split, and sums.
bench-tabu-network:
	go test -run '^$$' -bench 'BenchmarkTabu/network' -benchtime 1x -timeout 0 ./solver $(ARGS)

# Iterated greedy on a sample of Taillard's flow shops. KIND=permutation or no-wait runs one kind, and ARGS=-all every shop.
bench-ig:
	go test -run '^$$' -bench 'BenchmarkIG/$(KIND)' -benchtime 1x -timeout 0 ./solver $(ARGS)

# Iterated greedy beside tabu search on job shops under sums. FAMILY=six, tuning, held-out, sizes or objectives
# runs one. ARGS=-by-work gives budgets instead of seconds.
bench-sums:
	go test -run '^$$' -bench 'BenchmarkSums/$(FAMILY)' -benchtime 1x -timeout 0 ./solver -seed $(SEED) $(ARGS)

# How late each method answers a Stop, on shops of 300, 3,000 and 30,000 operations. ROW=30000/tabu runs one.
bench-stop:
	go test -run '^$$' -bench 'BenchmarkStop/$(ROW)' -benchtime 1x -timeout 0 ./solver

# How the cost grows: of steady rules with the jobs, and of phase 2 with the runs.
bench-growth:
	go test -run '^$$' -bench BenchmarkGrowth ./solver/internal/dispatch
	go test -run '^$$' -bench BenchmarkPhaseTwoAgainstRuns -benchtime 3x ./solver

bench-method:
	go test -run '^$$' -bench 'Faithful|Tuned|Untuned|FalseAlarms|Claims|BuildingBlocks' -benchtime 1x -timeout 0 ./solver/experiment

bench-science:
	go test -run '^$$' -bench Science -benchtime 1x -timeout 0 ./solver/experiment -seeds $(SEEDS)

# Phase 2 against phase 1 on open, permutation and no-wait shops.
bench-kinds:
	go test -run '^$$' -bench PhasesByKind -benchtime 1x -timeout 0 ./solver/experiment -seeds $(SEEDS)

# homework make for 60 students and for 600, and how alike their exercises are.
bench-homework:
	go test -v -run '^$$' -bench 'ClassSize|Spread' -benchtime 1x ./app/internal/homework
	go test -run '^$$' -bench Mark -benchtime 1x ./app/internal/homework/marking

bench-penalties:
	go test -run '^$$' -bench PenaltyCurve -benchtime 1x -timeout 0 ./solver/experiment -picture $(CURDIR)/docs/pictures/penalties.png

# The method exact beside CP-SAT. ROW=classic, random, larger, tardiness, flexible, assembly or open-small
# runs one row. ROW=open-large gives ten seconds each to a sample of the larger open shops, or with ALL=true to all.
bench-exact:
	go test -run '^$$' -bench '(BesideCPSAT|InTenSeconds)/$(ROW)' -benchtime 1x -timeout 0 ./solver/internal/exact -peer '$(abspath $(CPSAT))' -seed $(SEED) -all=$(ALL)

# Holds its proofs against enumeration, CP-SAT and every best known value, at length.
check-exact:
	go test -v -count=1 -timeout 0 ./solver/internal/exact -peer '$(abspath $(CPSAT))' -seed $(SEED) -shops 10000 -budget 1000000

# HiGHS solves the LP files of random small shops, and must find the enumerated optimum.
check-mip: $(filter build/%,$(HIGHS))
	go test -v -count=1 -timeout 0 -run HiGHS ./internal/mip -highs '$(abspath $(shell command -v $(HIGHS)))' -seed $(SEED)

build/highs/bin/highs:
	micromamba create -y -p $(CURDIR)/build/highs -c conda-forge highs

bench-window:
	@.ci/needs build test
	go test -run '^$$' -bench 'Live|Replay|Idle' -benchtime 1x -tags realwindow ./app/internal/realwindow

# The page in Chromium: its download, speed, stalls and memory. ROW=Download, BothPhases, Stall or Memory runs one.
bench-web:
	@.ci/needs build browser web
	go run ./app/internal/site -o build/site
	go test -run '^$$' -bench '$(or $(ROW),.)' -benchtime 1x -timeout 0 -tags realbrowser ./app/internal/realbrowser -site $(CURDIR)/build/site

soak:
	@.ci/needs build test
	go test -run '^$$' -bench Soak -benchtime 1x -timeout 0 -tags realwindow ./app/internal/realwindow

monkey:
	@.ci/needs build
	go test -race -count=1 -timeout 0 -run TestMonkey ./app/internal/window -actions 5000 -seed $(SEED)

# Redraws the pictures of the README and the manual.
pictures:
	@.ci/needs build test
	mkdir -p docs/pictures
	SHOPLAB_PICTURES=$(CURDIR)/docs/pictures go test -count=1 -run TestPictures -tags realwindow ./app/internal/realwindow

# Builds only if it must, so that "make build && sudo make install" needs no Go as root.
install:
	@if command -v go >/dev/null || [ ! -x build/shoplab ]; then $(MAKE) --no-print-directory build; fi
	@PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' assets/linux/install.sh install build/shoplab assets

uninstall:
	@PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' assets/linux/install.sh uninstall

package:
	@.ci/needs build package
	.ci/package

clean:
	rm -rf build dist charts
