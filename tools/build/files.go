package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// files is a tree of files in memory, by slash-separated path.
type files map[string][]byte

func readFiles(dir string) (files, error) {
	tree, folder := files{}, os.DirFS(dir)
	return tree, fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			tree[name], err = fs.ReadFile(folder, name)
		}
		return err
	})
}

func (f files) names() []string {
	return slices.Sorted(maps.Keys(f))
}

// digest changes whenever a name or a file's content does.
func (f files) digest() string {
	sum := sha256.New()
	for _, name := range f.names() {
		fmt.Fprintf(sum, "%s %x\n", name, sha256.Sum256(f[name]))
	}
	return fmt.Sprintf("%.8x", sum.Sum(nil))
}

// hashedName puts the hash of a file's content before its extension.
func hashedName(name string, data []byte) string {
	ext := path.Ext(name)
	return fmt.Sprintf("%s-%.5x%s", strings.TrimSuffix(name, ext), sha256.Sum256(data), ext)
}

// publish makes dir hold exactly these files, each with a gzipped twin. Unchanged ones are not compressed again.
func (f files) publish(dir string) error {
	old, err := readFiles(dir)
	if err != nil && !os.IsNotExist(err) {
		return err
	}
	for name := range old {
		if _, kept := f[strings.TrimSuffix(name, ".gz")]; !kept {
			if err := os.Remove(filepath.Join(dir, name)); err != nil {
				return err
			}
		}
	}
	for name, data := range f {
		if old[name+".gz"] != nil && bytes.Equal(old[name], data) {
			continue
		}
		// The twin goes first, so an interrupted build never leaves a stale one beside a fresh file.
		if err := writeFile(filepath.Join(dir, name+".gz"), gzipped(data)); err != nil {
			return err
		}
		if err := writeFile(filepath.Join(dir, name), data); err != nil {
			return err
		}
	}
	return nil
}

func writeFile(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return err
	}
	return os.WriteFile(name, data, 0o644)
}

func gzipped(data []byte) []byte {
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	_, _ = w.Write(data)                                       // writing to memory cannot fail
	_ = w.Close()
	return packed.Bytes()
}
