// Package textbook has the algorithms that a course teaches for special shops,
// each as the steps that its chapter takes.
package textbook
