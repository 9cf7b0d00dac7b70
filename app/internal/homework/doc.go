// Package homework sets a class an instance each, of like difficulty, and keeps the set for marking.
package homework
