package browser

import (
	"errors"
	"io"
	"syscall/js"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/browser/picked"
	"shoplab/app/internal/window/filedialog"
)

// pageFiles is the Go side of files.js: the picker, drops and downloads.
type pageFiles struct {
	script    js.Value
	documents *picked.Documents
}

func newPageFiles() pageFiles {
	script := js.Global().Get("shoplabFiles")
	download := func(name string, data []byte) { script.Call("download", name, bytesToJS(data)) }
	return pageFiles{script, picked.New(download)}
}

// Choose is part of filedialog.Chooser. Nobody asks it where to save.
func (p pageFiles) Choose(request filedialog.Request) (path string, err error) {
	kind := map[filedialog.Purpose]string{filedialog.ToChooseFolder: "folder", filedialog.ToUnzip: "zip"}[request.Purpose]
	list, err := settled(p.script.Call("pick", request.Title, kind))
	if err != nil || list.IsNull() {
		return "", err
	}
	files := filesOf(list)
	switch {
	case len(files) == 0:
		return "", errors.New("the folder is empty")
	case request.Purpose == filedialog.ToChooseFolder:
		return p.documents.AddFolder(files), nil
	case request.Purpose == filedialog.ToUnzip:
		return p.documents.AddZip(files[0])
	}
	paths := p.documents.AddFiles(files)
	if len(paths) > 1 {
		return "", errors.New("choose one file at a time, or files that belong together: " +
			"LEKIN's .job, .mch and .seq, or a lesson and its instances")
	}
	return paths[0], nil
}

// onDropped has open called on the UI thread.
func (p pageFiles) onDropped(open func(paths []string)) {
	p.script.Set("onDropped", js.FuncOf(func(_ js.Value, args []js.Value) any {
		files := filesOf(args[0])
		fyne.Do(func() { open(p.documents.AddFiles(files)) })
		return nil
	}))
}

func filesOf(list js.Value) (files []picked.File) {
	for i := range list.Length() {
		item := list.Index(i)
		file := picked.File{Path: item.Get("path").String()}
		if content := item.Get("file"); content.Truthy() {
			file.Size, file.Content = int64(content.Get("size").Float()), blob{content}
		}
		files = append(files, file)
	}
	return files
}

// A blob is a file's content, which the browser reads when it is asked to.
type blob struct{ js.Value }

func (b blob) ReadAt(buffer []byte, offset int64) (int, error) {
	part, err := settled(b.Call("slice", offset, offset+int64(len(buffer))).Call("arrayBuffer"))
	if err != nil {
		return 0, errors.New("it has changed or moved since it was chosen; choose it again")
	}
	n := js.CopyBytesToGo(buffer, js.Global().Get("Uint8Array").New(part))
	if n < len(buffer) {
		return n, io.EOF
	}
	return n, nil
}
