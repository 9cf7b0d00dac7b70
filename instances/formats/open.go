package formats

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/charset"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

// MaxFileSize is the limit, in bytes, on a file, and on a workbook or an
// archive when it is unpacked.
const MaxFileSize = 64 << 20

var (
	errTooLarge     = fmt.Errorf("it is larger than %d MB, which is the limit", MaxFileSize>>20)
	errUnpacksLarge = fmt.Errorf("unpacked, %w", errTooLarge)
)

func load(files fs.FS, path string) ([]byte, error) {
	data, err := readLimited(files, path)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return data, nil
}

func readLimited(files fs.FS, path string) ([]byte, error) {
	file, err := files.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	switch info, err := file.Stat(); {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errors.New("it is a folder")
	case info.Size() > MaxFileSize:
		return nil, errTooLarge
	}
	return readAtMost(file, errTooLarge)
}

func readAtMost(source io.Reader, tooLarge error) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(source, MaxFileSize+1))
	if len(data) > MaxFileSize {
		return nil, tooLarge
	}
	return data, err
}

// open returns a file's text, or else the sheets of a workbook. An archive of
// one file stands for that file.
func open(c *draft.Context, data []byte) (text string, sheets [][]sheet.Row, err error) {
	starts := func(magic string) bool { return bytes.HasPrefix(data, []byte(magic)) }
	switch {
	case len(data) > MaxFileSize:
		err = errTooLarge
	case starts("\xd0\xcf\x11\xe0"):
		err = errors.New("it is an old Excel workbook, or one with a password; save it as xlsx without one, or as CSV")
	case starts("%PDF"), starts("\x89PNG"), starts("\xff\xd8\xff"):
		err = errors.New("it is a PDF or a picture, not a file of data")
	case starts("\x1f\x8b"):
		var packed *gzip.Reader
		packed, err = gzip.NewReader(bytes.NewReader(data))
		if err == nil {
			data, err = readAtMost(packed, errUnpacksLarge)
		}
	case starts("PK\x03\x04"):
		data, sheets, err = unzip(data)
		if sheets != nil {
			return "", sheets, err
		}
	}
	if err != nil {
		return "", nil, err
	}
	text, err = charset.Decode(c, data)
	return text, nil, err
}

func unzip(data []byte) (member []byte, sheets [][]sheet.Row, err error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, nil, errors.New("the workbook or archive is damaged, or cut short")
	}
	var unpacked uint64
	for _, file := range archive.File {
		unpacked += min(file.UncompressedSize64, MaxFileSize+1)
		if unpacked > MaxFileSize {
			return nil, nil, errUnpacksLarge
		}
	}
	files := slices.DeleteFunc(archive.File, func(file *zip.File) bool {
		return strings.HasSuffix(file.Name, "/") || strings.HasPrefix(file.Name, "__MACOSX")
	})
	if slices.ContainsFunc(files, func(file *zip.File) bool { return strings.HasSuffix(strings.ToLower(file.Name), "workbook.xml") }) {
		sheets, err = sheet.ReadWorkbook(data, MaxFileSize)
		if err == nil && sheets == nil {
			err = errors.New("the workbook is empty")
		}
		return nil, sheets, err
	}
	if len(files) != 1 {
		return nil, nil, errors.New("it is not an xlsx workbook, nor an archive of one file; save a spreadsheet as xlsx or CSV, and unpack an archive")
	}
	content, err := files[0].Open()
	if err != nil {
		return nil, nil, err
	}
	defer content.Close()
	member, err = readAtMost(content, errUnpacksLarge)
	return member, nil, err
}
