; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit 2000000)
(declare-fun u0 () Int) ; witness
(declare-fun u1 () Int) ; n
(declare-fun u2 () Bool) ; G
(declare-fun u3 () Bool) ; oldest_first
(declare-fun u4 () Bool) ; forall
(declare-fun u5 () Bool) ; forall
(declare-fun u6 () Int) ; time
(declare-fun u7 () Int) ; sum
(declare-fun u8 () Int) ; last
(declare-fun u9 () Int) ; roots
(declare-fun u10 () Int) ; reach
(declare-fun u11 () Int) ; sum
(declare-fun u12 () Bool) ; exists
(declare-fun u13 () Int) ; witness
(declare-fun u14 () Int) ; reach
(declare-fun u15 () Bool) ; exists
(declare-fun u16 () Int) ; witness
(declare-fun u17 () Int) ; reach
(declare-fun u18 () Bool) ; forall
(declare-fun u19 () Int) ; reach
(declare-fun u20 () Int) ; witness
(declare-fun u21 () Int) ; reach
(declare-fun u22 () Bool) ; exists
(declare-fun u23 () Int) ; witness
(declare-fun u24 () Int) ; reach
(declare-fun u25 () Bool) ; exists
(declare-fun u26 () Int) ; witness
(declare-fun u27 () Int) ; reach
(declare-fun u28 () Bool) ; forall
(declare-fun u29 () Int) ; reach
(declare-fun u30 () Int) ; witness
(declare-fun u31 () Int) ; reach
; The hypotheses, and what is cited.
(assert (and (<= 1 u0) (<= u0 u1)))
(assert (and u2 u3))
(assert u4)
; Instances of those, and of the laws.
(assert (=> u4 (=> (and (<= 1 u0) (<= u0 u1)) u5)))
(assert (=> u5 (=> (and u2 u3) (= u6 u7))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u6) (<= u6 u0))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (and (<= 1 u8) (<= u8 u9)) (<= 1 u10))))
(assert (=> (< 0 (- u8 1)) (= u11 u11)))
(assert (=> (>= 0 (- u8 1)) (= u11 0)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u10) (<= u10 u6))))
(assert (and (<= 2 u1) (<= u1 4611686018427387904)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u9) (<= u9 u6))))
(assert (=> (= u9 (- u8 1)) (= u7 u11)))
(assert (=> (< 0 u9) (= u7 u7)))
(assert (=> (>= 0 u9) (= u7 0)))
(assert (=> (< 0 (- u8 1)) u12))
(assert (=> u12 (and (and (<= 1 u13) (<= u13 (- u8 1))) (>= (* (- u8 1) u14) u11))))
(assert (=> (< 0 (- u8 1)) u15))
(assert (=> u15 (and (and (<= 1 u16) (<= u16 (- u8 1))) (<= (* (- u8 1) u17) u11))))
(assert (=> (and u18 (<= u9 (- u8 1))) (and (<= u7 u11) (=> (and (<= 1 (+ u9 1)) (<= (+ u9 1) (- u8 1))) (<= (+ u7 u19) u11)))))
(assert (=> (not u18) (and (and (<= 1 u20) (<= u20 (- u8 1))) (> 0 u21))))
(assert (=> (< 0 u9) u22))
(assert (=> u22 (and (and (<= 1 u23) (<= u23 u9)) (>= (* u9 u24) u7))))
(assert (=> (< 0 u9) u25))
(assert (=> u25 (and (and (<= 1 u26) (<= u26 u9)) (<= (* u9 u27) u7))))
(assert (=> (and u28 (<= (- u8 1) u9)) (and (<= u11 u7) (=> (and (<= 1 (+ (- u8 1) 1)) (<= (+ (- u8 1) 1) u9)) (<= (+ u11 u29) u7)))))
(assert (=> (not u28) (and (and (<= 1 u30) (<= u30 u9)) (> 0 u31))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u14) (<= u14 u6))))
(assert (=> (= u13 u8) (= u14 u10)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u17) (<= u17 u6))))
(assert (=> (= u16 u8) (= u17 u10)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u19) (<= u19 u6))))
(assert (=> (= (+ u9 1) u8) (= u19 u10)))
(assert (=> (= (+ u9 1) u13) (= u19 u14)))
(assert (=> (= (+ u9 1) u16) (= u19 u17)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u21) (<= u21 u6))))
(assert (=> (= u20 u8) (= u21 u10)))
(assert (=> (= u20 (+ u9 1)) (= u21 u19)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u24) (<= u24 u6))))
(assert (=> (= u23 u8) (= u24 u10)))
(assert (=> (= u23 (+ u9 1)) (= u24 u19)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u27) (<= u27 u6))))
(assert (=> (= u26 u8) (= u27 u10)))
(assert (=> (= u26 (+ u9 1)) (= u27 u19)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u29) (<= u29 u6))))
(assert (=> (= (+ (- u8 1) 1) u8) (= u29 u10)))
(assert (=> (= (+ (- u8 1) 1) u13) (= u29 u14)))
(assert (=> (= (+ (- u8 1) 1) u16) (= u29 u17)))
(assert (=> (= (+ (- u8 1) 1) (+ u9 1)) (= u29 u19)))
(assert (=> (= (+ (- u8 1) 1) u20) (= u29 u21)))
(assert (=> (= (+ (- u8 1) 1) u23) (= u29 u24)))
(assert (=> (= (+ (- u8 1) 1) u26) (= u29 u27)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u31) (<= u31 u6))))
(assert (=> (= u30 u8) (= u31 u10)))
(assert (=> (= u30 (+ u9 1)) (= u31 u19)))
(assert (=> (= u30 (+ (- u8 1) 1)) (= u31 u29)))
; The conclusion fails. So the answer unsat means that it follows.
(assert (< u6 (+ u11 u10)))
(check-sat-using qfnra-nlsat)
