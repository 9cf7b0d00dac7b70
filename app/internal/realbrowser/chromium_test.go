//go:build realbrowser

package realbrowser

import (
	"cmp"
	"context"
	"os"
	"slices"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
)

// A chromium is a browser with a fresh profile, which can reach one host only.
type chromium struct {
	testing.TB
	ctx       context.Context
	host      *host
	downloads string
}

// newChromium finds the browser on PATH, or in SHOPLAB_CHROMIUM. chromedp turns its sandbox off for root alone.
func newChromium(tb testing.TB, h *host, extra ...chromedp.ExecAllocatorOption) *chromium {
	tb.Helper()
	c := &chromium{TB: tb, host: h, downloads: tb.TempDir()}
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], extra, []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(cmp.Or(os.Getenv("SHOPLAB_CHROMIUM"), "chromium")),
		chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-sync", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("enable-unsafe-swiftshader", true), // WebGL without a graphics card
	})
	allocator, end := chromedp.NewExecAllocator(context.Background(), options...)
	tb.Cleanup(end)
	c.ctx, _ = chromedp.NewContext(allocator)
	if err := chromedp.Do(c.ctx); err != nil {
		tb.Fatalf("%v; make test-web installs Chromium, or SHOPLAB_CHROMIUM names it", err)
	}
	tb.Cleanup(c.quit)
	_, err := chromedp.CallBrowser(c.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: c.downloads,
	})
	c.check(err)
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		_, err = chromedp.CallBrowser(c.ctx, browser.SetPermission, browser.SetPermissionParams{
			Permission: &browser.PermissionDescriptor{Name: name}, Setting: browser.PermissionSettingGranted,
		})
		c.check(err)
	}
	return c
}

// quit closes the browser as its user would.
func (c *chromium) quit() {
	ctx, cancel := context.WithTimeout(c.ctx, patience)
	defer cancel()
	_ = chromedp.Cancel(ctx) // the allocator's end kills one that stays
}

func (c *chromium) check(err error) {
	c.Helper()
	if err != nil {
		c.Fatal(err)
	}
}
