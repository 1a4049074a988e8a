; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit 2000000)
(declare-fun u0 () Int) ; witness
(declare-fun u1 () Int) ; n
(declare-fun u2 () Bool) ; found
(declare-fun u3 () Bool) ; G
(declare-fun u4 () Bool) ; oldest_first
(declare-fun u5 () Bool) ; forall
(declare-fun u6 () Bool) ; forall
(declare-fun u7 () Bool) ; forall
(declare-fun u8 () Int) ; witness
(declare-fun u9 () Int) ; roots
(declare-fun u10 () Bool) ; forall
(declare-fun u11 () Int) ; witness
(declare-fun u12 () Int) ; reach
(declare-fun u13 () Real) ; step
(declare-fun u14 () Real) ; step
(declare-fun u15 () Int) ; arrival
(declare-fun u16 () Int) ; time
(declare-fun u17 () Bool) ; forall
(declare-fun u18 () Bool) ; forall
(declare-fun u19 () Bool) ; forall
(declare-fun u20 () Int) ; arrival
(declare-fun u21 () Int) ; last
(declare-fun u22 () Bool) ; forall
(declare-fun u23 () Bool) ; forall
(declare-fun u24 () Int) ; reach
(declare-fun u25 () Int) ; arrival
(declare-fun u26 () Int) ; arrival
(declare-fun u27 () Int) ; arrival
(declare-fun u28 () Real) ; r
(declare-fun u29 () Real) ; r
(declare-fun u30 () Real) ; step
(declare-fun u31 () Real) ; step
(declare-fun u32 () Real) ; step
(declare-fun u33 () Real) ; step
(declare-fun u34 () Real) ; step
; The hypotheses, and what is cited.
(assert (and (<= 1 u0) (<= u0 u1)))
(assert (and (and u2 u3) u4))
(assert u5)
(assert u6)
; Instances of those, and of the laws.
(assert (=> (not u7) (and (and (<= 1 u8) (<= u8 u9)) (not u10))))
(assert (=> (not u10) (and (and (<= 1 u11) (<= u11 u12)) (not (=> (= u13 u14) (<= u15 (* 2 u16)))))))
(assert (=> u5 (=> (and (<= 1 u0) (<= u0 u1)) u17)))
(assert (=> u6 (=> (and (<= 1 u0) (<= u0 u1)) u18)))
(assert (=> u17 (=> (and (and u2 u3) u4) u19)))
(assert (=> u18 (=> (and u3 u4) (<= u20 (* 2 u16)))))
(assert (=> u19 (=> (and (<= 1 u21) (<= u21 u9)) u22)))
(assert (=> u19 (=> (and (<= 1 u8) (<= u8 u9)) u23)))
(assert (=> u22 (=> (and (<= 1 (+ u24 1)) (<= (+ u24 1) u24)) (=> (or (distinct u21 u21) (< (+ u24 1) u24)) (<= u25 (* 2 u16))))))
(assert (=> u22 (=> (and (<= 1 u11) (<= u11 u24)) (=> (or (distinct u21 u21) (< u11 u24)) (<= u26 (* 2 u16))))))
(assert (=> u23 (=> (and (<= 1 (+ u11 1)) (<= (+ u11 1) u12)) (=> (or (distinct u8 u21) (< (+ u11 1) u24)) (<= u27 (* 2 u16))))))
(assert (=> u23 (=> (and (<= 1 u11) (<= u11 u12)) (=> (or (distinct u8 u21) (< u11 u24)) (<= u15 (* 2 u16))))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u9) (<= u9 u16))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (and (<= 1 u21) (<= u21 u9)) (<= 1 u24))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u24) (<= u24 u16))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u16) (<= u16 u0))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u12) (<= u12 u16))))
(assert (=> (= u8 u21) (= u12 u24)))
(assert (=> (= u8 u21) (= u28 u29)))
(assert (=> (and (= u28 u29) (= u11 u24)) (= u13 u14)))
(assert (=> (and (= u28 u29) (= (- u11 1) u24)) (= u30 u14)))
(assert (=> (= (- u11 1) u11) (= u30 u13)))
(assert (<= 1 u15))
(assert (and (<= 2 u1) (<= u1 4611686018427387904)))
(assert (=> (= (- u24 1) u24) (= u31 u14)))
(assert (=> (and (= u29 u28) (= (- u24 1) u11)) (= u31 u13)))
(assert (=> (and (= u29 u28) (= (- u24 1) (- u11 1))) (= u31 u30)))
(assert (<= 1 u20))
(assert (=> (= u31 u30) (= u20 u15)))
(assert (=> (= (- (+ u24 1) 1) u24) (= u32 u14)))
(assert (=> (and (= u29 u28) (= (- (+ u24 1) 1) u11)) (= u32 u13)))
(assert (=> (and (= u29 u28) (= (- (+ u24 1) 1) (- u11 1))) (= u32 u30)))
(assert (=> (= (- (+ u24 1) 1) (- u24 1)) (= u32 u31)))
(assert (<= 1 u25))
(assert (=> (= u32 u30) (= u25 u15)))
(assert (=> (= u32 u31) (= u25 u20)))
(assert (=> (= (- u11 1) u24) (= u33 u14)))
(assert (=> (and (= u29 u28) (= (- u11 1) u11)) (= u33 u13)))
(assert (=> (= u29 u28) (= u33 u30)))
(assert (=> (= (- u11 1) (- u24 1)) (= u33 u31)))
(assert (=> (= (- u11 1) (- (+ u24 1) 1)) (= u33 u32)))
(assert (<= 1 u26))
(assert (=> (= u33 u30) (= u26 u15)))
(assert (=> (= u33 u31) (= u26 u20)))
(assert (=> (= u33 u32) (= u26 u25)))
(assert (=> (and (= u28 u29) (= (- (+ u11 1) 1) u24)) (= u34 u14)))
(assert (=> (= (- (+ u11 1) 1) u11) (= u34 u13)))
(assert (=> (= (- (+ u11 1) 1) (- u11 1)) (= u34 u30)))
(assert (=> (and (= u28 u29) (= (- (+ u11 1) 1) (- u24 1))) (= u34 u31)))
(assert (=> (and (= u28 u29) (= (- (+ u11 1) 1) (- (+ u24 1) 1))) (= u34 u32)))
(assert (=> (and (= u28 u29) (= (- (+ u11 1) 1) (- u11 1))) (= u34 u33)))
(assert (<= 1 u27))
(assert (=> (= u34 u30) (= u27 u15)))
(assert (=> (= u34 u31) (= u27 u20)))
(assert (=> (= u34 u32) (= u27 u25)))
(assert (=> (= u34 u33) (= u27 u26)))
; The conclusion fails. So the answer unsat means that it follows.
(assert (not u7))
(check-sat-using qfnra-nlsat)
