//go:build cgo

#import <Foundation/Foundation.h>
#import <objc/runtime.h>

#include "_cgo_export.h"

// openURLs is the method application:openURLs: of an application's delegate.
static void openURLs(id delegate, SEL selector, id application, NSArray *urls) {
	int count = (int)[urls count];
	char **paths = calloc(count, sizeof(char *));
	for (int i = 0; i < count; i++) {
		NSURL *url = [urls objectAtIndex:i];
		paths[i] = (char *)[[url path] fileSystemRepresentation];
	}
	documentsOpened(paths, count);
	free(paths);
}

// A double click on a document reaches a Mac program through its delegate, and not as an
// argument. The delegate is GLFW's, which lacks the method.
void listenForDocuments(void) {
	class_addMethod(objc_getClass("GLFWApplicationDelegate"), @selector(application:openURLs:), (IMP)openURLs, "v@:@@");

	// AppKit would send the command line's arguments the same way, "ta01" among them.
	NSAutoreleasePool *pool = [NSAutoreleasePool new];
	NSDictionary *defaults = [NSDictionary dictionaryWithObject:@"NO" forKey:@"NSTreatUnknownArgumentsAsOpen"];
	[[NSUserDefaults standardUserDefaults] registerDefaults:defaults];
	[pool drain];
}
