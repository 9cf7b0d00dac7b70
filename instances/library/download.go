package library

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strings"
	"time"

	"shoplab/instances"
	"shoplab/instances/formats"
)

const (
	publishedAddress = "https://people.brunel.ac.uk/~mastjjb/jeb/orlib/files/jobshop1.txt"
	downloadPatience = time.Minute
	maxDownloadSize  = 2 << 20
	orLibraryCount   = 82
)

// DownloadAddress returns SHOPLAB_ORLIB_URL, or else the address at which
// OR-Library publishes jobshop1.txt.
func DownloadAddress() string { return cmp.Or(os.Getenv("SHOPLAB_ORLIB_URL"), publishedAddress) }

// HasORLibrary reports whether all of OR-Library's instances are there.
func (l *Library) HasORLibrary() bool {
	stored, _ := l.headers()
	found := map[string]bool{}
	for _, h := range slices.Concat(l.given(), stored) {
		if known := h.entry().Known; known != nil && inORLibrary(known.Name) {
			found[known.Name] = true
		}
	}
	return len(found) == orLibraryCount
}

func inORLibrary(benchmark string) bool {
	return slices.Contains([]string{"abz", "ft", "la", "orb", "swv", "yn"}, strings.TrimRight(benchmark, "0123456789"))
}

// Download fetches OR-Library's jobshop1.txt and adds its instances. It gives
// up after a minute or 2 MB, and adds nothing unless all 82 have the right
// fingerprints. It is Shoplab's only use of the network.
func (l *Library) Download(ctx context.Context, address string) ([]Entry, error) {
	list, err := fetchInstances(ctx, address)
	if errors.Is(ctx.Err(), context.Canceled) {
		return nil, fmt.Errorf("the download was stopped: %w", ctx.Err())
	}
	if err != nil {
		return nil, fmt.Errorf("cannot get the OR-Library instances from %s: %w. "+
			`Save jobshop1.txt from OR-Library with a browser, then open it in the window or run "shoplab library add jobshop1.txt"`, address, err)
	}
	return l.Add(list...)
}

func fetchInstances(ctx context.Context, address string) ([]*instances.Instance, error) {
	ctx, cancel := context.WithTimeout(ctx, downloadPatience)
	defer cancel()
	data, err := fetch(ctx, address)
	if errors.Is(err, context.DeadlineExceeded) {
		return nil, errors.New("the server took too long")
	}
	if urlErr, ok := errors.AsType[*url.Error](err); ok {
		return nil, urlErr.Err
	}
	if err != nil {
		return nil, err
	}
	file, err := formats.Read("jobshop1.txt", data, formats.Options{})
	if err != nil {
		return nil, fmt.Errorf("what came is not OR-Library's file (%w)", err)
	}
	found := map[string]bool{}
	for _, in := range file.Instances {
		record, ok := instances.Known(in)
		if !ok || !inORLibrary(record.Name) {
			return nil, fmt.Errorf("the instance %q that came is not one of the published ones", in.Name)
		}
		in.Name, found[record.Name] = record.Name, true
	}
	if len(found) != orLibraryCount {
		return nil, fmt.Errorf("only %d of the %d instances came", len(found), orLibraryCount)
	}
	return file.Instances, nil
}

func fetch(ctx context.Context, address string) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	request.Close = true
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the server answered %d %s", response.StatusCode, http.StatusText(response.StatusCode))
	}
	data, err := io.ReadAll(io.LimitReader(response.Body, maxDownloadSize+1))
	if err != nil {
		return nil, fmt.Errorf("the transfer broke off: %w", err)
	}
	if len(data) > maxDownloadSize {
		return nil, fmt.Errorf("the answer is larger than %d MB, so it is not that file", maxDownloadSize>>20)
	}
	return data, nil
}
