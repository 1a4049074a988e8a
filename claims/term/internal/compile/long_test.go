//go:build integration

package compile_test

import (
	"testing"
)

func TestIntegrationLazySearchOfFormulasAgreesWithPlainEnumeration(t *testing.T) {
	lazyAgreesWithPlain(t, 400, 5)
}

func TestIntegrationEveryNAtOnceAgreesWithEachN(t *testing.T) { everyNAgreesWithEachN(t, 400) }
