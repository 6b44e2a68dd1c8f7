package dispatcher

import (
	"archive/zip"
	"bytes"
	"time"
)

// File is one file of a zip archive.
type File struct {
	Name string `json:"name"`
	Data []byte `json:"data"`
}

func archive(files []File, modified time.Time) ([]byte, error) {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for _, f := range files {
		entry, err := w.CreateHeader(&zip.FileHeader{Name: f.Name, Method: zip.Deflate, Modified: modified})
		if err != nil {
			return nil, err
		}
		if _, err := entry.Write(f.Data); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return packed.Bytes(), err
}
