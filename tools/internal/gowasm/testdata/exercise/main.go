// Exercise prints results that depend on leaving functions in the middle of loops and coming back.
package main

import (
	"cmp"
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"time"
)

func main() {
	fmt.Println("goroutines", pipeline())
	fmt.Println("stack growth", deep(20000))
	fmt.Println("recovery", recovered())
	fmt.Println("two ways into a loop", tangled(0), tangled(1), tangled(7))
	fmt.Println("collection", collected())
	fmt.Println("library", library())
}

func pipeline() (sum int) {
	numbers := make(chan int)
	for g := range 4 {
		go func() {
			for i := range 10 {
				for k := range i {
					if k%3 == 0 {
						runtime.Gosched()
					}
					numbers <- g*1000 + i*k
				}
				time.Sleep(time.Microsecond)
			}
		}()
	}
	for range 4 * 45 {
		sum += <-numbers
	}
	return sum
}

func deep(n int) (sum int) {
	for i := range 3 {
		if i == 1 && n > 0 {
			sum += deep(n - 1)
		}
		sum += i
	}
	return sum
}

func recovered() (caught []string) {
	var missing *struct{ n int }
	for kind := range 4 {
		func() {
			for i := range 3 {
				defer func() { caught = append(caught, fmt.Sprint(i, recover() != nil)) }()
				switch {
				case i < 2:
				case kind == 0:
					missing.n++
				case kind == 1:
					_ = caught[1000*i]
				case kind == 2:
					panic("on purpose")
				}
			}
		}()
	}
	return caught
}

//go:noinline
func tangled(n int) (sum int) {
	if n%2 == 1 {
		goto odd
	}
even:
	sum, n = sum*3+n, n+1
	runtime.Gosched()
odd:
	if sum, n = sum^n, n+2; n < 30 {
		goto even
	}
	return sum % 100003
}

func collected() (sum int) {
	kept := map[int]*[64]int{}
	for i := range 60000 {
		if kept[i%500] = &[64]int{i}; i%20000 == 0 {
			runtime.GC()
		}
	}
	for _, block := range kept {
		sum += block[0]
	}
	return sum
}

func library() []string {
	words := regexp.MustCompile(`[a-z]+\d*`).FindAllString(fmt.Sprintf("%x %e %v", "load", 1/3.0, time.Unix(1e9, 0).UTC().Month()), -1)
	slices.SortFunc(words, func(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) })
	return words
}
