package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceFile = regexp.MustCompile(`(?i)^(licen[sc]e|copying|notice)`)

// licences joins the licence texts of everything that the app and the command are made of.
func licences() ([]byte, error) {
	folders, err := goModules()
	if err != nil {
		return nil, err
	}
	packages, err := npmPackages()
	if err != nil {
		return nil, err
	}
	maps.Copy(folders, packages)

	var text strings.Builder
	text.WriteString("Stowline's app and command include the following third-party software.\n")
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		terms, err := readLicence(folders[name])
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		fmt.Fprintf(&text, "\n%s\n%s\n\n%s", strings.Repeat("=", 80), name, terms)
	}
	return []byte(text.String()), nil
}

func readLicence(folder string) (string, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return "", err
	}
	var terms strings.Builder
	for _, entry := range entries {
		if licenceFile.MatchString(entry.Name()) && !entry.IsDir() {
			data, err := os.ReadFile(filepath.Join(folder, entry.Name()))
			if err != nil {
				return "", err
			}
			terms.WriteString(strings.TrimSpace(string(data)) + "\n\n")
		}
	}
	if terms.Len() == 0 {
		return "", fmt.Errorf("no licence file in %s", folder)
	}
	return terms.String(), nil
}

// goModules gives the folder of each module that is linked in, by name and version.
func goModules() (map[string]string, error) {
	root, err := goCommand(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	// Some systems' packages of Go keep its licence elsewhere; the Go project's other modules carry the same text.
	folders := map[string]string{}
	if _, err := readLicence(root); err == nil {
		folders["The Go standard library"] = root
	}
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	for pattern, target := range map[string][]string{
		"./wasm/...":       {"GOOS=js", "GOARCH=wasm"},
		"./tools/stowline": {"GOOS=windows"}, // Windows needs one module more than the others, and none fewer
	} {
		list, err := goCommand(target, "list", "-e", "-deps", "-f", format, pattern)
		if err != nil {
			return nil, err
		}
		for line := range strings.SplitSeq(list, "\n") {
			if name, folder, ok := strings.Cut(line, "\t"); ok {
				folders[name] = folder
			}
		}
	}
	return folders, nil
}

// npmPackages gives the folder of each package that the app depends on at run time.
func npmPackages() (map[string]string, error) {
	data, err := os.ReadFile(filepath.Join(siteDir, "package-lock.json"))
	if err != nil {
		return nil, err
	}
	var lock struct {
		Packages map[string]struct {
			Version       string
			Dev, Optional bool
		}
	}
	if err := json.Unmarshal(data, &lock); err != nil {
		return nil, err
	}
	folders := map[string]string{}
	for folder, p := range lock.Packages {
		if name, ok := strings.CutPrefix(folder, "node_modules/"); ok && !p.Dev && !p.Optional {
			folders[name+" "+p.Version] = filepath.Join(siteDir, folder)
		}
	}
	return folders, nil
}
