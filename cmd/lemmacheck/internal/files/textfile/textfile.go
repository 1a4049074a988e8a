// Package textfile reads text in any common encoding, as UTF-8 with Unix line ends.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Read returns the text of a file of at most limit bytes.
func Read(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var size int64
	if info, err := file.Stat(); err == nil {
		size = info.Size()
	}
	text, err := read(file, size, limit)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return text, nil
}

// ReadFrom is [Read] for a stream.
func ReadFrom(r io.Reader, limit int64) ([]byte, error) { return read(r, 0, limit) }

func read(r io.Reader, size, limit int64) ([]byte, error) {
	tooLarge := fmt.Errorf("the input is past the limit of %d MiB", limit>>20)
	if size > limit {
		return nil, tooLarge
	}
	var data bytes.Buffer
	data.Grow(int(size) + bytes.MinRead)
	// Look at the start first, so that an endless binary source is refused at once.
	if _, err := data.ReadFrom(io.LimitReader(r, 4096)); err != nil {
		return nil, err
	}
	if bytes.Contains(data.Bytes(), make([]byte, 8)) {
		return nil, errBinary
	}
	if _, err := data.ReadFrom(io.LimitReader(r, limit)); err != nil {
		return nil, err
	}
	if int64(data.Len()) > limit {
		return nil, tooLarge
	}
	return decode(data.Bytes())
}

var errBinary = errors.New("this is not a text file; unpack it, or save it as CSV or plain text")

func decode(data []byte) (text []byte, err error) {
	var from encoding.Encoding
	switch head := string(data[:min(len(data), 4)]); {
	case head == "\xff\xfe\x00\x00" || head == "\x00\x00\xfe\xff":
		from = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(head, "\xff\xfe") || strings.HasPrefix(head, "\xfe\xff") || len(head) > 1 && head[1] == 0:
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case len(head) > 1 && head[0] == 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	if text = data; from != nil {
		if text, err = from.NewDecoder().Bytes(data); err != nil {
			return nil, err
		}
	}
	if bytes.IndexByte(text, 0) >= 0 {
		return nil, errBinary
	}
	text = bytes.TrimSuffix(bytes.TrimLeft(text, "\ufeff"), []byte("\x1a"))
	if bytes.IndexByte(text, '\r') >= 0 {
		for _, end := range []string{"\r\r\n", "\r\n", "\r"} {
			text = bytes.ReplaceAll(text, []byte(end), []byte("\n"))
		}
	}
	return text, nil
}
