; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit 2000000)
(declare-fun u0 () Int) ; witness
(declare-fun u1 () Int) ; n
(declare-fun u2 () Bool) ; forall
(declare-fun u3 () Bool) ; forall
(declare-fun u4 () Int) ; witness
(declare-fun u5 () Bool) ; forall
(declare-fun u6 () Int) ; witness
(declare-fun u7 () Int) ; cap
; The hypotheses, and what is cited.
(assert (and (<= 1 u0) (<= u0 u1)))
(assert true)
(assert u2)
; Instances of those, and of the laws.
(assert (=> (not u3) (and (and (<= 1 u4) (<= u4 4611686018427387904)) (not u5))))
(assert (=> (not u5) (and (and (<= 1 u6) (<= u6 4611686018427387904)) (> (let ((a u7) (b u6)) (ite (<= a b) a b)) (* 2 (let ((a u4) (b u6)) (ite (<= a b) a b)))))))
(assert (=> u2 (=> (and (<= 1 u4) (<= u4 4611686018427387904)) (< u7 (* 2 u4)))))
(assert (<= 1 u7))
(assert (and (<= 2 u1) (<= u1 4611686018427387904)))
; The conclusion fails. So the answer unsat means that it follows.
(assert (not u3))
(check-sat-using qfnra-nlsat)
