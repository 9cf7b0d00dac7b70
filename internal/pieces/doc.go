// Package pieces turns a pre-emptive schedule into an ordinary one, so that whatever
// draws or measures a schedule can take it.
package pieces
