package widgets

import (
	"image/color"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// ColorNameQuiet is for secondary text that a projector must still show.
const ColorNameQuiet fyne.ThemeColorName = "quiet"

// SizeNameLead is for a sentence that should be read before the rest.
const SizeNameLead fyne.ThemeSizeName = "lead"

// colorNameBest is the ground of a cell that stands out.
const colorNameBest fyne.ThemeColorName = "best"

// Theme is compact enough for 1280×720, or Large for the back row.
type Theme struct {
	Dark, Large bool
	// NoSystemFonts is for a web page, where nothing lends Fyne's font the signs that it lacks, such as − and ≤.
	NoSystemFonts bool
}

// themeColors holds the light and the dark form of each colour that differs from
// Fyne's.
var themeColors = map[fyne.ThemeColorName][2]uint32{
	theme.ColorNameBackground:       {0xffffff, 0x17191d},
	theme.ColorNameForeground:       {0x1b1f24, 0xe8eaed},
	theme.ColorNamePrimary:          {0x1762c4, 0x3f83e0},
	theme.ColorNameButton:           {0xe9edf2, 0x2d323a},
	theme.ColorNameDisabledButton:   {0xf3f5f7, 0x22262c},
	theme.ColorNameDisabled:         {0x939ba5, 0x6f7782},
	theme.ColorNameInputBackground:  {0xf1f4f7, 0x252a31},
	theme.ColorNameInputBorder:      {0xc9d0d8, 0x474e58},
	theme.ColorNameSeparator:        {0xd9dee4, 0x353b44},
	theme.ColorNameHeaderBackground: {0xf3f5f8, 0x20242a},
	theme.ColorNameWarning:          {0xa85400, 0xffb454},
	theme.ColorNameError:            {0xc0262d, 0xff7b72},
	theme.ColorNameSuccess:          {0x00705f, 0x3fd6bd},
	ColorNameQuiet:                  {0x525b66, 0xa9b1bc},
	colorNameBest:                   {0xcdeed5, 0x1f4a2d},
}

// Color ignores the system's variant, since the user chooses in the View menu.
func (t Theme) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	variant, index := theme.VariantLight, 0
	if t.Dark {
		variant, index = theme.VariantDark, 1
	}
	pair, ok := themeColors[name]
	if !ok {
		return theme.DefaultTheme().Color(name, variant)
	}
	channel := func(shift int) uint16 { return uint16(uint8(pair[index]>>shift)) * 0x101 }
	c := color.RGBA64{R: channel(16), G: channel(8), B: channel(0), A: 0xffff}
	if name == theme.ColorNameForeground {
		// Fyne draws a menu's keys with the low byte of 95 % of this alpha, which
		// for 0xffff leaves them all but invisible.
		c.A = 0xffa0
	}
	return c
}

// The charts' font has all the signs, and Fyne falls back on its own.
var (
	chartRegular = fyne.NewStaticResource("LiberationSans-Regular.ttf", liberationsansregular.TTF)
	chartBold    = fyne.NewStaticResource("LiberationSans-Bold.ttf", liberationsansbold.TTF)
)

// Font returns Fyne's font, or without a system's fonts that of the charts.
func (t Theme) Font(style fyne.TextStyle) fyne.Resource {
	switch {
	case !t.NoSystemFonts || style.Monospace || style.Symbol || style.Italic:
		return theme.DefaultTheme().Font(style)
	case style.Bold:
		return chartBold
	}
	return chartRegular
}

// Icon returns Fyne's icon.
func (Theme) Icon(name fyne.ThemeIconName) fyne.Resource { return theme.DefaultTheme().Icon(name) }

// themeSizes holds the compact and the large form of each size that differs from Fyne's.
var themeSizes = map[fyne.ThemeSizeName][2]float32{
	theme.SizeNameText:           {13, 19},
	theme.SizeNameCaptionText:    {11, 16},
	SizeNameLead:                 {15, 22},
	theme.SizeNameSubHeadingText: {18, 28},
	theme.SizeNameHeadingText:    {20, 30},
	theme.SizeNameInlineIcon:     {17, 24},
	theme.SizeNamePadding:        {3, 4},
	theme.SizeNameInnerPadding:   {5, 6},
	theme.SizeNameLineSpacing:    {3, 4},
}

// Size returns the compact or the large size.
func (t Theme) Size(name fyne.ThemeSizeName) float32 {
	pair, ok := themeSizes[name]
	switch {
	case !ok:
		return theme.DefaultTheme().Size(name)
	case t.Large:
		return pair[1]
	}
	return pair[0]
}
