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
(declare-fun u8 () Bool) ; forall
(declare-fun u9 () Bool) ; forall
(declare-fun u10 () Bool) ; forall
(declare-fun u11 () Bool) ; forall
(declare-fun u12 () Int) ; time
(declare-fun u13 () Int) ; sum
(declare-fun u14 () Int) ; reach
(declare-fun u15 () Int) ; last
(declare-fun u16 () Bool) ; open
(declare-fun u17 () Int) ; rho
(declare-fun u18 () Int) ; roots
(declare-fun u19 () Int) ; sum
(declare-fun u20 () Bool) ; exists
(declare-fun u21 () Int) ; witness
(declare-fun u22 () Int) ; reach
(declare-fun u23 () Int) ; rho
(declare-fun u24 () Bool) ; exists
(declare-fun u25 () Int) ; witness
(declare-fun u26 () Int) ; rho
(declare-fun u27 () Bool) ; exists
(declare-fun u28 () Int) ; witness
(declare-fun u29 () Int) ; rho
(declare-fun u30 () Bool) ; exists
(declare-fun u31 () Int) ; witness
(declare-fun u32 () Int) ; rho
(declare-fun u33 () Int) ; reach
(declare-fun u34 () Bool) ; exists
(declare-fun u35 () Int) ; witness
(declare-fun u36 () Int) ; reach
(declare-fun u37 () Bool) ; exists
(declare-fun u38 () Int) ; witness
(declare-fun u39 () Int) ; reach
(declare-fun u40 () Bool) ; open
(declare-fun u41 () Bool) ; open
(declare-fun u42 () Bool) ; open
(declare-fun u43 () Int) ; rho
(declare-fun u44 () Bool) ; open
(declare-fun u45 () Int) ; rho
(declare-fun u46 () Bool) ; open
(declare-fun u47 () Int) ; reach
(declare-fun u48 () Bool) ; open
(declare-fun u49 () Int) ; reach
(declare-fun u50 () Real) ; r
(declare-fun u51 () Real) ; r
(declare-fun u52 () Real) ; r
(declare-fun u53 () Real) ; r
(declare-fun u54 () Real) ; r
(declare-fun u55 () Real) ; r
(declare-fun u56 () Real) ; r
; The hypotheses, and what is cited.
(assert (and (<= 1 u0) (<= u0 u1)))
(assert (and u2 u3))
(assert u4)
(assert u5)
(assert u6)
; Instances of those, and of the laws.
(assert (=> u4 (=> (and (<= 1 u0) (<= u0 u1)) u7)))
(assert (=> u5 (=> (and (<= 1 u0) (<= u0 u1)) u8)))
(assert (=> u6 (=> (and (<= 1 u0) (<= u0 u1)) u9)))
(assert (=> u7 (=> (and u2 u3) u10)))
(assert (=> u8 (=> (and u2 u3) u11)))
(assert (=> u9 (=> (and u2 u3) (>= u12 (+ u13 u14)))))
(assert (=> u10 (=> (and (<= 1 u15) (<= u15 (- u15 1))) (=> (not u16) (>= u14 u17)))))
(assert (=> u11 (=> (and (<= 1 u15) (<= u15 (- u15 1))) (=> u16 (>= u14 u14)))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u12) (<= u12 u0))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (and (<= 1 u15) (<= u15 u18)) (<= 1 u14))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u14) (<= u14 u12))))
(assert (=> (< 0 (- u15 1)) (= u19 u19)))
(assert (=> (>= 0 (- u15 1)) (= u19 0)))
(assert (and (<= 2 u1) (<= u1 4611686018427387904)))
(assert (=> (< 0 (- u15 1)) (= u13 u13)))
(assert (=> (>= 0 (- u15 1)) (= u13 0)))
(assert (and (<= 1 u17) (<= u17 u1)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u18) (<= u18 u12))))
(assert (=> (< 0 (- u15 1)) u20))
(assert (=> u20 (and (and (<= 1 u21) (<= u21 (- u15 1))) (and (=> (<= u13 u19) (<= u22 (let ((a u14) (b u23)) (ite (<= a b) a b)))) (=> (< u13 u19) (< u22 (let ((a u14) (b u23)) (ite (<= a b) a b))))))))
(assert (=> (< 0 (- u15 1)) u24))
(assert (=> u24 (and (and (<= 1 u25) (<= u25 (- u15 1))) (>= (* (- u15 1) (let ((a u14) (b u26)) (ite (<= a b) a b))) u19))))
(assert (=> (< 0 (- u15 1)) u27))
(assert (=> u27 (and (and (<= 1 u28) (<= u28 (- u15 1))) (<= (* (- u15 1) (let ((a u14) (b u29)) (ite (<= a b) a b))) u19))))
(assert (=> (< 0 (- u15 1)) u30))
(assert (=> u30 (and (and (<= 1 u31) (<= u31 (- u15 1))) (and (=> (<= u19 u13) (<= (let ((a u14) (b u32)) (ite (<= a b) a b)) u33)) (=> (< u19 u13) (< (let ((a u14) (b u32)) (ite (<= a b) a b)) u33))))))
(assert (=> (< 0 (- u15 1)) u34))
(assert (=> u34 (and (and (<= 1 u35) (<= u35 (- u15 1))) (>= (* (- u15 1) u36) u13))))
(assert (=> (< 0 (- u15 1)) u37))
(assert (=> u37 (and (and (<= 1 u38) (<= u38 (- u15 1))) (<= (* (- u15 1) u39) u13))))
(assert (=> u10 (=> (and (<= 1 u21) (<= u21 (- u15 1))) (=> (not u40) (>= u22 u23)))))
(assert (=> u10 (=> (and (<= 1 u31) (<= u31 (- u15 1))) (=> (not u41) (>= u33 u32)))))
(assert (=> u10 (=> (and (<= 1 u35) (<= u35 (- u15 1))) (=> (not u42) (>= u36 u43)))))
(assert (=> u10 (=> (and (<= 1 u38) (<= u38 (- u15 1))) (=> (not u44) (>= u39 u45)))))
(assert (=> u10 (=> (and (<= 1 u25) (<= u25 (- u15 1))) (=> (not u46) (>= u47 u26)))))
(assert (=> u10 (=> (and (<= 1 u28) (<= u28 (- u15 1))) (=> (not u48) (>= u49 u29)))))
(assert (=> u11 (=> (and (<= 1 u21) (<= u21 (- u15 1))) (=> u40 (>= u22 u14)))))
(assert (=> u11 (=> (and (<= 1 u31) (<= u31 (- u15 1))) (=> u41 (>= u33 u14)))))
(assert (=> u11 (=> (and (<= 1 u35) (<= u35 (- u15 1))) (=> u42 (>= u36 u14)))))
(assert (=> u11 (=> (and (<= 1 u38) (<= u38 (- u15 1))) (=> u44 (>= u39 u14)))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u22) (<= u22 u12))))
(assert (=> (= u21 u15) (= u22 u14)))
(assert (=> (= u21 u15) (= u50 u51)))
(assert (and (<= 1 u23) (<= u23 u1)))
(assert (=> (= u50 u51) (= u23 u17)))
(assert (=> (= u25 u15) (= u52 u51)))
(assert (and (<= 1 u26) (<= u26 u1)))
(assert (=> (= u52 u51) (= u26 u17)))
(assert (=> (= u28 u15) (= u53 u51)))
(assert (and (<= 1 u29) (<= u29 u1)))
(assert (=> (= u53 u51) (= u29 u17)))
(assert (=> (= u31 u15) (= u54 u51)))
(assert (and (<= 1 u32) (<= u32 u1)))
(assert (=> (= u54 u51) (= u32 u17)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u33) (<= u33 u12))))
(assert (=> (= u31 u15) (= u33 u14)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u36) (<= u36 u12))))
(assert (=> (= u35 u15) (= u36 u14)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u39) (<= u39 u12))))
(assert (=> (= u38 u15) (= u39 u14)))
(assert (=> (= u21 u15) (and (=> u40 u16) (=> u16 u40))))
(assert (=> (= u31 u15) (and (=> u41 u16) (=> u16 u41))))
(assert (=> (= u35 u15) (and (=> u42 u16) (=> u16 u42))))
(assert (=> (= u35 u15) (= u55 u51)))
(assert (and (<= 1 u43) (<= u43 u1)))
(assert (=> (= u55 u51) (= u43 u17)))
(assert (=> (= u38 u15) (and (=> u44 u16) (=> u16 u44))))
(assert (=> (= u38 u15) (= u56 u51)))
(assert (and (<= 1 u45) (<= u45 u1)))
(assert (=> (= u56 u51) (= u45 u17)))
(assert (=> (= u25 u15) (and (=> u46 u16) (=> u16 u46))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u47) (<= u47 u12))))
(assert (=> (= u25 u15) (= u47 u14)))
(assert (=> (= u28 u15) (and (=> u48 u16) (=> u16 u48))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u49) (<= u49 u12))))
(assert (=> (= u28 u15) (= u49 u14)))
; The conclusion fails. So the answer unsat means that it follows.
(assert (< u12 (+ u19 u14)))
(check-sat-using qfnra-nlsat)
