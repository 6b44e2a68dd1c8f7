// Typegen writes the site's TypeScript types from the Go ones. Run it from the repository's root:
//
//	go run ./tools/typegen
//
// It reads source and compiles nothing. Its test fails while the committed files are out of date.
package main

import (
	"log"
	"os"
	"path/filepath"
)

const outputDir = "site/src/core/generated"

// roots are the packages whose exported structs with JSON names are written, with every type that they use.
var roots = []string{
	"core/audit",
	"core/dock",
	"core/fleet",
	"core/job",
	"core/manifest",
	"core/pack",
	"core/postcode",
	"core/roads",
	"core/robotlink",
	"core/room",
	"core/scanfile",
	"core/voxel",
	"wasm/internal/dispatcher",
	"wasm/lists",
	"wasm/internal/workbook",
}

func main() {
	log.SetFlags(0)
	if err := write(); err != nil {
		log.Fatal("typegen: ", err)
	}
}

func write() error {
	files, err := generate(os.DirFS("."), roots)
	if err != nil {
		return err
	}
	if err := os.RemoveAll(outputDir); err != nil {
		return err
	}
	if err := os.MkdirAll(outputDir, 0o755); err != nil {
		return err
	}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(outputDir, name), []byte(text), 0o644); err != nil {
			return err
		}
	}
	return nil
}
