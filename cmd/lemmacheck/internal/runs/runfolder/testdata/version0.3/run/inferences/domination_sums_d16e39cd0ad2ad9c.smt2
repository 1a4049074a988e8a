; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit 2000000)
(declare-fun u0 () Int) ; witness
(declare-fun u1 () Int) ; n
(declare-fun u2 () Bool) ; G
(declare-fun u3 () Bool) ; oldest_first
(declare-fun u4 () Int) ; last
(declare-fun u5 () Bool) ; forall
(declare-fun u6 () Int) ; reach
(declare-fun u7 () Bool) ; forall
(declare-fun u8 () Int) ; cap
(declare-fun u9 () Bool) ; forall
(declare-fun u10 () Int) ; roots
(declare-fun u11 () Int) ; time
(declare-fun u12 () Int) ; sum
(declare-fun u13 () Int) ; sum
(declare-fun u14 () Int) ; cap
(declare-fun u15 () Bool) ; exists
(declare-fun u16 () Int) ; witness
(declare-fun u17 () Int) ; rho
(declare-fun u18 () Bool) ; exists
(declare-fun u19 () Int) ; witness
(declare-fun u20 () Int) ; rho
(declare-fun u21 () Bool) ; exists
(declare-fun u22 () Int) ; witness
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
(declare-fun u33 () Bool) ; exists
(declare-fun u34 () Int) ; witness
(declare-fun u35 () Int) ; rho
(declare-fun u36 () Bool) ; exists
(declare-fun u37 () Int) ; witness
(declare-fun u38 () Int) ; rho
; The hypotheses, and what is cited.
(assert (and (<= 1 u0) (<= u0 u1)))
(assert (and (and u2 u3) (> u4 1)))
(assert u5)
; Instances of those, and of the laws.
(assert (=> u5 (=> (and (<= 1 u6) (<= u6 4611686018427387904)) u7)))
(assert (=> u5 (=> (and (<= 1 u8) (<= u8 4611686018427387904)) u9)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (and (<= 1 u4) (<= u4 u10)) (<= 1 u6))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 0 u6) (<= u6 u11))))
(assert (<= 1 u8))
(assert (=> (< 0 (- u4 1)) (= u12 u12)))
(assert (=> (>= 0 (- u4 1)) (= u12 0)))
(assert (=> (= u6 u8) (= u13 u12)))
(assert (=> (< 0 (- u4 1)) (= u13 u13)))
(assert (=> (>= 0 (- u4 1)) (= u13 0)))
(assert (and (<= 2 u1) (<= u1 4611686018427387904)))
(assert (<= 1 u14))
(assert (=> (= u8 u6) (= u14 u8)))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u10) (<= u10 u11))))
(assert (=> (and (<= 1 u0) (<= u0 u1)) (and (<= 1 u11) (<= u11 u0))))
(assert (=> (< 0 (- u4 1)) u15))
(assert (=> u15 (and (and (<= 1 u16) (<= u16 (- u4 1))) (and (=> (<= u13 u12) (<= (let ((a u6) (b u17)) (ite (<= a b) a b)) (let ((a u8) (b u17)) (ite (<= a b) a b)))) (=> (< u13 u12) (< (let ((a u6) (b u17)) (ite (<= a b) a b)) (let ((a u8) (b u17)) (ite (<= a b) a b))))))))
(assert (=> (< 0 (- u4 1)) u18))
(assert (=> u18 (and (and (<= 1 u19) (<= u19 (- u4 1))) (and (=> (<= (* 2 u13) u12) (<= (* 2 (let ((a u6) (b u20)) (ite (<= a b) a b))) (let ((a u8) (b u20)) (ite (<= a b) a b)))) (=> (< (* 2 u13) u12) (< (* 2 (let ((a u6) (b u20)) (ite (<= a b) a b))) (let ((a u8) (b u20)) (ite (<= a b) a b))))))))
(assert (=> (< 0 (- u4 1)) u21))
(assert (=> u21 (and (and (<= 1 u22) (<= u22 (- u4 1))) (>= (* (- u4 1) (let ((a u8) (b u23)) (ite (<= a b) a b))) u12))))
(assert (=> (< 0 (- u4 1)) u24))
(assert (=> u24 (and (and (<= 1 u25) (<= u25 (- u4 1))) (<= (* (- u4 1) (let ((a u8) (b u26)) (ite (<= a b) a b))) u12))))
(assert (=> (< 0 (- u4 1)) u27))
(assert (=> u27 (and (and (<= 1 u28) (<= u28 (- u4 1))) (and (=> (<= u12 u13) (<= (let ((a u8) (b u29)) (ite (<= a b) a b)) (let ((a u6) (b u29)) (ite (<= a b) a b)))) (=> (< u12 u13) (< (let ((a u8) (b u29)) (ite (<= a b) a b)) (let ((a u6) (b u29)) (ite (<= a b) a b))))))))
(assert (=> (< 0 (- u4 1)) u30))
(assert (=> u30 (and (and (<= 1 u31) (<= u31 (- u4 1))) (and (=> (<= u12 (* 2 u13)) (<= (let ((a u8) (b u32)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u32)) (ite (<= a b) a b))))) (=> (< u12 (* 2 u13)) (< (let ((a u8) (b u32)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u32)) (ite (<= a b) a b)))))))))
(assert (=> (< 0 (- u4 1)) u33))
(assert (=> u33 (and (and (<= 1 u34) (<= u34 (- u4 1))) (>= (* (- u4 1) (let ((a u6) (b u35)) (ite (<= a b) a b))) u13))))
(assert (=> (< 0 (- u4 1)) u36))
(assert (=> u36 (and (and (<= 1 u37) (<= u37 (- u4 1))) (<= (* (- u4 1) (let ((a u6) (b u38)) (ite (<= a b) a b))) u13))))
(assert (=> u7 (=> (and (<= 1 u17) (<= u17 4611686018427387904)) (<= (let ((a u8) (b u17)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u17)) (ite (<= a b) a b)))))))
(assert (=> u7 (=> (and (<= 1 u20) (<= u20 4611686018427387904)) (<= (let ((a u8) (b u20)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u20)) (ite (<= a b) a b)))))))
(assert (=> u7 (=> (and (<= 1 u23) (<= u23 4611686018427387904)) (<= (let ((a u8) (b u23)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u23)) (ite (<= a b) a b)))))))
(assert (=> u7 (=> (and (<= 1 u26) (<= u26 4611686018427387904)) (<= (let ((a u8) (b u26)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u26)) (ite (<= a b) a b)))))))
(assert (=> u7 (=> (and (<= 1 u29) (<= u29 4611686018427387904)) (<= (let ((a u8) (b u29)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u29)) (ite (<= a b) a b)))))))
(assert (=> u7 (=> (and (<= 1 u32) (<= u32 4611686018427387904)) (<= (let ((a u8) (b u32)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u32)) (ite (<= a b) a b)))))))
(assert (=> u7 (=> (and (<= 1 u35) (<= u35 4611686018427387904)) (<= (let ((a u8) (b u35)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u35)) (ite (<= a b) a b)))))))
(assert (=> u7 (=> (and (<= 1 u38) (<= u38 4611686018427387904)) (<= (let ((a u8) (b u38)) (ite (<= a b) a b)) (* 2 (let ((a u6) (b u38)) (ite (<= a b) a b)))))))
(assert (=> u9 (=> (and (<= 1 u17) (<= u17 4611686018427387904)) (<= (let ((a u14) (b u17)) (ite (<= a b) a b)) (* 2 (let ((a u8) (b u17)) (ite (<= a b) a b)))))))
(assert (=> u9 (=> (and (<= 1 u20) (<= u20 4611686018427387904)) (<= (let ((a u14) (b u20)) (ite (<= a b) a b)) (* 2 (let ((a u8) (b u20)) (ite (<= a b) a b)))))))
(assert (=> u9 (=> (and (<= 1 u23) (<= u23 4611686018427387904)) (<= (let ((a u14) (b u23)) (ite (<= a b) a b)) (* 2 (let ((a u8) (b u23)) (ite (<= a b) a b)))))))
(assert (=> u9 (=> (and (<= 1 u26) (<= u26 4611686018427387904)) (<= (let ((a u14) (b u26)) (ite (<= a b) a b)) (* 2 (let ((a u8) (b u26)) (ite (<= a b) a b)))))))
(assert (=> u9 (=> (and (<= 1 u29) (<= u29 4611686018427387904)) (<= (let ((a u14) (b u29)) (ite (<= a b) a b)) (* 2 (let ((a u8) (b u29)) (ite (<= a b) a b)))))))
(assert (=> u9 (=> (and (<= 1 u32) (<= u32 4611686018427387904)) (<= (let ((a u14) (b u32)) (ite (<= a b) a b)) (* 2 (let ((a u8) (b u32)) (ite (<= a b) a b)))))))
(assert (and (<= 1 u17) (<= u17 u1)))
(assert (and (<= 1 u20) (<= u20 u1)))
(assert (and (<= 1 u23) (<= u23 u1)))
(assert (and (<= 1 u26) (<= u26 u1)))
(assert (and (<= 1 u29) (<= u29 u1)))
(assert (and (<= 1 u32) (<= u32 u1)))
(assert (and (<= 1 u35) (<= u35 u1)))
(assert (and (<= 1 u38) (<= u38 u1)))
; The conclusion fails. So the answer unsat means that it follows.
(assert (> u12 (* 2 u13)))
(check-sat-using qfnra-nlsat)
