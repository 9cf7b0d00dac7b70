package browser

import (
	"github.com/fyne-io/gl-js"
	"github.com/fyne-io/glfw-js"
)

// keepGraphicsAttached follows the making of the window. Fyne lets go of the WebGL context after
// each frame, yet frees textures between frames when the theme or the scale changes, and would
// panic. A page has one context and one thread, so there is no need to let go.
func keepGraphicsAttached() {
	_ = glfw.Init(attachedContext{}) // it only notes the watcher, and cannot fail
}

type attachedContext struct{}

func (attachedContext) OnMakeCurrent(context any) { gl.ContextWatcher.OnMakeCurrent(context) }
func (attachedContext) OnDetach()                 {}
