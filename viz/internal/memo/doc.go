// Package memo keeps the latest answer to a costly question.
package memo
