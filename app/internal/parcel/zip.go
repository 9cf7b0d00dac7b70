package parcel

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"time"
)

// zipped gives the files today's date and the usual permissions, which those in memory lack.
func zipped(folder fs.FS) ([]byte, error) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	err := fs.WalkDir(folder, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(folder, path)
		if err != nil {
			return err
		}
		member, err := archive.CreateHeader(&zip.FileHeader{Name: path, Method: zip.Deflate, Modified: time.Now()})
		if err == nil {
			_, err = member.Write(content)
		}
		return err
	})
	if err == nil {
		err = archive.Close()
	}
	return data.Bytes(), err
}
