package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
)

const (
	pageName     = "index.html"
	licencesName = "LICENCES.txt"
	// downloadsMark stands in the page where the loader's list goes.
	downloadsMark = "{/* filled in by make web */}"
)

// A site is what goes into the folder.
type site struct {
	// assets are the page and the files that it names.
	assets   folder
	programs []program
	licences []byte
	// handout is the lecturer's files, or empty.
	handout packed
}

// A download is a file that the loader fetches.
type download struct {
	Path       string `json:"path"`
	Size       int    `json:"size"`
	PackedSize int    `json:"packedSize"`
}

func readAssets(root string) (folder, error) {
	goRoot, err := goEnv("GOROOT")
	if err != nil {
		return nil, err
	}
	paths := []string{filepath.Join(goRoot, "lib/wasm/wasm_exec.js"), filepath.Join(root, "assets/icon.svg")}
	entries, err := os.ReadDir(filepath.Join(root, "assets/web"))
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") {
			paths = append(paths, filepath.Join(root, "assets/web", entry.Name()))
		}
	}
	assets := folder{}
	for _, path := range paths {
		if assets[filepath.Base(path)], err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	return assets, nil
}

// files puts the scripts and programs into a folder named after them, and points the page there.
func (s site) files() (folder, error) {
	versioned := maps.Clone(s.assets)
	delete(versioned, pageName)
	for _, p := range s.programs {
		versioned[p.fileName()] = p.gzip
	}
	version := versioned.digest() + "/"

	files, page := folder{licencesName: s.licences}, string(s.assets[pageName])
	for name, content := range versioned {
		files[version+name] = content
		page = strings.ReplaceAll(page, `="`+name+`"`, `="`+version+name+`"`)
	}
	downloads := map[string]download{}
	for _, p := range s.programs {
		downloads[p.name] = p.at(version + p.fileName())
	}
	if s.handout.size > 0 {
		// It lies apart, so that next week's lesson costs nobody the programs again.
		name := folder{"": s.handout.gzip}.digest() + ".json.gz"
		files[name], downloads["handout"] = s.handout.gzip, s.handout.at(name)
	}
	list, err := json.Marshal(downloads)
	if err != nil {
		return nil, err
	}
	before, after, found := strings.Cut(page, downloadsMark)
	if !found {
		return nil, fmt.Errorf("%s lacks %s", pageName, downloadsMark)
	}
	files[pageName] = []byte(before + string(list) + after)
	return files, nil
}

func (p program) fileName() string { return p.name + ".gz" }
