// Package sidebar shows the settings that the method uses, under the step of the open
// lesson.
package sidebar
