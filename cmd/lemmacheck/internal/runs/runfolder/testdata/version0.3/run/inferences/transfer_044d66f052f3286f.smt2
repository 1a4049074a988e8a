; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit 2000000)
(declare-fun u0 () Int) ; witness
(declare-fun u1 () Int) ; n
(declare-fun u2 () Bool) ; G
(declare-fun u3 () Bool) ; oldest_first
(declare-fun u4 () Bool) ; forall
(declare-fun u5 () Bool) ; forall
(declare-fun u6 () Int) ; arrival
(declare-fun u7 () Bool) ; forall
(declare-fun u8 () Bool) ; found
(declare-fun u9 () Bool) ; forall
(declare-fun u10 () Int) ; time
; The hypotheses, and what is cited.
(assert (and (<= 1 u0) (<= u0 u1)))
(assert (and u2 u3))
(assert u4)
; Instances of those, and of the laws.
(assert (=> (not u5) (> u6 (* 2 u0))))
(assert (=> u4 (=> (and (<= 1 u0) (<= u0 u1)) u7)))
(assert (=> u7 (and (=> (and (and u2 u3) u8) u9) (<= (* 2 u10) (* 2 u0)))))
(assert (=> u9 (<= u6 (* 2 u10))))
(assert (<= 1 u6))
(assert (and (<= 2 u1) (<= u1 4611686018427387904)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u10) (<= u10 u0))))
; The conclusion fails. So the answer unsat means that it follows.
(assert (not (=> u8 u5)))
(check-sat-using qfnra-nlsat)
