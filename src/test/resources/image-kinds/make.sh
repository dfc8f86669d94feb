#!/usr/bin/env bash
# Makes this folder's files anew with ImageMagick 6, so that the readers meet another program's
# output. Each file in a subfolder shows the same as the PNG that is named after the subfolder.
set -euo pipefail
cd "$(dirname "$0")"
mkdir -p colour grey faded bilevel refused

convert ../../../../test-images/wing01.jpg -resize '45x28!' -contrast-stretch 1%x1% -strip PNG24:colour.png
convert colour.png -colorspace Gray -contrast-stretch 1%x1% -strip grey.png
convert grey.png -threshold 60% -strip bilevel.png
alpha=('(' +clone -fx i/w ')' -alpha off -compose CopyOpacity -composite)
convert colour.png "${alpha[@]}" -strip PNG32:faded/alpha.png
convert faded/alpha.png -background white -alpha remove -strip PNG24:faded.png
convert faded/alpha.png -compress LZW faded/alpha.tif

colour() { convert colour.png -strip "${@:2}" "colour/$1"; }
colour baseline.jpg -quality 98
colour progressive.jpg -quality 98 -interlace Plane
colour cmyk.jpg -quality 98 -colorspace CMYK
colour palette.png -colors 255 -define png:color-type=3
colour interlaced.png -interlace PNG
colour 48-bit.png -depth 16 -define png:bit-depth=16
colour plain.bmp
colour palette.gif
colour lzw.tif -compress LZW
colour palette.tif -colors 255 -type Palette -compress LZW
colour tiled.tif -compress Zip -define tiff:tile-geometry=16x16
colour planar.tif -compress LZW -interlace Plane
colour jpeg.tif -compress JPEG -quality 98
colour cmyk.tif -compress Zip -colorspace CMYK
colour 48-bit-lzw.tif -compress LZW -depth 16
convert colour.png -compress Zip -define ptif:pyramid=16x2 PTIF:colour/pyramid.tif
convert colour.png -compress Zip TIFF64:colour/bigtiff.tif

grey() { convert grey.png -strip "${@:2}" "grey/$1"; }
grey baseline.jpg -quality 98
grey 16-bit.png -depth 16 -define png:bit-depth=16
grey lzw.tif -compress LZW
grey 12-bit.tif -depth 12 -compress None
grey 16-bit-lzw.tif -depth 16 -compress LZW -define tiff:endian=msb
grey 16-bit-deflate.tif -depth 16 -compress Zip

convert bilevel.png -compress Group4 bilevel/fax.tif
convert bilevel.png -depth 1 -compress LZW bilevel/lzw.tif

convert grey.png -depth 64 -define quantum:format=floating-point -compress Zip refused/64-bit.tif
