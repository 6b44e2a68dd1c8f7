package main

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
)

// drawIcon paints the logo, three parcels and a fourth coming down, inside the circle that launchers never crop.
func drawIcon(size int) ([]byte, error) {
	const (
		grid   = 56
		margin = 12
	)
	navy, amber := color.RGBA{0x11, 0x1c, 0x2e, 0xff}, color.RGBA{0xff, 0xb8, 0x00, 0xff}
	icon := image.NewPaletted(image.Rect(0, 0, size, size), color.Palette{navy, color.White, amber})
	at := func(n int) int { return (n + margin) * size / grid }
	parcel := func(x, y int, c color.Color) {
		draw.Draw(icon, image.Rect(at(x), at(y), at(x+13), at(y+12)), image.NewUniform(c), image.Point{}, draw.Src)
	}
	parcel(2, 18, color.White)
	parcel(17, 18, color.White)
	parcel(2, 4, color.White)
	parcel(17, 1, amber)

	var file bytes.Buffer
	err := png.Encode(&file, icon)
	return file.Bytes(), err
}
