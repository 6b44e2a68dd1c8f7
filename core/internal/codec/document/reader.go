package document

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

const maxUnknownFields = 200

// reader copies a source into Go values. A fault's Place grows at the front as the calls return.
type reader struct {
	in      source
	policy  Policy
	layouts map[reflect.Type]*layout
	// last is the number most recently read, before any rounding.
	last float64
	// lost is set when a fault has left the source in the middle of a value.
	lost bool
}

// layout is a struct's fields by their json names, those of embedded structs included.
type layout struct {
	names   []string
	indexes [][]int
	// known are the names that are not tagged common.
	known []string
}

func (r *reader) layoutOf(t reflect.Type) *layout {
	if r.layouts[t] == nil {
		l := &layout{}
		for _, f := range reflect.VisibleFields(t) {
			if name, _, _ := strings.Cut(f.Tag.Get("json"), ","); name != "" && name != "-" {
				l.names, l.indexes = append(l.names, name), append(l.indexes, f.Index)
				if f.Tag.Get("common") == "" {
					l.known = append(l.known, name)
				}
			}
		}
		r.layouts[t] = l
	}
	return r.layouts[t]
}

func (r *reader) value(v reflect.Value, field string) *Error {
	if v.Kind() == reflect.Pointer {
		v.Set(reflect.New(v.Type().Elem()))
		v = v.Elem()
	}
	want, got := kindOf(v.Type()), r.in.peek()
	if got == text && v.CanFloat() && strings.HasSuffix(field, "_s") {
		return r.clock(v)
	}
	if !got.reads(want) {
		return r.mismatch(want, got)
	}
	switch want {
	case object:
		return r.object(v)
	case list:
		return r.list(v, field)
	case number:
		return r.number(v, field)
	case binary:
		data, err := r.in.bytes()
		if err != nil {
			return &Error{Cause: err.Error()}
		}
		v.SetBytes(data)
	case boolean:
		v.SetBool(r.in.boolean())
	default:
		v.SetString(r.in.text())
	}
	return nil
}

// reads reports whether a value of this kind can be read as another. Ids are often written as numbers,
// JSON has binary data only as text, and some packers write text as binary data.
func (k kind) reads(as kind) bool {
	return k == as || as == text && (k == number || k == binary) || as == binary && k == text
}

// clock reads hours and minutes, and perhaps seconds, as seconds.
func (r *reader) clock(v reflect.Value) *Error {
	written := r.in.text()
	parts := strings.Split(strings.TrimSpace(written), ":")
	r.last = 0
	for i, part := range parts {
		n, err := strconv.ParseUint(part, 10, 16)
		if err != nil || len(parts) < 2 || len(parts) > 3 || i > 0 && (n > 59 || len(part) != 2) {
			return &Error{Cause: fmt.Sprintf(`must be seconds or a time such as "08:30", not the text %q`, Shorten(written))}
		}
		r.last += float64(n) * [...]float64{3600, 60, 1}[i]
	}
	v.SetFloat(r.last)
	return nil
}

func kindOf(t reflect.Type) kind {
	switch t.Kind() {
	case reflect.Struct:
		return object
	case reflect.Slice, reflect.Array:
		if t.Elem().Kind() == reflect.Uint8 {
			return binary
		}
		return list
	case reflect.String:
		return text
	case reflect.Bool:
		return boolean
	default:
		return number
	}
}

func (r *reader) mismatch(want, got kind) *Error {
	if got == text {
		return &Error{Cause: fmt.Sprintf("must be %s, not the text %q", want, Shorten(r.in.text()))}
	}
	r.in.skip()
	return &Error{Cause: fmt.Sprintf("must be %s, not %s", want, got)}
}

func (r *reader) number(v reflect.Value, field string) *Error {
	n := r.in.number()
	r.last = n
	switch {
	case math.IsNaN(n) || math.IsInf(n, 0):
		return &Error{Cause: fmt.Sprintf("must be a finite number, not %v", n)}
	case v.CanFloat():
		v.SetFloat(n)
	case math.Abs(n) > 1<<53:
		return &Error{Cause: fmt.Sprintf("%v is far too large", n)}
	case n != math.Trunc(n) && !strings.HasSuffix(field, "_mm"):
		return &Error{Cause: fmt.Sprintf("must be a whole number, not %v", n)}
	default:
		v.SetInt(int64(RoundUp(n)))
	}
	return nil
}

// RoundUp is math.Ceil, except that noise from binary arithmetic (0.34 × 1000) adds nothing.
func RoundUp(n float64) float64 { return math.Ceil(n - 1e-6) }

func (r *reader) list(v reflect.Value, field string) *Error {
	fixed := v.Kind() == reflect.Array
	most := r.policy.MaxItems(field)
	if fixed {
		most = v.Len()
	}
	count := 0
	for more := r.in.enter(); more(); count++ {
		if count == most {
			r.lost = true
			return &Error{Cause: fmt.Sprintf("has more than the limit of %d items", most)}
		}
		if !fixed {
			v.Grow(1)
			v.SetLen(count + 1)
		}
		if fault := r.value(v.Index(count), field); fault != nil {
			r.lost = true
			fault.Place = "[" + strconv.Itoa(count) + "]" + fault.Place
			return fault
		}
	}
	if fixed && count < most {
		return &Error{Cause: fmt.Sprintf("must have %d items, not %d", most, count)}
	}
	return nil
}

// object reads on after a fault where it can, since the id that names the culprit may come last.
func (r *reader) object(v reflect.Value) *Error {
	l := r.layoutOf(v.Type())
	o := Object{Value: v.Addr().Interface(), Known: l.known, Given: map[string]float64{}}
	var first *Error
	for more := r.in.enter(); !r.lost && more(); {
		first = cmp.Or(first, r.member(v, l, &o))
	}
	if first == nil {
		if first = r.policy.Inspect(o); first != nil && first.Place != "" {
			first.Place = "." + first.Place
		}
	}
	// The document's own id says nothing about where a fault is.
	if i := slices.Index(l.names, "id"); first != nil && first.ID == "" && i >= 0 && !slices.Contains(l.names, "version") {
		first.ID = v.FieldByIndex(l.indexes[i]).String()
	}
	return first
}

func (r *reader) member(v reflect.Value, l *layout, o *Object) *Error {
	if k := r.in.peek(); k != text && k != binary {
		r.lost = true
		return &Error{Cause: "has a key that is not text"}
	}
	name := r.in.text()
	i := slices.Index(l.names, name)
	if got := r.in.peek(); i >= 0 && got != null && !slices.Contains(l.known, name) && !got.reads(kindOf(v.FieldByIndex(l.indexes[i]).Type())) {
		i = -1
	}
	_, repeated := o.Given[name]
	switch {
	case i < 0 && len(o.Unknown) == maxUnknownFields:
		r.lost = true
		return &Error{Cause: fmt.Sprintf("has more than %d unknown fields", maxUnknownFields)}
	case i < 0:
		o.Unknown = append(o.Unknown, name)
		r.in.skip()
		return nil
	case repeated:
		r.lost = true
		return &Error{Place: "." + name, Cause: "is given twice"}
	case r.in.peek() == null:
		r.in.skip()
		return nil
	}
	fault := r.value(v.FieldByIndex(l.indexes[i]), name)
	if fault != nil {
		fault.Place = "." + name + fault.Place
	}
	o.Given[name] = r.last
	return fault
}
