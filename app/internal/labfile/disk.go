package labfile

import (
	"context"

	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

// Save is [SaveFS] on the disk.
func Save(path string, lab *Lab) error { return SaveFS(storage.Disk(), path, lab) }

// Load is [LoadFS] on the disk.
func Load(path string) (*Lab, error) { return LoadFS(storage.Disk(), path) }

// Restore is [RestoreFS] on the disk.
func Restore(ctx context.Context, path string, options solver.Options) (lab *Lab, notes []string, err error) {
	return RestoreFS(ctx, storage.Disk(), path, options)
}

// ReadGiven is [ReadGivenFS] on the disk.
func ReadGiven(path string, in *instances.Instance) (all []*Given, notes []string, err error) {
	return ReadGivenFS(storage.Disk(), path, in)
}

// Export is [Lab.ExportFS] on the disk.
func (l *Lab) Export(ctx context.Context, path string, options viz.ExportOptions) (notes []string, err error) {
	return l.ExportFS(ctx, storage.Disk(), path, options)
}

// ExportAll is [Lab.ExportAllFS] on the disk.
func (l *Lab) ExportAll(
	ctx context.Context, dir string, options viz.ExportOptions, charts ...viz.Chart,
) (paths, notes []string, err error) {
	return l.ExportAllFS(ctx, storage.Disk(), dir, options, charts...)
}
