package cli

import (
	"fmt"
	"os"

	"shoplab/app/internal/link"
)

type openCommand struct {
	Path string   `arg:"" optional:"" name:"instance" help:"An instance, a .shoplab file, an exported PNG or a link."`
	Kind kindFlag `embed:""`
}

func (c *openCommand) Run(s *session) error {
	if c.Kind.As != "" {
		return c.openAsKind(s)
	}
	// A mistyped command should not open a window.
	if link.Is(c.Path) {
		if _, err := link.Parse(c.Path); err != nil {
			return err
		}
	} else if _, err := os.Stat(c.Path); c.Path != "" && err != nil {
		if _, err := s.library.Find(c.Path); err != nil {
			return fmt.Errorf("%q is no command, no file and no instance's name; shoplab --help lists the commands",
				c.Path)
		}
	}
	return s.openWindow(c.Path)
}

// openAsKind hands the shop to the window through the library, where the window keeps what it opens.
func (c *openCommand) openAsKind(s *session) error {
	if c.Path == "" {
		return usagef("--as needs an instance")
	}
	list, err := instanceFlags{Instance: c.Path, Read: readFlags{Kind: c.Kind}}.all(s)
	if err != nil {
		return err
	}
	entries, err := s.library.Add(list...)
	if err != nil {
		return err
	}
	return s.openWindow(entries[0].Name)
}
