package handin

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"io"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"shoplab/internal/storage"
)

// mostNested allows a student's zip, in a course's zip, in a folder.
const mostNested = 2

var (
	errDamaged      = errors.New("the zip is damaged, or cut short")
	errOtherArchive = errors.New("it is an archive, but not a zip; unpack it")
	errWorkbook     = errors.New("it is a workbook, not a zip of files")
)

func extension(name string) string { return strings.ToLower(path.Ext(name)) }

func isZip(name string) bool { return extension(name) == ".zip" }

func isOtherArchive(name string) bool {
	return slices.Contains([]string{".rar", ".7z", ".tar", ".tgz"}, extension(name)) ||
		strings.HasSuffix(strings.ToLower(name), ".tar.gz")
}

// addWholeZip reads the zip that is the pile where it lies, as it may be large.
func (p *Pile) addWholeZip(ctx context.Context, name string, size int64) error {
	file, err := p.store.Open(name)
	if err != nil {
		return err
	}
	p.opened = append(p.opened, file)
	content, ok := file.(io.ReaderAt)
	if !ok {
		return errors.New("a zip cannot be read from there; unpack it")
	}
	members, used, err := membersOf(content, size, "", pileLimits)
	if err != nil {
		return err
	}
	return p.addMembers(ctx, members, used, 1)
}

func (p *Pile) addMembers(ctx context.Context, members []File, used limits, depth int) error {
	p.used.bytes += used.bytes
	for _, member := range members {
		if err := p.add(ctx, member, depth); err != nil {
			return err
		}
	}
	return nil
}

// unzip lists a zip that is among the hand-ins. It stays in memory, so its own size counts as used.
func unzip(file File, depth int) (members []File, used limits, err error) {
	if depth >= mostNested {
		return nil, used, errors.New("it is a zip within too many others")
	}
	data, err := file.readAtMost(zipLimits.bytes)
	if err != nil {
		return nil, used, err
	}
	members, used, err = membersOf(bytes.NewReader(data), int64(len(data)), file.Path, zipLimits)
	if err == nil && len(members) == 0 {
		err = errors.New("the zip is empty")
	}
	used.bytes = max(used.bytes, int64(len(data)))
	return members, used, err
}

// membersOf refuses a zip by its table of contents, before anything is unpacked. No member
// can then unpack to more than it declares: package zip sees to that.
func membersOf(content io.ReaderAt, size int64, shown string, most limits) (members []File, used limits, err error) {
	archive, err := zip.NewReader(content, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // the paths are only ever shown
		return nil, used, errDamaged
	}
	for _, entry := range archive.File {
		name := slashed(entry.Name)
		if name == "[Content_Types].xml" {
			return nil, used, errWorkbook
		}
		isFolder := strings.HasSuffix(name, "/")
		name = strings.TrimPrefix(path.Clean("/"+name), "/")
		if isFolder || slices.ContainsFunc(strings.Split(name, "/"), storage.IsHidden) {
			continue
		}
		member := memberOf(entry, path.Join(shown, name))
		members = append(members, member)
		used.files++
		// One that is too large is never unpacked, and so costs the others nothing.
		if member.size <= MaxFileSize || isZip(name) && member.size <= zipLimits.bytes {
			used.bytes += member.size
		}
		if err := most.check(used); err != nil {
			return nil, used, err
		}
	}
	return members, used, nil
}

func memberOf(entry *zip.File, shown string) File {
	const encrypted, beyondAnyLimit = 1, 1 << 40
	member := File{Path: shown, open: entry.Open, size: int64(min(entry.UncompressedSize64, beyondAnyLimit))}
	if entry.Flags&encrypted != 0 {
		member.fault = errors.New("it is in a zip with a password")
	}
	return member
}

// slashed mends the backslashes that some Windows programs write. After a byte beyond
// ASCII one may be the second half of a Japanese or Chinese character, and stays.
func slashed(name string) string {
	mended, isUnicode := []byte(name), utf8.ValidString(name)
	for i, b := range mended {
		if b == '\\' && (isUnicode || i == 0 || mended[i-1] < utf8.RuneSelf) {
			mended[i] = '/'
		}
	}
	return string(mended)
}
