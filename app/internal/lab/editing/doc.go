// Package editing holds a shop in the making: one in the editor, or a file whose layout is being described.
package editing
