; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit 2000000)
(declare-fun u0 () Int) ; witness
(declare-fun u1 () Int) ; n
(declare-fun u2 () Real) ; opt
; The hypotheses, and what is cited.
(assert (and (<= 1 u0) (<= u0 u1)))
(assert true)
; Instances of those, and of the laws.
(assert (<= 0.0 u2))
(assert (and (<= 2 u1) (<= u1 4611686018427387904)))
; The conclusion fails. So the answer unsat means that it follows.
(assert (> u2 (to_real (- u1 1))))
(check-sat-using qfnra-nlsat)
(get-value (u1 u2 (- u1 1)))
(set-option :pp.decimal true)
(get-value (u1 u2 (- u1 1)))
