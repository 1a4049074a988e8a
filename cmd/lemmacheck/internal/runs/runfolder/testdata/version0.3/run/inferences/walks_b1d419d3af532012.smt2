; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit 2000000)
(declare-fun u0 () Int) ; witness
(declare-fun u1 () Int) ; n
(declare-fun u2 () Bool) ; forall
(declare-fun u3 () Bool) ; forall
(declare-fun u4 () Bool) ; forall
(declare-fun u5 () Int) ; witness
(declare-fun u6 () Int) ; rho
(declare-fun u7 () Int) ; sum
(declare-fun u8 () Bool) ; exists
(declare-fun u9 () Int) ; witness
(declare-fun u10 () Int) ; rho
(declare-fun u11 () Bool) ; exists
(declare-fun u12 () Int) ; witness
(declare-fun u13 () Int) ; rho
(declare-fun u14 () Real) ; r
(declare-fun u15 () Real) ; r
(declare-fun u16 () Real) ; r
; The hypotheses, and what is cited.
(assert (and (<= 1 u0) (<= u0 u1)))
(assert (and (>= u1 3) u2))
(assert u3)
; Instances of those, and of the laws.
(assert (=> u3 (=> (and (<= 1 u0) (<= u0 u1)) u4)))
(assert (=> u4 (=> (and (>= u1 3) u2) u2)))
(assert (=> (not u2) (and (and (<= 1 u5) (<= u5 u0)) (> u6 2))))
(assert (=> (< 0 u0) (= u7 u7)))
(assert (=> (>= 0 u0) (= u7 0)))
(assert (and (<= 2 u1) (<= u1 4611686018427387904)))
(assert (and (<= 1 u6) (<= u6 u1)))
(assert (=> u2 (=> (and (<= 1 u5) (<= u5 u0)) (<= u6 2))))
(assert (=> (< 0 u0) u8))
(assert (=> u8 (and (and (<= 1 u9) (<= u9 u0)) (>= (* u0 u10) u7))))
(assert (=> (< 0 u0) u11))
(assert (=> u11 (and (and (<= 1 u12) (<= u12 u0)) (<= (* u0 u13) u7))))
(assert (=> u2 (=> (and (<= 1 u9) (<= u9 u0)) (<= u10 2))))
(assert (=> u2 (=> (and (<= 1 u12) (<= u12 u0)) (<= u13 2))))
(assert (=> (= u9 u5) (= u14 u15)))
(assert (and (<= 1 u10) (<= u10 u1)))
(assert (=> (= u14 u15) (= u10 u6)))
(assert (=> (= u12 u5) (= u16 u15)))
(assert (and (<= 1 u13) (<= u13 u1)))
(assert (=> (= u16 u15) (= u13 u6)))
; The conclusion fails. So the answer unsat means that it follows.
(assert (> u7 (* 2 u0)))
(check-sat-using qfnra-nlsat)
