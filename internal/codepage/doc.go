// Package codepage guesses the encoding of a text.
package codepage
