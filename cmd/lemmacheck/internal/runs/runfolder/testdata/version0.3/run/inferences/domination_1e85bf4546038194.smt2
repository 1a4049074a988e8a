; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit 2000000)
(declare-fun u0 () Int) ; witness
(declare-fun u1 () Int) ; n
(declare-fun u2 () Bool) ; G
(declare-fun u3 () Bool) ; oldest_first
(declare-fun u4 () Bool) ; forall
(declare-fun u5 () Bool) ; forall
(declare-fun u6 () Bool) ; forall
(declare-fun u7 () Bool) ; forall
(declare-fun u8 () Int) ; arrival
(declare-fun u9 () Int) ; sum
(declare-fun u10 () Int) ; reach
(declare-fun u11 () Int) ; time
(declare-fun u12 () Int) ; last
(declare-fun u13 () Int) ; roots
(declare-fun u14 () Int) ; cap
; The hypotheses, and what is cited.
(assert (and (<= 1 u0) (<= u0 u1)))
(assert (and u2 u3))
(assert u4)
(assert u5)
; Instances of those, and of the laws.
(assert (=> u4 (=> (and (<= 1 u0) (<= u0 u1)) u6)))
(assert (=> u5 (=> (and (<= 1 u0) (<= u0 u1)) u7)))
(assert (=> u6 (=> (and u2 u3) (<= u8 (+ u9 u10)))))
(assert (=> u7 (=> (and u2 u3) (<= (+ u9 u10) (* 2 u11)))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (and (<= 1 u12) (<= u12 u13)) (<= 1 u10))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u10) (<= u10 u11))))
(assert (<= 1 u8))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u11) (<= u11 u0))))
(assert (and (<= 2 u1) (<= u1 4611686018427387904)))
(assert (<= 1 u14))
(assert (=> (< 0 (- u12 1)) (= u9 u9)))
(assert (=> (>= 0 (- u12 1)) (= u9 0)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u13) (<= u13 u11))))
; The conclusion fails. So the answer unsat means that it follows.
(assert (> u8 (* 2 u11)))
(check-sat-using qfnra-nlsat)
