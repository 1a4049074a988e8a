package graph

import (
	"syscall"
	"unsafe"
)

// newSlots asks for huge pages under a large table. Its reads are scattered, and
// with small pages each would also miss the cache of address translations.
func newSlots(count int) []uint32 {
	slots := make([]uint32, count)
	if count >= 1<<20 {
		// It is only a hint, so a refusal changes nothing.
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&slots[0])), 4*count), syscall.MADV_HUGEPAGE)
	}
	return slots
}
