// Package core is what every part of the lab is built on: the shop on screen, the notices and the tasks.
package core
