// Package layered lays out boxes and the arrows between them, from left to right, so that no arrow passes behind a box.
package layered
