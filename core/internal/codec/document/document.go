// Package document reads JSON or MessagePack from outside into structs, by their json tags.
//
// Unlike the stock decoders it names the place of every fault, stops at a list's limit before
// allocating the list, and shows its caller which fields each object really had.
package document

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
)

// Error is a fault at a place in a document.
type Error struct {
	// Place is a path such as parcels[12].width_mm, or a line and column.
	Place string
	// ID is the id of the object at fault, if it has one.
	ID    string
	Cause string
}

func (e *Error) Error() string {
	switch {
	case e.Place == "":
		return e.Cause
	case e.ID == "":
		return e.Place + ": " + e.Cause
	}
	return fmt.Sprintf("%s (id %q): %s", e.Place, Shorten(e.ID), e.Cause)
}

// Shorten cuts text from a document to a length that suits a message.
func Shorten(text string) string {
	const most = 48
	count := 0
	for at := range text {
		if count++; count > most {
			return text[:at] + "…"
		}
	}
	return text
}

// Object is an object that has just been read.
type Object struct {
	// Value points to the struct that holds it.
	Value any
	// Known lists the struct's fields, and Unknown the object's other keys.
	Known, Unknown []string
	// Given has each known field that was present and not null, with its exact value if it is a number.
	Given map[string]float64
}

// Policy holds what differs between kinds of document.
type Policy struct {
	// MaxItems gives the limit for the lists in the field of that name.
	MaxItems func(field string) int
	// Inspect may adjust or refuse each object. The Place of its error is relative to the object.
	Inspect func(Object) *Error
}

// Read fills the struct that v points to from JSON (UTF-8 or UTF-16) or MessagePack.
// An integer field whose name ends in _mm takes a fraction, rounded up, and a number whose name ends in _s takes "08:30".
// A field tagged common has a name that other programs use in their own ways: it is not among those Known,
// and a value of another kind is passed over as unknown.
func Read(data []byte, v any, policy Policy) error {
	in, err := open(data)
	if err != nil {
		return err
	}
	return readFrom(in, v, policy)
}

func readFrom(in source, v any, policy Policy) error {
	r := reader{in: in, policy: policy, layouts: map[reflect.Type]*layout{}}
	if fault := r.value(reflect.ValueOf(v).Elem(), ""); fault != nil {
		fault.Place = strings.TrimPrefix(fault.Place, ".")
		return fault
	}
	return nil
}

// IsMessagePack reports whether data begins as a MessagePack map does. No text begins so in UTF-8.
func IsMessagePack(data []byte) bool {
	return len(data) > 0 && (data[0]&0xf0 == 0x80 || (data[0] == 0xde || data[0] == 0xdf) && len(data) > 1 && data[1] < 0x80)
}

func open(data []byte) (source, error) {
	switch {
	case len(data) == 0:
		return nil, errors.New("the file is empty")
	case IsMessagePack(data):
		return openMessagePack(data)
	}
	return openJSON(data)
}

type kind int

const (
	null kind = iota
	boolean
	number
	text
	binary
	list
	object
	extension
)

func (k kind) String() string {
	return [...]string{"null", "true or false", "a number", "text", "binary data", "a list", "an object", "a timestamp or other MessagePack extension"}[k]
}

// source walks a document whose syntax has been checked, so none of its steps can fail.
type source interface {
	peek() kind
	skip()
	boolean() bool
	number() float64
	// text reads text, or a number as it is written.
	text() string
	// bytes reads binary data, or text in base64.
	bytes() ([]byte, error)
	// enter steps into a list or an object, and returns a function that says whether an item follows.
	enter() func() bool
}
