// Joe and Kuo's direction numbers of 2008, dimensions 4097 to 21201. See NOTICE.md for the terms, and ../sobol.ts for the layout.
export default `1pe9 1 3 7 9 l 1p 9 9 c1 f1 gr 30h 2x7 7uz 2t7 gg7
1pf1 1 3 5 3 b 1 2t 6r a3 fj fl wb cn 3ld vv uu1
1pfr 1 3 5 d h 11 1l 1b df fv 17v vl 69p 9gv hyn 18v
1pfv 1 3 5 1 l 5 d 4b 23 jl at 27b 4w9 1rb 9qr 125n
1pg9 1 1 3 9 f 1f 21 2r cd 6b 1bd 1of 69b 78l ocj 11ez
1phf 1 3 3 5 9 1r 2z 1f ct r7 sp bp 3pj 917 a8d k2n
1pl9 1 1 5 3 d 1h 39 6x 1l nn 12n 2i5 z cdn itr 1d4j
1plv 1 3 1 b n x 1l 3h ap dr o7 5j 3al 1r1 ho1 i7h
1pmp 1 3 5 f t b 25 l db a9 k3 2vd v5 7av f9b 162l
1pn1 1 3 5 7 7 19 t 49 az 67 1h9 2v5 3xb 8cr 12f sev
1pnj 1 3 1 3 v j 33 1j 7n pn ph 299 ip 52r ehr 3yp
1po7 1 3 1 f p v 1n 73 v jd 1cn al 8b 87 atx vll
1pop 1 3 1 7 f n 1x 63 9r 53 u3 1pv 4tl 78p a5r 28l
1pp9 1 3 7 1 5 1p 39 d 1v eh 15 29d 31d xr jqx p6b
1ppp 1 3 5 1 9 1b 1r 13 ab i9 dn 1qb 34h 845 9kp vbp
1ps7 1 3 7 f h 3 25 d 7n 69 dj 1l3 zx caf oil e3n
1psb 1 1 5 d b 1l 35 r 5b a3 119 2ov 673 and 5u3 vdv
1psv 1 1 3 3 r v 2v 3z 7j 8h 1kh 2sn 397 76j 5sd 6wv
1ptn 1 1 1 d 1 3 r 2p d7 3z 99 2b9 1e7 39j l65 1a2t
1pup 1 3 7 5 5 3 1x 6h 8l e7 13p 1gf 249 3u1 dkr 47f
1pvj 1 1 7 3 n h 37 2h 7d cz 75 1kb 443 x7 3fn 6nh
1pvx 1 1 7 d t z 39 4b 2r 93 np 2rv 2b9 8ah goj khh
1pw3 1 3 3 d 1 d 23 47 1v 7j 18p v1 3b9 3l1 99h 1773
1pwf 1 1 1 d 1 1p 2t 1r 4h 79 1cv fr ih 1sz 72d 16wj
1pwl 1 1 7 b p j 1z r 73 c3 6b 35j 3bp bhz b75 nb3
1py1 1 3 3 3 b 15 1 1v an b7 19 169 16n 2l5 l41 5tp
1pyv 1 1 1 1 d 1f v 3t 43 p7 j 2t3 2vv od bkt 1akl
1pz1 1 1 3 b b n t 4t 2x o9 1bz 24p 1jz 5s3 dhv vop
1pzd 1 1 5 3 v 1 3b 1h b kb ax 33z 3et c4j 4yn dyh
1q0v 1 1 3 5 f 11 1j 43 8j eh jr 2dp 4md 68h i0n r7f
1q15 1 3 5 d l j 1b 2z cf jt 19z 261 3np 1mh 753 2v
1q1n 1 3 1 3 h 1b 1r 3h 9j l7 1dd gv 4c9 7cd 5kl l15
1q39 1 1 7 5 v d 1v 73 15 qb 2r k1 5on 8tf 11p 9jz
1q3p 1 1 7 3 n r 21 55 59 f5 1g5 2g1 46j c8x mf7 ii7
1q3t 1 1 3 1 5 d 29 19 27 jx mr 2qb 5u1 5nb 3y1 l1l
1q47 1 3 7 9 l p 1z 6v 15 g7 lf 2w1 1gb 4et kz b85
1q65 1 1 3 7 n p 2f 3z dv eb 1cp y5 4t 879 nlf mvf
1q6n 1 3 1 d t x v 1x dz 39 1bp 2t 5wf 17j m4l 2dj
1q7n 1 3 1 f t 19 1l 29 4r ml e1 2tb 30p 4ad 1wt wql
1q95 1 1 5 d l d 29 5 d3 65 17f 1cd 5lx clj hi7 42z
1q9x 1 3 5 3 n 15 2z 1p 2n 27 cz 16l kj 58n krj fo5
1qaj 1 3 7 7 3 1h 1z 4j cr r3 j3 uz 41l 8b kc9 trr
1qcd 1 3 1 9 3 1r 7 3p bp 91 mv wn 4s9 4ej oc3 qqd
1qdn 1 3 7 5 r r 2z 6n 6v 75 11z 2ud 61r 90t 2hx a3h
1qdv 1 1 1 3 r 15 1f 1x 7j mh 14d ef 105 1tr hp 42b
1qen 1 3 7 d j h 3 1x a9 cf 1at 357 4qn 8sb 46b n0h
1qep 1 1 3 1 p 1p 27 4j 1 p5 1ip 23z 5y5 cft frt 3i7
1qh3 1 3 7 5 f t 7 6t 9j mb 1br 32x rb 299 80p 4o5
1qh7 1 3 1 7 h 1j 1r t c9 ar ol 2it 1ix 1hj 2tl 10ar
1qi1 1 1 3 1 h 1n 1f 9 4t 93 wx 2i1 2x5 8ez ezp h4x
1qi7 1 1 3 d l 1l 3h 5 9z c5 y7 1vt 4hh 7pj 7v 14jv
1qj7 1 3 1 7 f j 13 3h b9 al 1ct 357 4al 1ld 87 6ub
1qmf 1 3 3 b 7 x 2n j 71 3x ud 1dn 5s7 419 cab y2l
1qmr 1 3 7 f 1 1d 1x 4j 2d 9l p1 1sp 66b 7nf 1pd q7v
1qn7 1 1 1 9 n 1f 3h 4j 75 ix fp q9 4x3 6p3 4m9 mbb
1qnl 1 3 5 7 b n 3f 6f ah 3d 167 1l9 2a5 b7t dll t59
1qnx 1 3 5 1 h 17 2h 3b cn 7r 1fl 2ml 415 a23 4o7 nt9
1qo3 1 3 7 f v 1r p 69 3 en 9v 13v 4g3 bqb kib z8b
1qo9 1 1 1 3 r 17 1z 5d 3r 5 iz pp 5f3 5y7 25z 177n
1qp3 1 1 1 b 3 3 31 t 31 iz bn 2jj 1ih 4ld 6uv 16b
1qp7 1 3 3 b h 13 j 69 2v 6x 29 2zn 3hf 329 j3d 1abj
1qpv 1 1 3 3 3 n f 45 8h b3 11f rt gl 7pv h2j n33
1qq9 1 3 5 1 n z 3f 7 7v 7v l3 2d1 1jv 5zv ouh vdn
1qr7 1 3 7 f n 5 29 1f 9x 27 3p 7x bt 5z3 aez enb
1qrl 1 3 3 5 h 11 23 65 d5 33 9b iz 5o9 1rf adt 1b77
1qrx 1 3 1 7 d 19 d 67 45 5t k7 2qp 1zh 4x nr y23
1qup 1 1 3 f n 5 2v 3v h t 1ih 2bx 4fl a03 nnx y2z
1qv7 1 3 1 1 3 x 1v 5n t lt 1z 1b1 3gn 7vx ix7 13iv
1qv9 1 1 5 7 7 r h 53 6d il 1aj 2w7 2ht 88l 5sl 14d5
1qvl 1 1 5 5 p z l 4j df b3 5f 2o9 4wd f5 ejx oi7
1qvr 1 3 1 5 f 13 d 4d 1z nd cf 2sp 1h 9u1 23j lb5
1qxb 1 1 5 5 3 19 35 3d 7b on jp 1ot 2xv 135 82b 11mx
1qz7 1 1 5 f 9 15 v 2n ah 5z c5 2sx c1 97j bsj 16sb
1qzj 1 1 7 7 d n 27 3 cj bd un 1d7 fd 2g7 m5b 1231
1qzt 1 3 1 1 d x 2n 3p bn nn qj 32p 4j1 ayz 71 106b
1r0b 1 3 3 3 n 1j 2j 5r 7t 9v a1 79 59x 3e9 jn3 jj5
1r19 1 3 5 9 r 9 2z 1f 1x ff n7 2qd 1er 4fd o3d 16wz
1r41 1 1 1 b r 1f 27 2d cf cf 9 25v ah 3cr 1on 1b9l
1r51 1 1 1 3 n l 1f 61 89 3r fx j5 3tf awv k93 x85
1r5x 1 3 1 7 f d r 47 cv jn 17 2t5 3uv 2x3 70b h1h
1rat 1 3 3 5 3 1 f 3b 9j gt 2x 29n 1qr op gsf qah
1rbx 1 1 1 7 3 1r 2v 1 6j 8t 7b 231 5nn ca9 dcf h1
1rd9 1 1 7 3 j 3 5 h 2x dn kz 6h 45x 9jh clh 19td
1rex 1 3 3 f f r 11 47 dd qd 14x 6h 1hh bxr j99 2i1
1rgf 1 1 7 5 9 1p 1d 2j 4p 4z jh 31x d5 bn3 4pp jcr
1rgr 1 3 3 b r 17 5 x 1x jl kd 22b 22d 39n 8kl c05
1rgz 1 3 1 3 h j 2t 3b 81 9h 12r fn 5aj 7zr 7rx krd
1rh5 1 1 1 f l 1b 15 41 c7 g7 1cr 1ix 41f cbd gg3 1aqp
1rir 1 1 5 3 9 1n 1z 3z r rz 8p 17j 1at 8jb mah y59
1rix 1 1 5 5 t t 17 3j d g9 yl 57 22x 6s7 f3d 4zj
1rjj 1 1 3 b t 13 3j 23 n eh bp 2ej 3v 46t i0d 18s3
1rjv 1 1 3 1 r z r 9 55 i5 on 23f 2wv 1cp h21 1bwv
1rjx 1 1 5 5 5 1r n v 8t rt 1cn wx 64d el nj9 c0d
1rkx 1 1 1 5 9 r 27 2j cl rn sx 2h9 66z 4in 5qj 1dfz
1rl3 1 1 3 b 1 1f r 5f 3v 15 1gj 13x sp 907 2hv r2j
1rlf 1 3 1 3 b p x 6x ad dt 19b 85 2tl 8ad c7r 19y1
1rlr 1 1 1 1 f 1r d 4l 35 fj 18v 2rf 1jd 1gz h8f 10vj
1rlv 1 1 3 f d 1d 1r 6j v mj 1c1 65 3yv 8wr n65 144j
1rm9 1 1 5 d t 1p p 65 bp 65 g7 ad 1t1 5s5 asd 15rx
1rnv 1 1 5 b l 1d 1z 6x 6l a9 zd tn 3ej bd 5kj 14ud
1rox 1 3 1 1 d n 1h f 3t fd b5 1qf 4bb ath cd frl
1rpd 1 1 7 7 7 n j 59 3b hv nj 1mz 44f 94v 3j3 1anh
1rqh 1 1 5 5 b j 33 63 55 dv gj k3 2pr 8ej lar mkt
1rrj 1 3 3 1 9 d 2n 6b cr 3p 16n 2op 5jn bf1 cqn 575
1rs1 1 1 7 7 j 1l 39 7 cn q5 cn m5 4vd 7rr ee3 jat
1rsd 1 3 7 3 p p 27 j an qz 195 25v 1wd hl oxp 11cn
1rt7 1 1 7 7 p 17 2l 3r 4b j1 1jl 2bj 5n7 c03 ngh s03
1rur 1 1 1 5 d x 3f 65 9h 2x tv 2et 43v b11 n1v 14af
1rwf 1 1 3 9 t 1f p 1n 4r fn 1b3 271 4oj 88f 28t q7t
1rwj 1 3 3 7 p l 13 1t dh qd 1d9 253 4n7 b97 56j 16a1
1ry7 1 1 7 b h 1l 3h h 33 4n 81 31f 5od 1rl 1bp yw9
1rzj 1 1 7 7 l 1j 3 3v d3 kr 13x 11l 5wp a4t ay9 tgv
1rzv 1 3 5 7 p 1l 1j h 8r 4f c5 px 5s5 4nd 253 iqn
1s0f 1 1 7 1 f 19 1v 5b 9v ix 1cz yd 2x 13l k4p x33
1s1z 1 1 5 d d 1h p 3j 2v 4b pz 1z5 d7 3cl nkd xtn
1s3b 1 1 5 f r 1n 2r 4t 59 15 2x 2jb 353 bkt e4d qlz
1s45 1 1 5 b l 9 1l 37 dr fl g3 b1 2cp 1jr 3w1 std
1s4f 1 1 5 b f b 2t 6p 1x df rz 351 411 43v fkh itp
1s4j 1 1 1 7 t f 3b 4h l ed nj 1pl 3gn 3pt ik5 gqb
1s57 1 3 1 3 3 1f 2d 1r 9l m7 1b7 321 5hh 317 lql 105f
1s5h 1 1 5 7 f p 2p 3v 97 qx vd 1w3 2eb 9fv 9zp n0t
1s69 1 3 7 1 j l 1f 4b 87 fp t 1mj 9h b9v bsh 1353
1s6x 1 3 1 b 3 11 d 61 bx 61 8d xt 4d3 aol p1t i6f
1s7f 1 3 3 9 9 1l 27 6f c1 jj jf 2xx 5ff 4jh esx 14jr
1s89 1 1 1 5 j h v 5t 1d eb 7r p9 4jd 229 i8j htp
1s8n 1 1 5 7 3 3 3b 3v 6t lj s1 w5 131 7ih dmv 1clh
1sab 1 3 7 b h l 2x l 1v o7 6h 2s7 fv 71x 7iv lod
1sax 1 1 3 d 5 1h 2j 51 3z af ux jl n9 83t 8ub 18k9
1sb3 1 3 5 b 9 j 2z 6d 8h 2z sj j7 3lx 6xn 64b qf
1sbf 1 1 7 9 9 h 13 5f 2v 8r ed 3f 5j3 5fj 2r7 v85
1sbh 1 1 1 5 1 l 3d 1h bv 33 jx tl 26z 4j5 lx7 wqz
1sc5 1 1 3 b r 7 11 73 bx a3 rp 1vh 5av zb mnz 1cj5
1sc9 1 3 3 d n n 3f 3b 5x 1f lf 18j 191 15l i9f adf
1sdz 1 1 3 d h l 29 h 5v mn 1cn 2zn 335 313 4rt m6p
1se5 1 3 1 5 d 15 n 57 d7 9t 10b f3 3x1 2o3 fux mgv
1sfd 1 1 1 7 1 13 3 6v af 2t 29 163 tz bt7 ek1 1cp7
1sg5 1 1 5 9 n 7 1p 19 aj fd c3 1e5 377 1rl h1d uw9
1sgt 1 1 7 3 h d 2z 4p 3b r9 1ep 2kh 603 9g5 lvz 57h
1shf 1 3 3 d t d 2l 4b 97 e3 tt 7r 53r av1 2bh 7uj
1si9 1 1 5 7 t n 29 51 8x pl 16j 20f 5mj yv n29 n7z
1sip 1 1 1 5 7 1 9 6f 5n fj 6r 333 2td 64j bd5 qtv
1sjv 1 3 7 3 h t 27 6z 8h ht v9 w3 5ib 56p 17 qy7
1sk5 1 1 5 d l 13 1j 2v 3z dj nl uv up 6jn 46h 849
1skf 1 1 5 5 j 5 33 1d 2n ph nf 1yj 59r 6yj cdp 19sz
1skp 1 3 3 b 7 19 2f 1f 1d h3 gr 193 44n 97n gxl va3
1sl9 1 1 5 9 9 x 35 11 4j np 10h 33p qt 8uh 6m5 iuh
1sm9 1 3 3 9 h j 3d 2n 2l c9 1i7 2kn 4uf cev be3 1aw3
1sot 1 3 3 9 d f j 3l 75 ht et 1ab 4lj 1qr 81z my9
1spf 1 1 7 7 b v 19 6v 6h 2t oz 1kh 60r 8tb nn9 5yj
1spl 1 3 5 b n 3 1x 27 8v 3h 14n 1kv 5n3 4hn cd al9
1sqr 1 1 1 3 7 17 2b 2h cz jp 1jd 2wt 60t 8h c45 13fh
1sqx 1 1 7 5 j 1h 25 6l r np rv 1kp 4ff 3lj 7jr ic1
1ss9 1 1 3 7 j v 1z x db j9 15r 9 257 155 79h ryb
1st9 1 3 1 b 9 n 1 2r 6v x 1j7 17t 671 609 n3v twf
1stx 1 1 1 3 f 1l n 1h bz fd 13t 1vz 1fz 899 nw1 9h5
1su7 1 3 5 9 b 1d 3f 2j 2f 4b 8d 2kr 4rr c9j dct zfr
1sux 1 1 1 9 9 15 27 3f 79 f7 1hn 1yx 5pp b4v ikv g0x
1sw1 1 3 1 3 v h h 3t bn gf 1b1 32h nx cd5 59 1b2b
1sx5 1 3 7 b j 1b 2z 6r 2f 3r e3 59 12t 2yp hqv 136l
1sxv 1 3 5 5 f b j 6n 3p 87 ip 1ud 3o1 3d7 gpx jqj
1syj 1 3 5 7 j 17 1j 3l 6n 2h 1c3 12d 48b 931 73l dox
1szj 1 3 1 d 3 f 25 3n bl nh 1i9 27r 1dp 7zb 8rn fyz
1szv 1 3 7 1 9 17 1j 67 6n 8t 1i7 23p 5t 2z1 1p5 59z
1t05 1 3 1 3 7 z t l 45 ln cz 1t mj 3qz ath tnh
1t0v 1 3 7 1 j v 2p 9 b bj j5 161 1wr 3vz 4dh 1e8f
1t0x 1 3 3 3 b p 11 6v 59 pb bx 1uj 2th 27 loz i55
1t5r 1 1 5 5 5 r p 19 83 cn kl 1qr 69v 937 bc5 19bd
1t5x 1 3 3 7 l x 1v 1d 49 dn 1eb 1ib pp c03 and 11l9
1t6j 1 3 1 3 b 1h 2x 3l cp 69 dt v7 r1 28l kkf 2t7
1t77 1 1 7 d t 1d 1z 11 8x o1 kf 9x 5vx 4mz lrx u4h
1t79 1 3 5 3 j 1n 1t 5j 1x av 1c7 2df 7z cid 2h7 hax
1t7z 1 1 1 5 f 1p 1v 73 5 j5 l3 4b 5l9 4jd gqd 2zb
1t9p 1 1 3 b n 1r 1x 6p 9z kf ab gr 237 c7t oj7 bhx
1t9x 1 1 1 7 j x 2b j d ij 8t 303 48p 6c5 3sh h9v
1tbh 1 3 5 9 d l b 57 6x hz 9p gt 1p3 3vt mz1 11rt
1tbp 1 3 3 b 3 3 2l 6j c9 px an 1jr 33j 37z 31d fwv
1tcb 1 3 7 d 3 1p 2f 63 7b i3 11b 239 v cjd 3nx mb1
1tcv 1 3 1 1 h j 2t 2z dv 3j d 1mz 4bh 2w7 b7j 99l
1tdj 1 3 5 d r 1l 1 5f 2z qb 14z 26n 4z5 cfp fuz 1bgp
1tdn 1 3 1 9 9 1b 2h 57 b5 8b hp 5h yb 9rj jb5 iuz
1tep 1 1 3 5 9 1l x 15 cj rb av 237 jl aqh m97 qaz
1tfx 1 3 5 3 t j 1p v 9p 71 z7 2kx 1nr 8q5 f53 1c5j
1tgj 1 1 1 3 b 11 v 1n 1 71 2v 263 1fz 39r kav p2z
1th9 1 1 5 7 7 7 1x 1r 7t p1 1dl 1n7 3ah 71 ast na9
1tiv 1 3 1 b 3 r 33 1v bf kv 6p 85 4u7 38b h2f 1d6h
1tjd 1 3 5 5 r j 19 5n 29 1n 1f3 pz 3qn 1fx 9ad nwb
1tjj 1 1 3 9 j p 9 r ad ob 1c7 j5 2a5 62p myz 35p
1tjx 1 1 7 b d 13 b 3l 1h c1 1c3 oz 4in 7vx in9 12ql
1tkj 1 3 1 f p v 2d 1d 91 8b 53 7z 1vd buh k27 19mh
1tkp 1 1 5 5 h p n 5 7z it gf r9 bx bsx b8t 1b53
1tkv 1 1 5 f 5 f 1v 5f 5t 9h 191 12b 2c7 47x ocr 1217
1tlr 1 1 1 1 p x 1p 5l f 3h qx 1il 1k5 7wt id5 lqd
1tnr 1 1 5 5 d h 5 6t b 3p 7z 1hl 3cb ca7 mvz 7wj
1to3 1 1 7 9 j x 13 5b dl hj 1x 1gb 1on bkh p8r 1c09
1tpj 1 3 3 d n 1p 2v 5d dx bz c5 bl 525 911 la1 x4v
1tq1 1 3 3 9 9 r 1x 6v d1 nd kd ml 229 5ih 45l ynp
1tqf 1 1 7 9 5 d j 1z 8z pn 1gd 2c7 3h7 amz ax1 157
1trr 1 3 1 5 1 f 2h 6d 8d kd 11b 1v3 4zj 1g3 765 4np
1trx 1 3 1 5 t 1l 1v 3d 8n c9 tz 1ij 5i9 57d 7mt hln
1tsf 1 1 7 7 p d r 1p 97 a1 dd 2x3 2d1 61f ekl la7
1ttl 1 3 1 5 h 1b j 2b 8l 1t 17p 2nh 4c7 9sj g9f lfx
1tu5 1 1 7 9 d 1f 7 5t 3n 33 vr 1h 5m5 769 g3p pk1
1tun 1 1 3 9 d h 1l 2h 6n 7t lj 99 4cf 25x 7v7 7gh
1tux 1 1 3 7 j 13 1z 27 1r fb 2v 2g1 24p aqx g0f emf
1tv5 1 1 7 b 5 n 7 6x cf df c1 2el 13h bkf 45x fad
1tvv 1 3 1 d 3 9 31 6p 51 x np 31f 2w7 1nr lw7 1dq3
1tvx 1 1 7 7 3 x 1t 5v 6z hj 1ej 30p 2l5 a0f er1 13qz
1tyf 1 1 1 d 3 l 9 5n 67 6d 12v 39 4ux 8wf cn3 9od
1tyj 1 1 5 7 p 9 1h r dt 2v 1h7 1oj 2u7 8rz el7 1cwp
1tyr 1 3 1 5 1 1h 2j 4p 2f ar ah v5 5l5 3yl 1i5 ad5
1u17 1 1 1 3 r z 1p 59 6p cd 7z 91 3j 1tn nnr xlx
1u27 1 3 1 3 h 1b 1n 6l 5x r7 mf 2d 3kd 7nf ain 16y1
1u2p 1 3 5 7 r 5 2t 2h dr ir wt 1rr 1h5 2vn p6n 18zd
1u2v 1 3 3 b 5 15 1d 6d 2l ib pr 2n5 35f 95f 86j fx3
1u3n 1 3 5 b v 1f 1v 1x 71 dt 1a9 1j5 473 ccf 37z 1bz3
1u3z 1 1 7 b 1 l 2n j 5p e9 10x 1el yr 1u5 p67 igj
1u41 1 1 5 d 3 1 t 4v 8r o1 gn 1b3 12n 1s9 ny3 es7
1u5n 1 3 3 1 3 19 31 2l dd 7x o5 2nl 2v7 11n 7e5 12pp
1u5x 1 3 7 7 f z 2z 2z 8r 5x 7t 1ll 3m9 4j9 v vlz
1u79 1 1 3 b b 3 21 15 27 11 dd 1jd pv 5x9 8qh zaf
1u7l 1 1 7 1 f l 1t 6l 7b nl nz 347 2g3 abp nfp 13uf
1u89 1 1 1 3 l 1l 35 3 dj 15 zh hl 26v 3u9 b7t ohx
1u8n 1 1 5 1 1 1j 1z 51 43 ov 1f3 1nx 2gj 4xv nfj 11qr
1u8r 1 1 5 3 9 h j 3j 37 ob n3 1vr 5rn 1hd ee9 ldp
1u8x 1 3 3 d t b z 29 83 df hd 31x 4n5 9of ehh 1wn
1u99 1 3 3 d b 13 7 2d dp 5t mr 2j1 3ar 6xx hpb pm7
1ua7 1 1 1 7 b p 1 1l e1 3r 1bl 2cr 4jp 89j 88p 9fv
1uap 1 3 5 b n x d 2z 81 6z 6j 1cj 35t 9fx djr 3wn
1ucj 1 3 3 9 j h n 19 89 43 105 1l5 62n 7oz 1il 1c6p
1udf 1 1 7 3 h l j 5n 81 ox 1in 2pr 2il 6br inp hyh
1udr 1 1 7 b 1 h p 1r e5 qx 1b 10x jh 417 bn bg7
1uft 1 3 5 b 1 15 29 4d az 2p 1hb 2cj 4n3 f ib9 16t9
1ugx 1 1 3 b h 11 h 51 4z 89 rz 17b 4ub 8zh 5tb mbx
1uhx 1 3 7 f 5 1b v 6l 5z fn 5r 1fv 54b 5ah 94t hn5
1uif 1 3 1 7 7 13 1f 4z 1l rf ot 23f t1 4h3 fa5 15vn
1uij 1 1 7 f p 9 3j 6r 8z s5 pt 28b 5tp tr dmn brj
1uix 1 1 1 5 p n 2t 9 ab 2h 1cl 2qv 687 apr bfb x1l
1ujb 1 3 3 b l 15 3 25 3 jp 1ch 2sf 371 42j lux 1a3f
1ujv 1 1 7 d 1 b 21 53 a3 6p nz 32n 2hv 85 i1 c9
1ukn 1 1 5 3 d r d 5b 1l hr 1e3 1td 2fb 9uj 4gb rwb
1ulh 1 1 5 3 1 1h 2d 19 7v mv xp 2il 3jr a8j 3k5 9rl
1umh 1 3 5 f r 1d 1n 3f 9x en 9d 24f 333 6kt 9n9 vcd
1un1 1 1 1 7 1 1j 2d h cf gn 10j 1s9 19t p7 jsf 2ib
1unh 1 3 5 d 9 1 11 3d 3z 1 hj 1r5 1ah 2td l8t m63
1uox 1 1 7 d 9 v 1l 6x b1 mn dx ov xt 8sb 6nv 1eax
1up3 1 1 5 5 9 z 2n 5d 3p e9 1hl 2yp 2d3 1u7 iu5 13ht
1uqb 1 1 1 d 3 1d 19 5b f 51 1ej 2vx y3 9uv 7at yon
1uqn 1 1 1 1 3 19 3d j 7h n1 ed 30p 53 8i3 j9l gyd
1urv 1 1 5 b v 13 3h 59 b5 1l 179 1bz 13b 33t nf5 s8d
1uth 1 1 3 9 3 1j 3h 57 bd dv 1fh 259 3c3 cgv cm1 qqr
1uu5 1 3 5 b v 5 3h 3t 5h d7 1jn h5 zt 6gd md1 18e9
1uu9 1 1 1 5 j t 2b 3j 8n 4x 19f 1or 45d 9wp 5uv 4pb
1uvr 1 3 5 5 l 13 1t 5h 37 bf 14h 2bn 5f1 aw7 1p gab
1uyx 1 3 3 9 j 1l 2r n cj e3 r1 bj 5hv 8rr myv ic3
1uzr 1 1 5 7 t n 1b b 7f o9 gf ad 5h5 2x3 hyx 4a3
1v1f 1 1 5 f 7 7 7 2j at nd 1jf cr 5et 2ed i7z glr
1v1z 1 3 1 1 d p 2f 6j 5d 5l jt 19d 2el ai1 da3 fx
1v4x 1 1 1 9 r 1h 2x 13 61 lp rp id 4tf 4yj dor 1c0v
1v87 1 1 7 3 3 1d 23 3h 6n 5f 5z 2av wx 3nr 9b9 16tx
1v8b 1 1 5 f v b 9 2j 71 a1 fv 185 1vd 3av 2wl zw7
1v9b 1 1 3 3 l 1d 1d 5x b3 71 17h 1vz cl 651 j4v 1953
1v9f 1 1 7 1 5 1n 29 2p 5t d9 h 2dp 2tj gn iiz bk5
1vat 1 3 3 d j 1d 7 z 33 4p hh 183 44h akj gcj nav
1vax 1 1 3 d j 1n 21 3j d7 e5 9 21x jr c7v o91 q59
1vbz 1 3 5 3 v f 17 55 t ox sx td 4ul aqt 33r jv1
1vdz 1 3 5 b 1 x 1r 4b 4v dx vv 2mb 2j9 cj1 h7v 13b5
1ve5 1 3 3 3 5 d 25 6b 2d 3v 3v 1 5ij 1k7 p8h twh
1vez 1 3 5 b v 1n z 4z dl ex 16p 27x 3t5 8cp 1vx qxn
1vgz 1 3 7 b h h 2n 67 4l pp n1 32b 1 5pd 6t5 ju1
1vhr 1 1 1 1 p h p 3z ap p7 12d 1en 2y3 6jf 43t 9ad
1vjp 1 1 5 b 7 1b 2p 2d 2x n 7b 10x 1gx 9cp mv7 vtt
1vkx 1 1 7 b 1 1f d d 5 3z 2b 2yf qn 4oz d45 1a7j
1vl7 1 3 3 d p 9 v 5 5z lz lb 1c5 23f b0r jwj 15ux
1vl9 1 3 7 5 b j 3h 29 1z 3n 1fx uv 57v 42j htj vn
1vlz 1 3 3 9 p 17 3b 1d 3p 61 eh 11z 4iz 59p n1r 1alb
1vof 1 1 7 9 5 b 1n 4d 7r 8d dd 2ix 64n 2ix lfr dbr
1vph 1 3 3 d b 1l d 5 c3 4p f1 ed 1tj 71d ljb c3j
1vqt 1 1 3 9 9 1j 1t 35 l mf ad 26h 16f c0d 6fn 5kr
1vs9 1 3 5 9 1 1 1d 73 d9 mt 19r jt 5a1 2gj hh5 13pp
1vtd 1 3 3 b d 17 1r 3v 1z mh rl 1vh n5 51t 8h7 uj3
1vvv 1 1 1 9 j n 1b 5j 5b mz av n9 xl 1x9 ikn zy5
1vyf 1 1 5 d p 1f 13 17 2v oz 1c1 1ud 2ad 59 2d3 131t
1vz9 1 1 3 1 5 t 2x 5l dz 5j e3 5p 1ud jb br5 12up
1vzx 1 3 1 7 j 1h 19 l 2h f5 1gd l9 55d ael 7pf 20h
1w21 1 3 7 d h 7 1n n 4f 8l 133 1wz 1e7 c51 4bn 14vx
1w37 1 1 1 b d j 3f 55 bh kp a1 1uf 561 1rd 99b a5z
1w43 1 3 5 5 b 1d 3f 4t 91 ij ov tn 69l 85t nkx df3
1w49 1 1 5 5 n l 25 67 7t 4h 3x 9l 2zr 8sh krf 15il
1w4f 1 3 3 5 3 1b h 31 55 3v ql 13d 3ih 4ph msh qv9
1w6j 1 1 5 3 t 1d 2h 1p 19 gh 7h 157 2aj rj gdz mlx
1w7f 1 1 3 d t 19 x 71 83 lr kh 1tn 21n 6nn gt5 192r
1w7h 1 3 7 f t f 29 55 a3 ix 1c9 2x9 3d9 2jj hwl 3ft
1w89 1 3 3 b f 13 1v 4n 5h 9x o7 1p5 45d 4uz g3t 19qr
1w99 1 3 3 5 9 f 3j 1d l jz 9x bt 48z 7fr 7n 10nj
1w9f 1 1 7 1 d 1r 33 3d l dd 6v 2ff 4gn 6wj g21 wfr
1w9r 1 1 3 3 v x 9 1x 57 ed 1kd 1p9 5wt 3o5 l8l 7gh
1w9v 1 1 1 d 7 15 2v 4h 6h 65 j9 5x 3k1 5zv m5b dfj
1wb3 1 3 7 f v 1b r 33 db rv 1av 9n 1oj 95h 6ax on9
1wbb 1 1 3 5 5 1r p 3h 5j 43 gd 2r1 2nt 6ff 6vv o2v
1wcf 1 1 3 b j p 25 2r 8b j 19l 1ox 3bf 2sz fwt 7f
1wet 1 3 7 b 9 1n 7 4n 1 lj t 1hr 2vf 94r 287 1edh
1wfl 1 1 7 d 5 1b 2t 4b 6j 2l cx 2rh 1f1 5x7 8bp yun
1wfx 1 1 3 5 9 1n 3d 31 1n mt 195 9j 187 2zn ald 17i5
1wgp 1 1 1 9 r 1h 2l 5z 3p fl 13 1zz sx 96x iwd t9d
1wh1 1 1 1 7 n 7 29 2z 63 q7 fn u3 4h7 4dz p4f 1cef
1whj 1 3 7 7 l 1h 3 5 6f gp 17d 2v 2yl 22b 427 i1b
1wif 1 1 3 d f r 2h 7 6z on qf 2bd 4dz 3sp 3xf 19s9
1wlh 1 3 7 f p 1h j 4b 55 dz f7 1h9 5w1 bpb axt 102x
1wlr 1 3 5 f l 1d d 4j d3 7t vp 2bp 5a7 759 cb7 791
1wlz 1 3 3 3 1 l j 6n db gx 1t 23z 449 4ut exj qc7
1wob 1 1 7 1 9 1 3b n bf ev 2t 18d 1u3 1v9 oa7 s55
1wp3 1 3 1 b v 1r h 69 19 bd 1n 31j 67f 92n 88b 19d5
1wpr 1 1 3 3 9 1d 1p 6n 6t l9 1i1 2r3 44r bf3 5id 19x3
1wqt 1 3 7 9 3 x 2v 2r z m7 11f 1ql 6bh axt aef alx
1wux 1 3 1 f f 1f 7 4z d3 7d 17n 2av jh bod 631 n4p
1wv7 1 1 5 9 f 11 1d 5x 35 k9 uz 23r 217 6i9 8ll 103f
1wv9 1 3 5 b 7 3 37 47 3p k3 7 34v 4hb 7lh jxh mmb
1wx7 1 3 5 9 p 1j h 3r 41 aj 18j 2o3 4gd 51t did jxz
1wxz 1 1 7 b 1 1p 35 43 dl lj 11f 1p3 8b 7ed fdn 113
1wz5 1 3 1 3 1 7 r 6r 9v bt xr 2vf 2ox 75x 9tv j4t
1wzb 1 3 5 b f p 1l 65 6v hz 77 1a9 5fz 26r cnv x6f
1wzf 1 1 3 7 9 p 1p 6h 21 6j 16r 1ft 4dj 10x 4g7 x7j
1x1b 1 1 7 9 l b 3f 7 15 bb 159 1bv g9 86d cif 1cx7
1x1t 1 1 5 7 r 9 3f 2t 7l ip vp 2yp 349 a5t 6cd 9yr
1x2j 1 3 1 d 3 h 2x h 6l 8x nr 26d 1wj 2pb bpv 1ax
1x3b 1 1 5 5 j n 9 5p 2f 49 16v x5 53v 5a5 6iz syl
1x4h 1 1 7 f d t 27 9 5n 5v 6n 1t9 2nr 60l ewf 18t3
1x4t 1 3 5 b 5 1d 1z 47 99 ov uf 1wn 1wt b6l cw7 b3t
1x57 1 1 5 d h j p 45 33 hj l7 1yf 2sv 1e9 6ar dx1
1x5l 1 3 3 d n 1p p 4z 9r 6v sd 1v1 1zt 2vn 46z 14oj
1x61 1 1 5 b 1 13 1t 1n l pr 1j9 26f 3qx bz5 nj3 ceb
1x6f 1 3 3 7 h 5 h 3h aj ob 17h 1vn px 595 fj5 kbn
1x7b 1 1 7 5 3 1l 1f 5x cn if 1jr 32z 3rt 7cn i4z 2il
1x7r 1 3 7 5 1 t 2d 47 4l 3f 13l 277 3ez 5xf g9p mbh
1x9n 1 1 5 3 b x 3j 3 15 gf 16r 2y7 3h bp 6zf 16gh
1xat 1 3 1 5 7 9 1x z 1n d9 xj yl 4yf 8qp kh3 t11
1xb9 1 3 1 1 f z h 3f 8f 5d 15d 1zv 1gb 34v 1hd 1am5
1xed 1 1 5 1 7 1p 13 6v 3v s7 l1 mv 3o5 76j owv sqh
1xfx 1 1 7 f 3 5 2d 2l cp rr 10z pj 42f 90n ip5 txv
1xh9 1 3 3 9 5 17 11 d e1 gr 1fl 22b 1k1 7bd 8e1 168z
1xk1 1 1 5 f d 3 7 6n d3 n7 fd bh 33x 6n9 bzh 19ij
1xkp 1 3 1 5 j r l 17 1l kz yl 25x 2xj 1jx gbd 7yl
1xlv 1 3 5 d 9 n z 5 8r 4p b3 21d 16d 85d 971 pgx
1xmf 1 3 5 7 n 1h 2t 2x cj 5r zb 2d7 56t bz9 64v zn
1xnj 1 1 5 5 r l 25 3z 5x cb 45 223 42d 7zr jif 4ib
1xp9 1 3 5 5 p r 31 4d cr lb l9 223 1ex 2x1 705 1dmp
1xqj 1 3 3 d v p 2p 6l 7r bz 1bl mh 1j9 81r 4iz wk5
1xqx 1 3 7 3 9 5 5 5b 21 eh lv p3 2dd 1lf j39 1805
1xrx 1 3 3 1 3 15 3h 1h 3h lp o1 2u5 4uf 9x 88b vb
1xs3 1 1 5 b p j 2r 3d 9z 21 gv 1np 4ff c39 mq9 18el
1xt3 1 1 5 3 n 5 z 1j a9 6n 95 2cx 2wd 9nv 3vd 149l
1xtr 1 3 3 d h 1p 1x 4l 7f 8z 1jr 1k9 3ev cbr om1 sk5
1xv1 1 3 7 d j j 2f 33 at gz 16b qr 3lr 9p5 gun 8fb
1xw3 1 1 1 3 1 r d 6b t cp 65 3j 447 cjb f3b esx
1xxv 1 3 5 7 t l n 4d 5h 2f 187 1et bb c99 bit 1jh
1xyp 1 1 1 9 3 z 17 57 5f 91 5h 28p 5nf 17f 5wr yv5
1xyz 1 1 1 f 3 n 2x x 21 dr 135 1zr uj sx mcb 1ait
1y01 1 3 7 d p j 2r 3t 3v jz ep vv 4hh 8wv naf b9d
1y0b 1 3 3 5 h p 21 5d 8l on 19z 19l 1m3 9br gvt vt
1y0j 1 3 1 1 r 15 d 47 2b hx 93 1dv 23h 9ld hjz 7kv
1y1b 1 1 3 7 1 17 25 6d 1n dv 1gb 3r 2o5 7kt 63 4pr
1y1j 1 3 3 3 n 7 h 1v a1 fp 191 2id 65h 7t 2h5 117b
1y5p 1 1 3 7 v f 2p 3x 5h oj 1ax 7h 5rz 80z el3 18v7
1y5v 1 3 3 3 n 9 2f 3h 9z en yr hp vt 9td bc5 4n9
1y5x 1 1 3 5 d 17 2x 4t 5p nv yd y3 135 byx jj9 nq1
1y6r 1 3 3 f v 17 3h 45 41 31 r3 wf 5vx 6gl 4kj 1dh1
1y79 1 3 1 f 3 x 2h 4t aj h3 12x 17j 3fp 5r9 p4b 1do1
1y7v 1 3 7 b r n 19 7 f l 1a7 2kf 4bv 6l3 lcl jp1
1y81 1 1 3 f f 1p 3j 41 47 15 hh lb 4h5 2mb w5 n69
1yb1 1 1 1 5 9 1r 21 9 8b 6l a9 zz 3r9 59h feh osh
1yb9 1 1 5 d j 7 3b z 8v b9 yv 103 3br bkn iyf 335
1ybr 1 1 1 d 9 13 d 5r 9v j7 11 2f5 4op chf m45 15
1ycf 1 1 3 7 l 3 3f r 57 53 ld 1tr 2a5 5g9 drz 1ax1
1yd7 1 1 1 1 j v 1z 2d 8f h5 rz 7v 68n 8jr 8uf 1edr
1ydf 1 1 3 d p 1r 1p 57 b5 cx 159 m9 2td 5zn 6jz 161b
1ydt 1 3 7 3 d 1f 15 3b 8n jf ux 2sv 1j1 2ij jyn z8b
1yfr 1 3 7 d v r 1l 51 91 2z 1ch hn 31h 2jt b8j n1b
1yfv 1 3 7 f 5 1j 5 43 a5 dh 1f5 2u1 50x 8kx 4f1 dwr
1yi1 1 3 5 b d 19 z 27 31 iz wj 2br 1o3 3pz 3d9 x4j
1yif 1 1 7 7 d 19 1l 13 89 rd 17b dj 3wv 21t 795 wbl
1yj3 1 1 5 9 t x 27 6l e5 ex f9 2tl 5id bpx nt1 ruh
1yjv 1 3 5 7 v f 23 21 6l 7l o1 kn 20f 5vf e89 9sv
1yk5 1 1 1 9 r 9 z 3t 7d 51 119 1i1 4bz 4h e69 3p3
1yk9 1 3 7 b r t t 17 dl 4x 15d 29b hb b8r hbj 106x
1ykf 1 3 3 3 j 15 2z 1h 6n 7b 13t 19z 65z 5pp 23z jov
1ylh 1 3 5 7 j 11 21 6r 5z cd 1dh 2hj 57 6ij e15 ysl
1ymr 1 1 3 d 9 1l 33 33 65 e1 z1 2cl 19z cjb g89 dvt
1yn9 1 1 7 5 7 1j 25 5 3n qx 155 283 21h 2bf 4bl slj
1yp3 1 1 5 f t 1j 13 5h 9p t 9h 1v 1ix bt 34v wy9
1ypf 1 1 7 d 1 1l 29 29 3l ix 133 1wh 2sr 1sl of5 e8h
1ypx 1 3 5 5 n 1n z 61 ax 4b 10j 2x 1rh 3zj llp 16l5
1ysx 1 1 7 3 b 1n 1h 4z 8v mr qb 2zt l9 397 cnp 112v
1yuh 1 1 3 9 n 9 1v 1v 3t ej 181 1vt 4n 40x 9a7 b15
1yuz 1 1 5 d v 1r 3d 2j c7 ph 5n 167 3d7 1uf jvf kl1
1yvr 1 1 3 5 p v b 2n 9f mp z 30z 5ol 84p 49d 1643
1yx3 1 3 7 1 3 x 1b d 3v cd 11p 30j 5s7 6s5 kil xjr
1yxl 1 1 1 b 5 19 1p d 4n 7z pv oh 4ep 9zd 9zr gnx
1yzv 1 3 5 1 t n 7 39 dz ox kd ux 5k5 8vn fl q8r
1z09 1 3 5 7 3 1f l 43 z 77 j5 2xl 1wx 7gp 34x gj
1z1d 1 3 3 9 9 t 5 5b ax r7 197 q1 23 1sz iiv nkr
1z27 1 1 5 7 9 z 33 n 35 fn 1ax 17r 4q7 7nj 1yz 14bp
1z2x 1 3 1 5 v l 39 4f d5 7r zl 8n 4f 2kv lf5 1aad
1z33 1 1 5 1 n v 1v 6p b5 1x px ll 7f 9kr ic7 6zb
1z3r 1 1 5 1 f 1d 2r f 7f pd 17x 2v5 i3 b0j 7sn 18gj
1z41 1 3 5 9 j n 2n 5 ch 49 x7 10j 1t7 9sb 8dt 134f
1z4b 1 1 1 d h h 37 v 3r k5 m3 1b3 4s7 383 413 11e1
1z4v 1 3 5 f v f 3 6v ap 7h 1a9 g5 261 4vx 5r7 bfj
1z61 1 3 7 5 f z 39 2d b h9 16b r9 e7 aw1 3lt hi3
1z8d 1 1 7 1 r 1p 3b 6x bz 43 4t br 11l 3nv 9uh pf7
1z9n 1 3 7 1 n 13 f 49 63 9z y9 4p 269 8ir 9lf n93
1z9v 1 1 5 1 1 1j 13 1 47 o1 3h 1tb 4vf wd fk3 xxz
1z9x 1 1 3 9 p 15 37 65 3l 7d 1gf 34p 5sz ahj 4fb 1a0t
1zbr 1 1 5 5 j f 9 25 e7 hf 49 1jz 6v cb1 7hv z1f
1zd3 1 1 7 7 h h 2z 53 13 hz 117 30r 3t5 ex kub 19h5
1zdh 1 3 3 d 3 3 1x 5l bz 1t iz 3d 5ex 25j cw9 1c9n
1zf1 1 3 7 3 7 15 39 6l n l1 f5 30b 1f1 4ab 637 mhr
1zfz 1 1 1 3 r f 13 5f 9t 8b 13r 1rb 1dv aml j83 12cl
1zgv 1 1 5 5 7 7 3h 5 b5 ej 1in 1wn 5m7 5tz 9a1 1arb
1zh3 1 1 1 d d 1n d 6x cx nj 157 r3 5yp 251 c5d 13j9
1zlj 1 1 7 9 v 15 37 3x 6v 9v ut 2hz 50f 3hf n9d 10t5
1zmt 1 1 3 d t 15 1x 4z 19 7j 1h1 2dz 5jz au9 7n3 prb
1zon 1 1 3 d 7 19 2x 2x 6r 3d 1v 2g1 6l 3t 37z 15x1
1zpd 1 3 3 b j 1f 2l 4b 27 g3 191 yr 5w7 c8z jx3 179b
1zpp 1 3 3 9 r r 25 19 61 qt t1 ob 3hf 8ot lhv l1
1zqb 1 1 3 b h 7 29 11 8b l9 r5 2ln 2fv a8j e5l 74n
1zrr 1 1 1 3 f n 37 b 53 e7 fh 2id 49 6j5 hhf win
1zsb 1 1 5 d h 1p 3j 63 69 r9 h3 kb 351 9r1 8y9 tip
1ztb 1 1 5 3 t 3 21 27 ax ln mv 1wp 2xv 3ep 793 12l7
1ztp 1 3 3 9 l z 1p 2r 37 i9 hh vd 1tf 9rt cr vi7
1zu3 1 3 1 7 p 1p 1h 6x f i1 ih gj 141 677 45h 5ij
1zuv 1 3 1 7 j 9 r 5r 5p ct tp 347 51x 1st t 12mr
1zwb 1 1 5 3 f 7 37 5p 1z 21 1h 1z 4o1 bst d5d fo9
1zwj 1 1 7 7 9 7 3b 2r 9x k9 1kp 2l7 445 z3 njt 1e1v
1zx9 1 1 1 7 v 1r 1r 4f 7t 87 pd 1o1 675 an1 dnz bib
1zy1 1 1 7 9 t 1j 1x 3l cl a1 1gb h 1d1 33 7yf 16gb
1zzj 1 1 5 9 l f v 1l 83 pf q9 1db 4k1 701 2iv c0j
2001 1 1 1 7 l b 1 9 4n 3z 16n z7 55f a25 f21 1457
200j 1 3 3 7 v 19 1l 2x 1r 3d hj iv 2zl clp oqt 1dxx
2011 1 1 1 9 n 15 t 5r dl 8v p5 2ff 38j 22x 42p 1d7
202v 1 1 1 9 p x 1l 5l b9 33 bb 2ox ch 6mx zd whl
2045 1 1 1 3 j 19 3f 4f 6l 4t lp lv 5td bx9 jq7 15gh
2057 1 1 7 3 t 9 2h 5r 9l j1 1b9 27f 681 761 1wb lvz
205f 1 3 1 3 v 15 1j 6p 29 rt gj 1bx np 8tf fwp 1bp
207d 1 1 3 3 9 19 3d 1x 4x s9 5v 24h 5cb 12j oqn yzd
207x 1 1 5 f l n 2n 1p dh b7 h7 2cb 3rl acv dqv r6d
208j 1 1 3 3 3 1n n 1x 25 8l 6b 27x 2vv 2qb fhv i2f
208v 1 3 7 3 h 17 2n 6n 67 9t yd 2hz 121 5l9 p01 1dap
208x 1 1 1 5 p 1r 3f 3 83 mr m1 6p 4c3 6uf e5h 24l
209x 1 3 7 f 3 l h 2p az 99 p9 2x3 2sz kv ioz y61
20bd 1 3 7 d t 1d 3f 5f 5b 4f 5v 1gf 2cn 3rb 20f p0p
20cx 1 1 7 7 f 1l 2j 73 7f ox c9 17x qh 5d3 dbv 12r9
20d9 1 3 7 f 1 z 2j 63 7 39 3b 22n xr 7cd 8dd lvf
20dj 1 1 1 1 l 1j 1v 65 dz oj st 2ad 159 6lp lob jn7
20e7 1 3 5 9 j 3 21 3f 2n 8j 117 2tx 3x1 9ap ej gk1
20ed 1 3 1 d 3 1 33 2p ab jd 1j9 2v7 62r 5a1 5ep dqp
20ep 1 1 1 9 p l j 17 95 er dn vv 14t 9wp mvn mrx
20ev 1 1 5 1 f 1r 2t 5h d9 6t 9h 1p 2xn 7pt 49b eq3
20ez 1 3 7 5 d 17 7 3z 83 er 1bz o7 5gz 4fd iql 13d5
20gp 1 3 5 1 h d f 2d a1 49 rh 11z 3mp 2rz 3fd 14hj
20hp 1 1 7 d l 17 33 t 8b c7 1hl 7v 4jx aw1 315 1737
20jr 1 3 3 9 v 1n 1r 17 2j 4r kd 11r bt 6k9 f9d 1683
20lp 1 1 5 7 v 1 2p 71 97 8j 1cl 1mr 1yf 7o9 8hx azb
20nd 1 1 5 b d 7 31 6l 8d an iz 18j 4xl 1vp 9c5 1d3
20nv 1 1 3 b f 1p 3b 5j 31 7d 13r 1c1 2mp 7td d2p qrd
20ov 1 3 7 9 d 1n 3d 21 t e9 7r cp 65t bq7 7ux pxx
20px 1 3 7 7 n h r 1t ar dj 1e3 25h ct 8n5 5eh v1h
20q1 1 1 3 f 9 d 1j 3j x e9 tb hv e1 2bh 4q1 1dhv
20rb 1 3 5 f 5 b 25 6h 4v j7 4r 1x7 5c3 ayb 61x s5v
20rf 1 1 5 b j 19 2v 5r 2r hx 1cb 165 4k3 cdf b8f xyf
20rl 1 3 7 f l r 1h 2z 2h 83 rb 2pz sh 2ax alv p8r
20rv 1 1 3 f n h r 5t 25 qn ml 2rx 4hd j9 7yt d07
20rx 1 1 7 b n 1h 3f 2r 5v pz 123 1a1 3mj 22j ljx gjv
20t9 1 3 3 3 h l 2l 5l br 9r 19j 6b 4ev a47 4mh yfb
20tv 1 1 7 3 d 1d 1n 73 5x 43 141 2rt 4yb c2x 1i3 1ce1
20vx 1 3 1 7 7 15 27 3r 7n g9 pp 2f7 3cv 1er i5p 1cmv
20wh 1 1 7 3 b 1 d 45 t ox sz 1uh 317 579 fet zq7
20yh 1 1 1 d d 1l 9 71 45 1v 16j 34h 2bp arf 2ln r91
20yn 1 3 1 1 f j b 3h 4z an zd 173 4yx 52r f63 nx9
20z3 1 1 3 f t 11 b 5j 7l if f9 2fz 1kx 6sv npb 10yp
20zl 1 1 1 f 7 9 35 6f 4b r bn 107 3gt 4ch 4fj 13lz
211f 1 3 5 d l z 7 1r av hp 1jv nd 4kt 85f 5ux qtr
2125 1 3 1 f j d 2h 3j e3 jv 109 2b1 5tr 1i9 k51 16dd
212x 1 1 5 1 1 x 2t 5v 4t l5 4x 23l 5d1 c6x 54f gil
2139 1 3 1 d f n 35 4x 17 kn 1l 2zn 61l aib dlx 4a3
213x 1 1 3 d l 7 3f 2b av kb gl 203 1i5 ba3 d85 1ar7
214d 1 3 7 d v 1j f 17 h nr 6h 137 tj a0h h3j 19o1
215r 1 3 7 7 h 1h 1v 11 6t q5 xp 1il 54b 7v1 a0j 1czz
215v 1 1 5 f v n f 4v 4x hv 1bd 2qd 1jt 99h l1t cz9
2169 1 3 1 d r 11 1 4r 73 cd 4r 2qr 6ax b3 g6n rxf
217d 1 3 7 b d f 3f 1t 4t 8t 1jb 1m5 689 9wf bxb na7
217n 1 3 1 7 5 1h 1n 63 bb dx ob 20z 113 b3n joz lv5
217z 1 3 3 d d 15 2l 3h 15 ct on u5 2m9 97t cll xl7
218v 1 3 1 b l 13 1 55 bx 7x cb wd cj 8ev obb 130b
2199 1 1 7 5 b p 1p 4r dp kd 5z 1fz 607 aw1 1l9 19ht
219d 1 1 7 7 r n 1h 19 3n 8d 7n 2z3 3rn 4v3 jhx 9sp
21bd 1 3 5 7 b f 1z 2t ah mb 121 2vx hl 85n nnn nzx
21c5 1 1 5 f j 1h 3 49 bf j1 131 31 4fv a9r 2v5 iyr
21d9 1 1 3 3 r 7 2h 13 5 np 1ct 29b 289 7if duv ubp
21e9 1 3 1 3 d 15 1l 1z 57 7x mx 1e7 5lp 21h gv9 1f3
21ej 1 3 3 5 f l n 7 9h r9 or k1 5kl 2f5 m5x 16fl
21f1 1 1 5 3 3 1p 1n 2p 5p 9z 55 2ld 5w5 bxt 4wf 1bwx
21fd 1 1 1 9 d b 3f 1z 5j 6z ev ab 18l 9cb ao9 1k3
21ht 1 1 7 d r 1 17 21 bd gp 155 i1 2jh 9gh i1d dah
21ix 1 1 7 b f 1j 2r 19 79 ct 15v 2rb 3ex 7mv fkv 1bqf
21k9 1 3 7 1 3 7 j 2d 3v j7 1at 3t 5tn cgf ay9 14hr
21kt 1 3 5 9 h 1p 7 59 v ht 12d 333 3sd 6j3 oi9 161p
21kx 1 1 5 f h f 1x 33 1j s3 1fn 21f 4nv 3yd c8z gz
21l3 1 1 3 5 3 x 21 6b 93 a9 59 1f5 4c9 wr ee3 qyv
21lh 1 3 7 d 1 h 31 45 2h op m7 2n3 207 b7h 9uj ien
21mf 1 1 3 f 5 1r 2f 7 1r 4r xr fh 2bl ckx i59 uxx
21mt 1 1 3 3 t v 27 53 b5 ml 15 uv 4dh c41 611 7vr
21nb 1 1 5 7 9 p p 1l 9j af ev 2ml 1h1 2gx 1v5 14cd
21nx 1 1 5 9 p j x 53 t rj t1 1qh 29h 9nx arb 81j
21oh 1 3 1 7 3 19 1d 11 bx 1v mt zt 5n3 ch1 jyd 18j7
21p1 1 1 7 3 j 3 x 49 e1 iz gz 1az 4yd bz1 es9 11th
21pf 1 3 7 7 l l 2d 1j 85 5j 1af 1g9 5ij 6cx ch9 140x
21qh 1 3 1 f 3 1p 2p 5b c3 e7 18f 235 1gp 20f 1e1 11hj
21s3 1 1 5 3 9 n n 55 b5 qb x ap 5s3 awh b8h am7
21sr 1 3 5 f j l 11 6h 45 ip t 10j 2ov 569 ltn xa7
21sx 1 1 1 b 9 z 2t 73 9l n1 j5 24b 1nl 1md j6n rex
21t3 1 3 7 9 5 5 1h 6v 4d k9 191 3l 1x1 457 8kr 10uz
21vx 1 1 3 9 t t d 6d 2f 7t v3 u5 3ev 1ab kvv 12vx
21w9 1 1 3 7 b t 25 2d 3d dr dx 2h5 2q3 1s3 8rr qc7
21x7 1 1 7 9 3 11 x 5t dp o5 a7 2hh 19n 2l5 hmr 3bt
21x9 1 1 1 7 f 1h r h t 9l mt 1ev 1ij 7s9 3xp p81
21xf 1 1 3 9 9 1p v 5z dt gf 105 4d 2kh aph 6yh qr5
21xz 1 1 5 1 t 1d 2l 3v 7r 4n 3z 7r 4qp 4tj ef 6ud
21zx 1 3 3 1 p 15 29 63 e1 9b 1hx 2ab bh lj 385 16n9
2213 1 1 1 b r n 2j 9 dt mj 14t 1jj 45d 29r dlv 8lr
221r 1 1 5 f h n f 6j 7j kt 1g1 2xp 465 5q5 is3 b2n
223f 1 3 7 1 5 1p 29 9 7h 17 12n 23b 5dp 8pv 1qv 6q3
223h 1 1 5 d b 1 1x 6j p 6b 1r 1zz pd 9or 4tz u2t
224h 1 3 1 7 h 7 2p 6z 45 qn 1gn wr 33z cbr fo9 1dfn
224r 1 3 7 f 3 h 2d 6d 45 pp g9 2wb 1tj a4r 9rt m9p
2269 1 3 3 9 5 v 2z 2l 9n nn yp 1o1 4pb 6ez fmr uhz
2279 1 3 7 7 l 1r 2d 6p dx hf xn 1bl 5bv 39h 5tx 16zr
227r 1 1 1 d j 17 l 4x d 9t iv e7 4al rl jk1 jcv
22a1 1 3 3 f l f 2f 2b al f7 13p 1v5 1vd 1m9 g49 9j5
22b9 1 3 1 b n l 1x 43 bv 7j 1et el 29z 8b9 p0p dn9
22bj 1 3 1 7 f 1j l 3n 5f pr hn 2pd 2y1 bhf vx 7rz
22e1 1 3 3 9 n f 19 43 6x 2f ah 173 3cn bv1 28f yp9
22fd 1 3 1 7 v 1r 1v 2z 31 sb mn 6f 69z fj 6b3 grr
22fl 1 1 5 7 7 1r 2v 3p 4n oj 19r 26j 4n3 6l9 d37 snd
22fv 1 3 5 9 r p 1n 43 t q7 o1 y9 1o5 brv 1q3 jxj
22fx 1 1 5 7 p 5 1v 2h dp 33 9z uz 657 51t 5z9 mij
22gb 1 3 7 5 j h 2h 5f 9d 37 13d 2yl 3o9 1if ci5 1bj1
22gx 1 1 5 b p 17 3 33 dn ox 16t p9 3nz kj 61f 1dr9
22h9 1 1 5 f j 1p 13 33 cj bn 1a1 1vf 3jh 4ax ihr euz
22k9 1 3 3 1 v f 7 3n 95 nj ex 1db 2yh 4dv dbn cn9
22kf 1 1 7 1 9 t d p bd e9 1b3 1of 3xn k7 4ez xln
22kx 1 1 5 7 d b t 3f 3j 5d 19r 2fp 1np ci9 fd1 b61
22l3 1 1 1 f f 11 3h 4d dj 3z 1gj 28f 3e5 88t 14n 16gj
22nd 1 3 7 1 1 f 37 2x db ep uf 22n 3gj blf by7 5hl
22nj 1 1 3 9 n 1r 35 5v 4b pv 4v 2cd 1tj 819 iy9 ga3
22o1 1 3 3 b 5 f d 11 75 cf 5n f5 1wj 7p7 djb 1cdr
22ov 1 1 3 7 h v 2b 2j 27 7d 13b 1t7 449 5vj lej q41
22sn 1 3 5 7 h 1r 11 49 9n p9 1i1 7 1lj bq3 or7 km1
22sr 1 1 3 b j 1f 1x l 8z hn cb 1at 4ub amz g55 z5d
22t5 1 3 3 7 f z 1v 6v 75 bx 1kd ej 2hf 305 kl1 153t
22uv 1 1 7 9 9 3 3b 3d cd 45 16r 1gf 2b7 bgz mh 1135
22v9 1 3 5 d f r 23 9 61 z 11v 1u7 3d1 w1 fv9 1c1x
22wp 1 1 7 1 l 1 b 1h 97 l9 bb cl 23p 8n3 hx bib
22xv 1 1 5 1 t b 5 4f az 1h 8z 11f 49l 6kt iir fuf
2301 1 3 3 f 9 j 2f 51 av hr jj gz rp 9z 1wn 1941
230b 1 3 5 9 r 9 39 1b 67 e5 16p yb 2zx 57z d7v 1cxp
231x 1 1 5 1 f f 35 1v d9 gl 1dv 2d5 3it 2s9 co3 f6b
233r 1 1 7 b 1 1r x 5v 7j lh dv 1s5 107 atb nft 151n
234f 1 1 7 b 5 n h 53 8x 8r 5n 2ln p7 777 g87 q1x
234t 1 3 3 7 7 1h 33 1x c9 7v 5f 1v3 5ml 5wr 23v 46h
236p 1 3 5 f 3 1p 5 6p bv cv 1c1 i5 5x3 8gz 5lb shv
2379 1 3 1 9 3 5 2x 39 cx np 1jp 311 3er 3fd 2ut 135n
237j 1 1 3 7 1 3 3 45 1t b9 8b 2r dd b1v 8x9 4sz
237v 1 3 7 5 t 3 j 3 71 ov of 1vn 1nr 88h 8hx x7z
2383 1 3 1 b f 1l 3j 5h 8v pd sv mj 5zr 4gv oh9 6ql
23a9 1 1 7 3 d p p 29 6d 55 13 25h g3 3u5 m2x 1ayv
23bb 1 1 7 3 p h 15 7 2v 7h 1j 21n 5uj 8fr 6vp b1v
23bt 1 3 7 7 d 7 2r 5p 85 od 1gl 2bp 1ud 4n9 21h e0v
23d3 1 1 3 7 9 13 1n 57 5b l5 9f 2lx 295 40d d37 x6z
23dx 1 3 3 d 7 n 15 5n 8n r9 8z 1aj 55t g3 2zx 1dqz
23e1 1 3 5 f l 13 z 5d 4n s1 dp n1 52j 103 a2t wb
23et 1 1 3 5 3 j 3f 3f 33 gn 5d 2mz 5j9 4bf 9lt 14bb
23fb 1 3 5 b 9 p 1t 1d 6n qh dd 2nz 3cf 8h hc5 97x
23h9 1 1 3 7 f 1 d 25 43 1d 145 pv 2ml cb3 bqn ker
23hn 1 3 1 1 l 1h h 7 6v 6r md m3 dl aav aet nvd
23ij 1 3 7 5 5 d 13 37 b1 l1 br 1z3 1al 7ah iyb o5
23ix 1 1 3 b n 9 r 6h 4l np 1bt gn fb 8zt lbb uyf
23j9 1 1 3 1 3 1b 23 5r 35 bl 10l 1pj 1uj 1f5 hud 12w1
23kb 1 3 3 1 d 1j 2v 1j 9r lt 1a9 2s3 5y1 3pn gax ter
23kj 1 1 1 5 5 1d 2l 59 8t jh 16x s9 36t 5wn far 148r
23lb 1 3 3 d h 11 7 6x 3v ep 6j 2xl 62n cr bo7 a7j
23ln 1 3 7 5 7 1r 2r 6p 3n cn zr 2qb 671 9rp hzl 15ot
23lx 1 3 1 3 t 1r 1f 6b dt j1 11j ch 623 8cf der 1bwx
23m9 1 3 1 b p 1p 21 t cz et nr np 4ad 8g9 e4j kxr
23n1 1 1 7 3 d 1d 1r 4r 4x 7v 11x 2dr 479 bnp 9nv jft
23nv 1 3 5 f 9 13 2n 29 bl 5j 19x 2u1 21z 691 9ev hk7
23ov 1 1 3 9 t f t 5z l k1 6t x9 5lf 4ex 573 5zb
23ox 1 3 5 5 l 7 29 1p 4d jn mr 1ax 38r 4af jnv xfh
23ph 1 1 7 d f 1f 1b 5h 7h pl 9t 27l 4sz ex ffz 15j3
23qt 1 1 3 5 d p 2j 65 33 gb v3 1t3 3l7 3kx ca3 s0z
23sj 1 1 7 b 1 19 7 5z df f5 kb 2ch 2ep 6p5 fxn 351
23t3 1 3 7 d d r 31 1t 2v md 8b 1lh 4n5 b8l ftl cgx
23tf 1 1 7 5 b x 2x 5x 6l g7 sp 1st nh 50d e1 1z7
23v7 1 1 5 7 3 5 b 4t ad 9h 7h 4x 2g7 79h gp ahj
23v9 1 1 5 d 7 1l 1p 57 3d b9 ih 33 5tb 2l7 aub e7
23xp 1 1 1 3 3 t f 71 6b 3f 99 11b 5n5 1ib dot nsf
23yd 1 3 5 1 5 1b 1t 53 5j nb pp 23b 3k1 5l bpl n09
241j 1 3 7 9 l 1r 5 4j 7d g5 1dv 31d 3kx 1ll ov5 1axr
242f 1 1 1 5 7 1b 3h 5n e7 nd 1ht 2nb 15j 9wb 4jp ev5
242z 1 1 5 5 9 1d h 6v av 6p 3 1ql 4vj 2h 3fl 4wz
246v 1 3 1 1 v 7 1f 1p ct av 7l 18p 4ht cd9 2yz u99
249d 1 3 3 7 t l 1t 23 8t pp 10n 2yb qt 4dx d4f 1dnx
249n 1 3 1 5 n n 31 1n v ib hn 1pd nt 7lj 1xn e51
24ap 1 1 1 1 h 1f 1h 25 ct 43 6d 26d 1ut yz v5 dg5
24b9 1 3 5 3 v 3 1l 4d 8x kb 18p 1nf oz 9pz fa3 13ez
24cr 1 1 3 b r 17 21 5t bz gb yn 25v 2rt 11j efh psf
24cz 1 3 5 d r j 1v 6t 9f of 1kj 1e1 4id 2zv h0p c63
24db 1 1 3 b b 1j 2l 1f 1l 3j 10t 32f 32t 1t7 ej3 2ar
24e3 1 1 1 d h 1 h 2v 8f ll 1it 29r 5qn 6wp l0b 7w5
24eh 1 3 3 f 1 15 1h 63 bj b3 rn 5p 5yf 8ft olj kz
24fn 1 3 7 9 d 7 2r 2l bn sb 18l 4h 2yf 723 62t 111
24fz 1 3 7 f 5 1f 11 37 77 f9 9t 1lf 5wp zn fot 1sl
24g7 1 1 3 3 n x 1r 6h a3 jz uj d3 2dj 85t epj obz
24h5 1 3 7 f n j 31 2x dt oh tb ex 3jz 6n hkx 1ag9
24if 1 3 3 5 j b 1 5r 4j c5 jt ij 13n 5sh lnb x99
24il 1 3 5 5 p 19 23 9 31 f5 fx 22l s5 2al ed7 1761
24ip 1 1 1 3 r r 13 x 7x cl h1 237 1nv 3cz ga9 65d
24jd 1 3 3 9 1 v 1z 2t dn bd 1t 153 4fj el 27j 15eh
24jp 1 1 3 1 h 1r 1j b 3h cf 7n 1qb 59n 4ft p01 anv
24lb 1 1 3 9 l 1b 5 3j 7x d3 1ap q9 4ql 4cz 7xd nrv
24ld 1 3 3 1 d 1h 2j 3 73 bx 2z 29l 2aj 7wr bkx sx1
24m7 1 1 7 d l 1r 21 3 1r dn 2t 1j1 5r5 of 4tf h6r
24mp 1 3 1 1 b 17 3d 2t 85 hr hx 23n 1ln 2st h21 e1j
24nl 1 1 3 1 v 9 1x 2p e7 if vv yd at 73 6ol tqd
24nv 1 3 3 7 3 d n 1z 5h c7 1jn 1d7 689 171 mg1 469
24oj 1 3 1 1 9 n 1 65 4f jf gh 2m1 2zh 7sp h1t qtd
24p9 1 1 7 1 t 1b 15 3t 99 9x 91 2fj 54h 2y7 6rf luv
24q7 1 3 1 7 j j 13 69 d9 h7 g7 6d 4rl 7f3 xf akv
24rz 1 1 3 d 9 15 3j 43 d 8d nx 1k3 2pp vv gnn wpf
24sv 1 1 5 b 9 1r b 3d 6z 5j df 1rj 3ln 2zz 86r 4n7
24sx 1 1 3 d n j 2h 21 9v b3 kt j3 4ej 8tv mp u2f
24t9 1 3 5 9 3 n 37 5r ad f1 21 zp 5l9 9nd 4gr 1b87
24u1 1 3 5 f r 11 37 5n 5f m1 17t zn 5mr 33t 43r 45b
24ul 1 1 7 f p j 1p b 5z lf td cj 1il akd jrl wwx
24ur 1 3 3 7 1 j n 61 4v p1 1jt 2b1 3xz 3vn 3ph t77
24vd 1 3 1 b b 11 3 3n cr ld 5l 32j 2bl 6pf ku5 otr
24vr 1 3 5 7 r r 39 n b7 rv 15p lt 4vd 7uz 3x9 nq7
24wx 1 1 7 3 b 15 21 47 j i9 3n 1gt 2zr bkj il1 17ot
24x9 1 3 7 f n 3 1p 5j 1v df 1ih 2rj 4kx 4fp cvh 94n
24xl 1 1 3 f p f 2p 9 8b ht oj 28l 3f 16b 5fz c1l
24xr 1 3 5 5 v 1j j 19 6n f3 1jp sx 1bj 8j7 fdj dhf
24xx 1 1 3 9 5 1n 2x 5t 8z h1 1ij 1pv 29v 92p ghr a8h
24zr 1 3 3 f 1 5 39 11 2l 6r 8h 1rv 3zf 73p m6x rrn
2509 1 1 1 5 5 t d 43 cp 57 1c1 16z 5z5 a5f 61l 18bt
250p 1 3 3 d 1 1f 1d 71 n at 18r 2cl 4k5 31n jdd 2kf
2517 1 3 1 b f 1b j f 6f 1l l7 1g7 1d1 bgt hnx ezx
251n 1 1 3 f 1 j 2d 1t 3v hh a1 2pl 2xr m7 6fx mkf
2521 1 3 3 d 9 b 1t 5l d3 2h 9v 3d 31n 8bb 2rz 4nt
252d 1 3 7 3 5 1h x 4n bz 3l 149 2in 5xn 9p5 5tr vpp
252v 1 1 3 f 9 15 5 6n a1 lh qj 2tr 4o3 9y1 4i9 19zz
2563 1 1 7 5 5 x 2p 9 dr nh 1i9 2q5 4er bm7 jgb 77r
256p 1 3 1 b p 11 2b 49 81 kj 9t v5 5w9 1lt lxz tdx
257d 1 3 1 1 r 9 1r 3r az ht 1cv 2vj 3df 409 25b 9k5
2581 1 3 3 f 3 9 5 49 33 ir 1id 2y1 3al 8bn 2mt qdz
2587 1 3 5 9 n n 2p 3t 73 6x 99 1sp tb amh a45 psz
258v 1 1 1 f 7 11 2r 63 df kz 7b 2pv 4rn 3pt n1t 9ur
2599 1 1 3 5 n 7 25 2p 2x hj 4v 1h3 5lz s1 ikx 1b87
259d 1 3 5 3 1 v 1z 2j 7d il 1f3 32t 69r bkp 13f 6v3
259v 1 3 1 d r 1f 2l 4b 1d rj i5 5n 2zb 44z oo1 rub
25a9 1 3 3 7 v r l 21 l ir bb xr 2ab 58v brv a4l
25ar 1 3 5 d 5 1h j 5z 6r dj j5 1xz 4xl 32r nsv t9b
25db 1 3 3 7 5 v 37 6f 73 qj 1k7 15b 52n 7m9 hfd n3z
25dd 1 3 5 b b 1l 31 5n bl t 10f ot t3 1v1 76h thn
25dx 1 3 1 7 n 1f 35 3 2x pf vt 2nb 5nn 2kb ofp gkt
25gz 1 1 7 d 9 t 3b 5p b7 sf 75 nz 2av 1gn crf i1l
25i7 1 1 7 d r l 1b 3v 9h e5 ur 1p1 2td b19 nr9 11n3
25ib 1 3 3 7 p j 2r b 8l pj 1e9 2br 183 2wz zt nb3
25l5 1 3 5 b 9 17 1l 4r 9 47 4t 1rx 5yj 1lv 8v 14sz
25nz 1 1 3 1 3 d 1r b 6f 39 yx 6l g5 apb byl 6qt
25o1 1 3 5 9 d 1r 1j 4b 83 k1 3f pt 2l3 8zn 9nl 1df
25p9 1 3 7 3 v 5 1p 29 cx hr 11v 2fp 1up 7c9 p4f qlp
25q1 1 3 1 f r p 3 39 7p d jn 2y9 5mf 7ut n8v 1867
25q7 1 1 7 b l l 1h h bb nn x3 7x 59b 18b joj 68z
25qz 1 3 5 9 9 1p 2b 1p 1t in 1r 8n 5bl btr n01 3s3
25rb 1 1 7 1 l 19 2r 6j d9 ct v3 35j 1l5 bgt oo1 isl
25rh 1 1 7 9 v 9 1t 3f 7t 7l tf 195 4u1 7fn 8x7 yrh
25tb 1 3 3 7 1 15 f n 17 k7 zb 1cd l9 a8h 375 113
25tn 1 1 3 7 h 1j 2z 6f 7b 5h ib 2sl 25h 3zn m3f ahn
25vp 1 1 5 1 r n d 2b bz e3 17n 17p 1c5 9e3 6b9 nsr
25wh 1 3 7 b 1 1h 2z 13 dt g3 cl 117 13b 7yl 245 qp3
25wn 1 3 3 5 v 15 1d 15 x ih 1dj 2f 8t 53f hfv hnj
25wz 1 3 1 f 5 1b 15 2f 6f np 18v 1rv 3kz 74x c2h b1v
25x1 1 3 7 9 5 19 1j 49 v 6v 1v 1sv 4o9 3dn la3 tnp
25y5 1 1 5 7 9 3 21 29 db p9 uh 31l 3gl 613 hmv g2h
2605 1 3 1 f j 17 2p 1l 9f 4n 3r 1dd 5xd 7hv ap3 4wb
262d 1 1 1 1 5 1h x 3f ch 4l zn 2ap 4kf 9z5 oqx 1bq3
263d 1 1 5 f r r j 4d 7f i3 10n 2yp 5yz 7ob cyp vvx
263n 1 3 7 9 j 7 2b 2n b5 85 c5 1j3 3b 5tt 8k9 979
264h 1 1 3 5 l 1 1h 5l ap nf 1e1 2r 22x 7gb m7p o8p
265z 1 1 5 5 t 1l 2v 2h 25 gl 1fd 2nd 3aj 8m7 2yp xyv
266p 1 1 7 1 l 1b 35 71 6x bz 1gr 27f 5o1 4f1 bf9 ffj
266z 1 3 3 5 1 b 25 5x 9z ih 1fj 247 1uv bbp dut 1ct5
268d 1 3 7 d n t 3j 53 7n nl rx 2fr 2zf a1x 5t3 a23
268z 1 1 1 f t 1b 29 69 25 of zj 1hl 14h 1k9 ov9 273
26c1 1 1 1 3 t 19 11 59 61 1h 7t 1dl 1hl l7 4j7 qgv
26c7 1 3 1 9 l 1p l 45 5z d xx 5 5ip avd 2en pjv
26cd 1 3 7 b 7 1l 2h 55 dh i1 1d1 kr 2av 58n jav aij
26dn 1 1 1 9 b 1h 25 5n bt 6l dj 1sd t3 6dx i25 nhp
26en 1 1 3 5 7 t 13 5f 31 al i7 pv 3g5 cif 877 1dij
26g7 1 3 1 3 5 9 2h 3n e5 7n dl 2ft 2ut 97z 52r x1z
26j9 1 3 7 d f 11 1t 2j 8h c1 1ef 4p 2el 1b nej qwf
26jn 1 3 3 9 l 3 l 35 p n5 17v 33p 2op 1j g2p zph
26jp 1 1 1 5 j 11 1p 6d 1p a3 mp yb 4t7 5lp n31 x81
26kd 1 3 1 9 7 1n 3b 59 9h q9 hl 2ub 1zx bx9 3ul uwn
26kp 1 1 1 5 p 1r 1p 21 5r 5p s3 27d 6a1 1mx kmj zi3
26lj 1 3 7 b d 1n 2z 1l 1d ff c9 1d7 3t7 9cb 6dj cj7
26n5 1 3 5 d f 1d 2h 61 2b 69 1jl 23r 3l7 h7 cpl 10o5
26o7 1 3 5 9 5 1r 37 2j 9d l1 jj fj 1ar bh7 nqp nej
26p5 1 3 1 f 3 3 3b 27 dj ef ej wp 5hd 9iv j1b ogv
26r5 1 1 7 f p 1r 2f n 1n 7p nl qh 3iv 8q5 k79 kt
26vr 1 3 7 f 5 x l 3j 3 6n nb rp 5lh 6bb f9f 389
26x5 1 1 5 f p 11 2r 1f cx 3t 117 f1 3bz 7mj dg1 npz
26z7 1 3 3 5 d 7 3 6x a5 kt en 2u3 2bh 9yh 7f9 oz
26zd 1 3 3 7 t v 1x l a5 sd 10x 20v 2ql 48j gfh 1d7f
26zp 1 1 5 9 5 z 1h 6v 5d h 6b al 41d mt 32v 3fb
26zz 1 1 7 f 5 1n r 4n dl 9b 17h 2bb 1dd 3v5 ef 18q7
270j 1 1 1 b p 1b n 4b bn nz 1gx 9v u9 4j3 7tx 155p
270v 1 1 7 7 t 1j 3j 2b x 8l 1k1 sd 4mb ul ajd 1aqz
2717 1 1 1 7 3 1 9 23 75 bb ib ep 1lz bdz b6b s3t
271j 1 3 7 3 b t 35 73 8d m7 wj 2vd 3r 2ob 5hh 12ub
272f 1 1 1 7 l p f v 1p dn 1l 59 1kh 3d7 o5b cl5
274d 1 1 5 1 5 h x 25 df d1 9v 1qd 37p cr ngr mrn
2751 1 1 3 d 1 r t 2d dn lv w5 103 3nr bez p57 9vr
276v 1 3 3 1 n 19 z 3l 3 1j qx 1ub 315 80t fc7 23n
278f 1 1 1 7 j 3 9 n dt 9n 1kn pd 4kl 659 4gt vlh
279f 1 1 7 1 t 1p 2h 3 3p hz 181 21x 1g3 1fn 31d 9sz
27aj 1 3 3 7 p b 15 45 bv cv p1 1vl 20p afb 2nn urf
27ax 1 1 1 5 r x 2v 6z 5l sf 1iz 2w1 4wt bj5 h3d 16un
27bv 1 3 1 f n p 1l 5z 33 51 ap v7 2dz 5gt ol3 sup
27c1 1 3 5 d h z r 4f 73 6p bh 1en 441 1ep lzd 19cb
27g1 1 3 1 f 3 x 2p r bd op bd 1sb 3nr bfv 2cd 183h
27gx 1 1 3 5 j 1r 2l 1f 6h jv 17n ul 24f bf9 jtf aa3
27hp 1 3 7 3 l f 39 4z 7b 6d 5j 205 333 2cd 2xl 3on
27i1 1 3 3 f 1 f 1d 2j an l 1ib lh xp 4lv f2d 6pn
27ib 1 3 1 f t 1d b 2t 79 l5 jp 2xv 34n c3f oxd bph
27ih 1 1 1 3 9 15 3j n bh ct 6l 18b 1qp 2aj okl 1bfx
27jb 1 1 1 b n d 1r l n 5t 10l tr 2sj 5m3 77j gjz
27lp 1 1 5 9 v z 15 6x d9 ft wn 17n 3lz 7z5 2pf i2f
27lx 1 3 5 b t 3 39 1t 8d pd 1bh 1d1 1e1 byx oav tf7
27mf 1 3 5 b r 3 1z 5f 29 8p e1 31h 2xh 1kf imv 1e7x
27mv 1 1 1 5 d h 1n 47 5b dl z7 2h3 3gv bop 9v9 zqh
27n9 1 3 1 7 t 9 p v x en 1hv 35l 99 l1 6v3 jjn
27nx 1 1 1 1 9 r b 5p 5v 3x wj 1g9 33x 863 n87 ulp
27o5 1 1 3 3 n 3 n 4v 9v kx 53 10z 4xv 2ll n2b 8kl
27q7 1 3 7 3 h p 2n 41 3r el tt 1f5 31r 1kb hsd f77
27r9 1 1 5 3 b 17 39 1v 8b ol uf 255 6bd b23 msn i7
27rv 1 3 7 7 3 1n 3j 43 8z jt 2r wr 4xn 1el 9s1 rgj
27sb 1 3 5 3 7 b x 2f 2r qv 143 181 4sn bo5 nq3 gll
27sj 1 3 7 b n 5 2j 4r 6d gp n5 2fp 1az bmx fwf 5wb
27sx 1 1 3 1 5 1 13 1n 4d 7 gp 1lr 2cl 2ul kgf a7x
27uj 1 3 5 9 9 r 2b 3r 55 aj 1kb 133 5pt 5oj kfb rpf
27w3 1 3 7 f t 1d 1 1x an pf 53 2xt 3hb 6r3 3mz 5fd
27wp 1 3 3 3 1 h 1z 6h 6r px wd 2dt 2r1 515 a6r a2x
27wx 1 1 5 9 9 1j 1h 3l 97 q7 gb 1zh 1qf bnh 3uj 1clj
27xj 1 3 1 d b 17 19 3j 3l nt il 8x 30r 3gd kt9 fd3
27y9 1 3 1 d f 3 2b n d c9 qh 1tx 2qb 3rz kbb 1bt5
2805 1 1 5 d n b 3h 2b 9f p1 1e9 22r 2x9 bkv 85l 1egn
280r 1 3 1 1 h r 2x 5j c3 6t y3 2c5 30n sd 29f j99
2817 1 3 1 b h 5 3f 13 bh hf vx 311 54b 6wv o7v 1e6v
281l 1 3 5 1 n 15 2l 61 l 37 10f 30d 1z3 299 nqb 5uf
281z 1 1 3 9 d b 1r 4r 3r rb 1an az 5o5 3z5 kdh vbh
2835 1 3 7 d r 1b 1h 4p 2d o7 u7 h7 5pj 7hz 4wd 19or
283v 1 3 3 f v 19 3 x b of pt 1ix 1hv t5 cgv w17
283x 1 3 5 b 9 r d n 3j kr v5 1xd 6a5 6mx 9lb 2i3
284p 1 3 7 f n 17 n 69 7v d 1f1 1m1 4yr 7t5 h7n 19cf
285f 1 1 5 b h 3 15 65 3z il 79 11z 611 bs1 p9r 1buf
285t 1 1 1 1 5 19 15 4h 93 55 12z dh 26n 7qh 9or 10rx
288d 1 3 7 1 v 1j 2f 2b c7 pt i5 35r 477 5oh lg9 a0j
288l 1 3 1 7 1 1l b 41 1j 7h jr 1gh 66v 5j7 2i7 rjf
289r 1 1 1 3 f 1 f 3n db m5 mn 1t3 18j 8bb ggt g2h
28af 1 3 5 9 3 r v 39 c9 4x 5z 32v 2gt 6h9 et7 2zv
28al 1 1 5 d 1 j d r 4d rt 17 6z 665 5s7 cqr y67
28c7 1 1 3 5 h 1l 39 1h bh p5 fb 45 5t7 bhh p2l qz5
28d7 1 3 3 7 r 1 7 d 77 l 59 cj 4rf 2s3 9at z77
28e1 1 1 7 b 5 15 1n 3b bn 2l 12v hh z9 2x9 d57 1bin
28el 1 3 5 b 1 b 1n 2b d5 7l nb 2ef 2dl 7u7 4qn ckp
28et 1 1 5 f p f h 1r 7n pr 59 2h 537 3e7 kzl 1851
28f3 1 1 7 3 v h 1r 5n 8x i7 1cn 2ax 2jf 8xb bof 12dv
28gx 1 3 5 d r p 2h 13 8b n5 z9 7j 501 2cl 5k3 fnb
28ip 1 3 1 1 t d d 11 x fn 1ep 2ih 2fl qr jwp c8l
28iz 1 3 5 b f 7 1d 39 db 65 g3 2b7 1ah bin 27p rff
28jd 1 3 1 b v b 25 4h 53 57 1in 2cd 3fd 84z 143 6nf
28kj 1 1 3 b r 15 2b 4z 85 bp 12r 1ah 4x3 7k9 b09 dz9
28kp 1 1 3 7 9 j 1j 6j dv hp v5 2rj 66f 2w5 g4n 4rn
28l9 1 3 7 d 9 1j 3h 25 az 9 1jp 1qf 18p 591 a3v kcf
28ln 1 3 5 d 9 15 1d 3p cb rn 5t 9h 66l 8il mvz gbt
28mb 1 3 1 1 1 1b 19 6r 4h c1 3l 13 3rp 6rt 4xn d2x
28mn 1 3 3 f b d 15 35 7r i9 l7 1uz 5hn cv 8av 12yl
28n7 1 1 5 5 v 5 p 51 ap cd hd 8p 3uf 92r 4oh 1d97
28sv 1 3 3 f d p 2v 5 5p 67 10v 21 it 57j 1lj j9f
28tn 1 1 7 f l 1p l b 1b lj 35 rj 1hz 14j dxd yqp
28u9 1 3 3 1 b 17 r 2h 1d jr 4t 51 z1 24f gg9 47v
28uf 1 3 3 7 h 7 1l 1p 2f r1 rd 1fd fj 5nb 8u9 zjr
28wb 1 1 1 1 9 11 2r 4d br 59 11n 32n 4wl 8cp kgl zcn
28wd 1 1 3 b n x 1l 1j 1n n3 9f k5 9z bgr dir rw5
28xv 1 1 5 5 r t 1b 43 49 m9 1c9 2sh 47b 66j nmv 641
28zj 1 1 5 1 b 17 z 2x 1x cl sf ob 57n 4n3 9lt 12rf
28zz 1 3 1 5 t v 17 2h a9 or 147 9t 693 1yz x9 1ddx
290d 1 3 3 9 l x 39 5p d5 81 1b7 1tl 5gr a15 im7 11ib
2911 1 3 3 f 3 n 27 3v d7 e7 51 10z 4qh 21p auv d2r
292n 1 3 3 1 b 1b 1f 61 8h gn 18p 6l 3i1 45d jx a8l
295j 1 1 7 3 j v 1 4t e5 mp lt xz 4b5 6vj hv ye7
2981 1 1 3 b 5 b v 3l 7h a9 1ex 285 c9 8vx 1sj kmn
2987 1 1 5 9 7 1f v l 5 4d f1 29n 3ix 1an dh7 lln
2997 1 1 7 3 l x 2d 5x 15 nn 1i3 2h1 3wp 4ov nr9 1d4t
299p 1 1 5 3 9 1h 3 4z 4d bb ex x5 3l1 an3 lq1 8r9
29a1 1 1 7 d p 1p 9 47 7b 3z 17z 27f 53t 6u5 37n vef
29a7 1 1 1 1 7 p j 5r 9b sb 1hb 305 n3 9l1 3ln u2f
29cb 1 3 5 3 5 1f 29 9 bt 99 cj 1zd 24z 9dd k41 b3l
29cv 1 1 3 7 3 1d h 43 93 97 x9 7 2uv brj 7i3 14r7
29db 1 3 3 7 r l 39 6d 73 gr 5f t5 4tf ahl b89 6dn
29dp 1 1 5 f 9 1h 1 57 27 47 8x 1gb 4pl apj 6bt 1525
29g3 1 1 1 7 l r 2v 43 9r p1 1hj 1nl 22l cl bph 5or
29gl 1 1 3 5 l r 3h 25 az r mz 2sh 4nl 15z mqd el7
29gp 1 3 5 3 3 r 23 3l c9 n3 xp 1xf 4hx 9ed 65z 18vr
29hp 1 1 1 9 3 x 2d 3r 19 b9 1c3 fb yr 63b 32f w45
29ib 1 3 5 7 j j p 7 d9 ft u9 235 4r1 7xj atp ryd
29j9 1 3 7 3 5 j 2r 3t 1v a1 1k5 28b 1id bjl hht z9n
29ll 1 3 7 1 l b 29 69 47 6j 1cx 2zn 5qb 8nh kun duh
29mt 1 1 7 1 3 1 3 3f 13 ld 14r 1gz 61l 1mb j 1665
29mx 1 1 1 3 p z x 33 bb dt 16f 333 2dn 4st 6f3 17y7
29ov 1 1 3 f l 1d 35 b 5b m9 1ez 2mt 2lv a4p 2tj ifh
29rr 1 3 1 5 l 1l 2f 3p bd 91 ft 1mb 6a7 8r hyv gwh
29s7 1 1 5 5 l 17 p 4p 7d 3f 29 22j 4qh 5nx cn3 keb
29u7 1 3 1 5 n h 3h 4t 3 n1 j9 kv 66t 2ut p6r rbh
29uf 1 1 3 1 v d 1 5f c3 dj qp 1ap y9 4mp 2eh mrv
29up 1 1 7 5 9 15 29 3t 75 9d 1f1 41 38f 4vd 7pj jph
29vn 1 1 5 d t d 1 39 dx rj fv m1 13t 4mt j 1b67
29w1 1 1 7 1 9 17 1t 1x 89 97 1dd 1f7 4zx arb 105 13cp
29wn 1 1 1 3 7 z n 5v x i1 73 1ev hn 7ot cvb b7n
29x5 1 1 1 d n 1l 35 6v 8x b5 1cx 335 1en b5l 41v 3tx
29xj 1 1 5 5 v 5 1h 2v 89 fz 17t 1pl r5 b4f d2x bex
29y7 1 1 5 7 9 j p t 3d fn 1bf p1 4rb 8bz 96h o2b
29yp 1 1 5 9 h 13 2h t 6z 77 bf mr 4np 3jt 8ux zlp
29z9 1 1 1 f n 9 1t 2n 59 2l 159 1v5 3zz 495 kjj wwd
29zl 1 1 5 5 3 3 35 4h cv 69 u9 1k7 1t1 bir loh 17hp
2a01 1 1 5 9 9 3 31 3x r d5 2z 33r 2j3 5uz a95 ri9
2a19 1 1 5 3 9 11 21 49 dj 1l 1kj 2rj 6n 1on 8ev 4r
2a1x 1 3 3 f n 13 2f 61 cj gl 1eh 283 41 8r1 ccv cxp
2a2j 1 1 7 5 j 1p 19 11 d5 oj 7p 25t d 5f1 2yz 152f
2a37 1 3 3 9 1 z 2p 6l 7r f1 1h3 id 5v7 6bb h13 ssl
2a3d 1 3 3 b b 1r 2t 1z 6b 77 16x 257 2z7 3qz eml ohx
2a3p 1 3 3 1 r t 2j 5z al gv 1b9 1bh 6v 9kj n3r 19xp
2a47 1 1 7 1 b n 1b 3x 11 oh 143 30x 2j5 5q1 171 1331
2a6p 1 1 7 b n 1p h 13 ad o7 ur 1g3 13f 32l 111 8v1
2a7h 1 1 7 b l 1f 3j 41 3l bt z3 1j9 jf 5n9 j5n bm1
2a7n 1 1 1 b 9 1n 1n 1v 95 nd p5 cz 1gx ov mxb jqp
2a9b 1 1 1 f 3 13 b 5p 89 an cd 1nf 29j 1un h5p fpf
2a9n 1 3 7 7 h 9 h 5p a9 sb 1bb kz 48z bdp cp9 b7b
2aad 1 3 7 3 5 v 2p z 17 6x lh 341 4p1 yh j3b han
2abn 1 3 7 3 h b 19 5n 6z il 14n 1gp 63t 1sb ndv bwn
2abz 1 1 5 5 7 1h 2b d 1 nd br tf 31r ayp 8kp aqz
2ad1 1 3 3 5 5 f b 1z 6l fd n1 2th 3un rv 6g1 1499
2adj 1 3 3 9 r 13 2b 3t 8r oj w3 2qd 2xz 87d a8t fn1
2adp 1 3 3 f d 1j 17 j 9l 9r v1 1cj 1i5 2gr 9g1 14gp
2aed 1 1 3 5 1 b 35 39 11 2v 1ap 2it 1a3 bej nin o0j
2aeh 1 3 7 d 1 1r 9 1r 1t kh lt 1bl 69n 7r9 n1r dm7
2aev 1 1 3 5 h 19 1z 11 7v 41 1hj 23 5ob 3m1 255 oa1
2af9 1 1 3 7 l j 35 2h 1v kv 2r bp 5l 4w9 7b5 uqx
2ah1 1 1 5 b v 1l 23 27 ax kp 13v 2cf wn rb pn x2r
2ajd 1 1 5 9 v 1b v 1p 2d i3 1c5 32d 1iz 5kn ant nlt
2akd 1 1 1 b v l n 4x b5 1j ex 2wv 2i1 bp1 955 c25
2am3 1 1 1 d v 1h 27 1l z h5 1p 2h 5c5 4nx ifb z3h
2ao3 1 3 7 7 3 17 1l 6r 2z 8x 7l 1ob 1lh 4rf mil 6e1
2ao9 1 1 1 b 3 r 1f 1l 29 m3 1ah 209 5nr cj7 nz fxz
2aoh 1 1 5 9 7 j v 2f e5 oz vh 18p 1o3 5uz 84b xbh
2apr 1 1 1 7 l 1h 2v 17 e3 8t j1 10x 5g1 5m3 1r9 ltb
2apt 1 1 7 7 3 z 29 29 79 gb 17n 24z 3l9 511 jd9 17sh
2arh 1 3 1 b h 1p t 3t 7 pt ax 1xt 1vb 47l 4ul 9nx
2asb 1 3 1 9 p 1r h 19 c7 gf 7l od 5z1 6gt owl j0b
2ash 1 3 1 5 j b h 4v 89 25 qp 2kj 409 b2j 9t5 oqr
2asr 1 1 5 b 3 h d l 63 i5 zj 1a1 5wr b5n lcd te5
2asz 1 3 7 7 t h 1v z cj 2j pj 2fv 5r7 bjv 3bx wsn
2atv 1 3 3 f 7 1p 1x 5v 9p 2p pb dz 30f 9if 8ix mob
2aud 1 1 7 3 5 7 1r 6l ar pv j9 vr 51t 6kx jgh 14yn
2axb 1 1 5 7 1 d l 4p 77 81 c5 i1 3s9 brx n59 q9n
2b0p 1 1 1 9 p d j 6d t 5x 1hx 15p 2o7 c5t c2b umf
2b0v 1 1 5 7 d t 2t 1l df pd sh 1nf 3c7 61z 9lz w91
2b1j 1 1 3 b h r 2p 27 bf 9 1dx 2vd 42z nv 6ux 4qv
2b21 1 1 1 5 h 1p 19 57 4d 8d s9 15v 4nj 3an p5d ibf
2b2d 1 1 3 b v 13 7 4p f m7 181 1l3 3m3 a7z ibj 12vz
2b3z 1 1 1 9 p 11 f 13 9f an w1 xn 4fl brl k2t urj
2b41 1 1 3 d h 1f r 3t 6f od 8l 2sx 1zj 9gj 247 bel
2b4b 1 1 5 7 5 x 2n j 11 n1 15d 2px 2zz 6dx gvf 2rh
2b51 1 1 1 f b x 2r 5x a5 f9 18j ll 2x7 9f5 bkn 131r
2b55 1 3 1 9 n p 1l 43 21 7x y5 1cz 3j7 beb 337 th1
2b5p 1 1 5 1 f 1j p 5t 3r ov 8n 3v 1vx 5br 9cx lj7
2b5x 1 1 5 7 n t x 3r 91 ed 1k5 1bt 39n 1tn 9yh eij
2b6f 1 1 1 9 3 j 1x t 4d lv 1ip 2v3 6b7 4e3 34r jph
2b6v 1 1 5 f 1 1p b 5f 8t d pn 1np 335 9wr kx1 nmp
2b6z 1 3 1 7 3 d 19 57 cd nv 1h 2hn 3dp 6dt p8b 11lb
2b79 1 1 7 7 l j 1b 2t 3b 8n g1 2jx 3jd 9cd box hoj
2b85 1 3 5 f l 13 f 5v 9p 6l 1g1 2kl 61p 9vv b1t flv
2b89 1 1 5 5 j 1b f 6n n l7 ex 151 1pz 8ed f1b 10k9
2b9d 1 1 3 1 j 11 1v 2d b mp o5 1qh 367 9kr 811 fh3
2bap 1 1 3 3 1 15 2d 3t 2j a9 1fr l3 8f c8j 67z 9vv
2bav 1 3 1 b n 1 b 63 5l fx 17p h7 2a7 505 5rv zkj
2baz 1 3 3 9 d 9 9 73 1b af bd 13v 1a9 bjr 2i7 e1d
2bbx 1 1 1 5 9 1p 3d 4t 1f bj 191 31n 12b nj hw3 uaj
2be5 1 1 1 7 3 j 2n 1n 57 cl 16l cd 22z 3pt k1r 13al
2beh 1 3 5 d p p x 5 dt 1 ev 19x 51p 8fv do9 xth
2bez 1 3 7 b 9 1n 37 3j 2d e1 f1 2i3 4il 9s1 ji3 ujd
2bfn 1 3 7 1 h p 2b 3j 69 87 1en 1kz nj 3a1 amb 4ez
2bg1 1 1 1 5 3 1r 13 3n 5b rb 3b 2jb 2kn 65d o6r ufj
2bgd 1 3 7 9 j v j 2j z it y5 123 50h 2k3 brb 15uj
2bhh 1 1 1 f 3 1d 35 5j 3r z jp ap 643 2v3 e5r 9t3
2bhz 1 1 3 f v d 15 1 53 2n 195 1aj 62x 53j 37p ky7
2bid 1 3 3 f l 1l 29 1d 5 89 3n oj ux 1xd osh u77
2bkv 1 3 5 7 t 1b 2t 4t 8b of 3z 2kt 315 58t 6r5 110b
2bmv 1 3 3 d b 13 r 57 r l7 163 1gv 4jt 7rh b9f 9t5
2bo7 1 3 5 b r z 11 5x 19 o3 187 2dn 69n 3w5 ogn 1bfz
2boz 1 1 3 5 3 v n 2h a9 ab wd 2u1 59h 99 8e9 37d
2bp5 1 1 7 d 1 x 1d 5f 67 5h 1dz 1vf 4rf dp af3 i83
2bpb 1 1 3 9 5 1n 2x 5z ch en 1a5 21f 8l 8o7 8z5 1cyr
2bsr 1 1 3 b d b f 2r bd mf 1h3 oj 10r 6z1 4xt f5
2bx1 1 1 5 7 7 7 1 4n 9t pn 12z 2ed 3ud 2zp jmz 3ln
2bxb 1 1 5 b b p 3d 49 33 lt 105 15l 4u3 bif im5 1459
2by5 1 3 3 5 t 1j 1r 4x 8h 15 33 tl vb 35 267 a0j
2byb 1 3 5 7 n 13 h 4z 7f ph e7 30z pf axp 88x 135p
2bzn 1 1 5 3 9 19 f 4d dr hd bb 24x 2ir 5ux dut 164l
2bzp 1 3 3 b l d 5 5r 2z qt 1e3 16t 2ov 2or 31 krv
2c0b 1 1 5 b p 1d 2r 3r 31 ab 10b 1ef uf 1sp kwt 14bx
2c0d 1 3 5 5 d 9 31 27 47 1b 8n 2zl 2t9 2wt u3 odr
2c0j 1 3 5 f 1 9 2f l 41 g7 4f 1vn gb 7t7 j4z ffd
2c23 1 3 1 1 n b 5 19 ad s3 11l 7p 5fv 2yt 9k7 jj5
2c33 1 1 1 9 d d 31 6z 2p df 1bv 1yz ml 77l 8rb yht
2c35 1 3 5 7 l 1d 1r d 3b ml 17b rb dv bp3 in7 1a7z
2c4n 1 1 3 5 r x r 4l 5r j9 12x 11p 5w5 9d 7ub xe1
2c8n 1 1 5 d t 7 1z 57 1 i7 1et 21h 5dl 46z lxb pm7
2c9r 1 1 1 d h l d 3x 15 7f wd 1gl 2nz 8a9 cvp pih
2cal 1 1 5 1 7 r 7 1v 2z b l7 1y9 2bz c5d d4v 141z
2car 1 3 3 3 7 1l 3f 6x 8l e7 19z 12b k5 5nh fmt 1e6n
2cb5 1 1 5 b 3 r n r 7x lf 1k1 1bz 3qn 221 nnj 10qx
2cc5 1 3 7 7 h 3 2l 3p bv sd vj 9h 56f 91d in1 17d
2cd5 1 1 3 7 f 1j b 6v 1t 37 1in ev nd bob lwd o6h
2cdb 1 3 1 7 9 19 21 47 3j 3h lb 1jn 5bh 2zn cj ncz
2cep 1 1 7 3 5 1j 3j 3f 4j l7 wd 19h 4u3 5kf i23 g69
2cev 1 1 1 d 1 l 1t 3x a9 bh 1aj r 5od 5ch dyb n1
2cfp 1 3 5 d 1 h 2p 2z 6x pv 1b 2q9 1qd 7kz ajt hwx
2ch3 1 1 1 b d j 17 v 1f k7 rt pr lf 959 4g1 1apl
2ch9 1 3 1 7 n r 37 5 5l bz sd g9 4ol 9nj 4q9 1mh
2chh 1 1 3 b 3 p 23 3l at 3n 67 1qv 45d 4ah c29 uhz
2cib 1 3 3 1 r 17 2t 1j 8v f9 1ir 1qn 9t 2l jst 19l1
2cid 1 1 5 b t 1l r 3r 9h pd 19h 1dh cp 8pp s5 15k7
2ckd 1 1 1 b 3 1f 27 6z cb i3 ax 2sz 5ph 477 39d rj
2ckn 1 3 7 d v 9 3 31 bv kf or 25h 1o9 4zf 9v xbd
2cm7 1 3 3 3 d 7 2l 5f 85 11 23 1wj px 66p 7np 1bdh
2cmh 1 1 5 7 p f 1x 5j 4h ld ar 15f 3ih 37x jrz sm9
2cnh 1 3 1 3 7 1n 1h 2l 2v bh er on 4qt 28l hg3 kxr
2coh 1 1 1 d v 13 1z 5z ap mt 18j 2cj 3tz 8g9 8wn 1dpt
2cpb 1 3 1 7 7 1r 5 3z 1 9f wd 2xt 3a9 9xr gnh gfv
2cr7 1 1 1 f 1 z 1v 6b 7p of e9 2n3 4qx 8xh 9vt qhr
2cs1 1 3 7 9 9 13 1b h 2t 4z hj 10b dd o7 cyv upv
2csv 1 3 1 1 d p 1h 4z 7x 7f bb 2x1 2ir 2qh el c51
2ct7 1 1 1 d b z 19 51 8v lb 7v 2bx 465 b7 2rn 5mj
2cu1 1 1 7 3 5 9 1v 3l 2t 39 7f 1hh xl a3r 5hv 1ckd
2cvh 1 1 7 3 5 1r 31 5j 2n bp 5d 2pr 51z qj 1an ctv
2cw1 1 1 5 d 1 1b 1z 4d 9j i5 r9 113 2vt 5jl m9p hnn
2cwd 1 1 3 f 7 1r 7 29 dd 5 w7 11t 37r 1zj 5ql d1x
2cxn 1 3 7 1 r h 1p 5d 8t nd vx qj 3zd 3ar 1ib c35
2cyd 1 1 1 7 j 1r 25 1l a7 6l g3 2ut 4g3 3tj imv yvz
2czh 1 1 5 b t 7 3b 4b bz rr l1 1vl 4hf 2v1 mth i8n
2d11 1 3 3 3 f z 3h d 7n e3 1br 16p 1t9 9yl 697 7lh
2d1z 1 3 1 d r r b 1x f s9 5r hd mh 295 6wb ndh
2d23 1 1 7 b v 1f 35 5d 1x nh 21 pj 2pv 32r i9d s6n
2d3z 1 3 7 b l v 2v t 5 29 u1 2yv 3mh 6u1 nqp uwl
2d45 1 1 1 1 5 b 5 4p d oz ld 2y7 465 4mf 2y5 lfb
2d6p 1 1 3 f 1 z 9 2b n jh 1e7 1ap 33d 3j ohz td7
2d7p 1 3 3 7 9 1p 21 33 5d gv 1jl bh 2w7 clt ct1 ihj
2d8z 1 1 7 7 l t 1h 71 57 e3 x3 2pt cv 1o7 icp fbv
2d9r 1 3 5 3 j 17 2t 2l 75 1p 185 2zv 1iv 5mb 41x hy1
2dbz 1 3 1 9 1 1r p 2t ah fv 1b9 2m1 6r 9ar p63 82j
2dcj 1 1 1 5 h b 11 5h 5p of hd qn 5p9 629 fwn fqt
2ddn 1 3 5 5 r 15 9 31 5h hb t1 1r 65l 8rf m2t 3yj
2ddv 1 1 5 b 5 t r 2d 3n 6v c1 32l 22d bw7 o5 4nx
2de9 1 3 1 d 9 1d p 27 3r jz 2l hj 1np 4kp n0p tu9
2dej 1 3 7 b f d 11 6h 6b 5p 17v 1t 13p aez kc3 1d8t
2dfj 1 1 5 b l j 7 53 bd 7n oz 2tt 4sf nl is3 18x
2dfn 1 3 1 3 l 1p n 3h cv dl z5 2an 30j 961 5t9 xfn
2dgb 1 3 1 f f 1f 2b v 4v 1b 1dr 2tf 573 3v9 k3 iml
2dh5 1 3 1 9 h 15 1l 17 d1 pb yr 1mh 2f1 2nh 7sh klb
2dhj 1 1 3 3 9 9 3h 5l 3x q7 15x yf 52n 6pv a3 hzh
2di1 1 1 5 3 j 11 17 3x bh 45 149 rv 3g9 9kb 35x 1b81
2din 1 1 5 b h 11 15 x 1l hf 91 1gn 1d9 117 j6j gb
2dlf 1 1 1 3 5 1d 3j 31 a1 np 13x 2nv 33z 45f l6v 10ld
2dmf 1 3 5 7 9 1l 1z 63 9n lz m5 21 4td 9t9 iul vm9
2dmz 1 1 5 9 r 17 17 6b c1 bh ut 1zx 3hz 6wj 69l xjr
2dnd 1 3 7 1 9 l 29 n 4d 8p 5h 271 67v cb9 m41 lod
2dob 1 3 1 b f h 37 r bp kn 1gd 1m1 3v7 5i9 5pf sfp
2dp9 1 1 5 f 5 1h 1x 73 1r t s3 2gx 14r bwx k9b 1cj3
2dpd 1 3 1 b 3 1b z 5f 45 nl 10l c7 2qb nh bsv wjr
2dpj 1 1 5 f f 11 1v 2x dr rd 1dd 2f5 67b 93n myz r1h
2dqh 1 1 3 1 p h 1v 6b 6d bn 10n 2kd zx 6mh lxl q8t
2dqz 1 1 5 1 r 1f 1z 5h af bb 77 339 2jx 483 act 1ach
2dsd 1 3 1 5 b h 2h 19 8n bt 199 lh 5lv 6pn l97 sm1
2dsp 1 3 1 7 9 p 2t 2x dl 61 2v 1if 34h 4gx o2p 97v
2dtz 1 1 5 5 j 3 1r 1j bz 1d 7l 2id 44t and 7if gvv
2dw1 1 1 1 b d 3 23 5l d9 5l 1g3 i9 4sp 6ob 1pb co5
2dwb 1 1 5 d 5 v 23 35 p 4r vv 2dt 5h3 3ed k6j wnn
2dwr 1 3 5 5 5 1d 2r 4r cd sf 1dt 2fr 4hd 9nh oh7 1am3
2dwt 1 3 7 3 n 1f 33 r 2v 4f c1 85 1cd 2rz 34z vdn
2dxv 1 3 3 d b 9 b l cl z 19t z1 2qb av5 4b1 1829
2dyb 1 3 3 d 7 9 35 2f av hz 67 11d 3gh 7lr fj5 8c7
2dz9 1 3 7 f 3 1p f 39 2p dr rd mr 51 11v a47 ro1
2dzd 1 3 1 9 3 r 3h 47 61 qp jn 21j 43f h9 9ph ar9
2dzj 1 3 1 b h 11 z 5v 4z t hf 2sn 4yl cj1 j23 b3l
2dzx 1 3 3 9 3 1l z 3 2d s9 1cb 1q9 5mp c2d kwd vth
2e0v 1 1 3 7 7 d 5 2d e1 1f bd o3 it 9lv aip 10y3
2e1b 1 3 5 d 5 1f 11 27 6l 3p 10z 2in 9p 3u3 ceb 1c7p
2e1p 1 1 7 b t 15 2t 63 av sf 1ap 2fv 353 bbd 8ip b7f
2e41 1 1 3 3 d 1j 11 3b d3 ih 10j 2db 4mh 99h agd 1cxt
2e4v 1 3 5 7 5 p 1n 1z 25 nd 2j 1f5 5ed vn 94z 14a9
2e57 1 3 7 f h p 2d 4t ad cr 1bl tb 449 7nl bql y4r
2e59 1 1 1 f 7 b 2h 6l 3n fp kp cp 3fj 4b1 8j1 xt7
2e6t 1 3 5 1 t l b 7 3h nn 1k7 2k9 1gd 1v 6sp xej
2e7j 1 3 5 b b 17 15 2p 9t ml 2d 1w5 ld 919 3mh 275
2e8p 1 1 5 5 l t 2f 4z 4d r9 3l 1nf 5a1 487 kx3 g0d
2ed7 1 1 3 9 v 1n 1p f br x cz 1eh 51j 5nx nyt g5l
2eej 1 1 7 3 1 l 3j 3r 8x jf k7 2dj kx 32b 4bv lvd
2egj 1 3 7 b r 3 13 1r at c1 17 143 4td 8b5 ft1 19dz
2egp 1 1 1 b 3 d 5 1l dz jn it 2l7 55v 6tl fgp 95n
2egv 1 1 3 b v 13 2z 65 29 3h 13z 1vh 1ml 317 nxb 8f7
2eh3 1 3 3 9 h 1h d 3d 3j f 1ep 1h1 4lb af3 oct 17c3
2ehx 1 1 1 1 j 1j 3 49 ap 7p 101 2tj 4nf 2cx 8r1 1099
2ei1 1 1 5 9 3 1j 11 67 9t 3x 1h9 2yb 1qn 5vl 8gr 87l
2ejp 1 3 7 9 t 15 1z j 3t 6r 1kv az 5dx c9b 7bb 1ag7
2ekd 1 1 1 9 h 17 1f 5b b9 k7 dh rf 1fj c6x hdt 7ud
2ekv 1 3 1 7 r v 1x 73 49 m1 11l 1j1 2b 8sb 57f i1f
2emp 1 1 5 5 v 1d 2b 4d 1r hz 11z 32z 4jv 6i5 e4t 2of
2emz 1 3 5 d j f 2r d 3z on ep 27b fx 7k7 ahd 19q7
2eoj 1 3 5 3 d 1b 2v 2f b al b1 oz 1z bzn a19 tjt
2epb 1 1 1 3 1 1h 19 3x 1 q5 79 2jf 3zt 7lf 4v9 1cgf
2eq9 1 1 5 9 t v 2z 1l 3r 6d vv 6v 7d 9ud ghh 5kj
2esp 1 1 1 3 1 1d 1j 6v dr ch 3x 11h 5pd 1zx i77 uh
2esv 1 3 5 1 9 b 21 49 2h fz 1e5 3t c3 2uf otl iqb
2etv 1 1 7 f p 1p 1f l 31 3v gz 30j 56p 3x5 555 13pj
2eub 1 1 1 9 d n 1n 5n x s5 16l 83 4rf bxj 6md 7bt
2euh 1 3 3 9 7 p 1f 59 1d 7d wb vp 1wj 61r 5gr 1ek7
2evr 1 1 3 9 j x 25 9 51 pj hb 169 625 1p3 ilv 1arj
2ew1 1 1 3 b 9 b r 1l 9v 8p 47 2m7 3r9 9od n67 mq7
2ewd 1 3 5 9 h d 2j 3f 6j nd ux 14b dx 2zb p2b 7ad
2exn 1 3 7 3 d p 2f 6r ch 85 zj 2r7 22t adv 4jr tf3
2ey3 1 1 3 f r 1p 7 1l 73 qz 3n 1zt 1or 5jr dpv qor
2ez1 1 3 3 7 n t 1j 15 cv o9 1dh 277 3nf 7kr jqr ouf
2ez7 1 1 1 9 t 13 p 3z 4r 3x 67 cz 3ep 7dz hvb q3f
2ezt 1 1 5 d j 1p j 23 p a1 g9 197 1pz 1ev j79 t99
2f0r 1 3 7 7 n j 1n 1j 8z 1j 3z 3n r bur kdz xx7
2f0t 1 1 5 5 p 9 x h bv dd 8r 333 3o5 3i9 5xr 17rx
2f1l 1 3 5 d 5 1n 19 39 37 7b 141 2jv u5 2zn jyl f7x
2f31 1 3 3 f d 13 v 6r 85 9l 9j 1h3 4q3 9pd or5 1aah
2f3b 1 3 5 d h 11 2x 5l 5p pt c3 14r 67z 5df akt 153v
2f5b 1 3 7 f v 3 1t 65 5b bh bv 1zn ah 25l ksf 1bar
2f6j 1 3 5 3 b 1p 23 2z 1h j5 1f9 nv 99 op lav 11nf
2f71 1 1 5 7 1 b 11 51 8z 57 15z p 499 985 5h1 bx
2f79 1 3 3 1 p v 3h 3v c1 g7 iz gb 45p y1 k3j efx
2f81 1 3 1 f n x n 43 7r e9 4d 33r 225 5tj 1mn 73b
2fap 1 3 1 1 5 13 1j 3j 75 i1 9n 2bd 1pj c0r mw1 7z5
2fav 1 1 1 f j 1j 2x 53 e1 rv 10f 1ql 1fp 2qx f3x zmv
2fbp 1 3 1 9 n 5 3j 5z 5f mp jz zp pj 6nn frf 23n
2fch 1 1 1 5 f v 17 3n ah 1l 16j pf 27r 1e5 f91 1apd
2fd1 1 3 3 3 f 1 2l 1j d9 65 hv 10n qn d7 atb 11o7
2fdj 1 3 3 7 j d d 5b bp kv un 1n5 1it biv kfp vud
2fer 1 1 5 d h 17 29 2b 1v hv 1dz w5 3d9 267 n1r 44n
2ffb 1 3 1 9 l v 2f 4x p b7 11p 34f qn 3yl 5mz 3cd
2ffl 1 1 7 7 t 13 r 3v 4f ep 10r 2y7 3ix 9t3 ncn 8gh
2fgt 1 3 1 d r f 1n 1 2z k3 dt 17 3z cfr mih 4d1
2fi5 1 1 5 9 f 15 n 31 2t hr 7p 1av 10f 1jf 463 5ar
2fid 1 1 5 3 d 1 2n 4x aj f5 lx 2on 36v cd 4j1 u17
2fiz 1 1 3 9 l v n 1t 5t an 7j a7 53h wh l1f 777
2fjb 1 1 1 1 r 13 3d t 4b cx qb 22b 57l 8zj mz9 ncb
2fjz 1 3 1 5 7 19 7 l 67 a3 sd kv 1qp b4n f59 1e1v
2fkb 1 3 1 9 v 1h d 2r 1d at o3 93 375 2ip bwf bk9
2flb 1 1 1 f b b r 15 99 4h 11b 1k7 2x9 agr d31 kpt
2fn5 1 3 7 1 7 1f 7 4j 6n ax 6f 32p 8l ob n9 j4n
2fnh 1 1 1 7 1 17 2x 7 9r kz 1dh 1hh 3tt 2a9 acz y71
2fnz 1 3 1 9 h 13 29 23 5l pv 16z 1fl 5lf 90n b51 9q3
2fpj 1 3 3 f f n 2n 7 5d 9 1cl mh 3x7 bat j7h rrf
2fpn 1 1 7 1 9 9 3j 45 c1 rd 11f 2lv 281 ix g15 nov
2fqh 1 3 1 b 1 r 3d 33 6z 19 119 1bh 2vp 8pt mfb 182n
2fs1 1 3 3 1 j 3 25 3j 57 n3 v9 2en 3ll 7lt 439 scz
2fs7 1 3 3 3 t t 1p 69 75 hn ih zj 2bv 1up 6d9 v23
2fw1 1 1 7 9 t 17 1b 2n 65 mv 75 159 3zz 69 lcr 1anz
2fw7 1 1 5 3 f 1d p 1x 2t ax p1 8h 3sl aef nb5 73j
2g0d 1 1 3 f 1 9 1b 6r b7 9h 3z 11x 1eh 4n5 2z1 198h
2g15 1 3 3 b 9 1d 2l 45 13 4x 1fr sj ib 751 1n7 ksf
2g1b 1 3 1 3 p 1 17 73 61 9t ql 13 3jz c5t iqr pxv
2g37 1 1 1 7 t 1f 1z 6l 1 jj j 5x 4yl 93b h0h nlx
2g47 1 3 1 7 v 1r 2x 5n d5 kb 75 2j 4fp 35v n8t uzv
2g4h 1 3 7 9 7 t 3b 51 69 kn sn 1j 331 cil 8zz bgf
2g55 1 3 3 b 5 l 17 h d5 r9 3h 1lp 4ql 3o5 5up mjb
2g67 1 1 7 1 r 1p r 19 7f df 3b lb ql 2mr 21p 15n3
2g6h 1 1 1 3 9 15 17 h dh 71 mx 2s5 4kf 75x 1ef 4pb
2g85 1 1 1 b 7 5 1h 2z 8l gx 12l 1kj nx c0d 78f wor
2g95 1 3 5 3 r 1l 7 4x 53 6b o1 53 28n 4vp 3e1 421
2gah 1 3 1 5 l t 27 2z a5 bv ml 2qz 5y9 2zd 3b5 m17
2gbn 1 3 5 7 b r 1 5h bt ld 1c9 2sr zd 3g5 98f mv
2gbp 1 1 1 d 3 v 3j 4f d3 a7 1kv qd 187 9l9 gl5 ky9
2gbz 1 3 1 3 3 v v 2f 6r bh 1dd 11t 3j3 vv dgr q81
2gc7 1 3 3 5 d 1b 19 3 4l 95 kn b1 1wv 3uv 9yx kld
2gcj 1 1 5 7 h 1n p 39 61 gp 6j 22r 4ap 625 nyv ltl
2gcx 1 3 1 b b 13 1z 25 dd 13 a3 1hd 2in 9wx aa5 w97
2gdn 1 3 7 5 j 1 1n 5h 6n lv 1a1 149 39x 10l f4p 15cf
2ged 1 1 7 1 d x 29 1h 67 8z d9 1v9 34d 1fj 4hr 7gd
2gfb 1 3 1 7 1 3 3d j 95 ft dd 2nn dv 9kn f55 3kj
2gfh 1 1 1 7 3 x 2j 6p 1x g5 19f sh 3lx baz 419 f37
2ggv 1 3 1 f 9 b 2r 1b dl kz gp xx 3a3 3dl fvb q3z
2gj9 1 3 3 5 l l 3j 47 dv qz 197 gx 1tp 2gf 5px jd
2gjx 1 3 7 d 5 z 1p 3d 1f 89 t 1ep dr 103 9tx 2id
2gl7 1 1 1 1 d f 1d 5p 6j 9 nl ul 3hx 7vx p0j 12p3
2gmp 1 1 3 d t v 1l 25 61 5f 1i7 59 r9 4rd hhx 1dpb
2gnd 1 3 1 5 f 11 p 6h 17 nf xh 49 4w3 2wn cwl p8b
2gnj 1 3 3 1 j 11 b 61 ct ox wt 267 87 box jk7 1857
2goj 1 3 5 b f 9 5 4z 9t ld 14h 293 xd bh3 mst 14bt
2gp7 1 1 3 3 5 1f 3j 65 95 f3 16p 231 239 76n 23f wx9
2gph 1 3 5 f 5 15 27 6h cd 7d 1jl pz 2f1 32h 2s1 gi5
2gpl 1 3 5 b 3 7 37 19 8n mz 1gp 2mf 3a3 44d hgd jov
2gqf 1 3 7 1 b 1l 39 2v b5 e1 1ar 1o1 3d7 8mt fmv a2x
2gr5 1 1 1 7 n t v 25 1r 4z 5f 24b g3 911 3xp 8vd
2gs5 1 3 7 3 9 x 29 4l c1 f5 1gl 2v1 2xx 53r 159 4xn
2gs9 1 3 1 f 9 5 r 4d at iz 1hb e5 cn 2zd 1rz 5e9
2gsj 1 3 3 9 5 5 3 5 8b 1n ez xb 1vv 8cl 2lb y7t
2gul 1 3 5 9 l 11 2f z dx q7 10h 315 9r 7ln hq3 rij
2gux 1 3 7 b b x 25 4v bf 8r 1dx 23v 3k3 1e9 gzv 131f
2gy9 1 3 7 d f b d 59 5t s7 1fx 189 5bb 6m3 5kh 21d
2gyl 1 1 3 d t f 3b 3j 95 7n o1 1b1 69 c53 8jj snb
2gyv 1 3 7 d 9 v 2d p 7t b5 1hf 1uf 2zn 1lr 1l3 153v
2h0b 1 3 1 5 n 1l 27 3j 5t p1 8r wd 2m9 bnb 1j1 r01
2h27 1 3 7 7 p d f 67 4d 9b th az 5bj 4uj e6f 3rr
2h2d 1 3 7 d 9 f 2r 5l 2x hv 39 2c3 ht aax 3cn 95v
2h3d 1 1 3 b 5 1f 5 25 7t 5r xd wz 697 541 5st qix
2h4x 1 1 1 5 t 1p 3 51 89 47 fp 23d 53n 6op p0p 12vz
2h69 1 3 1 5 1 1p 15 6t 2n hz 1d 1oz 4kn bzf m0z 13er
2h6l 1 3 3 f f 1r 3f 1r 25 ml br jv 2j 2xd g4l 16dr
2h6p 1 3 7 9 f z v 4h 3j d 1ab y1 42n by7 ehd j7b
2h7j 1 1 3 5 r p 1p l cf 4v 13f 22r 1jd a2r nrt tkl
2h87 1 3 1 3 f l f 5d 6h c3 1jd 337 3j9 aod crb xs5
2h8p 1 1 1 5 1 b l 71 1n 1n dt 25 1o5 6bp 4kt jv3
2h9d 1 1 3 9 p 1p t 61 2n 7h m7 bd m9 bp epl 158j
2har 1 1 7 1 1 15 1z 1n 5b o3 67 14r 55j cdb 3fn btd
2hc5 1 1 1 b d r 7 6p 4n qx z7 2a1 2wp 1v3 n75 ugr
2hdl 1 1 1 3 p 1p 2v n 1h m7 rh 2z7 5mr ai5 99j syn
2hg5 1 1 7 1 t j 3d 1l 9v if hv 2vf 1db 7zv 12l cdj
2hgj 1 3 7 3 l 1j 1f 1v a3 nf wz 1j3 5zh 46d ki7 155d
2hgp 1 3 1 3 v 1j 21 1j 23 et 5h 14n 29h 4nl itp w2z
2hil 1 3 1 b 9 f 2z 3x d5 mx p1 q1 5qh a4f fgv 55z
2hir 1 3 5 7 j r 3 45 e3 3t sh 1f5 x 2eh bnh lqz
2hj5 1 3 5 7 v r 1h 19 4x 3l yh 16d rj 371 dn5 uff
2hjn 1 1 1 f v 1l t 3t az fn 2t 2lj zh 46v wh y75
2hkn 1 3 5 7 l f 3f 51 35 8p 1cz 13p 2ax jv k5t f9
2hkt 1 3 3 1 f r r 3v e3 27 1jj 1xl dh 5er abd 5iv
2hm9 1 3 3 b r 1h 31 4z b3 i9 jd bp 47v 3ap 61p 8z3
2hmf 1 1 1 f 1 1l 2j 5j cb ft 1i1 1yb 4wd 3qr 317 fuh
2hn5 1 1 3 d 3 3 2z 6l 79 ah 3r 261 5l3 18t ijn k3p
2hnx 1 3 3 5 3 1n 1t 5h bf a3 1c1 qv 323 3hz 33 5m1
2hop 1 1 7 3 d 13 2x 6j 5n s7 sn 2ev xl 8ch h41 y1h
2hp7 1 3 3 d j l 3f v 1n 55 rz uz 1il a3j e9l qa7
2hq1 1 1 7 5 r 7 x 4f 6t 1l 1jn 2hp 1m7 3t7 o6z hu9
2hr9 1 3 3 9 9 15 1d 5n b1 pf mt 2ud 1r1 8lz jmp zs9
2hul 1 3 7 5 t x t 6b a1 qp 1gx vx 25r 69f lsb jth
2hv7 1 3 1 1 j d 21 2v b 53 np 1vd 2xt 1uf ed3 p9b
2hvl 1 1 3 3 l 1l 1b 1l 4d 17 u5 2k7 ct 8vf 595 81v
2hwp 1 1 5 5 h l 1j h bp o1 4f 19n 3hn 159 97l 6e7
2hxf 1 1 3 b 7 17 13 11 57 m5 zd y3 22j yp 2lr yc3
2hy3 1 1 5 b h z r 21 2p 1n pl 1ob 5uh 273 2l rpj
2hyt 1 1 5 1 5 h 39 59 9x g5 1i1 1nh 1an 99v 8oh 595
2i0d 1 1 5 7 f 1h 9 5b 49 75 et dp 1ud 3ld g0l 186z
2i0l 1 1 1 b d z 2d 11 dx el f3 34p 1jl 4rr qd e8x
2i2l 1 1 1 3 f 7 13 4p 9z in kb 16b 5v y9 mrv 18l7
2i37 1 1 3 7 r 7 15 f 1z kd 1hb b5 1h7 3pr 85n nb
2i3d 1 1 7 d r 1p 5 p 85 ln d9 16p 55z 5qj zl 1do1
2i47 1 1 7 7 j b 2t 19 ch oj wt 2pt 4n7 ckx i2t xsd
2i5j 1 1 7 5 1 1d 3d 2h 7n a7 ct 1bp 23x 3eb 71f r69
2i5n 1 1 7 1 1 11 15 65 7t er 9x 2x3 2qx 69z e79 178t
2i6h 1 3 5 7 t 9 3j 11 d ef tf 32d 5lh bp3 ex5 1827
2i8v 1 3 3 f 3 15 2j 7 1r kr 19t 2lj 4l5 2s3 lyp e7
2ibv 1 3 3 f r j 1v 4z e1 3n 45 1cp 2s3 vj c77 43d
2ic5 1 1 1 5 5 1r 1z 6j 47 i3 12f 6x 2hj b8f kop 3if
2icf 1 3 3 9 t 15 1v 33 4v eb v7 1bf 54t 6cp hkn 1b39
2icj 1 3 3 9 n 1 23 41 4f lt ex 1jf 1q9 6o1 np1 vx9
2icv 1 1 5 9 l 1 2f 6h b5 hv 5h 2nh 6ar 4wr 51l dc3
2idv 1 3 5 3 n j 1j 6r b9 a9 xx 1if 47j 91t k5h 70p
2idx 1 1 3 d 3 1l 1z 6j 3h 7b o9 tz 20z 11b 1iz 127j
2ieh 1 3 1 b l f r 7 bt pz 8h 201 3f9 7cd k7z 39h
2iez 1 1 3 d b 1h 1 45 2p q3 43 2lh 3vj gv 1lv 6q3
2ij7 1 1 5 3 d d 35 1f 7b n9 vt 2sl 4e9 27n 65j hmf
2ijp 1 1 3 f v 9 2j 6f b3 87 1hr 33p 5x1 2zf lm7 7m1
2ikz 1 1 1 1 d 1n 1f z bb kd 199 1vh 83 977 osh m9b
2ill 1 3 3 b p l d 39 v f7 93 25t 1qf 34j l8j 3a9
2im5 1 1 7 7 f x f h 73 a3 s5 14n 5td avh gvv rb1
2in5 1 1 5 9 b 1p 7 4h 3d bh eb bh 3fb bvx ncp igz
2inb 1 3 7 7 b f 5 51 8r 6f 17j 2ax 19x 9gb 7h ssl
2inn 1 3 1 b 3 f 2j 19 dl fv b yf 5y1 3bj 9o7 ghb
2iol 1 1 7 f t 17 29 1r df nn at 1br 4pr bst 1xt y99
2iop 1 1 5 f p x 2p 3n 53 7h 1gv 23x 5jx 3h7 ivr sg7
2iov 1 3 3 d h x 21 2b 6v 5r 27 vn g5 9df 2qb z1r
2ioz 1 1 1 f t 1d 27 47 7f ax 1jf 2x 27t 32l erv 15nn
2iql 1 1 5 1 v p 13 5n cr 51 id jx 4t7 acl x9 vdl
2isr 1 1 5 9 j x 1t 6n cv 3p ct 2s1 5zf 1d7 fyj 5q1
2iuh 1 1 1 1 p j p 4b bz x 9h qn 4dr xh 207 sxn
2iuz 1 1 3 5 p 5 2b 2f 2j rj 1ex 34v 43 b6p jul 3k9
2iw7 1 3 5 7 v 7 21 1f 9f 8p 189 1m1 5p7 c5r 2i9 64x
2iwx 1 3 7 1 r 1d z b l 19 1ax 1a9 3jj 2v5 9v1 3ph
2ix7 1 1 3 9 t 1f 21 1f 8f 4z 1v 30t 5vj 4qb k8h 177b
2ixx 1 3 7 b 9 1r t 1b 49 oj 1fn 1h5 2qz 8u3 4vx 13mv
2iy7 1 3 1 3 5 p 1x 2f at h1 rh 2qt 117 9nb b6x 1crt
2iyj 1 1 3 1 5 d 11 4j dv 4j 1k9 14r 3wj 6jj 289 1ckt
2iyv 1 1 7 9 n v 31 1d 21 5h 9d 24r 3p1 6xj 7h7 ot7
2izn 1 3 1 3 v p 3d 2j ab 9f n5 1pl 3ut 79t 88t 1abp
2j1p 1 1 7 b v 3 2x 3h 73 4v mb 1dn 4t3 3fd 3vr my1
2j1x 1 1 1 b l 1r 23 5t ax c5 dr 1ul 3o7 c47 n1p 1cd9
2j2l 1 1 7 7 p x 39 7 85 hb 1jl 1ux 1x3 bf7 2kh tj9
2j3r 1 1 7 9 v 1f 23 47 dj 2d hr 2q1 3gr 1id h1v fmv
2j4n 1 1 7 5 3 t b 1 73 ff z9 ln 16d 5xl jxz ucz
2j5l 1 1 7 7 j l 9 3f 3 q7 197 2ar pj 3it o97 1a4t
2j7v 1 3 7 5 t d 1l 65 9 ot 1at 1g7 3j3 5op k7j 4oj
2j8p 1 3 7 9 d b 9 r 8p kv 129 v5 2xj 1ah ckx nnt
2j9v 1 3 3 d n h 1n 1b dv el ix 2gr 18r 5ej 5nh 14wr
2jaz 1 3 1 7 n 1f 1n 3j 1v 7b 109 1wv hp 7a9 4vt 9x5
2jbd 1 1 7 7 9 3 1f 5d 5p dz j 1xt 5s1 74p buz g3v
2jbr 1 3 3 1 1 1l h 51 n f9 ld 1sl 2tx 5ex jr5 1dr3
2jcd 1 3 1 f 5 1j 1h d 93 cf sn 18f 2t3 bt5 12j cdf
2jdz 1 3 7 f 9 15 1h 35 2p 2r 129 34f 2v5 6uz 4bl 4il
2je5 1 1 7 9 9 7 t 6x bf 8r 51 1nt 4qf 5cz laj c01
2jen 1 1 7 b 3 1l z 1j 4l 8p g1 2cp 3ab 39j 5kp 19i5
2jg1 1 1 1 1 f 17 1h 3z 4d nf cx 309 3p9 9ht m87 zsd
2jgl 1 3 7 9 h 3 2r 1p d7 e3 n3 1pb a7 r hwl 1rz
2jh7 1 1 3 b r t 2r 6l 17 qj a1 2hr 1fr 65h 6x5 199j
2jhd 1 3 1 7 f f b 6z 3r 79 ir 2vf 5x7 661 1bx vr1
2jhn 1 3 3 9 t b 2x 11 47 5z 1h3 34j 46r 8i3 701 pk9
2jil 1 3 3 1 j 7 2v 29 ab 71 sz y7 50h 809 1t9 mev
2jj7 1 3 7 9 f b 2d 1p e3 hh mj 2zv 13v a23 omh 1nt
2jj9 1 1 5 b d 7 1r 43 39 67 xt 2k5 2iz 5ab 291 174t
2jo9 1 3 3 9 7 l 1 1r 39 89 b9 m5 9d 7ul 6fb mhx
2juj 1 1 7 b v 1r 2p 5b 77 bp 1et 1mt 38r 973 dw1 171r
2jur 1 3 7 9 l d 3h 6v 3p gz cv 6b 613 6ul dux 2t5
2jv3 1 1 7 9 r l 2p 4l ab jv dn 315 2d7 9n9 493 e21
2jvx 1 3 3 f r h 29 4h 7b 7l 3r w7 5tb 3j9 ce9 8v9
2jwr 1 3 3 7 b 1n 33 1b al bh 6r 1od 3tp 1w3 c39 h13
2jxt 1 3 7 5 3 v 1t 3n 33 3x 1gj 2av 2kj ld ikr vj5
2jyr 1 3 7 b b 1r 7 5x 99 33 yb qp 2w5 71f 3wr 7g9
2jz3 1 3 3 1 9 x 1 69 11 qf 1jf 2hb 2el 2vf bl1 1dsd
2k0n 1 3 3 d t j 2v 1t 1v br 1an 2xb 4a7 91b 5f 14cj
2k29 1 3 1 f v 7 1t 6x dl 7z 12h tv 11p ahl g39 znx
2k3x 1 1 1 d n 19 t 4v 43 2t rz 1fv 45n 9sb muh 173p
2k4j 1 3 5 d l v 2d 57 53 4z 115 dd 1z 4px 1oh ljf
2k5p 1 3 5 1 f 5 b 3x 5p 4x or 2rr 3df op 9zx 1b4r
2k5x 1 3 7 7 b 13 29 6p d l1 eh 2c5 1t5 9k1 fyj 1df9
2k6z 1 1 5 d 7 3 25 5v 5z 2p 135 sd z7 3ox l0f 27x
2k8b 1 3 5 3 b 1l 2l 13 bj 4z sp 2ir 45j 82b kx9 89j
2k8d 1 1 1 1 3 19 2l 4z cl rn 13j 2yx 3dp c6l g1h ehj
2k8x 1 3 1 3 d p x 4l 9r on ut 5f 69v 2d1 cx3 hqt
2kal 1 3 1 5 n z 2l 4b 99 gr 17n 6d 2ar 4uv g1l vk5
2kej 1 3 3 b t 1l 2t 1p dj jz s1 1hp 613 btt 9mx k55
2kfj 1 3 3 9 n 1n 21 d 3x mn 1ej 2qt 1yz 4jx hrz 1c35
2kgt 1 1 3 5 j 1d r 3v z rn fp 8z 4yv c3j kuh nu1
2kht 1 3 7 3 1 3 r 49 6j 1n rh 24r 38l 317 o3f kxl
2kid 1 3 1 f n 19 1z 5p cx cj 9n 1h1 2jb 6gb 709 ri1
2kk9 1 1 5 1 p t h 5l cv p3 1c1 2nf 1wz 8cz b1n 14ih
2kkx 1 1 1 f d n 3 4v 7l 8h 1i1 2k7 601 79f 38x 34f
2kl7 1 1 5 f p 5 1z z 8j 2h 8d 2o9 15l ae3 gwn ai3
2km5 1 3 1 7 b 7 x 6p 9p kv hl 2j5 571 ao9 i7p qgz
2kmf 1 1 1 f h r 19 d 77 nf xj 1c7 34v 4tv 1cn ysz
2kmr 1 1 5 f t 1f 21 2n 5 v px br 48x 1ox bif 23f
2kmt 1 3 1 3 n 5 t 7 7j dh mz w7 25 clt ljx egl
2kmx 1 3 7 9 n x 1b 5b 1n 8d zh 2w1 61p m7 27h jy5
2kof 1 3 7 d d 13 x 2j 7r nr 1h9 2s1 32b 4s1 d2v 4pv
2kp5 1 1 3 d f 1n 2h 6n 8p f5 bz 2y7 4fh bk5 21j x19
2kpz 1 1 1 3 h l 19 11 9j kh 1dv 21v 28h 5xf bpz 12p
2kqr 1 1 3 3 j 1j r 5l cr qh 16j in 4df 90v 45 b9p
2kqx 1 3 7 d 9 1r 1v 6d 1x mr nv 1kj 4f1 acb io5 207
2krv 1 1 7 7 1 1n 19 2x 93 ln 1n lz 5ux 6bh lq9 aaj
2krx 1 3 3 f p 1j 3h 59 93 kd 37 2qd 417 9db p8v c6h
2ks5 1 3 3 7 j 1f z 1r e3 2h 141 1tt 3sv 64x 7v5 6ff
2ksf 1 1 5 5 l 1 15 1d 61 rt 19t 25h 42b 16d 2xv vgx
2ktf 1 1 7 f v l x 53 bt ax a7 2id 2cn cx ls5 yiv
2kth 1 3 7 5 1 n b 1z 7h jn 5 29f 1if bn5 76b xw7
2ktr 1 3 5 f l 1f v f 1d dd 89 2zj kv 885 kdd 1cjv
2ktt 1 3 1 7 h r z 73 5p o1 1a3 1hd 47l 8z5 26h agd
2ktz 1 1 5 f h z 2b 6l c5 7 1jl 1pt 209 8d5 64x fxn
2ku9 1 1 1 3 3 11 17 3r cj 5n 10n 79 301 b6h 7fn 14jl
2kut 1 3 3 d f 15 2n 5r 17 rp 5r 2o3 4mj 403 c8b m13
2kwt 1 1 1 5 n 1l 1d 2t 8f pl kp 133 5gf 24t efj p7j
2kz7 1 1 7 d 9 1n 1t 4d 5t 87 2z 2g7 2mh x9 1g3 6yx
2kz9 1 1 3 3 h 9 2t 23 4x p5 s5 b1 2n1 4zv c9l 8p1
2kzx 1 3 1 5 t 1h 2x 2b an 3t wh yl 5dp 6pp 8t 7rt
2l1z 1 1 1 3 f 1j 1x 63 e3 jn q9 b1 ln 37h 7z1 62l
2l2l 1 3 1 3 9 l 3h 49 2z qx 1iz i3 xb 8t7 d5f owd
2l2t 1 1 1 7 1 t 1z 3j 5t np 163 wh 3wf 7p9 ndf mtd
2l3t 1 3 1 b 1 1 31 6z 95 hl 1k5 yd 1nn 8un k2x f5t
2l3z 1 1 5 1 5 7 25 4v 6z 3z jr yh 1n9 7pl 73n j91
2l4t 1 3 5 b j b 2t 2b 2j gj kx 1ud 1gf 8xd myn 171l
2l69 1 1 1 3 t 1b 1d 6x dr cj 1gf 1yr f3 24j d9z it7
2l6f 1 3 7 7 j f 2n 3z 31 65 1kp 2rt 3iz b83 ayx cw7
2l75 1 3 5 d r 1j v 5t 13 rh 13v 1a9 5lt awf afh t1r
2l7f 1 1 3 7 1 1d 1r 1z 6x ab c3 2rr 22d 3z map u2t
2l8v 1 1 7 7 l 9 1h 65 n eb 1ir 2wf 2pj 7vj 9z5 wf9
2l9j 1 3 1 d p l 3 2d bp j if 2hf 2qd a1p 4g5 ukn
2la1 1 3 1 7 b 5 3h 4p 85 jv uv 2ad 3pr 4nz kzr hth
2lbx 1 1 5 d b f 11 5l cp fb mt p c3 b1f jy7 1eb
2lcp 1 3 3 9 r f 1 71 61 f9 s5 1r9 37v 2xx fbl 6o1
2ldv 1 3 5 5 t 11 1z 1d 4j qd bt 1wb q9 a4l asd gpx
2le9 1 3 3 9 h n 1h 6j 2b on c7 1hv 5v5 bsb c57 dlj
2lf9 1 3 5 d 7 1f 21 1v 4n nl 1k5 2ap 533 2vd 4hv vk1
2lfr 1 1 5 b r j 29 51 an n th 2kf 1af 5hl 5qj dkn
2lfv 1 3 3 7 p x 21 n 2v mt ph 13l 3nn 5kr 9jh mrp
2lgf 1 1 1 7 3 11 29 6f 3r if 1j3 b3 5b5 bkf 3tp g4x
2lhf 1 3 7 f p 15 1t 5z 8d d3 1ad 1t 6b 76j n1n 7bz
2lhh 1 1 7 3 p 1b v 1r 1h rn x 101 2n3 9hp cjj b5v
2lhr 1 3 1 1 v p 27 3n 9t 4p 13l 1qp 213 17b m1 11bz
2lif 1 3 3 5 v 9 2l z dz 6r gj 29n lf 5np ad1 19vl
2lit 1 3 1 7 5 1f l 6l cl kn lj 1pb cl 9bh 9h7 7if
2lkj 1 3 1 f 5 1b 1n 6n 2f 2p ol 2gn 1yr a7f 5qh 3ul
2lmf 1 3 5 f l x 15 4b e5 8t ed ul 3p 1gp 6cr 18i1
2lmj 1 1 5 f 7 9 1n 4b bj n3 wl z3 47f 5jh 5kx 13q3
2ln9 1 1 7 3 v 17 1z 13 4b ep ov mz 2gz 3kh ou1 15ab
2lp9 1 3 1 b f h 2d 3x 7p c7 1db 33j 3ft 7t hbr 10pz
2lrp 1 3 5 b p 15 2l 13 1f i7 11f 2ed 1wv 6zl em3 k89
2lsb 1 3 3 b v 15 7 59 6p cb 1t 1bv 3pt acd 7ft 1dct
2lsj 1 1 5 3 j t 33 b b3 7p bt 10z 451 b7d cox moz
2ltv 1 1 3 9 p 1h 2j 4v dd 8j sh 1z 5q9 88b 34l jr9
2lu7 1 3 7 7 3 d 23 4v cz a3 1gh 1cv w3 493 a2f ul1
2lvd 1 3 7 9 5 l 1t 17 67 2p n7 1ql 2k1 7kp hrb 16px
2lvr 1 1 1 d 9 1r 2n 1p bl jt 14t 1ef m3 ai1 17j pvj
2lvv 1 3 7 1 p 19 15 r 1h bb 19d 10l 4u3 2jh 6v7 ywj
2lxj 1 3 5 b n 1b 2j 5v 15 lj 105 133 64b 3gr 5uj 1c35
2lyb 1 1 1 7 n f 1l v c5 85 1jj 1zx 47h 1xz bzh ksl
2lyd 1 3 1 9 1 r 15 4l 3l 89 1gf wj 5l 4hl iwn u0v
2lzr 1 3 1 7 1 b 1r 69 5b hb zl 2iz 4n bc9 3s9 10hl
2lzx 1 3 7 7 f 1b 2f 4x 8f av 9v 331 5tx 4s9 fub hcj
2m0j 1 3 3 f h v 33 2f 1p d9 17x 2x7 4kf 83z 20f 1ckn
2m19 1 3 3 9 t j 1r r 5p pf vf 2y5 ip 27v 9sv b33
2m1l 1 3 7 1 l j p 2p 7t hn hh 51 40n 8l9 2uf 2ox
2m27 1 3 3 9 5 1r 3 l ap jt 1e5 2rj 25z bxb a2p uor
2m2t 1 3 5 9 3 1n 1 71 3f b9 fz 30n 3k1 95p i7d qb
2m4x 1 1 7 5 l r 2t 65 bh 49 19r 2t1 mb 4e9 g0p 1b69
2m5n 1 3 7 d v z 33 71 57 dv cx 4d 4a7 81d 8z qxt
2m5p 1 1 1 7 b 15 t 1t ax 1x 125 1rn 60v a5j alj nx5
2m61 1 3 7 d v 1d 1 z ah b bv 25v 1bx 72l hgp 1ddd
2m6r 1 3 7 d 3 15 r 17 7h gn sr 2u9 8l 4mz tl lj1
2m8r 1 3 5 d 1 j 2x 3z bt oj 1ad 4b 59 6m5 8av joj
2m9z 1 3 5 1 f 11 37 9 45 27 1c5 t1 1fd 2jd arp 1cqr
2mb5 1 1 3 9 h r 1d 5l 4b p1 1b 181 3er 69h jm9 bcb
2mc5 1 1 7 d j 1j j l bv 25 zz 14v 4u7 65t ex5 9st
2me9 1 1 1 1 b 1d 2t 1h 4v 4d nb 23d 4qt 4xj 68p lej
2mf7 1 3 1 1 5 l 3d 5j 2z 65 rl 1c9 bd 1yp 75z 164t
2mh9 1 1 1 3 p p 1f 3d ab nx qv 2ih 4st 911 lix wst
2mhx 1 1 1 3 h p 2t 5b 8p mp mn 1fj 667 9rd i1l k4h
2mi1 1 1 5 1 p 1j 1f 6l 1r q7 cn h7 1u5 7jh b8v qe5
2mij 1 3 3 3 d 1d 2t 11 cp k7 s1 1ud 3qh ckv 7en dpp
2mjp 1 1 7 9 j 1n 33 5p j 6d 1cr wh 5zr aaf f6d po5
2mkd 1 3 1 f t 1 1f 4n 7 bj zz 2fx yh 9x7 49n fhv
2mkj 1 1 3 7 7 1f v 65 1l hv 14l 31r 4t9 4fx 1gz v87
2mnr 1 3 3 5 n 13 1d 4x 53 39 12b 2xn lf 9tf h77 p7f
2mnv 1 1 3 d r h 13 r 8p 3x 13h 2af 1ph 1h7 hwz bnt
2mo5 1 1 1 b 5 1j 1f 1j at ov 1l 147 15l 25r f41 8xv
2mon 1 1 5 d b 1j 2j 25 1x 3n 2l 12f 2k9 83b bn3 6l7
2mpf 1 1 3 9 n 1d 2z 3n a3 kd x1 2rb 613 7rr fnn 5t9
2mrx 1 1 3 f v v 21 f 5j h l5 2iv 13f a0p p8t ssl
2msv 1 3 1 d n 9 3 1n 31 k9 10p 33r 5fl b59 h4t 6xt
2mtv 1 1 3 f j 17 2r 1n dn db jv 1q3 5s5 op oa1 127
2mtx 1 3 3 f 9 1b z 37 6b h3 gt vr 4kj 8fv 7bt j7z
2muv 1 1 3 f n 1h 33 2f br dt 2d 2px 5nx 6ut gmf n7n
2mv9 1 1 5 3 l 5 39 4d bb kn jv 1gb 3ex 7uz 4xn xp5
2mvd 1 3 3 3 v 13 3b 25 7h or 12n 2dp 281 87j 2m7 ynj
2mvv 1 3 7 5 7 5 37 2j 5 2z 12x 135 1eb kh 45z 71b
2mw1 1 1 5 9 h 19 2z f b1 8b xv 1aj qr 7sv ofz anl
2mwv 1 1 3 7 t h 17 2n 79 gp ub 2sx 11p adx csn 9ef
2myb 1 1 5 1 j 1j 5 5f 57 bv bp 1bp 39b 29r huz pg9
2mzj 1 3 1 3 3 n 1x 2n 9n 7l xz 2d1 183 3mr p0f 15nr
2mzt 1 1 7 d f d t 47 91 qd 1kd ml 44b axh w7 17x1
2n13 1 1 1 d 9 x 1v 31 5z 8p 133 2qf 1ur 3wb fpr afr
2n1v 1 3 1 9 5 1 9 5f dt dr ur kp 19r 87h 1hp yp1
2n2l 1 1 3 9 d j 1d 53 dt ef 13t ef 3bx 1tj 7zh 1d7x
2n39 1 3 5 9 t 19 1j 4j 59 et 7n 6l 47h 6v3 4x5 aw5
2n5j 1 3 7 5 p 3 33 6p 3v an j5 2op 1z1 8m3 42j bbj
2n5v 1 3 3 9 3 5 5 3x e3 97 hx 1id 4ip 1lv j2l 8l7
2n7t 1 1 5 1 b 1d 35 19 dn q9 14r 2ot 4wx cbz b6h 9s7
2na7 1 3 7 9 b 15 25 3j 43 hn 1ct gb 5q7 39l bh7 nk3
2nbh 1 3 3 9 h t l 6x 4b c9 143 1m5 1in 1mt 4hj 2z5
2neh 1 3 5 3 b 1j 23 4d 2x e3 8l 2vt 21h 5tn mnx 1cfr
2ngl 1 1 3 3 b t 1d 6p l i5 zd jv 69n azl jhl 1ap
2ngx 1 1 7 5 b v x 5z 6r a9 6v 2lh 34x 78t p1l 1921
2nhd 1 3 5 3 v 1j 1f 5l c7 n7 1e5 p 65v 86r kr1 xov
2nhv 1 1 5 9 r 1f t v h 4j 1z gr 2dn 9lj 8ir 4zr
2niz 1 1 5 7 d 1 2j 31 5x k1 11d 2cd 2cn 40p c07 dh7
2njh 1 1 3 9 j 11 2l 55 2z nv dx 2yr 19b 3dx 1pj 14ap
2nl1 1 1 3 3 p 5 3b h x nd rp c7 4qf 5pp 6il uxj
2nm9 1 1 7 f j h 2t 17 br hz t vr 2ij 60v cah mh
2nnv 1 1 7 d l 1l 2b 2t 53 8l 4r 2g5 63z 5lr mor 8j3
2nop 1 1 1 d 3 1 1l f c3 jt cr nj 2ej 5b fa9 x7h
2np9 1 1 7 7 h 19 2j 39 4d hz 3d 35n 2sb axl fcb 6zx
2nrv 1 1 7 7 1 1b l 71 bn 4d f9 1mh 3gb 2ev 31f 4hd
2nsj 1 1 5 7 f 7 1z 5f 2f l1 25 12n 47 a0z kdf dq5
2nsx 1 1 1 f f 3 27 17 d7 7b x7 1u9 4lf 5fj c21 ev3
2nuf 1 1 5 d d t 5 t dl pt 1kb 24z 5bn axp alv sb
2nvv 1 1 7 1 5 19 11 2d 65 o7 hf 2np 3qt 39v gpf nax
2nx7 1 3 7 b 9 1d 21 6t 4h 8x g3 21d 54t 495 8wz 14yr
2nxx 1 1 7 7 p 1r 2t 4z dt 35 9 f9 44d 4pd a9l 14g5
2nz3 1 3 3 7 l 7 2h 27 3t i3 59 2c1 12z 3in p5v 1fl
2o07 1 3 1 d r 1j 1p 3r 29 5f m7 2ol 3rd 22r myx 19jt
2o0b 1 3 3 f t b 7 b 47 i1 15z 1sn 5c9 9yn 2r7 r1b
2o1b 1 1 5 b p j 1d 3p cn ad 1er 2sj 1n3 2lh 8qn 14q9
2o1v 1 3 5 1 9 j 2z 4r 5p 2l 179 22t 3bd 3en fqv etx
2o2z 1 3 3 b f 19 11 3z 1p l3 1kv 1wh 30z 7b9 nsf zs9
2o3p 1 3 7 b h 1f 39 3l 25 g3 wf 17r 1in 7sj h2x o93
2o4d 1 1 5 d v 1p 1v 11 1d 7v 6j lr 5o9 3z1 9g5 eg5
2o55 1 1 5 3 h x z 2b 9z 71 1h3 pd 501 3kr iov f71
2o6p 1 1 1 d j f 29 3n bl qx 1h3 26l 2e1 445 8mf 14bx
2o8d 1 3 7 f 5 13 j 5p 95 2b 14x 2ij 4y1 9hl nkt vkl
2o8l 1 3 1 f h x 3f 55 dx 8b h9 pt 4h1 84r 9i9 1b3n
2oaz 1 3 3 1 7 1f 3b j h 5n ad 1nl 1tr 7ot lnr 12n7
2obj 1 1 1 5 1 z 17 6r 2j m1 103 235 65v zv 7tv ds7
2obp 1 3 5 f r d 2r x 4z db ox ux 19j 9i9 iib ry3
2obz 1 1 5 9 t 15 2d 9 at g7 85 1bz 1zj amf bwz uvv
2ocb 1 1 7 b t x 2l 37 1f kr 17l 2qt o5 1jb n1x y1v
2odd 1 3 7 7 t b x 3t bf j5 1ef 1dp 525 4lx f05 125l
2ofn 1 1 5 1 h 3 25 1j 9r 91 rb 31b mr awf ekt 1c9l
2ohb 1 3 3 1 f x p 4f 3r ap n9 2sf 19t 1av 2n1 10pn
2ohj 1 3 1 7 h p 3h 4p d1 pj 1dp nz 26j qd ggz 845
2oht 1 3 1 b r j 19 73 4v df tt 2wz gz 261 4z f93
2oih 1 1 3 1 l 1p 1b 4r 4z 2d 1p xl 339 8tr 6jh l0d
2oit 1 1 1 1 3 1 17 4f 79 bf 149 191 2u9 2o9 ijh 2p1
2ojz 1 3 1 b 5 d 9 n a9 ld a3 2kh bd a5b nct 7f9
2old 1 1 5 1 d 13 3d 13 87 r9 vz 347 6b7 3v3 jp3 yp
2omb 1 3 7 5 h l 1b 6h 5v 9p hv 31 5tt 8u5 nw7 nvz
2omd 1 1 5 3 v 13 2x 3t dj nr 2z 17j 1u9 289 jw1 q0d
2omz 1 1 1 9 1 7 9 1x cx qt 9v 8b 2kf bkl b9j 1q9
2onr 1 3 5 b 5 13 1x 5n a7 gz 5j 317 3vz 6p7 6oz 11xb
2osb 1 1 7 d v z 2t 5x 7l mz 5n 251 36r 12t btb 1cjb
2osd 1 3 7 9 n 15 x 5x bf qt fn 2cb 6v bl7 frh 1b4p
2ot5 1 1 5 5 5 1 1 5n r 5j 1v 105 61j 9wn 255 4vp
2otb 1 3 1 b r 3 b 4t 9 3d 1b9 245 t clb c89 991
2oub 1 1 5 d h 1d 3h 49 79 gr 18x 327 4oz 5z5 f6r 12hp
2oup 1 3 3 7 n d 13 4p 3r a1 g3 143 5vj 1ud 4dh i3
2ov5 1 3 5 9 v j 29 2b df 2l 1gn 1rh 5zv 6e1 6g1 um5
2ow9 1 1 7 7 n 1f 3j p 2t gz uf 2bp 22l 6ah hgl 1563
2owh 1 1 1 b b 11 z 3j 8t od 187 b5 36h 7o9 9cp lsx
2owt 1 3 5 b n 9 17 3r 11 b9 1jt 28n 2d5 533 6jd 18xj
2oyt 1 1 3 b l 19 l 5p bt or 9x 20h dr 5th 1o1 t7h
2oz3 1 3 1 1 p 9 35 6r 8t dn rp 1k7 4j1 aiz 8uz 571
2ozh 1 3 1 f d 3 23 p bd bp 1eh nt 3j3 9ov xn 1bz5
2ozp 1 1 3 7 h z 37 5f 61 67 x7 kt 4c3 5lt 5op 106z
2p0h 1 1 1 d 5 1l 39 4h 3d et rf 31z 3w7 bql c77 wa9
2p0r 1 3 7 1 j 1j 2p 5b 61 23 1g9 2l3 2vt 9eb hnf m73
2p0t 1 3 1 9 f 15 9 2p dn v x3 qr ob 6df 23n 7bz
2p1x 1 3 7 9 3 h l 1z 1 ej 1kf 2od 2gd 6pv 4p9 6th
2p2z 1 3 5 3 5 1 b 2j x 11 hv 2d 3c5 3b9 6fz luf
2p3z 1 3 7 5 f 19 1b 53 av 35 dp 2s7 1yl afl oe5 rtd
2p4h 1 1 3 9 f x 37 1x 81 61 1g3 117 3ur 701 5bx cbt
2p4z 1 1 7 3 9 t 13 63 3b a9 ot zx 3hb c47 8k5 ncj
2p5b 1 1 5 d j 9 h 23 45 bj z 2p fn 1ax e4n 15w3
2p63 1 1 7 3 h f 1z t p oj 1e1 1aj 4b5 79h 2xx kkx
2p6z 1 1 3 f 5 d v 15 8n bf fx 7t 68b 5iz 949 mgx
2p7z 1 1 7 9 7 1l f 3x 9d 3f 7h 2vt 4zb 1yj ajb 1a5d
2p81 1 3 1 f f n 33 1f bx df 17j 10l 67t 18p nad rjb
2p8j 1 3 7 9 p 17 1v d 8v gb 1er cb 1kf 6lv ch9 199n
2p97 1 3 5 d b 1r 2h 2x ah 75 7 359 3xf 3yd p u49
2p9j 1 3 3 1 9 t 7 2f 6n d1 1ff 1bj 4h1 5i9 8st fkf
2p9p 1 3 3 1 d h 2t 5t 8d 2n wt 2dv 3fn yh d5t 9b
2pa1 1 1 1 9 v 7 29 4h av it 37 3x 45b 5m7 1gf 19p
2pbn 1 1 1 b r 1p 3 5f 59 bd 1cj 97 29f 7cv 121 10g1
2pcp 1 3 5 f 7 f 2x 73 dn j5 2p vf 2o3 5ij l91 1c2r
2pd1 1 3 5 9 5 n 1 5t 6h jx 1hb 1ez 3wx 80z mcz 1i1
2pe9 1 1 3 9 3 z 2z 5t 73 cf 6b 7l cb 787 ill qb3
2pel 1 1 3 b 3 x 5 4l 2b lv 177 v 3cv ckt l6l 17s3
2pev 1 1 5 5 t 9 3j 71 7t dj c9 vd 263 715 m9j 182l
2piz 1 1 1 d d 1 h 3z 3d ph 17n 2wx 1rt 2uj 2bd wnr
2pjv 1 1 5 1 p 7 15 6t 6p pt xf 2wb 5hl 779 hed 9gd
2pln 1 3 1 b 1 d 1x 21 7x r3 10z 2mr 601 2ox 24r y6h
2pnn 1 3 5 b 3 11 l 2x 49 8j rh hf 2ev 4rd 85p h2z
2po1 1 3 5 f b b 13 l 9v c5 f7 1rf 4yz 4ah 4wv 15l7
2pp5 1 1 1 9 p 1f 2p 4v 3n 5r 11z 1z5 5r3 6e9 4j9 3dr
2ppr 1 3 7 1 t h 7 1 17 n3 gf 1nl r3 p9 htv xxv
2pqz 1 3 5 d 5 1b 1t 1t c7 mf 7j 18v 1g1 8ex nk9 2kp
2psz 1 1 1 d t 1 1h 5 8j 9n tf f5 vd 963 4lt 12wx
2ptp 1 1 3 5 v t 1r 5l 73 mb it 15n 1az atx e2z 5b5
2puf 1 3 1 5 5 d d 3d e1 nr cz 25v 2jl 3m9 e8b 1avp
2pvp 1 1 5 d b j b 5l 2t bz j9 z7 5bx 5zj 1qx 4q5
2pw7 1 1 7 d 9 3 11 5t 7h r sx 1zv 3ln 8jp ku9 lkv
2pwz 1 1 5 5 1 5 3j 4z cv qd 16d 6f xd 2j7 7nt 100l
2px5 1 3 1 f 9 b 2h 3l 97 n5 13b 6d 1l7 a55 njx q25
2py7 1 1 7 f 7 17 2n 4x 8p rh df mx 1gd 3hz 6c5 uqj
2pyb 1 1 7 3 j r 19 4j h ej 17h 2w9 5qh aw5 6k3 v01
2pyv 1 3 3 f n 19 2n v 1j d1 an 6l 4un 4ah g4l 118j
2q0d 1 1 3 1 n 1p 2t 55 z fd cv wh 27v 9mz b1z 111b
2q0p 1 3 3 d n t 25 l j 3 ld 1hz 1lt 71r myv 8rr
2q19 1 1 5 f 5 b 1n 4j 9v rl af 2gd 22b 6kj d4f toj
2q1r 1 1 5 d j 5 2z 2b 3f nf bh 1nd 5t7 2yh 4qt 175h
2q1x 1 3 1 d n 9 15 41 7d gf 1gr 2fd 41z aj9 9g5 jkn
2q21 1 1 3 f 1 19 3b 27 3d 3t 1i1 1kp 1ux 129 mrh n25
2q3z 1 1 7 b r 1l 23 53 9h 6l 1h1 25d 4lx 7ot grl ysh
2q4d 1 3 5 7 l 1 15 59 3n sd 127 14n 4m9 9n7 36b 71n
2q4x 1 3 7 f l j 1n 4r 9f nd 1bx 28t 4yt 1xf d9j xe3
2q6r 1 3 1 1 f 1j v 5j 9r 53 1ej 1g1 62t 9kn 62x 1a7
2q7r 1 1 3 f 1 1p 33 1p 37 6r zl 2gr y5 8gt 59 rtd
2qav 1 1 3 f d d 3 1d 1p nb 18v 1fh 2sj 60t jmp 6s5
2qaz 1 3 1 9 r 17 7 5d b1 o5 tz 1dl 51j 1e1 mnn 19qd
2qbv 1 3 5 5 v 1l 11 1h 15 o7 mh yb s3 a0j 6r1 148n
2qc3 1 1 7 d p 1n 1x 39 cv gb e9 89 5e7 4k1 jux sqp
2qdp 1 1 5 1 r j 3d 2p 9p m1 1ir 2cx 3ot c81 hgh 198t
2qf9 1 1 5 5 p v b 3p bf 6n tr 2oh 1c5 5jb okh 1009
2qfd 1 3 3 d j p 2r 4v 7j 4v 1cr 2rx 3k7 bqf jqd cex
2qgv 1 1 7 b h j 3b 2j e1 lz 1j 2ar 5rb 7tv i8v poj
2qgz 1 3 1 1 l b 17 4t 6n nb 16l 17b f9 c1x h2t zsj
2qi3 1 1 3 d v f 21 f 5t 7f jh 28j wb 7sd 5yn y43
2qj9 1 3 1 b t l 5 13 bp af bf 2ul 30d 6kb 8eb chp
2qjj 1 3 1 7 d d 21 4n 45 it 13v h9 1xr anp a4p 16ov
2qk1 1 3 5 f 7 1n 2b 65 25 9x 7t 22p 4cd 4i5 1b9 nrv
2ql3 1 3 3 b h 1 17 2n d5 r9 15b 115 p5 2jv h91 51
2qlx 1 1 3 7 1 r 9 3 dl 1 z5 1wf ez 9up mx 4qt
2qo1 1 3 3 3 b r 29 6l bf 6p 18t pv 4xp 3c5 mvn 11t7
2qo7 1 3 3 d 1 j 1j 21 1b 5n 1a5 yl 5a7 1w9 jmb pil
2qoj 1 3 7 3 7 1b b 4l av cp 8d xp 1h5 b7n 61z bff
2qop 1 3 1 9 1 9 1l 5n f kd vf 24f 4j1 2fx gl5 ma9
2qpb 1 3 1 5 9 7 t 2d 1z fv d1 1uj 26b 6ij 1rd 12yh
2qq7 1 3 5 b d 1r 1b 1b 9p l nx 1pl 29t 5dj 53h cp7
2qsf 1 1 7 5 d 3 15 1h bd 81 y1 2ad 42r 1dl b57 13xn
2qsj 1 3 7 d j 1 t 5b 3b 11 jd 1h1 dd ax9 acx 1aqt
2quj 1 3 1 d 1 f 2x 27 e1 ix 1cd 2ub 4gf 5rr 8sb 10p
2qvj 1 1 1 b 9 z 25 21 9r 61 1kd 271 3yv 4dp bxl pk3
2qvx 1 1 3 3 j 1d 1r 31 9b kn kl 1ah 2jz 2f7 jfx an5
2qxf 1 3 1 3 t 1r 27 1 dp d 15b 33j 5dz 13t k2v 16w7
2qy9 1 3 3 b 1 p 1l 5r 8l 5l 161 1cl 2x5 741 8wb vbp
2qyj 1 3 7 d 3 n 1x 71 8n lh mf tj kp 3qj jgl 174d
2qzh 1 1 3 b t 1b 1v 53 b 77 5 1hr 1rr 695 ern 917
2qzr 1 1 3 3 n 3 1h 4l 73 dx 16z 2td 4cf a9n 6ud 4bf
2r09 1 1 3 5 7 t 11 67 81 pp qn 8l 153 2f9 eed 147v
2r1h 1 3 1 1 7 1n 2t 63 2j m1 un 159 5tn 9y1 eqh c1p
2r1t 1 1 5 f 1 h 27 2b 3n iz 18r 19f 465 7f9 mr5 3pd
2r4n 1 1 5 7 v 1r 1n 3h b5 79 145 x 57 9yp 6nz 11ct
2r67 1 3 3 d r 11 r 2r aj nn 10f 34j 48b ar3 mwf nuh
2r6p 1 1 3 1 7 1l 27 n 2p fl u3 1sn 16x 45n 9cn mxh
2r6v 1 1 7 7 9 15 1r 4l 8r 6v 2h 1l3 5pj 12v 1l5 uqz
2r6z 1 1 1 f 9 n 7 f cp il id 2it pf 2oj c85 1a49
2r79 1 3 7 f h 1h 2b 5 cp 2v 101 1v1 uf 5y7 ljz 17hh
2r7d 1 1 3 5 h 3 29 n 4l 9h lp 2rj 1cn 57v ar5 r9f
2r85 1 1 5 b v l 7 1r a9 o3 fx 19 259 3h7 gmp 142l
2r9j 1 1 5 f 1 11 2d 3p dl kd 14v 1m1 r7 5yj 5nv 19zf
2ra7 1 1 1 1 7 3 3 25 3t s1 dd 11b b1 c8p gqt sxx
2rad 1 3 7 5 h 1l j 6t 6x 81 1fb 2cx 3s9 4k1 p1n vvd
2rb9 1 1 5 1 n n 1 4x 37 9d rb bp 2f3 4vj kx1 1a0p
2rbx 1 3 1 5 p 1 1r 21 1p qv 17j 21h 5o3 95x m7d tpn
2rcb 1 1 3 9 5 15 13 2t 9f 9d tz 2z9 3w9 4bl b3d qb1
2rcj 1 3 7 7 3 1b 2n 4d 4n s3 v1 2tx 661 91z 6k9 1dxl
2rcp 1 3 1 9 3 x b x 1t 95 b5 21v 277 30f mzj w3x
2rdh 1 1 1 f f h 9 1x 9z 15 14z 1hb 4hx 1ot gfj pnr
2rdx 1 3 1 3 9 n 21 6v b3 lj bn 2c9 o1 9pv cm1 bmv
2rf3 1 3 1 5 1 h x n bn g9 ip pt 5d7 7wn 9rb mgj
2rgj 1 3 3 d 9 x b d 3j ep xv 1up 4zf bdl 3yb 14wv
2rhv 1 3 5 b n b 5 j 7t 3d 1af 1ob 3i9 88z j6z m9d
2rhx 1 3 1 3 d p 2d 3n 3j r5 18f 2k7 2eb 2gh 3rj 2nz
2ril 1 1 5 1 3 d 25 f 3p 55 10n k7 1ol 9e7 lm9 lmf
2rjj 1 3 7 5 t 1f 35 5n 97 nj 1 2np 2tx 5y7 aj3 1997
2rjv 1 3 1 3 v r z 5j dn nb zf 2m1 3nr mt k9f 8r5
2rk1 1 1 7 9 l 1b 9 1v 3b rd 3j 1j7 47f 4xv k7b 6fx
2rl1 1 3 5 1 j 3 2j 61 8d gj 1dp kf 3up 6d dwx 1a09
2rlp 1 3 3 3 b p 2v 5v 39 9 lh 169 1qx 6dx hvv hb5
2rqp 1 1 7 9 3 r 1r 73 4v jf 85 1ux 2fn 7x 6on 15a7
2rr9 1 1 5 7 r n 1r 5x 8z jd 16t 2p5 2ax 9k5 8lv k89
2rsp 1 3 1 3 v 7 1b 5r 55 o9 tj tb 5p 9md i4x 17ed
2rt9 1 3 7 d v h 1b 2n 2j df 1jh 2ix cd 209 bqr 8hh
2ru9 1 3 3 5 t 19 t 2b cp mv 12r 137 1g7 79d 8yh oox
2rwb 1 3 5 b l b 17 21 4f 3t t 1id mn 3x1 cfz wk7
2rwx 1 3 5 d 9 1n 1b 5z 85 mf 8l 1i7 1rh 75z sb 1271
2rz5 1 1 7 d v 7 2n 59 6h a3 sv 1aj 1bn 6zd 6l5 nyj
2s01 1 3 7 9 n z 3h 6z 2z b5 ux 2rl 4vv 1tn lip ma5
2s0b 1 1 7 d 9 1 d 1x 75 a9 f7 18b 1en 7dd jsl o25
2s1p 1 1 7 b 9 17 3 2l 1x sb 1hr 2jl 1b 5h9 st 1cz5
2s23 1 1 7 5 l 9 2p 2x b9 ot 1ah 2x3 2ad 5nl 3id jmh
2s4n 1 1 5 d 5 h v 3f bj 4t 111 1qd 179 ccr lup 347
2s5d 1 1 5 9 f 3 r 27 e7 13 q9 1d 2hr 73j ggf 8mn
2s7r 1 3 3 9 3 f 37 3x ar 9h qh b3 4pp 9ad g9j kmx
2s7v 1 3 3 1 5 5 v 5f d9 kz j3 2xv md iv fyn zq3
2s8d 1 1 7 f 1 v 1v 4f 5p 3x 1ab 2dh cj a5l cib 5bb
2s8v 1 3 3 1 7 17 2f 5 1d 5p 6f 31x 29v a6n c5b 3m1
2s8z 1 3 3 f p 11 2n b c7 fd 1n yh 5pr ae3 hab yah
2s91 1 1 1 3 l 3 3j 6n dn 3v 137 2mx 39z 4tj anl oe1
2saz 1 1 5 1 9 d 5 4b 31 gh 3b 35n 1h3 6el 39r 12n5
2sb1 1 3 5 d r 3 2r 69 71 4p m9 2vx 1gx 9bd ok7 dvx
2sc1 1 3 7 f 9 n 2l 4r cl rb 1a1 vh 4x9 419 oxb dgf
2scv 1 1 7 b 7 5 3h 3x 1r l7 zx rz 3j7 153 98p 19q5
2scx 1 3 1 7 1 f 1d 15 a7 hr 1hp b5 1sv 1vt aj9 16v7
2sd7 1 3 1 7 f n 5 5x 19 k1 f3 1n9 3hp 7hz ln9 15q3
2set 1 3 7 3 b 7 n z 4p n1 1id 1vb 2rj 3tj mcd myh
2sgv 1 1 3 3 1 5 j 6j 4v qx 6d 1sv 5kf 7v7 5rz 1dj3
2sh5 1 1 7 3 r 1 21 1d cd nz 1x 2qr rl 7dd on9 n2l
2si1 1 3 5 b 9 p 1n 4x n rp sx vj 2zr lb 1qv 13k3
2sj1 1 1 7 3 1 1r 1d 1f 6l ft zx vr 2et cl7 d4h j5h
2sjx 1 3 3 f b h 3d p 9p n5 fh 1iv 465 bpx o3v 15b9
2skj 1 3 7 9 b f 13 f 23 2f 1j 1lh 2jf e3 d25 18k7
2sl9 1 1 3 f 1 l 1p 3v 9x pv hz qb 1rn c05 577 4jd
2slf 1 3 1 9 1 1b 21 1n 37 dt kd 1dd p5 chh 3cv 5o1
2smt 1 3 3 7 5 l 1v 35 1z kn l1 1ff 63f 7yj bwt 1bor
2sn9 1 3 7 1 9 n 25 3n az lb y5 211 4f7 96r oux e95
2snv 1 3 5 f 1 n 3f 5r 83 fp xn dx 1mn 8s5 3zn 16bd
2soj 1 1 1 f l d 3 4v b9 31 11l 1xb 5vn bjv lqr qsx
2sov 1 3 5 3 h p 1h 1z 6d k9 1i9 2en 5z7 173 i2h rfv
2srp 1 1 7 7 b v 29 17 45 ex yt 24n bz 3pp 6gn zqx
2ss1 1 1 1 5 b r 1p 5j 6n op k3 1td 4db 5p5 lqd bbn
2ssp 1 3 1 7 3 3 2b 6v 6v 1l g3 wb 20n 34j 261 zt9
2sub 1 1 3 b d 1b b 6j d7 z nf 1sp 2pr 6v7 b7p j7d
2sx5 1 3 1 1 7 v f 2t 93 dv d3 rt 9f 95j j4j 10ev
2sxx 1 1 7 1 3 1j 2l 17 b 1t 81 yp 43x ap7 n0x qhp
2sz7 1 3 3 1 p 1p 2f 35 37 7d rz vd 5w1 4pp 4f9 hh5
2sz9 1 3 1 b v 1n 3j 2b x bn st 2wx 4xb 23b 1mp dap
2szd 1 1 5 d b h 21 15 75 67 9z 2y5 3k9 1hz 8qr uzd
2t0x 1 1 1 1 9 p 17 4z h sd 10r l5 4it 8wr k2p 3zh
2t2d 1 3 5 3 t l 1h 33 5x jx ul 2hb 2bx clz i1n psv
2t4b 1 3 5 d t b l 2h 2z 33 v5 25d 2p1 7m9 d vj3
2t4d 1 1 5 d f f 33 63 1n 17 99 2rh 10f 25r iib gp1
2t55 1 3 1 b l 1l 37 6v dv el 199 2u7 1ml 53j l63 1ch 1ixt
2t5b 1 3 3 3 v h 35 4l 59 a1 2v 1db 2bd 2zd nlr 27t d7t
2t5t 1 1 5 5 f 1b 1b 2d 6v d3 jt 2r7 1uv 7kj 6bf osl 6l9
2t65 1 3 3 1 f 1 1n 47 d1 9r in 299 5k7 3wl m4z 3d7 1367
2t6b 1 1 5 7 b z 1v 19 5d 3 hf 2kl 50h 9hv m87 ast 2btx
2t6n 1 3 1 1 h 1r 3h 55 dh l3 jx 1jd 56b 32x 1ol 6b1 dxl
2t6p 1 1 3 d 7 f 35 5r 2v 5b 1gn 203 2zl 99x euz 9op 2jwv
2t79 1 3 7 1 h b 2t 5t 8r 9 p1 1rz 5vr 5r7 kd3 ytz 4ft
2t7t 1 1 5 f 1 5 1z 4b 4n 2h 41 2or 1u9 bqd 73d fx9 1949
2t8b 1 1 5 7 p 1j 1l 1f 99 8b 1bt 1ab 50x 7v3 mot gwz 1n3l
2t8t 1 1 5 1 7 11 2z 2j 6p 3t hf 24d 4at 8ob k7p 3i9 29hb
2t95 1 3 1 5 p 11 21 1p 1l 6x 1i9 12h 4zz 2ut 891 h5 1c93
2t9f 1 1 1 f 5 1r 15 47 az ix 6b 2c3 69n bn7 bxv riv gax
2t9r 1 3 5 b t l f 6h 2v cv 1et 1qp 1bp 1qh 7en 3xl 16zd
2ta3 1 3 5 1 t 3 z 47 5d 2x ur mz 5j5 1f7 bqx me9 xb1
2tad 1 1 7 f h 1f 2l 5j 5p 15 35 u1 17n 8un 8j5 cgl 1fmh
2tbp 1 1 3 b 5 p 2z 5f 1f ir 1ar 2vv 19x gz hxt 150l 2qll
2tcb 1 1 7 5 7 3 p 41 cl kf c9 25 6az 75t hjx sj1 29z1
2tcd 1 1 3 d d 5 2n x 67 a9 cl 1kf 2q3 5cj 6xd 15r1 2h3z
2tcp 1 1 7 7 1 1p x 53 6t hb ep 1ev 1fv 271 6ev 7tr 1ge1
2td1 1 3 7 b r n 2l 9 1p cj 1v 1b3 39f 1v3 eup yjh izn
2tdp 1 3 3 b t 1l 1t 39 9p 45 a3 uf 3ul 2db din dy7 5m5
2tef 1 3 5 9 1 7 1n 2f 8j 33 zv lx 5oh 4zx 8nx sdt pp3
2tep 1 3 5 1 j 1b 1h 29 3j nl 153 14j 1gh bn3 h2b fvv 2ld9
2tev 1 1 7 f v v 1z 1j 71 pr 7p 1lz 10h 2vd hjd qs5 7kt
2tf1 1 3 5 d d 1r 21 15 4l 8r 1gz 1jp j7 k5 hi5 6ox 1mnf
2tfj 1 1 5 9 n 1p 1b 4n 7r iz iz z1 345 brn 79p yzz tbl
2tfn 1 1 7 3 h x 1x 3v 6j jp 14z 1wz 5tz 6md ihp o1d 3xl
2thd 1 1 7 f n 1p 17 5 c1 er l5 24d 281 415 aer cpr 12qj
2thj 1 1 3 9 t 7 9 n 9f 8r 1bv ln 2av 52j cd5 1cnj 2dq7
2thn 1 1 7 d n 1j 1z 3d 89 5d 15 2fx 3er 4il lpb 17br ct1
2ti1 1 1 5 7 7 n 2l b 79 89 1d5 yf 1zn er 3ev 637 grl
2tip 1 3 5 1 d z 2b 2d 3h on 4h 2jz 5lp 7dh mcv m3n gkn
2tjh 1 3 5 3 r 5 1b 4v 7z o3 3x 2dj 5un 3ut e3j ild 22bj
2tk3 1 3 5 1 l 1f 1b 1v 5v 7t 1fp wh 4xv 39h 32z 7nl w17
2tk9 1 3 3 b n n 29 1j c9 5v 4p 2gt 5kd 5k5 f 92z 2rlv
2tkh 1 3 7 3 n 13 n 4j 71 rx 1db 2m9 5wr 681 n5x 1b49 r4z
2tkn 1 3 1 1 t t 13 3z 5b jr tx d 36x bwh 8lf z9 1jhn
2tl1 1 3 3 5 b 15 2t 3j 8d 9b 19 1ld 4i3 60p 21b 4fb 1cyd
2tm3 1 3 5 9 3 13 1f 1h dl if qf 317 2df kx h43 fvh 8bb
2tmh 1 3 3 f d v 1 6l 27 gb az gf gv a41 gfp kp9 2ek5
2tmn 1 1 7 7 5 1j v 39 6v 6d 6v 8j 2y5 503 o5x hq7 v9z
2tmr 1 3 7 f f 1n 2t h c5 ad 1bz d3 25b 61d iy3 19cd 3xl
2tn5 1 1 3 9 v r 1z 43 1z o7 m1 1tn 2h9 abr mzt 151f 1i11
2to5 1 3 1 1 j 1b 3d 1p 8f fp 123 2uv 1p5 59v k3d 178n 1pwj
2ton 1 1 5 5 3 19 2j 1p 75 qb 149 33z 3st 6nn 96t 7cp 2n9
2tpb 1 1 1 7 9 1r 1x 6h 3x a1 143 1nx 27x hv 257 699 2pxb
2tpf 1 1 5 1 5 3 1v 4d l 1 a1 z 14z 9xp h3t 54t 1tl9
2tpl 1 1 7 9 p 1 7 4v 1b qr b9 31v 30h 6i5 6jn 1bv9 8qj
2tq5 1 1 5 b t n 25 5v 8v kp 1hr 1vh 1av 1od 17n f0h 2ivl
2tqh 1 1 7 5 f 1l 3d 59 8f 27 en 1e1 1z 7lt ayd 19j3 1m4t
2tqp 1 3 3 5 p 3 j 3x 4b 4d 7z ld 4gt 6ij ojz sb 1p1j
2tqv 1 1 5 b r r 39 3x 9v sf o5 rn 4vb 52l 91l 17h rel
2tqz 1 1 1 9 1 x 2z 1f 15 op x3 tb dz bej 54h 18ud 1l7x
2trb 1 1 7 5 d 13 13 x 85 23 qr 2lv 1fb 9jn 6y5 tej 1htl
2trn 1 1 5 5 7 11 j 6p bv hn 1bj 2yj lh 84d d9z 1aj 2q6v
2trp 1 1 3 7 h j b 35 5b qb vh 2g5 5x 7t9 125 17tp 2dnn
2tsj 1 3 1 1 t 19 1t 6l 67 jb jd 2gt 5bb 68f h1v 9bj 16bj
2ttj 1 3 3 7 5 1b j 5z 9h nz 1g7 fv 5hl 1wh i27 14jv y8n
2tv5 1 3 5 b p v 31 21 bx fd 1gx 1cp 571 3f5 amx oq1 kx7
2tvb 1 1 1 3 r 5 2p 1b 9j r5 yh k1 2l7 2qv lvh 17id 1cov
2tvn 1 3 3 9 l 1h 1l 5v 21 4b 1fj jv 2gb 4ln 7rh r45 1cpn
2tw1 1 3 1 f l p 1f 21 v p 12h hp 52x 1d 1mh 59p 77t
2twb 1 1 7 5 b 1j v 1x 41 hp vf 1of 2qj a1z 1n7 9jd 1lo1
2twr 1 3 3 5 v 7 3b 3b 8l pp ov 2xx vf 3od ds9 11kz 2fmx
2txj 1 3 3 9 d x 3j 4x 8z k7 1g9 lj 5nl 961 lud rf 2hkt
2txx 1 1 3 5 v 1j 13 15 e7 4d 19z 2b3 2sx 6kp kvd ehf 15of
2ty1 1 3 5 d b 19 35 55 af id 10z 33h 49d st i11 nbz 1ndp
2ty7 1 3 3 7 j 7 n h c3 pd 1j5 9t 4o1 5tp 2ln 1ayr vpn
2tyn 1 3 3 f h 9 1h 3j 45 nl wt 1q5 11d ez f7n k9x 2osl
2tz1 1 1 1 3 1 9 1v 27 27 m3 1dt 2fz 4kd 43v h0b gzb 30t
2tz7 1 3 5 9 f j 1n 11 3x 41 bh uf 5y5 il kvp uzv 26bf
2tzr 1 3 1 1 9 1d 31 7 3b nx ob t5 36l 4pt c43 4pl 11nj
2tzx 1 1 3 9 b t 17 4v ab 9x wt 319 17 3in 7z1 i7n 1s47
2u01 1 3 3 9 9 7 1l 1p bd 3z gf l5 363 69h t7 3g7 1yt7
2u07 1 1 3 b 3 1h 3b l 5x 63 1f 2oz 5if q1 j1x 2h7 24qv
2u0l 1 1 3 3 1 1b 1h 49 5v ej 19h 2l3 2w9 9mx ok1 lb1 22en
2u11 1 1 5 f n 1l 29 6f 43 9 sz 2fp 14n 3qb hb7 18an 19zz
2u1b 1 3 3 d f 1r 33 5 ch ql wn 287 5z1 6xb m7b 34z 1hgj
2u1p 1 3 1 1 5 1p 31 5v 9p 4z qf 49 2ff 5tv kv1 1a5x cel
2u23 1 3 3 7 f x 1h 1p 8l rj 6b 2nh 32n b8f a2x zsj 11w1
2u2h 1 3 5 3 p n 2p 3v 8r gp wr u3 58v 1ed byv 1amp 1end
2u2p 1 1 7 1 b 17 2f 2f 4t 4h 2j 2bn 1fx 1s9 akb 2ph ufd
2u31 1 3 5 7 f 5 13 6z 7h mr mn 1rf 4cj 5d5 kuh 1e9j yxt
2u47 1 3 7 9 1 11 9 1l cz 11 1cf 33z 2w7 695 ict 105b gwn
2u4b 1 1 7 1 n 1b 1r 2r 1n qf 1f1 26l 4h nt 34d 7o9 159r
2u57 1 3 7 7 b 1b 17 2r 7r q9 x1 1m3 3jp 53 bzb 5in 2eqb
2u59 1 3 3 f 9 1h 1r 3r 3b 2n 3n 1wd 4d 87b g33 13w3 19f5
2u5j 1 1 3 1 p 3 37 t 8f a1 16h 32x 4jv 8vh 3fz 10cx 1m4l
2u5x 1 3 1 f 9 13 v 5j 8h 7r f gz fl 535 2gl 1fr 1bqr
2u67 1 3 5 f 5 1d 2f h 2f 5 wr 11j 5wf 5t5 c9p nf3 onr
2u77 1 3 3 9 v 1l 3j 6n 9p lh f7 21l 10d 687 8ad 18h9 b4n
2u79 1 1 5 9 5 f 1n 55 8r bf 13l 30h np 9k9 l bq3 2g6r
2u7j 1 3 1 5 t 1b j 5n 8v ip wh 1v1 433 4tn fcb 23p mbt
2u8j 1 3 1 5 l 1j j 55 2v mz 39 9h 2k3 4c9 9l 1d9h 11vd
2u91 1 1 7 9 r 1f 2x f 6r kf xx 19l 85 b4n 44z 1ayx 1f3j
2u9n 1 1 5 1 j 5 31 3n 3n 1v 6f 28r 3dx 3x3 ftj 19k5 py1
2ub1 1 3 1 5 5 f 27 1v 7z 69 ef 16v 1ud in 5zr 1cbl 1bk7
2ubp 1 1 1 9 p z 2b f 83 5r 1ct 2uj 4dh 8on lk3 18lx zor
2ucd 1 3 1 1 t 3 2b 31 8z 4z 1fj 2h1 5wx ci1 ap3 cm3 24dd
2uch 1 3 1 d h 1 2t 53 49 rd 3h rr nr c9l f1f 6wp hyl
2ucz 1 1 7 b 9 x 19 6d bf 4b ex 2cd 1dl 91j 6ml ctl 10iz
2udj 1 1 5 5 9 b 7 4j 8h h9 19r 20h 63h b4l i3b xh 14nd
2udn 1 3 3 1 7 t 13 6b bn fl 3l 2jn 2er 39v ef5 9in 1jdz
2ue1 1 3 1 9 b 1p 1t 5r 3f l7 dh 1hz 2sh bj ha5 197p 2qs1
2ufh 1 1 5 d p 17 37 21 7h 3t 1d1 jl 1bd cg9 hjz 1ab9 3cd
2ug3 1 1 5 d 3 1l 9 3x 23 jb gl 2nf u5 3s9 f55 ce5 9cf
2uhj 1 1 5 9 t d 3b 6z 9t bp 1ib 2pb 20d 1zv 9nb ztf 2re7
2uhn 1 3 5 7 7 t 1v p 11 93 18n 1gr 1az 4h5 dgh 7iz ja9
2uht 1 1 3 b h t 3d 5l ab gl 5x 1tl 53r 4p j4x 17cf 2rq1
2uih 1 3 5 1 v 1r 2d 25 47 gn 2v it 3f3 9y9 4x1 v4t 25sj
2uin 1 3 5 9 p 9 3b 63 aj q3 1gz q9 4hn 5qh p3b 17l9 12x5
2uiv 1 1 3 9 d 1 1r 59 3r nb 1el 1qf 1yr qt 5a7 1cvb peh
2ujz 1 3 5 d l p 33 11 8v d1 1jj 19h 6av 21d izr 1d5t 2hg3
2uk1 1 3 5 9 9 r 1 1r 7n 67 1aj 2yh 5ox 7iz 4uf so9 2byd
2ukp 1 3 3 d t n l 21 b5 nz jh 1y7 3il 4a5 hct 54r u7z
2ukv 1 1 3 f p l 2p p 2b pp 1kd 2x9 2i1 5vl akj o0j 2o5n
2ukx 1 3 7 5 n 7 2n 6b 3f 5z 9z 1mb 3h5 6jh p7d e1v 24wv
2ul7 1 3 1 9 b 1l 23 h 2x 4v n3 sp 46p 6hv cgz ifx q5d
2ulp 1 1 7 1 h 1d 1z n 3l bh 99 1yr 3kj bjl cx5 15e9 1kdf
2umb 1 3 5 3 d x 3d 43 cb 57 1i5 8v 6a5 b2v 8n7 15c1 1ibz
2umd 1 3 1 b f 1 n t e5 rd xt 2wb ap 2up j07 t0z 1c6b
2umv 1 3 3 3 h b 2z 11 6b pd 77 25r 2i9 1t7 7hj 14p1 262r
2unh 1 1 5 d p p 1b 25 b9 bj 1i3 1aj 3x3 111 7rf opt 1wnj
2unp 1 3 5 9 r 7 j 6p cd 5p 99 7x 665 4w3 mvf 7w5 n4d
2up5 1 3 5 b h 9 2j 67 4t s5 ln 327 lp 47z 3bp j4r 24jn
2upn 1 1 1 3 j 1h 7 4f 9r eb 67 2lr 1 3uh cwp xfp 1ual
2upt 1 3 3 1 j z 2n 1x j 4d wp g3 5hh 2p7 2hf kk1 126r
2uq3 1 3 3 5 p l 3h 5 13 nt h3 299 1jp 48v joz sbr nvf
2uq5 1 3 1 5 b x t 5 bt 3h q3 19l 8x sf 9on 3jf 2hzd
2urb 1 3 3 d 9 1n 2l 3t 2v ed 177 d 659 ail b2b svl 1eub
2urh 1 3 7 1 v v 2f 6l a5 qf 7f 1k3 3x9 4qd mnv 12tr 20rt
2us1 1 3 5 7 h j n 69 dx 59 zv gr 5ax 6nt 8td nl1 kc3
2us7 1 3 7 b n h 2j 33 bj 69 zr 1lt 3m3 9b9 2sr owp dvv
2ut1 1 1 5 f p 1n 23 5n 4z b9 1bj 2ff 5rv 4b3 2vl 92t 1b2z
2utt 1 3 3 9 3 17 1t 7 7h x n1 1dp qv a4f kbd d2h eat
2uux 1 1 3 f b 13 21 b v 3z 1h5 y3 11v 94n m4v 12yh 2a2t
2uv3 1 1 3 3 p j f b 9p s3 bp 2gp 2tt 4qt fzt 5ed 13ot
2uvn 1 3 5 9 d 1r 21 1j bl 67 1cp 28x 3pl 31n 8b5 4fr 20ff
2uvp 1 3 7 d v 13 13 3p df nb vl 2jr 5md 3bp ikv 1apd 27qh
2uvt 1 1 3 7 1 1j 3 71 c3 gd 1i5 14l e9 al mq7 3af czj
2uw3 1 1 1 f p j 25 2t 8b 57 sd 16l 66t 37p 1r9 elr 2d7r
2uwn 1 1 1 b 9 z 1z 4f bd en f 355 4fp 6lv 1xj 14wn 2e3h
2uwt 1 1 7 5 l 1b 35 n d9 fj f3 bd 3ml 8uv nqh 6gl 1vq9
2ux1 1 3 5 d 9 r p 3t 29 11 m7 nt 2qb 3g7 c5l 19jb 11hp
2uxn 1 1 3 7 b 1l 2v 2b 5t 1z 5d 2ib 3qf arr op5 4zr i8f
2uxp 1 1 7 b p x 2d v ab 71 1ab 197 4r3 7qv bpl 147t ugj
2uy5 1 1 5 9 d 1j 11 d 2n 35 1gn 16d 1gz 4wp 4iv lfb 2bfz
2uyb 1 1 3 d l 5 1h 13 dh 4r 11n 1mt 2ev 4zn ogh yzj 2e0l
2uyp 1 1 7 f d 1l b 6f 95 jj 1en 2av 5z 26r f7r 17p9 2pcp
2uz9 1 3 5 f d 1f d 4t 8d o3 3j 1uf 25n 3td a99 12jf 8b1
2uzt 1 3 3 9 n 5 t 4l cz gn wt 2h9 351 481 6w9 13qf wvn
2v01 1 1 7 f 5 5 v 3h b1 ef 14p 37 62t 5f5 ayt 12uf 1u83
2v0b 1 3 7 3 p 1n 2n 2v 2t 9n 2n 3 yr bnp 9qf 5sn 17th
2v0n 1 3 5 9 d 1n 1z j 2z 21 9l 2g9 513 1uv dwx nz7 2fc1
2v1f 1 1 1 3 r 11 5 63 4p 45 9v f9 1eb 8rb hgj 15m3 1wdn
2v35 1 3 1 3 r 7 9 2p b3 qb 12p 30t 473 c85 f0p n8r 1hbf
2v3b 1 1 7 9 d p 2z 19 33 bd qv 2lb 1xf 1bb g0r yv7 cjt
2v43 1 1 1 d 5 1d 17 6x 1d qb gl 1d9 1ub 22t bsx 18q9 156x
2v5t 1 1 7 f r p r 3d bp lp 3z mp 5nr ayr 3v 16wh 17q7
2v6b 1 3 1 5 t 1b 25 n bh pv lt xx ld a4r ksr 17jt 1u5t
2v6t 1 1 1 b r 3 1h l cz 17 16l t9 j7 4wx 6f9 13f3 1izh
2v6x 1 1 3 f 7 9 17 69 85 3z t5 2dz 4pz 2fx 7nd k2v 1cch
2v73 1 3 7 9 b 13 2r 5d 61 q5 77 2xv 57p 7t 809 108h 11rp
2v7f 1 1 1 1 p 1 2r 1p dr nx 1jx dj 26d 9yx n8f kzx 234j
2v89 1 1 5 9 n x 2v 6l 4h k1 1k5 4f rn d7 fwn nw1 oif
2v93 1 3 1 1 5 1n 1r 3v cj lx zp i7 48t 7l g91 rq9 g23
2v9f 1 3 3 9 9 f 3d 6h 7z pt 18l yj bl 1b3 n2n m57 1ucd
2v9l 1 3 3 5 7 p r 71 d1 73 7x 1wj 3s1 35b myn 12un 1mzn
2v9t 1 1 3 3 5 x t 5t 83 qv 13p 1i9 4lh aup 6uj p7n 3kl
2vaf 1 3 5 9 7 v 2p l 4x dh uz 34j 55n 5zl nad syj 13yl
2vaj 1 1 7 3 p 1f n 53 1l jf yl 1xz 25b 3ft 4x9 xbz ux3
2vbb 1 3 5 5 j 1j 19 2t 8b ct s1 8v 5nr 5zt 487 1b5l 64h
2vbh 1 1 7 3 t l 1j 1j c5 lf a3 iz 3bf c0h anp vdj 1ukt
2vc5 1 1 1 d v z 2l 4v cj ar vt 2lj 2yh aev 8i3 11r1 1u55
2vch 1 1 7 f v l 1j 5p 39 ov ev 20z 14x 8bf iwd x6f 2sxh
2vcn 1 1 3 d r b 19 11 5d 6l 15t 131 2sd 7dp 2cd 15e3 1tqz
2vcr 1 1 3 d 9 h j r 39 dz 1t sp 637 339 74d g7b 22jd
2vd1 1 3 3 5 h 3 1z 27 41 rd pz 331 4tb 9nj apz 1e6f 2pin
2vdp 1 1 5 1 n 1j 3 2x 1z 6r 153 33 5hb 8ap k7l rnd b93
2veh 1 3 3 3 f 3 21 3h 7f t 1db 13x 68r 8ej jur 15yl 9w5
2ver 1 1 1 3 n f 1v 3f b5 9n mf uh v 8nd 6qf 18v9 2rm3
2vfl 1 3 3 7 7 1p 1d 3l br ev 3r 2rn 6h 3h9 hwp 19oj vv5
2vfr 1 3 1 7 5 t 1t v 9b nr n7 13h 2dl ayz cld 118t w3n
2vgr 1 1 1 d 3 l 5 39 4j gr 167 2x9 62p 8h1 3k7 72l 1srd
2vhl 1 3 5 b f l 23 47 5d l1 hz 18j 99 843 hkj 16sj 2k3
2vi3 1 1 7 1 r 3 1r 5h 7j 4v 18f 1mv sn 6ov 8el ri1 20xz
2vjb 1 1 1 f 1 1n 2l h 5 5x 1a7 q5 c3 697 1ij qyv 29xh
2vjz 1 1 5 b d z 33 2p 7f kh 1k7 105 5pr 8oh oix on1 fy9
2vk7 1 3 3 f 5 f t 1r 59 j3 r 1jp 5i1 8s1 hvr wph nv9
2vl1 1 1 1 9 d 1r 7 4b 1v 83 13f kz 20v 3nx hq3 5tl 16zj
2vld 1 3 7 7 n t 2b 47 5x 5l 4d 2cr 521 4xt caj 10zp hn9
2vlj 1 3 5 5 7 19 x 4b 69 p 1d 1v7 39t 59v 8sp 1351 2jbb
2vlt 1 1 3 d v r 11 15 j af 1d7 1dp 1s9 1zl 9qf hiz h43
2vm5 1 3 1 b h 1h 1j 6d 6j n9 3z 2rj 25h 47z 50z ydx 6nf
2vnb 1 1 5 f 5 h n 2n 61 fb 9t r 32d 1yr lj3 131v 1jrp
2voh 1 1 3 7 5 d 15 33 4d 5z 10v 2dd 1fz 95v ipb v9r 23c5
2von 1 3 1 1 t 1r 33 57 a9 az x9 2hp 3cx bcr mw7 12yv 1wx5
2vot 1 3 1 1 5 1r b 13 4r 5t cv 2n1 2nv 3fp b3x 1pn 23th
2vpj 1 3 3 5 1 1 d 2t 1v mn 169 16v 5kl 5nt 8b1 n65 10y1
2vpn 1 1 5 7 9 9 x 5h c7 ot qp b 3bz b09 j5z pwt rez
2vpx 1 3 3 f t z 17 6d 8p a9 qj tp 29n 9qn fpx 16l 70x
2vqn 1 3 1 7 l 7 3j 6r 2v 9t nv 2x9 3dd 9b3 h9d b7n 20r5
2vr9 1 3 5 f 1 r 1t 3j 6d 2r hf 22t 5j9 5mx n4j 5h5 7sx
2vrx 1 1 5 f 3 1b 1p t 4b k5 1bz 223 5ej ck5 gyn ghh 2rth
2vsb 1 1 5 7 r 1p 37 3p 3t id xd 1nr a7 2r3 9xx 1by7 15mr
2vsl 1 1 1 b 9 15 35 2v d1 j3 16t 2u7 59t 83h p9n usl 2lph
2vtb 1 1 7 5 5 5 2j 2j 5 b9 ep 333 58f 1ub ctp 9yv 6oj
2vtn 1 1 7 d l 1b 3h 4b 2b pd 1ex 33v 54x 5fb o3j 18wp 1wmn
2vu3 1 3 7 3 h 1j p t 51 5p wl u1 4zv 3vx e8t hcn 2g2b
2vu5 1 1 7 7 p 1r 2t 2v 4r 5b 1fr 2nl 1xv axv n8r ert ofp
2vv7 1 3 7 b t 1d 21 4j bj mt 1e9 k3 5ft b8l 3q5 eyr 1b63
2vvj 1 1 7 9 5 p 2v 4n al l1 ml d3 2bx 53v g5d tf9 2rxd
2vvn 1 1 5 d p 1p 1n 5j 75 rr 4p 2jd 5jh 1kx 1op u4l 278v
2vvp 1 1 3 1 l 1 33 3h 81 x jh 2oz 4ap 67r hv1 ko9 274z
2vwh 1 1 7 3 p f 2x 6j 8j 5l 1i3 jf 1xz 86v mn5 d5x 2f5h
2vwr 1 3 3 f j 1 2l 4t b3 d 7h x1 ej 3yx p97 15qf 20mj
2vx1 1 3 1 f 9 15 1n 27 61 n5 1jd 1vh 2rz 5c7 nun 9qf 1gff
2vy5 1 3 3 d v 9 2n 11 9j qj 11v 2yz 35n a5p brd bgl rkz
2vyb 1 1 3 5 r 13 11 61 ap d5 1jh 1qf 5o9 15r 6y3 bm7 l21
2vyn 1 3 7 b 1 d l 6r af 2j zz 1a5 5n brn buj ce9 inr
2vz1 1 3 1 d b 19 2d 5 7n kl 12r 33f 65v cev ilt 130b 2qvn
2vzt 1 1 1 7 3 b d 59 1j 47 az i9 mf 98l kah a2b 2cll
2vzz 1 1 7 d v j x 6j dn hz uz 1rv 4x9 5t1 1q5 rxh 2pkp
2w09 1 3 5 1 l f 1h 6f 25 9n qx 3x 3h1 79x 1ef 139j 1ljp
2w0n 1 1 1 9 t 17 1b 2v 93 3n pr c9 5st 5m5 g95 bd 12un
2w0r 1 1 5 1 b d 2v 4d 6n 1x 11f d9 3vd 7i3 lph 1e9b 9jb
2w13 1 1 1 d h 1r 39 59 8z fp pr 1bz 449 a7v 4ff o3t ayp
2w1h 1 1 3 9 t 9 2v 1p cz 61 11z 1ut 44r 4fj oa5 n9h 247r
2w2n 1 1 1 f n n h 6d 2v g7 4z 37 5gp 7a5 p67 1cbz 1juv
2w2x 1 1 5 b b 13 2p 5t 37 2z gh 1t7 145 4rn op7 6ib 1et3
2w3f 1 3 7 3 t r 1j 33 r kb rn 1fz 3vd 159 8q9 1z3 529
2w3z 1 3 1 3 r 9 2v 6v 2b 5h ed 199 1ot 5lj 53 r3b bmt
2w4r 1 3 7 5 v 11 2f 67 9j 97 11t 2ln 1jr a7n 8ep 1d9b 2cr1
2w4z 1 1 7 b h 5 15 5h dl hd 18b 21z 4l1 atp nx3 cy5 2hi9
2w55 1 3 3 7 j j 1p 4v 3h gx 12n 43 2bd 38d 7th ijj znv
2w5x 1 1 3 d d 1l 39 51 8b q3 g7 2fj n1 529 nht 9f7 2b8n
2w6n 1 1 5 b n 19 2f 37 77 h1 rt 4r 1l an1 h3x 17ut k9j
2w6p 1 1 3 3 7 17 19 3n 2f 6z 137 241 243 3jn 9ox 9aj 1ryd
2w7b 1 3 3 7 j 13 2f 67 ct 11 7v 31d 4s1 8ef 8vp vqj tlj
2w7n 1 3 1 b b 11 p 3p 2x s5 pp 2jp 6n ckn 3q7 6o9 2p1j
2w89 1 3 3 b p b 15 4b 1 jx 183 hn 7r 1e3 bfl m4d 1wjn
2w95 1 3 3 b t h 13 1f d o7 x9 1z5 55b 6j5 hit cal cab
2w9n 1 3 7 1 d h 1l 17 7f 79 p1 6p 2wn bm5 8i1 s0x 1jxt
2w9p 1 3 1 f n d h 1r 4r pj 12j 229 5v9 6kr bfb gcj 1795
2wa5 1 3 7 f n 15 2d 2n 1h hh 1g5 2fz 1uz 7f7 izx o31 n79
2wab 1 1 5 3 3 p 2r 13 8x f9 gn zj 1up 1sv 6cj 19ut 20yd
2wap 1 3 3 b 9 l t 1j d9 j zf t 1ql 8t9 ngh 180z 1zxf
2wb1 1 1 7 1 r d 39 6x cv ld 7t eb 5rf 8vn 191 uol o05
2wb7 1 3 5 7 j 7 25 2z n ov s5 231 2xp 5nj l0v 4pz 270b
2wb9 1 1 3 d l 1d 2r f 4j ht 1bb 2d1 4j 3ah p4r arp 1lvh
2wbt 1 1 5 b r h 2f 4p bv qn a1 sf 4f3 ck7 uj u5l 1fv3
2wc1 1 3 3 9 n d 1 2j 4t 91 1g9 12h 66v pz 745 f6h sid
2wc7 1 3 1 7 7 p 3b 59 2z 6x mj r1 50j 2t 8pd 16m3 oyx
2wcb 1 1 5 d j 11 39 2n cv gb 13f cd 33n 5ll myl 136d 14bb
2wcl 1 1 1 1 h 1l 29 1l 17 lx sr hd 1bf 7gz 2u9 9kr 2dcv
2wcp 1 1 7 5 7 1l 1d 2j cr e9 1fx 2lt 3v 7qt il7 15uv vun
2wcv 1 3 3 9 9 x t 1f 9v bj 1gz mh 51r 9p ea3 9yv w5f
2wdn 1 1 5 b 3 h 21 5l 3d p9 193 m7 2iv 6zf 4et bpd 2qnp
2we7 1 1 7 7 n v 1 4b d7 2f 1jl 1wb zp 4kr 58z 17sl 1jav
2web 1 1 5 d 5 1 l 31 7b nd k3 16r 5t5 c1 iax pm3 17zd
2wen 1 3 3 d t 1j 2x 6f b9 7d in 9r 3md 6yx gy3 146h 2ojv
2wg7 1 3 1 d p 1f 1j 6b 6t rb 6z 1yx 1k1 12d o9x 31t 1mgv
2wgl 1 1 1 b v b 2j 2j 7z kt sb 34n 2hx 5dh be5 1a7 1s17
2wgz 1 1 7 3 b f 1v 4h 27 k9 uz 2v5 23f 781 785 k4t 1cxd
2wh5 1 3 1 7 1 1f 3h f cp c1 b9 1sp 4d 3pt jyj tgh yyv
2whv 1 3 7 9 p 1l 5 6h dd lp 10h 2gb 5kj 6q5 bft cen 2q3x
2whx 1 1 7 f r 1f 5 1t 25 8p 1cn 15d 3bn 84t 8r5 14kh dzz
2wi9 1 1 1 f l 5 35 1z bf 93 1ap sf 4d9 c7b 45n 7zj gap
2wj1 1 1 5 5 t 1j p 73 1x of dx 1h7 2vn hl 9et 41t o0p
2wj7 1 3 5 7 3 n 2z 4j dh np 9z 2d9 3cx ab 4nf 152v 29fp
2wjv 1 3 5 f 7 15 9 1b x 93 h9 43 g1 t ba7 2mj 7jz
2wk3 1 3 3 f t 1b 15 45 d9 3j fx od 2e5 4ln lyh azb 1g0x
2wkp 1 1 1 f v 7 1j 5b 2t 77 tr 63 1q1 2rj gy9 p9l 1q4x
2wld 1 3 7 d h 1h 37 1x 6p 1z 14z 5b e5 2vd bzl 15hp dw5
2wln 1 1 3 9 5 1l d 2n 2v o7 1kr 1q7 61l 89z 50x 16nd 2x1
2wlx 1 1 5 5 9 b 1j 47 6n ex 3r 257 5pd bvl 8k9 197l 25qh
2wmn 1 1 1 9 f 13 t 2x c9 51 ux 1n1 6a9 8it 531 pxf 1sc1
2wmv 1 3 1 1 b 1r 1x 49 69 nh ir bb 3mb abr l3z u01 491
2wnv 1 3 7 b n v 1x 3 15 1l iz on 5al 9dt b7t l25 2f6x
2wnx 1 1 1 b 5 1 2t 4v c5 3 151 rx 53j 5qd 5kd 33t 1fan
2wo7 1 1 7 5 j 7 2r 3n 7l r5 1bp 2yf 4v 4dl 9pd sdv nvl
2wol 1 3 1 1 f 11 2x 5f 1p o5 73 20x 5pl 781 a75 14qz 2sxn
2wp1 1 3 5 3 t r 2x n e7 ml 10f 27f 19r 1i5 10x lad 2om1
2wq3 1 3 3 1 l b 3b 6v 3f b5 bd 1f9 1n9 8bt 65 xch aut
2wqb 1 1 5 1 t l 1f 21 dx nx k5 6x 3a1 671 c5z 98x edp
2wqh 1 1 5 b j 13 2p 1t d 7v dl 1s3 41j 37l edr 1abn had
2wqn 1 3 5 1 3 7 31 r bx if 17l 2bd 2nx 6nn 7hz ih1 2d83
2wqv 1 3 7 5 h d 3h 5t 9n 2n 1ht 13f 4d9 5j7 fwf 7jl 1gqf
2wr9 1 1 1 1 7 15 17 6d 1l 1d 1fr 26b 2vr pf 17n 8yb 2hpv
2wrj 1 1 7 9 l r 5 5j 51 eh 8f uh 46r 6v7 ned 16sh chp
2wrn 1 3 3 7 j 15 3 5p 7r 67 qz hl 20p a6f 7v5 i1b 1c9v
2ws7 1 3 3 d n 1n 2d p 71 b9 1t 195 3e9 3lz b3h 18mh n5d
2wt1 1 3 3 3 d z b 4d 3f b1 3b 1xt 1hb b93 47x 8uf 212v
2wtb 1 1 1 7 h 11 2b 5v cj q3 ch d 55b 14h fbj bm5 14dj
2wtr 1 1 5 3 9 1l 13 53 97 cj 12n 1ft 60p b11 mfh jl 2chl
2wub 1 3 7 7 n l 2d 29 73 9 1at 27z 4vr 9s3 ofd tzx 1l77
2wup 1 1 5 9 p j 15 5f v ff pr 145 gh 8jf 8cj d9x 1rat
2wv1 1 3 1 d 1 z t 1z 8z jl 1h 2zx 4sv 10n nt1 1a8v rql
2wvb 1 1 7 3 r 1r 1v v 45 1p 18r 25 3an 2ft 9n1 tl1 15jh
2wvt 1 1 1 f r 1h v 6x bx pp 159 1fj 3et 4ef 7sh bfv sb1
2wwj 1 3 7 d 7 1r 1h 9 8t dh 1an 2sv 2w1 4cr gof ytl 1123
2wwp 1 1 1 1 h 17 j 4j c9 nj q1 qn 54p a33 tl 16l5 2rxh
2wxn 1 1 1 b t 1b 9 5z b1 hp qp 2f7 1jr 9q3 lc9 hm1 1k89
2wyp 1 3 3 f 7 19 1j 4j 77 oz qf 2i5 38f c79 fkz 6g9 15op
2wyv 1 1 5 b 3 h d 67 81 73 ob 29l 189 7i9 gn5 1crj 1spv
2wz1 1 1 1 f j v h 3l 7f 9 1jz 2ht 58v 9y3 e95 t7t f2z
2wz7 1 1 5 5 5 t 29 11 9x ez 16d 26v 67d 4ap 3ev 6vf rd1
2wz9 1 1 5 5 t b 2d 1p 99 eh uv 2sr 91 7kd dsx jsn ui9
2x0t 1 3 5 b b 1h 29 p 27 71 1ij 7z 5rz blx gjb rbt 2707
2x1b 1 1 1 5 b x 19 19 bt lh 1eh 359 14v 8zr iz 5hn 1zhn
2x21 1 1 3 3 l d 2t 5z 8n np 15 rz 493 1zp jq5 a5f 2ig9
2x31 1 1 3 b j 9 3h 1n 7l j7 dv 16z fr 7wz gy3 11lh 2s1
2x3j 1 1 3 7 r v 13 3h 8t hd 10x 31n 31j 5bd 263 q9z 149
2x3r 1 1 1 3 t 19 21 6n 8v gz hz 1f3 42l 60v 2eb bbv fl7
2x3x 1 3 3 3 5 5 2z 3v 2v mh 11b 349 2ix 1dp ci5 10xt lgb
2x47 1 3 1 9 l n d 3n 2x kl 1d9 r9 4ch b9t 9h5 12uf b1p
2x4j 1 1 1 5 b 5 3h 4r 31 ff 4f p5 j7 9kh hlt vyb 1i3l
2x67 1 3 3 9 v 11 31 6f 1n h3 m7 8v 1wb 3hl 6kt 3q3 hq1
2x7j 1 3 1 5 b 7 1d 6l 9l d5 r9 1ll 519 6sl acb 2tn 1hxl
2x7n 1 3 1 5 9 11 d 5n 3x fx kp 20l 4b9 gv iw3 tnf 21wf
2x7t 1 1 3 1 n 1p 23 1l 8b 5b md 2b5 3zr 9ad aj5 19e7 11nb
2x8v 1 3 7 d v 1l d 63 55 jx 18n 2x5 3n3 8xr mlh 1173 1z05
2x93 1 3 7 f n z n 1x bf lh 171 u7 1at c47 kzd 1ccz xkh
2x97 1 1 5 3 p j 2p 23 dp f9 19z 281 3ul 24t 3p9 xaf 2fxf
2x9d 1 1 5 7 l 5 1t 11 an 3p 1gz 2w3 16d 4h7 fex 1307 hv9
2xa7 1 1 1 b f 1p 1n 31 dl p1 1dn 18r 4ph 87x 2db ri3 17dv
2xax 1 3 1 5 f p 3d 33 p 6z 14r 1dv 19b am1 ozr bfz 1y0j
2xb7 1 1 1 d n 1j 3b 43 19 o7 12l 1hl sf cg3 7qx uwn i09
2xc9 1 3 1 f r x n 15 cv gr 19d 2np 1jr 4mn 8mf e5j a5j
2xch 1 3 1 9 h f 2z 1r dp bf 85 2tx 4qn 2cx 6d9 jo3 19gb
2xcr 1 3 5 b 1 17 5 39 3j ml 1g9 2v3 1zb 617 4hd 1dqv 28f1
2xd7 1 3 5 9 p r 1d 2l 25 jl 1d9 1ch 3jx cg9 ba5 1cj1 1qzp
2xdl 1 3 1 f 9 t 15 2t 83 l7 14z 2gh 2tp 7zj kk5 12vb 19t9
2xdr 1 1 5 f 9 v 2z 4f 3h d3 sf 1tl 3ph 689 gmz bhz 1o15
2xe1 1 3 7 1 r h 23 3l 1z jd fb 1ip 539 anx 20d 1bo7 1lpj
2xev 1 1 7 f h r 1d 1b 1n 1b 1af 1yf 103 1ub isd i99 1yb7
2xf1 1 1 5 f l 1p 19 11 bj 59 3z 9r 1ef 2on 1un 17sh 2nlh
2xg3 1 1 3 7 7 j 2l 6x 9b 8h 13x 10x 22t a6p 7ed 1bgp 2hi3
2xg9 1 1 1 b l 1l x 5p 6j 71 kv 77 4nh 7kj 7w7 sgz 1o7n
2xgp 1 1 1 b d p 37 5f 33 pd 1ff 2j7 4oz 91h 251 vfb dp
2xh9 1 3 3 9 9 h 2b 3t cx in zh 91 24v 9kt gyh 10o5 hs1
2xhp 1 1 1 b f 1b 1t 63 7j 5h 89 2gr 10t 7pj kcx zjb xan
2xiz 1 1 1 d v l 13 2h 3j hh a7 29j 4tv 543 c3v 171h 231f
2xj1 1 1 7 d b 19 1t 23 5v lt xx 1lz 5zb c1v jo1 lr7 1h8v
2xj9 1 3 5 f r 11 23 33 dj 63 6h g7 4yp bnl 9v luz ga9
2xjj 1 3 3 f v 1h x 2n r 5h 1bz 14r 5hn bxz kqh nz7 9vd
2xjl 1 3 7 1 j 3 j 2x 69 gn kh 2z 64v 7v5 ogj 19on 1u2b
2xk7 1 3 1 3 7 h 21 5b 6v bp ex 14x 59 397 n55 jo3 gcl
2xlj 1 3 7 7 d l x 2n 43 jf q7 1r7 35p 4oj 6zr jof 2dpp
2xlp 1 1 7 9 d 1b 3f 3d 9n cz 69 ql 1sp auz n0z 1bnd 22zf
2xm5 1 3 3 7 h 1j 11 4n 5z mr 4j 1cj 3gl cc7 lm3 s1r 2a67
2xmh 1 1 3 9 p 5 2b 5j 5t az 1ct 1in 4ff 1zh asl osx 3qn
2xov 1 3 3 d b l p 67 6n ft 1g5 8b 68p 2up m9 1dzb kp7
2xpx 1 3 5 7 h 9 3j 9 1t pj tt 21x 115 7rl n83 nv5 1xhv
2xq1 1 3 1 d p 15 z 6z 7r 9r 33 30t 267 65x 7mv 16bv 2phv
2xq7 1 1 3 7 h 1p d 21 9b n3 jj 11 24t a5t 9nl 17fx aqb
2xq9 1 1 5 d b f x 19 e1 3j 1bv h 3sv 8u5 m9n 7gn 1prd
2xqj 1 3 1 5 9 1 p 43 7t gp 6r 22n 49p 56t 8jn quv izv
2xqt 1 1 3 1 7 l 1z v dh fl 11t yd 6az c99 64l 3jb pcj
2xrj 1 3 7 1 5 z 2n 4b 7v qn g1 11b 3al aeh ns3 v2p 6pz
2xrl 1 3 7 3 1 1h 25 19 5z ex t1 25 25j 2qp a8p idn 1c1j
2xrx 1 3 1 f t 1n 7 41 2d 3 6z 22r 5tn 8o9 ox3 j0l 1mfv
2xsd 1 1 5 9 j 9 13 4j 8f 6h 1kn 1kb 5j5 251 m3t tkd 1fih
2xt5 1 3 7 5 l r 2l 6b 3n sb 18z 15l 34b vf jvl fkd 254l
2xtb 1 3 7 5 j x f 4t c3 b3 er 1jl 2hh 9qr 7u1 iud 1bot
2xtj 1 3 1 9 b 3 1x 2x 81 53 un n3 1rt 18t ei9 15yz 15ur
2xtn 1 3 3 9 3 1h 35 53 27 9v 199 th 2v5 3ir b31 xl5 179l
2xuj 1 3 7 b v 13 2z 3v 57 o9 69 x 3tb c7x 69 4xz 1ubz
2xuv 1 3 1 b h 1b 2l 6h 3b jf 13p 271 1l9 6uv fy1 z3t pjn
2xv7 1 3 5 1 p b 1j 23 2j s1 1gf 2fz eb cah 8zv 18pt 1cx5
2xw1 1 1 3 f r 1n 2v 1h 9t fd 1k5 16v 25d 78d b9t gd9 fd3
2xwn 1 3 7 9 3 1 2t 3p c5 lh 12v tn 5q3 1dt cst 2or wgh
2xwt 1 3 7 1 p 1l 3j 35 1t g1 1ft 16f 505 8p5 c6z ukp 1m1f
2xxn 1 3 5 9 7 1r t 2h 4b 19 sl 1uv 58f 3nx 3qp kjz 15pn
2xxp 1 3 7 9 p d 35 15 7f lb tr 1ax 7h b51 gef ugh 1eqz
2xxv 1 3 1 f 5 3 25 17 av l7 1n sj 4tz 2v7 nyt xf3 2sv9
2xy1 1 3 7 7 l 1f 3j 1z 6d 4r b1 uj o7 23h 19n deb 2p7f
2xz5 1 1 5 f p b b 35 5n m3 1bb 30d ux 9w3 jk1 100z 2ent
2xzb 1 3 7 5 1 1n 2j 29 91 df gj 15f 5r3 563 5j rgt 1a6j
2xzf 1 3 5 1 3 x 17 5f 5l fz 12r 109 5eh 1k7 har br5 2kv7
2y05 1 1 3 3 f 11 29 1n 2f ir 5j 2hr 3g9 3vj cxd 13pv 26sh
2y0h 1 1 7 9 d 13 1t 9 1f fp wj 3b 62r 9dh 52d 17v5 2n37
2y0z 1 3 3 7 f 19 1h 2l 33 et 1fd hv 1qx 7wh j39 8x3 1lct
2y1p 1 3 1 1 b 1p 23 1f 5 5j ev 7r 4hp 4mt 28r p3d 1l6x
2y1z 1 1 3 f 3 l t 5d 1z rl 1br 1ft 4qf 5xf 9e3 ml7 b7v
2y23 1 1 1 7 7 d 1 1p 8r bz vt 1lf 4fl 19l t3 16iv 2rwl
2y25 1 1 5 1 l 17 37 5d 49 fx wt 31n 60x 8qd nnd 17wb 10u5
2y2v 1 1 5 7 j f 1p 6n 31 iz az 27p 2e7 16j 99v yuf syd
2y3n 1 1 5 7 t 1j 19 7 9t ib gf 2ln 4gh 6jf 247 10mz 98v
2y4b 1 3 1 3 d h 13 5f 17 5 1cl 1z3 4ib 6q7 gj1 195b 29id
2y4p 1 3 5 5 5 l t 1r ar 8d fr 2kd 1ml b7 hsd j6b b6l
2y5d 1 1 3 3 h 1l 2z 3n 2d nr ul 2gv 5iv bdf 38l lk7 2f75
2y5v 1 1 3 b 1 1p v 27 x 3f 15x e3 55j 1rb 6j5 srj djl
2y71 1 3 1 f 7 x b 1z 61 gx 1a5 2nh 48p ab9 4tj i1 kdj
2y7b 1 1 3 1 j 19 1d 3h 5 cn 1ad 35f 71 7sl l33 cnl 2kwf
2y7n 1 3 1 1 r j 39 3t 79 9h 1b5 cp 5tt 9e1 n6p 120x si1
2y7t 1 1 1 3 9 1d x d ct f5 16p 20v oj 8fd 4b3 19it 2g3r
2y8d 1 1 7 9 t 1h t 4l 5p rh 11f 1t3 5sh 5vd e9z 13vh 29s9
2y95 1 1 1 d 1 t 1n 3d 89 ib 1il 1d1 41z 8gr p5x eh7 we7
2y9t 1 3 7 b l 15 j 1b 3h dh d7 249 357 691 o3f 3lz 2h3l
2ya3 1 3 3 7 l n 1j 1t 67 rt 8t 14j 53 3yr khl vzz 2hsl
2yab 1 1 7 3 1 9 t 3v 9j pd 1jd 2f7 2xb 4j1 4o9 iev rkp
2yah 1 3 3 3 7 l 25 5h 6n cz z gf th 2mx ojn tyh 2ofp
2yc1 1 3 3 1 l t 5 5x bl 33 1ap 135 28j cix t9 13j7 1vpz
2yc7 1 1 5 3 d 1b 1p 5n 67 21 1i3 2sd 4jh agv 5ux qhl 1gxh
2ych 1 3 1 1 h 9 b 57 a1 r1 lp 1ez 16r 9yt grh 1193 2grh
2ycz 1 3 1 1 9 p 39 4d c1 az b7 1on 2kf 46r 5sh 229 1nip
2yd1 1 1 7 f v f r 4b c9 n9 1g5 2yd 3yr cln o27 c6z 21ub
2ydf 1 1 7 f 5 1f 25 4z 81 k7 1cz 1y9 56j 327 mkz l25 1gfl
2ydr 1 3 7 d 7 3 3 h 8n f7 14p 139 31d 23p ix7 9i9 2coz
2ye3 1 3 5 f 9 5 2f 3r 7t 2p 1k5 1gv 66f 7yp llh enl 2d6v
2yel 1 1 1 d p 1p 2h 2z 6h mv 127 2q3 1ct 17t mq9 14l da9
2yfn 1 1 1 d h h r 5d dh l3 41 31j 387 aw7 8nl 2xd 1hr
2yft 1 1 1 3 d v 2t 6b 8n a3 1hh 16d 42j 1u9 bn9 11mp 2lid
2ygh 1 1 5 d b 1p 2h 3x 39 6d bl 31b 5ld ap9 nlr 1cff 1g3l
2yhj 1 1 3 f 7 1n 2x 6n cl 65 ul az 1kf 6wd hv7 5gl 2owp
2yhn 1 1 1 b 7 1j 2r v 8h ab sr g1 3g9 g1 ab zkd 1hd1
2yht 1 3 1 9 9 x z 6t 2n 1b 193 2ad 5a9 5lx 43t oex 1kkp
2yi3 1 1 1 f l 1p 1t 1t 4f 47 hd 1rd 2b5 10f myl j27 1it1
2yih 1 3 5 f t 1n t 1x 9r p1 hj 2p9 5fb jj g1x s45 218z
2yj1 1 3 7 1 l b j 3h 6l mf 19v 1ud 5o3 92n ky7 tu5 qt
2yjn 1 1 5 1 f 15 1 2x 2h 3j ov t 1sz cb3 edl 259 1fwl
2yk7 1 1 5 f p 7 3 x af cf 5n 1zn 4qp atb 7o3 14q1 2n1p
2ykn 1 3 1 f t 7 7 r cj o5 2z 1w9 4ad 8y9 mcd rx1 vyj
2yl1 1 1 1 7 1 1l x 5x 95 l7 mn 4p hb 4b fu9 fwb 1kkf
2ylr 1 3 5 7 p l 7 61 4f 2h 125 1c7 jl 35p a3f 2z3 1743
2ymn 1 3 1 1 t x 2x 3j 2n f3 6j 1v j7 3vb h2z e2z 1xeh
2yn5 1 1 3 b r 1h 2x 2b 9d 97 17n vt kp 1f9 dsp dnl 1w0b
2ynn 1 3 7 f j 11 3b z z cv 1hh 1a9 ip 9ep 9d5 1c4j 8gd
2ynp 1 3 3 3 j l 35 t cr cz hb 21x nt cjt l85 zx7 ek3
2yol 1 3 7 5 h 1d 3f 15 2d ip 15 1fz 5wh 6pb lt9 1dpj 20a3
2yoz 1 3 3 3 7 n 2t 4r 51 en 1t 1ub 545 4p5 dez zx3 rvz
2ypb 1 1 5 1 d 1f l 6z 3v bx 1jd 2wn u9 47n ez3 w7n vnt
2ypd 1 1 1 b f 9 29 2j 21 qx 161 1lf 653 20d kk1 t1b 2o4b
2yq1 1 1 3 f t f 5 1l 6v p1 en 2kd 4ir 8pv 7m7 1dcb 2on3
2yqj 1 3 1 5 1 z 23 l 8j 17 uv 2jn 19r 2rl nyd e21 21fl
2yrd 1 3 1 7 n z b 2v 3 ct 1h7 33n cl a47 ksd x8z hol
2ys1 1 1 5 5 1 1p 3d 4n d7 5 1cl on 1q5 3wf 5gl mq5 dnf
2ysh 1 3 3 f f f 9 f 4r lv 1il g1 3h7 5nh g4l 6lp 2ecl
2yst 1 3 5 1 r f 3f 3x 1r 1j gn 35r yl aqn l7h 12k9 1liv
2ytd 1 3 5 9 l 1p 27 3b 7 fx 1hf 253 2ev 9sh 9d3 1585 2sfn
2ytn 1 3 3 d r 15 1v 6x cf 7p 8n lj 6bf 7u9 9zt hnp 2ljz
2ytp 1 3 5 9 l 1j 37 1t 19 az dd 1lb 50d 38n etv kxb 1c1b
2yu7 1 1 3 d 7 15 3 3j an pn 1bx sp 5yr 98j 2dt zuj 23wh
2yud 1 1 3 b d 13 13 45 8l 8n 15f mf 1ml a3 bal 1ehh 2o8r
2yun 1 1 7 d d z 1v 29 dp nv wp 6l 3jx btj cv1 cut gi1
2yv1 1 1 3 7 7 13 1l 2v 6n kx 65 18r 179 a9x l6l 7wl q3z
2yv9 1 1 5 d r 1h 2p 15 3f 71 ev 1f3 4hv 5ur z1 fo9 1ew9
2yvx 1 1 7 1 b 1b 2l 3r 67 gf u7 2kh 2jh ayn 4rv 169x icl
2yw7 1 3 7 7 p l 2p 2x 7h eb 1e5 2v3 2jj 5mz g95 1eb9 2i95
2ywb 1 3 1 b p 11 l 2h 31 g5 tb 1uh zv uz jpl s2n 2085
2ywj 1 3 7 1 r d 35 b az d5 q7 34d 48z bm3 jg3 2aj ont
2yxl 1 1 5 5 r z 1l 63 1v qd ib 5n 41f 50t alf 1bh9 16er
2yxr 1 3 1 1 f 13 2d d 9n 2r p 2rv 2dl ai9 b39 19gd 26ud
2yy7 1 1 7 d 3 p 2p 2j 7z at ih 2at 1rx 9qp 3gv 18cx 1gzp
2yyp 1 1 5 1 f 1l 25 1j 8b jt 14h 2ur 25z 4a5 cz 10jr 6ar
2yz7 1 1 7 3 n 19 2j 6z dx 5d v5 1tj 3ot 9vh akx 16kj pr
2yzn 1 3 3 7 7 v 2f 4j 6x 4j q1 zx 3q3 7y3 on3 19cz 1q6l
2z0p 1 3 1 9 7 1 21 1t d7 lz 13p 2k7 5il c1 805 xzx 2lij
2z0v 1 1 5 9 9 1p r 6x c3 c5 10x 1o3 4ir ajj hb 16vl 20qz
2z1d 1 3 7 b 1 t 39 5f b3 rr 1bd 10t 4nv 7kv l3b nft ctv
2z2h 1 1 1 f 5 b 1r 55 f kl th 2a9 2nz 5 kij 15q9 dyz
2z3b 1 1 5 7 t 1l h 5n dx 4x 1d 251 685 9nl b51 1drd 199h
2z3p 1 3 3 9 b n 3d 3 bj cf 1d9 3r 4jx 3tj 22j c5 2pez
2z41 1 3 3 1 7 n h n 37 gf tv 2f1 1d bpr 86v t7l 2mlt
2z4p 1 1 3 3 d 1d 1r 11 7n l7 vj 28x 17f 8il 55x ei7 ord
2z4z 1 3 5 b 7 t 1n 19 6b q5 1i3 23x m5 839 5gf bdh 8u3
2z5j 1 1 1 9 l j 25 2p 23 rj 57 rv 4c3 8hx 317 fcz 1pij
2z5p 1 1 7 d 1 1l 1p 4x cb 6b 11f 221 1jv 9ih awp t5v 1cv7
2z63 1 3 3 9 v 1n 2f 2l dh hn p1 1f9 4qx 8bx zt 6xp w6t
2z6b 1 1 1 1 3 7 2d h 1v 8l 1gj c3 8f 66j osf 15wl gk1
2z7f 1 3 7 1 t r 15 6n 85 jx 10z ph 4qp 5i3 lrb r2t 2803
2z7p 1 3 7 3 l 1r 1t 6h 75 lx uf e1 3il cjn 5ph j5b 1x2x
2z8b 1 3 3 b t 15 1j h 9b jv ln 1mx 4xl 6uv p9t z7z 1rs9
2z8h 1 1 1 b r 1b 1z d 3x 7v qv 2lb 3bp 551 fsx hvr 1383
2za1 1 3 3 7 3 p j 6p bd fx 17h 2l7 10b 9f1 dwh 6dr 2ia7
2zan 1 3 3 9 l 13 l 71 c7 qr 9h 2t1 1r7 1f9 8hz dd 1sbt
2zap 1 3 7 9 v t t 4j 33 rb fv jt 20t 8xd aal lv9 2slp
2zb9 1 3 7 7 b z 2h 1d 29 37 35 1fl 2pz bfn 5bx bb7 i6d
2zbl 1 3 3 f t 15 2d 6p 8t kh 5x 1ab 4gt cld asn rwl 2nsn
2zbr 1 3 1 3 v 1 23 2r dr 6p 15n 16n 1kh 1nb 563 19fx skn
2zc1 1 1 7 9 p f 2t n d9 fn 1az 21r 1sh 1sj 3a7 h0n 24wd
2zd1 1 3 7 5 7 7 1d 65 1f 2b 7r 1p9 29n 1mv aux pc7 2be3
2zd5 1 3 5 b h 13 3 3j 2f dx m7 b5 3fb 7mv a1l 1e4v 1fu1
2zen 1 3 3 9 h 15 1n 2n 7v 8l 2b zx 4xd 4gn n8j q8d 9o3
2zev 1 3 5 3 7 v 1x 4r 69 bd yd 2kv n7 67b cwj spf 2rkn
2zf7 1 3 3 f h n 2z 1 2x 3r yl rl 35x 5nh 5q9 der 23pl
2zfp 1 1 7 9 r 5 1v 33 23 er 6r 1q7 1y7 3hd kvn v9x 1w15
2zg7 1 3 5 7 l 1r 1l f 23 iv 1c1 1f9 4tv 6kz ef7 1221 26e7
2zgb 1 1 5 9 3 z 7 5l 9r ol il 1sz 3v5 7r kf9 164l 1gf1
2zgr 1 3 5 d r 5 2d 4h 3x kd s9 1k5 5d3 c17 gu1 daz 1wdb
2zhf 1 3 5 1 b v 39 2p 4v hh rn xj 29p 4ht 43r 116n 7c1
2zht 1 3 3 7 p 13 19 27 l gv 189 1cl 64v 81l dhv ctl 17wn
2zi3 1 1 1 5 f 15 2z 37 27 j9 pj 2pl 58p 51p 4a1 197b lkr
2zi5 1 3 7 b l j 3f 1 c9 er 9z 1mt 1wh 8sd aep p9v 3j5
2ziv 1 1 5 d 7 7 7 3j 5l ah 13j 7h 20j 2kr es1 jsr pil
2zj1 1 3 7 1 d z 19 5 8p kj 1df 2av 1ef 6sx azj 30x 18qf
2zj5 1 3 1 b 9 13 x 33 13 73 4f 1t5 1ox 8ur 9wp 10pn 1xol
2zjb 1 1 1 3 r 1d 2d 4d 6r 6v 14x 8z 3kn 1dn bq1 49p 290n
2zjn 1 1 7 9 b t n 63 1l 9f 1dx bd 4nd 85l l5d bor 2six
2zjp 1 1 7 1 v v 35 6d 1r od 8v 21r 2kn 5z3 f49 7s9 lrr
2zk9 1 1 3 b n 3 1z 6j 95 kv 4f 1zn 44z 9s9 fm1 15jz cnr
2zkt 1 1 5 1 7 1p l 6j aj nl 1p 2ah 4xr 21r goz d2z 199v
2zl9 1 3 7 7 t f 5 b 3z jf 1g3 1mr 549 4s3 4hx 15dt 2dth
2zlf 1 3 7 b j 15 h 63 df n1 y9 2gf 4uj 1tn jh9 1co3 1ru5
2zll 1 3 7 d l h 1 5r cb fz eh 1zt 5az bh3 bdf 7vn 2qbv
2zlr 1 3 7 7 f 13 2r 5h 63 77 1bv 2vt 541 nl on vv1 15j5
2zlz 1 3 3 3 5 3 23 4b 59 pz 2d 1r5 127 395 89h 18sf 1r15
2znb 1 3 5 5 r r 2z 6d 4z on 2j bp 5n5 50f cj xub uw1
2znn 1 3 5 b p 1d 3d 21 4p 8n 12j st 513 76t ktb 132b 1045
2znt 1 1 5 b h l j 3h ar jd s9 1cv 5mn 7m5 lsh 787 2k0n
2zo1 1 1 7 5 t r 2f 57 2n hd px 1cn 41x 8p nsp cm5 1fyr
2zot 1 1 3 3 f 1f n 2t 53 7f 6r jr rb 9m5 dqh 13p 10h5
2zpb 1 1 1 3 h 3 21 1v 1d ch of 1z3 b5 98v akh 99z 1ouf
2zqd 1 3 7 f p p 17 29 3x 4h gj h9 wd 8dx hnf 579 1xgh
2zqv 1 3 5 b d 1l 1h 63 41 q1 ld 1ih 3n9 2kn 9qn 6fj zq9
2zr1 1 1 3 5 7 13 j 2t 8p g7 df 1xv 3h 40r 1z3 97l 2prx
2zs5 1 3 1 7 7 1 39 1d 6f 3p al jd pr 6dj kgx 1e29 jc3
2zsf 1 1 1 f b p 25 45 6h 5z yf 2cl 2r 8mn nd3 owf 25vz
2zsr 1 1 5 7 v p 1 1f 65 gv 1c5 1nl 57x 5er d27 mkp 1vx
2zsz 1 3 5 1 j n 3f 2l al 87 l9 1sv 66x asz 3pd 15ur 187l
2zt5 1 1 7 9 9 v 1r 5b dr en 6z 1mv 1a7 5t 5qt 141 357
2ztj 1 3 5 5 d h 2p 27 a9 1j it 1kf 5n7 3oh off gyf h0t
2ztn 1 3 3 7 3 1r 3d 6r 13 ph 1h9 89 5l5 17h ofv b57 1fvr
2zv3 1 3 7 1 d p 1f 1t 41 d7 1fh 33r 3y9 b4b cc9 wj9 ai7
2zv5 1 3 3 1 3 1f 23 t 4p 8n 10d 29d 5x1 15v b9p p7f 2851
2zvl 1 3 7 1 n 11 2h 5v 3t dr 14t 2n5 wf 9l9 l2d 105l 1s1r
2zvv 1 3 7 7 r 11 x 3l 21 n l5 3b 4sp 3nx g2r 10mt pz5
2zwr 1 1 3 5 t z 27 l 53 px 17 2fh 42h 9dr fyv 45n i6p
2zx1 1 1 5 5 3 b 1l 5p 9p i9 15x 2ul 48n 95l ap1 1c07 20n1
2zy3 1 3 1 7 h 17 39 3b 23 nl yn hv 22r 1rl 7j3 eez 1gyx
2zyl 1 1 1 f 5 1j 2h 4x bv jh kf 2b5 431 bvn fr 48t 2709
2zz3 1 3 3 f 5 11 21 33 9 3x bb 17v 55v 94z 4x5 1dit 2343
2zzd 1 1 5 1 9 h 1z 3j 7x pt yj 20d 9z b99 p5n urr 2hfh
2zzl 1 3 7 f 3 r 2j 3d 1b hj 185 ap 4ml av1 gf9 q5j sjd
2zzv 1 3 3 9 1 1b 2h 27 5x r f7 1bb 343 a6t 3cl gw7 qfb
3009 1 3 5 7 9 9 1b 2h 6f nt 89 29x 23f zf b4r flv gn5
300t 1 3 1 3 f 1l 1p 53 ah d9 vj 1c1 27j 6n3 mk9 qzr 1t5n
3017 1 1 7 7 5 1h 2j 45 1z 15 sh 31l 32t c8d g4n ksf 251d
3019 1 3 3 3 t l 1n 61 df 75 97 i9 29j q9 7kt wsl 23on
301f 1 3 5 3 h 13 3f 2v 31 ql np 2y5 ff 8dx lcp tkb 1s4h
301r 1 3 1 3 r 7 2p 1l bx 1h 1dr 131 369 6ib 9wt gn3 1ynb
301t 1 3 3 1 h 1p 3h 25 69 az q9 2h9 11v caz kvd 3dx 1det
301z 1 1 1 3 f 1f f 59 ch rh q3 rd 5ch amr jar h6t 1jz3
302b 1 3 3 1 p 1h 5 63 5f jj 4j 131 mt 58t b21 1aj 22kt
3033 1 1 7 d 7 1 19 3r a9 3h jr 1xp 3n ajj myx f1l 2i3v
303z 1 1 7 f n p 7 69 c3 n7 1j1 1yh 4f3 cbd n7t 19g9 25f7
3041 1 3 7 3 j 9 27 1r ab bn 11p 2td 65v b7x 547 130b 1szd
304b 1 3 3 9 7 1p b 4d 2r 2n q9 25v 1bb 39 9y3 gu1 1t0j
304d 1 3 7 7 p 11 33 2r 1t gn 10h 1z1 48h 2sp 5qd ewd 1o9r
304r 1 3 1 1 j f 2d 71 9n 8r 11h rb 1xn 37f btb xlb 268x
305t 1 3 3 3 1 1j 3 1l af 2z 4x 1ah 5av 5i9 7y1 1efn wmt
307f 1 1 1 3 9 5 2b 19 3v ot 1r 27f 4vx c13 e9n kcz jqd
307n 1 1 7 f 1 13 35 3j dz h5 11z 1fj 55 39l 4gr 6dl whd
307z 1 1 3 b b 15 3b 4l 97 hd 29 1xb 5lb 71v bs5 o9j 2r3d
3085 1 1 5 5 h z 13 1 2j fn 1f5 2an y9 2yl h35 sbz 28mv
3089 1 1 7 3 n z 25 1x 7j dj pl 205 66j a25 4mp ftz p7l
308f 1 1 1 1 t h b 41 d5 od ml k7 591 2qz abf h3t dav
3095 1 1 1 d h d 1 3h 8p br tz 1up 1sl 1pn ikn jrh qcz
309n 1 1 5 7 t x 1h 5z b ff ff 1il 2t7 46x 9yz 1a13 jjv
30a5 1 3 3 3 n 11 3b 39 cr 9z 1fd sb c1 bvj 4c9 14mh 1qqp
30ah 1 3 3 1 l v 3d 4h 35 ij nz 2x 2xp b5n lsb ixr 1x97
30ap 1 1 5 f h 11 f 33 e7 d9 gz qj 1zz cg9 axv nwz 2rzb
30b7 1 3 3 3 l 1d p 11 7z 7b nn s7 69x 79x 8gf 1dr7 1rol
30b9 1 1 5 1 p j 1d 4f 4b cb r3 139 8x 62n hp3 187r 2np7
30bt 1 3 1 1 j 19 1b 2h bd e5 yp 1vx 1l1 2x1 5st 1bql 2ok1
30cr 1 1 5 d r 1l 19 17 a1 95 10p lf 3ll 9g5 enl bo1 2qd9
30db 1 3 3 7 3 15 3j 23 dh mt dt 21l 4yf 9kz o8t 7a9 1d3x
30dt 1 1 3 5 j 1p 2j z 8n 7z ch 31v 4h9 4cf jrh 16r5 28o1
30e3 1 3 7 b r j r 1h j z 1av 30z 2lv 81v bm5 9iv 1wqd
30eb 1 3 5 d v 15 f 6n 9p et 1d7 kh 50n b2r ehp lgd 1ozt
30ed 1 3 1 3 d b 1x 6b 4p o9 et 1pl t3 9kv 9gv hbj axf
30en 1 1 3 9 7 v n 4b 3p 8h 17l eh 5l 7z7 d47 mi3 pbl
30f5 1 1 1 5 v 1l 17 67 3d mb 9x 1fj 3c1 7wl jul 1yn 10kj
30fb 1 3 5 9 3 5 1b 59 61 oz 14f j7 zh 62d 2sr bhr vpx
30ft 1 3 7 3 t 9 11 1r cl jp pl lf 685 6n hgv 1a8x 87f
30g1 1 3 7 1 b 1f 27 3n 69 l1 f9 18l 30x 1fd ckz n01 2l1x
30gd 1 3 7 7 1 19 x 55 n oh 1hx 35p 3np 8z5 1l7 op3 8kf
30gp 1 3 5 b h l 17 5p a3 fj jd 34p hj 561 oj 1bm1 27bb
30h1 1 1 7 9 t z 31 2d ad 8x bj 2ah 4r7 5ef 7pr s43 2onn
30hb 1 1 7 b p 9 35 2j 9d op qb 1m5 42x 11z a9d rwb gu9
30hv 1 1 3 9 h p z 27 7n j3 9b wt 5nj 2vl 17d l69 2g8j
30iv 1 3 3 b p 15 r 2h 37 a1 o7 15l 4fb 4wt 1c9 b0l 1d9j
30jz 1 3 7 7 1 1r v 21 81 1v 7p 1el 3rn 8bv 92j bxr 29ov
30kd 1 3 7 9 n h 11 4z bd ql ad 1uh 1tn 573 m69 wcn 2hav
30ln 1 1 3 9 f 17 33 1p cn 51 19n 2d3 3br akp n55 grn jh7
30nb 1 1 1 f d d 1x 57 2j az 5t 2ol 3l5 5yn nkt bcv 1i9
30nn 1 1 1 f 9 13 3b 5d cr 3r fr p 3jb 6hd h3l beb 1l85
30nz 1 1 3 7 5 13 25 45 85 g9 yl 2sf 9x 8yl ap5 v1f vnj
30o9 1 1 7 9 9 11 5 4x 3d 51 lf kd 5xf 3qv ail 6fx zll
30p1 1 1 3 d 3 11 21 1x 7t 31 fn 13n 3yf 6wt cx9 w0h 127v
30pj 1 1 7 b t 1r 27 3j 2n mh wn 17j 4wh 5sh khj 3wx 15gl
30pp 1 1 1 5 p 15 1n 2v 1n a5 uv 30l 2w5 bhl 2t3 81v z1b
30q5 1 1 1 5 3 1p 2l 5j 2p ln 1v 6p 4s5 58h d0l 5ud 102h
30qh 1 1 5 9 r t l 1x 4l id yl z5 2ar 7h1 dpx i01 1125
30s3 1 1 1 7 7 n 13 5h 4p fl dv 1p1 3df 4d 59x yfv 2171
30s9 1 1 5 d 7 5 9 5r 8x 6r oz 2af 2qp bw5 6wx 16gv 4zf
30sr 1 3 5 3 d p x 41 19 r7 x 1pf 5ej 8ln 8qn 16jz nop
30st 1 1 3 d 7 1f p 6d 6f 37 1ef 2zf 16l brv 683 1e03 1vjj
30t1 1 1 3 3 l 1f 2t 1d 6b ax 1a3 qj f5 5pf ocr 48r 2sq5
30t5 1 3 1 1 l 15 1l 4h 7h z ot 1eh nt 5f7 r1 9o1 1003
30tr 1 1 3 7 h z n t 9b k5 cl t7 4n7 5uz mq3 1fh 2hzb
30u3 1 3 3 1 3 1j 21 57 5x 95 rp jj 4hx 63j u1 pqn 2jwz
30ud 1 3 3 f t 1j f h 6t 39 1c7 lb 3ft 6sj dlh krx 1jxj
30up 1 3 5 3 p 7 3b 3v 4f 5j 8t 2zn 69f 5ul mk7 12r5 11e3
30uz 1 3 7 b b 15 2z 69 az f5 77 1u3 56d 905 b81 xov 1hzv
30vh 1 3 5 d n 19 21 3t cf 8h 39 21v 65x 6h oon 1aof fv
30vp 1 3 7 9 1 11 v 1 c1 jh 4f 2xv 3ht 561 5ht o03 1bhv
30vz 1 3 5 5 d l 29 1r 2n kl x1 17j xz 9jn lxv 84p 15i1
30wv 1 1 1 b h v 1v 3d 7t gh fl 1cv ar 7fr m2b hc9 3t3
30xn 1 3 7 3 5 17 1n 47 9r 7b 89 br 1ap 2x5 bpf 5ih 18e3
30xp 1 3 7 f 9 z 2x 59 79 4v 1ad zt 461 9vl f41 1161 1zwr
30y3 1 1 7 1 v 15 n 6l 47 f9 tz 29h 491 c15 1dr c5p yf3
30yb 1 1 1 3 t 1 1n 37 d rr wr 2qx 24d 7rf 9x9 58t 93l
30z5 1 3 3 7 b 5 n 61 2t lj 15l 34f 1vf 3y5 7gz man l9h
30zb 1 3 7 5 v 1j 2r 1t 1j gb zb 1r9 64r a0z a59 3fz t15
310n 1 1 7 b 3 1r n 5b 3h a5 w1 21t 57v 3il gp7 kqt scx
311b 1 1 1 f p f 33 3r e3 kp 1i3 1yp 3c9 b1x 6bf 1451 1cx5
312t 1 1 3 3 r p j 5v ax cz s7 1xb 5i7 dr 80h ksx 1225
3133 1 1 3 5 f z 3 5n 9d 9d jj 1j9 5at 4o7 g9z 3nx 2oyt
3135 1 1 5 1 v 13 1l 2t bn jx 15d 5j 4f5 2bf 20f 1du9 8vv
313b 1 3 7 d f 3 x 1p h c1 uh ql 44n 2cj 2u7 ymp 2px9
3143 1 1 3 b 5 1 3d 4v 3b a7 b3 1y7 1nx 223 nz1 j4t 2kat
3145 1 3 1 7 r 1b 37 6d cn lj 21 n9 wt 2o1 34p q5v 1ftb
314h 1 3 3 1 7 1f 1z 4x cv pl ax 2f5 y1 4el 8f fw5 1nv1
314n 1 3 5 3 v 1 2l 1h 4x c1 14v 1ov 3g7 73v eyt 18jj 1akv
314t 1 1 3 b t 1j 3d 2h 1v o5 19b 21t 5od 5iv hbl cmd fhp
3157 1 3 7 f b 13 3j 1r 5v 9z qz xx 1h1 7or 61f 1b0b 23zz
315f 1 1 7 9 n 1b 1b 2d 8j d3 zr 2y9 47f bov c2n 1cn7 1zbv
315l 1 3 7 5 j b b r 8j jb 2r st 1jh ajt gf 6bb 1rf9
3161 1 3 5 5 3 1h 31 6b dz nr z9 30f 3w9 87r gs7 19ar 1ofb
3167 1 1 3 b v 3 1f 5v 7x pj dj 2m9 2o7 1r3 67p 17tj q1v
316f 1 3 3 5 l f 5 5 93 mh pf 11x 5nf 39z odv k9h 1q11
316x 1 3 7 7 f x v 65 83 mn 10b pt 2i9 b8t ai5 19x1 1a3h
3191 1 3 7 f j 15 1p r 9t qt 1gt 2f 225 9ud mxn 10e5 cqx
319f 1 3 5 3 b 17 2p 5z a1 p1 13l 34v 43z aw7 cp xah 2avd
319r 1 1 3 f j 11 2t 1x 3n pr ox d9 5w9 3bf gd9 k2p 2nix
31a3 1 3 7 7 j 5 b 1f 7p rd tr 2nh 537 7d7 95b 1dkp nvx
31a5 1 1 7 9 l 15 2h 35 1p 6j j1 13f 5vn 7lz gdh m4t 157l
31ad 1 1 1 1 r 1 j 3 d5 mz 7h 1a3 20t 9iz ab3 1dwv 24m5
31b5 1 3 7 7 t 11 1p 1d 5z oj hd 227 2vz 3hh 1ln 1e1t 1983
31bb 1 3 3 7 f b z 11 73 lp h1 2rn 5wb a3d p1v b4r br7
31cf 1 1 1 b v 1b 2z 1t dl ah bt 2nx 28l 7pr 5xj a9r 287f
31cx 1 3 3 7 9 h 7 2z x f5 bb 2kn 5u3 b1n p91 6jn 1hb9
31dr 1 1 1 5 h 9 2f 6d bl ld br ft 5gh 6pt iw7 1d6n 1hv3
31eb 1 3 1 9 1 t 23 p df 77 1hx 16l 6ab awf il3 swz 2t1t
31ex 1 3 3 b f f 1f 19 5z 7v 1av 55 3hl 9f1 a29 poj 1nf3
31f5 1 1 3 3 5 1b 2z 1v 91 2f 1ev 271 19p 1cd 8cb 6xj 195f
31fr 1 3 1 d j h 1 47 bf pf 1cb 2x1 3t7 c5z jzd 5k5 dc5
31fv 1 3 5 f j 1 3h x 8x 91 hr 33h qv 3cr f8f adh 1b8t
31gv 1 3 3 d d 11 1z 2d 1f lj r1 kj 3cl c4b 9fh irl 113d
31hr 1 1 7 d f d 9 5v 97 bx 10r 2c3 ub a9r 81 18l9 1zyl
31i5 1 1 1 1 r 7 d r 1v fx cn 1td 35 94n 6zx 3h3 1wwb
31j7 1 1 1 7 l 1r 1b 13 bn rj 193 b 2fl 9qx 79t 1e7z yo7
31jr 1 3 1 7 n b f b 2r f3 1cb 31v 4jf 9md 5t5 axt 1i1
31k1 1 3 1 3 5 h v 6z ar 8n k5 2yb 59v 3wp 2f9 xip 1vv7
31kd 1 1 1 b p 7 23 3r 1v gd op 2n9 4b 709 m3x 67v 186b
31lx 1 3 5 f l f 2v 45 8n bb 12n jx 1d1 bhj b3h sx7 mtv
31m7 1 3 5 5 j v 2l 5 e3 5d 1c7 2yp 63b 7lp 7yl bgz 127t
31mj 1 3 7 7 j 3 2r 5l db 8p j9 2nf 47h w5 huf 11t9 fk7
31ml 1 3 7 9 f l 3f 15 j 7t 1f1 1zx rv 1jd e5l 7qv 1wx9
31mr 1 3 5 1 j l 25 47 41 qf 1k1 gx 4if 3gb 9lj 4wl 2bjp
31n5 1 1 1 9 h l 2j 2j 33 qf dt 1cv dz 9v7 jdp irn 22f3
31nr 1 1 3 b d 9 21 5p 95 6r wz n1 26d 4aj b3r lf 2huh
31o3 1 1 1 1 b 1l 13 65 15 eh 16t 2pn 1tr 383 g8f 14un 8yz
31p5 1 3 3 3 n d 2v 3h 1v 61 nz 2wb 5x 9rl o87 2wr 15qz
31pb 1 3 3 7 3 9 2z 61 dt pz ef 2ch 8z bhr 4e7 m7p rud
31pf 1 1 5 b n x 29 n 4n 3 1ar 1rb 451 nj bct 7h5 1dr5
31q3 1 3 1 7 1 f 2z 2l bx a3 1ch 14j 4jb 6fz div xy9 1i8l
31q9 1 3 3 9 r 1j 3h 5v 3x mz yf if 3pf 8jf opz lob 17j9
31qr 1 3 5 5 7 d 3h 6f bv df qv f9 2e9 aqn 2bt u93 hxx
31qt 1 3 7 3 l t 27 1v 13 cj 4d 9d 2rl 2sl 7d5 o2t 1crl
31r3 1 3 1 1 t p 25 1l 4n oz 2n 1x3 2vz 45h 2t1 17fl ufx
31r7 1 1 1 9 t j 15 2p 23 5j 1bh df 35v 2eh 8g9 fxv 2cbd
31rd 1 3 5 f d 9 2b 17 33 lx qt 34t yf b8x 7sx kc7 14ld
31sr 1 3 5 5 b 13 35 v cp 3b k5 n3 373 4dn l5z 9lb 21a9
31st 1 1 3 3 p h 2l 71 8j hd 3z th 3en 2qz 2k1 15av msh
31sx 1 3 5 3 t 15 17 31 43 pj 1aj cx 4ph 9gb mb7 bvp 1trl
31t9 1 1 1 1 v p 1n 57 c7 fl fj bh 1h9 76v l77 12cz pfd
31tr 1 1 7 d n v 2n 6f 3x 5r 125 1od 28p 4p idt 16hr 4qr
31u3 1 1 7 d f 13 17 39 8x 89 id 29p 5of 90b by3 il9 5lx
31u5 1 3 3 d 9 1n 1f 1d 29 fn kp 1f7 87 3m9 fbb wih 1crh
31vt 1 3 1 9 5 x l 5j e5 pr 1dd 11h 2rt tl j8v 16yb 1kqr
31w7 1 3 1 b h f 2j l 1n gb xj f3 559 8dp j3n 1dp 1yep
31wn 1 3 7 f d 1b 1l 43 al sd pl 11f 2yv 4lt 703 u5l 2q6h
31xb 1 3 3 f j f 1 2p 5n bd 1ch xt 1p3 64p isp w8b 2n07
31xr 1 3 3 5 h h 17 73 4z jx 1jd hx 51b 16l p8v l7d 2mgp
31y5 1 3 5 9 d 1n f 4d ad q1 r 2kd 1rt 2h 8dp 11if cer
31yf 1 3 1 3 j r 31 6r 59 h 2r 1g7 jb 8qp 9mb 4o5 w7p
31z3 1 1 5 5 n 15 2v 1x 4r ph 107 1md h5 7q9 kgt 8ht 1f15
31zp 1 1 1 9 l 19 1b 4r cn 75 bf 33p 5eb 9xt 3p5 13i1 1aw7
320h 1 3 7 5 p v 2h 1h 8x gh 1dv 1vn 2yh 24v dax 1cwd jn5
321b 1 3 1 1 3 19 j 73 4z rj 133 2ub 13v 58z 9fb 9wj 1jp
321n 1 3 7 3 h 5 39 6z 1z rb 12n 2p7 3y7 5ll 5nh cs5 4vl
321t 1 3 5 7 5 1d 1b 5l 89 dh 1g7 1p9 3s7 aib he1 487 2luh
3223 1 1 3 5 r r 2f 1p 41 q7 9j 19j 4v7 3id g0t ptz 2fq9
322n 1 1 3 9 h 5 2t 3l 8h i5 1gt 30d 4wp 1tt 5qx 16mz 1m1b
322p 1 1 7 5 v 19 39 1j 9b mz 10d 20b 1mn 8hp bdn 17zb 234t
322v 1 1 7 b t t 29 4v 4p cl 85 1zx td c6r ozx 1ehl 1pb3
3231 1 1 1 5 b 7 d 6x t bb zt 1u9 69d btr 33x op1 29pp
3237 1 1 5 5 7 1p 2v 3x 31 av hj mt 153 beb jc1 13b 68h
323p 1 3 1 1 9 11 h 6f dx kp 1b3 19 60l 29t 49l qt7 u59
323t 1 1 7 9 l 1n 2v 2v x ob k3 2ol 3nd 5n3 n4r 1azp 1jp7
3255 1 3 3 3 f 1r 2l 6l 5n hn x1 1kj 50j 7o7 71p 1cld mvt
325b 1 1 1 9 3 b 1r 5r 2n fn lj 2bl 5hx a51 3gp clz 2lbr
325f 1 1 3 1 l 1l f 61 55 8h cv 18d 51d 3ul at7 8ox 2t3r
326v 1 3 5 f h 1p z 3j bf g3 11h h3 2jh 6jf 7jh nmz 2irr
3271 1 1 7 9 b 3 1j 2x 8h 67 1gr 1pl z1 7l3 ia5 2bp nix
327f 1 3 7 f f t 1 2r 1v 85 dv 1hx 43b 10x ixv aup 647
327n 1 1 5 b h 1j 1z 1d dv c3 rd 25v 4qj 15r inb 10el 2741
328n 1 3 5 1 j 1h 1z h 1r d1 1fz 1kz 9x 8zx 4e1 s2d abn
329h 1 1 5 1 r 1b n 6v 1n al 1gn 1w5 2tt 48f ikx 12yt 1yq3
32a3 1 1 5 7 t j 3 x 2b 8d 3p 2s3 3yl ch7 ho9 rzj 811
32ab 1 3 7 9 b n 1l 2f 9 kb hj 2uv 201 9wz 5hn 6sh 2c1j
32b3 1 3 3 3 n z x 2r 9j n9 6f 30x 5dr bn9 bm1 1dv3 2nb7
32bf 1 1 7 b f 1p 35 2v dx 1l 11d 2fn 2ad 3f5 86l xrp wjd
32c5 1 1 7 d 7 1h 2j 3d 6d 3j 2v n5 61h 17n 8db g3h 261v
32cj 1 3 7 1 9 p 1z 2v 11 d5 vh vd 19v 5dh 5cp ct1 frr
32cx 1 1 5 9 1 9 1b 3n 7x qv 1fx tv 69r 3r c0n trd 2ngx
32dl 1 1 7 9 5 v x 6b 9n 15 1k9 2wb nt 60t a4h tk3 2p35
32e3 1 3 5 7 b b j 1j n hf 151 2dx 257 5wl 5j1 hsd 1mqj
32el 1 1 3 1 3 1b 2b 2h 4x al yn 3x 5fv 4yz l49 qhf x87
32et 1 1 7 7 d f 1j 67 9r el t7 2bl 477 8vf 6fj ta5 1hct
32f5 1 1 1 3 d 1p 2h x 3l pl 1gx 5l 2f9 49n 3r qbb 17w3
32fh 1 1 5 d h r d 4j 4p d3 z3 13h 5ev 647 g83 18r5 kmr
32fp 1 1 1 f j 1d 31 5r 6t 1d zb 2sz 1z5 3xf iu7 19ob 1g8l
32fz 1 3 5 7 r 1l 2r 4b ct gj 1fn 1bz nt 3up ohh wil 7qr
32gh 1 1 1 f b b 2d 9 6z af 4b aj 5sd 9ov p53 s0t 3lv
32gn 1 1 5 d j 1l 29 1x 5l 85 gh 2g1 3hj 6zl cvh 9wv 2nit
32h1 1 3 1 5 5 1 j 6r 9l id fl 2ql 1yl 4jj jyv vzv 1k67
32hj 1 1 5 d f 1f 1v 1p 27 2h cf 14v 3sj 87h 8et 115p 27w9
32in 1 3 5 d v p 21 3l c3 ib 1ff 2rv kx 5yd 8fj n8j 2c9x
32jr 1 1 1 3 p 3 3d 17 9p 5p xl 227 4z1 6r7 5j7 198n 1lcf
32jv 1 1 3 1 b f 2b 11 df 1t l3 1ez 2zv 1b1 n6r 1b4l wz
32k3 1 3 7 f t n 2d 25 3v p3 1el q7 4z9 16b eaz 11u7 2dhf
32k9 1 1 7 f f h 1x 71 e3 pl ej 27 kr 33f jwj wfh 1w51
32l5 1 1 7 3 p 1b 3b 2b 8p 19 rd 41 5p 2mn 6yd 1ds5 2hcz
32ll 1 1 7 1 t l 9 3f 2p f5 1j7 2ar 5bp 9rv hzx 1d3n 1igx
32mb 1 3 7 3 n 19 29 73 15 t 15h 34x 2gx 833 d9l uv3 16th
32md 1 3 1 3 9 17 17 3r 6j gr dd 2f7 23t bdz 5lx 663 2d5b
32mn 1 3 1 b h z 35 2l bl qv kz ib 2ej cgz hqt th9 2pyp
32mp 1 1 7 b t 1l 29 6j 2l o5 d7 mx 4u5 c7f bk1 14xt 2hit
32n1 1 1 7 d 5 1p 5 6p 6t ip 19v 2lj 1tf jt fij n91 kf
32n5 1 1 5 9 l 3 3d 6p 3l jj 13v 1hz 3xb a4j n5z 18z3 12vd
32nb 1 1 1 f n r 1v 5h 3f hh 4p 2jr 1an 8iz d0r lnb 9jv
32nf 1 1 3 3 7 1r 2p 17 2h kj ln 28d 5zn 4wf k5z yg7 2qr7
32np 1 3 3 9 v 1n 2n 3n 3n 8x v9 3j 3r5 41 k8t 10xr 2gdx
32od 1 3 3 d l 3 x h cd j9 18f 1xx 1an 1q5 bm5 nwn 2adf
32p5 1 1 5 d v 11 1d 1v b7 r fz 1dv 2m1 tn g9 1aid 2n1x
32pb 1 3 1 f d z n 6v dp 8h a3 cj 33f 2u7 e3t ohz 2qpp
32pd 1 1 7 5 l 19 3f 71 d1 7f rd 1t9 2n7 5wl jth alv er
32pn 1 1 5 b 7 1n 2x 5t r nj gh 2wv 4r9 19z n1n lyp 1z4x
32qt 1 3 1 b 7 p 2t 29 6h 8n 9 23z 31r dh 7sp iw9 i1
32qx 1 3 1 7 r 5 37 6r 87 ib 5z 1dn 3yj 1xt mj5 gcr 27rr
32rf 1 3 5 d t l 7 1l 9l cz 101 5r 3y3 9b 4qx pfj 2ozl
32rz 1 1 1 9 3 1r 1r 5 ad 3f z5 1tp 193 17d bf9 dhr 28ur
32s7 1 3 1 5 f d 1j 1x 6z 9h cv 20j 3p5 9dp 3lp 8yl 2rb5
32sb 1 3 7 d j 7 2l 45 cl j9 1c3 nx 5dn q7 ekr 17mr qjv
32sh 1 1 7 1 r 1d r 9 7t 3d g5 ax 1zr w7 ktp utv 25r1
32t5 1 1 3 9 3 17 2p 5r 8n h5 1j7 1z3 1md c6n n7p vex wc5
32td 1 3 1 3 f j 1h 53 af o3 b1 2gz 38v 45h jc9 1akl 1wgz
32tj 1 3 3 3 r 1f 2d 6f j fj fr 34h 3rf ayh 8yv uoj 188r
32tv 1 1 5 1 j 7 29 6x 15 lx rd 2vh 34l 3a7 7lx 18p mrr
32ub 1 3 5 5 l d 1d 15 a7 7v w9 24h 3nh 2uj ljv 14xr 1six
32wv 1 3 5 b t 1b 2n 1f 7d 2d ap n5 651 bk9 5ex wcx vxd
32x1 1 1 7 5 1 n h 5b 55 8z eb 2gf 5xh 5oh gbb 417 2d3t
32xz 1 3 3 7 b 13 v 2p 6l dt 19t 2q1 4qx 3wf me5 r3p 2lt9
32yd 1 3 5 3 h 1b 2x 23 1j 9j gj 1vz 4av 88h opb syt 2qnv
32yz 1 3 1 7 j 13 v 3r 4n r7 63 11l dl 7gj kwz 16vh 1js3
32zp 1 1 3 d v 1d 2f 2l 6j g1 173 21z ar vd kl7 o51 ca1
32zt 1 3 3 7 f t 1p x 37 e7 1dh 1kd 3ah 57d 14r qjz vkb
32zz 1 1 7 5 1 1j d 3l 4n q1 27 1kv 2rp 1iz 37d br1 1u5t
330b 1 1 7 f f p 2h 3l v c3 11r 1d 21v 26l 6qt jgf 39r
330r 1 3 5 3 b 13 2n 6n 57 h3 155 2ph vh aex j5t 1a0j z9b
330t 1 1 5 3 j h h 6j 8r q7 oj 12d 5i1 c4d 7lj vrz 2hk7
3311 1 1 1 3 9 1r 31 5t 8l s7 12n 20p 155 503 37b lnj 12hr
331f 1 1 5 d n 11 v 2h dx ct 15 pv 62f byj js3 d43 w4z
332v 1 1 1 9 t t 3h 4h 63 c7 14p 18v 5rv 5s9 v5 12cd nct
333n 1 3 1 5 7 17 r 4h bz af bn 2b7 en 6bz kr e9n buf
3349 1 1 3 d p l 1v 4x 9 cl wj 1t 271 cgj 9sr nuh 2mbz
334n 1 3 1 5 t 1b 25 6z d5 ap qb 2hz 45b ai9 87j rs5 21xp
3359 1 3 1 f d 1 23 67 e5 j 4v 16t hp 4en uh yn9 r7x
335f 1 3 3 7 3 r h 47 13 g7 av 243 5nv 1kz d4d 1291 1uc1
335r 1 3 1 b 3 p 3b 3h h hh 5l 1t7 297 zd bh3 18zf 23cz
335z 1 1 7 1 v 13 b 3d 9f ij 1fr 2on 1gn 8qf 4dv 1e4p 759
336b 1 1 5 9 r 1p 2t 65 65 g7 7z jn 4kr 39d msh zkh 2g8p
336n 1 1 1 9 n 1b 1 z 2d sd 47 2fl 2zf qz od1 3nt 2b1z
3375 1 1 7 d f f 1r 11 83 p7 bf 17n 4y7 5qr kjv lk9 2t0d
337n 1 3 1 9 l d 25 43 dh 2z 6j dd 1ud ql 8v9 14x5 zs5
338d 1 3 5 7 3 1j 3h 6l 5p bf 1h3 34l 4m7 by9 mmt yif 1byv
338n 1 1 3 3 h 3 1n 6n 5t dr cf 2n7 2n5 1t7 7rd k6b 14b7
338t 1 1 3 1 b v 3 3v c9 rp 87 z7 1ol 4nz p0j 1cch j89
3391 1 3 7 f 5 3 b 9 5v jh 1j7 20j 4s3 b3f hon c6h 148l
3395 1 1 7 9 7 r z 71 9j iv 2v xt 32n 6p1 dmv vwj 1wy3
339d 1 1 1 5 7 1j 33 37 6f rr lh 1mn 2sh 1wl d3b 1av3 iy5
339v 1 3 5 1 t 5 25 61 3n 8j d5 2rv 23d 50n e8r 1865 1ywp
33a1 1 3 5 d 9 x 2l v 1n 9j 115 1ir 5ux c25 hid fcd 36z
33b1 1 3 3 3 l x 37 5p ad gb kj il 681 44b cqj mq7 c8n
33b5 1 3 5 b 9 17 19 15 2j 2f j 16b 3wj 797 577 sgt 4xn
33bn 1 1 5 f j 17 29 3 b5 h9 1f3 143 4z 68l kul 5zh 21b7
33c5 1 3 5 f j l 19 4n 25 r5 8l bz 2nh 6fb 9y7 12zd 1gu1
33dd 1 3 3 f 7 l 1d 4p 93 7j 7 lt 1d3 bdn 5gr 1ebr iol
33dj 1 1 5 9 9 1f 2t 5h e3 nb 139 2ez 97 c4t ox1 1amp 1uxz
33dt 1 1 7 1 h 13 3j 5l 9h gv 17h 18v 11z cdn lt5 mhf 1d8l
33dz 1 3 5 7 9 1 2z 21 3d i1 12h 2gz 28h 6jj m07 q9l 11r
33eb 1 1 7 7 l 1j j d bj hz 1jz 2z 37r 3vt d01 vy7 20tv
33ev 1 3 5 d v r 2z 2n bt iv 1j 2pt 575 8ub fff 1dj1 y77
33f1 1 1 3 9 h 1b t 4n h 1r 5 1xl 503 avd 5hz 63n 1gwb
33f9 1 1 5 3 t 3 2f 2z 6b ot 1el 9h 489 a9x 87h 6n7 m35
33gl 1 1 1 d b j 1n 4d b1 2v 1el 30p 2dn 4o5 s7 jnn 215p
33gp 1 3 1 3 f 19 1 5t 9b s7 ez 2a7 1bj 1zb na1 43 jl3
33hd 1 3 7 1 h 5 2r 3d 2j er o1 1ab 4bz 3nd 5rl gjp t9h
33hv 1 1 7 d 3 1f r 37 c7 l5 v5 15r 2cn 1n3 mkl 115f 8cd
33ip 1 3 7 f 1 1f x 4h e5 4f 1bd 2lh 64x atn 2zl muh pjh
33iv 1 1 5 f f 1h 3b 37 c1 23 dt yz 1ap 5yb j3z qqf 1r9z
33j1 1 1 5 3 r 1r 15 51 ax c7 2n 24t 5vl mp 10f ecj d21
33jp 1 3 1 f v 7 1l 2h ab kp d7 2h7 5bh 88p eb7 lw5 2qln
33k7 1 3 5 d 5 1j 19 4n 43 n5 l9 w1 345 6k7 8an 1285 1nsh
33kb 1 3 1 b b 7 19 4n bz l3 sr 11z 19t 91b 3sj 19gj 1jxb
33kp 1 1 5 1 b 3 f 3r bv hp of 1ab 4qj bdz jsx a3f 1gft
33l5 1 3 3 9 1 3 21 4n 7h 1f 155 2tn 62f 5jn 31r 89j 4k5
33m9 1 1 3 3 9 1h 2t 5t 31 j7 19l pj u3 4tj hs1 yh5 2se1
33mj 1 3 7 5 l 1j 3j 9 c5 69 18f 1zj 467 68z fft v4j 2dbp
33nv 1 3 3 d 7 15 f 3t a3 9d rn xr 2tf 8hv kzt 15lz 1o8h
33nx 1 1 1 7 b h r 9 dd 27 p5 101 mj 7vx cv a0j 2giz
33of 1 1 3 d 7 1n 2x 27 71 jf 3v 2y7 3t7 9zv oqt 5lj e0f
33ol 1 3 5 7 t 7 27 27 43 pl bt 13j 4lr 4xp df5 n5l 1svf
33pj 1 3 7 d n 19 1f 3x 6l cb ul 8l 3hx 5rr han obh 2kwn
33px 1 1 5 d 3 j 2p 55 1n 4z 11b 1yh 2fx ckn jal 12eh 1o6v
33q1 1 3 7 f b 1h 3j 5f 8l 3d 1cd 13b 69 c2l cml tvt 1i25
33qn 1 3 7 b t z 1b 31 4z 3 nl 1s1 2cb bsp ocx m9f 1xhl
33qv 1 1 7 1 d r 2l 3b c7 19 hb z3 537 559 a0l 1dxt 2se5
33rd 1 1 7 d 5 17 17 2r az bl m3 32v 4bl a4b 9vn 14bb ua5
33rl 1 3 3 3 f 1p 2d 2j bb av 9z 2zx 1hh 3rd 4p w73 2rwf
33rx 1 3 3 9 b 1b 3 x 9v np 10x 11f 1jf 6bp 7q7 lv 1fit
33tb 1 3 3 d v v 1d 5f 1j 55 1cf 2pv 1dh 6j9 5vr 175p 1lu1
33uh 1 3 5 f t v 5 19 45 1z 1kh 2g3 3jt 7o5 bkt 16zh 1ler
33v1 1 3 5 3 1 r 2x 7 3v md 1g5 pf 1f7 96h mr1 evf yhz
33vj 1 1 5 7 p 1l 33 1l b5 pz 1at 2ax 1jz af1 b91 15cb 2iab
33w1 1 1 5 b d 1b 1r 3t 41 25 1bz 211 5ox 4vb ex akn 2rxb
33wr 1 1 7 9 5 1d 1v 1f 4j rh nh 7 1nh b5v 2gt 18fh 2lfj
33x5 1 1 5 3 v 1d 1l 2v 4r dn ut yv 3cx 97b ms5 cvh 11ed
33xl 1 1 1 3 7 t h 33 9f kr l7 4z 5z7 1wz e7j yyd jer
33xr 1 1 7 7 1 15 1z 31 b5 mn 10f 319 11h aa7 g33 y93 12d5
33yn 1 1 1 f r 1l 13 3l av jh h7 311 jh b7 94d njp h03
33yv 1 1 5 b l 1d 31 2t dt bl 21 23r 28j 255 h3l rft 1i6b
33z1 1 1 3 3 f 17 1 4f 15 n5 1j 1v3 3v5 7gf o5b mol 2gj
3401 1 1 3 7 r 5 35 57 cl kx 19t 18l 1ut 93j 39r g4z 15ox
340b 1 3 1 b 1 1l 1d 6d 7v 35 9l lt 66h 98p na1 1d7v op7
340j 1 1 7 3 5 1n 1l 2j 93 j1 63 1i5 2dz 6h1 1kj 96n 1kol
340v 1 1 3 3 j 1n j 11 cl 1 1eb 2in 1e7 cgj j6l asz ohv
341v 1 1 3 b 1 1h 2l 5n bx hh 1hn 15b 2jp 6sl 3s5 1wb 241n
3421 1 1 7 5 l 5 11 3r 4f kt 185 213 6a9 5m7 lwt 10cp 1rid
342j 1 1 5 f p 1p j 1f 61 dr 31 wr 247 9cb 9nh a17 20tj
342v 1 3 3 f b 7 1v 4l 1l pp bv 1yt 5jp 4kd a49 nv9 1cdr
343j 1 1 5 5 9 5 17 5 dh 4f l1 32j 3tv 2m5 mxv 11el 2fit
3441 1 3 5 1 5 5 29 4j dp 9x 1jp ud 4lb t1 85l v41 17w1
344b 1 3 1 5 7 t b 7 7 d 19l sn 33t clt irx 7ed t5f
344d 1 3 5 b f 3 1x j 3x 27 kt av 3h5 5cr 2dj 2tb h97
344n 1 3 3 3 t 3 7 59 53 e9 y1 6n 38r 73h i4z pj5 2o0h
344t 1 3 3 d r 11 29 65 7z or x9 2p9 ez 1l1 ftp 11iz 12sd
346d 1 1 5 7 d 3 z 27 3 ol 9j 2pz sz 5jx 5dp 6kj uc3
347t 1 3 3 9 l 1h 27 69 6d l3 cp 85 qh 9x5 fsz 2u5 20en
348h 1 3 5 3 5 h 19 2z 49 7r l5 1hf 5et 2b1 7tl eqr 2pwx
348n 1 3 1 3 n 1h 2j 1 3p k9 d 1k1 5cl 5pp yv 1279 29gj
349b 1 3 5 1 9 19 z 49 5t 81 1df 1z1 8r r9 bub ng7 cd7
349d 1 3 3 5 h 3 1f 2x 7b qn yv wp 6a7 84t 5xj tvv 206x
349p 1 1 1 d j 1 f 3r cf nj if 305 2qb 59t a8h 1cjv 6gn
34a5 1 3 1 f v b 2x 1 2j ej 17z 2p1 221 39 8at n11 2q5d
34at 1 1 1 3 t 1d 9 2v 8l gt 1cn 1j1 n5 2th asx crl 195d
34bx 1 1 5 9 1 j 39 1z 6l l9 6x 1j3 1rl 4n7 kg9 o8z 1dn1
34c5 1 1 3 b f v 5 5r 9n 3z b 1j7 2r5 1kz nyj h4h 1zzd
34ch 1 1 3 5 d f 5 21 cp gz ip 22b 687 a7x f03 b3z 24un
34db 1 1 1 9 b 5 2v 6f v cp sn 1qp 2fr 6f7 odd k6r yuf
34dh 1 3 1 b t 1f t 7 2h 97 lr qf 4wh bwd 9vl 6fl 2jyb
34e3 1 1 3 d n 1l 1r 17 e1 1 i9 339 4vr 5tl bxb kwp 15e9
34eb 1 1 1 5 v 7 1f 2z 4v ct 1gl 8h 4d 3pv eb9 pj3 7bv
34fp 1 3 1 3 j 19 11 9 cr 3z 10v 2sb 1gr bnp n9j dtj a7l
34ft 1 1 5 f j 1d b 6b af id ih 77 2tn al7 lsf 115r 19op
34hb 1 3 7 7 h 1d 25 4h e1 jt 169 pz 2st 3vt km5 10f3 2ul
34hz 1 3 5 9 h 1p 1 5l 77 4z 19h 1x1 3ur 265 fdf xqz otz
34ix 1 1 3 5 1 n 3h 1p 69 jj 1jv s5 54r atp l4f hz9 1pxp
34j5 1 1 3 9 b 1l 11 1d 8x cb tb 1j9 3o3 6j7 gz5 edz 2ew9
34jf 1 3 1 5 5 13 l 3v 2t g7 1g9 207 389 c3j h53 eqd 1n7l
34jt 1 3 1 b v 1f 2d 2j 4f bp 1jp tv 5zh 9rh jo1 2qh 1ckx
34kr 1 1 1 f r 1l 23 47 9x fv az 8b 4br 9xd 1np g8z 2l69
34kz 1 1 1 3 f 1l 1r 4r 7d jp u9 it 5l7 7vj 7jx tnj 2smn
34lr 1 3 7 5 l 9 21 45 5h lh lh 317 36v 4dj 23x 1845 1xz9
34mf 1 1 5 1 n 1 1b 5l x 4n 19n 33d 22n 4f1 m65 lhv 16kb
34mj 1 1 5 f p b 1l 3v d3 hd tn 2tb 4sl c1h i5t 3v1 p5d
34mt 1 3 1 b h b p 4j 5j l 1db 2vd 271 c61 1u5 lbv fd1
34n5 1 3 5 5 l 15 n 3h b5 df ev pp 5g9 1bz 2wh 6jp 2pr
34np 1 1 3 f r v b 7 2l 6l gz 2sz 3nv 7iv fwf fsp 1l1r
34nt 1 1 7 3 f j 1x 4p ar 83 1j1 hn 2m3 c7d fph 10oh 2asv
34o5 1 3 7 f d 1n v 6j b3 9j z5 2an 59z aaf 45x 19gj o5t
34of 1 1 7 1 3 z 29 6r ar bp 16l m7 20n a77 6z5 kt3 hhx
34ot 1 1 7 f h 15 2h 37 1v ft 19r 1ev 49p 3kl 139 fgl 233z
34pf 1 1 5 1 n 15 b 45 8v ah c7 yd 3pv b1b bb5 1bm7 2rpv
34q1 1 3 3 7 9 b 27 63 6x gv 14d 29f 2mn al9 ltt x2t 22nr
34qf 1 1 5 b 7 9 2t 1f b ot jd xx 39p 1g1 8mv jot 2khh
34rf 1 1 3 b n n j 6t dh 8t 1i1 1sz 5d 78t np1 q6f 21dd
34rx 1 1 3 1 r 1j 5 29 1r 55 67 2t3 4p9 7r9 1dt 965 mm3
34s5 1 1 7 d f 15 x 3p cz cp 5x 2uf 10h 1yz f1b y5d 2buj
34sf 1 1 3 5 v 1f 1h 37 ch 7l sz 247 1cv 1jx lqj 181v 1nad
34tf 1 1 5 f l 17 b 5z 47 71 pd 1gh 25r amz 2zh 15zh 13cf
34tl 1 1 3 d t j 29 3f ct 5n 29 ff 53d c3t 9r1 vzv 29a7
34uv 1 1 3 d 7 l 23 33 1b dd 167 2jn 4s7 2p9 o63 mjj z6v
34vb 1 3 1 3 h 1f 19 67 8x 6h 7f 2kl 2xn 2e3 3jt mf9 1w8p
34vf 1 1 5 d n r 7 1l 7l ot lh 6n 4wl c8z 48p gsv 2bk3
34wr 1 3 1 f p h b 6d 4v p9 j7 2pf 41r 29h 1cd r1v 1chl
34wx 1 3 5 1 t 7 b 1x 9l 2f 2r 2i3 4dh 8j1 wx 5dv 2ibx
34x9 1 3 5 b d x n 53 2h d7 hv 251 63f bqr 3p 3wx 2rt7
34xt 1 3 7 9 n h v 1h cn 5d 1b3 1z1 19p 9s3 lht 12xb 2lmf
34y5 1 1 3 b f j 15 1l 8h 6j vf wd 1fl ajn evp myj 2jqd
34yn 1 3 7 3 9 17 2z 3 7n ip it 2wp 2e1 48p j7z 3k9 1q49
34zb 1 1 7 9 l 13 2z 4b d3 kx g3 29d 3tj 39x jbf w8z 1v3f
350b 1 3 1 7 v 1f r 4l 43 kv jp b3 19 qb 7mt p8x 2m8f
350z 1 3 3 1 v v 21 1n 9r 85 nh 2f7 381 2q9 7ax fyp 1est
351n 1 3 5 9 r t d 37 bl c3 cx zv 415 90n mjb us7 16s3
3521 1 3 3 f t 1d 33 4z 65 fp lv 1eb 34n 62f l1l pfz ktl
3527 1 1 1 7 f 1d 3d 41 7p r 45 qt 3s7 2p5 oy5 spt 292p
352n 1 1 7 1 n t v 25 9t 9p kz 1lt 3b7 fr ht w7r fql
3543 1 1 5 3 p v 2p 3 b9 gv qt 2at 2hd bc7 k1l hbt 2flv
354f 1 3 3 f p 3 2j 3h 7h mx wb 1ol 39z 599 3mj r2r 1vq3
355b 1 1 5 9 p n 35 41 1z v uz 2vl 58p 95p kgd ehn 24rv
355d 1 1 1 9 v 1f 25 61 6v gn 16t 2hd 12f 40j lkz i8v 1jf3
3565 1 1 5 7 h z 35 21 d7 e7 z 1ih 43j 1qp 1hr 19hv 20st
356d 1 3 1 7 r v 1v 71 2n oj xp nr 2n9 bm1 km3 17ab 26jp
356v 1 1 3 5 9 9 1p 1l e7 ex 1e3 qd 10v 30x 8pt anj 1dv9
3577 1 1 5 1 v 1l 2x 4h 8l 7v zv 241 5id 5s9 jz9 b5h ran
357j 1 1 3 1 l 3 25 11 d 5v 1fr 1gn 677 4h5 k1p 9i5 11br
3581 1 3 7 7 p 19 d 25 55 fd 15p 11h 4lb c0t p75 e8z 2r1n
358b 1 3 5 9 n 1r 2x 6n 5x pz 10z 2th 253 533 4oj qp1 ett
358l 1 3 7 d f j 27 2j av hp 1at 1qv 2pf 1k9 1mn c8z bfz
3597 1 3 3 5 7 t 29 1x e7 b3 9j kh 26p sd 82v ef5 rx1
3599 1 1 5 b l h 13 3t 41 nt g7 lx 67t ccb os1 1dib so1
359d 1 3 3 b 9 1p 2f 3n dj ij zz dp 3kl 5yf e0d 12cz 1kz
359n 1 3 5 9 j 5 2d 3 dn 9t fv 26l 3ej 9j j4d 1c39 2nnb
359p 1 1 7 d d 13 b v bh 7x r 1vl 2jv 4r9 khx uwx 277j
35ab 1 1 5 b p 19 7 2p 9 r1 1ex 1yh 14h 5p9 il3 td9 2mr9
35ad 1 3 5 3 l 1r 25 l 6x el vt 13h 66j 2l9 bm3 ndh 2q09
35b1 1 1 5 3 d 1h 29 55 8f 8j 17v nd 1r9 gv 8er qe9 5z
35cl 1 3 3 d h 1 3h 41 5p l7 3j 1ft 36p nl l0v n11 s6b
35db 1 3 7 d 5 1n j 1z 6b 33 a5 10d 4ip 4nn ozf 8pz 2q8x
35dt 1 1 1 1 j 1p 27 71 cr n k5 2sf 3jb bx a73 olj 3hn
35en 1 1 1 7 j d 1h 15 6r 2z 1d3 rb 2or 1qh 1pd 19fz bf9
35fb 1 1 1 9 5 1r v 2d 3b 8j hl 2jj nd 2p3 hpx 18fn 2bjj
35fh 1 3 5 9 h d 1l 1d 2p h1 b9 219 2hp azx 3lj 1bc1 ps7
35g1 1 3 1 1 h 11 1r 3 5 af tt 32b ih 3fh 49 frp tpt
35gz 1 3 3 f 5 9 25 4h bd ct cb fr 4b1 6nj lef 6z5 499
35hf 1 3 5 d d 5 j 1h 7b 4b fh 32d 5a1 3q5 nq7 n61 2m45
35hl 1 3 7 9 r 11 1d 6r 2z s5 1cf 15x 3g1 bw7 3np vy9 1k3b
35i3 1 1 3 5 b 1d 13 19 l cv ob 2u9 1gt btp iy1 13mx 1rg3
35ij 1 1 3 f b z l 2j an 45 1ef pb 3kp 9a3 9kt h7n 2kmp
35it 1 3 5 7 7 3 f 2b d9 j3 41 1bd 5bh 41d fkb xft 1k0r
35ix 1 1 3 9 p z j 4t 1v 5 fl 1nf 3il 3sf k9t tmx hld
35j3 1 1 3 d f 13 2d 2j 2j 57 1ff wt 34h cm9 kgt xpz ezb
35jb 1 3 1 9 d 15 25 4z bj jl j9 2bt 4if chr 8tn mcz 13zz
35jp 1 1 3 5 n f 3 4f 7h 1v hd 34b 3ml 18f 4zn 8g5 1ps9
35lb 1 3 3 f 7 17 29 4d ax 8x 1g3 25t 3d3 913 tj 1de7 2cvh
35m3 1 1 7 3 p l 11 3f 3p j7 r1 2ej 1rn 847 aaj hjz 1txh
35mh 1 3 1 1 l l 9 n bz iv 1g1 81 3h3 31f b4h ru9 efp
35n1 1 3 5 5 1 1h 31 3p x 7r k7 1q1 2d5 6lp 5rz jwl 2c8p
35n7 1 1 7 7 1 9 1b 3j 4z l1 1j5 f7 4p ac1 hhp 19d7 1zoh
35np 1 3 5 b h l 2n 63 7b g3 15h 2j7 47p yb 1cl ppp rsx
35o7 1 1 3 b l 1d 19 3z e7 rb 1hp qt 63l 1hh lht vf7 1gnv
35on 1 3 7 3 r 9 21 7 c9 od 2z 18f 3p7 5lf 59f 5x3 gb5
35p5 1 1 3 3 l p 1d 17 6v qd hf 27f 1xn 3oz 8p1 152d 2pir
35pf 1 1 5 3 5 1h 3j 1t 9t eh 1b9 2at 2gx gz aeb 18rj 20d
35q3 1 1 5 d 9 13 1j 2v 1h 7t jl 1vl 4rn 2lx oo5 ncr 1ygb
35q5 1 1 7 d v n t 4h 9n ch 3f 2n7 4f7 9sj bpj ft3 1lmv
35rn 1 3 3 f d j 2b 3t c5 8t pl pd 65n 555 43l 13v 1ai7
35rp 1 3 5 7 j n v 3n bp 2n 1jj ox 3qf 1ef 9k3 yq9 20h
35rt 1 1 1 7 3 1h 3d x 1b 7v ml 2yp 3fl 1yn bqj 19qt wtz
35s1 1 3 1 d 9 17 11 4n 2l bl 5x 23l 2mb 1m1 alr pel 1ybv
35t5 1 3 7 5 v p 2p p j b f3 1gh cn 4g5 7cd 17yb 2t4t
35tj 1 3 1 7 3 7 2f 1p 5t 13 107 19h 55r 669 3uz 10yv 2ddt
35tn 1 1 5 3 b p 2r 25 aj nf 13j 29h 5tb 385 ov3 1227 112h
35uf 1 3 3 d 9 7 2d 1n 1b ll b5 1w1 25n 8pl jb3 5yl 1l0f
35uj 1 1 3 5 b 1f 2l 1l a9 o7 wn 235 yt 3zl j1v azn 2kc3
35v7 1 3 1 3 5 7 x 4r 9z 37 1h1 1jn 139 ao5 2of rx5 2jcv
35vt 1 1 1 b 5 1d 2p 41 bj kb in 1s5 5kb 8rj hk5 bw7 1iqv
35w1 1 1 3 5 7 1f 1p 2t af fz 10p 26r 5u9 7en 3mr 5wn 157t
35wd 1 3 1 f 9 1r p 39 5n 5 11d 1zf 42h 1l7 3m9 l0l hwf
35x1 1 1 3 f f n 1x 1d 9p rn 5 17h p3 7ud 7dp 4w7 cul
35xj 1 1 3 9 l f 1x 9 cv 1x 147 1t7 3yd 5rr e35 b45 13ll
35xn 1 1 7 b n 1l 1l 4z h 3l rr ll 4uh 1b1 olp nzh mk5
35xv 1 3 5 1 p 1j f l 5j 7j 19p 1br 1k7 7r5 bqn 987 ymj
35xx 1 3 1 3 t 17 2b b 7t r bx j1 5jp 727 6op 7dd 2gyl
35yb 1 3 1 7 h 17 3h b 59 mb jt iz 5md 3fr e1f yz9 owp
35yd 1 3 3 3 b 1j l 1n 4t 7v jp 17d 45r 3xl j2t ett amh
35yn 1 3 5 d 7 t 39 5r bj el fr 1cd 2qp 56x c1 dlf zgz
35z1 1 1 7 7 3 n 17 17 5x mv gx st 2xh 3nh np9 1b4b 1x4d
35zj 1 3 5 7 b 7 7 6p aj 61 kj 267 1yt b15 7xn 15x 1q79
360j 1 1 1 1 h 19 1h 6d 5d ot 1g9 6b 57j 5i7 g2f si3 lcj
362f 1 3 3 1 f 13 r 61 2t qd 1ij 1ph 1th 36p 979 nd 19q3
3631 1 1 3 3 5 1h 1n 73 bp s1 iz 1ob 55v 9mx g3l mnn 1ihf
3639 1 1 7 f 7 v 2x 3x 49 b5 f9 2cl 477 8ln e0f iqj gv7
364d 1 3 7 1 b h h 6f 4v gr 1h7 33 2gz 877 7h3 10g3 1v69
364j 1 1 1 b j l 37 15 19 k7 16b kj 2c1 7yp l3t 1cpv cdv
365d 1 3 7 b d 9 x 3d 6l fp 1kr 1n7 2dj 9pb 1or b4r 1ub7
365n 1 3 1 f l j 2j 6b dh 1d 2t f 1gv 347 idn uv5 1f8l
365v 1 3 1 5 f p 1t p ax 7z 13v 1ff 4yt 4m7 amh t7b 2laj
366b 1 3 7 f f l 2p 11 9z 4b mf 13h ed a4v 2a3 17yr 14cr
366p 1 1 5 1 r 1h 27 r cz gt 7f x5 v 4rl 9jl p65 tkf
367n 1 1 1 b r f f 6f 5p it 97 3p 2k1 5jt 67v s4h gpz
368j 1 3 3 b j 1l 35 2b b3 m9 1f7 1mv 257 aul nud m6h 2laf
368v 1 1 1 b 5 r 3d 6v cz 6z 15b 6z ox 2g3 lwf hc9 1bh
36ad 1 1 1 f 7 1n 3f 4l 3f ad 4n 10r 41j 6yr an3 16w9 1osh
36ah 1 3 1 b v b 29 6d 3f 53 ct 1cn 4ep 20n lg3 1a1 uad
36ar 1 1 7 1 l 19 2z 3 7v 45 f9 2vn 4yr 2rv p9t cen 1t0h
36bn 1 3 3 f j 9 29 11 1f 9h p9 rd 15r 9v7 cg1 t5p 2fl7
36cb 1 3 5 d 3 x 3j 63 a9 9h x3 109 fr 1sz o39 1257 2gof
36cr 1 1 7 f t 1b 2v 2z 75 f 1kd 1n9 1n5 8o3 msx 11wz q35
36d5 1 3 3 d n x 2x 17 4b mn u7 1qt 259 2o5 5or 3gf 2mz9
36dd 1 1 1 d h 7 2h 2z 3z 9p hp 2tf 37d 9cz lwp zbp 1sx1
36dp 1 3 5 b v 1b 2x 2t 7f b7 1fh 32h 2j1 1c9 byn 10jp b2x
36ed 1 1 1 d 1 1r 3h 2z 3f 53 sj 2oz 2rx cb1 4gj qqx 1qp5
36gb 1 3 1 9 d 5 3h 15 at 21 15b 1j3 ql 9r9 asf 5x7 1k3r
36gp 1 3 7 5 h 5 p 1r 5v gf 79 1t5 2zv 3eb lh xx7 205h
36ih 1 3 3 1 b z f 6z 69 hv ex 2wp 5ux 4pt 129 149l 1qur
36j1 1 3 5 f r r 1f z at np 13x 25v 4ff 1gf bnf 2jn 2eab
36kb 1 1 3 f p 1r v 5l 27 3n v 315 38j a2d 6p5 114p 2dfn
36kd 1 1 5 7 b 17 2t 1l 1x 7j 59 2dr 3rx 8rp 5cx b0t wdl
36kp 1 1 7 9 l 1p 15 3f p qb 18z 28f 62v 9kd dfh 1157 1j6n
36kx 1 3 1 f 1 r 35 69 c9 nr f1 9x 2ef 3r7 fvf nmr 1i3v
36mr 1 3 5 3 5 x 2v 1 l 2l an bb 3yx 629 fnl 142v cin
36n9 1 1 7 f 1 d 15 5z cv bl e9 2mx 1cr ch1 5lz 2e5 15xt
36nj 1 3 3 d j t 5 5p 6t pr yp lh 2th 7on 9x vj3 srt
36nr 1 3 3 7 3 5 2d 6p t hf 1ij 2f1 121 dz 8u1 3mj 1zh
36nx 1 1 7 f 3 z 1b 4d bh c5 197 31t qb 9td h4x qgv 1qol
36op 1 1 5 5 1 19 1b 6t 71 9p 1fh 2op 4pl 5lv 2fr typ 2iyp
36ov 1 3 7 f n 17 p 51 3d ix db yf 4qz 2k5 79n m5p yg3
36p1 1 3 3 f v 17 33 2r b9 rj 8d 1ax 5hf cg3 cvz ikb v4p
36pp 1 1 3 9 p 5 2z 2j 39 9r 18b 4j 2bj alr ixj tu7 my9
36q1 1 3 3 5 r 1b f 5f 3b pj ih 1gv 1j1 5zd gr1 q03 cbf
36qv 1 3 1 b n n 23 37 d9 2x f1 uv 5t ar7 d7t 5u5 1m6v
36r9 1 1 1 b 7 1p 3f 5l 8h jt ln 1l7 3s3 alh fu9 c1t uqh
36rr 1 1 7 b l 7 1r 35 5x o7 af t 1hh br9 5gz 9fp 6ix
36rx 1 1 1 7 j 1l 2b 2j 89 73 1jd 1r 449 3ix ge3 vj7 108p
36sx 1 1 3 7 d 1r 2j 5b 7t 77 11z 2pd 4jh 859 9l3 17fz bd7
36t9 1 1 5 f r f t 1v 37 7z 71 15l 2vv 1on b4r yo3 8wr
36tr 1 3 1 9 p 1p p 35 3t mr lp 2vx 1w9 615 o2x fz7 1zrj
36tz 1 1 7 3 5 d n 3 a5 25 v1 2d1 3mr 2bp liz 8ef 1oph
36ut 1 3 1 f 1 13 2d 2z df 2b gr 2ep 1jf 41l oxr 7cb 20yf
36ux 1 1 7 3 r d 2x 15 7x 6l 185 ed 1jt 8cx 14j k89 135z
36v9 1 1 3 b r 1 3j 2b 9v 2z rv i9 3ut 36j a5b 17o9 2mdf
36wv 1 1 1 7 d h 2l 23 dd d5 3n 11r 3qz 10n igf 12n3 2rf5
36wx 1 1 3 7 9 x 33 6d b 7v u9 2cp 19f qn eqt 1ch1 29bj
36xv 1 3 1 3 9 1b 1d 4p 9j pt 12b 1j5 4iz 4o5 9eb unj 2hjp
36y9 1 3 3 f r 13 1p 35 c7 jz 10h 2ut 3p5 7xf 29r p05 21nl
36yf 1 1 1 1 r 1d 3d 4r 8v a5 189 19z 1r 4tt dyp r85 2elx
36yz 1 3 1 1 j x 2h 6j 7t ef 1fv el 3gb 9az kj7 bet 19xx
36zd 1 3 1 f 1 1f 1t 1z 3n gn 39 1wb 5q5 5it itl 1157 15fp
36zn 1 1 7 7 1 15 1l 5b 5r 95 17 yb 4dj 9g3 hed vfz 28n5
370d 1 3 5 d f l 1j 57 7v 5t 15z 10x 555 cb5 3hl d0v 18gp
370p 1 1 5 3 3 1h 23 3f 83 if 1gl 2tx 3s7 6m7 lkz 108x 17hh
372b 1 3 1 5 r 15 j 5j dl 5h c7 2jn 4vf 5d9 c75 r8h 4af
372z 1 3 5 1 3 p 31 5b x f3 3h 1s5 bx auj 2fh zar 10jh
3735 1 1 3 b f 1p 31 2v 8h 1 153 259 515 6vt i9t 7e7 1vbt
373n 1 1 7 f 5 j 3d 3v 4x qv 11v jl 5v 95x hbt qo3 60p
374d 1 1 7 d 9 l 2v 2n df fr 5 1m7 3lf 1vz i5d l1l 1u97
374p 1 3 5 f n 1j d 6l 7n 35 13r 29f 3zh 43p 4c9 140p wjl
3755 1 3 3 7 1 n f 4r 8f 17 vl yv 2yr 6zd 1dz 5gj 1mr
375b 1 1 7 5 n 1h 23 3l 1 e7 m1 7d 51j 7ft jf9 7ah 1085
376f 1 3 3 1 j 13 1f 4t 5 7t 1kv 34x 2hl b97 d2r 14j 1vaz
376v 1 3 7 d d 1h 13 37 b7 11 16l 23r 1px 6eb ef3 19y9 t19
3779 1 3 1 9 3 1j 1r 5b 43 8x zr 1v7 5b5 1qh 8lh 16bb 12s7
377r 1 1 5 3 9 1p 2d 3v 1 bd hl 1h 4j bbp a2b 9gd 2aij
377x 1 1 7 3 j 3 7 4l dt h9 17f z7 69d 1u7 d9x aah 274j
378j 1 3 3 d f t n v dd ev d3 1n1 97 79p mzr kwp 43f
3797 1 1 1 1 v 19 1b 3v 6j e5 op j1 1fj ahr iun 1bx5 2chx
3799 1 3 1 7 3 d p 5h 33 19 1ef sn 3pf 9p oz5 vid 2e21
379j 1 1 7 1 r 9 3 21 b7 8x qv 23d 5d5 cfv 6n7 11jf 2l2z
379v 1 3 5 3 3 p 1x 6f 6x ax vp 1bt 5gf 2v3 c23 gtz 28tb
379x 1 3 1 b j 1r 25 5 1j dd sd 3b 31h y3 8hh mrt eln
37a7 1 3 7 5 1 b d 2r a5 m5 1jd jf 2dv 8sp 2tn bu3 1xqz
37ah 1 3 5 7 v 17 1j 3z 7l aj x1 1ax 3pn 3zb 2j5 1d8r 1815
37b9 1 1 1 d 9 p 9 3 ct 7t qn 1vr 2gj 3qd aox flp mxx
37bd 1 1 7 b v h d 2t 29 pl 10x 1v9 24b 7a3 hzl 5h1 5tn
37bj 1 1 3 3 9 1f 1v 2n e7 s3 167 35l 3ux 11j buv 133d 1z2n
37bx 1 1 5 d r 17 37 25 c7 gd v pf 5f7 jd jef 143 19lh
37c1 1 1 7 3 h 5 2z 39 3p i1 10d 2ar qx 7jx 9px iwr 2afd
37cb 1 1 7 d 1 r 2p z bz 53 5j 20r eb 2h fnd ndf 23ll
37cd 1 1 7 1 v 9 z b 9z l 1g3 2hn 10b c3v ddr gbv 1tbz
37cv 1 3 1 b t l 1b 3t c9 nd 19l 2j7 123 6tf ckf yq9 amr
37dj 1 1 3 9 n 1h 1 2r d5 i1 cf 1zx 4df c0r 50h y75 109d
37dt 1 1 7 9 v 1r 2n 29 5h ad sj 31z 5jp abd dc7 15e3 9s1
37eb 1 3 1 5 p 1p 27 53 dl k5 tx vv 35 5od l81 ep 1bq7
37eh 1 1 7 b j z 21 67 3h l9 107 287 62d bg7 7cx kur 20s7
37ev 1 3 1 3 h z 1r 6h 8t 3p 1f1 2kr 3cv 7rr 3v1 a7x qhj
37f1 1 3 1 3 h d 1n 35 6v s7 1ev 2m7 4w1 5ad 5ih 1dmd uy5
37g7 1 3 5 d f n 1t 5n 6p f5 169 yt 2g3 601 gbd fp 1vr9
37gn 1 1 5 f v 9 9 41 bd 4b bd 29j 4hl 8tf p61 tg7 1hll
37gr 1 1 5 b j v 17 2d 2p pv j3 15p 32v 1pj 8k3 1dy7 17zb
37hr 1 1 1 3 7 b 2t l 9l n1 er 14z 53t wz kqt osn 7id
37ht 1 3 5 b 7 1d 27 5h 1l f 1f9 159 4rb 8ef d6j 19t3 5pv
37ib 1 3 7 5 9 x 7 2j 8n nj 13v 2r9 2ul 455 kox n89 2gzt
37id 1 3 1 9 p 17 1t 1x 69 9d fz 1iz 4ab 6k3 69r phn 14jp
37ip 1 1 3 b h t 1z 2r aj 41 tn 1z5 5w3 4cv p2j 17ot 2083
37j5 1 1 5 d p 17 23 6l bb ax xv 2tf 5yf 90l k5n 1cfj sz
37jf 1 1 7 f d 1n 9 4j 7l 69 o9 2gx hl 4q1 ehl 19cb 1nz7
37jn 1 3 7 7 3 7 2r 4b 7r rj m7 kx 5k5 7dr i8r tiv eq3
37jp 1 3 7 b b t 1t 3 5r fz 71 1uv 64f 8qj hxj 1hf 10u1
37jt 1 1 5 9 p 1b 1 p b1 s1 5d 33z 2bz 1kd 85d oyz 28k5
37kj 1 3 7 9 j 1j 1r 4z ap 2p ct 2m9 6a1 6w1 dlh 7ez 19gt
37kp 1 1 1 7 1 h 3j 19 4d ep mh 2qh 3zp 3x7 aa5 14cn 1yf1
37l5 1 1 7 9 p 1d 2r 27 4d ev 17l 1oz 1bx wz e7r 1105 7qz
37ln 1 1 3 7 3 v 2b 19 5j ih z1 2p5 631 4g1 d9f 9ah 9xf
37lp 1 3 1 7 3 1j 21 5z 15 s3 1gb t7 5ml 1g9 l63 mqb 2t11
37lx 1 1 3 9 l v 35 5t z lf a5 2fj lv 2yt khn anz sif
37m1 1 3 7 f d l 3b 2j f 6z 115 23f 1a9 2nv 6et 8ih 2q47
37mj 1 3 1 9 9 1r 5 41 9x 9 nv 17h vp bc1 jdt vw9 1sbh
37mv 1 1 7 b d 1r 1l 47 x gj 1k9 fv 3mx 8i3 knn cil 1zbr
37nt 1 3 3 f t 1d 2l 3n 4n n7 x 7b 2l 6jf cgb 1b91 21d5
37od 1 1 7 d 1 1l 17 2j dh nd 13b 2dn 221 6kp 7kx 1a9f gsj
37pb 1 1 1 1 t 1b 1r 2z c7 nj ex 1jv 5ub 2ur ihl 16cn 1zih
37px 1 3 7 5 r 15 2x 4h 2n mt cj 20z 3m7 1gr ejn r4v 5at
37q1 1 1 1 b 7 7 d 4j b3 d3 183 1z5 yh 451 kz9 12hn 1gjp
37rp 1 3 7 9 j 5 3b 6z 47 9z 6j 1ub 30v 5i7 dkn t9 4u1
37rz 1 1 5 9 d p 17 n cl j9 ed yb t1 3bf lid 2vp 1jrh
37s3 1 1 7 1 r 17 2v 6x dj 1v nr 2hz 1nx 69l 3ml t63 12k3
37sn 1 1 3 d 1 11 3h 37 a5 1l 13f 35h 5fj 7rz bkf 11p9 1btn
37sr 1 1 5 5 3 z 31 j 63 i5 xv 195 5a7 8p3 3hp 17h1 18ll
37t5 1 3 7 5 v j 11 21 55 d 1bv vn 4kf 91h kyh air 13xx
37tj 1 1 1 1 j 1p 1h 33 5z 59 xb gf q7 1mn d8z c1x 2r4b
37tp 1 1 7 9 h 1p 2t 4f 2d ex f 13n 4qj 35n p6n m3z 2h15
37tt 1 1 7 5 n v 3h 7 47 qv tz 34r 2jb 909 ewb 1265 1ewt
37u5 1 3 3 1 t 1n 2n 3b v bv 19x k1 491 4xd d5f ytp 1l7v
37ur 1 1 3 9 d 1p z 59 1 fj 3b 2vb 36x 121 erv 8ff xvp
37vl 1 3 3 d 1 15 v 55 cj aj t 49 36h a5d 37v sjl 2cah
37wn 1 1 1 9 f 15 2r h l 2l i1 24t 5d7 8d7 9oj 1e59 1d5t
37xl 1 1 7 5 5 5 21 57 d5 6j 1gz bd 5nr 3f1 5s5 fz3 b6x
37yz 1 1 3 b r 1n h 2v 9d 39 yh qf 2ut 813 cx1 zwj 17l1
37zb 1 1 3 f b 1f 33 59 3t q3 2p 17f nn arh 127 vzr 1bet
37zh 1 1 7 9 j 13 39 4t 4l f7 df a1 59f bn9 ain mzd mu1
380b 1 3 3 5 f 13 15 6x cn 27 6h 2f1 b9 7bj hvd p9r 2iun
3815 1 1 5 f 7 1r 7 1l 3j 9p 1h5 vt 2ln 2vp nwb rk5 1b0n
381b 1 1 7 b 7 1l 1d 1r 1f 6h nr 1n1 5dd bkz lzr vad 10ef
381n 1 3 7 1 p 1d z 13 6l f5 19h 12x 2j3 83n b5r qzh mr1
381t 1 3 3 d 7 d 27 3x 1j 7p nf 2dr 1sz 5af 87f a1p 8p5
3823 1 3 1 1 b 13 1f 73 3b j7 fj 2jb 48d lz evn 13df 67x
382r 1 3 7 7 3 1n 3b 6p 55 29 1f7 1s9 5rj c3t 1r3 1a4l 2awf
382t 1 3 3 3 h 1r 2l 61 95 13 g7 2c7 3bv 3kf 9ot wgf 95x
3835 1 1 1 1 f 1l 11 6h ar hr 11 bt hp 17t cox pz5 1q1t
383n 1 1 1 f p 1 1v 4f br qp qn bl 4d5 6ht 69r mkj 29ph
383t 1 3 5 f v 9 2f 61 77 lf 1a7 28j 16j 621 1ih 1bfz 16qv
384n 1 1 3 9 l d 13 2z 2h mj ch 1zd 3k9 6xd 19t t3t 11rj
3851 1 3 7 f f 1n 1r 5f 7z it 7h 1bn 2qh 2it 41b ztt k01
385b 1 1 5 7 j r 1l 65 6r 1b 1dr 1s5 24f 3eb 5gr qen 1e2x
385p 1 1 1 f 1 1r 3b 4b an i1 bx 2z5 5n1 7kv 7cz 6w5 2r7h
3861 1 3 7 b h j 2r j 8x bj 15p 1mz 4pz 7hl 8sl uht qhj
3867 1 1 5 f t 11 9 2n bl j 19h 29x 3tt 8af 7f7 cdp 113n
386b 1 1 1 b l h 1l n 6v 5l 1dh ln 1pb 1xr 3q5 aon 1nvd
386z 1 3 1 d 7 1 2n 2f 67 21 vd an 11n 3tx mvh 1cyx 1mux
3877 1 3 3 d 3 1b x 3f 4b h9 sb 1eh 35f 3n7 j25 10nj dw7
3879 1 1 7 f d 15 21 2l aj pn wv 1wr 4jx 86f 7r9 7o5 2ei3
387j 1 1 3 3 d z 1n 6f 19 s3 ul 1wj 233 7y9 9pb 5ur jux
387l 1 3 7 1 l v 9 1j ad ln b1 173 3yr clv 1d5 819 1l57
387x 1 1 7 f 7 3 1v 4z bf 61 xv d 17t adz 9gn vzt 1s1l
388l 1 3 7 1 l 1h 7 57 az ll av kh 1b 9s9 cx9 kgb 124n
3895 1 1 5 7 5 1l 2l 1h bn kb mx dj 19 73j g5v 179f yzj
38ah 1 3 3 9 v 15 z 3p 1r 85 15r 1f 2ef c4f bm3 1il 1e47
38an 1 1 5 9 9 1b 1h 6d b9 h9 1dv 1hf 53l 5dz 1b3 dwl 1jh1
38bj 1 1 5 9 n d 2z d 45 l3 ux 10x 1cj axb cw1 1bpt 1s0b
38bt 1 3 3 9 p 1d v 41 dd gx 1fb 159 4w9 62b gdr ss7 1hzr
38c7 1 3 1 f d 1d 1n 65 r ed bz 321 4xt 6jn 7u9 swd 2qy5
38cb 1 1 3 1 3 1j 11 33 7b kf i7 26n 1pn 7ah 6hp 129d 1yhn
38cv 1 3 7 1 v x 7 1j 79 r5 xr 1in 5mp bfj ku9 r09 1x6v
38cx 1 1 7 b d l x 47 5f ad 51 19b 9v 629 9or 5t7 12wh
38dn 1 3 1 f j p 27 5f 6l ap 16j 1xp 3df cfb 2rb 1c1l 2nvf
38e1 1 3 1 b 5 1p l 4f 1f 11 nh 2df 67b b0d 83t s29 1kxt
38e9 1 3 5 9 b 17 1v 1l 7j cj rh 2ux 1wx 89p 8dp 1d7t 7uv
38er 1 3 3 5 d t 3b 4r c7 cr db 2g5 2x1 8l7 59n 15lx 2kjn
38fr 1 3 7 3 r l 1 4n 27 8h zn 1gv 48b 4f3 dtj cej 23bx
38gb 1 3 1 3 n l t 55 6b 87 pf 1kh 4u5 1m1 g1d bqf 2h97
38hn 1 3 7 f b f 1t 2v 6x r 1e5 1lr 3p9 1yf d0h 1bex 1y5n
38hx 1 3 7 9 r 15 25 51 cp it hl 18h 68l 1vj 651 1755 tud
38i9 1 1 5 7 b 11 3 65 27 ov sf i5 311 9ub f81 e25 1yb7
38ij 1 3 1 5 n 1p 3b 5b bt 15 np 2p5 5c3 1hj 495 16o7 3rz
38j9 1 3 5 3 7 z 1b 6r 4n mt 7f 1np 4h1 4vt p2n 13dp e4p
38jp 1 1 7 9 n t 27 5p 37 nb xt db 18h 7gx 1 r8d m63
38k1 1 3 3 5 v h v 4h z qh ah cj 65t 8rv bnv 1aeb kux
38k7 1 1 3 9 f j 17 5z 93 bx 41 1f1 k5 bef 82p 5on gev
38kr 1 3 7 d v h 2d 1d dj m3 1an gn 2x3 2gr 22j 159f tsb
38lx 1 1 1 7 j b 1z 3z cb 5j v1 2np 4yl 9ad alz xnd 26d7
38m7 1 3 5 7 t 1r 1t 2f 8h k1 nn 1q3 3uj 2cr hrb zl c5n
38mp 1 1 3 9 h 3 1l 1b 67 8h 135 6j 3dn 4gj ldb hdz 78r
38nb 1 1 3 b p x 23 3x 4b jf 2d 1c1 1yv 5h9 5yz dwp 25sj
38nn 1 3 3 d 5 19 1r 2b 3x an 1hn 2kv 5ph 3pz mal vun 1gbh
38oh 1 3 5 7 j t 2p 1v 4x g7 1dj 33b 3xb md nx3 hwd 2ipd
38pt 1 3 5 1 p 15 x 31 e7 ch i5 rn 4jd 1o3 ak9 15yp 2363
38q5 1 3 3 d p h 1d 25 dt ib lr 2pl 2vr 2qd fx 12rh 24kv
38qb 1 3 1 7 h d 11 4p j qt 81 cn 5af 8o1 5tt 5en 18a5
38qv 1 1 7 b 5 f b 4x 23 6r cl 2z9 2dv 3kh 9mx 8wh 1l93
38rd 1 1 5 d h l n 1l 9j rd 1cr 31n 30b 953 ewp 1c2f 13k1
38s7 1 1 3 9 j 11 v 6r c1 k5 ev 2vp x 631 13l wcf 1fbf
38sj 1 3 5 b f b p 73 2l x 1z 1ud 1fj 8t 9ut a9r 1r7r
38sp 1 3 1 3 7 1j l 4v 9x 6j 1an pv 1kz ayt fuj tcx 2mj5
38t7 1 1 5 f 5 1f 3j 27 89 3r 13j 25b 5kt b5f lb7 5mr 11yd
38t9 1 1 1 3 5 d 9 5t cn df 1ch 8z lx 5wd kcl 1bkr i9j
38tj 1 1 1 9 n 1r 2r 2j ah 7n 7n 2bh 17f 4l5 idt pmj 14pd
38uh 1 1 1 1 v 1j v 31 dd g5 lf 5h 4qz 2o9 6ir k05 vrb
38uv 1 3 7 d 5 x 35 4h 7d dp 1bv e9 3xz 7up gsb 43t 19e7
38vh 1 1 7 1 l x 39 53 2h j5 yt 1pj 52d 2dj clz haz 22f3
38w1 1 1 1 5 f 1p 5 3v 33 cv fx 1gz 3k7 bjz 4er 13d5 1hvn
38wd 1 1 1 d 3 3 39 6x p a1 wp 28l 18h 8s5 en9 ykr 10ct
38wp 1 1 5 3 t 5 1d 65 6v 1l fd 1gh db c0t 5ff 5ml 14y1
38xn 1 3 3 3 f 1d 2j 57 5x r9 13d 5v 2vb akd dmv cvn 183f
38xp 1 1 7 9 7 h 31 55 cr ld 1dj oz ol 1rn n5z kaz 5nt
38xv 1 1 5 b b v 21 5b 2n p 1i9 12j tx 5tn 7gd 18jv 1n9b
38y1 1 1 7 d n 15 1x 4x bb jf tb 2th yf 69d 9w7 1e3 2iwn
38yf 1 1 1 f 1 1j 1z 3p b5 gh gt 27b 3ix 2q5 awt 1ei9 2oyf
38yj 1 1 7 9 v 1j 1h b 1t h fl pp 17d 6w1 fbn 182f 9ux
38yp 1 3 3 b 7 1n 3h 5p d5 i7 13p 9d 59p 5tr li9 903 u9r
38yv 1 3 3 9 d n p 4h cb f5 1in 1gn 5ch 4lz dqh w89 nh9
38z9 1 3 7 d f 1 2r 17 19 cj l hr 5ht 3ot 265 bn dpd
3909 1 1 5 d b 9 1h 2b cb c9 18h 2g9 1h5 9f7 jxn 1c5 3p5
390l 1 3 3 1 d f b 57 d3 jf 1cn 2j3 1s1 brv oc5 gh9 1kwz
392v 1 3 5 9 n b 3h 1l 79 db of jz 2hh 29r 869 8w1 1ssr
3931 1 3 7 d 3 13 3b 3r 2d bl 1aj qz 5uh 9t1 fqv k55 22v1
393x 1 1 5 b f 1r 2b 3x 7t if 1ch 253 4bp 71j fd 5jd 2hhd
3947 1 1 7 1 j 1b 7 4l 2f 2n a1 1g7 4wf 27h 70v sxd ix9
394b 1 3 3 b 9 l 1f 45 af qv 17z 13n xz 8yj 5rt s97 2r3h
394v 1 1 5 1 3 v 7 61 cl fp 165 273 5cp x9 is3 y6v 1fkr
394x 1 1 5 3 3 h 3j 1n 3 p5 er wr 2qv 3zr j03 1b0t 2rw1
395f 1 1 1 7 f f 1 v ad hv 7r 2yf 3rl 7j7 dm1 xcj 1s4l
3961 1 3 3 9 5 l 15 1z ab 5l fx 155 2sv 8bj 55j u9 2ijn
3973 1 1 7 7 5 p 21 1r 4t 5h 43 r9 15f 18d 91x b0t 1l45
397v 1 1 5 b h f 3 4v av dz 1ch 8v lz 4br e0t ssn 1z09
398l 1 3 1 1 9 11 17 29 c7 qf md 6z 3kh c1t akz 1c1j 2yb
398v 1 3 1 1 p l 1v 5b dv 5p 11n 2x 19h fn h77 6z9 51t
398x 1 1 5 5 9 3 23 23 7z 8f 1d3 1dp 2nh 3kt 7et 1yh 1e3r
3993 1 1 3 3 1 1f r 4b af 45 ol 57 173 a45 kub 187p vo7
3999 1 1 7 5 l n 1 29 4j 6f 1kn 167 zj bv7 jpp 56f 1qvv
399v 1 1 3 5 3 11 1z 6r 4l a5 aj 9r 3l5 3b3 ac3 neh 1ohb
39aj 1 3 1 1 p 1r r 5z 67 jf 1kd 2vt 4l7 5mf g25 3sz exd
39ax 1 1 3 f l 7 p 57 63 1h 1cl 1dx 2q5 b1f 1h 8k7 1m8d
39b3 1 1 3 d r v 2j 3d dd 83 pf ev 3b7 42f 9ed 175d 2p5p
39b7 1 3 1 1 3 t l 6z a1 kr rp 2b1 1e9 5kz drz nxv 25ox
39bx 1 3 7 1 l d 1d 2l 53 ip oh 1hn 5ep 1z9 k2t 15iv fa7
39cb 1 1 7 d 9 n 1b 6l dj nf 11p pj 1cp p3 28v obr 1kcj
39cj 1 1 1 1 p x 2p 6p bp af 21 1yl 4t3 bb7 btz 4kb 2dhj
39d5 1 3 3 7 l h 2p 3h 7 7j 4n d7 3rr 1fb na5 jzt sab
39e1 1 1 3 f f 11 1v 5 cv br mv q5 173 axr bv5 4n5 2ja1
39ej 1 1 1 7 v 1f 1z 3j 21 ed oh 2h1 4sr 8nh ben 1dlf 1i1d
39ev 1 3 1 5 h h 1l 2z 9z rr 13b l1 3nr 5zz avz fhn 1kj9
39f1 1 3 5 3 l 1l 2f 17 8j ll jx 2kh 37j 9oh o6z o69 vxd
39hb 1 3 7 f p 17 j 43 dj ed r5 2sp 1s7 axp bpb 17n7 2d75
39hn 1 3 3 b n 1 1v 4d ct 4p 6f 1ix 4d5 o1 jr iol 1nbz
39hx 1 1 7 d 5 11 1f 4l 97 2p bz 2y3 12b 9bn l8h f6x 2593
39id 1 1 7 f t l 1n 5d b1 cz qf 2cd 2a3 a7n g6t 1da1 n79
39iv 1 3 3 5 7 1d 15 3z 8v 1z 9t 1nz 2cj bth ilb 99t 1dop
39jj 1 1 5 d p 19 1l 49 8n md qh 1cz 4d3 321 9bp 19c9 1n1x
39kd 1 1 3 f t j 1z 2z 5n 65 wl 18d wr 7g1 gpn 82n 6bn
39kv 1 1 3 9 v t 1h 47 6v g1 f3 cr 6a5 4bx 9a5 io7 2jij
39lf 1 3 1 5 1 1j 2v n b9 5 51 2xp un abx 56t 11lp 24vr
39lv 1 1 5 9 1 1b 37 6f 47 ol bv 275 a1 a09 jl w6n 15cj
39lx 1 1 3 b 9 3 b 6f 25 lj i9 23l 2nb 973 81l mot 1ynd
39m9 1 1 1 5 5 7 27 15 51 99 qr 2el 5xz 1qr cv3 13gj llp
39mz 1 3 7 7 d 1j 1n 4d ah jr 14z 15x 127 59l ald m2t 2c9b
39nd 1 3 3 3 d b 1f 1 1v gx cz 1o1 5xp 6yj 1fb lkx 1lrj
39oj 1 1 3 3 b x 2f 61 6n e1 14b 25t 13d jb n23 c91 254x
39ov 1 3 3 5 3 1p 9 4r 1l f7 1jn 1sv 1qr 2h1 4cn grd jz9
39px 1 3 1 3 j f 2b 1x 1b ox hf 26v 5hv 6lz bcj a5j 2ok3
39q1 1 3 7 b 1 1n 1h x 3r s1 1et 2bn yl bp mb1 z4d 16hr
39qj 1 1 5 9 3 r b 6r 6j iz 10x 2fd 1nh atn 2uz 4kt 143h
39qr 1 1 5 7 d 1r 27 2x r 5f 1a1 2eb yl 1ap mur 865 1oc5
39r9 1 3 3 7 l 1 5 27 21 3h 183 2ct 4m1 8ah lvb u3z 17d5
39rl 1 1 3 f n l 13 15 4t pd z7 10r 2af 1iz cxn 15h5 gwh
39rx 1 1 5 7 b b 39 47 bd 9l 14l 1bb j3 fh of7 reb 16d9
39sf 1 1 1 f f 1d 1j 67 81 l9 1c9 v1 2v9 bxl onh 16hh 22wz
39sh 1 1 5 9 l t 2r d 3b z 14l 1p 3z7 58h cb9 8pr 14a3
39t7 1 3 5 7 n 13 21 4h cx jv 49 2q1 1qb aml csd k8p 2sif
39th 1 3 7 9 b 1f 5 45 dx 3b 1kv 2mx 31v bm7 oep d5 2q89
39up 1 1 1 9 v 1l 2j 3b 5z b s5 329 zp 8w1 67b sch 1un1
39uv 1 1 5 3 7 h 9 r 1n oj f1 2c3 4sr ub 1w5 tif ggb
39v7 1 1 1 1 p 13 1j 6x 1p 8p cz 1cz 34z 6gf p0v yb3 1f9j
39v9 1 3 3 1 d 3 11 5t l i5 1ir 2td 4r9 2x9 9vd 17gn 1akf
39vj 1 1 7 9 v x l 1f 8p hj eb 1cx 379 209 9mp k1j 20kt
39vv 1 1 7 f 3 7 1j 3l 89 kf ln hl 2ip 91d 305 1b7x 2fyf
39w9 1 3 5 d 1 f r 71 c3 gj wb 24h 5pj bqx k87 1a3t 1lth
39wv 1 1 7 7 f n 33 17 cz ql 1av 28d 1sb 1k9 14z 6zp 26ej
39x9 1 1 3 3 t 15 1h 4p 3h bj a1 o5 2mf 6t1 e1d trj 1l2z
39xf 1 1 1 f 3 5 r 5 85 l9 1e9 1ih qj 9ll 8f7 1tn 12a9
39xt 1 1 5 f j b 3 2j 1n 8z f5 wp 65b 23t av9 2j7 1pmb
39y5 1 1 7 d b h t 4j 87 qf 8n 2of 117 89r jh ozd w5x
39yj 1 3 5 7 l j 29 6v dr lb 6z 2nz 4xb 5kl fdz 1e1t pm1
39zb 1 1 7 f n 15 1r 5f 8n h7 5v kn op 5vv 9nz c8p uxz
39zh 1 1 3 1 n n 1l 65 49 r q3 31p bf 4wl ooh q3 1y7t
39zp 1 3 5 f 7 5 z 3r 6t pl 8j mv lj 3rv iyn 15a7 115f
3a0h 1 1 5 7 9 v n 3v d9 dr 7z mf 1fj 6f5 arv 149x 1okt
3a1h 1 3 3 3 t 1n x 2b 5v 1t hb z9 1ch cn3 8av 184v atv
3a29 1 3 3 f p 1j 1x 4r bf q1 kb 1r7 205 36t 3xd 12yz uut
3a2f 1 3 1 9 5 1b 1f l 4r pd 6h 17 229 d3 kw5 180f p4z
3a2j 1 3 5 3 t z 5 2x 6h aj 25 1db 1ux 3jp fc7 9sj 12dn
3a2t 1 3 7 d h t 39 4x 4j pr 19 2hn 5lr 4a7 743 orp 2mi1
3a3x 1 1 7 5 v 13 23 43 8n rj 13r 2y5 5bf 7fp dsv id hsr
3a4j 1 3 5 d v 1h 1x 27 49 95 5r db 1uj 50p msx 1453 obv
3a57 1 3 1 7 f 7 2f 6h p 7n r9 xj 2dn cm5 nah 1arn 2l27
3a5n 1 1 5 3 l 7 1b 4t 83 qt 1t f5 5rd 3g7 1qh qg9 2aq9
3a5p 1 1 3 b j 1h h 6r 5d 89 1ht 161 3ub bgz byh 7r5 71r
3a5x 1 3 1 3 p 13 t 1r 6f 41 6v 1ch 2nj 6nv klb ecj 1fsj
3a6t 1 1 7 9 t x 2h 4v bx ir or 1cb 2r3 47h nh7 pzb 1scj
3a7j 1 3 1 5 v p 1x 6l 6j 8j xt 2xp 49 abv 4sh axv 2rbp
3a7l 1 1 3 3 j 19 39 3r 1v gp a9 2ll 48x 1kx ilf hdf 22in
3a8b 1 1 1 3 3 19 t 73 93 25 un 34z 27v 507 4jz kjl f5b
3a8d 1 3 5 1 v 1r 37 7 73 nr pd 1df 5eh b3n knh 1443 2gn
3a9v 1 1 3 b f 17 1z 6v 8f 6f cd 323 2ur 957 em5 xjd 1cxz
3a9x 1 1 3 5 v x 2l 3j 7f b3 i5 1jh 3v1 b7r 3pp 1dfl 1nz
3ab1 1 3 7 d v 13 1p 4b 3x eb xt 4h 3bp 2up hbh xn3 xfl
3ab7 1 3 3 3 7 1f 2v 43 e7 qz 5f 2vn 545 9ct 9at qyv 1acb
3abj 1 1 5 b l 1d 2r v 1j 8l 1e5 1ql 5h3 bs1 ly5 16al 11if
3acf 1 3 1 f 9 15 1p 3h 1t 3z 17j 2ij 57p i5 odt 1cpj 149f
3acv 1 1 5 3 t 5 j 5h 49 cf 7 1bl d1 4nv yz 1d3t mib
3ad7 1 3 3 7 3 15 2n 6t cd f gv fp 1tl 229 g9h fjt 4s7
3adt 1 1 5 1 5 1n 2l 3j dh if iz hn 18f cmx ojv 51n lfx
3adz 1 3 1 3 v 3 b 5z c9 rx 1ef 31l 3xx 49v igv 1ccv 1y0b
3ae5 1 3 3 1 d 1b j 6d 5b bv vp 1sh 5hd 183 kbv 1ctd i1d
3aej 1 1 5 f v 1j 1p 2l 2h q9 xf 2sv 3ft bnd opf w7n zi1
3afd 1 1 5 d 5 x 1x 1n 2l 6v dz bp 1hf 7lr 7kx b01 244n
3ag1 1 3 1 d r l 2j 13 3n fv 16f 23f 1l9 hf f7d 10e5 1t2x
3agx 1 1 1 7 3 3 7 6z 69 qn s9 1vb 4r7 171 5rl 2gp 28g3
3ah3 1 3 3 1 5 5 37 65 e1 i1 16d 1wb 4n 1gr igz mkl 2ms3
3ahh 1 3 1 5 f 9 3f 65 3p 17 v xn 3nl 3ux fhd 4wx 20fd
3ahx 1 1 5 b b 5 n t 99 3p 14t 1gn 4jb c1b 1n7 jal 22a7
3aip 1 1 3 b p b j 1l b1 hx y9 1vl 4wz 85t by9 1aud 31x
3aj7 1 3 1 1 j 3 x 3n bx n7 11v 1ph 2gh b3l 6tb xav pfz
3ajp 1 1 5 5 n b 3j 3v 5x 77 ox 1h5 4fd zr kjd 3rp nap
3ak1 1 3 5 d 3 r 2r v b r rv 1wp 5fz 9yz 3al vyx 1xxp
3ak7 1 3 1 7 h p 2n 47 5j 6l 5r 1g7 29r 7lh 2wl 15b1 2dsn
3akb 1 3 1 9 j r 5 6x 2d 55 1gb 12x 1kp 9td fw1 nwx 209
3alp 1 3 3 9 n 1 f 3p ar ln jn 23n 3gl rh kxh srz 2op3
3alv 1 1 7 3 9 15 29 47 9p q5 9x 2y1 5hv 7rz l8f 2z 26x5
3amb 1 1 1 1 d 5 33 4n 21 2d wx xp 99 49 a3x tdz ue5
3amp 1 3 3 f b 15 2r 6f ah ez 113 tf 459 7ez ljr mzt 1u5x
3amv 1 3 1 9 j 11 3h r f jf 1fv 23b 185 1aj op3 1bbv 22s7
3an1 1 3 3 3 3 r l 4f 6x lr 165 297 20h xj akp 189n xn7
3ant 1 1 5 f h 1j 25 1 b5 ox rf 9l 42r 4hv dp7 y8j a85
3apb 1 3 1 7 3 3 2r 6l dj b9 lf 2pb xb 3or kr1 zct zsf
3apn 1 1 7 3 9 1b 29 r cr rh 1gj 331 35d 357 bmv 1e7t 2old
3aqj 1 3 5 9 p n 1z 6z 6z 5h 9t 2qp 1o5 2a1 2vp 14ep 25nl
3aqv 1 1 1 5 p 17 1r 57 dr 9l 16z 1rp 5nj 60l asx 1bqh v49
3arj 1 1 5 f p 11 1v n 8r m9 1z yb 5ml 5k7 nv5 79l 213j
3arl 1 1 1 3 n t 2f 4r 9d cp 18d 319 37b yd f3f 17z9 1qvt
3arx 1 3 3 b 3 x 27 6n 7p gz 5p 1rf 5r7 bt gz3 kfv 19a1
3asp 1 1 7 1 5 11 1h 2l 5p 2p ln 2sn 601 eh gwr zwr 2re3
3asv 1 1 5 7 j 7 13 53 8b 5d 11j 2zf 4el 8zr y7 c03 2qs7
3atj 1 3 7 b v d 35 1l 5h nd pl 1lz 1oz 6dz 6g1 1ib h2h
3atv 1 3 3 b l 1j 1p 2x 9x kr a3 2pj 1yr ckb jv7 178p pzz
3aub 1 3 3 d r d 5 r 2l j7 1fx 1sr 2ez b4b 1tf sp7 2rqx
3aun 1 3 3 7 r 9 b 4l c3 mj 5z 18x 9n 3b5 mnx c5h 1yk5
3avv 1 1 7 d t 3 2n 1h cp hl qn 2ux 5r9 76j gy3 13tb 57j
3awd 1 1 1 f t p 2n 1 3h 1p iz 1lf 505 70n 4ar 1ba9 1ioh
3awl 1 1 7 7 1 z 3b 2z 6v rj 6l 1ft 321 9pj 8t5 bi9 1y4x
3ax1 1 3 7 f b 1f 21 5d 81 al 1d3 2xn 2gt 2xh bmb eyp 24cj
3axb 1 1 5 3 d 7 2j 67 9n 1n 1bt 15p 4xj 371 b6n 10hf 10g5
3axn 1 3 7 b h 13 17 6v z br 1fn 2gv 44f 5g5 6n5 59f 1wcf
3axt 1 1 5 d v r 1l j dv rz 1il m3 y7 9ub j07 155r 1ri9
3ayh 1 1 1 9 d n 3j 4h 6t cz 1k9 1yp 2dp a23 kwf b5p rr7
3ayn 1 3 5 1 7 3 2r 4f 23 9h 1cr 1sx 4m5 3wf f05 n6j 1beb
3ayp 1 1 1 7 d x 15 21 7f l qp 2ph 59z a73 6jb 1027 1ztb
3ayv 1 3 7 7 3 p 29 6n 9x cd 157 at 303 3yj gh9 qth 2dp3
3azt 1 3 7 1 1 11 3b 3d 5f pz 1bj 1kx 5eh 5hp 7ol 5n1 26xh
3b0n 1 1 7 b 1 1d 2z 2n 45 95 81 v5 5kh bn7 epr and d
3b1f 1 1 1 d h h 7 2x 29 s9 1fv 17j 3yl 5nh f9x ckt v87
3b23 1 3 5 5 r 19 39 3r dv 1h r1 3d 1h 6rn 96d rn7 18ij
3b25 1 1 1 1 7 n b 4j h o7 3l 2a7 4b3 9gd 13f lvz p3v
3b2d 1 1 3 5 n v 3j x 37 m7 97 1g1 1c1 12f i7l 13gp 1jkr
3b2p 1 1 1 9 f 1d 2x 4j 1f ez cj 32n 50t tt nqd as3 13mz
3b31 1 1 7 1 1 1l 1z 3r 5 4r rb qf ll 755 2s7 2hz 1mtp
3b4v 1 1 7 7 l h 1d 4v 9 mf 81 255 5n1 bi7 lvh xun 2237
3b5x 1 3 1 d 5 7 2b 5z 89 8v 9n hl 5md 6ed eij nyx 2g0t
3b61 1 3 1 b 3 t 2j 6f 4h gp 9v 23j 29p 4oh gux 18sj zw3
3b71 1 1 3 9 p 15 33 3r 1z kz t 3n 117 3wd c4h b8d 2ae1
3b77 1 1 7 d l 1n d 19 dz 1z 18r 33p 1tj 8zp 5lp b7t phj
3b7n 1 1 1 b 5 v 1 51 11 en 11d 1iz 3s3 2jd jfh 12jr yf5
3b8n 1 3 3 d l p x 2x 1l hp nd 18b 2zt 3wd 7a9 19b1 2q6v
3b8t 1 3 5 7 n 1l 9 39 7t ld 17p 27d vn 4y5 asx ga1 16lr
3b95 1 1 7 7 3 5 23 45 7h 9t c5 1p 1w3 98z daz 4cx 293n
3b9j 1 1 3 3 p 1p 1h l 35 1l 13b 26h b bk1 4r3 385 22nx
3b9x 1 1 7 5 f p 3d 4f 1z lh gp 43 50r ch7 ctb opd 1o2d
3bab 1 3 1 1 r j 1n 31 9n rj 4l iz 4qr dp gzl epp 14s9
3bad 1 1 5 5 l 1 2l 37 bb f bp 109 2p3 b0v ok7 1ef7 r9n
3bbr 1 3 5 b t z 2f r cl ld 1jb 24l 20f 749 85 125d e15
3bc1 1 1 5 3 n 15 1v 5f dv p3 5h v5 3mb 75p mjt qp1 sur
3bd9 1 1 7 7 l 7 1t 6t 6p p9 tj 1r3 1iz 7xr 1cj 1bgz 1kax
3bdr 1 3 1 d n p 3 2h ap dd 14n 2nb 5bv vd 2pr rm5 1rq1
3bdv 1 3 5 3 v h b 5t 25 rj ol 2kt 5bj 2n9 gob tqz rdf
3bej 1 1 3 1 9 1p r 63 c1 lv 7t w3 28z 3fl ntt ql9 bul
3bel 1 1 3 f r 1j 1f 2t 39 m7 14z 33h 3yx bkf lhj 1281 188r
3bf1 1 3 7 d d 9 d 4n 7v oj 15p 217 14n 2l5 bjl nf1 1bvf
3bfj 1 1 7 3 3 1b 3b 11 at i7 jh 1wn 4fp 54l nh kvt 1ri3
3bg1 1 1 7 f r 5 2n 5f 6b rj vl 2v7 3s5 7ar 1h9 xu9 2pm1
3bgp 1 3 7 5 t z 19 4l a1 75 ht z5 51h 8qt k4h 9ql 1fml
3bh7 1 1 1 b j 1j 21 3t t 9v k5 w9 56l 1kj f95 xl7 1k01
3bi9 1 3 7 5 j 3 2r h ar h9 3t 39 52f 5wz bk3 dvh 1gpr
3bij 1 1 5 5 7 1h v x 6t ab j7 24r 2n cmp 625 n0v qz1
3bir 1 1 3 1 9 1 2b 4x h 3x 1cb 1dr 2yx 2dx h6n 15h7 615
3bix 1 3 3 1 3 1f 1z 1x c7 rf mf 2l5 3nv cdb mtz 1b4z 21tn
3bk9 1 3 5 1 h 1b 1f 5v 7 5 1cn 1c7 19r abx ap1 124z ah5
3bkf 1 3 7 5 b n h 1j b 1p mh pr 51h 15x mkt gmr 16hv
3bm1 1 3 1 1 f 1f 11 1b 53 39 gl 2hl 13v ab3 erb ddn ddt
3bmj 1 1 5 3 5 b x 4z 87 3l t jt 17d r g9r 12td uad
3bn1 1 1 5 7 h p 2x 6p 15 pf xz 20x h5 8h3 8al 1nd 26kn
3bn7 1 3 5 7 f f 2d n 5d hd 1e3 28n 1hr ej 6gp 9dx 29ob
3bnl 1 3 3 7 3 z 5 2z 5b nr b9 1a3 49f 3v7 4xt yv7 o6p
3bnv 1 3 3 1 9 l 2v 23 dx il f7 2ud bf 21z bdj ap9 2nz9
3bof 1 3 5 d f 11 13 27 j 4l 1at 11z 4lb 9hr acv 13ez 2kjh
3bop 1 1 3 1 7 p 1 65 bj gf nv 14h 1dp 1r1 caz omh 1unx
3bpp 1 3 7 f b 1d f 4r 19 pp bb 1br 3h5 4e7 df9 m9d 25
3bpx 1 1 3 b l x 2j 37 7b 3x kx 2kn 5xr 1j1 4nh hgl 1wj
3bqp 1 3 5 3 p 5 l 1v bx 8z 67 1uj l5 bfl 9k3 t8x f33
3br7 1 3 1 f v 17 z 73 21 et ud qt fh gv 5c1 r83 9gl
3br9 1 3 1 f p d 13 2b 25 7h xh 17t 35r 559 6o3 11nr 23sj
3brl 1 3 3 7 v 1l p 4x c9 r1 yv ir 4az 3s3 ljp 14jv 1inx
3bs1 1 3 1 5 d 1b f 23 ar ct 1h1 nd 7 7dr pd vyb 9p1
3bs7 1 1 5 7 5 l h 59 8v hx b7 23n 57f bxr kh1 9t1 124p
3bsl 1 1 5 7 7 15 2r 4z 3t c3 th 32r 3jb 35x icl 15vb sbb
3bsp 1 3 1 b j 11 3h 4x 33 pl rv 13t 12v 32v lr5 v87 22vl
3btb 1 1 7 1 5 x 7 3v 3j bh wj 1q5 7d 7tt ei1 mcd jbh
3btn 1 3 1 1 p 11 d h d3 5f 19p 2fx 4cj 6i9 lzv cl 2b3x
3btt 1 3 3 b 1 1j 3b 2p 6r ab 2n 2p 61l ll 9e9 1fp 17gj
3bu3 1 1 7 5 7 t 1n 63 b9 bf 7n 33 3s3 7zz irv 187j 10bd
3bub 1 1 3 3 j n 2j 33 65 5f s5 2bd 2hn 4wn nfz 12cj 11xh
3bv7 1 1 5 7 1 l 3h n 4x 83 6x nx 1gr avp 3x3 40r b39
3bvj 1 1 7 b b 1n x 15 83 pj 71 gx 1a1 bah bpx h5x 250n
3bvn 1 3 5 3 n 1d 1z 3t ax 9j 1f9 9j 4il 54f dgb 1by7 1mo9
3bvt 1 1 5 3 9 r 1j 5d p qt 14d 243 2x5 9n5 muf 8kn jeh
3bwx 1 1 1 1 t b 33 21 dn hh b9 257 43l gd 14j 10oz 1gfd
3bx9 1 3 1 7 d l 2r 23 27 qr 5r 1bx 5az 6g7 85p yw3 2snz
3by1 1 3 7 d 1 h 2x 6b dj or t9 111 5wj 46f eed h1h 1rbb
3by7 1 1 3 3 v r 2j 2l an 97 qt 2cb 3sz a8h 7i9 md5 2j83
3by9 1 3 1 1 b 9 1n 5b 71 p9 8d 2xv 73 bix m37 1625 222h
3byr 1 3 3 5 b 5 2x 25 8z jt hp 1fl 22x 9mh 9gl 29h 265j
3c01 1 3 3 b 9 1r j j 5x nv 153 275 tn 4fp afb bit 8l1
3c0d 1 1 5 9 j j d 1d 6l e7 et f3 fz 68v l3b ejj e0t
3c0v 1 3 5 5 9 1h 1b 4d z mz hp 1sn lv 42d 3yx 7tj 2dux
3c11 1 3 3 7 r 15 1x 4t 1h i7 mh dd 5ef 2e5 g19 1wx 219p
3c1j 1 1 5 b h n 2n 5l a3 h1 nz 11x vf bw9 fz5 6e3 16mb
3c1x 1 1 5 d 3 f 11 63 83 gj 1a9 1fp 1i9 bvd fvd zk5 bp7
3c29 1 3 3 b n 17 3h 3p 2d 19 mr 6r 5nh 6qb 15n 18uz 2kv5
3c4t 1 1 1 b l 1d 2j 41 4v h7 1eh 2q5 6aj 5sx nfd z1z 2sfz
3c5b 1 1 3 1 b 1n 1l 1f 11 p3 xx 2xx 67f axh ob3 63l 1bgr
3c5j 1 1 1 1 f 9 37 4v 7x nb 2p 2en jz bsj hpf jm1 vdl
3c5n 1 3 1 7 5 1d 3j 33 ad kr ax 1tb 3j5 bqz hv1 d1h 1px9
3c61 1 1 5 3 f 5 2n 5h 6z 7n n3 12l 30j 9iv 8y7 isx 1efl
3c6n 1 3 7 5 p 11 b 23 bl lx kp mj 1ot bv9 3ox w55 28h
3c6p 1 3 1 d t 1j 1j x 7r an 19p r3 3m3 11p vx ncv 1xun
3c75 1 3 5 3 5 3 27 1p ab 69 3x a9 st 9g9 mpj sqt 7mz
3c85 1 1 3 d d 7 3j 43 e3 3b u5 1i5 4up 7ur 7sr 1779 1lej
3c95 1 3 1 7 l z 1h 5t 2v a5 iz fd 3u9 b37 ijp 8u5 z09
3c9j 1 1 5 b r 13 15 41 c5 1j ot 1tz 3u9 47f gdl 104f 13j
3c9z 1 3 5 1 n 1h 35 23 5t 8z 1iv 2xt 1et ba9 2y5 15hp 2ro5
3cab 1 1 5 3 7 1f 2p 21 81 dd 9f 127 2e5 3e3 ar1 po3 1gk3
3cad 1 3 5 1 5 19 2b 1l 3 ij 31 32j 4z3 6mz fjn 1217 dwn
3can 1 3 7 1 b 7 19 6h 1t kp s1 2ar 4lp 88p 2p7 ht1 1vhz
3cav 1 3 3 3 d p p 59 5h 2b 13p 27d 27x 6m9 j57 pi1 zi1
3cb9 1 1 1 7 b 1b 1b 73 2h hd ch 2w3 1kj 2ph 3s5 2a9 aux
3cbz 1 1 1 d 9 1j z 1b at fx nj st 11d 48f 5uf 18bf 1nnb
3ccb 1 1 5 b p 1f 35 31 27 9f 2n 1kx 4jd a6x fgp kdv 2d4f
3cd3 1 1 7 1 r f 2l 41 71 ph xn 1pp u7 ayp orl fhv 1gch
3cdd 1 1 3 f d j 1v 2z 23 pj 1kv 2u3 4t3 yj b27 rqb dc1
3cdx 1 3 7 5 r 1b 1h 6n d7 6f 19p mx 347 cc1 8dh pfb qzt
3ceh 1 1 7 5 f 1p 2z 2l 1f 65 jx 27f 631 7dv 94x ytz q0r
3cev 1 1 7 7 9 p 1r p 1b 1j 1kp 325 5z bgp ofp 169j wj1
3cff 1 3 5 1 5 19 3f 31 d3 gn db d7 2p7 98b ial ejn 1fl9
3cfn 1 3 3 3 5 t 1z 29 8r 95 14v 32z hb 4j3 8mb c2l 231f
3cft 1 1 7 b f f 2t 4t cd o7 l9 v5 1ht a2n 5n1 15sv 1u0n
3cfz 1 3 5 7 7 d 17 6l a1 r9 j 2eh 3m1 2k1 erv r5l 1vch
3cgj 1 3 5 3 r d 11 1f 6h fx 18f 25z 5il 9bn mbj 60l 2szj
3cgl 1 1 1 d v 1r 3j 2h 5t jx tv 2zz 13n 2f ebp uud 16gh
3ch1 1 3 1 5 f b 3d 6v 7l h1 1fl 1l7 5pj arj 6yp uhv 1gk9
3cht 1 3 7 d v 9 1p 3z af c1 d3 10j 437 wf 7sj 8tx 13vx
3chz 1 1 7 9 p v 3h 5 d gj h9 2qn 653 87n b2h t2r 2jc9
3cir 1 1 5 b 1 x 19 v cf 6d ot 2wx 35x 1xl 3qv auh fj9
3cjb 1 1 1 1 7 n 2h 1h df o9 eh 1mr 14l 8o9 rv m6l 1gn7
3cjt 1 3 5 5 3 h n 63 7t r3 ov 34b 50p 4mf l55 txj 1wuv
3ckr 1 1 1 7 t 15 1r 47 5f dr d1 8h 5ql ur o17 nqb 2hxj
3clb 1 3 7 3 d p x 5d n 3r 3 e9 37t buj 1qn otj 1h03
3clf 1 3 3 b t j 3h 4x 2b a1 ax if 1fn 111 dib 885 1jur
3clh 1 1 5 b n d 1p x 45 41 rn i1 5ur 57b jgp 16fp 7v5
3clt 1 1 7 d t 1f 2z 27 cz oh y3 u3 2j1 1z3 koz 187z 113z
3cm3 1 3 1 1 1 j n p 6n jj 3b 1y5 68f 46x 6xp wt1 2i37
3cm9 1 1 7 b v 9 9 35 al a3 cf 2w7 5sz ccb 2z1 wgl 1qun
3cn3 1 1 5 9 t 15 2v 4z d9 en 189 2bf uf 59j 5bz ypn p19
3cnf 1 1 7 f 5 v 1j 51 45 3j 1ch 24h m9 7x fl3 q0b 2jct
3cnt 1 3 7 7 b t 2h 5z 9r 8f 167 201 1kt bcb 1a1 vhb ul5
3cnz 1 1 7 d 3 z 21 33 f mb 1ej 2nx 2sb 6fl azj bh7 1ssv
3co9 1 1 5 f f 1d r 2t 45 3 jx 1px 5ph 52r 8gl rrx m8n
3con 1 1 5 7 3 h 1d 6t 9j i9 f kt 4y5 8cb 28t 10i5 qph
3cpp 1 3 5 f d z 1v 2r dd aj 1jn 2lj 2d5 4id 60n xwb brz
3cpt 1 1 5 d l 1d 29 25 az pj 1hn id 3f 7ot 83b 16jf 17j
3cqb 1 3 5 b n 13 15 3d 4f d5 5b 1j3 4y3 83r 84b vbt 1di1
3cqh 1 1 5 7 9 11 21 5r dt lx 1af 91 1b5 8pd o29 3tt 2o0f
3cqv 1 1 5 f 7 1f 1z 2j ch jn h9 1vf hf 1cj 9uz dk1 23u9
3cr1 1 1 5 5 v 3 2h 4j 25 hz 1cj 2ad 1ad 2jz dmb 69b npv
3crj 1 1 3 b f v 25 4t b9 pd cr 2a3 4qx abz frr 1dpt 9jn
3csn 1 1 3 b d 1j t 11 aj j5 bb 125 b1 3vn byh jtj 116p
3cst 1 3 3 f d 7 29 5r az p1 ln 1ar 1x7 2xr oob p03 1ql5
3ct1 1 3 3 d t v p 29 cr rj m1 2j9 253 chz 8tb 14l1 1ue1
3cth 1 3 3 d h h 2t 53 j kf in uh 1wd 7lz k1t omj 1kd3
3cu3 1 3 3 3 3 b 1z 1r bx oz 9r zf 30j azl erj bh7 xfh
3cuh 1 1 7 b b 1p f 5x bf d 135 1cd 421 6qh lvj 4x9 1nst
3cv5 1 1 7 7 t r 1f 61 bf 79 gn 2c3 62n 71p p0n y5v qrx
3cvf 1 3 7 7 1 1 3j 5t 47 nh 13h 2ej 5zz 7th 4r7 vrh 1ycz
3cw1 1 3 1 9 1 z 23 3 29 d9 3n 12f 129 5ah 2zb 9pj 627
3cwb 1 3 1 3 3 b 1 4n 9n 8t fh 2wj 5jb aal l3 hyj 1o7r
3cwj 1 3 5 b j 1h 2d 3v 1v l1 dj pj 4mp cdb j9b lm5 1eqz
3cwv 1 1 1 1 n 9 2b 1j 6x 8h 109 31 4af 3yh nwd fch 55v
3cxj 1 1 1 3 l j 2d 2h 5x nj nx 19v 53p 4mp 6al 1yz 244x
3cxp 1 1 1 f p f 3h 3p 4x 87 f9 1cz 263 3dp tz 611 1vtx
3cxv 1 1 1 5 5 h p 69 9t rp 17h 1pt 5lt cir lrl 6yb 22zt
3cy9 1 3 7 f d d z 6n 97 qt 16z 197 4y1 5z5 nub shf 19r1
3cyv 1 1 1 d r 19 n 4z 5d m9 al 2x3 2qn 95b 8ip 12if 1bx1
3czt 1 1 7 3 3 v 1p 5 bp q3 19h 61 at 1dx ost m8h 5ed
3czz 1 3 3 5 l v 2b 1t bp g1 vl 1z5 29r 37v 25v hzx 1z8b
3d0t 1 1 3 3 r x 23 29 d9 3 1gv lh 4a7 7rp 5md 18tz 23uv
3d1j 1 3 7 f 1 h 2n 5t 1t kr 19d g5 5pf 12p gtf c53 2s4d
3d2v 1 3 5 3 h 3 9 3n 1f j9 17n 1ft 6a1 pf aap r41 19j1
3d31 1 1 3 7 n r 1p 4j ch 2f jx tv 3bp 3rr 925 ixx 22mx
3d3d 1 3 7 d l 5 3 2p 5b rr x5 xr 4k3 83f 1rd 4zb 1gy9
3d3j 1 1 5 7 9 9 2t 5 af 3t 14x z5 43f 77 fyz jkn 2ru9
3d3r 1 3 7 7 l 1 25 1t n 3v q9 dn tp 71 9in kq5 2rwb
3d3x 1 1 3 9 f x 2d 69 19 8n 7t 18h 5nh 9gp 1zz 1437 2su1
3d4j 1 1 1 3 r x h 2h dr 2j en 2kz 62z 7bd m63 1689 bs1
3d4v 1 1 3 3 9 1b 37 4h 8b dp 1fl 2rx 5jb c1f 8w3 q3x 18et
3d4x 1 3 7 3 f 1b 3j 5f av o5 2r bx 5hx 819 3wn 1bpx 1jfn
3d79 1 3 3 1 7 v r 1x 7 2b 8r 24d 4e5 abl lob a2x 2do5
3d7d 1 1 3 f f 19 3h 6d cr gz wf 2lr 2rn 29 75n yz3 uo5
3d81 1 3 7 b 9 3 17 4h 65 5t 1f 14z 2rd as5 bsl rfl 1srj
3d8b 1 1 7 9 f 1j p 3b 13 ex 8t 10z 1o1 1dr etx 1cyr 2o4z
3d93 1 1 1 b 9 7 35 57 87 1v 1dv 35 3b 71j os7 5yf 1g5j
3d99 1 3 7 d 1 1h h j 97 jr 9z 29t 4if 5l1 i81 dfn 1p7
3da1 1 3 3 7 l 1r 37 4f 69 4h yv 1u5 5pv 2n 195 nj1 17ql
3dad 1 1 5 9 d 1l 5 2z 5f 7j it 1lt 4nf 8k3 axn enz 26sn
3daz 1 3 3 3 j d v 4b 5t 2h qj ej h3 43r cen 761 11wv
3dbp 1 3 1 d 1 v 1x 3z 95 ml hn or 2af 4aj f5n rmt b2h
3dcb 1 1 5 5 h 1b 2p 1d 3f rp f 2ud 311 3u5 8mz d7f 1d5p
3dcd 1 1 7 d d h 2r 45 8l 7t 95 p5 507 3gv ok7 iu5 ke7
3dcp 1 1 5 5 5 1b 35 37 1p 4d qj 1sj 3fh 6d ik1 bdt bpx
3ddj 1 3 7 f p l d 3t ah 19 hh 117 679 3wx j39 11hp mc9
3de3 1 3 3 9 3 15 7 2t 99 1n xp 1fz 32x 8ot 3eb x0h 19c1
3deh 1 3 1 7 5 x 2f 21 8t fz 14j p5 sp axv f4b nct 284t
3df3 1 1 1 1 j 1d 1r 51 6b b5 jb 1eb 1u7 2yj b3f nod 2giz
3df5 1 1 5 f 9 15 z 2j 9x ib 4b 2vh 50t b9 jmx t3r 4n1
3dfn 1 1 7 3 b 1n x 47 83 ax kl 321 25f rl 7zt 921 wfz
3dg1 1 3 7 3 f f 1j 1n bn 5n 1j m9 23j by7 a71 1949 12tn
3dgb 1 3 7 d h l 35 33 4f 4j jr vj vh bz3 njn 171d jb5
3dgr 1 1 3 5 d p n 3 2l o9 fj 1ef 2lx 43j b31 qi5 ddh
3dgt 1 3 5 7 f 17 2d x n p3 yn 2j3 12p 9az eur eyl 3xl
3dhj 1 3 1 b l 1n 3 49 b7 2n 1hv 22f bn 6yz o37 28h c4v
3dhp 1 3 5 1 b l z 4p cl f lz 317 sd cld 4nl 87j ch9
3dih 1 3 1 b 7 1l 13 1p al cx cj 27j fz 4bh ny9 6nl 1rk5
3dj9 1 1 3 5 d 5 1r 1 23 6t 109 7x 2lj 7sr 4il r7v 2qyn
3dkv 1 1 1 3 1 1l l 2j 3v il l9 1fv 1nt 7zf k5j rel 3n9
3dl1 1 3 5 1 l 15 1n 6v d5 s7 r3 dh 1o1 97p 7z9 r71 16w3
3dlp 1 1 5 9 7 1n x 45 2p h7 ax 2sd 4np 8en f0l cbr 10z3
3dlz 1 3 3 f 7 h 2n d 43 a1 pf 1zt 3gj 2fr 9gf yh9 2hmr
3dmd 1 3 1 f r v 23 v br 6h 14d 267 2sx 51f juh mvl 1q85
3do1 1 3 3 3 j 7 21 x 4j dr 157 1r9 4zb 517 777 gvh 149b
3dob 1 3 5 d 5 1 1r z 9b 59 jt 2b9 2j1 7r5 3m1 cxd d77
3don 1 3 5 9 3 1j t 4r az g9 in 1g3 3fl 9y7 47j 8i7 29xp
3dor 1 3 5 3 p 1h x 4p 31 7x lv nx 4a5 3zn bst 2ap b8f
3dp5 1 3 7 1 l p 2p 37 1 rr sp 2of 3l cf1 dr d0b qpj
3dpl 1 3 5 9 d 5 31 15 1l ql 6f 2wr 291 c2p 6ud bgp 1e3z
3dq5 1 1 7 7 l 15 2t 1n 4n c9 rp 29z 637 clh 9rx 15j9 25pd
3dqd 1 1 7 9 j 1n n 3x 5d 6l tn 1en 2l3 2hz 2f3 75n slp
3dqv 1 3 3 9 3 h 2n 21 j 6f ln 2d5 1qd 2af j9n 1cal cwp
3dr1 1 3 3 d p j 39 43 cb 3f 4d 1kl 93 bcr 4e5 165t ppp
3dr5 1 3 1 9 l l l 3h 1d lv lb 26n e7 1wd oc1 kyb xzp
3drn 1 3 7 9 v j 3h 1v 3b cx 7z 1fx 32j c4r g99 6md 1fnf
3drt 1 1 1 b 7 11 3f 6l 9t dv 35 2yd 61 3nz 5p5 fp3 1skz
3dt9 1 3 7 d 9 3 1h r dj 2f z 21h 2op b49 lib ogf 1ok9
3dtl 1 3 3 d 9 17 1v 1f 49 2b gf 1jb 1dn 98l 5m1 qup 10f3
3dtr 1 3 7 1 f 1h 1z b 5p np 1jv g5 zl 617 ht7 q0z 1ltz
3du5 1 1 5 5 h 1r 31 63 69 rp yr 2jb 141 aep hj7 yvb 12rt
3dut 1 1 5 3 d 1 17 1h 85 j1 121 163 5rr 2ht ffr 1ec3 272b
3dv5 1 3 5 7 t 19 1r 19 63 cd 1kv 8t 5tt 91 14p qd r4r
3dx1 1 1 3 9 7 v 21 5v dx 6h 15j jh 4ip 8az 7in 7xt id5
3dxv 1 3 7 3 n 1b 2r 1p 4z n5 13l zf 3g3 3db 4an i55 1gzp
3dyd 1 1 5 5 r x 3b 6d 95 1f sh 2fz 2ml 347 36v 54v xrv
3dyp 1 3 7 f 5 1d 2j 1j bt f 1jn 17n 2qb 807 mvh 4jl 141b
3dz5 1 1 7 3 d 1j 2d 2j 51 k3 1hx 23 3ff 8vn 5f7 ay5 133x
3dzt 1 3 5 5 t 1d d 3 2p 4l 15 2cf 2kd 1o1 lj tph wp9
3e0f 1 1 5 b 9 1l 1b 31 9 g9 af 1f3 q1 5b1 n13 1af7 27jd
3e0r 1 1 3 d 5 1b b 5f 71 6j 7n 1s9 4j bbv 4dt abp 1t8p
3e0z 1 3 3 f f 1 2l 4d c5 fh 8j wr 5ah 2e5 cwj 130z 1hpf
3e1t 1 1 5 9 b t n 63 9d j5 w3 1jr 5ad 57h fj3 a6n 11dd
3e2b 1 1 1 d 1 1p 21 5x 9b ez p3 23j lj 253 mgl pqv 2j5
3e2n 1 3 1 5 f v 1t 6f c7 hb 1fz 1rv 451 7z1 723 259 1d8l
3e3h 1 1 3 1 1 p n 6d 4t 7r 51 103 28d bxv 9mh zkh 2n7f
3e3r 1 1 7 d 7 17 h 57 cz 35 zx 1jx 4p7 ba5 h4j ikv z0j
3e3v 1 3 1 7 1 7 3b 4f ah b jl 279 2wn aln i1b jq3 1l37
3e43 1 1 3 f l d 33 3b b5 rx ll 1b7 1vj boj lin lxb 1j6n
3e49 1 1 7 9 1 1d j 4r 89 25 11b yp 4g9 apt gih j83 dm1
3e5b 1 1 7 b v 19 1f 6f 3f mp d lz 4t7 25f d7 1bp 3wv
3e5f 1 3 3 d 5 9 l 3l 71 kb lt 1r7 5nz 61t 485 6x9 25yh
3e5r 1 1 7 d n 1 3b 65 85 jp 1kf 2bv 16h 1jr 8cn xbt 1rs5
3e6r 1 3 1 b t t 2f 27 bj iv 1gr 2nx 5ob 6nn ls1 wap 2aad
3e73 1 1 5 f 9 d l 6p dn pr rr 1n7 2p9 8jb m2b 1677 gfl
3e79 1 1 1 3 5 15 2d 2h df 8l lz mx 2cj 23f csd 51z 1o37
3e7r 1 3 1 1 p l 2z 3f 27 sb mt yr 3tb 13p drn sk5 1545
3e8f 1 1 5 3 7 5 z 3f cd 8r hf 1yn z1 all cc7 s8f e4l
3e8r 1 3 3 5 p 17 1t 6x 8l sf kh 1hp 3nj 5yl 9b3 14wv 2pqt
3e8t 1 3 1 9 d 11 25 1p 4z 7n 7p 13r 27p b8j ih 1aq1 5wt
3e8x 1 3 5 3 t 1 3j 21 a3 8n 187 2zb 501 3n9 6e7 1bb3 u3n
3e97 1 3 1 7 d n 37 5z ap fn sp 1t3 3vj 8hx 9cz ktx 11j9
3e9f 1 1 5 d 3 1n 15 4b 7b e3 wn 2af 649 6ct 94x but 1415
3ea3 1 1 3 b j z 2h 37 3d 8r 1b5 1mx 1fv 5ap i8n kgt yhb
3ead 1 3 5 f 9 5 3h 53 45 cf 8l 1cf 4p5 a9 cgp 1d87 18hl
3eb5 1 1 1 7 7 13 2h 3v cp kl 18t 283 3wh 9n3 eel 16st 23kl
3ebn 1 1 5 7 t 13 2p 9 dd ij 11l 2m3 265 ci5 6g1 h2h 1zqd
3ebz 1 3 7 9 b 1j 27 4f 9p jx n1 2fp 14h 4s7 4it 1yx fqb
3ec1 1 1 1 b 3 1f 35 1h 7z 31 1bp 1ut 5k7 3g9 8ll 1yt gf
3ed5 1 1 3 d 3 1p v 3x 61 dj 8b 24j 2m5 7r9 up gax 1l97
3edb 1 1 1 3 b 1j 7 35 bh ch lv 2j3 3yb cd5 bkt 9e7 58r
3edf 1 3 1 1 p n 2z 5b 3 3 1d u3 2iz 80h 65x 15gr joh
3edz 1 1 5 d 7 h 1n d d3 43 197 1mv 2qr c03 7z1 1237 1qgv
3eel 1 1 1 f n x 1p 5b 5r q3 19 259 1z 7gd lxt a3l 1myr
3eet 1 3 3 7 t 1b 33 j 8r al nn 107 20z 4tr nfl t3v 9zp
3efh 1 1 1 d v 17 3 5d 5 2r ld 1y3 1i5 3l 7h9 1apj 1fqr
3eg5 1 1 3 f 5 x 21 45 71 rd nz 173 3dd 4k7 6dp rd3 2ibj
3egn 1 3 1 5 r 1l 3 2x 71 kb 3b 2jb h1 3kj gz7 178b 2mwt
3eh1 1 1 3 3 r 1b 1v 43 dr o1 y9 2uz 1xr 29z 5on c21 1uoh
3ehb 1 1 7 1 7 7 d 73 cp ep qh 155 4al 9n3 3n7 w3z 2m05
3ehn 1 3 5 b 1 1f 2j 49 8z gx 11l 2b7 343 aob m2z znt 3tz
3ei5 1 1 5 7 p 1n 29 2t 55 jp yp 1rh 52r 6of djv 7hn 1d9h
3eip 1 3 3 9 v p h j 33 hf wz 20t 51d 7ap jb7 dxx 10p3
3ej1 1 3 7 f 7 f 2v 5l av sf mp ev 23d 10l ae5 178r 1inz
3ej9 1 1 3 7 h 1l z 2r c7 a7 r 22v 2pr 6fl au7 194p 1x
3ekb 1 1 1 3 h n 1z 59 1l 13 jv 1df 2dl bb5 gw7 19oj nx9
3ekn 1 1 7 d 1 1b 1x 4f 9t ed 7j r1 3x1 c4b 8k7 f6f 2m5
3ekr 1 1 7 d p 1j 37 l 17 q3 1b5 2t 3nz 1jd 1ud lvl ywz
3elf 1 3 1 f b 1l h 1d 3d bn p9 3d 3w7 39n a2j gm1 whd
3ell 1 1 1 3 j 11 v 6h 6z 4v pt 16f 5t3 2s5 d6b 1b3x 17e3
3elt 1 1 1 3 9 5 39 3n 6z d7 1b3 12d 1vx 4kh bih q1 1qc7
3em3 1 1 3 9 b 5 v 5z 11 fr 16p 1on 2jf 18h atl 11nr 5l7
3em5 1 3 1 9 7 d 29 6x 8x d5 13f 32h 5fh ay7 8dt 17b7 xcp
3enp 1 1 1 d f n v 1x ch dn 14l k9 64z 337 cz5 srd 1jkp
3ent 1 1 5 d 7 15 2l 4p 9n s5 8d 265 14f a6b 8b5 1ax3 zr1
3eop 1 1 5 3 n f 1 4h t z bj 6j 2l b7z mtt mvt s5l
3ep1 1 3 1 3 v 1r 13 6j 49 f9 17 43 1sd 2q9 jq1 18z3 19b9
3epb 1 1 3 5 5 b 1n 2p 9p 8j dx 1b9 39v al1 dfv i1n msd
3epj 1 3 1 7 7 j x 6r 1v 9t 1k7 2ef 5j9 8gz lp1 uzz yzd
3eqj 1 1 1 5 f 1n 1j 3r 2z f3 1cf 22v 2jh 33 p6d 6d5 14c1
3eqp 1 3 5 d f 1l 13 27 5 cj fv 145 12p 1n1 ogx 1a13 g4h
3er1 1 1 3 b t 1p 1 11 4t e9 1df 21l 2jd 3lz 1kn 10pv mct
3ert 1 1 5 5 f j h 3z ar 9z 7n hd 5p3 bzl 7yf uv9 fzt
3erz 1 1 3 9 7 n 1z 4z 2d cf 9l 2o3 27d 6ff 48h 1bzz 1e3p
3es1 1 1 1 1 b 1p 1b 3n 5x gz jh jt z9 7dn jgn 1349 1wfb
3esb 1 1 5 f l 5 25 1n cn 6r cr 261 d 771 oq7 31f 11c5
3esn 1 3 7 1 l 1h 33 69 bb 3b jt 2sz 16r btl n0j rtx 1lgz
3et5 1 1 5 d 7 19 23 17 5b jv 4p l3 x 8qp tp ruv lnb
3etb 1 3 7 5 7 d 7 z r av ed 13z 4eb tn iep 5ml 1f1z
3etx 1 1 7 b 3 v 1 2b 8b 9l 1t il 16h 5u9 mcf 130h 1hmd
3eud 1 3 1 5 p p 17 45 2b 69 185 1az 601 lh 81h 127n i5p
3euv 1 1 5 b p t 29 b dt 17 qf 1yv mt anh 9i3 1bar 1qt1
3ev5 1 3 1 9 t n 31 3f 6j 73 167 2jd 5zl b8v 957 1br 13uv
3evz 1 3 5 f l 1d d 17 2f ed j3 14h 15p cbb omb amj 1hj7
3ew9 1 1 5 3 l b 2f 9 9j 8t nh 1a7 64d aun j83 oan dgl
3ex1 1 1 3 d l v 2f 2r 55 99 rl 30b qz 277 i8r 5f 1fnx
3ex5 1 1 1 f j 1b n 1 1v 1l 4l 30f bp 85d 8yt anr 7zh
3exj 1 3 5 b 9 j 21 h 6d pd cr 2xt 223 7jj 2ul 14up 1y39
3ey5 1 1 5 f 3 p 31 3n e3 hp 18v nv 58h bhn j4x u5z 1pdx
3eyn 1 1 5 7 1 1f 1z 6z j m7 n7 v3 1t9 bmz cql 16x1 2nal
3ez3 1 3 5 9 d 13 3j 1 6h 11 kf 2jv 3zf 3ht 4ll 9y5 27yx
3ezl 1 1 7 5 n f 1d 3f e7 5l 1k9 81 2yv c5n iqf 14jj wf5
3ezr 1 1 5 3 9 1p j 11 3 a1 tl 2aj 1xx yz l3z 2y7 1afp
3f0n 1 3 1 7 f h 1l 6x 1l r7 43 1uv 1zn 2fr 6j7 6i9 1k89
3f0r 1 1 3 1 p 7 1b 39 ch 8x 3z 2zf 4l 655 lal 7qp 1vp
3f1f 1 3 5 d j 1d 1 2b d9 f9 e5 28v 17b atd 82t 1byz 1rwt
3f2b 1 3 3 7 r l f 1r v 19 xz 30f 47x 98v muz l6l opf
3f2d 1 1 7 7 9 9 7 25 9p cz 1p 2o9 5c9 c5t bpn ttl 1wl
3f35 1 3 1 d 9 1n 1j 1v 7j h5 hv 353 657 6ah 3y9 xvx k8b
3f4b 1 1 3 7 t l 1r 2v 93 hb pv 15z 2et 6d mc5 1bb7 1k2j
3f4j 1 3 7 1 j 11 1d 1r b7 ol 4h 3d 147 74b bl7 12m9 ksb
3f4v 1 3 3 3 n 1l 2n 27 dh 4t 2l n7 5ix 8of 2ot 4fz s2x
3f5j 1 3 7 d n x 5 2p 6j er 8p 299 1pr nj ecf bxx 2ex
3f5p 1 1 3 d p p 2t 53 d9 qb yr 213 65v acp ibz 16o9 2njd
3f63 1 1 5 9 r 1r 1d 3t 4z nx x 1tz 2yb 505 f6x 62j 2o0d
3f7n 1 3 7 3 f 17 1r 2v 19 qb 1f1 n5 5fz 5rz f6d 9al 1oh5
3f7t 1 3 5 3 t z 1l j d3 rd vv kl 463 7rd jkv 139l 1rtr
3f81 1 3 3 1 h j 33 d 3d mt 1ev 34b 3f 7cp 15z 8f9 29rd
3f8r 1 1 3 b 1 17 n 23 9l 9 12b 1nx 4jj x9 bgh d73 1yxh
3f95 1 1 3 3 j b 1 4z 9j sf 1e1 pf 73 ef 4gr pe9 xjj
3f9v 1 3 5 5 3 3 3 5v ct 1j nn 2fx 28n bmt 6l5 1kl 2c5d
3fad 1 1 7 f 7 7 17 6x r e7 121 kf 4p9 9pb kkz gs1 2ibh
3fbd 1 1 5 7 l 1h 19 2b bj hx 91 33v 3zx 6jp 1h9 16x3 yvn
3fc7 1 1 3 f 7 1 3d 65 ar b7 1g5 1af 1mp 1u3 4df urf 68f
3fcd 1 1 1 7 5 t z 25 5h id 1fn 1yj 34d aex 8h ypn o33
3fd1 1 1 5 5 d 11 d 2d 7z 9n g3 1rf 63r 47r gb9 6yz 292j
3fdd 1 1 1 9 h h 1r 2p 1l hh 1h9 vh ln 9jh d7r 14jp egz
3fdn 1 1 7 b 7 h 1t 3t dh nd i5 295 3t3 ck1 i05 5pj xa1
3fen 1 3 1 b v 1j 2l 69 8v z qb 1h1 5yt 6en g03 16zl 549
3ff1 1 1 1 3 b p 1 4l 8h 7n gv 2yt 40j 1j9 anf gl uo7
3ffj 1 1 5 b v 17 2b 6l cl 1n cp kl bf c9j ekr n91 1fin
3ffz 1 3 5 b 3 n 1t 29 8b en td 23v 2yn 4nb maf 1e3l vy5
3fgb 1 3 1 1 3 5 b 4p 3f ql 15j 1bp 35b a7r lv7 pzh nlr
3fgl 1 1 7 f 3 1 11 6t 4p 7l 1kn bj 523 a4r 8ml 1bz7 sgl
3fhd 1 1 3 b 1 1j j j bt 35 11z 1md 4b1 rd 1wr 15nj 1h8n
3fhx 1 1 5 9 5 x 2t 5d 8f g3 z5 25j db 9bn dl5 ojd 2f9d
3fi1 1 1 3 3 h 1p 1n 6x 29 mt 1 bz 43z 6oz i3x bud 1g8v
3fix 1 1 7 9 v 1f 2h j d1 nf fl fj 3pz 60r ogj yd5 17ur
3fj7 1 3 7 9 b 1l r 17 d1 i7 c1 2dl 56n 54r ns7 1bgf 2dfb
3fjd 1 3 5 b 9 1h p 43 1p et 121 of 64f ao5 kkf ddb 14vr
3fjj 1 3 7 b f r 2p 4v c3 1h 23 mf f9 42l 1ev ezh 16yd
3fjv 1 1 7 f n 5 2r 3p dh gb 1t 1zt 5wz 25b ezx 14pt 183
3fkd 1 1 7 7 d 13 33 4l dl 9v 1ij 99 2b5 41d 72t emf 20bt
3fkj 1 1 5 7 1 t 1v 3r bv 2j 1h 2ed 2w1 7cp djz wop 1t9d
3fkv 1 3 5 1 v z 1n 51 2f 9l 1iv lp gr cml f0d 7nx 2ezn
3fkz 1 3 3 1 v 15 3j z 7b b7 1eb an 16b 6jh 4lx w2p 24ml
3fld 1 3 7 7 5 p b 5l 6f iv ef 1wx 5pz 9kd gep 124r aq7
3flx 1 1 7 5 1 b 1r 65 93 e5 bn o7 637 94r 8kb 88d xu5
3fmf 1 1 5 b j b 11 2x 7d e9 s5 jn 4oz b8r dk5 5wd 44z
3fml 1 1 1 d j j 1v 2l 35 e5 s5 345 1hv 5ev iw7 184f 2n9j
3fn1 1 1 1 1 l h 2n p 79 rx j1 j7 3g3 bcz ijv owv f5v
3fon 1 3 1 f f f 1l 5b r jz 6d 1ix 6p 6yl ggn nw7 1qnr
3fot 1 3 1 9 n 1p 2v 1v a1 pp mj rz 4ej 8uv 4k3 309 1e9h
3fp5 1 3 5 9 h 1p b f 9r jv q3 1nh 3qx 6h9 7h9 kpp 2klj
3fpv 1 3 1 5 j 1j 2r j 83 8l 7z 1ip 3cl 5uj nul srh 16dr
3fqb 1 3 7 3 j t 17 4j a7 kx 1c5 14n 647 88f cz5 vt9 2fvj
3fqp 1 3 7 1 b 1f 13 5r 7v 21 13j 1wp 5ux 2rh nab 4wx 2el5
3frz 1 1 3 f f p 17 5 7j gz qn ex 8f 2tn dy1 6ab 1qwr
3fs5 1 3 7 1 r 1j 25 b a7 5t 1in 2mp pz 43h ejt zo1 6gf
3fsz 1 1 5 b b 1r 23 21 17 o5 1k5 2j9 7h 715 p8b 1m3 ddb
3ft1 1 1 5 b 9 p v 6t 31 md 19p 2s7 mp 7dv 9un 1eht 2sah
3ft5 1 3 7 5 b 1p 1v 67 c1 ar pz 18v 63v 4qd il3 16or 25mz
3ftj 1 1 1 f p 1p 7 13 8n 9t 53 x 1zz 3tj o7l 709 7hn
3fu5 1 1 3 3 1 9 1t 6d 55 1b yv 11x 1pz 5a3 krz kzf 1asr
3fun 1 1 7 5 7 p 2j 3p 4f kh 1d3 2el 5nd 4r3 2ld lg1 ptt
3fv9 1 3 7 3 b 7 5 3h a9 qf zh 1t 5xz 1eh 931 jsp 1fqd
3fvd 1 1 3 9 l r l 15 3n gt 1 3b 175 11t oo5 xa7 2k2h
3fvz 1 3 7 1 p 1r 1j 4t 8z b7 12x 11z 2nz btz a2d g0n 6et
3fw1 1 1 3 5 3 1p 1n 7 13 c7 k1 26l 2cb 1rp opb lzx 28vz
3fwd 1 3 5 1 t z 1z 2f 9r ph 1a5 f7 3h1 5hf 48l drd 2svd
3fwv 1 1 5 5 7 5 1x 1l 8v gj 1cl 2x9 13x 4vr il5 5p7 2oj9
3fx3 1 3 5 9 f 1h 2n 1n 61 11 17d b5 423 3d5 t5 2nh nkv
3fxd 1 3 7 d f f 2z 4n d7 4d 17h 1pn 1gj 13t 94l xih 114f
3fxn 1 1 1 3 b 15 p 5v 6r 9v 1ev 1m5 24b 1y3 7ml 7bz 2knt
3fxv 1 3 7 5 b 3 1 6f 6r f1 9h on 2r3 bdz knf rjt mp5
3fyd 1 1 7 d h z 39 4x 29 a1 13l 1vp 59h th bl7 erj 29sn
3fyv 1 3 3 b j 5 13 n a7 9 of 2rj 1y7 b3b lvr l4x 16gx
3fz5 1 1 7 b 9 15 1r 3h x 9d gb 31f 217 3in rz u33 rib
3fzt 1 1 3 1 j b 2b d 6b i1 bj 1a5 2j9 1j 2ub h7z 1n3
3g01 1 3 7 d j 1d 35 3l 2b 5 j uf 529 8ix 2xp 8rf 1t0p
3g15 1 3 1 9 j 15 33 5d bx 8v 1v 1bp 1ej 9zz o9l g8b 2fbd
3g1d 1 1 5 b j j 37 6l 41 ix 16d 1pj 63v bzd 5t9 zh9 1txx
3g29 1 1 1 1 p 3 21 5r f 1x 17 19n 5y3 9nd kwt vfj 4p7
3g2f 1 1 5 b l 1p 3b 7 11 43 12b 2fx 523 2zf ijf yuh 1zrr
3g31 1 1 3 9 9 p 1f 3h e7 5t 23 275 1rv 28l jet a3b 1g9h
3g37 1 3 7 9 v 1d 2r l 2h 1 12n 1cd 23x 5mb 9br 75z un5
3g3j 1 1 5 5 1 5 2h 31 dv 9j bz b5 1k7 49x ctj uwr 2jyz
3g3l 1 3 5 f r r 9 4f az v o1 25l 1j 8gh hub 1d6b 15yp
3g43 1 3 7 1 b 1b 3f 6n b3 an 15l 357 3lf 28v 1md 6ef 2had
3g49 1 1 3 1 b 1r 3h 4r 1t f 9p kx 2at 56h 4sr avh 1ost
3g4f 1 1 1 d 9 f 1 35 65 o3 1gz 2v 137 r hjr ah 2i7f
3g4p 1 3 1 5 r 5 r 6t 65 fz 1jt 17d 3af 94z luz 9xd 837
3g4v 1 3 7 9 1 1f 3b 6p c7 pd x3 1t3 1l3 7wn e3v uzz 1cux
3g59 1 1 3 f l 1n 19 47 dh 85 r9 2pv 5xl 25h 3uz 1c4v 2pe5
3g5d 1 1 1 1 d f 13 5l b9 e9 1bt 1lp 4mj 1vl fr9 9sn fqh
3g71 1 3 5 f b z 35 3p 57 g7 g1 83 5u3 9zz 78n y5b 1r37
3g7d 1 3 7 f 9 1j 1l 6b 59 gj 10f vf 10r 8r7 9ux 13bn ao3
3g7v 1 3 5 3 b 1d 25 4d 2z qn l5 14h 5ht 2c3 75h kab 2onh
3g87 1 1 5 9 n 1h 3h 5v 8f c1 un 15 21f 43x 965 idt 1q1r
3g8v 1 1 7 1 t p 1f 2z 5t 4l jn 1fj 5qd 17z 4l1 10np 1xix
3g9f 1 1 3 3 1 f 3d 4l 51 77 1i5 2cp 2qh 2dx 4lr 11yv snd
3g9v 1 1 5 d 9 1n 2l 2f 1l 9j at 1jf 335 8vb 9yl aer 1bnj
3gaf 1 3 1 5 b r r 3p cr kd 1f9 1dv 3k5 2md 9i1 14rr 2rzj
3gat 1 3 5 3 j 1 7 41 73 9d 19t 14x 369 3ex 9ft 16t1 1hd1
3gbh 1 1 3 1 p r 2l 1n bj c5 p 17h 8v 6xh 1w5 15cb yqx
3gcf 1 3 7 1 r 1d 1b 6h 9h 2t 1k1 26j 68l 6l 4wr 1b6b 1wlj
3gcj 1 1 1 5 n 1b 1t 6z br ql 1cn 2qd 465 113 hin 9pn 1ag9
3gcv 1 1 3 3 5 1f 2d 5f br ef 1dx 2y5 4kb 9gh 45d 1cel vsd
3gcx 1 3 7 f 3 1b 2p 1 5 4v 149 18p 5ax 99t 4az 221 191x
3gdd 1 3 3 f j 11 z t 27 lb l zj 1jh 8yj b3h rh3 2qj9
3gdx 1 3 7 7 7 17 1b x 1x 4b jj 125 185 5ed 6nn 132v d3x
3ge1 1 3 1 5 d x 1x 3p b3 a1 19d 8x 1lp 6u1 acr hx7 uv7
3gef 1 1 1 f f 9 19 51 bv rx 9h 1b5 4yf 4f3 5iz 80x u25
3gej 1 1 7 1 h 5 h 2n 7r 4r mx 1wb 41n 88r 1fd pbd 6xv
3get 1 3 5 f r 1b 2v 1x 1x 73 qp 1od 435 4mb 4iv b1j 2ipt
3gfl 1 1 1 b l r 1p 6n 53 s5 1ib 2g3 387 qt bhh 129x 1vsb
3gfx 1 1 7 9 9 1h 2r 5v 7f mb 16x 33f 5vh apt lth 59d kgj
3ggp 1 1 3 9 1 j x 6b ct iv dv tp n9 9cx g17 9zd 28j3
3gh1 1 3 3 f 7 3 t 6t 4z s7 19v 2w9 389 bul der 14rn 1435
3ghb 1 3 3 3 3 p 2n 6n 7b bv 1cl 53 41v a1 p45 irv nr9
3ghn 1 1 7 1 5 3 27 9 b7 5f 13t ap 695 639 cnz hxx 2qn1
3ghv 1 3 7 3 n 19 37 r d5 6p a1 1dn 39z adn 4cb pej mnz
3ghx 1 3 7 1 5 1j 17 11 dd oz 1f 1wb 3v1 9jh ev1 pb1 zdf
3gij 1 3 7 5 9 15 2b 4j 6p oz fr 6f 3s1 bpj 7yx 541 220n
3gip 1 3 1 1 7 1f 1p 1j 71 8r 1gl 217 34t 75 awz s9r j7h
3giv 1 1 5 1 d 1r 37 3b 5p 8l 7p 1ov 9h 3mz a47 18sb 13jd
3gj1 1 3 1 f h n 2h 3d 5p f 87 ij bp auv ldz 113 7mn
3gkn 1 3 5 5 h 1d 5 2l 6z h1 sl q9 16z 833 fkn ko3 2kxl
3gkr 1 3 3 f h b 1r 2p dv 8p oh 1q1 3b3 3yt aoh vf9 1211
3gkt 1 3 3 b j x 2x 5n 91 9d 9t 1hf 5it 6nj ifd 3hd 1j5z
3gl5 1 1 5 1 3 f 3b 17 2d o5 18d 1vl nh 3wp 9vx 1e1d 194r
3glb 1 3 7 7 p 1r 3b 2l 8f ih fv 1dv 4il afr 9t7 s5f 18jf
3gln 1 3 7 d j 17 1j 2d 59 hf 14h 2gh 2oz 1h5 ac7 no9 1h93
3gm1 1 3 5 9 5 15 1f 1t 43 bt ft 10l 179 5vz daz t7b 13h5
3gnd 1 1 3 7 t 13 1p 3j dl 2h kt 1ll 5f b33 afx l57 cml
3gnr 1 3 7 f d z 19 4d ad bj k5 ln 2qv 5s1 8rt s5x 1avt
3gnx 1 3 1 3 d 19 p 5z ap jp dv 2z9 l5 c19 2kn sk5 a5x
3gop 1 1 7 1 d 1d 2h 3r 4v s7 1v ql 3rx 7lf a1v bcl 1a2x
3gp3 1 3 3 b j 11 31 3z 3r ev 16v 32v 59 577 lo7 ejh w9n
3gph 1 1 7 5 1 7 b 5 5v 6z 189 1y7 2qb 82v jqz 1adz 1wu5
3gpr 1 1 5 7 d 1f 3d 4n 8b b7 r5 eh 7r bz5 c9p pz aup
3gpv 1 1 7 d 7 l r 5p ah m9 11x 17j 54r 3v az9 nsb 12wt
3gpx 1 1 1 1 h b 23 2f 61 bh 1hf 1d1 1kl aul 9ld nnz j77
3gq1 1 1 5 d h 1f 2j 6p 2n e1 9p 22p v1 3f7 1bl yc5 2oxf
3gqf 1 1 3 f b l p 1n e7 9t m7 2j 3hh ccl d5x gup zqf
3gqj 1 1 1 5 j 1h 31 4x 5x ad l5 cl 4ft 1x 2pb 124j 2dq9
3gr1 1 3 1 5 l r 2v 4n 31 1j 1fd 333 60p 389 7jx 5sr 2ofr
3grz 1 3 7 7 p 9 1t 3j 3x 4p tz 2lt j7 3y7 545 2pp mcj
3gsj 1 1 3 b f 1p 3j z 2f or 14j df 57v ch9 4ch 5cr 1cxf
3gsx 1 3 5 3 7 1r 33 2d bj 7l 1bd 34d 4a7 1u1 me9 czj 1xln
3gtj 1 3 5 d 7 n 2v 6b d9 rd tf 15d 5kx 1h9 815 twn 1uy1
3gtv 1 3 5 7 v x 23 15 9v g1 69 5 ox c2t l5j 2b bi7
3gub 1 3 5 5 n d 5 17 4l 1h 45 1jp 3i9 d9 dst ggv rl3
3guv 1 3 3 3 p 1f x 5n 83 n7 6p 2if 2v1 2r9 7lv phf 2mr5
3gwb 1 3 5 7 d 7 3 3x cn 1v 1jn 2mr 3n1 4d mr7 b4t ylt
3gwp 1 1 1 b 3 x 2t 2l 63 ab x3 169 1a7 6jp j5b tjf 2l9f
3gwv 1 1 3 9 p 1p 1z 4t 1x 51 16d 1n5 2ar j aep hf 1k17
3gxn 1 3 1 7 p x 13 6v 65 7 iz 1f1 679 71h 3ab 1cnd 1cml
3gyb 1 3 3 9 h f 9 59 9x jn eh jr 6bh 9zl mwb 957 2pul
3gyr 1 3 1 1 n 3 1l 3p 6t 8d ql 6n 2f7 64t kxp e2d 1zrr
3gyt 1 1 3 1 t n z 2f 6f 75 1jh 7j 2bv 2mp 86t wlh 2dvx
3gzz 1 1 3 3 1 l h 11 ax q7 lz 2e5 56j 96r jkp 6zp 1m5x
3h0h 1 1 7 7 h v p 7 53 mr z5 2kv 5a5 1kn 2wz wat tk5
3h0t 1 1 1 5 h p 1 15 4t rn nz 2pn 1df 1nz lrz 1dw5 veh
3h1d 1 1 3 f t 1d 29 6p e7 mp 105 2rt 57r 5rv 6u3 ner 29w9
3h1n 1 3 1 b h 1p 2n 6f 3 j9 11 ub 2ef 97p dhf 689 1c4l
3h1x 1 1 1 3 7 p 2l 7 83 ql nv 1xz 6p 8gj 80z px 131j
3h2n 1 1 7 1 7 x 3d 2j a9 99 6d 355 4of 50b ogv 1e79 2b7n
3h37 1 1 5 f h 1 39 5f cd f7 o3 28d 3qb 50x mg3 1akv ps1
3h3x 1 3 3 7 f 5 3h 3n 4l 3j 5r np 4kn 2s5 d6j ybl 2dwl
3h47 1 1 1 9 3 17 23 5b 8v op 161 2jp 16n 3md 7zz 9mz xbb
3h4b 1 3 5 5 t j 23 65 ax r5 125 17n 5ox 1cz dy1 8s5 2649
3h5d 1 3 1 f 3 f 21 2j 4l 5x tx z7 1uz c73 32j 9tn 1uth
3h5j 1 1 3 7 3 l 5 3r 2n 9d 1fh 1aj 1w1 9o7 ea1 1ae7 1ndh
3h65 1 1 7 3 f b 1r 3j 95 4p 17l ir 3pd 4ir 2i3 jwz 1o29
3h6d 1 1 1 9 j d 21 3b 2x ex qf sp 43b 4gf mn evh 18g7
3h6p 1 3 5 5 n l 2j 6f 39 rz 18j nd 203 8nr d8z k17 d5l
3h77 1 1 5 b f 17 7 6d 1j 3l gn rl fn c3h cvz rz1 drr
3h7t 1 3 1 9 p 3 31 l 2f k1 1hj 2hf 2mb 2ir 719 ahj 1wvn
3h8d 1 1 1 f b h 1b 1d 3h pp 99 q9 1uz 8ez 99x 10xd 1t1r
3h8n 1 1 1 1 n b 2r 5z 2x bl mv zt bp 9h9 dnz rb1 1hr
3h8t 1 1 1 f r 7 n 3x 7 pt 43 ix 481 37x m3p wg5 1shh
3h9f 1 1 1 b 5 1p 1z 1t 7z jd wv 2ih 5lf at7 gh1 wr1 3ml
3h9r 1 3 5 9 5 n 19 61 a9 59 15j 2z bt 82r 3sd 1dlx dst
3ha5 1 1 3 b l 19 23 1t 1l ot lr 2n9 bd ai9 df 1c7t 293
3hbn 1 1 7 3 5 1p 1f 73 dx nb a7 wd 5fz 6a3 ifn eif g03
3hbp 1 1 3 7 n f 2p 3v 8z cv pl 16h 54v 6pl i6x 17sp 1buv
3hc9 1 1 5 b d b 1l 69 7p jt 13n 2n vj 5yh npn p69 2b8z
3hcn 1 1 5 7 n z 13 2j 83 gx pj 2kd 5a3 5wr 4bn swv w0n
3hct 1 1 1 1 p b 39 f at gd 11d br 51f 7n3 fmb 7cj hqn
3hcx 1 3 5 f t 7 1l 35 ar oj vp 2jj 2al 36p d3h psl 2cvh
3hd7 1 3 5 3 p 1 21 5r 9t 5n 153 rd 4x1 2dj lwz 1d4r gt7
3hdf 1 3 1 5 v 13 2z 5h 9z 19 5n fj 3n5 52r 8q1 9zx 7rh
3hdz 1 3 7 f 9 3 1j 49 ad r9 fz mz 3o5 c5b b13 xur drr
3her 1 3 5 1 h 1 2l 2f 5r rp 1b3 2t7 5dp 7c3 mm5 195v 5a9
3het 1 3 1 b 3 13 h 6p 2b pv 13 2yn 4yt 3zb m9x 1bqb 22qx
3hff 1 1 5 d t 17 1z 4f 79 fn jb xh 1r5 68d 9p5 d9f 15y9
3hfn 1 3 7 5 b 1l h v 8n rt 13f 30b 55j bzf ma5 lrx 29c5
3hft 1 3 3 d n t 3j j 9l rv 17n 1pn 2gv 7n3 efh ol5 2c0f
3hgb 1 3 7 d n 1f 2n 17 z c7 p 8z 1tp 9kn l8l 18lf 1lhb
3hgr 1 1 1 1 h 17 1l 55 c7 pt 1x ml 4sd 2f7 2z1 17yf ept
3hgt 1 3 7 1 r 5 17 5v az 35 1aj 15t 4rf 3zl 7pj gp5 kwt
3hhb 1 3 3 1 h 15 1n 3n 3n 9f qj vt 439 3jd frt xcr hub
3hhd 1 1 7 9 9 1j 1p v 1z 6d qr 2i7 3lx 7ej gr7 s2v 1v4l
3hhj 1 1 7 5 9 h 1j 4z r 6d 27 113 4jj rv h1h qix 13mv
3hhx 1 1 1 5 b 19 f 63 bf r rv 175 8f agz ash 58x 14fr
3hi1 1 3 3 7 7 1j 33 73 cl bd 1fr 149 35z 6qd krv 3vd xop
3hjf 1 1 1 f n 3 2n 1l t k7 uv 2jx u9 d3 cf7 8vx 13sb
3hjh 1 3 1 f h 1l 2b 4j 6z rf w7 1lr 2o7 a45 5qr 6op 2n7p
3hl1 1 1 7 1 r d z 5t d3 nf sl 12f 46d 1lx ad3 khp 10ah
3hlj 1 3 1 1 l l 2b 3r 8f r 133 1cn 97 73r olv 19qv 2l4f
3hm5 1 1 1 9 b z 2v 4d 1 nr 4v 2gz 3dp 2eh lad 3iv om1
3hmv 1 1 3 5 l 5 3f 4h 8d 2t p9 qb 5bh bxf mhf 123l 2185
3hn1 1 3 7 7 l r 5 1x bv bd 12l 2vt nj 253 gr rt 1vmr
3hnn 1 1 3 5 1 1l 31 2h 2r gh g5 2pz 179 3u3 l8j krh rm3
3ho1 1 1 7 3 v j 2b 1t 6n pj f 1rl 36d 71j 4nl 12bn 1wxr
3hob 1 3 7 7 9 v 2f 39 5f ix 1bj 1cp 1pp 7r9 1j5 4u9 gtl
3hop 1 3 1 7 l 1p 1h 6f 8l 37 1c1 2zv 4p1 3q1 o9r 12nl 1a4j
3hov 1 1 1 9 t p 19 2j 41 pr 43 ab 20b 9o9 dbn 1a7r 2qrt
3hp3 1 1 1 1 f 15 1r 17 4n 5z f 2m3 1eb 9k7 juh 5dd akl
3hqd 1 1 7 1 r 1r p 2d 9d m7 2f 1q5 35h b7l 8v9 1aet 1unz
3hqp 1 3 1 b 1 15 2v 41 7r md xd mv 46b 39f k27 b39 s07
3hr1 1 1 7 3 r 1f 2b 2x 4b i9 1g7 2zh 1z3 29n f9l 10e7 qmf
3hrb 1 3 1 5 3 v 1b 6p 75 f rb 35r 2w1 30d 19j 46l 1qy9
3hsd 1 3 3 5 v d 3j 3h 4v g1 un 2r9 4t1 as1 4u3 epn 319
3hsl 1 1 7 1 v h f f bf fd 1hl 2vn 1ib 92d gyv u8l 2o0b
3hsp 1 3 5 5 j 1r 2l 5l dn gn ud lb 2mr a3j i6p x5x rl9
3hsv 1 1 1 f r 7 1f 2t bx q3 33 lp 1l3 az7 dr1 whd p2d
3htb 1 3 7 d b l 3 4h 9t at 7x 215 4th 5gx gwj vgd 1wkl
3hu1 1 1 5 9 7 r 2t 5n 6r ox 127 18z 42j 9zb h1z tbp 1emb
3huf 1 1 5 9 d p f l cf 7 qb 18t 3wf 3l dxl 196f 53f
3hup 1 3 7 f h 15 b 1j 2v 9f 9p 1ed 5q7 94t fxd 1433 1bjj
3huv 1 3 3 f l 1n 35 3 3f j5 cx 2cf 365 2i1 ne5 1e71 2ixh
3hv7 1 3 3 1 v x 21 4b 6t b5 d5 1f 12j dl 85p 16qx 2act
3hw3 1 3 3 1 v 11 f 3v 3j 5l 6d 1cp 5mf 6z9 e4x 1czh kdb
3hxd 1 3 5 5 5 n 2l 3 3h jv 1er bn xp 6yv jeb g0z vwh
3hxj 1 3 5 f n f d 41 2x d9 vf 22z 1hl 827 7g7 ko7 1pt1
3hxx 1 1 1 d 1 z 23 21 7h nn kh 1h1 591 8rj mdb 14gj 1smv
3hyd 1 1 7 5 b v v 2j 33 4h 1ft 1yp 3p 9fb 6wt fy7 1zqn
3hzj 1 1 7 5 p 1h 1j 3d 1h cp n3 1x9 9f 8gb nr3 70n 23k1
3hzv 1 1 5 3 p x 29 1f 5v kh 1ft 347 5cj 6jd hbv j79 22cj
3i0l 1 3 7 d n 5 2t 4r 1t m1 cb bf 5vx bev m3d 6zj 2nhv
3i23 1 3 3 1 b 7 2r 27 ct dd 1ax 2wx 1n1 3ov a2t f2p 1gjx
3i39 1 1 3 b v 1h 31 7 1d pp s9 1tv 16p agl 23 vdx 11y5
3i3j 1 3 3 3 9 1 2n 35 59 at ah ax 517 2gf 4zh nax 1fcl
3i3p 1 1 7 f d j 15 4r d7 4d qd 2i5 4b1 25b jhr 14wv 8lv
3i4b 1 3 5 7 t 1r 1p 1t 8r gj p5 oz 3wj 39v l1z atj 1djp
3i51 1 3 1 3 f 11 31 4h 9 o3 sf 1xt 3jl 5z7 15t 3pd 2q2b
3i55 1 3 1 7 b 1n 23 3l d1 jb 1r 24l 4wl 6oz 4s1 i33 1f9p
3i65 1 1 3 d h 9 1b 2j 4h 7d 3v 3l 56b 7gb 6vp 1691 1o23
3i6n 1 1 3 d j 11 35 73 2r pd 145 dj 9d rt cnf snp 1fdv
3i71 1 1 1 f 3 1r 1x 17 55 85 vl 1l9 1u1 6qt kox 4i1 60v
3i8d 1 1 1 5 3 t 13 x 7b 9v gl ez 3wf a37 6xd fat 1w17
3i8j 1 3 7 9 h 1d 3h 2t cf gl 115 fj 25z 645 9l1 dg3 qv3
3i95 1 3 1 9 b 1l v 4j dz pp pb 2vd 1xv 6i5 jv9 16ll 1xix
3i9n 1 3 5 3 l 1l 3b 6h 8v kp fn 2cx 22j 5g7 8vt 11xh 1dtd
3ib7 1 1 3 9 f l 2l 2r 6b db qt 1f 5ct 7mn p09 hvn 23wz
3ib9 1 3 5 5 j 1 1b 1d 6h pv qz 1tt 26j zv ee5 k5 f9r
3ibn 1 1 5 f 3 7 1z 6z 9h nx xf m1 5vv 8fl 89p 88l 12dr
3ibz 1 3 1 7 3 17 9 57 6v h9 tp 27v 16d 399 eil rmn 2iqx
3icb 1 3 3 3 t 13 2b 5l 5p 9d 6f f7 28d 1wz 4s5 kqd ell
3icd 1 1 7 3 n t x 3t dn j7 r7 1t 4en 90l 3yp tbd slv
3ie1 1 3 3 1 b 3 2r 3b 5n p1 1gf of 5tn 3k5 o3l a8v 2935
3ieb 1 1 1 d p n 33 4n 8p 3x 3j xz 4en 35x 8gx qrr 2qzz
3ied 1 1 7 f 5 3 2h 47 81 ld ez 283 69l bvv h8p 1d79 2iaf
3ien 1 1 1 d f 9 1z 2n 11 jl 17r 2vr 5qt 1kb l8j 1555 29ut
3iep 1 3 5 7 5 t 7 p 51 dn wl 1i3 2k9 74h dbl ktz 23g7
3iev 1 1 3 f 1 1r 33 35 7r 3f 9l 16h 23p 6o3 6lj n7d kld
3ifn 1 3 7 7 5 1j 39 5v 85 nn 15f 2ip 33d bj9 7y1 cij 1hzz
3ig5 1 1 3 b n 19 z 2j 2p 5b bl 2qh 1c5 31v 8az 7w5 1lw3
3igh 1 1 3 d 3 1p 1x 5p aj hf 87 32j 2d 8q1 1x9 rgf 2f1
3ih1 1 3 5 9 5 1r 1v 5l 9r a7 s1 kj 469 6q3 mbv obb qp3
3ii5 1 1 1 5 3 p l p d9 8d hb 4d fn 7ap iwz n93 2aot
3iib 1 1 3 f 5 15 1d 4r d1 bv nt 1o5 13x 1nr ikd 1csr 299v
3iin 1 3 5 b l p 1n 4n t i5 15r 1pr 301 3jx lwd ru3 1lsr
3iit 1 3 7 7 h 1j 21 3j x 8v 17h 24p 4zt 1or fdv 17qn 2eix
3ij3 1 1 1 9 7 1h 2x 3 8b f s1 gv 5b9 9xn fzj czt 1idj
3ijb 1 3 5 9 7 x n 4j 7r kj 16t 2bt 1s5 94j 2zn y7l 1rbj
3ikn 1 1 1 5 j 1h 31 5d 97 9f d9 35p 3zt afr jur 1dhl 1qtf
3il1 1 3 7 d f 1r 2t 41 3j d 13r 2rh 3up b0v 9ct 1agp 274z
3il5 1 3 1 7 h r 3j 29 67 l7 l5 1l9 sn 9gb awt i77 2ob1
3ilb 1 3 5 d r l 9 6x 7x ob 1t 357 57h acp 2dj mn3 1v6r
3imv 1 3 5 d 1 v 1p l 4p 41 1ap y5 3wj agj ghp rgt 1ij1
3in5 1 3 7 f n v 17 6l 3v 9 1gx 2gt m9 ayl aa3 efx 1waz
3inz 1 1 1 b 1 7 l 2b f cr ex 33x 5dp 33n 1 r4b cll
3ioj 1 3 7 f n b h 2t 6j iz pd 2q1 3d7 aq3 2s3 lel 1l7j
3ip1 1 1 7 7 3 3 2j 2z dv k3 8r 25x 4k5 8ip e3t 16f9 1mo9
3ip5 1 3 7 9 f 7 2l 4r 7n hz i7 2r1 1p3 bez gxl 78d 2md7
3ipt 1 1 1 5 r 1h 21 r bz jn 1h zl 1d a6n 1it elz 2glh
3iqh 1 1 3 3 p 1 h 4f 61 bh 12p 1mv 4bv 5wr 4mr fdj h73
3irt 1 1 7 f t 1n 25 9 5p m3 hf 1o7 1wt 5a1 dmn qwn 1plb
3ist 1 3 5 9 d z 27 6l b 9b lx 1rn d np fpx u4p bb
3iu5 1 1 5 7 d r l 4t 3t ib 3f 22d 1nt bhb kmp 17fn 10ql
3iu9 1 3 5 f n 1b f 31 8n gl 79 1uv 6a3 2hb lqh 1auz 1poh
3iux 1 3 3 5 b 1p 1z t 59 kl wj b1 225 877 fgl 13w7 561
3iv5 1 3 3 3 9 15 3h 1 al b3 9p 2ip 4w1 69d bh1 43d 1scx
3ivb 1 1 3 d 5 j x 69 19 1j 1e9 st 477 c4n 7or a3 bop
3ivh 1 3 7 1 v p 2v t 5r 4p 8h pd 5sd btn 85r aed 1ecd
3ivn 1 3 3 f d n 1x 73 99 4d 7r 1j9 2nj 9zv aj5 14gf 1xg9
3iw3 1 3 7 5 n 1p 33 3d 27 d1 2h 16x 2ml 9k9 1kj cc5 1th3
3iwn 1 1 7 5 h l 3j 47 7v eh 5 2bz 451 8z5 gc9 wkf 11r1
3ixr 1 3 7 5 l l 1p h bj of 159 2vj pz 7mz hxl i3 280l
3iyl 1 3 5 f v 1b j 6t 6x cz 71 17r 9d nz exl a5d 2ost
3iyr 1 1 7 f 9 15 13 1r 3v ob s3 1ih 197 5r9 mch 10ez cj3
3izh 1 3 3 7 r 1j 1f 6t 6f h7 17 2j 1n1 22l i99 7v1 x8t
3izl 1 1 7 9 r 1j z 3v 57 3z 16x 22l 2g5 9b5 go7 wvv 298f
3izv 1 1 5 3 t 1r f 5h 1d rn at 1if 1vt 8vp oi1 va3 ktp
3j03 1 3 7 f j 11 h 11 8h d1 q9 1sv 15h aoj fcx 11tz 2b91
3j0r 1 3 1 b 3 z 35 51 67 r dh 1vn 2n3 8qh 1av zaz dwh
3j0t 1 3 3 d h 1b 31 41 7z ld 125 2n3 yr b2t 2h5 lvv 23lv
3j2b 1 1 3 d 7 p 2l b n 97 ed 1bd 1id 83 l7 817 2kvj
3j2d 1 3 7 f p 9 1 x 2b 1p 2p e5 45n 6pp azn oln 5ov
3j3h 1 3 1 5 j b 1n 2n 7d 5p et 1fl j9 9md iv1 f09 2ssf
3j3z 1 1 7 7 1 5 f 4f 99 a1 av 1gh 21h bnv np1 1aoz a9v
3j4h 1 3 5 f p 1p 1x 5x 53 fz 17p 2ff 1cp 1ub hsn 9x1 2bq3
3j59 1 1 1 f h v b 4x bf n d1 32p 1nz 1r5 axr frd 2b4t
3j5h 1 1 3 9 5 z 1j 69 7b ht 12p zh gj 227 5fj 1e5j 2g9f
3j5r 1 1 3 3 b n 1 4h 25 kz 10t 1d9 3b7 a4f mwd l27 1r1t
3j5z 1 1 5 d v 19 37 3x ch 4r 139 1uz 64h 8dn f0d 1doz yup
3j6h 1 3 5 7 1 r 39 4d 2r 3b zl 215 3y5 ccp f2x 5q5 nrr
3j7b 1 1 3 d j b 1p 6n 97 kb 1bv 1d9 20v brr d9p 1d81 25ht
3j7h 1 3 7 b b 7 3b x 5f eh mj 207 2eh 48p cxb 1yl gtx
3j7p 1 1 1 f n 1b p 21 bx 5x fh 18t 5fz 5kb 1pt 11d 18s1
3j87 1 1 1 d f 13 1x 1z b f3 7f 25v 3qt 7kr gr 3kl 1og7
3j8n 1 1 7 1 f 1j 1b 67 1r iv vj 2hl 2yt 9a7 57t fox me5
3j8r 1 1 3 3 3 1f 3j 2v 17 aj 4p 1yt 5zz 1yx l5j nnz q9n
3j91 1 1 3 b 1 v 2h 35 d7 nt dv 30d 44f 6sz 3h3 19c5 1aox
3j95 1 3 5 b r 1d 2p 61 2j qz 1ez 2nr 1k5 2w3 fud ajf 1stj
3j9n 1 1 5 1 v 13 1d l 3r rb g3 2ph 2sb bnh mz9 12j9 b2p
3j9x 1 1 1 9 7 h 1j 6h 87 4h mv 2y7 3oj afv io5 ww5 1ai5
3jap 1 1 3 f n 5 2t 4n 1j 89 1c5 2y3 5fl 7nf lgb 1akn 7wp
3jb5 1 1 7 9 p 1b 1v 71 8f 8p 12l 2x5 23t 8un l1f x0f 2e3v
3jbb 1 1 5 d p 1r h 5f cp m1 175 1ah 58v 9e3 6y3 h4j 1xmd
3jbn 1 1 3 f b 17 17 65 br rd o9 gn 1cp 3rf 5il qpt 6wd
3jc5 1 3 5 b 1 7 31 4j 8l d9 zv 2bv 1hp auf bkt vp 1flf
3je5 1 3 3 f l z 2n 3n bh s1 43 1o5 4vx 6ex g3t e6h i6z
3jeh 1 3 1 5 l 1d t 57 1v bn 71 1t5 2gb 9ij huf 6sf 2731
3jf9 1 1 7 5 t 1n d 59 ah gj 1gl en 661 bgz j1b b95 tth
3jfd 1 3 5 d 3 b 2r 1x 71 n5 1ih 23j 31t 6a7 gf1 cjl ks1
3jfp 1 3 7 3 3 j j 1l ax 57 q9 1mj il bep apz krf 1zbr
3jfz 1 3 5 f b 5 21 4n 2r on xp 1k3 2x1 b2h nc9 cif 1gl
3jg7 1 1 5 1 h b 1x 41 2p ax 183 1xt s3 5cl 64p vxn qih
3jgd 1 1 5 1 5 1n 1l 1 dx nr 159 r5 3ud 5vz okt npt 27hr
3jgv 1 3 1 5 3 r 1j 4r 8t ht 1g3 1y3 19b 3u3 egn jdr 2jr5
3jh7 1 1 3 f 7 13 21 5t 3h t sn 17l 1dt 47p rd 19v5 1zr9
3jhj 1 3 5 b r n 1l d 1t ff 10d vx 3yd 8xh 2yj 18op 1oq3
3jhn 1 3 7 5 t 7 1f 3n cb hb 15f tn 54n 4ud jwn 16bf 1y45
3jib 1 1 1 b 7 x 1v 35 8v ih b y1 2f5 cjx fid v2f nzn
3jid 1 3 5 f 7 5 2t 49 4l 4t 2p 19v 549 4on mfr ri1 1nnd
3jjb 1 3 7 d 9 19 2v 1j 3d sd 1f5 8r 69r 51v ud 5jh ujb
3jkd 1 3 3 b f h r 1j 9h cb ah ix 2sz ub cwf 124b 1tz7
3jkv 1 3 5 5 t 1h 1f 5x 7l d7 r9 f9 ez bkd 345 ig7 zhp
3jlp 1 3 5 3 r 11 21 37 97 pb rj 34h 4uz 30v 7w7 ob7 244b
3jmd 1 1 5 d l d 1 4v 3t n9 tn 271 8j 3e7 c3b 10d 2avl
3jmr 1 1 3 1 5 1b 33 23 5d at 4d 2vn 4t9 3wd 7nx lx9 pez
3jmx 1 1 7 5 t 1 1f 2d 7f pz sd 2f3 2f3 75b p5h 58b 1j5d
3jn3 1 3 5 9 l 1n r 2r 4b e3 1h3 2p9 3bn 57n d7r n07 17t
3jn5 1 1 5 1 f 1r 19 2x 3h 8b j5 31b 5kt 3v3 jaj nhx lgr
3jnz 1 1 7 f j 9 1v 47 19 rd 1jz n5 46z bvb jyx 1027 17rh
3joz 1 1 5 f r 1n 3b 4j 85 1r yr 10d dh 3t5 kzr 10mx 2g8l
3jph 1 3 5 d n b 33 2f 95 cz 1a1 2jx 2n1 99p hvf avt 1whl
3jpl 1 1 5 b h 1r 9 1p 8b g9 9h 2lr 2h9 cb5 8u7 445 1fm1
3jpz 1 3 5 5 5 z 1l 6j 3t f3 25 263 nt 9vd 8br 16zj 2015
3jq3 1 3 7 3 n 11 j 29 8x n 195 1tj 2r5 3m5 5p5 p7p dy1
3jql 1 3 3 7 l z 29 6d 5r f7 12t 239 5iv z5 czb 7nl mhz
3jrb 1 3 7 d r d 2z 6p az 8t 8j 313 w1 ca3 jff jf9 glb
3jrn 1 3 1 5 1 1f p 3r al 6d 15f 1jt 2kj ch1 6ax 1ea1 77b
3jrp 1 1 5 5 h f 1l 65 53 69 19t 2ut 8b 9j1 3mb 1dr3 1rgd
3jsh 1 3 7 7 v 13 1t 53 45 1v 1b5 319 2v1 byl 9pj 1adx 1wfn
3jsr 1 1 5 f h 1d 39 6h 4h or lx 11f 3rr 89l 86t 3dx wvv
3juh 1 3 5 9 d 3 2b 1x al ll kn 26z 5kx 2j9 6w3 11jv 2l6x
3jun 1 3 1 3 b 7 1j 2z 4l et 1gp 2m1 tp 9vp n8t wyx 2nnt
3jv7 1 1 1 5 d h 2v 6l 25 ex 1f7 269 5rf aj3 brv 2px e4p
3jvn 1 1 7 7 d 1n t 5h 8l ph wl 20d 3bt 99j jrf 1am1 28yr
3jwd 1 3 3 3 r 1l 7 5r dn cz 1it 2df 67f 32h b79 a63 10cn
3jwh 1 1 7 5 v x 3h 6j 27 nj 1gl 2zn 5sp 13v j9b 104d 1rb9
3jwt 1 3 7 5 3 1h 2v 1 5z 1z lv 67 12v 58p 8pd u8x 2m87
3jx5 1 3 3 3 3 1l 7 47 8v cv j1 291 345 bip 98j w9v 18bt
3jxz 1 1 7 3 5 b f 3v aj fn 3r 1t 4ch 5tb 14b e41 1c6x
3jy5 1 1 1 f b n 11 1l 5p 2z rn 47 2j3 1jz mbj vff 21q7
3jz5 1 3 5 9 f 17 2n 61 5n 5z 5n 1pb 6bh cx 1of mlh jkv
3jzp 1 3 3 5 j 1n 1f 3f 7x k1 113 1dd 19p c77 crf bal 2n5n
3k05 1 3 5 5 b z n n 77 lx fr 1hd 3nr 54b 5dh x75 xbb
3k0r 1 3 7 3 7 r 25 3d 7x 1t hz gf 1yx 5iz 9ax xp7 ioz
3k0x 1 1 5 9 3 p h 2d 6j jv 1h5 1uf 2vb 8id e5z 4vn 3mn
3k13 1 1 1 3 p v 11 v 2h 8n 1dx 2mp 58h 7ff mxl 197j 2dz9
3k1h 1 3 1 5 9 11 1b 19 bn 37 s1 11r 1t w9 c3d cej 1dav
3k2b 1 1 3 5 p 1b r 2f c9 f7 1e1 2rp 2wt 9fb b71 9rx 255b
3k2h 1 1 1 3 j x 1f 2j cf g1 dn ez 2g9 5fd gox 13x5 10c1
3k33 1 1 3 f n 1h 2l 35 3z r1 rr 1tf 15d 2nv n0d ic9 1ll5
3k3h 1 3 7 b r 1 z 31 33 1f bt 2gz 1zt 8on g5n 7t 1z39
3k3v 1 1 1 b d 11 d 45 bp i7 27 2dx 4yl vt lcf 14sd 1qtz
3k45 1 1 5 d j n 2x 13 2p 6n d1 t3 3nb 99l 67r z5h 2nuj
3k4l 1 1 1 7 7 7 5 1h 7h av 1gl 1qv 1ml 8wb 9cd o99 frx
3k4x 1 1 3 b 9 z 1x 5t 2l cn v1 2jl 205 bln duf feb n1
3k5l 1 1 5 7 n n 2t 1z 9f fd 19x 2b9 x3 2ep 3j3 12kb de1
3k5r 1 3 3 d d 9 1f 51 x 55 33 gd 2el 7sp m8b obt 1pgp
3k75 1 1 5 3 9 1l 2v 1t 5v d5 ef 2xz 35j 24v 7vp t6t 7cj
3k8n 1 1 5 7 7 v 29 4h 8n h5 1ax 2f1 1l b9f hkv e97 1u7n
3k91 1 3 5 5 l 1f 2r 6x 7 el ol 32l 277 ep qb n25 2mtx
3k9n 1 3 1 5 1 n 2d 2j 8l kr 53 11f 1un c69 ci5 c3r 2ij9
3ka5 1 3 7 3 t l 2r 3t 89 6d tj 24b 4y7 60f 3on 1ci7 138h
3kb5 1 3 1 3 b 3 1h 49 2v pb 18b 1gr t5 8zf ga9 1bir 1zan
3kbl 1 1 5 f t 1j 2r 2t 51 cl 1h9 1lt 3m7 3cf 269 95h 27lr
3kbv 1 3 7 f b 7 9 3 d9 7t vp cl 3up 61v 4rd 12ex 15j7
3kc9 1 3 7 b p 1p 25 4f 2b 2n xz 2d 4v9 cgh eg9 3p ay9
3kd5 1 3 3 1 7 r 2p 53 7b 1n pf 2z5 2l1 69n 8oj 16kb 2ozr
3kdf 1 3 5 5 h x 1l 1j dz mj qh 9p 1i5 71j nxj b63 2i3l
3kdl 1 3 1 1 3 1h 1n 3n bp qz 2h 2cn 2pl ahr 3ix 162l 169n
3kf3 1 1 3 b 9 19 2n 3f 5h 75 tt 14l 5 9st 9ov qzx 1j9r
3kfr 1 3 3 7 1 r 1j 5b cf fl 1iv 221 119 6x5 eaf 10kd 1inz
3kfv 1 1 5 5 3 v f 4l 2n br 6h 1s5 601 2pb fih 2dp 1z99
3kg3 1 3 1 d n 1p 7 1j 4d 1 2b eb 1o9 b3x e05 17vb 2ihd
3kg5 1 3 3 3 3 1n 1x 2n 3j 6p 1t 2fd dn anl dix flr 22ir
3kg9 1 1 1 5 d 17 39 4j 8h qj 1jr 2kp mf ccz 4ex 487 1y61
3kgh 1 3 3 1 j 9 3j 5 35 dn 1g1 1n3 64t 40n p3n lj 2t4p
3kgn 1 1 7 3 1 3 2j 57 11 o9 sv 357 4ct 6r bo7 z73 2xx
3kh3 1 1 3 b 3 11 1v 1n c7 l7 5x uj 1a3 9v3 ndl 1auh xk9
3kh9 1 3 3 d n 1d 1b 5b 6t rd dj 2fx 60r 1vp ept nm5 2kbd
3khf 1 3 7 7 j 17 7 71 2l 2r 41 63 jf 1vl 2bl fp 24wn
3khh 1 1 3 d 7 5 9 n 63 4b pp 2n7 547 cm9 36b g2n 127p
3khr 1 1 7 b f 19 15 z 8d 7l 6p 33z 475 6e1 77h 6k3 1kz5
3khv 1 3 7 d 9 j 27 3 4j 5h e5 1rx 5dn 8w5 6sl q31 2e3v
3kiv 1 3 3 1 f 19 1x 71 4b hr t1 kt 2sj bh3 dxr 12eb 1fgf
3kj9 1 3 3 3 t 5 15 4r 7d it 1br 20v 1bt 9g3 egl ujv 1znt
3kjd 1 3 5 7 r n 1x 1p cl b3 1fl 30d 52d c17 u3 bmh 1yep
3kjl 1 1 5 7 1 r 9 41 2n rb j1 1lr 3y5 3vx hif 14zz xm9
3kjv 1 1 3 5 5 7 1x 1n 97 bd 4z 99 zx 2zb 7b5 9o9 16wl
3kkl 1 3 5 1 1 j 1 1d 8t ld 2j 1ll 1d1 x9 blh 14jt 189d
3kkx 1 1 5 1 n d b 1x 9l od 15 mp h5 b4f 6fl 15n9 12l3
3klh 1 1 7 3 j r 1x 2v 37 ot 63 28b 265 7nx kdd 1cuz nul
3km3 1 1 5 5 r f 3b 3 b lr f1 1vj 1uj 30x bxr qqp 25dz
3km5 1 1 7 b f p 13 5b 9l rt 1d9 jv 197 cb9 n7p qb5 19bv
3kmr 1 1 1 5 h 17 1t 29 dj ar 11r 41 1pz 55x c8h 19xv 1pfj
3kn5 1 1 3 5 f j h 6h 6v gz gb 1zv 1sh 26r 151 wef 1w0f
3knz 1 3 3 f r f 1h 1p 9z rh 7v 2r5 4a7 955 g77 qa9 1hjz
3ko5 1 3 3 b d v 15 2f aj 1b zt 2fb 391 6o3 d61 89f 1cfp
3ko9 1 3 7 1 9 1p 1n 3d cl if r m1 3h1 5y9 7x a8v 8z5
3kon 1 1 7 5 t 1f 1l f 6h kn of 1sd 2mf c59 gt 18e1 1vgj
3kp9 1 1 1 1 j 1n 1f 3b 7l b7 19t 2zp 2qx 8fn gb7 207 1o5h
3kpl 1 3 1 3 5 1 27 3n 6z g9 9z 1ll 5fl ai3 hp5 j0l 1k6z
3kpr 1 3 7 9 j 13 2l 3t 9z fp v7 105 367 ak3 11t jej tkb
3kpv 1 1 5 d r v b 6r 33 6r 18v 19t 2bb c8x es9 18ct rmz
3kr5 1 3 3 5 p 1l 1p 5r 63 qx 8f wd 57l ae9 8bp 14sz yvp
3krl 1 1 7 b 9 1h 1j 4v b3 r9 73 1xf ad a4r koj 111t jr3
3krv 1 1 3 3 b n 21 p 2b 13 1ed kr 2jb m3 971 16tx 2929
3ksh 1 3 7 f t 1n 1b 4r 63 ob 1z 3f 69v c17 9mf 1c6f 3n
3ksn 1 3 5 d 9 r 3b 6h 8z q7 af 2tb 55 19j bz l09 2sfz
3ktz 1 3 7 3 7 h v 4b 2h n7 s7 1k3 32d 5gv d1f mtz vh9
3ku5 1 3 3 1 3 b 2b 6f 5t ex y3 167 tf atn ecf q9b 2p17
3kuh 1 3 3 1 7 13 j 2r 4p qp ap 191 5ot 5r7 6xf i8r d71
3kun 1 1 3 b b n 1p 11 9z r9 5t 1yz 229 50l 9tn 8a7 233d
3kv1 1 1 3 d f 1p 37 3b 2r kz 1hp 9l 2f1 9bb kkh 5i5 ebd
3kvb 1 3 1 5 h 7 t 3b cd pb 2h j 4qh 679 f2f hc3 mkl
3kvf 1 1 3 b v l 3b l 6x ab 9j 345 5tf b61 idx ztb 1azz
3kwh 1 1 7 9 l 1h t 45 cz ot db 9z rz arn 7gj 7wl 1lop
3kx9 1 3 1 7 7 19 7 25 81 7j 10x 79 4dn 6dv 5qr 18pl 2iwx
3kxf 1 1 1 3 l 1l 39 25 7z 3b tt pf 1y1 cn 5qh 17y1 1t5d
3kxh 1 1 1 9 r 1b 1 59 8f af 5z 2el 3i5 9xp bz7 oxp 28et
3ky5 1 1 3 1 d 13 11 6x ab 4f tt 11j 3mn 23f dh3 31l 13r7
3kz3 1 3 5 5 t f 27 p 1p rn u1 2lt 9l aml 38t fvx 1shz
3kzh 1 1 3 1 9 1 15 13 at e5 fl 2ix 1h3 bs7 hhb qs9 1kt
3l0r 1 3 1 f h 1 1j 1j 3b jn nf 21t 2uf 8x1 e57 3t3 2ddb
3l11 1 3 5 1 n z 3b 5z d3 hv 17x 1il 20z 2b3 2ld 575 2e5l
3l15 1 3 5 7 9 j x 5h x rl 1dv gj 5hl bcx 9rb vnv ajp
3l1n 1 1 7 f v 13 1f 4d ad d5 ih 2qd 55z 925 4c1 d9h 2s6z
3l1p 1 3 3 7 f 11 x 4v av 4f jx gh 35 777 88t 19iz ktb
3l27 1 1 3 5 d 15 b 31 9 oz 15r p1 4t9 60d 7or bij 1d4h
3l2h 1 3 7 7 p 1p 3 6f 6j t t5 1jh 457 6zb mu3 11zr 2bu1
3l2z 1 1 3 5 r 1 1h 5t 8r kr 1e3 b 1ef 51n 6tj e6p 1wfd
3l3n 1 1 5 d p 1j 39 5h d j5 kv xf 1r9 1cz i3h 160r 2j2f
3l3z 1 3 3 b l 1 1f 2t bx k3 7l 2bx 15f 7nn 545 1d6l 248t
3l43 1 1 1 f h p 33 6z 17 b7 cx h lv 4nx ou1 hop 2he3
3l49 1 1 5 b b d d 2l dl q5 12n an 5yv 1hd chz 14yz jfh
3l4r 1 3 3 7 f 1 3 4f e3 o3 185 1mn 2yn 6xp 9pp t21 22vz
3l51 1 3 3 d p n 7 2n dl rt 2x 241 3v9 b5t jl3 18en 1nqp
3l5b 1 3 5 3 3 7 29 f 73 89 wv i7 kl 2dl 1nh qm5 280r
3l5n 1 1 7 9 r 1l 1d 3d l 6n n1 1jl h1 7dt 3er ffr 19lx
3l5t 1 3 7 1 3 l 31 73 19 99 pf yl 4jp l9 ltt 15lz btz
3l73 1 3 3 7 5 z x 27 33 e5 9n 30r 1k1 4zh 953 dqn 11i1
3l89 1 3 5 1 d 1r 2f 1t e3 7p 9f 2t1 4up jz 78n u07 16hh
3l91 1 1 5 f h 5 1n 2z 9v sd 1fd 1e7 5xb 8h obx xx 23qt
3l9h 1 1 1 d j 7 11 1r 7f b3 14b 1np rv air ef9 5z c9b
3la5 1 1 3 7 b 1r 29 6z 71 qr hn 1b5 4xl 7jj inx 70r 2a05
3laj 1 3 3 d h 1b 1r 1b 7r of 7j 19z 1gp 8af 20f cvr paj
3lar 1 3 5 f 3 1 3d 51 8f r1 j 2kf 2yb 1p1 okx hmb 2mlv
3lbd 1 1 5 d p 15 2x 5h 5f 2d 163 23z 5tf 5tx iqx tvl 106n
3lbr 1 1 1 1 f 1r x 7 17 qz lp 14l 3gj 1mp p1n t1x 1ghd
3lbx 1 3 3 9 7 1 1t 53 4r jb 5b 2u3 57h 59j 2rd yqv 1qyl
3lc3 1 3 3 3 9 1p d 4f 87 95 q7 2jh 27 b6p gk5 3ln 22er
3lc5 1 1 7 9 t 11 39 5z 87 gf vn 2dx 5rh 663 ah9 113f 4l3
3lc9 1 3 1 9 b b 39 73 bn fb 145 1j7 wh az7 nzr rt5 1d6j
3lcn 1 1 7 f h p 29 r 2f cv 1fz fb 5qx 9fr m3p p7b x7h
3ldz 1 3 5 b 3 1d 31 3f b1 35 z9 1vl 3fz yx 1n3 55h 222x
3led 1 1 1 b r j 2b 3f 89 o3 q5 315 2or 3kx p2x 11t3 1f21
3ler 1 1 5 b 5 l b 73 a9 nv i9 gb 41p a0d hab 10zj 2lnj
3lfh 1 3 1 d h 17 2b 1f 9f qv dv 159 40j 7r9 ogr o9f 1lw9
3lgn 1 1 5 d b 5 3d 3d 21 2t 1cn 2xp 111 au3 kst l9h 2dkj
3lh5 1 3 7 b 9 7 3h 6l c5 4x nd 4v 491 72d 2ex 15rb 2ccj
3lhl 1 3 7 f 1 1n 2f 3d 17 d7 185 z7 15p 181 ogp q7b l0v
3lil 1 1 5 3 r 1r 39 5p 4p jh u1 26r 67l 95v 373 dmn 1xh7
3lj3 1 3 1 9 n r v 3x bf 41 wp 2u9 2mj 5cv 8a1 10fn 2795
3ljz 1 1 7 b 5 1d x r 3d o1 d3 1fz 5cx 7r7 3gt 5ht 1ekv
3lk9 1 1 5 1 h r 1h d v b7 10n 12d 123 90t eid 166z n95
3ll1 1 1 7 b 9 l 1z 4b 27 41 q7 303 ht 2fv lzh bd5 1scf
3llj 1 3 3 d 3 1h l 59 6t mb 195 339 wb cdd 4a5 b19 2heb
3llp 1 3 1 5 h 1n 1p v 85 it 1cp 1e3 1af ba3 h95 1bf1 1ocb
3lmh 1 3 3 1 5 1f 2r 6f 4v 2p 113 j5 1h5 4r1 hk5 14ff 2jbf
3lmv 1 3 3 7 p b 35 j 81 e3 vr 2nh 659 9on lar 6hz 101l
3lnp 1 1 3 9 d 1 21 9 bt bb a3 28z 3al 28n 74z dol 1pz5
3lnt 1 1 3 b v 1b 11 5v c1 6l tp 1gj 4rj 76h ng1 1xd 214n
3lor 1 1 3 1 n 5 35 2v bv gb 1fr 1fr iv 1zj a2r cgz wmp
3lp1 1 1 5 3 7 h 19 x 5t gx 1gp 2n 3yb 1q7 48b 1auj 2plt
3lpl 1 1 5 b 1 1j 1v 67 15 qv 9d 1xr 62v w5 dlv 1dg1 bp
3lpr 1 3 3 9 r x 2f 2p 6f ov 115 n1 1b 6jl auj 1855 2c87
3lrb 1 3 7 1 p 5 15 4h ax ej 193 2wh 1hp 6f3 dct 101p 232r
3lsj 1 1 1 b 5 1j j 5b 15 lz 18r 1n 215 apd jyb x33 16af
3lsv 1 3 1 b b x 5 d 5j bf ov l3 23z cip oa5 ikx okx
3ltn 1 1 7 d r 1l l 5b at r5 s5 2p1 4xt cb9 hvx 14h9 wal
3ltp 1 3 7 5 n j 39 39 bv pn 11f 2e3 6v 6un 43h 153x 25n5
3luj 1 1 5 d b n 1x 11 3b 95 1hr 277 3yf 5bv j0r 8lb 2j9r
3luv 1 1 3 f n 1 1x 2z 71 lf 1b5 343 2hf bkz 5eb euv usl
3lvn 1 3 1 1 5 l z 4t bb gr r 2rp 27z 24j dn3 4qp 222d
3lx5 1 1 5 d v n 1p 3v 9h gh 1ah 33z 3pl ur hhd mfl 157d
3lxv 1 3 1 f d 11 13 1p cb bl v9 16h 1hz 5n9 2ax 12st 2am5
3lyb 1 1 3 9 5 1f 2f 2j v dn 14f 1at 1zn 4nb 8h9 1dvf 2sf7
3lyd 1 3 5 5 v n f 4j 9x 4h 18d 17n 3vz a71 ov1 3ed 1vyn
3lyv 1 1 1 f d 17 7 31 6r at iz 227 66b 38b 50r 8mb 2i2f
3lz5 1 3 7 1 h v 1h 5 6b kz 1cr 29n 1dp 6wn cy1 naz 1oyl
3lzb 1 3 3 9 r 5 33 6p 2h 99 ab sr 4ev 1vl mn3 137x je3
3lzp 1 1 3 d 7 11 3h 1x 27 b1 18b 3f 73 1qp 8e9 kwd 24pf
3m0r 1 1 3 f 1 z 1p 21 e3 lj 19b 1jp 3at 6hx 4dh u9h ep9
3m1n 1 1 3 7 f h 1t 4d j rp nx yp 34r 65j qj 4i1 23et
3m2t 1 1 5 5 l 17 1 51 1 h 115 2kl 2wh 9h7 g5p 6f ni1
3m33 1 3 3 7 7 n 2x 2t 2t l1 133 fp 1or 16h mo9 hmn 18i3
3m35 1 3 3 1 b 3 1t 2l 5l lh st 10t ip 541 28t 1cy3 2g7b
3m3r 1 3 5 1 l 17 2f 11 dn 8z ud 1x9 3o3 5kp 9ad 7bf 1ia7
3m43 1 1 7 9 n 13 1n 39 2v hx 1iv wp 1j 91 icl 1dnx 218j
3m55 1 3 7 f l t 31 z 8j nj ll 2o1 63f h ikh 845 rib
3m5b 1 1 7 9 p z 1d 3n ah bx 1d9 1mj 4v5 bqh 7dr dn9 4bj
3m5r 1 1 3 b d r 1b 3h df 6d pl 23x 1pl 20n imf m6v 2cf7
3m63 1 3 1 7 j 19 n 5f cd qj np 27x 5bd 7c3 1jt egr 1301
3m6b 1 1 1 5 f z 23 4x 41 iz 8l ot 3uv mz khv ns3 2dqj
3m6h 1 3 3 b 5 19 1d 13 2l i5 t9 1yx nz 9eh ncl cp7 2let
3m6v 1 3 7 5 b t 1l 17 bd 1z 1v 2q9 7b a7p 6t5 192j yfp
3m6z 1 1 5 d 1 11 n 4r d 8l 6n 1k7 4t5 6r3 8rv 4ht 1nor
3m7h 1 3 1 d 5 1 1b 61 a9 gx cl of 3ch 3fd 6s1 143f 15iz
3m7p 1 3 5 5 n 1 1v 43 r 3d 121 ft 167 8xt e1d nu1 1o87
3m81 1 1 1 d b 1h x 11 bn 33 19t 1xb 4pl 9k1 ntd 2ub 1d8l
3m8b 1 3 3 5 h z 2z 6j d3 kf ud rz fr 4t 7fb ui5 17k7
3ma3 1 1 7 f r d 3f 5v bb nt m9 31r 6ah 3ez btx a75 1zib
3mad 1 1 1 7 b 1p 2r 3n 3d 3b 157 159 2pt a5n j7n 17v5 2edj
3mat 1 3 3 1 j 1 t 3v 3j fh 1h5 15b 12d 55 8mz 14ib yrn
3mb3 1 3 7 b 5 t 2n 33 6j 1j ul 213 xv 7m3 h4x 2dz 17tl
3mbh 1 3 7 1 v 1p 11 3h 6p rd tz 13z c1 257 6j3 1aa9 ulv
3mbn 1 3 7 f 5 7 1z 7 c3 k7 18r 3r 13h 6fd n57 1dkj 18z1
3mcn 1 3 3 f r b 3d r 7t dv 7f 21n 5uf 7bv 3wb 126b 1ped
3mct 1 3 3 f t 1b b 53 6j ex 27 1wj 2w7 n3 56t 1499 2btx
3me1 1 3 5 d n v n j d9 e7 k7 53 4lf 5vh oob 6ih uqj
3meb 1 1 5 7 h v 1h 3p ar lv 17p 2h 1iv 1ep fej kzn 2oe3
3mep 1 1 1 9 3 f 3h 3r 2h 11 ed 317 1jx 1nj jlx e7p 4pd
3mf9 1 1 3 b n t 2h 19 1h 3r 67 2pv 641 2iv 1ej vkz 1ein
3mfj 1 1 1 d h 3 3d p e5 1p s1 1jt 611 6k3 4hb 1cqr 1mmv
3mfr 1 3 5 d f z 11 19 4h iz 1a9 1n 4ux 7ej 7v5 102h 29c3
3mg1 1 3 1 7 l j 2d 2z 3 nh ip zb 5ul cbn kwd ran meb
3mgb 1 3 3 9 5 h 27 3t 3f mh g7 2pf 5tz 27d aqf 181n 6mr
3mgl 1 1 7 5 v t 25 x c7 lv xz 1wn 4ij c9f ljp 13v1 1rrp
3mgp 1 1 7 f j z z 11 5h 6t m7 32b 7p 8pl fin aox 28or
3mh1 1 3 5 f j 3 1t h 5l rz 1a9 2z 1ux 14t hy9 ixv 6bh
3mh5 1 3 1 d t 19 31 6r 17 an hj 7d 55b btx gx7 no3 27j9
3mi5 1 1 5 1 p p 25 59 31 ll 159 1qx 12z 20z aoj l1b b07
3miv 1 3 5 1 d 1d 21 2z 69 6r yt 2pb kf 20d kyl z2z 1zrd
3mj7 1 1 5 9 f h 1 x 1x 8x 127 2sz 69v 52r y1 tuz dgn
3mkv 1 3 5 3 p 1d f 45 df 11 1hl xv 4i9 98n md o6j 2t23
3ml9 1 3 3 3 f t 3 3z 83 gh 1d5 2s3 1b1 47 ldh 6yf jxz
3mm1 1 3 1 b 5 z 1j 3j 3t 1z qv 1xh sf 1l9 o7v xyj 2seh
3mm7 1 1 7 1 t d 2l 15 3h 7b eh 215 3d5 9dl nnb 174b 1eap
3mmf 1 3 7 9 n j 1p 5h 3v cv 1fv 2sr 401 6d7 ktd 1123 1f5p
3mmj 1 3 3 7 r 1h p 3t 4v 4b 1f7 1ql 3p9 3ul p5x 171f 1yp5
3mmr 1 3 3 b 1 5 l 6h 87 ir 1b 2b7 68b 6bt 2yt igl 1rpb
3mmx 1 1 3 7 v 1h 2l l 8j jp 9 2d1 31b 8ht acj 2tl ncb
3mnj 1 3 7 d d p 1f 5p av ox 7n 99 59r 78n cf9 b19 24gt
3mnx 1 1 5 f h 1b 3b 7 59 l9 kx 28t 2lp 1u3 for 1bhb 13m9
3mob 1 1 3 1 r 17 9 55 9 5h wr 1v 5xl 7gv mwj n2p moh
3mqf 1 1 5 5 v 1j 1x 9 d9 2j 1bd 1g5 47r bvt adl l91 2oup
3mr7 1 1 7 f f x b 6h 1x lf nh 23f 431 7zj f39 btj sft
3mr9 1 3 7 7 f 9 3f 1b 4l kj a1 1aj 247 66t 7wh 118z 142n
3mrn 1 1 5 1 9 p 2r 2b dj hf 9j 2ht 561 a6l f97 tkx 1ws3
3ms1 1 3 7 d 1 v f 1r cv h9 pz ud 4nv aub ajl xhx 28xp
3msd 1 1 1 3 r 1 1b 47 3j 9x j5 2in 3x 3fv 7lj 5p 1wa5
3msz 1 3 7 f t d 15 35 dr bp 5f 5h 5ah 857 hn1 nbp ogr
3mt1 1 3 5 b b 1 2h 6b bt hb 18l 1gt 64d 5kb ckt 2mj 1a0z
3mtj 1 1 3 3 r 15 11 2h az p3 19l 243 4bj 8rv 6p7 1b5x 2973
3mtx 1 3 7 9 1 h 1f 6h e3 lr cr wz 5m9 c75 lbp 4oj 2p4l
3mv5 1 3 1 3 d 1l 5 5j 79 9x yv 1fd 66l 7yh 78f zb 1dh1
3mvb 1 3 1 b 9 1n 1j 2n b5 br 1a1 e9 2r1 9zx euj 14wz 8qj
3mwr 1 3 7 d r z 3d 5z b1 rj 5b 2nn 2yd 4pn 45h 11f5 2bbx
3mxn 1 1 5 5 j f l 1h 4l n7 18f 2i5 4bt 4mf dzx lnv 27bt
3my5 1 3 5 9 p l 1z f cl d7 pf 2e1 4j1 jf apn qxz 2q5n
3myh 1 1 3 7 l 1h r 5r ad jj gh h 5e7 bl1 7t9 qup 2rq5
3mz7 1 3 3 d h 9 2h 2n 83 ix 13b 1sj 285 8s5 5xz 2uj 13qp
3mzd 1 1 1 b f 1r 1j 49 ad ih rb 32r 4ml 5ax kuv 1ei1 gzp
3mzn 1 1 5 5 1 1j 3b 1p 4f op 69 jp 1g7 1y1 1x 613 egd
3mzp 1 3 5 b n 1h n 1p 1z rl hl 1et 2o9 9m9 nb1 vf7 1lhf
3n01 1 3 3 1 h 11 j 17 1j 3p wj 2e5 323 3zt j4n 5lj 7x3
3n0p 1 3 7 1 l d l 2f 6l hh wf 2ur gl 4tn 8wp qkd 28jt
3n1p 1 1 7 1 b 1h 2x 33 cv o5 f9 1vb h ph of 123b 1jqj
3n27 1 1 5 f h 1f 1x 1j 8l o3 75 fx 3px 41p lmp 1bop e31
3n2z 1 1 5 3 1 n 2v 6p d 7f l 1cn 54d 9o9 kmt vd7 20wt
3n3b 1 3 3 d p z l 2b 9d a3 uv 1ft 635 rd cx v33 1dqt
3n4v 1 1 7 5 r 1 2r 2n 5t 5v 145 17t 4pd anp hbz 1dor 2a33
3n51 1 3 1 f 1 19 25 6v 7l sf 129 1j9 4gr bs3 isr wyl 2oxd
3n55 1 1 1 3 9 1d 27 4r bv c7 1bx 2gb 4tz 9lh o6x h19 20vr
3n5j 1 3 5 b b 19 1l 2p bd pz qv 1xp 2nb 4ej f0x c8d 2rkz
3n6b 1 1 7 5 7 l 2x t 9z 41 1az 3n 56p 8gr ch9 tgx smb
3n6n 1 1 1 f f z 5 55 cn e3 ix 2l7 1m3 2nh l0f m0f 45j
3n6t 1 3 5 3 7 t x 3j 1l dr tp 2sz 5r9 7lx eh1 u4f 1zb9
3n6x 1 3 5 5 b v 1f 1n bh bl 17t 26t 419 3h1 edx t0t o65
3n73 1 1 5 d f 1p h 6v bh mp p7 1qh 30d 8p7 5rh prv nmt
3n7f 1 3 5 7 v 7 31 4x 7p 23 ch 2c5 5i7 bv kk1 xat 10s7
3n7n 1 3 7 d t 1r l 57 d3 81 n7 2zx 4pr 6q9 7ld ij5 eep
3n81 1 1 5 d p 11 f z 6b hb 1b 59 2nn 1h3 6mb 13a7 8en
3n8n 1 3 1 1 t 1h 2h 2t 6z 5n mt 1x1 hl 64n l9n 19bj 1jll
3n8z 1 3 7 9 n 1p 3d 5j j 4l 3n 125 hp 5mz 5hh wrv 2pql
3n91 1 3 7 d 7 5 3h 4t a5 1t fp kv 2kv act 4rl u5z 234v
3n9f 1 1 7 3 1 1n 1t 13 8j m1 on 2jf 2ml 3gx exj 1el 1gd1
3n9l 1 1 1 3 j 9 2t 53 4j mr ld 1d 431 2v7 34n p03 1y17
3nat 1 3 3 1 r v l 3f cp sd 1dr 1pl 4rf 8tx c1h 1a95 f67
3nb5 1 1 1 9 d 1h 1p 5l cp 33 xt ah 4j3 3jj cmz x1d 2s5r
3nbb 1 3 1 5 n 11 p 7 3h i3 9p 2vj 15b 3xr o8f v13 ce9
3nbf 1 1 3 b j t 1 5d d 7z 97 rd 45r 5mz lnv 7o3 1tl3
3ncf 1 1 1 b l 11 39 6p 6d ql 1k3 mr cr 4rt gm5 1dxx j2d
3ncn 1 3 5 d b p 2z 6t 4v ef hh ex 1pv bo3 86z p5v 2jl5
3ndb 1 3 1 b 5 1h 3b 71 dl 51 11x 2o9 10r qd 2tl 1wj tqp
3ndj 1 1 3 9 r h 31 j 89 f1 2h 2bx l5 4ax p7 gil 2qsd
3ne3 1 1 3 9 v 9 1p 45 7f jn in 23x yn ba7 4xn wur nst
3nen 1 1 7 7 p t 1r 15 8l 7n 1k3 125 rv apv csb ci9 n8j
3nep 1 3 7 1 5 l 1h 2p d7 m7 1ij wt 38b 6rj j4b 80z 23vx
3nf9 1 3 3 d j 9 3h 6b 9n ev 9t 2dr ld 6zd fjl l61 htt
3nfj 1 1 1 f 7 1p 1f 35 b7 dx 1d3 25d 5in b79 dj1 j81 5ht
3nfp 1 1 1 9 7 l r 4p bt fr v z 62b pt 51t q7z a7f
3ng1 1 1 5 f b f 1x x 3j rx 1i3 rh 4vx c0z eaj 15bf 2h7h
3ngb 1 3 5 3 1 1j 7 2r 5x kh a3 2fz 31p 2vf c69 hwn ho5
3ni5 1 1 1 9 9 t 3d 2d cz mj 1 2qf 4tv 3gd o7f lbl hqr
3nib 1 3 5 3 b l 2n j 1j 1z mb 2tj 2w5 3y1 ai3 te9 g5r
3nid 1 3 3 b j p 3j 2x cf dv dh oh 21l 7y1 h6z e4h 2rh3
3njp 1 3 7 1 b 19 l 2f dd hx mn m1 4g3 31l b3f f53 27mn
3njt 1 3 5 1 3 19 13 6d 9z 47 tz 31v 1mj 7eh 565 263 16lr
3nk3 1 3 7 7 r 1n 1x 5v ad hv r5 2qh 21j 82x ljj 89r j5j
3nk5 1 1 3 b 7 r 39 l 1n iv qx 2xx 231 5oj dit o3h 25o9
3nkh 1 3 3 5 t 1h 35 3x 5h rj 29 231 59r 64t cs9 y3d mv3
3nkr 1 1 1 3 1 v 9 2t 9n g9 g1 1y9 5r9 975 mqr qmh 1lsv
3nlr 1 1 1 f p j 2n 11 2l kz 1gj 1s5 hb af3 4hf zdz 2a6d
3nmb 1 1 5 3 f n 1f 69 2f iv y1 33j 32b 4j 2gh 9yx 13k3
3nmh 1 1 5 1 1 11 2x 51 aj i9 fv 253 4k1 6h3 oqt eft 2p3d
3nmn 1 1 7 b b j 31 3h ab 8x hh 1o5 27h 62z byn t2n pi9
3nmt 1 1 3 5 7 5 l 5 4p 8x vt 1qb 4qn 1yh 3f1 17l9 ue7
3nnl 1 3 5 5 v 7 f 4v c9 if pl 2eh 1qt a21 erj m41 1z5t
3no5 1 3 1 b d 9 p 1l 89 3 17d mx 25v 8qn 22z m3b 1871
3nov 1 1 3 9 f p 29 5h 9l 9h 179 127 1xp 97x nax 593 21gf
3nox 1 3 5 3 f n 2j 43 7p 1n dr 13j 1db 9b5 6hd hgv 2dsv
3np3 1 1 5 1 1 1n z 73 6d 85 57 21z 327 50d fif sbj 2c23
3np9 1 3 7 b f 1 n 13 r 7t b 2en 25j 1az cqx un7 osx
3npr 1 3 5 5 9 1h 17 1d 2z s7 bz 2bt 2k5 7g7 et5 z79 17vh
3npt 1 3 1 f r 1r 3j v l 6t 15r 2kr 4x3 46b 9jl rr9 7b5
3ns3 1 1 3 d v 1p j 2r p gh ez 1e7 ip 9ir i6n gz9 2skl
3ns9 1 1 5 3 3 3 d 53 73 15 ht g5 50t 1gj et7 lth 13wt
3nt1 1 1 3 5 3 1n h 6b 9 9l 107 16n 2dt 21p fxj 1cqf 2o79
3ntj 1 3 1 b p j 39 t 65 ct zp 13n 5jj 2cr 8d3 10n7 1zgl
3ntn 1 1 3 5 r j 1 6j 1f 5z lr 1sl x3 3lz b31 rdj 1e7v
3ntp 1 3 3 5 r h 27 55 77 a9 12v sl 1pn 8gv niv brj up9
3nu3 1 3 3 1 d d 1n 3b 6x d3 13t wd 44h 3f3 af 1e5j 1u15
3nw9 1 1 1 3 1 j d 6r z ir 8x 2sp 61n 4xv i3 1197 1yuj
3nxt 1 3 3 1 r d 21 4f 41 1n 7z 1v7 69f 643 elx rv1 2nl3
3nyh 1 3 1 7 l 1 2b 6t d9 hb av 3l 5bl 2nr 8kl d4p 1gol
3nyn 1 1 3 b d 17 3b 2l 2r ax xv rn 1g9 649 3ch pwr 27mz
3o0b 1 1 7 7 v 5 13 p 3b mr bd 1uj 47 9uj lt5 mb1 rj9
3o0j 1 1 1 1 3 d 1n 5p j nf 1az qj 1fn 1dr h1f t77 1d33
3o0l 1 1 1 3 b 1r 15 6r 2v ob 115 2vn 4vh 9zr ohr 17xj 176v
3o0p 1 1 3 d j b 1f 2p d1 7r 191 2pt np 955 2kj lj7 2jvt
3o1b 1 1 5 1 n 1j 9 3x ch 15 4n 1vt 58f 25d 2qj rar 1lul
3o1d 1 1 5 3 f 1j d 23 2z 49 1f5 32v 2hp 517 eb1 gn7 oc3
3o1p 1 3 1 1 r 11 z 5l b5 o3 1fp 1dj 4tr asx msn jxv unb
3o25 1 1 7 f 3 17 35 4t 89 cp 121 34l 3vt 495 l4r bd1 1poh
3o2b 1 1 5 d 5 r 31 2l 57 n5 173 28j 1ap 5dv zt 2pf 1fb7
3o33 1 1 3 b b 1b 3d t 3l mf 1kl 16f 4oz bf7 88d zj3 1i75
3o3b 1 3 1 9 t 3 j 5b ct en 12l 2lb 29 585 9eh 11yv eqb
3o3f 1 3 7 7 5 1b x r cd 1 45 9j 3q3 2j mk1 t5b 1wx5
3o4h 1 3 5 1 d 1j 2z 2r 77 gf rb 2zb y7 2o1 mvh 89h crj
3o4t 1 3 7 9 t 5 9 4l 9d 57 63 2p 50v 5d ih7 s15 r91
3o4z 1 3 7 1 v p 5 4v bd sd 1g1 81 5if bu5 ob1 ju3 2a51
3o5b 1 3 7 7 r 1 f 65 9h rf 1cb wv 6a3 8jt mxl x67 1k6d
3o67 1 1 1 9 b 1 d h dx f3 159 rf 1fp 6kv 191 ni5 hsh
3o6h 1 3 7 7 9 15 1 71 1z s1 bv 2kz 5e3 2jr nk7 pq9 2pkr
3o79 1 1 1 7 b b f b 8h fj 1e5 uv ah 15j ae7 qvj 2n05
3o7l 1 1 5 7 9 11 r 19 1p jl 7b 2gd 5gl 417 lp5 x2p 2xt
3o87 1 1 5 1 n p t 5j 77 qn id 17 4r1 16z 15l ikt 2s9f
3o8j 1 3 5 3 d 1d x j a7 or 1dd 2en 4dl 6gv b6f 1cz 1czr
3o8p 1 1 1 d 9 1l z 51 7 69 ch 2yr 4tt 3uf o5n crz lbl
3o9b 1 3 1 b 7 x 1j 29 15 1p 1bj 2ix 5vx 8pf 70v ill 2azf
3o9n 1 3 5 5 d h d 1f 6j o5 16v yp 5z9 bed gs7 15a1 2bvp
3oa5 1 1 3 9 3 1r 2h 17 n db 37 30t 64n 5nf 4d7 1drv 107x
3oab 1 1 3 1 p 1r p 4p cr hl 1dl tf 3y1 3pb mld iy9 d4p
3ob9 1 1 3 3 f 3 b 4t dp 5 17r i5 5pb 5r1 6eh m3x 4sl
3obn 1 1 7 5 t 5 1 1l 23 db lv 2mx 2l1 33 dq3 vqt 23b1
3ocr 1 3 7 1 b 7 2z 4f c3 4f 12x mb 5g9 4kj 339 srb 2fsv
3ocz 1 1 5 1 n 1j 7 1n 9r m9 zj 2hr 3ip 27d fv7 zkz 1pc1
3od5 1 3 3 f j d 35 x 45 4v vb 2xz 3d1 9r9 3fl 1bcb 1s27
3odf 1 1 7 f 3 h 15 1l 6r 8v 19b 24f 625 4m1 lvz fg7 178x
3odh 1 3 1 7 r 1n 7 d dt 6p 1er 27h 10z 1cv 4np emv x29
3odt 1 3 1 1 v 17 15 53 6p 63 9b 1sr kz 865 mpj mdr 1ffv
3ofh 1 1 3 1 r 11 1p 39 d3 13 3v 2y5 29t 5ff i9l fk7 17c9
3ofp 1 3 1 1 9 t 3f 1p 4r s7 sl 1b3 sv 963 77 8e7 23e5
3ogn 1 3 3 5 t 13 1t 5d 7x hn rr jx 47t 1fd 3b9 f9b 1p1t
3oh3 1 1 7 1 3 3 2v f cj 8j sj 7b 52x 8zn b5l 1cdj tmv
3ohf 1 3 7 b d d t 2b 7f fl 1kp d 2fz 2oj bdb ql3 2iot
3ohh 1 3 1 f 5 1 z 69 47 hp 11f n5 5gl a55 7xp zxz b2n
3oht 1 1 3 f r 1r 3b 4f 5t bp 139 23r 18n 5jb 4qd mez 2357
3oi5 1 1 3 5 9 t z 2l 9t p3 st d1 481 5jt gvv bcl 1wov
3oih 1 1 1 b 9 h 1f 4b 41 cb 1j5 br 3n5 c4p 7ir 7y7 gwl
3ojh 1 3 7 f j 1d 1h 49 6p kj 181 31l 3r9 b c85 du9 1hjp
3ok1 1 1 5 7 j 1h 17 5v 93 k3 161 17l pj 1d7 8q5 136r 5r7
3okn 1 1 1 9 7 t 1d 2h bd j1 5l 10v 25z a3x 1x1 1cjh 275v
3okr 1 3 1 d l 1f 11 6f 7j d7 nr 2uv 3fj 3zd du9 b5z 10ed
3okz 1 1 7 3 9 7 3d 5h 1z 43 1ad 1ch 531 blh 16h 9qp 2m2t
3olp 1 1 1 3 7 1b 1r 1p 57 9h pj 8j at awt 9zh dtp 28gx
3om1 1 3 5 d j 17 1l b an 8n y5 2pz 2jp 9mh it5 ck7 1zjx
3omh 1 3 3 5 p z 1r n 3n dd mh 2sr 4dx akf aw9 1dyn 1f2d
3omz 1 3 1 5 b 17 2h 1j 2v 63 1fp 2hj 3xz 4jb o87 12r 1vgb
3oo5 1 3 1 b l r 3f 5p 1b pn 7 19f 33n 6i7 luh iqb 2s0h
3oo9 1 1 1 3 1 b 2j 5z ax rr tr 2hl 3en l3 iwj cfh q2n
3ooh 1 1 3 d j 19 25 2v 2x az ep 2sv 6b7 3g3 ncn udv 1iej
3oon 1 3 3 9 h 19 2t 63 c1 qz d3 yj 5d7 4l1 fxd cfr 2rtz
3oor 1 1 7 7 9 9 2j 2n dz 4r 3l 15x 5jf 453 1pn 12x9 2erv
3opt 1 3 7 1 h h j 4t 6d ef 43 1ez 2xh 68r fov pll 1xlh
3oqh 1 3 3 5 n t 2z 5p 17 qx m7 yf 11l 411 bpj x4x q9n
3orh 1 1 5 7 v 1r 1v 2f 59 8d 1br 31d qt 1xl j4d je5 1yqj
3orl 1 3 1 7 f p b 13 7t z vx 145 4z7 9b9 g67 n2f 1acb
3orv 1 1 5 1 1 h 1t 5x 9z fl 1jz 199 2pt 5b1 68z 1c7n 2867
3ost 1 1 7 9 7 1d 1 6b 1d mv vp 1v7 22x a99 awv 4vn cep
3otb 1 3 3 1 9 d 2r 6j 9j gp pr 53 3i9 b7l 49d 16vn 1xyr
3otf 1 1 5 1 d 1d 2n 49 3n qj 7v 29z 2tf 5z3 3b1 wvx 2dbl
3otr 1 1 1 9 j 1n 2p 51 1v 9x dt 7z 2pv 2vl md1 1a1z ug7
3ou9 1 1 3 7 5 j 2z 1j ax 69 1i9 il 67z 51l cbz 1a7n 21d3
3ovl 1 3 1 5 t l h 4p cf jd 18t 2or 2f7 8mf m9t 9b5 2sht
3owr 1 3 5 7 5 1d z 51 2d e1 16p 11d lh 2if l59 31z 2pih
3owx 1 1 7 f 9 9 h 2r bd 8v mf 1bt 33r 1ob p75 13v3 hxx
3oxf 1 3 5 1 5 3 11 63 2h 7b b1 fx 4qr 7cl 1y1 8lt 20rz
3oyb 1 1 5 5 b 13 1j 5p 5t 6n 143 1wt 1hx 6fl 283 164h 2s77
3oyr 1 1 1 7 b d 3j 1t 3j bh 175 bh 2mb 7aj 5st qbb 1805
3oyt 1 1 1 f 5 p 31 51 b3 sf 7p 2lh 4sh mz ar1 l7f 1d97
3oz5 1 1 3 3 l 1l 2n 3j dd a5 5h 2sv 5qr 3st o4t r1x roj
3ozh 1 1 7 d 3 v 1n 3j c9 qv t5 zl 2qp af 7gz zaz ekp
3ozt 1 1 1 d b 13 1d 17 an gv 4d 1gf 2sn aaf onh 12gj 22od
3ozz 1 3 7 d j z l 9 8b bt 1hd 2op 5a9 379 417 17s1 l9j
3p0t 1 3 7 5 l b 27 2p 1 nl mr vh 2m9 46t 871 txf 2l75
3p1b 1 1 1 d l t 3 6n b3 h7 l3 21r 2uj i7 nwj byr 2gkn
3p1h 1 3 5 3 1 1p 27 17 7l qt 1cv 30d 1vp 1bb fl9 zpv i9r
3p1z 1 1 1 9 j 1l 23 6t ah 79 6f 2ub 57d 60l lyv 17f1 2cup
3p35 1 3 1 b 9 1j 1h 2f x bz 1e5 29h cn 9mn ciz 223 1i3d
3p49 1 3 5 1 t 1 2t h ah dv 11x 5t 3pv bnf 6rl sjv 14wb
3p59 1 3 5 b b 13 31 6j 9d ax z tr 5gt 5j1 jef iov 1j5x
3p5l 1 3 1 5 d 1d 9 5p 8h q7 m7 1ut 8v 8ar 7jt opj 111r
3p6j 1 3 1 9 t z 3f 2t 21 kr yx bb 4j3 3an bg5 14on aaj
3p75 1 3 3 9 v 7 35 r 2h 3f v1 er 49n 63d 8nd r7n 2n9d
3p7v 1 1 1 1 t j 2l b 1p kn 7f d 529 5wz fuh 9s3 835
3p89 1 1 5 d r 1b 2v 4r 9p 3v 1bh qp lr 5ij 4ap 1577 1qcd
3p8l 1 3 1 9 l 1d 15 4v e3 nx w5 sp 58r 4gz gr 9mt 1m2n
3p8v 1 1 5 7 n 3 l 4l 3f qf lt 1ld 669 5ep hqd 7q3 7kf
3p99 1 3 7 f 1 1h 1d 5h 6f 9r 3x 2o9 63n 893 nup kn5 1iuf
3p9n 1 3 5 3 t 19 n 3n 1t e3 23 7n 5mf 57 ud 14mp obx
3pa9 1 3 5 9 9 7 35 3h c9 23 if 35d 2ff 14t lw7 rkz 2mvp
3paf 1 1 7 3 3 1l 5 h 53 6l qt 2v1 37l 7c9 61 19eb 1osl
3pb3 1 1 3 1 7 p d t 4t 8v 1bv 1l 1up 811 bzp 14tv 20c3
3pbr 1 1 7 5 1 v b 1p 9h 2p xb 1zt 4k5 2uz ob7 13j5 1ud
3pcf 1 1 5 f f l 3j 4b 6d 5n 107 2hb 1il 7bd omd 14cz 2ekv
3pd3 1 3 1 d 9 19 2j 13 35 gb ov hp 1wr 1b3 77n 153b 1mhh
3pd9 1 3 5 d h b z 2b 1x 73 kl 313 49 8hl mhl smr 140x
3pdl 1 1 7 5 5 11 z 63 49 rx r1 1yz ot 4kr iep qpz 1lj5
3ped 1 3 1 b l 1r 35 t 37 8j ql bb of 3pv 27l 1d9 2i55
3peh 1 3 7 3 j 1j 2f l 3v fv 8n 1rr 23t 4wz 951 nbj eun
3ph7 1 3 7 5 n 9 1n p 9x nz c3 1xp 4bj atz jur w4t 73
3phh 1 3 7 d 9 3 1r 37 dz dl 181 ml 46j j7 ihx eet 1aa3
3pht 1 1 1 1 d 3 1j n 55 kb cr 15l c1 cj7 n57 g15 19x5
3pif 1 1 7 3 r 1j 25 1l 9p 5 h5 ap 4sx 5f5 i07 od gyd
3pj3 1 3 3 5 3 11 2x 5h 49 hr 19n ud m9 3jx 3if zk1 5yz
3pjh 1 1 5 b t n 5 2j 13 dl 1kd on 3fn 8uf 4cp 17fv q97
3pjz 1 1 7 3 h b p 4h 8t jh 4b 1j9 5tp 8w9 7o9 e6z 1b9f
3pk5 1 1 7 d n 1j 35 2j h 45 1gl 25l 6bd 29 mr3 10z9 13zx
3pl1 1 3 7 7 9 t 2v 4h 5z 3l 35 1j7 pj 7fr fzf 51p blt
3pln 1 1 5 9 j j 3j 17 7b rp 1av 2xl 3a1 4v9 jz5 1dn 2mqb
3plp 1 3 5 d h 3 2j 53 9p cz 99 2jn 2dp 9d3 cyp oa7 sq3
3pm3 1 1 5 3 7 1h b 65 bb f5 6l 2sv 1dr 2vl f89 pl 187r
3pmr 1 3 7 f 3 r 1z 19 63 9 vj 1qz 5a1 6nx ne5 791 2h29
3po5 1 1 3 5 t 1n 3d 69 bn ml 1bx 329 2nv 6ix ojf 18hn pnz
3por 1 3 3 3 h 3 1t 6x br 85 111 31n 151 339 nhp lqj 21xr
3pot 1 3 3 b t 19 1v 2h 23 2n ff 1en 25n 97d 1jf n5p 2hox
3ppf 1 3 3 3 n z 2f 65 ap 7n mb ar 5zp c2d lkh g4x ji7
3pq3 1 3 7 f f 17 l 4z ax 2n 1h5 1bn 3g3 bn9 ai5 136f snh
3pqb 1 1 7 7 v r 1d 1z 8z 3f gl 1uj 3fl 5ld fl1 f9p 1zil
3pqh 1 1 5 d v 11 2h 69 9x 5l 1gf 30r 1o5 8c9 gon qiv 2dkp
3pr5 1 1 5 7 b 1h 11 1j 1p iv 14p 183 1pj cj1 bk9 12yz 2r99
3prb 1 1 7 1 f 1h 37 l 7r ff 17 1vh 5lf 1nh 3pp 10av 2k8v
3prh 1 1 5 d b 15 1n 6t 9d 39 v9 33b qb 867 dqb 11g7 1jor
3prn 1 1 5 f r 15 1z 17 e1 ez r3 17j m3 3f5 90p 14xn 248z
3psv 1 1 7 9 1 1l 1l 3t 8z 8n l3 2c3 2v5 d imd gjv w1
3pt1 1 1 5 f v 1d n 3f 7j f9 1jf 5 4oh 2xh u5 12op f8d
3ptb 1 3 3 d 5 f l 39 dj 17 1cv 28j 39r 7i9 cw7 ocn qnt
3ptj 1 1 5 d 5 n 2b 1d 43 7f pn 129 1av 1dt nfz f2p 1fot
3ptp 1 1 1 d 9 15 2x 6p dv or ol 2l1 3mn 4bt 99b 18rt 1hb5
3pub 1 1 7 9 l b 3d 1x 37 ov 2j 2w1 15 9v7 k79 o87 ni7
3pud 1 1 7 d b 3 n 4t 5 p7 19 2o9 25z 2vn b2j ll1 6lz
3pv3 1 3 7 5 r 1b 17 p dv 1l i1 jl 4sv 391 3id hwt ajd
3pvn 1 1 7 b l z 5 27 87 9z 1jd 2r 63x bid 1n7 z4n o9n
3pw1 1 1 5 f 1 13 2d 2l 1t rj at g9 3qb 907 8f5 w8r 1tjt
3px5 1 1 1 5 r 5 1 f b 2b x3 31l 3mh 5xz 5ch 4o9 1wgh
3pxb 1 1 3 7 r 13 1z 51 5b rp bn 1af 5zv bt5 eet yqx 1dyh
3pxl 1 3 7 3 f 15 x 6n 2l 8j 49 231 171 3v7 5c1 eux 172t
3py9 1 3 3 b l 1b 1x 67 a5 od bz 199 3pf 8xz as5 17hj 96h
3pyr 1 3 7 7 1 1n 1r 3l 6z o9 gr 237 273 6qr o6n 1cu3 4br
3pzn 1 3 5 5 j d 27 6j 47 fv qh 1ov 4lx 3nz 8kv b53 23ff
3pzp 1 1 5 1 r 3 2x 3v d mt 65 1k9 5mv 1gj lr5 z4x 1zj3
3pzz 1 3 7 9 d 1r r 45 1f 3d gb 2un 36b 31v hct qxj 13v9
3q03 1 1 5 7 j 5 2h 2f 7h g9 bp 2yb 8r bdf 31 x6p 21a1
3q0r 1 1 5 f 9 1h 3h 2b 4f ph 17z g9 59z bjh ffr 1ann 22b9
3q19 1 3 5 1 n 1d 31 2j h kb u3 2fl 1ep b11 js7 yev 10ol
3q1h 1 1 3 7 l 1f 19 p a7 pp m7 1ah 5dt 5ir n1 jzf 28pz
3q1l 1 3 3 d d 1d 2n 6n 5f 9t 1in 13f pt dz 91h 7bh 1cit
3q1v 1 1 1 f 3 15 31 2j 93 lx 13p w7 25t 3ql f67 10u1 8id
3q21 1 3 5 1 l 1r 1l 2z 6d lf 1h3 hz 5e5 9qf hw7 1e3x 23az
3q29 1 1 1 f 5 d f 31 cr cf 195 z9 5vx 649 3ed 9db v8h
3q2l 1 3 3 1 n 3 2n 6d a3 aj vx 18v 3yd 2t9 l8v 19d3 te3
3q33 1 1 1 1 9 19 3b 2d 47 4r v7 15 511 683 drp hz9 21lj
3q3b 1 3 1 f h v 2v 1z z sb 1av wn 4pz auz kix ma1 s95
3q3r 1 3 3 9 d 13 7 h 5r 63 hp 2c1 1bh 33z fn bgx 2ru5
3q49 1 3 7 1 l b 3d 2d 33 ht wb 2g5 405 a8d f0v ukz 1n29
3q4t 1 3 7 f 3 19 3 11 3d qv 1fp 2ih 2ur 5b5 96p 6hp 19tx
3q55 1 3 3 d p 1h 2d 51 1 r7 1kt 89 1cb 6a3 dt5 r77 5jt
3q5h 1 1 1 3 5 1d 25 37 ah 5t 13b 2w3 dh mb 1xn le9 14a1
3q5z 1 3 1 5 v 1j 2d 4r 3r ot 13j 2ul 4qz 43t 6eh u8f 1w6x
3q6b 1 3 3 f 1 z 21 6n 51 2t e5 1w1 3tn a2h lbj d0n uzb
3q6p 1 1 7 d r 7 31 1z c5 n7 fn 11n 2u9 5qf p9j 1a25 2ohr
3q6z 1 1 7 5 j n t 43 83 e3 1hz 1lh 2jx 8xd sn 122p 1uxb
3q75 1 1 3 d h 19 2j 4n j 3t en qp 3f7 1r9 5an 18ot 2run
3q89 1 3 5 7 b v 27 5r 17 o7 v5 29d 5bn 35v msd yz9 poz
3q8r 1 1 7 5 5 1d d 2n d7 2j 9d 2q3 2fp 10z p73 zmh 2ql
3q9h 1 3 1 5 5 9 21 4x 3f 6z jx f1 5gr 5bv 13d o2r 7iz
3q9r 1 3 1 b l b 2j 4b cf 4l 16d 1ll 3xr 5d 22d xp5 1igj
3qb3 1 3 7 1 7 r 37 6v 5v ln 1jj 5t 2hb 33 jq7 qq9 2szd
3qbb 1 1 5 9 p 7 f j 61 n3 17t 1kz 2q5 1sx 5x7 271 1hcf
3qbl 1 3 5 f t b 2j 1n 65 an yb z1 2af bkd 8u7 4zf 18sf
3qbr 1 3 5 1 3 z 5 3j 2r r9 dp 2bd 4cz 2et lfx 18a5 2h7z
3qcj 1 3 5 5 t 1r 3f 4h 6v 4x 19x 221 30f 8l5 g69 1251 y0b
3qcv 1 3 1 1 d 9 1l 4n 83 l9 1hl b1 48v 4bl 5d9 1bub 28qf
3qef 1 1 7 f 9 17 1l 2d 4d a1 1hn 1on 67h biz 1o9 jut mg7
3qel 1 1 3 f d z 1b 3f d ij 125 351 4tv adp adb jk5 24q5
3qet 1 3 7 1 v f 1x 19 9v pj bj m1 32r 6s1 3s9 6b5 2no5
3qf9 1 3 7 d t r 1x 1l ap 55 4r 1xf 32n ad9 i75 gl9 1vyn
3qfl 1 1 5 b r 3 25 2r 65 rp 19x 1ij 1qj byp kbv 142l 25on
3qfr 1 1 1 7 j 13 1d 1x 5d 6j qn 26f 1zh 669 3dx a75 1b1r
3qfv 1 1 7 5 1 3 3 59 5j 85 y1 1h5 5lz 1qn id hz1 1rbp
3qg7 1 1 5 5 l v z 35 1b db 91 1a7 5pt 6xb ax3 17gd 1pgv
3qgd 1 1 5 9 f 1r 2r 3r 7p jv ij ar 5ch 9xl 9yp 207 1tjf
3qgv 1 1 7 f n 13 1v p 4z 8p cr 87 un 1c9 5t5 mqf 28s5
3qh7 1 1 3 d n b 33 1v 2x 5b 1in 2p5 5vp dj eb5 19xd 2gz7
3qhl 1 1 1 7 p 19 2b 1p 6f ft 4b 269 5e1 42x 56z 2dr 1x91
3qhx 1 3 7 1 1 1p 2v 1d 3r bf ib 1c7 3fx 68d 9xx 1cg7 2gk1
3qil 1 1 7 d 3 1h l 29 c1 fn nt or 5f 905 j41 17mj 10q9
3qj3 1 3 1 d 3 15 1n 2t 1v mb xl 2ir yv 4g3 48b s1f to3
3qj5 1 3 5 3 p 1f 1h 5x 95 b df 29 1nr 5vr kat bsp 1tnz
3qjb 1 3 3 d n h 9 4h bl 5r 13 2sf 5u7 bqf fq7 19fp 2lyd
3qjl 1 3 1 7 f 1n 9 5f 57 g7 9h 241 303 97 dxj 1anb 2fef
3qkr 1 1 3 3 j p 2n 11 7t 1n 18t 23x 4er 34z 491 4ij r5h
3qlb 1 3 1 3 v 17 3h 2z 9h 31 1jb nl 60j ahz fr9 2kr 1oxv
3qlf 1 3 7 d f 1l 2f 47 db 2r db cf 5pr 8f cnh c43 2mch
3qlr 1 1 3 1 r 1p 27 5f 5 nb 137 2nv 3kj akz e75 irp xyz
3qlt 1 1 7 f l 13 1l 5r 5x a7 f7 xf 4xd 1yz oa1 c3f 5i5
3qmt 1 1 5 f r 3 23 3f 9d sb 16d 2d5 1hb 8bf l5d 4ur 1ukz
3qn7 1 1 7 b f r 1v 41 3h eh hz 2a5 4w1 bjx imj mgj ky7
3qn9 1 1 1 d p 1l 2v 2b 8x 33 3n 1kz 42b 3n7 1hv v5x 3pf
3qnd 1 3 1 7 t 7 z 3p 9p nr h1 1z7 1qt 1mv ar7 j2v km7
3qo5 1 3 3 1 b 1p p 4x bv rx 1kb i1 62n 60r 3n1 19on 18pl
3qo9 1 1 7 1 f 19 23 3p 5d kp dh 5h 4mp aod h3 xnx 2q8p
3qp7 1 3 3 d 5 7 2t 53 5v 7v 10v 12r 6b3 ab3 e61 15ur 2qr
3qpl 1 1 7 d 7 17 j 15 8v jh m3 133 5hl 725 onl d6b 15nb
3qql 1 3 5 d b j 2t 3h 93 23 14v 2o9 1qf 3xv 8vz yuh 1j2l
3qqv 1 3 7 d n 1n 1h 1l 3t fz 1n 2yd qr 8or jvv mjr 1pdb
3qqz 1 3 3 b h v 33 43 dv c9 12h ld 5bp 6fx 13n cs1 5rx
3qr9 1 1 7 9 l 7 1b 2b 9r o3 7d 10x 625 5db 94d yoj wmb
3qrl 1 1 7 f 3 h 27 3z ch g1 rz ul 2hp 5al igh sz3 2iil
3qsl 1 3 5 b r 1r 2z f 81 mt 1bv 1i1 125 b5x nwp 1777 gef
3qt3 1 3 5 3 l 13 27 2d dh kd 1kf 17p 5ax 9fl nif 15uh kt3
3qtn 1 3 5 7 h t 2l 6z c5 g7 mx fb 51t 8ex lhz skt 1481
3qtp 1 3 7 9 n 1 n 2d 5f 8v 1cv 32p 1v1 ci5 h4l 11o5 218b
3quh 1 1 3 7 h 1b 3 5f 4n pp b 2nb 1d3 4kd aqj 163p 1dv5
3quz 1 3 1 d n 17 2p 2l 8p lh gf 3j 4mt 8vd p4t 6b1 1z11
3qvr 1 1 5 9 h 1b 37 6l at h7 ah fl 111 4yp 7in p7l 23nb
3qvv 1 3 7 f n h 2r 69 41 5b 1kp g5 nd 78h dzf pad 1fkx
3qwl 1 3 7 f l 1d 2p 15 9x en 1k3 1lv 20j 9lt fgl 14if 29s7
3qx3 1 1 5 d h 1h 15 23 9v 5r 1aj gf 4h1 741 cor 2h1 1r75
3qxh 1 3 7 b 1 1p t 5r ch 2v 16f 1sn 63b 7tl jgn 13tj 1ax5
3qyj 1 3 3 5 f 1l 2f 6h 8d rh dh 1nj 5pv 483 i1d 177p 1a2x
3qzh 1 3 1 f t 7 2n 3x a9 6f kf un 17h 8xj fv 2ih 1ckx
3r05 1 1 5 f r j p z 8f ff 2n 10r 4qj 3x3 gsj 19zb 27w1
3r09 1 1 1 d p n 2d 47 3r 9p 1cp th 5xt 1bv 40t 9ph 288r
3r13 1 3 1 9 t 1f 2t 5f 1n mh 16f 1oj 1r 2u9 n0f 18e9 2lnf
3r19 1 1 7 b r 1p 2d 5x 6t 79 19t 1vb 4q7 4dz 39z 1799 2cpt
3r1d 1 3 5 f b x 3j v 7h nt 1kb 20j 1c1 93b cp7 nzf nnz
3r1n 1 1 7 9 b t 3j 4x e1 6b 15n 10d 5af 7pr gtz pgb 1p1h
3r1v 1 3 7 b 7 l 2z 1 dp cr o3 2gv 65t 9zx lr9 vql 29s1
3r21 1 1 3 f 1 1l 35 2p 5x f7 s9 2a9 ct cfx 871 39v 18yt
3r29 1 1 3 5 b 1l 1p 1b 5t qp 99 m3 3gr bnv jv5 1cbt 1f4t
3r2t 1 1 7 3 j d 1d 4n cn nz g5 133 39z blb 1qf ff1 2p4z
3r33 1 1 7 f h 1j r z x 9p of 1dh tv 1wr noh wfv mpb
3r45 1 1 1 b p 1h 3d 39 39 nh cf 313 1i7 6o3 iwh yld 24st
3r49 1 1 7 d 3 1n 39 9 9z cl 93 2mz 4lh 2p ful 125d 4dl
3r4r 1 3 5 5 v z 2n 2z c3 kd mz 11t 543 6vd 22h jnl zkd
3r4x 1 3 3 5 7 n 23 3t 6f pf hp 2ab 3eh 9vj odf 1efn 1hnn
3r5f 1 1 1 7 f z j 6h 59 n9 6r 1y5 4rt fp 69x 3ah 2dt
3r5r 1 1 5 5 j 1n 2v 5l 7z ch l 1sr 9h a55 ecv zt3 24v
3r5t 1 3 3 f j 15 1d 4z 31 a7 wx t1 19f 7fz cth jkd qgj
3r73 1 3 5 1 d b 2h p 4f hp 1iz f9 2qp 72j 6b 1309 zqb
3r7b 1 1 3 1 h x 21 6n 79 kv z7 21f 1yt 6ff jcr 7hv 1fx5
3r7h 1 1 1 d 3 1d 7 z a7 85 p3 t1 ft 4n5 lbn 13zt pfn
3r7r 1 3 5 3 v 3 1x 3t 1l 2f jz 32h 2c7 5x7 izh 6r9 1zw5
3r83 1 3 3 1 7 19 2p z 6h 1x 16d 34f 207 ajz 3dx 11vb 2lq1
3r8j 1 1 7 d 7 p 1l 5v 9d 59 1ep 1w3 5wj 8p9 lf7 vdr 185j
3r99 1 1 1 1 f 1n 1j 4p ct p7 bb mb 2l1 3nb g6v 10th 13un
3r9f 1 3 7 1 f 1f p 3b c7 gh zt 31z 48h a8z okd 6ih 191h
3r9r 1 3 1 9 5 1 29 19 d ex ub 2z9 58d 4dr 25z myl vkl
3r9t 1 3 5 3 r 15 j 6j 5r jd lj n9 2nb 2g7 8c7 x07 1ggj
3ra5 1 3 7 3 t x z 3b 7j gx 1cj 26v 2mv 1r7 nwj vv1 24nh
3raj 1 3 3 3 5 h d 4p 7h jp 149 2g1 16x cej 6w9 umx f4p
3ral 1 3 5 f t d 1 5j 1t ap r5 m5 wt 8gz 6p v61 1ku7
3rax 1 1 3 7 h z 1b 1r 5d cj 47 2mv 2r b8d k2x o75 2ewv
3rbb 1 1 3 5 j d t x a5 8n yh 61 4sd a2z ec9 gql 22xz
3rc3 1 1 3 f j 7 2f p 2j d 1f3 145 ql 7jn jpx skj u2z
3rc9 1 1 5 1 l 5 27 1v dd cn 11 10p 5yj 139 63z 8ij 4ff
3rcr 1 1 1 f 9 1j 33 1 an c7 st 34n 39v 823 kmp g8f 2syn
3re3 1 1 7 9 d p 1z 3t 8j jx s1 1wt 2z9 awx b85 19z9 202h
3ren 1 1 7 5 t 1r 25 1d d3 7f 14h 1cf 1h7 bex dt7 lm3 1z4n
3ret 1 3 7 7 7 15 1b 6z 23 kt 1h7 s7 4j1 2h7 ild b2l 2sqz
3rf5 1 1 1 1 v 1r 2x 2b 9l 43 r3 3r 5mr c6x ewf k67 1pyd
3rg5 1 1 3 1 7 1 1b 19 6z hn g7 2pn 41d 4uh 60l ta5 1mjp
3rhf 1 1 3 3 5 1h 2r 4v 4b 93 1f5 5v 263 cf7 dbb qfh 2nsd
3rht 1 3 1 3 d r 29 61 37 6t 2t 19l t 141 3q5 lwv 26xr
3ril 1 3 1 5 b 1j v 2j 9d 5n rf r5 3sx bit jel ft9 f9j
3rix 1 1 5 9 9 11 2v 5v 9p 4l 13h 2br 3yl 3k7 lql zbv 89j
3rj3 1 1 1 1 1 h t 39 bp i3 18x 1al 61t ckv 6tn 10p 1xzh
3rjr 1 1 1 f r n 1d 5f 3v 8v zh p1 1r bbp gtz f1l j77
3rjv 1 3 3 d 1 n h 59 85 l9 15r 159 5qb 93z dlp 1bmz 2dxh
3rk9 1 1 5 5 f 15 p 1h 65 ch 18d 24r 36f 4vj did i4l 28sj
3rlv 1 3 7 b t l 2t 5h 4h cp 97 2y1 3yr b1f hx5 16vj 1c93
3rmj 1 1 7 5 9 1l 13 2t 5 nj 10f 8p 27x bff gy9 ohp 68b
3rml 1 3 5 3 1 b 19 4j 6z lj sn 1id 19b 1az 2gn 4tr a25
3rmz 1 1 3 d 7 b 2n 2p bd n7 jn 17v 1ux 7aj bml 1c61 2a6b
3rnd 1 3 3 b 5 p n 5r bx 8b ex 14r 4v9 or bkx 17rx 1alp
3rnv 1 3 5 3 t 1b 2n 37 5r 4x f3 bv 41 8m9 5qp 8f3 1vg5
3ro3 1 3 7 b p 1h f 69 37 87 pj 13 e9 7ph 8it ij3 2703
3ro9 1 1 7 f d v 2v 3z 9x mx 53 3t 227 7kb beh 11al 1pbv
3rol 1 3 5 1 p d 1t 9 ct 8j zt sr 5lh az3 czh i0x 1tkr
3rov 1 3 5 7 5 1l 1b 6z 5 9 qt 283 2e9 aqz mf oo9 2juj
3rox 1 1 3 5 3 7 1j 4l 3 lv 183 rh 4o1 ath nr9 bsj 1zn7
3rpz 1 1 5 5 3 h b 4n dj ol 5d 2ot 6b7 7bh j81 v2j 1iht
3rql 1 1 7 1 r v 9 3v 21 3t lr 8x j7 4r1 fcx z4l 1thp
3rqr 1 3 1 9 h 13 3j 4x 8d g3 tl 30b 7t 72x ckn 13ip 2kth
3rr3 1 1 7 9 v 1n h 2l 6v ln nj wv 2nx tt ecl 21r 2lup
3rrh 1 1 7 1 p 17 1b 71 n rr r1 xd th 4l7 4c3 s0n 16x
3rrn 1 3 5 7 b 5 2v 3b 6d i9 1jd 1jb 18d a5p erl 5ix 1sf3
3rrp 1 1 1 1 b n 2x 53 cz 2b oz 1vz 3th 37v mbz 3q5 a21
3rs3 1 3 1 7 f 7 1b 5z 71 31 1iv 2kp 175 ah3 czn 1bh1 kdz
3rs9 1 1 7 1 l h 1h 27 4v 7f rr 6x 4rl 82d 9mj 1a55 10jb
3rsr 1 3 5 b 3 1l 5 5d bp m7 1ex 217 51l 3lp 7el vdh 9ch
3rt3 1 1 7 b 9 b 1x 2v 3v 4n 4f 1wl jj 167 gmp 1cij 1an5
3rtr 1 1 5 3 9 b h 53 dv 8d zf gt 5wn 9d9 607 uet 2hpj
3ru1 1 1 1 7 v 1j n 27 1d 6v l5 2r9 6bf 3rj l4j c4t 1qtj
3ru7 1 3 5 5 5 1d n 5p e5 an wd 2yn 5wv 16r fen 174t 3cv
3ruj 1 1 1 b 7 f 3 4f 6j kf av 1pz 3w3 7j3 3ix rgx 1jjp
3rvh 1 3 3 f n 3 1d 2p 2r ed uh 2pp sr 1sf ldl jpn 26cz
3rw3 1 3 7 b r t x 6p 5p 35 83 1jd 2j1 a5f sv wov 2sod
3rwr 1 1 1 3 t j f 4f z 49 wp 2bn 4u7 6bv 6x7 esv 27dj
3rwt 1 1 1 5 5 1f j 4v 5t ov 6d 1tf dv 62t 3t3 hjl rgj
3rxb 1 3 7 b f 9 7 35 15 n7 189 319 5j1 8gf by7 n5v 2gcp
3rxl 1 1 7 5 v l r b bp 4l 18l 1fn t a2j 2ix 305 17a1
3rxt 1 3 5 5 h 1f 1j 57 b5 r5 2n 20p k7 7ex 3wz 11st 2ktn
3ry5 1 1 5 7 l v 3j 2f aj 3h 6v 2s7 1yz 95t p3r cv9 2mch
3ryb 1 1 1 5 j l 1f 55 5n 41 tt 4n 6j 9u9 dcz bbv y11
3ryd 1 3 3 1 5 1p 1z h 1r 47 mv h 43n 3r1 dbz hs9 1tkb
3ryp 1 3 3 5 l 1r l 6j 87 cz 1a5 1x3 9b 4pn m5h 1743 2rlp
3ryv 1 3 3 5 1 1j z 57 5 j3 19d 2bb 3hd 7sp brl hfj 27d5
3rz1 1 3 1 5 j 1 35 r 79 hb n3 2bn 35n 98f d9j dg9 253p
3rzf 1 3 5 5 p 1n 29 6x cv ej 53 2cp 2u3 235 lwb zj jqj
3s05 1 1 3 9 j j 1z 3j 59 h1 hz 149 5zf 13b 6zv nob 1phz
3s0n 1 1 7 1 r x 1p 3r 6h hl 1ip 1qd 4i9 aut 50h 1d35 26az
3s0r 1 3 3 9 n 3 h 4j 8l kl 1k7 21j 4if 62n h7r tm1 1iiv
3s0t 1 3 5 f v x 1f 6r 5t 7l 109 18f 4pv 4tl 6nz 4jz da7
3s1r 1 1 1 1 l b 2z 55 cv c3 45 2x9 4uj 10v g4d 81d 1opd
3s25 1 1 1 d 5 1h 3d 3l dp bn 1bj 24t 5x5 6xf jxx 1cfb 7gl
3s3b 1 3 5 5 1 13 3f 1b ch hr hd 1tf e7 1at 13b p0h 1n1t
3s3n 1 3 1 b 1 1d 1v 6l 5n qv 12x 251 3tj apt awz vnr 1jh5
3s4b 1 3 5 b d 1d h 35 8r 5r td 2mb 4qv 24v csb 1eb 1f8j
3s4d 1 1 7 7 t 1r 1d 37 93 rf 1fh 2l7 6a3 233 n6f 13m7 1v4n
3s4r 1 1 3 9 1 3 19 z e5 df 4f 1dv 66v 5e5 2wb g47 ahf
3s51 1 1 3 7 1 r 13 4f 7v nf 8t 2hp 1rt blj h07 grd 1ign
3s5x 1 1 3 b 9 n 1 z 27 25 1af 1zr hz 9i1 cjz 2a7 2bmt
3s6p 1 1 1 7 5 1j 1 6h bx 6f n5 zj 613 t7 nmr 3f7 k25
3s6v 1 3 1 f j 1h 9 4l 8j c5 fb 1wt 1f5 93r e99 4j3 fhd
3s7n 1 1 1 1 l 5 1t 15 25 p9 2l kv 2al 5nx nh7 1acr 1j4x
3s7t 1 1 3 b p 1f 1d 1r 4l 7b 1h7 kr 67p 4wp 3qj fkt 2czn
3s7z 1 3 1 9 t 9 19 4x bj fh 177 2af yf 69f 9x1 et5 1kup
3s85 1 1 5 5 b 5 1f 4d 91 ed 18h 30n 15b ain 5rv 1bgr 11rd
3s89 1 3 7 5 t v 2z 1b c5 n9 1dr d9 1bp 7 jy7 11nd cn5
3s8t 1 1 1 3 t 1d v 73 6h pz 1jd 3h 1qn 9v5 25z 167d 1can
3s8z 1 3 1 7 f d 9 6t 27 81 nd 71 423 cfv mit 1d99 2qp7
3s9d 1 3 7 f f 1j 2j 2v cd 81 14v br 2m3 c1l ewf mdd i41
3s9n 1 1 3 b v 13 1x 3h 37 8l b1 2mx 4e5 7y5 15d k0z 22z
3s9t 1 3 3 5 d l 1f 5r 6n 8n 18h 299 4ul 7el nlf 1ckt 4qx
3sad 1 1 7 1 r l 1r 3z b3 qz 12h 1g3 3yv 4yf 4sv ku9 azh
3sar 1 3 5 1 5 1n 3h 3p 47 rp 10j 2bj 6b1 ckh ach nb 27vj
3sc3 1 1 1 d 7 1l 2b x 5b 3d q3 313 4p5 7s3 4jz 14at 1ofp
3sc5 1 1 3 5 9 1p 17 2z 7r 3r ut 2wz 43d btx 9fd vu1 fmx
3sc9 1 3 7 1 v 1n 2b 17 63 3b e7 2al 3jf 899 nvz gkx 2nql
3sd5 1 1 7 9 h 3 1n 47 7t 5t 131 4t 2rp 5xb mzv 15mj 1goz
3sdt 1 1 7 7 5 j 1h 2j 1 e9 15j 6f 2sr uz cft 9zt 2blj
3se3 1 3 1 d h 3 z z 5v dd 1kd sr 2ez 4d1 dyp 8a7 271x
3se9 1 3 1 b t 7 3d 3r 1f n9 ix 15l 5qj 1pj kgv phh 1zy1
3ser 1 3 3 f t 17 h 6r 5f 8r dv 2xl 4e3 9cn 34t 13y1 1q41
3sfv 1 1 3 1 b 1 35 b ar g3 7n 2b7 ov 95f 33l 16v 959
3sg5 1 1 7 9 v r 1r 61 2p 7n c3 11n 40l 52z p59 zv9 27xf
3sgf 1 3 7 3 7 j 1f 15 29 79 1h1 14z bt 2g5 4dr qrx qzl
3sgt 1 1 7 3 r f z 1d ar d3 1jh 2t7 231 959 gfz rsr 28it
3sht 1 3 1 9 5 1b 21 4j 8l or 6d 1vl 56j 56p jgx skz mnr
3sit 1 1 1 7 r f 9 55 bp gl fp 3z 16j c0x d5t 15wl 1rz7
3sj5 1 1 7 1 5 17 2f 1p 3d 9h p 2xf 5ix 98x oud lx 1hnr
3sjb 1 3 5 d t 13 29 13 7b k9 1ex a5 tt 7m5 1f9 14lp 5
3skb 1 1 7 7 5 x 39 b ab 4h 107 hh 1rh 4hv oyr xgf 2h6z
3sl1 1 3 5 5 d 1l 1r 9 6r et 4t 1p1 jx add h2r dpz 2k7
3sll 1 1 7 b f v 2f 73 53 7l md 1t7 4jd bvt 7l df9 w9v
3slt 1 3 1 d 7 h 3d 1d 1b 3d 99 2st 449 36d 23z s85 1bc1
3sm9 1 3 3 b 9 7 p 67 aj 3b ap xt 3pf 29v nnt 5yt 1o3p
3sml 1 3 3 7 v z 3j 2p 5 ad 7 2cb nf 4mf 75d qgh x0h
3smr 1 3 7 3 r j 2n 71 9p o7 mf bh 4if 82r 3at 9l9 1mgt
3sp5 1 3 3 7 l 1 27 2h 63 e1 15 e1 3zb 9wn 2k5 12hd 1kvd
3sq3 1 3 1 7 l 17 3d 35 d9 fj 1ev 2wf 2k3 4wv 5il cnf yhr
3sq5 1 1 1 7 d 1h z 1h dl r3 hj nz 2d7 1gx gh3 bch 1prd
3sqn 1 1 1 5 d r 3d 1t 9r 3f 1c3 a7 67x 419 6l5 g4h 2slh
3sqv 1 1 5 b f 1r 2t 2z 2x h7 1d7 2ql 5jr 70b czf mvb qej
3srn 1 3 1 9 f d 2f 4d aj c1 61 mn 3x3 1dx klv r4t 1z81
3srp 1 1 5 d r z v 1t 8p hh af 12n 459 2p5 5n3 htt yy5
3ss1 1 3 1 3 5 13 2j 11 b5 bn qd 1vj 2ud 55b g1h 6mt y47
3ssb 1 1 7 b 7 f 3 51 a3 pd 8l 1jt 2xp 54r lct t3j vhp
3st1 1 3 5 5 h b 1b 9 r cr lh 12z 5gd 9rf 6ar wqh 2prd
3stf 1 3 1 3 b l 1t 2v b9 nf 1n 2th 1cv 429 b5 18rn 2og7
3stl 1 1 3 7 b p 1p 5v 5j nl 1ez wt 3uz 2zl ibj z2j 16d1
3str 1 3 5 3 t p 17 5j dd rj jf 31d 5v5 yt itr 541 20gt
3stt 1 1 7 3 t x x 47 3 mx kn lh 61d 6al h2h 12nj coj
3sub 1 3 1 1 r f 29 47 7j 4n 1cr zt 5rl 6kt 9nx 1cpv 11n7
3sud 1 1 7 d r x 2f 3h 5v hj 45 2nv hv 5dr 21v 9qt plv
3sv1 1 1 3 3 5 1d 2r 2r 2d hz 9r 26l 5el 5mb 4ip zm5 1465
3svb 1 1 3 5 b 11 17 3l l hr 57 1rb 6bh 9xp m5f 5i5 2093
3sw1 1 1 3 7 j d z 1f 25 mj 175 24x l7 3tx 3kz t1j y4l
3swb 1 3 5 f b t 2v 5n c3 s9 er 14d 133 52h h7 147b yvx
3swd 1 1 7 5 p p 1b 6d 5l nf d5 219 1qx 3kj ffx vsx 1mpr
3sxj 1 3 3 f n 1p 31 v 1l gj 107 30r 1v 6bx 2qp 7d3 27rt
3sxx 1 1 3 3 l j l 15 3t p5 1kt dn 1dj 47 g6b tbt kf
3sz7 1 1 7 b d x 2n 6z 4z 5v 1av 2gl 4sl 30h 1mt box 3qv
3sz9 1 1 5 3 j 9 1v 6r n gz rz 10l 5mv 8jd gbp 17qd 1r0z
3szz 1 1 3 5 j 15 1r 3l 6h f 11 145 uf 8q5 nad 11yn 1to9
3t0r 1 3 7 1 l 1h 2b 27 4b aj lh 1en rv 25f o03 rv7 vmj
3t1b 1 3 3 5 3 j 7 6v bl fx bb 2rd 4ov 7xf mzj r4d 2751
3t1d 1 3 3 9 l 1d 1l 67 3h in i7 2b7 4ih 44r gc3 16bt 2gm1
3t2b 1 3 7 3 r n 3h 2v dh qj qr 1ft 1sh 1qv p2p 110l 2m7z
3t2d 1 1 3 f 3 1 11 j 7z 4l 1bp nn 2sj aif iqv 118d a53
3t2p 1 1 7 9 d 1n 1x 2p 35 4j o7 1dv 23j ajv 92v i9z 1esx
3t31 1 1 5 3 l v 15 37 d1 4x 3t 1n5 12h 8cz cpj 19ub nrf
3t3h 1 1 7 7 d 19 21 3b cp ip 155 2vr 22b 8t1 6zx qt1 6r9
3t3z 1 3 5 3 f 9 b 5b dv 1f 1ij 31x 119 5i1 aer 1eft 3cj
3t4h 1 3 7 1 5 19 2v 5t 53 5p el 1v5 nj 8c1 897 cwj s3p
3t4r 1 3 7 d 3 1l 11 23 8b 9z 1k1 3h 575 3qz e8b g0t v3z
3t6h 1 1 3 5 5 h 17 3x v 3x sb 1at 59r 7a1 o3x mjv 1dg3
3t7h 1 3 1 d p 1b 2z 1x cr gj 1cv 2m7 16j bq5 k1j d3f 1iod
3t89 1 1 3 b 3 1h 1r 5v 1x d1 133 13v 24r ph fdz csv 22x9
3t91 1 3 5 d p 15 13 1p 8v mh ut 4p 2e5 6sh gqp 135z 2t2h
3t9r 1 3 1 9 n 1 b 6x 6r gt 13f 7h 18h 1lb 451 tdp 29wx
3ta3 1 1 7 7 j 1j 2p 4b d9 nh 1p 7b 115 6u1 oe3 y9t x9j
3tad 1 3 3 f 7 1r 19 6n 83 7r 1g3 2wp 17n c8h aaf da1 qjj
3tbb 1 1 7 b j j 1x 33 61 pr 19n tx 3ob c9h dhv unt 89d
3tbh 1 1 5 b 3 3 v 5j 31 b7 r1 2yh 23t 5md kmv 15ln 228b
3tbz 1 3 3 b 9 7 j 41 dr md al pj 10r 3cn c9b 3zf 1gob
3tcb 1 1 3 b f v r 5l 6z 7r 129 10h 5if 7ib 82b 1cxz o5n
3tcp 1 1 7 1 1 1j z 6x 3p hx bt 7r 4xt 90n kv qb gtb
3tcv 1 3 5 9 5 17 2h v bn fx u7 1p1 2nv 1uh 52h 3qz s8v
3tdn 1 3 5 f p 1f b 45 df lx id qv 2q9 byv kij n1h 2kup
3tdp 1 3 5 d l 13 23 33 1l 8x 187 al 5pj 8c7 kkb 1c7t 1og5
3tdt 1 3 1 d 1 1 1d 3t 5d qv md 65 mb 8s5 lgb 13d1 82z
3ted 1 3 7 5 3 d 1b 5f 3f kx b1 xf r9 9xb g31 rwb epb
3teh 1 1 1 9 9 b 1h 5n 3 4j 16p 1l9 q5 9qt cdx qwx oap
3tfb 1 1 1 f 5 n 1f 5h cr l 1j9 1y9 3aj 15t 6wn c69 ft9
3tfn 1 1 7 3 v 1j 9 1j 61 jb 17f 359 2h3 5f9 8e9 ujh 1rnz
3tfz 1 3 1 5 1 b 29 1 e1 hj ud 2tj 1lx 5o5 3v5 123p njz
3tgd 1 1 7 1 r 1f p 6j 5x 1n gz 2zv 28t 4y3 f4l 11t5 2gdd
3th1 1 3 5 3 p t j 3t 5j ix 195 23b 3rd bbp 7jb nhl 166p
3thr 1 1 1 9 r 17 31 4h 3v ir kl 26v 13l 4ed fcp 9v7 pil
3tht 1 3 5 b l j 25 2z 5h gf 1gr 10f 2kz 4wx kqz 2wr p1j
3ti5 1 1 7 f v d 31 1x 5r 9p 6x qz 637 8fb od7 to5 2o55
3tj5 1 3 5 5 r 1p 1v 5d 1h 77 1c1 341 219 6c9 h8v 335 2jgf
3tjb 1 1 3 5 9 19 1j 21 59 3n 1i3 1gh n9 35h 80p 1dnr st
3tjp 1 3 7 3 d 1f 1j 11 9b q3 z ct 3wh 203 2jt 19dz 31h
3tk5 1 1 7 b 7 3 3d 3v 6p d9 h3 237 45r 5vf 8x7 vp7 cwf
3tkf 1 3 3 f r 1j d 65 5f f3 5z 343 19r 69b ke1 xmb 1pn9
3tkx 1 1 1 5 v 5 z 41 dd 9f 1i7 1nv 10d 7ln ob5 su3 ge7
3tl7 1 1 7 9 7 5 21 3b 3 kl 11j 27b 1pb 14p 9an af7 2ro5
3tlr 1 1 7 d 5 1l 3b 1r a7 93 yx 2gn 5ch 7eh cs5 15z1 25e9
3tlx 1 3 1 b 9 1 2d 1h 1t q9 h 1ij 3pv ch9 905 15cb q05
3tm1 1 1 3 f p r 3 p n bx 5h 23h 4pn 56n 9m1 oj5 1oon
3tmr 1 1 3 1 7 1r 33 6j 8b 2j a9 13j 5gr 39h eav q2p fdz
3tmx 1 1 7 d 9 b 3f 9 4p ov 1j9 t3 4qj 931 eyd 7eh bfd
3tof 1 3 1 3 t v 1r 2j 1n av 1b3 1wb 2jp 4bz 2n5 671 ced
3tot 1 1 7 1 p p 27 1d 3n jb rf 28v ut 6ct e2b srr hbf
3tpf 1 3 3 3 p l x 5r 57 al 3l cd 2af 3y7 ehl bgh 22xn
3tpr 1 1 7 d j 9 2l 55 av g3 15x 2i5 30x 7b5 3p7 55p 128d
3tqd 1 1 5 b 1 1d 1l 3j a3 mj 12f 27p 5vt bpl 1zp 1dkt 15f1
3tqn 1 1 7 3 7 r 21 57 v s3 s5 2it 541 3ux g1x aab 20bh
3tqv 1 3 7 1 n 1p 3f 9 3x 35 s1 2v5 3tf 7nt im5 ul 28ft
3tr1 1 3 7 3 n h p 57 59 ob 13v 4j 38l 53v mef hu5 yzn
3tr5 1 1 5 7 b h 9 1j 39 67 bl 32x 1f7 4hl frn 17r5 23vl
3trf 1 1 7 3 l 1n 3 25 89 1p bb 18j 2h5 18r nah 12sj 17bf
3trt 1 1 1 5 v 3 2t 4n a7 f3 9f 1gd 627 7ph nw9 573 2bff
3tsf 1 1 3 9 r 1r 9 27 9b 9r ip 2eb 31v 1dz d0v 18gv 2c5t
3tsn 1 1 1 3 r h 2z 37 4b ab aj 26t 4sl 21z ul cj 1hn1
3tt7 1 1 3 9 d 3 1j 9 ch 17 s3 2j5 43j 67 89n 54f 1pot
3tt9 1 3 3 b n 9 17 55 7j rx sx 215 ah 39z 81d 141r euf
3ttf 1 3 1 9 f 13 37 6h x bt 1iz g7 1gt 6wf 16f 179d 12pb
3ttz 1 1 3 1 d 1 2x 45 d hd in 1eb 2ut 6p l3x jxn 2q75
3tut 1 3 1 9 b n 2z 5h l gd tl 1zz wb bl1 6w3 4wj 1v6v
3tux 1 3 5 3 h 5 3d 1p 2r rf 1kh 1q5 1rv bc1 f9l 7en 25yj
3tvb 1 1 1 1 h p 5 2p 1j 23 13f 25l 5kf 2gh 5f9 hrj 1wqp
3tvv 1 3 3 3 b 1l 2v 5b b9 cv 13h 71 4ol 8ex e1d jz ddl
3tw9 1 3 5 b n 11 13 4p 87 en 1af 30p 4o9 j5 ldz 10gd 21zr
3txf 1 3 7 5 d 9 17 59 bf 4b fj 2ut 193 1up 7zr hhv wbt
3ty3 1 1 1 b h 1j 1b 2t 9x il nt 249 4yh 94v a3r 8at 14f3
3tyj 1 1 7 5 b d 1h 47 2l cn 3p 2l5 13d 63x 9yp 20n qg9
3tyl 1 1 3 5 t 1l 17 z 5n br 8n 2f1 1ct zv 1k3 2ej 2py3
3tz7 1 1 3 b 9 17 3b 2n 3r 9r 1ft 26d jx 4ub f7l wnf 23kf
3tzd 1 3 7 7 v 1f 7 t b9 v 1d1 2hr 10j 10b kf9 1bv5 rhf
3u0j 1 1 5 7 5 h 1d 3t dx hj 12x 277 5dn bcx 3c9 kfn 2klj
3u0l 1 1 5 d l j 2n 2l 3h 97 1dx 19x 1gj 8jt nwt j1b 21ml
3u0v 1 3 3 b d t 1p 4d 4l 13 id 2h hp 12t 9ox 1c5b 2rmb
3u0x 1 3 1 f d j 5 37 9l p3 er 351 587 5qh ft gsz a8n
3u19 1 3 3 9 5 1h h 37 1v q3 1gz 32j 3br 2r9 nt qyb 2eq5
3u2f 1 3 7 b 9 1b 2b 2d 7p 63 1b9 2bp 2cd 2oh 2xh vex 2jhp
3u2j 1 1 3 d p x 39 37 4z 3b dj 2h9 27t h g3l fgr 1dod
3u2l 1 1 1 3 1 19 21 2v 23 g3 r9 1w1 1nh 6pl hqr 1a25 28lp
3u33 1 3 1 1 t 9 9 5l 1j at tp 1l5 379 741 8ap 635 21yh
3u3l 1 3 7 9 r 13 j 67 7 71 1j dz 2kr 4o1 p5n quv 2h1n
3u3r 1 1 5 3 d l 1v 2f 5p 8l 123 17v 7t cg7 lwz k0v ilp
3u45 1 3 1 3 h l 1d 25 ax q7 1b9 21x 3zp 9xn 23v v9v ew5
3u4n 1 3 1 5 n t 1p 4h ad at 1b7 9z 1xt 3n1 ngd itn g41
3u51 1 3 5 5 t 3 37 6z 7p dj 7 2jp 64p azd ftd 1bv7 gm9
3u65 1 1 1 9 7 1n n 2d a7 31 1cx 33f 51j 6dj 1lt 1d3z 1hv3
3u6f 1 1 7 b l 15 t 63 7j h5 pt bb 28j b17 5wd ykv 19dt
3u6r 1 3 5 7 b t 3b x 79 fv 1jx 2kf 1ol 9un 2l 1vp 1n1x
3u77 1 1 7 d h 13 1j 5n 79 ph qv 2tf 5kz alz b53 5uv 22i1
3u8r 1 1 1 1 b 13 j l 3h 2l 1d9 w3 4sl 5j9 6zl 4sr 3kz
3u8t 1 3 1 5 1 v 1j 3z bt ez 1p 2lt 5wf 75 bkv iwv 6pv
3u9l 1 3 3 b r 1f 2v 5h bv 3v 51 wh 2er 93v 42t 10p 1c1n
3u9t 1 3 5 9 b 3 d 45 5h 11 v pr 2k1 cgl ayp 1afl zwd
3uah 1 1 5 d f t 2v 1d 9v m5 yt 1ex h9 2zp 7p9 11yv 1y8r
3uan 1 1 3 3 d j r 1f 47 7n z 2wb 5sn ayd k65 xrp 28hz
3ub3 1 3 5 f n 1b 2t 5x 2p ql n3 16l 63t c5v mxh 1amh tr3
3ubh 1 1 7 9 t v 1d 6t a1 8b 47 2ah 15b 1cx 90x 34b 25v1
3ubt 1 1 1 3 h 1d 2r 4f 3 el 16f 2nf 3y1 cr aal 15qv 1u7p
3uct 1 3 1 1 5 1n z 23 2z 2j 191 2il h7 2iv 8cd n1d 16z
3ucz 1 1 5 9 9 x 2d 6t 13 of 191 1zv 2y9 9zf n8h izn 1guj
3udl 1 3 1 3 9 13 2l 6p 8j 6l 3 1cz 5yp 755 omf p5b 1no5
3uef 1 3 1 3 r 7 1f 3d 8t a1 sj 2n 5ff 2e1 g7j tk7 1w4f
3uff 1 3 7 3 j 3 33 37 9f m1 17n 2e5 1h3 bip 9wp ze7 2kip
3uft 1 1 5 7 v 1p 11 3z 7r q5 xr 1uz 5vl 1a1 7v1 ern 4v7
3ug3 1 1 3 9 l z d 4d 57 27 j5 u5 11 3id 4jx btl 1bjv
3ugh 1 3 1 d f 13 l 6f 13 93 m9 1sh gb 1g5 2ox 160z 21wd
3ugn 1 1 5 7 1 9 1h 1 6r a5 lx 2yh 8t 895 khz 1ear hd7
3ui3 1 3 3 7 9 15 v 3r bt q3 f 1kr 535 5wj jnf 1c9h rnr
3uib 1 1 1 7 f n j 1l bp p st 2cv 4rh 9lv dh 163r 2cjd
3uin 1 3 5 1 3 t 1v 6h 4d it 1bj e9 3lt 28f 1j3 nz7 1fp
3uj1 1 1 1 1 7 13 37 6z 7n lz f 1at 59v bbx 9q7 lrp 2lqb
3uj9 1 1 5 5 d b 2v 2l dl jp 117 1uv 1a7 7v7 2f3 bzf 1w8b
3ujn 1 1 7 7 h 1 3f 3z v k1 1cb 1r5 2x5 7x1 bdh 14kd 2fpp
3uk1 1 3 7 3 9 l 25 d 6p bx 4l 2mf 5tj 215 gax ag1 1t6h
3ukn 1 1 1 b l x 3h 3f 59 9d 4j 2vj 1md aw1 1br zi9 1gxl
3ukt 1 1 7 9 9 1h 2t 33 3h gt 13f 30d 1d5 3jd fhb g3d gwd
3ulb 1 3 7 b 1 j 1f 7 cp 3b o7 2yv 1l 8tp m6z 19e7 ir
3ulr 1 3 1 f p 1r 1x p b9 mv 1b9 1vt 5u1 6p3 oez mml jq3
3um5 1 1 3 9 f 5 2h d 21 qf qn 22t 3it a3r rj 9kz 6dn
3umb 1 1 7 1 f 1 3b 67 5x g9 t3 20v 371 1kr 17z 19n7 3yl
3umn 1 3 3 3 h 11 29 6h 2f nf 18d yr 3mx 8cd isl 11f7 1t69
3ump 1 1 1 1 b 1j 3h 5 73 mh f3 1tb 5gn 60p mkf igx 235p
3umv 1 3 3 5 h 1j 2f 6t ab iv q7 i7 4ip 79 ls5 hdj r5j
3unp 1 1 7 f 9 1d p 4b d ot 107 1sd 28n c1d 13t fql 1i3x
3uox 1 3 5 3 b 1b 2r 1r 71 2n sf b1 3bn 3oj d4z fax e3h
3up9 1 3 3 7 p h 1x 3b d7 fz 19h 2x5 i1 8x1 hbt tt5 226x
3uph 1 1 1 5 v 1j 2d 2b 8j 5l 16v k7 r5 c6b gwj nxt u2h
3uq3 1 3 5 1 7 1h 2z 6n 9h 6l 17j 23h 2gt 9kz ib9 whz 1uu3
3uqn 1 1 5 d 3 7 2x 2n 5l qh lp 1kr 427 acz 7y7 1abf ew1
3uqt 1 1 5 f p 1f 5 25 4l 89 zl 19f 36z 8xd oxx hun kud
3uqx 1 1 3 9 3 1n 2z 3t 6z jv 151 e7 4cd 9f1 5th 1c9r 3a5
3urr 1 1 7 b v t 7 6z 3b f7 wr 2d3 195 6wd njn aht 1k4l
3urv 1 3 7 d r 17 v 17 cx 9v tj 1s1 13l 98b l33 155j 2qe5
3usl 1 3 1 3 l h 1h 4r 7h lr 9p 1g7 fz ag1 d2b 1b77 i4r
3ut9 1 3 5 3 b 5 3d 6b 6l nd bz 2h5 2i1 4on i3t ui5 2707
3utl 1 3 5 b 9 1 1n 3z 51 o5 1fn 16v 4yb a9l mfn ln7 29mv
3uuf 1 1 7 d v 1 2x 4p 1v j9 1ab 1ol 36n 3jx 2ut s4z f5b
3uuj 1 1 7 5 v f 3b 4h 1j f9 x7 34j 1hf 1xd 6e9 1all 227p
3uut 1 1 3 3 5 17 d 3f d1 gr 1kv 1t7 mn 2o1 5sf jhp 1jin
3uux 1 1 7 3 d p 2d 3x dt b9 ql 133 1ln 9lp 55f 7pl v71
3uv3 1 1 5 d t 17 2r 35 8j rv nv k3 5sp 9g9 9rh 18id 1x3j
3uw9 1 3 7 3 b 3 9 3x dx 35 1x 1rh 3hp 6zd j3x 8xt 15i3
3uwn 1 1 3 1 p 15 2v 4f 5z o7 25 1fd gx c91 p37 hoz 97h
3ux5 1 1 5 b 3 r r 33 db nx sx 2wx 3ff 2dz nfv 4ut ns7
3uxn 1 3 5 5 r 19 9 p cj nh w1 ox 91 c3j n9j t33 164h
3uxp 1 3 7 1 f 1b 2f 3r 2f fr 65 2g5 ld 6b1 2a5 13kn g69
3uxt 1 3 1 9 3 x 1 1z 43 rb 159 2q3 5x 1td lt9 122x 1w5z
3uyt 1 1 3 b b 1r 31 73 z 3j 1dd lz 12b 7cz 3sj gnt 24b9
3uz3 1 1 7 5 3 1b 2l 63 al qr 9z 1wd 5vx 25v ddt 15wn 1p01
3uzv 1 3 5 d d l 1 1t cn 5n t 2v9 3gv zp jih ts5 wqn
3v05 1 1 3 3 r 1l 7 4r 1t d1 1hd 2z3 19h 499 bi3 117z 2ipx
3v1b 1 3 5 1 b z 2x 6z j 63 x3 1oh 631 6hb njz 1bdz 2mav
3v1t 1 3 5 5 l p 1n 5d e5 43 1e5 fl 2pd 7fr az1 v 24l9
3v23 1 1 5 d v n z 3z a7 ap 113 1xd 2r9 69d cut cgj 6rf
3v2b 1 1 7 d f r z f 7 ez hl vt 1qz 8w7 g6n cvl 18xf
3v2v 1 1 1 f 9 b 1f 3d al 97 145 57 ef c7n laz pdn 2fpj
3v35 1 3 1 5 j 3 25 1v 2z 2x sh 2hp 5at 4et 39f lzd 1a3z
3v3n 1 1 5 f p n 7 p 2v kd el cl 4zn 28l 5jx po3 1glt
3v3p 1 1 5 7 r r 15 2l ch kd fv bf 1bh 7dh f9 4kl im3
3v41 1 1 7 5 v 1l 3b 6b 2x et jx 2l9 1xb 4zn 5kb tg9 yez
3v63 1 1 5 7 t 9 3h 6p d3 fv zb 28v 68n 3wr o0z um9 m1v
3v6d 1 3 5 b p 1h 31 z 53 31 1ih 1ap 5zx 5cn ln5 srj 22pp
3v6r 1 1 1 b 1 h 1b 6t 6f kr 12r 19f 3yh 2fx hf qlb u2f
3v75 1 3 5 1 9 15 p 5z 6z el 12v 2ml 5pj 8ip 4bj 13hb tux
3v7h 1 3 3 d b f 3d 2n 3v gz hl 31h 20r bo3 m0n 1e0n div
3v7n 1 3 7 d l 1h 1t 4v 29 5 jf 16d 5ph 1wh 3gf 18xd kcz
3v7t 1 1 5 7 9 v v 45 9z h1 b1 49 3r1 6bn hq1 k2b 2o07
3v81 1 3 1 d r h 2z r j d 155 fx 5xx 4u9 ncf cfx 941
3v8d 1 3 1 9 f 1 19 2x 7z p1 ij 2gt 2p1 9gj 15z 1cw1 20q9
3v95 1 3 1 3 p 1h j 2f a5 g9 17l 1c3 2w3 98x hht dpj 2fsj
3v9d 1 3 3 9 7 l 2v 5l dx 45 1hv 2ef 3nn 6h1 kxj 174h 161j
3v9x 1 3 5 7 p 1h 23 1l j e1 nl 213 5ef 8p1 ixp dnj 23d3
3vap 1 1 7 f 5 1f 3f 2l cd aj 1c1 24b 4hp 8bf mmv 18az 2cd7
3vav 1 1 7 3 7 1l 39 1t 89 or dj 16n 1tl 82h nqf qob 2s9p
3vaz 1 3 5 5 h 1f r 2v 1j pp qb yd 199 9sf bef 12aj 25vv
3vbr 1 3 3 f 1 b 23 4x b3 1j 1bd wd 5t1 6vh a33 1au7 8x5
3vbv 1 1 1 7 d t n 1t 7r np hp 31n 35v 4zl 5g5 12wh r0n
3vbx 1 1 3 3 f b 33 4p 3r 7r 1hx 2cb 2c3 599 ab7 fqb 2ih
3vcp 1 3 3 b 3 5 2n 51 b9 8p 13 15r 1vv 2hh d4t i4d xvp
3vdp 1 1 1 3 h 1r r 6v c9 et ch 2yt 33p b0d oad 5et swx
3vdt 1 1 5 d t 13 15 2n bl l j1 gx 4gr a55 p7p 4q1 13af
3veb 1 1 5 3 h 5 2l 3z 4r ix vr 27v md c7j mvl 1cv3 9ah
3ved 1 1 1 b 3 1h 3f 2x 1n dh 1dz 29n i9 1x1 mt7 ry5 1wqv
3vf9 1 1 5 5 f d 3j 2f 5v g3 4v m1 5bj 6zf dn5 m8v oiv
3vfn 1 3 7 5 b 11 9 63 cl jd 3v 9b 4y3 6jz 38r mfd 2glx
3vft 1 1 3 5 v p 2h 5z 6x 7j 1c3 2f1 31n 7w3 7gv 13l3 1rwx
3vfz 1 3 5 1 v f 7 3n a9 l1 1ij 2hj z arz ojj 3xh 2frj
3vgh 1 1 7 3 f n l 4t 87 pt vl 31j 1j5 a1j 6kr 19m5 3j
3vhr 1 3 7 1 v 1 37 6d 9l nv 1ct 1ez 5s3 3i9 157 uz9 2mdt
3vhz 1 1 1 3 d 5 3 3p 4x 1b 163 h 4db 2gh 253 o7x sv5
3vi5 1 1 3 3 v 3 17 3t 55 mb jp av 2pl 69h p5d zy9 1b3h
3viz 1 1 1 7 t r d z 1p qp ll 23p 5oz 5fx gt1 1ail 11z9
3vjp 1 3 7 f 7 7 f 3f 31 2p a1 lz 3ol 69b 3bz asd 1zdl
3vk9 1 1 3 b l x 35 65 cl r9 9h 349 3yh 4m5 8iz daz eof
3vkh 1 3 1 1 j 7 23 5x cz 65 1et zf 4f5 5a3 ien ykl 1wvp
3vkr 1 1 3 7 5 t 13 3h 43 95 159 25l 1sp bk3 e6z ta7 19aj
3vkt 1 3 1 3 b 11 39 59 2v al 13 v 40l 4bl d7r 11v5 2lop
3vl3 1 3 3 d n 1d 1l 57 c9 59 9p 1z3 2k1 10p 5yr 187x 1pvn
3vlh 1 3 7 1 h 9 l f cf 99 qn 2of 439 6m5 7j5 hvz 18r1
3vmb 1 3 1 9 j 1 2t 1z 91 8l 2d 1m9 66b 9g9 1gf 1m9 1grb
3vmr 1 1 7 7 b 13 2d 6p 85 5p ar 16r 52v 12r 6ud 11or 12kf
3vnp 1 3 7 d b n 2b 3h 1j bx 4p 1gl 3ld hv 2ml 7o7 2rch
3vnt 1 1 3 b j 17 d 4r dr 39 c5 2up 56r 4s7 1fn ul1 2e17
3vpb 1 1 1 5 1 v 2b 5j 3l q5 19h 1jh 3v7 bjh p0r 1awt 3ul
3vpd 1 3 3 3 5 1p x 69 8r 4d 1bh mf 60x 8jb 8v g4l 1ksf
3vpj 1 1 7 3 r 3 1 4t 3h ld xf 2l9 3s3 a4b 5gp wrf eal
3vpv 1 1 7 9 9 r 17 37 6d o3 id 1ep 283 3b1 ha1 1e9h j23
3vqb 1 1 3 7 5 9 2l 1b x mv 8l 2ap 4gv 72x lbx rj7 18bz
3vqv 1 1 5 7 9 1h 9 25 dv sf ph 5t 5n3 6x lh e4f vzb
3vqz 1 1 3 5 7 9 x 21 91 a9 1a1 1qp 28d aqf 8bx g8v 27vb
3vrf 1 3 1 3 l v 3h t 45 e9 r7 1r3 rh 7d1 383 a73 1j2h
3vrp 1 1 7 7 j 15 13 4l 1n 27 3t 2on 2m5 54b gkb 13ep g0t
3vrt 1 3 3 5 7 d 31 1h 9b hf 9f 2y9 7z 4ot 8qf 1u1 2eyd
3vrz 1 3 3 1 3 1l 9 1b c5 jx fn xv 4rz 709 gm5 21n dbv
3vsz 1 1 1 5 l 9 31 31 9f qb 1b7 15b 4zx 9q1 9if uf7 1qg9
3vtb 1 1 7 9 1 5 1j 17 2n kd vz 2tl 1mv 97v gf3 gnh h0l
3vtd 1 3 5 b 7 9 2p 45 1j ej 1h3 12l 44f 49p bwv 1ee9 1knh
3vtz 1 1 3 7 j f 3b 3x 1l 6r br r9 133 9qx fs7 14y5 242p
3vu3 1 1 3 3 f 1l 1z 5n f 3p gp md 26d 8yv 43 3cd 23dd
3vuh 1 1 5 7 h 1p f 6z 1h jf 2x x7 32j 15 705 3yx 1prt
3vup 1 1 5 f t x 1h j 15 d3 vr 1t 4i1 6ht dbj ro3 yqz
3vuv 1 1 1 1 f 1f 21 3n 51 43 1fr 2wx 1cl 7tj 8xz 9kb 1tpn
3vvn 1 3 1 9 n 1r 2b 5j 2f dv 1k9 nz 3ll 31h dm7 14hb 2bt3
3vx9 1 3 5 7 b 13 1t 4h a7 gh jf 1e7 5kh 411 h1p yo5 4s9
3vyz 1 1 7 d 9 15 z 25 9t 83 z7 30z 45x bvt ne5 bj5 6q3
3vzz 1 3 1 f b 3 t p e1 q9 13l 1rt vh 3lv 685 16iz 2g3l
3w01 1 3 1 5 r 1r p 7 5 b3 d5 10t 5pb 4ld lez 1egv 1x0b
3w11 1 3 3 d l 1p 5 3b n rr nl y1 2dh mt 9az xcn z1v
3w15 1 3 7 d 1 5 2l 4t 51 cl 149 2y7 1bl bdd 6uz xob 1j3
3w1j 1 1 3 3 t 1h v 4j 8x ez zn bx 2nt c1t 3o9 gcj 2l5h
3w27 1 1 1 1 d r 1d 11 x hj af bt 1wh 6rp 255 1mr rht
3w29 1 3 5 3 p p r 5l 1r 77 17n vr 1sl 585 97p map f7r
3w2v 1 1 3 5 b 13 1n 5n 11 oz fj 207 3e5 9dr mtn 13jn 1s7h
3w37 1 1 1 7 9 j 1r 4p 75 pl al 2s5 2on 1cb kiv fw7 mup
3w3v 1 1 1 9 7 t 3f z bn qr nr 1gv 4s7 23r n03 120v 26g9
3w45 1 3 5 b t n 21 d cz pz 51 2yl 69h 8vh e61 koj 24r3
3w57 1 1 1 5 v 15 31 19 37 35 1gl k7 1w5 adz h8j aev 8up
3w59 1 1 5 9 5 v 31 41 e7 6r 1l 1pn 18h 1el 9v7 117z 1x65
3w5d 1 3 1 7 j 15 p 1l 19 dl 16j 31z 1jr azr adh 1jb 2gpt
3w5x 1 3 7 f 7 h 2z r 6x 5r 53 1wz 4hl 6vz 89n 1d3j 142z
3w67 1 3 1 3 d l 1l 35 4r ol 113 lr 5uf 3ff f1l ao3 2svb
3w6h 1 1 5 7 j x 2n d ar 89 18d lb 5tj ce7 7zz 13vn 2kg3
3w6v 1 3 7 9 r 1l 33 5t 8h 3v 4z p 1rr 201 o75 i9p 1lhh
3w7j 1 3 7 3 l 1r 2p 59 3 j9 5t 1pv 5j5 9 p4v 1bgx 2gur
3w7r 1 1 1 b d l 3h 6x 5d ov 3v xj 4l1 4hp 53z 5zd 1qgb
3w7x 1 3 5 5 b 1d h l br dt n7 ez 4s3 9v3 zb fhh 21t
3w8b 1 1 7 f d 13 2b 5b 25 2n id 2sr 1fh 11h htx xmn 28c9
3w8d 1 3 1 f v f 1z 73 dl 2j 9r a7 8l 4ub e51 13j3 148v
3w8j 1 1 7 d l 1d 11 3r 9v bp e3 1z7 3tn 35r 1hp mrx 2kcz
3w95 1 1 1 1 r 15 f 4h d7 hn nz 2wt 4n3 4s5 ipx k9r wp3
3w9b 1 1 7 d p 7 n 55 3l gl 17d 2bf 27z bpv 3sh iz1 9z3
3wah 1 1 3 3 9 n 1d 6h 9l 2b mv 20z 3vf 1tp ibv 7lr 11fn
3waz 1 3 1 1 b 7 39 5x r pn af 205 6b1 6w7 cpz 120z 28op
3wc7 1 1 7 7 n d 1p 3n 8p oj dr up 4sf 14x gpj 1417 b7
3wcd 1 3 3 1 p 5 5 4f 6r pt 13p vz 3w3 8wv gdr twv 298z
3wdr 1 3 7 7 f 11 1d 63 1v 43 o9 1uf cn 7dp 6xd 1dyv v4r
3we3 1 1 1 d l d d 6r 8f 99 57 2rr o7 1xh nt1 41r 11p3
3wez 1 1 1 5 1 5 3j 6x n 27 lx 2pf 69j 3vl khd 15o9 25nd
3wfb 1 3 3 b 3 v r 37 br 8l 1e5 4p lx 35d lpn ra3 1113
3wfh 1 3 1 5 j d 17 4l 4l 6p 8l 1bb 5vz 4jv 9ah gdv 22vp
3wfp 1 3 1 d f 1d t 5j 2l gz 25 22h 5b 7vr 69f 96f 2bv3
3wgb 1 1 3 3 d 19 f 47 9l 33 1et 11p 4vh 41j k7l 102z 1kel
3wgp 1 3 7 3 1 j 3b 1r n l3 4t 8j qv 23v 77t b67 3b
3whb 1 3 5 f 5 l 3j l bn fz rj 2o9 5ol 4en nnl xkp hbj
3whn 1 3 7 1 j 5 1d 7 19 qr 1cr 2w1 34t 3kb 70h 1a9d 25d5
3whx 1 1 1 3 p 1h 2p 2p 9n kt mv 15n 6af 7ol kb h7x 2luf
3wi7 1 3 5 5 j 3 3d 3j 8p cp 1c9 34x 433 651 cmt 1bwl 4en
3wif 1 1 7 d 7 11 2p 17 4z n9 4h d9 3xj 3uh 33 19br ik1
3wiz 1 3 1 d r d 2j 6p 9f 6j 33 a9 2ld bnl 8k9 ihf 15bt
3wj7 1 3 5 3 9 h 2v 3p 8l iz 1z 2kh 5kt 6rf 37p 7g1 6kx
3wjd 1 3 5 d t 1j t 5p c1 rz wl kb 4d1 2h e8f t93 1emb
3wjp 1 3 5 1 f 1 7 5f b1 od 13t 2ov 17x 16r 2ld 5r1 zub
3wkb 1 1 5 d n 1 1b 6t j nv ix 2aj 1yb 8sh pa5 3jn yvx
3wkh 1 3 1 3 1 b 2d 55 cz bh p 2u5 oh 1dr bb3 ykr 137n
3wl5 1 3 5 9 9 l 1t 2r c9 5z 14d 27t 4jf dh g43 107 94t
3wlb 1 3 3 5 9 11 2f 5v 6v ev wb 1dl 397 9ov dfv 116x grh
3wlp 1 1 1 b t b 9 5z af gp hf 21d 5dd 4rj 8hf 121f 27e3
3wlv 1 3 1 3 7 7 n 3v 2h rx 1ef qb 15v 7zh z xmz 28s9
3wm7 1 1 5 d t 1b 25 73 9h 99 xn 2oh 107 8o5 lw3 xeb 1nw1
3wmh 1 3 3 d r h 21 2n 6b 6p 121 n5 55n 1ox 8l 1dkp 56z
3wnb 1 3 3 3 f t 19 5t b5 k5 v7 1a3 4pf cat 4h1 nkz 2k49
3wnp 1 1 1 1 7 1j 2n 47 9r ad vf 1th 5tb 30b ep3 dsn qpr
3wnz 1 3 1 5 v 5 x 2p d9 b3 yv tt 161 8zn 29z o6v 276z
3woh 1 1 3 d h 1r 1f 5t 1l 2f r5 2tr 56l bwx 89h gv 119l
3wp5 1 1 5 1 9 t 1 2x 9j j r5 2mh 2zl 3ab hsh a33 29m3
3wpb 1 1 1 5 1 x 1n h 37 69 np 2jj qt 9oj kt7 12nl 16fr
3wpj 1 3 3 d 1 1f t j 6t lp dp v5 29l 381 2ir 10mf 262z
3wpn 1 3 7 5 3 1f p 3n cj rp 1e9 17z 9v bvb lq7 u79 2ceb
3wpt 1 1 5 7 3 j 23 2v b5 37 197 br 1x1 5m9 4rl 166t oaz
3wr3 1 1 1 b n 7 1l 3d 5 pl x3 1df 1iz 2n7 jrl ezj 1kyz
3wrh 1 3 3 b h 1f f 4j 7d ih 12v 1ix 2e1 5hh bdh iqr 1p53
3ws3 1 1 7 3 p 1p 1x 25 9h n jt 27z 68b bgn 7h7 18xt 2fel
3wt5 1 3 7 9 r 17 2n b 6n cd qf 2zh t5 50d 7dt 75x min
3wtl 1 1 3 1 1 n r 2t 9d 4r 1ix 2gd 22t 6mn oxh j7x 2a7b
3wu3 1 1 1 7 n 1n 27 37 1d 9r o7 xl t1 4m9 lxn hs7 2fmr
3wud 1 1 7 d r 3 z 7 8v dz r5 2w3 3qz cl7 nfr k27 is5
3wuv 1 3 3 7 n 17 1v l b3 9p 16t 2b3 4gl b6t 4bt 1e85 9v9
3wvb 1 3 1 b 5 l h 4d 8n if d1 341 179 5u9 o1n av3 2ql7
3wvn 1 1 7 f f v f 53 a5 z 13t 25l 55p 85h ngp 104f axp
3wxp 1 1 7 7 7 19 1p 4j 2r 9t 16n 2gh 33r 667 k71 9s3 23o9
3wy3 1 1 5 d 1 b 2z 15 4r lh 161 oj 1mt b5d oxv 18yn 22z9
3wyh 1 1 3 d r f 3f 6v 7t nn 6h wl 5an bf9 9kh npl 28cf
3wyr 1 1 7 b p 9 2p 5z 61 1f 1ft 309 k5 3or gpp 959 1jq9
3wz5 1 1 5 3 5 v 3h 29 a7 jl 91 ef 2zr 4br 2i7 5il pll
3wzn 1 3 3 7 h h j 35 97 7p 8t 1gl zr 6x1 l8j 1bcb yz7
3wzz 1 3 7 9 r f 2f l 9j db b 29t yb 187 lr7 van x05
3x0r 1 3 3 d 1 19 37 15 7b ft 1z 34j kj sn etp ihl 2dgv
3x0t 1 3 7 1 9 15 l 3n 3 h5 5b 34j 1vx adn 969 jcj 1rrb
3x1z 1 3 3 f 7 1j 1t 1v cb sf 145 14r 30j 8u1 1qf 1e7x 26tt
3x25 1 3 5 f j r 2p 51 1f gf 2r 143 3sv 7kh mwt y6d mnt
3x3n 1 1 7 7 h 1n 1x 4j 11 4r 2z 1zp 2r3 7an f7f 4vt lez
3x49 1 1 1 b f h 2b 67 53 nx t3 2vv 2ph 4ar lsz x0d 2std
3x5v 1 3 3 7 f b x 37 89 nd 199 17b 1qt 92r h67 1d8r 172v
3x61 1 3 3 5 j 1d h 6z e3 6z md sx 31n 1pn fex 1ei1 jbb
3x69 1 1 1 b 3 7 29 h 63 k9 qd 2ih 50f 3ml 1ol 5ep 2a5d
3x6j 1 3 7 5 r z f 2b 17 s5 13n 1hz 5tv 53p kqn wxp h13
3x6t 1 1 3 d n 1j f 2f f g3 jx ll 45 8tj k7p dnz 5nt
3x75 1 1 5 1 v 19 35 71 5v pf 1fj 34b 1nz 1e3 3wl v89 2tl
3x7b 1 1 3 7 p f 11 21 cz qx v7 34l 3qd 7sb jn9 vhf 1yc5
3x7h 1 1 5 1 7 v 25 5r l hb g1 x7 4i7 a1h 8mt 1bln ppr
3x85 1 3 7 7 d 3 9 1j 1b ln gn 2w3 16l bch hw1 33f rs3
3x95 1 1 5 5 v h 2r 71 2v ql 6p 1gl 5qj bi3 70h hwl 1ii7
3x9r 1 3 7 f 7 1j 1h 2t 6b f1 1k1 7n g1 c1x 1dz 12v9 xbx
3x9z 1 3 1 f t n 1x 5d bx 9z t1 35n 51z 1ah mgp xdb 1qht
3xav 1 3 7 b 5 11 d r 7p 1t fp 213 5c7 4bd 6jl bcf 7hz
3xb5 1 3 1 f 5 7 2b 1f 25 8j 103 125 42p bun c0h 12nh 1a19
3xbh 1 3 5 b d v 2r 3f 7b 8v 1kh 34n 1vf 2v 1jt l8d 2es3
3xc3 1 1 7 3 d 1 1f 3n h nx cr 311 493 41z m15 s45 164f
3xc9 1 3 7 5 9 1l 1d 3b 83 k7 18r 343 3hh 8gz ly5 krd 18dp
3xcf 1 1 5 9 9 1j 17 5t bf 3t 18z 325 41x 6c9 5u9 wfv 28df
3xe3 1 3 3 7 l 3 2z 73 9t kf 1z 1dp 2l3 kz hlh 15b5 2pvv
3xeb 1 1 7 5 f 1j d 4n 4l 81 y7 1yr 69z 483 1tl 11tn 2dbn
3xed 1 3 1 b h l 1n 11 4x ed dv 343 kt b15 han 16f3 myx
3xet 1 3 7 3 3 1n 1j h df hd ob 14p 5un 2ah 245 sit 1q0f
3xf5 1 1 3 d v 5 b 45 7 89 159 kf 35r 7s9 4fx 1e5h 17p1
3xfh 1 3 1 d j 17 25 5t 8l kj 1d1 2jl 6av 517 llf jgz 1q5n
3xfn 1 1 3 9 v 1l 3h 23 3 hl 2d 2kr 1az 7i1 dh5 se9 29wj
3xgd 1 3 5 f r 7 33 7 d7 ej 1ep 11z 171 bzh ao3 b5z 25db
3xgr 1 1 5 3 5 1p 1 65 4j 53 1b9 2ql 9p 7rd k6x fzp 16o9
3xh1 1 1 3 1 f 15 d 1z 7h p9 yt 1yx 2b 7rb td uqp frp
3xh5 1 3 3 5 t 13 35 n 3t gp a1 1df 7r c6z 6xt 215 2gm7
3xi1 1 1 3 7 t 19 z r 1z 71 6f 2nt 1ib 711 6z7 131d blb
3xi7 1 3 1 b h 19 2d 73 9h ql ld 2bl 331 4yr w9 qej 22wl
3xj5 1 1 5 1 1 j 9 1f d9 3l 137 2hj 3wt 2hx caz kzz 1ibl
3xjp 1 1 3 1 1 1 21 v 8d 6b 3b gv 2lv 30j z3 21n xrt
3xkn 1 1 1 f l 1n 31 4b d5 a1 1fz 2dp e9 9q7 9u3 vor ypd
3xl1 1 1 7 3 r l 2h 1z c5 in 14t 1ov 39d 4w7 vf mhh jgl
3xlp 1 1 7 9 7 19 2n 5h av b 1h5 2eb 41r qn ngb pbd g4d
3xlt 1 3 7 f d 1d 25 6t cv ld 1e7 10f 23f bfn laj 18dt 296t
3xm3 1 1 1 5 n 19 3b 25 91 b9 19b ct 4wl 5fh ogj zpz 2jht
3xmb 1 3 5 1 l 3 v d 7 fv hl bt 51v 2n3 exn 126h 1mv5
3xmh 1 1 3 9 7 1f 35 4t 4p 2p 1el r7 1yx 8vl fgv ub1 2mu1
3xmn 1 1 5 d h 9 33 5p 79 in i9 e3 30f 8b3 3dv 2cl 276h
3xo7 1 1 3 3 5 b j 1p b5 gt cn 1w9 3g7 5lj e83 12bt 232h
3xpj 1 3 1 1 v p 25 z 1t 3j pt 1sl 1sb anv 491 9nn sjj
3xpn 1 1 7 5 l 1d x 3b 51 hx 13l 1uz 6t am3 ehj 12ml 10cv
3xpx 1 3 7 5 r 17 29 5b 6h c3 n1 2zt jt 8lt 3kt t3t 2h67
3xq7 1 3 7 1 r 1n 1f 4l 1n pv 1hd 2cz 5a3 ml h0v mpx 2gjx
3xqh 1 1 5 b v 1h 2h 1x t ot yh 7 1bf ch3 6gj ath 27ox
3xqp 1 3 1 1 n l 3 z 21 ld 13d 34j 2hj ml vp eiv onj
3xqv 1 3 7 b 9 h 2h 2d bb 3t 1ft 281 15j 2wd 2v3 sa3 1dx
3xsd 1 3 5 1 p t t 61 f 4t db 1tn 1t1 4s1 cnn 1dgh wl
3xt1 1 3 3 3 b t 35 4n 99 fx 14r 1pr 4e5 tj fnv vmp 1ha7
3xtj 1 1 3 7 3 1f 19 3v 27 ax yr u7 13j 1er i39 w4j 1okv
3xtn 1 3 3 d t 19 2d 6d x ad 35 xh rp 935 5wv ea9 4h1
3xun 1 1 5 5 f 5 3j 2d 1d 9l p1 2hb 1t7 1sp f4d uir jbb
3xv3 1 1 7 b 9 p 1z 53 9h s3 c7 2td 27f 7uv 5w3 yy9 trp
3xvh 1 1 1 b n d 1 1x ct 25 19l 277 1gh 1v1 vf u3l q25
3xwh 1 3 7 7 p j 1v 6h 3x 5r 15p cl 3ol 5pv hmf jkl 151h
3xwr 1 1 7 3 3 h d 4n 21 rx on 203 3cv 2i9 4d1 rsp q11
3xwz 1 1 7 f b 1 2x 5z 95 gp 151 k3 3jp 2px k8r 1dcl kl1
3xxh 1 1 1 b r f 33 3p 93 fr nh 1nb 63l 5mp mkn bj7 28xh
3xxr 1 1 7 9 l b 1v 4z cr br 87 2np 1ap 9yj mld 5qt rf7
3xyj 1 1 3 b n 1p 33 3f 29 c7 8b 2qt 26d jl bvl son 8wd
3xyl 1 1 3 1 d f 35 6b 7x 8p j3 1lx 4wr 66b p79 s4t 1h1z
3xzh 1 3 3 1 r 7 2t 4x a3 ct 167 1sz d5 5rh 3cf nvr 2t2j
3y0n 1 1 1 3 v 13 1n 4f 5r 2l g5 1it q9 8r3 c9p gz5 2pn
3y0r 1 3 7 5 b 1h 3h 1l at rd tb 2xn 2zr 49t lrx sed cd5
3y15 1 1 1 9 1 1r 29 1l 1n ml o1 2oz 2wr 4q1 5a7 be5 1gwn
3y1n 1 1 7 7 d h n 5v c3 4n px 9x 2r3 2bv lxz dnp 2kjl
3y25 1 1 1 9 7 1h 2v 4b 5v jz bh 2u1 25n c3r 1c9 138n 2rn1
3y2v 1 1 3 d b n 1h 3d dt an 19z q1 4aj 1yt hvz zlx 1ouz
3y2z 1 3 5 b p 1 19 3v c5 k9 1jt 2i5 35n fb k21 ofb pyh
3y3d 1 3 1 d 7 n 2f 33 d3 dx 1d3 t7 5fh 2gv f4p xcr 15er
3y41 1 3 7 1 p 1 1d 59 1j af gp 1ld 2b3 5xt juz bjb xq1
3y4t 1 1 7 5 t l 1f 33 29 mh 1ij 1nj 49l c45 3n3 95d 1w27
3y4z 1 1 5 b r r 7 41 7t q3 ex yv 14z 8s7 bmx 70x 27av
3y5r 1 1 5 7 9 19 1v n 1t 3v 1fz 32f 4wl 50z jm7 igb 1mv5
3y65 1 1 5 b v v 2h 1t cj 9h mr 1vr 57l bnt 70d p7z 3wf
3y6h 1 1 5 1 f t 3f 2b dr 55 8f 8r 4n3 421 1wj 3s7 1oe5
3y81 1 1 3 5 v 1f 1d 5j dx bb kd wt 66v 5nd be5 dj3 fcl
3y8p 1 1 5 5 j f 2v 53 d qx 16p 2ct 2g5 a0n gsh q11 1gbb
3yaf 1 3 1 1 r 1j 11 45 aj b 19z 1sd 2f3 4zf k0l 9s7 1ahh
3yaj 1 1 3 9 9 d x 6r 9d kl 1at vv 47t 3r5 fj iih 10h5
3yap 1 3 5 d l b 13 4p 3r 5t 1h1 2tj 2el tv 6at 165l lr1
3yav 1 3 1 f 9 n b 3f 1r 3p qb p7 2z1 7xv ho9 3ip 1zdd
3ybj 1 1 3 d h 9 5 5t bx 3 1kj 15l 57x 4mf ja7 6aj 27sp
3ybn 1 1 5 d r 1b 27 b 15 lz 1hv 2e3 351 3ll g1t eeb 1joj
3yc1 1 3 1 d p 11 27 3n 6h hz 83 13f 3z9 3ad ldv gz 1s5x
3ycd 1 1 5 1 h 1p 19 4j 3t q1 2j 1b3 175 f3 m2v 5af 1m0x
3yd1 1 1 3 d 7 1r 31 d 9r 4f uv 25j 3ml 4h9 7hn e61 23or
3yd5 1 1 3 b b l 1j 6v 33 m9 2l 2dv sz 7j5 i9r 4ab 5f
3ydv 1 1 1 1 d 17 3f 35 7d fl ib 2wb 53h 8g5 njj mrb 703
3ye1 1 3 1 7 n 1r j 21 6h s9 nn 1ir 333 5pr jj1 1ddj 1znn
3yeb 1 3 3 3 j 1r 3j 2z cx cv 15v 10r 3nd bct 71l j6j 2ipp
3yev 1 1 7 1 j b d 2d 9f q3 ov on l9 byl 6rz 1e7z 1o3v
3ygb 1 3 7 3 7 f 17 49 a5 67 1i3 1rr lv 4a5 fi1 mj7 3pj
3ygp 1 3 7 3 v r 1f 61 df hb hl 1mz xn 72t dul 15uz 1wsp
3yhv 1 3 3 b 3 b 33 21 7v n 1hh 71 3yt 9oh j81 czz a2z
3yif 1 3 5 5 v 13 z 6j 3r 2d 5b rr 549 9nz gih 1bbv 1qon
3yij 1 1 3 f 9 d 13 3h 3t hr ff ml 26d xb oqz bmv 28pt
3yjj 1 3 7 7 f 17 2r 1f 6t p 43 2h 5a1 49f lzh arz 2f9x
3yjt 1 1 3 d 7 5 r 3d 7h 6f s3 11x 3wf 8yr l4x 1129 1epp
3yjz 1 1 7 5 9 n 15 1z 93 9f 1ap 2jr 373 bp bql 11cl 23o3
3ykj 1 3 7 f f x 21 x 9r 3n t7 30l 5tb 5wr 7ab r0n 95
3yl9 1 1 3 9 j 1j 2p 67 7d od 6j o3 3tt 2f5 fcd 8gb 5wn
3yln 1 3 5 d 1 b 23 5z 7j m1 1az 13x 10l 8gx 10f 1e1t 1z9l
3ylv 1 1 1 5 n n z 1h 57 9l 37 pt 30v 3hn ogt cxv prr
3ylx 1 3 5 b h 7 23 1l 9r 9z 1c9 221 3ab aq9 5ef yzz 2iyr
3ymp 1 1 5 3 n t 1d 5t bl nf er 19t 61h 4u7 2wf unj 10l3
3ymv 1 1 7 1 l 19 2t 2x ap m5 rd 147 2wd 2jb g7 mlf 22ph
3yn5 1 1 7 9 1 t f 5r 81 cx mn 1rl ch 797 et9 an9 277f
3ynb 1 3 7 f 5 19 29 57 l c1 iv 24n 2lr 5cn hfn 12p1 agl
3yo1 1 3 3 5 b 1j 1x 63 2n l hx 1ib 5t3 4np mpf s09 1bul
3yoj 1 1 7 f d z p 1v an d ez 1un 3k3 681 2xz lff 12wb
3ypb 1 3 1 3 r 1b 1t x ax ov 1a7 zt td 967 yz 15d7 sej
3ypn 1 3 5 3 5 1 r 1t aj f 19n 14l 2bl 6b5 c11 4jl un
3yq3 1 1 5 f r 1h 17 4t ah ih g5 th 11v bl3 klx mrn lnv
3yqd 1 1 7 3 9 b 19 1z n rn zh nr rt 9z3 f8p zzj d2t
3yr3 1 1 7 5 f x r r c5 bj 1dl 1m3 7r 67d 1pd c7h 2mez
3yrn 1 1 7 1 l 1 1b 5z cv qn nl 1bb 3zr 7qz d3z 8i7 14a1
3ytj 1 1 1 b l 7 3d v 2n hj 1bp 2bt 1lv 1kv 9ar 1cp9 k0t
3ytx 1 1 5 5 9 5 2x 3d 5p hv 1bt 209 2b3 1u5 3rd 9ap fgr
3yud 1 3 5 b 7 b 2p 57 71 fv 2t 2dh 153 7c9 bx7 smp qkt
3yuh 1 1 7 b j j 13 37 65 d 61 a9 5af b7l 3z adx 1cjz
3yup 1 3 3 7 t r 9 4r bn fv n9 2yd 1fz 9sj nol 38j u0p
3yvd 1 1 1 b 5 1j h 15 6p bn 9d ox 3lj b5x efh dw9 yf1
3yvv 1 1 7 7 1 x 1r 5h 75 i7 zr 1zf 1l a8r mw5 6k5 1bd9
3ywd 1 3 5 3 t 13 2t 5z 2t 7j 125 1ob nd 7m1 mc7 fpt wq5
3ywj 1 3 5 1 v n 3b 3t 7b hl yf 7t 3tx bi9 nbp awz sov
3ywp 1 3 1 3 b 1j x 19 1x pd 7h sd 339 bpz 8mr zfh 1nc9
3yxd 1 1 1 d r b 23 3v 6r 65 zt 1oz 5fl 7r9 4f7 r71 vvp
3yxj 1 1 7 9 p b 29 6r 6h 3t n3 26h 4mv 5mx ohh 1dnb 5fr
3yy3 1 3 5 9 h 1p p 6t 7x qx 12t 10z 45t 2th bzh 71d 2dqj
3yyd 1 1 5 9 1 9 1p 5p 7x nl tr s5 21r 7t5 bp9 jfp 17db
3yyv 1 3 5 7 j 19 3d j 6l jr 16b 2ib j9 agv oop 8o7 1dhb
3yz1 1 1 1 b n p x 5v 8x sd 1fj 83 28v 94x gx5 1dhv 1crl
3yz9 1 1 7 3 r l 3b 63 bz mr 2b 1x3 5t9 895 2ex 154l 290n
3yzn 1 3 5 f 9 p 2h 1t 85 bf rh 2e7 4aj c47 6r9 p5f xht
3yzz 1 3 3 1 v v 19 4t 6f 4r wx 15n 1bl 7o9 8xj smx 288l
3z0j 1 1 5 d r 3 2l 71 n 1z 1ij 1zf 4tv c5p 7hp x1v wfz
3z0x 1 1 7 b 5 b 3f 39 13 fj 33 en 4tp lp 72x 10et 20jz
3z1j 1 1 5 f 5 1d 2l 55 4n lv 175 2jf 2vf 19v hx5 4cr x5j
3z2f 1 3 1 d f z j 5d e1 3j id 1hz yp 3xr 6cp 1dmn 1ndn
3z2t 1 3 7 7 h d 2p 55 bj 97 7v 2kt 28n 29b 5yp 35r 27jf
3z2x 1 1 3 f f p 1t 19 bh eh kr 20d 4id 9yl 5wj zg1 24f7
3z37 1 1 5 9 9 l 3 23 9b kp 15h 1bt 1ix 8kh hgd 120x 2and
3z3j 1 3 1 b p b 2r 1h 6n n3 i7 h3 5u5 atz mgr k6t 2q47
3z3l 1 1 7 5 v z 23 4d c9 mn 3b fp 233 auj 62j ws7 209b
3z3r 1 3 7 3 3 1n 2t 67 75 rh a3 tf 3z9 8l5 155 evr 2irb
3z4p 1 1 1 1 t r 1 3l 71 ip 2v 1g9 5fx z1 ooz i0h 273b
3z4v 1 3 1 9 b 11 3 2r 8f ef wn 2bx 1r7 7nj jar ze1 1j1z
3z51 1 1 7 f r 9 2z 1p ap l nx 1mv 3kz 6gr jn3 hax 2fhn
3z5p 1 1 1 7 r f 21 5v dt en o9 95 1ph bj asj 17np lh1
3z5x 1 3 5 1 v 17 2z 45 5t 5v 1kd 25l 1ph 9k5 kyx 13n3 143z
3z6j 1 3 3 7 p 1l 1v 2t 3j 17 1db m9 2kv 9ez 6or 191v 8a7
3z6p 1 1 7 5 d 1b 2t 3f 3p gh 135 2px 1yp a1d 95t tof tv
3z7j 1 3 3 1 3 j 23 65 4d 1v b1 vp 3wx 8bv 7lt rcz 1cdp
3z8f 1 1 7 7 n h 15 4z 2b f3 1f3 2v1 3n c3l 723 ef1 1xqt
3z8x 1 1 5 7 h f v 61 27 j3 1hj 289 4q7 bnb lxx cnn 2n4b
3z99 1 3 7 f d h 3f 23 19 hn el 309 581 aov cvr dx3 sx3
3z9r 1 1 5 1 n f 1x 4h dz 9f th nb 9 7q5 iwd p8n 12oz
3z9t 1 3 3 b 5 19 9 6h 3n hh uv 2jz 1pf 707 f8z icx 1tvx
3za9 1 1 7 7 7 r f 2d 83 pp 16x 2d1 3r7 18t ae3 15gj 1zm3
3zb9 1 3 5 1 l l 1z x 3x ir 167 2iz 15f 89p lrb bk7 emp
3zbv 1 3 5 5 v d 31 6n a9 ad 75 2wl 1yb a8x 95x mpr 2aij
3zbx 1 3 7 f d 13 33 5n 31 4z lx 2yx c1 4fl 1t3 c6r 1zgb
3zc1 1 3 5 5 b 1l 3 6t 81 6x jt 8r 1qt yp 5df ycb 25st
3zcj 1 3 5 b 5 1d 2p 6t a3 8r e5 h 3gl bvl lzf duh 1enz
3zcp 1 3 5 1 5 d f h 3x 3b 12p g5 1vr 1jz 8w7 6l5 27h9
3zd9 1 3 5 1 p 9 39 p 2r ll rd w7 2r 2bp gj9 eoj 1bpl
3zdf 1 1 1 5 1 1b 11 2b 4f t 7t 2x9 1y5 ccf 6x1 8ll b5h
3zdv 1 1 3 1 b 1r 25 5r 7f d5 6p hh 5dl 70l nb 2zn ek9
3zef 1 3 5 7 v 1l 2v 1t 9p 8x jx 1ur 2x hv llr 1xp 2myd
3zfn 1 1 5 7 3 v 7 35 h rn xn 1cl 57p 2m7 66j 10tf ir1
3zh7 1 3 7 b 7 1j t 4b ad 29 yv 1p9 2ht 7cx h2p iwp 1oz1
3zhj 1 1 7 5 3 1d 5 1f 2h 2z g9 319 kp 90l fxz 9nt isl
3zhp 1 1 7 1 h h 2b 5z 9x g5 1k9 2mr 5mf 979 1ql xkp 244f
3zhx 1 3 5 3 r r 1f 43 d3 e5 br 2xr it 6i5 g5 111b rpl
3zi1 1 3 3 9 f v 1 2l 5r l3 1jb d5 1r5 17 9oj 18th g61
3zib 1 1 3 3 1 r 13 63 al 57 4f 1st 4ql 2wv 4e5 bgl twt
3zj5 1 3 1 5 j 1 j 6l 6f r3 18p k3 6p 7sp eip 191h 2jqh
3zjb 1 1 5 7 7 17 2r 51 31 ep bp 15h tv 9ff iqn ptz n4z
3zjz 1 1 7 1 h b 27 2d 4d nn 13p 2l7 3v b1z n61 1aj3 2c47
3zk1 1 3 5 9 b f 11 27 5 4p rr mn 4tr 92r ckr 12hv 26n1
3zkb 1 3 5 9 t 19 1f 5v 4f lf 19b 27r 3rh 3t9 dzj c39 18dn
3zl1 1 1 3 3 j t 9 5p 71 b3 8f 1vt 2gj ht i0d 14uv 18ev
3zl5 1 3 3 f b t 3d 6b 1x pz a5 61 3k9 a6h lcf 106v 2b7n
3zlv 1 1 5 b d v d 6r 7n j1 18t 1h7 253 8nt 3nd z59 285f
3zlx 1 1 5 1 9 1p z 3z 4l c9 ed 1c7 42p 7tn gab 91d 2soj
3zm7 1 3 5 5 d l 7 63 2p on 1f9 d1 1y3 17l 7on 3e5 c7j
3zmp 1 3 7 b f r 21 67 a5 q3 97 41 iz 4yx i2l 19nt oib
3zmv 1 3 1 5 9 1n 2d 35 9j n3 3d 2fp 4ob bij l55 f8v az3
3zmz 1 3 1 7 h p 3 13 d3 l3 1kp gx 3b9 5s3 67d 138p jr5
3zn9 1 1 5 f j 19 l 5 7h 5h en 1f3 1br bnl een wjb 7f5
3znv 1 3 1 3 5 z 3 2x az 35 1i1 31l 31r 9f3 osn qbt 7wd
3zo9 1 1 5 d l 17 1f 73 1l b3 1ht 17p a3 8xx ktp 15xl 20sl
3zop 1 3 3 3 5 19 2b 3h 4z pn 13 2sh 5xf 6bj oa5 i8h 1p3f
3zox 1 3 7 9 9 11 2z 1t br 25 1df 127 1lx 937 51j 2al mpd
3zpd 1 1 7 3 b 13 2t 3t bb nr 1d3 1bp 26d 827 o2b 4vt 2nrj
3zqp 1 1 5 b r r 19 2v 69 ix k5 1dr 281 297 b61 9gt 19br
3zqv 1 1 3 b f 13 35 4n 3z it x1 17n 44b 4oh naj f5j wkz
3zr9 1 1 1 3 d 7 35 23 3l h7 1cd 15j 3nz 8jx h9z 5j 29dj
3zrd 1 1 3 3 j 1b 25 5f 5t cl dr 18l 41z btr 6wd e2n 1627
3zrr 1 1 7 7 l t 2n 4v 3 j5 gz 1wj 5c7 9kf ek5 ch7 27a9
3zrx 1 1 5 1 r 17 1p 3p 11 gr 8r 1h7 ml c61 l6f mtx 2mcp
3zsb 1 1 7 3 b 1 3b 6j 2l dd 1eb 19n 3qt 8q9 6xr 4qx 1h89
3zsd 1 1 1 7 1 d 2r 2b 65 lj 11d 63 3fh 94t 811 xm3 2m7z
3zsj 1 1 5 d l x 2x j 9j fv jj bx 1x1 bzf 7k9 ilh 1w43
3zsv 1 3 5 1 r 1j 21 1d x lh 137 y3 59n zb map iq1 ozj
3zt1 1 3 7 3 9 19 1n 5 4d il 79 1lp 13l 6cd 4ih vix 2ldx
3zuh 1 3 7 b n 5 2f 35 7r gz x7 1db 4hh 575 dxf vwd 200j
3zuv 1 1 7 7 9 1j 35 3 4n 87 17v 26p 337 5un hm9 ya3 qu5
3zv9 1 1 5 d l x 3j 4v 49 qp mr 3z 329 4r3 mpp awb 1eed
3zvj 1 1 1 f v r 1 h 95 qr 1gz bp ev 1sj hjx y8n 2h57
3zvt 1 1 5 f f n 1l 4r 71 b5 17t 2z3 5h 65n dk9 ji3 1wjj
3zw1 1 1 7 9 r 9 7 d al nj et 9x 51z add 4et fld 1dnf
3zwb 1 1 7 9 1 1 v 6t 8r p1 1fl dt 3b1 a7f 31d yqp 1a0b
3zwn 1 1 7 3 5 n 3b 43 db 1z 35 2lv nz 6e5 o4b c8n 10gz
3zxb 1 3 5 1 5 7 25 4j bp 9t 1ct 113 3u7 2bn 913 179n 9al
3zyb 1 1 5 3 v p 29 1n 5v cv 1b1 gx 2jv 2t5 f5n mnl 6hb
3zzb 1 1 7 d j 1b 17 17 7n kf ev 2uh 32r 893 daz 1aqd 1jsb
3zzn 1 3 3 5 p z 23 1r 8h 3j 59 1dl kb 9bt lgj xdn lr3
3zzp 1 3 7 b h h 1n 2z 3v 9v tb 2gd 3nr bep kb7 c9 rh9
4015 1 3 1 1 h h 13 5n ad gp ch 1f1 n7 5g5 bb3 1bnp 1qan
401x 1 3 5 7 r h p 15 3h ov 1f7 2fz 16f 3mr 4zx pwn 231b
4021 1 3 3 3 d 13 p f 7r 9n v5 2s3 2bv 7e1 d0f 1bfv ccb
4039 1 3 5 b f x f 29 55 81 p9 yd 2sn 32n ioj 1ce7 1phh
403z 1 1 1 7 t 1 1h h 3t 7h xl 31d 37r auh 67x tzj 26at
4041 1 1 1 9 5 19 2n 3j e3 4f 1cz 16f 4e1 8hr f9 hmd 24jr
404t 1 3 3 1 f 1l 3j 13 21 b1 1v 2fr 3b 6w1 mpd 18if 1gin
4055 1 3 1 3 r 7 33 5t 83 h 12d 18d 45p 3j5 fsf lut ibj
405v 1 3 3 7 n 15 2b 29 5x ex st 1tv 159 6h3 9mf 1965 l9j
4061 1 3 1 f l 17 2f 23 cj nn 1h9 243 1o7 9o3 n3f 66p bp7
406d 1 1 3 9 r j 15 41 b5 l3 en 2dp 57 86v 3ur hat 1hwr
406n 1 3 3 d t 1f 1t 1b 4d gx th 1h5 4s3 9nb 807 172j 2m7f
4075 1 1 3 7 1 j 3 45 cl 7r ft 2n9 97 jr knp gbv 2rsr
407p 1 1 5 3 7 1b 13 51 37 lf 1kl bf 22x 5sd 4xl f0l 1luf
407z 1 3 3 5 5 h 2h 4h bd 1d 147 32h 3op c01 2pt p49 2pip
4083 1 3 1 3 p 1n 21 2x e1 s1 vv 8t 2o1 alr 6fl tdp 5y5
408n 1 3 3 f n 11 p 3f bh pb hp 1t5 j7 bq7 hov 14hf 2prv
408r 1 1 5 1 9 1f 2l 3f 7h 19 1i3 4z 3xf 2vz oar uor 2jyf
4091 1 3 1 5 t n 2z 53 p 37 57 nt 5nt d1 6r7 dc1 zg5
409b 1 3 1 d p 1p 2d 37 51 qj 11x n9 4l1 a6x ku9 19f5 2gul
409n 1 1 1 b v 1r 2t t 11 55 cx 21n 4tl 5bb jb1 1apn 12lx
40cr 1 3 1 7 7 1p 1l 6r 3z 67 1cv 35h 57x a99 omx mtn r1p
40d5 1 3 1 3 t 9 3d 3 7x 5j 13z 2fj 3wj 6l3 d5l u11 zrf
40df 1 3 1 3 h 17 1r 2f bv 9h yr 2wv 5yp 2gf 85v ph 11u3
40dt 1 1 7 3 5 1n 3b 6b dr 9l nd 1k5 1wz cc3 j13 7kr pgx
40e5 1 1 5 b j 1l n 51 1r rj 1 29b 3ox 7fx dgb 16x7 tp
40ed 1 1 7 1 v b 1l 3f 7r mn 133 2ph 323 6k7 fp5 601 280l
40ez 1 1 5 5 j 1f 11 f a3 q3 1fr 2ot 5gh 2cb o4v 5mh upv
40f5 1 1 3 3 3 15 t 11 8n ev 1jd 31d 8l a2n hfn 1a0p 21jp
40fh 1 3 7 9 j t n 51 dz 67 19z rp 62d 4iz d3n 3in 5qv
40fz 1 3 5 3 d d 3 3t a1 2t rx 1sz gx 96b brh 7g5 1d23
40gb 1 1 1 f v f 39 47 1f md 12z 2i3 33b 98r 31l 1bsf xcp
40gd 1 1 7 3 1 17 2l 2x 9 ff kb i7 1m9 66n l9h lld 8qj
40gj 1 3 3 9 n z 1n 61 c5 kz j1 13r 2ad 42d jrp grr 12t
40h5 1 1 5 1 9 1p 15 1h 2t 33 er 2m1 3oj 7cv ccb mwn 24ez
40ht 1 1 7 7 1 3 p 6z cv 2r it 1gh 2up 4az 8th tjx 18ot
40it 1 1 5 9 b f 1t v a9 mx y5 18b 303 41f d3h jiz 60t
40jh 1 3 7 f r 11 z 2v ax lp 1bl 1jt 1it bxh 58x djp 294j
40kb 1 3 7 7 h 1f 2b t 35 4t 1c5 1nd 2ch 8rl ccf jw3 2est
40kr 1 3 5 b j 3 2h 2v ch af c5 359 op 9dv mmj 11ot 607
40ln 1 3 7 1 j p 2b z 5n r e3 p 545 ar9 4rv dj1 1sb9
40mb 1 3 5 9 f 1n 3 2f d5 kd z3 1c5 3ar 75v p3r g1z 19wf
40mz 1 3 3 9 j b r 2b 9v qd 117 4r pl axn cjz w0d fqt
40n1 1 1 3 b p 1f 9 6p a7 ef 1gn bx 5xl 7b1 p8l zrv 1mgn
40nr 1 1 7 7 r 1n 2d 2f cz 7l 1cz av cj ch1 5sd yjv 1gop
40nx 1 1 7 5 1 z 5 61 v 41 vz 1qn 2qf b5 d85 4m5 jfj
40o1 1 1 1 d b b j 2l 2n kv v ub 23x 845 1yx 41r wwr
40op 1 3 7 5 f 1 1v l 8f 3t 9v 1j9 40r 3uh hx 5ar 2pxv
40p1 1 1 3 f l n 1n 5t 3d hb fz 1vz 4qt 835 3tr hoh 1e4j
40pb 1 3 1 1 p 1j 1b 2n 5z gx hr sf 17v 4ld 2d3 al5 dl3
40qb 1 1 1 b 7 1p 3j 4t 8j hb cl 2yb 3qn cet 3ef 34b bhd
40qp 1 1 7 b 5 f 1f 3h c7 m3 5n 2j 2qf 5cd oqf 14c5 kpl
40qv 1 1 1 d f 9 2z 53 av kv 6r up 673 5qr 3t z9b 1pur
40r7 1 3 5 9 5 1p 39 35 3d 83 69 1bd 33l a49 8ij m2t k07
40r9 1 1 3 b r 9 19 2d 8l rj 19j wv 66l b97 5u3 gaf 11f5
40rj 1 3 1 9 l 1p 3f 59 7d gh 4j 2u9 1r3 25n kx 111v 2rxf
40rp 1 1 1 5 v 1f 3j 27 99 4x 1bv 11x 1l3 2d3 891 1b8n 1asz
40s1 1 3 7 f 9 b b 67 v b1 8v 2j7 2wl 3nd 3mv 1903 2g0f
40sx 1 1 7 b 7 1r 2z 5z j dn 3n 1x7 4x1 8jt 1nz 10f 2ciz
40u1 1 3 5 5 l d 2x l 5d cf 10z 1vr 37p c3t gex 33b 16k9
40u7 1 3 5 b j 1b p 5v 9b c5 sx 1m5 5l3 27p e3l v95 ak1
40vj 1 3 3 f 7 d 3j 1n c7 4j 1f5 1i1 3sj cjx e4r bm9 xbx
40vl 1 1 3 3 f x 2t 6p 3n 9t 1cl 325 y7 6av 76l v4h 3er
40wb 1 3 1 1 1 17 x 3l 3t op m7 29l 2sx 3oh 1uz 1797 g9
40wd 1 1 3 9 p v 19 5j 6d 4v uj vr 1bt 943 hk5 1a6b 2iwl
40wp 1 1 7 7 j 19 17 2t 63 5t wh gn 49f 1wf bp5 cv7 1to7
40x1 1 1 3 f n r 2j 1f b1 jl i3 1t5 2zn 7px ms3 x11 1nbv
40x5 1 3 3 5 t 1d h 6h 45 mt 1i9 1hn 5hz ql 4zx gej 2pq9
40xj 1 3 3 3 r 1d 1l 41 3z 1 g7 32r i3 9h9 fjf 13ef gjt
40y1 1 1 3 5 t 1p 15 2l 7p 33 az 29d 43x bpr 32l id3 1k5p
40y9 1 1 7 5 p 17 2d 3t b5 79 wv 31z 1j3 ci9 njv bx 2c8t
40yf 1 1 1 5 7 j 27 6l ad pt p7 1d7 5e7 5v 42d 1nb oqb
40z1 1 1 7 5 h f 15 1d a3 f 157 s9 1vr 91d ff3 k9v 97t
40zp 1 1 7 7 j 5 1j f f fx tv 2hl 59b 96d e7l 1381 1jhb
40zz 1 1 7 9 n 11 23 3 d9 83 11 1fp 22x abd iyl l1x 22np
410n 1 1 1 d 5 t 1t 5f a5 cx o1 235 41t 5fv 2xf 17oj 1jst
4115 1 1 3 9 j 9 2d 6n e5 8p vl 1pp 483 1z 96l 1g5 1h0d
411p 1 3 3 7 3 1h 1j 67 c9 4f px 1zh 2nl 2jj jal me5 22yh
412h 1 3 5 5 3 b 2t 51 85 8v 1b 2aj ar 3mh kj9 6kz fsd
412z 1 3 3 d h b 15 6h cn 9t 1eh 2d5 3ld 1bp 2cf 8ft 2aml
4131 1 1 7 1 h n 2d 5 83 k5 1dr 2px 5y1 529 jj3 yh3 giz
4135 1 1 7 1 n 15 2p 39 c3 79 1jr qt 5c1 9g5 juj 6il ntj
413h 1 1 1 f t 13 2t x 1j sb 13r 209 2yl bh5 93d 9lt nrz
413n 1 1 5 3 f z 2t 7 db ev 1g3 1vn 14l arz 24j zef 206x
4149 1 3 1 5 t 1l 2h 5t d5 81 1f7 1kz 331 1cp e0z vwr 1wwl
414n 1 3 1 b h 19 1b 1l 31 8l s1 i5 3zr c1b goh ra1 16mt
415b 1 3 5 3 1 b 1l 2b ap l9 1gf lt 1mr 6pd ben bg9 2mb1
415j 1 3 5 b b 5 25 37 59 ab on 2th 6an c55 57v 14qv 2rex
4165 1 1 1 b b x 9 41 c7 fp 4r 2zf 5il 3dd bmp 2j1 jyp
416v 1 1 3 1 b 9 h 73 3l n7 1bd 173 od 3q7 9t9 1yt 1ceb
416z 1 1 7 b h x l 5f 3z 49 1fj 10r y1 cmf cpr 6ur 1mzl
417p 1 1 1 5 v n 1p 1h 25 cx 1j3 33n 3r5 bcx ecp 116b 25id
4187 1 3 1 d j 1h 2b 1r 4l ax d1 14p 225 7u3 5f9 k7d 2ljb
418v 1 1 1 3 3 3 3f n 19 9z tj nj 31j 4pt ibp neb 85z
418x 1 3 5 f 1 1j 1t 45 3v 61 3x 1vd 5ez awf 91p 137p 14mb
419j 1 3 5 f d d f 2l cp o5 39 g9 5iv 4lh bmp gv9 2j53
419n 1 3 1 f 3 v t 6t 1b ov 5h wh q9 8vj kjb av3 kyv
41a1 1 3 5 5 v 1 2z 31 71 rr 14b 1qb 55f 8bf k79 1dud cor
41a7 1 3 7 f 9 1h p 15 47 5h 1ib 1tp 43d 28l j5l 7ej 189t
41ab 1 3 1 3 p 11 11 5d bl ad vb 2hz 3jb 27h b6t 1dib n6v
41ah 1 3 7 9 7 l 1d 6f 6p 2n 1ct 1rd 22f 18r 8kr ohr kpv
41bh 1 3 5 5 1 1 n 4t 5f gh 19j 149 3nh 1w3 9s5 onr 2qxl
41c1 1 1 1 7 h 1d 39 71 4n k1 op 2c3 605 afl bxx dvh 21of
41dn 1 1 1 f d 1b 3h 9 x fr 1c5 z3 8j 7xp 4vp 172r uq7
41e3 1 1 1 f n 3 b 4p a9 ij 8p 1rj 54v ceb 4kb 6n1 1z4h
41ed 1 3 3 f d l 3h 33 4r lt 27 1rd yn 8qh ngd m17 1thb
41et 1 1 5 d 1 v 3f 2p 3j 6t xp 1u5 2qh ag9 m41 15qf 1ozj
41f3 1 1 7 9 9 l 2f 33 r x nf 5j 14p 523 66r uht 24ar
41f5 1 3 3 5 5 1j 1p 63 7r 5r 1eb ij 2b1 2f1 jgd 143v 1vnz
41gb 1 1 7 3 h b v 2p 7p ap 6d 2cl fh afl p99 sf3 x6j
41h1 1 3 5 d r 1l v 5r 43 b9 15j 1wn 3rt bgt 3r1 lqx 1c4b
41hf 1 1 5 d n j 5 l e5 8b tx 1cj 4t1 1tz dtb 1949 1k1p
41i9 1 3 7 b f 1p 1r 4l r ct 11r 2lr 2c5 7n7 df5 8k9 xmx
41ir 1 3 5 1 h t f 5 bn j 1j1 2g1 1ud 72p ogh k7t 5ed
41jh 1 3 3 1 t v 2h 27 9n jn e1 1lz 1o3 47t 6p1 8t9 1zxd
41jz 1 3 7 9 3 n 23 5z 7 qz pp 2hj 61d 9iz f8z 8fj vtp
41kf 1 3 5 5 3 17 3b 27 ad l5 jp 1gp 31t apz act d2j 2erl
41kz 1 1 3 f b p 1t 2t 8r rx 10n wb 4h btv 3ql v5j 2ln5
41l1 1 1 3 7 1 1l 1r 3n 41 rz f9 1sn 161 2rr 8d3 17ft 1q79
41lp 1 1 3 5 1 j 27 29 e1 q9 1t 8v 4pl 48j a89 3l7 1187
41mz 1 3 1 9 r 15 1p 15 bp jn zj 2ur 1ur 357 d2r 158b 291
41n1 1 1 5 d b t z 3x 8p ld kt 33t 205 9et ow9 otb sjv
41n9 1 3 7 b p 1r 3d f 7l od hp bd 3ux 3n7 lld 16tp xk7
41nd 1 3 1 d r t 3j 1t 7n qv 1bv 33b 4qr a8t 6g9 9ht 21mx
41nn 1 3 3 d b 19 7 2t 4p a1 ed 28h 3az 5ur 5s7 ocd mgp
41oh 1 3 3 1 9 r 1t f 7r 3j sv n1 4ff 1i5 j4l nhd 161z
41on 1 3 7 5 d j 2n 3p p 7j 16f 2r7 2t cc3 8h5 170x uqh
41pf 1 3 5 9 r 5 11 63 6x qb tj 35d 1cz bkr ibt 32f 2cq3
41ph 1 3 3 5 l 11 z 41 8z fx 1hv ol 3l1 3hf cz3 m7j 1mnl
41q3 1 3 7 d r 15 13 3f br qd 15b 1pb 685 bu1 fy7 fk3 1iiz
41qn 1 1 3 3 f t 1x f 47 k9 z 1lf 56j 9uf laz 15rp cs1
41qv 1 3 7 d l d 7 4h 93 9f ev 1l7 bh 8m1 e7j 9kv 1d5t
41qz 1 3 5 5 n 1d 9 51 bl 9f s5 1bf 3xl a9z emf 17j3 b3x
41rn 1 1 5 7 t n 39 4f 7z jb 1z 1uh 21r 4y9 isd frt 1o6b
41rz 1 1 5 7 v n 29 3h 41 3x 14j 35r jt 1eh 75b g81 1yz3
41s3 1 1 1 9 h n 2j 13 cr 8b 1i7 2hp 4t1 2ir c97 oh3 22il
41sf 1 1 1 f 3 1f 9 7 cn i5 147 49 69h k3 1oh 70z 5zh
41sr 1 3 1 f r 1b 1d 6t dv mf 4v 19x 1b1 317 l7b n7z 1c41
41st 1 1 5 5 n 7 f 5d dv 5d 5l 24z 37d 8wd jyz i09 2pr1
41th 1 1 1 7 9 17 3h 51 bt fh 12x 201 1hp 58z fg5 p7z 2pkx
41tr 1 3 3 d r j 2r t az l9 vl 2ab 5ph 7hb euz lkt 1s5x
41tt 1 3 7 7 h t 7 6p 5 7t 15d 18f 4an 3j7 5yz vyd 2dbf
41vh 1 3 3 9 7 5 2b 1 6f rv hj 1z1 n3 50f ngp 15an 1p7n
41vl 1 1 5 1 7 1d 19 6p 5l fb 19p 1jn 14f 2k5 i8n 61t 25r1
41w9 1 3 5 d p 1b 2v 11 29 7b vr m9 4iv 5av 6nb 189f 1xkh
41wl 1 3 7 b r n 3b 5v d5 5r gt hp 2ll 5mf lgz jaj 1ev9
41wp 1 3 1 f r v 2p 6v 23 ot uj 2s9 593 3e1 7wt 1cfb 1xf7
41x7 1 1 7 f r j 17 1n bn 7b ar 2gp 4b9 38l err 1dyl 27jp
41xz 1 1 7 b l 1f 2p 6b 6z o5 1hj 1sr 5z1 6bz 9xx a8j duh
41y9 1 1 7 7 5 1h 15 43 23 jp gv tt 279 68h 9vh 42n 1uf7
41zb 1 1 5 5 f l 25 59 7h gj 5h 2el 3wx b0l kqb 1275 1mgb
41zt 1 3 5 f d 1j 1 67 3r a7 kf 2f7 3qr 7jh 90z eq1 k2j
420h 1 3 5 7 9 3 2h 2v 8x k7 1e9 2pz 5b5 1un ahl li3 cij
420t 1 3 3 1 n 5 1h 1f b7 kx 1kl z1 5uf 23p 8r1 eat 247j
420z 1 1 1 b 1 d 11 3x d9 j5 1dp 1h5 4ft 4ol 5dh 16ll 1no1
4211 1 3 7 3 h 1n 27 6x al 4j 1d9 19p 5mn 1tj gw1 lxp 2ic1
421b 1 3 5 f 7 19 1n 3 2l 77 yx 2af wn 7uj o9 13of 1g19
422b 1 1 7 d h x 1h 61 4f iz wh 2lf 3jj 31z 7s9 rcj 24wt
4233 1 3 7 9 3 1 5 4r h hn a9 16h 3r1 3u9 mlz wol 1hh9
423b 1 3 7 9 l h 25 3j 2x bv el v7 1tp 5rz 4vf 1dz9 2mpn
4249 1 1 1 f j 1r 1t 2b 63 rf 4p 1zx 2xt 6sn hc9 4zz yfd
424z 1 3 1 7 b 1f 2z j aj 5b s5 2fd 15p 95r avz e3h 23t3
425l 1 1 7 5 h 1r n 6f br nr 1ib p7 3ih ch9 5xx v49 wfz
425z 1 3 7 1 7 19 2v 3j 55 k1 sr nb j7 59j idn 136l 1zkv
426h 1 1 1 3 9 l 1l 71 7x 2d y3 a5 1t7 5s3 bpr 6nf 2byr
426p 1 1 3 f r d 5 2d 19 s1 10j 1cl 25p 31h exz 138n 1atx
426v 1 3 5 f t 1r 37 5h 8t gp jr ah 5s1 39z 3qj 17mt 2bof
427h 1 3 7 f b p 7 41 ab az 1cf 7f 20h c4b aqd 16gn 1ivf
427p 1 3 1 1 1 1h 33 6t c1 8l 6t f 1m3 6zf 8k7 ojx 28nr
427z 1 3 1 f p v 2r 2h 77 gj uf 2u9 3xt 6ov i9b mxh 2pjx
428b 1 3 7 7 5 v f 1n 31 en 75 1dl 58v zn 925 qot 270d
428d 1 3 3 f 9 r 1j z 83 gb zl ln 3k7 ad ijp 1dwf 2noz
4295 1 1 5 5 d 1f 1d j 11 nt ez zv 4n9 6o5 nf3 q3z 2e1n
429p 1 1 5 d 3 1b 9 5h j 9d 1k9 2bf 5jf 4fv o2b 19rp 1htl
429t 1 1 7 3 3 17 b 3 3f t nt 2l1 lz 8lx ihr q0x ly5
42a3 1 1 5 1 1 b 21 6f 4t pp 97 4h 2jr 8hz dib gev 17vl
42b5 1 1 3 9 l l 37 41 bp r9 1dp 2kv 5uv 9aj 4gz dop 2a6d
42c1 1 1 7 d 7 f 1f 23 dt hp tt 15t 4bx 13b nt9 k6n 1ped
42cb 1 1 3 f h z h 3l 4p 7v 12f 45 5v 12d h4t lvz n3
42cd 1 3 5 5 h b 3j 53 dz dv 1jv 23l 23h 2e9 3nf 1ajj 781
42d5 1 1 1 7 r 1j 25 5n 73 l5 w7 28z 3gf ajr f8t 1ejd 3fx
42dp 1 3 1 9 9 1f 1v 5p cd z ab 1f1 2sn 7zx f0n 19j1 2gh
42dv 1 3 7 3 n 5 1f 3x 85 dl 7b 1or yz 23t 1df 1b37 15m3
42dx 1 1 1 f r 7 f 31 d7 nb 4v qh 3hv c5 hcb inb ep7
42ev 1 1 7 9 p n 15 2z 8b 37 1bl 17b 4ed 46r m8d usp cat
42gb 1 3 5 7 5 p 2r 9 8j gf 107 2p9 185 9bz kjp 147z 1asb
42gj 1 3 7 3 9 n 3 t 35 1d 18h f1 13b 8y9 esd zyb 2e4n
42gp 1 1 3 b 5 1h 11 49 1f 15 z7 f5 1l3 a4x 5z9 npd 2k9z
42gz 1 3 5 b 1 f 1t h 4b 1t kp 1yr 4wf 1t7 agh 4gp 2s75
42ht 1 3 7 d 5 1h b 1n cl cz zf 2tx 3gh 419 2a1 i15 25a9
42ib 1 3 1 1 d 15 2j 4z 97 f7 17n 1dn 4zn 9jr 3j7 yqn 2jxp
42id 1 3 3 5 h 1j 2x 1l 6b 8z 165 xr 2fh aqn ecj 49h 1rm5
42j9 1 3 1 d j n h 6n 29 dd 195 1jn 5mn 1op 5f1 exp t7v
42kb 1 3 5 9 b f 1p 67 49 3v 1k7 1zn dr b1r 26r kh9 2fa3
42kr 1 1 3 d t 9 d 45 91 2f jd 1t5 1p9 3wt 7o3 1bc7 2q8h
42kt 1 1 7 b d 1h 19 5h 4n fb c7 2v7 3jf 6lh lr5 rn7 22mp
42ll 1 3 1 1 h 7 v 5p 63 kj wd 6r 2zp cav bqf xu9 2l11
42lz 1 3 7 9 7 17 29 5n 87 fd 7r 23h 9 kv j2j gnr 8v1
42mb 1 1 1 b f h 15 3d 9v 4d qj 2zn 5uz 6j 3t5 fwf 8sp
42mh 1 1 7 7 d 1d x 4h 1t 6z 1gn 221 2bt 7i5 8bx zqh xhr
42n5 1 1 3 9 n h 3j 1x ap ob ct 2jt 2bd 4j7 agb 1b93 2fmr
42of 1 3 7 5 f 1b 35 3n cx 2h kd c1 m7 4e1 k3 1czb 2aip
42oh 1 3 3 f t 1 1f 37 8t sd xv 1dx 339 81v mbr 1263 1fkh
42or 1 1 3 b f 9 1f 5t d9 db uj 259 49h 9t7 6zv e4t 2lvr
42p3 1 3 1 7 j z 1p r db mn 19j 26h 5qx akh 2dj 12g9 r3j
42p9 1 3 7 3 h 1h 2n 4b e1 55 jx 2mz 2z5 1tt b7h hl9 tqx
42pr 1 3 1 d r 5 b l e3 1t 13 26x 633 25b ehb qd7 v9r
42pz 1 3 1 7 9 1b 1x 61 6z lj hj 1in 49x 88n con pvh 18m1
42qb 1 1 5 b r 1l 2v 73 9z kp 1r 2vh 369 8fz 61l 105l 24kn
42r3 1 3 1 5 v 15 1x 6t b5 cj qn 9r 5ef 4rv gjh 16hn 15bf
42r5 1 1 1 d p 1d 2d 51 cp kb kn 1gt 5et 9a3 bd5 io1 1x79
42sr 1 3 3 1 v t 2t 3t 39 3r 9l 13f 5i5 22v 2sv 14xl zeb
42sz 1 1 1 d b 1f 2n 65 9f i7 5l 2bj 6b7 68t ha7 19mb 2q8n
42tb 1 3 7 3 v 11 n 5j 5b i1 mp 1if ot 1st gkl mfz 2h8z
42tj 1 3 3 5 9 1j 3f 1v 13 et m5 1zj 31v b95 m23 a3b 1ac5
42tx 1 3 1 1 h j f 63 55 l qv ij 2ld 2zv 67v k7r 1qfl
42uz 1 3 3 b n 5 2r 1l aj 47 7j 2vr 5gv 9tn 29x 16b3 t6z
42vt 1 3 1 7 l p 9 5f dt g9 p1 j 5x7 ai3 o1f b8n fup
42wh 1 1 3 3 r 19 1f 4p b1 er ip 29j 2wz 5j5 i47 cgt 25cd
42wt 1 1 1 1 j 1d 3 23 cn md gf 1hl 283 25p o7n 9a1 2lb5
42xj 1 3 5 3 h 13 37 2l 9h 95 1fl 24h 3sr 9ob jqt ezx meb
42yh 1 3 5 9 r 11 l 6j dv a9 119 2vb 59f 2fl nmj 139x 14w7
42z5 1 3 1 b 3 1j 17 63 2b lf lr 2r5 62v 1tn nm5 4lp 2pvr
42zb 1 3 7 d 7 p 33 1r 9v 8t 17v 16b 23x 98b jg5 fup 1fzx
42zr 1 3 5 7 3 h 1j 2r 8x hl 1jx 1jb sb 747 gal i09 1xwd
42zv 1 3 1 1 h p 27 4r 8f b7 1kl 203 31r 66t 6ot 783 fp5
4305 1 1 1 7 d 7 b 7 9n 1h 1cz 2e1 2l5 2wp hpf g53 1z6f
430n 1 3 5 b j t 2j 5b e7 jl 10l 2lj 7 3uv ncb e4b 1fon
4315 1 1 3 7 j h 1z 25 7x 59 np 1s1 38t c1f byl 113d 8sz
431b 1 3 7 5 l f 1b d 7p qx 1fp 2p1 56r 8w1 h35 xs3 yi1
431t 1 1 3 5 j 1b 1f 5r 6d ql jp 7f 68h gz kdf bh3 2eap
4329 1 3 7 1 j 17 1z 21 b9 9r vf 2pz 4l9 b2z fgp 114r 1gkb
432l 1 3 3 7 n 1f 29 d 4h cl a5 u9 2pd 9jb b0l 17ap f7p
432t 1 1 1 7 t z 2v 3t 8t bl 14p 25f 5cn 7ml 9zj xwh lvl
4345 1 1 3 d j 11 2p 5 37 2h rx 2c9 1jv 215 86v 54h 1kmh
4349 1 3 7 7 v 13 2z 4l 1p s1 w7 o1 2od 8k5 81l xx3 sur
4359 1 3 5 9 7 1f 2r 2j 11 cp 13 1w7 5rt 3sx myj 131n 11rj
435f 1 1 5 d 5 13 1b 45 9h 8f nf 2sj 5t3 6qr 4jp wvz 252z
4363 1 1 1 1 1 15 21 1z bd 9r 3n eb 54x 9d ig9 g7 gpt
436r 1 1 3 3 b 19 13 35 8r qt 18l 257 dx 5qd 1zb 5er 1j4l
437b 1 3 7 d l d 19 2x ap 7t 1ar 331 4xj 8fz h8t sr1 18er
437t 1 1 3 5 h 1j 31 1z ax fl c1 ub 1hf ap1 a0l 49f bxn
4381 1 3 7 5 h b 35 3b 11 rh 18p 1ov 15z 94r jm7 m1 bqz
438b 1 3 1 5 5 1j 2x 69 9p 9r yz 10d mt 23x 11p 2tt tzj
438d 1 3 5 1 n 1p 1d 35 4p 8v 2d 17x 2p 42f nmp t31 5mp
439f 1 3 5 1 1 p v 3h 8j kb 1ef t3 5lf 9mp g19 1ctn 1441
439t 1 3 5 9 b 9 3d 33 19 kv m1 201 4y1 3cz naf sin 2955
43a3 1 1 3 9 p 11 2n 71 b5 dd 169 2qr 6f bxf 17x sad 2lxb
43ar 1 3 5 3 r b 2z 37 5x ml r 1dp gr an vd 1cw5 13gr
43b3 1 1 3 d p 7 x 1 2p p7 z 351 3ux e3 pb 1bv9 gzn
43b5 1 1 3 5 7 1j z 2n 79 61 17h 2oh 2oj 9ed ft l4t 1r3f
43cn 1 1 3 5 b x 2n 3d cl jr a1 313 41b c3p o13 17wz iaj
43d9 1 1 3 b p f 1h 4b d1 hz 16z 9b 2w9 9xl aiv je1 1p6f
43e7 1 3 3 3 1 l l 3d 2x p3 2b 1rj 3bb b35 min kpl ter
43ej 1 1 7 b 5 t 1t 5b at bn 10j kj 2ot 863 1un s2h m7p
43er 1 3 3 b 3 t 1z 4p 7d kr az xn 2ov c49 jrf e13 1u6j
43fh 1 1 7 3 n 5 19 1b 9d fv x xx 4dj y9 lvt si9 pb
43g5 1 1 5 b h f 1l 2p 55 rr zh 2ln 25d 2kt ac3 979 1uyh
43g9 1 1 3 1 v 11 n 2x dz o5 10d 2vp 3kl 6dj 92r nnx k77
43i1 1 1 3 f p 1p 11 r 91 bh mh 2a7 6a1 2md gch lln 1t1l
43i9 1 3 5 5 1 1j 2n 15 dp d1 97 1dp 5fh 64r azj cfh 13yr
43if 1 1 1 1 j x 33 6l 79 97 o7 2qb 1c3 5d5 8r5 t8t 4c7
43j3 1 1 5 7 l 15 1d 4z 1d m5 6f 103 41 5z3 k5 1ar7 f3x
43j7 1 3 7 f 7 17 1v 63 3p ht 1a1 1rx 187 9hx 4xn 333 1zq9
43jl 1 1 1 5 1 1d 11 29 63 8z ct 12b 1dx bft gtv 5o3 ri3
43jv 1 1 1 b 1 3 2b v 8j 2b wh 2j1 1g3 ac5 fmx 101f bqd
43kf 1 3 7 b t 15 1x x b9 rj 1ht xt 1nd 6oh 3bz vq7 xgr
43kh 1 3 3 3 p 1d 2z 5h 9n pn 181 2bz 35j apf gzj rkl q1n
43l7 1 3 3 5 f 1p 2h 6x 3x np 14t rr 5q9 7q7 9it 13rj 1bjn
43lt 1 1 7 d v 1p 2h 35 39 bx s3 185 13f 3x7 3qj knb 10kp
43mb 1 1 7 9 h 11 3b 13 dv 2l w3 2d9 1kh 9mr n15 ux9 8kf
43md 1 3 1 f b 5 n 3d 7v jx 17p 30n 1kf 20p fqb pl1 8d
43mt 1 3 5 7 h 1p 31 3 5p h5 wj 67 53l blf 211 c6x 1kwl
43n3 1 1 3 7 5 1d 9 21 99 b5 ir 24t rl 25 eud 1b0h 1wfz
43nb 1 1 1 9 l p 1h 6x 6p 17 1if f5 2vl 8sj 2c3 9rp 1vox
43nh 1 3 3 f f 1p x 1n 4b lh sz 2ef 51x 45x mgb 18mz 2b2v
43op 1 3 7 1 t t 1 4h 7l oj 1h5 1ud b5 79t dl9 12x7 1ta1
43ov 1 3 7 b f 1r 15 1h ab 49 15f 2bp 54b 3tn n9d fkf crh
43pl 1 3 3 b v r 3j 5r b 8p tn 2np 2df 353 lu9 19gf 1tsp
43qt 1 1 7 b h 1b 25 3b 5t i9 wt cr 4hp 3aj 4fx 15fr rhh
43rb 1 3 1 f r 15 3 61 cp er 1cl 273 3mz 8u3 jcf 15nz 205b
43rh 1 3 5 3 j t 9 4x 9v 7d oj ux 1ul 1ej g0l 12vp 21q7
43rn 1 1 3 f 3 19 2d 5v ah 85 1dr x5 v1 78n lmv kyb 2rxl
43rz 1 1 7 5 1 h 1n 5z 4h px 19x 1uv 22t 2tj 5sr 1q7 1wnt
43s9 1 1 3 b v 3 1 25 cr mp i3 gr 1bj 78v fwf 116r 2q41
43sn 1 1 5 d b 1d p d 1f cb 1g5 yx 4j 3lt ne1 ejd ixv
43tt 1 1 7 7 f x 17 27 3j hd 1jb 10f 1m7 bb7 2ol 1787 18pv
43ub 1 3 7 f t 7 3b 53 3f 8z 1bv qn 23x 1m9 29b 18fv 1uer
43vh 1 3 5 5 t 1l 2l 3v dr kj 1bn jt 6r 1kb 8nr y27 2jxv
43vv 1 3 1 9 3 1r 35 t j c7 o5 ul 3tf 1ov bdd 180p 205d
43w5 1 1 7 1 b 13 r t 7t n1 1iz 1op 1pb bjt 5qv 16ut 19zd
43wt 1 1 7 d b f f 3z an d1 13z 26f 5s1 5x7 bwp k7v 1q29
43x1 1 1 1 7 f 19 n 2l d9 1 13r 2g5 62v 9f7 a2j 17yj 2g6p
43xr 1 3 1 1 r 1j 1p 55 8z ft tj 11p 5ot bj7 cbj 1ds5 28q9
43y3 1 1 5 b p 1 3j 4j bn i9 pb a1 2u3 8b1 iyd 21x 1btn
43y5 1 3 7 f t 1h t 45 cx ev 1ft 1qb 3ov 773 j63 14d5 c3n
43yb 1 1 7 7 h 7 2d 57 2j s5 1h9 2a7 2r7 9an jhv qb3 7md
43yd 1 1 1 7 5 r 33 2z 8p fv u1 2gp sh 1zx 16b v7p 1ngp
43yp 1 3 7 1 j r 1 2v db b9 g7 1c9 2p3 70l fql cod z6x
43yz 1 1 3 b h 1 3h 2p 79 i3 p1 yl wt b5x cit on3 25c3
43z5 1 1 7 b f 1 j 47 cl n5 123 ut 459 p 4c3 190v kbx
43zp 1 1 7 f h 1j 1f 1v 3f d 1g1 sr 4j3 97r 8wn xdp 1caj
440d 1 3 1 d l f 2b 5p 99 aj 1k5 12l nx 80r fvv thb 11w5
440p 1 1 5 3 d 1d 2h 2d cv rx 11z 2ov g5 9dd hbh r9r 1eq9
4415 1 3 3 3 t r 2r 5f 2h m1 1al 32t 3pn 6en 72l 12ul 22sz
441b 1 1 3 5 t b 2j 2z d ib 5x 18t 1qd 8xb lq5 29l 153v
441j 1 3 7 5 3 15 1t r 2l kr vr e1 2zt 1mz 28n 15rt 227t
441z 1 1 3 f 9 1d 3 p 25 ix 1bh pf 1qb 1n3 e2r aqj 1g07
442b 1 3 5 7 d 1d 2h 1v 1r 7j 19v ox 343 tn alr 17tj y8j
4435 1 1 7 9 p j 3h f 3h jl 11r mp yh 9lr eqh pmh 1wqr
443b 1 3 7 3 j 17 3j 5h 13 jp 75 2qj 2d9 wz gef 4z9 vgb
443h 1 3 3 5 3 1h 11 1t bj 53 rj et 60t 7n5 elp 14mx 25x7
444n 1 3 3 b h 15 h 3t 3z 7p q9 16j 5qb 5mf nth lc3 2hwb
4455 1 1 1 3 d 3 9 4j 35 ad 1h1 t7 2p 8a1 m2v uxd 2rrl
445z 1 3 3 9 b 1b 35 r 8j 9f 10n 2dn 5p3 173 klf m75 2g7d
4469 1 3 7 7 p 1d v 6f dh hh 1n 7v 5rb 53f hsf 1d3v 7t5
446j 1 3 7 9 5 1j 1h 3j 43 2v 1b5 dh 5fv ax5 gov rft 80p
446l 1 3 3 7 n 7 2b h 3r dj 8r jz 5ej 30v a87 ijj 2d99
446r 1 3 1 f r 1j 3d 4x 5p kd px 16n 299 3ab h4r 19kj 1wu1
446x 1 1 1 b 9 b 3j 1b dp 9p 13b 2dt 3nn b2j od7 g03 1kbp
447b 1 3 1 7 9 v 3d 33 4j kd 1b7 15v 47v aez jhx 4v3 1i61
447z 1 3 1 5 7 n 3f 5n 95 ar g1 1sr 1rf atp ez5 2v 1wt
4497 1 1 7 f b t t 49 81 99 1ad 1ld 47t 6tf m6p gd5 qgb
4499 1 3 5 b f x 19 29 6p ct wf tt 493 m3 nvv 11wh x11
449l 1 1 1 d 7 x b 5l 4h d7 11r 1sp 4x 7mj 6x3 gif 1kd1
449v 1 3 3 1 p 1n 2d 1f dd kv xp 2bv bp 7n3 n7b 1339 212z
44a9 1 3 3 1 5 1p 3 4z 3n 6h 197 2rd 4vn axd gnv yoz flj
44aj 1 1 1 5 9 1h 19 2x 7n ld 2x 24l 581 bkb feb e43 1r1n
44al 1 1 7 1 1 1n x j ap lj br 1dz 10t ag9 cd7 190r 270d
44b3 1 1 3 b f 1p 1r 1n 9v ib 157 2x1 5p3 4aj p3t qdb v3j
44b5 1 3 5 7 5 11 j 67 8z 3l 7z 21r 2wn ci1 377 8r 16cl
44bv 1 1 7 d d n 17 3l b9 5p 1az 1ot 2k1 93h 7x3 cmn 1ekr
44cr 1 3 5 1 f l 2d 6h bv 1z d7 2vn 2kn 8uz m2t 3cf rit
44db 1 1 3 3 v 1b r 31 ad cj 14j 2e7 1hx 811 fm1 njp 2mqr
44e3 1 3 1 7 3 b 35 1d 9v cx 1if 11n 515 8dr 8ux abt oiz
44ep 1 3 1 1 9 19 3h 1x 7f bh jx 24v n5 8t hrf t4p 2dl
44fp 1 1 7 7 d 1j 23 2x 1z e1 6n 2vv 3rd 3a9 ejd w6n ijx
44fz 1 1 5 d l 1n 2z 6d bp c9 tz 2vj 64l 6ij nhd 17j7 29lj
44g3 1 1 1 9 f 1n t 1d 39 s1 1ir 37 28j tp mhl 95b r7x
44g9 1 3 7 f j 1j 33 25 4p ex 1b3 22n 2zj atd bnz l2p 2f1j
44gr 1 1 3 7 t 5 15 5l 5v 3j 1g5 hv 1vt 6qv moh 4ot 14l1
44h3 1 3 1 b 7 1 2n f 6d 9f d7 2o7 61f 7o7 nuf 1e5x vt
44h9 1 1 1 5 n j 29 n d7 4p ad vv 1e5 9uz a5x 6wh lqn
44hh 1 3 5 9 3 1h 3j x 6l mb 3d 8j 3ud 6rh 9uh i7l 1zp5
44hr 1 1 3 7 h 1r b 11 5x h7 uf 1b1 57f 5ot de3 4mb 23k3
44ht 1 1 3 f b 11 31 4v dz 9f gf 249 1ub 5q3 aqj 3oh 117p
44id 1 3 5 7 j h 5 29 d3 rh 6x c5 5n1 4fn ji5 omf 1vtv
44j3 1 3 1 7 f p 1d 6r br pb 1id pb 4vv 7l3 k2t 19fh 24l5
44k1 1 3 5 b 3 1j 13 3l 7j 41 1it 2m7 28p 74d 65x c2h 1gf1
44kb 1 3 5 9 d d 17 3r 53 8v 12n 2a1 1pb ayl o2r 4vt 24bf
44kr 1 3 1 9 r 15 r 4b b 5b 1cj r3 5fn a4z ng3 10cb 2ku9
44l1 1 1 5 9 p r 1h 6j c5 25 ab 1v1 3r7 azp kzj suj 1w2h
44ld 1 1 7 7 b 1n 2v f 31 1t 1j7 2un 5yx 5nx ksz cej 4v1
44m1 1 3 7 5 7 1n 31 4f 3d ah 1ff 32n 46l 5w1 5nd bh1 165l
44mb 1 1 3 f l 1f z 6r b1 bf ur 2uh 63t bcr kbx i0x 1xyh
44n5 1 1 1 3 5 b 25 5p 57 r9 1ip 1cl 4uv 6dn ceh 160j 27xv
44nt 1 3 3 9 b d 35 2b 6r sd 1jn 1r9 4zd 84n adx 14p1 78p
44nz 1 3 3 b j 9 2v d 63 7h 1e5 22p 40z 8vd 3sd 18qp uz1
44o9 1 1 1 1 t p f 61 1x fr nb 163 2sr 7l9 gjd sop 83b
44on 1 1 7 f f n 3b 61 7p cf fb mx 5ub 2dn csd x1 1e4f
44ot 1 1 3 b 9 d 1r 25 8p 5f q5 191 4l 6vd fmx 15hd jcz
44p1 1 3 3 9 h 5 9 53 4v s7 71 6h 283 c0z kyv tpx hir
44pj 1 3 3 b n 1r 2b h 1d in kt 2i9 619 5jp kmn mdf 26i1
44q5 1 1 7 5 p f 2p 6v 4h g9 10b 2xn up 70l i5f 12f 1eo7
44qd 1 1 3 f t 1f 1t 6l 9p jp m7 13l 4u3 4uj 3ol dzf 1lqp
44r1 1 1 5 5 b d 9 6z ad 59 cz q9 5m7 8r9 8f9 52t 1ssf
44rj 1 1 7 f n r 1 5h 15 91 l1 y5 4uv 9l k6b uyv 2myf
44rn 1 1 7 9 n 9 2l 69 5b n9 2v 2lj 46b 6e9 5g1 16qn 88d
44sb 1 1 5 f l h 1d 65 dj n 1hz 17f 4r1 343 lfd bit 17wx
44sj 1 1 5 d d 17 1v 6t cp a5 uz 1p9 4t1 37x jf3 17gt 16wl
44sv 1 1 5 b f 1n 31 2b h pd dt 103 411 8x osr al1 20rr
44u1 1 3 3 3 v b 5 5n 3 nf 1kn p 4sj bin 4n3 zp9 1xq9
44uh 1 1 3 9 l 1f 2j 5n 45 43 5h 1d7 295 53l 1t3 r75 a03
44un 1 3 1 7 h 17 2j 6d 2z eh kh 1tf 4in 56b gdd 10ap 1r55
44uz 1 3 3 7 7 v 2p 3r dz ih 1dz 29l 5ar 36l 5ov qjl dz3
44v5 1 1 7 1 b t 2h 55 dr hl e3 2vj 4mn 4j3 4k7 j71 7wz
44w1 1 1 1 d p 3 p 1t 2j bf 43 2ur 5ej 2bt js3 17or 26b7
44w7 1 3 5 7 v 1 1r 73 37 4z 2f kf 19t 3of nzp 1aet 12g5
44wd 1 1 3 1 l 1r 1v 2d b3 7r 1ij 1cv 3lz bwf 8wd 15yr s7n
44xd 1 3 5 3 v 1h 21 21 dd cb 12p 24r xb 45b 6xd 455 2gff
44xj 1 1 1 3 t 1b 21 5p d1 57 mn 25f 13r 3mp 8u7 15e3 1wvp
44xn 1 3 3 9 r 1l 2l 1j 7z ez yz 2j3 17f 8sn hq7 kw5 vnr
44xt 1 1 3 f 7 r 1v p 4p 7b h9 1hd e5 91f bur l6f 1ma7
44yd 1 1 1 9 t 1r v 2r 8x a1 1b1 l7 4bd 8cf kl o49 1inv
44yr 1 1 1 9 1 h 21 3x b5 f9 bj zt 1b5 1gv 6vr 19yj 1ab5
44yt 1 3 7 3 5 1f 3j 65 9 pt 49 t1 52z aj9 44f au3 2hlp
44zt 1 3 3 d d h t 2l cx 1n xj 2ep 4vv 6o7 3w7 wb1 143l
4501 1 1 1 f n t 1b 45 3b nr a7 13f 5yz vp f9n tgp 1t4j
450r 1 3 1 9 t 1r 5 1r c3 b5 sf 1j1 59f 5tn n75 q3t 5rj
451b 1 3 1 f 1 1b z 4h 6r 69 pz 1oj 5yx 61t m0b 8vl 281p
451f 1 1 7 3 7 1l 21 1j 2t p5 1bd 34p 2x1 6c5 enp d9d po1
451h 1 1 5 1 7 1l v 25 8z az pr 1ip 5dp 6yd nr9 l1 1svf
451l 1 1 3 7 f 1h 1f 5p b5 iv zz 1ib 5yz 8tb hwn 16s9 1amb
4523 1 3 5 b n l 1v 3x 4d lb 63 2s7 1fb 8iz oaz 6j1 2a29
452f 1 1 3 9 h j 3f 4p 1 v sb 1en 4nv 1gn dcd 1bwf d2p
452l 1 3 5 9 3 f 1d r 53 85 rh 1o1 1f9 un fjp 8kx on3
453f 1 3 1 3 h 13 2v 19 dn 2j bh dj 12d 47l hd3 v8d 20rd
454f 1 1 3 7 t b 2f 27 9p c5 q9 2w9 55v 3dh j6z 15z1 q01
454r 1 1 7 1 9 v 2x 3d 2p qb 3l 1h1 1tv 48l ms3 14nh irp
454z 1 1 5 9 j l 1r 37 e7 el 1d 1g7 4or 6b9 7tj 17td 154t
455p 1 1 5 f 3 1j 23 3r cj jd 133 24t 1vv 8xx j6n 10er 23zh
456b 1 1 1 d r 11 25 4d 3d gr dn 1p5 h7 72d p33 fb7 12in
456h 1 1 3 1 n h n 37 3b 9p rf 1zv 1fb 9c3 onn og5 1j9
456z 1 3 7 7 5 1b 1r 5t 1x pl sx 12n 5rx 8kx nwx 4e3 1liv
457z 1 3 1 3 n 1p 1j 71 9v 8b qz 7r 2qf 7rt 40f 12zv 1w4v
459b 1 1 1 b d j 7 73 59 7f 1k5 2l 63 84p m37 18v1 15ez
459f 1 3 3 7 r 1p 2b 2n 4j ll 16l 1x1 5kb 5dv 33h g1p 1yj7
459z 1 1 7 d f 11 5 31 3p 69 1n 2z3 2l3 ib irl 1d0r c0l
45ad 1 1 5 1 7 1j 1n 5x 19 25 1jn 295 up 8k1 d9p z2r 1g81
45az 1 1 1 5 d l 2z 6t e1 bd 14d xd 5cx 1mf 5ox 19ud 6s1
45cd 1 1 1 d 5 11 21 1j 13 63 69 2zp 52v 2e9 jkb bg7 i2z
45cj 1 1 7 1 l z 2f 6b dj lb gx 1at 23v 7tj al ij9 2m8p
45d5 1 1 1 3 t d j 73 9v e1 1ct 2q9 2c5 8sr hi5 1b75 b1
45dp 1 1 7 1 t 17 b 5r 2b 2p c3 14d 3mt 38h ead 10f7 2if
45dv 1 1 1 1 l 1d 13 4j cr nl fl xj 365 13v din bg7 10z
45fj 1 1 3 b r z 1t 63 3r fj uv 2a7 61n 3zh kk1 hkd 2m05
45ft 1 3 5 3 n v 1l 45 bz cj 59 1d7 4j9 2pb 5t7 zv9 2rk7
45fz 1 1 3 b 1 d 1b h 97 rv 5z 25p j5 4up 9tb snn rn7
45gr 1 3 5 9 j d b t 7n 4l lr 8p 1nt 4mx 1qf 4eb 2rch
45gt 1 1 7 d 5 17 1f 23 bf kn 9b 61 fj bvh 52f vs9 2qc3
45h5 1 3 5 f 5 1r 7 41 cd n7 mx z 4lb 3y9 cml sdx 29p
45hx 1 3 5 5 t 1 1p j bv 6t cd 2pd 2tb 6sx 673 1dtt 1avd
45i1 1 1 3 9 t 9 z 69 1j ev 16p n3 503 cfv k4f pbd 1c0j
45ib 1 3 7 7 p x f 1p 9j kt 1ij 24r 2g3 57n 51d 125l 1wlj
45iv 1 1 7 d h z 2j 3b 2f sf ul 1dl 1jp caz gq7 1cqz 2m5
45j9 1 3 1 1 1 1 3f 5f 8r ix 49 191 3xl 2tx ftl ubt 2q1l
45jr 1 1 5 b 1 h 21 6z 55 1n 1bv 1sh 1mf 4vv mtf 1d8j 1fff
45jv 1 1 7 d f j 33 2j 5v 2d jr 1p1 2eb 23h cwl 14w3 1erj
45kb 1 3 3 9 l 15 1h 41 cr 4b 2l 26p 57f kh nmp vb9 1esh
45kv 1 3 3 3 1 19 3b 29 55 bz xx 2cj 5m5 84p 9j7 wlx 2pb9
45lv 1 3 7 7 b 1b 11 15 3f hv jn 2ab 4rr bzb 8g7 ijj tgr
45lx 1 3 1 7 d 1l 1 45 39 hf 1jj 25x 3qx 9vp o9p jtv 2cg7
45m1 1 3 5 3 9 11 2b 65 25 fx id cx zj 5ob ikd rw7 22j7
45n9 1 1 7 f t v 3h 5p ch fn z3 2n7 66l atl br7 94p jr5
45ol 1 3 7 b v z 2r 5d 4j en 14f az 3qt 1z5 96t 187z 25xr
45p3 1 1 5 3 h 13 2r 4t dt 6t 1af 2o1 2b 987 2ab 2mh 26wj
45p9 1 1 1 5 p 15 3b 29 8d m5 id 1yn x7 1mn 1dl w1p 142z
45pj 1 3 3 d 5 1n 1p 49 5x f1 1fd 6x 309 2zp d6v 5ah 1n8t
45pv 1 3 7 1 j d 1l 1b 9z 4l u5 1qv 2il 9w9 dfh jy5 fzv
45px 1 1 1 7 7 17 7 1t 1f dz 4t sf 7v bfd wv puh 2dej
45q1 1 3 5 b j 1f t 4d 4f 5b zx 29z 52h 9ld b97 nmv nit
45qh 1 3 7 5 1 r p 65 73 d3 ln 32v 5e1 1e3 lyb prv 4an
45rb 1 1 5 5 7 t 1j 6p cp nz 1bn 2m9 36n ash 4vd ak3 2glx
45rp 1 3 5 5 b r 1j 31 6v 5j 189 281 8j 2p j3j rpt 2m2z
45t1 1 3 1 d 3 1n h 4h 1b cz sb 2st 2bt c2l 32n ozt 1p4d
45tj 1 1 3 b j 1l 1v 5j 8v 2z 1kr 1kt 33t 4f9 n4r t3t 2iav
45tn 1 3 7 b 9 n v 29 4x m9 wp 2nv 601 buf 5uj u49 ief
45tz 1 1 3 5 h 1p 1r 7 ab p5 vv 12f 357 56p di7 opb 2eub
45u3 1 1 3 d d p 1x 4f 1d 3p 6b 1nv 18j 7rx 2n9 u6z emd
45wb 1 3 5 3 t 5 37 2l 6r lz ux 26x 3nh 2ch ohh m0r 1t93
45wd 1 3 3 7 l 9 5 2n dl ed 14d 22x 64v 9jl f3n n03 13z1
45x1 1 1 5 9 1 t 2p 5b 21 9x kp 25f 613 3it f8x q0x 1v0h
45xv 1 3 5 d 3 5 z 27 ar ml 1ah 2gj 9d 49v 57t 106v 2mvr
45yd 1 1 7 b 1 f 3h 4v 73 z 41 1uf on 83t 8xv 15md 3xd
45yv 1 1 7 d 9 d f 5z a1 6b 1a9 2kx 2sf atr ck9 3ft 145h
45yz 1 3 5 9 v l 3 59 5v nr 1dh 1m9 11d 57v lc3 15rt 14nl
45zr 1 3 1 5 t 9 2r 53 53 5p 45 1h 5jf 2m3 7er 3ax 10dl
460b 1 3 1 b d z 2p l t od 5b 191 1xh 3az 1bf 11rx 2rk5
460d 1 3 1 9 5 j 1l 63 2x cz wr 2fn 5z3 3qb bgd riv 10rr
4611 1 3 1 7 r 15 r 55 7j gz wl 27v ep 8yr flz egl w93
461p 1 3 7 d 9 3 z 1z cz j5 1dx 8v 54x a6h c8l 5u7 9y3
462z 1 1 7 d j 1l p 3x 5f rn nv mj 3m5 56f 6wz 12bd 168v
4631 1 1 1 b r p 9 2j 2p 6z l1 25b 47b 2sh koh p2t 16ml
463n 1 3 7 1 5 1 2v 3l 3j gh nt 31x 2tt 7xj k83 1m7 c8t
4641 1 1 7 1 p 1d 3 3v p f5 h3 11l 35z uj grl z0n 2dcj
464d 1 3 5 3 7 1d 2b 15 5t 9x q3 nl 4ij 31l n3 69v 29pl
464r 1 1 1 3 r j 3f 1z 5f sb sd zr 4dd 42l 6o7 kux 1x37
4663 1 1 1 9 r 1f 1d 4f b5 s5 l7 i5 149 9ll gcn m9z 29xh
466b 1 1 5 7 v 7 2x 3t 97 a7 109 24p nz 30r 9qx ovv 1rxv
466d 1 3 7 b 9 1b z 1l 3t 7h cb 27 b 949 mdf 100p 28g7
466p 1 3 1 5 3 p 2h 4z 53 n7 a7 1pj 87 451 1gr 8bl 1wnn
467n 1 3 7 d 3 5 2l 17 bd a3 7f 1lp 2w1 cd k11 qbb mqr
4689 1 1 1 7 r l 3d t 4r lr fd 7d 59v 315 dzj ptj 1is7
468r 1 3 3 f f 1j d 1 89 pz 10b 1df 1q7 bxr p1h nnd zh1
468t 1 3 7 5 p 15 3 4r 9n gv 1g1 u7 1vl 6gp 653 fdx 2iiv
469l 1 1 1 3 5 1b 2z 1x bz 1r 91 yh 2ov 8oh m1b n5d 20d9
46ad 1 1 1 5 f h 9 41 9b 4p uj 2t1 45x 56f cf3 kvh 2nvb
46an 1 3 3 5 3 9 1t 2p bp qf 1jn 26t 5h3 c3p 3yz 17tt 2453
46at 1 3 7 f 1 x 37 19 5z 71 a1 ff lv by3 jp7 153t 6w5
46ax 1 3 1 9 3 1r 1b 5p cp r5 rj 2gl 121 bhv 8ft 17zb 8w5
46cd 1 1 7 5 b 1p 1h 1j 6f 9x 1b3 1x5 1tf 5un avl 12lz 22j7
46cn 1 3 7 7 3 1l 37 6t 77 fx zf 2aj 1dt ak3 6p7 13zb kon
46dn 1 1 5 3 h 1n 1j 6l dn l1 147 29p 21d axr 3e9 3db sfp
46ep 1 3 1 f 3 1r 1v 1 b7 27 w9 1u3 2kp b5b 4j9 vg7 9p9
46ev 1 1 7 f h 1 2j 5 4t 5z 17j 1ff 2jx 7kl gdb erz 22oh
46f1 1 1 1 9 v 19 3f 65 b1 1f 15d 2i7 pn 81j 82l 13j3 1zot
46ff 1 1 1 d r h 2x 4j b7 5d 15b 1v9 3en b1b 4yb ill n59
46fh 1 1 5 d v 1j h 3h 9h 63 b5 18r or 9yl arh zol knl
46fn 1 3 7 3 v 15 1t 5r 8n hv 18x 7j 2w5 baj kcx 16mr 134v
46fz 1 3 3 d 7 1j 1x 6p bh b3 3t 1qn 45v 9qp kif 1duj hez
46gf 1 3 5 3 v f f 4h 49 cd gj 7l 547 9wt i03 d37 1477
46gn 1 3 3 1 r 13 1z 15 cn nd n3 1br 2q3 3y1 min 1hp wkz
46h1 1 3 7 3 1 f v 53 bx fh 1cj tf 1lr cmh mgf xc7 pl
46ht 1 3 1 1 v 13 2p 21 9f b9 13j 1pj 46z 73p 1gh 18y1 1bgt
46hz 1 3 7 1 n 1n 3j 6t b hf 177 1xd 4yj 5k5 hhv 1chr 1hrv
46i5 1 1 3 5 1 d 2n 9 4n dd qb 2gd 67t 4af 5td q1p 1jvn
46ir 1 1 7 3 f 9 2x 5p 7z af 37 1c3 tj 8wv 9bh vn9 1wk5
46j3 1 3 3 9 5 1r 3j x bd 7r 12b 351 35n bcf l63 f2d 1izh
46j5 1 3 1 d v v 1n 5p 4n 3n or yz 5bx 5v obh 68l 2egx
46k3 1 1 5 b h p 3b 25 ch ft al mx 1wb rb 2a7 13tn 1y01
46kn 1 3 1 7 h 1j 2j 6f 3p f1 dv 2s9 39p 8yz n5j 19gf xir
46kt 1 3 7 7 t 5 1b 57 1z jb 12l 27b 4hj 8yd 2t7 j9d jwh
46lb 1 3 3 5 b v 17 v 55 sd m3 2rl 32l 6nn dz9 wof f21
46lf 1 1 5 d 9 3 37 19 13 g1 1fb i5 20x 787 ljn ril 2fnx
46m5 1 3 7 7 h 9 1x 6h a7 ip b 1pj wp 3h1 7h9 1bul z7z
46mf 1 3 5 7 7 1h b 6b cx nf 1k1 j5 57z 7yp jez 17n5 5ap
46ml 1 3 3 5 d 17 3b 9 55 ot 3p nz 5i9 54t 62r hvj apx
46mr 1 3 5 9 1 1b h 2d 7l p1 dp 1uz rb c4l jen ggb 18pf
46mt 1 1 7 5 j h 1d 11 bt cb lp 201 3sx 9i1 9tj wml 1w8z
46n3 1 3 3 b 9 1h h 1v 6l cv 15x 1nt 2v7 63p gbj 1ds5 1vnz
46n7 1 3 7 1 t 13 p 2b bh rx 1jv 319 28v 5fl 84p hun hhr
46n9 1 1 3 9 n 1p 39 x bz 51 1ej iz 1e9 1bv kv5 mgp 24nn
46on 1 1 5 b b 7 2t 51 1f nt pn 2p3 5hv 5zz n7l 11fl 2hm1
46pr 1 1 3 b f v 2p 3j a5 m7 jv 1md 4ox 8yf tb r0z 1cl3
46qr 1 3 5 7 3 v 31 6v 69 65 ud 215 1fb 5qb 6rj csl osx
46r3 1 3 1 7 f n 17 31 93 bl 1gn 1st 4u1 53b 53z 10jz 1zjv
46r5 1 3 7 1 t t 19 61 4j q5 10v 2ud 489 c6f ka1 1ak3 qg5
46sb 1 1 7 b 1 7 3b 5l t 5d 1e5 12r 7f 1jv hp knh 11pv
46sd 1 1 3 7 b 1r 15 2h a5 k9 p 2gh 1nj 1c9 mwt 5qr 1o8v
46t1 1 3 1 d p r 1r 6h 27 rz 11p iv 5ul 6fh 1wl oiz 2r6b
46th 1 3 1 3 n 13 1h 2r 63 d7 pv e3 2sf 86t bbb vz 2n9f
46tl 1 1 1 1 d f 1v 19 ax lz bj 23v vz 6w7 md3 5l3 29zb
46tt 1 3 7 7 b z 2n 49 bp 5d 1jh 1zv 2gf 74d dmn lrx 57r
46u9 1 3 1 7 5 5 3f 1j e5 r1 79 cv 23n bqx 1hh 1c23 1um1
46ut 1 1 3 d 5 1b 3f 6n 7l bb 1bx jx y5 12j 927 aln 28mv
46vt 1 3 3 d n z 17 35 8b nj 1gv 2np 2mb ht 8p3 1bgt vfv
46x5 1 3 1 f h 1d 2p 9 9b kb 47 4n 69t 951 e3x fip 2mfx
46xb 1 1 5 b b 1r 3 49 9l e7 1hv 1ef 5kv 857 b11 135t bbt
46yp 1 3 7 5 l v 3j 67 6p lr on 2pr 3nr 2qd 373 18c5 lfz
46z9 1 1 5 7 d f 2b 69 5l r7 41 ld 15f 9dn gfv 1e25 2fel
4707 1 1 7 1 r p 2x 1x 6n 8z tf fx 3sh ayv ku7 wof 1f63
4715 1 1 3 b l x 2l n a3 hl pz hp 4rf 9sn av1 di9 1hrl
471l 1 3 1 5 f b 2l 5v 4v ah x 12z 3xl 15r 6jn 281 1u9h
472d 1 1 5 3 5 1f 5 73 bx id hd 2br 3pp 2r9 hol zgv 1ifz
472n 1 1 7 3 b 15 3 5h 51 ox lb 12h 5pf bzr 3lb v3p 1kgh
4731 1 1 5 9 f z 1z 3b e5 mp wh 23 115 2a7 gz tib 1097
4735 1 1 1 9 1 7 17 1t db hd 1at 10d 4c3 axf aip e0p 6ev
473n 1 3 5 9 j 13 2n 2x 7l sf 27 6d 5bj 29f 4et ljb h2z
4741 1 3 5 7 1 1j f f 89 kb 1kd 25h b 111 ki3 1car bob
474v 1 1 5 7 t z 3 3h al jp 1kv 1uj 4vf 1rx 5jb fbl 1lxp
475v 1 1 5 f n 19 2n 39 1d hn 16d up 5nr 3l9 e0f mxt 1cbn
4769 1 3 3 b t j t 4p 3x 6r 1d1 1et 3ij ckr 2ct 19h1 yf1
476f 1 1 3 f 5 19 z 5x ap rl 169 9 2qx 83l 9q1 tg3 1uqt
476j 1 3 3 d 9 n 31 2n dn rv d5 2kd 52p ba1 dph prj 1rzj
4771 1 3 3 b p v 2l 33 6f 1z y9 2rh 58l 3ix cx1 1btb ovt
4779 1 3 3 f f 1r 13 6v 27 pn 93 21b 1jx 9id dzp 1arz 1pj
477j 1 3 5 1 5 1d 3d 1h 7v ep 11 2ht 4ul 9lr 3cz 77j z7j
478r 1 1 7 b b b 33 3v bx 7r sb 1nf 1kh 595 6tr hdz 2akd
479b 1 3 5 1 1 l z 2p 4n 1l dn e7 34x 90z d03 5a7 vkx
479j 1 3 1 f 3 1j 35 x 73 ex n7 1fv 313 nb qj mfr 20bj
47ad 1 1 7 3 5 7 z 33 4l ol 37 2cr 3i5 1b9 hm3 a1 1yv7
47an 1 1 7 b 7 1j 29 17 6l k5 1cx 18f hr ay5 o3t 14rf 2baf
47av 1 3 1 3 t z 1v 3b a9 od 1fp 3f 69l ap1 o1f 1ahh 1pkn
47bn 1 1 3 d 7 1d 1r j 71 k3 hr 1al 83 akh h5j 106l 1xhx
47c9 1 3 5 1 7 1l t 6h z jv eb 2hh 23f aof e4x 3fh 284j
47cn 1 3 1 7 1 1r x 7 dd ct 1hf 22f 1vt 47d a7l 1qd 11jv
47db 1 1 7 b b 9 2n 47 c9 99 1fz wt 2c3 9xz 977 1d9j 5d5
47eh 1 3 5 5 f x 1h 1b 9r ar 1j ax 483 2c3 ebp tbh 2l9p
47er 1 3 5 9 n 17 1v 2p cd lr 15n 1ix 141 7u7 aef 45 3t7
47et 1 3 7 3 f 15 3b 1j 3v p nl nt 1h 81h 22j j5z 2b6d
47fb 1 1 7 d p 1f 1f d 99 2l 2n 1cr 2cv 9pl 2pr ym1 8op
47fl 1 1 5 b t 1j d 6j bn 93 mv 22b 673 76f 6r1 flj 9cf
47g5 1 1 3 5 7 v 2v j cz 73 g7 bn 271 9eb 1r 13vx 7iz
47g9 1 1 1 d f t 31 29 al ib gp 2zf 5wv 5mz cot 17gn 11gv
47gr 1 3 3 f v z t 49 br 6v 1j 2ij 4s7 38n aqz b4x 14md
47hf 1 1 5 b 9 h h 5b 6f r5 k1 269 1x1 3tx oyd 16jf 3ib
47hr 1 1 7 7 7 7 2h 1x 8b dz gl 8n 10p 1sv nap yzn 2ppj
47ib 1 1 7 b d 17 2x 49 2h 6d 17p 171 2ur cbx mb3 yqb 1smn
47id 1 3 7 3 1 3 3d 3t 7b 91 149 2xd 4gz 5yb 5qx ket 1tnd
47ih 1 3 1 7 n f 13 61 2r o9 19l 137 3kj 7v fz7 w8z 1c0v
47j5 1 3 5 9 f f z 73 dx q9 27 m7 1tl 3gv lgx ldf 2rsn
47kd 1 3 1 7 9 j 2h v 1t p5 14z 11l 5lh 9w9 fzn 10ul 99j
47kj 1 1 3 3 f z 2b 6n cv n7 yp 1y1 2n9 aux agx 4r5 1j0t
47ln 1 1 7 b v 17 f 1l ct ph 9f 2x7 299 1g7 5kh d6r 2byr
47mb 1 3 7 3 h 1f t 2x 65 q5 zv n7 17f c1z 2a1 1cll 1cn1
47mr 1 1 7 3 1 13 2b 15 b3 cx gb 1jv 3t 4n5 3wr 14f9 1itp
47n3 1 1 7 b h 1j 2v 6n 4t 51 xv 227 3zz 2xj f45 o3z 1h5l
47nb 1 1 3 3 l 17 3f 71 7t hf 9t 2dh 1at 9db f7v 18kv 1ill
47nh 1 1 7 f v d 2t 4f 8n 8h 1dj 2pv 45 75h 5hb v3v nl5
47nt 1 1 5 3 t 1b b 63 8d 5r 11t fn 61j b5x enb 162v 1dvr
47pn 1 1 3 f b 11 2d 6l 69 s1 tl rd 5a9 45v hmt xx9 13mr
47pp 1 3 3 1 b 1p 19 3n 5l gx l1 1yj 2y1 76l j3r ko5 vz1
47qb 1 1 7 3 l 5 j 3t 23 fx g7 1xf 15 2n9 iq9 sbr 2cvz
47qh 1 3 7 9 1 1f 13 23 37 7h 1j3 239 5e5 515 4a7 xp7 sb
47qp 1 1 3 9 r 1 3h 7 1v mt 7n yt 3kr 2qt 37f ao7 16b
47qz 1 1 5 f n f 27 17 7n lz 1fv 1xb 29h 1o7 hlv 14tt 1wkn
47r7 1 1 1 5 v 1n r 49 4f pj 63 2lp 2hn 4vl l9j q5t 2pc1
47rr 1 3 3 d n l 3b 4v 3b kl 1ch 32p 2yv 3zf akj oz9 1m0x
47sb 1 3 7 f 1 1b 2t 2h bt 7h jt 2rn 2lp a9v cpt uvz 12up
47sp 1 3 7 3 j t 5 1x ap r7 1gl 1fd 66f b4f e5j 1aq3 2c71
47tb 1 1 3 d 5 z 33 6n dl az 17h 18n f3 2h 6x7 h7r oz
47u5 1 1 7 7 b 1f 2x 5v 9h 2d rj zf 32z 9qb 1tn mrh y49
47uv 1 1 5 d 9 h 2l 1x 41 ph d1 ut 5pp 9yf 6fp 12vj fj9
47v1 1 3 1 7 r 19 19 2d 2t 4h v1 24l 61z 9z d8j kw1 2nbj
47v7 1 3 1 3 9 b 1v 5p 31 75 19f 3x 329 8xf 5v 11kb 2bun
47vn 1 1 3 7 d 9 t 6z 35 nn 171 r9 4a9 4pb mad pfd 2eur
47w7 1 1 5 7 b 5 d 2b 9j dv gb 2zz 2z7 8ub 5oh jsx 1uh3
47wp 1 1 5 1 d 17 3 11 7l kt 1bf 1lh 2dn uf 2dl igf gxf
47wv 1 3 5 d d 1d 37 2r 9x 2n jf 20n 1h3 9s3 6n3 9o7 2jjv
47x9 1 1 7 7 t 17 h 3n 7j ov 13n 2tn 1f7 6d3 wn 117z 1603
47xn 1 1 1 9 1 r 2d 4j 9t il kp 8t 1xl 5xh bfz o0r 2abj
47xx 1 1 7 9 1 n 3d 1h 81 i3 8f 2cp 59f 571 dhp fg7 2cvt
47y9 1 3 7 3 5 1b 2l 23 a3 db mx 1e1 593 2kt 4yb 7mp 4ad
47z7 1 1 3 f n 5 7 p 21 mj 18d 1kp 56b 59d frf 135p zov
47z9 1 3 7 9 1 b 1p 1r c3 r5 1ht 2l 22l hv fip jyp 1d91
47zj 1 1 3 f 5 15 v 1h 3z 7j r 30b 3w5 tj dal 14ob 1g89
47zx 1 1 3 b 1 1l 3d d 83 nx 16z 30b 64t bvt mzz 14cz 28iv
480b 1 3 5 f n 3 2n 17 ah c5 1av 2df 3yj 93j 2t1 9ql 29gn
4811 1 3 1 3 r 1 39 b 49 b5 1ir 1m9 2hn b9n 3o5 17fd 2emf
4815 1 3 3 5 d p 1f 5t a7 93 1hx 1hz 11f b3t oot cch 2rkn
481b 1 1 5 b j 1f 31 6d 1z pn 1cd x5 3ld 4nv klr dp9 1lvl
481j 1 1 7 3 n 3 3h 4l 3t rr 17z 2p1 nv c1f 5if m7r lrd
483j 1 1 5 b t 1l 1t 15 87 k9 hn 1fz 4wb 2ph 1n vgd wxd
483z 1 3 3 3 f 1n 1h 2p f 3n or up nd 4oh b4r 3n5 2a4h
4841 1 1 1 7 j 11 2t 3d 3x h1 11v j7 1c3 9ml 6fn 16yd 24oj
4847 1 3 5 d h 1d 23 p cf 35 1fh 2o9 415 3hv b0v sv dfb
484d 1 3 5 3 3 1d 2t 27 39 q3 w9 1jb 1t3 5jj 9pz 14st 20sh
484h 1 3 1 1 j 1b 21 5f d7 c3 1e7 23n 631 bxp k3t sst 17zh
484n 1 1 1 b h 7 33 3z 9x r5 jz fd 3in 5kp 811 kr3 6gx
4851 1 3 3 9 h 5 1 21 3h pd zf 1ub 3z5 ai3 fvt 6j5 l95
485j 1 1 7 5 r 1f 2z 43 dz jf nn 1c1 27v cln lmh ker 1zj5
486p 1 1 5 9 3 11 l 3v d bv 69 11d 1x7 byf jxz 2dz 2rfz
487p 1 1 3 b 7 1b 35 3p 2r o7 vz 1i9 64b 4xh m5n sfx 1ab5
4889 1 1 7 1 l 1b z 2b 3t q9 1kv 2oz 2vb 2bd fv7 13jf b6j
488n 1 1 5 f 1 d 2d 1p db np ml md 3sz 9rf hk5 msb 1znh
488r 1 3 7 7 r 1r v 4p 17 55 hp k9 5kv 1u5 i5v 15kt 1xlz
489n 1 1 3 d 5 1f 1x 33 9x 7p 1gh 2xt 673 aal b05 q8h 1cut
489p 1 1 7 3 b 1n 1 17 6b dz 133 30t 5gl nj 3hd 14wf 1fhd
48az 1 1 5 b f p 31 4p p av gl 2b9 1u1 6z9 brb jij 47f
48bn 1 3 3 b f b 1 1n 9n jn 6n 1wp 67t 3oz ovr dur 1p2n
48bp 1 3 7 b 9 1n 9 39 3t jt cj up 3gl bk3 k9r zi9 1wu3
48c1 1 3 3 3 3 j 2n 3n bh 83 wr 2ip 5hf 81f afr fcx 67v
48cd 1 3 7 9 t 17 j 6r cb r 12x 2od 5cd 26p f7n ulv 98v
48cx 1 3 3 7 n x 37 1n t 1p u5 uz 33b 9s1 kfj ha5 21rt
48dn 1 3 3 5 1 1b 17 2b l h9 1n 1 or 9h9 okv 11j5 14hr
48e1 1 3 3 5 3 9 h 51 f 8r 1bd 1wd 1fh at3 dmp vbl 2pcz
48e7 1 3 5 3 3 n 2b 4j t 85 1gj 213 2b1 5mn 1vt gqh 6bf
48eb 1 3 1 1 1 n 1h 5z 55 nf u3 20b 2z5 3ud jcn fmh 20b9
48ev 1 3 5 b 7 1p 3j d ch az 1h1 327 1vt 2dd 6an q7v kbt
48ez 1 1 5 1 f 5 2l 2f 8v 4t 1c1 12r sb 3yr 8cj n1x 1qip
48fh 1 3 3 7 h 1j 1p 6b 8b 6t nl 5v ov 2bb e1z slp pbp
48fn 1 1 5 3 h 1d 37 1j cf et 14n 2av 2i5 77l 983 11x5 2qsj
48gp 1 3 1 7 5 h 1p 1z 2t ep 1cx mz 633 4ep ny7 dyf 1rhh
48hb 1 3 1 b r 1n 1 6f 8f bz zj 2tb 111 2u3 mop 16ul 1ex9
48hp 1 1 5 9 7 9 33 6t 7h pj vv 18h 4sr 3sz 2cb 9fr 33f
48ij 1 3 5 f 3 j 2b p 3l r7 27 2c3 32n 5xz d0b 9bp 1s4r
48il 1 1 5 b v 15 2r 3 an q7 17v 1vn xl 4h ohh 92j 21u9
48ip 1 1 1 9 9 1j 37 57 dv 4l u1 ml 1yp 681 83p bxv 1to3
48j1 1 1 1 3 1 v 29 5x 8d fz gt f3 2kz 9uf gp9 sol rvj
48j7 1 3 3 9 l t 1f 2j 8j h5 1f3 cb s5 3g9 2zx 18hx 2n47
48kj 1 3 1 f v 17 2b 57 1f e9 15t 307 2qt 7cn l8x 4rh 24uj
48kl 1 3 3 1 3 1h 35 r bz e1 63 1nj 55v 2hf 7ed 7ml ijp
48kp 1 1 5 9 d 3 1h 41 1d bf j7 81 4yz 3tv anr i9b 21op
48lx 1 3 5 9 j 7 1h 2t 5j 1x 1el 2ht 2ir 4l7 3r9 n7z gef
48nj 1 1 5 b t 7 27 b cj g9 rf 1st 1gj 1fh bdf qjj 1cj3
48nr 1 3 1 7 t 17 2v 63 3v 9z 1a7 2nx 5rh 1hz 8u9 eu3 1c03
48ob 1 3 3 b 9 1b h 6l 2f oh g7 2oh 1zn r3 16j 13cl 1mt7
48ox 1 1 7 f v 11 27 37 2n eb 1jn 203 359 3i1 72r o27 vsz
48pf 1 1 1 9 l 15 2l x 5v 9h 6h 1pl 54x 9yp 6fd 2zt wub
48pl 1 3 3 b p 3 n 5h 1d 9f od v1 615 awv 17r 12t9 1z9r
48pr 1 3 5 5 j 19 1x 4z cf nx 19d 1hx 4hp 1f7 35h i4t 2c53
48q7 1 3 1 3 v t 1d 53 8n 3p 9l 16t 33 4ar 1hz 8in 2qih
48ql 1 3 1 5 3 d 1r 5 1n lx 1z 2iv 2zj 70x hdp v 2iwb
48qt 1 3 1 d v 17 2p 3p 8p k9 7z 2aj 4c7 a67 bpn 10h3 m9h
48qx 1 1 3 d r f z 11 e3 3v 1hp 273 a1 7x1 g87 301 17vv
48r5 1 3 1 f v d 19 21 7r 97 d3 2zt 2jj 9ab lux oz 10kl
48rl 1 1 3 d 1 7 29 73 8r gj 17 30v 419 64x ju7 f1x 2ap9
48rr 1 1 3 f 7 x 39 4p 1z g1 hh 2tt 5zl aft kcn d99 h2l
48s5 1 3 5 7 5 7 1 2l dl 81 95 1r5 j1 bg3 8tl k3d 2ezj
48sj 1 3 3 3 9 13 19 n 4r z fv fb 613 4rd iqj 1bfp 1jgl
48sp 1 1 5 7 n f 29 5z 89 7h i7 1l7 2t7 9tx 983 vp9 zj3
48tj 1 1 7 5 3 z 3h 3x bn 3t sn 1l1 645 5lv 4u3 qhf 1nsn
48tp 1 1 7 b 3 1l 2j 17 3v j7 17l 1ep 627 ud ev3 odt ccz
48uf 1 3 1 5 l 7 b 69 2x l1 15h cn 3o5 99j 3yr 2qh 1pid
48ut 1 3 1 d h t 3h 6x d7 27 zb 9h nz np 1mh pdt 2lkd
48v7 1 3 1 b h 1n 3 t 1p b3 14p 33x 1mf 9mp lzj qij 1d7p
48vl 1 3 3 f t d 2t 5b c3 5z 11n 1qv 4ob 3i9 5tb blt 1svv
48vx 1 1 3 9 t n 2r 1j 2j 41 6j 273 k5 5t iyd crl 27zp
48w1 1 1 1 1 v f 2l 5h 5r 9x ij 2pj 2zd 441 50b 6yr 2p7f
48wv 1 3 3 d h z 2r 57 49 gd 19d 34l sf 7d1 7ld ujl j79
48x1 1 3 7 b n 5 1z 2h cn ih xx 1el gf 8ub dz 17t5 1eor
48xj 1 3 1 1 9 x 1f 5n 67 jp z3 2q7 5zd 6dz 6ox 1ahv 227
48y7 1 1 7 9 h 1r 5 6d dr c3 1bj 2lb b3 c9p m07 17oz 68f
48yf 1 3 5 b 9 p 1d 3z 7n rh ct cf 1h9 751 lxh 1e3 2kdp
48yl 1 3 3 7 p 3 13 4r 8f p5 11l 1z5 5o3 5nv bs7 1bsp kbr
48zn 1 1 1 3 5 1r 9 6d 2z mn 1bd 2sl 1t5 2d5 cl7 d4p pz7
48zp 1 3 5 d t d 2j 33 d7 fl cb 2y9 443 8nf lbr lu9 26kn
490d 1 3 1 9 f x h 1b 6x 2h bx 2y3 1if b1p 8a9 lpz v63
490z 1 3 7 d j t 2b 29 e7 lr mv 27l 4hr 7ar l5h 1cu9 y39
4915 1 3 1 1 j 1h 19 6b 5d hj 81 y3 4td 5c3 cdv o3p 12qh
491n 1 3 7 7 f 1d 25 43 bp eb pr 17d 3dz 9zj 593 sgp 1i7d
492p 1 3 7 7 h f 1r 3f 2t 7v 1n r5 401 cgx 3v3 rz3 8wh
4937 1 1 7 1 d h 27 z 5d qb lb 11x 1nl a8j nkx 1431 t07
4947 1 1 1 d b d 2j 3l 9v f9 87 ip 5t cb5 bcf nt5 110f
494v 1 3 5 9 h h 2b 4h 59 g9 l sb 3rj cav dc1 zi5 216f
494x 1 3 5 9 n 13 1t p 51 3 1jp hn 5l 78v 6r7 tqf 1wft
4959 1 3 1 f d z 1b 3h bx p1 ov 2p3 93 b1 61z 1byl 2ox
495l 1 3 5 3 j l 29 13 2d 4p 1j1 2kb 35 1l5 ctl 18sj 16hf
495r 1 3 1 d 9 1 2t 29 3l jx 15j 359 4ab 2l 9zx bf9 2d1n
4961 1 3 5 5 5 1b 2z 33 ar rf 1jt 4z uv 2nn jqj 9hh 2mxn
496p 1 1 7 d l p x 5v 9 lr 1dl 22r 59v 27n hc5 drx 1xz1
4977 1 1 3 3 j 1l 1n 5n 5h 9n fd 11t 5ux 2j bt3 n6l 1utp
498j 1 3 5 7 t n 1 6j 4f 7p y3 1bz 1fh 7hx 1u1 ahp dzb
4999 1 1 1 b f t 5 f 9p j1 5h 2ev tv 6tr li9 ez 183h
499p 1 1 7 9 n p 3d 6n 63 kr 1j1 22j 43r 23 hex mwx lbf
49a1 1 3 7 5 v 17 2n 3n br f7 13x 3j 1i9 nx nb 161z fsh
49a7 1 1 5 3 t t 1z 6l 7n dp e9 34z ax 79j ftr mkp 1ukb
49ab 1 1 1 1 p b 1n 55 5v 4v 11 2bb 3sn 7w1 cwn 1an3 1aa9
49bb 1 1 3 3 1 9 1x 5f 5h it 6d gn 4bx 3i1 48n 19dd b15
49bf 1 3 1 f h n 5 2t 97 q7 13t 1p3 8p d1 2tf 2j5 2593
49bp 1 1 5 f d p 2f 19 6d mt 1n l5 4tv bp3 2gt uoj 1vd1
49cb 1 3 5 7 j l 2h f j hb gr 351 2q3 aax ger 4wj 15j1
49d1 1 1 5 9 d d 33 25 c7 gn 17t qn 3iv 2el 5hz 120h rir
49dp 1 3 7 9 r 1p 1 j 17 d7 65 i7 3cv c7n nix h5x vp1
49dt 1 1 3 d h h 33 2d 71 b a7 1t9 35z 9np kv1 ws1 1t5v
49eh 1 3 5 7 7 p 1h r bx dz ot 297 1yj c89 n9p 9cf 2c0t
49f3 1 1 7 9 d t 1f 35 7l kp l3 7b 2c7 jl hwj 1dkl 2q4v
49ff 1 1 1 9 t 5 p 4l 79 8v hx 1p3 2f3 7x3 89j eft 1cvd
49fh 1 1 5 1 n 15 17 1z a5 iz ur 1af 5gn 6w5 9vz 68v 23kz
49ft 1 3 1 f 9 17 2x 61 3n 8b 14j u7 2p1 bsx 925 xh3 r0t
49gn 1 3 1 3 3 1l 1x 7 21 r5 wb 2rr 6r a4p hxr fwh hcp
49gz 1 3 7 5 1 1l 1t r 3d fz p3 2pz 4bl 4bh 1hx 1acv 1vzt
49hj 1 3 1 3 f 3 n 2f 6h at 1af 179 3q1 s9 dnl kmn 157x
49hn 1 3 5 3 5 17 1p 6x 7l 6z 12f 1v3 th 9jf 2db icp 2qp1
49i7 1 3 3 d 5 1r f 4l 9t gr 197 1kl dj 8yb jz 1679 14md
49ib 1 3 5 b v 15 15 2b dd 6z 1gv 21r 41h 4op fl5 aut 1ypt
49j9 1 3 1 f l 15 2r 1p 1j 1r 18b 1e5 5vt 9gl hyj xjj 3yz
49jr 1 3 1 5 n l 1z 4p 5h 1f 19x 2ct 3lj 85 9u7 c2h 1st5
49jx 1 3 5 f t 19 1j 5j 7n 2v ud 2r5 4ml 7ad 1rn nwd 1gx9
49kj 1 3 5 7 f 3 f 3 7z qp 1cv w1 5vh 7ml 6xh 3xx 2f35
49kl 1 1 1 9 1 11 33 1p 8l g5 ob 1mx sr 3cp 11j 1a3j qyz
49lb 1 3 7 7 b n 1f 6j n jd rj 1jf 2sf 555 c99 ebf 91b
49lp 1 3 7 d 3 1n 2f 3l b9 j5 x1 1lj od 9iz e6l lvz l0v
49mh 1 1 1 9 n t 35 1z db bp 5z sl 4q5 ah3 8cn yyf 2fl
49mp 1 1 3 b d 5 v t 7r gl lz 8v 12n b6f 2xv shd 8vt
49n7 1 3 7 b 9 b 1j 4n 1x ef 1gf 41 4qd 10b b5t dfv e4v
49nn 1 1 3 1 t p 1l 23 j 57 187 bp qn 5sb 6gp x17 157z
49nt 1 3 1 3 7 9 21 61 an kz 17d 30z 303 cg1 a6j 1bwx 1g2t
49ob 1 3 7 9 5 7 1b t 8v 6r b9 27n 4h7 1r5 3sh 169l 1w4t
49pf 1 3 7 1 p b 1f 53 ar nz 13 1mv 1uj 7un g2p 2hv 2bhh
49q5 1 1 7 d p 17 l 1v 2v jp gr t1 5gn 6ub men 1bgb ui5
49qz 1 1 7 5 7 1j 25 37 bd 7z vx 16n 5r7 49h kxl xor 1v3d
49rf 1 3 5 3 l 15 1b 43 7f d5 15p 21z 45h 15 e3d 15jp cdj
49rt 1 1 7 f r 1r 2n 2v 4p 1 3p 2e7 5tf 4g5 8u5 36t 21el
49rz 1 3 3 f 3 1h 3d 3r ap d7 op 1z1 3t5 8l5 e8t cxh ner
49sh 1 3 1 d b 13 33 d d7 5l 1it 1nr 5dp 35f 9pt y0t 2bd1
49sn 1 3 7 9 v v 2p 6j 4z j5 b7 1jf 5xt 5sn mmt 8hp 134z
49sr 1 1 7 d n 5 7 4r c9 pl 14f 2zd 5gx 47x 81j 14wl 1q5r
49ub 1 3 5 3 p 17 2x 4d e3 3z 89 uv 24p avr 3tx scd 925
49vb 1 3 7 9 t 1p 1d 6n 7j jd 5v 19d 2b3 bit 9iz y6b 9ff
49vh 1 1 7 7 h 1p t 17 2f hl q1 1hn 2qd 9gj hs5 4kj 11en
49vp 1 3 3 3 f p 2x h 4f nz 129 97 14z 85p mc3 6a5 kkv
49vz 1 1 7 7 v 1n 29 n cz 6p yx 115 5yr 6zz 2mx 13hz 1ogx
49wd 1 1 5 9 b 19 1d 6b 8v 1r 117 ol 3iz 8zl 4br 83x 16hb
49wz 1 3 3 9 t h 7 6j 5b pr fz uz 367 axv 1kp aab n0h
49xj 1 1 5 9 r 1p 1z 5l 9h g1 65 123 vj 3cr ioj rwr i2z
49y1 1 3 3 1 1 t 23 3d 5d hz 13p 7n 41n lr m0l ar9 1ghv
49yb 1 3 5 f l r 39 53 6z rj pz 2en 3yl 24t 5q7 m9v 2l11
49yz 1 3 5 5 d n t 2t 8b jf yp y1 113 4ov dr5 1ann 1vqj
49zn 1 1 1 9 f j b 4j c1 fd 15b ml 2jh x7 ov lxr 1cjd
49zp 1 1 1 d p 11 33 3l av ml th 34x 5nv 8a3 id3 vzr 24wp
4a0h 1 1 7 f 3 l 19 25 d3 4b qv jr 3tf asf lgz m3x 2ixb
4a0r 1 1 5 9 d 13 2z 6l 6h oh 89 1ot 68l xx eeb 8b 1y6f
4a15 1 1 1 d l 1h 2b h dj 5z xf 2bt 633 2wf 849 o3b 1vu5
4a1b 1 1 7 1 d v 3f 63 3j kn 10t 30j 3l 6v9 3qv hd9 10ir
4a23 1 1 7 b t 11 b 4d b5 z 1kl 27t 5pt 61p yn q5z 32j
4a2n 1 1 5 f 1 d z 71 7z rz 13d 18t 4n7 8yp 4vn 17ev ys1
4a31 1 3 1 f 1 1n 15 6n ad cb ox 7n 4gn 6nf ebj ck7 1z1b
4a4p 1 3 1 9 n x 2b 17 6f mr 1a1 sn 48z 9ql 6wx hsj 1cyl
4a57 1 1 7 5 t 1d l 6z 7f 17 k9 33h 15l by9 cxl 12c9 2mpv
4a5d 1 3 7 1 v l b 45 3j jr yp 1d 48v it 9i1 1bat ck7
4a5j 1 1 5 b 9 f 15 1p 29 rj 12j 2r3 65 c7v 6n5 lt5 23rr
4a5p 1 3 1 7 l z d 1n 4t hp 2z ax 3if 517 l4t pk9 z63
4a5x 1 1 1 9 t 1f 1t 5j bl fd 10p 1xt 3nx 6jh f7t ir1 ckt
4a6p 1 3 5 1 p d 7 1j 4j g5 1al 1s9 5a3 c41 2cv 150z 1a7v
4a6z 1 3 1 5 v d 2t 5f 6j 9z pb s9 1zj 9vl rp 617 1kij
4a7b 1 1 7 1 9 13 1n 2b 1l ol 8t 22p 4fh 94p jq3 1cad 1c0v
4a7f 1 1 5 f p p 1j 5r 67 p7 pd ar 4bj c0f 6u3 akn 1ezb
4a7p 1 1 5 f j 13 2b 4x 99 er yx 22n 60h cbj esn 12d 2a9x
4a8l 1 3 5 d t t 25 1 7l df k5 2y9 3y3 34b 8xf 6ph 12e9
4a9b 1 1 7 3 5 19 11 1t 7f 5b 8d 27j 4n 76f b8j w29 2k95
4a9x 1 1 7 5 l 15 2z 5x 7f bv jf 159 1n1 ccr mkb 3mb 1301
4aa1 1 3 3 9 f t 29 1h 81 j5 px 223 3zr 815 lrx 17hz 11w5
4aap 1 1 1 f 3 b 25 2z 9t 9p 63 1ih 5tz 7s1 jdr zix 2843
4aaz 1 3 3 1 5 r 31 h 7j f3 fp b1 21l 9ad 3hp t6z 2am7
4ab1 1 1 5 f 3 11 3f 4d at h7 12b 35p 4pn 3er g7n rx9 get
4abd 1 3 1 7 p h 11 3p 6v 35 rd mn c9 62l jdt 125v bx
4abl 1 3 3 b 7 n 1n 1f b7 j1 1k3 wf 65h 5c3 8cj xsv 2qlt
4acf 1 1 3 1 t 3 3h 2z 8h 2t av 23x 5b7 4iz 3yr cd5 2erb
4ad3 1 1 5 5 n n 2h x 7n cj sp i1 2wh 3nj k2t 7ff 27a3
4adn 1 1 5 d 3 h 39 6z bt ph l3 2cn 6az b4l lf9 8jx 1e2h
4ae1 1 3 1 9 7 n 2z 3z 3f bh 1kt i7 4uj 6rz fmv 16sn po7
4aeh 1 3 7 b 5 1d 21 1j cx 17 gb 31j eh 9j9 ck1 kiz hwz
4af7 1 3 5 d 9 3 3j 4r 7j 6b rl 13n 1q3 4vp af1 137 y95
4af9 1 1 1 3 d r j 11 4v br 5 2mj 46r cm1 ndl 96t 28qv
4agj 1 3 1 3 3 13 33 4z dj pn 1i1 18p 3m9 93z al9 2dl 115v
4ah5 1 3 1 1 9 z 7 47 31 pp yp 2g3 xj 1l1 3yn qv9 187f
4ahd 1 1 5 d v z 2t 5j dv k5 y5 27d 4yt dz b51 rk9 j9n
4ahj 1 1 1 f 3 1d 23 2t ad 3b ob 6t f 9zd 3nf a25 177
4ai5 1 1 1 7 f 5 1h 5 br 1x 21 1nf an 343 56r 1a91 2o2f
4aid 1 1 3 d 1 n t 1b 41 lt s5 17v 3j7 2z dk3 zqf lfl
4aj1 1 1 1 5 n p 2p 23 2x 53 mz 2zj 1jp 4z9 m61 wuv 1clf
4ajd 1 3 5 9 b 1d t 5l 99 c9 bx 1ib 439 933 hoj 19ad 2ect
4ajp 1 3 3 1 f 11 39 67 8v 51 1p 4x e3 bh3 co3 qfp 2aih
4ak7 1 3 3 9 p r 29 71 cr 5 j9 zb dh ch7 bv dtp 3e1
4akb 1 3 3 1 r 1b b 1l 7h 2n ft 23x 2iz 18f bmp 18t3 1uz9
4akz 1 3 7 d l 1l 23 1r 1h dj 6z 2gp 3av 1s7 53p tkf 206t
4al1 1 3 5 5 v z 13 73 b 29 gt 14h 4wv aw9 685 zzx 1pop
4amb 1 1 1 7 h j j 6v d l1 tp 263 3u1 8fz mon 37d 2l81
4anp 1 1 1 f v d 1 6v 4d lt 17h ox 3q1 6gn 3t1 1atb 1w7n
4ao1 1 3 3 7 v 1h 39 5r 6r gr hd sv 4f1 3vh flv m2t 2nhr
4ao7 1 1 5 1 7 t 1t 49 ax mt 87 235 4mn c6x o5h bzt 14tx
4aod 1 1 1 1 b 1f 2p 3z r 7r rx yb 49v 16b kad r0n 10wr
4ap1 1 3 3 d r h 3f 43 13 z fr qp 46v 4ad drt 100j 26ud
4ap5 1 1 7 b 7 p 21 67 cr 5r 19h hz 1l5 j1 ixn 11nt kql
4aq1 1 3 1 3 l 17 3d b bz an 1bb 14b 1t9 951 and fvx x9x
4aq7 1 1 5 1 r t 2h 6h c5 8f np 2n5 7b 1ll avz u6x 19y3
4arj 1 1 1 3 3 1b 2r 5r 79 4z 1cx 21t 3cj 52f jn3 eg9 13on
4arn 1 3 3 d 5 5 31 3h 3f 6h 1bl 16r 3dj 9ej e5v 129p 2cuf
4arz 1 3 7 7 9 n 19 5d a3 n9 nr 139 5ur 70j lj7 dqp 1csx
4as7 1 3 3 9 j n 1r 2d bn rz 1cp ez 14v 1ob 74n s01 29en
4asz 1 3 1 b n 5 2x 27 d5 of 193 2fn 3z9 3mj jd wcf bwx
4at1 1 1 7 b 5 l 17 5r dn 9v nt 1sl mr c89 ixd 4gt 2ddx
4at5 1 1 5 f j x 29 3t d5 np 1ap 2yp 4c1 akz 1j7 14vr 1f6f
4au1 1 3 5 7 b v 1x 2d x 5h 1d7 1id 10f 4p axb 5nj 6m9
4au7 1 1 3 9 b n j 3z 9 g3 33 2al 2r3 6lt 827 1743 1dm9
4aub 1 1 5 7 1 h 2l b br rz nb jz 325 b7n dcl mtl 35f
4av7 1 3 5 d j h 3f 1p 1n 37 wd g3 1yp hl 4bh gvd 2c8f
4avl 1 1 5 3 t t 2r 4j 8x a7 16b 2vb ih c83 m8v 1d8v 2flp
4avr 1 1 1 3 f 7 2d 1 51 l3 ex 2k3 5iv 3d7 387 15hr 6sh
4awb 1 3 1 1 f 1h 9 z cr bl wh 1l3 wn 8ff 9b iq5 1zrd
4awj 1 3 1 5 v 17 1f 45 4v f1 hh vv 5up 7i5 edb aap 1egf
4ax7 1 3 7 1 d 13 d 61 e3 l9 k1 15f 3vx 4u3 27r est 2nhj
4axh 1 1 3 5 l 9 3f 5f 1r 9n 7 er 2br 7ap msn 13pz kj3
4ayj 1 1 1 1 l f 29 3j bx f p1 15r 1hb 50z 1wt 15c3 2fjb
4az1 1 3 1 d 9 x 27 4p dv lb c9 1lx 1vh 7vp 36l 20j k61
4azj 1 1 3 1 j n 2b 4z cf e9 pd xd 1fp 8y3 mel 5zz 2htt
4azn 1 3 3 7 3 1l 1b 53 bh 8v 127 12x 1pz b23 m35 xtr 2799
4azp 1 1 5 b v r 33 2d 5b 4b 1k9 15p 3un 3lb 2nv 7vv 1alj
4b0p 1 3 3 7 h j 35 11 br db jp 2tn 52f 1bh aej 1bp9 1nhp
4b13 1 3 1 d 3 h 21 1p 7n 9z 119 ch 125 9an 8nb 14mj 1sa1
4b1d 1 1 7 9 9 19 f 3d f 1f e5 1ot 3wh 4pz 905 b8f 2bkz
4b1p 1 1 7 7 p d d 3x 4d 6x mv mt 1h1 4kl 2pd a6b eud
4b21 1 3 3 1 9 1f 27 2j 5 jp lv 1vf 3k5 5mz fjh 1aj 12er
4b29 1 1 1 b b d x 29 bh r9 p7 239 369 86n 1zv 9wt 8kf
4b2f 1 1 7 9 d p 11 29 af s5 1kb 8x 31n 1r1 88v 5td 1g2v
4b2r 1 3 5 b 9 17 1h 33 9f nd dz 2h5 4yt 8el aij 13z5 185p
4b2x 1 3 1 1 l f 1z 2l cl b9 uj 2ar 5rj 7ul dsj a63 11if
4b3j 1 3 5 9 9 1 3d 39 7n 4d 1l 2o3 3oz bkt iz3 ihn ys5
4b3l 1 1 5 3 l 1l 35 5r 4p gr hp 14f 4uh 51b dab oxf ed5
4b3r 1 3 7 5 p f 2r 2j 71 7f ex jt 315 ov 667 1111 2jm3
4b3x 1 3 7 f n h 5 3l 3d 6z 63 1yr 5mj tz b8x 17dx r79
4b43 1 3 1 f 5 1p z 3r dt ix kv 1rz 561 8nt ng5 1bl5 1vdd
4b49 1 3 1 7 7 11 9 2d 75 md 10t 2rx 4oh k7 e1n 181h c5
4b4f 1 3 5 7 5 17 t 4z 21 4t 141 y9 1df 639 879 l97 5zz
4b59 1 1 7 5 v t l z 81 br ch 2kj 29d 59n c0h 7m9 1nbt
4b5l 1 1 7 d d 11 1j 2r 3r m5 z3 1yj ot 39d cvl tir 138p
4b5x 1 1 3 1 5 3 2n t f ez mx 317 3pl 6ej n2b 1bcd 238z
4b61 1 3 1 9 r p 37 6n ar 4j w1 v 1tz 64n omx v5 pj1
4b71 1 3 5 9 3 1h 3d 4f 4l 29 8t 2cr 1jb dp 1kd xex 2sgx
4b7j 1 1 1 5 9 1l 13 6v 21 h1 t3 2jd 1zd 44z e97 p9p uev
4b8l 1 3 1 5 j n 13 x 47 cv 49 kh 1xh 5t7 24x rgr 1jef
4b8v 1 3 5 5 t 1d 2x 29 1v c9 ul 1q9 4tf 4rl 5it 13ub 1qop
4b9x 1 3 3 3 t 1h d 6n dj dz 2p 10r 1eh a1p 9xt ksf g7n
4ban 1 1 1 f p 9 5 5p 2d hn lx 1xb 3wt 3uj nj kq1 1szl
4bap 1 1 3 f 9 1f 27 d ah hp 4f 2mn 1l5 arz oit vj9 14vv
4baz 1 3 1 d b r 2v 5r an on kt v3 7x 3al oht 18eb 4dj
4bb1 1 3 1 d n j 15 17 cn bt 19x 35n 3qv cld 4p 19qx 1rkt
4bb7 1 3 3 f v 13 1f 3j av rh 1ev 2kf 507 4ot dbx 1471 fqd
4bbl 1 3 5 f j 1 l 6p f f3 16h 1tf 15r 9vf dd5 vsz 1b5n
4bbx 1 1 3 b 9 x l 5h 8j 3x 1a7 ab 1a7 6er 2sh 17xp 1c7h
4bc1 1 3 7 9 j 1h 3f 3 t hn 1dv 1wn 1x7 c87 72p 1z5 26bv
4bcl 1 1 5 3 j b 39 6f d7 n9 1ex 2p7 3en 7op ltp t6l 1qvt
4bdb 1 1 3 5 7 b 1l 2h 9l 4d 167 2bx 5it 1nz p4d ocn 2rgr
4bdj 1 1 7 3 r 1 f 4x dl b9 mj 2rx 3t7 c17 5m7 18tt 1tcv
4bdt 1 3 1 9 p 1p 3b 63 33 9f ub l3 4p3 cch 57p c23 1az
4be3 1 3 7 9 1 13 2z 3v 3z ph bp 193 5i7 3qr 55r 4rl 2715
4beh 1 1 7 d n h j 4n 8t 97 kn 2vt 1oz f5 1op 71h njb
4bf9 1 1 5 d r x 39 3x dp 3l 175 1sv 37l ayl inl r4r 1thh
4bg7 1 3 7 1 b 9 23 3p 35 e3 1jr 1wp 3oh bb3 dv3 dnx 1xy5
4bgb 1 1 7 b h b 2b n ar 1p t 30h 3cv bph lw7 71l 2edf
4bgj 1 1 5 f f 1h 29 3h 59 q1 18n 203 273 5kt h5t k9p 1dzh
4bgv 1 3 1 7 5 b 1p 33 d br ol 1sp 4mr cln 8nb jv3 1657
4bi7 1 3 5 9 1 d 2n 6p 6l hh 7b 199 tj 9sn b6t 47j 2lqj
4bj7 1 1 7 f 5 h 19 73 3z 27 2f 1cr 4sn 3xj p0b 6pj 1tzb
4bj9 1 3 7 7 l b 39 3r 99 21 14v 24d 4h5 38x 77t zmj 1xxx
4bjl 1 1 7 d b z 25 45 4f lr 16f 281 135 2nz ktr 2hl nol
4bjr 1 1 3 f j 1j l 6t 5r 2v lj 1kp 3kt 5np 8oz 1aot x97
4bjx 1 3 3 f h 1r n 29 53 pn 23 av h3 aan g2v 17m9 2hb7
4bkj 1 3 1 d 5 5 f r 7b dt 11x 23x 45v 5r9 23p j33 1wv7
4bl1 1 1 7 7 t h 13 39 a3 pf 3f 7v 3j3 2p5 g77 t8b cud
4blx 1 3 3 9 1 p 27 51 97 h5 ax 1e7 3yx 66f 72t yv9 ta1
4bmf 1 3 1 5 1 9 3j 3t aj ab a7 2hx g5 bsv e1b t2x 27uv
4bnl 1 1 7 1 t 1h 2v 4t 4r r1 px 2yv 2gh 7sr ogl yql 29zf
4bnx 1 1 1 7 n 9 1p p 9j d3 1kp 1oj 5wf 1gd buh 12vf 1g81
4bof 1 1 5 b v d 1f 55 2b ph 2d 10l 6bd bj9 p1j 18pf xt
4boj 1 1 7 5 n 19 2t 6b dt q5 rd 4n 5a7 7ez ffv ux1 1s9h
4bp3 1 1 5 d h x 1p 5h c1 73 1v 153 4db 50l non l0j 1pu5
4bqx 1 1 3 5 b 19 3f 1d 93 ot 1ij 1pt 20j 6vx hln 1s9 6hn
4brj 1 3 7 7 f 13 23 6j d nj fz 31n 5cz 1l9 ae3 2v 1ukt
4brr 1 1 7 3 l 17 35 5h 3x o9 vn 237 5kz 88r 8cv pzz 1813
4bs1 1 3 5 1 3 r 19 17 3b r7 1hp 1ff 50h bix 3tx vut 2krh
4bsb 1 1 3 1 n 1n 1v 7 1d 9r t9 1f1 dx 5x3 k8v 1433 21e7
4bsl 1 3 5 b 3 j x x 63 4v 13z 5h 1f5 4f 8nx fsf 1r45
4bth 1 1 7 1 d b 27 23 1h el 2j 6h 4mn 295 gfj 17un 2hjl
4btl 1 3 3 d t 7 1z 5r 5d hn 12p 2dx 2wv 9lp hyp mop 27nd
4bu9 1 1 7 3 t 1l 33 4j 1r gh oh 183 2c3 9pz nwh u0b 21on
4bux 1 1 5 f h 1l 33 4p 45 lb ah l9 5t9 16r hqb 16td mzr
4bvr 1 3 5 f p 7 3j 1z 8v at dt 161 zr 5of 9hz z2p zex
4bwt 1 1 5 3 3 z 19 h 1d df 5h k7 44r 5k1 2cb b1l vl1
4bwz 1 1 7 f 1 9 r 1n cn i5 1gz 7t 13v b9d el9 t1z 1vlf
4bxb 1 1 7 b t 9 1v h 9t jp nv 2uf 5z1 3a3 9gn w6t 1p9d
4bxl 1 3 3 3 1 f 35 57 73 nn dz 35l 643 1b9 8h 6g1 cmd
4bxr 1 1 5 3 h v t 6h ah 5z 1gh 2o3 1vv 30j 38h cqv 11vl
4by5 1 1 3 1 h 13 b 73 6v 8h il 1d5 11n 9av 1r7 13vl 2eoh
4by9 1 3 1 1 h h 23 2n bd l 161 143 3sz 50b 183 1clf 1xqz
4byt 1 1 3 5 3 j 3h 4v 7r pb 8d bb 5zx qd orv agz 19b1
4bz7 1 3 3 f v z b 67 3h 5t 1br 1bx 2m3 bhb ovn 5kj 2ptz
4bzj 1 1 3 1 v t 1v 27 2l 5d 17p 1rh 2h5 6h9 do5 4d5 1bhl
4c0h 1 3 1 9 b x 2d 3d 5d 1r ct 1ez op 88v fav 128f 19lb
4c0t 1 3 3 7 b 3 9 2f 2j dj 81 ux 69z 65f cvp nxd 1qnh
4c13 1 3 3 1 n n 1p 5t bd nh f7 15h cx 4xr dlt 15e7 14g9
4c2l 1 1 7 7 l v 1z 6x 1r ov i5 2l 3f1 6wn d0p 113t q6z
4c37 1 3 5 b 3 z 1d f aj hx nr 2tl 66r 1nh 8o1 1auz 1q2v
4c3d 1 3 1 3 1 1h 2t 4d 73 l9 17r 18v 5x9 7hf aav 1pb 1y63
4c3j 1 3 7 7 5 17 3f 31 3b av 1gh 1jb 2fj 14h cld 1ecd 1mk3
4c3l 1 3 1 f 9 1 35 6x 1 ir dx dj 1pd 3ej 53l mkb 25ap
4c3x 1 1 1 7 9 n 9 5h 9h 5b cl 2vp 483 byz mcz ru5 dqh
4c45 1 1 3 d 5 z 2d 3d 1n bx yr 2nh 2ep 9kr bcp lp9 omp
4c4j 1 3 5 3 r h 1p 73 dh jp 2b 2gx 1ov 2ln 29p 8fn h31
4c4p 1 1 1 1 j j p 4x b1 g3 ep 18z 2zz 3i1 69n 14ht 6ep
4c57 1 1 3 f 3 f 25 1f v oh 5n 1tj 3tf 4vl bch cpj 1t4b
4c5n 1 3 7 9 d 1h 1v 15 81 k1 1cf 23p c3 10v bjd b0r 2fcr
4c67 1 3 1 5 j n 21 51 57 ir 3h 1g5 4rb 63z 31v jan lu3
4c6b 1 1 3 1 5 b 3f 59 4t 3f dv 1of df a1l bcl 4h1 s13
4c79 1 3 7 5 l 13 27 6d j 5n af 30d t9 ayp afz 1cqb 24y7
4c7j 1 1 1 d b t t 4t c9 7j vv 28b qt 8bd clh snj 26e9
4c7l 1 1 3 3 p d 27 6h 23 5b rf 2hr 2tv 16d ay9 1buz 1nr5
4c7r 1 3 1 1 f 1h h 19 a7 7b bt 17h 4qj ao9 9oj 1b5b 1m5d
4c81 1 1 5 f 5 1l 3f 1b bb on af wt 453 7xn j4v pk1 1mxh
4c9r 1 1 7 3 b h 1t 3p 3 gx gp 2m7 60p 36x orj 1773 hrx
4caj 1 3 1 3 p 5 3h 5 89 fv 41 2s1 1hl adt d3l g8p 1z49
4cal 1 3 5 d n t d 3z e3 57 nt bv 3yd 129 8g3 1949 2dal
4cat 1 3 3 f f 1d 13 2v 5d e3 hr 1un 2yd 9c9 cc9 14vj 2hgf
4cax 1 3 7 3 7 15 2n 3j 5d pn 1c1 2cf 653 2kx 5yl r8d qih
4cb5 1 3 5 d h 1h 33 3x 47 at 1ib 2kl 3hn 4vv gdz 18br 2ffx
4cc5 1 3 7 f v 7 b z 2x gv 1a9 2j5 dj 79l k7x ksz 1qwx
4cef 1 3 1 1 h f 3 1j cj j7 16d 1jt 4yz 3kl bn7 108h 1sbl
4cer 1 3 1 f 1 t 2r 27 69 ih hb 1ud 2jr 5kl fvb ca5 j1h
4cfl 1 1 3 f 3 h 3h 6n dh nl 93 14j 30n 1nl b63 is1 f73
4cfx 1 3 5 7 7 11 j 1f ad gb 43 fn 5vr 605 e41 sqf 58z
4cgl 1 3 5 1 9 1r 5 2f 4r 5 175 bx 3ux 62x 15h frd 18jj
4chb 1 3 5 9 p 17 h 1z 2f o5 xv 21x 3iz 7h5 ei7 1c77 2r6b
4chp 1 1 3 3 j 1h 1p 9 1j c1 177 1tt 13j 709 esx 6kh 2dpj
4ci7 1 3 5 f b 1p 1 43 h 1z 17f ux 3pl cit ibj 1a3x 1dx7
4ci9 1 1 5 b t n 1p 17 5n 2p v3 6l 4z1 b6z 7k7 e8f bdl
4civ 1 3 5 f b h 39 3v 39 ex 6z 45 23v c8n 12d jmj jod
4ciz 1 3 3 f v 1l 1h 17 2n cd 13j 2yh 1x1 93h ccr 691 u7x
4cjj 1 1 3 b f 11 39 3 6t 1l gh 24z 5jh 8sl 4e3 2hd y23
4cjn 1 3 5 1 b d 3d 2d 2d e7 1f1 gz 6l 3rx ijd mav 26q1
4ckt 1 3 1 b 5 19 17 19 ax kl w5 15z 1a9 1tj epr ixl 2mtb
4cl1 1 3 3 3 9 1n r b 75 5n 16n 23t 1s9 2qb 1ax om5 x51
4cln 1 1 1 b h 7 l z db jd 2z 10l 52x jl 2x9 frr pr3
4cmh 1 1 3 b j 11 3f 6h 71 kd p1 2cn 2rv 1th ixh v9j 2c8j
4cmv 1 3 3 d t 1f p 45 1l 71 1jl 9r 5on bup 3tn 1b13 f09
4cn9 1 1 3 f l 1h p 6n 75 c5 jr 2rz 475 5pp blr etj 1d9d
4co1 1 3 1 9 h 15 17 6f bh kr 147 133 20n b7l 8bh ffl 1rtl
4cop 1 3 7 7 9 t p 1j 1h br 1bj 27r 22b bp ogn 1823 2a3
4cp7 1 3 1 7 v h 35 2b ar gz 1ef 1nd 2nx 3eh fq1 1ahz 1qnp
4cpl 1 1 5 3 b 1 7 69 a7 7f 2n q3 2xl 20r xj 1cdj 2htj
4cpr 1 3 3 9 5 13 2d 19 6v df dn o1 2p1 6cz 6hn kep 12y1
4cql 1 3 3 9 1 1h n 3j d ep 1hh 211 2nv bmp cej n2t qb9
4cqv 1 3 1 b 1 9 3h 1l 27 hl r7 2yr 91 oj 5zt uzf 28ah
4cr9 1 1 7 d n 1h r 4d dp p1 tx tz 10v c9r fwb 1do9 27qf
4crj 1 3 3 3 3 z 11 4n 21 8d ap t1 5c1 1r1 hcr f87 1i3x
4crn 1 1 1 b 5 n n 2d 7f nh 5r 25 yl ci9 jqj 9kx 11lf
4cs7 1 1 5 f b h 17 2b ad rx f1 37 4j 1o5 6b9 rnj ybb
4csv 1 3 5 7 r 15 2t d 5x 6j 1kl 1oj 1mx 3gh 69r ffv 32l
4ctd 1 1 5 b 7 17 1n 3l 3j ar dl 1j5 hb a9n f91 1byj 1zyv
4ctn 1 1 7 5 n 1r n 4x 5v 6h 2t 1e9 5pv 66b jd9 p5l 1lxb
4cub 1 1 1 b 3 p 9 2j cr gz o3 2t3 47l 70t btx ux1 1g97
4cv1 1 3 7 5 3 t 33 23 cr 5f 131 1rd 4p1 3ex mf9 188n 1vh5
4cvb 1 3 7 b l 19 1h 29 25 nz 1gt 2l7 41x 8ep ka9 11cf kql
4cvh 1 3 3 d l 11 1x 2f 77 2t xf 4n 4t1 41 77v bub 1gi7
4cvt 1 1 3 1 v 1 f 6d bx pf pt al 1fl 6ih h4v 10bj 2qnh
4cwj 1 3 7 3 f 9 d 4h 4t fx b9 2id 5nn arx 2d1 ve7 2sg9
4cwl 1 3 5 5 t t 9 37 ax ah p9 8x 27h 7mh ds7 145d 16jh
4cxj 1 1 7 7 r 1h 2t 5x 5j 8d 1jf 1yt 3vx aiv e7r i63 1p8f
4cxt 1 3 1 7 l 1f t 47 8d ih fv 1h 219 5kt 9np pyn 124l
4czf 1 3 3 d d 1d 1d 3n 91 7l vb 2at 1tp b0v hw1 krn 1r2z
4czh 1 1 5 3 h 19 p 27 11 7d xh 1e5 56b 8w5 cpl uhx 7dv
4d07 1 3 3 f 9 17 1j 2t d1 q3 a5 2nn 4fz 3nz mal 101z 1ljd
4d0n 1 3 7 9 5 x b 5l 7b 6b 14z 25n 15d 8l5 dxh nxd 1kep
4d11 1 3 5 5 5 p 15 47 ax 6l 1k1 2xv qh aob m6x hbb 1mwz
4d1p 1 1 5 d l 11 t b 81 1v 10l e7 j1 bqz 6qj blr 1pc3
4d2b 1 3 1 9 v 1n 3f 4p d5 3v fz td 2h9 6c5 gut lp7 299z
4d2h 1 1 1 5 l 1b n 3d b7 5 14h 1nd ft 75f 4wv 5e7 2eh
4d2z 1 3 3 7 d 7 p 5z 29 rv 1kp 10l 30p bch nkn 139l 1sdt
4d37 1 3 3 3 d h 1r 6d 2b p1 qh 20b 3m5 5dd 5sv 14gp pmv
4d3l 1 3 7 5 7 1l 1t 21 6r er 79 1xx 35f 4jl hoh 129v 1fsv
4d41 1 3 5 b f 1b 29 2b z sd 10h ut 3xr 47x e05 bt7 qyj
4d51 1 3 7 5 l d 2x 4d c3 n pv 2r1 1 3uj 6t9 5nj 13e1
4d55 1 1 3 b t 9 1n 1d 79 s1 1i9 22j 69p 8ft cvf rsd 4lr
4d5n 1 1 1 1 j t 1l 9 8j cp ir 2bz dr brt 64p 829 n9n
4d63 1 1 7 d p 9 1f 3r dn 5p 1bn 2id sn 36x bhh ut1 4od
4d6b 1 1 7 7 3 d 33 2j d1 3p xx sr pj 2up kcz w5n dj
4d6h 1 1 3 1 j 1h b 35 6t kr 59 34j 2f 1d3 2rv 7wz 258h
4d6n 1 1 5 3 n 1d v 1b 9h sb k3 1td 4rz 2xt 2jl ufn 1kqh
4d79 1 3 3 9 p r 3f 1d 1f 2d tj 215 51x b6l 5on 2qt 1asr
4d7j 1 3 7 5 d r 3j 1t 37 kb vv 7v 2j ayl 1w9 181n rmv
4d87 1 3 3 3 p 1r 2r 6x p qf kd 2sl 5ib az3 i8p fnj npz
4d8j 1 3 3 7 l n 2b 5r 6j cz 1fl 21x 12n 7sh 9hl 16ax 3vv
4d8p 1 1 5 3 v h 25 9 5z fd rh 2t7 k9 1l5 oqd 12td 48r
4d9d 1 1 7 1 n 5 33 5f bz qb b7 1dh q7 bmp 1v 14ap 24dn
4d9p 1 1 5 b n 1 15 x cp lb 7n m9 3y7 2x1 bf9 14qd w8f
4d9v 1 1 5 3 9 1h f 53 7t j7 4l 2j1 5x5 15x ct9 15if 25ax
4da9 1 3 5 b j 19 t 4f 4n 1v yz of 60b 6tz imx wx7 27d3
4dbj 1 1 7 d v j 17 3p 87 7z 1j5 1w3 1rt 2z1 ha9 lcb 8lp
4dbv 1 1 7 d v 13 3h l 4t 2v v3 2vv 4zn 1mp 3g1 kh5 2s9p
4dc7 1 1 5 f l 1b z 3h 5j 9b bp v 55 9up nnn psj 2ajp
4dcj 1 3 5 d p z 1h 71 91 pl 1bd 23z 4yt 1rj fsv 1b5f 1ykd
4dcl 1 3 7 d p 1r 2b 53 5 b5 95 el 2f9 ax nid cr5 7et
4ddp 1 3 3 d j n f 2d 8z f5 45 2t9 4u5 c17 e8l 13 2qw9
4dej 1 3 7 f h 5 1p 1p 2j 9t sv 2a7 377 a6t 9pz 1541 uhh
4dev 1 1 3 7 l 9 2p 33 6x lj nh 1dp ij dl 55t mjl 17m7
4df9 1 3 5 7 b 5 1n 63 t mb pn 2z9 64x 6x5 1ej xkd ftt
4dfl 1 1 5 b 7 1h 1r 6f 5d 85 14r 135 4xp a7p c9r evb 1f4h
4dfx 1 3 1 f n f 11 3f 59 1r v5 kv 56f 7sf 50d vet 10rd
4dg3 1 3 7 3 n 1n 2r 53 6x db lf u7 65n bd 3pv 3ch pq9
4dgf 1 1 5 1 h 7 f 4n 8h bf 13p 2ev n 71f 5jl y9h 2gm1
4di3 1 1 5 b 3 t t v b3 ll 6z 1f5 2s7 5v i5z mgn 163p
4di5 1 3 3 9 r x 27 r d1 1v 10v 53 4gn 7qv a5p frv 3sh
4dij 1 3 7 f l n 5 6b 3x sd 1x 2kz 5kl aod g55 fu5 p4n
4dil 1 1 5 5 p 1h 21 33 8v 8n 18d 1e9 44f arv 53p b5z 15kf
4dix 1 3 3 1 f 1l 1b 5p 1h d3 55 7l 68d 3vr o2j nt7 cbv
4djr 1 1 3 5 n f 2f 5v 2b 7d 199 2ar 1x 9ov nhz s23 1bf9
4dk7 1 1 7 7 1 1b 5 5j 2n h 1l 1gf 5a7 7bx ghd 18kj 1ngt
4dkb 1 1 3 5 9 f f 45 3x gt hr 1p1 5l1 4ft 79j 3lx 2s9n
4dll 1 3 7 1 7 9 t 6x 7n ct 1ab 35p 4g3 2h1 ikv 963 1upj
4dlv 1 1 3 5 f 13 39 41 49 in 1ej 33 2s7 9h3 3sv 1d73 x3t
4dm1 1 1 1 5 v 5 z 53 59 nb 1eb 1g5 51t 8rx lkb kz3 n1d
4dml 1 3 5 7 t 1b 3 53 e7 41 1i9 2mz 4xd 5z5 9w7 1a4n 1hjr
4dn1 1 3 5 9 5 13 2d 41 x oz s1 1kj 4qp 2z3 fvr 3c9 21hb
4dnp 1 1 3 3 f 1p 2d 51 6v jl bh 19d 5s1 1dl ngd x2b 1pvp
4dnt 1 3 3 d n b 3 2p 8j 53 35 2zt 5r3 6fb 57h ii1 26f1
4doj 1 1 7 d 1 n 1n 63 3h lx 12x jn 5c3 4ub jx1 zyb 15rb
4dol 1 3 7 9 5 7 11 x 4l 51 n5 1jd 3i5 4h3 hzv uq9 ye7
4dp3 1 3 1 d d 17 1x 63 c5 eh dz 1rp 2s7 5a5 hfb 83 1enh
4dp7 1 1 7 9 t d 3f 1v 5b px 1g3 xz 49h an9 myz 18wf 1t6d
4dqb 1 1 7 7 3 1l 2t 1x n 6n sf 2jd 16t 4th i1f 4h 1b6r
4dqh 1 3 7 d p x 1d 41 dj ix cj 1br 31 ck1 fft 2bf 2hd3
4dqn 1 1 5 b b 1n 15 3p 8f d1 1iv nj 42z arf 6rb 6l1 jd7
4drh 1 1 1 1 t v 1h b 6n 1l 197 yn 17t 2it g0f 3kj v8z
4drp 1 3 7 f 1 1 1f 13 an 5n 1f5 2zf 3u7 7o1 1fr 14lf 1s6t
4ds1 1 3 7 7 d 1n f 61 9v q9 10l mn 1v1 8h5 nnb t4h 2pnd
4dsl 1 1 3 b 7 t 2t 3t 2p 3b pr 2it 5dt 3a5 8ad 1brn 2mrj
4dsz 1 3 3 1 t 5 1d 3t bf 9p p5 1wx 3tt 3hd mox f1r 1o4b
4dt1 1 1 7 d t 1n 2l 1p ax t 75 2s1 4uh 3xt ddn 15j7 1s5d
4dtb 1 1 1 d 5 n 1p 7 1f 4h kh 171 4n9 2m1 49v gel 1i0b
4duj 1 1 1 f v 1 l 35 dd 7 4v jx 189 4kx 9iz 13zv 1ffd
4dv1 1 1 3 7 9 1f 9 5j 13 gv w5 30p 5zr ayb m5t lc7 qs5
4dv7 1 3 5 5 1 f 1d x c9 k1 1cl 15l 1k7 6fz 9r5 95h 1olt
4dvr 1 3 1 7 7 h 2v 35 6r p op 13f 2fv 9kh hbv u4d 26hj
4dwp 1 1 7 b h 19 3d 5z 3 bd 1fz 1np 3a1 3wv b0l 173x 1ye9
4dx7 1 1 3 7 j v 1b 6p 4v kt 1bh 9v 4np 857 iln 1dwr wxd
4dxn 1 3 7 b 5 l 2x 3t 8j 2t bl 1gv sj 7wx lfb 7iz 1z2h
4dz1 1 1 3 d 9 1n b 1r 87 pn b5 14v 2pp 5zl m9j 8w5 1jwn
4dz7 1 1 7 f v 1f 25 t 8z g3 10h 2nl 28n 1ar fwd 6bd myh
4dzj 1 1 5 f b 1n 3b 31 6h rt 16f 239 21 43j e4p kyb 1ucv
4dzr 1 3 1 5 9 1n 2x 2l 5x b5 nb 2hl 2in af1 1v1 1akv 2lkx
4e0p 1 1 7 3 j p 23 r 91 c3 en 14p 2s1 4gp 4qf pc9 1ae9
4e11 1 1 3 7 v j 11 4d 59 1f o5 2ab 42d 727 bgd nhl 1x79
4e1b 1 3 3 9 h 1f n 4x bl 73 1cb 2dp 60z bpl jmh tp3 13d9
4e1j 1 1 3 7 r 1 19 6j 1n dn 10v 327 5up 3bt mw5 10ex 1x03
4e1n 1 1 3 9 j 5 r 1r 7b gh 18f 10f sl gr jij 13nj 24bn
4e1t 1 3 3 f b 7 2p 2r 7b 4b c5 2yx 221 2ln 6b7 1417 2s1
4e2h 1 1 3 f 7 z 11 45 6z h7 13j fd 3fp cml he7 5d3 qqn
4e3j 1 3 3 b f l 2n 3z v bt 4z 1u7 3pb 5wn ksh 75l 27u5
4e3p 1 3 1 9 d 1d 3 39 a1 cr 6b 1lf 3sd adx hd5 7wz 1a29
4e3t 1 1 7 7 7 n 1v 61 8p qt 1cj rn g3 4sp 6vn 1229 nn
4e47 1 1 3 1 h j 7 2r 7t 5r 1at 1up qv 793 m6d m93 4mr
4e55 1 3 3 5 v 1p 2x 6z dv 8v wf 1p7 x7 21z 93p a0l 2our
4e5b 1 3 1 5 n j 2r 2t 2d n9 dx 241 34j 1v1 75n u37 gox
4e5l 1 3 7 d h h 3b 23 7t en 151 163 5zp 4at 7tr 4sr 18m1
4e63 1 1 5 b j z 2d 4r 2z p5 12r xb 5o1 c4n ath 10ld ru9
4e65 1 1 3 9 9 1r 31 f 8z 21 16t 1pv 40d 9qh i1f 157r 298r
4e6n 1 3 3 5 5 15 2d 2r 3 ov 12f 2sr 309 1gl i9l 17lh 1oi3
4e71 1 1 7 1 p r 19 55 d7 g1 18z k7 133 1u7 73z 16nz l3p
4e7f 1 3 7 b 3 1f 1h 1h b3 jr tv e7 455 8bd b4j 1cs1 2sg5
4e8j 1 1 7 d p j 2z 1z 47 21 kf 2yl 43f 7w5 84h 7ph 2ed1
4e95 1 1 1 f j 1n 1t 25 cx ql u5 11r 31z c7j 4u9 9p1 2pcn
4e9b 1 1 5 5 v 1h n 4t bb m3 15 2iz 1i9 ajt kjl ptx ax1
4e9j 1 1 7 7 1 b 3d 3v 25 8x 1hv 205 h9 7e3 8z1 a4f njd
4eaf 1 1 1 5 3 x 19 3j 4p g5 169 sb 509 tp 1wl v27 1fej
4eap 1 3 7 5 t 1b 7 6t cr bl sj nt 3s9 8on 2ir 7bn 1o71
4ebz 1 3 5 9 p 1d 1p 5z j kb 8f rt 4nj 2ux 60l onp 2k47
4ec1 1 3 5 5 1 9 11 57 6j cl qr 26p 2p9 gt 24r vsv 206j
4ecb 1 3 1 1 l 3 15 1h bt j3 t7 1tp 61n 32l 4ad 1bu1 2qbd
4ecr 1 3 3 7 d 1p 15 59 79 4j 1hn 1e3 1u3 cmz jn1 dtj 2n8n
4edn 1 1 7 f n l 2n 7 r ox k1 30t 65f 3kz 413 zxz p1h
4edv 1 1 7 7 1 p 2b 31 67 fx et ch 4zx 89r m5d 6e3 219v
4eed 1 1 5 d l 19 1r v l 67 v yp bt 5jz 8wj 5yr y7h
4eev 1 1 5 f t 5 2f 5z 7z fr 89 cj 4iz byv rx 18cd 1vbt
4ef1 1 3 5 b d 1f 39 3v ah s7 yd 1l1 5vt rv hht 1dnd ci3
4efb 1 1 3 f j 13 21 5p 55 97 o5 nt 3w3 5lb jhh 4h3 1e1l
4efn 1 3 7 1 p 1r 3h 1b 4h 81 ad 18j 1a7 v7 maz t7j 10zj
4efp 1 1 7 f 9 h 2p 1r 27 3f 11p 2cv 1sj cer gv9 tw7 1qq3
4efz 1 1 3 f 5 n 7 4f 3j e7 1j 22r 59j cgn 67v x71 elb
4eg3 1 1 3 9 r j 15 23 af pl 1ch z x1 4ip n1p xtf d1f
4eg5 1 1 1 5 3 l d 6j 1f ep 83 20r 46j 9p9 8ez 6u9 16ff
4eg9 1 3 1 d 7 9 2d 3n 4f kn 1af 2bd 3in 9iv l9n 12j9 1gtb
4egh 1 1 7 5 h 1p 2r 1r 5j an dh 1zd 441 hx eid fr9 263x
4egr 1 1 1 f 3 1n 15 6v 5x nf 1jn 3h 5zf 38r fn9 10ez 1189
4eh5 1 1 5 f f h 35 2t r mj 1dr 1dd kt b1p dbn 160z 2jc1
4ehb 1 3 3 3 j 11 n 39 7n kd yz fr 1d5 9bb 46d 124j 24l7
4ehj 1 3 1 b 3 r 2v 35 6z kb dd 24z 2h1 ax3 eyz ndv 2ghv
4ehn 1 1 5 f j f 2v p 9x 5h 13x 2sl 3nv lh 4g9 ptl lub
4ein 1 1 5 f 5 h 2h 2f br gz f9 1yt zf b81 29f 2z1 iyp
4eir 1 3 5 1 f d t 1d 7r dr jd s7 3s3 cbt 8b1 110r v1p
4ejb 1 3 3 9 v 1f l 5 7r qb 1fz 2df 46x 19b n7f njp 24ux
4ejh 1 1 1 f j 1r 27 29 j hh h5 1gf 33j byl 853 17j7 2bwj
4ejr 1 1 3 9 v f 19 11 17 9p 11p 59 3if 783 c3n 11dp 1wvz
4ek9 1 1 1 1 h j 3d 3b b1 qb 1dx h1 197 7ef c6b 1c2f 2jp7
4elf 1 1 1 7 p 1j 1z 6b e3 dt xl 293 4f9 c6h gjh uwb 1sl
4ell 1 1 1 f b 1 1n 2l 1x nv 1v 1ev 4w9 4cr mrv fox 1nmp
4elt 1 3 5 9 j 1h 1n 1r 4h np jd 141 2o1 qf mvv bu1 tnv
4emp 1 3 1 9 7 l 21 29 2h 83 bf 2xd 3kv 26l 5af tep pd7
4en5 1 1 7 1 f 3 27 z a3 cr p7 w5 3zh 66t 7tj s27 2eev
4enb 1 3 5 d l n 1r 4b ax o5 175 2kx 23b 6d5 j7v lov saj
4enn 1 1 7 b f p t 2l 19 hp 14x 1l1 8p 67j i2b 6o3 299
4eov 1 3 7 9 b 5 21 1x 8n qd 1k1 77 27h 84z 99t qbx 1l6d
4epz 1 3 1 d j 1p 37 1n cf lv 191 1pp 61t 441 dzt aox 141d
4eqt 1 3 7 d 1 n 39 1d ch f1 7 2it 1bx 55h cbv 3bz vkn
4er5 1 3 5 5 h t z 3f 3 dd 8h 185 3bz 3zz omb 14wr 123j
4erb 1 3 1 7 b 1n 27 2h db mt l7 2rx 5r5 amn 8nh hkp 1q0r
4erh 1 1 3 7 d h 1t 4b 9b in 97 ov 5r7 1br 88j 1adp 1cpz
4esb 1 3 5 1 t x 2x 6x 1p d1 199 2wx 3e1 b5l 911 4oh 217
4esr 1 3 7 3 d d l f a3 1r z3 153 14j 52p 5rt ng9 fav
4et5 1 1 3 7 t p 1z 6v dx mn 1b5 1w9 3u7 2y5 jvj j7p 2l23
4etn 1 1 1 5 j 3 1n 4j a7 ln 1b p5 ox 2jh arj jo9 24i7
4eun 1 3 1 5 b 1b l 4r 3f 5z 1dx 2vx 3sp 5kd 3qn 2hz 2glz
4evl 1 3 3 5 n 1r 1l v bd bz 115 2jp 3mf 5pl 78n 9r3 qi3
4ewb 1 3 3 5 r 1l t 43 33 s7 mn 15x 327 5lj bnp k29 1y1j
4ewp 1 1 7 d v 19 l 2r ah b3 73 cr 4nv 8j3 4dn 2kl pbh
4ex1 1 3 1 7 1 1j 3d 25 bx c1 89 2gd 2c5 589 hl7 1bgr 196h
4exj 1 3 5 9 1 j 3d 1 dv gd 18d 1pn sl 39b oe5 z91 15al
4exn 1 3 1 9 t 13 2b 5d 17 15 cz 1bj 24p 87f byn tcr 2l2f
4eyv 1 1 7 d r 1p 1 51 4j h1 65 1r 4qr 6c7 bn9 1v5 1j5t
4ez9 1 1 7 f v 1r 1b 3v bv nj 1h zf sb 7an 9o9 hc3 2s9n
4ezn 1 1 5 3 7 1 1v 59 dx 8v 11 275 1yf 8f9 8kr 113n 1fw7
4ezp 1 1 3 d 7 v 1x 3t j 21 175 31l 1u5 6rd 32h iqr 2qwt
4f1j 1 3 5 b 1 1n 17 6d 8d lf fj 5f 1aj 9q5 h4z 28z 1xpr
4f1n 1 3 3 9 d r 2p x 7l 6d 16p wr 5e1 90f dsx ygx 2ppt
4f1x 1 1 7 3 v t 15 3f dn hr 7h 19 1nv avr 56t 136l x0h
4f27 1 3 5 9 9 b 2h 6x d7 jh sl rd 6av c7 om1 ixd zb3
4f2f 1 1 5 b 9 13 3j 4z f 3r 13x 2kj 4a9 q3 btj 1e3t 2dhb
4f2x 1 3 1 5 7 1p 1 63 33 m9 2d 2n7 1yd 9x9 45v mcp 113v
4f3j 1 1 1 9 n 1l 25 15 1p hn cp 6f 69l 44l kul 1e07 1vkb
4f3l 1 3 5 7 v v 2t 4b 73 5j 1it p3 5xd bv7 9wt 10zr 1at3
4f3x 1 1 5 7 1 7 1z 3d 8z il 5d xl 7f 9 gdj h05 2lsv
4f5n 1 3 1 5 h t 2p 59 63 ml 57 1cz 4hl a69 cz uzj dx1
4f5v 1 1 7 9 7 1n 3 59 aj nf hj 31l 28t 38f nev 8nr 29i5
4f5x 1 3 1 3 f h n 21 c7 jf i9 cj 4qj c8t 35x oxz 16t9
4f61 1 3 3 5 l 11 2f 4d 5p dp jl 16r 1ox ag3 25p 11uv 16wb
4f6p 1 1 5 b b 15 5 3n cd lp w1 123 57v 2e5 p1d ce9 1usz
4f71 1 3 5 1 n 1f 2p 2f 4h 79 7h 1kj 1nf 2cp oux jfp 2077
4f91 1 3 1 b n 1 33 19 j j 1d3 2r7 4nf 2rt dgt 15j1 lp5
4f95 1 3 3 5 h 5 h 6v 5 21 t cb 5y9 c6z h7r 17sj 2593
4f9j 1 3 1 d 7 1 15 3v 8t r5 16h xt ep 2hr gkz lyl 22m3
4fah 1 3 1 d b 15 2v 2r 29 nl 6f 1c1 l5 jr 8vf jql 19ux
4faz 1 1 5 5 d x 27 4v 2h t 87 27n x9 4qh oqn i3z grd
4fb1 1 1 5 f h t 3f 6x 7l c5 cb 209 31x 983 79 16bz 1u5b
4fb5 1 1 5 d 3 v 1l 5p 3 p3 p5 2yz l1 am9 m2v 116h pmz
4fbp 1 3 7 1 1 1 2z f 8j b9 19 89 3d9 17l 75b ak5 rsr
4fbz 1 3 1 9 h 1p 35 3d 6x kn 5b 1y3 53x 45v id1 18qf 13vf
4fd1 1 3 5 3 r l 1d 35 1n rh dx 21n 2yb 3y9 mw3 pdz 1syv
4fdb 1 1 7 7 j 17 b 5b 3z 2l wf 1y1 1zd 9ej m1r a35 2fm1
4fdp 1 1 7 3 r 13 b 2d 1p r7 1d 1ov 20f arz lp7 11qf clj
4fdt 1 1 5 3 h h 1 45 59 s9 jl 2en 4yx 18b nk5 ei3 qft
4fen 1 1 3 b v b 3h 31 13 15 5b 20n 129 cex 6s9 o8x 1xu3
4ffn 1 1 1 1 n f l 6t 9d i1 g9 28d pr oj bnz 203 2qqj
4ffz 1 3 5 3 d h 3f 4n d3 5 1af 25f 3x5 9yf 3a9 etp 1xj
4fg1 1 1 5 7 l 1l 23 4r e5 gf 2d bb 1cj 4x3 f5l 16yr 2dvd
4fgj 1 1 7 7 3 v 3d 33 j a1 sp 341 1tj adn bnb 1bp5 1hrn
4fgx 1 1 5 9 l x 2b 4z ar 1x u5 1nn 24f 8er d3f vcf 2dkb
4fhx 1 1 7 9 b 19 29 1z 21 fb 41 4f 5sv 2o3 40d 11qp 19k5
4fi7 1 3 1 3 7 z h 6x 5r lb x1 14b 3cv 2u1 m87 in 1hg7
4fib 1 3 1 f l r 29 6r 1j 5b 15l 2h1 18h jl bhn b43 2svd
4fih 1 3 1 7 h 17 15 3f e3 5l 1g1 2qj 4dt 1ej 3a3 ulp 18oz
4fip 1 3 1 9 3 1n 1l 6j cd db qp 1ht 1px 1xr br7 1a2j 1jr9
4fjn 1 1 5 d 9 1r 1v 61 1r 77 4v 1wl 2df 9jh 5yn wkn 9qz
4fk1 1 1 3 d b 9 3h 3n h b3 ir lb 5o5 81t gof 104n 31v
4fkb 1 1 3 f j 1h 21 4r 3h er ud 149 29f 8ep 9gn 7k7 23t7
4fkd 1 1 5 5 b r x 9 dz f5 9f uj 1it a8d kqf b8p hk3
4flp 1 3 7 1 j 5 27 3p 6v sd 13r 2uz 3jv 2j9 47x 108j 23rv
4fm3 1 3 5 7 f b 2f 4p dr l7 zz 1yd 391 6ov gqb 9nt 1xhz
4fnb 1 1 3 1 h 1j 7 4l 8p ib 1d ah 55f brr 7mh 92f 1vql
4fnp 1 3 1 f 3 1d r 31 41 s3 1hv 2gx 4ql 5kt g05 19qt 2rth
4foh 1 1 5 5 5 1f 39 h a3 m3 11b 219 4sh t1 hdf 88v 11ev
4fon 1 1 5 f 1 11 2j 6p 6t jj e1 2ll 4r7 7x5 9n5 zq5 2cib
4foz 1 1 7 b 3 11 1v z 6d mv 5d pd 2kj 3gb 75j 95f 14o5
4fpl 1 1 3 3 7 p 1p 4f 29 s3 15f 13z sn l9 7lb 1br7 g6h
4fpt 1 3 3 7 p 13 21 1n 2t 2t 69 up 4l3 413 9pl cnv 1cdn
4fqf 1 1 7 5 p j r 35 cx 8v 1kj 1n3 10n 93l kp1 ykl lrt
4fqx 1 3 5 b 7 9 29 2z 1v v 15r 2jr 3fn 8t5 p7t kq5 16bh
4fs5 1 3 1 1 3 1f 2l 6j 2l 6v 1kb 165 58t 1bb 7w9 yyp 1aw3
4fsf 1 3 3 f p b 2b 25 bh 59 3b gl 1p3 9iz 64f v0f 2ow1
4ft1 1 3 7 9 b 3 25 v 2h 4j 1jd 2bt 32d 8fz h5z z5p 5lp
4ft5 1 3 7 7 f d 7 4b ad ot gv 2pt 5r3 anl 4qp ohr 1um1
4fu5 1 1 1 f p 15 33 1t b hf 1n 23p rn 2wh jkh yv9 11b7
4fub 1 1 7 5 t 17 2j 3v 8z dz iv 35b b7 1gr 13l ktp 2ibl
4fuh 1 3 5 d 1 h j 1p 5p n5 9l sn 663 rr l71 cav 1vwr
4fup 1 3 1 7 n 1d 3f 9 b l5 wb il 2yl bqx i1t f21 7ap
4fuv 1 1 5 9 9 x t 3f 7p c1 1dz 17z 2f1 adx kej c73 1pv1
4fv1 1 3 7 3 v t 25 2x 89 h5 dn hz 51p 3vt okh 11cl 2pzd
4fvn 1 1 5 5 v 13 h p 3 7r 2h 32p 2kl 4dt 2ut s0v 9pl
4fvp 1 1 7 d d j 2l 3l 1f ob u3 1cb 409 4sp 7qp 13zz 1ezb
4fwb 1 1 7 9 f n 2l 3d e3 37 jn 2gd 169 7ex 3j5 15yt esf
4fx1 1 3 3 7 h 1f j t ar jr up 197 3et bpr ax1 kfp 2a49
4fy3 1 3 3 f p 1n b 19 77 sb 1jh 2lp 3x7 4ed nbd ylp 1g4n
4fyn 1 3 3 9 h 1b 5 2v d9 lt 6j 16b 15t 6sr brr 159x 3dr
4fyp 1 3 7 3 7 11 21 6v b1 bd tl el 4dd 6l1 nmr eor hp5
4fyv 1 3 3 f f 1b 3f 5z bh 6x 1j 1z7 675 6qv eeb 64r 1795
4g05 1 1 7 3 b 1p 2v 31 8p 85 45 rr p1 abv buf 14vh 1grl
4g0n 1 1 1 5 v d 1l 17 7b 3x 9b 255 2nf 39j fwv 205 pu1
4g0x 1 1 7 d l 1h 2t 23 6l 7n 1gv 2p9 66v 2tf f4p y9t 1ain
4g23 1 1 1 1 d 17 2b 73 9v fr 1dh 29r th 231 j6l 191p 1ahr
4g2h 1 1 3 9 p 5 29 2d cd nt ed 2uf 21d 563 evd 3gh 6q3
4g33 1 1 3 7 h 13 x v t 7h aj 2fh 3nf 80j 64l 11yn e7r
4g3b 1 1 7 f j 11 2x 4d 55 sf 1ft 1h 57x 3 ho1 d4r 2ci9
4g4j 1 3 7 5 5 7 39 5v j 45 ub 2vd 5l 3fr emt 13nt 1fvd
4g4l 1 3 5 b 1 1j 2t 15 d1 7j yr qd nx 96n bed jt7 2g35
4g4v 1 1 7 7 n d 2v 55 3t fz m5 x7 439 a9n 9aj k2b oh3
4g5l 1 1 5 7 b 1f h 1z 8x fj 14l 2r7 sp c0n 5h5 bcf 14ef
4g5t 1 1 1 5 l 9 3f 5v 6h 29 33 13t 61d 92z npz iih 11l9
4g6f 1 3 5 f 7 3 31 x 2r 3r ax 2o7 5lz b3n npf epz 1s3l
4g6x 1 3 3 f 3 1f 25 63 bd b 1v 2x7 3z7 757 5jl gob p4x
4g73 1 3 7 1 5 1d 3h 2d 47 8d on 1d1 5 9wx 933 8qf msr
4g75 1 1 7 b h f 2x t 93 hp 15h 2ld 1en bcl e5v kl 18lr
4g7h 1 1 7 7 3 r f 35 6b h5 16v 1br 681 aij i5h ftr 1dyv
4g89 1 1 3 3 l 1b 2h 4x al jr 11z 1ut on 1tb hpp 12bz 4ln
4g8h 1 3 7 9 7 1 13 1z 9 7n ob 12h 4sn 81f k01 1cxv dwv
4g9p 1 1 7 5 n 1l r 7 cd 33 qh 11 24x 1in 6at rbt s53
4ga5 1 3 3 b n h 3b 35 7n hd 1id 25n 2xz 64h 8ix on7 2qt1
4gat 1 3 3 5 7 z 19 15 6z dn 1i9 2gx kv 4eh gj ku3 1o4d
4gbb 1 3 5 3 p h 1j 3t 8b f1 81 1pt 3ln 2r5 ak7 rxd 1mex
4gcr 1 1 7 f l 9 r 4d d1 c9 5d 1m9 3r3 1nn o2l iqj 26qf
4gd1 1 1 1 b h 13 21 11 2j 3d zn a7 1g3 b31 lvh 1b29 8br
4gd5 1 3 5 9 d 1r 2h 1h cr 9n 9j 1sh 41h 1xd 7r 1d95 89h
4gdl 1 1 1 f b n 15 27 19 fr xt 1ad 1an 1z5 chr 11u9 35d
4gdt 1 3 1 5 3 9 2v 6t 1b fl 6d 29t 52b m5 gn7 jvt a0z
4ge3 1 3 5 7 5 1b 2r 1j 1d qf l9 1m7 66t 3dx fth k3j 2kkf
4ge5 1 1 5 3 f 1b 29 3d aj en bn ud a7 8fv d99 aq9 12gz
4geb 1 3 3 5 7 1n 1h 73 3n j1 1al 2wd 2s1 2h 4sx p8h ltr
4geh 1 3 7 1 7 1j 2d 1b bt m1 gt 1s9 lz 39z 7h9 87d 1rz7
4gfh 1 3 5 d d 1d 3j 5x r i9 bn 1j 4up 87 38z 6v7 2krx
4gg1 1 1 7 b b 7 23 z 8r 3h ed 2u5 1sj 5bl 8wf sdx fkj
4gi3 1 1 5 9 b 3 25 17 8z hz an dh 31d 709 lep 19n1 27t5
4git 1 3 3 d 3 1b 2j 29 37 hd 1jn 2s1 er 35 fzj 10kf 2dof
4gjf 1 1 3 d 5 1d 3f 59 31 91 dt pn 2z9 atp hh7 fbl 28v5
4gk7 1 1 5 3 t n p n dx ab 1j3 107 1qt 95l a8x 1zv 1mfx
4gkt 1 3 5 d r 1p 19 b 4d h3 ox 16h 1ph l1 n89 1jv l1f
4gkz 1 3 5 d t v 2n 4f ch 8j 17r 1gp 1rx atj 5c9 nkf okj
4glb 1 3 3 5 1 1 27 43 c5 hb w9 2mn 2dd bwh 3c9 f5v 1xwl
4gln 1 1 1 b h 7 17 4r cf nd fx 2wv 499 2st e2p omb 13of
4glp 1 1 3 7 f 1h 33 5n 4r qr 1j3 1k1 4oj 9h5 2mx 5qf q2z
4gmp 1 3 1 1 v 1d 3h 1t 7 g3 1bh 1ef 21f 8wh n7x 945 1e9x
4gn7 1 3 7 f 1 3 1p l 4j mh z3 1zl 60z 9qb 5c9 eap ju5
4go1 1 1 3 5 h 17 d 29 t p5 1iv gd 4j7 c3n mpz zud 2qp3
4gob 1 1 5 3 j t b 1v af lf kz 31f 14p 2iz v3 j1z 293l
4goj 1 1 3 b n 11 x 3r 95 kd 6t 1td 1yr 61b cjt 4lz t85
4gp1 1 3 7 d f 9 1b 51 6n k3 xv bd 1at 48l ay5 dyz k8n
4gpp 1 1 5 1 9 1 1t 3h c7 gf 15n 2xh 4jb 39j ee7 7fv wm1
4gq3 1 1 7 7 b 1f 33 1b 4p 13 19 1pf 56x 8h7 h9b l15 2eyv
4gqb 1 3 5 3 j 1p 2h 55 n m1 14h 1cf 2vz bmf aud 12qh 2c8n
4gr9 1 1 5 d v 1f 1x 3r bv en 1ah 1uh 4hx iz 15x 17op 29l3
4grt 1 1 1 f v 1f 3 2x 3h gh 185 2hd 5qx el nlz 90p bel
4gs7 1 1 1 b 9 11 35 19 dj qp 2f 14l 2pt 6o5 f97 xt5 xe5
4gsr 1 1 7 3 7 b 19 2p b gh 8v 205 11 37h 559 n3d da5
4gsz 1 3 7 3 t l 2t 2l 81 r3 1ht 2n3 l1 5gj 9pb koh 1y7h
4gt5 1 1 7 f p 1d 1d 45 dz a5 11r 1nv 65l bjf e87 y5p 1wo3
4gth 1 3 7 d p r f 1v 4d o9 9f 1nj 131 9f5 nvf rv1 2b3n
4gub 1 3 5 5 l x 3d 2n 1p 4f 13j 28j 2xv 7b 71v 161d 2aun
4gun 1 1 7 7 d 1d 2b 1h 7f 3n ip 31l 41z 1jt g7t w7p ykx
4gup 1 3 1 d p 1l 3h 5 8z i5 65 1jx 5kp 6q7 ln5 wdd bd1
4gvb 1 3 7 7 5 d z 4h 65 qf ld jx 7f 1q1 i1n 10kz 21vf
4gvh 1 3 7 b n 1b 11 1v dx 4f l7 34d 3yd 4df 7mv pht 262b
4gvt 1 1 7 1 v v 33 53 x ov 1ej 2rt zp 7tt 2u7 s93 1rxr
4gwr 1 3 5 7 l 1n 1j 4j 3v nr 1gv 2hp 2w1 7xt m8v 106n 9rb
4gwx 1 3 7 9 p v 35 4x cr 5l fp 1m1 k5 75l k95 4mb 1291
4gx9 1 1 7 f 3 11 1d 41 3d mb x9 25p l n5 1r9 lr1 1zw3
4gxr 1 1 7 7 d v 2l 49 9l a3 1ep 155 2kz a8t k5j 1cq9 2j87
4gxt 1 3 1 b v 9 x 2n c1 gj vf cx 1dx bx9 p3j vh1 t5z
4gz3 1 1 5 b v t 2b x 6r hl 10t 2yr 5yd nn mzh 11ob 1wu1
4gzb 1 1 3 7 p v 3j 63 7t 1f 1f7 2lf 4m9 1b5 2dn emv 2ilp
4h01 1 3 7 9 1 j 3h 5j 15 39 p3 vf 5yr b4v j3l 1chl 12rv
4h0d 1 3 5 5 b 11 j 6x 2p 1n 1fd vz 1ob xt o4t khf 1utl
4h1j 1 3 3 7 t z l 7 2l qz w3 1fb 2h 57r muj vh5 1w5j
4h1p 1 3 5 5 t n 2j 1z db q7 1f3 2ur 1x7 7er bmd xcl frn
4h2n 1 3 3 7 t b f 2b l g9 dx 4h 3p9 8ob bhb 9nr epp
4h3b 1 1 5 f d 11 9 5z c1 pp rf 2id 66z 5et g1t 9y3 s5t
4h3h 1 3 7 1 f v 2n 2d 9v s5 1ij 29r 1hh akb br9 mbz 1da9
4h3z 1 3 3 1 h l 2r 5l cx mr ih p1 227 1w9 mub r7v lv7
4h43 1 1 1 9 5 n 33 2z r c1 119 2j 5b3 1hp jmh svv 24fp
4h5b 1 3 5 d b 1j r 47 b1 gf 2h xx 4b1 231 bll wbb 1j3r
4h5t 1 3 3 5 h z f 3b dj p3 ob 2m7 5yr 9ed lgv p4h 19ml
4h63 1 1 5 7 f x 1v 1h 8j qb nt 23d mb l9 37z byx ii9
4h6p 1 3 1 f n b f 2t cz bx 49 2h1 4cb 5tv hdf 9td 63l
4h71 1 1 3 7 j 1p 1j 57 bh 1d sn 2mv 30f 5cl fg1 12wt 2htj
4h7n 1 3 1 d d f x 1 b7 c9 1ip lj 1pd bmd c2x m8j 1cdt
4h8b 1 1 5 d d 1b 1v 2p 2f it 19j 2j5 12r 6k3 e8h 12j3 jvz
4h8p 1 3 3 d 7 d 25 19 b9 oh 85 1qv 511 bw7 jwx 4dt o67
4h9n 1 3 7 5 5 1f 1r 4r b5 in 19b 1c7 5oh 6qt on1 yjd 9f5
4h9v 1 1 7 3 d 3 13 67 2x lp 6p 28f 3zh 9d3 4dv 1cm9 1927
4hab 1 1 5 b t b 11 1 cd 4d 63 1r1 2c1 4ex ixn wbb 2r3x
4hav 1 3 7 f n l 3h 2x 3x 2t 1j1 2wl 44l amt 7rb 5gd 1nyx
4hb5 1 1 7 9 3 11 33 2n x 1h sd 199 5cx 3ld fex sbv 268p
4hbb 1 3 3 1 9 5 1t 25 cr d3 t1 1tb 25f a15 cib hfd 2hnx
4hbn 1 1 7 9 p 15 l 57 d3 rp g7 1qb 51l 94t g9t 13e3 240l
4hbt 1 1 7 5 d f 29 13 67 pz qf 5 3bv 93h e65 12b3 1zcd
4hc7 1 3 3 5 b f 2p 6t 17 mr 13b 2jb 1kz c93 grj 160z 15kj
4hcl 1 3 1 b 7 1b 3h 4b 8d d1 md 2x9 5dj 9cl nfl 16kv 9rz
4hcz 1 1 3 d h p 19 5j 1x s7 g5 303 5z3 75l 5w7 19kf 20gz
4hdb 1 1 5 b 9 1b 13 6z dl 1b 2b 1nn q7 1if ghd 43x 29un
4hdd 1 3 5 d r 1n z 1 4b a7 4l 221 2bx vb m21 yzn 1fij
4he1 1 3 1 5 v v f 3h dh g5 1j7 1rp 3j1 8tj g11 199h 1pml
4hep 1 3 5 f v b 31 6d b n3 16x pj 4q5 77d 37t 18s9 1g55
4hf7 1 1 1 3 1 17 d 2h 2h nz 18n 1gp 3q7 41j iwn 140d 2pzb
4hf9 1 1 5 b b 11 b 71 dr 2b q5 2tt 403 ajz 943 mt7 1q63
4hg9 1 3 7 f 3 19 19 4d d9 8x 12x vh 7j 9lz oc7 e27 2i1p
4hgv 1 1 5 3 7 5 h 3j 5f g7 jv 32f 5ap 5vl 57h c3r wp3
4hh3 1 1 1 7 5 7 l 4j 8f 19 13v 11d 1x5 btx e8r 1axx 28ib
4hh7 1 3 1 1 7 n 13 2l 9n qb 9l 1bl 4xb bw3 8dd p4f 2pjz
4hh9 1 3 1 5 j 15 3b 5x 3 rj 1ch 32t 4b 5zl lqr 1a59 2adj
4hhd 1 1 7 5 p b 2x 2h e1 jr xp 26n 68n 6tz o1v 12dx pl
4hhn 1 1 5 5 n 1p 1d 2t 5t md 3f h md 6yx jvd pnx q1l
4hhx 1 1 3 5 5 h 2l 67 4z 8j o5 1ff 3bt d9 9z1 ghh 288v
4hib 1 1 7 d l n 2x 1h ax q3 83 1uv 3pr 3tt ndt 6n9 1cav
4hid 1 1 1 b 9 1j 1j 3r bf 69 5p 2l9 3ih 7tn dm9 13ih 20k5
4hin 1 3 5 f h h 3b f 3d g5 4p 1xb 2u1 5j9 a3v 5xf 1579
4hjx 1 3 1 b t t 3b 73 cf 2d nh s7 25l 1wn 9r3 ot7 24jd
4hl5 1 3 3 3 9 x 25 6z bt rz rv 22x 3ul 60n kid cbf 12x7
4hln 1 3 1 5 d 1b d 5n d5 ep 43 1l9 9j 33x b9z 13mj lhz
4hlt 1 1 3 f j 1r 13 p 6p dj ct 2bx 2qh 3i1 6xr dnd 1nij
4hmb 1 3 5 5 7 1 1p 2h dr q7 th b9 ch 9v5 jen iwh 1ep9
4hmn 1 1 5 3 7 17 1f 1j 5d h3 11 129 1yl 2z9 mpz owd 2a1r
4hmp 1 1 5 b l 1j 2v 17 bp ip 4v r7 3zr 105 6nd 1743 2dpz
4hn1 1 3 5 d t v x 6p 3l d5 5l 1jz cf 2r icl pv1 2b7v
4hn7 1 3 5 3 d r 3h 5p 7z ql 18p 28r 489 azj f7r hbv 1m5h
4hon 1 3 3 5 r n 1h 13 95 al kp ed 625 445 251 mgv 5ft
4hot 1 3 5 f t b 2h 3 dz kz dh 225 575 cj5 5o1 13cf 2asb
4hp1 1 1 7 3 h 19 b 3 4d jv g1 10d 2kb 795 85p 16jj 257n
4hp5 1 1 5 9 j l 1d 2v 9p dz 147 ir 3ap 5x5 l83 18ip 1qej
4hr5 1 1 5 1 9 1h j 2r 69 pf bz lp 2jf 3dr kg9 12ub 2507
4hrp 1 3 1 5 7 11 2f 5l dd rj 175 1fv 639 a57 edz 805 1433
4hrt 1 1 3 d h 11 j 5j 71 p1 l3 2qh 2r1 82l 95n 18g5 1mar
4hs1 1 1 1 5 f n 37 1x a3 ip 5l 1w3 2gt 7rf 1ab 10dl 2h
4hsj 1 1 7 d j v 1r z 2l q3 td 2hh qf 2rb 7gb 5el 1lz
4hsp 1 1 7 f f l 27 7 n gj v7 1h1 5an 5p3 lnn n8h 2ay1
4hsv 1 3 5 7 b 1b 15 4x 4j nr 1fh 2yl 5eb 7i7 l1x 1ccr 1ntn
4htp 1 3 7 3 3 t 2r 4j 2n ot t5 1jl 2a9 gp 3k5 1a3l 1b83
4htv 1 3 5 1 r 5 5 1b 3b hj wj 2ob 1mr 6md j6n 1dj5 1471
4htx 1 1 1 5 9 1f 1d 6z 2p 4x 8n rl un 62r ji1 13sz 709
4hu9 1 3 7 5 v l 17 3t 3z ln j7 1sr 3wx 469 aaf rr 2ql1
4huf 1 1 7 1 v x r 5d 4v kz 17b ib 4db 83f mjd 13c3 2i17
4hv7 1 3 1 7 n 1d 1 13 39 19 1d3 2pb 3s5 4eb i7x y3n dsb
4hvj 1 3 7 d 3 5 2x 2h 9j hf v1 2mz 1lt 4fn 63z y7d 2ojx
4hwd 1 3 1 9 d x 1h 5n h pr 3j 1oz bj 8px bnv 160z 2rd5
4hxb 1 3 7 1 9 15 f 2h b7 99 1l w7 10t 1sv 86p ft1 2d4d
4hxd 1 3 3 5 3 1p p 4b d9 p7 9z 9z 3y7 6al n3t u23 2a5x
4hxx 1 1 7 5 j 1b 2j 2h a7 jj l5 bz 599 2av my3 14h1 2p67
4hyb 1 1 1 7 7 1p 3j 6n 7p i1 uv 1sf 1c9 3wv ae5 147r 11qb
4hyd 1 3 5 f 7 h l 5t 7d ov jz 7b 5av 4i3 lz7 12gz 1g6b
4hyn 1 3 3 f 3 7 35 31 99 f5 gl x5 5ux 321 jf5 1dwh 10wv
4hyv 1 1 1 3 f 19 1j 15 8t jz 183 2a1 1vt vb 733 gp1 1har
4hzj 1 3 1 9 p 1l 1n t 2h n5 aj u5 l7 bdn nrh il5 1sbr
4hzl 1 1 5 d t 3 39 6n cl gj 6r 2e7 4nz hj hjn w5h 90j
4hzx 1 1 3 1 9 1h 29 l 1v kf mz 2pr 65z cjd 387 1ban 3hv
4i07 1 3 5 3 1 1l 1b 2r 2j 1z 13h 29x 4lb bwv jh3 ket 12qf
4i0b 1 1 3 f l 3 2l l 15 mh nr k7 60l 5d9 c7v kyv 1art
4i0j 1 1 1 d 1 3 2b 3r 5h 4r 14j 26x 3vh 5dd no3 tjr uir
4i17 1 1 7 5 7 1d 2b 2b 39 21 hr 23h i3 2id oer b4r 2hwd
4i19 1 3 1 3 n 1r f n c1 ez p3 21r 1dn 9yd 99p vvn 2qxl
4i2j 1 3 1 7 5 j 3 3t dp ix lj 2vh 3qv 8ch ji5 2sv 1awb
4i3t 1 3 3 5 1 7 1v 13 8l 25 1an 279 2xn 1ld 5r9 177 1w2j
4i47 1 1 3 5 3 1b h 5d bx lx 16d qx 63l 517 7tx 1dwx uw5
4i4l 1 3 5 7 l h 1t 1p 73 ed 1d1 20b 3sx 8jl 62n mm9 1tdv
4i57 1 1 5 7 d 1j 33 1r dv 9 1bn ql 5d3 c7z afv z3f dtv
4i5n 1 1 1 1 r 7 d 3r r 77 1c7 2yv 64b beh brl 1c4f zbh
4i5p 1 1 5 3 5 7 2r 4r dn rz 5f 1pr 21t agl 51x 10d1 jdp
4i6j 1 1 1 9 d l 1n 5p 5p qf 1bf 2m3 28l 47r acb 1h9 1xwf
4i79 1 3 3 5 l 11 1z 2j 89 ol 13b 9v 27x 759 505 zdr 1xi9
4i7j 1 1 5 9 n 1f 2z 23 2l s7 c7 2rp 2jv 9d db3 wml 1twp
4i7l 1 1 7 f t x 1f n 7h z yh vl k9 b7n b9n 10or d8f
4i8f 1 3 3 1 p l 1f 6d 1j fl i5 2jd 5vx bx1 gaj rqd 2fph
4i8r 1 1 5 f 1 x 3b 4r 23 h9 1k9 2hv 1gn 6dz a6t 1b4t 29bt
4i93 1 3 1 7 p x 21 p 1 er gr 25 3t7 4lh lnl 19vv 1ffn
4i9h 1 1 7 3 h 1p 2v 1b 81 13 ph 1xv 53j vd i0x zqp 1r7t
4i9l 1 1 7 5 t 1h 5 5b 47 j ov xr 461 7lx j3j by1 qdf
4i9v 1 3 7 9 5 3 t 5p 4t f7 k7 qb 4c3 385 nml 4a9 t03
4ia1 1 1 3 9 d 1n 2n 41 7z nl 157 2lr 2q3 52x mt9 39v 1w5p
4ia9 1 1 7 b l n 1n 67 1z kn cb jd 60d 803 m1h ytj tan
4iaf 1 3 5 b f p 27 1z l mp kv 59 1d5 2yj gk9 dvr 26qj
4iav 1 1 7 b 3 j p 5 79 51 1d 79 5yb 1oz f97 xjb s6t
4ib7 1 1 7 d l l f 6j 5b 5h 109 11j 3hb hd 53p sl9 19wj
4icl 1 1 1 d f d 2l 6n 6z s1 en 11f 37x bdt l4t fql a3x
4icp 1 1 3 1 f b 3j 3x 7p lj 13f 1td 5ch 1qx 5lh fa7 1lr9
4idp 1 3 3 f f 1d 9 53 bb ah ir o7 9n 2mx 3eh 60t v97
4ie1 1 3 5 3 n b 29 1h 9j ix 1dd 2mr l1 8e3 2rh 17ah 1pnn
4ieh 1 3 5 1 p 9 31 1j 7v 8n 18n 1wv 4dn 6sz 8dh tvj ybb
4iez 1 1 7 7 9 1h x 5f dz 4n rl 2gz 2zx 1hd sv jw9 10kz
4ifx 1 3 3 3 v 3 b 2d d7 kn 1ep 21l 1tx 9e9 gkp rgb 1u7f
4ig1 1 3 7 3 n 19 19 5r a9 lh 17v lr 1x7 5qp gcz 181v 2avp
4igj 1 1 1 5 j 7 2p 5x bz et hp 1d3 3td 3md r5 1dzh 2e9v
4igl 1 3 7 7 1 1j 2t 6z 49 2n sz 2hf 2p7 4ux 8xf 71n 1brf
4ihj 1 3 5 5 p 1h 3d 73 1x id m7 2qv 1kd 911 ax3 t8p e59
4ihn 1 1 1 9 l j 2p l 8x ql uz 6z 3yj 6j5 ion qk7 9u3
4ihp 1 3 5 7 h j 2r 3r bx hd 12x sh 38h 28v 5o5 qc7 77h
4ii3 1 3 5 1 5 1r 2p 3d 8j f7 1in ht dj 3kj nub 1bvl 20sn
4ii5 1 3 5 d 1 1 31 n 7f nf 7j 1r9 nr 39x 1oh py9 2fu3
4iib 1 1 3 7 3 r 2j 27 r nr 1k9 cb 3p9 6y5 l8t ftd 25hr
4iiv 1 3 3 5 n 7 21 z az i1 oh 297 34x np 8ct f0l 1rkf
4ij7 1 3 1 5 p d 2d 2l a9 77 ax 2ht m7 9kp kjr 1dlv 2cz9
4ijp 1 3 5 5 v z p 6n cn ot fx 149 2lb 9bh d8d 9yx 1fn7
4ijt 1 1 7 3 p 13 1v 2f 5z 91 hf 2s9 3ep 7qd 9an 1du9 2hwt
4ikj 1 1 5 5 n 1f 3h 6v 2b bn i7 hn 5fx 3sb 9xz dyb 126h
4ikv 1 1 7 b 5 p 1t 3v 6j 97 1gd 1ff th a8h b37 hsr 17sl
4iln 1 1 7 9 b f t 73 e5 o5 fl 1p5 dj 2b1 bj3 1efx rm5
4ilx 1 1 1 3 3 x n 3d 3l 9r 155 1t 8x caf ieh 265 241f
4im7 1 1 1 3 n 1j 3d z 9f 2f vv b5 151 86x cav fuf 1wx5
4imt 1 3 5 f p 1n 33 55 8h 1b ej 25t 48d hd nan 18vd 6yj
4in7 1 1 7 d f 1f 2x 1j 25 bn s3 v1 235 bn9 c25 13ol 194n
4ioj 1 3 7 5 f r j 7 b5 87 1f5 wf 1n9 1in 5ct agz mqj
4ipv 1 1 5 f p 17 n 71 4t pr 103 257 48h cg7 15r 13fd 29lj
4iq9 1 3 3 5 9 d 5 d bf hr 10r 15j 1yj bn3 gkx 12b9 1mth
4irp 1 1 1 b 7 1f 1b 2r 6v f1 11n 1tx 36h aid 5yb cxn 2qr5
4irt 1 1 3 9 7 1 2d 19 7h ld g5 1px 5if 40j hcj ea7 nx1
4is1 1 3 5 7 l 15 2p 69 31 5f x9 2mx 5vh a7d mhx emx 1rb1
4isn 1 3 3 3 h 15 d 25 3l iv 1a3 103 3pl 6l5 eq1 zl 1imh
4isz 1 1 5 5 5 1d 5 f 8p q5 lj 77 52r 5z5 fub 13v9 r7d
4itv 1 1 5 5 h z d 6j 4p jf 11x 30j 39j 8gl 5yx 573 3a5
4iu1 1 1 5 3 t 3 1 5h 3p pz fv 32h 1wj 1kd 9vn 1dtb 4yj
4iud 1 3 5 5 r 5 1x 1l c7 pp 1b3 mz 3m5 8gr 2bn 17ud 1z4r
4iuh 1 1 1 3 9 19 25 4z 4t sf p7 1jj 30p 5dp ktn nbx 1cln
4iun 1 3 7 3 5 l h 2p c1 7p 163 297 66x aw7 8ob 32n q6v
4iv1 1 1 5 7 f d 3b 4p l pr c7 a1 21r 1q5 f9b 37h 1t05
4ivb 1 3 5 5 v 15 39 4f bp e1 18x 2z3 61n 695 ms5 17rz 1rj3
4ivf 1 1 5 5 1 x 1f 3 27 px at dp 4lt 9n1 kmb 1b6v 2i8n
4iwf 1 3 7 d h n 23 d 9v 33 ir 2gn 317 4cz dhz 3jn 12h9
4iwh 1 1 7 7 f l z 3h 2h p3 jd 2p1 34b 547 3p5 z87 1v3t
4ixn 1 3 1 f d 17 35 5x cj d5 5b 28x 4xj 10p mun j4n ktf
4ixp 1 3 3 d h p 9 4j 4j 4h 19r 31p 11b 9xt 8fn o79 1i0t
4iyd 1 3 7 3 3 j 1 3d ar f3 19z 1dx 56v 29z gx1 gnv 1khj
4j01 1 1 5 9 7 j 2j 9 2b ot 12p 4j 1pn 5zn ozv mtd 2445
4j07 1 1 5 7 d 1r 2j 37 6v ar 2f 2hz 5u1 89 p5z 11o1 w81
4j0l 1 3 5 3 l n r 3x 75 ah 1ch cb ox 6yx 1bn 749 2d0l
4j17 1 1 7 9 n 1d 3h 3n 69 71 3v 1l5 2ix 34h 5al 3fz 8zv
4j1d 1 1 5 b 5 15 2p 5x 3p dd 1jt 1kn 16l 8b1 haz hz5 1q8l
4j21 1 1 5 f 9 b 25 3l bp 63 193 jj 18r abl 7lv x2t 26nr
4j2d 1 3 3 3 h 1r 1j t 8t r1 w7 b 1c5 b87 jzr u7j zdx
4j3n 1 3 7 b t 1r 2z 5d 7b m7 wj f3 fd 9pr gy5 6at 1dnf
4j4d 1 1 7 f n 1d 1t 1t b5 ox ix ux 575 72d 179 174j 2ro7
4j4v 1 3 3 1 f n 2z 3f 8p hl s1 20n w3 911 gxl 64j lov
4j5b 1 3 1 b f b 1b 3t 8b ax od 1j9 4jz 50p 7en 36p hsx
4j5d 1 1 7 f 9 1d 1v f 27 3h e1 h 687 9zx aov i7v 1fa9
4j6n 1 1 5 d v 1d 1 4h 3d 41 jr 11f 435 8q5 7m7 x8j 21px
4j73 1 3 3 d j 7 1j 5j d1 d3 z9 2wz 4tn 2pl 1db f1p 20kn
4j7n 1 3 3 d 9 15 31 5v 5h 6b xn 2kf yn 9gd 3gt ob7 tud
4j87 1 1 7 3 b 19 b 2v 91 nl 1eh 32b tf 6zb l0l our 2lhp
4j8h 1 3 3 3 d 17 7 z 85 3 iv 141 405 5up op5 4qv 1xaj
4j9b 1 1 7 9 t 15 3j 73 a3 pd 1kb 303 403 7w9 6uf 113p 2ox5
4j9r 1 3 1 5 l n 1n 41 4r lj ev 2xn 5dx c9p fmn 1crj 1zop
4ja5 1 3 5 9 7 1r 1h 7 41 f7 1cp 2l3 zd 6b3 ilj wid 1vhf
4jaj 1 3 7 7 p x 5 61 d1 d5 17p 1y5 5o1 425 5f3 139p 2ns1
4jat 1 3 5 d 5 1f n 1p bx lj ef 227 1iz 6y5 goh pxn 2kyv
4jbn 1 3 3 f n 1 21 57 1b a9 q7 2r 1y9 4ap aj5 13q1 2rhx
4jc5 1 3 1 5 p 1j z 5b 93 nh 11l 79 4ux 4oj h5t ozh dp1
4jcn 1 1 5 f v 5 t 3l f 1b kj kz 5uz bdj bch qi3 93x
4jdn 1 3 1 3 f 1d 3b 1b 55 1r 1jn 273 45t nr 5xv ms1 1fpf
4jdp 1 3 7 f b 15 11 45 4t s7 t 1e5 z9 chz oy9 8i7 1ach
4jdt 1 1 1 7 v j 1t 29 73 ob 12b 1t7 1g1 b4r ms3 tn1 1elr
4je5 1 1 1 f d 1n 3 63 3j db sl 2m1 fn 94h 7s1 dfz ke7
4jeb 1 1 1 1 p r 27 2f dl 7t cp 2pz 3y5 3mp gbz znn 1xqn
4jeh 1 3 7 d 7 5 1v 33 1h c7 157 2t3 605 7b3 8gd 1auf 1e4d
4jev 1 3 7 9 7 7 15 3t 4f 6t fb 33b zh 3nr 3r3 11kh 2n4p
4jft 1 3 7 9 f 1d 1j 25 15 d7 17f 2r5 4mh 8d bfz y0v hgx
4jgb 1 1 1 1 f x 13 3r 29 et o5 8h v9 4xr b1t spt 2lfd
4jgt 1 1 7 f l 1n 17 7 69 1 37 16j 29f 201 can 1bth 2ahf
4jhr 1 1 1 1 d d 2r 5b c5 a7 ht 1hp 4hb 90d agl zuz qwr
4jjb 1 3 7 9 l 7 3b 5t v pj p1 y5 4hr 8tr e07 enj 2gjb
4jjf 1 3 3 3 j 11 31 1h bf h5 1f5 24x zb 4ev h93 xb 1jv9
4jjn 1 1 1 5 t 3 1f 1n 3x ox 1gz 2xj 14n 4d9 51 130l 21d9
4jjt 1 1 1 7 1 z 25 69 9h gb 3t z 1oh bpl 9xh r0l ugf
4jkl 1 1 3 d f 1r 19 x 9d 1 vh 7b 3uh 8xz u5 o2l 1ge1
4jkp 1 1 5 d n b 3f l 55 hr 41 2zd 2bb 4tx hxr hsf p9v
4jlv 1 1 5 9 j l 1b 3p 7t bz 1a5 2vb 2t1 r1 7i7 14lv 1abn
4jm1 1 1 3 5 3 j j 2h 1r f9 fb 2l9 4dd 3ot hb9 vx 8cp
4jm7 1 3 5 f 3 p 29 5d b jr 155 1d3 w7 3tz d1v 2m3 k91
4jmj 1 1 1 3 t 13 n 3n d5 2z l9 1qh 4p3 721 g0f g9p x65
4jml 1 3 1 9 7 13 d 5j d7 99 7h sx 4kn atz eq1 6z9 2kbh
4jmz 1 1 5 d b 1p 2r 1z 47 4v 10v 2md 3wn 88r 63b 1c1b 1u5x
4jn1 1 3 7 9 1 1l l 61 br cz 13v 287 17j 6sz feh s63 2d45
4job 1 3 3 b b z 25 3j 49 9x o1 1hz 1i3 8hf ai9 y7v kpv
4jpp 1 3 1 b 9 17 v 29 3f ml rn 4p 535 aid oub 13g5 15ad
4jpv 1 1 5 5 r t 25 z 2l f5 ah 1t5 4zv c4x bnj 129j 260x
4jq7 1 1 5 d 1 h 2p 57 3l 4t ht 29l 2j1 bn3 lov 106x 2epb
4jqd 1 3 7 7 1 r 23 17 8h bz fv 10v 5q3 2dx 22r i2h 98n
4jqz 1 1 5 f h 3 2j 1l bl 2f 1gj 1it 4g5 49d gx7 1aaz g43
4jr1 1 3 1 3 r d 2x 49 dr ab cl zz 4dn 4x5 6x7 v95 vr1
4jr9 1 1 1 f 1 h 2x 4x 15 cn gz 2rl 1s3 20b g6x 4b1 att
4jrj 1 3 3 9 7 15 x 41 8j 85 10p 1nr 2ip bgd c3r tvf 67d
4jrl 1 3 3 3 5 1b 3j 71 3l 9d 14r 5 247 1hd ktf 921 w07
4jrr 1 1 1 5 f z 11 9 5 b9 sx 1gv 2tj b1n 7a9 fvl 134r
4jsb 1 1 5 f 7 5 1h 1p bd 9t 2f 1e5 3hn 8t5 ill gjv 17ib
4jtl 1 3 3 5 5 9 p 6x e7 m3 fj 22v 2db 32b mp9 zy9 22ib
4jtr 1 1 3 1 3 13 1p 2d b3 2x yt 2x7 2d5 855 6bn 4cl 2rzf
4ju7 1 3 3 7 n n n 5h 7b j3 q7 1ix 4g7 bv1 dvv iwt 1qq5
4juv 1 3 1 b f 11 f 1v 5r rd ov e5 2nf 8x7 1l3 eut wwp
4jvt 1 1 7 3 1 1f 1n 3p 6p ft 17r 2sx 1qb 97n 48t 8oh 1ud9
4jw7 1 1 7 d p 1n 2p 5b ap 4z x7 16p 1f1 981 azb skh 12ff
4jwp 1 3 5 5 d 1d j 4r dz c1 19d fd 24n 3dn e4p 1c6d swd
4jxn 1 3 3 f t 1d 2z 6n l pd uf rh 3nx 881 kyp ca1 17p
4jxv 1 1 1 1 3 3 1h 6p 7z 45 fh 221 1kb ch mjz hrl 273t
4jyh 1 3 5 7 n l 9 1 b n9 115 267 62z cdx 7qn xhp 3vx
4jz1 1 3 7 1 n 1h 35 3h 9d dn v9 2dn 3t9 qf c71 17n 1pk3
4jzh 1 3 7 d 1 3 2n 2x bz k3 1d7 2wt 4x 1kt j2n 18jj 1oyl
4jzz 1 3 1 1 7 h 2z 4r 5x c5 bd 1jz 5tj 9sl i7h ybh 1jz3
4k07 1 3 5 9 7 l r 4n d5 p1 yl 2vt 2ot b9d 5vn egx ayp
4k0p 1 1 1 3 p 11 1f l a3 21 jr 2w5 3yz 6jz n9j b0j 2qxl
4k1d 1 3 1 d h z 1x f 85 97 8d j7 5n7 50f 8r 1cjh 291z
4k1j 1 3 5 3 p n 2x 33 5x on 1b9 1lx 4kr 741 33d 1sh 27yn
4k23 1 1 7 f h 1l 1n 6x 7f q5 ll 1xp 52z 9a9 j9l ocr 2rkp
4k25 1 1 1 5 v n v 61 e5 r1 ib ip 5zj 2zd gdh 3bz 2ilf
4k2t 1 1 3 7 d d 2v 4z 2z 6h kx 2ep n7 ahn 75j o8t yxn
4k33 1 3 5 d n 1p 3h 59 7v 2b u7 kz 2up bgd lj1 cn9 1s1d
4k3h 1 3 1 3 1 1j p 3v c3 ix 1h5 r3 2ed 563 9zj 138x 1jer
4k3n 1 3 1 5 f 1p h 63 t md 1g9 2wh 2q7 d5 c25 kal 13f1
4k41 1 3 1 1 7 17 2f 2l 9v 6v ht 277 3it 765 4nd 1i1 2eud
4k47 1 3 7 5 j 1j 1x 6b 2z cb 183 1w9 27t qh l8p 18dz 15s1
4k4b 1 1 5 9 1 x v 6p 9f lz b3 2nf 1bj 8cf p75 1a77 o57
4k4z 1 1 1 7 p 1n 2f 37 c3 1b 1gz 5d 4ol 8fp 7md zu3 2nv
4k5b 1 3 3 f p x j 3d 3p 71 y3 23 26v 2kt npj 14gz ymr
4k5j 1 1 7 b 5 1b 2p 73 6j fp 1b9 ep nb bxt ivr 4fp 1kfj
4k6p 1 1 3 7 l f v 29 at ql gr 2zr 27v 98z j01 15er 1o0f
4k6z 1 1 5 b t t v 6h 2z f1 fl 1yd 13h ahf 5cv z7n 1j0z
4k81 1 3 1 9 p j x 1h e5 dh 19h 27x 4kn ce3 5f dbz 2q0h
4k8j 1 1 1 3 9 n 2p 2t 9d 17 1iz vn 2ul 209 6ch 14x9 1d5p
4k9t 1 1 7 7 h p 3d 71 1r 2x en 12t 3d 7gh mhr 8bv 1p0l
4ka5 1 3 3 1 r x 3f 1x 5t p 1al 17l 3fd 615 3zh mrx 2iel
4kah 1 1 5 f 3 1n d p 9z 1z 4z 311 5bn 4mv 71d s09 1wbh
4kan 1 1 3 b n h 1j 3p r 7p tb td mf xx 1a9 1dhd 270b
4kap 1 3 1 f d f 2x 3x 95 21 gx 1a7 2j1 1d3 4wz qhh 2cjf
4kb9 1 1 5 1 h l 11 29 57 b7 83 15j 3wv b0x mfn y0p 21ax
4kc1 1 3 3 3 f x 1d 4b 15 np f 2r7 13t 6j9 efr 19j3 245r
4kcb 1 3 1 d h 1b 1p 47 3j 2f 5r 2fp 3yt bdl p4n e75 5s9
4kcj 1 3 5 1 j p 1d 43 3t gr xz 2gr 4lp 8qv fp3 7st 1dd3
4kcx 1 1 7 d t 1n 1 x 4d l9 qp ht 5mv 2j3 fnj sz5 2gel
4kd9 1 3 5 1 b 1r 1r 15 f jx st 6b 62r 6p5 ksf 92p llx
4kdx 1 3 1 3 j 5 1v 4p 5t 85 9j 1kh 5x1 tx byx 1617 bxf
4ke9 1 1 3 3 h 1b 1d 57 9h lb 14n 8d 1lv 75d 9i1 be3 2ppf
4ker 1 3 5 d b f 19 6l cd 1j 8v 2b1 3w3 t9 hll htz 5vl
4kex 1 1 7 9 7 f 15 55 e7 jh zj 1jf 61h 29v 2nb zc7 1bh
4kfx 1 3 7 f 5 f 2d t dj mj 19x df x5 8qr gtz 185b 6gl
4kgj 1 3 1 f r j 33 4h j ad bn 16z 1v3 89d dc3 17pz 1kt5
4kgp 1 1 3 b r 7 23 1l bf z j1 yp 417 5n5 2fz nk9 vdb
4kgv 1 3 1 9 7 11 9 5t 9t 8v nf i9 1lh 517 gz ckj 2anl
4kh5 1 1 5 b b 1f p 4r 8r 1r 5r 1rb 1u3 2rj omv 1c6r 2ct3
4ki9 1 1 7 b f 15 j 4v 2v gt 1gh 2ft xt 2ij mvr 91f rfj
4kj1 1 3 5 d n b 3d 43 4z b1 ib 2w9 1tf ud jyf uo7 2epp
4kjr 1 3 5 7 1 n 11 39 7 a1 rj id 3ez btx 43f 16kj 22tb
4kkf 1 3 1 5 h 9 25 43 81 27 87 zb 60x 4xf oix kft 77b
4kkp 1 1 1 7 h x 1r 43 h eb 11h 1gz 5xz 493 lfh 15op n5v
4kkx 1 3 5 3 r 1l 23 3l 63 et 5r 2r5 4h3 5cv 9gv 14zf 2kw5
4klr 1 1 1 d b p 2t 6z 81 5z 1g3 1el jj bvn kyn xbn 1cx5
4klt 1 1 7 f 7 13 3h 15 1l e9 h qt 2hl 9wh gaz 152z 1al5
4km9 1 3 5 3 l j 17 5f 77 ej gb 2m9 53x 17 8g7 1411 1ppb
4kmj 1 3 3 7 7 j b 2h 8x mt 2r 1p5 101 qd 8wj 4uv f7t
4kmt 1 1 5 3 t r 3f 33 c9 c9 9d 2yx 1al b43 d9v 1339 1z4h
4knd 1 3 5 9 n n 21 49 6p nd ab 15r 4hj aw5 3lz dvx 2eml
4knj 1 1 1 1 7 11 2x 55 cl p5 f 1l 5df 7gh 2ln 1uf 223b
4knr 1 3 7 1 1 l z 17 ch 33 5b 1o3 2i9 bm1 nbb xm9 2qqt
4knv 1 3 3 3 h d 25 3f d3 pt 1dx 1l9 9v 3fd ul j07 2rbb
4knx 1 3 7 7 h 1f 1 1x n rv ev 2w7 l9 41x g83 14th 1bsv
4kox 1 1 7 9 p d x d br lv 67 k9 3ff 6b 8v3 b03 14uv
4kpf 1 3 5 5 p r 35 2l d iv zz 2wt 5lh bad 6vf zel 1tvv
4kpx 1 3 3 d f 1j 2r v 3b qj 151 2w1 589 r1 3n7 1bxx 1e85
4kqf 1 3 3 9 d 1f 2x 11 d9 g3 l9 1zh 5at 303 nw9 1cxh 17ob
4kqp 1 3 1 3 f n 1v 31 23 k1 ej 13t 2nz 4x5 icz akv 2lmt
4krz 1 1 3 b 5 5 2r 39 6h h9 e5 2hv 5rv 9id a6r fhn l8x
4ks7 1 3 3 9 n 1f 2l 6t 8j j5 1jd 2s7 1j5 94v jpt 16e5 1h1h
4ksj 1 1 3 5 j l x 1z cf ez 9r 1yt 2f 3bx zr 1c29 2lex
4kt9 1 3 5 5 9 n 11 59 ch 7b 11 2ev 1bh 8bt 5oz tr9 6dn
4ktj 1 1 7 7 7 x n 27 cp qb zf 24j 2w3 749 o7t 6s1 1ndd
4ku1 1 3 1 9 h x t 1n e1 i1 1an 2s9 11t 4mb kev dcf 245l
4ku7 1 1 3 b 7 1b 3j 27 bn 3z 9p rd 4xp 7xb mpf f65 p6d
4kvn 1 1 5 d f 5 27 4r dn 67 18h jl hb 3ed 7rl lnd 29l5
4kvp 1 1 7 3 t 7 29 1x 7d il 1cz 1ml 4ub 5xf f3d kmp 160h
4kw1 1 1 1 7 1 1 5 9 1t dj 1a7 sd 1ej 7oz h0x v6f 38b
4kwb 1 3 5 5 l x b 5x 8l fz bv 13h 4yr r9 obx cxb 10w5
4kwj 1 3 3 d 7 1n 1t 1t b5 5f 5v bp vn 91t f7p fyz 2ebb
4kx5 1 3 7 5 h 1f p 61 67 pz bz 1bb 3r9 4cj 5j 48d ssf
4kxb 1 1 3 b n p f 11 57 rz nt 2kf 47z 7s9 alt 1cd t55
4kxv 1 3 5 f v h 23 3h 1 ch zx 2n7 jp 6e5 o13 1333 2sx5
4kxx 1 1 7 3 p 1j 2x 73 8v 53 17n 1vd 46t 5in 6m1 sw7 hsf
4ky7 1 3 1 1 n 11 h 1p 4h fj sh 21n 4it 41b 11x 3qt 2q85
4kyz 1 3 1 9 h 11 2f 6p bf 1h 177 2xp 5ar 3h 7l1 15cd 2ilh
4l09 1 3 3 3 n 1j 3d 31 c9 hb 11d 2cv 1zz 8qp d17 1bc3 2oy3
4l0v 1 3 1 1 5 t 1h 2p f 7n 183 yl aj cfp isx kqh uij
4l17 1 3 1 5 3 1r 2d 4n 8d 19 11p wx 31f q9 j9d 19ur 2qv5
4l1p 1 3 1 7 n p 31 71 11 47 h yh lv c9j 64r 1e7j be5
4l2p 1 3 3 1 7 3 2v z 21 et tb mv 5pn 69h m8d wrd 178l
4l3x 1 3 5 f 1 f 2p 31 85 77 pz 2ap 421 b8j m9z dm7 qdl
4l4b 1 1 1 3 t l 2t 4j 4t sb sh fd q9 2x1 uh 18rt 2ob7
4l4d 1 1 3 9 7 z 1t 1p v f7 23 2pn 56n 9vt hyv b9t net
4l4v 1 3 7 9 3 1h l 5r an ph 12f 27t 1a7 c35 1dn 135h r49
4l59 1 3 7 5 3 z 35 5b 4r hn 18d 29r 1v9 4ab 4zd h1j 28f1
4l5x 1 1 1 1 t p 3 69 4v mf 10t 5z 4zv 8a1 ed7 z15 fwz
4l6t 1 1 5 b n p 13 5r 29 hl b7 2ll zz zt g39 11qb cth
4l6x 1 1 7 f 5 n h 25 4p qx 14j 2xf 2ep 48t oxv 102f 2ntb
4l75 1 1 7 d 3 p 25 49 2x s9 18f 6l 3mb 1jd 56b 12s9 aft
4l7f 1 3 3 f 7 b 29 67 1p gd z3 333 5wb 9c5 fbh 120v n5b
4l7l 1 3 1 d 3 v 1p 1n 15 8p 37 fl 32d afd 4wn moj qo5
4l83 1 1 7 7 7 1p 2j 51 8j ob 1kt 11z 2vz 50h 1vv 9dl 22en
4l85 1 1 3 7 j 1r 2p 5v 4d q9 or 2w3 48b 2dl mbv 8mj can
4l8x 1 3 7 3 n 13 1f 3t 2j 4z 163 12t 25b 77j 8uz 14fr 2e7h
4l99 1 3 3 b b p 33 1p 37 95 dh 1bl fp 6n3 ek5 537 ect
4laf 1 1 5 1 d 1n 1v 6f cb jb wx ax 4xl 9zx c7d spv 2faf
4lar 1 3 5 3 f 1l p 2p 8x hf f 1jp 2xx 80v knv ipf 1fa7
4lax 1 3 7 7 h 17 39 4z cf rx 1jr 1cp 5xh aab 403 122l 2ed3
4lbr 1 1 3 3 5 1h z 55 2l nj 16b 2cf p 2l3 hwb vql tqr
4lcr 1 1 7 5 r 1n 2n 3t 1j 3l 97 3j 5q5 4ch fh dzt 1wpr
4ld9 1 3 3 b 5 1h 2l 3t 4v 5b 19p 1kv 1zd 6b5 hib 345 ojz
4ldz 1 3 3 b b 19 25 7 l f1 1d 1ax 4r n1 mb9 ysn 1e7
4led 1 3 7 5 l 5 35 29 x ix a1 ur 18d 37 8vj l5h 73j
4lff 1 1 3 b t 1l f 6x 2x iz n5 1zn 2pp cgp del p57 2nxp
4lg9 1 3 7 d 3 z 1j n 85 5 1jn 245 39p 69h fvd 1dcv 29tl
4lgj 1 3 3 1 1 f 1l 3b 3r qv 15j m9 3tr 3vx 7r7 15ln 2i6z
4lgp 1 1 7 9 f t 1h 3v e1 d5 wr 2jd a9 a57 c57 cwz 16ed
4lgv 1 1 5 7 7 19 h 5x al 1r c5 2e3 2wl 4v afl 90p 199v
4lgx 1 1 7 1 f z 1j 17 43 o9 x5 2xl 1rx b8p oj1 12x7 1ca9
4lh9 1 1 5 7 l 15 3 19 17 8f 14p 14l 433 ac5 nhj 5hb 1vip
4lhh 1 1 1 f j r 29 3x 8j 77 eh 1dl 5c5 c2b lfp 1e09 154h
4li5 1 1 1 7 r f 1h 2r ah pz 1fx 2yj kl 6in emb 89z 1joz
4li9 1 1 3 5 f 1f 2j 5r 7 rp pz gf 5nh 2c1 8qv orb 2cin
4lir 1 3 1 5 b d 1 1l 19 8j 1f3 1c7 1qf a4d dhb ct3 27iv
4lit 1 3 5 b j 7 3d 3 91 kb 1i1 33t 5wh 6wb 8ln 19kp 12k3
4lj7 1 3 1 5 t 1r 2n 3d cz 7 1fl 1ud 40t 317 gcj xl5 57z
4lk1 1 1 7 7 9 1h v 6b 2n mz pr 2p9 1jn 9x1 203 pmv 2p2f
4lk7 1 3 3 3 r p 2x 3z 6h on vj 2nt 4g7 8tz 7wr qpp 26sh
4lkj 1 3 3 f 3 1r 2d 3b 2v n7 cb 2z9 3tp 45p 4qh 11oz 141b
4ll9 1 3 7 9 n n 19 3l cv i5 10d 2q5 107 2a3 dwn swh 2gjx
4lm7 1 3 7 1 n h v 47 1z eb lp 1dt 2pf 4o3 nd3 mqd 118v
4lml 1 3 5 f 1 v 9 57 3n fv 10d qt 5u1 cfl hwp 1653 d3d
4lnp 1 3 5 b b 9 31 4h 9 jd 1ar yl 1pr 2r7 dz9 a3h 24mr
4lo7 1 3 3 1 d l r h b b uf 147 5ct 2mf ge5 sad 15vv
4loj 1 3 1 3 l 1f l 5h 4h j5 xv 115 53z 4g5 8xn 22f ifl
4lop 1 1 5 b 7 v 2t p 6f jz 1al 16x cr bdb jep 1e7r bol
4lpj 1 1 7 9 h 7 1d 1 2b n1 mn 8j 2ml bpx iab 139l 1ibb
4lpp 1 1 3 f l 1l 2p 5b bj oz 5h 217 5sj at5 6nt 11t1 20h1
4lql 1 3 5 f n d 1v 3j x fb pb 319 1kb 889 f1x e9h 1mq7
4lr3 1 1 5 7 n 1r j 45 3v 4b 191 2m7 1sx 261 gbt tr9 b5
4lr9 1 1 1 7 j n 29 1d 9f of 1gv i9 22d 1r5 8dh 2hl 18p9
4lrd 1 3 5 5 d v j 5n 7h s7 rp 1nr 3g7 8qr 44z zw7 13wd
4ls9 1 1 5 b t j h 4p e7 at 13p 237 119 83z 58b xg1 1h05
4lsn 1 1 5 b j p t 11 br 9l qh 1y5 4kx 537 o7x ucz s1j
4ltl 1 3 1 3 f p 19 2n 33 5r j 1bv 369 bp 2jl 1037 6nz
4lu9 1 1 3 9 9 1b r 2r 93 ax 16z 183 3fz jz b9t isb 1gjv
4lvv 1 3 7 7 t j 1l 6d 3n dt 31 6z 53b 6wj 7wv 9xn 1son
4lw9 1 3 3 7 h 5 h 19 br ax 1dt 3 gr bqt a51 vbd sxd
4lwj 1 1 1 b 5 1 1h 43 3l 3r 14x h 5tf afd cdp den vu5
4lx7 1 3 1 5 3 f 23 1l 1b g5 kj 2q1 3c3 7w1 lhx b4v 2aez
4ly1 1 3 3 d n 1l 15 13 61 1v gj 12d 4uh 7t9 nm5 64f 2nuj
4ly7 1 1 7 f f 19 1 3r dr 7j 1k7 2ir 13 bld pa3 u3z fgp
4lyb 1 3 7 d n 1h 23 43 57 hl 1j9 1gd 52t 9e1 aiv f7f 22el
4lz7 1 1 5 9 d 1j d 15 8h 2x 1j3 7l z 401 hex 15tn oex
4lzj 1 1 3 f l j 1n z 4l fz 1ih 143 3pf 1sz lux 10sv gld
4lzr 1 3 1 3 n 19 2n 2d 1j cp 1id yj 35n bbh a71 15l9 2mlp
4m01 1 3 7 1 d 1 1p 71 5f nb 51 w1 12n 5p 56t 1ct 1uzl
4m07 1 1 3 9 7 d 37 3t 4p nn 8b e5 56d 4vv 1f ok9 jgh
4m0p 1 1 5 f t n 3b f 15 g9 1bl xf 19x 2jb jjp 19fd 1jfx
4m11 1 3 5 f 1 19 z 27 2p al 1kb 2xf 1n3 3on 3j7 1ctf j2n
4m1n 1 1 5 7 h l 3f 23 3 on 16p 1k1 193 cl7 9o7 1dll 16dp
4m1p 1 1 3 d 5 n 39 17 8h a5 lj 18f 4kd asr 4wh 2eh 2a19
4m2b 1 1 3 b l j 9 b 3l 9p g3 2pv 423 68j iwx bmt 2h0x
4m3p 1 1 7 9 j v 2z 3 55 mt p7 1ud 5ev 2ft ahv r1z 1ash
4m41 1 1 3 1 j z 2x 6t a3 kp zr 34j 40h 60b g53 khz stp
4m4b 1 3 1 1 n v 1 45 1p dl ab rf 2uh b0j 6md 117h y3b
4m4x 1 1 5 3 9 z 1f h c7 9v ct 1n5 17j a8d h8r d4l 15k1
4m57 1 3 3 f 3 x 1n 55 4d px 15d hz 3qf 9d7 2fd 18m3 91v
4m5j 1 3 5 f h v 1n 1f 39 rt 181 27h 25d 7e3 lm5 3gh 2ps3
4m67 1 3 7 d r 1 15 3b 4z of 18x 34l 2q9 bvh cn1 uzd 1ghf
4m6r 1 1 3 d d z 19 5n 99 9d 13b 1gh 1tl 38v 817 g7p xyh
4m81 1 3 3 5 r 9 h 2d 97 a9 xv 6v 1ix 9gr wt eij 15oh
4m8d 1 3 5 9 l 1l 1l 4v 7v hr w3 18b 6bf 7p9 gjv 5t1 14pb
4m8p 1 3 1 5 r 1p 2n p 7j 29 113 26d 60t 7uf a6l 190l 1c39
4m9j 1 1 7 3 f v 23 5 5v if fb qr 4n3 96r d5h hn3 ozp
4ma9 1 1 7 5 l 1h 1v 1z 6z 3r w1 1qf 1xf bwn giz 1029 26j
4maf 1 1 5 3 v p 13 5t c5 lz 18b hp 17x 52n kdj ijv 8p9
4mav 1 3 3 5 l f d j 77 qd yd 6n 4ff 3lh 2ml 171b 19ct
4mb9 1 1 3 5 1 1r 5 5h 95 hd r9 pd 31x 24t 6sh 17qb 2rxj
4mc7 1 3 3 3 t 1h 1t 41 c3 q1 lv 1kr 3td b95 25h c63 2eof
4mcd 1 3 7 d 3 n x 3x 3n af kj jr ox d1 2sz xfr 2d9
4mch 1 1 7 b t d 33 45 5h m1 16t 1g7 5xf 791 5ax xqt 2jfv
4mcn 1 3 7 7 t l 2p 35 3v fx uj 20n 3yb a1p 7ct 18i1 1p6b
4mdx 1 3 1 5 b 9 1n 2h d1 m5 v3 st 1ab 4l7 4o3 1e6t 23tv
4meb 1 3 3 9 b 7 1f 5b 8x it 18h ix 2rf b55 kib dwj x89
4mf1 1 3 5 b 7 b 27 l 9b ex m9 2qp 3br af 5np 1e13 1wjt
4mfb 1 3 1 7 5 b f 4j 1x hx 1l 2ud 3yv 6dv 9uj jbf 1h79
4mfh 1 1 3 d t x 3h 4z bz 3l 11z qf 4ib acr aq1 dcz 18tf
4mg5 1 1 3 b v x 3 7 55 mt 6f o5 4qr brf opp fnr 1ayv
4mgh 1 1 1 1 v 17 l 2v 7n fx md 69 1kx 6gn p5f 151t 2plj
4mh1 1 1 1 9 v t 7 2j 7p q1 xz 1vn 3cf 62d 7fz ah5 n6z
4mhn 1 1 1 1 n p 1x 4v 85 p5 l9 16f 54v bwn 1xr 2ff 1m7b
4min 1 3 3 3 f 1h 31 5f 2f fh zh 14v 5pl awf 8uv w0x ld
4mjp 1 1 5 b n 11 3d 51 5j 9z 169 1z5 2t5 5vp ayz 5db 1ntl
4mkd 1 3 1 b 5 7 1x 5j dx 6z jn 159 69p 2h5 ntv v2b 1tnj
4mkp 1 3 5 d 9 z 5 3p e1 13 g5 18l 4v3 xn kzv 16w7 og9
4ml7 1 1 5 3 h 7 b 1p df 1n 17l 1zr l3 4fz 2rb ydf 1x9z
4mlj 1 1 7 f 5 r 2z 5 d3 bp an 2rr 2s9 ant hl h0b 1s4v
4mln 1 1 3 7 r 1j 1p 6x 11 6p 157 26v y7 3od 173 1721 2s27
4mlp 1 1 1 3 b 1 j 5r 3z 9r bd k1 3jp abx ndl xdh 2s8z
4mm7 1 3 3 7 7 1h 2b r 4n 4j ex 2zj 1wb 9vx n5v vqj 17al
4mmz 1 1 5 1 n 11 b 1v 4h kv 3f 8j 2kt a0n gn1 195t 20x3
4mn5 1 3 3 f b x 13 5f cz hz 153 x9 64t 50l e6f brz gap
4mnb 1 3 5 d 3 z 9 71 8b iv 1x 4l 23z bd1 395 cnb 2akp
4mnh 1 1 1 f 3 b 2f 2f av eb nf 31x 11x a6p cbz 15e7 ri3
4mnp 1 1 3 7 9 1h 19 65 5t nr 4p 23t xv 419 avz ma5 2ggt
4mod 1 1 5 3 b h 5 2l 8f lt 1gn 1wz 5pj atr rz 247 10i3
4mop 1 1 7 b 9 d 37 v 67 s3 k3 zv 3zz fj c95 x7p lpf
4mq1 1 3 7 b 7 1n 2d 33 27 6b j7 18d 1w5 7qf euv 10v9 1w67
4mqj 1 3 3 7 l x 13 z 71 kn fn 1w7 66n acb j77 10y1 2h5z
4ms5 1 3 1 1 5 x 1x 11 69 4d 11f 2i1 3ud cc1 7od 11yd ger
4msf 1 1 3 b 9 x 3f 3p 5z 89 qp 17n vh 1 olb jhh 258h
4msj 1 1 1 7 d t 2t 3j 35 lt yx el 5ph a53 ne3 4lt t6t
4msl 1 1 1 7 t x h 2n c7 g1 1fl br 1r but 3op 19kx 5zx
4mtj 1 1 5 f 3 h 2h 3p 61 gp 1iz av 2x akt 7s1 t3x vlp
4mtx 1 1 1 f p 7 2d 5h 4b a7 1hj 1jr 1z7 a57 1t5 m67 1w37
4muh 1 3 5 3 5 x 2f 49 49 ln mx 1o3 ap 8zz 1jp 13jx jz9
4mup 1 3 5 5 n f j 2r 1z k3 ej 2ub 5zx 5b dfz nj5 2s81
4muz 1 1 7 b 1 3 1d 3b 13 id 89 r 17r 9dd eaf 1879 12mj
4mw1 1 3 7 5 7 11 23 6j b7 kn gr 1ax 3vr 6uf lsh d1x d2r
4mwl 1 1 5 d h 15 1v 63 6l a5 n5 2pt 2h7 st 4d5 qud 2ke3
4mx7 1 1 5 7 3 1p 2h 2z 9b mx mb 1vx 5al 46l b95 xz9 1zjb
4mxl 1 3 7 3 j p 29 1f 2t d9 19x 26x 539 759 nm9 c3l 11q9
4mxr 1 1 7 b h 1 17 13 3p e9 1f3 fd 4x7 3r5 lq9 5ld 1ps9
4my1 1 1 5 5 d 19 j 69 b3 iv 5f 2sd bh 28l kn1 uub o97
4my7 1 3 7 3 n 1j 1l 25 cf k1 it 7j 4sj 9qv 4ib rrr 1rrx
4myf 1 1 1 1 3 1r n 5f 1 sb k3 2zd 4k9 48j 48n l7f 1kth
4myl 1 3 1 b h v r 5v bf lx t5 1x3 1p7 4zd 5m3 3q9 awj
4myt 1 1 5 f f d 1t 4b 3j kx 18l 1fn 27t 73h 1cz 98h 1s0r
4mzf 1 1 3 b b 1r d t v nn 6z 2hr y3 495 7jt qqr 2nj7
4mzx 1 3 5 1 j 1l 15 5p 2j 13 rh 1gp 3p1 cef 50r mnn 1mgt
4n0j 1 1 1 1 5 t 35 5n 1h gn 16h 13d 5ex 7ex 3r7 dmj 1qa7
4n0v 1 3 7 9 r h 25 p ct e7 lp 2ap 5v5 2qn i7z 18hx 2kdn
4n0x 1 3 3 9 n 17 37 l 3h 6l ot 13r 5q7 2v9 3df rxd nip
4n1p 1 1 5 d 3 11 d 6n 7f ih 5p 249 2zd 9dz kld rr 77v
4n21 1 1 1 1 v z 1j 37 ar 61 i9 26j 2ab 2uf iq7 w6d 4k7
4n2t 1 1 3 3 r 1l 15 53 9r nd 10v jz 5fn 9nb dup 1aun 23sf
4n2x 1 3 1 1 r 1 3b 2d 5h ip 1i7 29x 3ov fl 9vr xgb 1cx1
4n3r 1 1 7 7 h 1r 31 2f 8f c7 ep j1 33 6hh ge9 q2z 1o4n
4n3x 1 1 7 9 b 1r r 55 cd p 10h 32j 39h 6sd 88f q8b 1t67
4n41 1 1 1 f r 1r 1v 6l 13 rl nn 357 2mx tx 97n ohl 20g9
4n4j 1 1 3 5 p 9 1f 6p 5x id vj 5x 5f7 4kt iw5 1e6d 6mf
4n55 1 3 5 b v 1 h 6l 2z sd 7r 51 1cd 8kb 62n 1csf 1dq5
4n5d 1 3 5 9 h l b 19 n bd ef 1bb 47v 7ef agj ibf 1kz1
4n5j 1 3 3 f 3 13 b 4d 7l 6p bh 1bv 2gb 1n1 d0b 41b 2mvt
4n6j 1 3 5 b l r t 6r 73 s3 wr 2qh 2qt 68r ocx 7vt 2bm1
4n7j 1 1 5 9 p x t 1v az 3f 131 2z3 5rt 4bl gdr d6z ac7
4n81 1 1 5 5 d h 33 1b 25 mz g1 1d3 2lj 91j 6sh hb3 1txn
4n8r 1 3 7 b b v h 3x 45 85 1j 2o3 j akt mhb 1cfh 1f9z
4n95 1 1 7 f d j 1n 5v 59 lh 1dr 1m1 27d 19f dpt zy1 1i3n
4nah 1 1 5 b t t f 7 2l kd 18l 2vn 1u5 tj c0d jcp zzv
4naz 1 3 1 9 p 5 2f 35 p 2l oh vl 2hx 8h3 b1p k0p 2lqt
4nbl 1 1 5 b t 1b 2r 33 4l cl 77 1jl 5yb 20h c29 v2p 1ld
4nbr 1 1 7 d b t x 73 45 a1 2h 26t 1d 2c9 1h9 6yt tez
4ncx 1 1 1 7 r v 2x 1p d1 dt 1hb 2bh 2tf 1nj isn 67p 27z3
4nd9 1 1 3 d v 1r 2t 1b b1 2h 1h7 1u9 45z 6v5 g7d x6d 2d4t
4ndf 1 3 7 5 t 1 5 3b dp 9p 49 1f3 7v b2f a0f 16wd 1x17
4ndr 1 3 5 3 5 1f 1z 6b 1r m7 kp 12j 1vn rv lk1 xi5 9h3
4nez 1 3 3 7 7 v 11 1p b 4v g5 17z 3nl 2dr 7z3 1atn 181p
4nf7 1 3 1 1 1 1r 1n 1b bl z 1ah 2j1 1g1 bk5 hbz kpf 1yaz
4nfz 1 1 7 5 f n 37 d 71 g7 63 10b x1 7mr ht g2x 1v8d
4ngd 1 1 5 b 1 3 1z 6j bx 9b 19t 1db 2dh al7 2h5 fa7 5mb
4nh7 1 1 7 1 v 1d 13 3x 3j 1r 17d 1z3 5wt 3q1 79n btr 1v8p
4nhj 1 1 5 3 h x 1f 63 cz 47 4h 2jp 5sl 1q3 nfn 1den 1cet
4nhn 1 3 1 3 n 1r 17 t b3 7r 7j 2q9 1fr 1eb bid lsn quv
4ni7 1 1 3 5 d t 11 47 3l j 45 1nl 44z 59v f5z xj 1li7
4nit 1 3 5 7 r z 1r 1h 6v rf 1d3 df 2ox 1bj 8az 5dx 1odn
4nj7 1 1 3 1 f 1b 2b 43 af ez 193 t 3jr 65p i5p 1dw3 11m9
4njj 1 1 1 9 l h 2d 19 4n d1 10n 2ah 18l 131 7op m8t 2p19
4njl 1 3 1 b 3 19 17 4f 8d g3 1el jh vx cp ct5 123l 251h
4njx 1 1 7 d b 7 11 6b 9l r1 wf yn 3xx 8f9 2c5 1ach 2q9f
4nk3 1 1 3 5 3 1r 2n 6h dr 69 y1 2nv 5yr bbp 81x 13d pot
4nkt 1 1 7 f 1 3 3 4r 5l s1 155 gb 5wt 7s5 3tt ztb m1p
4nlx 1 1 5 1 3 19 1v 27 cv kd 1jr 263 29r bgp i3x b67 23ir
4nmj 1 1 1 5 j 1 t t cf 4t u1 49 44f 4ej 11p na1 2mjj
4nn7 1 1 1 5 f 1l x 3l 1z jx 4t 2iv 3np a6z lup 17tl 2kgp
4nn9 1 3 3 9 9 15 1b 1z 2v jt k5 113 425 aob dlf 10lh 1hvb
4nnx 1 3 3 f 7 3 1z p 23 qv st 2rl 2mn 7p7 1oz 13f3 2pmv
4nof 1 3 3 b p 7 p 6x d5 9f xn 2pb 3cn 7hn k5r 1bvx 14hr
4np3 1 1 3 3 r 9 27 5h 5r nh ah 2hr 3zt oz f1l vs3 29pl
4npr 1 3 5 f 5 r 1t 47 5r it jt 1xb ix bu5 45p 143h xrl
4npt 1 3 3 b j b 1j 59 83 53 11d 22d lz 1uf jvv 16jv iov
4nq9 1 1 3 b v 1n t 5 7n df 11t 16f 2bv 6t dmr 18oh vw1
4nqj 1 3 3 9 7 j 2b 1z 43 rr m1 2q7 1hn 9w1 237 zaf o5r
4nrp 1 1 5 7 5 1 39 6v 3j s3 141 1w1 35r 9fz 3nr 1dzh p65
4nrt 1 3 1 b j 1l 17 13 2p dh qf rh 4lz 40z b4l xpd ss9
4nsh 1 1 5 f 7 1d 35 4h 5j f5 ux 2y5 1k3 6qz 35h 137r onn
4nsr 1 3 3 3 j 15 1b 5b b7 p 1kr 2ox 4tz 3qj a01 1d7z 3vn
4nt3 1 1 7 1 p 1j 5 1f 3d 7l r1 305 1d7 78d gx3 mnd 220v
4nu1 1 3 3 3 r 1 2p 1r cd 4z dd 2b7 2er 3m7 isn rr9 1lif
4nux 1 1 5 1 t n 39 53 5h mr jb ht 37f ahl nw5 vy7 wqp
4nvf 1 3 5 1 n 1h 1p 71 2f dj 1jf zl 2lj blz 2p1 w6n 157j
4nvh 1 1 1 9 r 1d 2b l 1r 51 1a5 19t 7t 9d9 jvv rfv wwj
4nw9 1 3 5 d f 1n 3d 35 aj dj 1hl 2vh 1wt 51b 6nf 1e1x 1827
4nwj 1 3 1 7 r 13 1x 2l 5d az c1 1m3 47 5c9 8y7 rvz vrv
4nwv 1 1 7 1 v x 21 5j 1l 11 12j 2pd 63z 2pf 27b 6cv 1t7z
4nxn 1 1 7 5 f 5 3b 71 7b lt 135 159 2u3 497 a2p neb 23mn
4nxp 1 3 1 1 b 5 1l 2b a5 jj 1hf 12t un 33j a4j 10c5 2fsx
4nxx 1 3 3 1 5 1p t 4t 59 rr ox 2m5 57d 15b 1t9 19lt 2avj
4nyf 1 1 1 1 h 1f 1t 1 6x nz b3 2y3 1x1 9fb 9jh 19gd jpz
4nz9 1 3 7 1 v 13 17 63 1f d ln e1 1qr b8r 6zd gmr 95p
4nzr 1 1 7 7 d 5 2p 2d 33 e7 gb 1r 1uj 68z k8f l1 2kgd
4o0j 1 3 3 5 5 j 35 z 2t 15 dv 10h 509 58p o97 yq7 21u3
4o15 1 3 5 f j 11 2v 57 9n ij 1id 1ep 5qv 9jb gsz 14p9 eev
4o1j 1 3 5 5 h j j 5d c3 aj c7 1m5 k5 1n9 c2z 165x 19yn
4o1n 1 3 7 3 n z x d n 9p 6f 19f 195 3vz gfn s3h 28rt
4o1p 1 1 3 d n 1d f 71 e5 9 bf 1nx 2vt 8nv 4n9 x47 25g7
4o1v 1 1 7 1 h b x 4n 63 1r 3t kl 38h cgl 7g9 12r3 1tr1
4o1x 1 3 7 b n 1n 35 45 bv jd 1bv 73 5l 7s1 tz 8z 2c6b
4o21 1 3 3 f b 9 2h 13 1v 6x 1hv 1c9 2vb 843 cqt h8p 1ss7
4o29 1 3 3 d 5 x 3j 9 95 bx fn 17v 3ez 6fr h1f 3vv 2odv
4o2p 1 1 1 5 f 1l 3d 4r 8r rb kn 1jz 1v9 9lb 1z5 aab 1kgb
4o37 1 1 3 9 1 13 2d 4f n r7 14r 6f 39j 2tx cx7 io3 102h
4o39 1 1 3 7 3 b 1t 1v 2d cn a5 1rb 2of 9ur b57 x05 m5v
4o3j 1 3 5 1 d 9 2x 6l 2v 1n 105 2et e5 9rx 305 7jj 1qqf
4o3v 1 1 3 b j 9 3h n 5b r7 et bx 2hz bl1 ao9 ve9 27cb
4o5r 1 3 3 7 f 5 2b 6r cz pd zj 301 67l 6g5 4lh u5d 205t
4o65 1 3 3 3 j 5 3f 25 81 1l 1jl mf 421 1af fn5 7uv 2r3r
4o69 1 1 7 d j 19 p 1b 3r pt 11l 23v 2l3 5w5 kv1 19eb 12st
4o6x 1 3 1 1 d 1j 1j 5h bd 2l 11j 4h 1gd 4k9 lk1 12f5 1t8d
4o7j 1 1 3 7 t l 35 4z 5n et 14v 1kj cf 58d m61 nzv hrn
4o7x 1 1 3 b r 3 5 5t a7 q9 kt 2t1 281 6a3 lib qen 231r
4o8d 1 3 5 d p r z 3 d jn 8f 2tr 53t af1 jpd pit 1j5p
4o8j 1 1 7 f b t 1t 1b 6j hn 3p 49 4rj 2a9 6az m3l 2ml9
4o8x 1 1 5 f h 15 2d 43 8z ip 199 2ol 2kt cmt aq5 1b1d ufv
4o93 1 3 1 f t f 11 31 85 nz 1ez wl 1qv anr jab 5e5 27sp
4o9x 1 3 3 f 3 v n 1b f jx 14h tn 4t1 5fv gsr 16an 2hdf
4oa9 1 1 1 d l 3 19 6n 2h gr bb lp 68v 5p9 dwz ov9 urf
4obr 1 1 3 7 7 1n 27 1f bf ph mb 1w7 20v 9kt ihh y3r 1ge7
4odb 1 3 1 9 h 11 39 1b 2t kd 1fp uv 58h alr isz 124z 167r
4odz 1 3 1 f r 1r 2z x 9r 7z 1d1 1i3 4sh 69r n5j eh1 o9p
4oe9 1 3 5 d b d t 6v 7 gx yb 1d3 451 9s1 7tz 13sr 2a3r
4of7 1 3 7 f 5 p 29 5h 1f h3 1b3 77 65r 12z 63j gjl 1kj3
4ofx 1 1 5 1 d 1p 1j 4v cd 3 1id wj 59j 3b1 953 9v9 1pkb
4og3 1 1 5 f h 1f 33 5l 19 2p 19 1yd v9 2tr ak5 z9z 13qh
4ogf 1 3 3 d t 1n 33 2p al d9 y5 2v1 401 5fz p95 pdd jpf
4ogt 1 3 1 9 1 13 1l 3z 59 hd 1bp 1cr 2ex mf ll3 byv 1f0r
4ohr 1 3 3 1 5 15 p r 4j b1 18b 1sl 1e3 9lj jv3 iwt 1k11
4oid 1 1 5 d t 15 3h 35 a7 jp 1h3 il n3 45b o15 k7p pvr
4oin 1 1 5 1 1 5 2j 5j 3p 7l ax wr jx 9vb dnh 5bt frl
4oir 1 1 3 f t z 9 3j an ip 1el 24t 1vd 93h f8d xbp 24th
4ok7 1 1 7 d 9 j 3b 2v b rb hb av 18p 1st fb7 lt9 vth
4okr 1 3 7 5 t 3 d 5x ar a1 kt il 195 4dz 8rt tev tmd
4okz 1 3 5 d d 1f 1b x 1 r7 1eh 215 5jh 1b 2s3 11yz 3dl
4ol5 1 3 1 1 b 1r 5 6x d md uh 149 41f ckr jy7 nvp 2bp
4olr 1 3 7 9 t z 2h 3r d7 q9 rr lf 4nb a9x p5v xxf 80p
4omf 1 1 1 5 n 3 11 39 2n rd 18f 1ov 2sh 4hz o09 8e1 2el7
4omr 1 3 5 7 b f 1j 1t 6n a5 xl 2ph 691 6nf j47 1edn 1319
4omx 1 1 7 9 l j 3f 2b 8t jx c1 v 205 bcz m93 615 2pbf
4onb 1 1 7 b 3 x 2r 13 6b 7r 9t 1hd 62z chn 3z9 vq9 1x01
4onf 1 3 5 9 p 7 t 4l 3l 25 4f pn 11p w7 i5t 18tj 17jv
4onh 1 1 7 3 d 1f 19 4h r 15 zz 29l 5kn 42f dtz hzj 1yn
4onp 1 1 1 1 b 1h 3b 4l bd lt 19t 2rn 77 8hh 2g3 o4n 28qf
4oo9 1 1 5 7 5 7 1d 5l ad mx 1cr 2w7 67d 69x ggz 9af 2cp
4oof 1 1 1 3 7 t 2v 1 d5 1t l5 18r 3y9 b2h p3r cvb 8qh
4ooh 1 3 3 b l 1l z 1r 6l bj 1hz df 45d bav i2x z2r p3r
4oor 1 1 1 f l 1l 7 2v dp 7r ih 2ur 4p 5vn 2r7 8wj oof
4opf 1 1 1 1 9 5 29 4f 2x pr aj vh 1e5 b2d 7l5 1cq7 1iot
4opl 1 1 7 5 j 5 1r 3j 3l 17 l1 1pj 30b hv f83 ddt 276b
4oqt 1 3 7 7 r l 3 1x d7 7v 8v n5 2ub 8p7 e1b xyz j7p
4orb 1 1 5 5 v p 1r x e1 l9 75 vv ln 9nd fer j1z 1evj
4os5 1 1 1 f n x v 2z 1n hr 10b 2h7 4rf c35 cxz 1bl3 jq9
4ot7 1 3 3 9 v 3 35 5j bt ov t7 1n1 16d bq7 bgd 391 e8h
4otx 1 3 5 3 3 b 23 3d x 7d cr 2zr p9 51h e8j p0l 2ilv
4ou7 1 1 1 9 b 9 3h 4v 8l nj qn 1jx 179 763 2ab xe3 7nh
4ou9 1 1 5 3 f 13 1v z ad gp cv z3 18v bmb nxf rtn 2gcd
4our 1 1 5 f 5 17 1d 6n ct 4r 1fr 1qh 297 c9l hp9 n39 gj9
4ov7 1 1 1 f d v 3j 5p a1 45 19l 143 4lj a67 ap1 7ct s3
4ovx 1 1 3 d 9 1d 13 1v 4l jb gz 1qt 2n5 4tj i6v 13zt 29x3
4ox9 1 1 7 9 t l 23 6z 2f 7b 1kj rz 2y5 9tb 6ux 10yl u4d
4oxr 1 3 1 3 f 1f 27 3j 5l dt 1g9 2yp 1el b4z 3t1 5ad 28hd
4oyd 1 1 5 b n 1b x 31 dd g9 99 1y5 gh 195 4gr ie7 nnb
4oyn 1 1 5 1 h 3 7 17 35 o9 13t 2lt 19 n3 d4n gkn 5ll
4oyr 1 1 1 1 d l 1n 4f 7r o7 1h 2tb 207 9kx jwv 5ar e2z
4ozr 1 1 5 9 t 1p 7 29 9t l5 7h 34f 2cr 6gx 293 ekb brb
4p1t 1 1 7 d v h 1z 2v 2z i7 z3 nl 1e9 9p 2hz z0l 2imj
4p1z 1 1 5 9 r 19 2b 5r 39 25 c5 ej nn ahn 9jx l1j 1a9b
4p2t 1 3 3 f 3 x 2v 61 1p cb tx 287 1cn 8kn cx sl7 1x7b
4p37 1 1 1 5 f f d 37 7n fp yx tn 529 6a7 1np 150x 2ned
4p41 1 3 3 f r 1r p 5b 3z 2v yn t9 1wl 7kv 3f9 e1f 1ysn
4p4j 1 1 7 b 1 1r v 2v 6x nx rb 9b z 3b7 ckz xp1 1gip
4p4l 1 3 1 f d t 1f 41 4x nn 13 2q3 3gd 39v 2jp 1dlx c59
4p53 1 1 7 3 t 19 5 2d 55 5b rz 2dp 1oh bi7 e4v 7d jmj
4p5v 1 1 5 9 9 1l 1b 3z 61 qb 1k5 1ez 3ol bop kgn zt3 27zn
4p67 1 3 1 b 1 7 1f 23 5r l1 2h zt 13 c2h 7b9 lzr 10cp
4p6v 1 3 1 b 9 j l 5h bx 3d ml 2nr 4p7 2fz 461 lfz kg3
4p77 1 1 7 f 1 f 2d 6v 3 33 c1 2e7 3w9 649 hh1 1533 157t
4p79 1 1 7 7 r j 3h 2t 7h 7 ll zt 13p 8x5 dx7 2s1 2p41
4p7p 1 1 1 d b 9 3j 6f 6n c3 zv 33t t5 bzx 5uh 13gr tex
4p7t 1 1 7 3 9 1j 1l 3t ar fp o9 13d 4mh 3qp 1c3 13ut 29k1
4p8l 1 1 7 9 7 1b 37 3b 91 oh 1av s1 5en 9od 575 lyv 5op
4p93 1 3 1 1 b 1b p 4j b3 r5 1dd k7 4av 10f ieb 1p3 1zxp
4p97 1 1 7 5 d j 1h 3f c7 g9 1ix 2m3 43d 14n b1f 7cf ex
4p9v 1 1 7 f 1 1h d 5x 8z jf 181 2p7 1vt 2cv o4f 1dbn 7jn
4pa7 1 1 5 5 l 17 3f 17 d7 eh 105 2gh 4cb 5qr x7 ugt 2fad
4pa9 1 1 5 7 9 3 13 5 6l jz 1cf w1 4xt bcd 48v tp7 im3
4pat 1 3 5 9 h x 39 n bd 1r 1et 1zv 2ox 2h5 3on ux1 3n5
4pax 1 3 3 5 l 1r 2n 6f p 4n wt ml 3jj 417 gz3 f5d syz
4pbr 1 1 7 b d 9 d 43 6n qf yn xb 63n 9n1 jkr 1h9 2ay3
4pbx 1 1 5 f 3 1d v 2v 59 fl 1cz 31h 2px 2fx 60d 18jl 1zh7
4pc3 1 1 1 5 3 1p 2z 4j cx hj 167 4p 3g5 6ah 8in 6v t21
4pcf 1 3 1 5 9 11 1f 5f cx r3 4p tx rn 225 5wv mdh jw3
4pd7 1 1 7 d 7 11 3 39 43 9b hh 359 4in 28d 4cd 16hv 1sbj
4pdh 1 1 5 9 9 p 1h 1r 8r 7z 1ex 12t 1uj 4ev 56n dw3 25zl
4pdr 1 1 7 1 d j d 29 dt b3 bh 1uz 30r atx f87 3jf 1hqv
4pef 1 3 1 7 5 1p 2t 5t 8b k9 11r 33h 1l5 6if 69d 18ax 6wn
4pev 1 3 5 7 t l 1v 21 2z 9z 19z 2vl 3eb 82r lon 7x1 1lln
4pfx 1 1 1 9 3 13 p 2j 7z dt 1cf 9f 3nn 1bh cm7 z0p 1dx1
4ph3 1 3 1 1 7 d 15 2l 1d 7x rp or 3cx 3a1 8p1 shz 1iz5
4phj 1 3 3 d d n 2p 6f 2t 2l wv 5l 58r ckf noz g31 29ox
4phn 1 1 1 9 7 1l 3f 4n cj 6t 1gf 1f3 2af 1ub bmr 95x hh
4pih 1 3 3 1 d d 2b 15 63 8p 1cf z5 3f7 91v dll 1dkb j6p
4pjj 1 3 1 9 d h 31 6j ar g5 on tr gr 8gb 3ux 6hv g79
4pkb 1 3 1 5 v 1j 1 63 r hb 13l 10d 469 7fl 2hr blh hql
4pkl 1 3 3 d p 1b n 67 7v 59 1a9 2vz ar 1e7 d1z 6kf cal
4pkp 1 1 1 1 d b 29 1n br rz 8t 24p 20p 7hv j6d 1d29 1nh7
4pl1 1 3 1 3 3 b 2v 3f b5 cz w7 23p 2iz byx 1rd goh 1vaj
4plp 1 1 5 7 n h p 2b b p1 mh 2ht 315 6p9 5vd 13b9 28w9
4plt 1 3 7 1 f x 11 6t 7n cl k9 k1 185 46h n0v 1883 1fvf
4pm3 1 3 7 3 l h 1f 5x 69 d3 xd pv y5 7bz 48z 34p 5yx
4pmp 1 3 1 b t 1j j 5d 9 47 gl 129 mz 6lh zx 8gj 1uhz
4pn1 1 3 3 f h n 2h 1b 5f 99 1jl rt 56j 7k5 gov 4ez 1wjz
4pn7 1 3 5 9 l x 33 2t dz e9 lt 1i3 vn 641 a6d qvj 1qgz
4pn9 1 3 3 d 9 1p z 13 cj dh id 1jd 3mp 7b9 p3x crt plb
4pnj 1 3 3 9 t 11 37 2f a7 91 ez 1iv 581 14d nzv 2kn d2j
4pnn 1 1 1 7 f l 35 5n 2p nj hd nj 1ej ut b6v jjb 25cz
4po1 1 1 5 b 9 d 1t l bx o1 e9 1on 2x5 949 4uj hs1 65d
4po7 1 1 5 d 1 15 31 17 2j 5v 151 2qf 40x 2f1 9nb bz7 9yt
4poj 1 3 7 9 n 1h 31 2h 6d q3 xn 24z f1 ca3 46b 10h5 160l
4pop 1 1 1 3 3 19 v 1r 2r 9n h ej c9 9id c3d 1gf bsp
4pox 1 1 1 7 t 1p z 37 9l s3 5 gj cx 309 lpv lz 2479
4pq1 1 1 5 9 r 1 l 4b cz d1 17h 13z 4hd nn p2v 2c1 230v
4pqf 1 1 1 9 3 h f 21 dj s3 1r 20d 54n 78p 3hr gyx f9j
4pqj 1 1 3 9 h h 1t 23 4v ox 10l 201 15j c7v 9a1 18c1 mtl
4pr9 1 1 1 d 7 1 d 41 dn bv af yb 2cl 2b3 kj3 nlh xgx
4prl 1 1 1 1 v 1 23 6j 9l 23 15t 12x 5c9 4sf ald gmh qrz
4prr 1 3 7 9 v z 1h 6h 2d ap 1kt 12x 451 mz a3p vpl 2351
4psd 1 3 7 f 5 9 j 3h 1d t 175 ir 31n 3on 6ap 9i9 16l3
4pt5 1 3 3 7 h h r 6l 2f pr 7n 1il 3up 13p oe5 tmr 2k2f
4ptp 1 3 7 d p 1p 2f 3p 11 k5 jd ab 5vb ap1 66n 1ddp jv5
4puv 1 1 5 3 1 t 37 1h 9v et 1bj 2zb 5dz 3qp c6j u1h 25e3
4pv1 1 1 3 5 7 b 2n l a3 rx bt 2p5 nd 6d7 97h 10vb 2mob
4pw3 1 1 1 b f 15 n 4f 5b c1 pj 2fj 43j 1l9 8p9 3tf 851
4pwf 1 1 5 1 t 1l n 6n 4z mt 1ep 1ch 3d1 349 l8d 6lp 1v3t
4pwp 1 3 1 d 3 19 2j l 65 5n iz 1dn af 35x agj xdx 67z
4pxl 1 1 5 f h 1p 2n 2n 7x gl 1in 34t at 2xx 4od 12s5 178j
4pxr 1 1 7 9 9 z 2v 73 6n 25 41 35l l1 cgn n4b y5 olz
4py3 1 1 7 7 t 1f 1r 2x 1j gx ih 1md 3jx 5gt eb3 1djx 273b
4py9 1 1 3 9 n 1d 2b 1z 5b ph 13 s5 3m9 1uv 1c5 o09 o4f
4pz7 1 1 5 b v 1f h 67 91 n1 f1 2qx 43r bvp 9mn 184v tsj
4q07 1 3 1 3 j 1l j 5b bv p5 uv jb 47b 34t jpj z9f 2fer
4q0j 1 1 3 7 5 b 1n 6x af op fn 24l 4ip 2rv hvz 1dl 2915
4q13 1 3 5 7 b 1j 2n 4n r mv p3 1ur vl 2h5 4vd 1bqn 2s7d
4q19 1 1 3 b p 3 2h 4r 5t bd 11p 2y9 425 8c5 aet 2jr 2sar
4q1h 1 1 5 1 n l 3 5r d3 af 1dl 1yz 18t ciz 181 117h 7v9
4q2t 1 1 1 f d x 2h 55 97 6n 12x lx 22n bq1 g4v elz m6n
4q2x 1 1 1 d r j 33 3v ap er tp 1t3 5pp 7y9 5ft 117b 1nvb
4q35 1 3 7 d n 9 35 2z c9 7d 18x 1r 5vx 48x 5g3 10i3 1rof
4q3b 1 3 1 9 r r z 6h 59 ed zp 1f7 17l bih 53t y7l 1079
4q4f 1 1 3 f 7 f 9 73 31 hh c5 2s1 533 8e1 1d1 zuj 2dn3
4q4h 1 1 5 f h d 37 2p b5 r7 vn 20f 51l 455 dpr 5wp 1847
4q55 1 1 5 f r f 17 2n 7j q9 xh 2pd 5pn a6r l17 j5h 1cjt
4q63 1 1 7 f 9 d 1h 4x 2l 4p 1hp ul 3qn bxx h23 a1d 20a3
4q6x 1 3 1 3 d 1l 3d 6d 9t ch ld xj fh 4dl a4p mo7 rpx
4q7j 1 3 3 1 v x 5 2f ct o9 m3 23f 13h bcz dtp fyh zkn
4q7r 1 1 7 3 t 5 1d 5z 9h p 14x 4x 143 axx kmb 11x3 1kol
4q8r 1 3 1 5 h 1h 5 r 1 91 113 29p 5jv 6b7 kt7 1cz1 1231
4q8t 1 3 5 3 3 5 t 6p 3b bj 123 2gx 267 c0f p3d edn 1md
4q97 1 3 1 3 7 d 3j 4d 7j b7 57 2tr 355 9qd 109 nyt 11bd
4q9h 1 1 3 5 1 13 15 5l 35 pn h9 dt 2y7 9of l1l 1959 god
4q9r 1 1 1 b 5 1f 2l 13 9l 4v iv h5 2np 6mn 33l 3yz 1wjz
4qa1 1 1 7 7 7 9 1r 7 2h jr dj 1x cf 2l7 omx qsf 208t
4qaj 1 3 1 3 r b 1f b d3 op 1hr 1op zh 2ev 6tx drj v2v
4qb1 1 3 3 f p z 1z 5x 3d pz 18h ex 4ft 6qv brf 19y1 1alr
4qbx 1 1 3 f v 15 1f 5p 3f 5z 8h 2wx 35z 5m3 go3 17v9 163z
4qc5 1 3 7 9 h j 11 1n 5d 8f tz 2sr 50n bax 7xn 1dqt 1skd
4qcj 1 3 1 5 b 3 37 3v 5x 8j k1 18r 3xh 949 p2v tr3 to1
4qcx 1 3 1 1 h v 15 35 3r kd k3 1k5 5ph ca5 c59 5mn 1hx9
4qdp 1 1 7 b v 3 3h 25 2h m1 141 16f cp 7ap ah9 1clf 2onz
4qen 1 1 1 5 9 h j 37 17 az 53 1m3 5f1 5tv fk5 yul 19gt
4qfl 1 1 1 f n 11 2p 19 9x 5l bt 2s5 43d 7rz cnh vcr buj
4qg7 1 1 3 7 3 17 1t 2h 1f m9 ph 26r 4dn 1t7 csr f79 1gz3
4qgb 1 3 7 d b 1n 2l 4b 1h c3 4l 2hr bx 9ud kux av5 9qp
4qgj 1 3 1 f f x 3d 4d 7j 87 p1 1ax jp ac3 dpp b3x t4f
4qgx 1 1 1 3 7 h 3h 35 67 gr bt 2h9 259 295 bpp ee1 2051
4qh7 1 3 3 5 1 p 3 2t 47 c3 117 xj 5xj 9pf mmr 3l9 1fyx
4qh9 1 1 7 1 t 1h 2t 1p v hl 1gr 30v 1g7 2fb jjb zch 1nqp
4qhf 1 1 5 1 h v 27 6v 25 5h 1b1 8p 1on b2f 3hb k2h yof
4qhl 1 1 7 5 v t 3b 6z 9l o3 7j 4l 4yh 6fr 8oj lp9 qw1
4qi7 1 3 1 1 d z 9 2v a5 ir 19x 35r 2er 6d1 3lz emf 1wbj
4qir 1 1 1 1 n t 31 4d 71 kv 41 1lp 3ij 5sz n83 t3h 234p
4qit 1 3 3 b 5 1 1f b 5n qr 1ih 9r 561 6a1 k0d 15a9 m0j
4qjb 1 1 7 f r 1 v 4f cf dx 1g1 271 ob 1af 3w9 u0l p4f
4qjx 1 1 3 3 t j x 2b 1z jj 1fp 2ub 2rp bu3 g9f v67 10x9
4qk3 1 3 3 7 5 15 1p 51 8v 25 ll 1yh 2zz 22n mjv 16lt 172d
4qkp 1 3 3 1 p 15 n v v lj j9 or nx 5vh 7dh xe3 s0n
4qkv 1 1 7 d b 5 2r 61 29 c9 l9 32l 295 7g9 5bt nnl e6z
4qlp 1 3 1 b l 1j p 5t d sd 125 lt 2i3 16t 9a9 dct 2hwl
4qmj 1 1 1 7 3 3 1p 35 cl b9 10p 1sn 2q1 9uz 917 171v 294h
4qmr 1 3 1 d f 1h h 59 5h cr 1jj pz 61n 7dn o3j 10ul 1qcn
4qmx 1 3 5 d b f 2j 37 bv k3 1ef 2pz 4kd 3sz lu1 9gh 4b7
4qnj 1 1 5 9 v 5 25 5l ad 3z g5 xb 593 4ob 2f1 1819 3rz
4qoj 1 3 1 9 h d 3j 1p 6j rj 7r 16x 27v 6it aa9 uoj 1fm9
4qp5 1 1 3 f v 1f 3 2n 65 j1 hn 1cj 4x 7jp 3qz yzl t0n
4qpn 1 3 5 1 3 1j 1r 1f 1r jn oj 2ax 2ur 2zt 6an w8f vyb
4qpp 1 1 1 b 3 15 1x 51 bh x el 1gb 4of amz yz f1l 69j
4qpx 1 1 5 f d r 1t 1r 39 n3 nr a9 rx 6zx chf opn 51b
4qqv 1 3 7 5 p 1f 1r 4j 2t 8b 19h ht 1lp 73f 8ml 1a4n 2ch5
4qrj 1 3 5 d r d 39 71 75 pj jp bf 49h yn fe7 13of qp9
4qrn 1 1 5 5 1 11 1d 3h 2f 83 9f 2hv 151 7jv f5h hmv 27hh
4qs1 1 3 7 f p h 25 n 8f kj 1hd 13l 4z7 7ch 4vb tqv 2nfn
4qsn 1 3 1 7 d j x 21 9n 2d 1b1 2tz jt x3 2j9 59b 1bpl
4qtb 1 1 3 3 d 1h 29 4x 8h qv fb wp 1sb 3s3 4f9 8ln 2rgf
4qtn 1 3 5 3 h h 2l 4t bl hx 19b 1eh 4q7 2qh 4q7 h8b 1a3r
4qtx 1 1 5 b 7 1h 1p 39 3p 3x 7v 2l3 57d gn 5kl 1313 6zv
4qu1 1 3 7 3 t 19 1z 4x 2p ox gd 2k7 1el 5k7 jub a2b 22lz
4qup 1 3 3 1 d 13 j 1d bn p5 tj 33r 41 153 h4l xuz z3z
4quv 1 3 3 f 9 19 19 5l 1p 5d af 1vr 1sz cbx 40d 4ul 2cel
4qvx 1 1 7 d t 1f 2l 67 e5 rv 1fp 2v7 1xr aoj jip yh 9dp
4qwj 1 3 5 f j h 2n 6r 6z dh 1f1 1et 1lt bnx mv7 1d9x 25gt
4qxr 1 1 7 3 1 11 v 1h df nl x9 2d9 1yj 1y9 9u5 1dmz zb1
4qxx 1 3 7 7 1 j p 6r 9b 2r 15v 1nv 4p1 1ql p13 cgd 58d
4qy1 1 3 7 f 9 d z 1r ab ad 1gj 30p 3j5 c01 a3b 1ahn 1ixl
4qyv 1 3 1 7 f d 2x 35 bd 81 1l uf lz c3f gkf x2b mj7
4qzd 1 1 1 d 1 1l 1t 7 49 pt 10t 6d 2yp 6x3 n29 124z 105h
4qzt 1 1 3 b t 1 27 33 db pv 18z e1 3h3 34n ejl 32j zkb
4r0b 1 1 7 3 v r 3j 1r 63 17 oj z5 4f9 6zf d5v 1bjt 20er
4r1j 1 1 7 7 n l z 5v 6r b3 y1 13b 4kj 1nj jiv rwr 2php
4r1n 1 3 1 3 3 d 25 5p 7j ax ld 1md 34d 4r3 2mp y01 27bj
4r3p 1 1 5 f j 1 1v 5j a7 1f dr 1kz 2gr brb 84d yyv 12yh
4r41 1 1 1 9 3 j 2x 43 bl b3 ad sh 23r amr n7j hj7 w27
4r4b 1 1 3 1 9 f 2x 2n 7f rn 7n 20z 2zv 8bl 68b vbj 165z
4r55 1 1 1 5 v 11 39 55 1j 7l el cd 399 1lt ccx fbn 2jl
4r5b 1 3 5 d l d 2x 6f ct n3 ax 2id xp 20x 2m9 sbv 28xl
4r5j 1 3 5 f 1 h 2v 3l 75 rv 7x 29b 327 1h 40d ult 135r
4r5n 1 1 1 d 1 1p 1b 73 3t nl 5x 8d ix 7d7 lrl pf1 1jn1
4r5t 1 1 7 b v f 29 39 93 81 1fp nx 4rx acx e3r 5w3 2i95
4r63 1 3 3 3 9 b d 51 53 h9 95 24f 32t 4w9 fof 14bv 1phr
4r75 1 1 7 d 9 1 5 3h 1 kf j7 d 321 1r5 e4b 1ebp fir
4r7h 1 3 7 1 7 3 2f 37 6p 2t ej 2bv 5ub 5yh l5d 12dz 23ib
4r81 1 3 5 b 9 5 x 1n 8b 5b 8j 1mr 26f 7uz 81x qc9 1zxd
4r8d 1 3 3 7 l v 5 35 25 5z 4x 1kd 5l5 3g1 oap 7ud eor
4r8n 1 3 5 1 r 1r b 4h c3 q5 189 1d1 167 713 9v7 rqx 297z
4r9d 1 1 1 9 b 1l 15 6d ar h5 1jb 65 27d 3ch aor hw1 2do7
4rad 1 1 3 5 l r 3h 2b 3l pj 1t b7 2at 7sv d4p j5p 9f1
4rav 1 3 3 9 p j 31 1b 5j az 1h1 26b 44x 545 5gb egz dtt
4rb9 1 1 3 f p 11 33 3l bd 83 12z 25d 2y3 7wl j0n 1dzz 1e47
4rbd 1 3 5 b 1 7 2x 67 bv id 1eh sf 41 pr 50r a7n n9f
4rc1 1 3 5 d 7 f 1t 3h 3d 35 pn 23t 12t azr 6jr 16d7 wch
4rcd 1 1 5 1 d f 1b 33 cl af 1bd 16r 35z gp 5sb pon 2nft
4rcj 1 1 5 3 l b 2f 37 df h5 189 269 513 ci3 a1 qjz 25st
4rcp 1 3 7 f n p 15 5d d5 ed x7 2sr u9 abz 2th js5 4cr
4rdd 1 3 1 1 d 1l t 4v z 2z 5 2t5 1f7 15v 5uv uu7 1fl7
4rdj 1 1 3 d 1 13 v b dp 3f ej nf 3p 65f awj 142f 23kn
4rdz 1 1 3 7 n 19 5 5f 5f iz dt xr 4in b8p frt msl nhb
4rf1 1 3 1 b v 13 3j 57 57 h mp p7 3ld 6cf a9l s5l mb1
4rfn 1 1 7 d 9 1 1n r ch on 13 5b mb 1sz 40t 20j 1zw7
4rfz 1 1 1 1 t h 2x d 4v b5 vt 89 5ax op 7y5 11sx 12jr
4rhn 1 3 5 5 1 1l 29 29 b7 jz 1gf 205 tp 40z myv 106x 66x
4rhx 1 1 5 b d 11 15 3 dj ov 9j 1c1 2wx 6p5 j35 qdf bl3
4ri1 1 1 1 f 9 17 1v 5n 1z b3 n ep 1tz bv1 g7p df1 20dt
4rif 1 3 7 7 9 n 29 r 13 ep hj 5j 2qr qh 3a1 ubl 1vzf
4rij 1 3 1 3 v 19 x 1r 8v 6t 17j 2lb 1kz 8w3 na9 fnp a7x
4rit 1 1 1 d 9 1p 13 3j cl sb 1kl 2qd 5dz 89p f43 6xh 24vp
4rjx 1 3 5 9 f 7 1j 27 2l 8f 13j dv 48r m3 b89 d2p zm9
4rkd 1 1 7 5 l l r 5l 43 ct a3 7f 2ab 2mp drf vgp 1jgn
4rkj 1 1 7 9 n 1r 37 6r 2v 3b 1k7 1pr 65x 11x k79 3kn 1vwh
4rkv 1 3 5 5 r 1l 2t 5j ct np ch 23x 1pt 6n5 f0l bs1 15q7
4rlb 1 3 3 f t 1n 37 2x 41 av 8f p1 489 15f nhl h8b 2yp
4rlj 1 1 3 1 r 19 b 4n 21 51 71 1i3 1c3 bs5 d3f 9hn ztz
4rlv 1 1 7 d b l 2b 4d 23 jl 1bh dj 3vp 7mf lad go1 130v
4rn7 1 1 5 3 r 11 2t 4j 37 p3 vl 2xr 28j 2mn ljz ayj nxd
4rnj 1 3 5 9 v x 1r 1x 4f kh 1it 2tp 4r3 1dh 74n a0t 1s03
4rnx 1 3 5 9 f x 15 2h 53 px 109 s5 5l9 cip 8ej 54h 1blv
4ro9 1 1 5 3 p 15 2j 53 19 fd 1eh 2jt 3zl 6zf j85 14gf 14ih
4rp9 1 3 3 9 3 9 3j 1n 39 rt yv 2nf 2xh 6kb m29 ilz 1mb5
4rpf 1 3 1 5 h 17 19 l ct 9f vb 1ph 5o7 b95 1jl p63 q3l
4rpz 1 1 5 b 3 11 1p 2b 2t jn nx 2cd 1fv 5z7 cl5 19bt b3n
4rq9 1 1 5 3 r p 2r h 85 o3 19z 1rx 1jr 5oz b6f e2h 2sp
4rqf 1 1 7 d p t l 3p 5r 3b br 17d 52z xx l27 1159 2otd
4rr9 1 3 3 1 j 19 13 2d 3j 6x 4d 10b 5nz 4v9 nz5 d1p 1zxj
4rrd 1 1 5 d j 17 33 31 ap nj tr s1 25b 6jb 4ev 12xn 2d9n
4rrv 1 1 5 f 1 19 13 5h 5t nb dh 31j 4kz 94r e49 1b8h 1tlj
4rrx 1 1 1 f 5 1p 1 5f bj 9v 189 47 6a7 2pz 8z5 y7l 24yt
4rsb 1 1 5 d b b 39 31 2j if 11j 1tl 135 76t o0t dk9 2nm7
4rsj 1 3 3 9 3 5 37 4t cr q1 17x lp tp fx ijd npd 2i5h
4rsx 1 1 1 5 l 11 1b 1f l 4p 3b 2j9 1yn atj mij acf 2sor
4rtf 1 3 5 5 p r 15 43 dh 27 kh jf 57v cm3 75d 1481 vyv
4rth 1 1 1 3 5 x 37 57 8n jx 1gp 1pj 21b 37r 13p kc7 14nz
4ru1 1 3 5 5 d 1f 2v 5 1b iz 8v 2ah 5xx 8if 755 cwl 1qd5
4ru9 1 3 1 b v 1b h 5p b bf ej 34l 57b 2dz 2hf 1cqj 1t8j
4ruz 1 1 7 f 9 1j 31 69 7l gj 1b5 1l7 l 8qf hyl 1arp 3i3
4rv7 1 1 5 d 3 1n 1d 6n e5 nj r3 2ld 477 1hx ml9 17i3 u39
4rvz 1 3 1 7 f 5 1d j 6j c5 10d mz 36j 4i7 hah wtj 23nd
4rw7 1 1 5 f 9 x 1l 49 4l 5z 4x zb 1fp by9 387 xpx 2g3d
4rwd 1 3 5 5 d 3 3b 2h h bp xh n7 3sl 4pt mdb kpj 2gmv
4rwv 1 3 5 1 7 1d 1d 4f 5p gp 1hv 34v 4lz 92b 7yx ga7 cy3
4rx9 1 1 5 f d x 2h l 35 hr or rh n1 13v 8ur wyf 1fqh
4ryz 1 1 5 5 9 1n 1l 2x ap kd wn 95 595 5jb l1f 7o5 ayj
4rzh 1 3 1 d l 1h 2b 3v 7z ib 1jb 2hl 37d 3c5 cyr ldz 1uk7
4s01 1 3 5 d r l 33 2x t fx b9 259 1c9 9ax jhr d1j z0t
4s0p 1 1 5 5 n n 1p r 9b 7r q1 1xp 3nz 2b5 lnp naj 2rv
4s11 1 1 5 7 t 11 39 1z 65 ob 1j7 1sp 4ld c9p n05 dfv 3nt
4s15 1 3 3 d l 1f 25 2d 1h fx vd 2mv 1rf 411 n53 zkb 1esz
4s1b 1 1 1 3 h 1f 2h 5v cv kn x1 35f 13x 40z 6gl c07 ebh
4s1n 1 1 5 3 t r 1 5r 7x kj e1 183 52d ayb 3ur ufx 1b33
4s1v 1 3 3 f 7 1l j 19 13 oh xj 26l 2ip 219 61v 1cix 1549
4s2f 1 1 1 b v l 21 6t 2f cp 16b 1ul w5 6ct k7n hv1 2a6z
4s2v 1 3 5 d 3 1j 3 4z 2z 2d hr 23b 4wn 18f 1sl 19yt 2edh
4s3v 1 1 1 d h 1p 19 71 19 45 yr 3v 5hl 50n lcr ss5 gr5
4s4f 1 3 5 9 v v 1v 27 9v 69 wz l5 3sv 489 71v ac7 rid
4s4j 1 1 5 3 7 3 2n 3b 4h ep 143 uj gx 30v 8fr t5f 1zr5
4s4x 1 1 7 9 d l d 7 4l 4t rh 1sb 1s1 a4b 5cl 17e1 2ei9
4s5p 1 1 7 3 9 b p 19 dp 3b nb 30j 1r5 aw1 mq5 16kt ij
4s5x 1 3 5 f p x f n 6t ed 1gb 27l 157 5fn p5z 9gl 121d
4s6d 1 3 7 9 v z 2h 2v 6t c9 1bh 10p 2vz 2wn ifh xmr dwh
4s6p 1 3 7 5 n 17 2v 7 1b 57 yx 2pp gf cjr 9an cvv 1qzl
4s6v 1 1 5 f 5 5 27 b 93 jz 11 28x 4pn 2o7 jzh 4q5 25nr
4s6z 1 1 1 b d t 2b 6z 15 3h vl 20z 3kz t j07 13or 2443
4s7v 1 1 7 3 r 3 1x 6t a5 gn 17r 2ah 2nl 9if emf 17c7 ap1
4s7x 1 3 3 b 5 1b 2v 6h 9r mt o3 2gv 4qd 3kj hhj bef 1s79
4s8p 1 3 1 d 9 z r 6z 7t k7 o9 2v5 41r 6hj dor 1853 2pdl
4s95 1 1 7 b b z 1h 37 2l if hd fp 2f5 62l ejh 11xf 1scj
4s9p 1 3 3 5 l d 2r 47 8v 9 11v 15d 1yp 1ij zb j5b xgb
4sa5 1 3 5 9 f 1f 31 2d 1v 3n 1i3 51 5nn bp7 1qn pt5 1o9n
4sb1 1 1 7 9 r 1p 1 4j 8l kj cl 1f1 1m5 cd1 6jp f8r 1bbr
4scr 1 3 5 7 3 d b 5f 2j 3z 5n 25d 5nb 5ip ev5 8y5 1cw5
4sd1 1 3 1 9 t 1 3f 6v 71 l1 5b 1b7 541 1dl mj3 mox p4x
4sdr 1 3 5 b n l v z an gb 1t 1b3 34d 9ht 9lh 4kf 13pl
4se3 1 1 5 9 b d 3f 4r dv od 1dl fl 1yr 1dx lcv 17g1 1zxj
4seb 1 3 1 3 p 15 1r 6r 63 et kx 1gv 2ih 96l 3op m39 2dr9
4sf5 1 3 3 5 v 1b 1 71 7v rn 1dn 1d3 53b 96x gln uaj 2iu7
4sff 1 1 7 7 v z 13 73 cv l7 oh 1zr 9n b2f hk9 zct 2jxv
4sfn 1 3 5 9 5 11 17 1j br el 4d 2rt 26n 8wj c3f 90v 25mp
4sgd 1 3 3 5 b 9 r 1l bd 5l sl 1wd 4hr 201 opr 38r 16ov
4sgj 1 1 7 f f p 1x 2b 8l j3 18n mr 5p1 2up 42x pkx 115p
4sgv 1 1 5 5 v 1l 15 5f 5l 1n 1kt 1ph 55z 2yn ddf 3ud koj
4sh1 1 1 1 b 7 1h 31 4p ar 51 av j 37j 8b mf7 lfp 2d0x
4sh5 1 3 7 f 5 v 2n 4b 1b gp 14n 1dz 66z 2bf dxv iz1 2bgr
4shn 1 3 3 7 b 1p l 3d 39 45 st 2yd 2rh bqv d5n qnf sr3
4shv 1 3 3 3 f f 37 2j cb 8l tt 1l1 lx 5pz k99 1cch 12dd
4sif 1 3 5 5 v j n 65 j 2x up 1k9 38x 5t7 nan vgp zjp
4siv 1 1 1 7 t 19 t 5z x l vv 1bx 2v3 24n 9tn 1807 wop
4sj1 1 1 5 f d 1n 33 4p 8t nd 12j 2pl 2f5 6dl oj1 ksz 2pe3
4sj9 1 1 3 1 n l d 35 1z 4x 9l 2fh 14l 9zl 32b 1a3z 1bpr
4skt 1 3 5 d 9 j 2v h 2n h5 151 7b 3ab 9yb isf 10lj 8xr
4sl5 1 3 5 b d b 7 1p d 1r 1av hj al 4jv 7w1 f61 sm7
4slb 1 3 5 3 7 1h b 5d 2v bv uh 8b 28p 3vf ojf mbn 10nb
4sln 1 3 3 b l v 3h 6x 6h q5 r3 1rj 61p 501 8i5 14rh 1cmn
4smb 1 1 7 f d h x 2d dz b j5 hp 34v 9fj 1ez d8p r65
4smv 1 3 5 d p 11 l 3r ah hb ov 1yr 24l 6zj ddl 1ei9 j35
4snb 1 1 1 f p b h 2n 1t 7j 1dr nd 141 8mh 7s7 1dcr 1j5l
4snh 1 3 5 b v 1 11 2z 31 cr wx 1nv 7j 933 hxn 15al 27zp
4so5 1 3 1 9 1 1d n 3x 4p d7 d1 1r3 12b a4z 1d1 1d3d awv
4sp1 1 1 1 9 d 7 n 63 al 2x kn 1ch 2bb id 5l9 ulh 253d
4sp5 1 3 1 b 7 z 9 5z 15 ex 17l 1e3 2sd ij bn5 ugt 1txt
4spj 1 1 1 f 9 1d 23 6j 3b 2p 7l 5t 237 1lj gxj 1ahl 18jt
4spp 1 1 5 f v j x 1d 7r ct 3z 2bd 2qb s7 lal rb1 s5f
4sqb 1 3 7 1 n 1f 3f 6v dh 9j 11x gh 4zl 9ht mnz nn5 xb1
4sqt 1 1 7 d f b 3h 1f 6j jx 13n 2gz 1bj 9q7 6sl 4gd l6z
4sr3 1 3 5 5 5 d 1f 51 3p r5 d1 1xt 59f a0p 6vp 10id 10p1
4srl 1 1 5 7 3 7 1z h 9l pl 191 25t 4ht mz dnz q05 2fkv
4ss3 1 3 1 1 h 7 2r 2b 21 9p fr jt 4cn 3u1 8wt r91 mdf
4ssr 1 3 3 9 b 1h 3f 6b av lj s5 32b 4rr b5h 4xv 1813 5hv
4st5 1 1 1 f r d 1f 43 47 ev 1k1 2bv 58n 317 9o1 nt3 pnf
4stb 1 3 1 1 r 17 2v 2d 3r 5r h9 6z 2vf 8el msd nxr 8ir
4stf 1 3 7 5 7 13 1j 3p 3x 1r 6l 2jn nx bo3 95f a8n pdp
4stt 1 3 7 9 n h 21 5h 35 k5 3t 26r 27x 5c1 hph 179j 1g5p
4su5 1 3 7 7 f 3 f 71 1f cb f 1yt 61l 3mx mjf h8j 4mx
4sup 1 3 5 f j 1j z 1n 7t rn ux gt 1t5 7q1 bad 92l 152x
4suv 1 1 1 b 3 v b 5d c5 rv o9 p9 50x 1kt 83j dez jn9
4svh 1 1 3 5 l 1p 1b 4x aj lh qf bn 3fr 7uj dff ep1 1vdr
4svp 1 3 3 b v 15 1x 6d 5r 8b 1cf 13d 3ox 10v kt3 x8l 2nxb
4svz 1 3 7 f j 11 1t 63 x j7 5p 17t 3on 6i3 luj 15br 25rp
4swb 1 3 5 b 5 13 1j 43 3v o7 17f 2tp 3p3 br n5j 185 fmn
4sx1 1 1 3 f 5 1p 2h 2b 79 ef 11z 1k3 2xj 6ct 6yb mdf 183
4sxp 1 1 7 f h 1j 1d 15 9t e3 17h 2lh 64r 80n 10r 1biv 2pgh
4sxt 1 3 3 5 d j 1d 5f 9v pf 1fv 2pl yf 3pl d25 hpf 1zhd
4syd 1 1 7 3 v 1f 19 6p 1j 5f y9 2u3 68d 3ud dn3 14wx 1o4n
4sz3 1 3 5 b n 5 2l 1d 7p r7 ud 2c7 4qb 68l er5 yyh 569
4sz5 1 1 7 d t p 2b 2x d1 k9 15j 20f 22h arr 2t 1h5 227
4szt 1 1 1 f 7 j 1r 2x 71 mf 1gh 1vl 187 cjv 999 em3 2ffl
4t0n 1 1 5 3 d n t 6b 9d 37 lr d7 5d1 7bh 1dx eft 2nnx
4t11 1 3 3 9 l 17 37 69 43 kx pj w5 28l bfh n6b 14jt nbl
4t1x 1 1 3 f n j 1t 2b cp qt g3 1n9 83 1kh 5t9 14w3 1z6b
4t2n 1 1 1 5 b 3 n 6t 73 ad v3 2un 4z5 aex mp ouv 27xr
4t2p 1 3 1 5 5 j 1l 1h 41 c9 yt pt 103 8v7 mq9 8od 16zp
4t2z 1 1 7 d 9 d 21 2d 3j t hh bd 1x3 a3b 2wn lld 2czf
4t3r 1 1 5 b t 13 r 9 dj hb l1 27z il 9nt i3z 10zh w6x
4t47 1 1 7 f l 9 1n 13 91 lv 11f 2cf 5np 7k1 ex5 vut 11ar
4t4b 1 3 3 b b l 3j 19 4t r9 df 2uz 2tf 84x d0h 1bx5 2gm7
4t4j 1 3 5 b b 1d 2h 4z ax cn 1db 1gv 6b1 9pp dc1 18if 17bt
4t5j 1 3 1 3 7 7 1n 67 73 fj af 1vf 5c9 2v1 j3z cid 1al1
4t5p 1 1 7 f 3 v 11 3l 8j sf 1e7 ef 58b 6xx bvb 3dz 1b6x
4t5t 1 1 1 1 9 p 1h r 7b cr s7 bl 38j 8fn ftn ew3 1rk3
4t65 1 1 3 1 7 7 1d 65 1b 7 1cj 16l 2dt b35 p5t 1di5 1oaj
4t6b 1 3 7 5 5 d 2t 6f 6b j 11r 2bt 131 2v7 2qd px v1
4t6h 1 1 7 f 5 1r 1n 71 7h lp 19j 1qf sx ij 5fz gdh 1t5r
4t6n 1 1 7 3 9 d 37 6v 5z 4t cp v9 4bx a5v drr kb7 1gtp
4t7n 1 3 5 9 f j 2n 5x bt fr 195 1a3 5dd 85l g6x dbb 1xdr
4t7t 1 3 5 5 3 b 2z 3f 7d kn dv 1gd 4ov 60f j95 nv1 2eth
4t8j 1 1 5 f t r 2v 5f 3b o9 1cn 1m3 53z 5un fr1 14en czj
4t8p 1 1 7 7 l f 33 5h 2h 2z 10l 1mj 1i7 59 ofj 1cm7 gil
4t9j 1 3 1 d r f 2l 6z 5t 2l 13f 2x5 1gr 2fb 2h1 cl1 2lpr
4taj 1 1 7 7 h 17 n 6z bt gf ul 10l 4wx ayp 7wx q39 19yd
4tat 1 1 7 3 5 15 1t 1n 93 a9 1fv t1 3tl 2fn jtb 6ld hk1
4tax 1 1 5 3 5 p 39 2p a9 k1 14j 1xh 3s3 437 2z7 1xp 2qjv
4tbl 1 3 3 1 r d 1t 55 73 f3 1jx 1kb vf 34z 10v yfz 153v
4tc1 1 1 7 3 b f 1h 1v 7d d9 qz 2gx 1f 86f ia3 83h 2skr
4tcd 1 3 7 7 j z 1b 1p af f7 1fv vv 5zz 9ud bnh 1csr 1xax
4tcp 1 1 5 3 5 l 1l 1n 41 p1 n7 ud 507 9tj fvt 4v9 1gbf
4tcv 1 1 1 b d v 23 4r 59 kl 1hf 2pb 3rr bwf 1xf u6t 36l
4td1 1 3 7 1 t v 2v 5r an hj s9 1b1 4tn 79x dhv 1b1b 1gkj
4tdn 1 1 1 1 j 19 3j 2x cj 7z i9 2pt 1k5 c6p 6xt qvp 1eht
4tdp 1 1 7 9 h f d 59 73 kx 1df 2cn wr a6p lsp 4k5 rlr
4te9 1 3 3 3 5 b 3h 5r af af 3r 29n vp 9f7 k7 cg9 14bh
4tep 1 3 7 9 t 3 2b 65 7t 8b ij 2nf gd 67b 65z iqp a3b
4tf7 1 3 5 d 9 b b 2r 9d 4b 6h 1xd 2m1 blx 4gn vkj etd
4tg1 1 1 7 5 5 n p 67 9h 45 e1 ot 3t1 bhv n2j 5r 2oq7
4tgd 1 3 3 f 3 5 17 4l l rl ub 2yx 4mt 1gx 5jz aev 1ncj
4tgh 1 1 1 f 1 j 1j 61 4z bz pz 1pn 69z bmn dgd xdz 2hh7
4tgr 1 1 7 f 7 1p 19 4d c9 2z 1ib 27x 42t 9dp gt3 1b2f 27fp
4th1 1 1 1 3 9 t 15 23 29 21 1fn 297 2bl 8db nch ycv gx9
4ti7 1 1 3 3 t t 2v 3 b5 5h 6l 2vj 63z ajp kqd 1e57 17x
4tih 1 1 5 d d 1b 2r 5t 19 kp yf if 49r 2wx 833 btr 141
4tin 1 3 1 9 1 1d v 6f f rt lh 1mp 1id bs7 jkb 5r9 pj5
4tjz 1 1 1 5 d v 3f 3f c7 ad 1eh 1yz 63l 2fj 1s7 1bwj z4v
4tl1 1 3 1 3 v 11 2b 39 4x df zp 1bx mt 1mr 9y5 15wd s5n
4tl5 1 3 3 3 9 d 2f 7 cz 7z wl 243 2jh oj 71f nrj 2d1p
4tlj 1 3 1 f 3 5 3b 6j ax lx 1v x5 18t 6n3 dej cwj 281v
4tm3 1 3 1 d d 1b 1p 1f cf 1 xx 18z 2x5 4ij 859 13hp 51j
4tmh 1 3 5 b 1 1 2d 3b 5f 4x md w9 3qr c5x itx w7x 2cxt
4tmp 1 1 7 1 h l 2h d 1n 4p 1fb 1up 4tf 26x 4qx cdj 10kv
4tn7 1 1 3 f l 1h 2v 57 3z ox 1t 2u5 5x 33v h99 15fr 1s07
4tnz 1 3 5 5 p 5 13 1d 1j 1z mx 1mz 1t5 4dv dwr n2h 14wv
4to7 1 1 3 5 d 1j r 25 93 bx xv 1mf 5h3 adx nxv bvb 23zp
4tod 1 3 1 3 9 15 x 6p dj 6d 1cf qf 1sf c17 2h9 4lj 1y01
4tox 1 1 7 1 t 19 19 4j 3f 6b 8h 17t 47t 4cn b6z 1e9v 1j41
4tpp 1 1 5 1 3 5 x f 5n 3x cx 2ph 54t ay9 5gh hdp hpj
4tpx 1 1 7 3 r 13 3 r 23 mt 10x 2tj 3mz 5wr onp 1agr 1p1v
4tqz 1 3 5 d t 19 33 j 5r ar 2f 2vn 5qb aav 7bt qgd jrr
4tr5 1 1 3 b j 13 27 63 2p 3h qb 12t 2t9 sd 797 tuv 16fd
4trb 1 3 3 7 3 3 19 2l 1t 81 1f7 18f ox cgv i4d j23 x9v
4ts1 1 3 5 3 f 1 29 63 8b bx uz 1cz 4x9 o5 615 3z i73
4tsb 1 1 3 5 1 z 2n 43 bt s3 sv 27v 2dt 2ud 7pn a8v 1b0b
4ttj 1 1 5 7 5 1n 2x 6p 47 8j kf 16t 2ej 9ij f2n 17yd 2q07
4ttv 1 3 5 7 5 x 2b 4z 1t b1 lv 2n5 109 89l 5dp 6y7 2ehd
4tu1 1 3 7 d t b 11 v 7j dx ox 12f 445 aij h1n tn9 20z3
4tu9 1 3 1 1 9 1p 2f 37 d 27 av 1u9 5it 2ll k37 oj qs1
4tuf 1 1 3 9 l t f 4l 1h jz 15x zz 3f9 6cl dux 16o1 1cbv
4tuj 1 1 7 5 r l n 3x 9h br 9 22t 4ab 4h1 a63 ur pu9
4tup 1 3 1 d r x 2t t aj 3b yz nx 5a3 1x 2id 1btl 1prx
4tv7 1 1 3 b 1 11 z 17 2x i7 65 o9 2j 70n 6xz xz5 j53
4tvj 1 3 3 7 t f n 6b b3 8h 1jr kr 23h be7 50z vc9 62p
4twf 1 1 5 f l 17 13 7 79 bp e1 13t w3 4c5 1sx 15or 15p3
4twl 1 1 1 9 f 13 1d 55 dz ov 10p af 39x 3sx 7fp 130h 1epx
4twp 1 1 5 f 7 t r 4b br hj zz r1 39f 219 6jj ms7 1ieh
4tx9 1 3 1 3 v x d 1v 5f 9b 17t 2v7 fj 5lf 5kf zu3 2oq7
4txj 1 3 1 9 h 11 f 3b 27 nn pb 2ql 2r 745 n2h 1czl qyh
4tyv 1 3 5 9 v b 3h 1 7d cz n7 2b9 1up 7f3 eyt 13b7 n4b
4tzd 1 1 5 3 b l 1r f d3 l7 1ij 267 3er 8u9 5in ku9 2obz
4tzv 1 1 7 3 j 9 2p 1n af 31 ef 8h 25f 2bd ayf l5j rbf
4u0d 1 1 1 3 d 1b 3 2l 8j r7 bn 269 2vx 8h 1ed qnp 2i8v
4u0p 1 3 5 d d j z 6f dp r1 ov 17z 1f7 6zl ldl oy5 2skr
4u1f 1 1 1 d v z 29 b a3 6d 1ft 275 60t od 325 yzd pnb
4u1h 1 3 5 1 f 3 3h 2l 5b b9 11r pt 2dp 63n 601 613 2811
4u1r 1 1 3 7 f x 1p 6j 7v 3x mp 18r ih a49 38l zd3 yc9
4u1v 1 1 5 5 p 3 1r 4f 67 er vv 1sj 23f 7yn ouj ih3 21m7
4u1x 1 3 3 3 3 x 11 2r 8t mj eb 9f 51b 8lp a33 5jd 171
4u2j 1 3 1 b v 1h 9 h 89 77 yb 1h 5g9 1bt 6bj gpr ac1
4u2t 1 3 7 7 t 15 3j 4z 35 5b lr nx 50t 40f 2ll e53 nnb
4u2x 1 3 1 7 n 15 1d 4b 3r e9 vb 143 68h 1yx 80l rcz 2mj5
4u3h 1 1 7 3 p 3 39 3h 7v 4l 135 183 63v 9yb 9fz 115t 5p5
4u3x 1 3 7 3 n j t 1b 7 k3 cn 33h 243 9hr n23 13q5 17n
4u5d 1 1 1 b 1 v 33 5j 5r 5t wb 27l 447 21j 71h 575 252h
4u5j 1 3 1 b v j 1n 49 1t 3p 12v 239 p5 2ih ahv zq3 boj
4u5v 1 3 1 1 n j 3f 37 1n ij 99 1wd 1f7 cdt 9j5 dch 2b5v
4u5x 1 1 5 1 5 t 2j 6p 2p fh 1b9 1vt 2b7 a3z 759 172x nf
4u61 1 1 1 5 f j n 59 1x 2j bv 2fh 40f a35 owh w0v 2471
4u6f 1 3 5 b j 3 1z 3h 8j 6p nx ix 4d5 405 5tv 1kl 1k9l
4u6t 1 1 5 5 t 1p 2l 1p bp j1 oj 17b 4j7 85d 92p ekf od5
4u8d 1 3 7 f 9 t 15 6p a5 q5 u7 2vz 58d 7az 135 fwd 1tl
4u8p 1 1 5 d p t 7 l 15 h9 1cn 2vn 223 6n9 g7b 2yz um5
4u8v 1 1 7 5 h n p 17 b5 kt r3 2j 42l 23b fbb vyj 957
4u91 1 1 7 9 d 11 35 2h c3 kt 175 1fh 5y5 47d jbz yvr 1r1
4u9j 1 3 1 b 3 1n 27 d z p1 4l p7 5uj 9tv j1j 15sj 1b43
4u9n 1 1 5 7 9 1b 2t 1p p ct 1c9 26h 3fb 44z lxt 1btn 2kwh
4u9p 1 3 3 3 1 1j 2v 1 ch d5 af 20h 3t1 2mr f67 4oj 1b61
4ua1 1 1 3 9 r t 1h 47 av e3 bt 2od 53h 4gn ohv t2l 2hj9
4ua9 1 1 1 5 5 17 1p 1v 8v fd wb 2dz 3fj 5sh c1t k6v 8ll
4uaj 1 1 5 7 3 3 9 4h 4b o5 9d 2ul 5a7 6ip bmt 169d 2n5z
4uap 1 3 3 7 b j h 1z 2x i1 8z 2c9 1b3 cbp 4wp 2fv dmt
4uav 1 3 7 d d 9 3 6z 45 e9 hp 1pf 4xp 1cd 6lf 2fx ti9
4ubz 1 1 5 5 1 1l 21 z 7z 9n 65 2il 5xp 477 4rj e11 ib9
4ucn 1 3 7 5 5 j 1 4n 5 mx mn 121 5wp 4rd 7e7 qtl 1qi3
4udj 1 3 3 5 f h n 4d d7 89 15j mj 69z 8u5 7gz 16tt 1t3d
4udx 1 1 1 b 1 1r 1n 59 5p sf tl uf 1rp bad mon 299 luv
4uen 1 3 1 3 v x 2d 53 an kb xz 2l5 2uv 4d3 o4h 9g9 h2n
4uep 1 3 5 7 7 t 1p 3 af 2n 1ef 34x 4un 2xh ozx 1311 2n6z
4ufj 1 3 1 9 d 11 1l 3v 17 fl bt 2s3 wf 7xl ok1 p7l 29x5
4ug1 1 3 5 3 f 15 t 67 27 nn 1cd 1q9 4d7 7jh e69 sqf bfz
4ugv 1 3 1 1 7 b 2b 1r 1f eh 1h3 d7 40n 2hf 7wx v7x 70f
4ugx 1 3 5 7 n h 2p 5f 5 cj 1ir 1g9 pl 6qh 2nn 1dsh 1g9v
4uhh 1 1 3 9 l 1r 19 51 bx gt 4p 2p1 1u5 287 f23 150f 1aer
4uhv 1 3 3 7 f b 39 4h 99 3v gb 1sr 2g7 9bx 9rd 14f1 2anh
4uiv 1 1 5 f n 1l j 1l e3 ct m7 gz 185 8f1 5wh dqx j1h
4uj1 1 1 3 f 1 1p 9 5l b5 ar en 27b 1sz 2xx 94h b0h 1kwh
4ujj 1 3 1 5 1 11 r 2x d7 9b wh 2ht 2hl 9x9 7th sap 16gh
4ujn 1 1 1 9 r 1h 1j 5h 6d 5 2l w5 649 7ip 433 bun 1mb3
4ujt 1 1 7 5 b 3 31 29 cp 4f 1gr fh tn 87 21x vt 6qx
4ukd 1 1 1 f v t 25 4r bf bt sx 25j 1zb 44t gvj ld5 27ul
4ukv 1 3 5 b j 1b n 2p b9 ij 1kt 29z 1lb 5zz fx1 qgb krx
4ul3 1 3 5 7 5 1f 3h 1v 4l 41 kd 19t 4gr 3cd isj prp 25xl
4ul9 1 3 7 b d 7 39 43 ch 5l qh fd 1f3 5br 81d wzj sev
4ulv 1 1 3 5 3 l 31 z 2n qh 5v 275 4dt ckf crt nex 1hsx
4um1 1 3 7 5 p 11 l 3z 8t h9 13d 7v 2xl bv3 2xj aap 1a33
4um9 1 3 3 9 3 11 35 3j 3f r7 y1 1zt 1l3 1zf cwn tzj 1ld7
4umr 1 3 3 3 n d 1d 33 7p 3z wj gt 2j akd 1ir e1t 2g4b
4unl 1 1 1 9 r x 21 9 2l 9j 1j 2cl 1kd 2tt lz7 53d 1jmd
4uo3 1 1 1 f h 1j 2f 6f 2v rx 14b 2sh 5rp 1kt 88r u4t zt
4uof 1 3 7 7 p 1j 13 2h dl gx 1ip 4f 5rx 89l lw3 biv 21kj
4uor 1 3 3 d p 9 2b 4n p 3r 1k1 2k1 15h 60n hcf 1267 fjp
4uq9 1 1 1 f p d 1r 39 2p ch 10z 6d 4nf sf klt bsj 1ald
4urj 1 1 7 5 5 11 3 27 9d nx 171 pf 5mv 15r eul 1aup yyp
4urv 1 3 7 f j 1 b 13 e1 l1 197 1nd 2h5 5wj o57 zfd kpv
4us3 1 3 1 5 p l 2d 6h 4r 7h a7 19v 321 1x3 1ix 5f7 23p
4us9 1 1 5 f d n 29 41 5l 8z bt 25d vx 9qh 8u3 hwl 2it7
4usf 1 1 7 b t 11 1x 3x f lh 103 1nn 69t 9fn lgj 19al 27yt
4usl 1 3 5 d 3 x t 6b 79 65 mv 12v 3xv 1vb idd wjj lrj
4ut3 1 3 1 f l 1 3d 73 77 c9 19 1gr 1x5 37f e4t 14nr gv
4utf 1 3 5 9 p 17 37 33 95 rp kx 161 5d1 2gt ltf 11p3 jcx
4utt 1 3 3 3 p 9 l 5x 33 4t pd 14p 3f9 7i5 14f 15al 1r5f
4uu5 1 3 5 5 5 p 3 4f j 5n 51 2nr 4xn 1nl 8pl cyl 19yn
4uuj 1 3 3 1 t p 17 37 75 n5 aj q5 3dx 4gz 9pt 1wn 2q3x
4uut 1 3 1 9 3 f 29 3x 4b eb 1al 1zd up c2t imn 2nj dd1
4uvh 1 3 1 d r d 2v 2f r qz in hh 3tb aq1 337 glf v0h
4uvp 1 3 5 9 1 1d b f e7 n9 1i9 181 1fv 70n f3 d41 2gvn
4uvz 1 1 5 b l 1d 11 1p 9 hh sh 19f 34f byb lz5 xcz 150t
4uw3 1 1 5 7 f 1l 3d 3b b9 t i7 2dp 5i3 be1 1r5 10cp 6mz
4uw9 1 1 3 3 b 19 1f 2z a7 6j ir 2wx 4ox clb f1n sgt jqj
4ux9 1 1 7 b 1 d 17 4f bj br xz 1p5 u9 7v1 9m1 klf 2s3
4uxr 1 1 3 3 3 11 31 1v dj lt hp 317 pt ax5 jib df b37
4uxx 1 1 7 9 v 1n 9 6t db 35 13f 2ip 69v 8kz p3b 9d9 1rbf
4uyj 1 1 1 7 p p v d 29 61 rp w9 t5 48f 6jr 18lr 2pb7
4uzh 1 1 3 f 1 n 1r 13 dz px 1h7 j3 f7 ln 5xl tsf 2oml
4uzl 1 1 3 3 v 1d 1f 2f 2r 93 lr 2ov 5mz 24n hkt 17h3 2pud
4v0f 1 3 3 b r 17 2r 5h 7n j lj 95 2xz b0l 2lf kcn 1m77
4v0v 1 1 5 f f j 1t 31 2v bf 187 1zd 1j1 3ol 62d 4v3 2qbh
4v0x 1 3 1 d 1 1h 2z 47 8t 5l t9 231 3vz 1oj 7s5 ohb 1u17
4v17 1 3 1 9 5 1j 1z 3z 57 t 11v 1ur 22b 1or 9cr pbt 17kd
4v19 1 1 7 b 5 1l 2j 2n 2d gl pp b 1h7 72f 7pp mt9 2e5j
4v27 1 1 5 9 p 1l 27 59 5p j3 d3 gp 44f 6yv 625 4ov vav
4v2f 1 1 3 1 v 1h 1v 5b e7 a9 zd 2z7 3a5 b5x 2n7 dnf hfr
4v2r 1 1 3 9 h 1h 2t 63 15 if hn 301 1p1 69p 6ex bjh 2dzp
4v2x 1 1 5 5 7 1d 35 9 b3 75 h5 1r 251 3ej x5 160h 1wob
4v3l 1 1 7 b d t 25 21 4h bn rd 8f 1q5 bqp kjh frt 2fxf
4v41 1 3 3 9 h 13 11 3v 81 bp sd 217 25x 4hj 70t 113h 2fyx
4v4j 1 1 1 f p 17 1z z 2v mz 105 2r3 2n5 2uh b5h 8a5 1qp5
4v4p 1 3 5 5 f v 15 4h dd 6f vj 2cl c7 93d bgv unl 19xv
4v55 1 1 5 7 r 9 29 3x az 2x 15 2vb 2e9 ak5 5qz o7p 1ryz
4v5n 1 3 1 d f p 3j 6f c1 n9 1hf 105 1wv 2i3 go5 171p 8q7
4v5x 1 3 5 7 h 5 r 33 61 cd yl sl 5wv 7xv cpv sxr 2d19
4v61 1 1 1 7 v l 1f 6j dj cp 1av 29v 3wr amr 5x3 5ll 2jxh
4v6j 1 1 5 d p v 1n 53 x on d1 ml 64j 933 4gz k8j 18iv
4v6v 1 3 3 f h 7 j 2f a5 4x w5 sf 2cv bwv kz7 p5d 2et7
4v85 1 1 1 9 j 1d 2v 6n 5r bd 18t 25l 485 8np gob fej 24n9
4v89 1 3 3 b h 1 2v 25 2l 5h 1gb 34l 3k5 8xf 1f5 hw5 39n
4v8v 1 3 5 9 9 1d t 6f 4n gh 1h1 1w9 8z 851 51z z6l 22j3
4v9f 1 1 7 b f 13 x 1p d of 185 1o9 3h 1vf a1x j87 awz
4vaf 1 3 5 5 p 1h 1d 73 7b ph 1jh 4r 29t azn a0n gu5 2k8r
4vbj 1 1 1 f 5 p 35 6j 8n ah tf 11x 2o1 6pn ed5 jdr 2ddv
4vbr 1 1 5 1 9 1p 1 3t 8d 2d 16f 2yf pn am1 g4t at3 hp7
4vbv 1 1 7 9 n h v 2z 1j 85 bt 2pl 2pb 7rv 4uz uvb 15xv
4vc1 1 3 5 5 r 13 2n 57 6n qd er 2qd 2r 4w3 ox3 809 2dvb
4vd3 1 1 5 f j 13 n 2h 55 1b 2f 1bt 1wn a79 a6p v 9y9
4vdh 1 3 1 9 7 7 31 6p 13 j3 4v 3v g7 199 f9b 4wz 2m1j
4vdx 1 1 1 d d 9 21 49 a7 bt 61 32l 40j uv 9il 1a53 297v
4ve9 1 1 3 5 7 x r 3f 9b k7 18z 333 60n 25z 1qj zd7 2fc9
4vep 1 3 1 7 p 3 1d 4j cf ff hz 14l 4jd c5n ovd 11qr 228b
4vfn 1 3 7 7 l b 1p 2t 8z 4l 15d 29h 2lf 6jb 3br 1edb 2nj9
4vg1 1 3 1 1 f 1 2t 69 d5 db yd 35 5uv 283 303 15fr b9r
4vg7 1 3 5 3 h 1f n v dj ql 193 1sp 25t 4sl 5sz awj ifp
4vhp 1 1 5 7 9 13 2l 2x d dd 1h 2x5 4c5 969 rl i7v 1ktv
4vi1 1 3 7 f l 1l 2p 1x 9f 81 1e5 21x wd 4ov vb 13kl 160l
4viv 1 1 3 3 3 3 1 4z 3f s3 11v 6f 5dz 7bv 2j 14kd p4l
4vjn 1 3 3 f 5 11 2p 7 59 f7 1il 2y5 3sb 6b9 9x5 63n ext
4vjp 1 1 5 3 t x 19 2r 9z 9d 129 g1 2el 7d5 n7x k6b 2r5p
4vkp 1 3 5 b 7 1d 2r 6x 11 kz an 271 37d jb 8kb pyt 294z
4vkz 1 3 1 1 j 3 3 4x 2p 8z 11z 5x 3dz 8nr kg1 9hd u4n
4vl5 1 1 3 7 3 x 21 5j 9f db 1dx 30h 275 4df dwf sa5 1sf7
4vm9 1 1 5 3 r 1n r 6p 1d 4h cj 32x 1x5 88p 96f 1alx 10a5
4vmj 1 1 7 5 9 n 37 3n an ov 187 g9 1zf 5rx obz 9xj 21ut
4vn1 1 1 1 f d 1d 3 4d 8n 4f yf 4f 4cr 4xx 92r qpd 1m2j
4vn9 1 1 1 d b 15 3b 3 4l q7 1kj 4z 9x b9b fib 3oz 9rn
4vnl 1 1 5 b d 9 1v 3v 77 qb 17b 7v 179 8pt myh gxt 25el
4vov 1 1 7 b d 13 2x 2b 31 k3 19n 2rz 14v aj9 3jb ecj 1yxr
4vp3 1 1 5 9 p 5 1x 59 5t ln 13h cz nl 9xz 7yl 2bh 25sd
4vp7 1 3 7 b j 1 2l 6n 99 jt 16d ml 4k9 8cb 5gl fvh 1v4n
4vpv 1 3 1 5 p 1 2z 49 69 op 10n dt 1ox 8vr djl ib9 1s6j
4vpx 1 3 3 3 5 19 1f 11 cb nn 7b 34z 211 8ef mft nix w9
4vqb 1 1 3 9 p j 37 v 9n ht un v5 5fv auv cuv 11fp j0v
4vr1 1 1 3 f b x 3f 51 69 c5 ob 1jh 5t 48f 1j9 57d tnb
4vr7 1 3 7 5 r 5 2x 5n 1f iz 16b 9n 5b5 3cx 3hv mtx 2bdh
4vrl 1 1 3 9 f x 3j 41 3h bx pf 10b 15j 2qp kod ser 2lnj
4vsd 1 3 5 f 7 1 1j 2r 7 b9 ol 1n 44v as1 opx 157b 1nn1
4vsp 1 1 7 1 t v 2h 1x b9 n9 1i5 1sx vn awh d0j bpb gal
4vu3 1 1 3 5 3 p 1p 4v 3r 31 qn dx d ce1 jbb cld lb5
4vu5 1 3 1 5 h 13 1n 35 p jn 19l 2ox 4s1 7s5 aod 18mz 1ns3
4vub 1 1 3 5 h z 33 4j 71 ht jv ul 3ej 8b7 fm9 ztb 2gin
4vuh 1 3 1 1 7 b 25 1n 1z o5 15t kv 3db 7er mxz 5np 1c7r
4vup 1 3 7 9 3 1f 2l 5f dt ib 17f 2xl 5cl 70h 8ej 7lp 208b
4vuv 1 3 1 7 l 1b 1p 39 85 7t 16z 2nh 3tf 9cn gj5 4bb ihb
4vv7 1 1 7 d j 1n 3d 6x 43 l3 1ij cx 609 5ev 29 10xp 2nk5
4vvp 1 1 7 d 5 z 19 1x 4n 7b r7 27b 1f9 49n d8v 5oj 1wup
4vw7 1 3 3 3 h 17 31 5d at o3 12z zb 5hz as9 heb 15nx ivv
4vwb 1 1 1 5 p 17 1b 4j bl qv mr 1vl c7 6k3 mx5 p89 2cuj
4vwr 1 1 1 f j 5 2b 6l bz jd 12f 1xf 5bv 6yx 9df i47 dm9
4vwt 1 3 5 d r z 2v 2n 6n p3 ex gp bl c8j cr9 cxd 2qxx
4vyd 1 1 3 1 b 1j 1l 9 6d 3r md 249 1k7 9r9 mhb u4r d61
4vyv 1 3 5 3 d p 25 t ch v 1c5 14b 307 8wv s3 hlt rqv
4vzf 1 3 3 3 1 v 2l 1b 73 ax fv cb 4ov 4th 931 wh3 vd7
4w0b 1 3 1 5 h 1d 3b 63 af 9d t 2mp 2gj brf jy5 y8x 27zv
4w0d 1 3 7 f f l 27 31 29 3b gr 1a9 611 2ot 93t 11kl 2bkj
4w1v 1 1 1 f 9 5 2v 3x 51 nd 7 xt 5y9 3qj 70h 15e1 2c5
4w21 1 3 3 1 t 1b d 4z c7 ar 175 2f9 qb 3rx mgv ntd ayn
4w29 1 1 1 f t 1 15 3r 17 ip 16f oj 2h7 40b nbf 10d9 17ub
4w37 1 3 5 d d 1b 2p 63 7p b1 1gt mt 1ih jl 5mj ezv 2ncb
4w3j 1 1 7 f 5 1d 2l 1n 65 5p 37 fj 4ch 4hn 5cb e4d 1k1r
4w3t 1 3 5 d t 1d p 5n 3h ap dj 1gp 1oh 5aj 4pl l7 sap
4w41 1 3 3 9 n 1r 9 37 dl 2h ux 11j 6b9 1zd e3b p63 j4r
4w4d 1 1 5 b p 1f 2p 4b f 3v zf 2on 4ij 2e3 5q1 183n 1xl5
4w4n 1 3 1 b 1 11 1v 65 dp d7 1g9 1r9 3d9 79f ctx 1ebx m83
4w51 1 3 1 1 f 1h 13 3x cl 47 9b m3 163 23j io5 gbl 2ryl
4w55 1 1 1 7 j v 1n 3f 21 45 d1 xb 2s3 16r mhx 12lr h25
4w5x 1 1 3 f n 1f 19 5v br fd zt v9 4wb 56f ic1 avx dbh
4w6b 1 3 5 d 5 7 z 55 7b lz 4h 91 3oj 96x odn 17qb 1gxz
4w6d 1 1 5 9 j r 2h 43 1j 5h 1b3 2r kz bnv 1hp vz3 1tmv
4w71 1 1 7 7 h b 2v 1j 7t jn 1it 1l3 3vb 4ep 2v9 y2d 675
4w8p 1 3 1 5 l 1d 1j 2l 4h fp 29 2i1 2v1 6bd d2f 1akx 2j5b
4w97 1 3 7 9 r 1 2x 3p b1 9r sd kj 4h 7oz j31 mk7 1h4l
4w99 1 1 7 1 1 j 2p 6r 21 qx 8p b3 2a3 1wj e3d 1asd rcx
4w9r 1 3 1 b t p z z d1 3z x7 pb sf bbx 8fp cox 26sh
4wa1 1 1 5 3 v l 1t 51 d 6j dx 2sl 2r3 6rn p9n 19pb 1yn3
4wa9 1 1 1 d t l d x 5d fp 5n 313 3nx 7mx k59 az1 led
4wap 1 1 1 5 t 15 7 3h av 87 et 1nb 2eb 5y7 lgj 1713 1oth
4wav 1 1 7 3 j p 39 5f 4b j1 43 1kx 2w7 3jd j7h sgv 1q0j
4wb9 1 3 5 5 n 15 9 3h 8r mh sb 14d 3jx am1 nn5 133p 214t
4wc7 1 1 1 7 r 19 2v 5j 11 83 i3 55 56j bvf ntl 1cnf 2n33
4wcp 1 1 5 7 h 5 23 3l b5 2z 1ap 1kn 8b 9kf nvn kbb 1yo5
4wd9 1 3 3 f h j 31 j dp m5 5t pt 26d az h3x lgb 1vv5
4wdv 1 3 7 5 7 5 1z 4f df at 1eh 35p qr 3a5 o4j 1dbj 1bxd
4wf7 1 3 3 f 9 1d 2h 1d f 1p 1kp 1th 1od 2l1 p4l hwn gc9
4wf9 1 1 1 d f l v 3z ar ab fr 1gv 2xd 7dj 5fz o43 ajj
4wfx 1 1 3 d 3 7 1d v 73 g5 hf 1i3 2ad 25f 6dv 1a4p fez
4wgf 1 3 3 d t 1b 1h 3p 8d 71 xr 2mp 4fl 6v odd 4ab nxf
4wgh 1 3 7 f n 1d 1 2h 3x br jn hx 64z 839 l07 rob z2t
4wgt 1 1 3 3 t p 3f 1r 5h bx 4p 2hp 2xh 33x n3v 14q5 ce9
4whh 1 3 3 7 t h 2b 2n 5j 71 3p 7d 56r 4sf 9xb 1bb3 gxd
4whl 1 3 7 d j 1p 2h 47 6x gl 12l jx 3xz 2j9 4tn 12rh 2bvj
4whx 1 3 5 b 1 n z 1p 3z 19 hd 1b1 3tb 1ph 76t 5v5 lvr
4wi9 1 3 3 f t 17 37 n 4n 9v r5 c7 3of 7ov hqt 1685 2oxx
4wij 1 3 7 1 t 19 2b 1z az 6v 1 35 4xl 9lp cg9 r3p 26qt
4wj9 1 1 1 7 h 1j h 4f x 6l 5r 101 4bv 4nb dnx 1azt 2q5
4wjl 1 3 1 d r 1l r 6j 3x ph 19z ib q3 fj 21n jl 1pu5
4wjv 1 3 7 3 3 h 33 39 cz 3l up 2o1 1m5 6kh fdx h27 164l
4wjx 1 3 7 3 5 h 1n 5f n f7 1dz 13n av 34b 813 nyn tpb
4wkf 1 1 1 7 l 9 1z x 5t lh yj 2hz 2wj br1 7ex itn 17bl
4wkv 1 3 5 d d 19 1z 2j n fd ih 1cp 3zp 3cz b1p wt1 oxf
4wlj 1 3 5 b v 3 11 2n 1r bt 18r 2av 3wz 127 b1d 8kb 2637
4wm7 1 1 3 1 l 7 f 3x at o7 h5 7j st agx a1n 19g3 15qp
4wmp 1 3 7 1 d p l 6z cz ad 16r 34x 1fz lz kaz 1diz 2k67
4wn1 1 3 1 3 p 11 17 9 57 8z bd cb 27h awx k7d ik1 2ckt
4wn7 1 1 3 7 l 1p 3 29 cd ip z9 h1 zj 6c1 hof 111t 15t1
4wpj 1 1 1 f p 1r 1z 43 61 dn 53 r5 3tz 2of 6s7 94z 1gh1
4wpp 1 1 1 5 p 17 d 6l 1l pj 19l b3 3al 5od 2o9 1db1 1bbl
4wq3 1 1 7 f r 1l 1b 57 87 39 xz 2ab 3ur a8v jdf 17a1 srx
4wr1 1 1 5 d t j 2b 3d 3l pv 1hp vp 2et 2k9 gzn 14op 2kbf
4wrj 1 1 1 1 l j 1d 6p 6b 1l 1hb 35 5e9 3m7 sz 41r c0d
4wsp 1 3 3 f 5 l 1t 3l dh 4t 1a7 1v7 3av 37r jxf lyh 1gmz
4wsv 1 1 3 1 h 9 1t l dj ob uv 1an 4z7 bft igr cdx 1phj
4wu9 1 3 3 5 d 5 1d f 7f at uv 15t 4hj 4ul k4b 4n 1i9h
4wur 1 1 3 b 5 f 1l 4r bb dt 1iz 26b z7 5bh 53d nwb ivx
4wvj 1 1 1 f 7 5 1x 51 5f nj yl 33n 1wl 133 d4l xil ckz
4wvr 1 3 1 b f h 37 5h 5z z 15d ib 3n9 8qz ncj 14jf ab9
4ww1 1 1 1 d n 17 l x h qx 10p 1wl 3df 5xh 59d fkj 2fkb
4wwb 1 3 7 3 v b 27 1j 3f 7b th 1lz 53 8yv fz3 1air 2gxp
4wwp 1 1 5 d 5 1h l 1z b3 4l 1jh 223 5oh 6u7 lhv dar 1nw7
4wwv 1 3 3 f l 1j r v ab 81 71 14d 2x 5ff ber 1rd 2r1j
4wy1 1 1 3 f n t 3 3z 1b 73 37 245 585 cjv 4lz 2uh 2389
4wyp 1 1 1 f 9 1l 31 17 9z a5 17t 35n 5pj 849 65r 17av 1ei3
4wyv 1 3 7 7 t 1j 37 4b 3d iv if 1t5 2wl 3gt 7df ijv vzv
4wz1 1 1 3 1 j 1j 1v 73 9v jh 1kb 2uv 61r 1b9 5wp s3x s9b
4wz7 1 3 5 5 t 7 v 3f l p1 17x 32x 3xt 7hv e5n l5j eut
4wz9 1 3 5 3 3 1h 3d 2x 1f g1 4d 1nr 3xt 627 6mr ivd 175n
4x0n 1 3 1 9 n p 1v 37 27 mh xr q7 tv 5hb k9 ehz 2hhl
4x1j 1 3 1 d 3 1l 2x 4h 7p ax 1af 24t 4gl ad1 ikr 8fn 13bb
4x1p 1 3 5 9 j 1p 9 6b cn f1 k1 27b qd 7u7 and 116v kmz
4x1x 1 3 1 3 p 1p 1h 4x c9 jd 1f9 2r9 55d 7h7 pb zsj 1dxz
4x21 1 1 1 b 7 d 2n 65 cn qv o5 oj 4v1 425 e75 rkx 2ggl
4x2n 1 3 1 b f 7 37 61 6j ez dn gr 1p5 6p jmt mz1 2mo7
4x35 1 1 5 3 j 9 1z 5d 3n pr 1hn 32l 5td 8cb l1x ze1 29x7
4x3b 1 1 7 5 5 l 2z 25 a3 kd s3 2ij 427 blv es1 os5 2rup
4x3h 1 1 3 d l 5 9 2v a9 jf 95 tl ov a6z eo9 44v tkv
4x4h 1 1 7 f l b 21 49 ab kx md 2pr 4i7 1e9 5k1 6bh 1gqx
4x51 1 3 7 9 r 19 p 4v 8t al qp h7 3q3 bp5 eqb mnt ga1
4x5p 1 1 5 5 7 7 l 1x n gd 139 i5 pb ahr e5p 10i3 1df3
4x6h 1 1 1 d r n 2f 6x 3r k7 af 2t5 15d a2l 3z3 1cdd 2677
4x77 1 1 5 b 7 13 1 31 5n qp r1 wt 1th 3yb oah 190p 14o1
4x7d 1 1 1 f p f 2d 1d 25 6j 1cx 23v 37h 1l5 lab ndn 14w5
4x7p 1 1 5 3 1 d 1b 63 1f eh hd 2i3 5h1 8cn 7dj 18wf 21qt
4x8v 1 3 5 d r 1r d 7 4n p9 17b 1mf 1e7 q7 mdh nxj 1twf
4x8x 1 1 3 5 h l 2t 4j d9 67 4v 2nf 5gf 3y9 lm7 pqt 2lep
4x97 1 3 7 1 b z 33 15 79 19 s1 26j 33n 3vp h75 fm3 aeh
4x9n 1 3 5 5 f 15 31 7 95 cf 1t 10l 4rd caz o2f 10c3 1asj
4xa1 1 3 7 7 l d t 35 e7 bb xn 1ld cn 7r5 4fl 11hp 11jx
4xa7 1 1 5 5 l 19 2h j 7r 4l 1gp ql 67h fp 3tr sol 25r9
4xap 1 3 1 f 9 h 2r 3z dl hl 1bt yv 2tj 7s3 mfr d79 7qr
4xbb 1 1 3 3 3 n 1b 9 73 4p un 1dz 63f 5x5 euz 1brz 2f27
4xbz 1 1 5 5 v 11 2b 6d 2l fz 185 1td 55 607 79h 7f5 2n25
4xcv 1 3 5 7 v 7 35 73 6f 8l xr kh 2sz baf m69 ytj 2dyf
4xdn 1 1 7 1 b 5 1j 6j a9 rb o9 i7 4ud 8td 8mv thz 1wml
4xe3 1 3 1 9 3 1 3b 2l 6t 4n np 1yn 5n 43l awh 4uj 2anh
4xeh 1 3 3 d l x 1n 4n c3 4j 1g1 2kt 28f a6t awz f3j 259b
4xer 1 1 5 9 7 f 13 29 d7 e7 181 1r 5al 7rb 2rd 11t3 1qhf
4xf3 1 1 5 d l t h 3 dv kj yx 299 6b7 abb ekf fd9 2csz
4xf5 1 3 7 d f 1l 31 j 7d g3 6h 1xn 3wj bcp 7d9 wcb 17d3
4xfn 1 3 3 5 v p 2d 4j 57 m3 18d 1ij d5 3lt 3ij 13mt 1kyh
4xgh 1 3 3 d p z 1z 6z x qz 6j 1hb 569 bb5 i2h 17i1 g9b
4xhl 1 3 3 b 3 t 2d 5d b n3 t y9 4s7 993 73p 2kb ibp
4xhr 1 3 7 7 b f 1 h 2f ih 189 1sr nh 619 2h 5g1 2gpr
4xj5 1 1 5 b 9 11 13 27 cn b1 13r 16t 5vx bod gib rhf 2nix
4xjp 1 1 1 7 b 1n 1v 19 4p o5 16z 29v 2c1 a07 n3b h45 yjz
4xkh 1 1 5 7 3 1l 3f 71 a9 ex 2b vv 2od 7jj awp u0j 261j
4xlb 1 3 5 3 j z b 5z 9j it 1g1 xn 2ex 6yh mu3 zv ued
4xld 1 1 7 3 p 7 1p 6d 57 nb kr 2kz 3c1 a6p f69 17xz 1tsp
4xlp 1 1 1 1 b 5 1f 15 6b ov fd 229 52t 52v bwl pmj 25mf
4xm5 1 3 3 5 l r 2j 1t 5x 9h k3 fr 3o9 8wt blt ht3 16ml
4xmp 1 1 3 1 f 17 2b 1l d5 cl 11j 1l3 4g9 2zz mqx 18or atd
4xn9 1 3 3 3 l t 3d 3t 2r en jr wh 62l 4th jm7 u31 1v57
4xoh 1 1 5 b 9 1p 3h 7 5r 6t sb hn 5h7 a4t 941 17r5 ei9
4xp5 1 3 7 9 f v 11 5p c7 i3 73 qz 3br 5i9 94d yr5 nzd
4xqb 1 1 5 9 7 1j 1f 43 ab oh 9z 2bx vp b77 b9p 1dfn 23sn
4xqd 1 3 1 3 t 9 31 l c5 8x kx 2hn 29d ber 1w3 15x7 2hg1
4xqh 1 3 5 7 1 t d 4n 2h 55 bd 5t 541 41h hdd 1m7 ke3
4xqv 1 1 1 3 3 v p 41 r 9l ql mv 62p 7b1 mgr 9lz ufr
4xrh 1 1 3 3 v f 2r 51 6v 4l c9 1n wt 277 115 3sx nzb
4xrn 1 1 3 b 3 1b 15 1h 15 c3 q9 2yn 68j 3sv krr j1t 1b2v
4xrz 1 3 3 9 7 l 3d 6h dp 7j f9 197 4it ah g0f 14u7 2td
4xs7 1 1 1 7 f 1d t 45 1l e9 o9 2l 9d 9ov iqn lff lrj
4xtn 1 1 5 7 7 7 23 4h bn gp 1j 207 43x 9kz kn7 3xr 7w7
4xu1 1 3 5 f 3 1j 1v 53 7 ab 3x 35p 3iv as3 2kf fz1 1otf
4xu7 1 1 1 d f 15 19 t af 6j 1j5 t7 4iv 5fn 8lj 19th 16fz
4xup 1 3 1 f f t f 2t az 13 1f3 1ax bx b9 mmx m1p 86f
4xuz 1 3 3 b 7 5 b 49 6j 6b fl st 1rf 54x 56x dub n01
4xv1 1 1 1 5 f 1n x 1x 7n cf id 1lj 4hf 82n p8j 1drr 2a15
4xv7 1 1 7 1 l 1h l 6j dt 8l xj 18t 5yz 9v5 5z3 t2f mj1
4xvj 1 3 5 9 9 1f x 2x 7n ph 1h3 2s7 o1 oz 465 19zd 2fxp
4xvp 1 3 1 7 7 1r 1f 2b dd 9n 10r 2ql 27t 9nz cqr 1b4l 1csn
4xvz 1 1 1 1 d l 2f 3v ct 5z wl x9 1m3 8of jsf i37 29lt
4xw7 1 1 1 1 r x l r a5 23 9r 1mn 309 aa5 3px vwr 21tt
4xwn 1 3 5 5 f 15 f 2l b1 ct 1jd 8x 3dj xh e7l sz1 nad
4xxn 1 3 5 f 1 1d 2t 3l 5z lh z5 1qd 1xx cjp ot1 2qh lbj
4xxx 1 1 1 f 5 5 3 3j 7d k1 ob 2el 1oh 61v c8v hi7 1wxv
4xy1 1 3 7 b t n 1x 15 4b 75 fn e5 4pl 72p e5h jkt 2qat
4xyb 1 1 5 d v n 1t 3n 3n 1p 1iz 241 2xd 2sh b3l 59 1t93
4xyz 1 1 1 d l x 17 2p 2b p3 1ir 2h5 45r 5xz an7 307 1o7x
4y0j 1 3 3 5 h 1h 35 6l 7h 2b gd 33x 2jx b7n 8rj jwr jp1
4y17 1 1 7 1 l z 17 21 6z jl 1c9 2kt 17x 7gf 4tn cll ybv
4y1r 1 3 3 7 h 5 1t j 5n jx mf 1cv 5bv c6x nfl 21r 1hod
4y21 1 1 1 1 v l 23 65 37 az 15j 243 1ch 4m5 ln1 17np 2suf
4y2f 1 3 1 9 r 5 35 3f a7 jh hz 39 1ud 9hx 1cj i2l gnj
4y2l 1 1 1 f r 1l 2n 29 9n l9 13v 1bz 49 4o3 kwd 1cg3 vk7
4y3p 1 1 3 b n t n t 4p i5 n7 9x 3y1 431 937 i6n 1dtl
4y47 1 1 7 d v 7 2t 6j 2r 6v z7 e5 313 b1p 2hd ith qef
4y4d 1 3 3 5 l r x 6d x fb mn 2qn 3ad aa5 o0d ve9 1fcl
4y4p 1 3 7 1 n 1 2r b 3v ft a5 y9 2j5 615 6td 10sz 23hd
4y4v 1 1 3 1 j 13 j 47 p 21 zb 13v 2ed 1zf 73b 118h 1b2h
4y5x 1 3 7 1 n 1r 1 37 4f q7 19h 143 mh 89d 9oz 1cp3 22c7
4y6v 1 1 7 f 5 h 1t 4d 19 5j ab 1xd 3db 711 onn 1dkt 1hgf
4y6z 1 3 3 f t 19 2v 53 2f f3 2p 16x 23j 4c3 m9z 34h 2ea9
4y71 1 1 5 7 r 1r 1t 6p 2v df g3 2rp 4dl a8z io1 oop 1k3t
4y7f 1 3 7 9 l z 1n 53 cr 5v kx 31h 45p 84n 28f y6r ki9
4y81 1 3 1 3 9 b f 3x 4f np 1iv 33v 67p cg1 p7z mgt 1g37
4y8v 1 3 3 1 j 1f 1j 4n 2d o5 c5 cp 62v 1m9 3eb 1nf 865
4y8z 1 3 3 f j x 1r 6d 5h 7h x1 8t 3xb 2ff lv 1dml xel
4y95 1 3 5 b p p 3d 11 ab 39 1ar 295 in 8rd owh 18fx 17wl
4y9d 1 3 7 7 9 11 2j 4f 5f 1 25 1lx rd 7pr 4cn jbl 1f89
4y9j 1 1 7 5 b h 1v l 8d qz gf 2xt 3p7 9hp d3l l7r 2417
4yan 1 3 1 9 d 1h 2b 5p 33 gx hj n 1dh bvt 17f qin v4p
4yb5 1 3 7 1 v n 2t 1b 1j p5 qh kd 3zp 4kx dnr nz9 12cr
4ycd 1 3 5 3 5 3 3j 4r e7 81 j1 w5 515 2jp 2bt 19ex 16nt
4ycz 1 1 5 1 1 t 1n 7 br 2b m5 215 1jz 1a1 5uf uq3 51
4yd1 1 3 5 f p r 13 2r 2b al b5 sp o3 c2l m3n qxx 1527
4yd5 1 3 5 f h 1 1v 1r 9v nd ix 25z er bsv 62b 1den 2lrj
4ydv 1 3 1 5 l 1l 1r 6v cz 2t 3l 20z 3ob db 8ll 6u5 1huz
4ye1 1 3 1 f d d 25 13 89 b5 19x ib 30l a63 831 zgv 1a9
4yev 1 3 7 5 t h z 4d 8l kr 1bp zj 4pj 2ph di3 hql xat
4yez 1 1 1 7 b 1f 1j 3b 41 e1 4z 32j yd 9vl ca9 agp 1hd5
4yfr 1 1 5 7 d 9 21 5n 6v 75 18n wv 4t9 9if 3wj 13ul 1wi5
4yg1 1 3 5 9 1 9 r 1n 6j 29 j5 1w9 ot 4pn lbv uz5 1sp
4yg7 1 1 1 b b j 1t 1r r e9 14x 2a3 679 3un h03 wdp 1rq5
4ygl 1 3 1 1 9 1h 2p 2n 6v aj 77 25h 13t bsz e4l 13z9 1ctj
4yh5 1 1 5 1 b 15 1x 5d av r 15z 17r w9 bdh jft o19 1ped
4yi3 1 3 7 f j v 2t 9 33 bv er 113 lb bmr lw5 15of 2bcl
4yip 1 3 1 3 t h 2b 4j 4z jj 1kb 2c3 42b cfj igp 7g5 tt5
4yj7 1 3 5 9 3 7 33 1 8n 3z 17f 20d 8d 1vz 3v5 1d7b syh
4yj9 1 3 5 5 n n 2p b d7 kl 12h 1x7 1bp b97 4up lc3 gvl
4yk1 1 1 5 1 v v 3b 2l 5t nx 187 y9 2od 7k7 4lt rr1 2dix
4ykn 1 1 5 d j v 1x 2z br i3 l1 ih 101 7pd bk7 2fl ke1
4yl5 1 1 5 3 n 5 2h 25 ct m7 iz 285 nh 9wv km9 a55 1wfl
4ylh 1 1 3 3 j 3 15 1z 6v 85 t3 1t9 59b 1v1 ak3 13od 2dg1
4ylz 1 3 3 9 j 1f 2j 5d cf 8h kv 1ct 16z 9sb 3l1 uon 4yp
4ymh 1 1 7 1 b 1f 2b 4v ct 77 115 4v od c9j hcn 68f 1j0b
4ymp 1 1 1 b d n j 1x 7x hh fn 1vl mn 3qr 86x 1a99 19m7
4yn1 1 3 5 5 j 1d 1b r 9j g3 5h z 5fv 1vt n7v 7fx 26mj
4ynf 1 1 3 3 l p 3h 5z 4f 77 1h7 1ox 391 cgt 6op 8gn 2f15
4ynh 1 1 5 b t b 1h 19 3d et 75 1cl 4vb 5yb 9ad 99f u2z
4ynp 1 3 1 b p v 2l 5b 6f m9 a1 zf 3vr 647 kbh upf zeb
4yon 1 1 5 1 7 11 39 z 75 69 1d5 1e5 189 15v lel ocp 147f
4yor 1 1 3 3 r n 1j 5 3t it cr 26d 10z 4id dp3 djp 1aof
4yp9 1 1 7 7 5 1b 2d h 7z l1 1jx 1q1 2an amh hwf os5 1t59
4yph 1 3 3 b 1 f 13 3p 27 pf 43 15d 1sf akz o5x 103l 1dhv
4ypt 1 1 3 b 1 p 2b 1x az ex ov fp 259 9sd 61j s29 li7
4yqn 1 1 1 1 d h 1n 4z e5 r7 8r 2p3 1d9 cmv li9 dxt fnh
4yr3 1 1 5 1 r v 13 6z 3d oz kv 18j 5sd bt jwf rbj 2d6t
4yrn 1 1 7 b b 3 2z 6v 27 9p b9 2od 1p5 66f hnv 63h 8t1
4yrp 1 1 1 b f 1j 3d 47 3j 6n 37 gz 4rz bwr fav 1dyh 2d8p
4yrz 1 1 7 1 l p 1l b v mv 1fj 1sx 5wn 8d9 h3r sj5 20qh
4ysh 1 3 5 1 v b 39 2p 9h qh 15n 1x3 fj 6n5 4vl fy5 mc1
4ysn 1 3 7 1 5 r f 4h 2b 3v 23 2t9 417 chz 1ex gsn 1g57
4ysr 1 1 7 5 v z 23 37 cj lh 1j7 tp i3 qp cl9 e6v 17lz
4ytj 1 1 1 1 v b n 73 5z 6z o3 1u5 1tb a6d dnt pwh 26zd
4yuh 1 3 7 1 h 1d 1d 3h cd qb 1j5 1mp 2c1 4ud 1j1 ppt 24ph
4yuz 1 3 3 3 r 7 1n 31 11 ll 11r 1nx 2gh 5n9 ntz 83n 2pnn
4yv1 1 3 3 9 r 5 2r 4n cp a3 1kf 1e5 3lh 6pj 3ln 1b61 1qlz
4yv5 1 1 5 d 5 1b 2n 6x 81 hj 1cb 29v 5j5 a1n 81p chx 8wj
4yvn 1 3 7 f r 19 2l 3n 7h n7 b3 vh 50t zj 2sz dvd tu3
4yw5 1 1 5 3 h 1f 1 25 2x 6l rn 21f 5c9 56b n8x 16v 20x1
4ywr 1 1 1 7 t 1 39 x 3x md 175 31j 19 6vj inz yvb s6l
4yxj 1 1 7 7 v l 2p t 4z 9l tf jh 5y5 c7r hor 185t 19ht
4yxp 1 1 3 f f 5 2d 6b d 9r wf 2j7 59t fp g7v 1535 3kv
4yyb 1 3 3 5 r 1 5 2h 2t 87 dd 1ul 14j 2vl 2uv jdh 1hf9
4yzr 1 3 7 d v 11 1x 43 e1 dj 1b9 vt 1l9 7rn e3h a2h 1z23
4z0f 1 3 3 1 t 13 x 5j dv ah u1 2x7 3qj ckf i1x eq3 1yid
4z0n 1 1 1 d l 1p 3d 6z e7 h3 hd 1qd 4lb ch1 1nv ss5 1gpr
4z0z 1 1 1 f j z 1l 2r 1 2p wp 2ed 5kd 47b jhf j4z 2awp
4z1r 1 3 1 b b 1n 2n 3r 95 pv nf 273 cv 89x 319 oxx ydd
4z2j 1 1 7 d d 1l t 4v b jh 6f 28r 4ab cgv yp tcx uyb
4z2r 1 1 5 f n 11 1b 65 cx hj 1l x1 1lv 529 89x 66n gdr
4z39 1 3 7 5 9 p v 1b 3v hr rr 28t 13 cir d3b nkr 2ov9
4z3d 1 3 3 9 5 3 9 9 17 rr 4f 2d3 2tp 5gx mbl 16o9 29f5
4z4h 1 3 1 b h 7 3 1l cp kx 3r 2vd uv 5lv 9q3 12z3 1tx5
4z53 1 3 5 1 r 3 2z 57 6v or 10f br 1d3 be9 h2f ry9 20qj
4z65 1 3 5 f 1 d 1t z c3 fh 1cr 11b 21j 4z 605 1cjb egl
4z6h 1 1 7 f t 1l 1r 6b bb 4j xj 23h 23v 1c9 4x7 bix 100r
4z73 1 1 1 9 p z 2l 1 25 it ob 2x7 2df att hrd 2ov bkn
4z7n 1 3 3 9 3 19 37 1p c5 mv 12x cr 8d 49b nx7 1drn 1ct
4z7z 1 3 1 b n 11 1x 5z 5h qp 15p 2a1 2u7 587 j1j y47 14ed
4z8r 1 3 1 f t n 1 3p cj it j3 z9 4mb 98n 97d 1d57 11kb
4z8z 1 1 1 7 d v d 1z 9v 9l x5 2n1 5v5 5px 56n m4p 23b9
4z91 1 1 5 d n 3 f 71 31 h 9h d3 vf bhx oiv vx5 1dhn
4z95 1 1 3 1 p p 2d 4d cb 2b 7h 2x9 65l 607 lxt nkz 1rw5
4z9l 1 1 7 5 3 b 2b 1r 71 9p 61 23x 387 24n 5vl w7p atb
4za5 1 1 5 7 7 7 2j 5l ch 6v op 2yd 2q1 azx il7 pv5 4o1
4zax 1 1 3 7 p 7 3f 4h 6b qt e7 h7 3d3 94p 9x7 k4r 2zf
4zb3 1 1 7 9 5 15 1z 33 2n 79 1e9 2yj 5vt 9bp mad 1e0t 11sl
4zbh 1 1 5 3 d 1j 1l 27 cp lt i5 13p 2zr agn 31t e1p 4gh
4zbn 1 3 5 9 n p 2z 73 47 5b 3b 2lj u1 9sj 2rb tgb wul
4zc3 1 1 7 f 3 n 37 6h 7d 57 1ih 107 3xp sr 58z b8d 3hr
4zcn 1 1 3 b j 11 19 4n h m1 11t 2r7 4jl b4l fs5 3xh 1a8n
4zcz 1 1 7 f 3 1h 1 b 4f at 4r 1tb 5jp 2ed 16t 15cr ipj
4zd1 1 1 7 1 7 17 23 4v 71 j3 1eb 2j1 cf 6pz b0p 153l 5oz
4zd5 1 1 5 3 l 19 35 p 8l v 1d1 8h 13j 37 kdx 12sb 2m83
4zdd 1 3 5 d f 1b h h cd lj 6r 31z 5lr 78f 99t 18af 18wr
4zdt 1 3 3 1 v 11 11 5x 3h pt 6r s3 26x 3gz d35 9r3 i1h
4zeb 1 3 1 3 7 1h v 4l 8n 6n kb 1cv 1d5 5n hwh fmz pr9
4zen 1 3 3 b 1 1 21 1l dt j9 j9 nx 4b7 ckz 6lr m7l 1ybv
4zfp 1 3 1 3 b 1p b 6p d5 db 1ev 1d7 p 7vt p7v uzp 23y9
4zgr 1 1 5 3 h 1f 13 r 59 hj j5 275 1fd 71z ev3 p95 hrr
4zgz 1 1 5 9 f 13 2v 2b dh j5 17d 1j 40z 9b9 ov5 605 2g6z
4zh5 1 1 1 1 v 1d 1z 41 dh p7 173 317 35d 1nz j3f 5d5 c9b
4zhh 1 1 3 7 r 1p 1l 49 f oh 7j 7f 4hv 5vt e0z 2wp wkj
4zht 1 3 1 3 l 1d 1t 4x 9h nn 1ep 2kz 35 68d v1 7av 2hd9
4zjb 1 3 5 b r h 23 z d7 at 8p 1or 5el pb gwx 8gz akp
4zjf 1 1 5 9 1 1d f l 4j 9v 5d 2oh 3fn 43x lvb 6z 2p6z
4zjh 1 3 7 1 9 1r 9 3l cl on 1f5 gl 1j9 bdv 61z 5ul 6z
4zk1 1 3 7 d v f 3f 3 bv 2t sv 11n 2th 27r mbt o3v 2byz
4zkl 1 3 7 d 3 h 1z 6r 41 kr 1hp up cn 4wj foh 1acr od3
4zld 1 3 5 5 b p 2n 2d ct cr 8p 4t 139 c5t oah 1d81 mev
4zln 1 3 7 7 3 5 3 2n 2z rn xf 2ad 1v7 43x dmr v0t 1y9f
4zm1 1 1 3 9 p 3 35 27 9z 1x 2l 16r df 9st epv r0t du1
4zm7 1 3 5 1 v z 1v 2p 2x al r1 11n 30d 2yv 9iv 1dmd n0r
4zml 1 3 7 1 b x 39 6l ch 2t 8t n 3z9 6bf m93 mqh 237x
4znd 1 3 5 5 1 1d 2l 1z 2h gv vr 2iv 4ht 6kx e9b ier vaz
4znj 1 3 1 3 d z 27 9 8r q7 xb 169 1k7 929 6dt lbv 1x3d
4znp 1 3 5 1 l 3 f 33 j ov 16r 2kj 579 70f 41b ad7 1asl
4zod 1 3 1 9 p 9 31 71 7b bt pf 1ib ib 4tl 93v qmz hh1
4zon 1 1 1 9 f n d 27 a9 j5 fp kn 309 6th am1 da5 1uz5
4zoz 1 1 1 5 v r 33 6f p h5 ox 10t 3rp 4f7 1kb qq7 1gd3
4zq1 1 1 3 d 1 9 t n 2n 35 sr 23t 523 9b j4r raz o5h
4zqp 1 1 1 7 3 1h 2j 3z 4n lh 5r v 3up 64x ktx uvz 2fwz
4zr5 1 1 3 5 h 17 3d 6f bf fz 191 2dj ev 2k1 f03 18yn 15tr
4zsr 1 1 1 7 b 15 1p 29 2p 2j 1j7 r9 2w1 mr icp 11aj 1d75
4zst 1 1 5 d 7 t p 21 9v il 6p 1t 1qh 4a7 40x 1971 q9t
4zud 1 1 7 b 1 19 3h 2z 3j hr 1j9 23r 1mf 6xl nc9 uw5 vkz
4zun 1 1 5 d l 1n 2r 3n 9z h3 ih g1 1z3 2qr 8rf k85 1myz
4zur 1 3 3 1 j 9 2d 33 al id fl 2mz 11n 6jd 95 3ul 70f
4zvv 1 1 7 5 b n x 2n 9j 9 17v 21z 4th 7f 5jn jl1 27m5
4zw9 1 1 7 b n 7 35 1d 2h gb xx bd o9 bzf 23l ycn jk5
4zxr 1 3 3 1 h h 19 6n cl hr 13t 26l 4mx 9lr 78x 1aa3 200v
4zxz 1 1 3 f j 1p 3h 2t 63 93 173 193 qf 6gr g7l 1dg9 gw3
4zy5 1 1 5 7 n 5 33 17 1l 1z bb 33v 3r9 9a9 fdx 143l 2koj
4zyd 1 3 7 f h 1d v 41 55 4p 17b 33f 431 5tz i4f 9f9 24l
4zyn 1 3 7 3 3 1n 3b 3 e5 ez 193 ez 131 30p 5x ndh 1gup
4zyv 1 1 1 9 f 17 1v 4r b1 6h aj 1ap 5b1 72p f6b 1ir 2h03
4zzf 1 1 5 f 1 19 p 3p 2r 51 1ep 2ot 4ch 3kl nad c5t 1v95
4zzh 1 1 5 3 5 1j 2p 39 8f gf kd 2sv 3bl 4p 44x 1drf 1je9
5015 1 1 5 b j 9 5 43 67 1f 1cz 30b 5pd 697 f4z 1aot 1beb
501j 1 1 1 f f 3 2v f br i1 h1 12j 4t1 377 dil 69 rjl
502n 1 3 1 3 l 1l 25 5d 5n i1 hj 2w9 3ab 32n ldn pxz 1spd
502r 1 3 3 5 b 11 2n 5l 2b hv 19j 49 5xf brl ier kul xfd
502x 1 3 5 d n v 1x 5z 8f c1 10t s5 28n 9rn 2xx qm9 1a0z
503f 1 3 1 9 f 13 35 71 4t ax j 1t3 29n 6uf my5 1nh 2lvv
503z 1 1 7 9 7 9 2j 5v 4p 8b e3 275 10p bvp ih9 ozn 2bv7
504h 1 1 7 d 1 l 3b 3j 6d 71 13 8z 1ev 3d dex z47 xr3
504n 1 1 1 f p p 2p 5t af q9 11b 1p9 1b9 a3h jpn 16v7 2rub
505j 1 1 1 5 v p 2j 73 4j 4p jj 18n 3nf 5px 7q5 8fh 2c7z
506h 1 3 3 9 f 1b 1z 63 9 11 6f 2hn 2nr 69t i2l n8h 2l5h
506p 1 3 3 b f 1b 2l 5n 8b o1 47 333 yl 6jr aaz l4d 207j
5077 1 3 7 5 d 7 2p 29 7j 2n e9 a5 3vz b7 42t mqr 2rsz
5079 1 1 7 7 9 r p 5r 4h lt 14d 2c7 l7 1s9 mn7 1bf5 14k1
507j 1 3 3 b p p 13 1p 4l mb 13v 2t7 8b alz ipb 15mr 217t
507x 1 3 5 9 9 d 1r 65 3f qb p5 pd qh 5qd jlt x6x 1pl
5081 1 1 3 3 v j 2z 5v dz ir 1hd 2c3 zd 4eb fyj 16wl 2kfv
5087 1 1 3 3 9 h 37 53 91 77 1jx 15t 5ef 8xh 43n egb 799
508j 1 3 1 5 t 11 29 41 5 nn 1e3 1jv 54v 2s1 8ql d81 1gut
5091 1 3 5 1 p 1f 33 j 23 l9 1f7 3v 5lh a07 abv 11iv 2ocx
509t 1 3 3 7 f t 7 6f d p1 1h5 2y1 32x 2cp oz3 38p 1y39
50a3 1 3 1 b r 5 31 1l 29 43 vp 1nt 41z 4wv 59 4lj 1wjv
50a5 1 3 5 5 j z h 45 bb op 17z 1bz cx 8bl 4nv gt5 1qg7
50ab 1 1 3 7 f l 2x 6x bv dn pn 2gl 693 2zn e5n rmf sbj
50an 1 1 3 f 3 19 2l 5h 7d 8l 1h1 19f 1cf 7bv gw9 sgp 1g1l
50ap 1 3 1 b f 1l v 6f a3 of 129 1hx 5dl 89t gx9 psb 27ff
50bj 1 1 3 9 3 1l 1d 1f 1z rj ol 11z 29l 76d n2d 7m3 2fqn
50cj 1 3 7 7 b 1n 3f 6v 1f ib 10r 2ln 2mx 9hj 1k5 1cf5 lnf
50dp 1 1 7 b 3 1l 1h 1 5n 7z 63 2q3 11x 4t7 naj 3gf mtb
50e1 1 1 7 9 5 15 15 13 3t dr 45 1v9 5ol 8s5 jln ce7 10n7
50ef 1 1 5 d p p 1b p 5x id 11d oj 5ud 2jf gfr 675 2773
50ej 1 1 5 3 9 1d 23 65 cn 3v 16l 2fn sf 5ld 7td 1cql 1bl
50et 1 3 5 b h 1 n 6p 2b 9z yj 25j 2an 4u7 eor 16hd 5vt
50ex 1 3 1 9 h 1p 31 73 cf q3 oz fb 5ft 39z ddh xgp n89
50f7 1 1 3 5 3 v 27 13 69 gt 1gl 2pv 45r 5b3 ed7 1sz 2bk7
50fj 1 1 5 1 t f 3f 13 6n 1l nf 25r 3o3 3up i1j z5j 11bb
50fl 1 1 5 5 7 5 2r 1 9r 5x th k1 9j cef mvd 16wn 1n7b
50gb 1 3 1 7 9 9 f p 2f gj 1z 2wp 1zr 7sp m3j 11qb 12e1
50gv 1 3 5 3 v t 2r 25 8z h3 g5 1bx 1wn cjr 3s7 5p 16s1
50hp 1 1 5 b h 1h 1b 1h 3h jx o3 yr 33d asd 7ud 3oh 2ilz
50if 1 1 3 7 7 j 3b r 4j b j9 2gt 32l 9pr k2p 1bxd 11c7
50ip 1 1 3 f d h d 29 j mt it 6h 417 bgn e3h ekv 1xh5
50j1 1 1 3 9 r 1p 3h 65 bj 53 vl 1g7 2nv 2rz l2t 158p re3
50jz 1 3 3 f 3 r 1h 2l h b9 ad 1yb 2ep 1rv 189 qpr 2705
50k7 1 1 1 b n j 2d 2f 5t h 1e5 34z 5pl 4pd 4ix 1bd3 x5n
50lj 1 1 7 9 t 17 2r 3h ap 9n 2p v5 16l 84x dev 11jd 1oiz
50ln 1 3 3 d 7 9 2n 2x cv pb 9x br 4ed 1ud ckz dqx 2bxj
50lp 1 3 5 b l l 27 1h e7 rn 1bh 1bn 4nj 83v 8a7 11o1 m1l
50mh 1 3 5 7 v 1d 17 31 7f r9 16h 2sb 2lv zz l7l 101t 192v
50n1 1 3 3 b 3 v l 3 27 v 1gd 2c5 4w1 bxd 6xv 7oj 21bf
50n5 1 1 7 d 9 9 25 21 33 ld ml 18f 4kl tj 9dj 15rh 1g97
50nh 1 1 1 7 d 5 17 5l aj 5j ld 2hn 32z 16v gwf 87v 2m53
50nn 1 3 7 d b 1h 2b 5l 6f 3t h5 1uj 1xt 54z 78r c2t 22sf
50np 1 3 1 d t j 2p 1l 6f rd md wh n3 c8r fkz 15b1 24yf
50o3 1 1 3 d j f j 13 2r v bp kz 5qn 3sv fcl bx5 10zl
50on 1 3 3 9 1 h 1z 11 81 ex 1x 2uf 51l 9hj lwz 543 1kbj
50pb 1 3 3 f v 1h l 67 cj 8l ov 30z 2fh 3zj 1iz o8x 159p
50pn 1 3 1 1 t 7 5 5h cd cn 55 hl ox 3ip m8x ugl 1009
50pt 1 1 3 9 t j 19 6n 8z rx 2t 1lv 5pn 80x rf ox9 18v1
50qh 1 3 3 5 v h 7 3x 6t 8d 18n 2lx 5st 553 4vr btl fej
50qn 1 1 7 5 5 11 31 v 7x lb 1ax 2a9 493 bw7 op7 bhl 5l1
50qp 1 1 3 7 v z 1b 4d bb jz xp yh 1wr 7yp 8wr 14m9 go3
50r7 1 1 1 7 5 19 z 3t b7 8x vz ep 4ux 2cz lfz e6r 269j
50r9 1 1 3 b l j 2p 3d ah 91 kl 18h uz 4t5 eq9 v8r 153f
50rz 1 1 1 9 3 d 2b 6r cb 2j 14f 1g3 2kf 5l9 9tr bj3 y2r
50s1 1 3 5 b 1 f 2z 5v p 3h hb 10n 4qd 9e9 129 p43 2dl3
50sp 1 1 3 3 7 13 n 2r c1 g5 1h 2n1 kd 9un i7f hpp 1wj9
50sx 1 1 1 d 5 1h 2v 3j bd aj w3 2e1 51d 90l h37 zhv 1a4b
50tx 1 3 3 3 f 11 9 1v 6l 27 jd 1hz sd 2hd cct bd3 29kx
50ub 1 1 7 1 9 17 1j 27 1r fd o7 281 507 3ln ipz wej 1azv
50uh 1 1 7 7 n v 1j n cj gh 2d 17 qt 9mz bo1 cg1 1xxr
50uv 1 1 7 d b 1h l 3f 6l 43 e7 1mh 4ll 3g1 33j epp 1wtv
50uz 1 3 5 1 1 13 1n 6n av 2j pn 2d t3 15d o0f 194l 2ro3
50vh 1 3 5 d 3 l z 5p 63 m3 p1 1wh 4jj 7n gz7 mvv 1319
50vp 1 3 1 5 1 z 3j 43 4f lz 19n 1eb xb 2yz 7gx fb9 2q1v
50x1 1 3 3 7 h j d 67 az qz 3h 51 3fr a9l nhd zm9 2mcl
50xj 1 3 1 3 j 1 f 1z bt cr i7 1qj 49h 5vf 4hn yv x9f
50yj 1 1 5 f 3 9 2b 5b c7 if b3 1qv 1fl bwd 1lr 1u5 19o9
50z7 1 3 5 5 1 7 9 25 9n bn 10x 2g5 5mn 2sv ad7 2hd dxh
5103 1 3 3 7 t 13 z 1z 3b kp gr 1qf ah 2jl nwn lht 29l7
5105 1 1 5 d 9 1n 1l 6n 6v pl 12f 1sb 6p 3f7 j11 4q9 2mp3
511j 1 1 5 7 3 f 13 4l r mb gx 2dl 4mx 9rt imz 13un 2z5
5127 1 3 5 b r 15 1p 73 5f 4p fh 1cb 33x 1dr d3 cld 12fd
512h 1 3 7 d h 19 z 4x 31 35 fb 63 34x 8f by9 jmb 9j1
5137 1 3 5 5 p f 27 4l 6f o3 df 2qz 53n 8p9 2gp swf 2qa5
513l 1 3 3 b p l 1b 73 r f3 dh 22b 4jp 2c5 2z5 13br bbt
513r 1 3 7 b 3 n 29 3r 25 6b bl 1c5 3zr bsv cc1 12u1 11j5
5147 1 3 5 1 3 1b x 1v 5l 6j 103 2uv 1if 68r 8kr 8dx 7ej
514b 1 3 7 d 1 19 1p 1d d3 pn 1er 1of 13t 2oh 2x1 643 2lrp
514l 1 3 5 7 p 1n 35 j bj nb 4n 2ql 5qj 52l lb 24f e6n
514p 1 3 3 1 5 b 3h 6p az br qj 1yv qr 6bp ncd 82x lzt
5159 1 1 1 3 5 v 1x 2v 49 e1 15v 26j 4l 3tb 6fr 15v1 1vl5
515f 1 3 3 1 7 11 r 23 6z hb qt 1gz 4of l5 l9 7sn xjr
515r 1 1 1 d 7 l 1h 63 7f 1l qn g3 29z an9 2i9 n2f 10mj
515x 1 1 5 9 d 7 2d 2z 3 hn yb 117 2in 307 jzr 5sx qcl
516j 1 1 5 f t 11 21 17 bh rl dv jz 179 b3x 8od 18wl 2qot
516l 1 1 5 f 9 11 2f 1l 1r 9d pr 1gf 4xz 8o5 hxd 15bz 2kxt
516t 1 1 3 7 r b 2d 6b 4f nl hz 1ix 3kf 5nz 68p 3a3 kj5
5199 1 1 5 b b 3 2x 5b 59 hf a7 31b 54n a31 k7n hup 17jf
519p 1 1 3 3 t 1f 13 3 c5 s3 th 1cj 2cr 8m5 6aj 7i3 vnv
51a1 1 3 7 f 9 17 27 5f 7d az 11h 9d pb c5z 2rt x2j 1i5h
51a9 1 3 7 7 b 1b b 2d dl m9 wp 2z9 2pp 73t l81 9hf rjf
51ax 1 1 3 9 f 1p 1z 3f 7z bn tz 2ox 2pr 9tv ggt irn q7d
51b9 1 3 7 3 9 h 3b 3t at av gp 1g3 1p1 42f a95 xn1 xe7
51bj 1 3 7 f t z 15 4r 53 jh 1ah r9 487 l 8rd 1e49 1w1p
51c7 1 3 3 d f z z 29 89 6t d7 ax 461 9jl gax 1ebh 2ogl
51cv 1 1 7 d f 1l p 3z at 33 xv 1oz ld 6y5 7zz uff 2sv
51dd 1 3 3 d 9 t 9 1b 3j ah x7 xx 4fr by1 84p n2t 2eyb
51dn 1 1 3 5 h 1b t 1 8b i3 sf 18h 4kd 2x1 e7p wpl 13yl
51ep 1 3 3 f v 1f 2t 43 a7 4f 9z jl 2wt 6o9 o7h 4f9 18z3
51ez 1 3 5 b b 1f 1j 27 43 ph 1i1 1bx 81 9ux n83 2bp 1ymf
51fj 1 1 7 d 1 1f x r 4p fx 39 1wv l5 zn p8z ahh 1wj9
51fn 1 1 1 3 n d x 5r 3t av 10d 35p 5bd mz 777 182h 2d0x
51fp 1 1 1 d f 1l 37 1h 1n cb 1 2qh 5cb 53f 6nr w6f 6kn
51gh 1 1 5 5 p t 1h 49 2z br 1et 1wl 1f7 op ohb fz1 4w7
51gr 1 1 7 d b 15 7 63 25 if 95 21b uv zx cxv fzv 108t
51gz 1 3 3 f n j 19 2z 33 4b 18b 1el d3 4p5 gnn 120b 1tw1
51hj 1 3 1 3 r l 13 6b 9z ol ch 20n 2pr 45d ccx 183r 1rkv
51i1 1 3 3 f v x 25 x 2f mt jh 27f 1dd 2bj cxh 47b 2qt
51i7 1 1 1 f b v 3j 27 a3 9h 4p 2nv 4wf 5ar afb n5 27lb
51ib 1 3 5 7 r n 5 1v 4f ev 2v nf 6bf 5bf esh het 21hz
51jv 1 3 5 5 f r 1h 1d 9j mn xf sn 4wn 115 199 10vb 27rz
51kv 1 3 1 1 d j 1f 55 19 f9 h7 1qf 1yl 81h ob7 1awh 1v8j
51kx 1 3 1 f t 9 1b 3j 15 lb 127 1on 5j5 9x3 bl9 ah 1hhr
51l7 1 1 3 9 5 n n 5n 2t mh w3 285 30d 2dl 1er 1efx 29w5
51m1 1 3 3 d 3 l 21 3r 9t p5 1ct 11t 2xl bzp 1qt d8n dx1
51mf 1 1 7 7 r n 1l x 69 bb 1bh w7 4wh aal c97 ddn 12wn
51mj 1 1 3 f d l x 2j 53 r3 193 2gj 48n 6wj 5fb f6v 28mb
51nd 1 3 5 7 h p 25 1 9b 2d 1dj 20p 3fz 2xr 9xv iw7 1f31
51np 1 1 3 f n 11 2b 2l 5v l1 p3 22h 1d c3 g8x 1d3n s5l
51o1 1 3 1 d 3 19 1r 1l 1t l hf 14r 1f c9b l6x 19p7 2bih
51ov 1 1 7 5 f 15 1h 1l 8d it mb 1aj 5cp 2fr b0p h8z t5j
51ox 1 1 5 d f 17 13 6t 5b ob 15t 1lx 30f 55 ivh mbv 247n
51p7 1 1 7 9 h p t v c7 4f et 2g9 37f b7 ibb 1bp5 2m2d
51p9 1 1 3 f t 17 33 1b df e9 1r 1vb 3ub 3zb byj prj 13sn
51qp 1 1 5 f f 17 d 15 cd pt 11x 1k7 4rh 4oj nw9 13pd 13hn
51qz 1 3 3 b f h 2l 6j 4f gn hn ux s9 5px 5yx fgz 1p1z
51rb 1 1 1 f 5 j 29 1t db 3b 1ev 1xv 29d bvn odz n4h 12j3
51rh 1 3 1 d n 1b 19 47 1f 61 mb 2ip 4k3 b37 6e7 jsr lc7
51rt 1 1 1 d d 1h b 1r dx dj 1ar vv 3md 24p exr 1pj 2eq1
51sb 1 3 3 1 v f 1p 6l 3l 3b 3r 13 50t 2w9 d45 2yp ix5
51sj 1 3 5 7 5 r 35 6z 61 pn 6d 1qr 41l 4vv 585 wcp 1x51
51sl 1 1 5 9 h 15 l 55 2n 3t vz 5f pd er c4z hnx 205t
51sz 1 1 5 1 t 1l 3f b 9l g5 6b 16r 5t3 6l5 cod 6id emh
51t1 1 1 3 7 7 l 2v 6n 37 e9 zr 2v9 97 47h em7 db3 1e4v
51tt 1 3 7 b l 11 27 2b 2l 4b 101 123 ut 52h gb5 mk5 iiv
51uh 1 1 1 d h b 3j 2h b1 dt s9 k1 26t 4c7 oht 14b7 2aqh
51un 1 1 7 9 f 17 t 5z ch 6h 8p 1zv 28n 23z 3i3 12y9 1tsv
51vn 1 1 3 f d z 31 5v 8b 73 18b et 1e1 arx ji5 14e3 adj
51vp 1 1 1 f 9 n 37 3b 5r r1 117 10j 4zl 7nh 3jl 1ehn 1xv
51w1 1 3 3 3 7 p 37 37 5x nh 145 xt 17f 9mz 40d y9l 1pnb
51wb 1 1 1 3 9 x v 5n j ov vt 28d 3pj 5sd 5ef 16cj an9
51xb 1 1 3 1 j 1f 21 t cj et 2b 1wt 9b 7hj 7ir 18b7 1hkz
51xn 1 1 7 5 l b 1h 3p 4l 83 gf 13f 2tp 3mh ghf 1597 1sv3
51yh 1 1 7 3 d 7 2d 1d 5d 81 16j jp 1tb 9bp m15 183d 2rxp
51yz 1 1 1 1 h j d 5x 23 r5 mj 1ed 5ml an7 m1l lph 97x
51z9 1 1 5 1 r b 1b 2h 7j 1t 19v 1sr 2jd 4sz blf fef hpd
51zr 1 3 7 9 h 11 h 6t 6x dx b9 qf 2bh 7j1 7x5 rg7 1if5
5207 1 3 1 f l 1b f 23 35 19 3h 12p 2ld aed irp unz 1g0h
521b 1 3 5 1 d 3 x 1f cv 6p 13h 18n 31d 2ml kkd q77 23jv
521j 1 3 7 d t h 15 5d ct lv cr 33n 1gf ao7 78r jgf 1hux
521t 1 3 1 b v 1j d 6j 2d qh 31 6h 1gl a7d k6t 19ph c85
5225 1 1 1 d b 17 3j 5d 3z n3 ob 1wn 5er 2d3 gyj wht 1q6d
522h 1 3 7 1 5 1 1r 1j 9p el c9 22v 2jp c55 aaz cwn jah
5237 1 3 7 7 v n 2f 2r 97 2t 119 3 147 7c3 edf 1xj 18fx
523t 1 1 1 9 b j 2h 3x 7h v 1hp bx 5zp 4k1 btr jzt dc1
524h 1 3 1 9 n 1p 23 f 3d hn 135 h3 61t 995 19h k49 1iln
525h 1 3 3 1 5 1r 2d 3 cb 2f xd 7n 2o1 chn kpj csx s1b
526h 1 1 5 5 r 1p 1 41 7z fn vj 233 kd 7vl 31d idb 17vd
526p 1 3 3 7 1 15 2p 4b 8h az 18n wj th 9hp 67d 9cf 1fkf
526z 1 3 7 f 9 1p 3j 69 3h 6f 2f 1vl 5d3 2bb j6j 1blh 2edj
527b 1 3 5 f d 13 2f 1l 8h d1 1hl 17b 12f 257 2zv nh yv1
527t 1 1 1 f j 1 n 15 5r kb dx vv 51r 3v7 df 17w9 11sx
5283 1 3 3 f l z 23 3l c9 dt qh 5l 5a9 28d 4wf 1byr 1swv
5285 1 1 1 9 l v 2j 27 9l i1 16h md 3sz 9xz n9z 14cx 1zf5
528h 1 1 5 1 3 l 3d 67 1v 55 m9 op 5qr 6hv fdl 8u3 8v3
528r 1 1 3 f l 1f 3b v 5h lh h5 1l3 m7 70x 9j5 pyb lad
529f 1 3 5 3 r b 15 2x 81 od wn 2ef 2ft 9o9 dw1 td9 19ld
529r 1 3 3 5 3 r 2t 71 69 pf 1ct 18h 2m7 823 32n 192z 2027
52a5 1 3 1 7 9 17 2d 37 4p 7x z7 2xb 231 4bj 7sj 1149 yw3
52at 1 1 7 d p 1l z 67 7d cj 1h5 23f 66p 2vh 5gn qpf 1b6v
52bz 1 1 3 7 n r 2l 5f ch nh o1 i7 3af 9tz 5rf 649 5h3
52c7 1 3 5 5 t 1f 31 3f 6b j9 1kh 2yd 5jn 33v ds5 ysl 5ob
52ch 1 1 1 b r v 3j 23 cb db o1 129 jr 2xb l0j dfh k1j
52dn 1 3 5 7 1 1d 27 4n d3 cl 5v 7d 6ar 511 2mt dc3 143d
52en 1 3 1 5 h t f 6n ap 6n bt 1p1 2qp bi9 bhl of1 1g2d
52ep 1 3 3 5 1 b p 2x a7 71 12r 1lp 20l 3hz e1z t21 1197
52fb 1 3 3 1 1 15 7 4h c5 ib n5 2g7 1lb b6p 54v 6sx 2q8p
52fz 1 3 1 b h r 3 1f 23 53 1gh 7z 46t at3 b59 10kj 20y7
52gh 1 1 7 d t 9 31 j 21 3 16h cp 4y5 369 bd9 ivb yfj
52gr 1 3 1 f f v 2b p 7b 6d 1e1 ah 1bb 6m3 80p 1451 25vt
52h1 1 3 5 9 p 1l 27 j 39 c5 7n 2nj 4xl 1mn 6f1 2pt 22sf
52h5 1 3 1 d r 17 2v 4r a1 qd 9n mh 4hn 24r 827 r3t 1095
52hb 1 3 5 b h 1 r 11 d5 nn td n3 3dh 3zv e1d 11ln 1dml
52i5 1 3 1 7 h 5 j 61 c7 f9 1j3 1wp 4ob 42f 7xj 60h 2g8l
52jd 1 3 1 5 p j 2r 1t e3 en mx 1xx 1rv 1bx 7nd 4gj 9f3
52jp 1 3 1 1 t 15 3b r bf d7 ct 1gd 1sz 3td j15 aid 1oa9
52jt 1 3 1 b r t 3b 4b dj t 16x ir 13d 4pz 9lv ggx udt
52jz 1 1 3 7 j 5 33 6b 1d 8j f9 kh 3p5 app hq3 ee5 1hol
52kj 1 3 3 1 r 1n 2f 7 aj dt p3 gf 4pl 1id jy1 176d 2kqd
52ld 1 3 5 f j v 17 1 z 9h 8n 11b 2sp chh nyf 1a1r 1wun
52lp 1 1 1 f l j 2l 6d 1d gl 14p 1kb 4kv 9gt fm7 ds5 kav
52mh 1 1 1 1 3 v 37 2f 3l bn o7 1wl 2xr 3g9 jb5 shn 1gfr
52mn 1 1 1 3 n v 15 6v 87 a9 vf 1on 68x 5vd 3dv szh 12pt
52mp 1 3 1 b 9 h 33 6x bl lj 61 13v 4uv 3wp 2af 16pt 1yxp
52nb 1 3 5 7 j l 1z 63 bf v 9b 28z 2uf 4e3 9kl qqr 1n75
52np 1 3 5 d t v 2n 5n 45 b3 f7 1y9 1x1 2ln fln pyn qeh
52nt 1 3 5 d v 15 2p 37 bv z 10n 1sv jv 1yl 3h7 1243 q5j
52o1 1 3 7 f 3 1d 3 1d 49 2l 11b sr 4dx c8f c5j lcf 24td
52o7 1 1 7 5 r 7 1h 3r cl r9 1d3 2pb yz 98l hy3 vob 22j5
52oz 1 1 7 9 5 1n 1l 3x 15 hr 1ap 41 5ez 53x az1 9ar 1jgf
52pj 1 1 3 1 d 13 7 57 7 pj 177 1mn 50r 1mb 87n hmr 1rap
52qj 1 3 7 9 p 1n r 69 6n jv uz 1s5 609 955 6xr 15wh 2asp
52qp 1 1 7 b l 1f 1 67 dd 5f 1jp 21n 58t 9ex 8hx 1f7 1ea7
52rl 1 3 3 b r 3 39 5 73 gj b3 10x 13x 9b1 p7r cun 1mtn
52rr 1 1 7 d l 1 z 4f 95 11 yn 21z 301 b9n jwn z03 1vvf
52s3 1 1 7 7 7 b 1h 5z 9r 95 sv qx 3fl bep m2x k0x 1op3
52sj 1 1 7 7 r h j 67 3z c1 lx 1hx 49j jr jd5 3iz 2m47
52tn 1 3 1 d b 1b v 6x 91 rv e5 245 31t 1az 9rp cf5 1pw3
52tp 1 3 7 9 r b l 3l p 1l 16b 2sv 21b 1yl azt qnf 1ifr
52tx 1 1 5 3 v 1b 1b 21 1z lr 11l 1nx 1z7 atb rp oe3 2jjt
52uz 1 1 5 5 p z p 5r 9p dz 3d 2nz 4gn 8er 9u1 r3h sav
52w7 1 3 1 3 b 13 3f 4x j c9 1iz yx 11j 3a5 bop ydr 19tf
52wb 1 3 7 3 7 z 15 5n c7 s5 tb wd sz 8mn 1dv o45 2fq5
52wl 1 3 1 d 7 17 1l 1 6d 9l hj nd 643 4lv ft5 10z1 1fkh
52xn 1 1 1 f r 5 v 39 49 kz xj h7 6bd 3c9 7p7 186f 1ozp
52xt 1 3 3 7 n 1 7 6b 9d bl 1gn l9 60n ahr l11 3gl 2epz
52yp 1 3 5 d r 1r 5 2f 2t 9r qh 1q3 183 487 kgx qd1 1s9z
52yz 1 1 5 f 1 17 1r 5d 3z jr 1df 2q3 11n cjh b9f oyf 2t3h
530d 1 1 1 9 t 11 t 1z b od 105 1v3 4bd 1fj jgn 591 9yd
531f 1 1 7 9 v 5 1d 1r 55 ad 3l 1b3 61t 3gd dqp x03 2krh
531z 1 1 5 3 f 17 1d 19 1b lj jf 25f 61j 38d e4t 1dbx 1sk5
5325 1 3 5 3 n x 2d 73 3b j1 yl 19r 1jj a2v 74p 11tl p63
532n 1 1 7 f t f 3h 6h 59 bf yr 2o3 5kd 7s1 3eb 17ub d73
5331 1 3 3 b l d 2l 3h 5x m1 td 1tn id 9f9 1qr 2x7 1ykb
533b 1 3 5 5 j z 5 49 e3 j7 1cf 1dd 5uj az9 7u3 eap rqh
534d 1 3 7 5 r z d 25 59 m1 od hv 25f 4hl hfh 1917 11ur
534l 1 3 7 9 9 11 l 6z 3b ov sf 2j 3bx 8fz 5ob sip sh3
5351 1 3 3 d j 1d f 2x b3 t 1gv 2pb 2nx bwl ob3 18lz q8p
535d 1 1 5 1 j z 1d 2p 9b ih 1fz on 3mx ed 7dv w3l 7gp
5361 1 3 5 d t 19 33 6h 6z bb vj 25j 519 8z5 h7b 1eg5 2io7
536f 1 1 3 3 h 7 1t 17 av 2j 8r 2qv db 5nt jrx lt fbj
536j 1 1 5 9 t v 1v h al ob rt bj 1qv 3en 8ov 8l 2irb
536z 1 1 7 b p 1 1n 1p 6v i1 j3 p7 st ar3 5kt uop 1zkj
5377 1 3 5 f l 1f r 27 9j lt 17j 11h 65z 6kz 8ob 1bc7 gfl
537j 1 1 1 3 v 15 1v 4p 2b qn ml 1i9 1wj 9jl o93 1361 1mfn
5381 1 1 5 b p 11 2b 4j 3 4h yp 2bl 5j3 481 85d yn7 2szj
5387 1 1 7 b 9 1p 1p 35 29 5p kb 2zz 49h acn jfh 8x1 19sf
538h 1 3 7 5 j r 2z 2h 87 jv 13z zp 4hh 6v3 5kx pe1 2ix
5395 1 1 5 1 t b 3h 71 cd 87 1bt zb 1p7 1pj 5vh 16xz 2ejh
539j 1 1 5 b b d 33 1j j fb 11x d9 1xt 9hz hcl hyz 1zbz
539n 1 1 7 b 9 5 3 31 e3 c9 1d3 1dh 2dh 63 mlp gdx 1iwn
53az 1 1 3 b 3 19 2r 35 a7 ft 1gz zl 1f akd ban pgn 1nrp
53bh 1 3 5 b 5 j 2p b d5 q1 193 15v 2i5 777 ccl sxt uxh
53bn 1 1 7 d l 1p 2v 33 z 3x 1p sz 1j9 10f me5 20p 1xdn
53c3 1 3 7 f j v 13 4v ab cr zx 19p v9 xb 3pn 16zt 1mp3
53c5 1 1 7 3 3 z h 7 2j 8t 18v 2qv 5b 1zn blf 19av rs9
53c9 1 1 1 d 1 r 19 2f cb cb np 30t 13x 34l bgt 28h 2crh
53cn 1 1 5 3 l 1b 21 5f 37 ed 1dh 1t1 md 4dr 9at mgp 25j3
53cr 1 1 7 1 p r 1p 4n 5n 1l en tr 5i3 6hf 7o7 8vj pix
53d5 1 1 5 d v 17 z 5f 4x 6d 12x 33f 1tn c6j gat orr 1c3l
53dp 1 1 5 b j d 3 6x 3b z kr 13f 47f a2b fad 16bv 2161
53eh 1 3 1 9 h d 1f 3h av 4d xb 1e5 1cz 94n g4z tqr az1
53et 1 1 7 1 n 1p p 1x c3 53 12b xn 49l 7af 3j3 awf 1yvv
53f3 1 3 3 f b f 2t 3r bn j1 uh lv 1kt 2m9 k8d i91 2i7p
53fh 1 3 1 b t n d 49 r iz 17l bh 79 7xv ic3 c0r ucp
53fl 1 3 7 7 j n 3d n 9f 4l vl 25j 8v cfj bgf lqj 1p51
53g9 1 3 1 5 9 1n x j 5b jn 1gb 1ar w9 9yh 9hn h4p fab
53hl 1 3 1 3 r b 1x 5j bj 6z tz 1bh 3i3 62j gg9 pxt 158z
53hr 1 1 3 9 j 1n l 2n 7n 5x 1ej k1 4u7 951 7dx cfd 9ub
53ib 1 1 1 f n 7 2j 6j 17 2n pd jv 2hp 9ir htd nw3 2rxx
53jb 1 1 7 9 7 15 17 3n dh h9 zx 1ib 40v 51t mjt 15cj 106t
53jh 1 3 1 5 7 1l 2p 5j 69 jn xz 1et dt 9pn ixz 9yj 1rl7
53jz 1 1 3 7 l 9 1r f 7b ql 4b 33p 3fr 1k9 d3p f8f 1wdn
53kb 1 1 7 5 v 3 r 19 a9 kr 17b 13p 67l bml fcp 12mr 14sd
53kd 1 1 5 d n z 2j 3v 21 7n 5r 239 2xl 9ub es3 1bjx 495
53kj 1 1 5 7 5 p x 19 91 nj 29 or 2gn aw3 jd3 urf 2yn
53lz 1 3 5 d 9 v v 35 e3 n5 j7 1kp 3rd 29 ghh r7l t17
53nn 1 1 5 d 9 1f 3j 3n 7x iz gh 2mr 55p 2s1 9gf 6fl 1q6t
53nt 1 1 5 f t d 27 5j 4d bp 1b5 1lb 1ph 371 g8l zbt 2np3
53o1 1 3 1 b j 5 27 1l 1z ad dj in 2tz 70l g71 11el 28zb
53od 1 3 5 f d 7 13 6r e3 kj 1gx 2nb 371 77l lid 1dy7 2f6t
53ph 1 3 3 5 h p v 6r ax 1p 5j 26h 5dx 4jj h75 73l 1ny1
53rh 1 3 5 f f 1r 25 13 cv oj in 2j9 5cd bn1 1a9 1ddx 2ssb
53rp 1 3 3 b l f 7 37 9 of uh 32x 315 7kh h21 7d9 ojv
53s5 1 1 7 f 3 9 j 2p 93 2x 1h7 5p 2zl y5 n2z 189r 2bi1
53sn 1 1 3 b t 15 25 b 53 21 19v 2vv 30n 6pj bu3 evx 1er
53tl 1 1 1 5 n 1d z 4v 2r 1d h3 1c5 5bp 1tb eh9 16v5 24zz
53u7 1 3 7 3 p h 1v 4h e3 q5 z 20r 9f lz 505 1dlh 2nkr
53ul 1 1 3 d b 9 27 5d 23 av 1cp 2q9 5dn 53j 97h 3fj 1vqp
53vb 1 1 1 5 j 9 1r 5n 1f az 11x 1uh 5lt 919 al5 3hj 2jn1
53vv 1 1 3 9 h 1h t 2v 91 r1 p3 lt 5tb 7of 69l 9q3 tuf
53w3 1 3 1 7 7 1r 1 3f c7 51 125 235 rn 8bp 5s7 1633 2kod
53w9 1 1 7 3 h d 27 4z 4l qt 16p 2w9 2p5 9cv 5dz 11i5 2f8h
53wh 1 1 5 7 3 7 15 p 7f hl j 10l 2np 9jt lih 16mp vih
53xh 1 3 5 1 v 1j 17 3l bf 7t 1 nn 1v7 64n al5 udn 2ge5
53xr 1 1 7 7 n j 2b 11 9 4h 3h 2gb 65h 7hj hwf p8z 2t0j
53yv 1 1 7 5 r l b 63 b7 6n 1bv 2a5 2c5 7nb 8h1 rbx 1l49
53yz 1 3 1 1 v 1n 1x 25 az 1 4d yz 3sh 1m1 dlf 13dl 2t03
53z5 1 3 3 3 j b 2b 6l 2v pl dj 1ex 6bf 2xv ekn 78t 1qfz
53zb 1 3 7 3 h 1f 2z 5t 57 n3 15p 115 mb 7zt 8r7 1edn wkr
5409 1 3 3 f 7 t 1p p bh 75 wx 33d 5rb 1f3 54l lwl b5d
540r 1 3 1 9 5 v 2b 1j af b3 q9 rp 5wh 9qv 5xn 1559 12pp
541l 1 1 5 9 d 9 2b 11 dj r3 dj 2rn 5md 5sh 7u3 ip 2pm1
541z 1 3 5 7 l 3 z l a7 8z 17v 2l3 47t al3 d55 wul 16hz
5423 1 3 3 f b r 3d 31 7f nr 13d 2yn 51j t7 mnf idj 1mnz
542d 1 1 7 9 5 v z 1h a9 3t 16x pr mx 111 ait 8hn 22tf
543p 1 1 5 3 t 15 v 2d z d9 6b 2kd xp ix b9b o65 9ev
543z 1 3 7 b b b x 73 9b kr nr v 4ph 85 frb 10o1 1ca5
544z 1 1 1 f v f x 4v 8x c9 x9 2rf 3ul 75n nit tx 2mv7
5451 1 3 5 f n l 3j 67 6x ad 10d 14t 4ed 70p n2h kjn tp5
545j 1 3 7 3 3 z 2b 45 77 8r 14r 1i9 4nn 655 8et jf7 2sux
545x 1 1 3 9 7 1r 1j x af bp 47 1bt 1jj bix dj7 11ab 2341
546h 1 1 5 5 3 l 1b j 6b 3n 187 2wz pt apj aep fa5 fjb
546z 1 1 7 1 v p 2f 3h 5x 3r mh 2d7 3vv 5pr 1ox o8v 2nnp
547b 1 3 5 d h j 25 4p 9l 37 6b i1 2s9 bmf 1gn dj1 21yr
547n 1 3 5 f h t h b 41 gp 1fz nn 6ap atp 7qv 39z 1c55
5483 1 1 7 d p 5 1d 6f 79 1z 9b 35d 63v 8rr d6n k3d 2rc1
548h 1 1 1 d d l 25 35 ad rx 31 27x 2bd bkz 1wh sk7 1ha1
549n 1 1 3 f v x 3b 3d 15 9 17j g1 1av 9cl d5l ir 8a1
54b7 1 3 5 b v 7 1b 15 3j 29 7l 19t r3 31t d4t in7 9pz
54bn 1 3 1 3 r 15 23 6l 8t 2d 1jf 1qn 1ov 4yx kjp jwl 23dd
54c1 1 1 1 3 b 5 v 31 6b r5 1n m1 2jt 8ex cr5 ggx 1ur
54cj 1 3 5 9 9 11 2z 3l bp an 13b ol 2lz 7d7 5mv w7l 1a8f
54cx 1 1 7 7 t r 1n 4x 2p 8b sb 12p 5zn 4er 751 18s3 i2v
54e1 1 3 3 3 n d 1f 2t 23 nt 1b7 22n 32n 81n fb9 1273 223l
54ed 1 1 1 7 l 1f p 1z 7d rr yz hd lj 8it g0x wv9 2h4x
54f5 1 3 1 d p 1b l 6t 5l ij x5 u7 bb 4o9 bip r8b 18gf
54fn 1 1 1 7 r p 2l 2d 8x s1 t1 1gt 9p 8sh 8f9 819 20ml
54fz 1 1 1 f 3 1r 1n 1f 8j 3r lt 1hd 5c9 4e1 6jr g91 1hxr
54g1 1 3 7 1 d 1b 1n 4b 2z fx nf 275 55p 4kn ohv gmd 20qn
54h1 1 1 7 f n 7 2d 4p 5t en sj 2w1 3ol bhp 8bp yj 1v8d
54hb 1 1 5 9 1 1 1h 1l 6t oz 1dl 1i7 5wj 8f1 n9z vh1 1fo5
54hn 1 1 1 7 h x 1t 27 cn it 4d 10h 17p 7hd 37l 3k1 x0f
54hp 1 3 7 7 r f 31 35 6n eh fn 1x9 14v c7d b77 11e9 1exl
54i3 1 3 5 3 t x 3h 4p df gh 1a9 i9 2xj c7p mtz jx1 vmj
54id 1 3 1 b f p l 5z 9h 6p 18f 2xr 549 boh bv5 17w1 10nf
54ih 1 3 3 3 f 1d 2h 39 5b ht ir 227 39v 18x fmt wx9 2jyd
54in 1 1 1 d d 17 21 2v 53 6n ff 1mx 3rt 13r fw9 gmh 941
54ix 1 3 1 9 9 9 3d 1f 25 cn 155 bv 1ih 9dh gex ckn gwl
54kn 1 1 5 b j 1j 11 1r dp if q9 1ov 1x7 8wp 5pr s07 20r9
54kr 1 3 5 f p z 2v x 4r bt bd 5 1xz 1q7 nkt ffr 1hav
54l1 1 1 5 b d t 1z l z n5 5b a5 5et 9kt 7w3 17r5 1bm1
54l5 1 1 1 1 l d 2f 35 1r ex 7v pp 1nn 1ar o3r 253 2t3h
54mr 1 1 3 9 n 1 39 j dj 6j od 45 a9 7f3 9n9 1afj rkt
54n3 1 1 7 9 5 p 2z 5j 9f kz 6t 27h v3 bbv 1pp 417 1qvb
54nh 1 1 1 f 5 f 11 1r e7 63 lr 2i5 4aj a7j h7r cyr 80p
54o3 1 3 7 5 1 f 9 l 7z rj ff lf 5xf 1a5 521 xqv 2jll
54oz 1 3 1 3 3 t 3b 4d d gn ex 295 40n 8yt 163 4wf 2jdp
54pn 1 1 5 1 r 13 33 39 dd p f9 pd 4yj 5xz htn 12yt 5vl
54pp 1 1 7 5 t 1r 17 47 1r 17 5h 2fx 2zr 9lf ct 1dqz 1ar9
54pz 1 3 1 b v z 1n 5r ar c9 zx 1mt 2w7 9rh 263 wux pox
54q5 1 3 7 f r 1b d f 3r c1 h3 1 4r 8vj kx9 1dvf 2ma7
54qh 1 1 7 1 n n 2z 3r 8n az ad 24z 29 9nl cwz 56j 21av
54r7 1 3 5 7 j 9 l 3v 8j 6f 1t 1n 5zr 28h 2pb 18vn 11nr
54r9 1 3 5 d n 5 1f 6v 3h pb 12r 115 2hb c77 9tl gl3 hfp
54rd 1 3 5 5 1 j 3f 3h 5h et 1b7 12t 2oh bq9 iwd 2mb 23th
54sh 1 1 3 7 t 13 1x 2p 9t 85 un f3 3vb 7nd 5dh 1bs1 2m6x
54tb 1 1 3 d j 15 39 71 ch 6f o1 2cv 3nz 2j1 hn3 2i9 tlj
54u3 1 3 5 d 9 7 2z h 6z dx 1hh 2vp 3vv a71 9o7 akp 1kd3
54ub 1 3 7 5 n 5 2b 19 cp ij pd wf 5g7 8f7 8f3 fth 1bpb
54uh 1 3 3 d 7 f t 67 dz jt ij 32t 4kn 4k5 lbl dlb 23kb
54vb 1 3 7 d j 1h p 15 8n 93 10r 2ld uf 9st tl qcr qs1
54w3 1 1 7 7 b z 1r 21 4z d9 cz 34b 2e1 cex 9u5 e2h 12t7
54w9 1 3 3 d 5 r v 5r 9x d1 gv qp 5pd 56b jxl h8h 2jvv
54wh 1 1 3 3 7 1h 1b 1j 7f 2z 10b 1nr m1 c1h 9dl a37 1n1t
54x9 1 3 5 1 d z 1r 5b af 65 18j 1kx 44z 155 owf hgr 2jij
54xh 1 1 1 b h 1r d 3 9t q7 cb 3x 5qp 9in 3gz cab 1d4t
54xr 1 3 7 d l 1f 3h 1p 5n 1 jn 305 3kj 2et bad 1ce9 1tnx
54xt 1 1 3 5 v n 1r 6p 15 k1 gn 1cx 201 1at o3z 60z 1vk9
54y3 1 1 7 9 7 1h 1f 9 8f ir z1 187 3d7 f mxn 162t 2859
54y5 1 3 5 7 r l 2v 35 cv aj hn 1tn gv 8tx hcb 1935 1ztb
54yh 1 1 5 5 5 1r n 1v b3 7r n1 q9 51t bjb 3yn hnt 1vm1
54zl 1 1 7 f 1 1n 1x 3f 4p mt v9 1kz 2lr 90r 12b 18c5 2nu9
550l 1 1 5 f v 1l 1f 1n 89 cr jh 6p 25t 96d 33b a5p 1p9n
550v 1 1 5 9 b 15 27 1b j ep l 1fz ab 4u5 5qh rx3 225t
551r 1 1 7 5 t 3 x 5b 3b dx 19h 28n 2kz 3j9 dfj e0p 86b
551t 1 3 5 b 9 z 2n 5d bh k7 w5 2kj 4mh 1dh hh9 32f 2db1
5523 1 1 1 1 n 5 z 1t 1l eb ft 33z 65r 3jv mp7 ylr 1d2p
552l 1 3 1 7 l 5 25 n 8t mb k3 2hp 5j7 283 8fz 12tv 2bs3
552x 1 3 5 b f 1h 23 3j 4x j dx xd 3y1 6zx 6sx bd1 28td
5533 1 3 7 9 7 13 5 3d bd 2v tv cj 5v7 cd3 p4d xav 20tt
553n 1 3 1 b t 1l 3f 3x 1l q9 1dd 1vf 1tj 9wn 5nh 64p 2s5v
554h 1 3 5 f 5 3 h 1j cz 1p 3n 28b 4vv 4ir frp 124x 1qaj
5551 1 1 1 f t d 3j 51 a1 sb 1aj 24j 51h 6wt bc3 3b1 1eib
5555 1 1 7 b n 17 33 53 2v 7h 6d 2jf 1g1 8r9 mmf 1e0t f5j
555b 1 3 7 b f 1r 1 71 dl nz 1bf 24x 2gx 63h e0h 9nn 2shp
555n 1 3 1 7 1 p 17 4f e1 e7 1ch 13h 58b 8kf i5r 1b61 2o4b
555t 1 1 3 d j x h 6r dd h5 th 1gj 5j1 59h ea1 6x1 1i5f
556b 1 1 7 d h h 1t n 73 a1 1g1 18l 1kp 8kv 8t7 1cpn 11yv
556r 1 1 5 d f 1l r 67 5j ep uz 161 68j 91d g7h 135h 2mb3
5573 1 3 5 f t z 2z 2d 3x e1 175 zn 3j9 3x1 7at 1a6l hwz
5575 1 3 5 b b 19 1h 5f 5j lh 1h3 k1 17f 2wp 2ir no1 1pyx
557v 1 3 7 7 l 11 9 3l bz 27 17b 1n1 605 4yx i5p 107b jj7
5595 1 1 5 f b 1p 25 6f 9p hz 69 2d 58l 9ot 50p gyp 16et
559f 1 1 5 1 j l x 5v 9n dn v3 18z 2vv 8on klt 1a23 r9l
55a9 1 1 3 3 t f 7 n 7r 41 jf 81 d7 1ap 2gx 1dr1 j87
55al 1 1 7 7 n 1h 23 1z 8r b7 169 13d 2w5 8ob 31r 1b3j 13gn
55ar 1 3 7 3 f l 29 63 6x ar 131 2p3 5if 207 jmj brv 1ez9
55ax 1 1 5 7 v 9 1r 1j bd bp 1ff nj 189 827 26p a6x 10hh
55bj 1 1 3 7 f 3 z 1d 71 l 1bd 9x 24f 7gn 9l9 3id 2jkz
55c3 1 1 5 f 1 3 2p 5h 17 pn zd if 3b7 9j9 lrx bsr 1b25
55cr 1 1 7 7 f 3 z 37 ch ht kn 1fj 9z 8h3 26n xxr 17kh
55d3 1 3 7 b 1 1f 1x r t 57 1ah zd 65v xz 6x7 15il 3el
55dh 1 1 3 b 1 1j 2j 6p z 2p sj 327 jj 2q7 gq9 172p 12wn
55dr 1 1 7 b l 1h 33 3h b 9v 181 2s3 1bd cl3 5fp byn 1d3d
55e1 1 1 5 f p 1b v t 99 a1 1ev 16x 5zb 6p3 p1h 1bnf 210t
55e7 1 1 3 3 n 3 27 b a7 fb 7t zd 3xl 9nz d5 q4f 1u6v
55ej 1 1 1 f r l 2z 3d 57 dr 1g5 1id 2tb a8f npl dzn pzt
55ez 1 1 5 d 3 17 15 1h 3j 8b nb 2kf 649 7nl mqn dy3 qgb
55fj 1 1 7 d v 5 1n 23 9b pt aj 3v 5ht 75t o1l 2g9 20n
55h9 1 3 7 1 b j 29 5j bt hr dt j9 zb 5oj 84v 14ip 2sqd
55hz 1 3 3 7 l 15 2t 1v a3 5 14f 13t 29 c1l civ a91 u37
55ir 1 1 3 f b j 3f 4x bx r 3x 2dz 45f 1q9 n1x 19tj jfz
55ix 1 1 7 7 j 1r 2l 61 7r 9p 45 1wv 1tf 4zv n55 t9x 19az
55j3 1 3 7 3 l n 1n 4x dl mp xl 199 4h9 2f5 ic7 1cl3 ctd
55jh 1 3 3 7 9 1j 1n v 5b or n5 tf 2bj 1sr ap 18xz 2dex
55k5 1 1 3 3 b 1p 9 59 27 h9 5t 25d 2a7 36t fyr z6t 2ich
55kh 1 3 3 5 5 1b v 1 cj l9 1kb 1sn 1bx b2d 665 4z5 1o3p
55kn 1 1 7 1 7 r r 3l 6b e1 14l lr q9 9rh dtl 1bjz wb7
55l3 1 1 1 b d 15 15 65 df mx cj dp 1bp 80l 60t t3f npp
55l7 1 1 5 3 v v 23 3 8z 2b fn pj 5p7 1ah 4r1 5pz bj7
55l9 1 1 7 d j 11 t 2l 49 dn sp 12l 4wp 8l9 fgx iyx 2at9
55m1 1 1 1 f 3 z 27 6z an ih 1kh 2fx 2mr cbh ltl 17m1 17kv
55ml 1 3 1 f n 1 2f 41 cb b9 hn 18d 14f 4m7 9tx 16jh 267
55n5 1 1 1 d b p j 3l n pd v5 67 1jb adl nhn 130t 2boz
55nl 1 1 7 b t v 1d 1f bj 85 4t 35n 4f 22f nn7 19b9 2cbr
55nr 1 1 1 7 f 1h 1x 6f ar j9 103 12f 64f 7yh hab 19sd 2kz
55nv 1 3 3 5 9 l 33 b d1 31 17h 2eb 2an 9mz knp pnh lad
55p5 1 1 3 5 3 9 2v 3j 9l 8d nt 1kj 2it anv 5tv 40d 20yl
55pf 1 3 7 3 v 3 1p 71 65 9z zl 131 3pv 10x dpp msj 2q0z
55pt 1 1 7 b h 1b 2x 71 71 er 3b 1jt 4q5 78r a51 mfr lvt
55q5 1 1 3 5 l d l 67 27 mr 13l rt 511 6ur n59 nn1 5yd
55rf 1 3 1 3 1 n 35 1x 6j 2n 1g1 j5 3k3 a6x 9s9 ce1 2g0n
55rz 1 3 3 d p l 2l 1j 71 ad 1a3 n1 51n 5r1 lr7 pkb 1zf3
55s3 1 1 3 b p t 29 6j bx mj 1fv 297 4l9 3ev 2l 1dvb 11b9
55sx 1 3 5 d t r z f 2x nl 6v 333 4yx 9ln fah 12i1 gln
55t3 1 1 5 f d 1n 3 5j 7f cv i7 2zn 28f acj 3x5 h11 4o5
55ub 1 1 5 9 5 d 33 2b 7t f3 hh 11h 1fr 7cj etd u9p 1oe1
55un 1 3 7 1 t n 31 23 9n hv 2p 1j1 25p 8n5 lvn 15qx z5b
55vb 1 3 1 7 9 5 25 h 4z ql h9 ln 5hp 15f 8x7 7tf 23vj
55vz 1 3 3 1 3 1h 13 61 8l 2x dh 2er 2fb 1tj 3sr h7n 2ku7
55w7 1 1 7 7 b 5 1t 4l 8x cn hd 1v5 rr bkn 589 a9z xhj
55wd 1 1 7 3 b 1j 17 3b 3r 3l g5 2rt 2oj bbf njh 3v3 2kp3
55x5 1 1 1 b 7 h 2n 4p b5 2f 13l 1el 5vn 2s5 8hd rnh 1vdb
55xp 1 1 7 b b z t 1r az 8d ad 1w9 5aj 1h7 8nj voz 1ocr
55xx 1 3 5 7 p 3 2p 17 7l cr 2v 2nl 1z 7x9 n2d zj9 28v5
55yb 1 3 3 7 v 3 3d 73 21 lr r5 e9 51b x1 6vx hxp h73
55yz 1 3 3 d f 1h 1f 3r cx 9h 7b 1av 35h b01 egp 1081 2h3n
55z1 1 3 1 5 v 1 1 2j e7 lf 15p 20l rj 2z7 mb3 1eh5 5l
55z5 1 1 7 1 r l 2z 49 4j qd mj 2dr 2nn 4c5 m7v 18zr 1d77
55zp 1 1 7 5 t t 1l 4v t mt 16x 21f k5 cip mgn f6j 2saz
5603 1 1 7 3 v v 1p 4b 7d 8z 1et 303 4xl 6m5 877 8d3 1opn
560h 1 3 5 7 t 7 1v 51 8p kb 1cx 1ap 2u1 6wb mj 11r7 1rad
5611 1 3 1 3 b 1f 29 1v 4t oh nr 2sr 18t 3q1 5ff rz9 1e2r
561j 1 3 7 7 f 1h 3f 15 7d mp mf 2zn 5x7 cip a9t 1c09 10rj
561n 1 1 3 d n 1b 3h 4b b7 i3 1b1 1op 4al 7ob g4d 8pj 2jrz
5625 1 3 7 3 j 1b 1x 5 5t 77 a7 315 5uj 9sf dz1 1419 2qzd
562b 1 1 7 5 r 15 19 15 5p rt 15x 21l vp 44r 7x5 qc3 2ei7
562n 1 3 7 5 j 15 2v 1r 1d p 7j m1 2hd 3np 1z7 1bbp 2fcl
5633 1 3 3 f f z d 6h 7p ip f5 f5 5q3 56b 1fv 19fd 2cwb
5635 1 1 7 3 9 n 1v 1j 3 sb 1jl 28t 5n3 767 ksp xch 164l
563h 1 3 5 7 d x 1v r 23 ft 1dd lz xz 1e5 esf 1apl 1abr
563r 1 1 5 d f 1p 1d 1n 81 p7 tb 2rf 6ax 9cn jnr pcz 1ef3
5649 1 3 5 9 5 1r 2j 69 ah d1 or or 3y3 8v3 n9j y85 2knh
564f 1 1 1 f t 1n j 1f 87 g9 45 dt 4i5 8z1 61d dzl 2ft1
564n 1 1 3 7 v p 25 5t 53 9d 1cp 233 1z3 953 ddx l3z gsr
564r 1 1 7 7 d n 1x 1p 9t 9f n5 1hr 3cd 849 for 1by9 19pp
564z 1 1 5 d j 1l z 1n 5n 2r dj 24b hp 6c5 kvh t 1dn3
565r 1 3 5 7 r 5 1z 43 9f 8p pd 271 4ep 3dr emx 16c7 142j
565z 1 1 1 5 7 n j b 33 f3 8n 167 ar 7un e1t aw3 2n8d
566l 1 3 7 b 7 7 3f 5d bl 1t 10l 2y5 1sb b7j aw1 jyp ii1
566x 1 1 3 f l b 3 11 37 az od y3 5ed 3d1 8sl 14s7 j7n
5679 1 1 7 5 f 19 19 h c9 gt bx kj 3o7 41t 8q7 16h5 17wt
567x 1 1 1 5 3 5 25 v bb jj ap 6j 5zb h5 cct l1h 1fob
568h 1 3 3 f p r j 6z cx 5h sv 2il 3il 3px cer xy5 1bcr
568n 1 3 3 f l 19 d 3v 5x m5 h7 1n1 2xp 379 8tf 1a5b 28p7
5699 1 3 1 1 t r p 7 ab ev 18t u3 399 6vl 86h 4z3 dlf
569h 1 1 3 3 d z 11 3j 7x oz 8j 3f 3l atv kg7 1dgn kyb
569z 1 1 7 7 r p 19 6t 7j 7t 1x 2pd 5gv 16h 5ht nef 1wrv
56ar 1 1 3 b d 1l v n cn bv 1ar 2bv 4hv 6sx 9zj 8x utr
56b5 1 3 1 3 v 15 1x 5v ap 7n 17l 1qx 33l 8j5 f ctn 2pyv
56bf 1 3 3 1 r r l 41 3h pt 123 14t 187 42r 3l7 z5 d8p
56bz 1 3 7 5 t v 15 3x 1d qv 13h if 4p5 2yf 8rd ty1 2bst
56d5 1 1 7 f b n 2j v 9 jx 7d 1c1 2qz 6a9 frt hp1 2803
56e5 1 1 7 3 h d 1b d 6p s9 1e3 1m3 5oz 29p 93b rx9 15ah
56ej 1 3 1 b v 1r 2z 27 bv ap 15l z5 3yn ahp l3j 17rx 25mb
56el 1 3 7 3 9 f 3b t 5p 47 14d 2rb 2sr 613 2qp o9t b0b
56g3 1 3 1 7 f l 21 1b bl t y7 1wt 4h ccd 3ft 31f xw9
56h5 1 1 5 5 j 1d 2v 6z 9z 1x il 8b 6ap 85v asv kq3 1z53
56hb 1 1 3 1 9 r 29 7 37 t tn 1hp 2d1 285 lij 1ebv 19t1
56hj 1 1 1 5 n h 1 35 dr 4b 1ah 31l 67p 64f 2q9 1e9h 941
56ht 1 1 1 f f 1n 1p 5x 8f nn 1gl h3 54z 77r ctp 4pd 2g9b
56ip 1 3 1 7 j b 2n 3j 7p it 19b 1z7 2jj 5f9 34r y0f 2rfd
56iv 1 3 7 b r 1d 2r 17 7r lf 3f 2ah jf 9yr h07 1c1d 1p8f
56j7 1 1 7 3 j 19 19 35 6z oj jv 16t 17p 2kx ien 1cd5 18fr
56jt 1 1 5 f b 1 1f f 3r ef qp 147 3ex 1nf 2jx r3b 1l7j
56k1 1 3 7 7 h 13 31 p b f9 8r 1of j1 94t 727 4ud yqb
56kb 1 1 1 9 r 7 2n 1 ap 4n cl sj 361 cm7 j 807 1chd
56l5 1 3 7 d h j 2z b c9 4r 55 2r3 yl 9dt nch 1149 1v7l
56lb 1 3 3 9 f 5 31 69 2d pj e9 2qv 46b 6y9 l4v jdn 1thn
56lf 1 3 3 7 b 11 29 1f 3d p 1gp 1mx 4yh cev 3ab mrh 2j3n
56md 1 1 7 3 5 1h 21 3j 3t kj f3 1bv wb 25j eaf 14j 1391
56n1 1 1 3 b t 1f 2t 59 5d nb p 2ed 2cb 30t igp trl 2s2x
56o1 1 3 7 f 9 t 2l 2t 7j lz yx 1f7 231 6bx bq3 711 2l8j
56ob 1 3 3 5 t 1b v 3r df ap 12r 2a3 5mj 9xx 7bn b91 1f5h
56od 1 1 7 1 5 11 2x 45 1r h5 18r 2c1 2g9 bxj 2lp 2pb 21ax
56op 1 1 5 d 1 1l j z 3j br xx 16z 35f 9n d7v 1ad3 l65
56ov 1 3 7 9 p 1 2x 13 p pl 1gp 1c1 1pb 5zl io5 cp 1dkh
56pb 1 3 7 9 f l d 35 aj sd dl 1ct 4j1 3q9 j2l 14ar 2h5
56pn 1 3 1 5 9 1p p 15 53 d5 an 1qr 5cr 3 otd 4vj 1zu3
56px 1 1 5 d d 1b 2p 3 9x n9 19z dh 3a3 9dl 6yd jdt 1411
56q1 1 1 1 f 7 1n 1t 3b cz 8p 111 1jr 3zh ar3 ajz 333 1r4j
56r1 1 1 5 d d 1 1r 39 ch d s9 17z 5v3 2tx p8b 19vj oyz
56rn 1 1 7 9 7 f 11 6z 4n p u5 1lf 24z 4fd fxx eu7 19y3
56sb 1 1 5 d t b 1r 11 7t i9 17j 27z 5v5 c1t cr3 13vz 4b3
56sd 1 1 5 3 v h j 1t 8r bh pr 2sh 35l 96j 2wf 1113 1at
56tb 1 1 1 1 d 1b 2h 2j aj bx 7v 2wl 297 bjf kdb 7e3 uq1
56tn 1 1 1 9 1 h 2j 3b 93 83 13 283 4u1 fd 5tz 1aqp qjd
56tx 1 3 5 5 9 x 3f 63 2v ep 51 10p 59b 1uz 857 xvr ekp
56up 1 1 5 7 9 d 7 19 bv ej x1 73 1mf 5kh cjd baf 1xrd
56v1 1 1 1 9 b z 1j 1z 2h hp 13d bf 43d 7t9 fzf 1cjz 3up
56vh 1 3 1 9 1 1n r 65 7f m5 u1 qf 121 22d g0r 1cud 1bt7
56vn 1 3 5 5 h 9 1v 4x 2h qh 10x 19t rh 5zx m6j k8n wnv
56w3 1 3 3 9 n z h 41 1h ef wl 1lr 201 2sx op1 nl9 16xv
56x1 1 1 7 7 h 15 1b 71 2z nf 9 8z 1uf 2ir jx1 1cd 2051
56xb 1 1 1 9 v 17 1b 2j 6j ft 1k1 1u9 3wf 4fn kfb 11o3 10ib
56xp 1 3 5 9 1 h 2f 2j 1j 7z rn 1zl vz 71b hl3 139v co7
56y3 1 3 7 1 3 t 9 5d 7h 5l 91 1pd th 651 hy9 1e7v l9z
56yb 1 3 7 f r n 11 6n 4l qn 1il 1mh 17x 53x dcz 1207 1c7r
56yt 1 3 7 7 b v 21 41 bx bp fv 2lr 25p c9d kgr 9i3 1131
56zh 1 3 3 f n r 2x 23 dt 3t d7 11b ex 83n lgf zz3 p0z
5705 1 1 7 f f b 1f 2z 69 fh 14l 2nr yj ao3 i9n k63 164r
5709 1 3 5 5 7 p 1f 3 2d ab 15r 2hd 1df 5id mqn wlj 2b3n
570r 1 3 7 f n 1h 3j 6d 6p 4l 1j5 1hd 4kd c5b e5p ii5 18xt
570t 1 1 3 d 9 1r 1d 1v l 1l ah 1e7 4bn aj7 lmv 2w1 3s7
5715 1 3 7 b 1 17 h 2n 27 9j 1hv 1t9 40b 2cn 3c5 lh1 15ip
571r 1 1 5 9 7 17 33 65 dp 47 19f 31p 551 3r1 dml 1brp 3u7
572z 1 3 1 3 v 1b 1r 19 b5 49 vn 1n1 54f avh odz fxh 14b9
573p 1 1 3 1 j v 1n 3v 7x kt kv lj 60j bid ndj 1b3h 9i3
5741 1 3 3 9 f 1j 27 53 ad if dt 1zx 3tn 469 i5j 22j 48f
574d 1 3 7 b p 1b 1h 69 5h 31 1ht 127 5o3 5o9 1sv gsv bh9
575j 1 3 1 9 n 1p 1f 65 3l 1l 37 sn 58p bed 2kj j93 2149
575z 1 1 5 f v 9 1x 39 87 43 ip 2sr 5j3 aob fw1 150r 1s2h
576d 1 3 7 9 f 1r 33 69 43 nz j7 hh 5rx df guj zor 2111
577b 1 3 3 3 b 15 n 4f 3p lv 18x hh 3w7 3g1 mez 10nf 5kb
577h 1 1 3 d l 1p t 4f 21 4l ph 1zl 5l1 93z 2wn 17vh 13nn
577t 1 1 5 3 f v 11 6h 7v 7d 19p 2yr 1ir 3ul kp3 brf 1ltf
577z 1 3 7 b 9 1f 7 3b 6l p5 xn 2ch 5w9 2m3 6gl u29 1h6l
5781 1 1 7 3 h 1h 1j 5f 1l ql 1kb 325 2b5 bf arf 190t otl
578b 1 1 7 9 7 11 1j 2l 4t ld 12d 32h 431 3wb gjz z57 1dvx
578t 1 3 5 7 1 15 2h 4h 8r a1 1aj 2b5 2j5 a2b env h2p 2sln
5791 1 3 1 9 d 11 2d 5h cx 4x id q7 f1 8kt 7iv 38h 23ub
57a7 1 1 3 7 l 7 1v h 15 mp w7 157 5cp 7rz 2t3 lin b7x
57ah 1 3 3 f h 1r 1x 5z c5 oj 1fl 2k7 2eb ck7 89h nhd 14jr
57az 1 1 3 b 1 5 1x 11 bn rr 1bj ob 2xr 8cb cm1 1b6r 2hjf
57b1 1 3 7 d h 7 1l 6l 29 j7 vr 357 1wx hv 68r 6cz 1ptb
57bj 1 1 7 7 h 1p 21 5z 35 ol 4f 1qb wp 8h1 7t7 11sz 2n6d
57bl 1 1 1 7 v 1b 2r f ab 9j 157 1j5 p 8l1 6g5 88l 2szz
57dn 1 3 1 d p 15 2b 11 3l dp ht 55 53j 5kd a91 81z 1ki3
57eb 1 1 5 7 h f 2l 1h 7t 2j 37 2u3 2dl 7kx i91 uxr 1yu3
57ep 1 1 1 5 3 p 13 5r bn a1 qh 26f 695 c5v mj3 1bjb p6h
57f1 1 1 3 1 v 1f 1j 3 7p hr 5b 1dj 3v t cur nav 1hbp
57fj 1 1 1 7 v 1n p d 6n h5 37 1dn 4fx 7nr 1v5 ssh 2gu7
57fp 1 1 3 5 j z 5 57 df mv 1g3 4j 39n np i9r 139v 21ad
57g7 1 3 3 b 9 13 3d 5l 59 f3 15h xr 9r ce7 1b9 17n3 2bdh
57gb 1 3 1 7 1 13 v 4j 9n 8j 9p 35d 1c1 cjt a3 lu1 132f
57gj 1 3 7 d l 1j 3j 4h 23 9 zp 1f3 42r 4df 8gz h49 5ul
57gv 1 1 3 5 d 19 h 51 39 az 1at if 2nl 44v 5it lf3 26yv
57hj 1 3 1 7 7 v 2p 57 an ld 14t 33b 49d as5 1d xtb 1mdd
57hn 1 3 5 7 v d 1b b 9b qp 8x 2lj 1gv dz 6hl ul 18x3
57i9 1 1 7 7 p 1d 13 1 cl bn 99 1cv 1rj 4tf 89v ak7 17v9
57ix 1 3 3 7 b 1j 3h 5h j gf 1ip e7 1xh 6i5 mqj ljh 1cyp
57j9 1 1 3 b b 17 z 5x 6f 3b aj 2wh 3rv 4dp fod 47n 16tb
57jl 1 1 5 7 l 9 3j 1n 2p qr nj 1n7 63n 8sx 6s1 116t 22rv
57kb 1 3 5 3 n 7 19 2n 4z j7 17n 2dv 4wn 70x k2t krx 17
57lx 1 3 3 7 l 7 b 63 c7 cx 1j3 39 3kv 6gz lbp c97 4an
57mv 1 1 7 3 1 3 1f 5p bt 3p fn 10l et y3 6g9 i27 uq9
57n1 1 1 5 3 3 13 j 1x d9 gt 3 1gf 1lp ajt 24r 1dpb 28nb
57nn 1 1 5 f b 19 2h 6t 4x gf 10h gb 3ot 3xr kdd 9r7 u27
57oh 1 1 1 5 b d f 2n 7j 2r 1jl 231 4oh 2pz 5q7 syd 2ieh
57pn 1 3 7 7 l h 33 45 ad gf 14l mh 2zp 6nv a6x o9b 1dlp
57qb 1 3 1 f p 1f 1j 4h 9x 51 15 1t5 2qp 7nh n8r ve3 2mip
57r1 1 3 7 f 5 1j 3b 6n 83 ih 16p 2jx 1xz 9kd jzd 13rd m4h
57rb 1 1 1 9 p 19 l 3b j 41 8p 1xp sn 2k7 bgv 8av hf5
57rh 1 3 1 f 1 1p 2f 6d e7 2b 27 1f 133 ckl k89 jxr 1uin
57rz 1 3 7 7 n 17 2h b 17 m9 ft 2ix 8r 7cx ix qu7 22x9
57s9 1 1 5 1 d v 25 37 dx il r 2wl 58l 71v nln zhn 271d
57sh 1 1 7 1 f l 1l 5h 6r 9t 1z 9h 5nb 6j7 7jn c5n 389
57tp 1 1 1 1 h l 3 55 7p g9 7d 2gl 32f 9t 6l9 ig1 gvt
57u3 1 3 5 3 5 n 35 71 9j 21 13f 1y9 3cd 1jr b1f 1ar3 16r7
57u5 1 1 7 3 p z 31 4t 9r dj 173 2h3 x1 3xf 2rh 3mj h1h
57ub 1 1 3 b 9 9 1z 4t h gj 1jz 1yn 3rt 4nd bs1 4zf 32h
57up 1 3 5 f b d b 59 bz 8j 8t 2ez 13h 8dr 43j ji1 xbn
57v7 1 1 1 7 7 15 2v 6f 8x 93 1fd 1x1 4zh 7wz 3j5 14uv pi5
57vz 1 3 3 f b x 21 4b cl gl fz 1mv 93 39f owf 5qd 26pj
57w7 1 1 3 7 f 9 2n 4x l 6t 75 2t1 mt cm7 1c5 87f 1a7h
57wd 1 1 3 7 n 15 2z 43 1l od 18p 2iz 9f a11 4md 1c2d gml
57yd 1 1 7 d j 13 33 6d 8x dj o9 2lh 3sj 6z nmt zbj 1kr1
57yp 1 1 1 d p 1p 17 33 3r cv 1hd 1bv 5sh anh nmx 13vn 5o9
57yz 1 1 1 1 v 15 z 5p af 59 hn 2rp 2pf 69v ad9 hlz 1gtf
57z5 1 3 7 5 v 1b d 6d 2x 5f j1 ep 13 21n 59h 8ir 2eij
57zh 1 3 7 d 3 n l 5n 2h ql 17t 1bj g9 31d dn5 16vt 1b4j
57zp 1 3 3 3 h 11 1d 7 7z 53 wx 2ar 1mf xt h21 90d f4j
5811 1 1 1 9 t z 2l 4z b7 fn c9 2ot 5bx 9rb 2zx 1ad5 ml7
5815 1 3 3 9 f 11 1d 2v e5 25 dr pl 207 bdb nvr hkr 10ub
581p 1 3 3 b h 19 17 6j aj 1f pp 2h 1q9 7xd lc1 691 20ih
582b 1 3 3 3 b 7 p 4j b9 rp nj 247 3mp 5fl 8hh 12q5 8bb
583t 1 1 1 d j 17 3 3h 11 15 5 qt 22h 2vt mf5 t5d 2k8h
5841 1 1 1 1 b r 2t 1v 21 5j 1cb 26r 4i5 86b 7m1 tp9 24mz
585b 1 3 1 d r 17 l 27 bn nj nf 1z7 69x 7xz 7tb nsn 28wv
585l 1 3 3 b f 11 1z 6z 4d qz 4l 19r 1zr 5p i6b 16o1 2ah9
585r 1 1 5 f 1 l 35 2z 7z k7 1z 21r 13v 8l1 brt ekz t49
586j 1 1 3 3 r 1d h 2d 1l 6l 9p 34h un 1y3 30v s8b 2r83
586l 1 3 5 9 d 1 1t d a1 bd bh 1nt 4ld 87v jl3 12ep 1egn
5875 1 1 7 9 j 1b 1x 3j 3d pp 1l 253 3ud 2t7 359 2dl 17a5
587p 1 3 3 d 1 1h 19 d dl cd hb 2qj 1a3 1gr 98j 2vh 9lp
588f 1 3 7 b d 9 1n 4d 3h r3 zn 89 2s9 2gb o6l 1687 2etf
588t 1 1 1 d n 1r 1x 6x 4f gh 1b 31x l1 bc5 kbt ejb 2dun
5891 1 1 1 1 v 11 11 5j 7 bt 9d 14z 7j cif 9bt cxp afj
589j 1 1 7 b v 1n 3d 3v bh mf kh yb 2pd 4ir ayl on7 3mx
589n 1 1 1 9 l 1f 35 4f 9l mf hn ej 49r a9n 39r bgf ian
589t 1 3 5 d v 7 x 1 85 7j 1et 1yf 4vx 9ad mop r0h t5p
58a3 1 1 7 3 7 1l v 19 4x d7 nf z5 g9 cf7 mlp 14fr 17b7
58b7 1 3 3 b 1 p 39 5p 3v 3x y5 p3 1gb 8p1 nj1 32j 3af
58b9 1 1 5 d p 17 9 6l 9n o5 1d1 12l 1hn aab dd9 zhr 2lip
58bn 1 3 3 b 3 d 2n 1d at 1h dn 14r 3xt cdx 4v5 c5r 1447
58cb 1 3 5 f 1 1h 2d 1x 23 bd 103 yl 64v 89h 72d 2ph 2887
58cn 1 1 1 d 1 x 2p 6j cv bh 1cv 1gj 1dh 425 4fz 5l 1he7
58ct 1 1 3 d l r 2t 3z 3f jl qx 1wd 4o9 a3n 4ot tk7 nfv
58d5 1 3 3 1 d b 21 x dr e9 l7 2dt bp ajj na1 17o7 tz3
58dr 1 1 7 d d v 2j 1r 6h 3t nv 1w1 ez 9m5 aed odx 19gn
58e5 1 1 1 9 d 1d 2z 19 cj jn 1c7 1g9 2nv 71n jnt 8d5 2hk3
58eb 1 3 7 1 r l 1f 39 1r 1h fz 2kd uj 8ml i7t 10dh 2h25
58en 1 3 1 d p t 1h 3r 4l 8v 1b3 9h 6al 88f 5h3 1avh obd
58ev 1 1 7 5 3 1h 3f 3t ch 2f qf j9 5cv btv 163 ij7 17ol
58f5 1 3 7 5 p h 17 6z 8d 5n hl zb 4tp 3gb 8b9 jaj 1g5r
58fn 1 1 3 9 1 p 39 4f d 4b nn 1xd 4qz 51x lj9 iuf 1rjp
58g9 1 1 1 1 l 1n 2v 17 83 33 11n b5 3yh ccx k0r bvj 102h
58gh 1 1 1 d d 1f 2n 33 h qr 16n 2bf 4r7 8s1 58j 186z 2cjb
58h9 1 1 5 b b 3 2d 5r dl 39 7h kr 4ev 6k5 5mz 19p3 em5
58hf 1 1 5 1 9 1h 15 73 7j rn 1hv 243 1pp bg9 hg9 87n 4yj
58hh 1 3 3 9 7 1j 31 3z bv 19 g3 37 1l9 6in mql 49f 2rl3
58in 1 3 7 5 n 1r 3b v 1h mt 3r 22d mf 3m5 itj 16kd 1vyn
58jf 1 3 5 9 f b 21 4x 6r af 37 19d 65r blr gc1 jjh 2r4v
58jh 1 3 3 5 l 1f d 1f 23 rl 25 5t 24p cj 98z v3d 1u7
58jr 1 3 7 1 j 9 b 4h j nn 10h wh 3ed 5s5 igv ssr 2auz
58k5 1 3 5 f 5 b 27 3l e3 6v mj vt 305 40l 8q5 th9 1kz
58lf 1 1 5 1 b d x 4b l 55 lf 2il r9 kn 9mn hg3 jjd
58ll 1 1 5 9 7 p b 6j bx fn 19r 13p 12h b4b 2yf f95 1g5r
58m5 1 3 3 5 5 7 31 39 6z mv il 1kr 1f7 94l kvf ro9 8ud
58n5 1 3 5 5 7 3 19 1r 8h 2r ax 1d1 1bj c0h l27 crv 1nwf
58nh 1 3 5 b n x 1d 3h 2d it 185 223 4ez c1v ngv uix 2mq3
58o3 1 3 7 d r l 2r 5t dd 3f zp 37 511 92h 8rp yov 2h
58on 1 1 1 7 f f 19 47 dl 4p px 2az i9 2dz 57d 3n t53
58p1 1 3 1 f 1 11 2r 3t 47 or jv an zx jz 8gd 4ad 1zmx
58pj 1 1 1 3 r 1n 2l 1d d5 8p bz vd 4mj a3x a69 5gz 2cml
58pp 1 3 3 7 1 15 1j 3r 7j en 1hb ud 1zn 2vh hmt oe5 3nd
58pt 1 1 7 1 7 d 1r 73 63 n9 39 1sj 3bb c41 6n3 10av 2iy5
58q3 1 1 1 7 t t 1j 4r c5 kd dn st 5kl 4eh ojv f3z 288n
58rr 1 3 7 1 v j 1t 13 47 ed 1j5 1qj 4qr a0n lt3 roz 5tl
58s9 1 1 7 7 l 15 2p 71 bv av nl gz 3q3 8c7 4u3 hdd 1cgj
58sn 1 3 7 7 p 9 1d 6t dn 13 gr 1fh 4d3 2pp 8ah 16hp 2lqx
58t5 1 3 1 5 9 13 31 5f 7v 3x 1jr 3 z7 a2l 6gz 11jt 11pp
58tb 1 1 3 7 r 1p 1d 17 6d dt 1jz 11d 2gr 5ib adp 17z5 bnf
58tt 1 3 5 b v 1h 2f 2p ap ar ur 2jb 1xx 5q5 rz svh 2nrl
58u3 1 3 3 b 9 1j 1f 5z 51 bn nz 2fh 4hj c0r m0f qsb 1bcv
58ub 1 3 3 3 v 1l 5 z cd ql 1gp 2x 1yd 7wv f9v 11wn tp7
58un 1 3 3 d p 1h 1 4f cb f1 c7 2lt 493 7gj knt p5j sj9
58up 1 1 1 3 n t 2p 3n 1n 3z 18h 24t 3ix 8jt 4nf ttd 25qh
58uz 1 3 3 f 9 f j z 8x pz cx 237 3pb 5r3 9tz nxx 2g2t
58vf 1 1 1 1 b 1f n 27 ar jh 2z hb 6f 9p7 5yf 2d1 1pf9
58vh 1 3 5 f h 1d 31 2b 55 87 np 63 2sf ev oox 54v 389
58vp 1 3 3 f f 7 z 47 8h jl 12f 18b 4bf 997 byb 11wf 1sc7
58vz 1 3 7 9 3 p 1l 1b 9z jz 1ht 12z 12v 8cr inp mhh 1oyx
58w1 1 3 5 1 1 l l 6t a1 dh 169 31b 183 6od jyn 125l 27sl
58wz 1 3 3 3 9 1p v 1x b5 79 xt 2d9 34d 9lh opd bnt 8b5
58x1 1 3 1 1 l x 3f 2f dd m1 hd 35j 11t 8jp ej7 a93 uy3
58xt 1 3 7 3 9 1d 2t 5x cz 25 1az 20t 3ej 66x nc7 akb fv3
58y3 1 1 1 9 t 1d 1b 3r 1 9d 19t at 2yt 5kd f2f 20r 1ou1
58y5 1 3 7 9 n n 1b 2p dp lb 3t 14r 5ev 283 9u5 75f 9ll
58yh 1 1 3 f 9 1l 1h j b5 ap w7 wx 5dt atn 2gf 19m7 wgh
58zb 1 1 1 f l x 2b 6z 43 az 8x cb 5bh 1g5 55r m9r 1urn
58zf 1 3 3 1 3 1b r 6v 3d mz 12v 35b 5tl 90r ljf m8b d6z
58zh 1 3 5 7 5 1n 21 1x 39 ox p5 2ix 29j 8jp p17 1b1b cep
58zt 1 1 7 5 r 1d 2z 4p 23 c3 1h5 1m1 4f9 1tl 3zf 14b3 1vg3
5907 1 1 7 d 1 d 3f 2h bv 8d xt 15f 44x 80d mcr 18hj 2bsv
590n 1 1 7 b d 5 n 47 39 a9 hb 1qv 20h 31 p2d 1485 1hjj
5911 1 3 7 b 7 x 3j 17 3f 5n lj 2hb 3y3 1e5 b91 103r 2rd9
591x 1 3 3 1 7 n 11 2r 1 jz 85 23r 5aj iz a7t drj 393
5921 1 1 1 d r 15 2l p 1n qb qz 16b 3ff xl oxp 1997 8kx
592b 1 1 1 3 v x n 2f 9p 7d cd 2ox lr 61l 4g7 19r3 yrl
592h 1 1 1 1 f 1b j f 61 n9 1kr 25x 3ml 4j5 165 102f 1bkn
5937 1 3 7 1 r r 9 2z p ox qj 2wj mt 16n b8d tqh 2rc1
594b 1 3 3 7 j 1d 3d 61 b5 r3 x1 jv 2eh 397 3rp 18n9 59t
594j 1 3 3 1 h 1n 1h f 77 lz 1kj dv 5y3 ak5 b33 fjv 1y8p
594l 1 3 5 5 b b 1x 6l 3v 21 f1 vj 21j avx dz5 67n oml
595b 1 1 1 f b n 2h 51 87 kn t 33d 3m3 asl 3j3 tzl nht
596v 1 1 1 b l 1r v 3d 1j 49 vr 34r 2i7 91p dmj 11rb 2jc1
5971 1 1 7 9 h t r 4n 1x ql 1jt 25n 2ft 2p1 cml xo5 26y9
5977 1 3 5 d r n h 7 9l 71 hj 12l 1y3 7pl p63 1023 3o5
597j 1 1 1 b h 1 15 2z p 53 11t xn 2s7 9t5 ccr x63 s3j
5987 1 1 7 5 d t x 1x 79 5x 21 2vt 2zf dz ls1 15gn 1yr3
598r 1 3 7 7 l 1r 23 13 77 a7 dj 1lz 46b 1hh mtx u3v 1kjn
598z 1 3 1 7 t t p 5b 2j e5 159 np 5er aa1 lfd 7wp 1ve5
599h 1 1 7 7 1 9 37 1z 8x pd 1an 1n5 lf 741 3nf ish rhr
59a5 1 3 1 d 5 19 1h 73 bx md 1j3 13x 22d 4w1 h59 16sf ur3
59az 1 1 1 1 1 5 33 6f 8x qp ab 2y9 2sn 32p ot3 4pt 2su7
59b1 1 3 7 3 f t 2v 51 79 45 w9 1ch 1d1 1al fgz 10ah 1tl1
59bf 1 3 7 1 p l 7 6d bb ip 16d xj 2e3 bgh h1z z9b 1ubj
59bp 1 3 7 1 9 5 2x 45 51 29 185 2ol 45n 64n mj7 12ur u3d
59c9 1 3 7 1 l v 13 3d b1 sf jr hb 4s1 9i3 8kd 96v 12lt
59d9 1 3 7 3 7 j 21 1x 5l 9d st 2tr 22f 3z5 lqj ivb 1lml
59dr 1 3 1 1 l z 3d 33 61 mh e3 11f 3fb 3jt kcj i7f 2rj
59e3 1 3 3 7 1 1f 2b 6f bn gl 8h 2ml 4hz 951 1fp 11jz 299f
59e5 1 3 1 f p 11 2v 3x dr k7 1hb 26d 3m9 56v kx9 1qr 163j
59eb 1 3 5 3 r 1j 5 39 5j r7 1ch b5 65b 44h myb 15qd 2o9p
59eh 1 3 3 f n 1p 1 t dl 3n g7 at 4nl 66f hp1 ych 2eat
59f3 1 1 7 d 3 1j 3b 43 51 dh m1 2rt 5dn 1pv lzv 1c55 2q87
59fb 1 1 5 3 t 1h 11 1n 5x 7v 1e9 2ud 22d 4g1 f7d 10br 2ol
59fh 1 1 1 7 l 1r 2j d 9n gt gd bj 4fd 7xl nvh jrd 1gg5
59fp 1 1 3 1 r 1d 2f 4h e3 j9 1n 127 575 sl bd7 oy7 143d
59gd 1 3 3 9 b f 3d 3d 47 9b 65 2e3 1jj t3 g4b hrb 21xd
59gn 1 1 7 7 1 1d 1r 6b 35 4h nz m9 1z3 5yx lb7 l5n 2qrt
59gz 1 1 7 1 p 1n 1v 33 c3 8l mf 1mj 68d 7gn 577 15h9 vu3
59hj 1 3 7 3 3 j 7 33 6l r9 1bp 2ez 547 cz a3z 1bej 2pl1
59i1 1 1 7 9 j v 1n 55 5j 33 9r gz 4wj uf m11 pd3 yd5
59i7 1 1 3 b n p v 1 ct 2b 1bv 1bj 2u7 8gj bin dep pb
59ib 1 1 5 d 3 11 3j 4f 5j 67 uh 2c9 4ht amp h4d y6p ftp
59in 1 1 5 f d 1d h 27 81 gp sf i9 1av b65 cah 3av 1gh3
59ip 1 1 5 7 t 3 19 69 1t jr sv 2rl 3tp 6z5 hk9 kk9 21sb
59jp 1 3 5 5 d t x 5v ct m7 13x td dh 7cv 69x 18dz 9xl
59jz 1 1 3 3 f 17 1h f az fl 123 2qf 5y3 1un a9r js9 19f5
59k5 1 3 1 7 1 9 37 13 6x 2f n7 2p 6a1 555 97z g8l 1mxv
59ln 1 3 3 9 5 1r 37 4j 97 rz kd 33v 28v 441 5dj 2q7 2asd
59lt 1 3 1 b 5 1j 29 1r 9l ev ud 5r 34l 71l 80t kk1 21fn
59mh 1 1 3 3 d r 1t 11 73 1x j 1z9 3c9 8nr dzn efh o07
59mp 1 3 7 7 p 1l 29 59 6b ah n1 17z 11b 3kz i4d 10mf 1sgf
59n7 1 3 5 9 d x 2v 23 dx mb bv wj wz 21r inv pe3 2krz
59o1 1 3 1 7 v 1r l 3t 6p 1r 1hh 1ox vj 8lz bbx lwt 1n
59o7 1 1 7 1 f 7 2d 2f dp 1r fl tp 489 9gd jel r83 cfv
59ov 1 3 3 5 j h n 2n bx md 11b 1qb 6h 5kj 51x gkl 1skf
59px 1 3 3 1 3 1j 2b 2z 3n 8n kl lp 4sz 7rf 30f 6j zgz
59q7 1 1 3 d l 17 27 45 a7 kz cv 65 3y5 5ev dkv 1dw9 sw3
59qv 1 1 7 f 3 1n 2z d 5x 7z 15t 1n7 5dh 9xl ihx 6ip j5p
59r5 1 3 5 b p 19 13 h 4v kt wr 2l1 56r 9of 2qt qmx 27ml
59rn 1 1 3 d n 15 l p 2j q5 of 33j 3t 9zp db1 wbz upn
59sp 1 1 7 f b x 19 3j 8x ov 16v 33h 4rn ayp a9x 1043 252r
59t1 1 3 3 d d b 2t b 4x o5 e5 1sj ch cmz onx 28j 19p9
59tj 1 1 5 7 f 11 35 6l cv dl vt 199 2e5 7y9 ogp n45 24wh
59tp 1 3 5 7 l t 19 3p a7 i9 10j ex 4ol 6a5 oaf pg7 1l
59tv 1 1 3 9 d 13 31 3h cz r3 n1 33b lh 54f 6s9 3j7 1apv
59u7 1 1 1 f l 5 35 1f 4f dx 1hd 35r 4bn cdz cuh 12r9 12h3
59u9 1 1 5 d 9 l 25 57 9v 8b s9 dn 56t 381 cwz c9x 1sv9
59ul 1 3 7 5 d d 1f j 4f 9f kf px 1y3 8tn g1l gyf enz
59uv 1 1 7 5 1 b 1p 33 3l hv 1cd q9 5o5 8xn j4p 1cn 1tr
59uz 1 1 5 5 t 19 1r 4x e3 7p 1dp k9 3at 7sj md5 x6p 1sf
59wp 1 3 3 d j 1h 21 6b dj 3n y3 2vr 32j 5p3 5cb oob 54r
59wx 1 3 3 f 7 1b v 73 8t h9 dt 351 41t bn9 dwd 5bf 1r6t
59x9 1 1 7 5 h n 3b r 1j ff 65 22t 1ct 8kt i29 gb3 2mw1
59xp 1 1 5 1 f h 3j 31 23 s9 wf 2an 2i9 45z 9pz 136j 1ocn
59yp 1 3 5 5 1 d 1t 5j 2t 23 e9 dp 5cj 783 4br cln 1her
59yz 1 1 1 f j 11 1r 4x b1 hx p5 18f gx b0z bbt 101r 2iup
59z9 1 3 7 d 3 1l 1r 1d 1v pd 1a3 1fl 2rv 743 8r1 unr 1rhf
59zr 1 1 5 b j 1 5 51 1j l7 d1 1v5 1t9 9lh hfh dsb 21ud
5a0d 1 3 7 d 1 9 b 4f 2v kh 1j9 1n 3mv 68t ogn z8f 1zox
5a0z 1 3 3 b f 9 z 61 8b db 16r 20d 1jn 6tl l19 m9h 24al
5a15 1 1 5 5 f 19 21 4f 5p s9 4f 2tn 1u1 2tf 509 f7j 2cuf
5a1b 1 1 3 f 7 15 7 1b 9x c1 5v 33 1z9 6nx ca5 10y7 2r5t
5a23 1 3 7 3 p 9 x x 5 md 16t 2kl 5ll 6yb 3pp 151n 14hh
5a2v 1 1 7 f r 3 b 1l bj ab fn 1xv 45 523 o4p 13pl 2b1
5a39 1 1 1 b 3 15 p 4v dv of vt u3 629 83l d3z i0n 2h09
5a3p 1 1 3 f f 9 13 6n 7x bh rh 29b 5k5 27 fid n8j 2fwt
5a3z 1 1 7 5 d t t 1x p et 1c3 12n 34x 9px esf 1445 2655
5a4t 1 1 5 3 9 15 2b 3j 5h hf 4t 7l gh c51 evp kgl 2b8l
5a55 1 1 1 5 t h 2h 4j 3h d5 17t 1vn 2lv 2cx 1et 1dmt 2e7b
5a5h 1 3 1 b 1 t 2p 1h bp q5 1c9 2kp 23f 19d lz9 nfl 2hjj
5a5r 1 1 5 d p 17 13 2d ap 3l mr 19r 2pz 9i7 fx 19an mqf
5a5z 1 3 3 9 n 1n v 5z 1d cj hx 2uf 3h7 77z lq9 qpd 2n81
5a6h 1 3 1 9 d p 2p 6n 5n v 14p u9 5wx 2bj hc1 lwl 2khp
5a6p 1 3 3 1 t 1f j 2b cb 5d hz 2et 5lx 2c7 7ov v7j 26ub
5a6v 1 3 5 f 5 1r 3h 1j 87 lv fj 2jx 5s3 7n7 4gf boz w8x
5a7n 1 3 7 7 l 1p 3h 5r 17 4f ez c3 1i1 k5 m5 10n5 x97
5a87 1 1 5 7 b b 1p 2v n j9 dp t1 3f7 6y9 h17 j5z 2os7
5a8b 1 3 1 9 d 1p 2b 51 ad qd 12t 6v 3x3 8fp olr awz 16j5
5a8l 1 1 7 f v 1b 2f 63 9x bd q7 2b5 5vj 5gf axv w0h 28k1
5a8z 1 3 3 1 b f 2f 6p at l5 16b 2cp 1mn 8xp 48l 8px opd
5a95 1 1 7 b t 13 11 1r bf in 1dp 2qd 4cz 91l 8dz 15kb 2f3z
5a9b 1 3 3 1 n l 2r 4h cz 5h z3 cj 47x 5wz h2z odr 6ft
5a9n 1 3 1 3 b 15 d 27 3 ah 1ft 1rt 12f att d85 j4j 2qp3
5a9v 1 1 1 1 5 b 5 51 8z np n3 18f 31f 4xj hlt tap 7pp
5aal 1 1 3 b t 1p b 4r 51 hj l1 2zr 3or chj 4lt 63p x2f
5aav 1 3 3 f j h 2z 57 j kn p9 1ij 1n7 1mj ib rn9 18oh
5ab9 1 1 7 1 v t 1v 2r 9t jv 1t 30j 1hn zt 741 1asb p9d
5ach 1 3 3 d 3 h j 4t 7b 5n y9 133 px 6vd krd 1cvj 1e4j
5act 1 3 1 d l 17 2p 27 4j ep 17n sj 3cj ciz 739 mj7 sdx
5acz 1 1 7 1 v 1 39 6v 5d 99 1dx 2pn 7x 25v jk1 70t 2dbd
5add 1 1 5 b h 1r 19 4n z pp ft 2uf 577 9lx k6z lsp 1kyr
5adj 1 1 5 1 j 1d 2z 53 c3 8h x3 23b or c79 adl i4h 1x91
5aep 1 1 1 b 7 1h 2x h c1 9r vz 359 457 7uv ekv a7h 263n
5aez 1 3 7 9 l x r 3h 4x gv mp 22p 1mz 1kl mvf l03 yen
5af7 1 3 5 b r 1f t 4h d1 9p 145 2sd 15b qp me1 1q3 zf5
5af9 1 1 3 b 7 f 11 5f 95 ob fj 11t 5ot 5if bmb 19ol sof
5afr 1 1 5 1 7 p r 5v 8d a9 6b 3f 3en cc9 3q5 xsp 1sjb
5ag1 1 1 3 5 p 11 v 5p 1x 7n nr 133 2b1 8hl d37 oax 2pd
5agv 1 1 7 7 p x 29 51 5h jx 5r ev 68j 4g5 1y3 v4r l0t
5ah9 1 3 1 5 d 3 2z 3z 6h bn 1ev 1np 5m5 adl oe1 11ax 1rr1
5aif 1 3 5 9 v z 13 35 bj mb 153 2g1 66n 3lf 1vx 72f 1yp5
5aip 1 3 1 5 r p 2b 4l cr qj 16n ah 49n 29t e3x dyp gnp
5aiv 1 1 1 f d n b 4f d3 qf 1ir it 21d 2hn be1 uf1 n0x
5ajd 1 1 7 b j 11 2t 2p ad fj 2x p5 ox bt9 bk3 1459 u31
5ajn 1 1 5 f v 17 1z 23 dd rp 5 rx 3uj 63n cj1 x8j 2163
5ajz 1 3 5 b n 1j 3f 2j 53 8j 2p 1jj 2kt 3n1 f5n 7an khn
5akd 1 1 7 3 t 1p 23 5h 3h g3 41 111 2d c2v lqp 4rd xeh
5akx 1 3 7 d l f 1 65 85 rj z 231 28t 5np l2v owp 1o2t
5alj 1 1 3 1 h b 29 5t dv 3h 2x 2az 303 7cr lkr ukb xo1
5alp 1 3 3 3 t 19 1f 1r 5t 23 10p 34n 623 9ih 6gj 19x5 11w1
5am7 1 1 7 5 9 1r 1n 3j cd oz 1fl 2vt hd bl9 jfd g7j k0f
5amf 1 1 5 9 9 1l p 1r 6j 5b 16f 1dj 12x 1ed 1yx yh 256l
5amt 1 3 1 b r 5 1d 13 e1 i5 u3 pl t1 8qx job rxv 1miz
5an7 1 3 3 1 t j 1z 2l 67 49 fl 1a1 4hp axx zf j09 2gkj
5an9 1 1 1 9 7 d h 6n cp kb 1eb 2br 3g1 4ix 1ub nhz dfh
5anv 1 3 5 1 7 19 39 5r 7 hx 3n nz 4yz b5j 965 uah 2pjz
5aof 1 1 3 5 h n 3 r d7 kb bz 1in r9 9tj 105 dm7 1c7l
5aon 1 1 1 d b 1h 2x 31 2x ct 1dn 277 103 7np a2n 18zh iw3
5aor 1 1 1 b 7 z b 4t 6v 81 z9 a1 1l7 3wb jur 18th gi3
5aox 1 3 1 5 9 v 1n 47 c3 ef 1fr 1qn 1zt 7qp mit kz9 jb3
5apf 1 1 5 5 p h 1h 59 57 nj a9 2jb 4nz 1u9 k3h 11o5 i07
5apr 1 1 1 9 f 1j 27 l c1 3n 1al 2u9 4rh 739 bm5 a0b 1qlr
5aql 1 1 3 5 t 5 b 5x 47 25 15h 31z 5x7 5xl 80d c8v 2n9j
5arx 1 3 7 b j 1b v 29 5r lx 1i1 227 1j7 4wr kdd 7k7 19xn
5as9 1 1 1 7 h 7 2b 51 9f br 7f 1qj 1fb bhf acv l07 1r47
5asf 1 3 5 f 9 9 21 2n 5h 7f kn 1tt 4y9 2qr 7ml 4x1 1vmr
5asj 1 1 3 d l t 1l 1n az hj rl h 29n aw5 l8h 1bd7 1ltb
5asp 1 1 3 d 1 t n 47 al gf xt 1rr 3eb c8p 3c5 o69 17z1
5atn 1 3 5 1 r 7 33 27 7z q9 yd 27d 14l 1wt 8fl d7h 2451
5atv 1 1 1 5 f z 31 13 av 1l 1dj 2f1 4aj 5yh 9rf 2nh 1015
5auh 1 3 5 5 d 1b 3f 1f an 2j ht 18n 3fx 7 4yj wzn 2sdt
5av1 1 1 5 5 p 1d x 1n 9r rv 8d 23l 5y1 47b ghj 1cm7 2es1
5av7 1 1 5 d v b 21 1 9z 5l 14p 57 5p5 9w1 9yn dpr 1o4x
5avl 1 3 1 f t 5 39 1x 27 2l qb 3p t5 aqb 2sb wi3 67d
5avr 1 1 7 7 t h 1z 4r 9x h7 xb 2y1 5bd 7ev epv bzn 16e3
5aw7 1 1 1 7 n t 2j 6b 3b o1 q7 al 42x 59 ca5 apf nzr
5awd 1 1 7 1 9 1d 2l 4v 2x 1p zp 2tn 1u7 e1 9ip xsp 1fq3
5awl 1 3 5 1 v 1b 23 h cn 6f 1gf 1rr 1yd kd mdl gz5 2k5b
5awv 1 3 7 3 5 5 1x 5p cr md yx 2j7 2jt 5a5 131 178z 1cyl
5axd 1 3 3 3 j 1l 1t 45 4v iz 1br hp 3tj aj1 nhz h9n 29ax
5ay3 1 3 1 b v r 1x d 5b hx 17f 309 1ub 1r1 a13 wkp 25th
5ayd 1 3 1 d v 7 b 6b 7f ad yp 1zz 3oh 8f 4ix 1a87 3un
5ayh 1 3 7 b 7 v 2f 5p 19 lt 1i3 1il 4ij 5sd 2h u0h 1yxv
5ayp 1 3 5 9 l 11 27 51 4j 9v vd 2nj 3xr c9r 29j hd5 236z
5ayz 1 1 3 9 7 11 2z 73 1x 3p fb 11p v 5g3 miz n9j 1r3t
5azd 1 3 3 5 3 1f 3 3z 8h jd sx z7 5w3 157 i1 ltf 1e77
5azp 1 3 1 7 b d 35 29 4f rl m5 2h3 2x7 a19 moh 13fn wyd
5azz 1 1 3 d 7 b 35 5f 9p ah 1kh 5h 43 aof 465 mtl 1dsn
5b07 1 3 1 9 1 1 25 21 an cv 1fz 185 1e5 1lx 40b dql pl3
5b19 1 1 1 9 p 11 3f 3b e3 eb 16z 3v 5sd 3n9 nar e1j vqx
5b1n 1 3 3 7 h x 2r b dj 9j b7 9d 2yf 4nj fpz 1lj upf
5b27 1 1 5 1 d 1l 1n b av qh gl 137 315 arv bkr 19tl 9hh
5b2l 1 3 1 f n 1p 1v 3l 1r ff c1 hj 23p 8t 7t5 741 2nyr
5b33 1 1 5 7 j n h 19 23 mr 1g7 1sb 13z 21f kht etl cep
5b5b 1 3 5 7 5 z 3d 6h 2j 2h 1cd 2br 39b 7et hl7 1739 10e7
5b5n 1 3 7 7 d n b 1f 2j a7 lh 107 1nr b4n h6f lx9 2ax1
5b5v 1 1 1 b t h 1d 1h aj mr 173 28r 4h9 1o7 cfv 75b xvj
5b6z 1 3 1 d j r x 3j 3n jd dl 2jd 1gn 2i3 f1l p0j 170d
5b79 1 3 1 f 7 1f 2j 19 6z n1 1jz 21v 47 2kf ji9 1217 2a1z
5b7d 1 1 5 5 r b 2d 19 5n bh 85 2d7 365 qn h8h twv 1mid
5b7z 1 1 3 5 l z 1t 4t 8r br 4r 2yl mp 7u1 499 dz7 2im5
5b8h 1 1 1 7 9 t 2t 1j 71 11 1bp 7 2gd tn fx9 169h 2ae1
5b8n 1 3 7 b d b 2f 2b 2b qx gd 2sp 2lp 30x iw7 qez 22ap
5b9n 1 3 1 b p z 1t 3n dn 4n ch 29x 4hb 4cx 5u9 stv 2af7
5b9p 1 1 5 1 9 11 x 6l 27 4j 1dr 2p7 3tj 1jt chj 7t5 v19
5bab 1 1 5 f l 1d 3f 1h r 7l 19z 2v5 4eb 1a3 ooh 58b 7v7
5bap 1 3 5 b r 11 2l h 7b 15 17z jj 5xl 557 byh brr 1ftd
5bbb 1 1 5 9 j d 3d 13 8x 4x jr 2hj 2z7 bef eph vbf 22zz
5bc5 1 3 7 9 n b 2l 6r 3 mj iv un 5uj awz fmn hcl 2iez
5bc9 1 3 3 5 n 9 l 6r r dx zd 15p 443 c33 f17 87h 1y55
5bcn 1 3 1 f d b 2h 11 1r cv kb 2sf 30z 3lx ggh tp 18f1
5bcr 1 1 1 d j 13 1r 1n at a7 zp 1jp 693 383 2xp 16sz 2pod
5bd1 1 3 5 b r 1l r 1r a5 4r ih 1kj 26n cb7 8wv kmt 2ler
5bd5 1 3 3 3 n j d 7 97 h1 1dj kd 5rd u9 3m3 c3z o0l
5be3 1 1 5 3 3 n 2n 4d 8f rf 8j 22f 4rh 549 dof nud 1mq5
5beb 1 1 1 1 b l 33 29 v k7 vh 35f 4hf 237 ohx x4r 1z5t
5beh 1 3 1 b t l v 37 9r 5x 5l 2pj 2uz 9w5 6tp 1a4t 1a2x
5ben 1 3 5 9 7 r 1t 1 8h q1 xd 1kt 1vj 9gz iun 2k5 2kc7
5bf7 1 1 7 b j 17 2z 2z 79 px v9 1g3 1hz 5rp g0n 18n1 mqb
5bg7 1 1 3 3 h 17 27 j 4n 9h 6l it k5 1td 99f 11qx fz7
5bgv 1 3 3 5 v 13 2j 29 3d 1n kh 1d3 3ef 72f 7wd jkh u0b
5bgx 1 1 5 7 v 1b 11 1b 4r hb gl 25z 3rf boj eih iqf s7n
5bhn 1 3 5 3 3 7 v 3r 29 ll tb 9d 3bp 7dz 8jn 15zx n81
5bhp 1 1 5 1 3 1l 1h p 39 qp qb 75 21h 5cn l87 15pf 2rlz
5bib 1 1 1 f n 19 b 4t bb ad t7 2pr 1g3 zv 3e1 6zb 26tr
5bid 1 1 3 5 9 1f n 71 79 9f e1 2s1 7d 6gn 5l5 vez 2gav
5biz 1 1 7 7 3 1r 5 6h 77 qb 11z 22z 4nh 78b 52f uu1 oed
5bj5 1 1 3 3 p 17 21 1p 8h 75 6j bp 53x sh ej3 yct 1vn5
5bk1 1 3 5 7 j x 25 4j 5b 37 zf 2qn 2pt 57z nb5 11q7 2g3t
5bkj 1 1 3 3 t 11 3 4l 7f mf qv 28d 2jb 9g9 gir evv 1yth
5blp 1 1 5 5 r 1j 1f 3t bx lj 16d 30n 453 4m5 it1 cln olr
5blz 1 1 5 b h 1d 11 6r e5 fn 12d 1jx 5nx 83x 7r5 mhb p8l
5bm3 1 1 3 d 1 x 3b 5 d9 jh 10x sf 1m3 9y7 4yz t9 yit
5bmd 1 3 5 7 d j 1 35 3 dd 177 27d 2pr 63j cgp 1cjh 1ov1
5bmn 1 1 7 b 7 r 1b 4v 2f gt bf 34x 67v 3vj ldz 2ef 1c13
5bmr 1 3 1 f r 11 1z 25 89 hz 19v 1yn 311 3q3 m23 12bj 17np
5bmx 1 3 5 1 j 1d 1r 9 17 6r pv 2rd 1tv 841 akb lej 1b2r
5bnh 1 1 3 1 n r 1h 45 4d kf u7 16h 53p 1x9 3rj knn 2ngf
5bnz 1 3 7 d 5 3 17 3 9j dt q7 2nn 3cf 3or 341 jyn 8gl
5bo7 1 3 5 1 5 b 2l 21 5j cn bp 2p3 3dp jx g89 vuv yiv
5bor 1 1 3 9 d x 25 3z 29 1l th 2h1 1uz 11f hv1 gwp 2k2r
5bp1 1 3 1 7 1 f 19 6v 3b p5 cp 31f 3r5 8mv ldl zqj 1gr3
5bph 1 3 3 f v 5 1j 4p al s1 1gl 24f bf 6od nfj 16dj i5x
5bpl 1 3 7 1 t r 25 6n 31 3h 9v 24n 1px 2nf cj5 154t h1
5bpr 1 3 1 3 b r x 4n 8n rv 19f 1wv 1ev 4sx dnz nah 1v5v
5bql 1 3 7 d 7 1p 3 6r 1j 77 ct 2l9 3d 70z eyp 2vb 1j3f
5bqr 1 1 7 f n p 1j 2h 6p 89 35 1n 3pb al mh3 mj 1ybx
5brb 1 1 3 3 d z 17 4j 1x 1x 1i5 1u7 on 1t9 9ob 4n ia9
5bs9 1 3 3 b 3 19 n 45 1j qr zx 23f 12x cep 9w5 1n5 kpf
5bsr 1 3 3 d t 1b l 6x 3x 4z hf 95 4x5 9ap 91f 147 2k3j
5btd 1 1 5 d 7 1n 2v 59 b5 4p cn x9 1g9 9s7 3hx jq1 1p69
5btp 1 1 7 f l 1n 2p 25 b1 dj hz 1r9 7h jt dot suj 259r
5bu3 1 3 5 1 1 17 v 5l l md 16l 133 3n3 229 hk5 5v9 1jxh
5buh 1 1 3 b r p 2r 3r 69 a7 10f iz 5jt 6c1 d6h 16zh 2c5
5buv 1 3 5 5 h 9 1n r 49 9t hz 293 1g5 44v f9n zod 7
5bvd 1 3 3 f b 13 23 67 dl 1l 11n 31h 53f 9xv g4t ikh 15bb
5bwh 1 1 3 9 h 1b 1p 1d b1 n 1k3 11 n 6x3 7zp 15zn l1r
5bwt 1 1 1 7 v 17 2f 33 85 qx 13r 1r7 2ez 28z iz7 1cnd 1j6l
5bxb 1 1 3 b b 1r 2h x 2n 8b gh 2l5 5p9 nd 1gn 1e0z fd7
5bxr 1 1 1 3 d 1r 1f 3 93 b5 zt 22z 4bj 3xp 2gl i2f 1585
5byb 1 1 7 d r f 1l 5l a5 hv 4r 1v5 1cz 5u7 43v 13a7 iqh
5byv 1 3 3 d v 11 v 6r 69 bz aj 17h 17j 8ut 3kx 19dz 1wc5
5bzh 1 3 3 7 d 13 27 4p b5 4x 1k7 1bb 4aj c1v gjp 19qv n99
5bzz 1 3 3 f h 1b d 4j a1 9t 13v 1lv 365 avt m21 1bt 2jx9
5c0j 1 3 3 3 t 15 2p 3n dx bj 1c7 1sb 50j 8t5 2zr 31x 10ct
5c1d 1 1 3 d 5 p t 1t 6j qd 17n pr eb 5sv hub 36n 1isr
5c1x 1 1 5 d 1 15 5 3t dj jr fl 1xb 453 5d7 7al 161v 2jc5
5c2f 1 3 3 5 r f n 6l 2n o9 1i5 17v 5gx 6th ni7 7n3 1brz
5c3d 1 3 1 d 5 5 f 5 bx h5 an 1xb bd bzp 8nd fwx 194t
5c3n 1 1 7 b p l 35 63 cr ll 81 1vn 555 2b hqt 529 1rzf
5c41 1 1 1 7 j 1h 11 6x 7l hr 1jr 14n 617 6yd f2r vtf 18sr
5c4h 1 1 3 b d 1f 2p 1j 6l 4f 109 2ux 1y7 a2x apd 7xf 2wp
5c4r 1 1 5 7 d 1d 15 d 8d ct wh 2xp 5iz 36t dbb 1197 1v6b
5c5x 1 3 7 f 9 j 19 5f cd 41 f3 26v 8r 8hb 2k5 zvp mjd
5c6p 1 1 3 5 n 1f 1h 3b 61 kr 10b 2cf 49f 4jn g8b 17kn 1pyp
5c71 1 3 1 3 n h 2p 1z 7 nb 6d 2mn 2c1 1j9 ct3 twj 8lf
5c87 1 1 7 7 7 j 1v 17 85 5b 171 191 5gr 8z5 1gr 3hf 1x95
5c8l 1 3 7 b 1 n h 1r 7d jp cl 10d 5al 5ll dnt m1h br3
5c9l 1 3 5 d 1 1h 2r 27 6p lf dt rf 1td 5cj 6b 18l1 2cjz
5c9x 1 3 3 5 v 1b h 2p 2l 3b 1kt 2rx 65r 3up nnn 2mz pb7
5cb7 1 3 7 1 b 15 3 7 4b hf r7 1ut 5rf 57v m0b 17l9 zv
5cb9 1 1 1 7 3 17 d 57 bj rt ij 123 68b 9x3 kzz 793 1iip
5cbn 1 3 1 9 t 1h 39 h cb al e3 hv 4jn 89x fmj dt 2669
5cc1 1 3 3 1 v 1b 1n 23 4t 9n 1 39 2t3 7w7 nz 17tn 17aj
5cd9 1 3 1 f b 15 2p 6z 4x 7n 1fd zl 2tn 7hp cj3 5qt 10rx
5cdj 1 3 3 5 d 1 r 6z 2h nz j1 30r 1p5 3bt or7 soj 2l9x
5cdp 1 3 3 3 3 b 25 3r 43 d7 e1 gz 3ob 7ad m3j 13m7 2jw5
5ce1 1 3 7 1 b 9 1v 21 af r5 s3 191 53z 68d kb5 5r9 2sst
5ce7 1 3 5 f f 1n 1r 61 39 af vz 2nv 4ib a79 fy9 8ch 18j3
5cf1 1 1 3 5 j 5 9 2t 8x mn cj jz ej 103 lgv 112h zg3
5cgd 1 1 1 9 5 1d 1n 1n bd 5 tv l 61p 3i7 2dp 16sx 1wwt
5cgj 1 3 3 d 9 v 2l 51 49 m3 jt px 4mp 703 mz9 atp zrt
5cgz 1 3 5 3 9 l 27 3l a1 hf kn 2ch 45h 2sr 9ph r5b 1s6n
5chj 1 3 3 3 t t 2l 57 9h k7 51 3p 519 4dl 243 i0l 1c89
5chz 1 3 5 d r 1n 3j 45 8x h1 16v 16p 28t 3yr 2wb 1211 r5b
5ci5 1 3 3 9 5 v j 4t 3t j m7 1fb 309 c67 haj 16r1 21up
5cjp 1 3 5 5 v 1 2f 2p dd m5 cr m1 3cj 477 oh1 55v 1h49
5ckh 1 3 3 5 3 9 3f l ax iz rz qz k9 5hl 263 13hr smd
5cl1 1 3 5 5 r v j 6b 3f q1 l7 1mt 2y9 727 2n 16er 1cjr
5cl5 1 3 1 3 n l l 7 7 4l 2r 2dd 2j 6qd dl9 10cv vz5
5clp 1 3 7 9 t 1d 39 1d 5p gt 17j 2kb 17b 8g5 b2l qyv 2531
5cmh 1 1 1 1 f 15 v 3p c7 8h jz 43 5a9 4l7 ohx yur bs1
5cmv 1 1 5 b j 11 d 71 ap hd 1e1 x3 f7 9a1 dv7 15rj 233f
5cmz 1 3 5 5 r 9 1l 6t 1n 5v x7 l7 57b 4v9 jvj kjt l7t
5cn7 1 3 5 5 9 1f 1d t 5x nr 8h 321 2gj 59b eo7 1yj 1r1l
5co1 1 1 5 7 b 1p 3f 4j 3j o7 cv 1rb 4kr 28x hwv v13 1yi5
5co7 1 1 7 1 t 1l 1j 59 7x gr kr 2w9 2lb 7xh jjb dk1 1ptp
5cov 1 3 1 9 7 1h 9 1j 39 dr 1kt 1x3 195 lj dpp 1byn 1pdd
5cp5 1 1 5 1 1 b 1v 27 1l it 1kt 30p np 2rh 83x r2x iyx
5cpz 1 3 7 7 j f d 6l 89 mf i9 1px 29f 7xn 1d 17l1 2fvl
5cqd 1 3 5 d b n 11 6d 71 bf 13 tp 2ub 9d9 8jz 1e23 1clr
5cqv 1 1 1 1 d b l 6b 8h sd sv 2dz 3kd 4ez ool no9 194n
5cr7 1 3 3 5 h 1b 3j 1t 2d qp 7p f9 1mn 387 lf 975 2e0x
5crn 1 3 3 5 v 13 2h 1f 7p jl af 18j 25l 5q9 jc9 yoh 11c7
5ct9 1 1 5 7 9 19 l 61 53 1t hd yf 39t 67f ai7 4bv 1rnp
5ctn 1 1 7 d f 1f t z 21 gp 6h 2el 2c7 39h 3bf 1cfd yy3
5cu7 1 3 5 5 r 1j 7 1 99 dx pd 1hv 3yj 4bh zb nar g5v
5cut 1 3 5 f j r 17 33 c3 h3 mj 1mp 1xj 5tt 18z j45 vjl
5cv7 1 3 5 b b v l 43 47 3x en 1f3 9f y1 mut f6z gzz
5cv9 1 1 3 d n z 1p 51 65 n9 6p 2c9 1fd 9oz 8sb 2c3 psb
5cw1 1 3 3 7 1 13 3h 6x 6f fz 1fb 5h 329 9zl 7wx l0b 20lt
5cwj 1 3 1 b j 7 2d 3b 11 71 17r cf 5cz b3z orj bvd 1cjp
5cxb 1 3 7 b n 1h 35 5d 71 i3 1bp cf 34n ajv e9b lw7 1faj
5cyj 1 1 7 3 h r d 5t 1v 7j 3d 17h 1zx 675 31f axx 2e97
5cyp 1 1 3 3 5 1l 23 2f 4l qb qv 2l5 1l3 chv 2ut 1cbx 190n
5cyv 1 1 7 d v 15 3h 33 71 75 1l iv 2kl 6df kbf c97 21bj
5cz9 1 3 7 b 1 1b 5 6x 9t 7j v5 1hr 3u3 6in 7pb 176f 1f2b
5czr 1 3 5 b 1 1p 2t 17 2p 6p j3 33v 3bz 3s9 9j9 13ff 22x1
5czv 1 1 3 f p p 39 3v d7 qp 181 25n 1uz 8ix e1t byv xbt
5czx 1 3 3 9 9 b 2z f 59 r 81 2ef nn 2mh ood 5jh 10od
5d0j 1 1 5 f v 1l 11 25 5p jn 15t 11b hh aaf 56n rbh u0p
5d0v 1 3 7 7 l 1r z 3h e3 7x h9 1qp 2bl akn 7j5 16dr d25
5d1t 1 1 1 b b 1h 11 h 4n if 11h 12r 5yh 775 1o1 smd 14g9
5d1z 1 1 7 9 1 f 35 1h 2f 3p 3n nj gx bdd 19j byv 1097
5d25 1 1 7 7 p l 3h 45 5l lz 10r 269 vp 81 b2l 1dql 1n33
5d2r 1 3 3 7 f 1 3f 6b 2b qv 1kn 2h1 jv 8bn 8o3 12vb 1fmn
5d2x 1 3 3 b 9 19 15 1l 93 p3 1bd 31n 2g5 sr jp5 bqp 1qcb
5d39 1 3 1 d f 1r 1x 1l db 7p 19l 2o9 211 7n1 4gl 16il pi1
5d3v 1 1 3 3 v p 1l 59 dn 9b ad 2d9 193 8bh 527 kvl 2e0z
5d4p 1 3 3 f j 1l 1v 69 9j 2l 8r s3 3f9 803 ljr 13k5 1enp
5d4v 1 3 5 5 l 17 2x 49 1t 4n a9 2fz lt 5sl 2w9 6yz men
5d59 1 1 7 3 h 9 35 l 4v qv d 231 4df 7j5 fmz puh 1wj7
5d5r 1 1 1 7 9 1p 3d 5p 7v 77 1kb 1tl 32z 58j kqb 1bld 226t
5d77 1 3 3 d v 11 3h 47 8t qb br 28r 5bt a7z llp 3o3 1kgl
5d7d 1 1 7 d 1 1r 2d 23 x df 2d 17z 3ov asz o17 9r7 24qf
5d7n 1 1 1 7 v 5 2l 4z 5x nt 3 s7 155 1v1 m6v ar9 j6b
5d7z 1 1 5 5 5 z 21 1l d1 ol 1i7 2rz 4ab 5ln hfr 5vv 2ca3
5d87 1 1 5 d 1 1 1x 2z d5 m1 1ff on 1q9 623 gu5 jmf 2jhh
5d8x 1 1 1 3 f 1f 1l 4v 2j 35 1af pp 1or uh m7t zcr wan
5d9x 1 1 3 3 f 1f 2r 4x aj jt zd 2i5 497 bb5 md1 x9 mlf
5da1 1 3 3 f d r t 7 h ad ln 185 2dh ajt nxx xrp 1lcz
5dab 1 1 3 1 p h f 67 63 ft 4b 10b 5if 65j hf9 152f y5r
5dad 1 1 1 7 b n 1v 4x 59 7f 1dz 1w5 1tr 38h 1er 7v3 9gp
5dap 1 3 3 b 3 t 3d 6f 5v 5b 1e3 wj 58x 33b avz x53 6ev
5dbn 1 3 3 b 9 n b 6f 9p 1b 19p 9l 2u9 9fn n43 osj av
5dbz 1 1 3 b r h h 1d cv 4t 1jd 1sz 2wj 1hn n4h 16vv 2gl1
5dc1 1 3 5 f 5 l 2x 1x 4t lf mn 2xr g1 9pp ou9 t0h ihl
5dcb 1 1 3 9 l 1r 1l 5x 93 l9 99 1ld jz 4r3 c61 122f 1rl
5dcp 1 3 3 1 r 1f d 2f cx k9 e3 263 56p b0n ohh 17c5 1obd
5de7 1 1 1 9 p 1 1b 11 bb hb 135 2uv 3gr 2cd 69t agb 12z9
5de9 1 3 5 d 5 1f 3j 69 5z ah s5 1ub 39p 10l 41p dj3 25pf
5def 1 3 5 d v p 3f 6r 8t e1 df 1cf 2e1 36z 3hp 1cpz 10s1
5dev 1 3 3 d r j l 57 5v d3 1hn 27x 2sz 74h 9k1 c59 138b
5dfd 1 1 3 d n x 1z 19 ab h9 td 18l 4vt 2wj 6n9 2ad 6a5
5dfr 1 1 5 7 7 h x 5t 85 z 1a9 2vd 4th b8n bud chv 1a3x
5dfx 1 1 7 7 v j 1b 2b 7p 8z y1 qx 1ox 7un lc9 12s9 7kp
5dgf 1 1 5 7 f l 2v 2n 59 kh 8l 9x 4ld 7hh c5p g0h 1wef
5dh9 1 1 5 d 5 d 1p 6j 99 op 17b 19x 1fz 87b dxv 10al 7c3
5dhd 1 3 7 1 v 1p 1x 4f 15 2z mf 165 2qn 2nf 4qv 12ll 2pyd
5dhp 1 1 7 f 7 15 1j 2v 9 2x 12t 31v 5yj 2m5 p0z rs5 1kw5
5dhv 1 1 1 d f 1n 17 47 8x 5z bf 2e7 5r3 au1 1ah 17jd 19l9
5di7 1 1 1 1 5 13 29 53 e5 cn kx 2vz 6b 60v ibn wmp 2mq5
5dih 1 1 7 3 9 t 2h 3n 3x nn xx 1v 2el 10x a5b sez qh5
5div 1 3 1 5 9 t b 59 at 27 1gv n7 4nv 6wp end 6ep 142r
5diz 1 3 5 3 9 1d 1b 17 5d ph m3 23j 4el 7pl nn1 kpl 1zuh
5djv 1 3 7 5 d f 2d 4p 8r qr h5 x3 577 8wf 2n3 55z 1kv
5dk1 1 3 1 3 5 1d 15 73 3n 73 mx 159 5el 7sr 30p 3nf pm7
5dkb 1 3 1 9 r 1r 31 t 53 al gf h5 wz 3dp nkf 7nx 2cpl
5dkx 1 3 7 7 d t 3h 2x 9t it hb 175 46z 8dh cuv wmd 1dn1
5dlr 1 3 3 b 3 1b 1d 15 6x dt qr 6l hd 8pz 5av 1amx uiv
5dlx 1 3 3 1 1 r 2z 71 1n cd 1cx 27l 5hp 1tn 33b zj3 8cb
5dm7 1 3 5 5 p d h 2z 8x j7 9r g1 3ux 7a5 9lv ypx wyv
5dmr 1 3 1 9 1 v 2f 39 33 aj 1j9 w3 3op 6lv b95 pr3 1fop
5dmx 1 3 5 5 9 1f 27 3r 2h pt 7p l7 4ap bzt lwp 17x5 26rx
5dn5 1 1 3 7 7 1j f 11 3 c7 g1 1kz 2t ajb 987 tf3 54f
5dnb 1 1 3 9 l b r 65 cx fp 10h 131 1v9 84v e69 q1j 1vqh
5dnf 1 3 5 b l 13 2x 6f d1 jr rp bv 4h1 2i9 bol mp1 1fbh
5do3 1 3 7 5 p v 33 11 6d lh 5d fd ip 3md iux 6q1 2lir
5dov 1 3 1 9 n r 2v 7 53 f9 13t 26n 2lz a7h 7px awn cbj
5dp7 1 3 3 b b 1n b 6z ad b3 73 wp 48l agn mel i25 1pc7
5dpx 1 3 1 b p 19 1x 37 49 77 en 9 4hb 4n3 2wl 1bjp 6o5
5dq7 1 3 3 9 j 5 35 5b 9l i7 bx 32f 3bd 4ez 44h 1dqh 1ozb
5dr9 1 3 7 7 f 1n 5 2f 81 rx pv 1ur dh cdn c1z uad 1bcx
5drj 1 3 3 9 h 1h v 9 61 jr rz 127 23x alj fap 1a3h 1soj
5drl 1 1 3 f b b 15 5f 27 s5 11l 1ih 5ol 5t9 a9v 6ih 1xzl
5dsf 1 1 5 7 n h 2l 4l ab dr o1 24h f 8a1 crt 4nr 22mp
5dsn 1 3 3 3 p p 1v 3b dh 1r 23 1tp 3mv cg1 4b9 1325 xf
5dsx 1 1 7 1 r 1l 1d 27 db 27 iz kx 9l 1jr enb wyx 17ht
5dt9 1 1 7 7 1 n 9 4b bt kf 195 1r3 62r 8nn 9df 14e7 1739
5dub 1 1 1 9 d b 1v 3v 77 1n 189 xj 6l 90j j2n ld5 2h7l
5dun 1 1 5 7 7 f 9 4r z 3n 3p 31f 12x 4wb 34j 1dkb 1gx1
5dut 1 3 3 1 r l t 3b 5l en l7 5n vn 31r 2kt d4v aet
5dvx 1 1 1 f r v 2p 5n 73 fx lp 35r 2lx a3 p99 qmt 1o5x
5dw9 1 1 3 9 t 9 37 5r 7f e9 tr 31j 3w5 7rr 543 dx7 y69
5dwf 1 1 7 7 t p 1f v 8h 6n 5h 2y9 1tn 3s7 cj1 szn 1fch
5dwx 1 1 5 b t b 1r 41 55 9z 6x wr 2x 1ch m8j v9d 1li5
5dyj 1 1 7 1 f z 13 5 3v 3b 1kv 2ll 27d 8il njv j59 1wu1
5dyr 1 1 5 b 9 15 2p f 9x 2n a1 3 2hn 6il crh nnp 1szb
5dz7 1 1 7 5 b 1j 25 j 97 h9 ot g1 sh 17d oy3 19vx 1fqx
5dzl 1 3 7 7 h 1h 1j 1t 87 av cd x 44x il 4z3 2yh 2rw7
5e01 1 3 7 5 l 5 2b 5r dh gl 13p g5 59r 285 j19 r63 1hnx
5e0d 1 3 3 1 3 x 1x 5j bv ot 1en zv 3hx 937 eab dkt 1p2v
5e0j 1 3 1 1 h 15 2j l e5 ob ll hr 33d 9c7 9zn 1923 s9d
5e1l 1 1 7 f d b j 6r a5 id x5 7r 4o7 aqp 4hf b29 29b3
5e21 1 3 7 3 3 1f 2t 4v 2b pl ej 30l 66b zz 37d 3o5 2b8p
5e27 1 1 1 3 j f 13 3h b5 b3 al v7 1sz 9fr abv 137x 1p5r
5e2f 1 3 1 1 f d 1j 51 1h in 1hl rv eh bsf 1f1 95x 1p55
5e2l 1 3 3 9 n 19 l 11 1 jh yt 203 4tx 36z iuz 54v 2cor
5e2z 1 3 7 1 1 d 1l 15 2n rd 18t 2ov 5sl 5x osr li5 2nd1
5e39 1 3 7 b f r r 2p 4n kz 10z 321 2d7 ao3 6xj 6r7 1o2f
5e3n 1 1 5 d 5 1n 1f 5d 9f n9 3t 2xr 20p b5d 8ij czf ixf
5e41 1 1 7 f h 11 1v 2r 79 kn 7n x 697 3tr 7gz f8t s53
5e5n 1 3 5 5 t 7 2z 2n 6j l5 xh 2et 3p3 3l1 jrr 4zj 2m1r
5e5x 1 3 1 1 j j 21 59 6r il dl 1hj 19v 8sf nor 1dxr 1akn
5e67 1 3 7 3 t 1b 7 l 8b kj 18l kt 4fv 8xn m1 sfh bc7
5e73 1 1 5 f h 1h 2z 1d 2v e1 x3 281 5qj 5sr ip9 45x 109n
5e79 1 1 7 f p 19 3d 4d 8p jp 167 1oz 48f 1dp p01 38l 775
5e8f 1 3 3 b l h 25 49 7n l9 1hz 2mb 4hb 9vt n2b wur 1mb1
5e8r 1 3 5 b b 3 1r 9 67 c9 t3 c9 o3 2mf c79 d jil
5e8t 1 1 7 1 h p 1 7 5v 39 13d td 2ll a6z 8tp g3x 2gmr
5e8x 1 1 1 f 5 15 2h 4l 9j cf 1j s5 6b7 9hj ed3 ifh zlx
5e9f 1 1 5 1 f 11 31 3x 8z 47 1ad 11x 2cn a55 nf7 9jt 272b
5ea7 1 1 3 f f 1d 2b 3j 7x jv r9 w1 2bv 8jj ip1 1d8f cl7
5eap 1 1 3 1 n z l 4z 2b pt sp hv 2rr 7zv 5yz 77 2agv
5ebd 1 1 5 7 j 9 1r 6p ar nn 1bh w9 5rh 1m5 4rd 4p1 n17
5ebv 1 3 7 5 h 1n 2r 2f 59 np 5d x3 4dv c8p lfz 16vr aef
5ebx 1 3 3 3 p 1f 29 3l a5 8v 4z 27j e7 b5z 2uh 19wx 1pt5
5ec5 1 1 1 f 5 x 1x z bx jv 1dh lr u9 6x5 ktn i5b qer
5ecv 1 3 5 9 1 1f 9 3d 91 q9 1k9 1j5 5nt 8d1 gfn fvz 1nc9
5ed9 1 3 7 3 f 1f j 31 89 dn f 1gx 153 1jh dzl xud 1tj1
5edj 1 1 3 5 7 l 1 3t 5r q7 wj 1k3 55r 88r g5l q9d xvn
5edx 1 1 1 b p l 1b 6b 6v px d3 qj 3bf 4bp e91 1c45 23tt
5ee1 1 1 5 d l 13 15 n dp 8n 12x ex 293 8vz 9px 1901 vy1
5ee7 1 1 7 5 v 1j 2l 47 63 l9 yn 253 5j3 acl d67 18q9 2g0l
5eep 1 3 1 f v 15 2d 4h aj 9d 19j px 2pj pp 2pv 14ez e7p
5ef9 1 3 3 b h h 1z b 83 8h zz wn 1e3 4tj kgr zur 2pzr
5egb 1 1 1 d 9 17 35 7 1 cb jz 2cl 1y7 41d as1 12xr 2h7x
5egj 1 1 1 d 9 v 2f 3b 9r 1h rd 1k1 wz 81p al3 vxj 9u5
5egl 1 1 1 f n h 5 5z an 8b 8h 2rd 5y3 5cf m27 y67 1eox
5eh5 1 1 5 7 n 1p 2h 6j 2p cv 6l 1mt 48v akd ls7 5z5 1ktb
5eht 1 3 7 3 h 17 21 6t 41 7f nr 57 4rb 333 7nz b2j 18jj
5ei5 1 1 7 3 p 1b b 65 bt en 119 32d 3kr cld n5x 11gj 2cf5
5eih 1 3 1 d 5 b 15 5b 3d 63 10j g7 2b9 4jf og9 1e0z r9z
5ein 1 1 3 3 f 1b 1d 37 2z l1 95 19x 3kp b9p 17v 1c5p 1wfh
5ej9 1 1 1 5 j 1b 1r 3n bv 9b 7h 2rh 5vh c3p d31 niv 219x
5ejn 1 1 3 f v b 25 37 cz 6x 6v i3 2wp 2ut gor ry3 1nnh
5ejp 1 3 1 5 5 t 19 l 11 kd 1d9 1wj 24b 78v 47d hyt fi1
5ek1 1 3 5 d t v 1f 5j 25 jr 10h 2jr 22b 4x 63v snd 2neh
5ekv 1 3 7 f h h 2r 17 9 jf dn il 10h 129 n5r 19q5 233d
5el7 1 3 1 d 9 d l 5j 6x lj b3 ox 1p9 bul dc1 2gp 73
5elp 1 3 1 d 7 n 7 51 1t 71 5j 99 50r 3eh a9z n9x 21g7
5em9 1 3 3 1 v 9 v 1z 8d o3 19z 1ld gl brj 2bv oib 1ywh
5emf 1 3 5 5 3 z 35 3p 13 s5 rj 2pt 4h9 2f ozt m2z qhh
5emr 1 3 1 9 f r 19 2d 1p 2r u5 2ib 5gt 36x l6b wut 20jz
5emx 1 1 5 7 b 1d 2p 3l 9f 77 mt 4l n5 8s7 got dhd 29v
5enl 1 3 3 3 b 7 r 6f 4p nj 1d3 1en 2z3 b0l 9m1 172p b3d
5eob 1 1 7 3 r 5 1b 5d 5r kr 7j 2fn uh 1px 3sn h87 9rn
5ep5 1 1 5 3 r t 2x 5j v 21 1cd 1od 3j5 30t obd zhb 2j27
5epb 1 1 3 1 j 5 n 6x z or up 1gz 47h 1g5 1il 2g1 2amr
5eq9 1 1 7 9 b 1b 1l 4r 73 id 1hh 1pr el 3on 9if 683 10bv
5eqf 1 3 3 b t 17 11 x cr 39 7 1cb 2rl 5qd 1pl 7ct 21j7
5eqj 1 1 5 b n 3 x d 19 5l cz gl 3rv 229 p07 17xj 2m4n
5erj 1 1 7 5 t 1r 7 1n bl f7 h 2ut 4gf tz kgv 10er bfv
5ern 1 1 5 3 r b 2d 3l ah dt 1a3 1il g5 bmr o4h 5f 1c2r
5esn 1 1 3 9 3 1l x 1l 7r qj kl qj 50l 685 l2h bur qsb
5esz 1 3 7 d t n p 4r 5l ep id 35l 4fv 9m3 o4l 7j7 1529
5et5 1 3 7 1 3 j r 5l 79 bp 15b 28r f7 c6n 5wt x2v 2hrr
5etx 1 3 7 9 5 1n 1f 2j 7 b3 1jl id 52p 5rl 473 mfl 2m7
5euh 1 1 7 1 n 13 3b 2x 35 pd uh 1yr 6a7 8sx hwd 19xj 16yl
5eup 1 3 3 f v z 2v 5r 6v m9 1el 1jf 3f9 9y3 ib c3r 1h
5euz 1 3 3 5 d 5 19 57 6f id 175 28t 2v7 3gz bed 4lh inf
5ev5 1 1 1 b 3 1h 2l t aj jt 8b cd 267 7kx nvh hal 1ynf
5evn 1 3 1 1 r v 33 2b 9p ov rz 21l 5ib 4iv lej 14yz 59x
5evp 1 3 1 5 n 1l 3d 6d dj b9 1jl 24p 2bn 1pn 89j o0z 1so1
5ew3 1 3 7 5 d 1f 11 51 9z p9 1jl m1 vr 743 3xz hrh 2pa9
5ew5 1 3 1 d r r 2r p 59 3l 1ev rx 69j 1z1 ktl 1cyf 1x7h
5exp 1 1 7 5 1 l 27 x 2r 7 c1 11b 2ep 2ux d9 vs7 alx
5ext 1 1 5 5 t 1h 23 6r z ct 12v 3l 4x 51h h4x i4v xt7
5ey5 1 3 7 7 v 11 31 9 73 7b z 2nv 5vx 7ll 80j 2fx 2l2n
5eyb 1 3 5 3 r 1h 2l 33 6n k3 85 155 3ez aif 1j9 10t5 2m6t
5eyz 1 3 7 7 v 11 11 5x 5b hf 1el 2sl 27v c5r dit 13bt r8v
5f0d 1 3 5 5 b 15 2f 6h 27 6z p 12h 2pz 625 49x s6f x0b
5f0p 1 3 1 5 9 1 39 b 1p of fd an 4t9 bqf 2cx ln7 19n1
5f19 1 1 1 f f 7 11 3p 29 mn ot 1rd 1wb btp fij 1rl qnb
5f1j 1 1 5 b h 3 19 4f bd hv qx zt 3cx 82p cix 16vd 2e5v
5f35 1 1 5 d n 1 27 3j dh s5 hh lz np 74v kbh v7 dcx
5f41 1 1 5 b r h 2p 4d db bp 1cb 2ih 1v7 55d 24n eyv 2ktt
5f4j 1 3 5 1 3 17 1z 1j 33 qd 1id 2wx 2mp 6cl kih 11z9 pyf
5f5j 1 3 7 9 h 19 1z 1z bl rz 5x tp 22t 3wp i4h pqr 2ky3
5f5n 1 1 1 1 p 1b 29 6z 9h 2t 1hx vh 2h1 371 kht 17a7 sp5
5f61 1 1 3 7 p 19 2p 2n 3r o7 qd 2ox 5ux 89p k6r 9t3 1nel
5f6f 1 3 1 9 3 b z 7 d3 e5 113 ap 101 8n5 m15 13tl yzr
5f6l 1 1 5 b l n 2x v 3h 5 1bt 15r 60v a3p j6x e8z naf
5f77 1 3 7 f f 1l 1p 5x 27 i7 ed sn 56n 3pj 9vp 20d rbj
5f7d 1 1 3 f l 5 2l 1p 2v q9 pz 37 zl 5yv fzn spn 12lz
5f7j 1 3 3 f j 1f 27 57 3j 5p 3d jh 4oh bpt mn3 18y1 jjn
5f7r 1 3 3 f h 1d n 4j 5l mh xf j3 1dd jb ehn ocz 2jcf
5f83 1 1 1 5 p 19 3d 67 6h 5d 14j 1gh 49t 3et ajf 3jj 2eur
5f8l 1 3 5 3 v 11 31 f al ad rl 2sx ht 3ej ow9 zv5 11yj
5f8p 1 3 3 b j l 13 1v cf n1 wb 1j 1nt blx 54j 117v 19q5
5f93 1 3 3 1 7 1r 11 1z z gp 1br cf 66h 5kz a7d y13 1rl5
5fa7 1 3 3 7 d x 1x 37 5r mf 31 2b1 2vj 6yh mg7 8s1 2mg1
5fah 1 1 3 f 9 9 1l 5h 37 21 zh 1bz 42j 96h 9dp qtn 18yp
5fan 1 1 3 f j j 3j 2x 81 if od 107 3s5 6v5 3pf sfp 201d
5fb7 1 1 3 7 n t 3d t c7 m3 14t ej 5zr 9b1 c1p 188v gff
5fb9 1 1 1 9 p t f 4l an 6h 2j 1ld 245 60x 43x 11hh 1ekv
5fbx 1 1 5 f t j 2v 3z 7v gl tb 2px 4pv 8jv hcx x3h 1v0h
5fc1 1 1 1 f d 17 23 4d 7f ef y7 pt 181 cg9 t1 3cx 1cz5
5fcp 1 1 1 9 h p 21 6b 41 pl 1f9 1l5 2e3 bz7 6xt awn t6b
5fd7 1 3 3 f h 1l 2z 5z 7j nd 16v 25v hd bun aal sgf 1s6v
5fdx 1 3 5 d 3 h 3j 29 5d 71 1z 2h1 w5 10h l3h 12bd 22hn
5fef 1 3 1 5 r 17 1 33 n qr 1fh pp 5pl asv mzp 10d1 1a9f
5fej 1 3 3 1 v 1j 2z 3d 11 4f 1p g1 4en 57d fhp wnx smp
5fel 1 1 5 3 v b 1 7 87 eb 5n jn 293 7f7 6ul ytz 26lh
5ff5 1 3 7 b 5 n 1z 9 2r qb vp 19v 1gv ahz bwp 16fx 2qhj
5fgf 1 1 7 3 d 1p p 33 6n 6r tp 2qn 2kr kn n35 gg1 16eh
5fgp 1 1 3 3 n 7 l 1b a7 o7 19r 1on 20n 1qp nhr jvl 2d1p
5fgv 1 3 7 f d 1f 37 j 7p cv d7 2ob 5n5 1wt 8d5 ahd 1bex
5fgx 1 1 7 9 1 r 33 5t av h9 t3 f9 1jx f9 iol 4wx 1h03
5fh7 1 1 1 b j 1n b 2z 27 s5 9x 1c1 op 9w7 51l rk5 wzt
5fh9 1 1 3 f t 15 1d 4x 8l 85 sr 155 12r 1jt 63x a5 md1
5fhx 1 3 7 b v j 1f 35 db 9n 9t pt u9 2lp 25z 16ld hup
5fif 1 3 1 f 7 1j 27 5b 7f jh 1gd yh 5gt 7l7 ipb 5vd arz
5fir 1 1 3 f p x 1x 5 2l af c3 1up 187 6b1 dcd fnd 1d8h
5fit 1 3 5 3 9 1d 1r 1b 61 lh yh vf 5sx c1j is5 fpd 2mr5
5fj7 1 3 7 f l 1 1l 4f 7r rf 19l 2zv 1a3 62r j6h po9 1wmd
5fjr 1 1 3 b 3 n 19 v 7r hv zp d3 3t c8v aqv 14eh 2jqt
5fjx 1 3 1 f r 1f 2b j 8b 5x rt ox 24f a3h g2x j7f 2fbp
5fkd 1 1 7 5 5 r 25 25 4l dl 9z 18n 30f cj5 ht k27 mlb
5fkz 1 3 3 7 f n 2v 1d 77 ef ht 17t 2v5 9ed 7z mqz 1955
5fld 1 1 7 d b t 3h 19 19 4n 79 23z 1v9 bxd 4lp xyd 1rdp
5fn1 1 1 3 9 p l 9 3 1l s9 11r 27 58l 60t fyj jtr u0d
5fn7 1 1 7 1 t 1h 2f 4r 1f 5 9 2c9 lv 86r ca1 rjr 1id7
5fnj 1 1 3 5 1 x 33 3v d9 x zr 2sf 41f byb 28z 10wd 16mx
5fo7 1 1 1 d 5 n 1j 69 8f gb 18b 8j 2xt 68t a9d 1crx 28hp
5fon 1 1 3 f v t d x 7f dd sv 2xp 1yt nx 9mr 1bph 2qjx
5for 1 3 5 b n h n 39 99 4n 1il 12j 47h bzt 3f a0v rzt
5fq7 1 3 5 1 3 9 p 1j dt qf 129 rl 4p5 3pd p8v od7 2pqf
5fqp 1 3 5 b f 11 2v 1f e5 g9 ld bt n7 atn ncp 1707 sa7
5fqz 1 1 1 d 9 1d 2x 1p dp 3 1a7 mn 695 cmh p25 nhh 1bgv
5fr1 1 3 7 b t n 2x 2f 3b b3 131 163 5ex 9tl amh my5 nux
5fr7 1 3 7 d d 7 2l 6b dl nf pn 2lp l3 3xt 6zn g9j 266v
5frl 1 1 1 1 t 1h 3b 6b 4r a3 81 mz bt 9wb jwf gnn 2cjj
5frv 1 1 5 b t t 1h 3j c9 63 t5 7n el 49r g4r 76b 1mvz
5fsd 1 3 7 f 3 1h 31 1p 7n av vv 2a1 13z 3ep iv 8g5 r31
5fsj 1 1 5 d 9 1 31 3t 6x n7 k1 3l 283 a2b ok3 scl 2aov
5fv9 1 1 5 9 r h 39 3d 33 c1 kn 1j7 59z 6if 1yd 1bxz 15vt
5fvz 1 3 5 f b 1p 39 2v bd dh t3 d1 1qd 5jt 1yl 793 1vzz
5fx9 1 3 1 9 3 1d 33 5l 2f 51 yj 2il 1er 80h a2d 190b 2b4h
5fxn 1 3 5 f d t 1p 67 6b kd 1ct kz 39j ag1 15x 165b 2krh
5fy1 1 1 1 f d 9 7 6h av j5 9v xf 4hf 5zj 21j 16ed 141f
5fy7 1 1 3 1 3 r 2n 1f dt 8r pf tb 291 4n 1fd kin 279l
5fzp 1 3 7 d 1 1f 3 35 c5 ch 1gh 287 3nj 4e5 6bj 9wv 14mj
5g0b 1 1 7 d 1 19 15 65 b7 55 19x 1e9 4xx 73d 12d sat xdj
5g0d 1 1 5 1 p 1f 31 6t 83 mh 12d 2hv 4kt 7ux eef c11 uib
5g11 1 3 3 1 r t 3 6b 7n jl dl ix 8z 5r1 k2d an3 2gwj
5g1b 1 3 5 1 3 1f 2t 23 4d ep 19 2e9 2sh a3d gpt 12mp 2iwv
5g1t 1 3 5 f 9 17 15 4p av cn 127 71 yx b4r clh 8xf kc9
5g2d 1 1 5 7 5 15 29 4t 7n 69 8d 9b 481 15x g4h gxr 287z
5g2h 1 3 5 1 d r 2z j 65 gx mv x5 ih 3tf 98f 189p gpt
5g2r 1 3 7 d 7 b 31 1n 5d 2v q7 gj 3y9 4r3 1mf 14sf 18ed
5g33 1 3 5 3 5 1f 2d 6b cx s5 gp 1av 5vj 4mf 6nv 1drb 1hzj
5g3b 1 3 1 b t 1d 27 p cf 3b ft an 425 4sh gy5 vj3 22j5
5g3t 1 1 3 d 9 1d 1n 2l a9 lx 125 bt 2r1 ab1 dpz ztv 2s1h
5g4d 1 3 7 5 5 13 1f f bp er 1fj 1mh 447 6kd g2x ypx 117v
5g4r 1 3 7 3 r 1b 35 1 cl fp 1f7 6r 5wv 895 5yl iw5 1257
5g51 1 1 1 b p p 1b 1 d7 n3 1ex av 3zp bh5 b07 rtp knx
5g5v 1 1 7 f l d 5 4p 6p 6j f7 17h 1l1 5b1 9vv h51 2ahn
5g67 1 3 7 1 l b 2t 37 6r rd 12l 1ot fn 9lx bjb 19ft 113j
5g6z 1 1 5 7 9 11 x 6p 9d cl 1ib 1c3 3fh 6uv ldv 1dd3 21zn
5g79 1 1 5 1 n l 2n 6l 6p rj w7 1v5 1rb 6wd g6z uot 1p7j
5g7d 1 3 3 1 j 13 21 71 3t s1 1dt 33b 1k1 5sf cvl mdx w2r
5g7j 1 3 7 f 3 1r 25 b 85 dr 9f 2px 4fn 1e7 915 1727 15sj
5g8d 1 3 7 3 p 15 3j n 35 mf ar 2q1 1od 8nl geh 1b75 10ud
5g8j 1 3 3 5 r 5 17 1j 5r rn mj 14x dd 3bx 1jz 11xl 212v
5g8z 1 3 1 9 l 1p 15 43 bt 9t 1hz 1w7 aj 8a1 2cl cct ycv
5g9d 1 3 1 5 h 17 31 6f 8p 7p q3 2oz 4jf 1rt 3ob prv 1c57
5g9j 1 1 3 9 1 1d 11 41 an cz h9 27t o9 4r7 cpn 11ud 2h73
5g9z 1 1 1 9 5 f 3h 4d cr k7 mf 24x 49n 8wb 3at wn1 d3d
5gad 1 1 3 1 f n 13 3d 4j ex bd xt 66f 4dj f6p jkr 1hez
5gb1 1 3 7 9 n 1 2l 15 7f rn 1h9 2nl 4t9 5kx nbb ond q7j
5gb9 1 1 1 f 7 5 3f 1h 9z it th 19t i3 av3 nb7 bfv 2n1j
5gbd 1 3 1 5 b j 3d 3r 4n 85 dp qd 47n 93d gjp 183t 2s3t
5gbj 1 1 3 d j 13 17 1j 45 f9 db pp 9h vz 99j i41 88f
5gc1 1 3 5 9 7 15 11 2v al ad 1d3 31z 2bd 63j ijl 16j7 208r
5gcb 1 3 3 3 v r 2l 4v ax fz jj 2v7 4nv 92r 5vh c9v 17ud
5gcr 1 3 3 d 3 d 23 2d 2h nn wj 2df 429 7xx bdl ot5 1xcl
5gdb 1 1 7 b 1 p 2t 45 57 5h 159 177 18f 5px hyj kwl 1kp7
5gdh 1 3 1 1 j f 1r 33 5v 5h 25 1ar 2fr 6j p5l rk3 19xt
5gdz 1 3 5 b n 1p 2j 3r b7 il 7f 1xn 29f 611 3w7 uvv 2e6x
5ge3 1 1 5 d 7 5 1t 11 2f b9 9b uf 2v9 1bp ocf lqt 10kv
5ge5 1 1 5 d 3 17 1v 2r e3 nx tj 2bf 4pb 8jr 5c7 w3h 23e5
5geb 1 1 3 1 7 n 31 4h 8x dv f9 a3 1l9 513 16j 1ip 1sp1
5gez 1 3 7 5 h 13 1j 1n cn c1 gp a5 65v 1pb 2o7 oi3 20or
5gg3 1 3 5 5 t 1p 27 2t 3h s3 o3 29j 2it aht gxb 12ur 1eu3
5gh3 1 1 1 5 3 15 2t 2z 8b 3h 29 1v9 29l lv f13 jwr 1lgp
5gh7 1 3 3 1 3 f 21 d 4n ar 23 gp bj 5cf owl cw5 9ml
5gh9 1 1 5 1 j 11 1h 19 3v kh 4f 1rv 4sr 8yl hnd e4f 17vv
5gi3 1 1 3 9 n f h 11 ad cd 121 2b9 1d aq5 a5f su7 mfb
5gir 1 3 3 b h 1 19 2j cd hj 101 1gz 2wl apx mo3 dub s7x
5git 1 1 7 d b v 2t 4l bh 8h a1 33n 2gf 1sh 617 120r 25yp
5gj5 1 1 7 1 d 17 3h 4l 9x 85 11b 1pn 38d 4pb lzx lf7 15kf
5gjh 1 3 3 b t x 2x 1z 89 hp 15h 2xh 49h bn9 gpb 18hb 14r
5gkz 1 1 1 d j 7 5 3x 1z 65 pn sv 3op 7bd z7 16pd 2hjx
5gmh 1 1 7 b j 17 1l 6r l 61 tv ft 2vr 831 ecj qc5 1ibb
5gnf 1 3 3 1 l 1p 7 3r b5 2t 8x 2a7 5or 2jr hrj lqb fax
5go3 1 1 3 9 v 17 r 6r 89 41 if 31r 3az 81h 77v nfx 1gpp
5go9 1 3 7 d t 1h 2t 71 1d 3l n3 e9 4an 3wn 4d 4zl 1y7b
5gof 1 1 5 f r t 3 6f dz 4t pd 32b 5xh 7gv ovn qv 1kh7
5goh 1 1 1 f j 1j 3j 3 b9 6n tj 2oh 5tj 34h b71 hhd 4bv
5gpd 1 3 7 1 l 13 1p 6x bp b5 1ab 1j1 48v 73b ijf r1l 9ev
5gpp 1 3 5 5 r 1 2r 2b 7z rp k1 11d 1p1 4vz 39x wun 276z
5gqz 1 3 3 1 v 7 2v 2z ar 7l qf 1wr zf c1j 1nz 16i3 1ufv
5gr7 1 3 3 5 l 1n 1x 1j 3d gp 5 1fz 5ix 3jb iez 64d 2et
5grn 1 1 1 f h 15 1f 19 an g3 jt 7n 12r 901 njt 90j 2plp
5gs7 1 1 1 f h 1b f 3v 4v 7v 129 mz 4ft 6tz ked 19oz 29hd
5gsd 1 1 7 b d 3 r 3x 3t nn lb 1zj 5xh 91j itt 14jn 2q83
5gtj 1 3 3 9 b 15 23 1x 4n ox xp 2vf 585 9d9 lmp f73 2r6p
5gtp 1 1 5 d 7 1p 1j 3n cx 4p 1ad jr 4jx 8b5 8p5 idd 1d3d
5gtx 1 1 5 1 r p z 4n 2b pl 6z 1zf 56r be7 km3 gqr 1awb
5gu7 1 3 1 9 f 5 1n 6p b9 8z 1h9 w9 4ov adf a3b 1989 1cwl
5guh 1 3 1 5 9 5 27 3f 2f az ij 25f 2v3 2sd 1e3 dst 1oxr
5gup 1 3 3 5 h 19 1p 2z dh 4j x 15f 5i3 1n l33 67f bi3
5guz 1 3 1 b r 11 5 6z 37 9f 191 1jx 2pp 1ph 7tt 10cx 1t6t
5gv5 1 3 3 1 9 b 1z p a3 o3 159 309 2kr 5v3 g15 144p 2q2h
5gvb 1 1 3 9 p 11 t 6f 53 8r b3 of 4rd 4wj 2vl 737 ez1
5gvh 1 3 5 3 v 11 3j 1z 4r j3 yd 47 5pb 1uj 98r i1h 2iyf
5gvz 1 1 1 d d 17 1z 6j 3n 27 10p 6j 1pp vh af9 9f1 yjn
5gx5 1 3 7 5 t 1f 3h 5b 49 z 1a1 1nh 2ut 5jd oh7 bpx 16s1
5gxb 1 1 5 1 5 z d 4l ct 73 1ep 16j 4s3 5yd r1 9jj 1jcz
5gxx 1 3 1 9 d 1l p 2b at b9 6b st 2xp c2t jkl 1113 15wr
5gy9 1 1 1 d h 1j 35 47 41 qf 1fd 1p9 50x 61x 64r 19ut ynj
5gyp 1 3 5 3 p 9 2r 4f 53 cd 49 2ct 1yh 1dn eol 1abz 2qx7
5gzd 1 1 5 5 v 11 d b 7j dn vp 1er 2w7 7b3 5uj rr5 21hp
5h09 1 3 3 f 1 17 9 31 d rj 9l 17t qb 2gt cx7 69r 2i89
5h19 1 3 3 f b h 2v 2h x kl 1fj 27z 30b 7cv bnz 17c5 1uef
5h1j 1 3 5 1 v 15 1l 5p 1x 4j 12f 1lz 503 4uh or3 vi1 m5h
5h1v 1 1 1 d n 1l 2v 6v bp lh 1c5 2i9 55l 7gr 905 13vd 1ui5
5h27 1 1 5 f 7 11 1r 3f 25 q5 7p th mb 1nb c5d 10l1 1kz7
5h2b 1 1 3 5 j f z 1n 8x en 1ad 29d e9 3fp fu1 f9h 2h4d
5h2v 1 1 7 3 n 1 2r 6z 3l 7j 177 x3 1vx 8wd 975 erf 1q8d
5h3v 1 1 7 f f x 27 2h 35 ed 19z 17 4tr bw7 f3b 1cul d09
5h4v 1 3 5 1 d 1p 2f 4f 1t ob 4j if 5wj 6rr p2x uc1 1sar
5h5z 1 1 7 f r j 1r 39 bv 6h yj kz 2gx 3z5 onr 1dsx 1her
5h65 1 1 5 3 3 r f b bv bz 2z 1vl 5cb 5sf o6r 1e1d b7x
5h6d 1 1 3 b 7 n 1h 71 df 1r 1cl 2b1 40z 5oh 4yf 15r 21mv
5h6h 1 1 5 9 1 j n p 8d ih 14h 1vb 53z 7jf 24j 6wz 13dp
5h6n 1 3 3 7 l 1 3 3n ah ox f c5 357 5x1 obt 1dh7 264h
5h7n 1 3 5 3 v 15 2r r b1 ax 1gn 1qh 311 4xl 26v af 17rl
5h8d 1 3 7 f 1 19 1t 35 2d fh nt 1rd 12r 1l3 1ut qnh 1d5z
5h8t 1 3 1 f 7 17 l t f 6d zr 2bh 9f 4i1 gvf gp7 sz9
5h9b 1 3 7 3 3 1f 1v 3b br ez 1jf 347 2bb 25f mmn 1cdb 96d
5h9r 1 3 7 3 p n 2d b 2x ej op 2av 1kf 1kx cfr wcl tl5
5ha3 1 3 7 3 d 1r 1n 1t 53 jb 85 2jp 63b aqj jxz hlv 1z4t
5had 1 1 3 3 7 r 2t 6d c3 6b 1cv zf 4gl 4ov jdx 1e0x 1hop
5hap 1 1 3 1 t 1 1p 19 5d c9 j3 nd 3gr 88r asl 1anh 1o8n
5haz 1 3 1 9 5 x 2r 6d 51 ir 199 1fj 3n3 7e9 67v kcb o1l
5hbp 1 3 1 b b 11 27 1h 4j 1d wl 1bn 68n 51j bk9 ikl 2jid
5hcd 1 1 7 f 9 1n 3f 27 6l 3n 1b1 1y5 4w3 7lf ir9 j9l t1p
5hdb 1 3 3 7 j 1d 2d 3p bj 6n ff 1zp 517 23x f69 ff9 29gx
5hdn 1 3 3 7 n 11 v 3d 1n 7 1kf 28d 4yl 7y9 gdh fih tzz
5hdp 1 3 1 d n l 2l 2l 9j ht bf qz 1dd 1nb hnz 6zj 2gbd
5hdx 1 3 5 3 f x n 7 1n bh 7p 2qn 5yx 1rh 64v 3v9 20w5
5he7 1 3 1 f p 1 31 6t 49 57 uj tr 41 573 7yv 30x 1bxn
5he9 1 1 7 b b 1h 1f 3f 7p 7t 1cz 2ft 5w7 b77 mxp 30v 49h
5hev 1 3 3 f r 1b 31 3d 8t 65 57 h5 10z 461 nx 1c75 74b
5hft 1 3 3 f r p 2t 33 d1 2d zp 191 45t 11z d7f r45 2pzh
5hg7 1 3 5 1 f n p 6x 1x h un 20b 1n c2d h0j mkb 14zd
5hhj 1 3 1 9 h 1d 21 d 5r qr aj 2qx 4z3 63b ee3 699 31j
5hhv 1 3 5 b 7 15 1j 2d dd n3 gh 35p vz 9j5 ip3 zkb 1qh3
5hhx 1 3 7 7 5 13 1b 57 bv rz ml 2sh 4of a0l ebx qa5 1u5p
5hih 1 3 3 b 9 h t 3x 9h dh tv 34z 5lb 8pr ojf e5n 16fd
5hiv 1 1 3 7 h p 7 t 9v z 1cp il 36j 3b9 hnf sat 1b81
5hiz 1 1 5 9 d 19 t 49 4p ar zf 2ft 3t5 443 ci3 xw5 2rpr
5hjn 1 3 3 9 j r 31 2n dv pt 197 2hb 4pd c7x 4d3 n1x 2mj5
5hjp 1 3 7 b 1 p f 15 1t bf 81 oj 3wt 6hh 8lz 1899 2g5p
5hkr 1 1 3 b v 1l 13 2h 25 8x 1ab o7 4yl rx el5 aph 76h
5hlp 1 1 7 7 r 1l n 11 7t hd 1fz fp 4m3 aqt hfj 1tz 6m9
5hm5 1 1 1 7 v z 2j 65 dr mj 10p 1q3 3b3 2bl 4fl r0l 20b7
5hmh 1 1 7 3 b 1h h d 8v 69 39 2lh ex 41t ayz ifb 3c1
5hnv 1 3 5 1 v 1l z 2n 75 px d3 hf 571 6pv jf9 y6b 291t
5ho9 1 1 3 3 v 1h 1x j 7p il dt 31x 259 avv lel 15an voh
5hor 1 1 3 f b l b p 75 ih dn 1mv 305 b41 mhn 2ll 2hy1
5hot 1 3 1 1 d 1d v 6f 61 jr 1j7 15b 5gh d5 m7h 13kj 1ue9
5hpl 1 1 1 5 n v 3b 37 al 4z 1bx 1sj 66l bpz a87 18lx 21n1
5hpt 1 1 3 f f 11 2b 67 77 gt 1jx 35l az 1lb 91z 142j 1lmd
5hq3 1 1 7 3 1 1p 2z 4p 5x lx bt 1s5 69 109 fyx ka1 1ae9
5hqh 1 1 5 f r f 1x 4p 81 pv 15f 2v3 5az 5yj ga7 oj7 15mr
5hr5 1 1 1 3 3 17 1d 5p 6v mp 1kl 1s1 64f 73 ej7 124v 1y07
5hsp 1 3 7 9 h 3 2n 6n bz ih zb 2qv 4ef b9r 7i3 93z 2mux
5ht1 1 3 5 d 5 f d 33 af ov n5 ml 47f aoh 10p ji1 jmr
5htj 1 1 3 1 b 1d 3 2p cz hj 1f 2rd 1dd cbh 59x tyj 1gyb
5htp 1 1 7 1 3 b 21 4b 25 hb mj 9d 59x 8fh 1m9 lut 237z
5htz 1 1 1 3 t z 9 5z bj 3z 1f1 2vf 21 8q1 hw3 fff 14vv
5hud 1 1 7 1 p 13 z 1v 6t 87 vr 1kr t5 hh avz 1cj1 1v1v
5hv5 1 3 7 5 3 15 3f 2p 6p kn 77 2fv 1rl 4wr ijl 8bp y1h
5hvt 1 3 1 7 p x x h 9z fr p1 2rv 4z 6ov nd j4j 3db
5hwb 1 3 1 d 5 d 1l 55 8x k7 lx 2dl 44h 7i1 opp 8zz 16z3
5hwd 1 1 7 7 5 1f 2d 73 95 7b 89 1av 58v 8gt 6dl f4v 2gzp
5hx1 1 1 1 5 t r 1j 4n cx 21 id 3t 61j 1zf bv1 1djz l3b
5hx5 1 3 7 d 5 n 25 f 9l l 1c1 2hr qv 9p9 o8n ipl 2da5
5hy3 1 1 7 9 v 11 15 3b 4p or 1f9 1nf 1cj vv gyn 8yp k17
5hzp 1 3 3 7 n 5 1 b 2n m3 123 213 2i1 5cn de1 jat 1x9h
5i03 1 3 1 7 j 3 3d j at 39 1gx 2f3 5v5 9od g3b tsl bkt
5i05 1 3 3 5 h 17 2j 2r 35 f5 1ib 11 2mr bph j9d m6x brh
5i13 1 3 3 d p 9 2b h h 7j vh 2yz 3jz 8i1 bgz fyd x35
5i1h 1 1 5 f 5 9 2r 4z 7b hb c9 1zl 59 8y3 gld kzz 15q9
5i1v 1 1 7 1 1 1r 3f 3b 6t cz 4p 2df p9 2rh b8r pin 4tx
5i27 1 1 1 d 9 z 1b 4h 1b ot 1l jj 2lp 37r khn 13k1 12n
5i29 1 3 1 d 9 1p 9 5 1b 77 g3 35 9v b7v jvh 7t3 22qt
5i2j 1 1 5 b 3 5 1p 6f 83 l 1bj 2at 3nb b0v 9dh v2r 13z5
5i2r 1 3 5 3 l 5 2f 6z ad iv qd sf 3zz b85 36v 16dr fpt
5i2t 1 3 3 b 7 17 3j 2p d1 29 1f7 31v 3h 6n3 kz5 1361 2mpt
5i3l 1 3 5 5 p 1p 1 1j 99 qd rx t7 4ur 6fr 7ff t4b 2i7j
5i43 1 3 3 d l 9 1v 69 4z n9 1jt 2g3 61 4cd i3f 1cqr 152h
5i4z 1 3 7 1 n f 2j 4j 9r oj g3 30z 21d 9tr j97 vf 1e8v
5i55 1 1 1 b t 5 35 61 4r ev pd 1v7 2yr 9jh 6e7 l47 189l
5i5r 1 1 5 b 9 15 1l 6r 3f 4f 165 21p 3bn 39v 25t xa3 e83
5i6d 1 1 7 9 n 1n 2b 4f 1l k3 19f 7 14n 3d f1 5wp 1sr1
5i6p 1 3 7 7 n r 3h 2v 6v sb tj 32j 68l 4z5 9ln 1cxv 29yz
5i83 1 1 7 5 9 v n 2b dz gt 1c3 2kt 5qb b8r 4m5 u4j x5h
5i8f 1 3 5 1 h 1d 31 4r 8d qf 1g7 10l cp 68l 58z 1c8p 1gdb
5i8h 1 1 7 b b r 1 1z 9b 3t 7d z7 4xr bfr pp 12hz f83
5i8r 1 3 1 d 3 z 23 71 5v df 15j 2un 2c9 bar 1fp 13k5 p73
5i97 1 3 7 1 5 h 1r 1 2b c3 1jr 1k7 1l 6nz kvv 347 1ib
5i9h 1 3 5 f r 1f 1n 1b 25 3n e3 fj hx ceb g71 c0d ut1
5i9l 1 3 3 5 b f 1r 3d 13 sb sj 26d 2jl amh ecb ayf 1rgr
5ia3 1 1 5 1 v b 2h 23 43 rz ph 2pr 3xl 4e7 bpt bfn ts5
5iah 1 3 3 3 f 7 3j 1j 2b on 1gt 23 hr jt ain l6f 2ac3
5ibb 1 3 3 f r p 2d 4j 57 qn mn 12z 4q9 50z odp lub n7h
5ibp 1 3 1 d 5 j 39 2h b dl nh 28j 2un 2j3 h8z twn 1u8p
5icd 1 3 1 7 p 1n 31 55 2f gf mx v3 5qn 47f duv 13kz 1n6d
5icn 1 1 7 5 p t 37 6x 55 ep gh 2v 1cb 3oh k05 2k5 271p
5icr 1 1 3 1 3 z j 73 7r 87 tv 269 2pl 5sd c99 gph 2fjb
5id5 1 3 1 5 r 1 l 3t 8f r9 hj 1sz b1 a37 m8f 13al y8r
5idj 1 1 7 7 v v 1n 3l 2x 51 sx 22l th 1bt nfh 5ax n5n
5iep 1 1 3 1 j v 3h 13 9 hj yf th 4vd 7fr 4mf l25 1taz
5if1 1 3 3 b h 1n h 6p 5f 4v 1f9 6z 2kb ac7 ft9 brd 1hh3
5ign 1 1 5 3 9 j 1n p 1d 9z 7b 34d 16f 567 ff kdp wzp
5igr 1 1 5 9 n 5 7 67 6v bb tz tp 2mx bez 3vb 2ad 24fn
5ih5 1 3 7 5 r 1b 9 11 1b 51 mr 1kx 21f 74f 6b1 puf 1ygp
5ihj 1 3 5 b 5 r 5 6l 9p i5 143 3t 65d 4ll j3h syb 1wm1
5iht 1 3 7 d b 1f 1d 1z 9f 5f yf 2on 24z bqp ib5 61r p6h
5ii5 1 1 5 5 5 d 2v 55 d 7l 1dt l5 43z 6oj p5j tgl 2lgb
5iib 1 3 7 f h 1j 1x 47 6f bp 1an 2tl 669 9pz am9 afh 2sgn
5iih 1 1 5 3 5 f f 1p dl 63 pp 1sp 2mv 8bf o5d 1d8d abj
5iip 1 1 7 9 7 b 2f 19 13 ol 2f 1g5 69z yn jth i8f 1eln
5ij9 1 3 3 7 1 h v 23 cn ev e5 1nr 1c9 5uj 9tj jeb p77
5ijd 1 3 5 7 f r 33 41 2r lb 4n 2m7 1nv 63b 2ml 10m3 1eap
5ijp 1 1 1 3 n v f 1h 1n lv bz 22r 1z 26z ae5 15ot 1q1
5ik1 1 1 5 1 5 13 1l v 23 e3 mj 24b 8t ag9 5pf 1ea1 1vw3
5il7 1 3 5 5 d h b 2h ab 9d pd 253 r 3sr ij1 1ckr 1eap
5il9 1 3 3 7 9 r 2j 57 h cb mf np 4tf 9j3 69n 38r 1b31
5iln 1 1 1 5 9 x 2t 5v 5p jh zt yt i5 6mn a1d 11fx 1ngb
5im7 1 3 5 b 5 j 1 1v 77 9v f 1o9 58h 1k3 6oz sb 1ua7
5inb 1 3 7 5 r v 2v 4j a9 j1 ib 1jt 4hn 81x dcv r2j 2m8d
5io1 1 3 5 7 j d 2l 35 ah 9z 1b5 34v 3dn 76x 5nr jo3 1ub7
5ip5 1 3 3 5 7 p 15 69 9v 75 kn 1lf 5vv b1p 5p5 jfn 1cov
5ipb 1 1 7 7 h 17 23 1 2n f7 1ht 1qv 1bh 3wr hh7 1705 yff
5ipn 1 1 7 3 5 r 19 n 2z f7 1c5 wh 56d nx 3fb 16qd 22f3
5ipz 1 1 7 b p n 3j 4f dl q9 nf 2v7 40v 1n7 7gx rej 2bf1
5iqn 1 1 3 7 5 1 1v 1n 2b kp 115 nr 4p3 b1r acd rz9 11vn
5iqx 1 3 1 1 d r 15 4b cv jp uv 1k1 3ml 6on mx3 yyn 2fgj
5ir3 1 1 7 5 1 b 2b 2t 7v e1 ot jl 1sr 3yf gtd lof 19kf
5isz 1 1 5 9 p 7 2p 4b 1z ft 155 ox 4rl abb 9dv e0r j4h
5ith 1 3 5 b j p 7 f e7 a9 ql yn 4pd 8ml dbl j49 1vf5
5itr 1 3 1 7 b 9 13 5b 9 m1 o3 257 2nr 2xp g81 1dxr c39
5iv3 1 1 3 1 v 17 2z 2v 4v 3n 16d rl hn b3j kpf cah 2cux
5iv5 1 1 1 3 j h 2r 6x 1b cz np 25x 2fn 17h dcb ek1 8in
5iw9 1 1 5 d p 1p 2j 1v a1 qb 1h1 2mj q9 2op cvz 12r7 xx7
5iwn 1 3 1 3 j r v 63 55 g3 16r 8r 3et 7b5 ndd 11el 1bcl
5iwr 1 1 3 1 n b 2t 1 3p 8h ur vt 1c5 a8r 65 3wv 1r9f
5ixd 1 1 1 d 7 1p 1b 5 3t r7 wv 1kx 427 50z 4b5 4p9 2kcp
5iyn 1 3 1 5 j 1b 2b 37 5z p1 1at kz 1sn a9d 5a7 v49 eu1
5iz9 1 1 3 3 3 d v 3j 5j i7 1j 1on 3vr q9 4op 1689 2bjt
5izn 1 1 1 1 b 1f 11 j 21 5p 129 1g9 2u7 3gn bc5 w7b l3p
5j01 1 3 7 d 1 z 11 21 19 r1 5t ep 42r 7j9 kcf 9sp 6p9
5j07 1 3 3 9 3 19 37 z d7 if dj 2sd 37b c1z 2cx obj 1vjt
5j0t 1 3 7 5 n d p 73 9v c1 1af ij 5rb ay5 avv 16j 90v
5j1h 1 1 7 3 f p 11 3j 7d dp 1cz 23l 3cf am1 4l7 e6f n2v
5j2b 1 1 3 f 1 1j p 1x 9b 4d 1hf 1ct 4e1 56z k3 4zr 18av
5j2d 1 3 3 3 1 f 3j 6b b5 az dz 2x3 1c9 6s1 ckf qyt 1yqr
5j3p 1 3 5 f n t 1j 3b 37 nr i9 2vl 43h bed 4cv k0x 1fxj
5j3z 1 3 5 d n p 1 57 1v at 9z h7 1y3 8n7 8ix 1ak9 15m3
5j41 1 3 1 7 7 19 2r 3f dr m5 q3 2m3 5u3 ckh 6et bid 2523
5j4p 1 3 5 b t 1d 2h 5p cf f1 zj w1 5m5 45t 6qv voh 2593
5j5b 1 1 1 9 1 7 17 4l 77 8n rl 12d 2lf g1 33r cb 26jd
5j5n 1 1 7 9 p 1j 2l 1r br lv f9 sv an c8f 4n1 13nr 1aav
5j69 1 3 3 1 5 h 2v 2j 8l 2d 10n 2zh fj 32x dz3 dp5 1fg9
5j6f 1 3 7 9 1 b 2f 47 8n gl mj 31v 7n 523 d4d knf o3f
5j7z 1 1 3 b j 1f 15 2t 53 rv 19f 1l9 2jt 9z1 5kn 3qz iup
5j8d 1 3 7 b 7 17 27 1h 17 bx qb 1yd 5el bor ad7 q8d gcx
5j91 1 1 3 5 f h 1p 15 an cx 13z 2pb 32l b5x 3wz k0x 1id9
5j95 1 1 1 d l 1h p 1n 1n 5f ih 2lj 255 72z iof 17rt 20pt
5j9d 1 3 7 f r d 15 43 bj 9r qp 2xv 18l azb oj1 vs5 12s9
5j9j 1 3 3 7 v 13 2d 63 8z i9 br 17v 2sn 5wv baf 10e9 1wij
5j9x 1 3 1 3 1 3 3h 1t 77 3 1gp 1p7 9n 35x ie9 fll 2ilb
5jan 1 1 3 7 t 1 23 73 bh 6l 16j 1mf 5a7 80r 7kp 78n 1atj
5jav 1 3 5 3 7 1r h 2b af n7 1bf 2hn 93 1p9 jb5 10mn uu7
5jbx 1 3 7 7 9 1f n 59 4d 9r kz 22v 30z 2op 9dr sx 20yr
5jc1 1 1 3 b p r 13 j 65 m3 ej jb 2ih 67h 21f xd3 a97
5jcj 1 3 3 5 t 1 x 39 d9 43 v1 1hz 65b ccf 88h aat 1x1b
5jcv 1 1 3 9 h 1f 1j 37 43 j3 1cn 2ud 2e3 bux ab 16yh 1gfj
5jd3 1 1 7 1 5 p 1v v 2v c7 17x jl 2z3 cc1 5in 17lr ia9
5jdx 1 3 5 3 l 7 b 3f 3d s1 7p hb 63t 5t1 3o7 eul cwv
5je1 1 1 5 b 7 1l 2v 43 5j 5t 6h 2tt 393 afb cnd t81 2l95
5jfj 1 1 7 9 r 19 t 2p 7r aj 1ar 1il wv 8sd frx tnn 17wd
5jfn 1 3 5 5 r n 2h 4p 95 ib ax p3 4sp 4zf l33 26z ymx
5jgb 1 1 1 f 3 1h 31 2b 5f 5 1ft k9 2sr a9n g0p 12vb 1al7
5jh3 1 1 1 d p 1l h 55 9z m5 d1 219 r1 23v jir bpd 1xl7
5jhv 1 3 5 1 j 13 2f 4h 39 fp 1c9 32z 507 3wr ear txv z2l
5jid 1 1 1 5 j 3 2l 2d db a9 d1 133 d7 5zz 9gx qk1 1emj
5jip 1 1 3 f v b 2x j 7t jr jt 2n3 m5 8nj o8h ymz 2d71
5jiv 1 1 3 b d h 1n 33 1n bz 165 1nz 1b5 9hx ckl 1m9 2art
5jjz 1 3 5 f p j 2p 2z 2p fn 6v 2uj 253 87b bnt juh a0z
5jkb 1 1 5 3 v p 1b 5l 6f 3f 1hf 1rj 1bj 9gv 17p 53h 1kbj
5jl1 1 1 5 5 r h 31 3h br 1 mr 2ch j1 6s7 f75 a43 1g81
5jl5 1 1 5 3 5 1r 37 2n 39 jv 16b y7 6az 18v 7kr b2x 1v6r
5jlt 1 1 7 7 7 z z 4v 9p np 1a9 2e5 4o3 8a9 px vbj 79n
5jmb 1 1 1 3 n 1d 1t n 2v n9 b7 2xj 50z bur lnz s2l 19xf
5jmh 1 3 1 f f p 3b 51 6d j1 t3 1ul 3qv bvl 1tv wqx n9j
5jmt 1 3 7 b f 5 d 2l 63 5n d7 ej 4hv 52r knb mzn 2bov
5jnh 1 1 7 d p 1h 23 5f cb rv dx 1yn 47h 2en eu1 1a0f cnx
5jo1 1 1 7 d d p 2l 5v 5b rx 17j 2cx 2bd v9 4t9 rkd 2bj5
5jor 1 1 3 7 l b 1l 5p dj 7b 1e1 2hv 1ej 8e3 4of k83 167f
5jot 1 3 3 7 b 1n 2h 61 f rj 11b yn 7p abl e9v 1e57 k3p
5jp1 1 3 3 1 f 1f 33 1x 3t mp xj 1c1 2zp 7m9 e8h 135p 18c1
5jpp 1 3 3 5 3 13 2p 43 93 75 16z ld 5gl 411 ajz y4t 1i1x
5jqb 1 1 5 b j f 27 57 9b hx yb 349 3q7 8db lpj 11b5 1e3d
5jqh 1 1 7 9 3 17 15 45 1z 5p 161 25t 58h 2gj jll 16pz 2gcb
5jqz 1 1 7 1 p b 11 5p a5 c3 43 107 gb b8j p1p md3 1uh9
5jrr 1 1 7 1 v b 1f 11 b5 9j 1al rj dx 995 bel slb n9t
5jrv 1 3 5 9 9 l 2n 19 cf ql q7 331 341 6gj jan 14rf 12qn
5jsd 1 1 7 1 9 19 3 73 89 9h 5z 2sv 5ft 5vt 375 12nx 11if
5jsp 1 3 3 9 r 1d 15 3z 83 9j jz 8n 2y3 5xv dlr 1dzl 11zr
5jsz 1 1 7 3 r z 1p 53 49 lp r7 14p 2k3 bhp n13 e8t 1ltx
5jt1 1 3 5 f j 1p 13 63 7r p9 zz 1ap 66t ql 5x7 asx 1nxh
5jtb 1 3 1 5 f 1n 3j 2d 6d i1 dz 2ir 1wh 4cl 23t j5r yk7
5jtd 1 3 7 b n 1j 1p 5b 9l 73 2x 11t 30p 5wn 6u9 1ep 1q7f
5jtp 1 3 3 d t f 1h j 1 i3 ph 1kr 1st akf ls1 cp5 8pj
5jtt 1 1 3 d f 1h 15 5v d 7z an 30z ih 7zb 3pf h4n 1xuh
5jtz 1 3 7 b n r 3j 6p b cj dr 257 8v a4f 4av x7n 8zv
5ju3 1 1 1 7 h 1h 1j 13 6h 7l 1g1 nf 631 95 595 pjz 2hip
5jub 1 1 1 7 l 15 n 35 7v 7d 16n 1tv 32f 4ut hcx 1ef9 11jh
5jud 1 3 7 9 p l 1p 3r 6t ll iv 20b fp 2ib p1x 9sz v3d
5jv9 1 1 1 5 v 1d z 5z cd il ln 1pz 45z 4il dud q7p 2pbx
5jvj 1 3 5 5 3 v 19 6j 1f 1t 87 2wb 691 mt luz tyt 16mb
5jvt 1 1 5 f n f 11 5h 1n cn 1g3 1ch 5u5 67b c9p 1cpl run
5jwx 1 1 5 b 7 1 25 6j 8l 6t 16r 13h 2mh 151 9rj fbf 1ugz
5jx7 1 1 3 9 r 9 35 3j 4n 5x 4h 34x zf 897 k5b k85 2rlv
5jxj 1 3 5 9 9 h 31 5p n 41 z1 1f 4in 5pv fuv 4h5 10wx
5jxx 1 1 3 3 f 1 1 13 bz gp 4x el 5d3 4u7 kuv so5 1l2z
5jy1 1 3 1 3 j 1p b 3n v 67 qn 2q3 1vl c3f mj5 120t xxl
5jy9 1 1 5 9 5 r 1l 3 dz kz z1 2tn 55p 7qx j37 9ex f8p
5jyt 1 1 7 3 v r 7 5b 7 bj 1a9 139 5s5 21h i6x zqz 7bd
5jyx 1 1 5 1 t 1n 2r 6f x h1 11f 227 1d3 c3p kif yhn 1kpz
5jzj 1 1 3 3 9 1b 2l 2f 19 f9 63 1nh 6h 7wf ned bk9 1i9h
5k0d 1 1 3 3 l 13 29 4z 8v np 2l 27p 1n 55f h9z cex q71
5k0v 1 1 3 7 v j 21 6x 4v 1l 1bp 2qt 1s3 3jn h0d por 2mwr
5k15 1 1 1 3 7 n 29 6d ar rt 123 h ij 2cj njf yf9 ovj
5k1b 1 1 7 f f 1n 2b 2r 2t nz 99 nh 5tn aap 5v3 1f 8gj
5k1n 1 1 1 3 f 1j 21 11 bx jr 10j 28v 3xx qh bcx jpr pvb
5k21 1 1 5 9 b 1l 23 2z ch 85 z7 215 42z 7o3 9jh 1iv 1mex
5k29 1 3 3 7 j 1f 33 6h a9 o9 13f bt 52z 8rv mul lmx 1nq5
5k2j 1 3 1 f b 1 1t 55 8d p 23 11l 5b3 8vz il9 1ebr 2stf
5k49 1 1 3 3 h h x 4x cz nd qd v3 62l 4i3 h3z frr 24bv
5k4p 1 3 1 9 1 j 1 9 dj bt uf 1jf j9 9rp ldx 17c7 qvh
5k4v 1 1 7 7 r 1l 2d 4f 31 m9 d9 31t 2gr 8jr kqt 1a61 3u3
5k4x 1 1 1 f p 9 2h 6f dv hb 12h 2w9 3ot brz 9td dif 1fy7
5k5z 1 1 3 7 9 b 2v 1t 8v ix 13j 1tf 4tf b3 6jn ia9 2bbv
5k6f 1 1 1 1 5 7 1r 39 47 p5 4j 2xx 5cj a5l bob 1cnv c2p
5k6t 1 3 3 3 d 1l 1x 5j 7v 49 h5 3f 2et 2cx 69l b6b lo5
5k7r 1 3 7 f p 19 p 4z 2j cp ix ex 6r 3dd 8sj djx 10xv
5k7x 1 3 1 d t 1f 2t n 3z jv 1bx lz 4mp 3az 88x 11zp 41b
5k8b 1 3 3 5 r 15 13 h dx gb tn 1fn 9 adl o49 dmz 24zd
5k8d 1 1 1 3 f 1l 3b 5f f ln l5 kd 2pd 3pr hvj bf 14cv
5k8p 1 3 1 d 9 v 5 3x j dj kj g1 3dr 1i7 iqt z3z 2ecz
5k9f 1 3 1 b p 11 2z 6t 2h 2z 1ip 17l 5rn 93n 4q3 yyn 14bf
5k9r 1 1 7 b f 9 1v 3x 5j 2j mr 2vd 4tn 4pn 78x bj1 241d
5ka9 1 3 3 b n 9 v 5v 9f ih 15v 1qn 2rp 8vb lwp 1k1 2acv
5kaf 1 3 5 b r d 2x 61 4t 9d 17p n9 2wr 6o5 m6l l7x yr9
5kav 1 1 5 1 b 17 2r 61 3n f5 10r 2dt 4e1 lt 6z7 n49 drz
5kbd 1 1 3 9 v 15 1p 6n 7j 3f 17z b1 39v 9et 7lj 9it 2spx
5kbn 1 3 5 3 r b x v 25 b7 mv 25j 2oj 38p cbj u7h 2ao1
5kbz 1 3 1 b 9 5 2v 41 2d 9h 18v k9 5k9 7xt g1z 15sn c1p
5kc7 1 3 7 1 t x 2j 63 4r a7 p7 2t9 tf 6yv 6v a7j b1v
5kcp 1 1 1 7 j f 1t 1p 65 q5 rx 147 2pl 6vp dfb 14hj 1dkl
5kcx 1 1 5 7 5 z f 71 91 8p 1jz 2hz 19d 7ip 8yp 85r rol
5kd7 1 3 5 3 d 1 37 5r 6b hp v3 lp 28h 17p cqb xb3 fx3
5kd9 1 3 5 9 h 1b 39 7 8f jz r3 wf 1wf 41z lsd puf 1831
5keh 1 3 5 b 5 17 3f 1r j 2p 13j jb 4m9 4kj 4fv hj5 46b
5kev 1 3 1 9 9 p 2f 5h 91 mz 1an 17d 2t 31r dgt pvl 2lp3
5kfp 1 1 7 5 d x 3 5b 4r 11 h7 1h9 5t1 avr jwv jn3 18bz
5kgp 1 3 3 1 9 z 2l 4f cn 37 db ih d9 3gj myf yrb vtv
5khp 1 3 1 3 b 1b 15 5j e7 d7 47 wb 6n 56z 3fx uqt 24tf
5khx 1 1 5 7 9 5 1d 65 dz hp 10r 2jr 36x 55f dnx 11zl tkl
5kip 1 1 5 f 1 17 1j 1v 83 ax 6l 2qr 37v p9 6of zqd 1bon
5kj7 1 3 5 3 3 11 3h 6x e5 gz rb 35p 19d 7rj 8cb 1abl vmv
5kjr 1 3 5 b 1 11 23 73 7r f5 1jj n5 25h b9l cw3 1dxb 15bd
5kkj 1 1 5 7 3 f 1n b h jr k1 l9 2w3 agd m3l 10lp wlx
5klp 1 3 7 1 3 19 1t 19 7r pt px 1pj 5h3 b9d 4nz vfv 2cpp
5klx 1 3 7 f f 1j 2h 4b 9l eb rx 295 1cx uf lyn g6j 1c6r
5kn9 1 3 3 1 1 15 z 45 dd 4r 8h 137 6l 3hf ozb hh1 kl
5knx 1 1 1 f h 1 3f 6j 65 dr 1b1 2ed 4z9 6t7 icf 76f nbx
5ko1 1 3 3 5 7 1r 11 d cp 4f 1ar 1pb 1c3 2kt 5pz g9d 2k55
5koj 1 1 7 f l r 5 1v 7f pj 5n vd 33x 2mn cxr rdp 1fmf
5kp1 1 1 1 5 f t 2r 5 63 it cb 2xj 1wd kr g45 p79 y0f
5kpb 1 1 1 1 3 1j 1h 47 5f gb w3 1vr 2y1 6qn nsx 15qz aw1
5kpn 1 1 1 9 t f 2h 4v ad pp 8d 2w5 473 21p hlv vsh 1ng3
5kpt 1 1 1 1 p 1d t 3l 97 ez yn lh 637 4k1 f3n dtr 59b
5kq5 1 1 3 f 5 1r 3f 3p 3x an 1gl fx hh 31f 7an 12wx 2dyv
5krn 1 1 7 9 f x 3b 4f h e7 1f5 bv 30n 6n5 393 7k7 1t4d
5ks7 1 1 7 3 9 p 1r 6v 6j hn pf 2n3 46l 5f1 73n dzd 2ub
5ksn 1 3 1 1 p b 2x 1 dn 3t 1hf 2v 2ln 2qf 3zp sdl i2h
5ktb 1 3 3 d j 11 2l 5b 2t 5d 9r nb 5ij 485 mjt yyj 14f
5ku5 1 3 1 5 b h 2n 6n 2x bb az pj 2k5 bft i3b 3s1 2r1n
5kup 1 1 1 b r 1b 2b 3t 4j ip zv 2ch 3in 5kh i7x f11 20dp
5kuv 1 1 1 f p 1f 11 9 n l1 1hd 21l 4dp 8t9 7w7 1db 2o85
5kw1 1 3 1 d v 11 11 4j 1n r3 xf 13l yv 2ij cvd ted 2j6d
5kwb 1 1 3 b h h v n 4p 8h 3 19b 5ad 5ez b7v 18hr 1iax
5kwj 1 1 7 3 f 1p 35 v dt pz d5 mr xz aqb 3wz yux fmn
5kwp 1 3 7 d 9 15 3f 3d dt od pf 2kb 3pr 37z k1n twf 2amz
5kxp 1 1 3 7 d x v 4n 97 gj ed yd 1i3 1gx lq3 14gf 1zt5
5kxv 1 3 1 1 b 1f 7 47 8z 5v ej 29d 6h 2sx 25d 4nv 258l
5kxx 1 1 7 d t 3 3h 6v 3d fr nt 2hl 5r9 bw5 lh 16e3 1g1f
5kyf 1 1 1 f j t 2t 4z a9 37 1dd 2hj 15n 9mv 15 131r 2dr5
5kz7 1 1 3 1 9 1n l p 4t 9x vr 11l 30j 8af ned u97 2i0v
5kzj 1 1 7 f 9 1r 1v 6d 7 b3 1kl 2q3 4xl 3ap 785 144p 2j4d
5kzz 1 1 7 1 v l 5 6z c1 1 dd 349 4rn mx 6ov fw5 27o9
5l0n 1 1 7 1 f 15 1x 2l 1b h 1gt 227 3nn 1gb nbz 1363 2bk7
5l1d 1 3 7 f t j 1r 5x d7 3p 17 qj 1jl ff 833 111 14qv
5l1j 1 3 3 f r d 2j 31 1z 99 1ir 2l7 1of 8u9 nzx nbd 1go7
5l1n 1 1 5 1 l x 1f 4p a5 d7 s7 rd 5kh bx9 5yn 12gj 18jp
5l21 1 1 7 1 b 11 1v 3r bx b7 1a7 1kl 621 2wd 4x1 tv3 zsp
5l2n 1 1 1 3 f 3 t 2t 93 hv 1b 1e5 5ax 1a3 nzt qvz 1057
5l35 1 3 1 f 9 19 7 59 4v qj 19 2qh 2rv 5qr 28x 161x 1ctr
5l3b 1 3 7 b 1 13 1n 4z 5t 3d cd 359 3qr bp5 mh9 ag7 29zb
5l3p 1 3 7 7 5 1h 21 2z bd hr 1c3 1hd rr b59 dlp 2tv 1lqb
5l4h 1 3 3 9 n 15 39 5f dt bt hf 18f 5yb 12x 5kh 1b5l 1fsv
5l63 1 1 5 d 9 x 2p 37 6h n5 sx 1cr 43p 9sv ju5 1c2d 1zd
5l6n 1 1 1 b 1 7 r 47 91 p5 zj 35p 5s7 7kb ddn 65l iix
5l73 1 3 1 b p 1n 2h 4v 1v 3v 15v bf 62f 7e9 bh1 zzz 2p8l
5l7l 1 3 3 f t 5 33 6z 1x 4x ef p1 3cb 44d gzz 2yz 2g8x
5l89 1 3 5 3 j 9 2b 1x bf ip 171 2n9 2tb 9q1 d95 cgx 2ge9
5l8n 1 1 5 5 l f 1t 4z b9 fv yl 2ul 5rj 9cd fkh m7j 2nxv
5l8t 1 1 5 5 9 1p 1x 2r 9 n1 1en 2xn wt 2dd 7rp m4x ggz
5l91 1 1 5 1 3 b p 2r 6p ql vl 7 2xt 5gh gdd 125j vyp
5l9b 1 3 1 9 f 1n d t cz ot 1ab v 2it 9pz m4h d71 1qyf
5l9r 1 3 7 3 f 1j 27 4x 1 or 61 23p 4rf 603 ch9 rv smd
5la5 1 3 7 b f 1p d 51 bp 2b p5 u9 3jp 2jf hxn 14zn gg3
5lab 1 1 3 3 l 1r 35 45 5n aj g7 1ib 68n 72b hrf dp9 16p
5lad 1 3 5 9 r 15 1p 5r 5x 71 j9 7l 1ez awn 8vz vhv 13cn
5lbn 1 3 5 3 1 1f 1z 6l 9v 93 1gv 3p 4or 3m5 mwp 11lf 1gb3
5lcb 1 3 5 9 l d 2t n 2n a9 1a1 rh 35d 125 mdp 5lb 15lv
5lcp 1 1 7 d f 3 1z 59 9l lf 6z q1 sx 2bt l1r 19f p51
5ldn 1 1 5 7 n 1r 2r 17 6l 59 171 p 1r avd b3n 13of 184p
5leb 1 1 7 f d 1j 2h 2f 2n 6p mz dx 1t1 b2t n3 kwt 23u5
5leh 1 1 1 9 t t 3h 29 21 3f 95 20p yz 3en n5j f0r 2ixj
5let 1 3 1 b f 1r 2d 3d bd ol x9 br 229 9cb vb aw7 1xv1
5lf5 1 3 1 3 1 z 39 45 5x pp pn s5 2qj 5b1 2ob 10yd tth
5lfn 1 1 3 f 3 l 2f 5j 5h nn 1bj 2nt 1d7 1bz 8zn 141r 2517
5lfz 1 3 3 1 5 r 1l 6r cx 4t jd 33f 4rl 2bv o5x j23 150f
5lg1 1 3 5 7 7 1f 1p 4x dl al dp 1iv 2fb 66b 5yv zrv 2df5
5lgd 1 1 7 5 r 19 1x x 6d k5 1kh 2tj 2c3 93n 29p 641 2iqt
5lgn 1 3 1 7 3 11 2j 73 d i3 1d 8l 5q9 8zd 2tp 315 20on
5lgt 1 3 7 5 7 1b 3d 5n 89 q5 181 2tn 7d 4f npl ok1 9j
5li1 1 3 5 9 3 p 2n 5z 3h 2x 11 q7 35r 6ax knf g6n 2mdf
5lih 1 1 3 f 9 d 29 p 1f f gn n7 56r 7bj jgj 1alt 11m5
5ljj 1 3 3 f f 1b 15 63 25 17 1bd 1tn 5el 5i9 dnb ih 2hkx
5ljr 1 3 5 1 h x 1z 3 71 9v 39 1jf 2kr 93h agr 19ft ebd
5lk7 1 3 5 1 l x 2h 4x 9 qf 189 13f 2jj 7f5 ofh 61t 2kjn
5lkb 1 3 3 1 v z p 9 aj 7j pn 1ub 2l3 4j1 3h1 5af ltd
5lkl 1 1 5 9 b f 3j 27 b9 g3 az 1wl 4if 5ut dk9 1bmd 50d
5llb 1 3 7 d t d 2r 5t 27 d1 5 1pz 2h 179 3yb 10e9 zwh
5lln 1 3 7 9 d z 3b 1h 7 9r gp p1 467 ajt 5ch tk7 21v
5llt 1 3 7 9 d n 1p 73 35 97 a7 2ar 245 5dn ken 5al 2hpn
5lm3 1 1 3 3 p 1l 2l 5 ar 2f 1d1 zh 6b3 8mp 3dl 7jn 21qp
5lm5 1 1 7 b t 17 v 4b 33 bd kd 1hb 22h 6ib 4j9 rcf bwr
5lmh 1 1 1 7 j x 31 3h 1f kd rp 2ob 3x5 6gj 7b o9x zl1
5ln1 1 3 3 7 r 1p 1l 23 8t 6v 16n 2wd 3k9 c23 8mv 2rh 1dqz
5ln7 1 3 3 1 v 7 2n 47 4f d7 fj aj a1 4ld 4a7 fo9 1de7
5lnp 1 1 5 1 b v 1z 25 dp jd 9l 1e9 gz b1r 533 i95 y07
5lox 1 1 1 d 5 1 9 6h 6d b1 xd 1eh 5pt 8w1 2w9 rh7 2mxp
5lpj 1 3 7 f 9 f 2d 4j 2r o3 7d sd 3l 8j7 3f kz5 1gsz
5lpn 1 3 1 b p 17 2x 4l 83 r5 cv 22z 44x 7of mxz 1czx 1ujf
5lq1 1 3 7 d 9 x 13 41 c9 6h ad 5d 14b 65j 27r 1dpr xfv
5lqj 1 1 7 d f p 19 r 8v jz 1e1 cf 2c3 ld 7j sq3 ken
5lqr 1 1 5 1 t 1 1n 1n 3d 6z ar 1j 4lh 84f ioz tyx mgr
5lrl 1 3 1 5 v p 1v 5b 3t nl hj qh 2e7 7ih mdd 124l 1aud
5lrx 1 3 3 f 7 5 11 4z 9x qp 19t c9 42v 37l ij1 ulp 1mtl
5ls1 1 1 5 1 9 1 1b 5t 63 sd qx 1t3 4dn 5i9 azr 12td 1k11
5lsj 1 1 3 1 9 17 17 1b z 2p h5 sp 1ub ax7 d5l 155h 2bt7
5lt5 1 3 1 3 1 19 b 4r 9p 1t p9 1e1 tv 8ex 5pf ffh 2qx9
5ltb 1 1 7 b j 13 39 4v cr lz 12f 2oh 5cp 6in 7rx aax 2m6n
5lv7 1 3 3 9 3 r 37 t 3r 8h sf 1xx 1j1 3u1 e05 rfx 2l75
5lv9 1 3 3 b f n r 37 bf md nd 1p9 4ml 3yt 88n jgz 1r9h
5lvn 1 1 3 9 b 1r r 55 9d or 147 12t 66h 3fp ht1 t0f 2025
5lwd 1 1 5 d r b 25 b cf 29 18j 1sd 50j 547 l2h 13e1 vlz
5ly1 1 3 7 1 7 17 2b x 1x 3b 3v 12n 3rj 2wf o2z mj7 2d1x
5lyn 1 3 7 f v 1n 1h 2p 3r 6h 13h gb 2ax 2sr 5ob 15j9 13st
5lzp 1 3 7 f 1 11 13 69 43 11 93 26b 4ox 3ch h0v gc9 1y9l
5lzz 1 1 3 1 d v 1p 3p c1 6r 3n 2sp 4xh 9b ijh pmp 1qdd
5m0r 1 1 7 b l 13 2n 51 z dv it 31b 12b 58n 9qx ajr lul
5m1b 1 3 1 5 7 1l 5 6d at 5h 16b xx gx 829 4xh 75r 15kf
5m1j 1 3 5 7 1 13 1x 3n ar nb 127 2yp 29 5pf 4i5 oqr 13hr
5m23 1 1 5 3 5 r 2z 4r 1h pn 9l cd ul 8n5 fv7 nu1 1ju1
5m2v 1 3 7 b j 7 2r 63 dh b7 85 327 5st 3od 8qr 1j 1zhd
5m2z 1 1 7 d j 9 21 v b9 e9 q5 2t9 5gj 699 gjb 14qf 2lb3
5m39 1 1 1 f t x 23 1t db 1b z 33r 3qt 25l n2f 23b 1sn7
5m4j 1 1 3 f b 1 9 45 dz nh hz y9 3cz 2sn 2gt rsf j5z
5m4p 1 1 7 1 v z 1n p ax dz 6b 2i3 8d 8kx p1r tgp 1hzl
5m4v 1 1 1 7 9 f b 2h j gt 1a1 2kn 1in t m2z wn1 1pnp
5m4x 1 3 7 7 j t 33 1j 8b kd f7 az 3q7 1jb 5od jw5 2gu1
5m6b 1 1 3 7 5 x v 2t 4j at wb 1f7 361 ayp mkt 4hp du1
5m6h 1 3 5 1 b n 1h 6b dt jb 8p 2jt 51x bvt 77f v2z 1apf
5m6p 1 3 5 5 3 t 25 45 e5 kr 2d 1z5 3f7 b63 hnr tgh ixj
5m7h 1 1 7 1 1 x 7 25 49 a9 j5 2kd wl ci3 15n s9f 1fmr
5m8b 1 1 5 b n 1p 2n 1p 81 1z i5 269 a5 5pb 18t 11qd 18cf
5m8v 1 3 3 7 f t 1t 3p f pl 18h 1hx 5c5 8g1 fid 1a5d 6yh
5m9b 1 3 3 f 7 1f 2n 1h 2f s9 sv 2ml 1in 7lr 3s9 3l7 1sf3
5mav 1 3 5 d n r v 4z 3d gl n1 337 1x3 32h 2dr ko7 lu9 2yr9
5mbj 1 1 5 5 5 13 2n 39 ct 39 31 1zf 5wj 9jd dtt ff pqh 3zuj
5mbx 1 1 3 d n 1b 2h 3h 7j gx 5z 2z9 5b7 2hd 1yr 16e7 1aqd 4mmb
5md7 1 1 7 f p 1p 1b 2l 63 pj 173 13d 24h 3cx 73l ztj o3f 388p
5mdd 1 1 1 3 t 13 b 1p 3t mh 43 23f 47j 79z 4f1 zlj 2j75 15qr
5mfv 1 1 3 1 p 11 2b 5v br ln 1c3 26j oj 831 m77 grf 2g7x 17fp
5mg7 1 1 5 5 r h l 3h dr i7 1e3 2qr 1jh c15 mx5 11g9 15m7 3upp
5mgd 1 1 7 5 j 1r 1j f d1 ld qv 2cn 1bl 8zr btd n4d 1ouh 4sdb
5mh3 1 3 3 5 r x 1f 4r bl 6r xf 2pd 1yd 22v 63 18b3 3yx 32gt
5mj3 1 3 5 9 5 j 2n 2p 1 nz j9 2ap 3qf 54p hff vft 2fu7 1hcb
5mkx 1 3 5 1 v 13 1h 2d e5 5 9z 1i3 2j3 46x gsj 101l srt rpj
5mn7 1 3 7 d h z 1n 1r 2n ij 1db 1o5 62d c4z 9dr rwz 2h35 3ylv
5mnd 1 3 3 f j 1f 7 2b a7 fx dz ev 99 a29 5jn b67 18ch 57gn
5mnj 1 3 5 1 7 r 1t 5l a5 cd rd wn 4xj 5o1 fdr mfx 27h5 4ywf
5mob 1 3 5 d f 1p 2n 3h 3r 61 1dn bl 5w9 94h b7n 11f5 2oin 1kjj
5moj 1 1 5 d 7 p 25 2r 9h cf 1bj 3t 24d 2o9 k9b jz 275v 2f21
5mqp 1 1 7 7 f d 3j 1l 9z gf jt bd zx 3ub 5ff 8rt 1ts7 4fwp
5mr9 1 3 3 5 1 19 3f 53 89 af z9 x9 1ud 4u5 ixx yg3 1mk5 3gmd
5msr 1 1 5 7 h 1j 1v 1f ch an 1kl o7 11r bth h0n 3lb dxt 5ja7
5mup 1 1 3 b l r 1n 5p 41 5f 1cj v5 th 6un o9r 17ml 1lot 3x8n
5mvr 1 1 5 f 1 b 1x 4d d 55 11n cz 3dr a3z gq7 r4x psj os1
5mwb 1 3 1 3 t 15 f 5t 8p 1p 1cl 1w9 1gp c17 iux usp v8z 3zv
5mwd 1 3 7 f p 15 2f 3h 6n 21 5r 1kr vh 9wt 6l1 clv 2izd 2jkl
5myf 1 1 3 f p 9 f 2p az 2r 1k1 rv nj 1yf 92h 169d 15ob 1kqt
5myv 1 1 7 f b 1p d 1d 8v o7 ot 4l 31x 6p7 o2l ugz 19ap 4ko3
5mz9 1 3 7 3 h 17 t 29 ct gj f1 6r 4b7 a3f n4t chn 2o55 1x3b
5mzd 1 1 5 b 7 5 1p 17 cd 37 1bd bn 3kj bmf cdx k95 2elv 4h1j
5mzt 1 3 3 9 r l 2h 1d 15 nv ix 1kr 5qt 7ef adf sj9 1fj5 4vuj
5n01 1 1 3 5 b 1j 1f 19 15 kj xb 5b 3ir 343 2tl 9el 14sv q7d
5n0l 1 1 1 3 h 1n 1b 61 at lr 15p ed 4vb 63j 123 1321 w6z 2hvd
5n13 1 1 5 d t 13 2t 5n 2t db 115 21j 4z3 fn 201 cr9 2mjr jqr
5n1d 1 1 3 3 r l 23 4t 81 7r ih 2g9 fj 6l7 8ev cy3 2qxn 2p5f
5n2x 1 1 1 b r 1 1p 6v 35 g9 97 2nn 4kz 40t l21 180x ddx 1c47
5n3l 1 3 5 f l 15 1v 1b 3d b f5 2s9 5z5 2tx 6z9 6gp 23cn 24vj
5n3x 1 3 5 9 b f 33 1p 1v lj g3 2n1 61f ahz oz9 xl7 1uh1 54a3
5n4r 1 1 1 1 9 19 27 49 97 b3 1dd 2pn 2lf 2p7 adx 11jf grn 4q83
5n5l 1 1 1 1 v 1l 39 67 3v k5 uz 2gz 6bd 98v fmd 1755 seb 1gjp
5n61 1 1 1 3 v 1l 1h 27 69 8j 19p 2jz hv 52z 9ad 9lx 1sed 46un
5n6p 1 3 1 7 n p 1t 6h 7l 2p 11 17f 2sz 76b isv wzt 1j 2rab
5na9 1 3 3 b t l 2p 3z cf 9l at al 12z j1 8l 8kf 1hu1 4615
5ndf 1 3 3 b n 1j 3b 1z n 83 yh 1bv 3vl 3gz kjd hnf 1bzd 55fl
5ndr 1 1 7 b j 1r v 3n ax 2r th 2xp 5rp bul 6dp k43 2fgl 54o5
5net 1 3 5 1 5 11 25 2b 11 l3 101 2d7 455 4m1 5t7 11vb 20x3 44ql
5nff 1 1 7 1 n 9 3b 3t d1 21 1jl 211 22h 1rr 1l3 xyz 10qz yxv
5nfl 1 3 1 7 v h 1p 3t 6p 91 13d 1u7 37v 1xb 5z 19zd 23zz 1lnr
5ngf 1 1 7 d 7 5 1n 59 3n o1 1ij 1eb 4cd chp cnh 18t1 1jm9 43q9
5ngp 1 1 7 f n x 2l 6v az hv j9 2rn 3dj 49b 7ah sy3 8u7 4ogx
5nh9 1 1 3 1 r 1r 35 2j d9 1j 14l 16z 3nr jf gp3 1ef 4p qf3
5nhn 1 1 5 f t 11 j j 6v lf jb 8v 1df 855 ch1 1aor 1v95 1v3r
5njx 1 1 7 1 p 1p d 4n 6z nx 1bp 16l 5nf 31l g3z t4v 2s2h rp9
5nkd 1 3 3 7 7 1p b p 57 qd 12p 1cf kp cl5 431 d21 dlf 53ex
5nop 1 3 5 b 7 r b 2z 8b jr 45 17x 5z7 b0t 4y3 14a9 1ozn 1b5p
5nox 1 1 5 1 h j 2j 55 1h jf wx 33b uj 1il fm7 f2z 2l97 50o5
5npt 1 1 5 5 d 1p 39 57 45 ql n9 2ql 4st dx j3n 110n 1fpb 9ih
5nsv 1 1 3 f l 15 1j 29 b1 b7 1b7 td 4q5 98z 2e7 xgh gf1 3ctd
5nt9 1 1 5 b 5 r 5 4x ar nv mh 30v 35h 16n 4mx a8h 2d5 4o61
5nu9 1 3 1 d f 1l 2z 29 c5 8h of 1az 2ud 8t3 2w5 109j 2fwt 843
5nup 1 1 7 d 9 17 1n 67 59 95 n1 1kh 1ez 6db 69l zun 1beh 1uph
5nwb 1 3 1 9 b 1d 1r 3h b rf 1k1 20v 3o1 apt 1l j3n 2bpl 3rbr
5nxv 1 1 1 3 p x 13 47 b9 i9 1cr ql 4ad 5vf jxr 13nd 1zjd 1de1
5nyd 1 3 7 9 h h 37 2h 69 jv u5 f3 t3 bm5 b2v xet o9r 3csr
5o0b 1 1 7 b b l 37 5 ab rv t9 1bl 4kh 5m5 m7 1c7n lnz 4rjj
5o0v 1 1 3 3 v f 3j 5x cr 6d 151 1fr sd bhd ckr 4ld 2lpr 12bf
5o1b 1 1 5 9 3 13 2f 63 1l db 1x 255 695 98n bdj k7x 1zzr yyn
5o1p 1 1 5 d 3 17 1j 3v j jv 1kj 2b5 29t 703 4ub ovd 27kn 127n
5o1x 1 3 1 d j v 31 5v 79 6f jd an 1od ba1 95x sk1 48d 52it
5o2v 1 1 5 3 5 n 2j 37 a9 b sd ef i7 3fx ibj 17yt 13vr 2gm5
5o31 1 3 7 9 t n j 3j h a9 16p 235 3up 1fx bx3 lpb 1ksp 23df
5o4l 1 1 3 9 h 1p 2p 57 5x nx k5 2h1 2v 9tl 28z lwl 1s4z 2nq9
5o57 1 3 1 1 5 1p 1b 57 d3 3t 18b jn 1w1 b1n cnt vzv syl 19t
5o5v 1 3 5 5 7 13 1 6t a1 17 yz 2fh 2nt c4r 4sx l6d 1q4x 4m5x
5o6b 1 3 3 b h r 11 1b 4d 9l 13x 2hf 4db 5mr igl qab 26zv wzz
5o6d 1 3 5 d l 1n 17 59 h 8f 1i5 2sr 2p3 65p dz7 qel xkn 5gyh
5o7d 1 3 7 f 3 t 29 6r 8x np gj 1w3 1bl 95f ld5 9wx iwp 7d7
5o7j 1 3 1 3 7 7 2h 53 1f p1 71 1v9 5r1 c7n gjv 1999 142l 54i1
5o9p 1 1 7 3 l 1n 2l p 63 md 1b7 2wx 2ub 44n 489 ykd i3 otd
5ocr 1 3 7 5 v f f 4n 8h f5 97 2wl 6bj 4g3 d39 5l3 1kw7 t5
5od1 1 3 1 f d j 1n 2z 5x 13 16z 2mt 4rj chv 3kr 6wh 1aj1 47rt
5oed 1 1 3 1 t h 1f 1p 79 qf hv 1sp 1q3 72r 8ox 2pv 1x9x 4v91
5oen 1 3 5 1 1 1f 23 5j db oz 13l 2up 1kn 3h3 93h d05 20zz 52s7
5oev 1 3 1 9 j 17 33 15 ap it tn 2m7 617 ajj do1 7u3 2nv7 177p
5of5 1 3 5 3 f 3 2x n 8j qj nf zh 561 96n 6v9 rvl 13vp 5drf
5ofp 1 3 1 5 r z 2n 1l 5r 1d 17b 4r 3mn e7 37t hxl 2dzr 3pkl
5ogp 1 3 1 d n 5 v f 67 ip 111 1qb 1wv 5s1 olv q5x 22oz 4v6b
5oh5 1 3 5 b 5 19 j d a7 d7 1br 31n 433 1sf fyx 51 d25 1pwv
5ohn 1 1 5 d f 1b 2h f 49 21 ej 2q1 461 c95 amr osb 1rjf 19bx
5oi9 1 3 5 7 5 7 3f 61 79 1t j1 1of 2jd 5rl ds1 11an 20o7 4nbt
5oiv 1 3 7 d 7 n 2d p 6f j wr 235 4yp 8cr 1ip 13r5 1n8n 5kub
5ojn 1 3 3 d 9 13 5 3x d7 ll 1e9 1iv 1t7 9qb lu7 brb z1x 3n6n
5olj 1 1 7 7 v v 13 j 8t ox kj 7n 1qt cct v7 plp 22jf szf
5om1 1 1 7 d v 1j 2f 6n 5d c3 hd 1nt 32j bzl fdt 1325 118x o7p
5omp 1 1 1 f 1 1l 21 6l a1 kt aj 1xr dx 8bj 25f sjb 9k9 b2h
5op7 1 1 1 3 p x 2d p 2b q3 3v 209 4xd cdl lyn u2p lqb 4z51
5oq9 1 3 5 3 9 j 3b 4r dv j ft 9t 18z 4t7 iun 10kp 114t 3m9f
5oqj 1 1 1 3 9 r 3d 3t bf av 13x 117 5rn 301 bx7 qux 1hv3 3hnn
5otp 1 3 5 b v 13 15 3 4r z 29 23d tx 895 9iv 1485 14rd 39hb
5ou7 1 1 3 b h 1f 2b j 9x 5r ox 1o7 111 367 mlr 1efv 1ko7 1bnp
5oxx 1 1 3 7 9 1n h 3r a5 pv xf 7p 49n 391 a09 20p gf 3b8r
5oyf 1 3 7 b 1 1h v 1d 3r gr 6b pb 5or 6lr kzf pih 1j1z 598n
5oyj 1 1 7 1 f 5 v 3r 5h lz 16j 1zb 1yp byz jm1 l5z c0j 3sfx
5oz7 1 3 1 1 f 7 2h 61 e1 nv 10x 1rh 641 94v 5xv 17vn 2esj 307
5p0v 1 3 1 3 r 1l 11 39 dn mn 7n al 5qr 2jl 16b qeb 23at 4z7p
5p21 1 1 3 3 t 1r 1x 49 89 br 13v 313 5lt a7b dl3 gcx 18p5 1kct
5p27 1 3 1 3 n 15 1 4n 3d 61 r1 1np 2xr 7mv mv7 195 2511 4oml
5p3l 1 3 5 7 v x 1h 4l 1f 3b 7 19z 515 489 7bz 59t 1q3n 5ej3
5p4l 1 1 7 1 5 1r p 63 4l ot 1a9 25h ux 75p 2fj 9qp 1rkz 1a3p
5p4p 1 3 7 3 l d 3j 3j 41 rl jv 1i3 5sd 3dt 92n 1oj k3b lmj
5p6b 1 3 5 9 n r 3f 1 6f jp 18v 13t 4mf t1 cjx 3f 2d2h 3bgj
5p71 1 1 1 5 h b 3f 47 ar p5 rj 17n 3fz 57x om9 19rf 1m07 4duj
5p8v 1 3 1 b r 1d 1 51 25 sf mf 2on 659 3kp dhz 4mf 1nh5 5ce7
5pa9 1 3 1 1 d 1h 2x 27 7h 4t 10n 1b3 xr 2tf jc7 qyt 1nln 4ln3
5pb7 1 1 1 1 3 j 2v 6h 1 e3 k1 1dx 3vl b9 a1v ia5 1xez jvv
5pcv 1 3 5 9 l 1h 1 6p b9 jn 1e7 2sf xb 8lv lel 15m3 16ib 5bvp
5pdx 1 3 5 7 r r 13 25 d7 nh 12p 2wz 425 a1l afh ecj 1dr9 3vc1
5pfj 1 1 3 5 7 l 2n 1n 5n 6h wf 2o1 325 3c1 bhh 4vz 1ogh uct
5pgl 1 1 7 d r j r 3p bn e3 q9 2rv 3n 65p o9n 1c3v erz 5hmn
5pgp 1 3 7 3 7 f 9 4t 75 rb 67 281 5bz 2u9 k7b u1r 2ejv 36oj
5pi3 1 3 3 f 5 1d 2j 5p 8f 53 lj 2yp 3tb b4h hr9 19s9 1u8b 3w97
5pir 1 3 5 9 l 1 39 r e5 7b xr ot 55h 2iz g2n 3w5 2q8r 1cal
5pjd 1 1 1 3 h 1p 25 6n aj i1 vz 1tj 21v aot nlp 1741 12uv 3y2l
5pl7 1 1 7 5 h x 2n 33 6t o9 1bt 2dj 5zd 9y1 kwz 6dn 2k51 5c5x
5po3 1 1 1 f d n 1n 4p ch 7v pd 1mb 449 3bn 2ut cnf 2f6j axz
5ppl 1 1 5 3 5 f 3 6x 2p nl 173 2nh yn 8f7 ikp 15gb v4p spr
5pqj 1 1 1 5 l 1n 31 27 9 mz 10x b9 2y5 6hr 8o7 rv 1oxj 2ewj
5pql 1 1 1 b l 7 l 19 93 a5 o1 135 zd c3f gj5 z07 h6v 55wv
5psn 1 3 3 7 3 j 2b 4j al f7 5f 16p 63l 6zl 10d vqn 2jpl 26hp
5psx 1 1 5 9 b j 2z 6v 8l 9j 1b5 jf 5i9 9vz e79 wxd e1 28v5
5pup 1 3 5 3 d 17 1j f c9 nf w1 2vv 1v 8j1 nwp 16ox 187p 43db
5pv1 1 1 5 3 n 15 9 6n 6b 41 1gn 21h q9 4yd 27f ch9 22vn 5121
5pyd 1 3 1 3 n 1b 1l 5r c9 7r 1i7 2ch 1wh 4qn lcl vrn 1x5n 1x5
5pyp 1 3 1 b 7 9 j 1f 9l 57 1b7 157 f 7yp ji5 qx5 1trd 5jwf
5pyv 1 1 1 f r f 27 1f bb l1 gz 31v v7 bb7 8p5 17pb 1dxz 3x9h
5pzv 1 3 7 1 d 1p 2h 4d t fl lz rn 39l 8rb clr 10ap 2bun 2koj
5q07 1 3 3 f h z f 67 1l 7 qp 2kf 5mf 49t k8n 2jd 2a7v 2cph
5q1f 1 3 7 f h 3 p 3d 9p rn 11l 2b3 2db 2rj k71 wo7 1aof xz7
5q2t 1 3 1 b 5 5 2b 6x bv 4t 1c5 19 2j1 63r dyj 1bax 2si3 okp
5q3f 1 1 1 9 3 n n 3j ab s3 fx 1d5 1bf buf n7h 1b6b 2mvn 4d09
5q3v 1 1 1 d r 15 2p t ct 5r 12p jn 4ch 5ir adr 5mx 2az7 2x99
5q49 1 1 1 9 3 d 1p 37 89 99 1an 3j 67l 2ex okl uw7 1nhb 59r
5q4f 1 3 3 b r p 1d t br 5d 1ib 29b 4dr 2q9 d1r 10bd 2pub 2s9x
5q4l 1 1 1 3 l v p 57 8d oj 105 bj 163 be1 6b it5 15zj 1dt5
5q4x 1 3 7 7 3 5 1x 65 9x gb 12j 2vb 44r 85l bd7 hdf 2aqt 1ah
5q5j 1 1 3 f r 7 2h n 5x i7 ln 19l 1dt 15n l1r 19un 17rf 1xop
5q5v 1 3 3 7 3 x 2d 51 e5 93 9t 195 3ur c23 d67 olp 2mgn 25f5
5q83 1 3 5 9 7 13 19 4d 7r 5v wb 2j7 3er 7uz ha5 whz jdd 3ihh
5q93 1 3 3 f h 11 23 1t dx l9 wj 1w3 8l fb c0l 1ejd 2a4j g29
5qah 1 1 3 1 d 1 27 39 5 7x qh 1up 1wv c5x jt9 1d2z 1yu7 1oax
5qdf 1 1 5 f 1 7 3f 4f 61 8j 1df 20x 2t apr oh5 1715 2183 3xj7
5qer 1 3 5 5 b d 1n 5p 65 o7 kx mv f7 8j3 oed 15yj i8f 2xqb
5qfb 1 3 3 7 5 h 7 v 11 6l 19d qx 36j 54j lzn 2j1 2shb swp
5qhj 1 3 7 5 t 15 1t 4f dj 1p xt 35p dj brt abn zzl 1vxn 2aw1
5qhz 1 1 7 7 j t 2f 3b d od cz 21x 5yt 76f fhh 6il 2pcf 1hkd
5qjf 1 3 1 d 1 1l 25 6p 55 db nv 1ul wf 51t fzf 134d 2b5x 37pp
5qkt 1 1 5 1 1 3 j v d5 j1 14f 16p 1f7 34j dhf 17rh 1i7l 2f1r
5qlh 1 3 7 f 9 l j 5l d fb t9 zv 2xd 643 nh5 16u1 n69 1ih1
5qmf 1 3 1 f l 1b 3j 39 5j i7 1iz zv 66p 92x 6zz 9a5 2epd 1y9
5qqf 1 3 5 1 f 3 p 5j 2t rp gl 1x1 50t 96x f3p ash 17c5 6x
5qr7 1 1 7 3 j 19 2z 6d 6p kr xv 2f1 2u3 3fd ar1 1dtn 21n9 5dg9
5qrj 1 3 1 5 b v 2h 3b dz 2r 23 9p 5rr bp5 4wt 1c71 ufn 41ev
5qrl 1 1 5 d p v 1t 6l 77 95 2h zn 4nl 3e9 5wn tyt 1c4f 1n2j
5qs3 1 1 1 7 j 1p 31 15 a1 2h 4r 1sf 2sp 6vd ivh rvr m03 26cr
5qs9 1 3 5 3 5 19 3f 6b 9f 27 8l 20r 191 zz 4xn 56l 2kjh 40gv
5qtf 1 1 1 3 3 19 2j 69 7h d7 w7 207 3xb 371 lw7 hal 17e3 5hyn
5qtt 1 1 1 d 7 1f r 1t 1t al 4p 1cv 3l9 7ml jxr fbf 3tx 5c7d
5qux 1 3 7 b p b 2b 3t bn 7p dz 26f 24n 6b1 799 ib7 2hkn 7if
5qvp 1 1 5 5 r h 3f 41 15 2d uj u7 14p 5g7 6mh uf7 bxz 588v
5qwh 1 1 7 3 l 1h 2x 55 2t l7 gh 21l 2ix 4d3 9ft 92p kwl 2lmr
5qwx 1 1 1 5 b 1j 2z 4n 4z ix kl 1el 3bd bbp 7od 7fz 1anl sjr
5qx3 1 1 1 7 p 17 2n 1z 4h ed 14z 1j9 4u9 a9b f6p 13y5 205v psx
5qxh 1 3 1 d n 1n 2n 4x 21 jn 11 bp 2w3 ayn d8n 3tp fk1 k7d
5qz3 1 1 7 d d 1 j 49 cd bx 1h3 2pn hr ccv n5 15xn 1vol 1ren
5r0f 1 3 5 9 1 9 37 2f 9h i3 17z mf fj ah7 7fz srh 2ovn 3mwn
5r0v 1 1 3 5 d n 39 6d 5p mb 12d 251 5h7 33z gl snj 8zf 1z8l
5r13 1 3 7 9 r f x 43 1 m7 15z 20h 13f 4mf c0j 17z7 23dr 4std
5r19 1 3 1 3 h 9 h 59 bb 9v l9 1yp tz brp 3ox 403 1qbr 548n
5r4p 1 1 3 1 v t 3 4f 7b 91 3h 1pp 4wx 4et ash q3p ghr 2vl5
5r55 1 3 7 3 5 t 13 23 53 4b s9 hp pl 7dl bhp 1a27 tkl byn
5r79 1 1 3 d 9 v 17 1z 6p id 91 9x bz p3 3vz ixj 20pt 4we5
5r99 1 3 1 1 h 11 2l 1b p 5r gz bj 4zt cbv 1k9 env 6wd 5byj
5r9f 1 1 7 f j h 29 5l 3d b 1iv zt 3ed 623 7hn fh5 q1h 40ex
5ral 1 1 3 5 t v 1b 2r c3 m3 qb 103 33f 6ez 9wb 113b 1usn 3bbz
5rbd 1 1 5 3 9 1n 37 5b 4x 1t 1ez 32t 1ej b1x 6wb jjt cf7 4arl
5rdf 1 3 7 9 f 1b 7 5f bh s5 18n 2k5 5dv a7v 7n qbx 1ez9 1xll
5ref 1 1 3 3 t 3 1f 3t 9h ax ox 9r 1ht 58p 9on ek9 2dlx 2vc5
5rel 1 3 5 9 t 15 27 4p 35 3f y5 1gd 4qx 171 ohd wd9 1l5v vxn
5rfj 1 3 1 f v 1d 7 6h 8h c3 103 2cd 1ub bwn mp 93b ikj 2hwv
5rfn 1 3 5 d 7 h 1d x 3p 19 j5 1u5 21l 1vl l8v gsb 1wdf 4art
5rhp 1 1 5 b 1 1p 2f 2p 2j c1 8p 1yl 42x 4g9 duz 4ev 9dx 35b5
5rjf 1 3 7 d h l 11 5b dl nj nd 2r3 5nv br5 ihx xl 24yl 57qf
5rjt 1 3 1 1 5 l b 13 1x kv 1an 3z 4rv 2ab jb zb7 2pst 585d
5rkl 1 3 3 9 l 1j 17 21 3p bl dr 28j 4dt a2h nc1 ycn eqf no1
5rln 1 1 5 9 h 1f 3d 5p 7l gl 10t 2wb 3y1 9hb ggb duj idb fg9
5rmp 1 1 7 7 l b p x 5r d 19j 1ir 5pl 92z 62v 19jn 2eel 1ei3
5rnl 1 3 5 f 3 f 3d n 5j nb q1 2tn 45f 1nf oen da7 1ef9 3dgl
5rof 1 1 1 7 3 7 29 1d h j9 1ej 241 5nl 1d 19z wnh o7t 8tn
5rol 1 3 5 f p 1f 3d 3p cp 4f o5 nr 2q1 22r 43 198d 1oh7 36lj
5rp9 1 1 3 7 1 1h 31 29 11 fd 1hd 2dl 221 9rt apr sr d3v 11pv
5rq1 1 1 5 1 j 1 3d 2p 3z o7 12x 27z 4d5 487 at7 1e97 177v 55zz
5rqn 1 1 7 5 9 l 9 17 97 53 10h 1xb 5bt 24r mtb 5uj 21fl 2t15
5rqv 1 3 7 3 3 11 1t 5f 9f en 12f 2d3 5z9 8kl 68x l15 2b1b 2vkx
5rsb 1 1 1 5 p p 1r 4z 3r 1t 4p 239 46z 9cn gml 1a6f 2s13 4pvn
5rsd 1 3 5 1 3 h 2f 51 9 pn kb 2md 5gn 2j5 82f rdb frr 4f41
5rt3 1 1 1 5 v p f 2h al ir xt 2g7 jn g9 1b3 18kr 1zbl 4d1f
5rvl 1 3 5 f 5 7 9 2f ct s9 o5 16t 61l 2el j85 aql 28v1 3705
5rxd 1 1 7 f d 1d 9 2h 4l mz i9 1ix 5rj bwt jw9 14f 14qr 49e1
5s03 1 3 1 f 3 13 r 5p 91 9l qt 13z 3eb 89p 7ef 1059 2nnz 1ms5
5s0t 1 3 1 1 p n 2p 3r a7 4z 17f 23 cn 2pp gmb 19yl xix 2zmv
5s35 1 1 5 f d r 1j l 1 e1 11h bd 1x7 437 c63 19tp 2d61 4hh7
5s3b 1 1 7 9 v f 1r 2j 3 fj bn yd w5 4hf irz etr 9ph 36tp
5s5h 1 1 7 d n 3 29 3j x pv o3 28p s3 ci7 16v 15wl 86r 39ul
5s7l 1 3 5 7 l j 19 2t c7 ex 7f q9 66f 78n a6z gvf 4f7 37wb
5s8p 1 1 3 9 t 3 v 63 61 lj s3 cd 21z 1az 7l9 4f3 2hq3 2r8z
5sa9 1 3 3 3 l 1 2p 6n cp pp 1hf 1b1 wz ad9 6kx h1d hl 1mq5
5sb1 1 3 7 7 j 5 9 f 9d nr 17f 2fr 25r 35z 1jx 10vh 1nfn hax
5sbn 1 1 3 f f 15 r 25 dl ah 1i9 8h 3x5 1gn 3y5 13pb 1jg3 42tt
5sc1 1 1 5 7 7 7 d p 37 i9 67 2gh 43z 1z3 3yz h5p 1yxp 46sl
5scp 1 1 3 5 5 j 3 5h ab 6l ff 27t 2mh 2kh mi5 3jl 2e65 58ah
5sd3 1 3 5 f f 1j t 23 95 hb 7r 26n 3gp 60r ilz 9zz 1a4n 2wbx
5sd7 1 3 5 d v l 2l 25 b5 9t ot ph 3pp 66z 61z 16oj 1agl 27aj
5sg3 1 1 5 d t 1d 2j z 27 hd 16r e5 mv 1q7 ntf grl pm3 tgt
5sg9 1 3 3 3 j b 13 41 5 95 19x 2h1 3f3 763 nfl 1cqt 1jst 526f
5sh9 1 3 3 f r 9 33 5b 6x nh 1f9 1m9 51d 7dj jvh mfx 20n 3rm7
5shh 1 3 7 1 h 1n 3b 3h 5x rn gp 1xx y1 1rx a1z vjl oef 3jxj
5si1 1 3 3 d p 1p 2p 4d 9n pv 1c3 2up 4hj 5n1 nm5 2z1 1juz 27y1
5sk3 1 1 7 5 n d 1f 39 dr iz ll 199 4dv m9 3sb j8n 7ap 4l83
5sl7 1 1 5 9 1 t 2z 71 5f pl 9l 14b 1ql 9tf fv 99l qcl 30j7
5slj 1 1 5 9 v h 2l 5 cn 5p 13z xb 5or a0d cp3 ir 1aq9 24tz
5smp 1 3 3 3 v 11 37 1d v 7x 1kd 121 2nn 1uz 7zz ym3 kmp 4707
5snl 1 1 3 1 f 13 35 11 75 3 mp 28l 33x 9pv nij qwz 2c7h 1z3z
5sop 1 1 7 5 9 1 9 2t 8t 4n 1iv bf 5az 5d3 3e9 19wb 2s5x 1oep
5spt 1 1 7 9 9 5 21 7 1l p7 1gf 297 qp 6kp o9 q2n 2gc5 x8p
5sq5 1 1 5 7 d 19 2j 4z dv 5h 115 10p 43f byn fs1 1ax9 235d 5hbx
5sqn 1 1 1 5 p d 1x 65 5r mv nh 2yt 57b 3yb l6f 1lr 25nf 2nst
5sr1 1 3 5 b d 13 3d 5t 3t 1r 153 8z 44j 7k5 dq1 16ut 2bvt 57rn
5su1 1 1 3 9 t 19 17 29 37 r7 k7 br vh 6r9 lh5 usj 28rb pij
5suf 1 3 5 1 d 1p 1d h bd fr sr 1rv 2v3 by5 5zr lgh zf 22fb
5suj 1 1 5 9 5 x d 9 e1 cr kr 35b 3an 5cd ar1 o6t 4gx 1grh
5swd 1 3 3 b f 1b f 57 9p nj mp 2qn 4ob 4z7 p5z 19f 2c0p 111f
5syz 1 3 5 7 3 v b 73 a7 87 tz 2at 4b3 8b7 jkf cer in7 2dsx
5szd 1 3 5 5 7 5 3j j 9j nl 7z 14v 5mr xl o6t ptt 3ul 4wu5
5szt 1 1 3 9 p 1p 7 1t 25 kp 1fz 1vf 2tx 6x1 8mh 49n 2hcp qhj
5t1d 1 3 3 f 1 1l 3h 4n 4t ob 9n 1sd 55r 3cj 85p 61t cj5 44bl
5t1n 1 3 1 3 f 11 19 59 23 s9 1hb 2mh 95 1yj p89 1awx 144x 44mb
5t2b 1 3 1 5 1 n 17 1j 1 cb 1d5 19d 415 5af 46j 1e9f h5p dfr
5t3t 1 3 5 f p 7 2z 5t 91 a7 ad 1fj 10h 9yb n95 enz 7nb 93j
5t3z 1 3 7 d 3 1l 3f 2l 7r d1 1eh 2mp fp 331 aw7 190l 1a23 3i0r
5t4r 1 1 3 9 3 3 1x 31 1b dj 1gn 1jn 5n1 7kb 7cn 14ab o31 w1d
5t65 1 1 7 7 9 f 2t 6b 23 dx p 155 3qn a8v m4h 8jh 1btv 451
5t6b 1 3 1 1 p 5 1b 3h 2p qx tx wx 4nl aqv e05 qfj b2p 1f6b
5t6d 1 1 3 1 p 15 j 1x ap g9 t5 2p5 2sf a6z ejr 1bav 2haz wwf
5t79 1 3 7 7 d f d 3p dt 7d 1e9 355 4dl 5tj ns7 af5 1mrr 2457
5t8b 1 1 5 5 3 1n 1b 5b bn e1 1kj 95 fd 17d lil uon 276b 9sh
5t8d 1 3 7 3 r 1d r 3p 8h ex ap 9b 1v5 bhn o5f k7t 2o6n 385t
5t9n 1 1 1 9 7 1 r 2x 9n dd 1kr 19p 3db 7z3 cp5 11l5 1dx7 1d2j
5tah 1 1 3 3 7 1l 3h 5t 8b el gf z5 5tx bnt ewn 17f1 xvz 4m8b
5tb1 1 1 1 b t 1n 3b 6t 1r pj 1h5 329 f5 sp g6n 1bbj sdr 2nwv
5td1 1 1 7 7 b 1r 19 3r b9 pv kx 1z3 483 1mj 4yt 4o7 xk9 2v2b
5td5 1 3 1 d v 13 13 3x 6f 2b 1x d5 uf ai9 8f1 12h1 23n1 51bv
5tdj 1 3 7 d d 15 21 2z e1 9z ql 18f 5vl 1f7 jp7 1d6z 22av 3llf
5tdx 1 3 3 b d 15 1p 1t 4l e3 rz 1b3 2j 6rx bl5 9b3 21k3 3urx
5tef 1 3 7 7 t j 7 2n 8f ht g5 2qb 3gv agd fkz g31 d35 21cd
5tf1 1 1 7 5 f r d 4b 9l 9h 17z 1pb 1xd 50t is7 2ed 1j47 3ynb
5tg9 1 1 3 f v z 11 6x 1z rx ix 2o1 2m3 an9 6rx 93h czd 8l9
5tgl 1 3 7 b 5 t 3d 3v 25 nv 4j 24d 4xt ckv hhf 949 1bkz 2kl5
5thx 1 1 7 b f 19 1z 2f 85 r9 17x 25h 36d 9vb ai3 dl 1lqf 1izj
5tjd 1 1 3 9 f l 1n 4n d1 k3 18p 1mn 4wn 8bh sz 13dr iul b9p
5tkx 1 3 3 9 d p 1 17 1p o5 1hb gp 66b c81 7tp plv 2ofz 20ot
5tlv 1 1 7 5 n d 1v 17 4n ij 1cf 1y3 1qd 75z 69f 1e5f 2lnf 41b5
5tm9 1 1 1 9 d j 19 6x l kv 6n 343 3id 6vd 78h 10of 1oaf 4id9
5tnf 1 1 3 7 5 17 d 6b 23 lt hj 5p 2oj 7if dsb 1bdr 1mk9 13gv
5tnl 1 3 3 9 v l b 1h 6v jx 15t 30f 2i9 2gh mdr 11nf xhx 3ef1
5tof 1 1 5 b j 9 11 4f 53 eh kn 27x 1rn 7yl xn dun clr 1f9j
5tov 1 1 3 7 3 15 f 35 3h av 5l 2yp 73 bv9 cyp 10fn 2kcr 13z7
5tox 1 1 3 1 1 t 27 51 dd qx 89 hd 5qx 4hh 4kb ffv ylx 4yyl
5tqt 1 1 1 5 5 1d 1r 4r 2l 2z u3 zh 3d 3et emf 1b6r 1ff7 2kmp
5tt1 1 3 7 5 p 1n 33 5h cr 61 1ej 18j 4b1 8rl do9 18cj 8mb 3zyp
5ttv 1 3 3 1 p j t 4d p gj dx 1nl 5sp 7yr 8kj a8l gsj 79v
5tu1 1 3 7 3 9 1d 3b 39 cd 2j 6b xf 4th 7dz nnh 1ehh 1e57 1qox
5tv9 1 1 5 5 5 5 25 25 bt lx cz 317 3pr 8mz gxf 19x5 1olv 53o3
5tw1 1 3 1 b b t 37 11 br rp y7 32r 3wh b7p dw5 13qx 1jfv 5j6h
5txd 1 3 1 1 r v 7 67 n 1n 14p 1kt 55h c4b jd9 h6l 109f 1ws5
5txx 1 1 1 5 l 7 37 3p bb ad 15j 1yv 5cz 2jx bhz 4dv 1fyp 2zjp
5tyd 1 1 5 3 d v 5 65 57 9 4l 1rr yf 4dd b7z 323 3sz 6dp
5tz9 1 3 5 d f 5 11 4r bn ih l9 18z 17d 1a5 4j5 jqz qvf 4mcv
5tzr 1 3 1 f d x 19 2z 7n lf up 28f 57 3zp gcb r1j 137t 3sef
5u21 1 3 7 5 h 5 1n 5f c9 hd xh 5r 3mn 877 d7n 1bo9 25rf 5jj9
5u2z 1 1 1 d h 3 d 5l 6p i9 49 81 40t 1n5 adj m87 jlp q2z
5u5j 1 3 1 9 j 9 1f 3p 4f kn sf 83 5i9 5d1 ngz adl 2e1d 4jvt
5u6n 1 3 5 7 v t 27 5v bt 2l wl 1id 575 1bx nov xd1 2keb 3dg3
5u6v 1 1 7 3 h l 13 j dh if j l5 16d 8j7 9wh djz 1b5v 2oap
5u75 1 1 7 3 7 p h 5j bh mt 17d 2z3 1fz au1 5t1 eyf 13d5 4kml
5u7n 1 3 3 9 p b 1r 2b 61 gb 1b 2wv lb 73b 3yf 71p 23dl 2mv9
5u7p 1 1 1 9 j 7 2h 3h n ml zh 2ad 1hv 14d 4wd 14zr 2cqd 1d7b
5u9b 1 1 5 f t 1r 39 11 55 1x 1en 25j 36l 92l bgf c0f 2pbx 3zhb
5ubp 1 3 7 1 n b f 35 5t lt 6d 2h3 2p 1x5 3jf azx nh1 13df
5ubz 1 3 1 7 7 x 1l 1f 63 6h 2h 2x1 1l3 37n 8fr 1421 1d03 edx
5udd 1 3 1 7 7 1j 2z 57 31 o3 qj 3v 3ub 6nn 4i3 m6x 1jlp 24ph
5ufx 1 1 1 3 5 1n h 3d e7 t s1 27v 1wb 1eh 925 ap9 1jz3 1idx
5ug7 1 1 5 1 r j 3h 1t aj mb bf 1ur jz 88r i0n dz5 1fit 5em7
5ugb 1 1 7 9 v 1f 1t 6h 4r 9x 14p 18p 3af bqf eix 11of 1hlf 4j21
5ugv 1 1 3 3 5 z 1h 6t d1 s3 l3 cn 3gn 7l7 7zh 1bnf 1kjj 3zk1
5uin 1 1 7 3 r j 2x 5d b7 p7 87 145 1fv 6ub 619 yyl 2rl9 1ss1
5uip 1 1 7 7 7 1f 2d 2p d5 n9 5l dx 29d 7ap 4zt 2th 2pzj 4o9h
5ull 1 3 3 5 p 1d 2d 67 3j fn 6n 1iv 3b 4nh exh 19xp y31 31qt
5um5 1 1 3 7 n b r 1d cz jh 1kl 1tr 4hx 9o5 7ft tt1 1xu1 2tv1
5umd 1 1 7 1 d p 27 2z 11 97 9v 2t3 3rf 54b gqv e41 rz5 4br5
5un5 1 1 5 1 3 13 p 2t 5j b5 15j 2ub 47b 9i1 f7f g39 1fk5 1l2f
5uof 1 1 1 9 f 9 3 6f db 2p 65 r1 nb 1ct 6rb z7d yhf 2zvf
5up7 1 1 7 f 9 1f n 6h 8n 2b 7z 343 1lz 39x jn5 x9d 28xz 2uh7
5upl 1 1 1 9 5 d x 4n a3 1v gp 1nj 48n zh b9z p9z qyf 3ee9
5upz 1 1 5 b 5 1r z 1d 53 jl ah 20f 29v 7t3 c27 1ahj 24ml jv7
5uq5 1 3 7 5 7 3 3j 31 4l lb 1g1 2y9 c9 985 1zp tk5 2s0n 1nrf
5usn 1 3 1 7 j 1h 2t 39 e1 a3 12v s7 hj 6et dib mbx wux 2hq3
5ut1 1 1 7 7 9 r 3j 5f dv 69 49 ed 30l 7k9 2x7 pbx 53b 4387
5utb 1 1 5 1 3 1d 3h 6j 73 95 p9 1at l3 1rj 2on i4j 1iwl 1qup
5uu1 1 1 3 9 j l 2l 11 77 1x 63 1hz 3nv arj bj5 zkj 1v9x 4rin
5uun 1 1 7 5 l x 1p 6b 4n ft 11n 2b9 3sl 8b1 5ev 15xb 2ovb 2f37
5uvt 1 1 5 3 p z 2p n a5 4f xn zn r7 6xt ggb 5an 105x rwp
5ux5 1 1 7 d f 1d 19 5t b1 lt 1b 1s3 3nx 23z ms5 16dl hzt 4mth
5uy5 1 1 1 b v n r 3j 5h gj t lh 2jf 4wj 96b 54b 2527 3szf
5uz7 1 1 7 b 9 1d 2d 1n 5v 8j 1el 31n 37z 8pj lip 2z zun 52yx
5uzn 1 3 3 7 v v 9 1d a5 59 xn q7 9d anl d2l d5p 1i3x 37mx
5v01 1 3 1 d 9 l 1v 1 a5 25 1b9 fj 2o5 6wx and cfj 1ec7 3dox
5v0v 1 3 7 d j 1d t 6h a1 s3 18x 2b1 1ub atn 33p m7r pkz 3oah
5v1v 1 1 5 d v j 25 1x 1d e9 137 25 3up p7 i4b fj5 mr7 2ymj
5v3n 1 3 3 b n x j 1j 8j cn 1dj 331 4y3 2l7 6sv urv 2nz1 12bn
5v47 1 3 3 f r 7 p 6r 7n r n 2cf 50h cbr 4j9 1983 4vh 4hcv
5v4d 1 3 1 5 7 l 2p 6v 89 51 lh 2dz 1vt c3n muh 12wv 1zm5 k3
5v4l 1 1 1 3 h p 1x 4r r 2b 4t 4j 63v agb 4kb fn7 26el 4to9
5v4p 1 1 7 f j d 1h 2n 4r op 3n 1iz 1yh 5z9 25 1219 1h57 3es5
5v55 1 1 1 5 b 7 7 t b1 c3 15j 1qv 2u5 8kx z9 46f ya3 5cuv
5v7j 1 3 1 5 n l d 55 6f l1 19r if zd 8zd jq3 103t 15uf 2fav
5v83 1 3 3 7 b l 2b 31 bd pn 16t 25x 1dh 5br 70l ssv 1b0b 3l2f
5v8f 1 3 7 5 t 11 2f 2d 2l kt ob 27p sf a9j kq9 nwb vj3 52xf
5v99 1 1 7 d l p 13 5x 8f 7d yr 2ab 2y3 6kb hxj 14lt 2n73 196h
5v9n 1 1 1 1 3 1 7 1v 9f g7 3 1x5 489 9g1 gqn o6v ue5 2tsl
5v9x 1 1 5 b b 3 2n n 3p bj 25 1gj 35f 5h5 kev m4x 1s2v 12e7
5van 1 3 7 f j v 1t 59 dl ct yv 1gp 2ld 9fj 7i1 zg1 278n 2fiv
5vb1 1 3 1 5 9 1l 3 69 6p ld rv 1qn 5wn 3qd jhv rnp 1289 j8j
5vcd 1 1 1 1 1 17 3 61 b1 bn x1 1kl 4l1 3cl fbf aml bqx 3lb1
5vcl 1 1 1 9 3 r 1t 1d 37 lv 19h 1fv 5lt 6l9 183 19ij 1re9 ffh
5ven 1 3 7 b h h 2l 2v 8l 4f lp 2gb 4fz 5wt 4e5 11g3 2qa7 3155
5vg7 1 3 7 5 d 13 27 6p 7 3t 63 ej f1 3oz hzz w5d 2dnt 2jqt
5vi3 1 1 3 f v n 2z 65 87 pz wd 1wf 19f 7vh dxl lrt 13xn 1u17
5vi5 1 3 1 b n 1b 7 1n 23 gr yd 209 5ax 9tr otx 105d 2a2j 3oix
5vkj 1 1 7 d f v 3 35 9v qj pj 1e7 63j 48d 1c5 1dyv c7d 20ed
5vkp 1 1 3 f b x 2n 1v e7 qz 9j 15 275 893 iw7 6x7 2rr3 48hv
5vlb 1 3 1 d d 1b 25 3j 5d 5b wx 2k9 1at 13h m4j 9pt 1uw1 403v
5vm9 1 3 7 d 1 b 3f 2j 7z kv b 24h 5ip 41x gu1 82j 2mb5 29m7
5vmp 1 3 3 d 1 h 3d d av 71 10r 163 1lf 66h 3zp 19xz 2chz 3d05
5vn7 1 1 5 3 7 1 3b 47 7t nv ir 297 543 cef j0t vvx 2jd9 444t
5vnn 1 3 5 3 v h 1l 73 d5 cn 5n 4t 9l 151 lk3 ubd 292x 2x2r
5vo1 1 3 3 7 1 z t 29 9d df qf qj 3cn bfv dg3 1a8f 1r6j 2g6p
5vor 1 3 5 b 3 13 1d 4x 9b 1l 4t 1er 4f5 22p 9cd a7z 2ipj ohj
5vqv 1 3 1 3 9 9 15 2p 11 ox f5 1rl 63x 4ed gxt 1fr q0v lyb
5vr1 1 1 5 3 t 1p 1n 3l ar qt 7x 2pb 19v 81j j6l okt tp7 3bqr
5vtx 1 3 1 d n x d 4h 3p t tt 15f 2uf 59h imx 2u3 q23 4xjb
5vu7 1 1 7 7 t n n 1j 59 5n ht 2m7 xt 2gv p3n x9b iiv 1u25
5vu9 1 1 1 b 7 1l 39 6t cz nx z5 26j 24p 269 c3j 152f 10gd 2zxb
5vuf 1 1 3 f p 1 3h 6l dl rv eb v1 3ez 3rh 6p9 znn fch 1rnf
5vv1 1 1 3 3 p 3 1r 61 dh jf 4h 14j 2al cb1 no9 nwv ar1 1uqx
5vwd 1 1 7 9 r 1l n 61 b5 h1 7p 26j 5hj 1n9 dht 1bvv 5m1 3nvp
5vwj 1 1 3 d 7 j 13 1r 5n rt 7r of 3b9 7t5 qx 8xf 22ej 4oyh
5vwp 1 3 7 7 5 l 35 5n 25 qz 11j uh 1zp 5sv cdt 85h 3wf 56e1
5vwx 1 3 3 b 1 l 2l 33 65 v yl 15n 1rl 1rv i3l 11z9 1h5b 2oh1
5vxd 1 1 7 3 f j 1l 59 6r lt b3 2ff 4pn 1sn 4ub 7pl 14xn q9x
5vxx 1 3 7 f 5 1r 7 5d 37 g3 1j7 l9 62n axv kcv 1bf3 azl 2naz
5vy7 1 3 7 d j d 2j 69 87 ir 1jf vt 3sx 3zf ul 1atl 1n8p 35bv
5vyf 1 3 7 f l 11 1l 2h 89 3z jx 33p 2ij 6ud gcl ucl 2ohh 20w5
5vzj 1 1 5 9 r z 1x 3d c1 13 op pf 34n 8uv j3p 158v di7 2ff3
5w0n 1 1 3 3 n j 29 5b x o1 1n gr 26b 3sn hcv jcx 1l0x yp7
5w3d 1 3 3 b j 19 3h 6d 3z 4n o3 in 1pt cf7 bi5 bix 1o8f 2w9z
5w3l 1 1 7 b l 1j 21 6v 5v ov vv h 1mv 2il faf lnb 12or 3tp7
5w43 1 1 3 1 j 3 11 65 6r cr 16r 30b 3jp 48v hrb 17zv 1cbx 3t7h
5w5d 1 3 1 3 9 5 2j 3 8v gx yh 31t 4ap 6r9 4z9 68j 16np tjt
5w71 1 3 5 f 9 1f 11 1h 3t 2n 3f 4d f 5q5 hc5 12ez 229h 49sd
5w9n 1 3 1 1 t 1p 2d 5v c5 s5 yr 1p 4d 3c5 ipj tl j6z ob9
5w9t 1 3 1 d 7 17 d 4r 1h fr 25 2x1 3x1 55v p2d ipp 1sr3 3eyz
5wad 1 1 1 d f f j 1h 91 8l 1h 1fl 5oh 6tb ohz yj1 2cb5 4vtv
5wcd 1 3 7 3 v j 35 71 a1 jd vl 1kd 2u1 7yr 82f j8n 5nh xp5
5wd3 1 3 1 1 h v 3 1j 3d qv 1b9 1ob 3e1 97l 32r 3yr 1h69 2vkp
5we1 1 1 7 f n 11 3d 6p 89 bn ad xv kj 3iv m29 1b9v 21un 4bbn
5wfl 1 1 1 9 n v 2t 6r 4j 99 1bf 1yx 42t 9wb 3wb axh e1 5fo1
5wgd 1 1 1 9 b t 29 19 2t 6j tz 35n tp 2nj i7j 563 1jdz 52tr
5wgj 1 3 7 b t 1d 2r 1n 1 7f on 29p 56l 5sd hed 1575 qo9 qr3
5wgz 1 3 1 f n d 35 1b b 27 rh sh z 82z 68f pk1 p25 3tsz
5wh5 1 3 7 1 l j 1f v ax 4r fd 1pp 5ex 6lz gtn 13yz 1sm1 47jt
5wiz 1 1 3 3 1 r 39 5r 11 kd 1jl 1zj 3qp 4bt kn rrn 2cvd 4vnz
5wjj 1 1 7 f t 1b 2d 5x 9b hl nl 2it 5yj 3l7 9v 163p 19e5 hkt
5wkv 1 3 7 5 5 3 2j 6r h 2d 1j3 30l 1f3 80z dz lyb 2hh 4m79
5wl3 1 1 1 f d 3 9 p 6x 35 18z 1s9 4zh 1sj b1r 1a0j 7dt 4q7b
5wn3 1 3 5 7 v 1n 15 17 17 pl hz 1nh 5er 24d j2f epn 2b93 2ao9
5wnj 1 1 3 3 f 1r 15 6p 51 k9 nf 2r5 21h 23r jjn hsr 2h25 1udl
5wnx 1 3 1 f b 1b 9 53 9h lj tn 10l 59v 62p 21p pv1 288b 47tl
5wpx 1 1 3 d t b 2x 9 1d mv 11b l3 z3 9kt k3j 15vx 1887 4m6z
5wq9 1 1 5 d l 1j 23 45 1r kh 109 pt 379 25l iwp 8wl 1lot 6bz
5wr3 1 3 5 9 p 1 17 4d 8f az 8d 17d 4ln 2p9 1qr 1a4h 25w9 cdv
5wrh 1 3 1 d j p x 5t b 2n i7 gj 2dl 7zd kjb ytl 1stz 3dz3
5wrl 1 3 1 9 v 1p 2v 5n d3 5z un l3 x9 2kl c8j ruv ocr 4mb
5wt1 1 1 1 7 1 1d 3d 6b 49 m1 1bv sp 5az 55n 1xj 1859 23lb 2kvz
5wtf 1 3 7 b 3 f z 51 j 6x kz 12h 2jl 3ll 24p hj1 2pdj 1tmx
5wtl 1 3 7 f 5 19 h 1j 33 gl fd xf 5jj 6j5 m0b 12mx 1y4p 40g5
5wut 1 3 3 9 v 1l d 3v 83 oh dx 1kz h5 3z3 ls1 yjt of1 591
5ww5 1 3 5 d 1 n 2z 1 5l z 1ah 1rd 5wv uz jc5 19zz 2qqb 3mxh
5wx7 1 1 3 f f 5 h 23 8j gf 1a5 nr 39r ab3 fgb 140v r6x pa9
5wyf 1 1 1 f 5 n 1n 5p 67 2v 1gh 3x 4r1 737 i6r bs3 1hx 2jyd
5x0v 1 3 5 9 r 1r 1n b 7r dp 5t 35j tb 7ld oi1 swj lf1 4kgv
5x1j 1 1 3 b v x d 2f 7x nj 1jp 2nb 71 bp1 o73 yyf 2g81 wtp
5x3x 1 1 1 7 7 3 h 5n 3p 8x 6p 10r 4cn 8g9 7rp 3t9 d6d 161p
5x61 1 1 7 1 9 5 3h 5 bp gx hx 1hj 2x5 1rr 15f hrf 1tyx 3gen
5x69 1 3 3 b j z 37 2n 9t lh 1k9 20t 26d 4wp mtx g71 24vx 1xqr
5x7b 1 3 1 f n 3 1z 71 cz 8j ut 22v 5jb bn3 183 117p 28hf 4owp
5x7v 1 3 3 5 h t 2z 49 ab 5p 7 gl 5pd 1t5 fjp 10l5 tb3 4auj
5x7x 1 1 7 1 3 1j 35 39 6p pn xt 2y9 217 66f 9s1 7ct 5ht 2y9
5x9d 1 1 1 3 l 1r p 33 v 47 1v 2vr 61l kt m6f 19qz 3ul 200h
5x9n 1 3 5 d v 5 2j 49 6j sb bz 1i7 5sd 6jn f55 18l9 a6r sb9
5xal 1 1 7 3 f 1f 2r t b7 9j 1gv p7 2if 379 msv ekl 1lef 225z
5xb3 1 1 7 b v b 1r 5x c5 of 9z ff 5tp b0d oap 13cp 1nax 533t
5xbv 1 1 1 f n l v 6b 8n 7l 71 1vr 5kh 1ov ohr 10s5 1c1z 4bbt
5xcb 1 3 5 b 3 17 2p 3d a3 2j 5l uf 42b hl eqv rur hrv 4eon
5xd5 1 3 1 9 l v 13 b 6b jf d5 1ml 24l anx o25 v8t 1873 5kol
5xdb 1 1 5 7 r 1l 1t b 4t jp vn 2vr 42z cdx p4z ji3 1pmh 479d
5xdx 1 1 1 9 j z 2b 49 7z 5r gh 1oh 2i3 81t iyv oh 1jg9 5d2n
5xep 1 3 3 9 3 z 2z 3 5d s3 cv 19n 23x 1nx 4vt iyv 2i79 4uoh
5xev 1 3 1 b 3 1b 13 x dr 3t 187 113 11f 3hr at xfx 1pur 40z
5xhj 1 3 3 5 j 1f 3d 3r 2l or d 117 403 3v1 9w7 b5t 1kz9 2kcl
5xml 1 3 7 7 j 1 1l 5d 91 1d ml 5 3f3 v3 aih xnh 2qr9 wx9
5xnz 1 3 5 f b x 7 19 5z d1 tf 35r 2ql 94v 47r ghz 3q7 41bt
5xo7 1 1 1 d 5 1p 7 4h 2r hb 185 t1 1u9 6v7 ewv vx9 2cah 2ec7
5xop 1 1 5 7 b 13 37 15 l dn xx 25x 3br 5i9 2fj 12j j09 211z
5xpd 1 1 3 7 3 13 1z 4v cb 57 1bz 1yf 3xn 1g9 gp3 4et 11hp 21bx
5xqp 1 1 1 b p l 11 6b bb 21 k1 2pn al r9 gi5 40l okr 30dl
5xsd 1 3 3 3 r z d 3l cp 8r 71 1yp 47x 55z jgn fir tcn 2v4n
5xtd 1 1 3 b l 1b 25 6f 2f 6t 1kn 1xv 27t 1bj 2ld 1bxn 1fsd 54g7
5xtt 1 1 7 7 t l 13 4v d9 ml cf ut 5pb baf 3f9 wtn a17 1m6j
5xub 1 3 1 b b 9 3b j 2r df 1p 1gb 2mv 1nd ngv qmv 2gvr iut
5xw7 1 1 1 9 7 1b 37 6h bn bv 18l 2y5 4tf 8dp lzj 118p 1qcr 35yt
5xxv 1 3 5 5 b 1p 1f 4b 7r cv v 17b 26t 6sb 34h aj7 2ca3 1483
5xz1 1 1 7 9 p x 2p 27 d9 2b pn 2jh 4x9 2d3 hz1 rat 1rxv 4zxh
5xzj 1 1 1 9 b 13 31 59 63 sd 3t 1kp 23j 1cz oiz mo1 22an 3un9
5y0p 1 3 7 5 3 f 11 4z 25 kv jp ot 5y1 17f 61v n0z ur rpr
5y4b 1 3 3 3 t h 3f 5l 7n dj 1iz 11t 5sz amv 7td d0t 2q15 3hxx
5y4v 1 1 1 9 r z 1x 4n e5 3p tt 2wt 7d 6iv 9it 3j 2gsj 20y1
5y5n 1 3 7 9 d z 1l 2b 3f 5v kj 71 30j 465 2hp 1051 1nsb 4kb
5y5v 1 1 7 3 7 r 1z 6j 3p mb gz ep 3fl cfl 6af s6f qo1 s21
5y69 1 1 3 1 v 9 3f 2d bb bj 9t 2hz ip 3kx jyz 1b5p 5x1 55ub
5y6r 1 1 5 b t 9 1d v 3 6x 1d5 2kd dz 12t no5 hdf 1qpr 1xol
5y7l 1 3 5 3 f 1r 3d 71 bp 7r dt 2zt 5dt 8j9 4jf tl7 6fz 2j57
5y8p 1 1 1 d 1 r 3 2j 7t fn zn 1gl 5ux 9e3 kv5 5zt 21u3 an3
5y9v 1 1 3 3 t 1n 2f 49 9d mr lv 213 1gh ap9 mk5 1821 1yp1 33f
5ya7 1 1 1 f 7 1d 1 2b 8b 9t 3n 19f 2vf ci9 th 133h 1gj7 2uyr
5yap 1 3 5 5 r h 5 6n 7x n3 15b k1 3rv 3ah ibt xw1 2i1x 291f
5yaz 1 1 7 7 5 z 1r 2p 5z cf 9t dr 69j 9o9 7gv 198x 1e75 gz3
5yb9 1 3 7 5 n 17 1x 37 1n gr dp 1a9 3uz ahz lzf 3fb 95b 4w2f
5ybl 1 3 3 3 f z j 1r 6p 9x r7 28b 2e9 av9 84r 1c3j 2t07 3hw1
5yet 1 3 5 3 n 1f n 5d 3l 4r 1h5 sh 4xp c2x f4r 18bz 1vjf 13dr
5yfv 1 1 3 9 1 9 7 6n 2f en 12x 233 33p 2yt ml1 117d 1b4z 2tt9
5yg7 1 3 1 5 h 19 1n 67 7z 87 1if 32p 2tz b9p emd qcj 13jn 7xb
5yhf 1 3 5 9 5 1d 1r 2x 17 4d 1er dr 4hr 4vn 53d 13n7 1dp7 4dhj
5yip 1 1 7 1 b v 39 9 d qt 4x yn 1x3 7ll fpr 1213 1ox 51ux
5yj9 1 1 3 b j v n 5z dl i9 m9 31d aj 9bn bjt t7l u43 1ddd
5yk7 1 1 5 1 9 1n 1h 57 9h 1t yr lb 3s1 a8f dgf kjl 2m7v 3i9x
5ym1 1 1 3 d v 15 3h 71 dd 2z 6h 1s1 2k9 5mv m21 9v7 1sa3 oax
5ym7 1 1 3 d p 15 1j 2b 2t 37 f9 er 2dp 7bt llh lsx 2lf7 42cn
5ymv 1 3 5 b d 1h 3d 2d 9v 7n 1hh 1mt 11h 4jz 1kp g6b 1awz v5
5yn1 1 1 5 5 d 7 3h 1r 8n 57 vb hv 4qh nh ih5 797 cj 14wz
5ynt 1 1 3 7 j v r 6n 9d 1p ht 1b1 5mh 4dn n77 vpf 2o5b siz
5yov 1 3 1 d p 1p b 29 4l 3l 6p jr 409 a1l ns5 r6v 2di1 1azx
5yqj 1 3 3 d f d 1z j 2f dv 12r x3 145 22n 3mb cxx 2g65 3zp9
5yrv 1 3 3 f 1 1d x 31 6p 5 bz ct 2zd atp 7kz 160n 148v 4j9d
5ysv 1 3 5 7 v r 37 35 a7 gf o9 147 59f 5er avj 16mj 347 4v55
5yt7 1 1 7 3 1 j 1x 6n bl n5 1fv 2ef 20p 9v1 49n ddt 1mf9 2zrn
5yu1 1 1 5 b b 1r n 3x 65 ox z9 1op 4o9 6u9 fs1 18y7 kw1 3e5d
5yup 1 3 3 5 n n 3d 13 cp pz j7 1sp 5fz 26d 9rx m5l 1rip 59nb
5yxv 1 1 1 9 r 9 z n 3v mv jj ph zl 9dn 90h k4j 2k5x 3w1d
5yy1 1 1 3 7 r l z 6r h hl 1a9 2mz 4v1 cf7 dhh j9z 2r47 2qdp
5yz3 1 3 1 1 h j 1n 4l dj rd gl j5 5hb b63 5e1 myj 2hhl 29qv
5z0l 1 1 5 5 n 15 1v 4v 3 fv 15p 2k3 4pr 1fb mcv 15r9 1fe5 1i0d
5z1j 1 3 5 5 d 11 35 23 an 89 wz 1l3 2nd baz ng9 mvj 2pj7 ow9
5z33 1 1 3 5 v t p 4p cx 63 29 1k3 3a7 4mr 5q9 153p o01 4jj5
5z3d 1 3 7 b d 7 b 5f 93 oj zz 2vd x9 5up 4e5 rl 2ogp 99j
5z3l 1 3 3 7 5 11 1z 11 1r i3 il 2np 31z 6x 86f h89 2b3p 2b4h
5z5f 1 1 1 9 7 1b l 51 az 9l l1 dd 24n 6al fbb 170f 1cpt 4tfh
5z5h 1 3 5 9 t 3 1p z 7j 4d f9 nf 28r 2j clh 39t 20wv 1oul
5z6t 1 3 1 9 h b 1h 6r 1d pb x5 m1 p1 2vj gux q83 fp 3ayj
5z8l 1 1 5 1 9 5 2h 29 1t 33 lp 2wv gf 3uj n0p 18vj 5lh 4fan
5z93 1 3 1 7 3 1n 25 2b 4t f5 2v 1yl 68v 8bx 8kn 1c3z 1wjf 16i1
5z99 1 1 3 b t 11 j 1b 41 j e9 2it 1p9 43p etj tcz 46d 1o95
5z9t 1 1 5 9 l 1l 23 6x l of 129 2mn 4q3 971 9n1 ymh 2flv 2gil
5zaf 1 3 3 9 7 1j 3d 1l dn 13 17d 20x hr agh w7 x8f 1h51 5c05
5zbd 1 1 1 b p j 2z 6n 4r rt 1x 35r 1d 7dt hg5 1a6x 16en 1i1b
5zbx 1 1 3 d r f 2x 5p 5p g5 1il 16n 51f can 5vr pzz 76t y5d
5zcv 1 1 1 3 3 1f 37 55 8r l7 5v 9f 5gr 3rz hyl axh 26hv 4own
5zej 1 1 3 d t 1 1x 1j br lp 53 13d 47 b6z 40x lf1 14gv 34l5
5zev 1 3 1 b t 13 t 47 2d ar ol e3 3p 7kr 9qr nvr 1plr 4f5n
5zf9 1 3 3 7 1 1h 2r 3x 2j 1f 3z 1cn 32t 597 5nv 148d xjl ed3
5zgb 1 3 3 f r b t 11 ar i7 1k3 vj 2sj a0z 9ub k3z 2cff 285f
5zhd 1 3 3 d v f 2l 6f 5f 79 tb 1tn v7 313 5bv a5 kv7 3d6h
5zhj 1 1 1 f 7 t 2x 5j e3 c5 39 2ab 60p 4ur ev1 nft 1z59 fzn
5zir 1 1 1 9 t j 23 59 3 ar 15f 1rn 5yz a0x 94r 8e1 1647 4ggr
5zj9 1 3 7 3 n b p 2x 1l jt zv 2jh 3md aoz l91 obt 1evd 595j
5zjd 1 1 7 7 j d j 59 71 9d 9r 1cn 4rh 9f3 iw3 o7p 1rar 3d93
5zjr 1 3 3 b b 1d 39 4x 8d bl nr 1vl 4c3 5nv nfd mkj fqz 3yqd
5zk5 1 1 1 1 b 1j 25 2r 5t lp x5 26x lr 159 ez9 14bj f2h 5fxj
5zm7 1 3 1 3 f 1d 2d 5b at bf db 9h 3uh 4s1 eqj 8vd 27p1 3h99
5zmz 1 3 1 3 b v 1z 2j 9x h3 1jr 2s1 45t 68f cyz 15rj k3l 2hrp
5zn1 1 1 3 f 9 13 3d 1h 17 h5 p5 2st 4vr adp 13v ilt 5sz 4wbv
5znl 1 3 5 b l 1f b 3h x pz tp 25z 3tj a8d dl7 tx7 1bzv 2wr3
5zol 1 1 1 d t 1n 1h 6t 63 br mh ut 5lj bbr jhb xcz 2rz1 1k21
5zox 1 3 5 7 r t 3b 2j 89 bb 57 26l 4cl aor aux ct 1dg1 q7n
5zrb 1 1 5 b f r t 6h dj nv sd 2el 13z cd1 o5v rlr 2ik3 2tkj
5ztr 1 1 5 3 3 1 2j 6d 93 ll ax 2z1 2nz 1dl alx jf9 13sn 3l1h
5zvb 1 3 7 9 r 7 f 1z 7v 1z 1dj 11p 4b1 2fb k4b 10uf 1is9 3d83
5zvf 1 3 3 7 n 9 1x l 99 67 1c7 td 68r 1hj 6kb vk5 v1l 3imr
5zvv 1 3 7 3 b 1d t 29 5z 81 vl l9 4xd 4kv 2nf 993 ntf 1avd
5zxt 1 1 1 1 7 13 x 4t 69 et 1hj 2s7 tf 6rv 21l 58x 287v 3l7z
5zyz 1 3 3 f r 1f 2z 3 5f 2f kj 13l kr 15p h5x 19pd 2ocj 1pjd
5zzf 1 1 3 3 d 15 3h 2t 69 kt 65 23z 4yx 8rd 31j r9d 158d 370n
6003 1 3 3 f 3 1h 23 25 1 p7 fx 1h1 a3 5c1 fj 194p t9 jop
6005 1 1 7 b 7 f 2j 4b cf ff d5 2sp 5t5 ckz ovl 1dfx 107z 1u51
6025 1 1 1 d 9 1p 2j 15 2t 2z u1 1xr 281 avj 2z9 hkj p7z 1nmv
603b 1 3 3 7 l 3 1f 4x 5n nx 15v wp 1tt 91z 1ab m2n 23d3 2n3z
6049 1 1 1 3 5 1l d 3j 9t 1t if 2yx 2rf 49d 92t 1cxv 1mwt 273p
604j 1 1 7 b r 1j 27 6x b1 25 16v 2x7 3rt 8ll ef7 1cj7 1f95 2hnn
607x 1 1 1 3 5 3 1 3z 21 rr 1jx 1jl 335 52b nrv 1bet 21h 4d4f
608b 1 1 1 f 1 1d z 1p dp 2t 133 1pf 5rf 9i9 c9p bxz 1ckb bar
609r 1 1 3 b l x 3f 2n ch 9v 15p 197 137 4rr dgx 1p3 22bd jb3
60aj 1 1 5 5 d 1d 21 5n 2b 3 3t 3b 2bd 88t e2f 1auv oix 3edp
60bx 1 3 1 b n j 3f 9 7h dx 1jp 2un 2kf 44p 9qj a0r e1x mnf
60ch 1 3 1 5 1 p 2r 5h 93 fz lh 1jt 54t 1e7 fq5 16zx 2nyf 3shp
60ej 1 1 7 f r 9 29 4v 21 k7 1gz yd 3uf cfv cpr 1rf 18lp ahl
60ex 1 1 3 d 7 d d 3v 7v k1 dj 1el 3a9 3xt 67t kzd 105l 3n47
60g3 1 1 5 5 t 5 29 5v c9 j1 r9 2e1 4tp 88h 9gd 16e7 1hjt 360p
60h3 1 3 3 1 d z 21 41 3v lp 11 mb 2s7 3c7 w1 8ql 2t3l 3m6x
60iv 1 3 1 d h 15 j 1n n fl 8r jz 2kd 7n 9t7 1a6b ct1 1r17
60l9 1 3 1 b 1 1h b 6l a3 9l 97 3l 5b9 2e9 9mv 15ij 6v5 45ip
60lx 1 3 7 f 3 1h 1j 2t at nb bh 277 32t 9x5 juj csz 20n5 44yh
60m1 1 3 1 7 f v 3 37 5h kx sr 121 3st 3gx 19l 1d6n 2q29 2g1d
60nj 1 3 5 5 n 1 z 2r 7p ld ov g5 5dl bu3 7yd kwt hg3 1uhv
60od 1 1 1 b j h 19 z 75 8p mn 14t 2tf bnh hkn 13wx 1m6h 2net
60px 1 3 1 f 5 b 2b 3x ad pz v7 1fd z7 bwj 86v 1cuf 2cp7 41ix
60rb 1 3 5 3 t n 27 5d 79 t 1fl lx 3d3 ayr h45 1e2t 2rlt 1elv
60s9 1 3 1 3 t f j 6n dt lf 6n 279 1uf 6ah om3 15hb 2q5v 1ott
60sf 1 1 7 7 5 1l 9 2l 1x rl 5d 2st 4g1 77f lnt 12lv 1qzn 1s4v
60sl 1 1 5 d 7 z 27 6v 17 s3 x1 281 1ij 6ux 7nt 12m3 2ev9 4sy3
60t9 1 3 3 7 f 1r 2d x 2z 11 19 zb 3nj vz f9t 531 1397 3ysl
60wd 1 3 1 f 1 1r 1 5l 5r 4z 1v 2uv 211 845 1 ul9 2kdx 4z5
60y9 1 3 5 1 3 7 2p 2t 6h 1z 73 2wn 69r 67d jah 5v5 2rzv 2tl5
60zj 1 1 7 1 p t 2x p 7f 5b 7f 2f9 3fh 3w3 jg3 oqf 8ij 4wpz
613d 1 1 1 d 3 1 1 43 1r 77 wj b5 4up ah5 lpd 11h 1tlv 3tfv
6141 1 1 1 d 1 1n 31 2n 1d 8l vp 11n 2mv 8o5 goj 9af 1dv 18kv
614d 1 3 1 b j 3 1f 6b 7p 1d jj 231 eb 6v1 fk3 1edt 2gkd 4u53
614v 1 3 7 b j 1b 3d 5j 4t p5 1gv 1dh 1vd abp jxv hyn 1vo5 89v
6169 1 3 1 d 7 l h f 2d 6p 3b 1tl 641 4ot qj qel 1obn ref
6199 1 1 7 b 9 1 1 t cd fh 6p qn 4ot 2qj nwr 114x 1phv 52kj
619v 1 3 1 f d t 1l 39 9n jz 13v 8j 40p 33d 845 2lp 1g7n 5kp1
61a9 1 1 7 d b 15 h 3z cz rl ln 32v hb 6vn gof 17kt 1a2x 3iq9
61aj 1 1 3 7 f 11 1h x az f7 1ef 1xx 52n atv 1 8fb jnf 2ioh
61at 1 1 3 9 h 1b 19 3 e5 1h yl oj 63x bx1 37t 12at 1y5x 2cgt
61ct 1 3 1 3 r 11 3 2n v ih jh 1iz 2vr 2ih em7 vsh 21ux 1hl7
61dr 1 1 1 f j 1d 1p 5 37 m9 md 23n 12j a5p fzh vgf 1wk9 lrj
61ef 1 1 5 9 l p n 4z 1n t f7 1et 3ej 55t h97 xxj 14bn 40q3
61ej 1 1 5 b d v 2p 3n 3r bj 1h 33j 2st 53p jph 10fp 1far 4t9d
61f7 1 3 1 b j d 1t 2n al l3 10n 2b9 4vl 73n iw3 7np 8bz 2idb
61fj 1 3 5 d r h 13 69 5j 3h v9 229 58j 6u5 a4z aop 1eib v07
61gf 1 1 5 3 h 1j n 23 cp qn 15v z7 5ah cgd 1gh 8bf vw3 3k57
61gv 1 3 1 f 7 1j 31 1n 6p bz zl 53 sl ba1 337 wb3 rs7 2s0h
61h9 1 3 1 1 r 1p 27 2l 61 6z in rh 5fb 7qr bxb ak5 21nz rp
61hr 1 1 3 d 1 5 3h 4z 9x ex 107 21p 5nb 1ln 2z9 927 1x6j 4r2h
61i9 1 1 1 7 3 1j 5 5l 49 hr n7 1h5 2kj 89z nfh bod 1gef drv
61ix 1 1 3 d l 1 1v 1z 7d 17 7r 1jt o9 3fj oox 136n 1n45 1dbj
61lr 1 1 3 b h 17 j 5f 6h h 1fj y3 2nf 3bt 4y9 13d7 2sdn 2oer
61lv 1 1 7 9 j 9 2n 2f 89 mp xt 2t1 1tv 5gh ar 1bxl xkj 20h3
61nx 1 3 5 d 1 f t 3f 3t bt er 21v 1lp 11d 25v 1265 mef 3nt5
61o9 1 1 5 7 f d 3b 6f 3v ip up 1tf 2bz 3f9 dhv 10jr 9u7 3xg7
61pj 1 1 5 f j 5 3h 3d e5 ez d5 1lz 3et 38t i3l qlt 2dtr 33wr
61q7 1 3 7 5 n l 2d n bj jv 17v 2nr 1tx 6h eyx 16c5 cbt 2ykn
61q9 1 1 3 b l 1 11 3j 2t q7 27 1mv 4dr 8al ci9 cwb mp9 5kev
61t1 1 3 7 7 n p 1 21 e1 r7 ev 2f 37p 77t fhn 18fx 1lln h2t
61uj 1 1 7 3 b j 23 5x 85 f 1j1 yz 47j 28h ejx 4vh 7z7 2nnj
61vx 1 3 1 3 t 5 2l 4p 1f ef 19t 25h yr 6g7 8v5 1c6j 1yn1 36h1
61wp 1 3 3 d 5 1b 13 4j 9h kz kh 1sv 1ud 6fz k7l 18u7 e7t 2rs1
61wv 1 1 3 1 v 1d 2t 1x 9l 83 yx 1e1 18t 153 3eb gfv yoj 1gxb
61xr 1 3 3 9 5 n 1t 1t 57 jp oj 1p3 st 6p3 obr i6h 1z5t 5g5j
61y5 1 3 7 7 n d 2f 5t 4j jl xb 2bj 47x 1w5 22r drl 22vp 3qdh
61yr 1 1 1 9 5 z l 2j 41 fj 3n 30n 1dd 6ch 4ot 18xb 25sr 2t5
61yx 1 1 5 5 7 5 v 59 39 lt 15h 30b d3 8gr 3jz g93 1fvd 46qv
61zd 1 1 7 5 v 1p 1r 4j bl i7 1kh yv vn 5ar m3z 16nz 25k7 3kkl
61zr 1 3 3 3 7 z 2b 1j 7 gv 71 pf 58x 5sh cah czh 1ojp 38gz
61zv 1 3 3 9 t 3 3j 6j 9n 3 5d 16z 689 bjn fpb mc7 15jz 5lof
6201 1 1 7 3 v j 23 2f n bn 23 1al 1tv 6uj oop 3g1 1mph 1uqr
620b 1 3 5 7 1 1f 1b 4h bj eh uj zz 1yp bpb asf 5o3 1as7 35l
6213 1 1 1 9 7 1n 1z 57 c9 7l ld 21l 2il 9rp hs5 opv 28ot 2l1p
6219 1 3 7 d n 1f 35 5p cb 83 d7 2a9 5vj 2x h1v 4nx hhn 1ejv
623l 1 1 5 b 1 1 n 6f bh ab zp 22v 24f 39n c6b 1gv ivp 5jyt
624t 1 3 3 7 7 1b 2f 2x 8n 6z fx 2hh 4fx 8kj 8m1 6sp b5v pkx
625h 1 1 7 1 v 1d 1f v 8h 8r f7 w7 245 2wt a9f uyb 1c8r 2bpj
6263 1 3 1 b b 17 x 5x 2z cz 15x 35d 3n7 1ux 147 wzr 1dxp 3gzr
626l 1 3 7 3 v n p 4f 2n k1 1j1 2tn 3pv 7t3 jmz 7ud o4x 53vz
628h 1 3 1 5 j r 1v 3h dd g9 17 2up 3ut g5 4yv ptx 2gr3 13xr
62fn 1 3 7 7 f 1h 2h 4t a9 a5 2j 17z 3k3 5jp nfz 10kl 1ku1 3eg7
62fp 1 1 1 f 1 l 3h d 6r k9 12t 1w3 2ht c15 267 17dj hi5 3l4f
62g5 1 3 1 d d t 3b 67 1f jb 7l 1u5 3f3 3rv n1v 127b 2dnf 3qkt
62h3 1 3 3 f 9 d j 4x ab ql 73 37 3ml 4p5 5l1 d6d 1vv1 2ef
62ij 1 1 7 b t 1d 1n 5l 41 63 w7 2zb jv 83d jyz 17jx 2m7r 37n9
62ix 1 3 1 d f 1f 2j 31 c1 19 1kt 2ep ut bcp 223 v7z 149l 1dyf
62j3 1 3 3 7 l v 7 4b 9n 8h 179 10f 2k3 11v b7 1bvz 2g43 yfj
62k9 1 3 5 b 9 b b 6t 1d l 6n 2cj 2px tb gw3 es1 2nft 3nbn
62kx 1 1 1 b h 1f 2b 6x df dl tj d1 4qx bzz amv lk9 282n 1glr
62lj 1 3 3 d b 1p 2z 35 dz mr 189 277 56f ba7 2v1 8fn 6qv 1c35
62lx 1 1 5 f 5 11 n 3n 95 dv 1d1 zd mr 8xh 2jv 107p h1j 3pub
62n7 1 1 1 3 v 5 1d 1l 6n r9 1fr 2ht 23r 5p9 643 1ct7 1cih 2fnr
62nd 1 1 7 7 b r 3b 3t 37 5v yf 1nt 1zn 8vh kr o11 2s5d 38yt
62ph 1 3 3 9 9 1j 3d 5j 2j n7 eh 1vl 69n 1kt p49 11sx 7nz 4q61
62qb 1 3 7 b f 1l 1h 41 8b hb j7 179 lt c8b kw3 4m7 dx7 h5t
62rf 1 1 3 1 1 1l 1l 5f al pd 4n 99 49x 1sj d49 qv5 nrf 335f
62rh 1 3 3 3 v 1 2b v 2j nr 5f 2nt 67t 8j9 mg1 18d 2qfx 41ux
62rl 1 3 1 1 l 1n 35 4z d ej hh 2ul 5ir ot dgp zwn dxf 73b
62sv 1 1 1 3 r j 23 6d 51 i5 1fd dx 4j3 be9 l6t 19o9 2gqt 1jqb
62tt 1 3 3 d h 15 33 2z cl 8b 1b7 27r 2a3 393 aqn f9l ner 36jh
62ux 1 3 3 b 5 j l 2f 4t c7 19v 1uh 36x ckd cf1 hpl 29j3 4utr
62v3 1 3 5 7 j 1p 2t 6z 87 2h 1b3 11r 4h1 6mj egx 1ebr 13ev 227d
62wr 1 1 1 5 3 1 27 1r 65 gp 12h 1ij 3jt bqp 3r1 18zb 1b3n 1waz
62y3 1 3 3 7 v 1r 21 4x cn dj s1 1mf 3o1 2fb 7t5 s65 j3l 4y51
62z3 1 1 5 1 h r 2v 1r d7 ih x1 2pl 2h 225 y3 fx7 2lsd 5c0j
62zx 1 1 3 7 p j 39 6r 9d 5r p3 2w7 2jx 983 9rf jkf 1sd7 f79
630z 1 1 7 f j l 3 6j 81 55 wn 1rn 337 5zd 3on 1eeh 11rx 4pyd
631f 1 3 5 b n l 2z 1t 39 95 u5 2qr wv brd p7b 13c9 1fi9 tc7
631t 1 1 7 9 b 1d 1t h 83 c3 xx 2yd 47v 3zx fcj 5gz 1q8x 1xtr
632z 1 1 1 f h 1b 3b 4t 89 d9 nv 2tp 68h 6dd g2x 16j7 8nz 45fp
633b 1 1 7 7 r b 3b 31 5j k7 17l 2w5 34z 90b nb9 18tn 1dm7 1zld
634b 1 3 7 f f 13 2t 45 8b ch s9 k3 5yr 649 hc1 1bin 1hwb 384r
635b 1 3 5 f 5 d 2p 3j l ip 9t 2zx 4g1 8tv 7s9 iad 1u9j wkp
638z 1 3 1 5 r 1j v 4n 1x cl pp ff 3yn 24n kw5 b6p 20sd 2bw9
63cx 1 1 7 f b 1j 9 6p 1j gz 45 20d i5 19b bmb 4wd 9i9 2o41
63dv 1 1 1 9 3 b 2n 1v cb 2v 1av 223 3iv 3an c1d lhv 3o5 1549
63dx 1 1 5 9 n l 1 3h 2x r3 1g7 1el 42h 5gn jap 82v mgv 1kip
63ex 1 1 7 1 v 1p h n dh fp 10t 17b 36r kv 1lj 3n3 cad 263b
63ff 1 1 5 5 d 1h d 2l 45 3v 13p 2s5 2qh 8mx awr 4p9 2han 3xa9
63gh 1 1 1 7 f 11 1f 25 4x qv b9 fn 2cn 6k3 ko3 lax i7x 54xr
63h5 1 1 1 5 r 11 1 3l 5h 3p 10x 2u1 2fb tf etl u43 xsb x1h
63hf 1 3 7 5 5 1b 2x 3d 63 ll 17l 11r 1ib a6v bhr 61h v8z 3x4v
63iz 1 3 5 7 b 15 15 4b 6t an b9 1v3 4hd 3y5 obn d27 1n8x 2fr7
63jh 1 3 3 9 9 l d 5h bd pv 8h vd o1 a01 41j rn3 1rph 4uz1
63k3 1 1 5 3 h r 1n 27 9z gp r7 11n 1a1 833 3np s2v 2e1z 294j
63k9 1 3 5 9 d 17 v 1 8l k3 t5 mb 19x 1yv kb1 12df 1gbb 2rpl
63kx 1 1 5 3 1 13 2n 6r dv mh 163 r9 g9 63n cyp xh1 2iox 24zv
63m3 1 1 5 5 p n f 3j x m7 hz 297 60t 22h bed wzj 2agd 2kbt
63nb 1 3 1 1 1 1b b 4z 4z ib th 1xr 2s1 5hf lin 11d7 van 29tn
63of 1 1 7 b 5 x 37 5f bz an 17n 2ot 4fh 4gf bhn kd1 1jcb 49fx
63ol 1 1 5 5 b 1j 11 1l al gv 1k1 1j1 4pt 2wr 6t7 aaf 1wcr 27bb
63pt 1 1 1 b t n 21 45 b9 g5 k1 7t 43n 3lv a1h u3f fov 2crj
63q9 1 1 7 f h 1l 13 1f b7 r7 16v yb m5 4l9 kk7 bo5 pnr 39y5
63rd 1 1 5 3 p r 7 43 75 4j 101 1rl j9 5zv 4w5 h83 19x 3t39
63rv 1 1 3 9 1 13 1b 6f f jl ox 31j 4uh 55j gqn msx uhh 1s5b
63sl 1 3 3 f h 17 f 5f v dx ep 2el 4nj 9c5 nof 14hd 1f23 37fb
63sp 1 1 3 5 d h 1r 15 8f in y1 1cx 4r3 2gz i7v e4l 2gr7 2hr9
63t7 1 1 5 d h 5 2p 4b db el 12z 34v 6av 4yz fwz vxz kr5 27cp
63tv 1 3 5 9 9 r 1n 4x cl ib l9 bz 38x 9s7 89r hc9 1qyl fh5
63w3 1 3 3 1 3 11 2j 2p 4f nh ef 20b 5dv 56f mz9 15dz 27r1 2e5z
63wn 1 1 3 3 p f r 9 dz jz 49 2db 7t 44d p5f a31 4zh 3fpb
63wz 1 3 3 5 t 7 3b 6d 39 pp cx 1bb 5m5 87b 79x vn7 yv1 4wvr
63x1 1 1 7 7 v 1r 1v 1j cd 13 11v 121 th 6ln mkv 10j1 128r 1q2l
63xb 1 1 7 1 n n 1d 5p ab 2t 1ij 24r 2oj n7 fpv 13m7 7jf 1hsh
63xl 1 3 3 7 3 t 7 55 e7 2l tx 32b 2at cmn 9sv rwz 10uj wzz
63xt 1 1 1 b r 1b 17 13 3l 9d yp 2qt 27r agt f2d zp3 11yr 36dn
63yj 1 3 5 b j 3 2b 47 bt 5j nj 2w7 1c1 9m1 gu3 87 15dn djn
63yt 1 1 3 5 7 17 l 65 2l lt 1ff 303 1mf 40z okl 19hb wrh 3fkl
63yx 1 3 5 9 p b 17 4r cd 9b 1gz 2mh mn 7z9 dpv j7j 5yn 3lqn
63z7 1 3 1 5 r p 15 d 6n 6h 1fp 2mp 3c5 1pv nat 19s1 11f9 3m8v
6403 1 3 5 d 9 1j 2b 55 7z 2b 16x 25v 1oh 4s3 b5j nkd 1mfn 24bn
640n 1 3 3 5 p j 5 5n 8f jj 1fp 2zf 22j 6cf 8kj 169t 29tx 2wl3
641l 1 1 1 d j 7 b 5h 8f f1 r5 1lv 3nn 65f 1qd 8id 1no5 csd
642f 1 1 1 3 b x 25 1n 7v lz a5 33v dj 85b 3i7 18u7 1yvp 27eh
642j 1 3 7 7 f 3 j 1f 9f ah pt j9 18x auh 5hf kz1 5pv 4cij
643v 1 3 3 9 j 9 21 31 99 ph y3 27r 3rx 8id 4c3 kwj 78l 4knv
644p 1 1 1 9 9 d 25 3n 4j h7 4p 8r zh akp d05 wr 1uox 2whv
646p 1 3 5 9 f 1b 1l 3b 91 ep ot 1uj 3zb 489 ef5 4zd 2gj1 3fgf
6487 1 3 7 5 f 9 35 6j d7 2l dr 2av 24x 40p 5rt 12cj 108h 5a49
648d 1 1 7 1 5 v 35 r 9z hn qj 25n 4up 8yt 8j7 1qr 18bn 57lz
648p 1 3 3 d j x 1h 3x c5 bj pj 127 233 alf ocn aw3 12np 1tqn
64ax 1 1 7 d r 1l 33 2h 2h 8p ur 34h 1x1 7h 7v9 sjn 1j2t 2f17
64bx 1 1 3 7 h n 3b 3f 41 5x zd 1bf 339 anr i4n s1z b3r 20r3
64e1 1 1 7 1 5 1d 29 5d 2x rv bh 2an 1bx 4cv jmv xkd 3f3 2h41
64ej 1 3 1 5 t d 1b 11 c9 qj gz np 5kp 3tr 6qr ogn 113z 2nqt
64et 1 1 5 f v 9 3h 1h 6d hj sn 30z 3ep 9r1 h1p 1095 27sp 459f
64fd 1 1 7 1 7 9 25 b cj h3 yz 2e1 161 aix kpp dfb 1d4d 74f
64fj 1 1 7 d p 1b 3h 1 99 gn vh 2pz 5qz 275 l0b uvj 2j6x j35
64gh 1 1 5 5 v f 2d 11 3d it gh 24l kj nb 31f s1f 2i0n qj
64gr 1 3 1 b j d 2f 31 45 5z 1eb 2xx 5xv chp 9wp 146p 28o1 59ob
64h3 1 1 7 3 v h 2r n ah 3n mt wf 3f9 c4v g0h 6ar xqf 5l7
64h9 1 3 7 d l 5 5 4n 9 s1 s5 m5 4qp 27b fep 1a7j 2mz 545h
64hl 1 1 7 1 5 13 1b 2j 55 3v qn 2fh 2n3 6vh 1kt e17 1ji7 543x
64id 1 3 5 b t 1r 2x 17 r 65 of 51 15n 7zb kxr mv 3rx 26h7
64ih 1 3 5 b 5 d 1n 2b 8r rr xh q3 2tp 2dl bzz an3 11tv kpn
64kp 1 1 1 5 3 1l 2x 4p 3f cv 14v cd kn aax dml i31 rcr 2hfz
64l7 1 1 5 b 9 3 15 1r dx nx 49 187 12b 405 iw3 689 xfb 5c3j
64lh 1 1 7 3 t 19 1f 4x 1 qp 15h 1oj 2vf 1hf 165 yl3 1qz1 466p
64n3 1 1 5 b h h 1p 3x 5 ep aj 1xp 15b a51 8e5 ecr vax 1hqf
64nt 1 1 5 f 1 f x 63 7h fh 7 2sr 53 5dr 3kj br7 140n 3p0p
64of 1 3 7 9 1 11 d 23 47 49 1b1 26r 2dx 6tr 56p y1z 2rhf 4y1l
64or 1 1 3 d t 1r x 49 dz 3t b5 1sb 1pr 8d7 39n srz 27o1 3xwb
64qd 1 1 7 b f p 1d 1j 13 d 7h 2en 2np 6dl cy5 185z 2381 4e21
64sz 1 1 1 1 p 1l 39 5j 15 9r d9 1gj 63t b53 jix 1e0b 18jn 3y6h
64tl 1 3 3 1 d 15 x 1h al v 1fp 1pb 15l bzn i79 1527 sgn 2vef
64uf 1 1 5 7 f 11 d 2r h 91 hv 29r 65b 8wb gfp 3yd 1crl 2637
64ur 1 1 7 b n l 3b 47 cp pt 1h9 2er vh 95h lip v6t 1y6d 2fdh
64v7 1 3 5 9 d z 33 2b ab gd 15v 2qv lh 4jr o9p vj5 2nrb 5d9l
64w3 1 3 3 f b 7 2l 4j 7x l7 1k7 t3 2l1 ah3 hez gll 179t 4dzx
64wh 1 3 3 5 j j 1b p 1d jx w3 30d bb 22z nw1 16xr 223v 3z6f
64xx 1 1 1 7 t 1 1d 2f 8n c3 yb sx 537 19j p2n y51 535 52cr
64y1 1 3 7 9 r d 1 15 23 qh 19f 2t 5kv a1n bed dcz 2lcx 2dtb
64yf 1 1 5 9 n v 2f 1b 2b lz yf 14d 47n 3qn 5md p7f zhj 27xl
651r 1 3 1 3 r 1b 2p 5b 5 qp x3 309 59h 3a9 h0f ocl 14l7 5dzh
653p 1 1 5 3 n 19 2v 37 7z 1b 2l 24p 4zn atr gvt oen 10qd 53cz
653z 1 3 7 f n 15 1r 6n 37 i7 1i5 1ip 2fd 2j cwv 121b 2j1n va1
655f 1 1 7 b 5 p 2r 6v b jn 15l lt 4o7 6kp 9eb 17hn 2cz7 16s9
657f 1 1 1 7 5 v 2r 7 7x 7t xj wl 5w5 7ej o8l ct1 2271 u4z
658l 1 3 7 7 3 1d 27 1x 1l ej 1t 25d 28r 8pr chz jxx 13yx 1g0p
659d 1 1 3 1 1 1h 1l 39 1 pr 1dn 2cz 5qp bbb 8e9 1pt mnz 20b9
659x 1 1 5 5 t h 1v z d7 a7 4b 2o7 1sz 4tb nz5 17c9 2sjp md1
65bd 1 1 1 5 7 1h 1p 2x 9v mp o5 27j 4nt 8ub 37b 1b5n 25ox ped
65fl 1 3 5 b v b x 2x c5 lb 2t 2ar 30n 3qz bzz i61 89d 4u7
65g3 1 1 7 5 1 h 31 5p bd ot op 1ol 4rb b0h jl9 12sn 48p 43yj
65g9 1 3 7 f t b 27 2t 3f b3 w7 z3 2pl a5t 1p3 voh 243z 4v8j
65h9 1 1 3 b d v 1f 3b 75 n1 9d 2ir 5x5 bxf kl5 349 1x05 498v
65i5 1 3 7 b n t 1d 4f 93 bj nt 1uz 1vh 94v fmv 1bp1 ojn 4tyb
65ix 1 1 3 b 7 1p 1p 3b bz 8b 1ef 27d 5v9 5st boh alb 1kcd 49st
65k1 1 1 7 3 5 j 1f j 1n hp gf 2bb 4ml aen mf 3rr 2ekd 4uud
65kv 1 1 1 d l 5 1j 4n cv iv or 2rx lt 5yd dhz 13vl 176d 11gx
65l9 1 1 5 5 9 1j 1j 3z 5d nb lt 1bl 5r5 8xz c6z 1wv 2o6v 1k1j
65lx 1 3 5 9 l r 31 2j df p5 121 1zh 5j9 as9 fj7 dlx 2qd1 1fa1
65m1 1 1 5 7 v h 17 49 e1 bh o3 ld 5cz 8cf eid 4lh ldv ixd
65mf 1 3 5 9 d 15 2z 5j 1x sb 1kl 2hh u1 bm3 56h zsb daf 1txp
65nz 1 3 3 7 n 1f 19 3p 6b ad 1ef 2xf 4an 5ip jaj 1e47 1m5t 3qcj
65pn 1 1 7 f 7 1f x 6n 35 3p xp 93 3qh 8pt ud uvh 1ay3 251h
65pv 1 1 1 b 3 11 x 2z 7n kr 14b 1dn 3vp 2e5 8xj s7f zmt 4r0r
65px 1 1 3 3 t 1h 1l 1v 5t 49 9l 28h 4d5 6vf axb 7mz 272v 53fd
65r1 1 3 1 7 7 1n h 47 br p3 1kj nx td 1un m0z 2tn mtr 25nv
65uz 1 1 5 f r 1h 2t h b9 o5 yt 1hf rr 60b i85 3cv 11ib 10d5
65vr 1 3 7 b d 17 1p 4h 17 n3 1k5 g3 44p 9lv ow5 urx 1xhf qjr
65w3 1 1 1 5 p j 11 x 11 1n 12v 183 165 3ad o33 q29 12xb 1v61
65w9 1 1 3 1 j h 35 v ap 3r 3z 331 11x 20x hfj 6uv o6x 55nf
65x9 1 3 7 b l 7 1j 4r 6h rz 10p 28n 1w9 31h f6b 11wb 24hb 3zid
65yv 1 3 7 9 3 v 2b 2r 8f cb 2r 1rh 15f c9l grr 17r 1lg1 19zz
65yz 1 3 1 5 t 11 3h 5x 7p 37 73 3t 4on agp if3 114x 2kr7 3m3f
660v 1 1 7 3 9 l 2l 6n b3 l 9 bd 2mj 7cd 4yd d7l 1eox 5efl
663b 1 1 1 f r z h 35 d3 9x 1bb o7 1e3 2p3 l65 11av 1uop 3bsd
663v 1 3 7 b j 19 1f 5f 9l 25 12z 1y7 2ml auh onx den r37 5a8h
664j 1 3 5 7 7 5 37 13 1f 79 1gb 1dt 2n3 2sd fqn l1f 252b 2kdj
664l 1 3 3 9 l n 1t 1x 79 27 47 2m3 60d a8r n93 14at vgz 3vw1
667j 1 1 5 d j 1d 33 3h c1 2r 1ah 1m3 47b 78h 70d 3lf 1lyp 29n5
667x 1 3 7 1 3 r 2z 31 6t bz 1bz 2it 1mb 8bd gur 1cwh 10j3 2pfh
668h 1 3 1 f 7 h 2z 49 11 7z 1g1 fx 3vl 2vr p41 rjh tdv 1x41
668x 1 3 1 3 9 1f 2r 6v 19 jj y7 1gn 4v9 9d5 bc9 jmp 2s2t 49ej
669r 1 3 3 b 5 17 1 v 9z fn s5 2oj 31b 627 7s5 bsf jdh 4u3v
66a3 1 3 3 3 9 1b 1d 5d 67 n av nj 5kx bjf 87p 12zr 46f 2kfj
66ax 1 3 1 7 3 7 1l 59 63 7z b5 1d3 4b5 asf e9h 17rp 1jhd q2b
66c9 1 3 5 f n h 37 67 z 7b 9l 2o3 nt 14r ncf 12of 1kbd 1c8d
66cx 1 3 1 9 3 r 3h 17 1b 53 13h 8v 3ap 899 gsh ih7 hdv 8dj
66d3 1 1 3 f d 1j 25 1 87 nd uz 35p 661 a9p j6b rbn 2969 41hb
66e3 1 3 3 5 j 13 2t j 69 rp 1jj bb 2ff bvl nfv k8d gqd 2g3b
66f3 1 3 3 3 n f 3 1l 19 al 1b 1f3 48j 587 e99 13oz l1 3xaf
66fj 1 3 3 7 v r 2z 6d 1 r5 3h vl 3rd b3h 6pt 1dvl tnz 553j
66hh 1 1 3 d 9 z 1d 57 cr bb 1al 1jr ub 9k1 6vj thp 2bux 3oft
66hr 1 1 3 5 7 1p 37 4b c5 n1 sx 1ov 15d z9 lb1 11l5 uxr 4ezt
66hx 1 3 7 1 n 1 h 5z a3 3b nh rf 4c3 4ip 8q3 1cqr 1ncp 4bon
66if 1 1 7 9 t n 1r 6v 11 5j 2v xr pd 9xd il5 r31 2ist 5lox
66jz 1 1 1 1 3 j 7 4f 53 7n cz 2st 52n 2l3 ksr mkf 2jtr 1gdz
66k1 1 1 7 d 1 x v 5v 2v dr bl mp 5i1 7uh 8tx w13 1kel 3z0t
66kj 1 1 3 5 3 r 2r 1 bt 87 3n n7 1ex 3ib 6rt mr5 1aj3 43pp
66lj 1 1 5 5 v 1r 1z 59 8t 1p ap or 1qp 6e1 dd9 9f3 2p3r lsz
66m9 1 1 3 3 j j 2p 2b dr fb 117 1b7 2cn aif leb mdj 263t 34rf
66mr 1 3 5 7 p 9 11 21 6n 1b g7 2kp 10x 27 n8d 9lv 7ub 1ckf
66n3 1 1 3 1 9 1 v 51 6f c9 yh 6h 4o1 1up 7m3 19gf fw7 kb5
66nj 1 3 1 f l 17 l 17 7l o1 27 1lh 2lr ced 9j7 17hf 7if 581z
66o3 1 3 5 b d l 5 21 br l5 1i3 29j 317 4at 2b 18y3 2fa3 59mv
66on 1 3 7 7 f 1d 21 5v 8l hn yx 1op 5in 987 kqt zgj 27v3 3grx
66ox 1 3 1 f v 1h t z 9j 2f 1ex 1wz 1fb 3mt 4pl gy1 2a7h 102d
66rd 1 1 7 7 l 17 15 1f t eh jt 2ul df 935 82d xpn 23ap 2urt
66rr 1 3 3 b 5 19 3 4z 53 73 zv 1dv 4ex 8f3 e6z 1dnh hut 24rd
66t3 1 1 1 5 5 p 1p 4p d7 qh h5 fj 4l5 cmx n73 n7j 1sa1 1r2p
66tn 1 1 5 b t 1n 35 11 49 mf 3r 21b 3hz 5gn 4xf 1d0j 1x6t 49eb
66ud 1 1 7 7 j n 1z 1f 4l kd 13n 1wp 97 3vn 76b fwp 2ptj 1yoz
66v7 1 3 5 7 v z 39 6j t it yj 7t 4un ev 3ov t5h 2t0x ay9
66w7 1 1 5 3 p 1 t 31 81 hj 15 a1 49t 7g9 5rn 1d6t 12tx 3n0f
66xj 1 3 3 f l 1h 2d 17 9h p7 d7 2ih 1yl 80t nsv 1d4x 2loz 4493
66zp 1 1 1 1 9 1n 1n 6h 9b 9l 1cl 33b 1ex 60d g7r 11rf cbj 4bc9
66zt 1 1 1 5 b 9 2t 6r av rv sb 8n 2uz 7vz gor 6ct 15k5 3fah
66zz 1 3 7 f 5 3 31 5h e3 qb n5 w9 33p 4av 68h z0l 2evp 1ibr
6737 1 1 3 1 7 1r 1r 1h dd rv 17 1xj 1rz 9pt gij 2ad 45d 1ylf
673v 1 1 1 1 t 19 1d 21 71 5h yl 15x 3nv 4sf lup 19o9 2ey7 1slj
675n 1 1 7 3 b 1f n 2b 55 hv 13n 6b 1qt 9nt kux 3yh 14zb qzj
678r 1 1 7 3 5 15 1j 4v cf gr k3 1nh x1 3sp d1l 1wf 1sjd 5art
679d 1 3 3 d 5 b 2n 1n av 8v 1aj 95 5tz 8xt max lhf 2aaz bzf
679j 1 3 3 3 r h 2v 37 cf i9 7f 1yl ih 617 37f ou7 1b2f 11lt
67an 1 1 5 7 7 1d 2f 4r cp 45 1b7 35d 30p 635 mrx 2kr pkj 6vx
67cz 1 1 1 9 b 1f 2f 37 bx e1 1a9 1tl 4hf 191 9tj q07 14bj 20ej
67dd 1 3 3 5 r b z 1d 7t gv 1dr 34x 3xr 41x r3 fpd til 2zj7
67dj 1 1 5 9 t f 11 3x cd kv xv 1pl 5k7 bk5 gah 2k1 2anr 2wlr
67fd 1 3 3 f 1 15 n r 4n gx pd hj pn 5cr 7k1 18nh 2po1 343b
67fn 1 1 3 7 r 1b 3j 5 5x fz fj 1yl 2o1 28n f2h 1577 29ah 4k1r
67g1 1 3 1 d r 15 v 33 ab sb 6p 1ln 1zf 8ab lqb cf1 vqf 1huf
67gl 1 1 5 1 l 9 f 3x 7z ir 1bt 1rn 52z 5sf 4wr 711 pvv 5kbv
67gv 1 3 7 3 3 1h 7 49 53 l5 5b 2vr 20r 8lt f4h q4f 1rjd 1k4z
67in 1 3 1 9 j l 15 2x 7t n5 r9 23x 5jf bc3 e65 17ff 15g7 43u9
67iz 1 1 7 b n 1 1j 5x 2x ed mh 35j mx 5er c45 15pb 2njr 12g9
67k1 1 1 7 d r 9 33 1l 9x 2n 15d on 42h 26p 6r9 78b yfx 2197
67mv 1 1 3 5 1 h 17 v e5 9t b5 tx 5u7 7g9 bmh opd 6jv 4lhp
67pj 1 1 1 f 7 1n 15 2r 2t nh 153 1nt 3ax 9wn 6l 15qn 2p4h 183x
67sl 1 3 7 d 5 h 1 6x 8l 9r jp 31j 5zz 4z5 kj7 15oj 2ldj 4krj
67tr 1 1 1 5 7 p x 45 83 ll 4h 23t 39 3uv cy5 i1j 1tpl 1jbd
67u9 1 1 3 b 5 1r 3b 4l 19 3r 1bv mj yz 8j3 m35 szb 2r2p 25pn
67wj 1 3 7 1 1 13 b 73 br 81 11r 26j 3kt 35l kkj 19al 2il7 2vdf
67x9 1 1 7 1 p 9 3j 3d 43 n3 h 2pt 16n 8fn dcp 17q7 hax 3del
67xv 1 3 1 f 5 1j 2n 2n 4p dt kj 1kf 9f adx fwr iy1 1r4d 1y1x
67yl 1 1 7 7 7 j f 5n 7z ip sp 2z5 24p 8cz 8in 1c3d t8l 4pz
67yt 1 1 3 b j z 1j 9 b3 cb g7 2h 1ub kr 7db 7n7 22qv 3rdt
67yx 1 1 3 1 b 1l 3d 2h dn 3p f5 iz 4fr nb k1j yid 1a6v 3233
67z3 1 1 3 1 n 1 33 4x 1 2v 1hp 25b 5ah 1f b83 4l5 bdx up3
67zx 1 3 7 d p d 1f 6v 91 a1 y1 f 1hl 1c1 jil 19wn 1rcv 26k1
6801 1 3 3 1 j 11 1v 2d 2x gd zd 2b7 66p 18t h4d 1yt hhr 1k6l
680j 1 3 7 9 f 15 p 17 bf if ar 27h 2sr 4i7 kd 159j 1mtt 2i3f
682v 1 3 3 3 h 5 21 49 3p 6v oh 279 4ob 1qr 7ut 1csz 2amp hf7
6831 1 3 1 5 b f h 6j n f eh 6j 36x 9sx j47 e1h 17fr lmr
6837 1 3 5 5 d 9 25 1x j kz 1a7 15n t5 9zb m8z 16r9 1j6f 4qp3
6861 1 1 1 1 r v l 13 5h ef 191 2uv 1yl 6u9 gxn 15d1 2gdz 4ept
687j 1 1 1 d b 1h 15 6t dr 7n ap 2db 1h5 8lb 6m3 196f u4p 47n
687x 1 3 5 5 b 1r p 4t 1l c9 1cl 27 2gn 5yt a47 i3h 2jcv 26l1
689f 1 1 3 b t p 3b 13 1t hb ed 10t 4m5 6gt opr jqp 29fl 4lb5
68bt 1 3 5 9 l 17 d 1x 31 8n 1gl 1hx 1x7 613 34z 17sd q1t 43hl
68dd 1 1 1 7 9 5 3f 45 1t k9 1in 2dt 2wd 1st iyz rtb 2j4p 34v9
68ef 1 3 7 d 9 z 13 63 4h 2l 7n 2sj 9t b9f j1d 168x 2iev 1r6r
68et 1 3 3 d f 1p 2n 3r 7j gj un od kr 1yf 5yt jol 1eo9 1bwp
68f7 1 3 3 5 l l 1v 5 ad ah 1p 1sx dl 4h5 hwj wp5 60p 3tf3
68fv 1 1 7 5 p h 1p 3p 51 79 197 18v 5ab 3ob nf5 155x 5tl 1fhp
68gx 1 3 5 7 t 3 2d 6f 3d il 1hh b7 ll 86l im5 1axf 6d9 1qnt
68il 1 1 5 3 5 5 1 1h 9 cd 117 21f 49j am5 79d oop 1qdp 23if
68jd 1 1 7 d t 1d 2p 2h 8v 9p 1cb 2sf ux 93j dg5 sp7 w7 our
68jr 1 3 5 b 9 1p 31 4n 3b dv w5 2sf 4gd 6tj ljf 10wt bj5 40gp
68mf 1 1 5 1 9 3 7 4z 8z 7r 17 115 3pp 7nh 1kh qqp 2swh 4gk9
68ml 1 1 3 1 v 1l 1l 21 l id 1fp 1a5 5vn 9dn hub 12dz 2suh 1l7j
68np 1 3 3 d b 1p 2n 23 6b dn cv gl 23l 9ib k7n 15eh y9p 1h7p
68o3 1 1 7 b 5 1f 2v 3f 5n pb 5n 19l 5ep 7bb 8f t1t p9r 3pbd
68oh 1 1 3 7 b 1n 33 5 7j nz 7h 2o1 dl 8e5 6o5 1c9z j7h 4bjn
68ot 1 1 5 7 t n 3j 47 ab 3d un 31r 2eb c0b 4tf 19b 1lx5 2b35
68ox 1 1 7 f r 19 17 2b ct ip jv 2i5 8p alf gyl 19et zxl 3jo7
68p7 1 1 1 9 7 1h 1r 17 3 57 10t cf 3y1 3up gtr irt 3gz n77
68rl 1 3 1 9 l 19 33 6f bb 5x 1ix 1r1 1sj 3jn nh7 168x 21c9 46s1
68sv 1 1 1 9 t 17 2h 5l dv 95 nj 2yf 463 a15 4np b37 jwt 3ml1
68tn 1 1 1 b t 1p 1p 5n 2j 59 18j q3 52n 2gr 3nf ynv py3 gqb
68v3 1 3 3 b 7 1l 2l 51 db 2r ix 27v 5wh 4ab kwf 5a1 1hwj 3al5
68vd 1 1 1 9 h 19 2p 1b 2j of 14n 2ch 291 ld ajv kft 1wbz 2lcv
68vv 1 3 7 1 b d 17 9 df b3 m1 325 1tz 3tp doz 13a1 17yz 4yg1
68wd 1 3 3 d n 19 1x 1v b1 c5 1jd 1zd 677 6kz lbb 15bz 2n1x 574j
68y7 1 1 1 3 5 9 l 6b dv 5p bz 2v3 43f c65 8qx 4wd 2nar 2211
68yp 1 3 7 1 d f 2t 2j 5t gz ex 13n 2t 20r 841 y77 1zk9 5c87
68z7 1 3 3 1 l 7 27 6p 7l fr gt 1tv 46r bor fjf vmj 1man 529h
68zv 1 1 7 b p j 25 5t 8p if 37 2up 2t5 9m5 7md e57 1imx 1owb
6933 1 1 5 5 t 19 7 5r 1 9x u9 2z9 37l 2h5 lhh g5v 1h65 2ol7
694l 1 3 1 d h b r 4l 4z dl 18r 25t 1u9 2aj 589 cgl 1a5f 38jn
694x 1 1 3 3 h 1h 3d 6b 7 1z 1fj hr 3yn 4wd 5iz hqt 2euf y2v
6959 1 3 1 b f 9 3h 5x dh 83 1dh 2sl 5t5 aax aq7 imv 2si5 40d5
695l 1 3 1 3 1 1p 13 4d cn q9 kj gd 5ln 5il cp3 9rd 1jk3 39lv
698n 1 1 3 3 v n h 73 8v p7 fn 1zf 1np btn fnl zjh pa9 3y8x
698z 1 3 7 9 l 1f r d dr p9 1kn 13v 3p3 7qt n8n 2ml hdz wlj
699t 1 1 3 f b p 3f 45 55 hn d5 en c1 805 e1p np 210b 4c97
69aj 1 1 7 f 7 13 7 1x 4d et a9 33z 113 3av 67l lzf 2821 5io5
69b3 1 3 1 f t 1f 35 25 5 qp 1fr 151 3v5 7cf opp 1tr 16zd 37fh
69bv 1 3 1 5 j 17 1d 2z 1n j9 o3 2bn 233 2sx iyf 14lp rnj 2w13
69c5 1 3 3 7 j f 29 2x n af cj 2bt z3 5ut iv9 gvx 18hf 14lh
69ch 1 1 3 7 3 1n j 1 3 6r 1gj 1kp 3mr c05 mad 4lj hdh 52yz
69fp 1 3 7 b p x 2x f 6t 6v 11p yv 5rb 3pr alb w5z 2eqx 19e3
69ft 1 1 7 1 j v 11 5l 61 3j pr l7 4wn 7of 1zp 11xv 28hd 4mlv
69gz 1 1 7 7 d 9 9 3v a3 2d 1bb 2sf 1yp cc7 fyd 9cd 16ef 1ob
69hf 1 3 1 d r 3 11 5f 55 n1 mn 191 291 6o3 mfj z4j tor 57w1
69hr 1 1 7 3 j t 2j 2d 97 6f 18p 1zr ub 38f n3d 16q9 292t 3lyh
69it 1 1 5 3 t z 3 1p at 9f jl d5 1ln 5ot 7hf ty1 1am7 1f93
69ix 1 3 1 5 h p h 11 9b lv 1gj 1fp 3c5 9td 7gr ajr ee7 51o3
69j5 1 3 3 5 n d 2b 5b 7b 91 1fb 1bp 5gx c4d khz ybt 1fbv 2eb
69kf 1 3 7 7 p t 1r 1j 9 dd oz il 489 8nv 19h d4p 2o2l 27av
69nh 1 1 1 5 l 15 2t 2l 3l sf fl 2ah 16d 29d p95 1629 3d3 m6h
69nl 1 1 5 d f d 27 9 75 ev nx 233 4r5 54z 801 7 2imz 355n
69ov 1 1 3 d v b 17 2n c9 pl 10r 9j 44b a59 f5n ipp oqf 3v53
69ox 1 1 5 f b r 31 45 73 sd 6x 1h5 40t 8d 7o3 12er k4x 1exj
69qt 1 3 1 b f x 1h 4f c1 4n ur 2rd 4t3 6et lp9 16qd 2q8d b5n
69sr 1 3 5 9 7 3 19 3v 3p 9z ex md 317 3zx pf 1cut 1uj7 4yol
69th 1 1 1 3 b v 2p 3j 39 47 jr 1w9 255 2z3 gud 63t nr5 3155
69tr 1 3 7 d b h 1t 1r 81 nn 1hl 33p 2x 40n d6l 1dh3 11jn og7
69tt 1 1 7 b v 1l 1r 6z 9h k7 e1 1ff lr chr 77b uf1 bex 53t3
69un 1 3 3 b n d 3b 5f 39 g3 j9 2cz 2af 9vb krd m0f ac1 95p
69vv 1 3 7 b n 7 1p 3z bd 8l i3 2k9 33v 11j 7z7 e8j e8f 51u9
69w5 1 1 1 9 d l 7 1t 2v lx r1 d7 26n aah enh vb1 29b3 1pp
69wj 1 3 5 f 3 1n 37 1p a5 i5 ej 313 6b3 57j p4h 175b 1e2v 2z99
69xf 1 3 3 d 1 7 1f 1r 4z el 1gr ad 2xh 4vt 49v p7h 1eun 3bld
69y3 1 3 1 1 v 1h 2f 13 8t 1z 1gr pp 3n3 8zh kxh 12vr 2hvv 4p6v
69zj 1 3 7 d 7 n 1 1l 99 7p ot 2i5 13d a4b guj jyv 1yg9 1677
69zl 1 3 1 b r 5 31 1x 65 cl 8b ed gx 987 lfx pjn zxb 2lvt
6a0l 1 3 5 7 r 7 3b 4p 3l hv 4t 1wv 4r7 8lz 96h 183l 8r7 2wfd
6a1l 1 1 5 d d 1n l d bx gp 7f 19f 1zn 9at odb bgf 1obv 4nij
6a2l 1 3 5 9 5 3 3h 4f bf f db px 4v7 7hn i4j 50l 1is1 3gid
6a3d 1 1 7 7 3 x 2f 4x 7v mx 1hr 16x 5gf 7p3 1dv 1191 2hal 3ptr
6a3t 1 3 3 9 j 1r h 3b d 9d 1k5 1pp 2hx 2id eed bxz 19td 1mpr
6a53 1 1 1 b h f 2l 6x 99 4r fz 2ib 46d 2rn hlj ml5 17kd 23gp
6a6t 1 3 3 b d 7 r 4n at j9 14x ff 18j 2fz 32p 2yp 25dn 46np
6a73 1 3 7 1 n 7 2h 6f 2d m5 1hr 1z1 3d9 1pp g99 xzr 1nyz 4usz
6a8h 1 3 1 5 5 1d 1b 57 1z p3 zj 2hf 67d 8f7 41t dp7 1psd 2on
6a8t 1 1 3 d 5 1h z p 53 lz 19v sx xx 1ob k8d fxl 2pvn 3ht3
6a8x 1 1 5 9 t 3 23 v ap 85 4r 2bz 1ln b7x ntr apz 1g6t 1vrr
6aa7 1 3 5 7 3 15 37 5x n ov a1 r 4i7 9lr ao5 min 2a7f 2w2z
6aaj 1 3 7 7 b 13 2r 6d 5f hl n9 2up w9 bnz g2n l4b 1z4z ktt
6abj 1 1 5 9 p h 5 4p d7 21 14b 1l5 2tz 9vl 7gn 18b7 jjd 3bkp
6acf 1 3 5 b p n 9 41 9h 9f 1fj r9 67d ft fbf ms1 gsn 2xbt
6acl 1 1 1 1 3 9 2t 71 d7 ep ar 1gl 491 4g3 msz a9n n5d 2929
6add 1 3 3 5 h n 3j 4h af mp y5 x9 uh 2ct b2n gd9 9n9 2y0l
6adx 1 1 1 9 7 1 1l 55 7t 1t 51 1wz 3nn 3cx n0t vc5 p2h hzp
6ag7 1 1 3 9 5 z 17 5b bd 2n ex 1wh eb 19d g47 p3r xuf 4a8d
6ah5 1 3 3 d j 1d 15 1f 3 r7 193 2kb 5y7 2uz mp5 18rf 2gbn 4vjf
6ain 1 1 1 b l 7 n 1f 13 p 1ir 5x a9 725 9wt 18gv ct1 gzz
6akj 1 3 3 b r 1n 1z 11 ct 9t 1kp 1ih 3kz 5d5 dzl 1ak1 1rv5 g2b
6alj 1 1 3 b p j h 5 dz 6b 1k5 kd 27n 5l jw3 12fn 1qmn 21n1
6amf 1 3 3 f 7 1h z 3z r q1 5z 2i9 37b 1hp jhv dxb r3v jzj
6ao7 1 1 1 3 3 13 1z 2r 83 2p 12l 2xn 281 7j9 8p9 fhj bod sth
6aod 1 1 7 b 9 1j 1 6p av pz 177 2rl 1e7 7rd 215 atj b49 4a1n
6aoj 1 3 3 3 j 9 1l 6l 2z o5 43 229 42f 6xz fzn 1cmh 1mmt fj7
6aqj 1 3 3 3 p b 1p 25 3b i9 1jv 2ox 61n 3g9 1yb 1ebz 28v1 3gkj
6as3 1 1 5 5 b 1r p 2l 51 m5 a7 2l9 42z 3xb m45 qb1 1m0r 3jkx
6asl 1 1 1 7 h 1 25 45 1n hl 173 109 5x9 6ov dgx 1det 28lf 2epv
6at3 1 3 1 1 f x 11 57 6v 79 ul 2nv 5z7 9et hc1 nlp 9p9 4dt1
6atf 1 3 3 b 3 13 1z 3v 41 3v 2t 267 2o1 att 3hv wid 15s3 1izf
6atz 1 3 1 1 n 11 j 35 cb 1l c7 29d 2yj 46v 8mt 3i3 1jyr 2o11
6av7 1 3 3 5 3 h l 61 15 ih 17h 2w9 42x 7jx mj9 cp1 1wnn 3o8r
6avx 1 3 3 d r f f 67 6f 8n 8n vr 69d ap3 2gn 13fj 2cfx 59h1
6ayt 1 1 3 d b 1n 7 5b d9 iz 9t 271 5vr 6yz cl 11d9 uy7 3hnv
6b0z 1 3 7 5 t 11 1j 1n 77 nn nx 1i7 61z 6l5 n8b 2bb 19mp 3c2n
6b11 1 3 7 b 3 d 21 43 ax 93 zt 11 m3 139 etr lvd 2nwt hun
6b1l 1 1 5 b t h 2z 1x c1 nh 11j 1yv mf btf byv ugj 1thr 2rul
6b5f 1 3 3 9 f 3 n 5 5v o7 j5 1sf 13 1pj jf7 xb5 2fqr 3zk1
6b61 1 1 3 7 3 11 n 9 cl i1 ad zd 16r 4st l71 ygz afd 2t7v
6b69 1 3 1 5 t 15 3b 3p 11 l5 x5 1s7 3td 5nt d4z 9xl 13q9 3fy1
6b71 1 3 1 3 l 1r 23 37 2x 67 px cd 4gt 3k3 ai1 27t cvb 4rzj
6b77 1 1 7 5 h d f 61 5d nz 10n 1sx 2cv bhb 6ot 4eh x5h 3kff
6b8p 1 1 7 b 3 1j 1l 3n 81 nf 1b1 oh 575 4ad e65 9k9 tov 41yx
6b99 1 1 3 5 3 1n d 3f b1 db 27 ft ev 1y9 k8h xjn 1nct 40vn
6b9d 1 1 5 f f 11 1 2p dl 97 15n 1cv 2sl 459 13l 4zx zcd 51pz
6b9j 1 3 1 3 7 1f 1j 4d 1p kv 1g9 35p 1z1 8l5 hxj clr 6wl 4e6n
6bad 1 1 1 1 d l 1v 3x 2d sf 67 kr 1i7 7xj 4xr 12hr 25hx 1n85
6bb7 1 1 3 b 1 1f t x 4t ld of 283 bl blj abl 1dbj 2jo3 1vvl
6bcx 1 1 1 5 1 1 h 49 29 j7 qp 2mf 3v1 86x e8z amn qxl 5685
6bdh 1 1 1 d 7 11 1l 57 at fz 1er 1k1 3i5 841 i29 nvl 2pvr 54x5
6bdx 1 1 5 5 h 15 2b 4x 7x jb t 19x qh 4x5 agz 199j 75d 25qv
6bfh 1 3 5 3 5 d r 49 5r jf 1e5 qb r7 23j at 1bsx d3z 3fih
6bfx 1 1 7 d h 11 35 55 6n cn 179 2gx uv 3rf hwd wbf 1iej 5gsn
6bgl 1 3 5 b 9 1f 1b 3t bh s7 77 1et 4nv 92l h7x boz 2b77 3ny3
6bhj 1 1 1 d r 7 1d 2j 7x d 1jr 2od xz 1wz cgr 6hp 84h 4szn
6bhv 1 1 7 3 9 1d 3b 29 97 57 1b3 1c1 et 4wn 5fx qqx syt 25c1
6bi1 1 3 7 1 7 z 37 2j db eb yp 3d 285 cn3 1dd y3x 1upn 5hfx
6bij 1 1 7 d d r b 1d 65 n1 1dn 289 2zn 1an jjp 10r 7kl 424d
6bjx 1 3 7 5 v 5 39 25 5t h7 5b 2ah 1pp bu3 8ud 1djd 2snx 4drn
6bl1 1 3 1 1 t 5 2j v 8p p1 15p 26t 2sf 5zp 9h apd gpr 5l3x
6bob 1 1 1 9 1 15 2p f 3x p1 10d 2kt 3rb cdd 9iv 177 21al 1oev
6bor 1 1 7 3 3 f 1 t cd 1n d7 2c9 39f 2hf 4p9 19hl 1z4j 122n
6bp1 1 1 5 3 r p 31 d 63 rb 3n 1xx w9 ce7 p9d 4ot 1ycv swh
6bpj 1 3 3 1 3 1 2d 43 h f3 14z 2zl 2vb 241 nwh cb5 1ezh 5jtv
6bqb 1 3 5 1 t 9 l 1f 5 rd wp 2jb 1on 5mt akx 157f tnr 474n
6brr 1 1 7 f v 1h 1b 4t d9 c7 kv sb 2ln 76v dvv med 1xy9 4hh9
6bsd 1 1 5 5 h 5 1n 37 af 6f 1gj 10p 2t3 cfp p6n m7t 1gmt vpf
6bt9 1 3 5 b h f d b cr lb nl 133 53n 4y1 gln 1cqv 2q43 3oon
6bu1 1 1 5 1 h 1d 1p 4h b3 3t nh 229 1vj bu7 at wo1 hrr 215n
6bv1 1 1 1 9 l n 23 4x 9r 5h 18z 1vv 59p 2wt cnj onh ypb 4qsz
6bvj 1 1 3 1 b j 2v 1p 3r nz 13n 21t 3ih zh fmh 32d jnf ejj
6bwj 1 3 3 d h v j 4j 8z 5f gr 351 2gd 9b9 h2d y4l i75 4cgx
6byd 1 1 7 5 h 3 25 33 dn n1 127 26l 4bj auh gi3 14e1 2bjt 4j11
6byp 1 3 3 1 h 17 1z d 8x ax 1e3 k7 3xp ael 6ph 1aop apx 2ob
6bz5 1 1 5 1 n v 3d f 5z 5z ux 2kn 5qf 3r3 o91 12i7 19u3 1awt
6bzh 1 3 3 9 l 17 1p 4r a1 8z 1gn 2tb k9 6sp 77r b8t 207t dhp
6bzn 1 3 3 7 7 j 19 6v 5n l1 1hx 2w9 43p a7r em9 k71 xw9 1fm1
6c0d 1 1 1 f 5 h b l 5d q5 ed 5b 4oj 6hf l3f ny3 qtr m4j
6c1n 1 3 1 7 r 1n r 7 dn fb o3 2ul av 7k7 8iz lvf 18er ht3
6c2b 1 3 3 1 p l 1r 71 cr gr 2z y5 13t 3af is5 ft9 uzp 5gjp
6c2h 1 3 5 3 9 7 1r 5f j r1 1b mj 1pb 2sd 6vj dhz 1c5f 1o5b
6c4t 1 3 5 b 5 d 2b 3h cz 33 1ej 2xr 3ab 285 mtl ag3 1hwj 234z
6c5d 1 1 5 f 5 x 31 5n 3l gb 9 2c1 26v 8st 8op 603 ndz atb
6c6z 1 1 7 f 5 1b 2v 5j av 1p 3l 2pj zz bmj igf 29p 2ky7 gpt
6c7d 1 1 5 5 7 7 3h 49 a5 mn 13j 34l ob 1ut gff ko1 o7f 4iud
6c7r 1 3 3 9 v 1b 1 6v 5h sb rd 1r9 ob 329 bn9 c09 2cyd 3csj
6c7v 1 1 3 1 9 1b 1z 3h h dx 1dj 1sx df 9tb hbp cvx 2773 3a0r
6cbn 1 1 3 b d v 9 1r 79 75 8v 143 3v7 7k7 edr 14yh 17vz 26yn
6cc1 1 3 3 1 5 1n 3j 4j 8z rp 1cr 145 1rh 3t3 h2j mn 2gu3 s1
6ccb 1 1 3 b b 17 1t 3j 3t g7 4t 209 4hd c65 cg1 1yn 1gop 225n
6cdx 1 3 5 9 p p 2n 21 8p ot 1e5 1rx 4kd bp3 6nx joh 1eyt oej
6cer 1 1 3 7 p 1n 1j d 89 nl 57 9z 2w1 9rj mlp 1979 1xaf 474r
6cfx 1 1 5 d j 5 1f 2d 77 1n rv 2b3 53h 6hh 411 z6v 2svd 24vt
6cgb 1 3 5 5 p 1p 1f 5v 3z 6h 14p wd 1d5 2bx 7bn nen qub 3219
6ch1 1 3 5 d n 9 2h 6x 1z 4z nd 2lr l 57p l7r 5t7 2ngt 5fvj
6ch5 1 3 7 d 9 x 31 2v d7 lp dp 1lr 51d adf 1ol krx o6p 328f
6chn 1 1 7 9 f 15 h 2d dz nb et kb 23z 9zp 8sj he3 2sf7 uwd
6civ 1 1 5 9 p l t 27 b9 an zb ap 5vx 301 43r 18jv 13o3 139r
6cj1 1 3 7 5 d z h 2p 79 c5 qf 12z 1uv 8tz agt 7ud 255t 5fad
6cjj 1 3 1 3 b 13 v 57 d5 fp 9r 33b 20t b5r 6y9 vdz 1qjx 13gb
6clr 1 3 5 5 9 h b 47 1n 6x 7t 5n 4yf 3u9 ebh 1eg7 1w6h 1vgt
6cmr 1 3 5 7 f p 3 4d 4z c7 197 2p1 54h 4xv 1tl 2sd q3d hfd
6cmx 1 3 5 1 d 1r 25 5f 6h 4v hj sd hp a7j k7f 3n 2qab 5ho7
6cnr 1 1 7 9 5 d f 57 1j 11 ux 1ov 2nj tt k8v 2cp fa7 5dkl
6cp9 1 1 7 3 d f 25 1b 8t 7x kx 1v7 60j 8tb 4nv 28x x1f 131n
6cpf 1 3 7 f l h 1r 1z 2p ev u5 16j 3zh al1 16p kod 2e97 4257
6cpx 1 1 1 7 9 3 17 5t ap nn 137 347 2ij abv iwp ppp 1sm5 565j
6crd 1 1 1 1 3 15 d 17 8f cd uh 2pp 5zd 6iz 2bt cn5 amn 5bv3
6crp 1 3 5 f 5 1p v 1l 7h pv tr vl 4rp a19 e9p 11d 296b 2iil
6ctj 1 1 3 d l t 3 4z a7 4b rl 39 4ih 7ut wn 1715 cd5 1g7p
6ctp 1 1 3 9 b 9 x 3n 51 rv 71 24n 1g5 957 hpr t6n 1ru9 2d4p
6cup 1 1 1 5 7 5 2z 5b ap 3l fr 1zt 5mn 2bh lqx 5h3 16bn 5ir7
6cz7 1 3 7 9 l 1p 2v 4b dz 8j rl iz 15f bhr 73x qnb dph 9m1
6d05 1 3 3 1 7 1b r 4t 2p op np 32z 3tb 1z fsv cx1 rdj r8r
6d0f 1 1 5 3 f z t 5r 39 7f 1ez 1z9 xb 2xx asv 84p 2s8r 4ijf
6d0p 1 3 3 d 5 1l 25 5d b 7r kp 1xr 4gf afr kbd ckv 2e1j 1i15
6d19 1 3 7 9 h 1 21 1 3h q3 nz 24r 1i7 2gn 4an 1a35 ot1 37ah
6d3r 1 3 3 1 j p 3b 1r 2t x 25 2rn 4wv 6dv j99 orb 5fb 4nnv
6d51 1 1 1 d 7 p 23 4h 3z 9t r1 2a5 kt afj 8pr qgf 1auv 1slv
6d5j 1 3 7 7 h 9 1n 19 2p h7 ov 1ib 6a7 1xn 3lt uf5 rj3 39c5
6d63 1 1 5 9 v j 37 4x 9p od el 8h 1or 9er aft 1bk9 26xh 1hyt
6d6n 1 3 7 b n 1n f 6r e7 cx p5 1iz 1qv 1mh 6y9 2uj h5t 23fp
6d6p 1 1 7 9 t d 3 5r 1f b9 1bb 1hf 1dh bcz 693 89f 1dzz 24np
6d7n 1 1 7 5 n t 1f 1r dl 7l 17t 25z 46r 7od 1hl f9r 2cf1 56bd
6d7p 1 3 3 7 t 1p 2v 1j t h u1 l 4gv 7kb eyh ysj 2j3p 1bd3
6d8b 1 3 1 7 3 f 23 1b d7 2f 16t 319 u1 9jd mjh 1dn1 5kt 4v31
6d8r 1 1 5 7 l 19 j 3t 9r 6d 1d9 1et 3vl 9rp egp 16dh 81f 3sbf
6dap 1 1 1 3 9 11 29 p b 93 19x 24f 26f 9pb ndb zp5 dcj 207v
6db1 1 1 1 3 f h 17 4j 67 kb hj 265 1bv 4p5 azp 1dn7 2g6r v4b
6dbt 1 3 7 5 l 19 15 h dr 1p 121 a9 3gt 9bb 2xx vzj 1c9t 3qkf
6dc1 1 1 1 5 9 15 2n 35 31 ef 1ar 1qx 27v 9rd c0n 15af 25pf 4sv7
6ddb 1 3 7 9 t 7 31 31 7v 33 wf 2u7 a9 8y5 f0j l3 2ra3 3p1n
6ddv 1 1 1 3 d v 2p v d9 e3 n7 cx 5sd 1x1 f19 13e7 17hn 4wyl
6dhv 1 3 5 b 3 n 1v 4t 2r qr r5 1i5 z3 1vf bpp i6r i51 kfl
6djb 1 3 3 1 t 3 z 5b 5h 7p b1 5p 4l5 tp oj1 2qn 26ml 4rrl
6djp 1 1 5 9 b n 31 29 87 7 kz 1t5 26f 8l9 hgf b77 180z 4ybf
6dkr 1 3 1 3 l t 11 1z 33 kh 1g9 o7 4ib 4jl b9z 12id 5hd 11an
6dlp 1 3 1 f n v 2f 51 df 69 1jn a5 17l 8lt bbl n7p 17ld 4d6z
6dmr 1 1 3 f h 1b 2r 4n dh bz 155 1pt 16p 6kh ez3 qd1 l21 1t49
6do5 1 3 7 3 b h 37 5p b7 n3 1fx 2sn 40v byv 8pt jfh 2qdf 3ca7
6don 1 1 7 5 v 11 n l b7 ep wx 2lf 4vj 1vn 22n uen 2m1v 2unr
6dpl 1 3 7 1 l v 17 1p ab rf 1dj 2xv 4sz a6n ojb m9r 1229 1l23
6dpt 1 3 1 1 d 1 5 2r z m1 df 1zh 1qh 4w9 9vd 1brx 124r 18rf
6dq5 1 3 1 f 3 19 z 59 1v cf 14f 2rb 6bj 63n gmv thf ksh 55pj
6dsd 1 1 3 b r 1d 9 31 2l d5 14p 7j 5p9 1b 691 4sr dgd 4q3x
6dtj 1 1 7 3 n v 23 1p af p1 10x 20b 2od 9zx ih9 1bzb 2pt7 1h7p
6duh 1 1 7 9 d 1n 23 6h 9f t v1 1b1 gh bth myh 2dj xmn 1poj
6dv3 1 1 5 1 h 1l 29 3f 2t l9 1hx 2fb 5pn 70x hwd md3 2qt7 4kr
6dw1 1 3 5 b j v 2h 4l 5x 6z qt 2gz 191 3c3 kql d79 e4x 3hbh
6dwb 1 3 3 9 b 1n 3f 5x 9b 7f 1d3 2k5 405 7tx ljl ewz 1j79 3nk5
6dx5 1 3 3 f 3 3 37 6j 8h 63 7d 16n 3st 4bh g3d ozh 2igl 48f1
6dy7 1 3 5 d d 1n 2l 2d bn 9d e9 1n7 4dd 9fp 12l qib 1ej1 1qlx
6dz7 1 3 7 7 b 1n 33 63 85 81 91 hb 2z1 2wv beb 4l5 2k63 3hnx
6e1b 1 3 1 b j x 3b 6n bz mb v3 1vx 2gz 5kj onv qmv 28zd 5gd7
6e2b 1 3 7 9 l 1h l 37 a5 bn b 2xn 3az bl 6w9 1dsl 17jl 3k3t
6e2p 1 1 7 3 h 5 2r 3z dh 8l yv 21d 2n7 1ap 2jp 1dsj tt1 g5t
6e3p 1 1 5 1 v 3 37 61 cj 5 147 1sd 1bx 9z7 jwn i6p 13xf m8l
6e57 1 3 7 3 v 1j 31 2z 5v al tn 32d 3v3 6wb 6n1 16lx 2o57 10cr
6e5p 1 1 1 b j d 2r 6p 2v jr 1en 227 i5 7vt ayb unr 16af 29hb
6e67 1 3 3 7 9 x 17 3n dp 3x mz 28t 273 9xr 62v 4tz k1p 188b
6e95 1 1 1 1 1 15 1j 4v db k5 4d 2mj 4hd 88t frl grl 7bp 4eph
6e9v 1 1 7 5 1 x v 6t 31 jr t3 q5 ch tb cjd yvv 119z 3o7f
6eb7 1 3 3 9 r 9 35 1x 7h hv 123 2pt 3u1 459 8l9 1cp1 wyt 2pyx
6eb9 1 1 5 f 9 l 1 5f bp bx un 23r cv 7k9 6wr 1chl 2127 2gct
6ecd 1 1 5 5 5 1b 9 65 1n 37 9z vv kt s1 huh ht ugf hsx
6ech 1 3 5 d r t j 3 3d lh hd 24l 4x5 c8r b8j v5z 3cv gbl
6ecz 1 1 5 9 b p 1f 2t 7l f1 1cx gh 5hj 3dd n7z qwj 288l fbj
6eeh 1 1 3 d r 1j 27 37 2x nr hf 1pv 29b 6r9 6q1 164v xp3 2sfd
6efb 1 1 3 5 7 19 l 1z 4d lh z5 nd 1wf 1pl 4p3 m4r geb 1juh
6eg9 1 1 3 1 f b 39 5v 67 jt f5 p7 5bv 15 d5b ht3 1uv5 4g5
6ehb 1 1 5 3 r x 25 3t b5 g9 pb x1 24d 2n7 231 1w5 1th5 3s95
6ehn 1 1 1 3 7 13 21 3z t ft q3 8d 61f 5xn 8vt 1ds5 2fpr 50ol
6eib 1 3 1 b t 1l 3j 51 4v r1 16p l5 40l aix p6x 6nh 1nt1 5lkj
6eih 1 3 5 5 d j 39 69 d9 89 1e7 1th 4d1 2xb 4vp 16cd 2l3n 1y85
6ejn 1 3 1 1 3 1j j 2r 8x od f1 e7 3x blz kcp 9 24t 4sh9
6ekx 1 1 1 b d 1n 3d 43 5z 39 t3 2cv 1n5 bpz b4p luv 2br1 2g6b
6elp 1 1 1 f 3 l 2x 1p dx oz 5f 249 4md 3f5 f2d rdh hqt 56gp
6em1 1 1 3 5 j 1b 25 6v bh 8t yv 1lz 3gt 1pf 6y3 h35 20j5 130z
6emp 1 3 7 b v 1b p 5b 1t bd 11h 1wx 5vn 67 dxf 1d2x 1nk3 1m8r
6enh 1 1 1 9 l 1n 37 6z b5 2j hf 2ix 1uh 29x 8ur i9h ch7 1nsz
6enz 1 3 5 1 j 7 1t 71 61 dp 6b 2it 3ad 1rr opx 4gd 9z1 w9p
6eo1 1 1 5 b 5 v 1z 5p 7x 11 1fr 1g1 5b cg9 2a3 1449 1yix 4fp3
6epj 1 3 1 7 n v l 29 11 p3 mp 2nr 683 2dr jxj zon 1nlz 1gr1
6eqf 1 1 7 b 7 17 l 6r bz hl 1kv g1 5mp 6af cb3 ne1 2lsx 56hj
6esv 1 1 3 5 7 19 z 59 al nl 1fx x5 59b 6yh mf1 1d2t 2fo7 5c7d
6et7 1 3 3 b d 1 21 47 5h gf ul 1vp 55z 6fl kh7 uz7 z8p 18jj
6eu1 1 1 5 1 j f 1p 47 11 ot 1ej 1sd 4uz a3t 3xx p5x 2nfp 2qwd
6evd 1 1 1 7 p t t 5n 4z 5v 157 2k3 5hx 5cj gx nl 2ipv kp9
6evj 1 3 3 b b 1b x 2t 51 bz 53 255 42d 381 c4v jx 2du3 qvd
6ey1 1 3 5 b h j j 3z 3t ex yp 289 1h3 307 bwp 1af9 1so7 4em9
6eyf 1 3 3 7 9 1n d 4f 8j hd 1 287 2jv cmr 3al 17el 1iwz 16uv
6ezh 1 1 1 b 7 1r f 1h bd 7 10l d5 5rt 7yp lk5 3t9 uv7 45t5
6f2f 1 1 1 1 b 1h 2l 4d 81 6f v 7l 69v 62d ny9 16lx 18zl 4cy3
6f2l 1 1 5 b f 1h 2v 15 c7 gp 1i5 u7 3ar 3lv olj vkd h99 2oa5
6f3j 1 3 5 9 1 1b 29 1b 5h dv 95 1ub 47j c0j 1rl y1l 9c9 963
6f4d 1 1 3 3 7 1b 2l x 7d 45 nh k3 607 54r hp7 18rv 1fnz 32v
6f4j 1 1 5 b n z 3f 3z z r9 z9 279 3ib 62t chh d8j 18g5 8xx
6f51 1 1 7 b 9 1l 2f 47 99 kn 1hv 2ix t3 3vt ce5 sqd 99p dmt
6f55 1 3 7 5 t f 31 55 1f 4f 11l 2ch 619 aud aiz 1bvh 1ojv xn7
6f69 1 3 1 9 t p 3d 1d bj fl 91 vn 1jd 4yt 4nd jgp g0p 5dct
6f6f 1 3 5 3 f 13 x 17 c5 gt u1 1ul 2y5 8gh 3qt f25 21xl 31l3
6f6j 1 1 3 b n 1f 3b d 6b r9 1k1 2ip xr 6qp 89r 1123 xd3 ezl
6f7j 1 3 1 f 5 5 x 4v e5 gz cj 21p 175 1hx jgl o4b 4nf 3fc7
6f8d 1 3 7 b 7 p 1z 1p 2h lj gx 1tn 3ad 88l yj yn3 11w9 4hqb
6f8r 1 3 5 f n n 3 f dl cn 107 kp 43j 19j e4t q0x 2k1z 5h1b
6fa1 1 3 7 5 d 1h t 3j 4f 1v d1 1c7 2p5 5e1 j33 pfh y1 iv3
6fav 1 3 5 5 9 d 3b 2b ar ll a1 2gf 4wf 6zz akj 15kh 166f 1g1p
6fbj 1 1 5 9 h x 9 4f 3z 5d tb 28n 23j 9nt 41b t1j 219v 29jd
6fc1 1 3 3 1 r 1h 2f 1d cx ed 111 bf 35l 7pd a0t 19x3 12j7 4sft
6fd9 1 1 5 9 r 1n z 3h ax 7j 17h 273 6a3 c23 ce3 16on 8l7 r45
6fdh 1 1 1 1 p 1 r 5f 35 ez zl 1r5 3p5 jb jr3 vqx 2aw7 3fk9
6fev 1 3 3 7 d 7 z 3t 2b rn 1af 1b9 2fp c0v 5w5 emb 1a1n 79p
6fft 1 1 7 f n 11 31 2l ah ol 1f7 1fv 1jx 84n 4et 16sn e4j 2ov5
6fjj 1 3 7 b p x 2j 5x 31 gn 3n 1g7 127 28v 3l5 6sp vsf 1bjx
6fjx 1 3 1 1 b h 39 6r bv pd dr en 3at 6ub 2ez awv 1r0t 3sux
6fkt 1 3 7 b b 11 1z 55 dj 4h 1d9 n9 6r avt 5b5 1nv 1d4v 4q1v
6flv 1 1 5 3 b 15 x 2r dr l1 u3 1j7 1jh 8j5 e8d 1brj 1ob7 2lwl
6fof 1 1 1 1 n 11 9 j bf b 15b zj 1n5 5qx mv3 qnz 2s49 2ewj
6fol 1 1 3 b v 13 15 5r 3x an k3 2ct kn 3gf 9kb 17pv 2sjj 39ad
6fph 1 3 1 7 r p j 11 t lp uz 1zd 369 att ee5 tb 132n 1ibx
6fpr 1 1 3 1 9 f 31 7 65 4h ft 28z 23h 1vr 3a9 1bq3 2fbz 1cpv
6fq5 1 3 5 1 h 19 3 43 5r ld 8x b 24b 5jp 683 qyv 138j ww1
6fsh 1 1 7 b f 1h 39 4h 63 q1 1a5 2wn qn 7zj kl9 uxr 2cql 304r
6ftf 1 3 3 9 f 1b 1p z 81 kn 1bv 1ot kt aez ho1 16qh 2gp5 1fuf
6fuf 1 3 7 3 n j 3f 61 ax op 1a9 d 4db 6pj myv ad5 1e99 4uxl
6fv3 1 1 7 b 5 1l 1n 4r 8x ef 111 1iv 443 1u7 kq7 6xp 1ref 5c3
6fvv 1 1 3 3 7 h 2x 27 7 mz zh 2xp 4l3 2ft mc9 c2x h3 372j
6fw9 1 1 5 1 5 7 2r 1t 87 px a5 1fv 1if 8a5 ksj mvv 2m1t 4am3
6fwp 1 3 1 d p l 2h 6v 6z 17 16r 10l 1g3 74l fyt 1935 cxh jmz
6fx7 1 3 3 d b 1b 21 l cz 9d 1g9 23n 5f3 24v 9op 1ekd ftx 4d7p
6fyj 1 1 1 1 1 h 2d 3p a9 g1 1z nv 6af pj 8d7 xyp 7sh 4a8l
6g0p 1 3 5 5 n j l 6h d7 3f h9 j3 5cx 1tx 4z3 o3v 2px 5hy9
6g1b 1 1 7 5 9 5 z l x 9t 13p 2i9 4r3 6r9 4sl nr 1mjb 1lhn
6g1j 1 1 5 b t l 19 4b a9 ld sx 315 5ox 191 42t 16lp 1f1b 2d2j
6g1n 1 3 7 b d 1l 19 5r 77 p7 fx if 5yn 9s5 4l9 18gp wjr 4ntf
6g29 1 3 5 3 l 1r 35 4f 2f fb 131 27n 6n 8fx lbl arf 1hrt 4u7f
6g5z 1 1 3 1 1 1n 5 15 3h jn 14h 1 3af 49b k51 zr7 yol 1d55
6g6f 1 1 1 1 b 9 1t 4b 3 2d 7l 1rj 4ob 2jd ep1 bch 2es1 4bvn
6g6j 1 3 3 3 l 1d 2n 23 db ef 15z 18p 1v9 b4z 92d 12aj cil 23vz
6g7v 1 1 3 5 p 1l 1 13 ah ej ep jh 57h 7st c85 154l 1irn 4it1
6g8j 1 3 1 3 r t 2t 2f a1 1 6d 21p ld cft e25 on5 9ej 1d89
6g8p 1 3 3 1 p r 1d 6j 8l n 195 gd yr 7y9 ksf u1x 1ror 2wjn
6g8x 1 1 7 7 d d d 1p e5 21 5l 1s5 18h 2fd fbv 4c7 2imn 3vex
6gb1 1 3 3 d d 1b 1z 9 3f jz jh 9t 1g5 2e7 fg1 1dy3 1k49 35wv
6gbp 1 3 1 7 t t 1h 2p bd 1v sp 1ur 1wn 8dx 26t xj7 2ilj 4kmz
6gcp 1 1 7 1 7 n 2v 4d 8r 9b af 2p1 35r 443 5zx 1dil hvj gej
6gd7 1 3 5 d d 1j 2z 43 cf 7t b5 1gp 633 bkt gp9 k2f f6h 54cz
6gdd 1 3 1 7 h 13 31 35 3z 1n uf 69 14f 3vh 3v7 1kn 3dp 4pmv
6ge1 1 3 3 7 1 z 3d 41 89 6z w1 1ib 62x bxh ksx pf ncd bsp
6ge7 1 3 5 f 5 1l 17 4d 1d h rl 35h 4cn 799 m45 nan 1kjv 1nch
6gf1 1 1 7 1 p 1r 39 1j 1r i1 19f 1xl 24t 23f nc1 1cdn f3j 1ew1
6gg7 1 3 5 d l 1d 33 3j 4z mr 1c9 1xz mn 84t c7h 15tn 1jdj 5gz
6gij 1 1 1 3 r 15 2t 3v 13 rn mr 8v 155 bs1 fwj hbh 15gl 1rxz
6gip 1 3 3 d 7 1p 2v 5n 9t 5p 1hj 221 l1 9h1 o35 h5z b7j kcx
6gjj 1 1 7 3 5 z 2f 6j 3v lt bl 32f 57l 3aj bq9 6qz 9mz 3ffv
6gjv 1 3 1 9 9 b 39 6f dz px 14l 21t 5zv 1o1 kmb 3qt hwv 3h8r
6gl9 1 1 7 f r p 37 9 75 2h fv 15 1o9 86z 22v 1mj 1dyj v8p
6glj 1 3 7 9 t 1p 2j 39 7r k1 6h 4x 491 5v3 1u3 fnt 1m75 jbv
6gnv 1 1 1 f v 15 3 1l 1n 1b qr 26n 1gd 1j9 koj 1183 2egx lex
6god 1 1 5 f 9 1l 15 73 4z jz 14n 27d 7x 7fb a47 fr3 m8j 37b5
6gpp 1 3 1 9 h 1r l 27 d5 el 179 2h1 5h5 b3f lmv npn 1c4v 5ax1
6gr9 1 3 3 d p 19 2p 5x b m9 167 u5 4rb akl 56b 10fr 1hyb 1f3z
6grj 1 1 1 d 1 1 9 l a3 k9 1bn yp 437 8rh fwz pw7 1t0f 2v73
6grt 1 3 3 d h x n 73 8l gt wp 109 23h 529 mix 65f 2iol 1p2b
6gt5 1 3 1 1 7 f 21 4r b lz 6p 21d 45x 80z h4v 1dh7 2o2j 1d9r
6gtf 1 3 1 b b 7 31 2v 8x s1 yd 2kz 7z 1ud cr5 60d 2kz 23hf
6gvt 1 3 3 3 1 r h 9 67 kz fj 2xv 2b9 16v hwd woz 4i5 anl
6gwv 1 3 1 3 7 1l v n z 95 w3 1y5 2c5 48n 99h dx9 3i3 1mh9
6gx1 1 1 5 d 3 v 3d 4h 91 o5 jv nn zd 1fz hiv 1bgb s03 8zz
6gy9 1 1 5 b 7 13 n 3v 5h 1b e9 ad 5aj 8nl dod 1b11 ew3 1yjl
6gyf 1 1 3 7 f 1r 3f b 31 n1 6f 1zz 665 6zp edz 2h5 tpp 4iz7
6h0b 1 1 1 b d z 21 67 91 1d 10l 34v 36n 24j ff 13e9 ynh 4eqj
6h0d 1 3 3 d h 15 37 3x dz el 1r 1x3 2hl qn 873 m1t 1wrr 3dcl
6h1d 1 3 1 9 p 9 17 17 7r 33 vp 2c9 5kt 4f1 6dx 19mt 2i4r 2qq1
6h1x 1 3 7 b r r 2l 6r 3r 99 14z yz 17z 5jr 59r 159p 2reb 3qf7
6h2d 1 3 3 3 h h 17 6z c1 s3 1eh 26r 5yh 1w1 7av icj o8z 1vzz
6h3r 1 1 3 3 b 1d 1p 15 5v fj 1cx 107 1mv 4fj jor 1au9 15z9 5607
6h4j 1 1 3 b 7 1p f 37 t z 57 2f5 4rl 149 p8z ca5 2b7v 25zp
6h4l 1 3 5 d l 7 b 6f bl 21 wn kf hf 5pd 5kx urv 2rwp 2act
6h59 1 3 1 f r 1p 1r 5l r bz vb 177 1i9 a2j efh n81 21q5 494x
6h5v 1 1 3 1 n p 17 2d 83 2d 1fp ir 5qz bcd 315 8cz jq9 3bcv
6h6p 1 3 7 f 5 17 2j 69 7v 77 10f 32h g9 bf7 aw5 1mx 2ajp 3dl5
6h71 1 1 1 b 7 1f 1d 37 d9 nx uz kn 3xx qn 5hd 74t 1f5l 41n3
6h7p 1 3 3 b n 1 b 33 4j hv 1gz 2sd 2af 7rr 4nb 10b 1c3p 55z5
6h9d 1 3 5 5 f t v 17 cd 63 z1 bp 4nn 4zh jqn mp 25jx 54wl
6hcf 1 1 7 3 r 1f 3d 2l 9p 3h 1jx 1af 67l 60v 5mj 1dp9 208p 59ij
6hct 1 3 3 9 b 1 2j 3t dx h5 161 m7 1bd c55 bkd 15d7 11n1 1dr5
6hdr 1 3 3 1 l 1j 2n 27 an h5 185 227 34p afp 75h i5v a9x 1vo5
6hej 1 1 3 1 t h 3d 19 2j 5z 91 279 xp 7vx 5kx qa7 gvz 32an
6hf9 1 3 3 b r 1h 1j 45 2z aj c9 g9 4e9 cm9 4bx 3c3 16oj 48gz
6hhn 1 3 7 3 v 9 1z 4v dh z ir 1m3 1tb 65t ayn 14nj 6lr tn
6hhx 1 1 5 f t 11 9 21 9x qp dl ob 5rd 2hr lgt wsj 2qn1 2ifz
6hjj 1 3 7 7 j 17 23 49 r 83 1kn 21x 495 ad1 l2j 43d yjn 4ast
6hjx 1 1 1 f 5 13 1p 2z 5l dh 8v 9b 49t ayb ol1 1d3p 1gup z7p
6hlj 1 3 7 7 n 1d 2n 69 p px ij 2b5 1ol c2z o6n fmh 180f xhj
6hlt 1 3 3 7 h p t 6r e7 2j 135 5n 24d 5gb 9mf w7d pa1 5tb
6hmn 1 1 7 9 r 17 1r 1t 91 mp vb 1kn 4rf 4iz 869 d9x 2209 4g1l
6hn7 1 1 7 3 3 1f 2z 49 5d g3 gh 28z 5w9 3z9 vf mzl 1fdf 1r73
6hnn 1 1 5 f j 1p 3h 2z 6j e9 1gp ob 4w5 1eh 87b 1db5 x69 38a3
6hoj 1 1 3 b r 1 2l 2z 91 cr 1c5 1y7 3il 1r9 exd 6bx 1fyh 575r
6hr7 1 1 7 3 3 19 r 6b 5l 2r gd 1a9 3qr 21r 7nf vvt 1a6x 1j65
6ht1 1 3 1 9 3 p 39 5j 3h nl 3r 1d7 3nr aeb ian df1 14o7 4afj
6ht5 1 3 1 3 b n 1v 4b 3p fh 1hp 2g1 1bf cdp 8in apt 1ith 59q5
6hv7 1 1 5 9 1 7 2r d 8r 6z zt 69 273 6ir 2f7 104t 2o95 1e0p
6hw1 1 3 7 d j 19 2f 4h 7j b5 1jf pz 1e3 34j 919 ktt 2kp7 3647
6hxd 1 1 7 5 f b 1b 5z 1f sb 1kn 2wn pt 2yt 31f 1dfx 114j 1bpx
6hxj 1 1 1 5 1 13 f 25 4z d uj 5n 2lf 6zz 9a9 11xj 1iw1 2ntd
6hxn 1 3 5 5 1 v 2b 63 ar 9n uj pp 3ev 3x5 cbx rop 1p23 5bl9
6hyd 1 3 7 3 p j 1h 17 9n nh 1c7 2hx 25n 1ql 2b9 xqp 2ms1 2ocl
6i0n 1 3 5 b 5 j 2l 1j 89 6f 6n 2kn 71 ahz cxt 11pr 1ben 16az
6i0t 1 3 7 b b 1j 3d 21 j s9 k7 g3 66j 7dj bm3 63b dl5 27it
6i1n 1 1 7 5 j 1b 2d 5f 23 rv c7 2d9 1mj 9u7 kmh 1sp x3 1us3
6i1t 1 3 3 9 5 v 1r 6b dd m1 1fh 15f 1ml 38n ot1 ywd 1671 2ob7
6i2v 1 1 1 3 f f 15 19 49 bx 1az 1gp 5lh 5l3 k5x s6n 1xov 3zld
6i2z 1 3 1 d f x 2v 35 3d ar 4x 1hz 2gd 48b eab txz hhb 1a4r
6i3t 1 1 5 7 f 3 1h 4b 2r 3p g3 1n5 5b5 8k3 km3 by5 2bdz 4y5d
6i4b 1 1 3 d p 1p 2j 29 9 s3 1jd 1x1 2uz 8l3 gf3 c8d 28b5 4d89
6i4d 1 1 7 3 h n 11 4r 8r 6v 7n 2hb 5ib 923 jyb qur 2o55 72p
6i8v 1 3 7 9 l t 2p 5x 8l o1 gl 1eb 4a3 2vx omv 156r xel i79
6i95 1 3 7 9 7 17 2z 57 dh r5 10x 2cd 2ut 7gj ah9 4uj u9h 1d9d
6ibt 1 1 3 b 3 1f 39 19 85 bd j5 49 wb 8fd hit ngv 2kyj 2l67
6id5 1 3 5 f v 1n 1l 1r 6x l7 197 2cf 3bp aw3 jo1 r0h 2pox 34op
6idb 1 1 1 9 3 1b l 53 dr a1 13z bb 4fx 9r9 8td 1hf 20xb 4e9z
6ie9 1 3 1 9 f 5 2t 2z ap 4v lz p1 3ez 81b 6ar b4h 1clx 2zhp
6ifn 1 3 5 3 d 1l 9 2r 25 3f 18n 2t7 2zr dz 4n9 1agj 2a5j 4r55
6ift 1 1 7 5 r z b x bj ar 14l kl 1j bnb gc9 4er 2csl 4e23
6igt 1 1 1 f 7 1d 1f 29 4d bp 7r 1i7 5a7 7wz omt 1avt 9kb 127b
6igz 1 3 7 b 5 x r 3r 6v ml 1gh 1yr 1tj 7cv 371 1a2p 1wfh 4lm9
6ij1 1 1 5 f h 1p 2r 2v 13 47 sp 247 54f 42f h0r 9s9 hkb 1w3j
6il1 1 1 7 d 5 b 13 3v 9t rh 12n 4p 2v1 kf hpx 6b 27yf 3aqt
6im3 1 1 7 3 9 1f 1h 2f bf h5 in ix 3wh 4mr hup ntt 1rl 40e5
6imv 1 1 7 7 h 1n 25 63 p 1h 41 3l 3b5 b01 5iv yld h2r 1575
6imz 1 3 7 1 9 1n 27 4x 45 hp 19l 2v5 239 9i9 4e3 e2n 6nd 4ud7
6inf 1 1 7 5 9 9 1v 1f cj mn 87 ml yx 4z m75 1861 13xl 3j7t
6inh 1 3 1 9 j 1p 1h 1t t dz jv 1f1 5rz chn l2f 166x 2475 25iv
6inn 1 1 3 1 f 1f 1 27 4z a7 nd 10h m5 3op 121 a9x 1e77 4e31
6inz 1 3 5 9 f j 31 19 d5 ed vn f 1jh 39x 8m9 17j5 1lvt tad
6ip5 1 1 7 1 3 15 23 2n 1n dz 13z 215 2pz 44z isl xor 80j 4gqn
6ipp 1 1 5 1 v 7 1z 6f e1 6p 17v 2pp 32z 6dp 58p c97 27az 1mbp
6ipx 1 3 5 1 d 1p 2f 5x dx 8j 199 23f 5l9 kr fw9 lop 1p5d 1mtj
6iq1 1 1 7 b 5 d 1x 65 dh 1n 1kb df 5ab 91j cyb 15r3 10pn 12jr
6ir9 1 1 3 f 3 x 1l 23 af 19 nn 1ah 6av o3 orb qct 22m5 1k8t
6isn 1 1 3 1 l v 1t 2d 51 cl mn 2f7 5p bx 5qz 138n vp9 2yfb
6isr 1 3 1 9 3 1l 2r 53 8h rj mh 33p 2ez 3fv 4i7 p2l 2hx9 19s1
6ist 1 3 7 1 5 j 3 2j 89 jv u1 cd ax 9sd 3ft 1bel 280l 1mkt
6iud 1 1 7 f h 13 j 73 6v av tb yh 3hf 7vt i0z v3h 2grx 50tp
6iv9 1 3 5 1 l 9 x 6r dx m1 63 2rv 1zt 3x7 bv5 rld 1xwx 20ch
6ivj 1 1 5 d 3 1 5 25 7d el ur 1g7 v3 1r9 nkt xln 1r8b 2vgb
6ix3 1 1 7 5 b 1b 1z 2b 73 53 eb 1zz 319 cd5 cwn xi5 eg5 2ab7
6ixr 1 3 1 1 5 h 1l 5t e5 bp yn 2fl 1ez 6rt a91 ldf q8h 3zy1
6ixv 1 1 3 b r j 21 1t 4z 37 nh 1xn 5x5 b4t 855 3uv 1rir 5avn
6izt 1 3 7 7 h 1n 2p 53 bb jd 13j 3f 4zz 331 k9 odf 2g9b 1bl5
6j19 1 1 5 9 l n l 49 57 73 3h 14t 21b 68z mwp s3j 287r 4ypx
6j2p 1 1 3 b j 1n 37 5p 3f 3p 1i9 2of 1xb 95 ozl gx7 7h7 13nx
6j4b 1 3 3 d 7 7 37 1t 8d h9 ub 1nd 4f5 3vn ggj j4z 2gkl 31lj
6j5t 1 1 7 5 v j 2v 1x dz if 15l 27n 433 ot caf sy1 20yh 1ju9
6j6r 1 3 3 f h x 2r 6x 7p 77 9 2r 2dd 99t bgf 5xh 2737 kft
6j7z 1 1 1 1 5 n v 19 t df 1ix vd 5cd 1r5 csd 14xb 1xmz 2xuv
6j95 1 3 1 d r 1b t 1f d5 ov in 30t 5bt c61 6yj ma7 2l1r 4qc1
6j9d 1 3 1 d r t 1h 73 e3 mr yr 1wf 1bp b5p oot nsd 6sj 2h5f
6jc1 1 3 3 f r 1 31 69 cj bd 1k9 231 36h 7od 173 aih 1krt 4j8d
6jdd 1 1 1 3 n 1l 1d z a5 jr 1jl rp 1fh 28x c37 ncf f2n 1ob
6jeb 1 1 7 1 l 11 3j 3 39 ch 1ax 12n 13n 9r5 bq7 ic9 1fcp qr1
6jfz 1 3 7 9 v 19 1f 3t 51 d1 fx 2h 5ll 8hb nox t6r 1lxb 39yt
6jgr 1 3 1 1 j d 1j 67 79 9t 15l 53 6b1 b4l 7p5 ilb 10fj 3bqt
6jj1 1 1 3 f f 15 v 2x cr r 8b 4f 1o7 bfd 7pb 24j 2lwz rpt
6jjp 1 1 3 7 v 5 2d 3t bz nl 153 22h 4n 4f3 2h7 nql 1cu7 uhh
6jkf 1 1 5 7 5 1f l 2v 4v pr uz 15v e1 68t jxj 15wf v65 1b9d
6jkn 1 1 7 3 n 1h 1d 69 7 bt b7 31p u1 btz grt hz 2b8j 528n
6jkt 1 1 5 7 h l 2d 6d 91 1l gp 25d 4y9 3yn dtp 9x9 23d7 2h35
6jlt 1 1 3 3 d n 21 33 ap 1b gt wh 1c1 1sv egj 1bal wcb 53d9
6jmn 1 1 1 5 v b 3f d cx kz tt 1gd 1mh 4lv 1t7 8f3 2p33 3ced
6jmr 1 3 7 b h 1b 3 4l 6b 9v 2f nb 5z1 9gz m1v jjt 1vnb 4thr
6jn5 1 1 5 f n x 9 1 75 3d t5 s1 57 7nz k4t gwx 2shz 55er
6jnn 1 1 3 d d r 2f 65 r 39 fb 1yd 5vf 445 baj 7nb sz7 5ddp
6jnt 1 3 7 f t 13 x 1 dr op 12t 2mv 5jt 8wd l4j s3t aln 3557
6job 1 1 7 b 1 n 2d 3j 27 rh 8x 1h5 5ub 7mp 93v 10b 2kzl 4o9p
6jot 1 1 7 5 5 f z 9 9r r1 14f 1kr 49j 79z ce3 15ln 29mh 3vc3
6jp5 1 1 1 d d 19 f 15 3n cv s3 2qv 4xl 3nl 4nt pip 1b25 17sp
6jpj 1 1 3 9 v z n 3p x 6h f3 ql 3sh 9ll 7xx oe3 1sc7 3b93
6jrh 1 3 3 1 t 11 39 6v 9l 5h 18x 2kl 63h 6fr 1j cr5 qpv 3p9b
6js5 1 1 1 d n 1f 7 63 dz 5z af 1r7 47v arl asj hjj 1g35 3zi1
6jsf 1 3 5 5 t 1h 2d 43 4n bd np ij 3f3 417 bzj qiv 2anz 4q8t
6jtd 1 3 7 7 j 3 21 3f cn ez 1c7 13j 449 cl3 bxp rtz 2pk5 4p69
6jv3 1 1 1 3 j 1d h 3p 2t s5 iz o5 4u3 bd o7n 1yf 67b 1crp
6jvv 1 1 1 d d 1h p v dx hh hx 1eb 2u3 a9x d4h 5of 1tyb 5crj
6jwn 1 1 3 b 5 1 15 h 4f a1 13z 1lv 13l 5kl 719 19xz 19qt 41jb
6jz7 1 3 7 1 b r 1z 3d d3 kt 1j3 2v7 4zj 4gx tj e1l 59 582v
6jzv 1 3 3 b j h f 4v aj iz 15f 1u9 5dx wv czh 1mf 76l zl3
6k0n 1 1 7 5 h 13 31 9 7r 8l 1 16b 3if 2z3 a8t rvh 15tb ysd
6k19 1 3 5 3 9 1n 1f 5 bz i9 4h 23p 1up 7in 9z1 xkd 13rz 3ic9
6k1z 1 1 5 3 9 d 7 4x 3d m3 wh 2g1 2xd 32z meb pfr 1rhd 4gg3
6k2b 1 3 7 d 1 1 v 2j 6t lj 185 1qv 4v3 c6j 2ef 14jt 14ij 3xyb
6k5h 1 3 5 b f 1d 21 5b 1v ch yl 1vx 4c1 6nl lkz rqb 1ncb 1msv
6k5l 1 3 1 b f 1b t 2j c5 ov 1hx 6x 243 bxz mwz 5ll us9 1ewx
6k63 1 3 5 7 d n 19 35 89 ad 15t 1sd 5sl 9az all mft 1ve1 4r8d
6k6r 1 3 3 3 1 5 d 5z 65 ct 115 2r5 1qp 9d3 bbx und cwj 515z
6k6t 1 1 7 5 b p 1z 2v 2f et ln aj 55z adn j4x 11zn r39 25tt
6k73 1 3 3 f d 1f r b 7r nj 3r v3 24t 2xp fn5 mg1 1sc3 42vl
6k85 1 3 7 5 h t 33 z 59 7l dz f1 55v 6zf 80z 5tz 169v jln
6k8r 1 3 5 9 l t 2d 6j 67 it 1z 10h 52z 8h3 5j le1 1oo3 29ep
6k8t 1 3 1 3 d 3 3f 37 4t p7 177 15d 249 4z7 jk3 ill 1faf 3vo1
6kb1 1 1 7 1 v f d 2p e7 mz x5 2dl 165 afb j7b u9z 1tpz 37wl
6kb9 1 1 1 5 h 13 3d 1v 5r od 1gd 4r 22n a3d l1f 19aj 2jhr 4kdd
6kbp 1 1 3 9 9 r 2t 5z v 11 199 2sv 2hl 7gj ocb wcz tuj 38d1
6kcr 1 3 1 b b 1n h f 57 ij kr 1ox 57h 4n7 ojh 14gh 371 14lh
6kdr 1 3 3 d 9 1 1f 2t 5x oh oz 1p1 2bt 187 75j xyp 252t 445h
6kfp 1 3 7 d n 15 27 2b 3f g9 1d nl 1n9 9mh 5bv by7 zbr zyp
6kft 1 3 7 d r n 1z d 8v p3 v7 px 20b 8z3 fe9 109l 2qkn 1t8j
6kgj 1 1 1 f 3 1p 27 6f 17 61 m9 rp 51t ajd jqt nhf 126x st
6kh5 1 3 3 3 l t 3d z 3l 6n 19p 2ff 5wf xd evr 5gj 1gft 1c7l
6khb 1 3 7 7 3 n 19 4x d1 ox 9z 1y1 1lr rd bkh 17u5 fy3 40jx
6kij 1 3 5 7 n 1h f 19 89 2l 6v wd 22j 4jv 5hl bgr hjh 3q4r
6kj9 1 1 3 f n h 17 4z 2v 5h 1fl 8z 7f 9kx 1t3 w1j 9g3 2efr
6kjt 1 3 7 d 7 17 23 j 4p h9 kf 3x 2dr l9 4jx q99 2iqr 3yp
6kl1 1 1 3 5 f h 1v 4x ab 6x 2r 19v 2ut 9j c3 12tf q63 2h1b
6klb 1 1 3 d j 1h 1x 1 c3 1z 9f 1rl 187 6rz 68n jy7 2gz3 43gr
6kln 1 3 5 b 1 1j 1n 7 2t i7 9t df 4dt 9td cbp 13n5 218p 5a3h
6kn5 1 3 5 3 p n 2r 41 7p kl gj 21p 12p 27n 7j 11wr 2eed 2jpx
6kp5 1 1 7 d b 1f 3j r 8h 7d 1cr 2gl 3lz 7i1 iu1 107x 20sx 21sr
6kpp 1 1 5 b 1 1r 1h 45 cr 4b 13r 329 2mx 9cp b7r 146x 2dg9 1l
6kpt 1 1 5 9 n x h 4v 8p 55 2t er 29p bkn o8l 9c7 q0d 5l1n
6kqt 1 1 3 d 3 b 1v 2n 5v ip n 1u3 5e1 9c5 a1p 753 2hud 4wlp
6krh 1 1 3 f 7 1f p 31 19 j7 o5 dh 33 8uh lkh 15yf 8c5 4qjj
6kst 1 3 7 7 h 1h 1n 2t 65 gh gb o9 pv ba1 9b7 199b 271h ofv
6ktl 1 1 3 f p 1l z 6f dn in px 2px yd 7u3 l7x 136l hvz 2bjv
6ktr 1 3 5 5 v 1r 39 5p 5j nd 14f 30d 1n3 ah1 fy3 126p 1agp 48bx
6kvh 1 1 3 7 f l 21 5v bp o9 gv jp 9 8h5 m3x 1dtv 2j5t 2dz
6kvp 1 1 1 d h 1h r 2x 5l b3 kh 2hv zr aoz 4o1 1c15 1w3n 14vz
6kwj 1 3 7 7 p 19 1v 43 7n 8r 1aj 1rl 3k3 4vp kjd tdr 2omb i6p
6kyr 1 1 7 7 9 1p 37 6z 89 j7 1g9 1ef 5kt 8dn 6dd te9 1vuf 3hnh
6kz5 1 3 3 9 9 1n h 5r c1 mx 2l jd 5lr cbz bfx 10mn dkb 38wv
6kzt 1 1 1 b l v 7 15 an kb 1kh 2mx 38b 497 7sd c8z 1olz 1l5
6l0r 1 3 7 f 5 t 7 4r 3l k7 1ef 11t 4qh 7z1 h4r a1 1zbp 51t
6l1j 1 1 3 d p 19 33 1x 99 a5 l9 24j 2ot 23t i3v 1e09 2l6b 3mm7
6l2p 1 1 3 1 j d x 4l 4d bx wn 2nf 5sz 3wf 9hj qh1 shx 3ikl
6l3x 1 1 3 b v 1d 11 4h cx 8n 1f3 j5 59x ae9 n23 1bir 1uf1 3d2x
6l47 1 3 3 1 3 n 1x 4f dx 8f 15j 9 4o7 f5 9g7 i2d 1fvz tfd
6l4d 1 1 5 f 5 13 2z 3d 87 4n tb 233 43 5mj 32l 1445 1zq1 4udf
6l4l 1 3 1 1 l 5 2j 3l 1l 1h a5 1xd 3vd afz ew9 1an3 2h3f 4tut
6l51 1 3 1 7 p h 1f f 3b s5 jz rj 21r 9pn c5h 91n e8t 3cbl
6l5z 1 3 7 3 p x 1n 3r dx ml 6j 2wv 259 a4x p7l oez 1ov5 4g83
6l65 1 1 7 d r 1f 2r 59 57 g1 q5 zf 5mp bd7 9pz 11uh 22ev r2t
6lax 1 3 1 f 9 19 1 45 8h 6f pz 129 4w9 bez g6h k9j 4en 35dx
6lbj 1 1 5 9 5 9 1b 3j 2x ed in 1v 3kv 1wt htx 17r7 1jnn 25ph
6ldn 1 3 5 3 l n 7 5d dn 5h 8v 2h3 1on 1n9 2ev qnv 15fv 3nuj
6le7 1 1 3 9 5 n 31 2j 9z pd 4z sn 2sh 9n5 hz7 154d 2gff 7nv
6lf1 1 3 1 5 1 1b 21 2v 99 df s7 2dp 419 2g3 crf aet 1h7h 3t2l
6lf7 1 1 1 9 r f p 73 an dx n3 1wf 6l ce9 5e7 17lj 2iif 30gt
6lfd 1 1 3 5 9 p f 4z bj k9 wb 21l 28r 7ef mh5 x07 1q55 2zy1
6lfj 1 1 3 7 v f 35 1 7b j1 1i9 153 3yv 6mh 6zl 1bfr 2m6p 43sl
6lfn 1 3 1 b p 1b p 6d cv 5h v7 221 1t5 911 81v bqd rcd 2y6r
6lip 1 3 3 5 j 1l 2h 2t ad 7v 1l 1b9 3vl 55h foh 193v 76v 3gm5
6lkt 1 1 1 d 3 1f 33 n 91 ml c9 1tv 1jd 59z 9z 7m9 q0n 4gmb
6ll5 1 3 1 b n 1h z 2h 2j gp c1 1af 1hb 1mr 4wj 87j 1vd5 45u1
6lld 1 1 5 9 t v 17 49 5t n7 o1 1vj u5 7jf b6b f33 244x 35c1
6lnj 1 1 7 3 7 x 1d 33 33 nf db 1mp 3j3 bi7 3zd 5ip syd 4o4f
6lob 1 1 7 9 r 5 n 61 b 27 19h 1kv 561 4bl 27x 1czt 259b 3ds9
6lov 1 1 7 b v 15 2j 13 5r 55 wb 1mr 2ab 5v9 9px 15sv 5kl 2idl
6lp9 1 3 7 d 9 f 3 1b 7t cj uv 2rl 3h5 7ax 67j zet kyz 2nyt
6lqh 1 3 5 b r t b 65 df t h tn 57t 13 acr 5lr 2qez 3u2v
6lrz 1 3 5 5 j 3 1f 4b 15 6z nn x3 3fh 6fl jjv per 3nr oln
6ltd 1 3 7 f 9 3 35 47 6n gz al vp 27l 2db 5ml 1bu5 28b b7p
6ltv 1 3 5 3 f 1n 3 11 ap gb n9 1wz 48l 85n k5t ylf 1cxt 5ajt
6lu1 1 3 5 d 9 9 2l b 3v h7 g5 27f 489 97p fxx swn 21l5 3skx
6luv 1 1 7 b 7 h 2h 7 db ah 19b e5 5qd alh iiz inz 23xl 3vh5
6lv7 1 3 7 1 5 h 1f 35 51 23 1dn 1pp 4rp ced 2c7 p3n 2b7d 5543
6lvl 1 1 5 b 3 p d z 8n o1 o9 1eb 2e5 3fh e0b edz 16z1 33ur
6lz7 1 3 7 d 1 9 21 59 73 8d 17v gl 4nf c1x l1z b9z 1moj 32ol
6lzl 1 3 1 d j 1n b 2p dx nt tr 2sx 67v 1wl cyr 1243 1ktb 2g6x
6m07 1 1 1 5 j 3 1n 4z 9j kp dt 2ad 2yp 2en dnv od5 upl 2byr
6m0l 1 3 3 9 b h j 5j 7v 6d dp hj 69x 16j jhz 8rd 2gjr 1iin
6m0v 1 1 7 7 3 b 1 2n 4n nz s1 1b3 251 903 i57 9z3 1vt7 m79
6m1r 1 3 1 f 9 1 v 6r 1l 9p df ib 1ir 65f id1 3eb 1sot 54m5
6m29 1 3 7 5 b h 1j 5 5t 6h 1ip pp jb 10p 98d n15 2kzr 46jl
6m2j 1 3 7 b 9 19 r 9 1l i1 1e1 21p 16n 19 6v9 m6r kff 2eol
6m3l 1 1 3 d b 1l 2v 5x 5d ln f1 2ud 38f 4pl 5jz 1d4b 12bt 4grt
6m3v 1 3 3 7 f f 9 5r ar bx xp 1bb 4ft 7x1 6pt 1cfz 7fv 5btb
6m49 1 3 3 f n h 5 2b 87 j1 1jn 1bv 25r bcb jf7 fn7 z6l 4l7f
6m4j 1 1 1 f d x 33 1x 95 7l 107 2lt 37b 9oj fqz 16bh 61r 3q7n
6m4l 1 1 5 f p v b 23 1x dx 159 2tn 301 7hv 7fl yyp 2epl lg7
6m5j 1 1 3 b v r 7 p 8r gh 8r 7n 14d 79x 7qf dub t1v 4nrv
6m5v 1 3 7 7 r 15 1x 2n j l7 1c5 1m9 56r 5fv bqh 14xj 17at 1vmf
6m5x 1 3 7 5 f 1p v j a1 fv k7 b9 n7 3qn knt 12tj 28cd 2q59
6m7l 1 1 1 b b 1p 1n 1r bd 63 vj 2m1 4b3 cgf hit o3z fbz 1gwd
6m8d 1 3 7 1 b 3 3d 15 3r bv z7 1o9 e3 l1 9kr 1333 1mcp xb
6maj 1 1 7 5 h l 2h 3b 1j az r7 p9 1bj 2jd 6i9 9 9tz 2c4j
6mcb 1 1 1 d 5 b 2l z c5 4t w5 24d 5af 6er k69 hfl 2orr 1ejp
6mdx 1 1 5 3 p r 1 4t 35 ad 1d5 29p 1gn 2mf lch 131x g0b om7
6meb 1 1 1 1 9 7 1h 21 cx k5 16p g3 2b pp byr ahn d27 4e8v
6mfd 1 1 3 7 7 n v 3j r k7 109 2zr mp ccb m2n hif 4wv 3goj
6mfr 1 3 1 7 t n r 39 7r ph up 1l9 5yf aip cqd q17 1jib 32ff
6mg1 1 3 7 b 7 r 1t 3p bf c9 pp 159 1kj 2d7 b73 195b 2l6t 4whn
6mgj 1 1 3 9 l 1j r 21 4v az xd 207 2yn 8m3 3wh 2m1 xdt 296j
6mh3 1 1 1 3 7 1r 2j 5h bl l7 12n 2vl 25j 1iv i93 131v 2d4b 1v1b
6mhv 1 3 3 5 v z 1v 1v 2h px rx 1f1 4l7 1z3 leb jen 27fz 1qxh
6mjd 1 3 3 1 3 13 1l 5j 2f 2j 19l 2mn 26f 821 kc5 17qd dm7 1uzz
6mjz 1 3 5 7 f 5 1d 6b az n9 1bf 1al 1gz a3x 1hl 1blx 153 1q8v
6mm1 1 1 1 b h 1l 11 47 1p jp 1kb 1q7 2j7 47v dad vg7 1yph 5j7b
6mmp 1 3 5 b r t 3d 51 dz jl 69 uv 5jj 2hf 2ht 1lx 2fo3 pfj
6mmv 1 1 7 5 t v 2l 35 cp 4h 9d 1jn 1ft ab1 feh 13q5 1cf3 2dv9
6mol 1 3 1 1 n p 1t 2r b n7 id 2jf 21r vj fed 3vp 2d8z 1xf
6moz 1 1 1 1 p l 1n 5n d3 jd cn 17d 2hb gx 3xl 6q3 2ha1 gjl
6mqb 1 1 5 d r 11 f 4v 5b r3 r5 b5 5fx b0z ba5 11st 2f7t 3p5l
6mr5 1 3 1 1 j b 3h 1h 8j bp 2l 1x3 4k3 1oz nl5 g7l g0n 5ajd
6mrp 1 3 7 3 n l 2v 37 cl ex d5 tp 2bj bnr 2ol 4cj ztj 1gyh
6msd 1 3 3 1 l 1 1d 5h 4t lj 1g5 10d k9 2qr 4m5 p3v hkd 3o05
6mu1 1 1 3 d j 5 23 45 c9 ih 17j 1vl 6b1 9r3 l7b 10fp 1f2z 1wop
6mvx 1 1 1 b 1 1j 2r 3b dn h9 h7 1y1 p5 8y9 kfl 1k7 2qb9 4q1v
6mwl 1 1 7 b 9 l 1l 2l 6r 6d 145 rp 10l 1sn awt zbv 1rhz 1k6v
6mwv 1 3 7 3 b 7 37 3z 9p e3 t3 1zh 1x7 aav eob 3qx 1cfx 5ll9
6mxj 1 1 3 1 1 d 19 6b 15 qb j9 279 5r7 159 h1j 1b7v 2e8r 2x8l
6mxt 1 1 3 b d 1h 1d f bt t ix 15h 12h 7df a97 scf 9j3 mlp
6mzz 1 1 3 1 5 j 11 19 1x 5t a5 31p 4r7 40n 769 gbf 1j4d v8n
6n2p 1 3 3 d v l 9 4x 2n 7x 1i9 1ip 5on 5pl 99t 7o3 96f 4kgd
6n3b 1 1 7 1 1 1r 2v 3x 13 iv 3f 29p 3cf 5j 9fx 53b 11j5 302n
6n49 1 3 7 3 v h l 25 1t r7 31 2kd 1dh 5dz oad hv1 q6v 226h
6n5f 1 3 3 5 l 5 3h 39 bv al e7 21f bd 3td 2fz zef 14t 179p
6n5z 1 3 1 5 r 17 2b v 1t hx xh 12j k3 bun afh i7l 1bmd 10br
6n6n 1 3 3 d f 11 2t 4v 69 e9 df zv il 447 cd3 7z 13zf 5517
6n6r 1 3 3 3 3 1 23 4v 55 qd ip 1q7 3cz 88v kwl sv5 hw9 4jfv
6n7b 1 1 3 d l 3 15 1j 6r dx 7x 7 4ur 5yl d5n zax 2gtp b1v
6n7f 1 1 1 5 d b 1f 4v c3 ip 1v 16d 8z 4ff fex 1c31 238n 2szn
6n7z 1 3 5 b 7 b 2p 1n 87 bd cl 1vr 40x 7yj d1 o2b dd9 3dz3
6n8r 1 1 3 5 v 9 f 1r bf bv 7p 22n 3vh 15v hbp rfr 2m75 2lvp
6nad 1 3 5 d 3 l 1x 1f r fv 1j1 23t 4f9 y1 kp1 xrn 1897 3mm7
6nc9 1 1 1 d v 11 x j 8p 9h vp 1ax 3hb lx bth 1b9r 1p8r 1e9x
6ndj 1 3 3 f r 15 2z n dv 9f 7l 1ht 247 8e7 kxj 1e0h xt zdz
6nep 1 1 5 9 j 17 3h 67 d5 dl 1jj 161 4zz 7c7 9nb mp7 hen 4hnf
6nfp 1 3 1 d p 1j 1h 1p 8f 9d 10t 1y5 50n w3 5a1 18vr 6b3 3xxp
6nft 1 3 3 b 3 f 1j 2x dt en rz 2qh 38b 6qb 9uh g0f 26dr 4twd
6ng1 1 3 3 9 j 1n 1l 5z 8p o7 bb 1wr of bor ond igz 28ax 4nwz
6nhn 1 1 3 1 r n 3 17 d3 l1 16d 2bf 257 56z 9l3 1a05 1k9z 44d7
6njf 1 3 1 7 d n d 2j 2n kp hr 20z 3jn 91z 373 i6t 2447 3o3l
6nkb 1 1 1 f 3 1p x 51 9r ll 11x 1az 1wh 42x iyf 67v 21j9 1mj3
6nnj 1 3 5 d 1 1l 1l 57 1 gp fn 1bb 10b bbl 60h yel 5vx 5g1j
6nov 1 1 5 d t h 1p 6h ab p9 ep 55 3j c65 f2h 120n kn1 1iol
6npj 1 1 3 9 l 15 11 1z e1 qx 8d 1ab 4jb a6b 1wd dcl 27zt 51fh
6nqv 1 3 1 3 9 d 23 1r 8p 7l th 2y5 ez 7mn f9b dbf 1zv1 4nml
6nrl 1 3 5 5 l r 9 b ct fz e3 g1 3in 7pn arl 1b33 2m39 46sb
6ntt 1 3 3 7 h h 19 5d 7j fv 115 1mj 1hf 3p3 icd 1b0b 18th 1qo3
6nu5 1 3 1 7 b 7 2d x 6f 8j rl 15x 13n 7d5 63z uov 1qm1 1p2b
6nwr 1 3 5 3 9 1l 39 57 1l jz 19f 1xf 57f 54p hgz cod 1s81 2m6h
6nx1 1 1 3 b 7 13 2v 65 4n 51 11n rh 2mf 7b3 83h 186r 2a7r 3edj
6ny5 1 3 1 f n j t b 9v pn 12x e5 2tb 4db 1td 1529 1ijj 34ct
6nyp 1 3 3 b b 5 l 2z 4x bx 3b sl 4kr 5tj bxb 1cgd 2j4f raz
6nzn 1 3 5 f j 1h h 5z 7r dt w5 1q3 49x 4jv fzb g2z 2ftp 3ipz
6o2f 1 1 1 f l x 1v 6v 1j fx 1fr 233 42b 353 e2j ygj 26zv 3ocp
6o31 1 3 1 f 5 1n 1x 59 8p 6r 9f 2e1 3uv 4k5 1gv 17bj 1msx 1s3l
6o4t 1 3 5 f b 15 1t 5r 2n 37 xf 2vn 5a5 8md 6e1 vcf 22xr 4ok7
6o55 1 3 7 d t 1l 5 v 73 ez 2z qh 2uz 74h fnr dgz 1jp 17cx
6o5b 1 1 1 f 5 v 2b 4l 5v c1 137 29x 3pt 19p 1b1 7md 2jfh 32a3
6o5n 1 3 1 b j 1p z l 4f 4f 1bp 2hn 2l3 6o1 fvj al5 2ggp 2rox
6o6n 1 3 1 d 9 15 h 7 5t dx cd n 63r 4iz n8x hv s23 145h
6o7j 1 3 5 b v 1j r 29 bh 4n gn 1pz 5fz 33h kmh 1dbr 9bf 4gl7
6odn 1 1 7 9 b 13 2r 57 4p rr gx 2tb 1xd 6x5 nuv mhl 1g8j 13td
6oe9 1 3 1 1 b b 1x t 5h r7 vj o5 46z 3z3 kbx 1753 1gib 2tqh
6of3 1 1 1 5 r 1 2d 41 c7 g9 1bl it 1ex awr 4a3 o4h 1rfz 10qd
6ogr 1 3 5 9 h n v 5j cf fb iz 2ap 61r 6p5 cab 1b41 1xcj 14up
6ojj 1 1 3 b 9 h t 3h 5f 3f yz 23t 2e3 1px 7gz a4h 29br 2eah
6ol9 1 3 1 3 1 1b 2l 39 ct hl 19l px 647 agx df lq7 2lsp 3isl
6olj 1 3 1 5 l j 27 53 az n lb ef 3qx 80h 9l5 k7z 2gfz sn9
6opj 1 1 5 5 9 1b 1v 61 dv nf 16r 8d 159 2fp h9j 10f3 k87 3x1d
6oq3 1 1 1 d 9 11 2f 1d cd ix uh t5 35p a5r e8f 18xv w91 4o5l
6ord 1 1 5 d d 1d l 45 27 35 xt pl 4vl 77l llf grf 1201 eil
6orj 1 3 1 3 f r 1v 1x 3n jt 1cd 1ib 4dd 6r1 98j 8op asv 2o3b
6osd 1 3 1 3 3 b l 4n c9 fh gh 2il 2e3 25t grh hxr 2ah7 2roj
6osl 1 1 1 b 5 1j x 1z e1 2d 18p eh 47n 9ux a1b 73 1g41 27x
6osp 1 1 1 3 v 1b 1d 3b 9r m5 133 35l 1u5 9kp 9wx i4h 15dr 2k4b
6osx 1 3 5 b p b p 55 2d nl 3x ap 2tr a4t 6ir 1bfb r3t 37ot
6ovj 1 3 7 9 n h l 5h f ot q3 jn 48j 5ld at5 en1 2e2h seh
6ow1 1 3 3 d n f j 5d 67 hf 16h 1ij rv 5jz bup jgx 2d3d 4r41
6ow7 1 3 3 1 h 1f 1p 5z 8n pj 9p 1n 28h 9d5 4kr t0r 2nz7 1sfj
6owj 1 3 7 9 d 1b 1h 3v dd kd at xl 2j5 gh mgf 1bgx vz9 8hz
6owz 1 1 1 d 3 v j 1b 47 oj 1bf mz 1n5 3cd o7 x5j 1phx 44b7
6oxb 1 3 3 b b 1f 3d 6p 5j oh 15h 1u5 3zd a93 6aj 14ht 2ktv 4f3v
6oxv 1 1 1 d f 11 r 47 h nn 11b 147 17 7x7 e3f ggz 2rr1 1ssz
6oz9 1 1 3 3 d h 1h 61 71 np 14l 1i9 h5 38x 7np ah x0l 3827
6ozv 1 3 7 b d n 2b 6j 13 jh ub p 1e7 bwn 1o9 44b 2nfj 2ibh
6p0j 1 3 7 d 3 t 17 45 x o9 wp 1ih 64n 8qd nph 1711 13ap 9in
6p0x 1 1 3 5 p 1 2j 3d 87 p 1cf 1n1 21f 8mf bn5 ypf lvn f3
6p17 1 1 1 d r r 17 5f ah mt c5 2np 229 bqt bnh jef h8r 4omt
6p1z 1 1 3 7 9 1f 3d 6f 2j pd 10t 4n 683 69j 76j pvz 18t1 3nlz
6p2f 1 3 7 7 f 7 2d 1f b 9t v1 1wv 2dv 1u1 i79 tqh 2f87 5llx
6p5h 1 1 3 5 f x 1p 41 43 mn lb 9 1l7 8uf 1gb 6lx 25yr 2ipp
6p61 1 3 5 3 5 1d 5 x f d ov 32d 657 2yf kox 8bz 2dyp 1xyv
6p89 1 1 5 7 5 1f z 6l 61 er jz 23b 1ht cef hxd hlb 1exz 34gb
6p8f 1 3 5 1 5 1r 1 4j 9 jd 12b 2b1 5hl 7kt cat 50f 61d mxf
6p8r 1 3 5 7 9 15 35 4t 47 qr 1k3 2q3 vh 3b3 d1x d29 9ix o2p
6p91 1 3 7 1 p 9 5 5f 4v 89 jx 2vh x 3z7 3ed 17cb 29h9 2u5z
6p9z 1 1 7 7 3 1n 37 2n 6b qf nf h7 60f 8h1 931 18hf 2bmv 3ujt
6pch 1 3 3 1 9 3 1n 4h bl bh 1hp sj 3j3 81n c2j cdt 2knt 3s9r
6pdh 1 3 3 3 f 1 2b 5f 1n nv 1ad tj 1lh c8z cp7 15gt 2gd5 t1l
6pdr 1 1 1 b b 19 1b 3z b 6n 10x o1 22t oz k9l xdj 2oz3 2sdv
6pe7 1 3 5 3 v 1f 2n 3j 27 4n 39 2g9 4j7 atz fp1 10w7 2jnz 4jhb
6pel 1 1 1 1 3 l 1t 5n b fp ex 10b 6bh 8tb 5z5 17at 2dm7 21kx
6pfd 1 1 7 7 l 1r 1r 6f c9 3j 1hz d 3pp 86n iez xv7 c6x 3pod
6pgv 1 3 3 5 p n 3f 3p 3l 8f 1jd 14d ut 3l5 ne3 1c5b 2lt3 1acl
6phd 1 3 5 3 t n 1x 3x 3t s9 1h7 z 2y1 4tl haz 5m9 1w9l 4xlj
6pip 1 3 7 7 j 11 2l 61 7z kb g7 2lt 27z 3rd 4a5 14ut 2q7p 4ixx
6pj9 1 1 5 7 n 15 1d 41 7p fv y1 cn 1n9 y5 jm5 fkj 1ipz 57d5
6pkd 1 3 5 5 t 3 1 2h bh p1 11b 323 5dl bax e57 3j1 1rbx 25p1
6pkj 1 1 1 d v 1h 2z 2n 47 ez 189 2wj rz 6wv jgz cp9 2lzv 29wf
6pkp 1 1 1 3 b f 5 4d 9n 29 1jx 1k9 51p 9hb 10j hyt i5v 1lw3
6plh 1 1 5 7 h b 1t 4d 2l gv 145 35l 2f7 3mj y1 19h3 20a1 350j
6plv 1 3 3 d t 1n 1x 3x 75 cv 2l i1 6b7 bqd 5cv yyt o4l 1ind
6plx 1 3 5 9 n 13 35 1p 8r cv 1cb 45 4mv 25h 99x qx ebb 3akl
6pmr 1 1 3 f j 9 n 5v 7d od 91 217 69v 3tp isz 1b1r 2zz 49hr
6pn3 1 1 3 b t v 5 2x 4d fx 1jt 1b9 171 19l dg5 ahf 11d1 6oz
6pn5 1 1 5 d 3 d h 1j 2t a9 jl 2sz 40b 81z 9xt gn1 1af 1m8x
6ppd 1 3 3 1 1 n 2d 59 9n 5p 5 2o9 2it 2kz 7ub krt 1usb 78r
6ppj 1 3 7 f r l 27 47 7r hf ud 1hl 4a5 9d9 41p 170j 1evn 45i7
6prr 1 1 1 5 5 n 1l 6j 3z 3l m3 z 3dj 9pd o7 g3z 1rwb 14c7
6pu1 1 3 1 5 b 1 3h 2r 2h hh nt 213 ax bmr l75 wxz 1bgh 54wz
6pw1 1 1 5 1 9 b 1j 5n cl it 77 1iz 35x ceb knz dtf 1m51 1cgd
6pwr 1 3 7 5 5 j 2d 4l 9h b9 1df 2f op 7d 7ln rwv 1hs1 2ni1
6pxd 1 3 7 1 7 1d 2l 1l 2d gl 53 2id 4v1 76j 6r5 tf9 19br f51
6pyp 1 1 3 9 1 f 3h 5z av 3x 2f 11 3cd 3vt nkl 1dll ec1 3cfx
6pz9 1 3 3 f h p t 29 9f o1 18z lh p1 6ar h6r 183r 2kjz 2y23
6pzj 1 3 5 f 7 1l 35 65 d 1d 19x 2un 3ev 3dr m4d 1din 2skz 4ca7
6q0j 1 1 3 9 t l j 3b bd jx 1fh 32l 3gp 32p o2t 81j a7b 2ttx
6q0p 1 1 3 f t 7 1 2d 3p 9l 8t 1tn 60r 3u7 f01 83l wgb 2thn
6q1f 1 1 7 d 3 1h 1d r dj p1 m9 9b 4vh ayl kkf 14p7 277n 4yin
6q4b 1 3 3 3 d x 35 2z bb dv p3 2cz 11b 95f 4vf hsv 1kt7 y4v
6q4j 1 3 5 f 1 1h 1n 6v 5x r9 cb 3 h3 9b7 2zt 1bnj 263n 2d6v
6q5d 1 3 5 d 7 v 2f 4h 1p sf 43 1ln 5l9 6yp 5kt 1b0n 28m9 3mu1
6q6h 1 3 1 f p h 1h 2z 8n h9 15h 1vv 3kr 9dv 9of x7b 1y3f 2zr1
6q6z 1 3 5 b 7 1d 2j 4l 2j 95 dp 2q5 5qd 5fr be7 oex 1bud 1nmb
6q75 1 1 3 9 v l j 4n 55 5j 1j9 ud 391 3oh gpn f6t 2m8b 4m2p
6qbt 1 3 3 7 r n 2r 5p a5 j5 zl bn 38v 44r fmd jb9 2mxh 1bgb
6qcr 1 3 3 7 j f t 55 4l 5n 1fn 28f 4wp 4vv aix wup q1p vvd
6qdx 1 3 5 b l 17 f b bt 3h 18d ut 2kn 5ep g1r vu5 2qmd 3vv1
6qed 1 1 5 5 r z z 4f 33 s3 15b ml 3uh 1yz ibh ygz 22yv 5d9p
6qfd 1 3 3 7 h 15 29 57 a7 lb 11d 5p 4h1 71l gyd usn 2ser 22rf
6qfj 1 3 5 1 1 1b 1l 4x 3j lz 13n 1gn 4mj 9p5 p8n 197r 16xl 1q1h
6qgj 1 3 3 1 n d 37 29 e7 it lj 2fb 3tv 5h1 cbf 1a7p hg1 2y69
6qgp 1 1 5 9 h h 37 3j b1 3v wj 5r 2ot c8t cx k9n n45 4ej7
6qi3 1 3 7 3 9 t n 59 cf dd kx 1v3 225 4mv bq9 5n9 ejx 3q2n
6qjn 1 3 5 7 d 17 d 4j a3 iz 1fx yd 1y3 2tp apr 4bd 1ym1 4pw1
6qkj 1 1 1 b 7 b 17 13 8v m1 af 2fr 5vp 6x1 jv3 9r old dz7
6qlx 1 1 5 5 b 1l 27 43 1j fd bl 11x 32j 7jx hhx 1991 28o5 6yj
6qnj 1 1 3 b h 11 3j 5 4l o3 27 1qr 5h 3p1 lot 101t 2nb 2jrv
6qq9 1 1 5 d j 19 35 b 3h 9r 1cp 2gx 1b5 1zb 7hx h5z 1t1x 5bt3
6qr1 1 1 5 9 5 11 1t 1b 79 nr 17p 1qz 65l a1x p3j 1a59 27xj 3ux5
6qrr 1 3 3 9 v 5 37 4f 33 oz 1gz 227 17r 5f1 7xl qxl ht 1d19
6qrv 1 3 5 1 h 1p 19 9 af l5 39 1d3 3ld 9fd 9b7 x13 2ji3 1k3v
6qsv 1 1 1 d 3 3 2l 3 9r 2p 3b 1cf 29 9uh hdt 10ev 2dw3 5hx1
6qsx 1 1 5 7 t n 15 9 6f fr 17h 2qb 5l5 8wf 5ov 80n 2q11 78b
6qt7 1 1 1 f n 1b 13 1l 21 mh e9 2ht 687 6mr ant mt 1wqr 2ap1
6qvj 1 1 1 d d 17 23 6n dj 4v 17d 311 2vz azr c4h 16fx 2hlz 4a6r
6qxh 1 1 3 7 d f 1v 43 25 6p 1cz i3 ur 3tb c2r hy3 zfv qsd
6qxx 1 1 3 5 f f 1v 49 4j 4z 17j j1 2i5 1p9 6gl 17nb orf hzl
6qyj 1 1 7 9 1 r 27 5t 7b ed hn 3 2v 1od hhf 8qf 2825 33gh
6qyp 1 1 1 5 b 1r l 2h cb lj 93 17b 13h 1s5 ecl zsh crn 4059
6r0d 1 1 7 9 r 11 17 7 8h 39 un 1e1 2l1 9fl lrr 6u1 2jkl 1wlp
6r0j 1 3 3 7 f 1n l j ab 29 kz 17h 3pz cmj fnx pwj 1lfb 3sqd
6r1x 1 1 3 9 f x n v 4r jt 7j 1vp 2s9 3an isj zpn 2lyf 41g5
6r2h 1 1 1 1 l 3 3 6p 9f 5v cb 17t 9j 20x tx n3h 2a3l 13ov
6r2v 1 3 5 f d v b 4n f 2t ad 1m7 2bt 11f blh 52r gdt 1vl1
6r35 1 3 1 3 f 1 1p 6n d o3 191 1r7 4fx 6dv 643 yb9 2fl5 1tj3
6r3p 1 1 1 d n r 2t p cr ed 3j vf il a6x i9j 2lv 1ezv 1k9j
6r41 1 3 5 7 t 1h p 55 2t jn 7t 53 26f 5l5 2ev 113x fkz 4grh
6r4p 1 3 3 f v b 3 4l cl gx t9 31d 1j9 apr acn 66d 27w1 drx
6r67 1 1 3 7 3 15 d 1v 6b 7d lb av 1ez 6t7 a4r wvh 2ich 9mj
6r69 1 1 7 3 f v 19 4d 79 5r ut 183 45p a7r ogh rr5 1plr 4hr5
6r6v 1 1 5 9 v 3 z 57 5 q9 hl 21h 4r 1pp e69 w85 1rk5 66f
6r7r 1 1 7 7 3 1l 21 2v 6t mj 19h 2t 4vz 7nb if gsz og1 2jxh
6r8p 1 1 5 d r p 5 5n 53 6z 1e3 ih 4uv qt 42d aj 1ojb 5h5
6r9x 1 1 5 3 j 1j 19 4h dd kh 1gv ud 2k1 3ez 653 4t3 214h 2njn
6raz 1 1 7 b t 15 25 4l 1d ob 3t 1jn 68t 1hx k1n 8b1 24kp 1izv
6rb9 1 3 5 3 n 1 2h 4j 85 jh t 1yn 3gn bh5 lp7 11j7 oep 1l8j
6rc1 1 1 7 1 d x x 4t 33 qn 5p 19d 2ev 323 4zb w9d 1asv 5aoh
6rcv 1 3 5 d 1 1d 2f 61 al 3h mv n9 327 6al 8k9 rk9 207r 31f
6rfx 1 3 7 1 7 r t l 87 3j mv 1ux 1g1 1v5 lkp u97 bep 1j7p
6rgl 1 3 1 5 v 1n 17 3d 61 bl 1kd 32n 4cd 827 tt 18dn 19ep 3u27
6rhn 1 3 3 b 5 1n 19 13 7h df l1 2i5 3dr 8l3 kh3 df7 1b15 5k3p
6rij 1 1 1 5 5 1d 29 6p ab 9t zx 2lr 56t 96b 4lx aq5 tbj dp3
6rjl 1 3 3 7 v l 19 2z x pb 1fx 21f 21r 32j 491 pih 2r4f 5ajd
6rkn 1 1 1 1 v x 2r t dh b 13j 1db 1kt kl noj 15mt apv 187r
6rkr 1 1 7 d 7 11 39 3d 1f kn on 1d5 t5 9x7 1a7 lf7 1y6x u1j
6rkx 1 3 5 7 3 15 3d 2h ct r7 cp 2al 699 anv nbx 166n 1fo7 2wch
6rlt 1 1 7 d d 1b 1f 3d 87 nj ix wb 69n axv kht 15pl 1l4r 34rv
6rmt 1 3 3 b l f 9 2d cd b 16d 2fx 4kp 9mp 8b5 olp 13q7 5c2t
6rnh 1 3 1 9 p 15 1n 3v 85 sd 1kr qv 31p 5n1 51t 1cfd t4x ha3
6rpt 1 3 7 f p 19 t 23 7v nh j3 2j9 5lr 7wd 44f 198r 1tox 1ub
6rq3 1 1 3 f t x 33 4v 6z 51 jp 125 1a5 w3 nin 18m7 m89 1l6t
6rq5 1 3 3 5 b 11 1j 4b c7 4t 1fp 1bl 1aj 9cn 9o3 13cj 2o6p 1901
6rrx 1 1 5 d 1 n r 3x 3 rd 13z lp 5p1 1pr kkx zyn 16eh ixv
6rsp 1 1 5 7 5 3 15 37 dz kb hl 2sv 2nz cap hgv vrf 1ecb 50d1
6rt3 1 3 1 1 5 1l 2h z 1h i5 1cz yn 5ef 1eb lr3 14dj 2rv1 43g5
6rtv 1 3 3 9 3 r 2z d d7 bd 193 df 2ev 9wp 3op rwd j9j 1xab
6rtx 1 1 3 5 7 t f 69 75 pn 6z l 3in 2r7 77r 1cb sup 3ns5
6ruf 1 3 7 5 b 7 2z 6l 9j ih lb 1rp 3ot 3pn 8nv jbp 31r y6r
6ruj 1 3 7 7 d v 1b 9 3d c9 s3 1jz 67p 9v add hwt 1atf 5kfl
6rx3 1 1 5 9 l 1p 2d 3x 7j g1 h 6r 2cp 1wv mc3 155z 1fzn 4iwt
6rz3 1 1 1 f n 1 3b 3x 8n f3 14n 2sx 69b 7a7 377 1e35 lt1 4869
6s1h 1 3 1 f f x 3h 6f 69 m5 gt 77 2u1 81j 5th ka9 1bld 2xan
6s27 1 3 1 d n f f 47 81 i9 1gb 297 5al 137 d8n 77t 1pbb 2wsl
6s2l 1 3 7 b 5 1n 2t 4n 83 1r kx up 6b1 1ud h1t 5k7 2d61 c6t
6s2v 1 3 7 f 7 9 7 3r 8f ir 1e3 26j 1bj 7d3 cs7 ikr d61 h4h
6s43 1 3 5 7 h 7 3h 1l br kd 1ed 33z jt 88v l2r t0f 1ot3 27t1
6s6j 1 1 5 f l b 2f l bj fv wh 1z5 5gf 9n7 5f fin 2i39 3dpf
6s7h 1 3 3 f 7 x b 6p n 59 gn 28b 26l aa7 gsx 18jp trr 3h4h
6s89 1 1 1 f 3 1d 7 3z 83 8d 13z m1 2nr wf 267 j6z 2im5 2eup
6s8f 1 3 5 d t b 1f 73 a5 kl 1hb 1m3 27l 9td 3c9 srl 2rb3 kj
6s8r 1 1 1 d j v 13 3x 29 3p 89 2yl 5td cdn 92j 7xt 1len 21l7
6s99 1 1 7 5 l z 3h 31 6p 61 xv 20p 1hh 7dx ew9 yhd 1wyd 5c11
6s9h 1 3 5 5 d x 17 65 91 7f n9 mh 4nd 7lj 75f ae1 zg1 4do3
6sbf 1 3 1 3 p 1h 2d 6x 2x h7 ph xp 451 4s5 hox l8p 1isj 31ar
6sbx 1 1 5 1 t 9 r 4h 7h lj sz 8f 3h3 3wj db dat 13nb 39nz
6sj3 1 3 1 5 j 5 3j 3v 1 ct q7 gh 5r5 2l9 1h1 1dvd 1yub 1zj3
6sjb 1 1 5 7 1 l 2b t 3f 2b u5 23r i3 c6x fv5 qv9 dmv 3h6b
6skx 1 3 7 1 j 1n x 5f 29 1x 1f 14x 2zl 39z 2rn 3b9 nsf 59b5
6sl9 1 3 1 3 n r j 37 7n 85 jl 3n rt 6up n9x jel tuf 3r5r
6so1 1 1 3 f b b 27 1j 8z 61 nv ox 52f 9o1 2ft a1d 25rn 2p9
6sod 1 3 1 f h 1r 1f 1z 1j 5r uf 1y7 gz 75t 5ov b89 cd1 1wbd
6ss9 1 1 7 9 b n 2n p 93 o9 fz 2rj 52z 3t ibd 19sd 1s9d 206d
6stz 1 1 5 7 f 11 2h 2x d3 l1 2v 2w3 2r1 3tp i5t cht 1tgr 5i45
6su5 1 3 5 1 f h 3b 6f ar jv m5 2xr 3uh 6fj 3rp z51 1hp9 543r
6suj 1 1 3 1 7 l 2f 5p 13 dz c1 2t7 3n3 1kz 7r5 mdh 1mml 5fpr
6sur 1 3 1 d 9 l 2v 1r r 7f 55 2pf 2bl 3zz 1qt v21 q11 1ie5
6svv 1 1 3 d 7 7 27 d 3x 93 sr 1b7 4u9 4c5 aph 18g7 12qn 3ygz
6sxv 1 1 3 1 9 j 23 2r 37 d1 sh 1jj 1j5 7p3 8jh 19m1 1qel 2nsp
6t1n 1 3 5 7 j r 1b 3 8p fz 2z rj 1zj 8hl 9ib gjn 2pet 4phd
6t2b 1 1 1 5 j x d 1 9x 69 11n 1er 5hz 4xf ew3 j8n kpr 5e09
6t3j 1 1 1 5 3 3 35 j bt 5t 4f 9n 11h 583 a4l 6h5 gjf 3zsx
6t3v 1 1 5 b 5 13 2n 3 5d kl 1cr 2ld 1hj 9yl 46d mgn 2n8l 2c93
6t4d 1 1 1 d v n 17 4j bp jz cp 2fh 5z1 14p c4n x1r 24ff 3j2b
6t5r 1 1 1 7 f 1 t f 9 g1 7h v 3d5 3x5 ou1 16c5 2gtd 38ox
6t5x 1 1 1 b j 3 1v 3 ah dj zr 2o7 517 br9 2g3 tu9 5of my3
6t99 1 3 5 b 9 d 1b 5b 2p ht mf u5 16p 27b izr ozj 1f95 15g1
6t9d 1 1 5 7 j p 2l 1 l np ml 1yf 3b7 6zf 2m1 e3 1l0h 1tw5
6t9x 1 1 3 d 7 f 2v 5j 2b g9 1fn 1m1 nb 6vv b9z 2mf 5xz 4xf5
6taf 1 1 3 3 b n 3h 3r d7 h1 93 9f 2dl a79 3rt vtd s77 46ql
6tbx 1 3 7 7 j n 2d 61 dx cf 1g1 1of 57l 26h 3zn 10p5 aa1 19z3
6tcp 1 1 5 d n 1n 31 5f dj lt l 18b 4cp 7sn 69f 1asn 1oih 535v
6td5 1 1 3 f l h 2d 1f a9 d7 sd vd 5kx 535 9mb 16qv 2qvx 1q57
6tdn 1 3 3 9 v r 1x 41 dl 6z 1jh w5 1kb cfh 35h j6j 1d1l 1pev
6te1 1 3 3 5 t 1d 15 55 b9 d3 bz 2qb 535 wx itb d4h 2dtb 1plr
6tef 1 1 7 3 3 f 2p 4d 8d 6b jx 2jf 1wn 8vv nnl nq1 1jo3 244d
6tfn 1 3 5 1 n l 1v 67 55 ap 3t 28h 1vb 4pz lyv 14bx 21v1 70x
6tgb 1 3 3 b j 1 33 3n 85 dr sz hj 127 bub gzx mi3 2km1 1qzj
6th5 1 1 7 5 h 1j 1b 53 a7 29 ff 27d 3oz 4bp oqd 947 1r3f 51bl
6thn 1 3 7 f f 1d 19 65 1d 8b on 32v 1m9 8cj hz5 1en 8qf 4ee1
6tj1 1 1 1 1 1 f 2j 71 5x nl dx tt 48v 12b maf 13z7 2coz 4uhx
6tkx 1 1 1 7 r 13 h t 9z i7 1b3 1dh xf v9 6xj 2ol aqt 4oin
6tn1 1 3 7 d 1 p x 55 2f j 47 ab xx 3qz fif 8tn 28g7 4olv
6tnd 1 1 3 5 h 17 t 45 5r 13 16r 29h 59l 9k7 e0j ixr r8p 47gn
6to1 1 3 7 9 l 1p 1x 6f b5 2n 1ct nb 2mb 5ud 52v qpp 2k1z g0v
6tob 1 1 7 1 p 1h 1r 2x 6p gf n 2hf 1ub ard 2cn nvf 1csr 1b0t
6tol 1 1 5 7 p 1b 7 6b 1l 7r 29 33l 2el 4t1 fgd n67 jbt 26xf
6tp9 1 3 3 1 l f 1x 1l 8n 9 np 2lt 29x 3ot bwb 168l 8yb 2xkl
6tpn 1 3 3 d d 5 2v 71 r ch mt 2i1 15 54j bqp 1bln 193z zl1
6tqj 1 1 7 7 r 1f 1 6n 1z qj 41 tf 4ct 5f5 3qf 8ub 2cr 5239
6tqr 1 1 5 f f d x l 5t ix wb 2ed 141 5bj g2l 11mp ral 46lf
6tr7 1 1 7 3 b 7 p r cv 25 zx 1ix 3sz 68p 8jr bex 2my1 ow3
6tt3 1 3 1 f b 1d 7 2v 27 lh 6j 19x 4zx 6tf kjn 1b59 vcp 23qj
6tt7 1 3 5 7 3 1h 25 5h 1d 1l 16l 2ot 53f vf 701 skf 1tt9 3nur
6ttl 1 3 7 f n 5 3h 23 bh eh 1gp uj z 1jx j3 13qv ghb fff
6tvv 1 3 1 b j d 2j 51 13 h1 1h9 2fh il 7nr g6f tk9 ag1 3wc1
6twf 1 3 5 7 5 n p 41 59 iv df 22p 27b 7fj 6u7 qvt 1sa7 4j77
6txz 1 3 5 f f f 2f 1h 8l mf 131 77 2gd 9ej obt 6u5 1ifx 5b6z
6tzh 1 1 7 d 7 f 1 5p 2j 91 123 er 3sl 7xv nsb p2j qm9 5d4t
6tzp 1 3 1 b t h 2p 11 77 sd 1bd 335 3dt 5fr b9d 1cyb 2j7 e1f
6u0t 1 1 7 9 9 1j b 35 9r e9 5h o9 18b 8qr ldr bn 1keh 33dx
6u13 1 3 7 f t v 11 f 6h fx 14h 85 471 c9x 2dr ixj 50r 3pwz
6u1r 1 1 1 7 7 1b 29 6p 75 at 6h 2iz pj bi7 b61 193t 1oc3 2lot
6u29 1 3 7 d 1 1r 9 6h 6f lf 1ff 2yd 5gx 3j1 a9d 19hv 1ld 6gd
6u2f 1 1 5 1 v 19 19 5t 25 r5 4f 169 qx 7sz ozn 14r9 2nu9 1401
6u2j 1 3 5 5 d r 1h 4r 2j kn 61 2xp 5yh bo7 fyf 18c3 15e9 cn1
6u67 1 3 1 f n 17 2x 4p 3z l3 cv yd 2jz 293 cv7 14xl 9kj 3ak3
6u77 1 3 3 b 5 r 1 3r h iz iv 1zz 29d 9kx e6j 1brj 1r9j jgv
6u7j 1 1 1 5 d 1n 21 3b a9 cd fd 6r 5sz up fp9 6ht 1vjj 36ux
6u7l 1 3 7 f t 3 1d 1d 7 kx 18d 13n 5rx 71b dg3 j9d 2gnl 1chl
6u7x 1 1 7 7 h z 1d 69 7f m9 11r 1n7 4p9 2z7 8q1 4un 2a57 nzp
6u81 1 1 5 3 1 19 j 2h 41 n tr 2ct 2o7 58d 6nv 1ih 15z7 3xih
6u8j 1 3 1 d h z 2x 4b 41 gl wh 2vn k5 1op i11 okp 2fqt 3z2d
6u9x 1 3 3 5 3 5 d 3b 13 an 18b 1r 5ej 4zl fbb spp x49 5gcv
6uaj 1 3 3 1 3 x 17 73 6b 47 1h3 21t 51d 2z3 iu3 6jp ng1 454h
6ub7 1 1 7 7 l 1h 2t 11 5d 2z uf a9 4yf 2oz xv 156x ny9 2ml7
6ubx 1 1 7 3 d 13 2t 31 35 5l h7 1x5 3i9 3vd jov y61 2r8d 2r83
6ucf 1 1 3 d p 7 2r 3x cx hd ij 19d 56n chv a5 qib 1e69 2qs9
6uef 1 1 1 7 f 1f 17 4f 67 dp bf 1t 4ft 7vv gvx po3 2i03 1n8p
6uer 1 3 5 d p 13 2p v 6t a7 j1 2v 35p 829 2yx 14mr 1cvv 5m7f
6ugb 1 3 3 1 9 1d p 4d 2z mt 7d 29n 4wt 5tf du7 12oz 1wln 4ld9
6uhv 1 1 1 d h 5 1j 61 3t pf 3d 2gj 2ef 5ih nil fg7 1jj5 3uft
6uif 1 1 1 5 7 f 1b 1z 5h k5 ej 1pb 4f5 kl 6mr u6t jmf 2605
6ukv 1 3 1 7 j 11 39 6j 9t cr 5r qh 3tn bk3 ho1 15lj 607 4d5f
6ul9 1 1 5 d 9 h l 2n 11 kv 14n 1x7 lz 17l oqf 1bdz 2fvh 5k2d
6ulx 1 1 3 b 1 n 5 21 1p jz 5z d1 2ir 99f crb 1075 1901 1uv
6um1 1 1 5 b 5 9 29 1 7n od lz 187 1ml 7pb mfx bml yj9 dsv
6uoj 1 3 7 b n 1b 3d 1h 1j it yf 1zz g3 8qh azb 15fp 1jij 17tl
6upv 1 1 5 1 7 v 13 5p 6f nf 4f 1rx 5zp 2k5 6w7 1asn 2dap 31zj
6ur1 1 3 3 b p 13 9 3n 41 ad 15 1av bl 79v 6oh e4r ea1 335j
6usv 1 3 7 3 1 1f 1p 67 bd gv zl 1d3 3n3 8ad gm9 dcr 481 1mqn
6ut3 1 1 1 1 1 17 z 4d 53 n7 vp 2hv 12f 8s5 3h3 frn 1kf9 47yz
6utn 1 1 5 7 d 1b 9 5b 9p gb 1gf 2tv h7 7ab m7h 5zj 4nb 1qyj
6uuz 1 3 5 9 v r 25 1b af 6d rh yh 3t5 4jd ei5 grz 12jf 59xx
6uvl 1 1 5 1 t n 17 6l 85 av 6r 2of 40l 7of mmp fc1 2g7p euf
6uwl 1 3 3 5 j 1d n 45 bn n l eb 2k9 2fp m1b 6kp 8kv 44tt
6ux1 1 3 1 9 t h f d 4r 1l 1fd 2xz 5oh 5yj i95 1az7 16eh 3fcl
6uy3 1 1 3 5 d 1l z 6b 3z k5 1k7 1zr 1r9 3n5 3e3 1bfr 2esn 4jh1
6uzd 1 1 5 7 7 p 2b 2n 7t pv bj 1a5 16v 43l a9x gcz ihp 1azf
6v11 1 3 3 1 p 1f 1t 43 7 eh 6j 1o5 4sr azr nml xd9 69x 126h
6v1f 1 1 5 b d r 13 1f 5x mj 47 w5 619 501 orl 9i7 144l por
6v4b 1 1 1 d j f 13 5p dd 71 19n 2ah 2gd asr n1x 10b 26hl 2jwn
6v4p 1 1 1 b 5 1r 1l 1h 57 8r 169 nj 4lf 2gb gk3 k0h 1s7j 3w4f
6v6v 1 1 7 d h z 35 21 2x dt wv 2md 3ff bc9 mj5 vfl vlb 2q1
6v7j 1 3 5 5 3 1h 2t 3h 4t 3t 99 al vr wd lx 12l9 i7f 12rf
6v8t 1 1 3 1 n 3 l 3z d7 9d 1b1 1t1 50t 37r g87 apr 1s6v 1tqb
6v91 1 1 3 1 t 1n 13 61 25 q7 16j an 51j 201 6mx 1bqh kjp 1881
6v9d 1 3 5 f h f j v 7l e3 x5 1xh 3lx aaz 42v w3 27fz 3ywz
6vc1 1 1 1 9 3 3 5 33 4f pd 97 8f 2u1 9fn 41p 1d6t 2ann kaz
6vcd 1 3 5 b d d 37 6l dd m1 1dj ur 3pn 325 mtf 1csl bl1 3sil
6vej 1 1 7 1 d 1l 2d f j op 19h 1bt 4uz 54z 49x ist tln 1g9x
6vf1 1 1 3 1 9 13 f 53 3p mt 11t 20p 5jx 6d7 9pz 1apx x4z 1jyf
6vf9 1 3 1 5 j h 1x 59 8l x 1jn ft 4rx 61x h8v ba7 r87 3fun
6vfd 1 1 7 d p 3 1 5n 4j id e9 2pl kl cjn n09 4ob idr 140t
6vft 1 3 3 1 9 17 1n 25 cx 67 1jr 1or 15n 78d 84n h4v 2e6h 2bph
6vgj 1 1 5 f 1 l 2f 4j 4x kv 37 32l 3a9 44h o2z y0b d3r 1huf
6vhx 1 1 1 3 t v 7 15 51 r7 1a5 12z 1zl rb f5 4sd fkn yin
6vij 1 3 3 f 5 1 2d 6r 1n 4h t9 mb 1ed ahb 1z3 1cfd 29a1 1s7d
6vix 1 3 3 3 5 l 2t 1p aj a9 1ft 2jd 21f qf kfx dtn 6bd wpf
6vjx 1 3 5 f f d 3b 2v 3x kf 10l 2kx 285 375 npb qt 8cj 1xo7
6vlr 1 3 7 d f b j 4j dr a9 zp gx 17b 7ot o0j 16il 1n7r 28kz
6vm9 1 1 5 1 p 5 5 3v c9 cf 9t 121 qn b9d nwv fxn 2py9 1pn
6vmj 1 3 5 9 l 9 35 2b 37 f 4h 17b 2dz 147 7wt 13q1 2gdp 5bnb
6vnr 1 3 3 1 v 1p 33 1x dr 5f w1 20d 3wl byt 6d9 wc5 2p8x 13hh
6vnv 1 1 7 f f 15 3d 23 d3 ez 9h c9 44t 8vp p3h 1eit 264j 3j6r
6vpp 1 1 5 7 3 1r d 3f 7x dv sf 2q5 df alv kgj 14f1 701 5hrz
6vqb 1 3 1 d t 15 23 17 6d fh 1db 1hp 4an 8tr h0d 85n 22nt 241r
6vqd 1 1 3 b j 13 3 2l c3 c1 1jp 17d ap c8p f8z y15 114b 3htj
6vrr 1 1 7 5 t 11 1h j 9b 91 3p 1l3 2c5 b8t ngb ts7 23c5 4cz7
6vs1 1 1 7 f t 1f 7 41 l qj s5 g3 3u3 3qp 90r ib1 1iuf 2775
6vsd 1 1 7 3 9 1d 27 57 6l mv 1i7 29v 2sx 71b b3t 14vd yhr 4rlh
6vt1 1 3 5 b d 9 d 6t dv id 1gr 10h 5bv 9gj 3j5 tqr 1phj djn
6vvn 1 3 3 1 5 1n 3f 5h 85 6v j3 jb 5s5 2ej m0n y7j om9 1qyv
6vwj 1 3 1 3 j 5 19 2t cp az fp 2fn 68h 3r3 xb osl 1ke7 kup
6vxj 1 3 7 1 v z 33 2n aj if kb 1ed 3if a41 e3n f81 2m43 2zzr
6vxp 1 1 7 3 n 1b b 39 8z q7 53 1o9 3kh 9z7 109 i0h 2k81 1gef
6vy9 1 1 1 d j 19 11 25 8d kl kr 6p 4ix 8lh 655 86p 23hl 5hyj
6vyx 1 1 1 b r l 3b 2v 7p l5 5l 1lb sz a9j 51j c01 18in 2ntn
6w1v 1 3 7 3 1 b 27 3z 9l 6l 13h 5d 1gh 1xv 91t fj r6j 78x
6w51 1 3 1 1 r r 39 4f 53 o7 1b rh rr 8f nsh 6cl 2hql 49vz
6w6b 1 1 1 1 v r 15 2b c3 bd rr 1r7 3gp 1j5 gjz hyj 2ohb 44wj
6w6d 1 3 7 3 j 1d r 55 9 ap 5b kf 2nj ckz gcd 19bx 2r2h 30bj
6w6p 1 3 7 3 f 5 1t 2h b pf ip qb 2yv 59t 7sf qfp 26fh wib
6w7z 1 3 5 b b p 27 69 dr qf sp 5 jf 7f9 1dr 117h 19qj 12hf
6w85 1 3 7 d t 1n 2x 2t 6h p1 nz bh 1lz ci9 cd l6v 1bfd 2lz7
6w9d 1 1 1 b 5 j b 1f dz 8p 5f 3 5ld 3sn 97f c0h 2ja1 2hhx
6waz 1 3 3 d d 1p 1r 1l bx dj 1kh nj 5tf 14t 2gt 10b 2o3x 4jkv
6wb1 1 3 7 d p r 13 2v 4l 13 183 2e7 1ch 9pt 8bf smp mf7 5i3n
6wdn 1 3 3 9 p 1f 2x 31 2r 7f hb 11j 2yl m1 m2p 149z c1x 1o35
6wdv 1 1 3 7 t 1p 19 6l bz lz 2j yz 687 8kf l15 7u1 edr 5c39
6we1 1 1 1 9 f 1b 35 59 83 n9 10l 1qv 5jj 559 dax r7v 70f 56eh
6wen 1 1 3 1 f 1n 2d l 1x ft 14x 23z jt 2y1 bbp kr5 1m3f 5dvb
6wev 1 1 1 7 h l 2x 25 a7 p5 e9 1e7 4ar bab 7zh 10wd qjf 13gn
6wft 1 3 7 d r j 3f 41 ab nt 1b7 1pz ad lp m5l gjl 1dff 88x
6wg7 1 1 1 7 j 1l 29 67 2f 8r yt bp 123 16z 137 595 ifl 4knd
6wgv 1 3 1 5 n 1l 2h f 6b qt yn 2z9 5yj c1x 5in 15mx 10e7 1kun
6whz 1 3 7 f v l 9 27 2f fl rt 2mb 1m7 bv9 nph 114f 1ghr 2lw7
6wid 1 3 1 9 f t 2b 2f ah 97 1kj 2l 1sf 2t1 3pl uxn 1zv9 urt
6wir 1 3 3 b l 13 r 4f 4h c7 13d gj 3rd c47 p9j 17ob rop 3g0n
6wkb 1 1 3 5 l 11 1j 4f dt bt d1 wx 3vb 5fp 5jf 1eel 22z3 1mff
6wm9 1 3 1 7 v l 3h 67 db l9 uz x 24t 9v1 hor rtf 281x q07
6wmr 1 1 7 1 9 3 t 3h 9d r1 71 2gb 2it 6sh ey1 fyt ddf 42tz
6wn5 1 1 3 3 d 5 37 v dd 19 nr 29 2tr 823 aot n13 24r3 5cuv
6wnt 1 1 3 7 3 1 1b v 4p hd 5l 1qp 3k9 19d kl5 15i9 1odt 6wr
6wnz 1 1 5 1 n 3 2n 2h bx fj 3b 20r yb 5vd gwh z3r f0l 41wj
6wqb 1 3 5 5 b x 3f 19 2h oz 18n 2v9 57d bq7 hpn c9f 12wb 36cp
6wr9 1 3 5 9 j n 2f l 13 39 gr mv 2br bgl 3cl 11tx 22zj 4ord
6wsb 1 1 3 7 b 1j v 73 b3 nx kp s5 3jb c8v p1h jkd 1xxx 25sz
6wsd 1 1 1 b d r 1l 6h 19 9f 8h 2uh 42h 93t mgl y23 1s6b 5dbz
6wsz 1 3 7 d j 1 t 35 5r 8p 14p 2qz 1yf 2jv bih 1hf o91 1a5j
6wtz 1 3 1 5 t p 1n 2n 4x m3 9t 32d 671 1av 3w5 cgt nfd 4okv
6wv5 1 3 5 3 5 r 31 6n 3d 9n 2l 19p 2jh a65 icx x4n 244j 1tvt
6wvf 1 1 7 9 9 11 3j 5v 25 fh 4x 1wh 63b 49f kkp i3r 1jc3 2pqp
6wwv 1 3 7 1 r 1j 3h 2d 1b kj 161 2wj 447 2f3 96x had 1y1t 1wjx
6wxj 1 3 3 9 t l 3f 5v dn 2b jd pt 2pf 5ib nl5 cml 2mn5 1ntf
6wxv 1 3 5 5 r l 15 3l 1v dz od 1gl 4o7 9t1 izp xtj 2npf 1cbr
6wyp 1 3 3 1 l f 1n 55 b9 dj hf 2vt 9l bdr 29v c7b 16h3 4ftt
6x0n 1 1 1 9 f t j 4b 2t b9 gl 95 2ap 3cd 47t xuf 4mx 4x2h
6x0r 1 1 1 b 7 r 2l 5r 17 gn 1gr 32j 397 7vb 28l qfp ezv 18zx
6x15 1 1 7 f 9 1b x 5t 6j i7 71 2pf 2l7 1at 5fp 19gb w8v 3rob
6x2v 1 3 3 b b 17 l 73 19 n3 t7 zb 64p 7k1 8l1 dnx 2j97 3n5p
6x3v 1 3 7 d r 11 19 65 6r 11 15h 251 54v 5qz hg1 17n3 9b3 4qmv
6x4j 1 3 1 1 9 f 2p 1p 6p mx kf 31t 443 cmt eyz mbp oll 2e2h
6x4v 1 1 1 f t 1 3j 33 95 kl 185 19x 4l9 6pr lb5 1edh 2m9j 96f
6x69 1 1 3 3 h v 2j 5h bp o1 1gt ox 5c5 cav 9w7 btp d4j 2dhb
6x6z 1 1 3 f l 1l t 4z dz pt 161 5p 4oz 33j p39 krt 15ud 3619
6x79 1 1 7 f r l 2n 1n 5d 2p yb mr 3f7 ab hf j1d 1db 5lf5
6x7j 1 1 7 f 3 11 2r 2d e1 s3 j yh 437 c31 l2z yfl 9sb 4u53
6x8v 1 1 7 3 p 11 33 3d 61 ib a5 20z 48r 9yn qf 15wt 142f 51kv
6x99 1 1 3 9 t v 2r 5f bv kf 1eh 2u3 3al 17v 9pt ub9 1lst 4xxx
6xcb 1 3 1 d 7 l 11 2t 33 pv 17x cx 3o1 c1j b77 myx 2b3z p8f
6xdp 1 1 7 f p 1l 39 3b 8l 9l dn 2tb 29h 469 bwn xqr jpd dbp
6xdz 1 1 5 3 f 9 2b 65 dx ir 141 3l 5x 4b7 h95 cwz 2jp9 44sj
6xeb 1 3 7 d 1 v 23 n d cf j3 23b 5uh 6dv 3wb 1bpn h3j 17kt
6xet 1 1 3 1 n j 33 19 az nd 1a9 l 5qj 9m1 8jd ffr 11n5 bnv
6xg1 1 3 7 7 l 3 39 z 39 c1 fl 2cl 1o9 2if dwf vph 24xf 2on
6xgr 1 1 3 7 9 1n 1t 3z 8r 1r t 2y1 yz 5hr g33 y9j 1pqn t7f
6xh5 1 3 7 d d x 2d 23 13 4j 1cv x9 4lv 6sv 6qx z7d 2m1d 59yt
6xhp 1 1 1 d v 15 1p 7 41 35 q7 2wd 1nh 2pv h8v awv 2b37 29gr
6xi7 1 1 5 5 n r 23 25 p p1 zz 2dv r9 7st 9rd bo3 271d 34b9
6xib 1 1 7 5 9 b j 6d 8d n7 17t 2lh bt 1r3 c2n 90l 1883 2t43
6xip 1 3 1 d v 3 35 7 d5 az 1iz 1p 38t 1kf llz qud 160v 213p
6xj9 1 1 3 5 7 d z 47 ct h9 55 21h p7 727 k0x kcb 29ff 51r7
6xjd 1 3 3 d l 5 17 53 45 gv e5 ll 35l cml ouh 1amn 19cl 1zjj
6xjx 1 3 3 b p 1h 2v 5n 7h s9 25 2q9 3qf cc7 mjr 18ad 2mpb 1fxf
6xl1 1 3 3 1 t 19 2d 4r 8j cn 12v 1tr 4mf 4fr lkl sa1 74z trp
6xlb 1 1 5 d t f 3j 1 4v pl in 1wl 2f5 2u7 p3d 43t 1zdl zf1
6xlz 1 3 3 b n n 35 73 cb gx u5 3p 455 ol d5f g69 rvt 5kyx
6xn9 1 3 3 9 d 1j 39 j 33 8z 7n dr 55j 1pl 99r 2ct p9l 425h
6xnt 1 3 5 d v 17 11 69 1v kz 13n 327 50h 7pf lpt 1313 19vl 4kip
6xo1 1 3 1 f 1 5 3d 6x 85 jb 1b5 8p 1p 345 92l 15gr 4e5 29yp
6xov 1 1 7 1 n 9 33 5v 8f 43 zv 2xr 1ip 36b 5rl 12n1 1avd w3p
6xpd 1 3 3 f l 1f 1r 4r 5h b7 10v 1ff 5e7 6zx etx zb9 16td qw5
6xq1 1 1 5 3 5 1h 2f 6p 73 8l 10n 2vj 2gl 8ef ac9 oz7 ivz 3nm3
6xql 1 1 7 b 5 5 1n 4x 8t n7 en 4l 1nd 7el nad 1df 1m6n 3zdv
6xrj 1 3 3 7 p f f 53 6j qj r 1pr 4b7 8px dmd 17qx 1imb 491n
6xsj 1 3 5 5 b 1r 3f 15 4p r3 1bh 2ad 5s3 387 bqp vwf rvv 7g1
6xt1 1 1 3 7 5 11 2f 6v aj gr lp cv 67z ak1 op1 xjx 2avd wn3
6xu1 1 3 5 9 j 1h 1p 63 61 a1 ld 1av 4cr 2fd 9xx v3j 1und 5gsr
6xu7 1 1 7 b f 1d 3j 2r 3j eb hz 1bx 18l 1th 1lh ojf axv 3v67
6xuf 1 3 5 f 9 7 15 3 1d dh 14v 5r 4zx 3fz 9gf 159l 2dhd p9
6xvl 1 1 5 9 n 1f 2z 6b 5p rf 16d 243 57t 9iv oxj 9nv 2013 mvz
6xy3 1 3 5 b l j 1h 4p 5h l mx 33x 571 6wf aeb 1ath nx5 56yb
6xyt 1 3 7 d 9 r 2f 11 7d od kf 1qh 3pd 1tp d23 v7n mwt 4ro3
6y19 1 1 3 9 v 1p 1z 2v 5z bp 5d 2nv 4rp 3an ntn 19yt 1qbp 25g1
6y1l 1 1 3 d h 1j 21 5b 6h mt qp 19h 1uh 2nx k13 3wt 2gex 3zip
6y3t 1 1 7 5 f r 13 n 1x mj jp 1t9 4mz mb 9n5 5p7 1buv 5b9f
6y4v 1 1 5 d t 1j 1f 15 3d gn 19d 2xx 1h5 2xn k4x 15if nx1 5m4t
6y4x 1 1 1 b v p j 5f 2f i9 rx 2z1 1p 52x j15 tjf 48n 5igh
6y5x 1 1 1 b n 17 2j 3d 1d dn 143 1g1 5xl cb9 ni7 1dfz 255v 91
6y9j 1 1 7 1 p 1f r 2x 3b 6h e9 2mj 21j 273 9sf c1v 1iyh 5833
6yav 1 1 7 3 h 1d j 3f 8j cv 18z 1fh 5ez 20d ddz 65f fyb 521l
6yc3 1 1 5 3 h t 1z 5z a5 qj 19b 2ql 12b apl jlt 16zb n1j 2wh5
6yd9 1 3 7 f 3 r 2z 45 1t ix e1 31x 561 8n7 76x 1cuz 242j 49qh
6ydd 1 1 1 d r 15 1n 67 bz 9f 1e5 oz hr 527 a7l 3ol svb 2d8t
6ydp 1 3 7 9 1 1n 27 4h 8n p5 1cr 30r 4tv 6wr ay3 8qr 1ui1 4hvx
6yg1 1 1 7 9 5 r 23 2l 7x 2h or 2kt w5 8nn 6ur 68t 1h79 42bv
6yg7 1 3 1 5 1 17 2p 1z 1v gt kj 19l 3en 3gn ad9 9ub 2ltn 170x
6yh9 1 1 1 3 1 d 1p 25 89 e3 16f 2rl 3hf aqh 5xb lyl 1bov 47mt
6yi9 1 1 1 3 l n 2t 3r 1n dh 18h 2v5 5pt 9p crj ekx 231h 370f
6ykx 1 1 1 d 5 11 f 11 31 rx a3 1hh 231 a5t d4z 193p lcj 50kr
6ylj 1 1 7 1 1 15 1v 6f 3z qf 1k7 2o9 1bp hx de1 6z1 2rmv 49wr
6ym1 1 1 1 b r t 1t 3v bt qb 3x 209 5nv 3fn jc9 1cdf 1c43 1yuj
6yo9 1 3 7 f t t 2l p 3v 7f 10n 2yn 5mn 95b dpr nav y1r 38ez
6yp3 1 3 5 1 3 1j n 5b 5j g7 wf 11p 4zx 94j c0t 17ml ct7 2kp7
6yp9 1 1 1 3 5 1b 2v 5v cb dn sz 335 3d 19h 4dx wxf a1d hqb
6yqx 1 1 1 9 l 7 25 h 8f qj 1f 1ud 2r9 6sx ln9 v2l rcx 4itr
6yt3 1 3 5 f 3 13 h 23 67 11 y7 1n3 2rb 70d 89n wb3 280n 3ayt
6yv3 1 3 3 f p v v 67 d5 7f 167 2h1 5f9 8ap j3p lqz 2izl knz
6ywb 1 3 7 1 5 l 2x 5b 1j 37 1ed 2ut 1ah 38n 1vt f89 1075 4h1x
6ywd 1 1 5 5 j 1r 2h 3x 3z lr f5 oj 2ar 743 j9z w8x 1w8p 4fsn
6ywx 1 1 1 9 l l 2l 4h 2l kd bl 2f1 6aj 9kv clz 91r 1ry5 20w5
6yxr 1 1 5 f 5 13 x 5n 5x kb 1fd 1aj 4nh 247 16h cm1 arn 16dt
6yzd 1 1 7 7 n 1b 3d 5v 7j kh s7 sd 4cp 9rn l95 14ej 28u1 37un
6z0j 1 3 1 b b 1f 27 3x 73 rz dd 2hh 5z1 5al j8v 1coj 102d pqn
6z0l 1 1 3 3 r 1b 2d r br mj 23 30n 1i7 8cl 5rz emz 1sbf 48dj
6z1d 1 1 5 5 1 1r 3h 6z cp m3 fh 61 1sv 4d7 e6f 149j 7jx o8p
6z3r 1 3 3 3 j 1p 15 3l 9l a1 57 2zt 17 5jx 5x5 jar 2gur cmv
6z3x 1 3 3 7 d 7 1j 2j 49 9h 1jn 1jx 5bf 1uz bft uir 12sb 1bdp
6z43 1 3 5 7 d 1l l 2j 97 h3 101 281 1jv 1gz cq1 x85 1mfn 1n5v
6z45 1 1 5 5 p f 25 4v 2t ol n7 ep 25f f7 fkv 12xl 196l 1bov
6z5h 1 3 7 1 d 1b 2t 39 4z 6t nx gz 3dl 421 9vr kkr fch 2esl
6z5r 1 3 7 1 r 3 n 31 5h 57 qr 1er 4fh 975 4wn 32t 2c23 4g1
6z61 1 1 7 5 r 7 3b 4f 1h qx fh gl 619 5ht ddp 8o1 8cb iht
6z69 1 1 3 d n 1j 23 3n 9f ph 8t 21h 4lx 7o3 kcn mkt 1qer 4xe1
6z79 1 1 5 d 3 1r 15 5b 8r 5b i1 1mv 8t bcb 35t f39 22uv 2o3x
6z8v 1 3 7 f d t t 17 1b 11 k9 55 3gd bn7 asn efh 17td 4ouf
6z9x 1 3 7 f v 13 h 3p d1 e5 rn 1ar av 1db bwn 1czl 5pp 2m8d
6zab 1 3 7 5 f 1r 5 6j 5d bf 15h 327 2j3 4yd ab3 g5x 1gjl 1hlp
6zb1 1 3 3 d 7 11 7 5r b3 fd 199 1gv 95 5uh 4hh d8f vjt 3qvv
6zcv 1 3 1 d 7 13 3b 31 8z 1p kt 129 pb 6bn f8p 4u1 1awf 3woz
6zd5 1 1 5 b 3 l 2h 1p 6r 7l 10l 2nn 39 4sd aqb 9yf 21od 27qz
6zdn 1 3 7 d j r 19 6z b9 81 3d 15p 207 69b 3zf dgd 1lxz 3jyv
6zfj 1 3 3 5 n d t 41 99 fx 1hv 1n9 4h1 427 ej7 97t wj5 27kj
6zj3 1 3 5 d 9 v 19 h 51 33 63 2nv 187 4hr fo3 vsn 1ng7 3psp
6zjx 1 3 1 9 j 1r 21 33 ah ob 1cl 287 5ff ayp 1e5 fu7 20en 4tr5
6zl5 1 3 1 9 f 19 2p 6j b mb oz bv 2l5 5oj klb 10b 47f 3rzd
6zln 1 3 7 5 7 1f 1n 1h 3 7b 4f rx 4ov 5l1 dfv 17pp 1b4z 3wld
6zm7 1 1 3 f j 1b h 55 4n 63 6h 295 4fv zh l1t pzb 2gn 3mrp
6zmj 1 3 7 1 p r 2r 29 1l qx mt 1ul 29v 4k9 brj 10rn ch 3xfj
6znj 1 3 1 f 3 1r 2b 23 15 qn rx 49 2p bv9 5bp 16jp 1xlz 3gh5
6zod 1 3 1 9 1 1 t 5b 17 6p gv ij x1 3dx o6f awl 28a9 25vh
6zot 1 1 3 1 1 1p 31 n 91 r 18h 31x 5jh 6gn 7kv 12zp 2gnj 1kyp
6zqb 1 1 7 7 1 p 1f j an qj 1bp 2a1 46v 62z b5f ed7 7ep 3a67
6zqn 1 3 1 5 1 1 z 3 3x 11 16j 1fj 63l 50t 4sv zfb 15vf 3oxf
6zs5 1 1 3 f n 13 31 41 5z 43 x3 1vd 8d 49z rp nz3 26gx 3mx9
6zsf 1 1 3 5 h n 15 5b a7 qv 195 2tx ld 5v3 33 3e7 1dh5 4z83
6zt5 1 3 5 1 p 1p 1b 6v bh gt b3 y9 25h 7jj 5hj x2d 1s1 1vgf
6ztd 1 3 7 3 1 p 21 6v 65 6j 4p op 4cj 3c5 kuf uil 2azd 1qet
6ztn 1 1 7 b f 1j 1p 2v 4z 4d dd 2dt 3i3 af jm9 bkj 1adz nxz
6zv9 1 3 3 1 v h 2f 3f r 8l 1b1 2zj 5nb c1r fip e2n 1uo7 3p0d
6zvd 1 1 1 d h v 2b 45 cj 8h nj 67 4eh 7hd 3tz qg1 349 5f4r
6zvt 1 3 3 f 7 r 2x 5r cb mx jh w7 42b av9 ltz w7x 10vr bg3
6zwj 1 3 7 3 1 v 25 63 3v dt 17r p5 3cl 3k3 lhx 1a73 z4l grr
6zwl 1 3 3 3 7 h 1t 53 6f qj uv 1gr 1al ak5 moj 829 1c89 2oy3
6zx9 1 3 5 7 r 1l 29 4l 7r rh 17l fx 5ux 7rn 11b 9af 2iev 4tph
6zyh 1 3 3 f j 11 1b 4v 2f 49 vl 1j5 1wp be7 f43 w7r 24c9 1ffv
6zzt 1 3 5 3 j 1f p 4b 11 gl jz sv 4l 1fz c3h 1a7n n2j 4yzv
6zzz 1 3 5 d f 13 h l 21 jb 1ed 1wf 2ql 2dl atx a39 v6p 5jub
702f 1 1 5 9 t 5 2x 23 2p q1 1d3 r3 hp 79n no1 pvl r7 z0l
702p 1 1 5 9 3 v 2j 5d 4r 4j pp 2pr 2sl 3tb avh hnl e8r 2czv
704p 1 1 3 7 t 1 13 2z 9z md 2j 28v 3np 2e3 d3b zdl 21hz 1cs9
7053 1 1 5 d p 15 1d 41 9l mv 17n 9h 4vn 7gv bgn fel 2bm7 2515
7057 1 3 5 3 r z 2f 2b ad bt 7t 10h 3z5 4v1 249 9s5 qp7 3waz
706v 1 1 7 7 d h 2b 2t 3x lx 12z 255 24d 173 6y9 7n9 11dn 3sbr
707l 1 3 5 9 7 p 3h 31 4b 9x uv 2cx lf 8ol jwz 1ajx 1gux 35ez
709h 1 3 7 7 t j 1x 37 bf m1 1f jv 2cb 8xl azh ihn aqj 47tv
70af 1 1 3 3 r 11 1p 4j 3n kt 11 111 1b 1xz jnl vir 173p 2fxl
70ax 1 3 5 1 3 1d j 6z 3h ar 1gf 2r7 14p 3q7 2z7 xgd g3f 4u97
70b3 1 3 5 9 r 1h 1h 3z an lp mr 295 2p7 8wv eh5 b5h 18wx 3w8z
70cv 1 3 7 9 h h 27 1p 41 bh f1 ov 1lp 5d9 m4p yl1 nm9 2tmh
70cx 1 1 3 f 1 1l h 3h b 17 tz sf 45r 1v ogl 4fd bx 1m6r
70fx 1 1 7 7 l 19 1t 3j cf m1 4h 99 hp 5pn 9x9 na5 2ojl 5gin
70gb 1 1 3 9 r 1h 2d 67 89 cn pj 1tv 5ft 5j3 dy3 hlr 7x5 be5
70hn 1 1 3 7 1 1h 2j 51 d3 2t lf 34b 2cf xr evt cat 16kz 35p7
70i9 1 3 1 1 d j d 1b 4f qt 12f 89 3bf 5jh zb d5t 2gm7 3vkj
70if 1 3 1 f t 1j 35 6r 5z ih ht 1iv 4k3 20p d6d xpt 1b59 1i0n
70jt 1 3 1 b 5 1j 31 41 8j if 10v yn 675 bwh eaz 1803 1joh 3w5z
70kt 1 3 5 9 p h 3 1l 7 ch t5 2n3 4g9 9t5 n15 s9 1zfn 2t9z
70nx 1 1 7 d p d 1j 61 ct gj pv 1gb 21h 7fd fsj zcx 1jkr 3id3
70od 1 3 5 f t 1d n 1b 19 hx r1 2yl h9 5ot 2rl cer 20e7 3yfl
70oj 1 3 7 b r j 1n 3h cf x f1 tn 5dz 2wz l1n qfx 2aih 1e7x
70p9 1 3 1 9 n n 1f 17 d7 nx 1cv 1z3 2cz wn ocj lcn 2is5 3hkf
70ph 1 1 7 d 7 1p x 1d n kh qd 1dl 295 o9 kjr 1bsl b5v 1mtd
70pr 1 3 7 5 v b 1d 45 7 2d 1hl rt 389 65 iav 14bt 14vh 1gfz
70q1 1 3 1 d h v z 5b 1t en 1f ud 2u1 8m7 n4x 1a3f xm7 2cqh
70r1 1 1 1 b n 13 2n 3d dx 9v sz rl 5t9 c5v e73 odt 123h 57nt
70vj 1 1 3 3 f 11 1l 53 r r9 49 155 f9 61z 22p 18ah zrr 3rc9
70vl 1 3 5 9 v j 2b 27 bh gl 1id 2c3 3nz 13x 8on uhl 17xb 3kqh
70wr 1 3 7 5 r 1p 1x 1t 3z 8x vd 1y1 3g3 3dd 91r ri3 1puj 3y5t
70xh 1 3 7 1 p r 2z 63 dd cp 1kb td 4y1 4cp f7j 8ht y6f lqj
70xr 1 3 3 9 3 h 2d 5 9h 2z 1kl 2l kl 42n fi5 m3h 1qd3 4i93
70y1 1 1 7 f 5 9 x 4n cj cv 1i7 1uj 2y5 28z bq3 qmt 2fm1 h3x
70yf 1 1 3 1 n 1j 35 4f 3v m3 1x 1k5 581 8c7 ect 15sh uh9 50ed
70z1 1 1 7 b h 1h 2v 3n ap p9 hh 2ev 4px 8u9 o0b 6db pmz 3nul
7117 1 1 3 9 n j 2r 65 3x kb 8n 20p 24r af knf 17kp 53p 1ap3
711f 1 3 1 9 7 t f 2x 6r 4f 1cr 333 4it 99l n8f 118t 1icb 40f9
7129 1 1 3 d 1 z 13 3d bd fv 1ez 16n 3lr 9rz 3h3 3ov 111l 4nb9
714f 1 1 1 9 p 1p 2f 31 dl 2z 1cd nv 6l 5ix kx9 197f 16s5 3c6r
7153 1 1 7 f 9 l 1p 4f 8d nz 1en b bn 56l lrb im9 192r h37
715h 1 3 1 5 9 7 d 5p 55 l3 ll 27x 4mf b8b ei1 13q5 4x1 4z3d
715r 1 1 3 5 7 p 1f 27 6b cf o3 239 22d brl hpp z61 u3n czr
718p 1 1 1 3 5 1f 1x 3r az 9f j1 2tl 2x9 cm1 28v 13x5 237j 2pot
71a1 1 3 7 f f 5 2d 49 e3 9n 14h en tb 5zx 37l 83b 1z9x 5hxz
71aj 1 3 3 3 1 9 p 1 4b 8x 1cb ff 5yf 83p epv 9o1 1mmf 4xe9
71br 1 1 1 3 t v 2h n 7v ob 19x nr 5vh bsd ied 10lv 7z 4ns1
71cv 1 3 3 1 p 7 23 3b dp 3n 6f 2d3 5j7 471 cn5 12uj 1vgj 15cz
71dn 1 3 7 7 r 1j 2v 67 63 2v kd y9 1hn 1mv ex1 1a67 25hh 5i5n
71ev 1 3 7 f n 1r 25 47 7x jh 12z z7 5dr 8t9 j8v 13un 1mdf 43wb
71fj 1 1 5 7 p n p 7 dz l3 rp 1bj 13z 9mr n8l 16lh 6st 4qz9
71g5 1 3 7 5 l 3 39 1t ct nn pf fz 2d1 tb 99b 6gn 2rad 23md
71ir 1 3 7 7 j d 3f n 15 85 27 13v wn 5pj bi3 3lr 1vx9 4q8j
71it 1 3 3 d b h 1t l 3z 75 rt 1vb 4d7 90h i7p vd5 12f9 16tl
71jj 1 3 5 5 t f 3h 2b 3v al 13v 1n5 1b7 89x er lb 2esd 2vkf
71jr 1 3 7 9 9 n z 1 3j 3z jn 14z 3mp 6vt bif 13a5 1dpl pr9
71kj 1 1 1 f b 1r 2f 2t 6r n5 jn 35r 5l 3rh 7vv u3v 2s4z 4xcx
71lr 1 1 1 b 5 9 z 4x 8f f5 ph st 1dp 9df mg7 l4v 2f29 28sp
71q3 1 1 1 5 r n 33 63 c7 cd qv 2pz 4sb 1et f61 11s5 1tr1 19b3
71q9 1 3 7 b f 7 2n 35 8t 69 y5 2c9 4gh 357 il9 2qb ex1 4k5x
71qx 1 3 7 7 1 z z 1v cr ld 1aj 2ph 5pd 81t 99f 5p5 3ex 41tp
71st 1 1 7 9 5 19 z r cb 8d et 25v 2r h g0d 190x 1zt7 2jmz
71t9 1 1 3 3 d 1f 1p 51 29 nv 14l 2nz 1r9 amh yr 3bt 2kkl nol
71un 1 1 3 7 f t n 5r 6n 1t 1gh 47 60h 21t ajt meh 1lgt 4lwz
71ux 1 1 5 1 j z j 1z 57 lr f3 e1 9n 2gn u7 12dj 15r1 ll7
71vt 1 3 3 3 3 1p 1v 1n 5r ql 1bh 17j 65h 4kh n0x 6ev 1qml 1yyl
71wd 1 1 1 7 n 1b 31 59 cf nx 18v 2j7 2cz kt m61 6q1 tw7 4itn
71xr 1 3 5 1 h 1f 3j 51 9v eb gr cx 1ep 75t oo3 x0p hc3 3rmp
71zh 1 3 1 5 3 t 33 2j 2r f ev 2cn u3 5jh llv 1aun 1jf5 9hh
71zp 1 3 5 7 1 17 2b 39 65 9t 3v hz 4n5 3lb ojz h1t 2jgp 1jej
720h 1 1 3 3 r b z 4p 5z oj x7 2av 3l7 c9h ik3 8p 287f 417
721l 1 3 5 d 3 1f x 4f dv l7 nh 16t 2yl 791 nr 38b 2ejr 584p
722l 1 1 7 9 1 f j 6n 6b fl 1at 26x 1h 7ix bnl qg5 2rff 2585
722t 1 3 5 d f 7 1l 9 bj rx g7 11f 3ct 2s3 71h bl7 1nzb 52vn
7243 1 1 1 d r l 2x h 6j gt 13d 1l1 2ht 8yp m3v xax 1jan 23wl
724f 1 3 5 d t h 3f 2x d9 9z h1 1b7 1zp 2bj 6kb b3r 21of hl
725j 1 1 7 7 d 1j 2z 5v 1z 9f wh 211 4l ci7 joz 5h9 10ox 5lhn
726f 1 3 5 f b 7 19 5r 13 15 lp 2kz 1y9 3gb 7gh oaz 2kgt 2rcj
727r 1 3 1 f n 1n 1n h 2h mv 1n 32v 8h bhp 137 66n 1z4x 1fnb
728x 1 1 7 f j t b 5r bx nn 1a5 28n 3el cf mpz ua3 1icj 3fsz
729z 1 1 3 d h 5 2l 2h cn 1v x 1t 651 b3j m0d 17yv 1jh7 3rl
72ar 1 3 3 5 b 7 1b 6h c1 lz 1b 1z5 51n vz 1lv 9hx 1c41 1hmr
72d9 1 3 5 b f 1j 2t 6z 15 13 an 2op 1eh 2nr 4sd tg9 23tn 3d7n
72dz 1 3 5 7 9 1b 35 1j bp jj nl 1qj 3l 755 loh ptv 24c5 oq1
72ef 1 3 3 b 9 1n 1 5v 7p qx r5 2dj 3mr 2kt dn3 7b1 14sb 2p4r
72fl 1 1 7 d t j 1d 45 77 fx vl 1zf 21x 9xd ja9 89t 22s9 1uaz
72h7 1 3 1 9 f r 2j 3j 8h 4f ej 1yj 1ip 3c5 gj slx 1pnz kqx
72hl 1 3 1 b 1 5 1t 23 8t p9 18h 23d 5bf 3sv lxn 4gv 1rhp r61
72i1 1 3 7 7 9 5 33 4n d9 c5 vh 23f 4rx 3wb 3od k9n 250r 1ic3
72ip 1 1 3 9 r 1l n 6h br 5b w7 16r 4xp cdl 6sj f9n 2gb3 d51
72iv 1 1 5 1 b 3 33 3h 7z dj 1a7 1i9 2wr 1jv e0n 10mn 20k9 1vkh
72jn 1 3 1 b 5 9 23 49 11 mb qz 1ab 3kn 733 fkj 5bt 1qgl 160b
72jp 1 1 1 5 d t 2j 5l 1d kj 17l 23p 75 48x 42x vff lhf cs5
72mr 1 1 7 d r 15 29 5j 2r 17 10z 2hx 50d 2yn ewx y8j f7n 1aq1
72nl 1 1 5 7 t 15 1v 4j cz 2l 1ix 20x 5dj 54v faz uhp 7wz 4ap3
72or 1 1 3 f n z v 4r 4v oj gh 6t 4sh 5p1 4ab 1623 1f1r vgj
72ph 1 3 3 b 3 1r 23 4x 6n 25 16v ob 64v 5ub qp 7n9 26j9 3frj
72px 1 3 1 3 3 11 1z 6f ad cb n7 10p 1mj 29d 5t3 110h btt 20y1
72r1 1 3 3 f 7 5 3j 3d 4f p b3 2bl 3e9 7g1 3br dx9 hel 2wax
72s3 1 1 1 3 t 1l 23 21 79 dp 13d 11j 2mn 6ll 3rx 7yt 2n0t 3gkb
72wl 1 3 3 b f 5 2f 37 9d 5x qd 1hh 3wh 4hz 59x 13hb jij 3wl1
72xp 1 3 1 b p 1d r 2t b7 rh vd 319 vv a3n 98d tdn 1gnv 27p9
7307 1 1 7 5 7 1d 1 59 7n 1r 45 2if wn 60z j65 g0j 24ov 30jl
7317 1 3 1 d h z 11 11 bj 3h hv cb 4sn 8b o3p z93 1olj 26sr
7321 1 3 5 3 r 15 2d 5z 1b l k5 1in 1sd 3d 61f 117p 1raj 1ai7
7355 1 3 5 1 1 1j 11 53 39 bp an 2zv 49b 4r5 59j e7r 1nzn 4mn5
735p 1 3 5 d v 3 39 1n af m5 vd zn 2i5 9uv nf5 2yl 2sip 4wmb
7369 1 3 5 1 7 x h 49 4z 73 ex 28v xz a7 dzn jzj put 4prz
7379 1 3 7 5 5 7 2v 6h 8l qb 1ez 2ph 3aj c1v 4jr noz 1r5d 442j
7383 1 1 5 b 3 f 2j 2b 8v l9 ov 1z9 59t 1br 2aj sx7 gr1 hw9
738j 1 1 3 b v 1l 2b 6h c7 4h 15r kt 4wb bv7 1sd j1b 202f 54v5
7397 1 1 3 9 t 19 j 2z 87 49 59 1y1 47t 5nd 4qn 6d 25l5 5jrz
73b9 1 3 7 b v r 2n l 6x r9 1bx 155 sh 76d 941 14z9 mdr 2qir
73bl 1 3 1 3 1 n 2p 3t 5 d3 1gf sr 22h 3yv 2fd 165 1vzf 598d
73c7 1 1 1 1 f b d 9 b9 gv b7 1b1 3d7 785 4yh 114p 1oxl 1ve5
73cb 1 1 7 f 3 h 7 1f 33 sf 9 cx 1h1 ckb 3ob 13az 2jud 48z5
73dv 1 3 3 1 v b 35 d dv c1 1hx rj 473 2er iz3 ch7 16ij 4eyn
73ej 1 3 5 f p 1d 3h 2t 6z h7 1gn 34v 2d5 bjp fht 8o1 18y5 1hq9
73f5 1 1 1 5 l z t 6p 9z fd rt 1ft 3zz 41d cmr 16nh 26rv 32jv
73fb 1 1 1 3 t 11 3 5b 6n qp 1kf 115 wh 419 hn1 tip 16gj 3alj
73fr 1 3 5 7 7 z 1d 3v e5 al z7 21d kr cj3 hul orz 1idj 2r3f
73gt 1 1 1 9 n p 39 3h a9 or 2v 1pj 2r7 zv 6y1 riv 1fsf 49fj
73hl 1 1 5 9 h j r 7 5r 1j uj 1mt 5sn bkn 5zl ouv 27s9 1gxj
73i3 1 1 7 9 1 1n 15 2j 9 69 cp 2i1 3mx 297 98l 27n 2srb 4bvb
73i9 1 3 1 9 v 1b 1r 1d cp l1 ol q1 2al 9df 20f 14tn 2p9b 1s97
73j9 1 3 5 b h 1 27 3f e1 5n 1df 1z 3d1 1rh oeh bqx 1urb 1k5
73jx 1 3 1 b l h 15 4p 3h rn 9r yb p 5rb 1mb elh 1j23 ktj
73kf 1 1 7 1 l n 15 5 bj b9 yb yl 47 8pf jil yu3 9px uh9
73n7 1 1 1 5 t t f 4l 77 4z 153 2q7 ln 52v ol qhn 1ixl 3b5d
73nj 1 1 1 5 3 1 d 51 e3 9f 99 34r 657 c2p byr d1t qt1 4bw7
73nl 1 3 7 1 1 9 h 3b 25 g7 77 oj 33f 3ar 7en 199j 1kid 4cgv
73o5 1 1 5 b n r j 4r ad ln id 1b9 2lf a3r ox 13j5 10n vph
73of 1 3 3 3 t l 2x t bx i9 1c7 zj mh bjn 7if hxv ymn 3eyz
73qh 1 1 5 b h r 39 1t 5d ez uf c7 1av 8p9 e9 nmb 1wl1 1hcp
73r7 1 3 1 7 b 1 r 15 1r dx ph 1ul 59z 8cz ked 17c9 zzb 1dgf
73s7 1 1 7 f t 5 h 61 99 at b7 2fz 2rz 9av nnx yl1 2cqb 5369
73sj 1 3 5 d 1 13 1f 6h 4f 3r l7 1xf 5z1 a3v 6nz 67f uqb 4md
73t7 1 1 7 3 1 1p 15 11 11 1v o3 213 4u1 4a7 4h 17pf 2paf 2pv1
73tx 1 1 7 1 l 13 2t 69 dl 3f id 1x5 1ft 595 gpr 19u5 z63 13jt
73w3 1 3 7 9 r 1h b 2p a9 at 1hp 2k9 f3 9ij 8xf 88t 11uh 58aj
73wv 1 3 5 3 7 f l 4l 51 od w9 1ef 1m9 ch p0b hmj 9mb 16qt
73x7 1 3 1 3 b 19 n 5d 7z 3t 99 1ev cp g7 ht5 3hp 3ot 5cit
73xp 1 3 5 5 f d r 5j 7f 89 pn 2z9 3th 64p jij z1b 10o9 2q7r
73y1 1 1 5 7 j t 35 1f dz dj jf 1m9 2a5 513 f1b 1061 tzr 1xfx
73yt 1 1 5 d h v 1l 3j 9b 67 16x 2w5 16r 2jh gbr a1n 11av 43an
73zj 1 1 7 9 p j 23 15 e7 7h mr 2k1 591 bm3 3ct 1e9 qvt 433l
73zl 1 3 5 9 r 7 2j 57 3f ef d9 23j 5v y1 hi9 skz 1f5f 4eip
7413 1 1 5 d 5 15 2n 1d 57 6n xp 1tn 68b 9l3 4wp wrr 1i1r 413z
741h 1 3 7 3 r n l 61 1t 3z wj 141 18j 1q3 g57 p5v 2ecf 2ug3
742r 1 1 7 9 3 t x 5n dt 4z yt 1lv 5pr 9on 6gj 1byv 20fn 44xl
7453 1 1 1 d 7 1p 17 2z bl l1 1b9 2gj 48h 8rj fsl fmh 207h 4ggx
7469 1 1 7 3 v 1f 1f 53 df ol 197 2s5 55r zb kud v6h 283j 42gd
747f 1 1 3 1 l l 2z 55 7f r9 43 1g1 u5 c7p 7yj gq1 5y9 2knr
7483 1 1 5 3 7 r 21 3n 7z i9 11j f7 2tj 1vl 57l 1wh 2d3v 4657
7489 1 1 7 7 h 1j t 67 bf lj kp 2pn 3j1 3b5 5pv 177j gzp 2dbb
749j 1 3 1 3 t 1j 7 53 e3 lh 103 2th 5xp 2wt mst 37v 2mxr 2y3b
749p 1 1 1 7 5 p 1h 2d 15 n9 gb 2b9 5m9 59h c1l 10xb 11tl 2brh
74bb 1 1 5 5 1 h 31 6f 87 mx 1h1 iz 1p1 1gn 6o1 t99 s1n tuj
74e3 1 3 7 3 n 13 2j 3d 67 e1 3j 2nj 603 9yt ddz pif 1stv ux9
74ej 1 3 3 1 j 1 3h 2r 3z f9 jp 2s5 1u1 l5 b35 149r 1qcr 4lst
74f9 1 1 7 9 d 1l 13 2j e1 8b yh 1b5 4hp 43z hbb wnl 2lbh uvd
74ip 1 1 3 d f 1n f 3l 7d nd yv 1h7 3l1 4mf koh 61r 1fo1 19k5
74jv 1 3 7 f h 1l 1p 4t av rt 1ef 1z9 145 a7p 1r5 1blf 1c3b 3v33
74jx 1 1 3 3 n t 37 55 99 2v 1e7 2iv 3pf 7in 2c7 jhr nqh 1gr
74lh 1 1 1 7 1 d 1r 35 cz h 1e3 2f9 5gd 6v3 jxb v4r 8nf 1wht
74m5 1 3 5 1 3 3 t 2t 8r pf 9h 7z 37r 5uj f9x e3z epz 14qt
74mf 1 3 7 f v 1p r 49 ar 7l 9j oh 1r5 53x eyn w7b 2nln 2ixn
74mt 1 1 7 b 5 1d 2b 67 2f 9h sf 25d 2sz 21n 3zv jzn 2gxd 1l3l
74nb 1 3 3 7 v 11 3f 27 a5 cn hr j7 21v 9fb ko1 11n5 2kq7 3bzh
74of 1 3 3 b j 1d 29 2p bx 8t 75 if 3v5 27b hj5 13s1 p33 41td
74rh 1 1 7 b 5 11 1 3f d9 kr nb 32f 4wb dl o7v 178l 1ck7 3t0z
74rx 1 1 1 1 t 7 3b 6h 73 p 3j 129 rj 9dj o4b 1e1r qst 1ufp
74s3 1 3 7 5 j 1l 1v 1 29 jz or 1x1 2y1 tb c5 7jn idr 3pnn
74sr 1 1 1 5 1 1r 2f 4j 3r mh hp y9 41p dd 8hv i45 2gpf 2243
74sz 1 1 7 5 p 13 1l 3l 8n el 177 4z hr 3th 6sp o33 221z 1p9r
74th 1 3 1 1 f 1n 25 2f db op 18z 97 3ot 86d pz lop 1sph 2vlt
74uz 1 3 5 f l 1j 1p 2x ad 55 17v 2ov 20t 6xt 4yz ogt 188h 2qw5
74x9 1 3 3 3 7 l 39 4f 4x pr 1g1 1ft 2hf 1b1 wl qil 2alp 2fx9
750t 1 3 7 1 h 11 z 2t 8h 3x 1ap 1i5 1b 8rb rh apr 2qbp a2r
751v 1 1 3 7 d 15 3h 37 1t h9 12x hj 4j7 6ml d9d hk5 1six 1zor
7527 1 3 1 5 p 11 21 13 dr hx 7d 22l 4j7 4kf hx3 yep k7z 12ip
752p 1 3 1 d p v 13 f 4z lz 1eh 2sh 1nf 1er gdb gsn bkx 54r7
752v 1 1 3 7 h 9 x 3d 6j ev 16p 2jv 281 3cv 3n5 qc3 2s0j 2yh5
753h 1 1 3 1 3 1f 27 5x 5p 8z 1cl 1z7 1jx 513 eln k0h 1lfx 5env
756b 1 3 5 b 3 1h h 5f 8h f3 1ht 2b9 3jl 60p bt7 zrr udh 19xt
756r 1 1 1 d v 1h 33 4j 3v 4j rr 2b 3yd 7r3 8lj 13nz aij 2sl
7575 1 1 3 9 5 1 3h 2n 7t q3 pd 141 xl a0n lf3 ha1 1mmp 3u45
758f 1 3 5 3 5 r 2j 15 1f cf dn 2ml dt 27t ds9 nnf 28ed 1jd3
758h 1 3 7 1 t 1p 21 v br px 10v mh 14l 7h bo1 ee1 run 2zl1
758t 1 1 7 7 j 1d 1f 4t 89 bf yv ud 26d 57b 1hj l9n 1gtn 5lpf
759h 1 3 5 1 5 x r 3b 2v h3 45 1rv 58x c1r 5oh nyd 1von 7dh
75ar 1 1 3 9 h n 2h z 47 ap 8v 1ld 1gp 1j7 bp3 qw7 45v 2dgf
75bl 1 3 1 d 7 1b j 55 5r lv wr tt 14n 4ud 4q9 jbb 1yyp 2n37
75dl 1 1 7 3 j 1r 2p 1 al 1z wh 9f 52x 2st o71 19vf 279r 5fqb
75h5 1 3 3 d 9 r 1x h e5 gn yn 1qz 2jx 1gx dvv vu7 4l7 13tj
75i5 1 3 1 9 v 19 1x 6r 4r ff 1p vj 1jd 6nb e63 f2x 1de7 1qsv
75ix 1 1 1 1 j 1d v 1t 1h 3f 7j 2bj 3h9 7ax 2z3 9s1 f0h bbp
75jb 1 3 5 d t 1h 2j 41 37 1h nb 1h3 287 4o5 e85 wm9 1col 1iqh
75jh 1 1 5 5 r d 2f 4v dh jf cv mj 3un bt3 hr3 7qd 19md uv1
75kr 1 1 5 5 r l 2h 1p 31 ff qh 263 2br 2i9 cet 1dp9 1ta5 3stx
75l9 1 1 7 3 1 t 2b 3z 1v g1 qz 1sz 515 4w5 kxx snx 250l szv
75mr 1 3 3 7 n t 39 5 7z fj ij 1t9 5rt iv 7fl vix 1xbl 23pp
75nb 1 1 1 3 v v 2b 39 5x 5x n 2xn 4lr 5zj f29 a7h 1c0n 389r
75p9 1 3 7 9 1 f 11 5b j 2z 1bv 2pp 2ol 2wx 3d3 zcn 199h pmp
75pd 1 1 5 1 h 3 3 73 dx sd 1c3 dd 4qp 2oj 2mx 953 1z57 1lyd
75pn 1 1 5 1 1 1p 2h 2z dz hf pv 11n 1lf 9mv fy1 1bhj byl 284j
75pp 1 1 5 9 p h 7 73 6z q3 nn 1q9 q3 btv mnh 1x1 1qc7 39qx
75qr 1 1 5 3 d p z 35 2b l9 10l 135 a9 1pj 4d7 2rh aqt 2bup
75rd 1 1 1 1 d d 2b r 5 fn k3 23x 2fn 52f iz7 z5t t03 33f5
75tz 1 1 1 9 v 1f 21 2x 8b nt il qr 36b biz 905 znr 1zj7 375t
75v3 1 1 3 5 7 15 2x 5x 3 rr 2l 15l 58f 17b fgv vg9 1w2j 1dz5
75v5 1 3 1 5 d h 27 t cl 23 uf hb 5pl 39d nib 1awr 2scd 3bf3
75x3 1 1 5 3 v 1n x 3l e1 7p 193 2q3 5a1 9yf 5kv 4h5 1zat 5krn
75x7 1 1 3 5 r n 1r 63 69 f7 wb 1gr 38f 7i5 n7h n9p 1kmr tgz
75xt 1 1 1 b h r 1r 3j 2n 5p 1cp 1k7 58z 3cz lqh cvn jdd 6x5
75xz 1 1 5 3 n n 2h 37 6f hz e9 2ft 2g7 3wl 4h1 raz 2cqr f1z
75zj 1 3 5 5 b 9 13 6z a7 71 1kf 30l td 9oh jlh 13sj 1ye5 1sll
75zx 1 3 5 7 5 z 1l 49 33 lx 4x 1q5 111 a69 rl h1v 1bxd 4jfr
7613 1 1 5 f j 11 3f 65 af gt lz 1a7 5td 5jt fjp 18t9 2fah 3z4l
7627 1 1 1 1 1 1h 39 6b c9 nn wj 33z 1s9 273 jp9 oif e1h 3a4t
762p 1 1 3 3 d 9 1t 69 1z l7 15v 2xf 3c1 b3 9nn 3hr 1wtl 5281
764v 1 1 3 b l 1r 21 3h a9 8l qh 2px 311 ai1 k3x grv 2f37 2f6h
7667 1 1 7 1 r p 3 3l 8x 5d 1fz 6h n9 8m3 bgt wyp 1k7l 4fir
766f 1 3 7 3 5 1f 17 4x 4n b 101 1e5 eb 505 6d9 7j 10ln 5eo3
766t 1 3 3 3 j 1b 1b 1b 8b 2t 16n 2rt 3lp 7zz etv csj 1tsl rv7
766x 1 1 7 f 7 1f 1h 51 aj 7f rd 2mh 1ot 7v9 axz bh 1n99 j3j
769l 1 1 5 7 d r 1t 3b 6j 3n 1hd 2mr 15z 8np ne3 93r 2qff 4d1p
76bj 1 3 1 3 d 1j 2t 59 df 79 cz hx bl 4sb 745 f6f 26yj 5k3r
76c9 1 1 5 f j 7 29 1 ab 3b 13t xn 8f b3t kwz yy7 2c9n 4tcl
76cv 1 3 7 9 j 1h v 1j 2v 9r 15z ah r9 56d f35 15cb 16gz 3njt
76ej 1 3 3 f v 1d 1 6z 57 21 3b 2ch 47j 44r h5x 5yv bb9 5jf3
76g3 1 3 7 b d 1 1p 2p 4z r3 19x 2jp 3bj 1r3 na3 1ctz 13k7 gwl
76gr 1 1 5 b l 19 2t 3n 3d oh xh 1fd 3ch 4dz onz hen 23mp 4cal
76hv 1 3 3 7 1 1d b z 3x 8l i3 2k7 3bt 2u3 ldf 1251 2cq5 3kxd
76jb 1 1 3 d d f 1p 6z 9b a5 it 1on 4ur 6u1 br3 fb 1cq5 1n7d
76kh 1 3 3 d 1 1n 2d 3j bd rz 1i3 2p3 4sz 8tz b21 2wp 2ckz 19kn
76kr 1 3 5 b b 1n 1v 5t dn l1 vl 1ix 2fn 77f 8nn fnz 1f8x 40zr
76m5 1 1 5 9 r 1f 2f 6x 93 o3 t 2xv 3oh 9j5 j4z rkz 1sw5 4isf
76mb 1 3 7 7 n 11 n 1j 6l f3 ln 109 16n aad 12z 8ev 2fan 472v
76mv 1 1 3 b 1 1 3 49 b5 z r9 27 39f 73n 6b7 mml 28vd 30hx
76n5 1 3 5 9 d 13 2t 51 e3 8j 137 143 5af 6qz hit t7x 26xr g1
76nn 1 3 5 1 p 15 3 6n 5f 1 zh 1lx 3a5 bbv inf 17rx 1rvv 4kkr
76ot 1 1 3 5 p 1j v 1j 5z 45 1ed 2wv ln 4qh 85d w5j 22r7 3swr
76p3 1 1 5 b f 5 1 6l 3n d 6d 2gz 1vj 1et oof 19xr o7p 3rdr
76pt 1 3 3 7 5 j 1p 71 67 gx 12r 1xb 48t 52j a0t op 1257 4aij
76rl 1 1 7 d p 1d x 4d cp 77 1hr 1qh 5q3 9sd njh ou3 2bzb 3u37
76rr 1 3 3 f j r 2j 3p a9 pv 9z l3 21j aiz bh9 atr 2h0n 4bo1
76s3 1 1 5 3 9 n 2f r 5n rn 1cv rr qd 23x mf1 zxx 2rjf wux
76u3 1 1 3 1 1 l 1r 6r 75 kl ix 1wn 1w7 bop ohn 6r3 cbf 3jml
76xl 1 3 3 1 p l 1x 5x 63 9 5j dj 35z 3x e0x 19d9 1am7 4vd
76xv 1 3 1 5 n 17 1p 3d 3f 2h 7v 10h 237 7vb 5xv dgd 2t2r 309z
76yj 1 3 5 d v 15 33 13 b7 5 v9 27n 2fb 5fv 7mr xg5 g0f 1w9d
7703 1 1 3 1 j 1h 2b 5r 7x lx 163 2nz 34p c69 lif 108r 2mn9 32nj
771b 1 3 3 b p l 3j 5b 8p 9x 195 10r vz 9nh h6r i59 9fh 5jmd
771h 1 1 5 7 1 1b 1 2z ar qt 10n 28v 1mx 6mr 9 gnn 1qn7 25v
771z 1 3 3 5 j 1j 11 5x n lb 15h hn 3b5 1xj czn 10x7 1no7 1aqd
7729 1 1 1 7 n 9 2t 41 cp j7 1gn 1nl 5t3 5xj g19 8gd j6j 1p29
772t 1 3 7 f 9 9 f 5f dp nv j3 145 bx 6mv iz3 vet 2jbt 36bn
772x 1 1 1 3 7 1f 19 3z 9f d7 wp 26l lt 7tp 3sr mhb hfv 2kkl
7737 1 3 5 f p 11 1 d 9r 3j 3z 219 xr b8x 9m9 85r 1ggt gvp
7739 1 3 7 3 r j 1n 6p 93 8j kb 2of 4q3 ahz 6s9 bft 2deh 1s8r
7753 1 1 1 b p 5 1n 2d 9b 59 dv 109 4h5 5ln 1ul au5 16w1 5jir
7757 1 1 3 5 l 1d 1d 1r 79 i9 14d 1j 10t byx bhn 1att bv9 5ext
7761 1 1 7 f p 3 2d x dr o3 p3 1ed 27r a5 dfb z9b 27cz 4ua9
7777 1 1 1 d d 1r t z 91 ot 10h 3p 6ax 60f 75j sd3 1z77 3myd
7779 1 1 7 3 l 19 7 47 ar or 1hd 1b9 8j 43v cld 13j1 1p8p gll
777l 1 1 1 b 7 r h 23 4h i1 9d 1c3 28p 3jh dez 82f 1ij5 4w7p
7783 1 1 3 f h z 19 3n d1 hh 1d7 1il 3wp 4tl mep 14qf 16wz 3b8j
778v 1 1 7 3 p 1h 2d 6h 4h 4j w3 2fr 173 a3v jsf knt 1ypr 3hkz
779x 1 1 3 9 h b 13 1r dz pr 191 2n5 3qb 5gr cox 10yx 2qox 3jr3
77ad 1 1 7 1 t 9 1 33 7x s1 13n 2db 5p 9gt o6h b6t 8ff b0l
77an 1 1 5 5 1 3 1f 5p d9 id 177 1mp 507 3o3 aip cnb rlr 14lr
77ap 1 3 3 3 r n 31 1d 1z j kd 11t 3dd b7j frv 83v 2kqf 59wj
77bd 1 3 3 5 7 1b 1f 5h 2p d3 19b 2k5 4ip 799 nfb 5z1 ys7 3rqx
77bl 1 1 3 3 d 1r 13 4t e7 el 1av 1c7 5b1 5p3 lkz kg7 4rx 4z7f
77c7 1 1 5 3 5 v 2t 2r 1f rf 197 30b 4vl 7a9 3uf 1ddt nuz 49xj
77cb 1 3 1 1 b 13 3b 3f x s9 151 7v 3t7 cl cot jr3 2ag9 5ixf
77ej 1 3 1 b d 1 3 2t 7n 23 1dv 149 1xj 92t ew3 azh 4d 58wp
77et 1 3 7 f n 1 2d 1t 1j 2v 16b 143 sd 4f9 2jl 8eh hcn 1rnr
77hj 1 1 7 3 h 1n 31 35 h 4t 1bh 7l 43z 2i3 8an 1915 wn3 1ohj
77hn 1 1 5 f p b 2t 3p 5d 3n 1af 2cl 5hj b23 c35 17iv ocp 3b97
77jd 1 3 3 5 f 15 2x 1t 29 85 at 21p 1gb bdh i69 pqd ult 3b09
77jl 1 1 5 f v j 3d 15 79 e7 1an ql 19r 9rb 9h9 ndf 2mib 40zr
77lp 1 3 1 5 r p h 19 8f qb v7 23t 7t 9k5 llf wx7 cex d7t
77lx 1 3 7 f d h p 67 3h n9 4f 71 207 8s5 hr p41 132h 2z9t
77m1 1 3 1 d n 17 p 2b e3 1b 2r jd 3fp 1nf d8f 134l smj 4kbh
77mf 1 1 7 7 t 7 1r 3x d7 np tt 3z 5dv 4db mwr 19wh 1x7d 4s3r
77n9 1 1 1 1 d r 2t 1p r kf 5r 1ld 4hf 47p gl1 by1 281b 1pqp
77nj 1 3 1 b 9 9 z 6z 43 nd 1gj 1h1 3wd 3xr 92f ci9 2d8r 2gmz
77nn 1 3 3 b d 1j 39 5p 1z 4f 1dx rh 1pp cev e3z 6g3 22dv 354l
77nz 1 1 5 5 t p 21 1r 8b nb y1 2rj 4cp 119 mpj 5ff 24gz aet
77od 1 1 3 5 r 1h 9 1f 27 jh ij 14t 3fr am9 ecv uf9 5xj 4b6j
77on 1 3 7 b n z 2t 3l dn a9 fp 1z1 1y9 rv ccj q4x 148r nx
77pv 1 1 1 f r 1r 1 1j 97 np oz sj 5p9 6w7 9ov l2r 26ih 5h0j
77qv 1 3 3 f 5 15 2l 13 d5 on 1ab nj 5vn 6hj 51n ool 1d8f gv9
77rd 1 1 5 b r 1l 21 6x 97 i5 l 29l 3eb chv eht nfr hp7 51jv
77rx 1 1 7 1 7 15 1n 4h 87 dz gj 2bx cn 32v 6nd 1efl 2aqv 1s79
77s1 1 3 3 f h 15 1p 6d 7l j3 i9 1ip 269 1tr min vsf im3 3y1d
77sp 1 3 7 5 p 1r 17 1t cb br f9 1kf 2l5 5fl 52b eir zj3 551r
77vj 1 3 3 3 3 h d 37 ah hb 1if 3j 3yd a6x j2z hv3 gfr 5kd
77x3 1 1 7 1 l b l 15 dn 11 1cv 24z 105 a0z dlh nuj 1m9j 1rip
77zr 1 3 3 d d n 25 5v 5z jr bv 1ph 67d 18b k55 u4r 29bz 56u5
780f 1 3 3 9 d z 39 5r 23 az k3 2k9 54j 1vh 7qz 861 2q1 1dfn
780t 1 1 1 7 3 1 2b 2l 8n 4d or 1bp 5x1 ceb 933 ld9 92l 20w7
7829 1 3 3 5 h 1r n 4x 81 pl 8r 2dn 4jz 6pl hax t79 o1v 11zp
782f 1 1 7 9 l 1r t 6b bv 7j el 1lj 5hb 6h1 mip 13td 2dg1 d2t
783x 1 3 3 3 3 1d p 4t 27 9j e5 1hv 4xh byl fjb 15y5 1hyj 2wdh
7849 1 1 3 3 l n 15 1z 4p qb sj 1t5 2md 9ed bw1 oh9 vt3 19ed
786j 1 3 7 1 j n 1l 5l r ch 153 pl 3mn 8g5 b35 ljt z13 zjb
7883 1 1 3 9 d h 3h h ax 87 dt 2dt 531 337 6pb 115d 22j 3rfl
78cx 1 3 3 f f d 3 v 1f 2t r1 2t 2v1 ad9 1f b11 gmx 2xbl
78d7 1 1 5 b h r 1f 19 25 ez 69 1kd et 49 k4l pxn lq1 1mdz
78dx 1 1 1 f 3 1n 1n 3f d7 69 18t 2ep 27l 3l3 b89 rcp 2lvd swh
78ef 1 1 5 1 r x 3d 69 1l h7 zx 2xx 1mx 2px gyz 10gl pjb 5inf
78gp 1 3 1 b b 17 37 6h 9b 55 rh 2r3 36v 1th fv3 xfh x6v 13vz
78hj 1 1 5 9 b 1d 19 57 2l qv 18p 1xr 171 34d gfx clx aev 4lrf
78i1 1 1 1 d l n 29 7 77 df tf lh 435 7t7 7lt 1b7n 10jf 1mvn
78iv 1 3 7 9 t 1f 35 73 67 np wl sb 183 7fh h9h p97 2ol7 454n
78j7 1 1 5 b 3 1j p 41 9n cj 147 2mf 4j5 8xn 8kj 1dxf 7u9 31kj
78k9 1 1 1 7 f 1d 31 2l 7f pj 4x 1qf 69t 67b c25 1d7b 23qh 32jb
78l7 1 1 5 3 3 r 1b 47 6f z 4b 249 5o5 51r aw5 f31 16dr 8cj
78mr 1 3 7 f v t h 5n 6x 4p tr 2d9 4u5 2nz kyx q1t 2dnf 3hr
78n9 1 3 1 5 v f 1t 59 3 ph nt xx 2qp 283 2sv pfv 1gih 2c61
78nj 1 3 1 9 3 1j 3j 1l 3h cv 5j 8t 2lp qv 4ap 177h d8v pwx
78ob 1 3 5 1 9 1l f 2h 9b 3b 145 1hn 381 1xb l83 6c1 1aar mvt
78ov 1 3 5 7 f 17 2b 39 7v 3n i5 1l 58l 5w1 njx 1dhf 26ot 2m5d
78p3 1 3 7 b 3 h 37 61 av mx 19d ol 60b 4bf 9fv nbt 15cj 1cll
78ph 1 1 5 3 5 d 2r 1 23 95 yn 2z 1sx 38p 4sp 9gx w35 zxf
78q9 1 3 1 f p 1h x 3h 8n qj 4h 2sv g5 96z 39b 1crr cqt 4blt
78qj 1 1 5 1 r n 2l 5v df j7 qd 1ep av 9cf aiv 1b2p 1waf 28vr
78r7 1 3 1 d 3 9 1f 3p 77 r5 jd id 5wt 32r 6fb 12p7 2eln 527b
78rp 1 1 3 d 7 13 3d 11 47 r1 zf 22z 2kx 5j3 eul 16un 9ht pwf
78u1 1 1 1 1 r 5 2j 1r bd g3 cr 1sv 3n5 2jt 8pp bvx 1lht 3dt3
78ud 1 1 5 1 l 19 1j 33 d7 al ib vf 2rb 3zh l05 102t 15cj 1y0l
78vp 1 1 5 f b v 3d 5t 1x at ln 26p 3hj 1e1 3d7 j2r 29o9 1617
78vt 1 1 3 9 7 j b 23 7n 25 1jh 1a5 4qj a5p nnh 1265 1fql 2xv
78wd 1 1 3 9 5 b 5 47 az jv 12d 2bn 4kz 1e5 67z 1cil 24yt 2f5j
78wz 1 1 5 d j f 35 1b cn 4t 1gp jh 4p9 1m1 32h fw7 1b0z i9j
78y1 1 1 1 d n j d 39 7n 8p 1ar 2an 4z 31p 3d5 1agj 1yzj 4iz7
78yj 1 3 5 f d 1h 2b 4h dn rt 1d9 y3 1il b67 dn1 itr 1uov 4cvb
78zj 1 1 7 f 5 1f 2v 3n 9r kr y3 27f 55x 86v mr1 53v 29z3 36rn
790f 1 3 5 1 9 17 2j 4t 67 ax wt 2x5 531 103 7vt g4b 1dh9 1cxd
7917 1 1 5 7 b n 19 1l b1 lf e7 1fd 9j awr k9r 17e9 14kl 3hwz
7931 1 3 7 5 f 1n 2h 47 73 6v 83 63 rn 8cl 145 rgd 1whr d0n
793d 1 1 7 b 7 p 3 4v 71 5d 19l 1ad 5h3 95r 8c1 wuf 2l3r 2cdf
793j 1 3 5 7 v 15 3b 13 45 i5 49 25b 129 413 dtn 2ev wb1 45ad
796p 1 3 3 d n j 1b 2d dj 2v 6l 1tn 3fn 3x1 ibp d4j 1krd 3mj1
7979 1 1 3 9 l p 25 6j 1h ix 14n 1m5 16d 9vh 47x 15vp c0z 1grv
797p 1 1 1 f n 1r 1r 69 6n 3z tt 5j 2hr 123 8nj 4mn 25pd 3qs9
7991 1 1 1 3 h p 1x 4z cd jb 7t aj 69f 7ab a79 133h su1 1byf
79ab 1 3 3 9 b t l 2h c9 9t b5 vn 3uz 68n ivd 12rh 2dn5 2igh
79an 1 3 3 1 d 19 v 6x 87 45 gf 1lj 2sb pv cjp 6cv 1rv3 46z5
79bf 1 3 3 9 j 1b 1x 4x dp 6f bz 11r 5ar 5w9 c31 jid 1eit 4k2r
79bt 1 3 3 d j 1r 2b 49 a7 bb f7 id 5z3 481 2b5 1ck9 q37 2669
79cb 1 3 5 3 t h j 5n 27 7r 111 1ff 1f 7k1 9zv dev 1knx 2lxr
79cv 1 1 1 b b 17 v 57 cv mz 15z 69 nh 6wz 175 1b9x 2m5t 59j5
79db 1 1 3 3 v n 9 6p ah 8t i7 1p1 1wd a7r c2p 62v 16i5 2s73
79dj 1 3 5 7 9 11 1 5b 55 41 17j 2n3 vb 1jb 8ad tmv hoj 4ry5
79dn 1 1 5 3 r v b 6b 8j r1 kp tz 5rr 7rl o7x et7 2gk7 5aaf
79dv 1 3 1 b t r b 2b 5p b3 15d kj jv 64z cpl gav 1c4r 5kxb
79e9 1 3 3 3 p p 3f 4j b3 nd qr 1m1 3th a3h fav bu9 1al5 3iq3
79ef 1 1 1 9 3 l 2t 2x b1 n 15t 2gx f7 87 hxr eiv 2gx7 38kh
79ej 1 3 7 1 v r 33 n 5p jp 195 30x 4sx 8in mst 13jb 2jtn 2v4v
79fz 1 3 3 b l 1d 33 5f p n5 1jb fn 5fb bwl 4ej 9j3 ov1 ct3
79g1 1 1 5 7 5 7 13 4r 13 pl ap 1t3 hd buj 3sr s8l 17wl 36hl
79gd 1 1 3 f 7 17 2h 61 1v 7j np 43 57z 2gf 9h vgh 2i3j h8v
79gt 1 3 5 7 7 3 2x r 53 1n qh 33v zh 7yr mpp 179x p7p 48tv
79h5 1 1 1 f n t 1f 5t d 4x un 1bv 27x 73j jr5 bzl 6mv 4y3n
79hj 1 1 7 1 t 13 15 61 cz br bz 237 1k1 95l 991 9al 1j1x 4vb
79hn 1 1 1 d f p 3 1j b7 n5 1f7 w7 1bb 1pp bv7 1e6b e53 2c0h
79hv 1 3 7 d 3 r d 6b 5z o9 tt v1 64l ahz 5ub 5d9 ypr 5501
79ip 1 3 7 b n 1 2n 6j 7v r5 143 4h 4kx 3cv nsj rg1 18dh 1ez
79jj 1 3 3 d b 1 2d 23 79 f3 9 oz 4hp 47t 7jf 15fv 25xn 4p5b
79jl 1 3 1 7 l 1d z j z l3 14r 13j 4wj 6hr fn in1 2ldx 1vd9
79kb 1 1 7 1 9 d 1t 2d 5t g7 ar 1cf 221 99x 5t1 lch zel 2w73
79l9 1 1 7 b t 15 2j h 83 5v 1e1 dp oz b6j 1cd mcr r5x 2teh
79lh 1 1 5 d n 1j 3b 4l 1p i5 127 2rb 3x5 5zr fej 1bin 2aod 55of
79mp 1 3 5 f p 3 1f r 3j 77 1j 1pp 31r 4tf c7l x35 sk1 5gap
79n7 1 3 5 b p 1r d 2x 33 it 16x 1un 3er 8dh 5kd d9b 27sj 1g1v
79nt 1 1 1 b b v 21 3h 4b f5 1fl 24d 4xh 35f cj3 i8z 1h5d xj3
79o7 1 3 7 7 l 3 39 6l bz h j3 20l 5rv 2id njj 15jd pit 3d6n
79p9 1 1 1 1 1 1l 1t 2p bj d9 rv 13b 15h a0x nw5 j55 14r 4kd9
79pp 1 1 3 7 p x 19 p e7 kd tx 1wz 4jv b13 8z3 131t 2rj1 yux
79qf 1 1 3 3 p h 37 v 37 5b 85 32v 2cf 57j cih cqt gap 45ex
79qr 1 3 3 d p n 7 1f a3 ht 99 1yd gt up 9zh 38j 2rz7 a85
79qt 1 3 1 b h l 7 5p 85 4f 9 c9 2jb 7wn 1mr 15qr 2qul 6a1
79sf 1 1 7 5 l h 17 2f 39 kh 45 2g7 9j 6kd 9df h09 1pr9 hyl
79tx 1 3 3 1 3 7 2t 6t b rv 4v 1sj 60v c1n 3zd 7xh sk1 1s7z
79wv 1 3 1 5 d h 35 23 8r 6l 25 gb 469 1l1 hef bqd 1rox ear
79x3 1 3 5 b 9 1l 1p 39 7t 33 a9 1uz 1az 2m7 45f 6ct 1vdt 3a5
79x9 1 3 3 3 j p 2t 1 dr p 10l 1st 4rr 9fb lif 17ir soh 1j9v
79z1 1 1 3 5 h 1r 1d 3j 4r b9 1cz 2up b9 1q1 36x m7n 2bkv 14zx
79zx 1 1 5 7 n 17 2f 59 2p 6n 14j 1mr 5st 60n mcd smp 1jff 49p7
7a2n 1 3 1 3 p p n 1p a9 jx 1bj un 5tb 7m7 p kpt 176b 2fhp
7a6j 1 1 1 b p 1l x 4v 3j f1 sn 273 1lh 341 jqx 86v 12nl 2mvf
7a6r 1 3 3 d b r 2p 4r 6t x 5x 351 kx 2q7 91r qyl 25kv 4qd1
7a8b 1 3 3 9 3 h d 6l d9 e3 1cn 2gn 2m1 as9 i0r 1897 1dn9 t2r
7a8v 1 1 7 d d 17 7 49 5t 7 1r g9 1bn a9t jkb 102v 1jh1 myj
7a9x 1 3 3 3 b n b 43 3r s3 up 317 2z9 ahh otz npj t2t 1fsj
7aa1 1 3 7 1 b d p 6d 43 nf 95 2kp 5tz a6h 2bn ocd 2725 zn7
7acp 1 1 5 b 5 1b 3j 2h 1h if 79 f1 5z3 a25 6yd ht3 1qo9 5537
7ad7 1 1 7 3 5 13 f 4x 9x 9x 1if 1bt 567 94l x7 wht 1wfv 58jf
7adt 1 1 5 f p j 7 3 69 lh 16n 2r 523 361 erl 17bv 2c7p 3g8n
7ae9 1 1 5 f 5 1n 15 1h 5n cr tj 2br 45x 17b g2r 18kt 1g87 4f3h
7afd 1 3 1 b h p 1p 65 11 mh 14l 1ih 5xt 1dd hvv 1695 60b 3t55
7ag7 1 3 7 f r l 1d 2z 9t it ct 6n 4j3 tf 2bn ozx a59 2885
7agp 1 1 5 3 b 1h 1p 6n db pd db 2nf 3ub 64b czt 1act kkr 4k1l
7ah7 1 1 3 5 3 j 17 3z 9t e3 o7 1yr 5nd 4r7 79t 1cjj 1uh5 54f7
7ahf 1 1 1 3 f 7 37 17 1x 8b yb 15z 2ef 5rd ld 1091 2qjf 473z
7ahx 1 1 1 5 n r j l 7l 83 qh 2rd 2ff 2zb edd 15a9 q03 2n55
7ajl 1 3 5 9 3 b 2h r cf 3b dp 20d 6b3 6th l9f 1sf 24gt 1p1t
7an7 1 1 7 b 1 b 25 3l 2p 79 yh 2el 197 45x 50f 14dv 14o7 4f4t
7and 1 3 7 9 r 1l 25 43 z nh 13d 18v 4pd 9ov 8b1 eoj 1yr1 4do3
7anv 1 1 3 5 p 1b h 41 7 qx 1j1 kd 3bj 609 39t unp 1rpl 1o8d
7ap7 1 1 5 1 5 1b 19 33 b9 q7 1h3 18t 2y1 837 doh 5k1 1vxd 5lxh
7aqj 1 3 3 d 9 3 2f 13 7p ld 1l 1xj 60r 8ip g5t f53 p61 2cwb
7aqv 1 1 3 3 r 1l 1 2v bv pz 18x ih n9 669 ag7 yjn 1dep 1ec7
7as9 1 1 5 3 d l v 1n 69 q9 1ep 15z 2ix 2g3 nez gyx v0r 32kh
7asv 1 3 5 7 b 3 3 61 4n ol r3 2i9 63p aid efd 1b31 oax 48sx
7aud 1 3 5 9 b 5 2f x 39 d3 7f ep 4jb as1 4f7 14lh 2a3v 1ld1
7av7 1 1 7 b 5 v p 1j 3r ln jx 1i9 649 8hv 4qd avn 2ajj 3tlt
7ay9 1 3 1 1 t h 3h 7 cd 8b 1gp 2hv 6bh b2b bd1 1cr5 2psv 1wh7
7ayt 1 1 5 3 1 b 1t 4h 6r gt 1i1 2f9 4yz 7hj aab 1q7 4vf 5b1n
7az3 1 3 1 7 f n 2b 5z 97 hj cl of 365 3s1 crb 170l 1y27 35nb
7b03 1 3 5 d p 1 31 5p 1d d3 1c7 r1 zj 7nh e29 ynt 240n 4j85
7b13 1 1 5 b t 15 35 57 23 db 19d nd 4tv 6vr lev jff 2h0p 3kiv
7b1v 1 3 5 b h v 2z 15 c3 hz mj 29l 4hn 2or 2yj 1809 15bb 1bth
7b3v 1 3 3 b f 19 x 2v e1 1v cv zf 1w1 brx hn7 jgf txl 422l
7b4h 1 1 1 5 j 19 z 4t a5 13 18f 2sn 1pz 9d9 ezx kvh c8t 28sv
7b53 1 3 7 7 9 h 2f 47 6x 29 ut 1i7 5rn 1b7 drr 1dhx 12st 57c9
7b5h 1 3 5 d f 1f z 2x db l7 1i1 1t9 2az h9 7v fqz 1err 1ur9
7b5r 1 3 3 1 j v 1d 6d 6x j5 kh 33v 465 bqj ko1 u7b 1zvv 42xh
7b6h 1 3 7 5 1 l 1r 2p 9n 21 kp 2nz 1t7 2y5 o7t 51t 1yu3 1k8v
7b6r 1 1 1 f n b 2z 1b 53 6j 1j5 2j1 px 6jv b4n iqt 58f 3h5j
7b7l 1 3 3 9 h 3 3f 1n 7p lh 18x 2ar 177 7ix 8g3 j3d 1wpf yv5
7b83 1 3 7 3 p h 27 17 8n bj t1 zt 5qz 8t1 8qf sop 266n 35rx
7b9f 1 3 7 7 h 19 1d x 8p h1 1d9 lh 4h ah7 xj 4dt 2l1x 3tu7
7b9z 1 3 5 5 h 17 1t 6r 7z 67 71 j3 on bhj tx 155l 1c4t xl7
7bal 1 3 5 1 l 3 13 45 dt q3 16p c5 44h 7yp jen 11n5 12hj 1y69
7bcz 1 1 7 b 1 1p 35 1r 7x h3 9j 28h 1hv 63r cn7 8bh 1zkx lln
7be3 1 1 3 3 j t 2d 6b 9v nt oj 1fh 3wp an7 4fp 19lv 18pn rlr
7bh1 1 3 5 9 n 11 3b 4h n e7 29 r1 3oh 8cl p5r 1bmr 1e2z 24fj
7bi3 1 3 1 3 b h 31 6p 9p on 19v 2zd 1kt c9h 3jp 8x1 154x 11ex
7bjj 1 1 5 9 v 17 1d 5d 4r d9 a3 kf 12b 6xd 7j3 17kt 24rr 3ni9
7bkt 1 1 3 7 p p 25 v l rt 16f 1bx 4zz 6vz 8oh 1dcx 1ukz 1lef
7bl3 1 3 5 d 1 17 r 7 e3 ft 6z 1p3 307 61x aix 19z 2f5h 2k79
7blv 1 3 7 f 7 1 3f r 3d 79 5l 14t 39h 29h jet 1hb 2qpt go7
7bnl 1 1 3 9 t 1n 1b 29 85 5b b5 nl 3cz 19n i5p 6j9 at 23j7
7bop 1 3 5 5 9 1j 11 4v 5n 4z p1 2oh 15d s1 izz 16cv 6pz 42tb
7bpf 1 1 7 1 d 13 1d 2x ap 59 tz 25r 4jx 1xr hwf 19gt 2e7j 2t89
7bqr 1 1 1 7 v 1r 11 51 dp kp vf 67 67r 7c3 kkr h3n kfz 4b1t
7brp 1 3 7 1 p f 3j 1z cd pz 13z wf 2w7 m7 l11 znl ps5 tqx
7bsr 1 3 3 b t z 3h 25 3l nn kb 2ij 3l7 36x g55 f9f 2k0t 316r
7bth 1 3 1 9 b d v 5v 2f ah f7 35 tr 5j3 lw9 14un 133h 3d2r
7but 1 1 3 7 t 1j 2h 5z bt e9 4v vt 5eb 1hl azx fv7 2jgv 28k3
7bvh 1 1 1 5 n p 1 n 4v fv 18d 2xl 137 1dj a2d sxn 1uzz 2zbx
7bw3 1 3 3 d f j z 3v df h 177 2nb 2mx akf cc1 1ecb 22kz 1mnv
7bx3 1 3 7 9 n 7 h 2h x 9t 1jj 1z5 97 c31 jvh 1cwt 2f4h 2tnx
7bz7 1 3 1 b r 1n 11 23 3d bx 1ex 2i3 1kd 209 3v9 mpl 2ncd 516b
7bz9 1 3 1 7 v d x p cr mb 7f 17p 4az 3j3 69p 5s3 1k2x 54q9
7c1b 1 1 3 7 v 17 2l 5b 6l 23 1e9 2ih 36r 1j3 mht hwl tmh 48o3
7c1d 1 3 5 5 h 1b h 49 dv ep 163 183 29z 9lb 9v7 a7x 15r9 1rs7
7c27 1 1 1 d 7 n n 7 c9 rj ht 23d 47 1fr 4oh 10k5 1aod 2x6t
7c2z 1 3 3 b b f v 3t 7x c7 n7 2c9 4oz 62z 2ml rmj 1e77 37un
7c4f 1 1 7 3 j 1b 1p 4j 8p ml 10j 2b7 25x b3x 531 1bxn zo5 4fhl
7c4p 1 3 5 5 r 1f p 2r 6p fv 137 x3 5h3 6nz miz 15gl 152b x2b
7c4v 1 3 1 5 b t 1 1d 1p 45 1hn t 5iz 2v9 el wp3 1j4r 6ft
7c59 1 3 3 3 d j 2p 6x 7d e5 11f 2dl 51j 64l oct 1a7t 1yx1 3ojx
7c5l 1 3 3 1 p h 23 4p 6z gv 21 f9 12t 885 1cf 7f3 vvz 57nr
7c69 1 3 1 b 7 7 f 51 ap oj i3 29n 47l bt9 7kf h59 1k8t 34wr
7c77 1 3 3 5 7 7 1h 23 3v cr 1fp ph 35x 80b ebf 9qx 1i13 5gkp
7c7d 1 3 3 1 h 1f 5 31 d3 3 177 2vn 56f 7jz 1r 1bsb 1m2t 2z0p
7c7x 1 1 7 f b 1 1h 3x br fr 1ht nl 4d5 5ql p75 cjh 2gwj 29t7
7c8l 1 3 5 1 h t 1t 5x cb f1 jd 2z7 14n cep hz7 5wd f0z 1o2p
7c9v 1 1 7 3 l 17 2r 2t 95 kz v7 zh 12d 5ex gsj lsj 2cvf 3tmx
7c9x 1 3 5 7 9 v 2v 3f 17 ov 1hh 2lz 2qb ajp o9 189d yxt 5hxh
7cb9 1 1 1 d 1 11 37 1j bj jj xt q3 vt 33j 5kx ykf 1pi7 3j3p
7cc7 1 1 7 1 t h 2t f 5p 7t tf 8d kx 981 84l oll 1g9p 9sb
7cgv 1 1 7 d 9 n v 6l 51 ml 1d1 1q5 3s1 7oj 1nf a49 2n8f 4vn1
7cgz 1 1 7 f r 1l 11 23 b9 55 1af 1qd 5in 84j a5l c3z 2azf 10sp
7chb 1 1 5 f h 1h 23 6z 7p rt 4z gd 12x 3t5 8y9 10cp sat uan
7cip 1 3 5 f n 1b 1h 29 37 f7 11v 1w9 3ef 8dp jsh 1de5 yiz 23kt
7cj1 1 1 3 1 p t 3d 17 5p gf 5v 1gr 4i3 kj f57 1alf 2qa1 8on
7cjx 1 1 3 f v b 2l 6b dx kb 11n 323 9n 2b 9pv 17jj 1prl whj
7cl7 1 3 1 b d h 1f 4l 8n 1v 1g1 15h 2xz a6x 8z9 4hd 20p7 2j3x
7cn7 1 1 7 f j h d 21 a5 bh xr 1qx 1od 6qd 3n9 125 1n7h 21lf
7cod 1 3 1 7 7 1p d 41 5p 35 17v 2yz 5sr 883 m49 42l 1ev9 7tp
7cpr 1 3 7 1 9 1r b 2b 5h m5 tl 169 1cn 5q7 5rl 3df msd 4tqn
7cq7 1 3 7 7 3 1r 1z 4x 1h 7r 1f1 20h 617 5md 8j7 1ecf 27dh iul
7cq9 1 3 3 d 9 l 3f 3h a7 2d 2d s1 s1 603 2lr nx3 3vv 4lz7
7cr5 1 3 3 9 v 1h 5 17 df df 11r 20d ah 39v a97 12qr 2jij 5kih
7crb 1 1 1 5 j 11 31 3v ad 27 1i7 2lv 4dr 4z1 mh3 17dx 234p 4zg1
7ct7 1 1 3 5 j 11 1p 69 8x fx 1ev qz 50r 7px 59x coh 1ipt 3nuh
7ct9 1 1 5 b v h l t 95 iv o5 at 3y9 1ej 2qb xsh oe9 4e5z
7cul 1 1 7 7 l b 2b 2p 89 7n 17b 1gr 3tp 8uf jsf g9z 1i3t 2fhv
7cur 1 3 5 b j 1l 13 11 c9 jv an 35f 1ht 9gn 5e5 rwf 2j5j 540b
7cv9 1 1 1 3 9 1h 2d 5l 9x mf o1 191 1jd 5vr 2fx rx 200v 4vqt
7cvl 1 1 7 7 l t 3f 4v 8v h9 8f 39 4b9 9nj k3p w3n 1oiv 1jez
7cw9 1 1 7 f v 1b 23 69 87 1v 11h 1cl 11v 6rf 729 34r 1jkf 2fn
7cxt 1 3 5 d j n 27 p 8v d7 165 24l 33d 9rr ev 13tt 16z3 1dov
7cy3 1 3 7 d j 13 1p 6j a9 qf 33 1o9 9t buz 6n7 wrx 2t2d 2363
7d09 1 1 3 d r v 37 5l 3 83 m1 6l 2rt 1s3 9u1 164r 22f7 1qdx
7d33 1 3 3 b b z 17 1 z bj 10b 1rz 467 5b7 me7 o4n 2kdl 1xwn
7d3l 1 1 5 9 l n 3 1 99 cv zh wd 515 3rr cd9 p3t xpd gox
7d41 1 1 1 d 1 z 19 1l 85 c3 ux 1wt 54h av7 lzd k7h yhj 4q4h
7d47 1 3 5 5 5 v 23 45 8l pl q5 tj 5fl 9rf msd 108b 1w05 1xfp
7d5h 1 1 3 5 f n 3j 3z 5d kj 7t rj 2vn cj7 jnv j9v 26y5 400x
7d67 1 1 3 d 3 1r n 1x 51 4j 1c5 ot 495 16d oaj bll 2bcl 3lj7
7d6j 1 1 5 f f 1f 27 1n 1j 6r fp 4f 645 6h5 fh7 r0j 15hv 3k9t
7d6v 1 1 3 5 b 1l 2d 4v dr rr 17t 1u1 jv 1wp d3n 4l9 1vnv 46xj
7d79 1 1 1 d h l 1h 21 57 1r 9b 2ib 3fb 4ed ae5 i6n 1i3x 1h6r
7d7t 1 1 1 d n b 1j 23 11 nh kp 1ox 5hl 4d5 mq1 vr5 2h5n 1vbx
7d8p 1 3 3 9 l 13 1b 41 8d oj hd 1wv u9 2m9 hy9 1295 1qir 3zw5
7daf 1 1 3 7 3 b 11 39 27 p5 dp 7d 1ej 9eb 9jd l6p b5n 4yvx
7dar 1 3 5 b j 19 2r 5 cn dt 1ff 1t9 40t 2tz 4j3 xbn 19j7 4ixr
7def 1 3 7 5 n 1p 1r 2p bh fz tt 1zv fx 1e5 oxf 193z 1tj3 bmh
7dfx 1 3 1 d n 9 13 1 1h an zh 2rz 5yf chb 3ff 1507 is9 2ecb
7dh3 1 1 7 1 j 11 2v 6t 71 5 11z 2ev 3m9 3xd nop z49 2dvf kiv
7dit 1 3 3 7 v v 2z 4j 1 nr 4j ob 5rt 43x n8b ey9 2fz 4bx
7djz 1 1 5 d l h 37 5n 6h 99 c9 2gh 2gt 2md 6kj 1bqv 8m3 4zzx
7dkh 1 3 5 3 h 1h 2l 6h cx fx tv 1gx vp 3tx ae5 j7p i91 4tsh
7dlh 1 3 7 b b 1 2n 1b 2d 1t 9 1v1 5o3 1n3 8h 3lt 1p69 414h
7dlv 1 1 7 5 9 5 r n ax 5l cz 2u5 21d 3lr j03 elr ytt 1l87
7dn3 1 3 5 b b 9 j 6v br j9 1gd vd 5r7 6hn 1zh 15r3 24br 3fij
7do9 1 3 3 3 1 3 1v 3n 8t pf 47 2s9 35f 4xn 9xp xyp ma5 58ed
7dor 1 3 1 3 1 x t n j 8z o9 37 1vr 3mj 47d 13ud 1h5l 2965
7doz 1 1 7 1 j 1j 11 6p 1h jb k9 17h j 9xn ktt ea7 rhb 3mm9
7dpr 1 3 3 1 1 7 3d 1d 9l oj rt i9 21j bvf nmx dyz alt 4o07
7dq5 1 3 5 f b 19 21 25 8j ad 1bv 9b d5 4fb 92b uah 1va7 10rz
7dqb 1 1 7 7 r l 3d 4p bv gt 189 2ff rt 2wt ob5 hlz gmf 1rzn
7drf 1 1 1 9 b 1n 2j 4l 6x nv df 2f1 4f5 9s3 5zl 4zv 2i53 4szf
7dsh 1 1 3 3 r v 1f 1 bx ed 13z 31z 1t3 56d 42v ijr 14ft g0d
7dv3 1 3 7 7 b v 2b 33 av k9 k1 1aj 4dr bal h0x 12i7 2frz vjl
7dvh 1 3 7 1 p f 2j 1n 2f 8p 4b 13z 1v7 1mb hit 7xt vdb ddz
7dxr 1 3 5 1 f 5 b l 79 6b 17f wp 3nf 2ov 18n zyf 29hb 458x
7dzd 1 1 5 5 5 19 25 51 bz r 1j5 oh 1yz 5ut chz ny9 1fgb 14ib
7dzj 1 1 1 f 5 t 33 5t 9b kr 2l 2qn 4lb bkj e8j ppt 719 3l7j
7e0p 1 3 1 7 p 9 35 3f ar 2f 7f 1qj 2ph 8ct p99 1121 18yj 32rl
7e1x 1 3 5 f h h 1t 2z 4v bv kd m5 2yl 9ut li1 mqx 3il 47cz
7e29 1 3 1 3 1 1h 2l 4v e5 9r ud sv 5cj 22r bjh y97 1t3z 19gj
7e7v 1 1 1 b 1 17 1p 3f ah ml 113 18d 43 ajj nr1 10r7 ilr 1dmb
7e89 1 1 3 b p r f 5z 3h iv 15f 2gz 463 3hv 94v y4j 11zr 2d7r
7e8x 1 1 3 d 9 z 1z 3j 3j hh 11v g9 56h 87h 58z g6b 10dx 3dqt
7eab 1 1 3 b d l 39 6p a5 4v 12t zj 36d 46r iiv 134n cx 4tm3
7ear 1 1 1 9 d 1r 1d 59 35 1p 9t 1pp 5th 357 42r 48x 13dn r5j
7ebb 1 1 7 9 b 11 3f 1r 97 j7 103 1a5 2wp 61f osf ot1 5lz 380r
7eef 1 1 1 5 p 5 3j 5f bh i9 db of 57b 6wv lz hax 1ni7 3vg1
7eer 1 1 7 3 d 1l 3f 3h 3r 1x cn 2lf 1dj 179 fqp klv 2skp 4755
7eet 1 3 3 7 r j 3h 1z 5l s9 zp 31v 41z b3b e0j m0p 1mrh 5aqh
7efb 1 1 3 1 r x 3f 3t 59 i7 1gj 1v7 40b 2p p4l trp 1ce3 3j2x
7egh 1 1 1 f 9 1b n 43 5h dz 1e3 2a1 2a9 amz 84x rd5 15nx 49a7
7ein 1 3 1 9 9 17 1t 6l 3b h9 165 2on 37p 9vh bd7 14zv 29el 2f2l
7ekb 1 3 3 f 3 n 1b 4j d1 a3 1ed 2eb 4rb 6xn kp9 pjf 59h 4cnd
7elh 1 1 1 9 1 b 2d b 6z p7 az 31b 2mj 6d czd 11ap 27z3 1yjl
7en1 1 3 1 5 h 1l l 51 v r 6j 349 3sv 6f3 myt 1bj7 eq1 1mjr
7ent 1 1 5 f b 3 7 69 6v 65 6z 1iz vz 8ct kfv umx w37 24fr
7enz 1 3 5 5 j n 1l 3j cz bd 17 n1 2zv 8b3 isf o79 2hgn 4hfz
7eo5 1 1 7 f 3 1f h 6z 63 x 15z 1kb 3ur 9h1 5w7 1a7r 1tsj 1vp3
7eox 1 3 7 3 7 t 2l 1l bv 6j 187 2oj w7 1ub nn xez 1v6x 38xj
7eqb 1 3 7 7 1 9 l 4n 21 c7 1kj 1m3 3ir 3pv 4bb 182r 1or7 1csj
7err 1 1 3 d j z 1r h bt 7p 1ad pv gl 4c5 h9b w3 2c6j 3n59
7erx 1 3 7 5 b b 15 1z z 53 ff 213 40f cn1 clb 1ff 2lsf 31cf
7es9 1 3 5 5 l h 3 2n 1b s3 1ct 2jj uv cdn 4x5 cjl t9x 4ffx
7eth 1 3 1 5 p j j 1x az gd 10f tv 4g3 9mj 2sx vd3 161j 2377
7eux 1 3 5 7 d n 2b 2j bn bj j1 1at 28d 9zt nn5 xm5 957 40xp
7evt 1 1 5 b r 1 1p 4b 7r kh 5z 28t qx 1l dvf qnd wat 581x
7ey5 1 1 5 1 h 1p 1l 5j 3j ft ut 2cx 5mt cf5 dkb jvd 1rrx 532x
7eyd 1 1 7 f h 19 j 1h 49 lt 1f 83 425 10l gbv y95 2bfn 5g9x
7ezx 1 1 3 b 5 j 1p 3h 3j qp 1k3 1bx nr it g39 tz1 2hz 21u9
7f1f 1 1 3 f 3 3 39 h 1p 5l 6p 1cv 3g1 32p 5e1 10t3 199d 14m1
7f1r 1 3 3 b v 13 2z 4r j mx 10d mf 60b 8ax flj 75z gmp 3ukv
7f1t 1 3 7 9 5 7 3d f 3 5j 2p 2g9 47p c4h lax 15xp j9f 3zqf
7f2t 1 3 1 f b 9 3f 57 a3 5 n9 cj 18h 539 8dl 106l 1slt fqx
7f39 1 3 1 9 1 1h 1z 5b 61 4l 1bh 1er 1ix 7rt 8rx r8v kjx 2vsn
7f57 1 3 5 b v 1j 2t 59 7p 9n hh 67 lt 4ff joh 16wh 16g9 4k85
7f69 1 1 5 b 3 d 19 6j 1t cr h9 gb 5hd 4rp a6h 4dv x4n 4989
7f7j 1 1 3 1 3 h r 31 79 r7 p3 15n 3pb 92n 867 1ehh 1ljv ctx
7f7v 1 1 5 1 d 1r t b c9 47 gz 355 319 58p m99 u9j 2l87 1245
7f83 1 3 3 5 l d n 1h 9x 5h 10v 1d9 2a9 8vp csp 7vd lyb yt1
7f9z 1 3 5 7 j h 2p 1r 87 33 2d 2at 56n 73d bq5 9cl 1yx 1a85
7fa9 1 1 5 5 f 3 9 2d 99 aj 135 145 37x 31t n5 113t 2ks9 2mof
7fax 1 3 7 7 t d 1l j 3x r7 1jb 33f 69p 30r c5l 123 2fsb 2ihl
7fbf 1 3 3 d l 1h 37 57 7r t 11n 1f7 71 2q3 6bl 168b 4sl 2n9n
7fbt 1 3 3 1 p t 31 j 11 ap p1 2vt 4tj 7o5 a69 28f 1wj7 14x1
7fdh 1 1 1 1 3 v 2h 4d df i9 1ex 2an 2gj hj m4t 5m5 3sj 2hgz
7fdr 1 3 3 1 p 15 d 2r ap 8f 89 bn 63z 9kr l1 74b 10xn 2kq7
7fej 1 3 5 b n f l 4d 4x 8d lx 25j 4g9 60x 1tt k5n 2hv5 hfn
7fff 1 1 5 9 h 1r 19 6n cx mj w5 143 6a1 9pn k81 1bvt 19r7 3kzn
7ffh 1 3 3 7 3 19 15 h 9h ct fv f1 rh 351 diz 1021 2b9n 10xr
7ffx 1 1 7 1 1 n 19 5x 3h m7 5 2nn 1yf a0n 1n9 1cxf 1zs3 1xbb
7fg3 1 1 1 f 7 v 1d 51 5x pn 7t 1l7 nx 5d3 jsr oup 1f93 4ual
7fgj 1 3 3 7 9 13 2z 5h an 4z r 12r 4xp cgb oq9 pwf xxl 4dcz
7fgv 1 1 3 5 d 11 d v 9f en ht 51 139 6a9 9h 18g5 2bcv 2ccf
7fgx 1 1 1 1 l z 2f f 7r qv rv ml 3wz 86b 4bt q5p 1up7 37qv
7fh9 1 3 1 5 r 9 23 5j ah op f5 1j7 4ud a1 9oz rjn kwx 4123
7fhj 1 3 7 1 b 3 15 5z 7l 1p mt xj 261 6qj kdl 12tv h8z cqx
7fi1 1 1 7 5 t d 2r 3p f ip 5z cd 34j 1or 78z 1c7v 19a5 4tdv
7fjj 1 3 3 d l 1n h 1 7j h1 q3 1g9 1u3 clh 2iz 1d5n 1a9l 2aih
7fk1 1 3 3 1 n 1h 1f 51 av af lb 6n ad 3jl jgb sol 1ibt 5epl
7fl1 1 3 3 b f h 11 41 15 2z 47 11j 2o1 bd3 kz s0x 24p1 1klr
7flp 1 3 5 7 p v 13 55 9h k1 1dz 1e3 4m9 863 8yd 7o1 ig1 17l1
7fmv 1 3 1 3 j z p 1z 31 5t 1aj 34b 1l1 4ul jj9 12pn 1gp1 2nz5
7fn7 1 1 1 1 l b 1r 3t a1 4d 1j5 1o1 5l3 1dv 82j tpr sep 5fhf
7fnv 1 1 1 5 v 3 d 2b 55 4v fr 87 cr 8u5 2wl 7ld nel 4bdt
7fnx 1 1 3 d 5 1l 2r 3h ab p3 1jl 7x 1jp 6jf oe9 18yh ht 2h4j
7fp9 1 3 5 9 b h 3f 1v 25 mb mn 2g5 3p7 971 wz ozp 26xd 5bmv
7fpz 1 1 5 5 r j 1n 41 a1 mt x 14p 5wb 8kd 41 gqx 16ip 3vul
7frr 1 3 7 5 f 1j 3j 3p 4d rh xn 2r9 33p 2af 29p ttt 23dd 2gcp
7frx 1 1 7 7 n h 13 5t 39 5f pv 5 5sl 737 4mz 7y1 alb 5j2v
7fsv 1 3 1 d 3 h 2x 1x 9 4j 18v 6p 40n a5x m09 13o9 2st1 2aeb
7ftr 1 1 7 d f 3 5 57 5 6n 1dz 2dn 60p 9v1 j5d 19sd 1kzv 3r8p
7ftx 1 1 3 b b 1 2h h dt 61 17h 29h 4z5 5xj 529 18of 1zkf 5lob
7fu1 1 1 1 1 f 13 1b 6x 13 l9 6x 25d 3e9 cdd 8uf 3j 2kod 1s59
7fut 1 1 3 3 j 1n 1b 49 e1 s1 bh wp 4mn 5a1 99p v3b 2h89 420p
7fwt 1 3 3 b h 1f 19 2t cr qz vh 2ob 3td 9lp z7 w8n 1fk9 2sfr
7fwz 1 3 1 7 h 19 25 5v ar n 1gv 1s5 22h 5bl 5db nwl 2flt 4g1j
7fy3 1 1 3 1 j 9 2v 2h ct oh 1z 1k3 4zv agr ej7 1tz quv 125
7fyt 1 1 7 b 3 v 3h 3d 17 kh 1jf 2cj mj 6ur 6ax h2r mlr 46fn
7g0f 1 3 7 b 7 19 3h 45 bv 57 11t 1ut 267 6ul brr sg3 21p9 5m4x
7g0h 1 1 7 b 9 t 2h 4v cz rp q1 2zh 61v 9qt 6pp 1aul nhn 458z
7g2b 1 1 5 7 3 3 1l 5j 8r d9 59 1kd 1l7 2oh l5f ngz kf5 40wv
7g2n 1 3 1 f 3 3 b 1j 6h gr 1cl 1c9 4el 3in acz u75 ymt 1bjf
7g4h 1 1 7 1 p f 1p 5j 2z kh p9 2hp 1dz 3yh lc7 zg1 pj rwh
7g4z 1 1 3 5 v r 2r 6v bt j5 113 1a5 hd c7d hft pot 2fwn 5m3v
7g5b 1 1 1 9 5 1l 39 3d cx nv 9b of ih 9v7 gg1 zsj col 15hl
7g69 1 1 3 1 b b 23 41 8j h9 n5 6j 30j 8qr 549 141t 1k05 2s0d
7g6r 1 1 3 d h d 29 3h ah dv 18d 2nh 3c3 lx idt zyp 29sd 3f8d
7g6t 1 3 3 9 5 t 35 1f n ql 1j1 2h1 1yt 7jf 1yz y69 285x 3ncx
7g6x 1 1 5 f d h 2t 1v 1z 7 55 2wv 45z 40t a3r k3h 19vv 21q3
7g7h 1 1 5 5 v b 25 4p 3 rz 1fh 1qd e5 aep 25z 16m3 1g45 57df
7g7p 1 3 7 f b 1r 13 2p 1 63 1er 1t3 4mx 3sd 3c7 gv1 zjz 1von
7g83 1 3 1 9 h 1f 3b 2l 4z gv t7 1u5 h7 8nj 8d3 yjn fuz 9td
7g8x 1 3 3 5 l 1b z 3p 1p q1 17d 19z 51b 3x9 371 1ax7 1a9v 4v9
7g97 1 3 1 7 5 1r 7 6j dl ir q9 q7 5hf 4mt p87 lc7 2fcz 2ulf
7ga1 1 1 1 7 7 5 29 6l a5 1 mj 2df 1d7 413 5nt izd 1grj 3d4f
7gc3 1 3 1 f 5 z 13 2j 8d ar md 2q9 kh 5r1 3lb cm5 2bj9 2ng1
7gej 1 3 5 3 9 1n 2n 57 4b 53 gd 1mj qv uf 3rf zlf 25p7 4k71
7ger 1 3 1 7 r t 25 3p b1 cd px 157 3vn 9p5 h3n 19il cup 46qb
7gh9 1 3 5 f l 1f 2p 3r 4l 8n el 4r 3ox 64r bax vid 19ff 4rj3
7ght 1 3 3 5 n 1b 15 n 8x jp 177 vn 2wv 8yp a15 e2j 13yz 48o7
7git 1 3 5 3 3 15 2j 4d t rx q9 2of 1z7 6jx j9d yjb 27jb 1389
7gj5 1 1 5 b n j 2j 37 4l 83 19x th tn 4rf e89 k43 2r5 2ij5
7gk9 1 3 7 f h j 2h n 2v at hb tr 5n 7d5 gej rwb 16qr 31d9
7gkf 1 3 5 b r 17 v 5d 1j dl 9t 18v 5r9 as9 om5 1df7 1rsb 5jpl
7glh 1 1 3 7 5 13 7 6t 6p nf 16x 2p7 69h bm9 ax5 221 2avd 1eyz
7gmr 1 3 5 b 9 b 15 4r 73 49 1it l3 1f c1d 93 jz5 2djh fuz
7gnb 1 3 5 7 5 f 15 25 2f 3z vp 32f 22b 5i3 4a5 14fh wgp la9
7gpb 1 1 3 7 t 5 27 6r 9z mp t9 2ph 2kz 4sf 3yz nyv 2i5v 2uc3
7gpz 1 3 7 3 r 1f 13 7 2n 6n 7b 2p5 o3 1fx cxx 1083 19o9 syb
7grx 1 3 1 1 p v 35 3j 57 25 ir 2jv rr 9gf keh nv9 2mq1 2i3z
7gtl 1 1 5 7 7 b 2f 1n c5 dh j1 2fr 5ln cjz j7n dtr 2sin 14ux
7gyt 1 1 3 b 7 d 1p 4d 45 rt 7x 2sv 1hf cct f1v 1dq7 689 5lir
7gyx 1 3 7 9 7 d 19 7 69 in 7z tf 413 1lp 5tr 191t 1zq3 3hk5
7h01 1 1 5 b b l h 41 2p hl d7 21b 1lh 7gf i8h 13b9 2ctx 2khl
7h11 1 1 5 d 9 1d 3j 4r 5j bh 10j hx 8h 9cr 7dj tkf 2549 27pt
7h1b 1 3 5 3 j l 3b h 8d gz 1dl 1lt 1qd 6rd 3o3 7c3 hul 33jz
7h1f 1 3 7 b h p 2t 1n b1 6x j3 jv vz cat fu5 3zn ikp zox
7h2t 1 1 3 f b 19 9 5l bp o3 at 2sf 4lp 85d e4l d87 14pv 4y1j
7h5x 1 1 3 5 9 1 31 6h bz nl bp d7 10z 7n3 fxl qtj 2jir tql
7h6x 1 3 5 f 9 1j 35 61 2b bd 149 1sl 3q1 8q7 b8l 1e7n 2nzj 2rr
7h7f 1 3 3 9 r d 2t 51 73 8p j9 qf w1 ar9 avl 6f9 3jh 27dv
7h8z 1 3 7 3 3 1 17 1t 8x hb 12l 1l 2o5 7ot 57b qvv 1yqh 5ckl
7h9t 1 3 5 5 b t 2t 27 7n j1 ft 1n 5c9 ce9 nmp 155n owr 202h
7hbb 1 3 1 b t x 2v 41 bz 81 1f9 1h7 n jf 483 e7h 2q4x 3hhp
7hc5 1 3 1 b r n 1z 1r 19 g3 wz x1 1dh 4bf 6z7 7u3 ppl s5j
7heb 1 3 3 f h j 2d 6h 85 n5 1bj nt 5ud ax hut 19ax gif 4w7x
7het 1 3 3 f 3 z x z b7 3f fz 2ph 4v3 a6r dvx c2p 1dmz 2nr9
7hgz 1 1 3 9 n p 13 1h 3b of fx 2hl 3wt by9 gvz 931 t5j 3msz
7hhp 1 3 5 5 5 p t 59 41 nz id 31f tf 995 15b 2fp 2j9r 1hvv
7hip 1 3 7 3 f 9 2d 2z h qt uh 1lz 1i3 bax 35v 13b1 1drz 4hdt
7hiv 1 3 5 f j l 3j 1z bx 2p 1j9 n7 kn 98l baj z0b 2ggx 4gk5
7hld 1 3 5 7 n 1p 2r 3p 6j 6l c3 22h 97 62b g3f 2r9 27ed lj
7hlp 1 3 3 9 7 1l t f 1h ft o7 1bb 1zh 8br jz 2ov 29kd 1x45
7hm3 1 1 1 9 7 l l 5r cr h9 kh hn 3xp 3cn 3tt oqr 1de9 1kuj
7hn1 1 1 3 9 p r 25 1x 6z 93 pl 2wf 1bn b7t gif 8ft 70d 567l
7hnd 1 1 5 1 n d 1r 39 29 bv tj 1j7 1vl bg5 ae9 m33 ykf 4c1b
7hpd 1 3 1 b h 1j 2h 2h cn 73 s1 1gj 1p1 6z9 i5z 11n3 hnb 1985
7hpx 1 3 7 f p 5 b 1z b3 n 6n 2l 55l 8q7 i23 18ur 19y5 u11
7hqz 1 1 1 1 j 1r 21 v 1x 41 pl 1wr 2pd 3p9 id9 m31 261t 24b3
7hrf 1 3 3 3 9 1 35 33 7n nn ef 18n hn a93 4rz ixt 2eg7 2g9b
7hsj 1 3 7 9 d d 2z 2p 11 3p l tf 38p 589 26z xkf ic1 a7z
7hsp 1 1 7 9 p n 2t 3r d3 p1 ez 35f 1d1 c01 4jb 8bn 1g47 28nz
7hsz 1 3 3 d p 1r 1 1d 7z 9x 1b9 2uh 307 cl5 hgb fl7 6bn 1zuv
7htd 1 1 1 b f 11 23 17 8n cb 19j f9 3mr 2e3 it 19m3 919 1isl
7hvt 1 1 5 b h 17 n l bp h1 5j sl 41z 7j 9yn 1cxz 2c0p 5fib
7hwd 1 3 7 b r 19 9 2h 1t p wv 2p5 69n 1ud 5z cz7 1d7l 3i3j
7hxf 1 1 5 5 t 17 1t 5l av nx vh 32p rb a27 bzt akf 1ykr qr
7hyj 1 3 7 3 9 1j 21 5p 7z l9 q5 9t 5oz 1xr ff 1dov 1nvp 2m3r
7hyx 1 3 1 b p f 31 z 9r ir xv 2xb 6h bod npp ivx 1uf1 1u8x
7hzf 1 1 1 7 d x 1r 19 dz el lp ed 1or 183 dch k6b rbx 1b9x
7hzh 1 3 1 9 9 z 1x 27 cf ir mb 25l 4gx 3f5 mjv 471 27qr t3l
7i15 1 3 1 9 r v 1t 4n 93 6f 1if i9 2f9 6oj 8j3 igj 1ksd 40eb
7i1n 1 1 5 9 t 5 11 3 7t j9 3p 1nf 4iz 9bd i9h 8tf 1q7n 5c4r
7i2p 1 1 1 d 9 z 2h 5n al 7t ev th 5q1 abh 9dh t9z 2fal 2dhp
7i3p 1 1 7 5 7 h 1z 1t ap nn 11p 2nf 3fd 5ef kvt p9t 2ry3 14gv
7i47 1 3 7 1 3 l p 35 a1 63 11d 1ox 4en 2kj b2f hsz utv 1iyf
7i4z 1 1 7 9 f 9 2t 53 1n nx pv 2m1 511 9b7 5zd tbh 2r1l 3jj
7i6p 1 3 5 3 n 5 11 61 5n kt rl 1yh 1vd arh dar bxh gez 31fb
7i6z 1 3 5 1 j 1n 1r 6p 5v 7x 1kh uv 27f bf5 7bn b8d a0d 4s4x
7i7p 1 1 1 b f 15 1l 1n 6h ox x5 al 1q5 43h eud 18g7 23kl 2hy5
7i7t 1 1 3 9 f h 23 f ap 3l dr on 3t1 bnt 5qx 17dh c81 5bdp
7i8r 1 3 1 1 t 11 j 65 1b 55 up 2jl 41f 5c5 9ah 8cf 168r 2u3t
7i8t 1 3 1 5 3 h x z az dn w5 1z7 4tt sh e47 431 1o2j 3059
7i97 1 3 1 d 7 v 2n l 9n bd 159 pp 93 8vd 5mx 50n 2ds7 1irx
7ibb 1 3 3 1 b 15 3j 2l a7 i1 181 2lv 5lx 49t k4d m0t 16qb hql
7ibv 1 1 1 5 r b z 1d 7 35 151 2sf 5u7 e1 aqj 13db 136n yqv
7idf 1 1 7 5 p 1 z 1n 7h bv lz 2gb 13j 7k9 do5 i8f 23kr 2pvx
7idz 1 3 5 7 1 1f 25 2p j 7z 8f lz 8j 3t7 ai7 1b8p 23pr 2ghx
7ift 1 3 3 f 5 5 2l 3b bx r5 1cz 2vj 1cx 2rx cq1 1z y13 5j0p
7ihj 1 1 5 1 f t 27 x 9b al y9 1b 579 3tl mwp 8nr 2roh 3wt3
7ihz 1 1 1 b t r r 59 e3 ej 1i5 1zb 361 y3 ctz qdn m09 7d
7ijl 1 3 3 7 3 7 13 4b 8r c7 1i9 y3 4qf ckj cl 13ap 1g37 3kud
7ikn 1 3 1 5 7 1j 3d 3b 2f o5 t5 fz 2u3 af5 c31 xvf 2agt 31bv
7in7 1 3 1 b n 9 39 6r 95 lb 9b 29z 287 add la3 bwt ogj 3jg9
7irj 1 3 7 b 5 1d 1b 3h bz e7 8b 2hb 2jb 5f9 7ih lul qib 4zal
7irl 1 3 7 3 h 9 t 73 e5 ax 17z 1iz 573 q5 3e1 rkt 1rab 2cld
7irv 1 1 5 1 d v 2n 3p 39 75 rl 161 3lp 9fz 61t kv 1pe7 hyx
7irx 1 1 7 9 p x 3j 51 1p 99 u7 1a5 23f 1zd n6h 3t5 rth 2nf
7iu9 1 3 1 d f r 3f 21 ah 2d c3 2nf 1lr 75j m4t n7t txr 4i87
7iuf 1 1 5 3 5 h 2l 51 8p n9 uz 2e3 2s3 2or hw1 7nx 14zr 2n3h
7iw9 1 1 1 d 3 1l b 1v 15 7l rx 1s9 e1 535 l1z 10jj 28ph z37
7iwh 1 1 1 5 d 15 2p 6z 8t df 4j 15h 545 997 o59 3mz 2421 3to3
7ix3 1 3 5 5 l 7 1x 4p 67 qh 17p vl 68b 5yt hrr b99 4z9 4wlv
7ixv 1 1 7 9 r 11 3 53 15 2r 33 1bl zv 6dj 4x1 uil 2e3 3czd
7j0t 1 1 3 1 n 17 f r 67 4t 18h 1nz 2rv bon nyx rmf 1nob 313p
7j2b 1 1 5 d 9 z r 2l n rr gh fn 445 6t5 l1p zsd 2g3 4vb
7j2p 1 3 7 f p h 7 6l aj i1 1g7 21f 4lb 39f 3t5 ixx xmh 2hrb
7j3n 1 1 3 9 t z 2t 2x j 47 vj ox 1vf c6b okr min ybb 40x5
7j7p 1 3 7 b 9 1j j 37 az fj 1gb bd 1wb 5l en3 9f 2biz ezp
7j87 1 3 1 d 1 b 1v 19 bb 4p 12x al 30p 50b lph 1d9t 1473 2hb9
7j8h 1 1 1 b l 19 1t 71 e7 1f ot 2q5 1md 3or ih1 hbl 1rmh yan
7j8t 1 1 7 b j x 2t 6p dp 33 1in d1 52n 825 kd 17kj l57 jyf
7j9b 1 3 1 1 5 1d l 27 1h h9 17 wv 12h 71l grj rfr r7p 4j3r
7j9v 1 1 1 d n 17 1h 41 45 gz kp oz 5h3 2i3 1jd rmn 2dhb 59yv
7jab 1 1 7 9 p 11 1z 6h bb 1 1cl l3 5xl c0l 5o7 pup hgn 11wl
7jad 1 3 1 d v 1d 2x d 75 nf wj 26b h9 9p3 is3 55t 2qb9 5cnb
7jaz 1 1 5 b 5 1 2l l 8t lx fv 1x9 5lj 4zf bdd asl 109n 5a8x
7jbp 1 3 5 7 9 b 1x 3z 4v g5 mx 1pn wd 6zp 4op 1841 dzr 219b
7jbt 1 1 5 7 7 1j 3d 2z az q3 zv 1xd 2wd 11t ojz ey7 hef 4tcd
7jch 1 1 7 f f 1 1b 69 67 gd 16r 4t 4tt 47p 8n1 7k9 1q9b 1t13
7jcr 1 3 7 b n 1b 2b 3b a7 ov bz 1i5 fp 12t j7z mvx 1gd1 1lkt
7jct 1 3 3 9 h t f 1t 4d 73 8f 14r 2j3 6uh o4v bz 6k1 5k9
7jdb 1 1 5 d 9 13 2d 3p bv ox 1a9 1ml 27l c0l le9 1a81 1q9 1s4b
7jed 1 3 1 d 1 19 1t 1t 6x 27 163 dz qh 7lv a9n l5n 26v5 2ayx
7jfx 1 3 7 9 h d 27 2l 6f 5 1eb fh 1f1 68d 699 2p5 1ppt 2von
7jgz 1 1 5 9 f 3 n r dn 9 1a1 2zp 2x3 9r9 207 88h uw3 48j5
7jhz 1 1 5 3 5 d 3d 41 83 h9 1c3 41 1kh 9h 2tv 36z 145f 2heh
7jjx 1 3 5 5 3 t 37 6b 9f n 1a3 1tr tz 8at np1 w01 173b 4wih
7jk9 1 3 5 7 7 1p 2v 1l 5h v 6l 1xn 41r 84h anz 10x1 2rk7 10ad
7jkh 1 3 7 5 3 h 2j v 7p r5 1gx 32v 2tl 9et b7r xdr 2cl9 ofl
7jmt 1 1 5 f t 17 3d 35 4f pt il 1lf 3uv 5a7 9jl 1boj 240t 1o83
7jnz 1 1 3 7 p 1p 1t 27 ad iz 35 15j 47b byr cwr 15mv 1cjd 5ekt
7jph 1 3 1 b 1 f 2t 1j d9 9x 99 2i3 2kd 4jh 8s9 j1 1xvz hrb
7jpr 1 3 1 7 f d 2j 3x 5t o1 1kj 25j a7 7oh msr scb aj5 44un
7jqj 1 1 5 f 9 1n 11 3n 3 8b ox 3b 5sr 42f 1pb e17 1cb9 4iax
7jqr 1 3 1 7 t 1h 2n 55 93 d5 16d 2w7 pf 4jf 36x zrb 28yd 3x4f
7jqx 1 1 7 3 v 1l 1h 4p 5z gv f1 u1 429 1xp lwb w87 ezv 32vh
7jrb 1 1 7 7 v 1l j 5n cz 1l 109 161 4ol c17 oh1 yhb 1eev 3exf
7jrf 1 1 1 1 d 1 15 13 dl cx 19p 273 4s1 8i9 8pt 1761 1z1x 57jp
7jth 1 3 3 d f 1b 2f 25 8x p3 51 1m5 1ah 45b dv5 11eb 1sdt 2l9f
7jtx 1 3 3 d d h 1t 51 7v d3 kp ub 5lj 4mb mpb la3 2289 4obx
7ju9 1 1 1 7 d 5 2t 3n 8l b5 2r 1td 1j 1u1 4ob 1dzd prt 4u2t
7jut 1 3 1 f 9 z 11 5h 1t gh bf 1q1 159 7en 7e5 on3 2guh 1nb7
7jvf 1 3 7 9 3 15 2v 6l cl 9b 1ev 31n 5ud 2z7 9n3 1art fzf 3hv3
7jvx 1 3 5 7 9 9 p 27 bp 7f g9 ud 1q5 6up 5n3 uex 2dkl 6x5
7jw3 1 3 3 f 1 t 23 4f 2h qt cp 19p 159 k9 nkj 1r7 1pg1 2pah
7jx9 1 3 7 7 j 1b 1j 37 7z d9 jz 2jz 1w7 9a9 ann q8r yu9 2pzj
7jxd 1 3 7 5 9 x r 5z 7 35 sj bj td a1f 16z 64z ggz 1pab
7jy1 1 3 1 b 1 15 r t 73 l7 63 ox pf cl 79l hml ofb 4wlh
7jyl 1 1 7 d 7 1d 2x 33 1h 63 4r nd 3vn 43j lqj 19b3 ovl 3nvt
7jzl 1 3 5 7 l 1h b 4p 19 bx 1bz 1i9 69j bjf ffh 1ccp o6p 2wpv
7jzv 1 1 5 d h d 3h 6v bf if 1bx 1xv 663 6wz 4h1 pd3 1fe3 2yh9
7k03 1 1 5 5 n 11 f 1r z mp cv 139 xf 673 37t zaz 205j 2vz3
7k09 1 1 1 1 v h f 3h 5j 1l 15n 17j 4pt 50n eb 18mp 12hp 4l15
7k13 1 1 7 7 f 1 1v 5x 5h d3 g1 r 16l a1d ol1 1c6b 2far 1ngh
7k1f 1 3 7 1 t l 2r 4t 3t j 1bz w5 40v 3db m83 k33 2kqr 1adr
7k2n 1 1 5 9 p 1j r 19 6f j9 l9 bx 28h 4nx f7d 1brj 45l 3pgn
7k2t 1 3 1 5 9 h z 47 2j 15 2h 2w7 r 4ex k5h 4pl oe1 1pe9
7k33 1 3 5 b f 3 p 21 an l9 k9 1f 39x 4sn 7a3 yw7 1giv 1gth
7k3h 1 1 7 5 v 1p j 49 97 6h b 2cn 31f 987 ox 3f9 29p 3qn1
7k49 1 1 7 b r b 2b x 7 l5 md 1sn 2b9 9gt efn 86v 2g8l 16ef
7k5l 1 3 5 9 3 19 1t 5d 9n lf if 28l 4zn avx 3zl tc5 uk5 4ncd
7k6j 1 1 7 1 1 d 31 4z dv 91 1cz 1hf 5qd 77 fvx 11eh 129x 2o85
7k8b 1 3 1 3 5 r p 3j 8p f1 gd kv 4lj 4h5 p1v vbp 1mcp j5n
7k99 1 1 1 3 d z 1z 67 7t lb cf yt 1pv 5mx hud 1chr cy7 1mr5
7k9h 1 1 5 5 b 1 2n 5z 9r pf 14v 3z 33f 2lp eob oj9 1u9v q4v
7kel 1 1 3 9 f 13 3h t 2d hd w3 kx 55j azj b9h p8r 2335 3h83
7kf9 1 1 1 7 d 1b 3j 1x 5j 41 3f 2h3 5x5 7pj l7x mit 1zs3 2xm9
7kil 1 3 1 f 9 l 3d n cp 8r c5 1hb 49n ant 6ur 3et f1b 1wcv
7kl9 1 3 1 9 f 1d 2t r b 7v zh qz 5xt 4kb 9t1 tij 1w11 5lux
7klf 1 1 3 9 h j 1h 3n 93 ph gr 1w3 2rx bd7 747 mxj 2fkz 1hwz
7klr 1 1 5 7 1 3 25 1z 45 p1 7v 18f t9 ckx 7o1 g4r 36t muv
7klt 1 1 3 9 p 1r 2t 73 b1 6h uv 17z 2nb 41p nb5 pm9 1d9v crr
7kmf 1 1 7 5 j p 9 3t 2x a3 o3 mj 4hx 9pv ek3 1b31 ezl 24p3
7knz 1 1 3 7 b 1 3b 2n a7 6n 1al 1v 7v 4ed 2sz krp 2f3z 4svl
7kqj 1 3 5 b d x b 5b 8h fb 4f 1i9 39j mj 6pz vuz 2dl1 3rxt
7ky5 1 3 5 9 f 3 r t 25 oh nl ux 5in 2nd 8n3 tmx 23r1 ghp
7kzv 1 1 5 d p 1l 29 4p 5z aj 1bf dp tr 3r9 erx iyx 1bor 377d
7l0v 1 1 5 b d b 9 19 5r 9n xf 55 30v 2en lif 136x e9v 2caf
7l1h 1 1 1 5 3 n 3f 4v cd c7 5z 1gb 5ah bg5 moz py9 229d 1gqx
7l1t 1 1 5 7 v 1h j 15 d9 5n vh 14v 3wr 2zn nnj 73r j5v gzn
7l3r 1 3 1 b j 9 2j 61 3r 4p dl k7 47z 1n1 g3n f6x 1ouj 4rmp
7l41 1 1 1 d 5 11 11 13 b1 en lx 147 5hv 4pf d01 11q7 21pz 17bb
7l4v 1 3 7 7 f v 29 4l v o3 1g7 w9 2tf 3zj 9x3 1ag3 1u23 43zj
7l7x 1 1 1 9 v z j 3f 7t cd 1r 22j 5gh 15d 7jz uyl xqj 282d
7l8n 1 3 3 9 n v 35 6p 45 cv t3 2vt 695 ckn 3it 68v ctl 1vhb
7l8r 1 3 5 f 1 1b t 25 r s5 ub 2tl n7 fn 5ib 19ef 1zix 2gd7
7l9t 1 3 1 1 5 1d 2f 6z d5 g7 1kh mh 44d c7v j7 1831 1mg7 2qjp
7lbd 1 3 1 b n 1f 2n 4n 21 kj fx ux 5up 47l jvr 4b3 mtr 118n
7lbj 1 1 3 5 9 1n 1 6j h r1 1j7 2st 1cb 4yb n3r yoz 1dc7 ebv
7lbr 1 3 7 b 9 11 p 71 8j bf or 1ix 5dv 8pj 9qj 12tz jxj 2wop
7lbv 1 1 5 f n r 2b 4d 71 fj 1j9 1vj 3px 53t 3bb cgf 6x 2crj
7ldr 1 1 3 9 v 1n 39 3v aj jj 1d 2bp 4xb 33n 5mh 3iv qyb 4tl3
7le1 1 1 1 3 3 x 1d 3j 4x bl k3 2ij 16z 2jl f85 19vt 2m9v a6x
7lef 1 3 3 1 3 1p n 4x 25 g3 1cb 237 43r a97 7vz z0z 1cgd 2o77
7lf7 1 1 3 f p 1b 27 33 6t np un 2vx 4gn 1ln kcj m81 2ix3 2e7r
7lfv 1 1 5 b 3 1b 17 1p 23 qr 15v 2oz 4nj axn p4d icj ykv 3ly1
7lh7 1 3 3 7 l 13 1p 31 d n5 ad 33p 343 65v eml 81j 1rwn 6rf
7lhj 1 1 7 3 3 x 35 25 cf 3j 5x 18l 2zl 9ix 61z 1db3 1q8p 54n
7lid 1 3 1 5 p b 1d 6h ah lz 17 5f ax 12z l9r mw9 8qn 4301
7ljl 1 3 1 f l 3 l 4p 65 dr t1 2v7 3sr 1vp hwj 1a81 1i8d 5jfb
7lkb 1 1 7 d t x 2j 49 v 9z p 31n 1b7 35d g4r j95 1e4x 1vzn
7lkv 1 1 5 b h 7 h 3l 2j n7 3v 2y7 1er 58j l47 koh 1bgp 42ct
7ll9 1 3 3 9 n l 2p 2v dd nv bh ot 33p 69b iaf ehz 279r 1ru7
7llh 1 1 1 7 b 1h 1p 3 9n hl 5b 2s5 15 9q5 b3h 1alv 2pe7 3zn1
7lmj 1 3 5 1 b x 1p 6j 6t hb 1k3 2jd 4g1 c05 1at 1od 28vt 595f
7ln3 1 1 3 7 j 1j 23 63 b 23 1d1 1ex 7b 53h kah j9l do9 2chj
7lnb 1 1 7 5 7 x n 31 5r 3t ap 2ht 57x 2pp o7x 180p jsd 3s01
7lrj 1 1 5 5 r 1r 1t n 2l k1 1a9 2xp 2sb 5tj gan tr9 253l 1k5h
7lrv 1 1 1 d d j n 5 bt k7 14t z1 539 k5 kxl sih jw5 43tp
7lsd 1 3 3 1 3 t p 31 6l 3r bd 1q7 3vt 8hr ol1 16kj 1mvt 4mvj
7ltp 1 3 7 d v x b v 4z 1v kz 1xt 11 9xb ik5 9i3 yq9 3kkz
7lu9 1 1 5 d d 11 j 67 bd ar 3v 2j7 6r c0l inh 1ctj 1ynd 3m55
7lup 1 3 5 7 h p 1r 6f n qt 1g1 sd 647 8l3 f35 7mj 1s1t 5ju7
7lvt 1 3 1 7 h l 1z 1t 4l nh 1cb 1uj 4lj bf7 ddh 19iz s59 4c9b
7lzx 1 3 5 d f 1l 1n 5p e3 15 jj 5f 3dh 33r ac7 1bvx xod 4e3n
7m1r 1 3 5 b d d 17 j dt gn 11d 1jl bb 23v ckb 16k9 2szr 41zl
7m3d 1 1 7 5 d 3 2x 2b 6j a3 o5 1bn 33z 2mz bot 877 10vf 4ugr
7m8t 1 3 3 3 9 1d 2r 4h bh kj 5f 267 w5 6zx c13 3h9 nql 3xzh
7mc9 1 3 7 5 p 1r n 2j e3 hz yp 1kj 3cl 6sr 6ft 125z 1h9b 4727
7mcl 1 3 5 5 5 l 39 1 8x dr 6z 1ih 67f 535 8i1 4rb 17of 3349
7mer 1 1 3 3 f 1r 15 4x b7 af 1d7 3 5rt 3rr m7 19qr 2a1b ot7
7mff 1 1 1 7 j 1l 2p 2j dl fl 9b 2xt 2fz 6un 1dp h89 19er 1t65
7mg9 1 3 3 b 3 n 27 p 57 dt 11b f3 3gv b9j mnp bez kbp krv
7mgh 1 3 1 d l z 9 6b br l5 c7 2e3 3zj 9zv 9xp 4bb 2nav 1l9v
7mh9 1 1 3 7 1 1d 37 2n dd ib 53 1sx 13 6j nth 7vz 1a1l 1edp
7mhh 1 1 1 d b t 35 11 49 rl x7 1b3 3np ajr mg9 1e67 1oeh 3cjv
7mi1 1 3 5 b j h 1b 6r 7l iv ax 34r jl 9mh 1fv amv 1uzp 55lt
7mix 1 3 1 b n z f v 7n 79 bv p9 645 3nl hm1 qwb m29 fhj
7mkj 1 3 1 1 d 1 37 37 2v 1r sf mn 5en 4of aa9 ln7 mzz 2crp
7mlp 1 1 1 b j 1l 1d 4p x 1n g3 1ux 2h 7g7 dyj 18kr qml 3rsn
7mm1 1 1 5 9 r j 15 61 8p 9z 1ch 2zz gd 2e7 7s7 nmf 17tl 273n
7mnj 1 3 7 b p 17 2t 6t 1v rv 12b 1nh 66x br3 fz5 z49 1rgr 35nj
7mnl 1 3 5 5 5 1b j x 2z lh hf 359 4hx 503 jwf r2f 27j5 4bll
7mnr 1 1 5 f 1 11 37 f 1p rf sl 1n1 44t 7w9 bi3 9bh 1z3j 4fyd
7mp5 1 1 7 7 3 f 2n 3 ax ev mr kn 2sd 8ub 1r1 d6j 1ekr 1lq5
7mqf 1 1 7 5 b r 39 1t 1j 2f 2x 2hf 183 an jk5 163l 97j 2637
7mqv 1 1 5 f n 1h 11 45 5b qr 133 35n 19r 7cx nc7 i4t 2nhd 1mvh
7msf 1 3 1 1 l v b 2z 1j mv md 3x 5jd c97 2jv 14b9 2gv7 5l2l
7muj 1 3 7 d p f 5 65 9n 2b 1f y3 3jj nn 7ul t5d 1rm1 3r77
7mux 1 1 7 f h 15 3d 5z 33 rr a7 1ih 2h3 7tt 80r it9 220x 9sl
7mvx 1 1 1 b n r 39 73 2f ef gn 2of 32n 25p aed 17kv l2x 26dt
7myf 1 1 5 9 1 3 z f cp 5t 3x zz 19b 7ip nc7 ym9 1o9t a6v
7myt 1 3 3 1 r 1r t v 7p 4t 10p 2yv 36n 6q1 83v 6pl 22v5 29sb
7n09 1 1 5 d d 1b x 1x 35 a9 ez 357 s5 7id 763 pr5 2sqv 53wb
7n0z 1 3 7 d f f 3h 63 5p l7 y9 1h3 5yt 5vr l2h 4oj ch5 549h
7n1b 1 3 1 9 n h z 4v 4d hf t1 1dr 1aj 90z 1nr ltx b7l njv
7n1l 1 1 5 9 5 1 n 47 87 qd ab 2k5 1z1 4hj 7hf 11bv 28oh 281v
7n2f 1 3 5 5 b 1l 3h 6v t 75 r7 1vp 3dz 6cl 8nz n9d 2drx 1z97
7n3d 1 1 3 3 r h 1z 1z 9x a7 xp 1yt 4o1 bsz 28b gun 2csh qqb
7n43 1 1 1 b 7 l 15 25 6x fr 1i3 2b1 ob a0f i7j 121t 1fv1 23xr
7n53 1 1 7 7 r 1f 2v 65 87 6v 17v 1vn 1v 2dr 79p 19yt 2drb wor
7n5h 1 1 1 d r r 23 x 29 nd zz 26f rp cll 4px xgh 1d67 2fgj
7n6b 1 1 1 3 j 7 17 2l b1 85 mb 2bx 30r 13d h67 tq9 15gp 2v61
7n6x 1 3 3 d 1 x 1 6j 73 9l 191 8r 22l 4z7 5i5 6n 27j7 3r21
7n7f 1 3 1 b t 1b 1p 37 az hl 1h5 2av 3j9 2vl hdb cpr 1q73 4zob
7n9b 1 3 7 7 r p t 3d e7 et 1dr 2l1 3sj 6c5 aqh 537 1td 4g3r
7n9f 1 3 7 5 l p 25 59 d5 s7 14f 1hf 2j5 bp7 1sp 195t 16q1 46gv
7nbf 1 3 1 1 p 11 39 15 5r bh 3z 1bf 5rb bvr 2bp 371 t2d 1iqx
7nbn 1 3 5 3 v 1p 15 4d 3x ar 1bd 1a5 2s7 5bt 2jt 1csj 65l 5frf
7ncx 1 1 5 b t f 1p 3j bl m3 4r bj 64f 3ih n4r gbl 2byj 4ppz
7ndv 1 1 5 b h 1p 3 9 89 1h px 9h e3 22j btd ilt 1ont 43h3
7ndx 1 1 7 f 5 1l 1t 57 f f1 1f7 kb 5nn 1wv k9f p7x 2onf 2bv9
7ne9 1 1 7 7 b f x 53 69 gx 1cr 2q3 24v 4u3 ns7 se5 1a2b 2xj5
7nej 1 3 5 d f j 25 6n 8j j7 wd 10v 63h 76b 601 u7j 229x 1pkf
7ng3 1 1 3 5 t v 2d 31 al 6r qj 5d 2o5 3zf ecv 13gn 1lg9 1tcd
7ng9 1 1 5 9 b n 25 6v 45 l3 w1 1dh 363 cl7 byx 11gh 16wn 3ii3
7ngl 1 3 3 5 l r 1l 1p 23 q7 2p 15v 35n in hrj 11vr 1bkh 4rlt
7nhj 1 1 3 d 1 3 f 2x 7x 73 g1 11f 291 7wx go7 1cn5 1plb 4z3
7nkx 1 1 3 1 h p 31 1b cd 69 1c1 26r 3ix 6r7 guv jxr xkf 3py7
7nl3 1 1 5 f j 1 3d 3b x 25 vv 9z 4fn 25d c0f 469 2p7f 49ov
7nl9 1 3 1 9 h 19 2d 2b bv 67 er 1ap 1t3 bjj l29 164v 1ip5 z4p
7nm5 1 1 5 b v 1p 31 5f e1 5h 4f 25r 3hh 8wt 7y1 dfr 18yt 4fe9
7nnh 1 1 3 5 h 17 2z 5r cl 4h 1db zr 4gf 9kx ayh 116j 1lxd 2lfv
7nnl 1 1 5 7 v r 1v 6z 3j cb 7b ov 68h aud opj 168n bcz 4qqt
7nnv 1 3 3 d r 19 1f 1b 6r f zn 1rn 2sd bd9 6rt 31z sdd 28ut
7no9 1 3 5 1 5 v 1 3v bf 27 qn 13r 1sp 2rv eu7 170j eln 4sm5
7npr 1 3 1 1 7 9 1x 5l 8h bf cr 2gx 1y5 5dt cjd dpt 2g7l 5853
7nqt 1 3 3 5 d 7 3 r 5l 7r yt 1bx 155 6ut y9 vej 5lv 41wn
7nrf 1 3 5 5 v 1p 1h 6f 2l gl 1kb 1oj 3hh fp lgf 47b 2skl 817
7nsf 1 1 7 1 9 h 1r 6t b9 n 19r 7x 541 6w7 qn mg7 i9 3z53
7nst 1 1 7 7 5 f 1d 1x db g9 c5 uh 4kt 1bh k6x sgv d3p 35g9
7nuh 1 3 7 d t j 2h 6x 5f j3 aj zv 3p3 6z3 4x9 a05 255n 293n
7nut 1 1 5 7 d 1d 2t 61 5p hn g1 2jp pb 1dt h71 fk3 hfl z9h
7nxl 1 3 7 9 3 l 1j 3f 5p 8l 1n 2vv 195 nb kml l6b 563 58hr
7ny3 1 1 1 b t 3 x 1l dd j7 12x 2rv 46z fv 5cx 8f3 2135 1x93
7nyn 1 1 3 5 l j n 4p 7b 3t lf 1jf 1pf 4un ef7 ayz 1enj 1xct
7nyz 1 1 3 7 7 1h 9 4b 93 91 8d 2uv tp c0l bh5 c35 1j9d 3x3
7o0l 1 3 1 3 r f 1 5n cx hh 1z ud 1lj 5z3 hbd x6d r75 2fg1
7o1j 1 3 5 3 l z 2z 21 6v fz jz 2hb 2gd 4it jf5 50n 9iz 47ir
7o2x 1 3 1 3 7 t 39 37 65 9l 4l 11z 15f c6n 9rb qrb sz 4p7z
7o41 1 3 5 7 j 1b 1t 1t 2t 8z xl 2gh 2xn tx elx d6h 5rn 3jf1
7o4b 1 1 7 1 p 9 1p 6t 4v 5l 1f1 1mv q7 au3 b2f zq3 1qm7 4b7
7o4h 1 1 1 1 v r 1d 2h ar r3 xf 2b7 2ah 14p pp ukb ted 2p97
7o4t 1 3 7 d l h 19 3v 9z b 9b 27 545 4qh 62v 1cen 24rp 2z7j
7o5h 1 3 5 5 9 n 2j 5f 2h 5f 1hn 2z3 ar 2oz mvf 1a8z oyj 3ocz
7o5z 1 3 3 f l 1j 5 d 3v 3h 1c3 2ez 1hj cdv 6fz edd p1t 5hdx
7o7t 1 3 7 b l 19 1h 69 x kd 37 hr 3pd 49l 8ip 2qt 1sg1 syd
7o8t 1 3 7 f 3 11 33 3j cv fp f3 201 1p7 4ev 903 1d6f cpt 3c2l
7o9r 1 1 3 d v 1 h 1h db hh 165 2h 2lt 3q7 73x 16gl 1hnv 14ej
7obb 1 1 7 1 5 1b 37 21 1n bb y3 2a3 41t 641 3mx m57 vzj w9
7od1 1 1 7 7 5 7 13 7 2p o3 6v hr 2et bjl f89 14kt 1a5p 225b
7odz 1 1 7 5 b 1f 1r 6t ap rv 59 347 4qh 2sl a7t 170p bgn 12r1
7of1 1 3 5 3 9 1p 2b 5t 8d ph 77 57 4tp 17v ltp csb 25w1 3dyr
7oft 1 3 5 b 5 1b 3f 4t 71 53 1en cr 3n3 aiv 6iv 9fd 1wi3 2w27
7og3 1 1 1 5 1 19 17 4j ab bv 1dr tt 18v b61 c9j 3u3 2985 2c9d
7ogn 1 3 1 f b 9 2r 2r p l 15n 2b 5dj 9yz aif l5r 3mr d9
7oht 1 1 3 5 f 1d 19 r 1f av 1fd 9n 5a1 26n 3ex vel 1b67 2i8h
7oj3 1 1 3 7 l n f 67 b7 az 1jh 2i7 4w9 923 50v y77 1uvf 4kkn
7om3 1 3 7 b v l 23 3l bv ll 1dn 33z 15h 1rb 88p sar jp3 2nbh
7om9 1 3 5 f 9 5 39 43 77 7d 1eh g7 44d 9cj 1tt 33r 2n9z 4ovx
7omt 1 1 1 f 5 l 2f 1l dj ep vd 2b1 13 4mj m7f rmt 2369 417
7oob 1 1 7 3 7 1 15 6f 5f 5p 1a7 2fh 3fb 6cx 2dp xx9 19e9 4n9n
7oov 1 1 3 1 n 19 1t 3 1j i5 3n 1vd 4d1 70x d21 16lx mk9 4qgv
7oox 1 3 1 3 5 1b 2z 1d 4v ql zr 103 40v 371 ogh 78b xfv 2vcd
7op7 1 3 1 7 d 1j x 4j a1 m1 2t 1nz 2o1 9y5 8yz kx7 21gh 29t
7opv 1 1 7 f b 13 27 35 ap 15 1bn 2zz 11f 6a5 4q1 ee5 138z 170h
7os3 1 1 7 d 3 5 n 1n 67 ih 1en 2b1 tp bp5 6vp 49v 10lp 55wl
7os9 1 3 7 d d j 21 p bh 5v c7 9f w7 ce7 7ed pt7 m7p 2jqb
7osn 1 1 5 b d 1p 29 1r 5h ft qp 71 1ld 6x5 ijx 14qz ks1 2dwh
7otl 1 3 7 5 j n r 4j 11 2v 1c9 4v 1fh gl awz zm7 kcx 1hkj
7ovd 1 3 7 9 r 17 19 5t 1p 37 hx vx 14x 859 6l9 13w7 mjb 1z17
7ovl 1 1 5 5 p 1h 3f 6r dp b7 dh 15t 5b3 1hd agx ltb itz 1kdd
7owx 1 1 3 b f v 2r t dz mr 1j lh 2b5 bu5 5vt 9wj m17 4ash
7oyp 1 1 7 9 l 1d 1b 5r d fv 1l 1bz 5qp 1bb 3a5 1e1f 35 3v3l
7oz1 1 3 3 9 n 1 1 1h 5f ft pp 1ip 2c7 b37 dmx u7v 94b 2ipx
7oz7 1 1 1 b 5 3 2v 3p cf s7 t5 2j7 5sj 6h al5 134x 1m9j 4vl5
7ozv 1 3 1 1 h 1n 27 2x dz 4t 17r 17f 4hb 9wp 65r lrl l8n 4xen
7p1d 1 1 3 9 3 15 3h 5x a1 q3 4h 1q3 1zj afj 651 glz ved 13e7
7p1n 1 3 7 b b 7 39 l 7 kp ut 2m9 qh 3zf fd1 11wh 1tmt 4hoz
7p1v 1 1 7 5 r 1n 3j 5j 3b ct i5 dt 4iz lb cmt gcx 1vl1 3obn
7p31 1 1 7 b 7 l 3d 2p h mz x3 35 51b bk1 p4n bpz 28nx 30av
7p3v 1 1 7 d j t 3j 5r 6h e7 17 2g9 657 4af int abh t7h 385l
7p5r 1 3 3 9 f h 3b 5l cb 1f h gt 38f 41v mav 3r1 1zff 32q3
7p8v 1 1 5 b l 19 33 6t 37 jl z7 2bp 63n bjx nj7 y1h 2j85 2xdn
7p9n 1 3 7 7 v z 1x 3z 7h r 11x lj 4oj 8ut lyz 163x 1zmj 4uqj
7pc3 1 1 5 1 1 t 15 59 br 6t sn 1ab 2o9 15f ko3 15jv k7h 4m8j
7pdl 1 3 3 5 n t 2p 3x 3r 6x lb 2sr 62j 76n jlv tkl 2jjn 2r45
7pdr 1 3 7 d 3 p 1p 3d 7x b5 uj 1sn 491 cfz 1tn 14ff 2g55 4mod
7ped 1 1 1 d 7 11 2b 47 cf gt 81 29p 4u9 4l5 5s5 mzx qyf 262h
7pfv 1 1 7 d v 1f 3h 9 8x 85 dl 33r 1vd 5wd 29b g6l 2dtj 1izb
7pgf 1 1 7 3 r 9 1n 3z 8j f3 1jf 33 4hb 3kx 2rh 1v9 1djp 40q7
7ph3 1 3 3 9 n x 1b 29 c9 rn 5x 2p9 rv 7ml ilh 19cf 1277 njx
7pjt 1 3 1 3 j 1f 39 1h 1d 4n 1dz 13h 1wp 2gf b4l 198d 2sun 113z
7pkf 1 1 7 7 5 p x 6l cf ah ed 1kv 3d1 24b cq3 igv gpj 3387
7pkr 1 1 7 7 h 5 1l 1v 2h ox wb 2pp 19v 57d i3d 279 xth 134j
7plb 1 1 1 d 5 19 2f 3v 9f sd i1 2a5 633 985 8o3 8jb 1no1 1zup
7plj 1 1 1 7 b z 21 6p b 7z fb 5r 3ml 1kf kzb y7l rg9 4uoj
7plp 1 3 5 b j 3 15 5v t pd 14f 1y5 31b 4b1 67f 9a9 237r 1kq9
7pm3 1 3 5 7 f 1d 1h 55 6d 4h 3d 2mn p3 5ll f2n wk5 32n 4rct
7pmx 1 1 5 7 h x 1p 3d 9j 33 47 vv 2vz 1vb imv wn7 134n 309p
7pnh 1 3 3 7 r 1 3b 5t 6r 55 yt 1s3 5wr 61r 7hd cyn 405 2sb9
7pnl 1 3 3 1 r l 37 4v 4d kf y9 vh 1cz v9 3ln wuh 2old 4oj5
7pnx 1 3 5 9 5 11 2p 4l 2f cf 15f 2f9 gl 87v 7i7 1ea3 1wl 31gj
7pp1 1 1 5 d b 1h 33 3f br bh 167 2v7 53z bw7 il1 g59 16h 1tq7
7pqx 1 3 7 1 v 19 2l 19 a3 ln cb 2uf 4o3 90j ohh 186b 16i7 55v1
7ps3 1 1 1 f 1 h 1h 6l 3n ip 1hb 16j 5r3 3w3 1bh i1b 1mdl 45zt
7psr 1 3 5 9 l 3 2t 3x ar on 10x 20z 27l 22l fn5 el1 xst 3vp5
7pth 1 3 5 5 7 1d 1j 6r 8n i5 qn 2fp 3rv 6rt b3h lop 2k2j 3vrd
7ptv 1 1 1 9 h x 2p 3f 1z 5 m1 26l 3dt 6m9 7nr k85 1547 4d2b
7ptx 1 1 1 9 f 1p 1f v 5f rv 1h7 1t9 43r acj bs1 s0x 1mrh 4anp
7pv7 1 3 1 d j 15 b 6b cf az 1gd 2a1 2q9 2z3 gob b83 2a8d 4zxx
7pw3 1 3 1 b 1 1 7 1p 1x hj 1av vf 5bp 4h5 b4v dqn rlt 5fxx
7pwf 1 3 5 9 f 1b 1z 41 bn b5 1dh 1kf 2fp b6b 1uh 34t 2m6d 1r1h
7pwv 1 3 7 d n l 1v 43 3t 7p 77 2en 3ox 44l 2gp gtp 2bjd 4ybr
7pxz 1 1 3 9 n 1r 25 49 23 hv 119 2s7 4mp 2m3 dhp dt1 2o7v 24sb
7pzh 1 1 7 b 9 1f 27 73 73 k3 1dx 25x 1xl 2nh 3qb npn 1kwd 67n
7pzp 1 1 5 7 5 j 21 23 j op 143 1qv 4gd 7pp 95 100n 1rih 2t01
7q0r 1 3 3 9 7 1h 1x b 7z nx 11z 13t 22t cjj 58h j29 1nrr 4yfj
7q13 1 1 3 7 l f 37 3n 4p cf 1c3 27t 3b hv oh3 h4h duv 386f
7q19 1 3 3 9 n l 7 13 55 n9 aj 2uf 2w7 bf5 br3 5l3 1ntd 1ptz
7q33 1 1 1 1 7 x 2l 6v dj o9 1i7 2ix fb 2vr mqt 1c4z nfd 34ct
7q3h 1 1 3 7 5 1b h v 2l ed wn sp 5q5 23 f1 1in a2r 28tr
7q67 1 3 5 3 j n 3f 37 2r kr i7 285 2b3 5s9 4md psb 15y3 4tkj
7q8b 1 3 3 1 f 9 1f 3 8j of tl 1ez 1qz 8pv gyz 2b9 26v3 13
7q8v 1 3 5 3 9 j j 27 dv 3d qf vz aj 437 alb 11ut p5p 4h0r
7q9x 1 3 7 7 n 15 1z n dp qx 7j 2vl 4s7 bc5 dll 14il 2lk9 38nb
7qa1 1 1 7 f 9 1f 1p 9 43 en mb 2if k3 2i1 ihl di1 2mkp 138v
7qb1 1 3 5 1 j j v v 2n ij ah x5 57r 6mf mzt 65x 2fvv xjt
7qcj 1 3 7 5 h 1b 1 7 8h dl sr 113 4jx 7fn 81t 39n 2bs1 14mt
7qdf 1 1 7 3 f 7 2x 59 bx 7z iv 33 1lz 6jj 2ct gsj 1enr ci7
7qex 1 3 5 d j 15 19 37 8n i5 105 2xh 4rr 5k3 7l1 a8f 1ja9 5h8b
7qgb 1 3 1 9 l x j 6h 2b br 1b9 9n 333 965 f77 1bsb 1dav 19zz
7qh3 1 1 7 7 f j 1p 17 53 67 vj 2e3 2f5 chh nxn fjr na1 a4l
7qhh 1 1 1 b 9 b 3 4d dr 5r gr 1hb 2r1 5w7 3ax 11y3 1wh 4sv5
7qhr 1 3 1 d d j 3j 29 d7 ib t9 2fl 413 9p3 nvl 10cl 23t9 w2r
7qj7 1 1 5 b j 1 9 1v dx 45 1b3 z5 4zn 42t n1l 103d 23al 4hkj
7qkd 1 1 1 b l n 3f 2v bn lv 33 2kf ip 2n5 68x 1uz 2au1 2lnn
7qkp 1 1 3 3 h 7 2f z dx r1 9r kv 3pp 9g5 2ct tt5 ypv snz
7ql7 1 3 5 f 7 1l 2r 1h 3 9v 49 309 5cb 1ln 8cl w9n 1mdt gdx
7ql9 1 3 5 9 3 t 2d 37 5b r5 tn 16r 42v 2rp dwh rg3 w4h 36mt
7qmp 1 1 3 9 9 1l 1 1r 99 2z wl 2lt 2rz 7p fxf evz 1ych 3mbf
7qmz 1 1 5 d l 7 1j f 27 rn 175 qd 4wl 6a1 7cz nx 21sj 1cml
7qnp 1 1 5 d v 1n b 1j 4f ch 8j 23p 1s1 6df anz 13ix yjr 15v1
7qoj 1 3 3 f j 1p 2x j 5v j9 n7 2s7 2uv at3 iz9 10cl 12gv 3k6b
7qpb 1 3 1 9 r x 29 6d cd 4r 6v 1k3 417 6rb n9n 1ff krh 10dl
7qpj 1 1 3 5 n 1 1l 1d 4x cj zn 2z7 3n3 af7 mpr 72b 2rzl 212x
7qrd 1 3 3 5 1 9 11 n br gz 35 3b 3bn 92b 2l 13il 487 3orh
7qsp 1 3 3 f 5 z 9 17 br od 17f 2mr 39l 5dd hat 5o3 uip 4a4h
7qtv 1 3 1 9 f z 2d 1l 47 8z 197 r 2s3 8ur 529 4p7 1jmr 3yzt
7qub 1 1 3 f h l 3 3b cn 43 tx 31v 11n 2dn lrt 135l 2gb1 zxf
7qvv 1 1 5 3 d b z 55 9x cf i1 3v 273 99n 5zd in 2fq5 52bd
7qvx 1 3 5 1 j r 39 5f 1v 77 tt 29 49j 59p kkz 1abh 6an agh
7qwd 1 3 3 7 r 1r 37 5b bz 5b 16z 1qt 51b adv 9ut sx9 2gm7 1bm5
7qyr 1 1 3 1 t 1r 1b 25 bj 5b 91 1x3 5r5 al5 17p blp on9 4uvv
7qzx 1 1 5 b t 1n 1d 5t 5f p1 j7 2fz 5rj 8yh n93 h0z 1j37 5bh3
7r17 1 3 7 b 7 17 1j 1x 81 kf 153 3v 12r 4zj far 148n emr 27rb
7r1x 1 3 5 5 r 19 25 27 2h 27 pd 13x 2kp 6u5 485 zn7 29ot 576v
7r21 1 3 5 3 3 r 2v 5r 6h rn wl vr 2pp 2h3 6gl yu1 1phj 37tn
7r6b 1 3 7 3 7 11 1 3t 19 db nx 2zb 3a1 2df i8n 9o3 2jex 5hdp
7r6d 1 1 1 9 7 n 3h 1l 9n 5z 1cl 2c5 2p bcr cid mln 28t1 1z0r
7r8v 1 3 3 f v 13 33 2p a9 ir 14v 301 4yt 15n aa5 zlp 2lfj 4c8t
7rcd 1 1 1 f f l 3 4n 6z m1 zv bv 4xz bz5 bwx fhj 1629 4ap1
7rcl 1 1 7 b r 1b 3f 5f 6p ap gx 1sj xx mn 7r m15 dmn 3vn5
7rel 1 1 3 f n 1h l j 95 p3 fl 16r 26l a25 n1n lgx 1sth bgl
7rf9 1 1 5 1 l r 2v 2r v n1 eb 31p 2sz pz 1n3 17pv 2n9x 109n
7rfn 1 3 1 b h 1r 1f f 8v ez 1j 1z5 ut cfn i1n fgz 2l9f 33n
7rgv 1 3 3 7 v b 19 6z 5t l fd on ax bpr bdb a5n 2nfl bl1
7ri7 1 3 1 7 l 15 2x 13 5x d9 rd 1tz q1 5h7 6ub s6f 1aon 32ih
7rm9 1 3 1 1 j 1j 21 4r aj 7j lz 1wt 45h 1bb 2xp sq3 16v5 qnp
7rmz 1 1 5 5 t 1f 3j 33 5t if r3 1rp 6aj 8ov 637 bxj 1ls9 4vgr
7rn7 1 3 5 1 f 1 37 65 n 6v 18d 2f 5sp 2kh b6j 6wx 1oar 1x23
7rnd 1 3 5 f p n 2r 2d 59 dj 17b bv 4rn 42z l1r 1ejn 1noj 3smp
7ro9 1 3 7 1 n z 7 2h cn ib 1kn 2ej 34p 3v z9 1c33 ail 4bj7
7rqn 1 1 1 5 9 1b 1j 4r 5x ml 3r 16x 13h 34n kll ekp 18hh 4bdl
7rqz 1 3 1 b 9 19 5 1x 79 p7 y5 123 1fv 1d7 dct w7z 2jx5 xkx
7rrj 1 1 7 5 b r 9 6l b9 1h 11r 2tt 4p 2qj i03 b2p 2a9v 4pj3
7rrl 1 3 3 5 h n 9 15 29 gp 147 2hl 56p 4h cfh 15x7 2dux 1qjp
7rs1 1 1 5 7 7 11 1z d e1 in bt 24z vf yz akz zbn 2glz 4ntn
7rsb 1 1 1 5 9 1f 2d 67 39 b7 v1 k3 1wh 97v 5s7 1clr dr5 3mij
7rsj 1 1 3 d 5 1l 1b z 8p p1 a5 z5 3t 4vz o8r tpd 1zz9 3spv
7rtj 1 3 5 5 7 9 l 31 1b fh 149 2o3 3zr 3yn k7 16rl 1ar5 1usr
7rv7 1 3 7 5 1 h 3b 6n 9n 23 11d 24t 15f ckp jgx 1alt 1tx5 19qv
7rxp 1 1 5 5 j 1l 15 1h 4h d7 1dr 2sh 19v bqz nf9 1d17 1hyp 5a6h
7ry1 1 3 7 b b 17 27 27 5f c5 13 yz 4nt bkd 53r 19bv xmn 5akj
7ryx 1 1 7 9 b d 1d 3p a5 pv u9 jt 4ml 6rb 4gt 1bbl hgv 37md
7rzj 1 3 7 d 9 3 b 71 9f oj 1hp cb 3ah axh c85 9qp 14d 1ir5
7s0d 1 1 7 d l z 35 2b d5 jz 18h 1bz 2v7 hj lnv dod 8sh 2i6r
7s21 1 3 7 7 7 d 39 2b a5 ep 101 30f 215 7f5 c7f tfd 11ux 426d
7s47 1 1 1 7 b 15 2z x al az 1jd 26b 2jp 5tj 58j l65 2fpt 2u5v
7s6p 1 1 1 1 3 1n 2j 6j 1v rf 183 v3 4ij a6p v9 12ct al 3xfj
7s6z 1 3 5 9 3 x 19 57 cn 47 mv fp 4f1 1hj jl7 1bo9 2sin 2vgj
7s7n 1 1 7 5 f p 1r 6f 3p b5 8j 2a9 3a1 21b 7vj 6fx 6bv 1k5r
7s7z 1 1 5 d j r 17 49 4l mn 12h 2ch np 5xf sr a87 1hub 2rct
7s8r 1 1 1 3 v 1p 2p f 93 jx nd hv 3ot 8yh axx ba9 1m5l 5don
7s9p 1 1 5 b h x 9 19 33 2j 1hf qv 4cx aj3 nj5 299 e6z 5gtt
7sa5 1 3 3 1 3 1j x t 2t 5v 1c3 1tb 5p9 biv mx3 1abj 2mdd 3qib
7sap 1 1 1 3 d n 27 39 a7 7f 3z 16p 2fr 1rz 7g5 9a5 26x 4v4r
7sb9 1 1 1 d j 1l 2v 4f 8r ov 1g7 1nt 1gt 5w3 awx 17lb 4sb 38o3
7sc7 1 3 3 b v b 23 5 bn qr 1e9 2w7 5mj 9sp 26x dv1 1yrf 1q09
7scj 1 1 7 7 5 n t 5j bh dx j jd 517 331 3td 1a5l 2qgt 4q27
7sdj 1 1 7 5 1 h 1f 9 53 j5 91 1uf 1m7 1gz 7yt 13dx fi9 q0n
7sfn 1 3 5 b 3 x 19 65 91 7 71 10r 3tr aur 7qr ug7 2n1f 4651
7sg1 1 1 3 3 f 19 p 1l 9x p7 yp 2j3 213 73t 629 18xl mex 3q5f
7shn 1 3 3 9 t 13 2x 1j 87 g7 mx 1dd 1ur 7bl 707 j6f e0b 5f0d
7shp 1 1 5 f 5 1r 25 5z 7z kn 1ht 1mf 229 by7 lhr 100r 2krb 1x89
7si1 1 3 3 5 r 1 19 j 8l iv 131 bj 4pn agv 4h7 1bsl 2sj1 1407
7sil 1 3 1 f n 1d 1b 35 b5 mx 103 23b 50t 9fl cgj fwn 2lll 2m35
7sip 1 3 5 5 v 15 v 1l ap pj gh 123 585 9c3 ic7 dmn 2r0h 41rt
7siz 1 1 3 f 5 15 h 7 db 3z f9 1er 697 bef m8h 9hl 2kid 43lt
7sjl 1 3 7 5 t 1p r 3f 7h 67 3d 1ch 2pl 1j9 7j3 69t 1owl uxh
7sjx 1 1 5 d n 1d 3h 69 db 3f 15 1tj 3ff 3nd oh1 2f7 2zh 2jo3
7sk3 1 3 3 3 f 7 7 2f bj 2n 1dz 1jt 3mv c2b gz1 10f5 cz3 250n
7skj 1 3 3 1 v 1l 21 v br a3 14t 1uz 4z5 bsb ay5 13ev 2sgp 2sg5
7slp 1 1 5 3 3 v 2z b 9v hz 14n 2bv 2in alb 82l ki9 3fb 2uf5
7smh 1 1 1 7 d 1j v 6b 1z fn 14r 2vp k5 2nn evj 367 rl1 1c1v
7sqr 1 3 3 f 9 h 1p 2n 17 g7 12d zp 21r 73x l9b cj1 mtd 4ncf
7sqt 1 1 1 3 t 3 2f 5d 1h gn 17x p7 3dp 6pl l2b v2b 2mn1 xlz
7ssj 1 3 5 3 f 1d l r z 9t zl 2id 5nv 779 jhh r17 nfv 1vff
7stn 1 1 1 f 7 r 1x 15 19 k9 rx 2p3 145 5q5 l6b muh 1i3d 20fv
7stx 1 1 7 7 1 15 f 45 2z 3d hr 2uv 2md 1bz axh 271 1olf 3rmf
7suf 1 3 7 f r h 3d 4v b3 fb 1gh 1rf 3cn 2sx i5 2ir 26ml 3h4d
7swz 1 3 3 f n 15 2p 6z c3 qj 1x e5 669 93b 5ph 5ur 2q29 bvj
7syp 1 3 5 5 p p 1r p 5n i7 1kn 1yp 465 129 nkf 1ekb 2mrt 5ad
7syz 1 1 7 9 9 17 21 5f cx dt u5 2y5 5hn 5sp gwp p2r 22fn 3wcx
7sz7 1 1 3 7 t t 1r 3n bd br j3 1yt 5on 5ar 22l mhd 1bpx 4609
7szd 1 3 7 7 3 n 1b v 3d hh 1d7 1ub nx 1r1 mt9 f4f dxf 2lrv
7t0z 1 1 1 3 l d 31 2x 4j c1 eh 2ob 4sx 2ux nm5 2ip 2k29 1yf
7t1n 1 3 5 3 p p 2h 4x bj 1v a1 2k5 4y3 3qx hxt wdj 1a8r rmd
7t21 1 3 7 f 5 11 11 1t 1z d 191 1pl 2vf 1mp ibv zw9 113v y6r
7t2p 1 1 5 d 5 5 1r 23 1p cb 1a7 2hz 5yd 20v 4ez wxd 6kn 19cl
7t3v 1 1 3 1 t d z 1p av ed rz h 1xz 5ht fi7 pt5 gid 282z
7t67 1 1 5 1 9 19 1d 47 13 9n 1el 22n 173 9cl mph vlv 1o0z g5p
7t6v 1 1 5 3 d 1d 2z 2x 5l gp 113 1ud 59x 8kz hqh 1cdt 19kh 2r0t
7t7n 1 3 3 d 5 3 l 2v dd h9 1kl 2ab bt 3m5 l77 isr 2htv 3oin
7t97 1 3 3 5 r r 5 2j 6t bp m3 1fx 4zb 3fz i3v ijr 1hrl 5m9b
7t99 1 3 1 b b 5 v 71 d1 gh od 1kp 3k7 16t 94f 195p 2rap 2229
7t9x 1 3 5 d v z 37 21 2p 5x 15n 123 39r 63d 32r 3q9 2grn 4rvb
7ta1 1 3 3 5 v f h 6h 3t eh 1bt 1h5 1g9 adt 8a5 1bh3 fap 44m1
7ta9 1 3 1 3 b l 29 25 ah pf 8x 311 o3 48j 3mr ssb 148d mhv
7tcf 1 1 5 1 d 1f 2p 4h 87 4f 1bp 2y1 3m7 1gz 21r 1aqp 1kzv 3gvv
7tch 1 1 3 d l v x 41 af ah 13p 1j1 3qr 6zb 22l 11u5 1g07 2nv7
7td9 1 1 7 d 1 1j 1t 43 d3 7p 181 31p 1gd 19f c3r zrz 2lb7 4481
7tdl 1 1 7 9 d r x 15 ah nz 101 51 22l 8ph 321 1crl 1a3x 1i6v
7ti5 1 1 3 f t 3 27 p 43 iz 17f md 4jn 2l7 fip 118l tgz b99
7tjp 1 1 7 b 9 f l x 1b pn zv 335 5n 8h gnb wcb 1lox 2go9
7tjt 1 3 7 b f 1 23 4t d5 dp 83 mj pv 8a3 7lr 18o3 1qxz 5dc5
7tk3 1 3 3 3 v v 1z 3x at id 1z 2i5 59n 743 kj3 12z3 214v 2swx
7tl9 1 1 7 3 9 f 1v 3x 85 ln 3 2jz 5g7 akt mxf 16m3 8ir 3807
7tlh 1 3 3 3 l 9 19 33 5r jv 9l 11d 2dj 2yz ial q67 2bhx jk9
7tlr 1 3 5 d 7 3 z 2n b1 b1 w7 24n 41d cj1 9md msn u71 1dpp
7tlx 1 1 5 d j z 9 7 49 nf 1k9 12b 2ld c9d 5pv kdb 2a0n fbf
7tm1 1 3 1 1 l f 1z 3z 7r bz dj qv 3fh 98h cv3 11q3 19zp 4xxr
7tmf 1 3 5 1 p 1r n 3z 65 md ah 141 1ir 1j5 7rb rrr 2hep 4sf3
7tmx 1 3 1 7 l 1l 1 55 39 23 193 2xp 1u9 7wl mdt 19n1 2sh7 2gjv
7tn3 1 3 1 d j d 2x 6p 1b gl 1bx 1zn 2x5 1ab 9l7 1cbj 1az7 42l5
7top 1 3 5 d 1 1j 1n 3p 7b bj s5 3v 2cd ajh bt3 l1r 1svz 3ylj
7tpj 1 3 1 b 7 19 3 4z 8r hr ob 2jn 411 6j3 dib 1a1l 1kzt 24ab
7tpn 1 3 7 7 3 3 1h 6h 63 ef g9 2c5 2sn 7dj 1qj xqv 2lrd 4ghz
7tpp 1 3 1 3 h 1b 1b 41 cd f1 4j 21p 4l 5kd 2jz 188n xxb 440x
7tpx 1 3 5 5 7 1b 13 3b d k7 on 2vz 2xr bs3 32h 14rl bgj 1bq3
7trj 1 1 3 5 9 9 2z 3b dx k3 1il 2dx 5cz 1dj 8pj ipf at1 2ab9
7trx 1 3 3 b b t 2d 6r 9z 5f 65 1d3 5dl bsb g39 krt vk7 n15
7tup 1 3 1 5 v 3 b 6v ab 9f z3 3b lz 5q9 ekf 8qt qif 3u29
7twv 1 1 3 7 n f 3d 5n c9 dv ln 1ir 9f 6qp 5aj p0h 22wh 5hn3
7txh 1 1 5 b 3 n p 1f bb it 2p 7t bv 2tz 64j 161h 327 4i6v
7ty5 1 1 5 9 5 19 n 4r 73 qv 8p 2zt 4nr 84x 2rr 1441 snt 24m3
7tzj 1 1 5 7 3 d 1j 43 2b a9 1bf 1hb dn 8vn mt3 mi9 1euh 1q6j
7u0j 1 1 3 d v 15 15 6l 6t 31 qx 1dx 6ax 4wf 2tl 7g7 2c9d 594t
7u13 1 3 7 5 h n h 63 d5 1 o1 1i5 5ut 7sr 2cb fcv 1pej 2z0n
7u2j 1 3 1 f d 1l 31 39 7p lh v 2xr 5vj 1w5 hhb 13qx 2bm7 5bq1
7u2x 1 1 7 b h 1n r 4n 1r pv d 2vd 1dp 5vp nzp l91 srn r5l
7u65 1 3 3 b d 9 7 2d 19 47 1ft 34h 3f5 7cd 6f npp 20at 2po9
7u97 1 3 1 d l x j 2f 25 bt 9r wb 5r1 9p3 izr rfv 2qhn m35
7u99 1 1 3 b 7 z r 1b cx gj rd fx 1yl 61t bdp xrl kln 2wuv
7u9r 1 1 1 7 p 1f 2l 6l 9v fz 1 cb 4e9 1jh m81 8yt 1c8z 1w8x
7uab 1 1 1 9 n z n 2j 4h gp 12x 1or 4uj 89j gf1 10uz 9pp 3sa9
7ubf 1 3 3 5 d n x 1t 5x n7 ez 1x3 7l 4pt e53 14i5 dk3 3g5p
7ucd 1 3 1 5 p 9 39 5l cp 97 14f c7 3rv 497 gqt 77j mfx 2ktn
7udf 1 1 1 5 t 7 17 3h 4b 17 1i5 28l 5ml ak3 e41 d0p liz 3m47
7udh 1 1 7 3 t x 1h 3t 8d r ul n9 4ib a5r 4op 11vf 2km7 yrt
7udz 1 3 5 1 v 1b 3j 55 7r gr 1b7 1b1 2in 6zj 2px zjl 1p6x fe5
7uft 1 3 7 9 h 1b p 5b a9 od 151 2ch 3yb 12p 3wl 1cr 1b3v 16o3
7ui1 1 1 5 d d 7 2h 3x 6z 8x 163 22d 3xr 9yd n1v 4l bmp 10vn
7uil 1 3 1 7 1 11 1j 4t 5b r9 j1 337 4vj 2cd nn1 983 1qif 1wuv
7uix 1 3 5 5 1 5 1j 6z 6d 49 bt 25l 58b c6t 7s7 5ud 2lz1 2h3r
7uk5 1 3 7 d n 13 n l 1j f3 16r 2cv 61d 27l 6x3 17rj 2ig3 31o9
7ukp 1 1 5 d 1 t 29 b e5 1p 1ap 1h3 n1 85z 5hd wfz 2r7n 11q3
7un9 1 1 3 d 7 r 29 2h 3l 6n 8l 11l 429 9gf mof 1a3 2gmh xlr
7upr 1 1 7 d n f 9 2l z nb f9 1dt 3md a9b 86j e0z pkl 54ub
7uqr 1 3 1 7 h 5 b 5d 3z g3 xb yf 3h3 c8f i0h qud 19ur 51kn
7urf 1 3 5 3 p 1r b 5n bj 3r 79 1f7 2mp 3jx bql m0p 1mh7 255z
7urv 1 1 1 5 3 11 t 4d 5x 6j qn u7 26z 7x5 ls9 b0p jyj 4dfj
7utf 1 3 3 7 j 1d 1j 33 71 mv et q5 1xp 4bf 75f lyh 1t1p 3jm1
7uuf 1 3 5 9 5 1n d 2d 9f op gl 2pp 5eh 49h jmz aov eop 3wyd
7uuj 1 3 1 f n t v 2x 9t mx 1ix 1jx 3n 1ip bv cpd 1y2p 5j0r
7uut 1 3 1 3 t 9 31 6r 8x f 153 lv 3ln aqt 5o3 65l 29gx 332v
7uux 1 1 7 f 5 19 b 2n 5z jz mz 25 5lr 4eh kt7 kpp 1rdb 275
7uvx 1 1 7 9 5 17 2v 3p 5n 3j 1k5 2s9 5dn adj kwh 1c27 28jr 364d
7uw1 1 3 1 3 3 15 1p 2t al rd 1dv 1wh 28j afh ihd tyn xm9 2r9f
7uw7 1 3 5 5 9 1d d 7 5z 2d xf hz 543 1fp dt9 v0r a1b 1tkf
7uwl 1 3 5 f v d 1j 2h b1 ht 18f 2lv 2mh 37x 4fx x4x 19qd 2ah7
7uy7 1 1 5 d p h 19 r 47 k5 mr g5 2u3 32n 7bv 10nr 2qsn 17uh
7uyj 1 1 5 1 7 b 1t 1r 8d pr bd 2vl 5kr 9wx drz s6n 28r 1fk3
7uzp 1 3 3 3 t z 13 1 9p bx md 2t3 30l 38z 80p ry7 1jz3 2x87
7v39 1 1 1 9 n r p 5x 5f cn oj 2l9 5m5 6zp avr 4mt r13 1k3j
7v6p 1 1 3 3 b h j 51 p lj ox 2xt 1kf a1l 5sh swt 2atj 3qhx
7v83 1 1 7 d 7 1 1l r 4f cx et 2mp 2zb asx 66j jyp bjv 1fvv
7v8l 1 1 3 b j 5 b j 23 dl 1g7 16r 52b 3nd c1h r5v 1115 2czf
7vb9 1 3 5 9 n h 1v 2h aj nl 1ab qj 16p 939 7jz 108f 1pbt 534n
7vdn 1 1 7 9 3 v 3j 41 t z cv 33d 3ez cif 9bx 12n9 13jv ysj
7vdt 1 1 5 9 p 3 1 3n 65 qf 39 2hn m5 5vl a7v 12or kmp 29oz
7vf7 1 1 5 3 b 5 7 4b 5v o1 r 31j 643 7p1 hxd suv 1xen 2a7v
7vf9 1 1 3 d l 1p 25 3d 6b en 19l 2q7 2xl 5kl 4yf 72z 2gon pr1
7vg7 1 3 7 5 v 7 3f 4f a7 a9 1gx 1ax 585 ir ndd 15s5 1j59 4znn
7vit 1 1 1 d 9 n 2b 6l 6z q5 lp 15d 4np 4mp c9x 12zj 1aen 540z
7vk1 1 3 1 b 5 7 2v 17 bh 6v ev 1mj 1e1 cn1 p3l 1tf u7b 1j01
7vkj 1 1 7 5 5 v j b 5b hv pn 1a5 1pj 949 igx 1cjf 2qzx gk3
7vl5 1 3 7 f 1 1f 3f 1p 2r kv 1ej x3 2zd 6rh 5i3 q7h 16z5 1v6b
7vnj 1 1 5 d 5 1l 15 2v 3r 5r ed 32z 1yh c49 71f k7l nnh 4311
7vox 1 1 3 1 n 5 31 5t bb 3z q7 1sl 68n fj i9n ojr xst 1g2x
7vpl 1 1 5 9 p x d l 2l 9x 173 kj 4bf ckd nqh 15q3 1m9d 3stx
7vq3 1 3 5 b h 1n v 6x 2n fl 1fd 34t 4ax 20f n7n 19jt 17qx 1x9d
7vqr 1 1 3 d r 1l 9 h 8z ml x9 253 2nn 7cj iwt 9cx 1x7l 3mfn
7vqx 1 3 5 d h 1f 2j 1 2x 9l n1 11x 24j 5jx kkf 107 14an 2vb9
7vrj 1 1 7 1 v 3 1f l 93 nn 49 2kh 2m9 6jt 4jb jbf 2nzn 3p81
7vsb 1 1 1 5 3 l 1p t 2r 9j h9 2fv 2wj 77n 5xn qqz iy3 2p2z
7vtv 1 1 1 1 3 h 2b 5b 2b 8r ub gd 3x5 3k3 bz5 jwf 70v alp
7vut 1 3 5 3 7 1h 9 6b b3 nt ip 2c3 3w5 4at 5rf 3pp 24wb 327x
7vux 1 1 5 b n 11 1z 47 7r of gp 1uf 5gz 9rx 7vf 92b 7f1 5bk5
7vv5 1 1 3 3 t p x p 1 iz 14z cp 2t5 ayz fih gjt 5br xt7
7vvb 1 1 7 7 5 1 21 27 9x qz jf up 1ar 1av p7p 1c77 10s7 1w0l
7vvx 1 3 1 f n d 2l 23 8j 29 18n 111 5dl 5z7 kxr 19h9 kc3 4al
7vw5 1 1 7 3 r z 2d 5f bp rr 1bt 1kd 7v asr gpd 5sv 1klp 451v
7vwh 1 3 7 f h 1r l 57 d7 in 1ap 23v 6ax 2kf f9p 154f xcj 5d1
7vy3 1 1 7 d 9 x 1b 37 87 3f zx 197 3ad 3h3 cad cqx 1r33 5anl
7vyf 1 3 1 d b f 2b 3l bd cx o9 111 64j r1 24h q0v 2rin xfp
7vyr 1 3 3 3 r 1n 1 3t 41 t x1 20n 2i9 8n1 d8t oxl aup y3r
7vyt 1 3 3 b h 1d 2z 33 19 qr vd 1db 5x3 15j b7n 12dr 1cux 3fc1
7vzl 1 1 5 9 5 b 27 2r 4b 9n 1dd 2xd 1d1 1sf 2f3 nbx 25t9 14nl
7w13 1 3 7 d l 1l 1z 5r 45 4h 7d rj 5dj 6vd gnh aqp 1p41 21tf
7w2z 1 3 5 f d 1h 2n 29 cb 4h tr 24d 54d n9 bl3 1c59 pov 2ef9
7w3j 1 3 1 1 v p 11 33 27 85 6x 16b 15x 1jd d8v 1ckb 2j9l 1cdn
7w3r 1 3 7 7 5 x 1p 4z 7d b9 7z 1gr c5 18p f4x vph s1h 3s9d
7w43 1 1 5 3 9 x 2p 19 n mf 17r hf 5rd 3ph 8mv rcf 1hkp 10h7
7w4f 1 1 1 5 1 1f 1f 6v cl ch 15b 3x 1xh 67b bdp 1d6d 1yyj 4zqv
7w4j 1 3 3 d f 7 29 5v cd f oz n7 3zf 2mj 5on n4b 1q1p 1vah
7w4x 1 3 1 b p 17 35 3v al av dh 15r 38j 7st amj ro9 13a5 4tiv
7w6b 1 1 7 9 9 1f l 2d 3t l9 qf 1w5 6b 72x 14h 10zl 1syz 2jt7
7w7j 1 3 5 9 1 1 l 15 3p 8t ef 1qh 2nx 2a5 1kd 168h wsz 3rtd
7w7r 1 3 1 7 9 r 27 5d 5t 7t 7f z7 5et ajn aab pcv 42x bmt
7w8x 1 1 5 b t 3 3 4x 23 dh 1c7 31v 3ct 639 a37 19bj 6np 1oan
7wat 1 1 7 d 3 f f 25 7 nf 17d ct 59d 3d7 62d z9d 2h8v 20d9
7wbl 1 1 1 7 5 z 2b 5x 6d an kr 9d 1zx iz ebz wq7 1ls9 4ver
7wcx 1 3 5 3 h z 1l 5x 6v 7l j5 1gh 4df 9x 3aj 8yj fwt 3epr
7wdn 1 3 3 f 7 1j p 2b 85 q3 wh 1xn 31f 5td 2a7 v1j 2o2n 3vqb
7wdp 1 1 5 9 v 1f 1v 45 e5 jb ch 24p 539 3np 38t 11y1 z6n 3lhb
7wf9 1 1 7 f 3 7 35 1z 7r ol 6z 26n nr 55d 50v 1d9x vpx 3snz
7wfx 1 1 5 3 7 n 3h b 61 sf f9 ep 303 86b alz t41 2fjx 2dat
7wgb 1 1 3 f l 9 d 1r 2l hn ib 26t 4v3 7s3 7sr lhv q5f 3vu5
7wgv 1 1 7 3 3 17 5 45 9t 9t fp 1vt 5hl 50d nf7 dsv 2dhf 40fz
7whj 1 1 3 7 j 17 2r 1r 4p kn 55 2y1 55h 4a5 18p j25 244t 50bp
7wjn 1 1 1 1 l 1d 21 4p 67 fb fd ph 3mp bjb atr f8p 228d 2tnv
7wkn 1 1 3 3 h 1d 1f 6x 85 pl c3 28z 2et 2ov 8t5 r1f msn rq5
7wln 1 1 3 9 n 17 21 47 aj pb in 47 qj 965 m7v ihr 2idr 2ygx
7wmn 1 1 3 7 t 3 1f 6f 1n 6b cb 2q5 609 9o7 jul 5qz 78v 54mp
7wnj 1 3 3 9 h 11 2j 5f 5 nf 8p 13d xj 2hl cb1 q93 zf 4qkh
7wo1 1 1 3 f 3 1f 33 3r 1r dr 1in 1nr 5h 8f5 fz5 sd 1gsv 1fsf
7wop 1 1 5 3 7 t 2f 63 7l 7f 10l m5 56r qb n1n p4r 9ip 513v
7wov 1 3 5 f 1 9 2j 1r 2p 2z cj 33t 6h 60r d53 5x1 124p 5i03
7wp3 1 1 7 3 h h 19 5h 6b 3p m7 bf 577 679 f35 14wh jg1 2b1l
7wpf 1 3 5 7 3 13 p 2n 5h 3j 19 4t 2jt 52n f5d 16dj ral 19x1
7wpv 1 3 3 3 9 1 2z 5v 61 jv 8n 2t5 67r 1 6yh mmp 2r4j 1073
7wqv 1 1 1 7 1 d d 27 77 et 1cx ch 2lf 2d1 k8j 12w7 2mvb 5lpt
7wsb 1 3 5 5 t j 15 7 p 5n gb 2k9 i7 c91 81j w09 1i9h 3jpz
7wsx 1 3 5 9 b 19 2j 71 7 3t m3 1u3 3hr 1al 3x5 517 2319 2uj
7wuh 1 3 7 9 p 17 3h 6r av lt i3 2i5 65n bc1 bwz v91 49b 22hz
7wvz 1 1 1 3 p 1h 19 4f 1b jh 19z 1k3 1tf 8nh 9kj wmr ynx 1k35
7ww1 1 1 1 5 l j 25 v 3 4h 45 2wf 4vv 9hz 5f1 v1 9m3 2w11
7wwd 1 1 3 9 9 1n n 73 c5 hd jz 2vj 5it 1gh obn 19mf 2g2n 3qeb
7wxj 1 1 1 f n 7 1b 3t 25 ef 1ap w7 4q1 bet ggv x99 yhx 3us7
7wyb 1 3 1 3 h r 2v b 93 kf 1i5 2vb mj 1qz a6b myb 23y9 56qt
7wz3 1 1 7 f f 1r p 5n 31 g9 bd 35p 559 1u5 npd 19i7 dar 5j1j
7wzz 1 3 3 5 5 j r 1x 1x 5d j9 wh 4vl 2n5 75x lmb 2r13 3yvh
7x11 1 1 3 9 7 1f 35 2l 29 ap 1eb 209 1ld sl iwz 5jz ke1 3qh7
7x15 1 1 1 5 t 1j 2l 63 7t on or 24r 4oz 7ff ebj ggh 1l0f 1skz
7x1p 1 1 1 3 l v 1d 4t f 4x rt 2nx 4c7 avv 6th 7ub kox wd7
7x3r 1 1 3 5 r 1r 39 1d b9 7t r9 1tn 16d 7h1 mg1 cwz 1fbh 2p33
7x4b 1 3 7 d r t 1l 59 9l 3r kx cv kb 3pz b27 poz 2971 167l
7x4p 1 3 1 1 9 17 1f p ab 79 135 2p1 263 9yr cej 1byn 2p6h 2bol
7x5b 1 3 7 f d x 1b 1h 7b il 12f 2cz 34b 3op bbr 1lp 8i3 4h7
7x6d 1 1 3 b l 7 13 1z 5z 27 1fd z1 19 zd laf 3l9 jdr nhp
7x79 1 3 5 9 l 3 h 5r bl ll 11 2l1 24p 3g5 2o1 c15 1vbn ts9
7x7t 1 1 7 d t t 2t 2v dj 2f vd 1xd 48t 3pp 6nj jcl 12yf 20kl
7x81 1 3 3 b 7 n 2n 6t 3j 1j bz 237 3tn c8v mtx 1abb 1hd 4vmv
7x8p 1 1 3 b h 1p 2v 1n d9 2r xf 4d 5n fh hop 10jn 9x1 335v
7x9n 1 3 1 d f n 1f 31 dv nd 1df 1xv 1xz 3td fh9 9kb 747 3du5
7xa1 1 3 7 9 9 f 1l 67 67 cv bv 1nl xv 9r3 lvt zib 2qud 495b
7xa7 1 3 7 7 1 1 2r 2t 3r 4p 1gd 32j 2cr aj5 kj3 yrv 3h3 1l5z
7xbl 1 3 7 5 h 1r r 19 cf l3 uj 2mn dl 23j od5 7zn 2pv7 4cz3
7xc1 1 1 5 1 l j 1 6n c1 er wt 1k5 br 2hv 6ix yaz 2il5 1d15
7xcd 1 3 7 d l 13 p 1t b9 lt 3t 28j 2if 8m5 61f ztl 1wpz 27b7
7xcv 1 1 1 b p 3 13 1p az z 1jl 2gx 1q1 7fd kft 15sn 1wa7 2qc1
7xd5 1 1 7 7 3 r b 1d 39 jr 1g9 14h 57r 845 9tp 10ln 27k7 531x
7xev 1 1 5 5 1 1p 3d 4b 67 kd 11h 26h 1m5 3gh gi5 v1f fs5 2i7f
7xhf 1 3 7 7 5 b 2d 3n 9l k3 np 2u7 62b 977 ctn 1cqp 2q71 3c41
7xhh 1 1 5 1 3 1f 2l 69 5h ot ff 20j 4sx 617 ofb 9fv j87 o9n
7xhr 1 1 3 3 b n 2n 5p 2d jl f5 4b 49p bg5 6fp wrt 22rf 1ijr
7xix 1 3 3 5 h v 2r 57 63 7n j1 29h 3hz aev fpb 1at7 21gr 2rpt
7xjd 1 1 1 b 9 b 3f 6f 3j 5j kd 1xb 209 85h 2fn ywz 2r0f 40n5
7xl9 1 3 1 9 3 x 15 31 7r nn uz 2wt 1u7 1gd 5e9 1a25 1hwn 1vyp
7xlh 1 1 7 d 3 r r 5n 9d qt qn v9 28h 6od c7n 13hv 9cp 3ll
7xlv 1 3 1 9 j 7 n 35 75 in fv th 3cx 61 ahv lkp 1gsv 35kj
7xmp 1 3 5 9 p 1p 7 3v 6l nv l5 1jp 4m5 49 521 14wd 1k25 pwj
7xmv 1 3 5 5 9 z 1r 45 bv 1t hn 1ib 1f9 amt 7j5 rw3 1yl3 3115
7xpp 1 1 3 5 d 13 1h 35 dd px 6n 2v5 5r1 9jf be3 108b 2br5 1ld9
7xpx 1 3 1 7 d 15 1l 69 5x h5 1i3 27b 3rp 6ll fmr 182t 19t5 3trt
7xqp 1 3 5 f v v j 2f ct b7 x5 1mz 3un b87 d8h axn d8l 46db
7xrh 1 1 5 b 5 r 3b 1t 33 cn 1i5 2nl 5d3 59f 9wn 5c1 18in 34lh
7xrz 1 1 1 f j 15 1j 19 x fj gd 2wt kp 6kj ozp 10vp 41 29en
7xt1 1 1 3 f d 1h z 67 6v ot 45 fd n1 3yh kdt c61 21mb 537
7xu9 1 1 5 3 3 1n z 57 ar 3 nj 2rf 62l dd ihf h4f g8h 4xtd
7xv9 1 1 3 f n b 2p 5j b hz mb 1uf 4gv 1pr h4b 12bv 1vq7 47wn
7xvd 1 3 7 5 p 1r 2z 6b 3p 9d 1d3 1wb 2az 82n jah d5j 1pnh 4rz1
7xxj 1 3 1 d p 5 1b 31 d5 at 1cf 31r 39j mz 38d n2n 2ahp 39xf
7xxx 1 1 5 3 7 1p 3d 59 8f l ql f5 639 2hd jxz mnv 25ll 2u5l
7xyh 1 1 1 f t h 1n 11 ch 45 nh ff 5v7 96v e99 hyn 2aov 3fpv
7xzr 1 1 7 5 d r 17 4n cb cd 1jv 1oj 25d ajj gxx 1w7 e21 ew7
7xzv 1 1 1 5 j 19 1z 13 l lz 14r nr 2e5 6dn bzd pj 299d 1mcr
7y0p 1 3 1 b v p 1l 4x 5v 93 iv lf 5yl 4q3 igr 117j 6zr 2uvb
7y0v 1 3 5 3 1 b j 49 4x fn 1hb 39 4b3 167 ctr 8dz byv 1f0h
7y11 1 1 7 7 9 19 1r 71 bj 9n 29 2b3 22r 1u7 c0l q2f 9lp 4sx7
7y1t 1 3 5 5 7 h 2r 6f c7 s1 hb n5 j1 4yb ne1 17d1 1kif 5kmf
7y39 1 1 5 5 5 1f 2p 6n 7f hh xn 1of 4dt 2eb 8s5 180n 2kq7 2tat
7y3j 1 1 7 7 t b l 1d dd 7r 1dv zz cl cc1 fdx 140d bnv 2arr
7y3n 1 1 5 1 n 1p x l bd 1l p3 fh 1ah 24n iah 365 19f5 4zuh
7y3t 1 1 1 5 b 11 27 f 5x dh 151 311 2h1 75f h0b 15th 1825 1f2h
7y4r 1 1 7 d v r 2n 3x 3n 17 1kn 1qp h b4r 4eb h6f 1v0j 4uln
7y5f 1 3 5 5 b 5 5 61 a3 4j yh 2ub 135 1c3 g6l 1d9l r1d 216z
7y65 1 1 7 1 p 1p 1v 6n a9 8v w5 1vn 1nn 9ax 3fn 2bh oiz 4a1x
7y6d 1 3 5 1 b 1l 1 4j c1 b 103 1bj 18h 3lx cpt jfb 1dat wal
7y95 1 1 3 1 t 1d 2j f 8p et 37 339 2fp 86v ljf 14lh 1dq7 1ztv
7y9b 1 3 7 3 7 h 2v 1v 6l gj 17n 2n1 32b 8kz 41 146v 19qh gix
7y9x 1 3 5 b v 11 2x 5p ah 6r nd 2fl 5a7 axn fe3 1bi1 z 5lyx
7ya9 1 3 5 9 t l 2v 63 2z bv 1f5 1jz 293 4ex 6nr 11op poh rnf
7yb1 1 1 3 5 p r 1v 1t 8h it 1iv t5 5m5 bsf nad 11rh 2jvz 2sih
7ydb 1 1 3 9 t r 31 4n 9r cv if 2fn pj 877 n9v 1c0p pen 4imv
7ydn 1 3 5 5 j 9 h 2l x rr 16p 2cl 2vr 3kh o77 zjv 1qhl 2bl7
7yf1 1 3 7 7 b 1r 2b 4d 5p e1 i9 1gt 131 6fx cpl mol 2sln 3lln
7ylb 1 3 1 f p 1d 1t 59 ct pn 1f3 205 1wn avr 28z 11d9 1leb 57ux
7ym3 1 3 7 b v 1b 31 l 5p 9j 1jj 8r 69j cap 6rd 16mx 255b 2tkp
7ymv 1 1 3 b 3 n 21 3h h qv 1eb 139 3ov 6en jit kq3 1xw7 30kx
7ynh 1 1 5 5 p 15 1d 3j av al 17r 1b5 40l 9vp ist fn7 19dv 3lid
7yop 1 1 7 b h 1h 1f z an pv 9z 27j 3b 55n k93 b0p 11yt 5i79
7ypn 1 1 7 9 n 5 1x 2p bb f g3 28p 1b 4sz iil wrf ki1 4tyz
7yt5 1 3 3 b 7 3 3h 2f 9n 27 17n 161 7x 9c5 1c3 lin wex 3pob
7yub 1 3 7 d 3 5 2r t 25 o9 uv 14b 48l 88d hfp 1605 16u9 26ep
7yuz 1 3 1 3 3 h 15 5z 5r 1z iz 1iz 3qp 1vp 4et mdj 16fx 50i1
7yv1 1 1 1 1 n l 2x 67 5 6j 16l 2v7 22p ar5 9ct 1daf 2e29 uq1
7yx1 1 3 3 f p 1b 1z 6d l fn 1ff 1vb 3n 3f3 ocv 6ur 10f 4vud
7yyv 1 3 5 b 7 n j 1n b1 8r vx 2rv 4lx 8ib 41d 16md 27ax 2y19
7z07 1 1 7 9 h 1p 19 6j ar 4r tz 2en 5cl 2rr kv rdz 12k1 4dvn
7z0v 1 1 7 7 l 7 2x 27 29 6t y5 bd 3zb 7kn 56h 3m7 2l0d 59x1
7z1j 1 3 7 d n v 2d 2p dd dt g5 wr 6r 1d3 95b 8y7 2f9 28th
7z1n 1 3 7 3 3 19 f t bh hj 7l rz 2ar 8q3 ixj 76h 1shz 1ni9
7z4v 1 3 7 f l 1j b 4p bl hj 3x 15d 2ln ceh 8nj bxz 2opp 2tn7
7z5j 1 1 7 5 d x 7 3d 87 5b dt 1q1 rp ao9 b6v tlh 1oyn 15nl
7z5v 1 3 3 3 t 1r 2p r ch hv 8t 1j9 155 27t ge7 rrp 1ban 26kl
7z71 1 3 1 7 d 1d r 6b l rb 4z 24p 27f 277 ken pov 2pyr vz5
7z79 1 1 5 d r 1 1p 37 55 o3 1k1 1qp 3vv 627 jy1 116l ltr 2utp
7z7j 1 1 7 d r h d 5p aj jx 6v 2kt 26x 8d9 ktf 4b9 1hr 11bn
7z81 1 3 1 b 9 1f p 55 1t hv 1fv 2y9 2mb 6ur mk7 fg3 epr 2lt
7z8n 1 1 1 1 b 1l 1p 35 bn 6x 49 283 2f 63z 97p 101x tv1 1kvn
7z8r 1 3 3 b 3 f j 2f r nb cv 1ct 2f5 8cl 27d 18tx 1yz3 2xqt
7z95 1 3 3 1 p p f 2l 9z 5 1h hz 4th 1id 3l7 bc9 9ep 4yh3
7z9n 1 1 5 9 v 1d 1x 67 3p gj ll zl k7 55b gjx ay9 13y1 5jb1
7zc5 1 3 5 b t 11 23 h 6d 3d 8p 27t 41d a7j 5ut ux7 whh 2y8x
7zdn 1 1 7 1 v 9 f 1r 45 5 1dl l 20r bmn 2i3 18rr fyx 4ebh
7ze3 1 3 7 7 p 1p 1n 4d 6z 8f 1gx 1ud 1ap 8v ax7 11vl z0l 2o0v
7ze5 1 3 5 5 p r 15 3h 2x o3 a5 39 5kf 287 lzn 7el 29sf 37vx
7zf9 1 1 5 d 5 x 1b 65 5r ht el 2hb 431 clz ch5 y95 kap 460b
7zhp 1 3 5 d t h v 25 e7 cx vp gl 3xz 545 b8d a2p 8zf 5dm5
7zid 1 1 7 b 1 5 1t 3v d3 7d vt qt 1b 8gr c1r 1bv3 195n 3rhl
7zih 1 1 5 1 n 1p 1l 3v ah nf 27 27t 1en 5tr kmt 1cmv 2ocv 2gyn
7zjb 1 1 5 d 9 j 1 1p 97 s7 sr 1az 34p 4on j8h uj5 21u7 ubv
7zkb 1 3 3 5 n h d 1t al ot 1g7 2vr 16z 573 ncb 8un 27h1 2pjx
7zkd 1 1 5 d 1 17 f 1 4b 65 14n 2xd 4zn 5kl lmj 16pp 1hjp 1vkd
7zl5 1 1 7 3 h 9 1z 23 25 hr yr jh d5 9ip 1gl 4wd 8d1 lg5
7zmj 1 3 5 b b b 3h n 4h q1 jn 1x3 jb 6jz cij pzb 2cgn 5bld
7zn9 1 1 1 b 5 1d f 1b ax bb 13 1fv 5yn 9st 60t 3b 1nq1 3zud
7znx 1 1 5 5 j l 25 57 ar 1f 15l y1 2e5 lz ep 3c1 2jdv 2f3t
7zo9 1 3 1 d r h b 1r 5l p9 171 2i3 1e3 7at g6x j0d 25xd 4aop
7zop 1 3 7 d b z 2p 5x bj cz 1jx 1nz 5ex 63b e2j 1337 2fbl 31hb
7zqb 1 1 3 7 d l 3b 31 d3 8z 7p 1at 1un beh 21f 4jb 2f83 yw7
7zt9 1 3 1 d j 5 1 23 dv 89 1gp gf 2hj 9zf nlt 34l 2man 4m0z
7ztf 1 3 3 9 l b t 5p d al ft gn 5gx 6a9 ear qlp 25z5 1dl9
7ztv 1 1 5 f 1 j 11 3n 91 c9 3 335 5cp 73r l93 ne9 sm3 55yz
7zvh 1 3 7 d 7 f 9 4f 2p p5 fh 1h5 5nh 34p f0l b0l sg9 jrn
7zz3 1 3 5 7 3 1f 2r 9 55 6b 1kp 97 311 9mp dhp snl 2w9 2onp
800j 1 1 7 b v 1d 2h 11 1d nz n5 2in 9r 4ud hsf 12db jal 3goh
800v 1 3 5 1 9 z 2h 2t 39 a5 s7 w7 3kf 3i5 59r lob 87r 4quf
802j 1 1 5 5 d 1b 3h 5t 5j ol pr 137 m3 6tf m25 11m9 kzb 158v
804d 1 1 5 9 7 j 3 2f 4d 3d 13t 14n 2i1 4lt 5n sc3 bej 1dcd
805d 1 1 3 9 1 1b 1z 35 b9 fl vx 2rz 37x 59f 48l zhf w1d 4qwv
805n 1 3 3 1 3 1j 2t 2v 4h f9 cp 1y9 1kr 6tn 4dp 5qx yv5 3tkh
805v 1 1 1 3 v p 1 4h 7 dz ht 1pp kt 169 4qv eul 1755 1pu5
806b 1 1 1 9 3 19 21 61 6x pt 4j 1nf 30x 8nr 8m1 14nt 1x5t azn
8071 1 1 7 f h 15 5 3b 5v 1h rd 22f iv 77p jqh ksj r45 20j3
807d 1 3 1 f h 17 1f f a3 h3 op 5f 4uf bxx oc9 13b1 2kdb 1fc7
807r 1 1 1 d 7 b h 3j 3n l3 kj 4h 4kx ai3 oi5 88p 267h 1ry1
807v 1 3 5 7 l 1r 23 x 6h r9 gd 2mp 2pv 1fz 6vr tpt pbt 17xj
808d 1 3 5 3 9 9 2d 65 5n k7 sr tp 1ux 22n 6j i1v 1dib 453n
808p 1 3 3 7 1 z 3b 4v 5n mr 5r 1rf 37z 2rh 8zj x8h 28ot 1utr
8093 1 3 3 f b 1r 1n 49 7r ln 79 2k5 5x3 91r eyd pmz 1p7n 40gr
80af 1 1 3 1 7 1 37 f 6j 9 1g5 1h3 u9 7o3 7cx uiz 21jz 1i9f
80bn 1 1 5 7 p 1p 1r 41 bt h5 1ed 2if 58t ccz ejl y3j 1hx1 3uu5
80bz 1 1 3 d h 19 1x 6v r a7 o7 wx ov 65z 6a9 hn9 23bd bbl
80c1 1 3 3 b j 15 2r 5x 4f mb 3d x9 275 bpz c1f 14gt 292t 2qxz
80cd 1 3 1 b l 1p 39 4n c5 cf bn 1ah kz btv n0b cf7 2swl 3szv
80d3 1 3 7 7 1 f 27 31 9r 1z rd 2h 5st 37z nk5 147x 25tr 3zvx
80ef 1 1 3 1 f 1 2v 1t e7 6p zj 2ht 5id 73 8fh ltb 17br 5ejd
80fr 1 1 1 d h 1d 1n 2l j 9j r7 o1 2nr 3jn 2d7 kon 24bn 2pel
80j1 1 3 3 5 h 5 2j 5j 5b lj 6h pj 7p 2ot 74f skh i4l 403d
80j7 1 3 1 1 b 5 2v 57 2d 1b uv oj 4qz btf 6z5 18yr 1lwd 5zx
80jl 1 3 1 3 j 5 7 5v dd jt an xf 4p5 c7d od5 5mb jn5 26a7
80l3 1 3 5 7 l 9 1n 3j af d9 k1 317 5gx 707 3vb 1bur 2frn rtj
80m5 1 3 7 d 3 h 1b 4x 2v ev 1dn e5 41x 27d act fc3 sut 5dy1
80mr 1 1 5 7 j v 15 2l 8d 19 6z 22r 3ld 20z dd5 j03 1pwd 2ifb
80nf 1 3 5 7 5 v r 3 cv f9 1ad dv mn 35n 5ft 1b19 27cx 51sx
80t9 1 3 5 1 l v 1l 5l dz r5 ot 313 18l 6dl 3yp 13cx 1wyn 53kl
80uf 1 3 3 1 r 5 b 29 cd 6d 5 f3 2md a01 omf si9 19wd 8h
80ur 1 1 5 d v 1r 13 4r 6r 13 vv cr 5kf b9n fwx 10jt 2lqv 53fx
80vj 1 3 3 d f 1r 13 n 8h j1 1gd fv 21t cdb j3r 87j jrn 59x5
80wb 1 1 1 5 j x 5 57 4n k5 131 e7 jh a8z 2pl cq7 6r7 4r3r
80y9 1 1 7 b 3 r r 6l dr hp db 2i7 2y9 1zb 9x1 14sx quv 3gln
80zj 1 3 3 9 n 17 2t 4v j cb lv t9 369 9ux 3k7 14zf 27t 2ikn
8105 1 3 1 d 3 n x 2l 41 q1 ql 1wf mz an cx9 1bi7 7ql 416n
810j 1 1 7 f l n 3 1z 8z rn hx x1 sl ef 2on ahf 21sp 4m5l
810v 1 3 7 b 9 h 2t 1n bp bl m5 2dt lh cbb dzj ak1 28rf 4nrt
811t 1 3 5 7 v l 9 7 ah gd 15l q3 45p 8hh h77 f5j 1jp7 1f2p
8129 1 1 1 d j 1 3j 55 6z 4n zt 23f 4jh 9t7 e39 sfx 279d 5ait
813d 1 1 7 1 n 15 j 47 3h cx ml 1bj 64d agp my1 19on 1c91 2nsl
813x 1 3 5 9 7 d h 3b bt od xj 1pf 29r aqp lsr y27 2ej9 39jp
814d 1 3 5 9 f l 2f 2b 25 kb 2j 2dv 4dz 7fz 1kl u47 2a8n 1fc5
814j 1 1 7 9 v 1d 7 3b 43 gn x3 89 18d 89v d19 10kb 2ak3 3jmp
814x 1 3 3 3 3 1r b 5d 6p 1r 1af 1nf 4e1 arz 74n 5tb qf1 308r
815r 1 3 5 d 9 n 1t 6v d5 mx 31 1gp 6t 845 6ab k1x 22f3 2jkx
8161 1 1 3 5 r z 1t n 4f k9 59 21x 39x b3d g8j bzz 23h 35dx
8169 1 1 3 d n 5 z 1r 85 9n oj 45 3yx 8cl 4hh inr 212v 1dzn
816p 1 1 5 3 r 3 3j 3x 6l ev 15x 24j 4ib 1u3 ez9 14e1 25cn wuj
8171 1 3 3 9 1 1j 1p 2x t sd xr 1nx 5r1 3kz ko9 pw1 2a7 13q5
81ap 1 1 3 7 v 1f 1n 1d 8x 5r bj 1mr 63 3w5 o0t dux 2swr lsv
81av 1 3 7 f 9 t v 55 33 qn 7 mz 637 47d h59 12j1 1m3 467v
81bb 1 3 7 1 b 1n 23 73 ar pd br 28z 3x3 4wr 3zr 18qh 4af a89
81c7 1 1 7 1 l 3 l d 4d 3 jv 2px 5zt 445 jk1 159d y77 4crj
81cp 1 1 7 b v p 1j 5 4p jb 18f 1th 13n b5x bqv qg3 wvh hr1
81dx 1 1 1 f j 1f 39 3r 89 n3 95 2xd 3lt 2xf int 14vf nh3 1h2b
81e1 1 1 7 5 j x 27 25 8r t 8j 1bh 2ox b77 9ml 19h7 15h5 3jc7
81fv 1 1 7 1 r 1l 3b 5r 9v 7r 123 30t 26d 42t 9s1 mct 16el 20j5
81fx 1 3 7 3 j 1l 1h 5j dh md 8d 115 4mh 1or nl9 9al 2639 2s6p
81g9 1 1 3 9 f 19 1z 3b cd l3 11t 103 29b 1t3 h1h 15gl ge1 175
81gl 1 3 5 3 r b 1 6n dt 9j 1j9 14n 1wp 407 4u7 awh 2o11 22pd
81h9 1 3 5 7 r j 3f r df fh 16x 1fz 101 gb tn 13jv 2jzz 3pzv
81hd 1 3 1 1 r 19 15 35 cl fd 1k3 1kn 1bh a1l 48p ql7 1aiv 4x0d
81i1 1 3 1 b 1 1l 1f 3h 79 pf 1ah p ep i5 db3 1dk1 24dr 5bgv
81id 1 3 5 f p r v 1 cv 6x 35 1ib 1pr 47r 9h5 g2z kfz 5i47
81j7 1 1 3 b r x 1l 5p 2h c3 1j3 wd 2yr 3j nab 1dcz 7vn 29bv
81jj 1 3 3 5 l 1d z 4h 7l 5p 15 1g9 1jx 9ol j6j 16zj 23sr 5335
81kb 1 3 3 1 f z 2n 1 65 ir ap 1qp 1yb 1n5 9y7 8x9 2p7d 143p
81l5 1 1 1 f j 1p z 1j 9 k1 dv 1zl 2bd bgt h79 17cz 1k7r 3kmn
81lj 1 1 1 7 5 p 1n 4v 29 rh pz 1zn 6bb ut 3l1 15h5 2hcj 2937
81ln 1 3 3 d 7 1j 7 35 5h l7 1cj 2jf ut 3dz e35 m1f 235x 4if
81lt 1 1 1 7 n 1j 2j 2b db 8h nf 1l3 2ml brf ocf 42j 6ob 1fmr
81mv 1 3 7 9 3 j 2b 6d 6j p3 15j sp 23t bin 953 hqb aq9 1t4t
81nj 1 3 3 d r 11 2b 5d d7 c7 kp l1 5of 55n 4i7 1365 5cl 2ilf
81o7 1 3 5 b v p x 25 35 mn 3f 23l 1n9 6xv br9 163p 3z7 13j7
81ot 1 3 3 7 f v 21 2j aj 13 pd 1h 15 tf jyz 92x 1cmf 114t
81pl 1 1 5 5 5 d 29 4p 1z ep 13p 1md 351 491 nd7 vch 27zt 3xe3
81qp 1 3 3 5 n 13 13 6l cd fr 9j 1y1 1rj 1ff 1sb 1aa3 3vb 57rp
81r1 1 1 7 1 1 1f 2h 6d 57 5r 6t 2pt 2az 3cr 5ed 1c9x 15z1 30e1
81sp 1 3 1 5 7 1n 19 4h cp i7 187 5z 1ph bnh bev v65 21xf 2pg3
81uj 1 1 3 1 5 n 7 5j 3z fl 1ad h 699 8hn 3hz 6mp 2efp 4s6p
81wt 1 3 5 9 3 11 33 f 6j jd ap 1p1 p9 yn k7r 1339 25nn 2mkx
81xv 1 3 5 b n 1h 2n 23 cv 3t 15z 2lp 2db f7 ha7 141f 71f 55wd
8217 1 3 7 3 l z 1x 5h ab f 55 2qb t bmn d65 qr1 skf 424p
8221 1 1 1 f 5 l 7 5 5l oh nd mz dz 2qh dpn 1dr5 1e8h 4hzv
8227 1 1 1 5 3 v 2b 5l cn 4p 1dx 1d5 1jj 6np b1l d03 1e4b 3vdj
822j 1 1 5 5 1 z 1d 1p dv h7 15x 2br 6l 6xf 2of 8vt 1pvl imf
8239 1 3 3 9 p t 33 j 9f kj 1cn 227 45z 4lp 31j z61 1ih9 4cq5
824p 1 3 3 7 3 9 f 43 4x f5 4h 1pf 3l9 c9f car es1 1o1v 59nf
8267 1 1 1 1 p 1b 11 4f 7l mx st 1kv 5il 499 jf 12c7 2cyr 3f1v
826j 1 3 1 7 7 1j 25 6f 5h al 1jx 1v9 5tr 7oj g87 8rp 118v 42pv
827j 1 1 5 9 p 1 29 41 5z bv p5 1s3 4qt 9ux 3n 181v 29w9 j01
829h 1 3 1 d d 1r 2v 6t 7n kp nd 2b5 1lv 6vb 3gz 176z h83 58m7
829r 1 1 5 5 f b 1n 51 5b 63 gn 1n tz 3fh crd o0n 27o9 50fz
829v 1 3 7 9 9 11 31 15 41 rt gx fb 5a3 an3 bnj lhn 5xp 341j
82a9 1 3 1 9 3 z 1r 63 1d fr 16p 10v 507 cdj k2r aor 2i81 3r4h
82ap 1 3 7 f h v r 2j 6p 6d dh 209 2z7 9q9 fbb on7 137j 51qh
82b1 1 1 5 f r v 3 1b 1x bv 2n 145 xz 2a1 oyf 5a1 1gcr 1pe1
82cf 1 3 5 d d 11 j 3j 77 3v 18d i3 3ql 4y5 e1p 177p orv 30mn
82dj 1 1 7 5 f n 29 5f 3j 35 dv kd 4k3 9cb dyx lox cfj 39jb
82dp 1 1 5 f 9 1d 31 51 57 gf 195 2t5 8p y1 91p 6zb nf3 2nwt
82eh 1 3 1 1 9 19 2v 63 4b md 1db l3 1av 8t3 gon t6v enn gpv
82f9 1 3 3 5 p d b 11 dl pz ad mj 3w5 2sf 1mn hod 2ieb 1hm3
82fj 1 3 3 5 9 19 1z 2f 7d 2l 4h 2av sf 2sx 4lp 7bv rid 4p6h
82ht 1 1 5 d l r 2t 6f 2d d1 sf 2vr 3xh 71 hfd 1btj 1qj5 37z
82in 1 3 1 7 5 15 2x 49 av 5 1h9 97 5xb b2v a61 vg3 1op9 2v13
82ip 1 3 3 f l 1p 2f 1r 6b 5f uf 199 60b 4jj g3b naz 1bth nmr
82j7 1 3 1 f v 15 3h 67 5l jx 10d gj 445 861 p3h 6mt 1zh9 2dpd
82jp 1 3 5 3 l t 13 2x 7n eb dz 27 56j ayj atv g3r 2mgh 57mn
82lj 1 3 7 5 t 15 3 2h 4l of lh 32t 31l 3oj 261 19lt sop 45lr
82ln 1 3 3 3 r 1 2j 5b 3r 75 en 2aj 5hp 4n1 6qn 14ej 2dcp 22tb
82mf 1 3 7 9 3 1r 1v 1v 6f n 16r lf 159 3cb eu7 12zv bmx 1mll
82oj 1 3 3 b t b 25 1v dt nx l 29n 1wf b4z l53 f85 2j7j 1azx
82rv 1 1 5 5 1 b 39 1j dh od xp 1pz 20l atn e9n z1z 2ffb lyh
82sf 1 3 7 1 d 1d 25 1n cn 6z sp 2nv 5w9 at 32r 1c49 1xjh 20yx
82t9 1 1 7 f 3 5 19 4t 9j cd 1fz 1xl 12h 21d gfn r43 1bo5 262z
82tf 1 3 1 9 p r 2h 3f d5 p1 161 1zt 4cp a4j hh9 pg9 c5v 72h
82tz 1 3 3 9 t 15 5 3j dl jv 1j1 31t 2qt 7s1 omh 149r 2jlz 3ff
82vj 1 1 5 1 j 1l 3h x 71 89 7d 1qh 5aj bjv 2pr j4f 2qdf 4idl
82wx 1 1 7 7 v 1 1b 4v 8h px iv 8t 5sn a77 7c5 1b7j 19gb 1k95
82x9 1 1 1 7 d 1d 23 2d 9h pb xt 2sv 1fd 7hv hw9 qb 2aaf 3v8n
82xh 1 1 7 7 1 1d 2j 5f 95 lf gv 1bf 23n 83 gi9 51x of1 38uf
82yj 1 3 7 5 h 1l 7 6f 6v 61 1c1 2hr 5sr bu5 eex grp m5v 4w2j
82zr 1 1 5 9 5 j 3d 6z 17 qf ql 4t 3r3 3vn 58d mp9 3rh 10ud
830f 1 3 7 7 b x 2z 6h 95 gd o5 pd 5xj a7b la1 it7 a25 4lo9
830n 1 3 7 d 1 d 3d 2v ar 5d f3 2dp 3c3 7ml iwj qzt zb7 a43
832l 1 1 3 f p 1r 2d 15 cp ln xb 1q3 8l 1yt 2kt rzd dsh oyx
8343 1 3 3 3 f v b 1l dv bj 195 x7 5an 4op jcr 18ix 1msr 2t2p
835r 1 3 5 5 l d 17 4h 73 v 1gt 2kd 2h5 7kh 6cj 6y5 186n 21dj
835v 1 1 3 f d x 5 3f 83 g3 1cj 2k7 5o7 1an 8rp krh 1lfx 2z9l
8367 1 1 3 d h 13 1 71 dj pz 1bj 12t dz 615 lzx fy1 1olz 4dnj
8369 1 1 3 1 5 13 3f 2x 8h 25 1r 2j9 5rb 8n3 hz t4t 1ya3 2bl1
8377 1 1 7 5 9 1d 3d 4b at 3b 10v 2rj 5yb 235 fgv erz 26a7 4edr
8389 1 1 5 7 v n d 31 2v 15 c1 2s9 3u5 8ux 6gt 3n9 2foh 2vwb
8399 1 3 7 7 p p 2z 59 2h hd 57 1op jt 7sr 8lf 1d4x 22ul 1p7l
839d 1 3 1 b 3 15 17 4h 9d qj sr cj 4md 2rt dyf hhn 2d1h 2r6p
839x 1 1 5 1 p v 2n 35 5p fp fh 2zx 5iz 89b kyf 8sj 2imr 14gn
83b9 1 1 1 5 r v 13 1p 8z rb 11t 1ub 461 6e7 drz 12ev 1een 4cj1
83bd 1 3 5 3 v 13 2x 35 53 8n ij q9 2u5 ba7 lj7 cv5 1o3v 3x3j
83bv 1 1 5 3 h r 2r 2l 29 md 1dz 27b 5aj 30t k75 h7n 19ot 4i4r
83cp 1 3 5 1 j 11 1f 1t dr 6d 6d zn 2af 441 is3 19bn hux 5fd
83cx 1 3 3 f b 1f 3d 15 23 nh 1d7 2sp 4qh 2o7 92v yv1 1ipn x03
83dl 1 3 7 9 f p 1j 63 7d i7 4n yn 469 4c7 g8l 9il jwn 4oo9
83dv 1 3 3 d v 13 25 4b d3 qx kz 249 2cx 2sl p0n 11kf 79d 1y7p
83e7 1 1 3 f r 1 25 6f 43 6j 1kb 34d 5qf bb3 4wp xar 7lb 3gs1
83fh 1 3 7 5 p j p 23 bj pv cp 2uj j3 3qp bxp x2v ta5 1l83
83fx 1 3 5 9 h j t 39 ar sd w7 1wj 1zt 1z7 72b yjf 2007 4vl
83gp 1 3 5 7 p x 3j 4v 3z jl ez 1z7 q9 8rt fer eob 2hnn 1swp
83h3 1 3 7 7 5 1j t 1 bn jv zf 2av 625 9g5 orx l4b 2nbv 1rtv
83i7 1 1 1 d 3 t v 5x 5f gx 14p 1bj 57f a9p vf 2fj 11mz 1ynn
83kf 1 1 5 3 h 7 2v 7 61 2f 19l n5 3if ayl bnz 56f 2dux 4aqp
83m5 1 3 1 5 3 13 2r f c1 ov 4l 34h 2gf 3dt j1z uvd 1ftb 3cv7
83nv 1 1 7 3 t 9 f r 31 sb 93 26t 435 9lz 1tf t3b 2mwj 3t8v
83qf 1 1 5 f t 5 3d 39 v 4b sj up 67t 6p1 7cj 2bv 248h bzn
83sr 1 3 7 3 1 1 11 1v d3 8t 17n 25t 5p3 3cj 68v z91 21zh ujd
83t5 1 3 7 d h d 2j 27 1d 8x yb 8n 3l 51l 54j jx1 118b 2z47
83tt 1 1 5 3 l j 1v 1p 49 gz 1ej 2wb 4lj 2mz 4px w7 1h6l 34t3
83u5 1 1 7 9 n 3 7 d bx cv i5 2o5 4w1 3hb dyp ylh 251h sml
83vf 1 3 5 d 9 5 3f 5j 2b bd 12n 17j 5nj 6b1 nwb e2p 5zf 3z1b
83vv 1 3 1 7 j 1f 1f n 2d pn 1ip 1sp 5nz 9mx cg7 1dzj 2ibr 30un
83wh 1 3 1 3 n t 5 25 5r 9r a7 1m9 21b 753 gyb 1dif 23o5 1qm9
83wz 1 1 7 f r 1 2b 73 1b pz fr 2r9 2st 4i1 df rt 77d 2kh3
83xz 1 3 7 b v 1h p z cv 1f b5 2j3 5y5 8ox dtd v6v k9x xgb
83yr 1 1 7 5 9 f 21 61 6n b9 19v 1n7 58n 8o9 gr9 5pd 1nlv lpf
83z9 1 3 5 3 d 17 37 4f 5z mj 11h 29p 1ll 1el 5bf dc5 1jkr 2yd5
8405 1 3 3 3 f b t 1h 8j bd tp 2v5 2h1 4rt 1z9 bjx zlx 3hen
842l 1 1 3 f l 13 1p 5t 5v 3f jd 1rh nv 1xh 4if 17k1 2a8f 5lfx
842v 1 3 3 5 p l 13 3n 59 kr 15n 1ft 2ll 72h 9of 1cqb 1i2r 1hkx
8439 1 3 1 f v 17 3j 1l 4p 31 r7 12v 2d5 4ix d17 177n b1r 20m5
8457 1 1 1 d n 1l d 6n 3v 15 1if bx 5t f3 gfl bu7 cqx 14cx
8463 1 1 7 1 h 1 37 3v 2l 3f o3 2ih 69z 9bt 15r pon 1p6b 38u3
848n 1 3 7 7 r h f 71 2h qn gl 1ox 2pd ap5 1oj 19av 2gfr bqz
848t 1 3 7 5 1 5 2x 6p a1 6d tp 2xz 135 3sd oix zx7 2nb7 153f
84a7 1 1 5 5 f 1d d 5f cz 7x 131 2bn 1lh 6ff arl o03 zxx 3bav
84a9 1 3 5 7 l n h h 9l a9 169 2wb 1o5 bvf 277 8kr 1ao3 524x
84c9 1 3 3 1 5 15 1h 6n 3j 6l gx pr 2x7 3wj 1ft 14vz 17dx 26rx
84cf 1 1 7 5 n 7 f 5j 91 jb 16d 2nf 331 8xl hqh 18j5 20rp 4ojl
84cv 1 3 3 5 p p 1p 2r 6l cf 1gx lr 41j 8t3 czl lgn 2h5f 3gbb
84dx 1 1 5 9 v 1d 1j 5j 4f kv nl t1 48d 6ur 6lh 91z rrj 3ga3
84ej 1 1 5 9 n 1f 27 4r 2f dp 1h3 2zf 2nf dp cu7 1dg5 23gl 590f
84f7 1 1 5 b t x f 2z 7v f5 1jf rn 5jh 2rh 6nh wpj 2j1p b1
84fl 1 3 7 d v p 2j 23 3f cj sf af 3h5 a7n 6vl qj9 1npl 3m4z
84fx 1 1 3 3 3 3 2d 3z 4t jp 10h gh 5cj b9t anf ndt 2c69 8up
84h5 1 3 7 5 p 19 p 67 bb gl 2b 1yn 2y7 arr 70h lut mk5 183f
84hx 1 1 1 3 p 1h 1l 73 6f a1 31 35 4p7 a2b lwv mgn 18qr 2y99
84i1 1 1 1 5 b p 1h 3x 7n 6l 13n 1az 4nv 6wn 88r dhh 2irx 1wof
84jj 1 3 3 d 7 n 21 5x 7x ij 1d1 16x 12x 9mr 4wd 10f9 jwf cx9
84jv 1 1 1 f v 19 2x 6x ap gv k3 kp 5fh c53 2t1 mdx 2q8j 3jpf
84m9 1 1 7 5 l 1r 2n 6v 4h nb q3 pv 3at 5oj 6e9 16kv 2mgd 3a1x
84nr 1 3 7 b f 1n 2j 5 5t v 17x r7 4up 8tv kk1 fkn 2ahn 2r9j
84pv 1 1 3 f l x 39 2h cp b9 1ir 1pf 3dn chp 64d ud3 1pl1 17hx
84px 1 3 3 9 5 9 2l 23 1j 7j 8x 2fb 305 209 k6x r57 x87 3cuz
84q9 1 3 3 b t 11 2n 6x 65 qt br 19h 3lj bg7 cxh 3ad 2r45 3jrt
84qf 1 3 3 7 1 1j v 6j cf nb k1 v9 50n 33n i0n sld 225j 32yl
84rn 1 3 7 5 v 13 7 4d d1 jz 18t az 69x 7ix dd7 aop z1d 5v5
84rp 1 3 7 7 v 11 2h 5z cl ib gt 2kd rf 3k3 mw3 hx9 38p 4x7v
84s1 1 1 5 5 3 3 l 6x ah 9j 1cn or 42j bgl p8f 13cp 57r 3hrj
84sp 1 3 1 d b l 1j h dr dd 1eh pj 1xb cmn 2kv d45 1sdp 2qlr
84tj 1 3 1 1 5 1l 1t 67 x dn 1i9 169 3s7 3v3 b93 dd5 1rg7 4f6j
84tp 1 3 7 b l 19 1j 3x 55 aj nn ol 2m1 7yf jh 2av 1ith 3ocl
84ud 1 3 7 3 t 1 1h 3v 7 rd 83 31p wb bal a3 1a1r 2lsz 2lfd
84wv 1 3 7 1 v 1 33 j bp ph 16h 11t 3fx 9m1 7jz ff5 1nmr 2ibn
84y9 1 3 1 5 7 1j 2l 6r d9 5d 1j3 dl 2vr 12n ijn s2z 11vx 3rp1
84yl 1 1 1 b 3 p 1x 4n 9r 5d 103 h5 5r3 1yp e5z 7of 2k7t 2qvf
850f 1 3 3 7 5 n 2t 1b ap gf 9l 2p9 er 2j1 mc1 efb 197f 1vat
851v 1 1 3 3 t 1b 5 2j a5 1 1jz 8z 18h 86v mcv 1ahz 3pp 32lz
852h 1 3 1 7 p 17 1t 5v 2j l3 rd 2u3 4ed 3dh lfp 1431 vdn 277t
853j 1 3 3 5 3 17 2j x 6v gh nl 1ib 5zt 1s3 27x k39 maz 4itp
8541 1 3 5 f t t 2d 2p 2r r7 1kh 13b 2a3 c51 4an 4td 25b7 1wqd
856l 1 3 7 d d j 3d 5v al 21 vf 1g9 1b1 62p l9h 5l jad 4c87
8583 1 3 1 f f x b 2r db 7j 1g1 v1 2qv 53h ccb ykl 9m9 1ji5
858f 1 3 5 3 j 1p f 1j br bz 10p 2kx 19d 3jf j7x 16fd ok7 3vq3
858x 1 1 3 5 t 17 1d 5p bj p7 19v 1l 2cj 8az cjj 7dr 19vh 2wnp
859n 1 3 3 1 h b t x 85 5n 1av 17h 4qb 46z me7 lxl 26tj 5edl
85ax 1 1 5 7 9 9 17 5b 7h ix gv 2cl 25r bif 68j 18l1 exd 1239
85b9 1 1 5 d b 1h 1v 3j 39 az fz 19v 209 bl7 git qkh 1fkv 1sxr
85bj 1 3 5 5 f 1n x 15 8d jf 153 1rh 1ed 1wb 3on 1525 k3b 4s6r
85bx 1 3 1 f h 1l 5 5v 9x 4v q9 2sp 31j 9xj kol mm1 6tj 2b7h
85d7 1 3 5 f l 15 2x 6d 7d ll 1kv lb 28l 6uh 5vz eb5 1uw9 5f6t
85df 1 1 5 b v 1r 37 3b 7j pl xx 2kt 4oz 3b9 m1x 188b q5d 2ev5
85ff 1 1 5 5 v l 3b 2l 7z 3v cj 1yf 311 88f gf3 16hr 1mqn 5bij
85gx 1 3 7 b j 1p 1p 1h 5n 51 qr 2rh ef bbr 5yd ood 2rb9 487p
85hh 1 1 1 d p n 2h 2n 65 mb 13t 2sh 2hd 1kh 62b b0n 2aqv 3yr
85if 1 3 7 3 t 15 2f l 1z qn vx 2a9 5rj 901 cdh 4gv 2czv rad
85it 1 1 1 b l 1d 2t 19 8n ep 105 129 rb 31d 5dj 6hp puv 7f5
85k1 1 3 3 5 f 15 2z 1d bd ex 81 2l3 43f cil p7 uqv 1bij 3glr
85kl 1 1 3 b 5 1d 1z 2z bz d1 cl 11z 60z 839 2z9 1cgd 1rah 5ftl
85ll 1 1 3 3 r j 2h d cd pf yz 13j 32r 2tp e13 eah ej3 43pz
85lr 1 1 7 5 d f 9 2h 3l qd 1c5 6t 59b 6jh zd qsx phf 43p3
85mf 1 1 7 f p 1r 2b 5f 8v rf 12r 2qv 4un 3yr k1b 11l3 1943 2dmv
85mz 1 1 3 9 5 3 z 4r f oj pf 1w3 o7 925 p8r ptv 1r1r 5jyt
85n9 1 1 7 d n 1r x b 39 9r 1b9 in 57l 5 7b9 167h 1ejn 577h
85nn 1 3 7 b l 11 3j 3z a9 mr 121 2l 5ep 2wt n9l nad 2l73 2ydd
85np 1 3 3 7 r 1p f 3x 1v mn 149 vd 3mn 2xv 2d7 1blt 6up 2dm5
85op 1 1 7 d v l 1n 23 9b nn dz 6z 3r9 93h ntj bap ewn 3d0r
85qf 1 3 5 5 9 15 b 1v 6f q9 11 299 4ez 6zh aed 1a3b 1m0d 1ajz
85s5 1 1 5 1 d 13 29 17 a3 gz 1a5 2yh 5p7 84j gg7 16vv 278x 27hd
85t9 1 3 1 7 n p 1v 4z 93 b5 1b1 14d 3ol 4wr kyp 12dv mf3 11x5
85tf 1 3 5 7 d 1b 5 4v a9 pl e3 35 4ol 8fb 8kb f9v 21xn 14g3
85tr 1 1 1 5 5 1h 2l 1b 23 n9 31 2uj 5dd 89n b0d 1d7z 1hx 2xmr
85v9 1 1 1 3 1 1r 1l 39 4d 93 of 1uz 32r bvl 6k7 n0l 1o0z 2lln
85vr 1 3 5 1 p 5 1b 19 c1 3d gv y9 4yp 2c7 cmp 197h 1p8d 38s9
85wj 1 1 1 1 9 f 25 4j 69 cd 153 z7 1zf 21x gkx 46x 2nnl 444f
85x7 1 1 7 1 9 1d h j ch 35 zt 1sv 2jx 203 dqz e9d 1utp 2p5j
85xz 1 1 5 b b n 1t 43 75 hd 1gt pd 4en 6an cj1 je5 257f 8sj
85yx 1 3 7 d 5 x 2h 59 4r 55 kv 28z 3vl cbx bgl 9fp 14rh 1a9d
8609 1 3 1 d 3 11 f 2f cv i7 1hj 235 1gd bf5 2oz 14rn 1r35 1xnl
861r 1 1 7 3 5 f t 73 5j 69 hz 2hb 58r 2y5 oib nyr 1ejb 1xfh
8621 1 1 7 7 9 p b 2d 33 7v e3 1lp 2b5 46f oix cq7 1rjt 2m7t
862f 1 1 3 b r l 3j 4v b1 bn uz 1rh 67 2zt 38b 15hb 2grf 3w5r
863h 1 3 7 b r v t 6h 3t mz s1 2zr 5uz a0t lc7 6kl lo3 4lvt
863v 1 3 5 9 p n 2d 5b d7 cd h9 119 34d 3bf j8l pa5 fln 1v39
865h 1 3 1 5 p z 3d x 5j b9 4j 2ov u7 kn gyt 10h5 11z9 2obj
866h 1 1 5 1 7 3 2j f 9b 9r 10f ll 3bj 5k3 f0p 71r ovv 1hv1
867b 1 3 3 7 n 1j 21 25 59 m9 1g5 1gt 22b s7 2ch rpx 2p5b 2peb
868h 1 3 3 1 1 n 2x 23 c3 kn i3 t1 g3 ait bfp 1cd7 21h9 3cqj
869h 1 3 3 5 1 1h 2h 6n c7 5f 59 kb 1e5 bo3 hzn 10u1 mi7 2ehd
86bx 1 1 5 7 v b 3b 5b 4b 1p 6v pf 4hh rn fi5 i1f 2jsp 1e5l
86d7 1 3 7 3 1 1p 19 2d 87 7h ez 1dn 54f 8k5 8pz ea5 1nwl 4aw7
86ef 1 3 1 1 d h 23 1f 5j 47 16h 143 3uf 56r 4on qs7 u7r 475
86fd 1 3 3 3 v f 2j 3h 79 iz 1d5 1b5 24p 8rx ahz j8l epz 16tl
86fj 1 1 1 f l 1d 39 2r t qx cv 2zh yr 6sv cor 105p 1rx3 5019
86gj 1 3 5 3 r 13 2h 69 4h 1r 1p 27v 345 819 3wr lit 1otl 5d27
86h3 1 1 1 9 d 1d 2l b n p 1jn 1l 2d5 8o9 ar3 2ah y4r ubb
86jf 1 3 3 9 l 5 1j 6v 5d ej fz yb 2j1 41x 431 63z 5ud 3m95
86kf 1 3 1 d t 13 17 l e7 5p 8f jj 2z9 1wj 30l odp 13ex 7lz
86kn 1 3 7 1 p 1j b 3n 5 1d ab 1ar 1gz 4d9 s7 bpf 26at 8np
86l1 1 3 5 5 9 f 2l 6t 9x jj jh 2u3 3hr 749 cg9 16rt 1r6n 24i9
86lf 1 1 3 3 b 1 13 6z 83 gn hv 6f 33z 5fz 2r atz 1r4j 3y63
86lh 1 3 5 d t 1j b 39 91 b5 1jx 2hv rn 753 245 6c3 1j4r 3vd7
86lt 1 1 1 5 v 15 15 4v 6v 3 kj 12n 2jz 4lz d21 3b7 1lx5 3gsx
86n9 1 1 7 d n j d 45 5n 9r 1kh 1fv 2zj b51 2xd dfb 24u1 3oet
86nd 1 1 5 b 7 9 1 5f 79 r5 8r 2wr wr ck9 g0b 17g5 2bsx 4hf9
86o3 1 3 3 5 j f 3f 49 91 gp ax kx 2l 3pf is7 wwl 2qxd zbh
86o9 1 3 1 d 3 t 2p 2n 37 ez 4b 25h zh a4n fq7 14qv 232n 164d
86pz 1 1 1 3 p 1n r 45 a5 8t lh 2lv 4kr bal fc9 srn 2j2j gmt
86r5 1 3 5 3 p b 2t 65 5j j5 eb 1qn 4pn 4tv 279 eov 2ich 2ap9
86rf 1 3 5 7 t 1r j 35 6x 43 kh 31z 5t 5eh ipz frv 253n 34fh
86rp 1 1 5 9 p 11 1x 15 2f a9 1h5 1qn 5ul 439 jvb j9x wv 3oox
86rt 1 3 3 1 9 p 1j 5 7f 87 17 mr 3ix 5g9 obr 18lv 11ld 2b3v
86st 1 1 7 9 j j 1 5j ab rv gl 1m9 353 4rt of ag9 n69 2ku1
86u9 1 1 1 7 9 b 1f 4b 8l dp oz 2ep 1lx 84t gyj 3n9 1ib1 1hqj
86w9 1 1 1 1 d 19 3f 3b cr 87 rx 35p ax 8jb l0j lrl 1af 4mdf
86wh 1 1 7 d j p 3h 73 e5 ep 17t 2hh 34j 5xt 1ld wv9 1ul3 2tmv
86wz 1 3 3 9 j d l 5j 2p qd 101 aj 1e1 a7z her 127h hk5 1vez
86x1 1 3 3 1 h 1r 31 4v 8d fp wt cx 2o1 5jb gdl pkt 2m9l 368b
86yn 1 1 1 1 5 7 l 6z 1h a9 qj g7 3mn 7i9 c8d 16z9 mmd r
86z1 1 3 3 1 v 3 1h 1l 6f c9 31 45 697 1rz mxt wmf 1071 4hxx
86zz 1 1 1 b n 1l 1r 59 77 i9 19x w3 285 2k5 hen 2fd erz 3p3v
8707 1 3 7 5 v 1r 2v 43 7z j1 x9 2r 3sb 9in 99d fnz 1m9b 4yfv
870z 1 3 3 d f x 1r b 2r 8b 2p 225 2sz 7ox 16d s7f 1tr3 1v2b
8725 1 3 7 5 p 1b p 1p 6b q3 1br 6t 1ud bbb nnz hhn tzt 59fp
872h 1 1 3 5 p f 2x 5n 1l qp 1hx yh 2fv 4sb f5b 80f eub 18f5
873p 1 1 3 9 1 z 15 3 ch 2f ht 7h 16h b8f csb 3r3 gop pl
874t 1 1 7 b p 1h 2d 5t 51 bl 1a1 1mt 3j9 5gd bzh 1dqz 1rkd 35dr
8757 1 3 1 7 h 1h 5 5j 9n on sx gj 1f7 8fn nkv x29 1kvv 4q49
8765 1 3 7 7 l 1h 2x l 3x fz 1il 1or 5ml ajv 1wn yz ws5 1cjj
876x 1 1 3 9 5 r l 2t 2t 1z xr 2hv 1w3 bg3 lgp n7j 2nwt 5fqz
878v 1 1 7 1 b 11 2x 3j 37 4d 7r 1vd 1nf 3n hj1 vhf 1lrn 1udh
8799 1 1 1 7 b 1n 2n 1p 73 ej dx 28f 5t7 6af e6x wgl 2l7t 52ih
87af 1 1 1 7 h n v 1n ah 57 o9 17h 2o3 2an 8z5 a7z a3r 45jf
87ax 1 3 7 1 p 3 2d 5 dh cj 12h 1a7 3q1 atf mpp q0l 29a7 3ghj
87cr 1 1 1 3 r 17 1z 4n bt g3 1cb 2qt 5pn 1k7 51h 1b7d 2k15 1trh
87ct 1 1 7 3 v 11 j 5x ad e1 2p 2tx 5el 1p9 kgn 1bu7 e6z k1b
87ed 1 3 3 7 t h 9 3t 7d ob on 2c5 2jj 8yr 6g5 zoh i5z xbr
87f5 1 1 5 1 p 17 x 3p 1t 7 17x 2rd 4ml 4q9 nnd eln 17kb 4vtp
87g9 1 1 5 d r 19 r 33 bx fp 149 14z 53p 3g5 cer wod 1fkr 4lsr
87gr 1 3 1 1 l l 2z 7 f ir 6h 33p uh 12p 4z1 2kb 271f 5cej
87gz 1 1 5 f h 1f 2r 6x c5 ij 1hd 1tv 2xx 84v j u5j 2i55 57d1
87hf 1 1 1 1 7 f r t 4h 11 1fb 7z 3dn 12v ixv 1akp 1gkj 4zoz
87hr 1 1 3 9 h l 15 4p 1p lf 6p 13v 37b 1dp 9er l0n 1c4j 3jfd
87ht 1 3 5 f v j 3j 51 cv 53 kt 71 1ur 11v 325 64x 2np5 4uwz
87kt 1 1 3 7 h 1l 2d 2h h x mr 1ov 16d c2r i4b k2z 1unf v0f
87m1 1 1 5 1 9 19 1t 1t 9z 5 er 1zp 4vd a77 4mt rxz ck3 4got
87n7 1 3 1 1 n f 1f 17 2d ct lh 63 22h 2lt 7k5 1611 2f3b 4ynh
87o3 1 3 7 7 f 9 2p 37 8d dp u5 1k5 1s1 bkr 8s5 77f 1cmf 3u7f
87of 1 3 5 3 3 1p 33 2v 7v 7 3z 9t 613 63h jwj 5uh 1zr3 4w63
87op 1 1 7 d t 3 1h 2x 2b er dt k9 127 5g7 ee7 r6b 7gn 27ep
87pf 1 1 5 f b 7 1t v f pl kn 14t 4dh 471 fg3 lp7 4et 4rp
87ph 1 3 3 f j 1 3 53 8r gj sp 2ij 613 6e1 orr 6pn 19n1 17pt
87pz 1 1 1 7 9 1 2f 29 7f hp 18x 1mp dj n 8nh mjf 1zjf 3t5z
87qf 1 3 5 d t 11 v 1j 9j l3 ml 29t 5jp 3px nnp tlx 25l 2457
87rp 1 3 5 7 9 17 35 41 2v 8f tl 2x1 2pz 7ah de3 tjx 1lrf npr
87tx 1 1 1 1 3 1h 1h r 3b jh 1dd 31z 4k7 6jd jad djp 8y1 4bdx
87uj 1 3 3 9 3 3 2z 37 br er kf pv 67p 3lh 1hb msv 1c8j 4i8f
87w3 1 1 3 9 l l 39 1v 8d 1d 1k9 lp 64v c4n l1z qnr 2gx5 5899
87wj 1 1 7 9 9 p 2f 6d af 9t cd 2g1 1ft 5mx 8mf 10bt m2p 2asl
87x7 1 3 3 b 7 v j 4x h ev 11l 1zv 5yj 67b ahz 3vd 28yx 4gb5
87y7 1 1 5 3 b r t 5d 6j c3 14b 2ov 4fp 3q1 7bj 15m5 1z19 4sax
87zx 1 3 3 3 5 5 2r 6l 2j q9 125 2jr 2dj 44h 5a3 qc3 1chv 5ka1
880d 1 1 3 7 7 p b r 95 11 8j lf ib a2d jvr ekn 15zb 5dwx
8831 1 1 1 b t 1n 11 3d 7t 1j dr 4f 311 3fj bft j5r 27l7 4jjj
8859 1 3 3 7 n v 1n 1v 8f an wr 1t7 335 bf1 b8z 16px 2elr 1ee5
8869 1 3 3 9 f h 1p 3f 9f 8v l9 165 z9 1x 6zt oyj ght to1
886r 1 3 5 3 7 z 1z 1r 6z cp 9r ap 349 8v5 b73 95v yyj 4e7l
887j 1 1 1 7 1 p 37 5f 15 rt n7 lb 65z 5rn ha5 sgz 1nlz 46bv
887r 1 3 3 b 7 1d 19 d ad 4n kl 1zd 2x1 vf 28t v5v 1o39 4br7
889v 1 3 5 3 h b 3f 3t 1t n7 12h w5 5p7 9hp 4fz a4x nlv 13aj
88af 1 1 5 7 1 1j 1l 2p ah 67 37 1xv 1z9 bjp 839 ihh 2bin 3g03
88d5 1 3 1 9 f h 29 1t ar 7n rp 159 36p rr 3sj 173v 283b 440l
88e3 1 1 1 5 f 5 z 4n 6x bn 7f dz d1 2fv fdv 1ejh 1wcd 8yt
88er 1 3 3 d 7 9 2t 3h ab 2p 1fj 1cr 35z 9h7 ee7 4lp dov 5gl7
88et 1 1 3 7 d f 3b 6b cj nz rx dn 50z jx 9v3 axd 29zd 3yz5
88fr 1 1 7 d h n 2n 3z 3p 63 ox 1rn 5rh pn h83 1aqv 1w9 486n
88fx 1 1 1 b 3 p 37 57 8v rr o3 1bx 5dl 6n 1y7 16nn 1yaj 5ek9
88hz 1 1 7 9 3 11 2z p bt 2n hj 26n z5 8vp ek1 upb h6x 4q5h
88ib 1 3 5 1 1 1b 3d 4t dl 6p 3 2uz 5gp 44d huv 5nd nm5 43w1
88id 1 1 7 7 7 r n 17 41 b w3 j7 5e9 7c5 4mf vep 18x3 4ckj
88in 1 3 5 1 v 1 7 59 aj bz bl 2yr 2zx 2in clp 18uj 1gpf q2r
88ix 1 1 5 5 j r j 61 e5 ev 7z 19h 3q5 221 bvl r5d 2opj 8f1
88mj 1 3 5 7 p d 1v 6r 73 sd xf mt 60z 45 kmj 9yp e0r 2689
88mx 1 1 1 3 p 1p 1n 5r ch lx 1ev 1c3 e9 7sj 83 1ij 25c9 guv
88nz 1 1 7 1 r j 19 29 db v jn 225 2rp bw3 9bt ti3 1azl 2wij
88p9 1 3 5 f b 3 35 4p 4r l zv 1kf 1k7 4gn 4qh 165p 12rr 50d5
88qt 1 1 5 1 b d 21 2p 7h m9 s7 10x 1df bqx ipn r5j 6nf 2t2p
88sf 1 1 7 9 9 j z 73 e1 e9 f7 b9 2d5 3tx ntp 12nf 1qqv ml5
88sx 1 1 1 9 7 1p 19 23 9j pb 1ar cl y1 8fv fct 1d51 2nar 5egr
88ur 1 1 5 b l 1j 11 4h 3z cv 1ht 2l1 2a1 bfv 639 kid 2r4b 1jt1
88ux 1 3 5 9 v 1l 37 25 69 nv h9 kb 4dp l3 g11 14cd 1ekz 3bj
88vr 1 1 3 f n f 1d 4r 3t ch nr fp 4az 4lh aiz 6xf 1xp3 2hrx
88wf 1 1 3 5 9 d r 17 av gj kb 2t 5ht agj mil tj5 wn9 3r9d
88yb 1 1 3 b 3 1n h 3z 6z 1b 12n 101 n c8v a5d y0h 1ehb 16cb
88yt 1 3 7 b p 17 3 4j 7l 7p kz 247 4k5 8d5 o6b 1dhf ard 1yn9
88zr 1 3 1 d v z 5 4l bl hb u3 xx t7 6vp 56t 8s9 1mvv 2kgt
88zx 1 1 5 3 l 1h 1b 6v d3 od jp 1vd 3 1ij irv 148n 24a3 2juh
892r 1 1 7 3 t t 17 1n dz or l7 29b 18t 70j 80p rs3 1b6j 2nh
892t 1 1 5 f r 1n 21 4j bt nr 9p 2nv 4gj 84b 70v zv1 2s7l u5v
893x 1 3 7 f p 19 25 4r cz s9 175 1g5 48z 30l 9dp 1amx 23th t5h
894b 1 1 7 d d 13 2r 1f 5h 93 ul 22f 66x 959 5zn 1c95 22uf 1wf5
8953 1 3 1 b 5 1p t 63 d3 ar 8v c1 45j 319 lar 1b77 28sn 500f
895f 1 3 5 b f n 2j 3b 5r jx 111 lr c5 a35 8ff kvd 1vb5 3qyb
898d 1 1 1 1 d j 31 3v 53 8b sf 2ip 3z5 4v7 lif 16of 21gh f15
8993 1 1 5 b d 1p 29 37 1h df j9 2pz 3vt 6kv o6p zm3 9kj 2pun
89a1 1 3 7 3 r 7 21 6b 7h iz jz l7 46h 7cj aih 5cx 2hoh 4s51
89a9 1 3 5 9 l 1f 33 4d cj 6v 127 19b 25b 2ln hix qcp wd9 312f
89bd 1 1 5 1 l j 19 1x 15 cl ej 2fv 5o7 3g3 ek1 raj 2rzd 1o7r
89c9 1 3 5 1 t x d j 9h 8x 39 wz 5f1 4gp 4a9 18sn 2fmd 108d
89dh 1 1 5 5 d 1n 1b 1n 1x 3h 15f 265 3v1 4lx 2fd la3 5zn 2s9p
89ej 1 1 7 b b 7 39 6j bb kt 1hh 1c7 3gz a1v exn 1j1 29ix 57dx
89el 1 1 7 1 f j 5 6v 5n jn mh 1lx 4h5 7ob ft 7mj 2crp 3cy7
89f1 1 3 5 3 d 1n 1v 51 79 o9 185 1qh 5kd ba9 lwz vpp 1knz 1061
89fj 1 1 5 7 3 1r 27 37 3f dh 125 2x1 3bv 3kj mdn 1dgl 1g3l 3y0l
89fv 1 1 3 9 b 1l 2l 6r e1 59 ch hv 42b 5qv ow9 y0v 1cmf sh5
89hp 1 3 7 d p 1n v 2l b5 15 53 l3 1wp 6pt 6c3 ag7 1a3p 51ht
89hv 1 1 5 5 t 3 1t 3p 91 6n i1 2hl 35r 90r 3gf bwb 25l3 5m59
89id 1 3 7 1 h b 1r 2p bz 4h 13x 2u7 19n 85z fzv zfj 20lp 35h7
89jr 1 1 7 1 p d 1r 4b 65 9l 59 xb 47t be7 k9j 15ql ia9 1iyn
89k1 1 1 7 3 3 j n 23 al 9f 1j9 vl 4z5 13x own d9n 2ilr 5k33
89kb 1 3 5 3 r 19 39 35 3l g9 1k3 mf 4at 5pr 7ol 6qt 14dp 2h7b
89lt 1 1 3 7 9 5 25 9 bl k5 bx 1a1 479 1gt m6h kon 2e7z 3myz
89md 1 3 1 5 7 1r 1f 53 39 an c3 kz 621 4ml p89 4gt 405 1q85
89od 1 1 3 f 5 1b 2x 4v 15 7n 141 2gf 2tf 7dl 4fp frj zgx 19w1
89ol 1 1 1 b d z j 3l 3h z 9f 2e3 449 c1h 7vp wj 1bql 4n6x
89ql 1 3 7 1 7 p n 9 bz 21 1e3 329 625 9wt 68b b89 2obd 130h
89qr 1 1 1 7 t l 27 6v 8p 3z 1n 22p 4cr mz kit 17jb 2b9b 3vih
89qx 1 3 7 1 3 3 p 13 7h ep 1v 2uv 1o3 9kx 4v7 n23 v3j 3ol3
89rj 1 3 7 d 1 j 1z 6t 7f 2x kt xf 64x 1g9 75l 3kl 1je9 46rl
89rv 1 1 1 f 3 1d 1h 41 1b qn ur 11t 3hh cdz os7 1935 2cyz 1qvj
89sp 1 3 1 1 5 3 2r 2l 75 ib j 2x9 5n 4rr 8xf 16bh 1q6n 57qf
89sz 1 3 7 1 1 7 r b 73 79 ld 27x 4n1 6i7 jt1 xmv 2mit 4h83
89t1 1 1 7 7 3 p 39 j f nf b5 h1 m9 85v 3l 9g9 2ax5 221d
89w5 1 1 3 5 1 z 2n 2l 6r q1 16v 2nn 4v 1p3 9nt 1y1 1vax tt3
89wf 1 3 7 d l t 29 3v 6v q1 1ez 2zz 5c5 c4d g5v 2kt 2oup 5aqj
89wp 1 1 5 b v j 33 5z 5b 9n xr 1ct 57j 2e3 kz xrd 265 3es3
89wx 1 3 3 3 v 5 z 2f 85 g5 15p 2if 5fl 41d 1l1 1cx7 t9z 9cj
89zr 1 1 7 f b v 5 3f 69 jj kd hn 1ox 2cz nv9 xal 1p9t 2ak3
8a0x 1 3 1 7 b l 19 3r 2r oj 2d 2z9 53t 5j5 n27 95 ws7 2rjd
8a13 1 1 1 3 b 1h v 6t 3x ij 18v 2jz 14z 9v5 2ph 10dt 29lf 310b
8a1x 1 1 3 f 7 f 1j d cx jn 103 12p b3 74d 3s1 12tl zf 2tpf
8a2r 1 1 3 f 5 1l 17 j 9b pt cr 93 4er 5j9 lbv ev znx 33l7
8a49 1 3 5 1 9 1 1r 57 1z oz qx 11h 175 c15 hkv 5v w4r 3ij1
8a85 1 1 1 d 3 1r z 11 8n 71 12p hh 437 bg5 bm5 lmx 1qx1 36zx
8a8r 1 3 3 b d 19 h 4l dt kv hn 29n 5bf bh9 pa3 fy7 2afx 5j3l
8aap 1 1 3 b l 7 3 6v 6r 63 19v pt 241 7c3 ojv 1bd9 b9d 2xvb
8aaz 1 1 7 5 f x v t cz 23 ej tn 5n5 91f kid 10al 2a35 4a7n
8adx 1 3 1 7 j 1n z z 3 oz m7 12b 3y1 5wl dvd wk5 14fh 3unt
8afx 1 1 7 5 d d 1v 4d 51 hl l 2eb 4v1 5sz ii5 707 1wkr 474t
8ag1 1 3 7 9 7 9 37 1d 85 j7 1c1 35j 4wh qr 9ld h2v 22db 2qkh
8agj 1 3 7 7 l 5 17 6v 2h 7n xv 8n 4dp 5ix aot tsl 1tjb 4si3
8ah7 1 3 1 5 t 1p h 6j 3j r7 r1 14n ab 4an 5d1 qd1 2df 3mo3
8ahv 1 3 3 f p 1f 17 21 7 3f 1cx 14l 42z b0f ex3 z0j 2n9p 42xz
8ai7 1 3 3 d j 1l p 4h 9r jj mr kx 2e5 6z7 esr hhl 2jgl zcp
8ajh 1 3 5 f 3 x f 1r 6z 2f gz wz 21b 4mp cg7 l81 1iud qb9
8ajv 1 1 5 3 v 5 d 6n 3b mb 1g9 2on 1hp 4yd gir 1cjv 1nar 4itx
8ak9 1 3 1 b d 1n d 25 2f 9j 1c5 2p1 4kx c51 5zn 9wn 1gyn 1ir9
8alv 1 1 1 3 5 j 21 31 5h rz 121 hb 2i9 75b 9m7 smp vbr 2gzf
8anj 1 1 7 1 l n r 65 39 r 1eb n9 5ob 68j 9rl qc9 26q1 50v
8ap5 1 3 7 d d t 7 2v e7 ch 143 lj 2pb td 6sp 11hj lc1 4f4b
8app 1 1 7 1 f 11 1h 5p ax j7 rh 2p1 611 9jn dzh 1ca1 181f 25n5
8aqf 1 3 5 7 b b 1j 7 dj nx 185 rv gv 7qn hch wc1 1gb3 3lrb
8aqp 1 3 1 9 l v p 57 8r aj qp 23l 2mb 9i9 gql 17yp 1kh9 3fh3
8ast 1 3 3 7 9 p 2v 1 d sd 1dd s7 1r1 1n7 5b 1z5 1loj kxn
8aub 1 1 3 d l t 2p 49 dv 5r jz g9 6aj 27t h15 zfx 1znv eth
8av1 1 3 7 f d v 17 67 b9 nb yh 1pn 5bz 7b1 ivx 1cqd 21ov 2r3j
8avj 1 3 5 f 5 b 27 3l 6j 4r 81 1dr 4od 70z aoz 175f nat 2do1
8awj 1 1 7 b d n 1f 3v 63 cz 1hf 273 1ix 15r 1hv 16vv 1efh 12m7
8azz 1 3 7 b r p 2j 2n 21 59 16p 7l k5 xr brr ejj 1g0r 3h49
8b19 1 3 3 b 3 1r 1d 3n 63 7x mr 25t 21h 29r bm7 c2z 2ssx 1rz5
8b3n 1 1 3 7 h j 11 1n av s1 17l 1zd 1xz x eiz hyl 2159 27zt
8b55 1 3 5 9 r 1l 1x 55 1d n1 t yn 4q9 biv 66d 11av 171p 3n8z
8b6d 1 3 3 7 j 1j 25 6f 27 lv 18d 231 3uv 39z okp 60l 2jtd 1o33
8b8n 1 1 7 d 5 19 2x 3t 6n pn gh 2hn 2s3 bxj bzh 16np 21j3 31j3
8b91 1 3 1 5 t 3 35 6p 73 51 1hp 1zn 1ft 8jv 66v qfz 1onf 55sd
8b9b 1 1 3 7 h l 3f 23 8h dh 9 2cd it 669 cyr jy3 2lyl 1nz5
8b9v 1 3 1 5 n 7 13 p al rv a1 rn 1cn 7en 4xr 7ff ew7 5ctn
8bbx 1 3 5 5 d 13 1t 41 9r 3r r9 2tl 3mv aj5 db9 zu3 24j7 3sbv
8bcv 1 3 1 9 9 15 27 6l cd e3 1i3 28p 6ap jv iwj 1c59 kd5 486d
8bdt 1 3 5 3 n 9 2z 3d 1n 7d 4x 2p3 av 3i1 orn yw1 2qzh 5k2d
8bf9 1 3 3 f 5 1p 2f 5t 3v ct dh 2il 5q9 4s1 h59 h35 20it 26ab
8bft 1 3 1 1 f 1f t 41 ap jb af 2vz 12j bvd 663 hqp 1dgz 553t
8bgj 1 1 5 f 9 b 21 63 85 q5 d9 31b 23h 7dj fuh 5cn un3 aif
8bgx 1 3 3 b 3 n 3j l 1p 1n 1at e3 2zv 52z 4wj 1egv 15wn 4wcr
8bi7 1 3 1 1 p 1b 1f 33 25 o7 t1 33l 5xf 5yp imz 2op ohx 595v
8bir 1 3 5 1 p t 3b 3n d7 l7 19j 1ht 5p7 1s3 ikx qul 1ytl 145z
8bl1 1 1 5 1 t j 3b 33 3b kv tz 1h3 35h 6vh 3cv n6d t2z 1847
8blj 1 1 7 7 r x 1z 59 2x mt 16v 29n 2yd 505 h5n 5h5 1nej 4ftd
8bmj 1 1 3 3 7 7 1t 3d 9v b9 sb 1df 5mt 86p k07 cqd srr 2ux3
8bq5 1 1 3 b v 1l 31 5h 4l jr 7j i5 4i3 bi1 k41 14cf 29yf 4to3
8br9 1 1 3 3 1 15 5 4p f 1d 10f 23f g3 1b1 llt du7 ec9 2nbf
8bs1 1 1 7 7 1 1d 1n 23 4t a1 1i3 237 1ez 9a1 ik3 isn 2m0h 4mid
8bth 1 1 5 d 7 1d f 51 bd rx an 2nt 2az a2j 5h5 qob 16tj 1ecj
8btr 1 1 3 b 5 9 1v 15 9 27 b5 aj 363 41b ef 10xx dbt 2y2v
8btv 1 1 3 d p 7 9 4l 2v 11 121 px v3 sh f93 jvp 16tb 5cod
8buj 1 3 5 5 j 1h 2x 3r 6t ql 55 28l 1cd 81p kr i11 1237 1svz
8buz 1 1 1 f t h 2z 5d h cf z1 1hr 4fp 1rz hyv 1a7f m3z 413r
8bw7 1 1 5 9 d r 2r 71 8b dd 2h 2ch 171 bw9 nj3 1lb 15e9 4pnv
8bwj 1 3 3 f j j 7 45 1v 9p lx 3l 25b 287 m3b k29 1c5j 393r
8bwv 1 3 3 d 7 t 1t p 2l hf 8d k1 5ld a9b fff q0j s49 3dmh
8bxp 1 1 1 3 t 1r 2d r e3 f3 1gf 2g1 39r 3fr h0f bux 11qp 447b
8byd 1 3 7 5 9 x 3h 15 7 k3 ub 2jz 6b1 2z9 ob7 wx9 1h4l 1abv
8c0v 1 3 1 d d 7 3d 15 51 pd ab 4j 5g5 6rv e5l wcb 1dl 2and
8c1j 1 1 1 9 d 15 n z 4d 6v yj ul 409 33v n31 y0z znn 3h1n
8c1v 1 3 1 5 f 1f 3 6p 3n kl 1gd 1ul 4dl 70p 76v bv9 16xz 4g5t
8c1x 1 1 3 f p f 1x 1j c3 k7 rz af 62n 81x 8hv sbr 8p1 2953
8c2v 1 3 3 d h 1 2t 59 87 55 1bn 20h 57z 92f 8ul 31r 1qav 2gav
8c3v 1 3 1 7 l 15 2l 13 c1 ph 7r 4h 7f 7vd kif nff 2d0r zvp
8c4v 1 1 7 7 d f 2h 4n a5 pp 2z 2q9 59b brn hv1 1bp9 1fd5 2wft
8c57 1 1 1 3 d 1n l 73 33 gr f7 cx 2bd cdz kd1 1dm5 2ezz 4p73
8c7j 1 1 1 f h 3 l 1d 93 9p dl ql mf 90l ihz qsp 25r9 4shr
8c93 1 3 5 f j 1n 1r 1z 6h lb 1dp 2s9 4k7 2ml 5sv 2sb 1yzz 2pql
8cb3 1 1 1 b 7 v 27 1l 37 l7 19n 2kh 5k9 12h c0d 1dnl 1asd 19v9
8cc3 1 1 3 1 d 3 1b 2h e3 ej 1 12n 5dp 5lv p3j 14lz g13 50xz
8ccj 1 3 1 9 n n 2n 1l 87 nt 5x xn 2pb 2cj j63 cgl 2jlr 3oe9
8ccx 1 3 1 5 1 d 1r 4n 8h jr l3 1y1 3wb 71h hol j0n 25rd 5lht
8cd3 1 1 5 9 p j 5 69 e7 f3 j1 kd 5ld 827 8kr k07 28hz 1znh
8cd9 1 3 1 7 f 7 f 2b aj ct q7 8t 5yv 9rj 5tp 4wz g4l 3nff
8cej 1 1 1 d 7 h 15 1f 1b f d9 xf mr 18v anh uz7 327 44nb
8cf3 1 3 7 b 9 b 33 23 4r n5 15r 1sl 5m7 22n cqb 8wr 24pd 3zul
8cf7 1 1 5 3 d l 23 h cf hz 10d 1rt 63r 9bx cj1 137z 2263 2vrj
8cfl 1 1 5 f j t z 73 83 c5 2d 1nj 2j5 2st mmz lqh zxd 52k3
8cg9 1 3 7 1 v 1l 3h 31 8t ct ix 12b 4xf bjv 6ir dmf 1vlv 13wp
8ci5 1 3 7 1 n x 19 45 17 cx rp gp j9 4u9 9xf jz1 1qrt 1amt
8ckv 1 1 7 7 v p 35 5p dd 3x 1ct gb 2at 5w5 2zh 37b 1hnp 1gx7
8clr 1 1 7 d h v 1x 6v 3t 27 xx 1b1 2w3 89j 1af odf 9d7 5bt5
8cnx 1 1 1 3 1 1p 13 3v 11 27 3h vt 5sh 7td mjd 145p 24if 46w1
8coj 1 1 5 3 d 15 d b 4n qh 1ih 2qt o7 1av lz3 871 l8t 57wf
8cp9 1 1 7 7 1 z 2z 6b af 69 df yf 5uv 6lh 5o7 1bu9 1i79 27bf
8cqf 1 1 1 9 t z f 3 9d s9 tl 1mj 1w9 7an 5gd 16i1 18nz 37hr
8cqv 1 1 7 1 1 1 d 1r 7z ov gh yt 3n1 7yh 7xf h33 19n1 tzl
8ct3 1 1 3 f r 13 21 b e5 av 1gt dz 49f 589 nsx vv9 r23 1gt7
8ct9 1 3 3 f h 1l 13 6d 7l ph g1 2sr 2j9 3gv m1x q8r tqh 46gn
8cu9 1 1 7 3 h 1f 2j 5n 4h l1 g5 195 d9 6tj cqr x99 2lqx i7n
8cul 1 3 3 5 j t 1j 3j 7v rr y3 1ht 3g7 8q1 6st v99 1ol5 3rh1
8cvj 1 3 3 3 5 t x 6x p 5x 10j ax 5dj 9u7 5rx uix bf5 4435
8cwr 1 3 7 9 n f 2l 1x n 6n 1jd 2lr ez awt 7t7 pw9 2qfh 3w2f
8cxh 1 3 3 f d f 1t 6p 2b 9r 1hz 109 5jh 93v omb 1d3b 473 3891
8cxr 1 3 7 b d h h 11 bd g1 r1 m5 1cx 445 anf hqn my7 14xn
8cyv 1 3 5 5 r p 2j 69 bf n od 1x3 67x 9ip 8un 6u1 8br 2eyj
8czd 1 1 5 3 f 1 2f 6x 5p s3 1kt 1g7 36x 4j9 9t1 41b 1lbf 2nx7
8czj 1 1 7 7 v 11 39 1z 3v av u5 341 2dr 2d3 ffb 6s3 22rn dbz
8d09 1 1 7 f j 1b 19 51 8f 47 9d 1z1 4qb 2ft a3t 14q1 1o0n 5kh5
8d0j 1 1 3 3 1 1j 37 6b 2b gf qv 34z 2nl 6r adf 34b 2rth 3gkz
8d0x 1 1 3 f 5 n 1z v 7j g9 pv p9 2lr bmf 9cf rmr 2npr 1gn5
8d2j 1 1 5 b 1 1n j 5d 8z dl n9 2v1 1e7 8yp nv7 pw9 25x 25wz
8d2t 1 3 5 7 r 7 1z 1v 4n eh yd 28v 2q3 285 3lp jtz 1vmn s2l
8d3t 1 3 3 d d l 2p 69 d9 sf 1kd od 2yx 3lv dmp eux 7hd 3m2p
8d4f 1 1 7 f p v j 73 19 ez 1ev 21r 5rj 99n 9lz 2u9 2nl5 50x3
8d4h 1 1 3 9 h 13 2x 21 7j ff rf o9 457 9jx ae5 16ep 2ozp 45qn
8d4r 1 1 5 5 7 r f 5f 3d 4v rj qj 3v3 8tb 16r ghx 1pn7 3h45
8d53 1 3 1 7 p n 1x 1x 4x f5 dd 2pb 2vd tx 6rf 5c7 1dyf 3oyf
8d5v 1 1 3 f v 5 x 19 29 m3 c3 b3 3jj 2vx kfx bev 19xl 1xfp
8d6x 1 1 7 d l t 2n 23 5x 1n 19f db c9 bbf cn9 71v nvv 3n3b
8d7f 1 3 3 3 h 1p 2v 2d 6h 7z cf 22n 3o3 7bl 1ad 811 194p 3ni5
8d7l 1 1 5 5 d 9 1r 3l 8x er ax 2l5 43h cmv fsp 9pv 14b3 3xpb
8d7x 1 1 3 7 7 v 2t 71 3b 91 9r 1sh 1gr aux 6xl ai1 oq3 pmx
8d89 1 1 3 d 7 p 21 5b b3 gf mr 27f 4o5 mn ngx 4el e3p 2m4n
8d9f 1 3 3 1 7 1b 7 29 cj cv jf 1fl 6ax c2p hid m4h 7hx 4vlr
8d9r 1 3 3 3 v 19 3f 5p n p1 rv vx 5rt 5cd ied ebx 22vr 5c3h
8dcn 1 1 3 3 l 9 1h 6p 3h g7 tb 32l 69d 9ml 6iv 4up 2em5 dd5
8dcx 1 1 7 3 j 5 1f 33 cb 7v 39 1n3 3ap 1sv fpx 285 18bj 17uv
8deh 1 1 5 f 7 5 1t 4j r j7 1ab 1x 1wb 5rp gh1 14g1 wmz 1mm5
8dfh 1 1 1 d d j 2f 67 d7 5p ux on 1ph 49p c8z rwt 15m5 4agd
8dfv 1 3 3 d n h 2l 11 av 3j o9 145 2bj 8dr ge5 16gh 24ln 5h0h
8dgx 1 3 1 f 1 1b 1l 5 5r mx 4h ez 4qv 9wd aw9 13ip jpn 50sf
8dht 1 1 5 1 l 1r f 2b j mp gf 2ez op 9lv b2z l27 1spx 2o7x
8dir 1 1 7 7 b l 2f 2d d ff 4j 9 4lx bdp f41 187b xi5 1f5p
8dit 1 3 5 5 7 x j 7 9 mr et 1mh 3ar 86r njp ro7 1tcf 595x
8dix 1 3 5 d 3 1j 33 4d 6j b9 13 1ov p5 2e3 6t su3 a5 5ill
8dkp 1 3 3 d t 13 3h 6j 5x of dt 1a3 55t 9dx ed9 bb5 slz 3liz
8dkx 1 1 5 f 5 5 r 5h 25 d9 uz 2ll 1ql 4fx g3b 3g9 2et1 1nbl
8dl3 1 3 3 d d 1p 11 2p 6d kn 12d 32j 8j 8v cxp 17fr 2cc7 ghd
8dlf 1 1 7 b j 7 1r 41 3l oz 2l 1ff 63h 6rj c01 aqh 3s1 2rwr
8dmx 1 3 5 b 7 n j 5 cx a5 oj 2qz 3e3 24n 3ap hb 1lwn 5cj3
8dnh 1 3 1 5 t 17 23 7 e5 ad 9z 1kp 4lh yr p0v t63 2lar ytt
8dnr 1 3 1 5 l 9 17 1 9d kn 11r 199 3y5 1xf cg1 hm7 txn osp
8don 1 3 3 7 n 1l 9 v 9r fj 1c1 14l 2cd 9sd 6v7 bgr 2bzn 3nbn
8dor 1 1 1 f n 1l 13 n 7v dj tb z5 58d 64z 5f t4h 1f0j 17j1
8dp5 1 1 3 7 r z 1l h 3t h p5 341 4gf 43d hq7 djf 2a0p 34vj
8dqj 1 1 1 3 5 13 21 47 d1 ej 3b ez 269 607 hpp 1a8x ggj 3p1x
8dr3 1 1 3 d l 1 n 31 35 75 mp 1af 56x 17n bkx 11gb 20jt 3fqz
8drr 1 1 1 1 v n 2b 2z 69 jv qd 1x 1o3 3op 5yb jzh 1rzr 1qun
8dtr 1 3 5 d t b 1p 4p 6p r1 8r 32v 12l 2jh o0j 19uj 5of 3nw1
8dv7 1 1 7 3 l f 33 15 95 e9 wn 345 24b 8uh db9 15pj mox 4y6l
8dxd 1 3 5 f v h 2x 19 1p 9f 12j sd 3gz ajr jox 146p 11xd odf
8dxj 1 3 3 3 t h 1f 2v bx nl 1cv z7 4tr 3kn p6r ypd vjf 54rl
8dxn 1 1 7 f 3 b 3f 4d 21 47 ll 2z3 1h5 qx 94d d15 1czz 488p
8dz1 1 3 1 5 d 1d 1p 5t 2x ej nn 2tv 5t1 49t 9wz x2r 12zr 2te3
8dzj 1 3 1 7 d j 2z 1z db ov b9 2h 11d 49z 9t1 4p9 23al fsz
8e1f 1 3 3 b 3 1b 39 4v 4v 8x yx a5 x5 9vx 23d ksd xn9 4sbf
8e1r 1 1 7 1 j z 19 3z az 73 18f fz 219 zr lcp 11ah 18qf y31
8e29 1 3 5 1 1 j 2z 6h cx id 2j 33b 4y1 2mf 6b3 15sr 2dyx 2oez
8e2f 1 1 5 d 9 r 3d 69 1j l5 ln 2br 4vx 8bf kgz 1827 ptj 1xm3
8e4x 1 3 1 9 h 3 2d 43 33 3p o5 1ex 1up 4hf iu7 kwn 1ek9 3imx
8e53 1 1 5 d b 11 d 2b av p9 1jx 10v 561 1bj mkx 86n fj3 18nl
8e59 1 3 1 b h h x 2t an n9 1d5 1bj 2vr beh kwt 17v9 2ddf 26n1
8e6j 1 3 5 d p 7 11 2r d5 5v 14t 1er 4v7 6tf c8d gzv x93 c7d
8e7x 1 3 1 5 j d 1p 5d 1l 9z zh kt 48r 8o7 fyh 11el 5kp 5k1n
8e8p 1 1 1 7 r h 27 5x 8j l5 bx 167 5rv 4mv 8oj a8f j6b 63z
8e95 1 1 3 5 9 11 2t 45 b9 bh xp 4d 2xv 3gl a3v p89 1me5 2qmf
8e9b 1 3 3 7 t t d 35 19 ol 14v 2nd 1rl 3dj mn cx1 g5h 7j7
8e9j 1 3 5 f 5 3 7 11 9n 15 1ix az 4wr 2rr gk1 o9r 1apv 2bg9
8e9p 1 3 5 7 j 9 35 1 6p c7 kb 187 2kz zz 54b jhv a7r 4ln1
8eap 1 1 3 5 7 7 1x 25 7t nn 16l 1 5o7 2n9 mk5 164l 8mb 1fed
8eav 1 1 7 f t 7 1n 9 2x 3l 12t 2yp 31l 3o3 fc5 8kl di1 4tz5
8eb1 1 3 7 7 f 1p 3 5r 2p 6d yr 2t 2fp 4f5 c0r bgh 2jwv 1ywj
8ebn 1 3 3 9 r f 2d 65 6f g1 1dn 2ox 1uh 5ux a5z jq1 2bq1 231v
8ebt 1 3 7 d n 3 7 2d 8j oz ab 2qb 2ob 64z 7cz 15cf 2owj nw9
8ee1 1 1 5 7 7 v 37 6t af mb v5 2wv 2r1 bsj k1p j1l qlh 3opv
8eev 1 1 5 1 v 5 5 4h 49 6j 1bb 1o3 u9 cix 4rr jf3 27f1 sap
8efr 1 3 3 5 1 1l 1n 5 2f dt 47 1c3 23r 3jb lqd 1cnh 1mn7 mkr
8ehr 1 1 5 7 5 l 27 33 9n of mz 31n 3et 7ed ihv 90h 28ob 4usn
8eiz 1 1 5 1 h z 2x 4f av dr 1bh 2vn 79 1tj 139 smp 6xf 424l
8ejn 1 3 3 1 b n l 5x 79 kz 15r 1tt 1d1 b7n 20d c1l 11kj 2f8j
8ekv 1 3 5 1 1 1j 2f 5h 2h av w5 2pv ap 4j3 ak1 mg9 26mn 3yeh
8emt 1 3 7 5 h 1f 2f 5b dr l5 1hz 1f9 2ab a4t hbb fid 22nr 4m27
8emx 1 3 5 b n 9 1h 15 6d 6h 1k9 26r 1tj 3o3 2br 118r fzl 1b2h
8epv 1 1 7 9 r z 19 5l 3t 83 47 kd 4s7 2ev 2dd b6j 21cb 9md
8eqv 1 1 1 9 7 1d 21 6h 6n oh 1jb jb 4l7 78h 9a3 vqp 1pw9 2mvl
8er1 1 1 5 b 3 f 2d 5n 8h q9 rz 1ev 333 ad gb9 1d91 1ytf 2min
8erl 1 1 1 b n 1f 3j 5z c9 cz 6d 2db 23v 6st n9n 1aip 162r 47dn
8es9 1 3 5 f t v b 3l cb i1 lh 2cb 63v ao7 oob 4ax x2t 3aif
8esv 1 1 3 b l 11 n 27 49 7 1e1 c9 6bh 5kz 4vb qt 1jjt 1r2z
8et9 1 3 5 5 n d 2l 13 6v a7 mj 12d 595 cij 6r7 wcj 1pmp 29md
8eur 1 3 5 9 j 17 l 6d 6z 57 t3 1rr 49l 2ad 15v chl 2li7 nkn
8ew3 1 3 7 9 j b x 5x 13 mj 6f 16f 4p9 15v 2qd t01 1osh 4m7v
8ewt 1 3 7 7 b d 31 3b 4v 8n jz 2ev 4wf 1h1 475 46b 19bz 1qej
8exx 1 1 1 7 h z 1l 3v 81 3t 1hb 1n7 4qp 31t j7b 1dy9 3lx ie1
8ey9 1 1 3 d 1 l 2b 6r r 1x dx 311 2kr a9t kul tkf 1mzd 34yl
8eyf 1 3 7 9 f h 2p 39 e1 ip 111 303 5zz 4vn a07 dez f1p 1gqj
8ezb 1 1 1 5 r 1j 17 1b b3 43 16r 21z 4ab 995 6rb q2f 6g9 1oo9
8f09 1 1 1 f 1 h l 2d 3l 39 9f 10n v3 5at 9yp 17vt nrf 1nap
8f0v 1 1 5 5 b 1 b 4v 9v kh 11z 2dt 4mh 3dl 7yt 2y1 1bmv 40tl
8f1x 1 3 5 5 l 15 2d 63 bt gz xv 1fd 9p pp k7d odj ien rfh
8f27 1 1 3 5 l 3 25 p 7d qd 1iz 17d 39v 9lh 40v i39 pov 2slt
8f2r 1 1 3 1 d 7 3 29 3z kf v 1dh 16p 8bp 977 1bit 1mgh 3tzp
8f4d 1 1 7 7 b 1b 1j 11 13 et 1d9 2ep 53 5jt eyz zb1 fs9 3e91
8f55 1 1 5 5 3 f 1h 15 3v ep gp 2af 3m3 2zh adl n9n 1u89 42n9
8f9z 1 1 5 1 b 13 2d 3n 9p 4v 7f ln pn 4k1 p93 h0n 1cof 5b1z
8fc1 1 3 5 7 7 1n b 1d cx h5 fh 6z 107 801 mjb adt 2fnb xqd
8fd9 1 3 5 3 r 13 l 4d 13 or 1ex 287 5pf 659 gsr wxf 1jbt 3stn
8fe9 1 3 7 7 l 1f 1h 2b c1 op sp 1b9 4ul b27 1ar 2t1 2d29 2d5f
8fej 1 1 7 7 b n z 1r 1z o3 27 1yv 1f1 lh g9x 1amp 1fxl 1ikr
8ffn 1 3 5 b 9 p 1v n 3t 23 jn 1px 4t9 7m7 mfb nhd 2f41 1ghx
8fg7 1 3 7 d 1 19 3b 45 dj ij wp 29b 1g3 98b g0z wp 1sr 58av
8fh3 1 3 3 7 j 1p 2h 4j 2j bd ut 1i3 s9 9k1 aen z7x 1din 3y59
8fjf 1 1 1 f d 1b l 5n 9h nh cb 1gj 1zz 23l 5sr 148x 1iaf 3plf
8fjn 1 3 3 b 5 3 3b 4z e5 x 1h1 1yb 56h 9lr n9p 1b2z zdt 3jqt
8fk7 1 3 7 5 3 1b 27 1j 8x 1z 1h9 34l 53f 2dj lph c1n 24ih 2j9j
8fkp 1 1 1 7 j d 3 v 5x jl c3 1u5 rj 3n3 ivt 6vf 2m59 4vzl
8fn9 1 1 7 b r f 5 3f 4p 5h a1 2xn 1jl b83 hpz l9z 2jat 2st7
8fnl 1 3 3 5 t 17 25 f cv kx jb 2ox 1k7 7nd a1x kjh 2ru9 4hlr
8fo3 1 1 5 f 1 13 1j 3l 6v k9 16p 1y9 32l a5d 15t 9tz 28dp 4ojb
8fop 1 3 7 3 l 3 1d 4t cd mt 3 227 1ft 129 5ut 1ej1 22g5 1pvl
8fp7 1 3 3 b 7 l 2r 3z 99 o5 14t 17v 1cl 1p7 ehh 10k1 27mz 53x1
8fpn 1 3 5 b b j p 71 6d kz 2t 7h 567 4bn hwh 183v lxr 3f6t
8fq1 1 3 5 3 3 f 19 69 91 rp th oj 2zx 5w1 ct y9n 1481 1t87
8fr1 1 1 7 1 r t 1f n d5 cb 39 2bx 1j 5px 63r 2d3 10od 51a5
8fsl 1 3 3 f j 17 11 2n 6x md gr o1 1mr 5ef 7ij 19jp 9ed 4ixj
8ftp 1 3 7 3 3 1p 2x 35 b 4p rz j5 1yx b8h dhd tih vt5 1pqt
8fv9 1 3 7 b 5 1b 1x 1d cp pv c3 13j bf bp7 2g3 mhj 261t 55ut
8fvt 1 3 7 1 h 1 d 19 4b fb 1dj 2rj 24v 24p dwj 1bk3 28nj 2njd
8fx1 1 1 5 b 9 17 2t 5p 6h j5 yn 28n 2el 9gl 94j 12w3 281b rf1
8fyn 1 1 5 d n 11 3d 5f 3p 7d 165 mv 4kt aql 4wr 6l1 193f 3trp
8fz1 1 1 7 9 t 1 3 5f 65 od 1z d5 wl bsl 4o9 1aat 1zap 1efh
8g1v 1 3 7 1 5 p f 5r cn cf v9 2vn zt o3 h27 u0d 1im3 1w45
8g1x 1 1 1 d v j f 4z 53 9r x9 1hl 2r5 9gb dm1 35t iml 406h
8g3j 1 1 1 9 j 9 3h n bz 69 q7 db 20n cb nwh 8eh d77 2i4z
8g3n 1 3 1 9 9 d 2d 3f 2d nt 3h 2fh up 2uf 1s9 twd 1483 5k8n
8g4n 1 3 5 7 r x 1l 2x e7 o7 u9 1s7 2jf 1qd 2lh nb7 1c9h 17db
8g51 1 1 7 b 1 j 23 11 3v 4t av 8t 1zj 967 3b5 owj xjz dj
8g5v 1 1 7 1 b 3 9 61 9j z 1n 2l 11b 3w3 bh1 1d5x vmf 51m5
8g79 1 1 3 5 f d 2l 6v bl 4z 8j 2jn 3dr 48j gev so3 owx 1mft
8g8l 1 3 3 9 3 13 1r 6r 8h k9 9 2k5 2jp a5p frp s61 pg1 24p
8g8p 1 3 7 5 3 11 1p 31 9r ht 1b7 1xx 219 3ur l45 17yj 15d5 b39
8g9v 1 3 1 f v 1h 3j 3f 63 rv 13l xd 43b 801 gkp ktn wtp t7j
8gbt 1 3 3 d 9 t z 33 az lz 18z 21j jt cb7 ert q57 1ebj 3kaj
8gd9 1 1 7 b h 5 19 6x bp 7l bf 285 5f7 97h j67 six 2o7x 4lub
8ge7 1 1 3 1 r 15 3h 2b 93 hv 67 47 56d cb1 3h a8r 1xr9 c5r
8ger 1 1 5 f j 19 1j 31 dt s3 11v 1ht 2up 5rn 84l 1eel mwh 1mur
8gfj 1 1 1 3 n h 1n 5t 6d 47 xb 7r 5b 6xt k0j app 2fk5 3ktt
8gfx 1 3 5 1 j 1p r 3l 2v k1 14b 25v 4jb 2pv bwz 34f 220n 12ub
8ggt 1 1 1 b r 9 1h 1b 97 55 115 2n9 mf 2kt bh3 8ij 132z 585f
8gh3 1 3 5 b 7 1l 3h f 7j mj 1g1 2dx 61t 4g1 feb fv 2n5j 37bt
8ghv 1 3 1 3 v 1p 1z 1b d9 7l 4n tp 2pl 14n 223 h1t 1akv 59ul
8gjl 1 1 1 b 1 1j z 6h 11 ib 165 bf 2at 7z7 gv5 q05 y95 5al
8gmh 1 1 5 7 b 17 31 5p 2v 8r 1hh 1ml 4v7 63v f9t 1b73 lkr 5edl
8gs1 1 1 5 b 5 1r 2z 63 1h 6z t9 1kj 25 c99 gzf 31l 2j 4e3n
8gu1 1 3 7 d l 19 1f 1h 2r n3 13h 2g3 39t avt k6p yrz 265 15xf
8gu9 1 3 5 1 3 1p 17 3x 9v jf b 1p7 67r bfj iz9 1eb5 p81 1i53
8gv7 1 3 1 5 b r 31 6n 5j n af 151 2gt 3e9 n2l zz3 1pex 2uqf
8gv9 1 1 1 3 n 9 1r 2v 15 4x 11x 1ir 4kx a2n ldt afz 10jv 18mp
8gxj 1 1 5 5 j f 5 l 8j 1t 5z 2xl 379 52d 7wp 1d11 ntf 9cx
8gxp 1 3 3 9 b 1 2z 2r 6j 97 153 11x 1z1 7d5 jvr 9m5 4zr 3ygz
8gy1 1 3 3 5 h d 2v 67 2n qj 153 1ep jl 43j m0j hkz 2jqr 3wat
8gyf 1 3 7 1 5 1n 1t b 6z bn ib 1z3 479 399 4j3 1405 q6d 3kvx
8gyj 1 3 5 d f 19 z 51 91 85 1gp 2k9 4ox 7nj lbt 79b r7j 4y8x
8h0b 1 3 3 3 3 z 2d x 85 ll 1i1 2wr 5dj 9j5 241 9n9 2q9r 3i87
8h0t 1 3 7 9 d 7 3b 2z 8l mj ux 1wh 3r7 3bb fp 19nb 20zf 2kep
8h1b 1 3 3 1 1 v 1p 1d ct hn 6h 4v 4t9 82n drr 16dp 2h97 5l27
8h2n 1 3 5 f p h 1p 4b 6j df 1d7 28n 2fv 1y5 d8h 167h 127l 96v
8h31 1 3 3 5 1 z 1f n 57 2z 4x 12d 4l 4qt 8d5 2sj 2b6r 41or
8h3f 1 1 5 9 7 z 5 6h 17 pd q3 1oz 121 44r 64l k4b 1fjx 4vmv
8h43 1 3 7 b 5 17 2p 5v bv ob wr 2sv 65x 1v7 da1 c6l 2qxd 4sxh
8h81 1 1 1 7 h 7 31 73 33 oj ab 2op 4nj bbd 4k1 m67 2f6z 93
8h8p 1 3 5 3 5 1p 7 4b 2f nx 13 2fv 4z byd cnn egz 2hml 4zxd
8h93 1 3 5 5 n 19 1v 5p az bl yb il 3xl 59j oaj 1bdf ru1 inr
8h9v 1 1 3 1 b z 3f 4r 3h l3 5h p7 1r5 2sn ol1 1acn 1yvl 3dx7
8han 1 3 7 b j j p p 4n bx 17h 2gb 47h c4z npj orz 1d51 2ffh
8hdd 1 3 7 9 f x 1v 69 dr j 1g9 11p 3br 7d7 efx g0d 6sz 4i0r
8hdp 1 3 5 3 d 1b 2z 49 ct mn 169 1tl 5yh 87b 25r 1c35 1a3v 3nsj
8he3 1 3 7 5 p 1p 5 6j 1z 9p 177 2mz w7 1kb df3 n15 10dl 2m6h
8hen 1 1 5 b j j 2t 19 99 fd 13r 359 211 ccd f9t 1ek1 2nwf 3qs3
8het 1 3 7 b p 13 2v 63 af r 6b th cd bf7 ekj 11yf pp3 2gbn
8hhb 1 1 5 7 3 d 39 t ar or ab 1p3 5f3 ajr kab 1bi3 23x cf1
8hhl 1 3 5 b t 5 h 6x 45 ll 1eh 8v j 9i9 brd mfh 191p 3di3
8hif 1 3 7 9 t h 29 3x 5l an bx 2u3 1x 6aj hlx 1aub 2q07 5bkn
8hij 1 3 7 9 p 5 b r br rf 2r 2rz 3qp 3hd os7 qgt 4vr 5chd
8hjt 1 3 3 7 d p 1z 6b 8j rd ih 2e1 56h 2y7 4wl 18wn 1sux lnb
8hk3 1 3 5 7 j l 2l 19 4f en dp 1n uv 13b 1i5 m0d 12uf 8in
8hkt 1 3 5 d h z 27 6d ch et 6j 2np 6ah bxt a0f 15lh iz1 52wp
8hn7 1 1 7 5 3 1h 2l x 9f br dt 22r 4q5 317 jkd l85 1zdp 4vbd
8hn9 1 1 7 3 d 1d 33 4z ch 7r mz 155 1wt 5ar dy7 4tx ntx 4ep7
8hnp 1 3 7 7 b 9 d 2x a7 hr 10b 18x 3o7 6gz 6vh akz 17o7 2fe3
8hrp 1 1 3 3 f h 2v 3h 5p 1v rr 325 p7 a7n bsb 193t 1fm1 4vdb
8hs7 1 3 3 3 b z 2r 29 bp 23 1ct 1v1 4d3 y3 33n b6v fzj 4tgn
8htj 1 1 7 b h h 31 5n 97 ml rf 299 18h ai9 t 6cr 21eh 2j1f
8hv9 1 3 7 5 5 x 2x 5b 53 oz 1i5 297 1wp 2nf 68x rhb 7st 1c9v
8hxn 1 1 7 d 5 p l 4f dj bj 15v 1o1 i1 b4p 20d 6g5 1zbt 1vdn
8hy7 1 3 7 f 3 n 2f 5t bb l9 r3 2z7 ir 4wf efj ynr 183n 2w4x
8hyd 1 3 5 f 7 1n 25 11 6j fp 1bf 2q3 571 1pr 9ql 19xf 1sgr 3ozn
8hyz 1 3 7 5 n f 1l 61 47 99 sp 1yt 8f 14f 441 fkr 16rb 3k5p
8hz7 1 3 1 d l r 1 2d 9b 5l 3r 20b 83 85p lx7 tf 2s7j 23un
8hzl 1 1 3 5 n 1p 3f 4p dz hh jr 25n 1rn a8p p8f 1cwh 1k6h 4lu7
8i0b 1 3 5 d v b 37 3p cb jp 7b 2vv 255 8wp erl 1bad 1dfl 4lhp
8i19 1 3 1 b t p 3 5 ap h1 zh 145 19n boh lmx 10td 2m6b 1cjn
8i21 1 3 5 b 3 b 1 3t cp g1 lr 1ch 5 4hl ki1 135r auz 59zf
8i29 1 1 1 9 7 9 2x r 4n q3 m7 251 4yj c0r 1iv 893 2dz9 4v8h
8i31 1 3 1 b n n 21 2v 2v 1p 1cf 2d1 69r c9h gdj xlp 27zf 1wrt
8i41 1 1 7 d 5 17 1n 6j 3v qp nb 2yr 10l 3s7 g8j bxz 2gs9 2etv
8i5p 1 3 1 3 j f 1l 41 5d 8x 1hb ap 3h bz1 azn 1chp u37 2kml
8i6b 1 3 3 7 h 1p 25 23 7f 5n 1h3 207 1dx l5 lol 197v 2b57 3eg1
8i7f 1 1 5 b f l 1z 6b ah a1 1jx 3l 4u7 13h 4mx 14bp 2fhp 1lsz
8i8j 1 1 5 7 3 13 r 1d 2p ol i3 19d 2np 2mv fk7 kkr 14w5 4qtr
8i9t 1 1 7 9 7 1n 2n 3j db o7 nh 29z ip 4xd 7rd 20d 1old 4y2b
8ic7 1 3 5 7 v f 1h 3h 67 jr ob bx 5l1 339 1nt kq9 1crp 337h
8ieb 1 1 7 9 1 1l j 59 1v br 1ht 11 3st byn k1d fr7 1a8h 18uf
8ifl 1 1 7 7 v 1f 2r 59 l s3 173 2q1 5vl c71 8rp x9v 1tf5 4d6f
8ig7 1 1 3 f 3 1r 9 1v b3 47 71 1f3 11x ckn a55 mjf 11k9 3t2j
8igl 1 1 1 5 d 11 1 l c3 df q3 ev 15t 8e7 5f7 4bj 1ct9 3ect
8iht 1 1 7 f d 13 35 5t 5x s9 x9 7x 399 59r abr 1qx qh5 3g4v
8iiv 1 3 7 f p n 2n 61 3x ix cj zf 3tp 7v9 ghr 13a1 8jz 226f
8il9 1 3 1 b h z 2f f 1l ll 13p h3 ix 6id ii5 13yd 2ejt 4953
8im7 1 3 1 5 l 11 35 2x 3f 93 f9 19l 5xt 1n3 4el 6fz 17tf 5kql
8imr 1 3 7 f j h 1f f a7 2h 19f 9t 3qv 173 5jx l57 8or 3rtp
8inv 1 3 1 1 r 9 3 z 5x v ol m5 5gl c2h hd9 r5l 2eqj 3def
8io7 1 1 5 1 5 9 2t 45 4p g5 1hj 5h 4kv 4wp 30r bzp 1hon 271v
8iov 1 3 3 d n 1r 19 5p 7j h jn q1 1yr 99v 6lr k6r 18ud 2yyp
8ipd 1 1 3 1 j 1r 3h 4v 71 hh v5 2ut 5zf 1p a25 uex 4rn 5m3n
8ipx 1 1 5 1 p 1r r 6t ab i9 4d 2y5 2j3 6xd 6zt rh7 l31 4eqx
8iqv 1 3 7 f 7 1l j 5b 1 pr 12b 1zn 3cf 5iz 3rh 13or dct 25al
8irx 1 1 1 5 l 1n 2z 5f 8t j7 f1 1x 5kz 1of jfr ig9 2pi9 75b
8ivd 1 3 5 f h 7 1v r 7b nr tl r1 569 8a1 6q7 p9h 19on 5c7n
8iw7 1 3 1 1 l n 37 3b 9r 5r 1az up 5rr 2zp iuv me1 qd7 2v8l
8iwp 1 3 3 3 b n 13 4l 2r sf 8l 319 39n 303 l0l ntz qij 3r1l
8ixh 1 3 1 5 h x 27 2x 71 eb mv 1dj 16b 1m7 7zn 6w1 13cp 2f1r
8iy9 1 3 7 f b r 3f 4h 7r f1 11b s1 4n3 6lx kuv 6h 1nt 3uaz
8j4b 1 1 7 7 1 1h 1 x 23 1l k3 2z3 2jp bj1 54d jfh 27td 4gr7
8j6p 1 3 7 d 3 n b 23 1j j wt 2nv 3s5 20t e4z wpn 21ud 53g9
8ja1 1 1 1 5 1 1 3f 5n a7 1z 1gp 87 56n 21j 5i7 qmn 1pm5 190v
8jav 1 3 3 7 7 1r 2f 2j 67 7d pr 2yr 1bb 8z5 68d ke1 zxp 3vtd
8jb1 1 3 3 3 1 1f 3 2r 11 6z 1cb 265 31v 6qx 3ex wqb 2ntd 3q99
8jb7 1 3 5 f 9 j b 5r 3f 7z 1bb 1nv 23t 3i5 3st 3nj 1njb 23jr
8jbj 1 3 3 f n v z x e3 8r tr 2bd 5u9 92d 2gf 5e5 1gyl 3t6z
8jbl 1 3 5 1 v 1 35 13 87 7b ux h7 49f bvd ilv ip5 1yxz 2rrn
8jcb 1 1 5 b 9 1l 2h 1d 1v gp zh 1r7 4wd 371 lwt 10b9 lpr 2pg3
8jcl 1 3 7 f b 1r 3f 57 8h s1 15x 1zd 1q3 6cp l3r 158d qi9 29mv
8jd7 1 1 3 1 d 9 b 4p bv 4r sn hl 3ar wl 8o1 18r1 2b55 5ik9
8jd9 1 3 5 5 3 13 1d 6h 8l rr zf 2d 1a7 ck3 721 e87 19kf 5cmx
8jdh 1 1 3 7 b 1j 21 23 37 b1 q9 2tl 5a7 5nx gft n8n 1eob 3mm9
8jgp 1 1 7 7 3 5 v 4z 53 db 95 61 tx 5bh i2p gwf qgl 3ylv
8ji7 1 1 3 3 7 1r 2p 73 81 ph 1g9 2yd 1vl 2oh 8it t4b 1klh 3omz
8ji9 1 3 5 5 r n 1p 47 9t ij 1gh 1sj 2il ccf iox r7l 232t 1mfz
8jif 1 3 7 1 j 15 29 1p ct 7n 3n 221 4bz 1br g8n wfd 23el 47or
8jj7 1 1 7 b 3 5 1b 2z b1 6l 1dv 2cp 43p awz bsz 12xx 1spb 1med
8jl7 1 1 7 7 j v 13 49 69 gf 16z 2wb 2hf c7j 33j nwh 1ddr 48sn
8jl9 1 3 1 1 h 1l 2j 3 bt cx kf jz 2a3 2bf 559 b27 osp 1rh5
8jmt 1 3 1 9 d p 2l 57 3b kf cf 2m3 3xz 519 lsh t1n 24en 196f
8jnv 1 1 7 1 n f 2x 2h 31 kn 1jr 2ez 3qf 2j9 bbt 10c9 1hnf 28qv
8jnx 1 1 5 7 r x 2d 31 4l ft e7 2hj 1p5 27p ni1 wux 2olf 1s4r
8jph 1 1 7 d 1 13 1j 1x 7r l1 bt 10l 1ur 89j 2kt pub 4br 4l8x
8jr7 1 3 3 9 n 1l 31 9 d5 8z 123 i9 3vz 1i3 9v7 mgb 1r6n xzb
8jrj 1 3 1 9 l 1d 13 1z dp gz 14p 325 5sl 43n 35r gvd 2nbh 36k3
8jsj 1 1 7 5 f 19 1v 31 3z br 5p nl zv 6t k9v 1cih 1hdl 3q15
8jtv 1 3 7 d 3 d 2v 19 4r pj p3 1ob 3vl bgn ov si1 t1n ndz
8jv1 1 3 1 5 v z 1v 33 5l 53 af p5 4eh 6tj ocf hdp 14wl qdp
8jvp 1 1 3 7 p b 2d 6f 7x ql 1c3 z7 6b7 ayb e79 6jt p2v 1uk1
8jw7 1 3 7 5 t 7 21 f dx p9 10t m1 3gf 9d5 ntj ryr 2cph 5kz
8jwb 1 1 3 f d d 23 65 dt pl 1hv 25j 42l 4tt 8l5 31 l99 yn9
8jy1 1 1 7 3 l 9 z 35 2t f f5 1vh 4j1 8s3 b4r m2l 2bkp 4q5n
8jyx 1 3 5 5 l v 27 2t b j3 gx 2vx yz 16h 7ux 12h3 1url 3yz
8jzl 1 3 1 5 5 1d 2x 5x c3 5l e7 el 40z 7bz opj jlr 1x9 13h9
8k0r 1 1 5 9 9 1p 1v 2z 9r ef 125 z1 tp 3c5 7e3 sn1 1jdb dkx
8k1l 1 1 7 7 r 1r 1r 6d 6n 83 1ed 2yf 68r 1yx e8d 1aub 1wk7 4t39
8k1r 1 1 5 7 f n 31 7 bd cf 55 2q7 3kz ad3 8kj 11mr 21yb 3ca9
8k2f 1 3 3 b 9 1b d v 2b n9 1a5 1rf 8b a5l jix 4ov 2aqt 194d
8k2v 1 3 7 f 3 v l 6t 2x 3x jj 1z 1gf 77l c4n t49 1933 478d
8k3l 1 1 1 d p l n 1v 9p g5 181 mh 31v 3kd k1x js1 2aql 454n
8k3v 1 1 5 3 f 1l 33 43 6r fz nn 2o5 3zn 38r gv3 19yz 1xu5 d1d
8k5v 1 1 5 d 5 19 2b 1n 71 79 zh 2gb 4xp 3at 545 8gz 170v 2c9
8k6n 1 1 1 9 p 1 3j 4f 7l 9x 11b 2h5 i1 547 11x vhp 24cr 3w6n
8k81 1 3 1 b 1 9 1v 5 15 id nz 2wp 241 5lp kp9 x91 2f7l 2qqv
8k8l 1 1 3 3 7 5 25 5r 3h hd c5 tf 217 uj jq7 1d73 23af 4yhd
8kb9 1 3 7 5 l 15 b 4x dl b9 1ev 125 4u3 8p7 i7x 16vh 2kv5 247n
8kcv 1 1 3 b f 1j 2v 55 dp kz yb 2fb 3cz 3rr 8od 1adj 33r 3yjd
8kdv 1 3 1 1 n 5 2v 39 7h 2t 1jx 1dh 4z1 6r5 blt asp m6p 10d9
8ke1 1 3 7 5 9 n 1 5n j ev 145 1bl 48v 8wz 4s3 rmd 16y7 7uz
8ke7 1 3 5 1 f 3 3h 69 cf 7h 1a7 1en 3bp 9g3 cvl 301 vpz 2n6j
8ke9 1 1 1 5 l x 2b 43 6r 2t u5 3d 3t7 4ox hgd 14w3 27if 1roj
8kf9 1 3 5 3 l 3 5 29 bz 5b 1it 2u3 55v 6pb oeb 13v9 21px 2d7z
8kfd 1 1 1 f 1 b 2b 41 23 3p qv 26t 3xz 4pf 71b 15el 2r9j val
8kip 1 1 1 7 3 1l 2t 6f 73 39 1gv 1n9 2zf 8pv hz 19et h3d 2wwn
8kiv 1 3 5 5 9 j 2h 6d 8p bp 5l qh 1x3 4uj 109 psd g5h 3j6x
8kmd 1 1 3 3 1 19 2l 4l 9j g1 10x 2bv 23r b3x 5hv 1cvn z4l r3x
8ko5 1 3 5 5 j 1 x 1j 1d rv 17j 1yj 5r9 bap 5wn sxn 1ek5 1tk1
8koh 1 3 5 5 t 3 25 13 6z lz 5z 2wz 185 2rd h7f imd 29d5 5if9
8kpn 1 3 1 5 7 n 31 5t z fv t3 2nx 2tl 91d eyb 1825 n3r 1azx
8kr7 1 1 7 b h 1r f 4v 99 n3 147 1jb 2kr 1xz n8v 13q1 1ji7 33vn
8ks1 1 3 1 b d 1f h 1v 17 5t lx zp 4d3 4i9 7vf oqd c4p 4jd9
8kt3 1 1 5 7 v 1d 1x 73 91 mr 1d5 1ih 5pn yh 1q9 v6x bg7 3u3d
8kt7 1 1 3 9 1 5 9 z 4n o1 9d tz 4s3 7tn etr 18g7 2mh1 484b
8ktv 1 1 1 f n 7 1b 4b 9l f7 99 2w3 qp 12t d63 prd 118d 2yyb
8ku1 1 1 7 9 t r 29 53 49 4r v9 1hl t3 9m7 16v x5x 2pcj 4cu3
8kud 1 1 5 3 1 15 3f 5x 7 4z 1 2pz 13x 2qh 1k9 43x kwp 40xb
8kun 1 1 7 1 j 5 33 6z bz 2j 13x w3 9b 7eb e3z igx 2n5v 31f
8kvb 1 1 1 9 d 1n 23 63 69 8p el 1jn 61h 5g7 h2j 3af 21oj 78f
8kxd 1 3 1 1 r t 1z 59 4p 8d 4l 2af 3yz 5hz 1ov qfn 1fe5 37fn
8kxn 1 3 5 d t 1l 2x v dr 8n w9 1ml 14v zf 9uh 191n zrx 4xf3
8ky1 1 1 7 3 7 1d 3h 59 8l b3 11t 329 1oh 6az kjj wan 261 4ht
8ky7 1 3 5 7 h l 25 2t 11 id 1cf 1qb mv 9lb ks3 5iz 2bel 43m1
8kyl 1 1 7 5 r 1j 31 3b d k7 bp 2od vl 4q5 3xv 14ot 27e3 35r5
8kyv 1 1 3 5 h 19 h 5v 3t l j5 15b 6h 7lh 50j 14ll 1ke1 48vt
8l03 1 3 7 1 p r 1v 7 4h hl k9 mf 5or 5mt mrf zg3 2db9 4pcz
8l21 1 3 3 d h 7 1j 5v 2v r9 1e9 1h5 4eh at7 5pp apx 1z11 dvx
8l3l 1 1 1 1 f 9 23 11 5 cb 4d 24d 4b7 cev bjd ko9 gdp 4v27
8l4d 1 3 3 3 9 d 35 7 73 hz 6j 1bl el 6mb g3t 128t xul 34in
8l7v 1 1 5 f 9 1 3b 59 21 8x t1 cz 17h b3h hi3 64j y7l 4yxp
8l8p 1 1 3 d l 1p z 2x bt az al xh 2sv 68z iaz mpn 2123 3v67
8l97 1 3 3 d j f 1n 33 9v 4l nt 2ez 3vx 1y7 dj1 15bv h9 1xbh
8l9p 1 3 3 b b 15 3 23 4z 91 ox 2f9 23 1c7 dp v7 2pt7 1gyt
8laf 1 3 5 7 j 1p 9 2r 2t g7 1in h9 1fx 891 1k9 1cgd 1u5b 4jth
8lb3 1 3 1 d n 1b f t 5j op br 32z 19z 8ap jit 16v3 2165 4etl
8lcb 1 1 1 1 l 1 2j 6l 5f k1 oh w3 365 7zz 1g1 5ab a9b 3wpn
8lcp 1 1 5 f j z 11 5h 3t 73 2l ix qd bpr j4h ud9 1ekr 36z9
8lcz 1 3 3 3 r r 2n 6n 4r e9 i7 199 3j5 2bh 1ap 1zp 1aaj 1sst
8ldv 1 3 3 7 t x 33 2d c5 89 17f 1uz 4rf 1kr dll 19lh rn 4j9r
8lel 1 3 1 d j z x 9 1l 49 mr 1k1 4jb agn hun k1p vpf 13bz
8lgb 1 3 5 b n 1h b 3f 3b 1l 1db 2o1 64j 3uv 8b7 i6r n83 de9
8lgn 1 1 7 b r d 7 5z 7 s1 1in 1f9 55j amt gth egz 10d7 59qr
8lhv 1 1 1 3 j 1b z d 7z 9p c7 2et 1ub 9mr 2yh mon kv1 nbv
8li7 1 3 1 f h 15 f l dv 2f 1gr 26r 1hb pp 3hp 9zb jb1 2aap
8lid 1 1 1 d h 1n 21 23 cb 5j 1fz 2nr 3hh 6h7 cut nnj dsf 4yi1
8lin 1 1 7 1 1 1h h 1d 77 25 ph hj 4od 9hf do3 12e9 1ijv 1gpl
8liz 1 1 3 9 d r 1v 45 6d 9n 12t 2o1 4nz a4d b dzd 1i9f s49
8ljj 1 3 5 7 r d 1x 4x cj 2f hz 2xh 46x 2f5 flh 7kh 2pwd 16mj
8ljl 1 3 7 d l 1l 21 4d 4t hj 16f 9d 4bp 67d 1ol f3j fat 1cvt
8lkp 1 3 3 7 b 5 33 4h 6v fd c3 2zv 4cn 8eh 6wp 18zd bq5 24xr
8ll9 1 1 7 d b t 1z 6z ar rv zf l7 1v 86d 4mj 15f1 3m3 1nx
8lm9 1 1 3 9 n r 2l 5t 91 ed 89 2hb 3d3 az 809 siv 1huz 42mt
8lmj 1 1 1 3 r 1p l 6d d1 3 ar ej 3o1 1qz 7mf os1 1axx 1mst
8lmv 1 3 1 7 v v 1v f 4h jf jt 2al 1jr j9 gu7 18el md9 3dtj
8lp3 1 3 1 1 3 1r 33 1p 8n j1 sl 9l 57v cih b6x 7jl 2pl 3g7t
8lqb 1 1 1 b 5 p d 27 9d 3 1jh 2ox 5vp 9cj 745 64x epn 14nt
8lqp 1 1 1 3 j 3 2d 3j d7 av 85 1qh xn wx d7x 57l 1ejx 23ql
8ls7 1 1 5 9 b v 1l 2z 8r rb v1 1ot 3pp 7np kjv nlp pgd y3n
8lsb 1 1 7 7 l 1 1 65 bp 5j ez 32l 3kj c2v 9ql frf 8yr 40fl
8lsv 1 1 7 5 d j 1d v 1j z 1fb 2g5 d7 brh nuj 12mz 2syd 1vcj
8ltd 1 1 7 f d 1b d h 4p 55 137 1ax 1sz 1nz 867 14cb ko1 5haz
8ltz 1 3 5 7 3 t 7 2b 95 kr 1cr tn 1z9 1vp 9hx blv 23at 1hk1
8lx5 1 3 3 9 j 1d 9 6f bv 3n dh 19h vd bcz epr 1119 1lkl 3ocz
8lxb 1 1 1 1 5 h 2x 13 8p bb 10p 2bp 677 3e3 ca5 ga9 15cv ggt
8lxx 1 3 1 f 7 z 5 49 dh sb jt 1gj 3vj app c9z 117b 1r1z 4w2l
8ly1 1 1 3 3 j 3 2v 1j 65 nj r 19x 3rr 2sh nbv woh 1fpb gjn
8m11 1 1 7 f f 13 1t 59 6z bf 1i9 wz 3x bif 5zn 139b 1zd 1cyz
8m1t 1 1 7 1 f 3 11 3p b kp jd 2wb y9 1jt jr1 vdh vfr 48v9
8m25 1 1 7 f 5 h d 71 5h dn 15n 1nh 58z ao9 l29 ap 15xh 1dm9
8m3d 1 3 5 7 3 b j 5d c9 fz 19t 1el 20t c6z 5nz stt cpf 1as5
8m4b 1 3 3 b b t 31 1 2b d7 1h5 1iv zt 411 iot 5rr kl7 4cyz
8m7p 1 1 3 d 3 z 3b 3n 8z bh 43 33d 2fz 8m1 njv 1ebr 2crn 54np
8m8t 1 3 1 b p h 2v 4l c5 4j vp 2x 2tj 695 g3f 1353 ljf ewd
8m97 1 3 3 b 9 1n h 3r 3n lp ir 27l 5mf 8tj 2v9 17qr 16ez 1sdl
8m9f 1 1 1 b 3 1 1n z 8b pr 1cx mv 7z a8n ne9 pdr zgp hv3
8m9l 1 3 3 7 b 3 b 37 6p dt 11r 1dp 55h 22j gbd 18w9 zlf dkn
8m9t 1 3 1 3 h 5 1t 4p 6v rt wv 1e1 l3 25p m5t 5tp 2erz 2qcb
8mad 1 1 1 b 1 1d 5 6b 99 m1 l3 271 4tx 4vp 52t rnx unt gk1
8mc1 1 1 1 3 7 h 29 2x cl 5r ux 8d 3t1 bcr ein mi5 1ts3 4heb
8md5 1 3 1 d 3 p 7 31 6x i1 s1 q1 ib b9p aa5 k2b z43 3kqd
8mdn 1 3 7 b j 1l 1j 5x 79 91 l5 2fz 59j blr aa9 nar 147b lid
8mfh 1 3 3 b v 19 3 55 69 3z i3 93 3af 4mt od5 18kz 1xth 11c9
8mgz 1 1 3 d 9 l 2p 1r 7x er zf 4v j9 2vr boh 1bzl 1q51 47nl
8mhd 1 1 1 b 5 p 2t 33 2t h 1jj 2v1 j 3xb fjr 3ot 1w81 3zqt
8mhz 1 1 5 7 v 11 13 2d cj 59 169 h7 3vh 209 p1b xkp 6f1 3nn7
8mj1 1 1 7 1 p 19 x 33 cb jz 1fx 2sj 4fr 21l lgv 16sp 2fcj if7
8mkl 1 3 5 f j 1b 1d 6p 23 az 8j rt 3t 5f9 gpp u7r 20mp 2abp
8mlp 1 3 7 1 7 z 2d r 7x r3 fp 1mv 4it 74d c91 jax 853 3bvh
8mnb 1 3 3 5 t 15 h 4f 5v fv p7 1ch 51p 8zf 3fd 164n 1sbj 185n
8mqj 1 3 7 5 j b 11 5b 23 cb 1ex 1bn 5d1 1wt o1l c2n 1t1t 1ryf
8mqp 1 1 3 9 t z 2f b 43 cb 1a3 1w9 18v cg7 8a1 odb 2e3j 14lb
8mqv 1 3 7 1 7 1b 1j 3p 1h n 69 22p 2df 9lf 6fl sll 198n 5awn
8mrv 1 3 3 9 n 13 5 h 9t cb hf 18p 42l 30b o07 4kv jmt 3g9f
8mt9 1 3 3 b v b 2p 2r 11 4p 11t j5 489 4kv 985 sd5 29ih 5dll
8mtj 1 1 7 f v x 3 5l 3h i1 8r dt 5yb 1sr 709 ceh 1w97 1idn
8mvv 1 1 7 d p p 13 5d 55 71 dr vr 2w1 2o3 8fr gzx 1i6d 59oj
8mxn 1 3 3 b 1 1b 2l r 39 kz 1f1 34d 3qf 2mt gib wc1 50p 3dxp
8mxp 1 3 5 5 3 15 n 5r 3 bd 19f 2pj oz kr 873 yo5 1c6f 1mbd
8n1f 1 3 7 f 1 f 35 4v 17 e9 eb zz 1gv 7op g77 1887 vd5 hlb
8n1t 1 1 5 9 7 p 2r 4n 39 f7 ll 2y3 3eh ae1 323 1563 1gdz 18rb
8n23 1 1 5 9 p 9 b 35 cn fn 3z 15v 34n 591 jb7 t1p d7 452h
8n3b 1 1 1 b f r 3f 5j 6d r zp 33h 51p 8n7 iah 17ud 1a1d 38lh
8n4p 1 1 3 1 v j r 3l 6j bb o1 23n 45n 5yn 1s5 zbv 2j4r 4a8z
8n4v 1 1 5 f h 1 l 4n 4l 5n kp mx 661 bpz alf acp f3 4bhj
8n5p 1 3 1 1 t 1d 19 29 8x kz 10n hl 3rt 60x 4v5 18xl flh 33tf
8n69 1 1 3 d 1 v 21 4t 33 qp 1jf 2yb of 4an nzz a7f 2poz 4dsr
8n71 1 1 3 7 l 3 23 3t 3h r9 1jb wf yp 2y5 f1r 14s7 2me1 1h0t
8n7n 1 1 1 d h h 1x 4n 93 hn bv 1n1 5sb 7hv ild udd 1dm5 1cxf
8n7t 1 1 1 1 v 1l 1j v 81 6z mv 1rx 4lp 2lx db uih 1zsr 1gzv
8n8r 1 1 3 3 f r 39 11 t nn 1gj 2pf 4uf 8z 8u3 18q1 w0f 41c7
8n95 1 1 5 1 p 1j 3h 5r 3l nl gd 12d 2mb hx w5 mlh 29cf 28kt
8nan 1 1 7 7 9 1b 15 2v d5 az oj u7 26j 7h1 4vd bxh upn 5gnl
8nbp 1 1 7 3 h 1j 1z 3b 4f 55 13b 2c9 2cl 12z e5p 23r 2nob zgh
8ne5 1 1 3 f h b j p df t 10x 1df 285 54v luv wlr 1vk3 4iuj
8nen 1 3 5 b t j 17 3x 4d 2f ub 2pd 2f7 973 9cr od9 2hol 3lj7
8ner 1 3 1 5 p 1j 35 63 dn gv 19l 2yh 2fl 1g9 cd7 usz tqv 4e1f
8net 1 1 5 3 7 9 21 51 8h 5v 1b7 rb 2cr 8zf 9lp yl7 1lkl 4a37
8nfx 1 1 3 5 n l 37 1d 8n 5p qr 11p 33h 6g5 5g9 10ul 64h 5cun
8ngr 1 1 1 9 n 1p l 4l 9 n1 cp 32f 4hz 8et c8v sdd zez 3h2b
8nh5 1 1 3 3 p 15 2j 19 11 q3 8b 2xz 4yp 2ep 861 1bxp 13lx 3of3
8ni3 1 1 5 b 1 1 13 19 3x mb 15h vz 4tf 6p7 nbj 15el 64t 488b
8niv 1 1 3 1 h z t 71 az px s7 2nb 3v 70n nq1 uo3 19ed m05
8njb 1 1 5 3 l h 2x l 6x ar 1j5 qf 4vn 6cd izd 189j egv 55p1
8njn 1 1 7 9 5 l n 45 6r dx pz nr 1el c99 1q7 u5v 208f o8j
8nkb 1 1 1 3 n b 17 5 1t 5d 1bv 2id 5t9 a0r fv 179l 2ohx 22xp
8nlp 1 1 1 d d l 35 27 37 o3 ll 1p3 dx 28x efd bjj e69 w4f
8nnp 1 1 7 d d 1h 2t 4l cf rn gb 5l 1b9 4yl 6o7 19q9 l2x 2dix
8nnz 1 3 1 3 p z 1v 2n 4t od vh 2c3 1sh 9np 3bt ivp v3t 5faf
8nqx 1 1 1 9 h x 2v 3x 77 qr 1iv 2ar 3vd c3t nnn 16jt 1kw9 xlf
8ns3 1 3 1 f 7 7 7 1 7f bj 187 h 1w3 acn 5e9 ctz 1xgj 52zt
8nu1 1 1 7 b b 11 2z 3z 7b 1d 12n 2it 4qj 139 khp cmp 1uyt 1wsf
8nux 1 1 7 d r 15 3 4p cl f7 4d 2hf 3mv 7kd 881 69l v1h 5b81
8nwt 1 3 3 3 p p 31 71 1v p1 77 w7 4r5 57v f6d x07 1l61 1hvh
8nxf 1 3 7 f b p 2j 3t 6v nn e7 1fb wr bf 7d5 o4r znd 3mx9
8nxl 1 1 5 3 3 1p j 4n dn l9 1jh 2ir oj bwv la5 j6p 2qyd 2scn
8nxr 1 1 3 9 h 1p 7 31 91 9n ut op 2b7 3ob gmn 1aeh 1yux 2pzh
8nyn 1 3 3 7 5 h 1p 2z 5t g1 ol 20j 14v 5tp chz 9i7 11pd 56wl
8nyp 1 3 5 1 5 1d 2d 4x 5x g7 nt 4z 1e5 3bd 4i3 1bs3 hjp 5m5b
8o0f 1 3 1 d 1 1 2b 6b cp af fr 17f 1lx 6ah 9oz ydt 2h3z 41bz
8o0t 1 3 1 9 f 13 3j 3r 51 qv 15j 2gj 5rb 7g3 k9h 18bf wgl 11gl
8o1f 1 3 1 7 5 v 33 j j nr 7l 1m1 4mp 25r k2l 541 1mcn 37vt
8o1t 1 1 7 1 v j f 4f z lz rx 31n 5fb 15 m87 yyb t4x 262v
8o25 1 3 5 3 f 7 7 1v 95 a7 nf 1s5 2bz 455 gmx ekh b3v 457d
8o2b 1 3 3 b l 1h 3 6z 2f 3n fn nj 67l 19j n87 ni5 2bnv 2olp
8o2n 1 1 1 5 l 19 27 6d t 3p 1g1 79 399 2dv jq9 8nn 1ijp 4v69
8o3b 1 3 1 5 h 9 23 2t 4b 8n lx mt 5oh 2xb ea7 18g7 23cf whn
8o6d 1 3 1 b l 13 x 4z 7 lj 1j 2wz 4r7 2rb l8v oyz 72p 1831
8o6n 1 3 7 3 j x j b 4t 4v 63 2rl uz c3x i49 z8l 20n9 f2j
8o75 1 1 5 b b 1d t 61 6d l1 sn 2yh 39n afz 6rh fz7 14s3 6z1
8o7f 1 3 1 d p 1p 1t 33 2n et yb 29v 2hz 7c9 8sj 76x 2iov 4w5d
8o9d 1 1 1 3 j x d 6h 97 mj 1hn ut 5y1 2ex f8t y79 23jj 3jjz
8oc7 1 1 3 f d 1j 1l 29 75 h1 109 i5 4ob 3t3 c4b 3n1 1fn 2cb5
8od3 1 1 7 f f j j 2j 5x 8n 19v 1pj 5e1 2b1 989 m3r 2drv 4nkz
8od7 1 3 3 5 f v 19 5d 3b b e7 2fn 4md ml p73 w1n 2ldb j31
8odn 1 3 7 1 j 1r 1p b 69 it 10r 19z 5vb c3v kwb 17s7 2hmv 5d7x
8oep 1 1 1 f 7 p r 5x 4r s3 157 3b 5a9 9nz fw9 rjp 1grd 59k5
8ofb 1 3 7 5 r 5 7 39 3j o7 hj 2mb 15p 3qf 1fl zbd 2b0t 1xqp
8og7 1 1 3 d 1 f 1d 1x db pj oh 2d9 4bt 9vf nbl b4b 2msf 1mb5
8ogv 1 1 5 9 1 f 2j 5r 6j ij 8x 1kv nd cdt 9n7 6sf 6d1 wk7
8ohn 1 3 7 f b j 2r 4j 97 qh lz 2nn 2hb 66x 1jj xph 1k0j 3a75
8oi5 1 3 1 d p n h 3p 1n 6h 47 1ir 2sb 31r d3n rj 1kkt 3ea3
8oih 1 3 5 b 1 1h 3f 29 7x cp wv dl q3 2d9 c85 j4v 1qqd 295v
8ojh 1 3 5 1 b 5 1p 47 5 ml 11f ur 3sj 343 efp g4t 1aqh 16fz
8ok7 1 3 3 7 r 15 27 5d d3 bj q1 1z5 1ad 73x gbd ynp 1dyz pm3
8okh 1 3 7 d v 5 1z 6l bn ql 1cd 26l 4jb 6a7 6q5 11sz 2gbl 2d3r
8okt 1 1 7 3 7 n 2b 4h al 8p an 265 99 3l3 e4x 81x 2e59 16tx
8okz 1 1 5 9 n 1 2b 3d 6t 11 uh 13x 303 23r nqv lc1 21qr 4mut
8om3 1 1 5 7 1 17 1n 71 95 bp lz 31l 207 1qb 8kx t4x l07 3sgz
8on3 1 3 5 5 p 1n 2d 4b a7 83 sh 13b 62n ay7 hxt ovd 1zyd 3t8t
8onp 1 1 1 9 l 15 33 6p 4x rr ln 26j 1ar 4xx cg5 kgr 2753 42uh
8oot 1 3 3 f d 1n 1x 6n 6f e7 1aj 43 349 2vf miv j81 c1d 48vx
8oq3 1 3 3 9 h t 1 2z 6r e5 1i5 5p 1b1 4w3 odj 1bh3 2qsr 4roh
8or7 1 3 7 3 l 7 2f 1l 9 5t 1ev 1ot 49f 6kd i9z znx 1vhp 35a7
8os1 1 3 7 9 5 19 1f 5r b5 ix d1 1i7 m1 cmz osv 16sh 1ytn 3ts9
8osn 1 3 3 9 j f 3d 3z 6r m3 1f3 1uz 5jb 8wf oor 37h fin 1zhp
8ost 1 3 1 1 1 5 1b 2z cn bx 137 1tz 26f bb5 ckp gw5 2gxl 12uf
8otl 1 3 5 9 j 1r 1j 5h 7t m5 16r 209 3gx 19b kif idn 28o9 l1x
8oud 1 1 3 9 n 15 3f 11 93 lx 1bj 103 573 5l7 nmz geb 179t 1emv
8oun 1 3 7 f p 1d 2h 6f 3p rv 9r l9 5hn cj3 vp xzz obj 50c7
8owb 1 3 7 3 d 11 2l 2b 1n ez wx el jl rl ux 1fz 1axd 5g1n
8oxb 1 3 7 b p x n l 3x cj p 10p 3yr 6wj 7y9 na7 x9v 2f89
8oxx 1 3 5 5 h 1 3h 5v 3z hp wn vx 587 8k3 9nb 49t rar n6l
8ozt 1 1 1 f h v 3f x 7r n3 yn 1s1 sp 2gx 6f hvp ql1 1feh
8p0d 1 3 3 1 3 1 n 37 bp fd 7l 35n 4lp 5sx e6x o3h 1olh 587l
8p0t 1 1 7 f f t 21 4l av 5z 1e1 19 5qz 5dl lix s8n 27z3 340d
8p15 1 3 3 d 5 7 1v 29 d9 8d 12t pl 2wx 9lb bdt 130b iwh 14w3
8p1v 1 1 5 5 r l 2j 4b b9 9n vj 2ut 1wn g1 313 14l9 1bx jwr
8p2d 1 3 1 3 f 1l 39 4v c5 d 1el i1 oz zz 24h 1on 10z7 3i33
8p2h 1 3 5 9 n f 2v 4z 6h lv jv 2w7 2k9 1lh 6ej xi1 22hx 3vgh
8p2v 1 3 7 9 1 15 29 5p 3x jn b1 l7 3p9 6tn 2jz svl xup 2tgj
8p37 1 1 5 3 9 t 3f 4j f o7 4f 20n 5e3 d3 jsl 8pr 20wh 46s1
8p5x 1 3 7 3 d 7 9 1n 1n al 1kb 21b 1n 65l b6x qhj 24h5 3dhb
8p67 1 1 5 9 r d 2f 2d cb er tp 2on 51v arb akv 8hr sur 42tx
8p71 1 3 7 9 j 1b 2n 6d az r7 9z 1dz 5p9 b3d ey3 17td 563 4m89
8p7z 1 1 1 5 l f 1n h 7t g9 85 2c5 1yj cex j qth 2hcz 51rh
8p87 1 1 7 b r j 1j 61 d7 3b zv 1cx 5b3 3cz n5v dk5 bkb 4dvz
8p8l 1 1 7 b t 1b 5 5l 4l nh ap 28n 5yv 8dj axn dsp yq1 25px
8p8p 1 1 5 5 v 1l 2r z 8r a3 vj ox sx k9 ktn bsz mt7 1fx9
8p97 1 1 5 7 r d 2r 29 dn on 10d 2kv 5l5 zt 99x 14j9 26jr 5475
8pb5 1 1 1 b r 1d 27 6j 1d 5z 1jn 24z 4l3 wv omz q59 17yj 14mx
8pbf 1 1 1 d d 1 3f 1 5b kr nv 1rj 3y1 2v7 1pl 1bfv 5f 52zv
8pbn 1 3 7 f d d h 5r 3x mt 6f 125 44r 50n 1ur e13 1slh 3n7j
8pcb 1 3 1 3 d b 15 1f cb 5l 11h 1sr s1 ch5 41r 12tn c11 384h
8pcp 1 3 5 d t l 2l 1j r h 18v 2oh 2t5 8hj onn 3mj i75 30zf
8pdn 1 3 3 b b r 3h 3v 1h hp 6p 21n 3uv 4kj ci3 aj1 221p 20vv
8per 1 3 7 3 9 1h 2f 4r dl j7 8f 2rz 4p9 nd 2pz 9zt hob 1hvj
8ph5 1 1 5 d v b x 5r c5 iz jj 1ct 143 b0d 9s5 g3x 103r 3rwn
8piv 1 1 7 1 d 1h 3f 5j 4t g9 uj 2th 1ql alp c3f twj 1lip 2zal
8pj7 1 3 3 3 h b 1 4h an bd gt op mz 7b 7gt x2h 2qiz 24v9
8pn1 1 3 5 9 l l b 47 5j jb dp ft oh 84l 8on 1bu5 2oe1 4iwz
8pnd 1 3 5 5 9 1b 31 7 5f 7z 2p 2uj 5ch 5e1 2d3 chl 4vd 4w1f
8pnz 1 3 1 3 3 9 2z 6r av ot xj 1px 433 k3 bdt 8fd 28cz 4lul
8pp3 1 3 1 9 5 1r 1r 6v bh md 7x 335 573 2q3 k0t ylp 1fnz 460t
8pp7 1 1 3 1 f f 17 1x bn kj 1cb ub sz 2hd vn yj1 1l77 3jfd
8ppn 1 1 3 9 h 1h 3b p bv lz 1g1 dd 58p 3of nht dy7 147d 5kwj
8ppp 1 1 3 f f 15 f 1h az fv 1bz 2dl 3hv 393 h93 e0l 1yv7 3dcp
8pql 1 3 3 9 j f 1j 55 8x 7x jb tn 1yv 12x fg7 hhr ghh 1wpp
8pr3 1 1 7 f n 1l 1z 3x 1l db f3 2x3 2sz at7 i7n vjh gul 1qk7
8prl 1 3 7 b v 5 2b 4x 2x r9 97 28l 1dh 6hj nav evr 2hob 1ojr
8prr 1 1 1 9 7 d 1p l 8b f t1 d7 5id 3q3 4kh dd7 x3x 4d47
8ptd 1 3 7 1 h 1n 2r 65 25 11 z3 1nd 17j 9mh fgd 74f p9f d4t
8pv7 1 1 1 5 n 1p 13 d 2p 5b 153 j 1h5 2gh ozt 19kr 48b 3elr
8pwl 1 1 1 7 5 1f 29 67 c3 q3 lp w1 4y1 4wx nkv enz 12o9 kgt
8pwp 1 3 3 5 t 1 1l 3j 49 ox 4h iz 87 8nb 6t 1ej 2d1 5775
8pwv 1 1 1 7 5 j 2x 1l 7b c1 117 153 55b 7nh kaj 3j1 1h11 5f
8py9 1 3 5 f 1 j 19 2n 4b 39 a7 1kz t9 6tr 4xr i8p 21kr 23xr
8pyf 1 3 3 f 3 1 5 37 9p kr 1ft 1ad ib 5h5 62n 2ud 8hx 1a65
8q1h 1 3 3 5 9 1b 1f 3n 93 p3 r3 1wx 2ph 9mp 34h td1 3kl 5gb3
8q27 1 3 5 9 v 1b 1 t 11 iz 11v 1y7 33n 3tx av1 ay7 2t 1i1
8q2l 1 1 7 1 9 z 15 57 e5 x ap 30j 14l 59n 5cj yib 2chj 3ygx
8q59 1 3 5 9 5 1d l 4r 9t pr bd pd 40f 92b 6rt fcj 1cr9 2jp3
8q6n 1 3 3 1 r 1d 17 4d 23 d1 lv 31x 377 aqn dht 1827 1bwr 2wmd
8q9n 1 1 3 b 7 19 t 4x 55 55 16p 3j 3d mp o4l 1al fmd 2yj
8q9v 1 1 5 3 l 9 1v 27 av qz 1bj 20f 4eh 9xb 9kv vtz ken 19n
8q9x 1 1 5 5 9 1r 1v 6t v 69 8l 1cp 15v mp 3ar 1403 h8b 47wr
8qbx 1 3 1 d f 13 3 6t 43 dh 6p 1xn 1fn 5mr blp vqr 1rut 4sv3
8qcp 1 3 3 f 7 1f 9 2v 11 hv p 1lf 5vn 993 9xx 1049 2c6r ha1
8qdd 1 1 1 9 1 1j 3b 2d 37 mz 57 1q9 1yx g1 9cj 1uf 1hs9 4z39
8qfd 1 1 5 7 d 1p 3h 3l d7 jj 1bv 2ht 4ep 1hx ghr whz 1m0v 1kgb
8qh5 1 1 5 5 5 l 21 4b dp 29 197 mz 4kl 5pb 183 uf5 93z 1doh
8qhn 1 3 1 f r z 33 53 7v 9b 12j il 4nt 8z9 k9b gah 2li7 4piv
8qkd 1 3 5 f f n 3b 2j 5h mh r3 2iz 4rf 92x 6gx 47p 3ip mhz
8qlh 1 1 5 9 t 9 2z 6h bl rx m7 13x 22f c2j oyd 15pj lhx 2h3v
8qll 1 1 5 7 r j 2n 49 4v bb 5z 8f 6at bev 1mb 1bol 2rur 82l
8qlz 1 1 1 d p 1f b 25 2p dr qz ch 26p 5ht ill qn3 2n0f 2rrt
8qm3 1 1 7 b n 9 33 2t 4p 6h 7f qh 4x7 c9b hop pz5 21gb 3f8b
8qm5 1 1 5 f l 3 l 1l 4t e9 1kb yb 3vr 45b 23h i0x 1jex 4z39
8qmp 1 3 3 b 7 p 17 1t j 3r 18r 2d 5x5 4zf lgl 16v9 25x9 jg5
8qnp 1 3 7 1 f 11 1j 3x 6n 5p hz 2v7 18x af7 7lj 1dwp 2bvr 4yht
8qo7 1 3 5 9 l r 27 49 9b 8b dp on 14h ccr an7 12ql xfb 2t1v
8qob 1 1 3 1 n 1n 3d 2b cv 47 8z 2ap 3oh 4mz fjb 19xx hvv 4d0f
8qpv 1 1 5 7 9 h 1r 45 1n 7t l7 h7 1yv 6b7 2ab 1bab 2b4f 2kg9
8qq7 1 3 7 3 f 13 b 41 3x qt e1 20x 3cf 5vn 8hr xfd pm7 4k39
8qq9 1 3 5 9 9 1p r 67 5 q5 e9 13x dd 7g3 52f 18pl 14jn gf7
8qrp 1 3 1 1 p 1 2f p 3d l1 ep 2z5 10p aef 44t 122l 4h1 520n
8qs7 1 3 5 1 l z 11 5z e5 4l 13j 2d7 3or 3md 9nv 1143 1hgj 5guf
8qsb 1 1 3 1 v f 19 3j 9f 97 yp tv 4rd 29p nif 103p 2j2v 4tcb
8qsr 1 1 5 d l 11 13 1p 5b h 4x 2vb 1oh 8in fgv b6h fsr 3o4j
8qtp 1 1 3 9 j b 1t 33 3d p1 2r 1fp 2uf l9 j6l zqj 1cy1 3ogv
8qwn 1 3 1 7 1 1f 2f 5j 6p p9 9t 1wn 5iz 7d7 cm7 vqh 9fd 45rn
8qxd 1 1 7 7 h h 3j 1v 1f 61 x1 j 1mb 7xl 6zz gch 2mrp 2d1f
8qxn 1 3 3 7 f 3 1h 19 25 ih jh 2g7 4qv 21b faj tj jcn 4cwf
8qy5 1 1 5 b b 5 2v b dd rr jt dv 3wt pl fwr jrr 1hpd 1rzx
8qyn 1 3 5 9 f 1p 1v 27 ab rl d7 h5 18r 9nl bi3 16oh u93 2ex9
8qyr 1 1 5 f h 19 2j 57 4v cx p7 2ln 2vz c2x njj 18wf 29jn 4n93
8r1h 1 1 5 9 n 1 h 27 21 jx 1dl it 5ox 3hb gx3 qhx 10cv 45o9
8r1l 1 3 7 d l 1 1n 4z 3d ht 4v fn qp 851 c6b 12hf 699 sv
8r3n 1 1 5 7 h 9 11 4r 9b 3r 12z 1yl 2yt btb 1gx vit 8hx 5h9x
8r3t 1 1 7 1 5 n 35 33 9d kz 1kl 2d7 26d 851 lyr hg7 1j8h 1bqn
8r55 1 1 3 9 7 3 1d 6d 33 o7 1bj 1dt 2dt 9p7 ntv yjp 1qd7 3925
8r5n 1 1 5 1 d 15 3 71 b3 oh ur 35d 1fd 37 ocl 1xv 2psv 46z3
8r7p 1 1 3 1 d v 35 2d 1l f9 19x 29b 46x 95z hit w5n ac3 107n
8r7t 1 1 3 9 l 1 31 1t ah 1r nx sn 239 5lt 7lx 1dgt qoh 7in
8r7z 1 1 7 7 h v 5 4x 71 ar zb 25x 1pf 1ed 8zl 2hd 2nip 48l5
8r8r 1 1 3 9 f 1r 2h 1n cn lr wt 7 1s5 cbd 8nz sul 263p 2k2r
8r9b 1 3 3 d 7 3 f 6z bz qf hr 181 yn caf 7hb swt qyp 4pjf
8r9d 1 1 5 3 l t 2b 47 an 6b 5z 1sp 101 akt c2t 2en 2dw7 4rz1
8ran 1 3 1 d 1 17 3j 3h 6r qj g7 2p5 53h 2y5 3ld 86f 1y5r 1rtx
8rdp 1 1 1 1 f 1f 1p 4n dl gr o9 p7 fz 5d9 iu1 1d2b 12ql 3ewr
8ren 1 3 3 1 j n 7 n 6n qp rt 16t 1pf 3kt fdn u7l 27ap 56qd
8rfp 1 1 1 f j v 21 3d 3b 5j r7 34t 30f 9av lkl ccf 4el 4iah
8rhp 1 1 7 d p z l p 6p q1 d qb q7 2vj btl 1009 24q5 50hr
8rif 1 1 1 9 3 1f 3j 35 2x 9b j1 1od 3c9 5u9 4c1 p07 gpd nm9
8rit 1 3 7 9 9 d 1x 5b 2n k7 19t xd 1m5 7r9 mo5 4sf 1ilf 2jft
8rj3 1 1 1 b l 1l 25 3v 7j l 1cj 1sx 5zl 5zd 5a7 40z 1v5l 4ws1
8rkl 1 3 3 1 5 1f f 6j 2f fr av 2cf 1ql 8mh 96j jix bfj 13e3
8rlp 1 3 5 7 r 1f 1x 2l 79 qb v 24f 55p 2tj im5 h3l 2bnp 4y4x
8rnt 1 1 3 3 r h z 2p 7x nr 1d3 1yp mx 8vz 8nz 13bb pdf 1oml
8rpb 1 3 7 d 1 1l 2r 5d ab nb 10n 1rr 4jt 639 b2b 1djt d2v 51ah
8rpn 1 3 1 3 b 11 d l 8b aj 1r xl 62v 3ux 7ut uzx 1cp 28vp
8rr1 1 3 5 9 n 1f 23 2v 6x et h9 f 1gb 1ml g3f 3kr 2l2f 2wkb
8rrn 1 1 3 3 l 19 35 1l dr cp j1 2sp 6r bfz 9j3 1cm1 2j73 3aqb
8rrt 1 3 5 5 l f 1t 6z 53 6p 161 23b 3hr 9s3 kmz 3zx 39p 5a6n
8rsn 1 1 5 3 r t 2j 2l 9l ot 5f 2ed 20j 9rl 80x bmf 21xb 58q3
8rtb 1 3 5 d j 1d 2d 4b 4f q3 vn 17l vd 6o1 e6v 16ld 2bpn 1o2v
8rtp 1 3 5 9 p 1h 23 25 2d p3 12v 1u3 1pn bd1 gvp iq7 vln 1bq1
8ruv 1 1 5 9 d 1d 1h 4x 4j 97 et 14t 12t 6bf 9jv 7ux 2ov9 5ktr
8rv7 1 1 7 9 j v 29 2h 7t b1 1h9 41 23n bl7 ejd apr 95f 3oit
8rv9 1 3 7 d p h 2f 59 t 7v pd 2z3 4ej c95 9v7 wol 1t9f 1olf
8rx7 1 1 5 f f v 11 6x cd 3b bz 351 4eb 7t3 ofh 7df 5at vt
8rx9 1 3 7 1 v t 1l 4x 9h bf sb 1gh an 14l klj 1bo1 e67 2xw1
8rz1 1 3 5 1 7 1h t 1h ar ir c3 ct 4tj 5sv asz 6z1 2hyv 1613
8rzf 1 3 3 7 h 1n 2j 25 4p gf 2n 35 4qf 833 d8h 14ux chj 1y1j
8s0p 1 3 3 f b b 39 3x dp 4j 1t 109 5rp 5p3 hh7 1dlb 1qhj 3bh9
8s2v 1 1 1 3 9 f 2b b 35 25 uz 13d e7 59l g7p sqh 28s7 o6f
8s3v 1 1 7 3 d x 37 3d 6t ip 1jb 1nx db 7lf 4ln 3kt 6vx lev
8s5n 1 3 3 7 j b 1v 3h 9f r 16x 1sf 4m1 8yb hwz 118x 2k0x fjr
8s6d 1 1 5 7 r t v 6b 7r b9 vh j5 vh 6wt mv1 11ox 2cvf 5kf9
8s6v 1 3 5 7 7 1p 2n 6r 2j kl 187 2g1 1rj 8hz c1d x7n 1eef 133j
8s77 1 1 5 5 d 1b v 2n bt jv 18j 2ot ip 9xh p4h wnt 2f1l 3wer
8s8b 1 3 3 3 h 1f 31 19 b1 cp 12b 2yt 393 ay1 ct1 ldr 1lbf 23qf
8s8v 1 1 1 f 7 p d 1d c9 e9 1d5 jn 4np 7h5 elf ri7 2dif 47q1
8s9h 1 1 1 1 n 1h 2l 1p 7p 3h 1j 1w5 2kj atx 8c9 pmd xs9 5bxj
8sat 1 1 3 7 n f 2l 25 99 m9 1ip v 1f 41j ipd 3x1 2fkv 2u0j
8scf 1 3 3 1 7 1j 1h 5 8n i9 15v 2mt fp c5d 4q9 v31 1yub 1xun
8scl 1 3 3 d j n 19 p e5 8p pf 1p3 4a5 6j9 p9b t85 8yf tbd
8sdd 1 1 5 b p x 1j v 8n nn 4f 1mf 21d 6wt 78f sor pz7 25k1
8sdj 1 3 1 1 7 7 h 23 61 4r 9z wh 361 pt 4yj 17h9 1o69 wd1
8sex 1 1 1 f 5 1f 21 1r 77 9r 1dx rt 3vl 8n7 nbh 15xl 8qr 3e8f
8sfl 1 3 1 5 3 l d 3 1r ln o7 1xx 4w9 35z cld nb7 2l7z 1smf
8sg1 1 1 3 d b 7 15 73 5z 11 7r 1x1 50v 9x3 hmx 16z3 2mot 53rb
8sgd 1 3 3 3 1 1j r 5d e5 it 1fp fx 44d 42t 5bx 13yd 1ydf 2zv3
8shn 1 3 7 b 5 1r 2f 5z 8h 6j t5 117 439 7fr n1h 192n 1gpb 1ncb
8shp 1 1 5 b d d 1v 3v j g1 4l 2d7 66v 8ex 2fr vux 2j87 2kc9
8si1 1 1 3 1 f 5 1x 3b a3 jj ct 1rp 2xl ayx 89h 7dd 25nv 3zlv
8siv 1 3 7 f j l 1n 6l 6b 5d mz h7 2nr anr 2ob u0v vy3 24vf
8sj1 1 1 3 3 r n 15 5j 4h ff 199 2gj 11n 4l7 w5 jyt 2dn1 4ygl
8skr 1 1 3 f 3 17 2v t 4z 67 af 27x 1h9 787 bu1 bv9 1chd 2z97
8snj 1 3 3 b n x 2z 59 e7 5t 167 261 4rt 4kh g5n 1daf 2fpz 1p2l
8snr 1 3 5 f 1 1r 2t 6b bn mb 1n 1qt 5bt 88n 45t 160f 195l 1a6n
8snx 1 1 7 d d l 3d 3f 51 ab 159 2gn 20z 4s5 8m9 ynz qsz 88v
8spf 1 1 3 3 p 1b d 37 57 qv 13z sd 3el 2kv o9z 2vl afb 3h3h
8sqv 1 3 3 f f 1n t 3l d1 4r 1kt 27f uh 8n3 9df swp axv 48pv
8ss1 1 1 7 5 d z 15 4n 5r 3f tx 2fd 25v c4x lb 5nd 1t3r 439j
8ssl 1 3 5 b 3 5 1t 3 33 k5 3z 29t 3o3 2mn ojd btt 1i93 2jz1
8ssx 1 1 5 3 h j 1p 21 79 if mt 2m5 2zv 7op dof pjt 23wj 5ant
8sut 1 3 1 9 t h 17 17 dd s7 yp gv 2p3 a8b mdl ht7 13q7 1r23
8svj 1 3 1 3 p 1l 5 x 8p l 1c3 2mx 5fd 53l oen 1csf 1b5f 8fx
8svl 1 3 3 b t t 39 3n bl lx 16x 1al 2h9 ap9 43r vxn apz 5eqr
8swf 1 3 3 d p 1b 1j 5x 2b 9l 14d 4f 169 beh inl 5vz 1qp7 2whf
8swr 1 1 3 f b 1r 1d 1x 7l nf 1a5 w5 zp 9u7 5 16d9 2g93 4xn
8sx9 1 3 1 b p 1 2b 1j 4h 3h 16z b5 5w7 3b5 5gj 7oz q3l 2w7z
8sxh 1 3 7 9 h 5 27 3n ad sf fx 1pn 1dp 4gt 44j kev 199h 4f9t
8sxr 1 1 7 5 1 17 2b 2z 3h 81 m1 1c3 3zj 6wf lwt kql 15hx 21zv
8sxx 1 3 3 d l 1h 3f 2v ap kx 1h9 1ln 3dt 4fx 745 rmd 1uxj 1hal
8t19 1 3 3 3 5 j 3b 65 cp p7 9z 2p1 1sr 4dx 8l9 mlp kvf 4l2f
8t1f 1 1 3 b b v t 3l bx gp xt 2th 4kv bfr gbt psf 23x3 4lnz
8t3b 1 1 3 f v 1d 31 3v 9p d 5p 1wz 68j 6h3 3p1 nf7 9dx 46nz
8t3h 1 1 1 9 j 1r f 4n 19 55 mj ep 597 add kzf 19k7 2ab7 3kyd
8t5h 1 1 7 1 j j 13 1 9p cz fb 35d 3nr 8yz gv gz9 1azh 11vx
8t5x 1 3 7 9 9 p 2x 3b 35 mx 13p 1k3 40p 6jv 4n5 10vb 1w93 2jvv
8t61 1 3 3 d l 13 2z 3b 8x 6z fn 8n 3fd 50b 2fp 1eiv 2atx 4jad
8t6f 1 1 7 d 9 3 h 39 93 cr dl 7 5b7 7r3 on3 lnp t8v 41a1
8t6j 1 1 7 1 f 1h 1b 3j df gj mj vr 3i7 7qz nf1 iu1 1yy3 55b9
8t7f 1 1 1 d p 17 31 4h 43 s1 tr 16l 259 adb ftn vxn ksf 1tc3
8t7h 1 3 5 d j l n 4n 3r 75 gb 22r 4j9 2cn 929 j7j 2gkv 111f
8t83 1 3 1 1 9 1l x 1f 3t 31 3t 5f y9 8lf czl l95 rol 2ppf
8t8x 1 1 1 f 5 11 7 j a3 bf x5 lb 4sh 717 bcb 16u3 zif 1xz9
8ta9 1 3 5 3 j 1j 2d 39 av l1 nx 2q9 50r 5e9 f45 5a3 pw5 1dwr
8taj 1 1 7 5 5 1p 2r 9 8n gj mf bx 1r 9jb ltt jp 2s8n 32wx
8tat 1 1 1 7 h 9 9 39 j rd i9 25v 22z n1 nz1 a8t 2adt 2ca7
8tbj 1 1 5 d p j 1r 61 bn 65 1hd 5z 213 3lf n1b zx1 1c1d 5kpd
8td5 1 3 3 9 d 19 1r 3l 43 dl of 2c1 589 v3 g6b nkp g3j 3n1p
8tdn 1 3 5 9 p 1p 27 1f dr g7 167 15p 3f apb ovj ql omp 5h6x
8tdp 1 3 7 3 v 1p 2h 1t 8h bx lt 2zj 5y7 249 imb x7z 13hb 1vpb
8tdv 1 3 1 b j n 2h 39 55 3d 31 10v 521 b33 ced m41 1r2v 7ux
8tep 1 3 5 5 h x 37 1p 2t a7 14p 30b 53d 3gj 1vz 1293 2sar 913
8tev 1 1 3 d d 1n 27 2b 71 4r 1h 1wj 3v1 t1 q7 1c5v 241v 1own
8tf7 1 1 7 f v h 25 21 6x 6v 3b 19z 5gn b9d 2x 1713 2sm9 1l8t
8tfj 1 3 5 b j t 27 6z 23 qd en 257 4i7 8u3 im5 zhj 2qbx 1urx
8tgx 1 1 5 7 1 t 3j r d9 mf n1 17l 5p a9z cgl k2b u2x 41ij
8tk1 1 1 1 3 j t 13 1z h 1f wh cz 5sh 1fv 3g5 otd x7b ofv
8tlr 1 1 1 f r 19 1v 2z 3j d1 1ib 1hp 1u3 6kh oqv r1f 2pmx hzb
8tlv 1 3 7 9 n 15 n 5h 2p 5x h 1cn 47v 4rn mln prp wib 38l1
8tlx 1 3 7 f r 3 13 2f a5 25 dj 85 4xx 1q7 nhz yib 9kf 2565
8to7 1 3 5 9 t l 1j 53 9j 7b 19n 1kb 1qn 4tv e3p 1dw5 ue7 5hen
8tob 1 1 7 b l 1j b 3v 79 b 1bt 2wz 2d 6bv 9bt 130z 2r11 2jur
8tpv 1 3 5 d r 1h 31 1 8p id bz 16v 17n 5nt ejt 12jj 62x 4w1t
8tq1 1 1 7 5 5 v r 45 6n 5j s3 1iz 435 b9t kt7 1ekb 1djr 2gth
8tqv 1 1 5 d f b 1r 69 4l b9 11z 1rn 3zn 9kz f3d t3r h9 2y6f
8tt5 1 3 1 f p 1 3h 6r 2p cn 1ix 2kl m9 11b rl e8l evp 1j7f
8ttb 1 1 5 b 9 1f 31 3r 21 43 i1 353 5q9 2dx kdt 13gj 16b 31qp
8tv7 1 3 7 b 1 13 31 3b 9d jv u7 339 12p 4xp o0v u1j 29zj 1aur
8twl 1 1 1 9 9 b 19 b 4r in qt 31 1qt amn 6l7 1d4l 83v 5c7t
8tyd 1 3 1 f l x 3j 4t bn v 8b nt 3sj 8qr mo9 10jz 2ec3 b6x
8tzx 1 3 5 d 7 17 2d 53 ah 7n mb 1cr 66d btr nyb ejn 2ml1 4x9f
8u07 1 3 5 1 r 9 15 21 7v d7 in kr 13f bqh jnd 1acd 1yjd 27mr
8u0v 1 3 1 f f 17 d 19 61 ef a3 2ip 4sl a2d 2v1 h2f 1pit 4szn
8u15 1 3 1 f f 1n 2n 1z 4r ld 12r 229 3hn kt acj 1amn 2o6j 8ur
8u25 1 1 7 3 1 z d 6n 2t 9v xd 2tt 463 8t1 98v 14hh 1d39 3c8b
8u2b 1 1 1 7 v 1n 2f p e7 df ft 2kp 33v 6fv 2c7 isf 18q3 1pa9
8u2n 1 3 1 3 b h t 6x 1p pn g9 1mj 23r 6ml hll 3 du9 3hz7
8u3j 1 3 5 b r 3 21 57 j r3 75 1tl pz 6zz n53 aib 1z49 25yf
8u4t 1 1 5 d h 1h 2x 4d 9j ip 6l 2hr 5n3 189 eah 18o1 1pkt 23hz
8u75 1 3 1 3 v 1j 1r 4n dl 4n 3d 2kl 1wr 16x a97 pl 26il 1byb
8u7p 1 3 3 f d h 9 5t 9f fr 1jv 1c9 14f 761 4pl 12dh 1la5 1zwr
8u9b 1 1 7 b 3 d 25 37 8h 93 rx 2lx 3al 3qb l05 ckt 1m05 58qj
8u9j 1 3 5 7 7 v 1b 23 dv 15 7t 4n 2px 6o9 i87 3uj 1l5 4dgz
8u9x 1 3 3 5 9 5 z 1h 7h c5 sr 1aj 3iv a97 f9n mbt 2c1f 1c9d
8ub7 1 3 1 5 f 1n 1l 51 8x 1 lz 1np gf 55v 6rb 1ci5 8cf 5ik3
8ud5 1 1 7 1 l p 2l 13 bx cn il 1bx 5gv 93x had a3f 1w7v 4ucv
8ue1 1 1 5 f 5 19 f 1 1j 7t 1kb 2p 21b 1l iat gpx 1z4l p97
8ueb 1 3 7 3 7 3 1v 5l cd g1 s3 m1 5zn 8cn ndx w2l sr3 4owt
8uip 1 1 7 3 h 1h 1f 3b b3 p3 1dl t9 3bv 2af dkb 1dix 16fx a09
8ukb 1 3 3 d l 1r d 1 bv 13 1z 1eb yd 193 8sp b37 y83 1ztt
8ul7 1 1 5 1 h 13 13 2x 57 j7 6z 31x pv 9dh e4b 11o3 hsl 11y3
8um9 1 1 5 b v 3 n 5v 2t l7 6l 2sz bl 3t3 bkl 2z7 h8n 3ah1
8uo9 1 3 7 5 l 11 1n 3t d 4z en ov 2nv 1cf 2fh 889 2k5f 5k3z
8uot 1 3 5 3 7 11 2v 4t cl 93 3n 1w5 60j 9pl arf 19nd wad ms7
8uqj 1 3 3 1 h 1d 1l 6z 87 7r 16x 323 gd 73v oz7 bjn 2i7z 4895
8urj 1 1 3 7 h 1n 11 37 8r gf dd lb 3k3 bdh 5d1 f1v 52f 32mj
8urx 1 1 5 3 j 1h 3d 6d 9v p9 9f 19p 24b 5fp 70d 4h3 13cl dvh
8ut3 1 3 3 9 3 1 31 7 f 4x lx 30n 4yj 6it hfb 9af 2o4r 2nlb
8utp 1 1 5 1 7 n f 5d 31 j1 vv 30x 1sp box jbp lwl qtj 5i03
8uu1 1 1 3 3 n r 1j 17 dh f1 18x 2wh t7 5t1 fdx 14nv rbx 3hq3
8uun 1 3 7 1 p 9 35 6z d9 rx 9 2k9 4hl qt eaj mov 1561 4emf
8uuz 1 1 7 b 9 v 33 4v 6b x 1ch vp 16z 1mp 6s1 v2p 25e5 436l
8uvj 1 1 5 b j 1d 19 5h cp 67 2j 24x 4vv w9 53l 1brl wlt 39dh
8uvr 1 1 7 b 1 h 11 49 bz px 7h 16h 101 c0f 45 w6d 1a6z 208v
8uw1 1 1 5 9 p x 2b 3j 8h ij 9j 55 2pz a3b 85j rl5 1jpb 4l6z
8uxp 1 3 7 1 1 7 23 6p 55 29 1kr 2dl 2qz ap 2cv 19ul kw9 p3d
8uyh 1 1 3 5 v 1 2t l 1x r7 ph jb 4bl 9gb blj efv 2i9l 14y7
8uz1 1 1 3 9 n 1l 2j 3j 93 r7 k1 2z3 vf rp ov7 q43 2qzv brb
8v01 1 3 7 d n 1 2f 2x 77 q3 1hr 1j3 53v 18r om5 bdl 22kh 4jjd
8v2f 1 1 3 5 p h 13 2n 3t qz ah 1x9 r9 95 jxx ych 25ld 18qp
8v2r 1 1 3 9 r 11 1x 2v 4n 3n dj 29j 5h7 bv3 3q1 9f5 2iel 1til
8v2t 1 3 1 f r j 37 6n 6v 6r 2b 16n 68v 31t juh 1clj 1wph cy7
8v2x 1 1 5 1 j d 3h 13 c7 bf 4r 4b 3y5 boh fbf 6z t9d 2309
8v69 1 1 1 5 d 15 h 2p 5z 8z 111 lj w3 bs5 fdz 11ex 1jct 4c91
8v71 1 3 5 3 1 v 1j 3h 1x c5 19t 25j 66z byt od3 6jv 2aix 3brj
8v77 1 3 3 d j 19 13 1r 6b 1v 1k5 yj 519 5kb 4ub unb 1lht 56h
8v8f 1 1 5 b d 19 f 2t 4r h1 17d 29n 2yx 291 myt 1kb 15dd 1a8z
8v8l 1 1 5 9 r l 3b j c9 l3 jj 2ax 2bj 1lz 40n 1doz fn5 1f2d
8v99 1 1 7 d l 3 1d 3 dh oj 1fr 1hh od 7q1 inz 198v 2b57 2a7f
8v9f 1 1 1 5 r 11 n 55 7t et c5 ff 6af 509 h8n 3j1 1ynt 3lkf
8v9z 1 1 7 f 3 1p 2v 65 67 jj 3p 297 sj bar kdp cqz 2aqf 22zl
8vat 1 3 1 b d f 1 5n a3 ir e7 2hl wb kl ce7 68x 2201 36k1
8ve7 1 3 1 7 b b b 6r ab 3l 5t 2q5 zj 9ed oo5 mi5 2m7d 2gtp
8vex 1 3 1 5 p h v 19 5z mh 143 2i5 rx 28n g1b hs1 22ip 4473
8vhb 1 3 3 3 j h 2t 63 2j md 59 l5 3oj 8z1 5md gov gqj 10l9
8vht 1 3 7 1 v b 1z 45 8f m1 z 2ed 24x 8y1 okf 1l1 3i5 4cmt
8vi3 1 1 1 3 b j 35 6x 3x ib v1 1nl 20p tv jk3 9yp l6p 4rdb
8vil 1 3 1 3 5 n 15 1l 5d mn zx ut 5v1 rr 8b9 vop ebf rhd
8vit 1 1 3 1 v b 3j 2r 4j 85 8b 2mv 2wh 6rx 43z 10r3 17iz 57c3
8vjx 1 3 7 d 3 15 n 4p bn k5 13f 21f 429 25 ikt edr 1op5 4eev
8vk3 1 1 5 1 v 13 13 5p bh ax 1bl 8l jn 37d 82l cdx ksz 5fzd
8vkf 1 3 7 5 n 11 3h 2f 5j hj 1hr fb 5fr 3jd geh wo9 udh 5cfl
8vkx 1 3 5 d h 1j t 5t 47 cx 4b a3 2e1 35p 7m5 hz5 q7p 2h5j
8vp3 1 1 1 d n 1n 2b 1z 41 jx 3j 103 1b9 8ed 44f vh5 1vrf 1fel
8vqn 1 3 3 9 j 11 n b 7h gr o7 nn n9 bt3 5uz 17kx 18m3 3ysp
8vrj 1 3 1 1 3 f b 6x bh k3 12z 2ht 24b 7z3 5hz 1ctx mk5 4441
8vth 1 3 1 1 b v 1v 3v 1f bh eh qx 4r 4l3 oe5 cpp 1u6j 4byz
8vuj 1 3 7 5 5 l 31 p cv o9 dp 229 4y1 8n3 d9n vcf 1n9x 1jy5
8vvx 1 1 7 7 b 1 2n 17 6r 1v zt 2hf 1qn 3tp djt v8z 11g9 2byh
8vwj 1 1 7 f 3 13 19 23 17 mt et 34b 15r 2b ks9 17gn 2g2t 3d0t
8vx3 1 3 1 1 v l 1n 1 25 43 3t 1er 36j 25j lhv 18ox vax 2vz5
8vyf 1 1 5 d v 15 33 b 51 qr cr 24z 4q3 343 197 1kv 2cip pyt
8vyj 1 3 5 7 v 1l h l 5 l5 1ex zj yf 7s9 hdv p43 1rt7 lwl
8vyl 1 3 5 d b 13 b 1p 8b kx tn 11f 405 9x7 ix zqd old 1xp9
8vyt 1 3 1 5 d r 3b 5p ah cp mp 2bt 7r 1fn nc1 146x 1bet 3ryj
8vzx 1 1 3 5 b z h 4j r rt bl 28j 1if 495 141 f8f 1ft7 52jz
8w03 1 3 5 d f 13 1h 4z cf ir px z1 3en 7lh lyj puh 2aun 3d13
8w19 1 3 3 d r v b 5b bh s3 1kj 325 1lj 46t cjb 5qn bmv 4tn5
8w1r 1 3 3 b 7 n 2f 5z 6p j3 11j 1un 3lx a07 hpp 823 2i1p 3byt
8w49 1 3 7 5 p 1j 5 5h 9z of h7 1ip 161 9tz 8g9 lvb 1d51 u6j
8w4v 1 1 3 1 j f 1r 7 8h 9j 111 2yt ah atr lwf 3an 1acf 94j
8w5t 1 3 5 f p l 37 2t 4r kf lv 2fb gh 6s9 36h bxr 159v fwp
8w7h 1 1 5 f f 1f 2v h c1 gz 11j 1c1 4qr 8yv 3 4vj 4qd eol
8w91 1 3 1 d t f 37 2p e1 rd kp kp 14j 5jt yn 19g5 2g5r 4k8h
8wbl 1 1 7 1 1 1h 2r z ah k3 1cn 20x 3y1 a9b fj9 kpb w55 13wl
8wcz 1 3 5 f f 13 h 6b 9r c3 1d 5n 5db 909 c5n mxx 13p1 1duz
8wd1 1 1 1 3 p 1f 1l 3t bj 1d 9v 1np 5vb 8bh nff xv5 16uv s9p
8wdb 1 1 7 5 5 f 21 59 49 qd en gb e9 9y3 cxp w05 1mb5 1qaz
8wdt 1 1 5 5 9 5 3 69 37 3h mt 2qn 3q9 pr irv 1d4l khh 4pvj
8we3 1 1 3 9 l 7 9 53 av lr dp 25d 2zr 6ev 7nz 1as5 2k2p 4gv
8wer 1 1 5 f f 15 1p 2p x t 5j 2kn 16j 4pn l1 q2t 2bd 4t8b
8wfl 1 1 3 9 d 13 p 6v bb 1 vd 14d 5gz 4ad 6oh q7d 25qz jd7
8wfx 1 3 3 d v l 1x 21 bz mz nx 6j 1tt 3az kz3 mg7 254l 23ah
8wgh 1 1 7 d 1 p l 4t a5 pl l 2pz 1wx 6sb jrp w7v 2q6p 4qtl
8whl 1 1 1 5 p p 1t 5n 8h ad en 341 2or 797 m4d or7 14c1 1nfx
8whr 1 3 1 f 9 n j 7 t 2b wb vv 43n 1u5 gcz q63 2chz vdp
8whv 1 3 7 f n j 1x 3j 35 q1 pz tn 1vj 5x9 ggf y0v 1rvz 4er
8wl7 1 1 5 5 7 11 2z 67 c1 eb ax 1bt 1ix 4xb ej7 16bd 27of 4805
8wlz 1 1 1 3 1 b 2d 4t 77 j1 gj 19f 5dv 3gj 68x wll 17er 29qd
8wpf 1 1 7 7 1 n b 71 57 ih 8p 2w1 1vb c7v or9 11j7 1mcp 10nr
8wpv 1 1 3 5 1 1n 3j 2b dx ar r5 2pn 641 9ih bdx fnj 12cj 1yed
8wpx 1 3 5 b v 19 1f 31 8v h9 s5 2pr 33r 9c3 m8t klf 1s57 5lrt
8wq1 1 1 3 3 5 z 1f 71 71 ft s9 1rv 6an amv h2j 16lp 2e1z 2dez
8wq9 1 3 7 3 9 5 1n 3l 15 nh k3 18n 2cn b1v evh ufr 9m9 zfp
8wrh 1 1 3 1 h z 1f 27 37 a1 kj 1kl 4rb bcb lqz 1ed3 1fx1 11ex
8wtn 1 3 1 b 1 t 2n 51 bn 6j kp h9 301 29h kn id5 oqh 15qv
8wu1 1 3 1 b h 1b 17 1j 7 jb 19x 32n qp 2cd 6ot 7qv 1usr 5dx
8wv7 1 1 5 f d j 1v 3x 83 e7 1h5 b1 5q7 51p gut 12fx 2p9b 4onv
8wv9 1 1 5 3 b d 2v 5x 59 37 15j 22v 1n3 98r ai1 zyv 1dzb 4f9t
8wwd 1 3 1 5 5 9 1l 5r 71 6z w3 10n 563 53p gsd 12cn 2ocv 1xfn
8wwl 1 3 5 7 n p z 29 4l lx lf bj 4ad 6i7 9aj y87 7af 4x2h
8wxx 1 1 1 d h l 1r 6z ar lb 2d 30d 2hn 7yx 3w9 17cd 18sx 1on7
8wy7 1 3 1 f n 5 19 7 3f at sx xz 4ix 451 28z j6l 2ah9 3nrl
8wyl 1 3 7 f r 1p r 1n 8l 2v 7r 1et 15p 8p9 3fx qv5 1b1p 250d
8wz7 1 1 3 9 1 p 1l 2d bf jf pb 19n 22n ag3 7uz gnx ekj 4kbz
8x1t 1 1 3 7 5 7 29 5t 69 8x 1fv 1ot 4vf 45t 6u3 10mn w5p 4rnb
8x4b 1 1 5 b r x 3b 4f 7l ib oj 2wt 513 bx5 dab igj q1h 4tzl
8x53 1 1 7 d t 13 1 4h 4l er sb 1tt 1m5 3cl j8x m0p 1263 5j4h
8x5x 1 3 3 3 f 1n n 3z ah q7 10x r5 5f5 1o7 dv9 1e7z 2hbh 1mlz
8x6v 1 1 1 f h 1j x 4n 17 jz 1f 2zl 2k5 8az hr 18wj fg7 25px
8x71 1 1 7 5 h n 1z 6x n pt cz 2dd 2l7 11b egz 9g7 12dl 3y1z
8x7p 1 3 3 f 1 9 h 5d 4d 7d rb 1ep 3ph 1n7 h2d pex 1l 5m23
8x7t 1 3 5 9 5 1 2t 3x e7 dl 21 1dp 107 215 jp 96b yn5 43jx
8x9p 1 1 7 f 1 r 3d 7 3l bp k5 13h 2zv aaf 5lb 6h5 1tlx 2qiz
8x9v 1 1 3 9 j 1h 3d 37 2d p9 16n 2il 5g7 cn1 1br fbb eox 4m89
8xav 1 1 7 3 h 19 2j 57 51 n1 gx pv 4f3 32b b8n c8v 7kx 3y3p
8xcb 1 1 1 3 5 t 7 6x a1 mn ul 159 5b3 45f 5jf l6z 269f 47ax
8xcd 1 1 5 7 n b r 4v 6l kr 1h3 2eb qp 54p n27 8hn l9l 50fl
8xfl 1 1 1 5 b 5 3h 6b 8f 8r 1g7 mp 5qt 147 779 16ax 2jpt 4mz1
8xh9 1 1 3 d h x r 2n 6t p 1cd 215 1fx avz iwr 1baf zst 4qdf
8xhx 1 1 7 7 p 5 15 2t 4r 99 dt 2mx 3sp 3ih jnz 13rd 1k89 xl1
8xj7 1 1 7 7 9 j p 4h 6j pt 1a7 2hx 8z 301 o8v 1t5 1cp5 4k37
8xjd 1 1 5 d t 1n 13 p ax ef bx 14l 4iz 35 lob sel 10wj 3i33
8xjx 1 3 5 d f 1d 2d 4h 2b at l9 2l1 3lf 8hr j3h 13g1 205j 4xdp
8xkd 1 3 5 b 5 r 2z 6h 65 bt q5 wt 463 3dh p69 wef 1k3 59sf
8xkl 1 3 5 9 9 1h 2p r 65 kb 105 2pp 3ef 8rt 3a3 o0h 3pp wfh
8xl3 1 1 1 9 h 1n 2z 6v 6f 3f wp 2jn 4r7 3qv b83 1cqr yvl ldr
8xn5 1 3 7 3 p v 1r 11 3f cp 16j 2vf 3pj bbd dv9 wtv 46h 3nf7
8xnl 1 3 7 3 h j 1l 7 9z kl ap 2ev nr 8c3 n7x iwl 15dp v7j
8xnv 1 3 7 f b 19 1d 3h cd m3 35 1vd 5gt 5nt ckp ken 20td 9jn
8xo5 1 3 7 9 t 1n z 5b 3f h7 bj u1 1wl 36l jqr 625 2kf9 7af
8xol 1 3 1 f d d 33 2h al l1 at 71 5ch x 6dj dex 2m8h 356f
8xop 1 1 3 3 f z 2t 2n db g1 19p 2x1 5t9 3ll 529 12i1 1jvh 38t3
8xq7 1 1 1 1 7 1d n 67 59 l7 6b 25x 68t at 8w5 nur 1yh9 4i7r
8xq9 1 1 7 3 j n 3 3t 27 ft 1ex 1m3 39n 8ab hmv q45 2kp9 4pyj
8xql 1 3 7 3 b 17 2d 1r bn ix a5 2bt 2s3 4y5 aff ccj 2bal 565p
8xs9 1 1 5 d 3 z 15 5d 59 rr 12r 1vj 1pv 5l9 igp cg9 b9b 16fr
8xst 1 1 7 f n 1f 1b 25 v p gd gz ab aa9 4j5 1n9 v4v 343x
8xub 1 1 7 f h j 1h 4b 8l fx tf 2qt 1vx 9f1 3gx oql 2sj9 1kzn
8xud 1 1 7 d 3 p 1z 4d 6l 55 sr 1cv 10z afx js3 mj 15yv 1yat
8xx3 1 1 1 b 5 l 2r v 77 bh 1kh 1or kz 3jj m3l 1den 1wab 3g2d
8xxt 1 3 7 d t x d 4d 2p r9 95 29 4wf 37v 8fh hjh 1jyh 29dx
8xy9 1 3 7 9 b v 2p z 9d 8l nj 2n9 22x 2f9 f15 xpb 8l5 4erh
8xz7 1 3 1 7 r 19 3f 5d c7 hr hl 127 5mz 18f i1f 17u3 25u5 4wgf
8xzr 1 3 7 1 t 17 2v 3n 2v px 3z 1vj 1pp 3it g2x 1983 11xn ajt
8y1h 1 3 5 d p h 3d h cn q5 17t e5 461 m5 mth tlx 12zj dun
8y1l 1 1 1 d p l 25 71 5j o7 pz 30v 1av 54t fp5 17yh 1o6d 58v3
8y27 1 1 3 1 h 5 5 5b 7r x g3 i3 qx 4p7 8zv 19n du7 1tp5
8y3n 1 3 3 9 t 1 2v 13 2b 87 yd 5r 3qd 63f lif hwb mst 4fmt
8y3p 1 3 5 1 9 1j 37 11 69 cf q7 vh 4sb qd 7p1 3bp xxd 3kp7
8y4b 1 1 7 7 h 17 23 6z z dl s3 9v 369 1u1 amn qyf 1tih 5f71
8y53 1 3 3 3 b 19 3 1 3r dv 29 2ip 54x 2zn l9p 1b0j a4d 1vuj
8y5p 1 1 3 1 9 1 25 1x 3t 6p 18t 20f 2jv 4r agf 162p zg1 3v7f
8y8t 1 1 1 1 j t 25 73 2n ct fr un 24h 877 f13 xhv 2r79 n1p
8ybj 1 1 3 5 5 1r 3f 4f 4l kd ur 1bj 3vz 745 bzp 49j lbh 4fc9
8ybl 1 3 1 3 7 19 21 1r bh j9 c1 1rd 32l 5yf oa9 17xn 1ibb 1g23
8ycf 1 1 1 b j x 35 47 bv gr 19x 1w3 453 9e3 b39 plj 1bul 4hh5
8ycv 1 3 5 5 h 11 31 5 57 85 h5 21z 5p1 ayx i6h 11t3 2bvx 5bkx
8yed 1 1 5 1 9 r z 3j 9v db 7t 1lt 5mv 77 6v1 19mt g5b 1bjf
8yen 1 3 3 f v x 1z 5t 8r a3 gh sr 671 9n9 27f 168p ue7 3a97
8yhj 1 3 3 b l 13 z 4t 4r f rf 2vt 5pz 1er r1 59r 2btv 567p
8yhn 1 3 7 9 h 11 3j 6r 49 5f 35 8l 439 aib 647 rax 7bx 24kp
8yht 1 3 5 d n 9 29 6j 3v hn cb 1q3 20l 1ud e7z 6hl 285 5gm3
8yid 1 3 7 9 1 5 f 31 3x 4t tf 1ih 64p 80d ddl f47 wjh 2kgn
8yiz 1 3 1 d j 7 33 33 9l 93 vv 1rp 1d cid jj1 1apl 12wl 2boz
8ykd 1 1 5 1 3 n 1r 63 1x of 12t 2z5 1fn 1hv 3qr khh 1udf 647
8ykv 1 3 1 d n 1p p v 8d 59 sn 269 n1 6rt kqd 15z9 xlb 5133
8ymt 1 1 1 9 b v d 3v 25 fr qd 2mv 5d7 bjx 7dp t93 e6z 20nr
8ynd 1 3 5 d h h l 5x 4r rl rt r7 3x9 30l 93p 11jx 1kqt 11sj
8ypj 1 1 7 9 7 11 z 2z 9n 6n g9 283 2hv t9 bh3 jwn 3r1 17gv
8yq1 1 1 3 5 j 7 2j 3v 91 pl nz 5t nh cav 6e1 16in 2d0x 4mqj
8yqj 1 3 1 d v x 1t 4b 4x 2v 1jb 9j 4uz 2rn nbb 1dn3 2g71 4q2b
8yqp 1 3 5 3 v 11 3d 4d cb 9p uh 2ub dz aul bbx myj 1bhj 4zrr
8yrt 1 3 3 b h 1n t 4h al lz 19r tx 4wx uf dbz xad 1e5n 33kx
8ysd 1 1 5 1 1 f 1v 25 3 g9 1h1 159 2bf gf 3mv 7xj 1mkd 4upd
8ysn 1 3 7 5 1 5 5 5d d1 hj tl gv 24f 6ar aip var 13d 2j6h
8yub 1 1 7 9 p p 31 r 4d dr 69 12h 3bv rn 867 199 2s9f 17st
8yv1 1 3 1 7 9 n 1p 1r z 41 16p sl 39d 14r 847 pct ef 15nj
8yvf 1 3 3 b 7 1n p 5j b7 qv u9 v5 tj 565 czf 16t3 1kbb sg9
8yvn 1 1 1 d 9 r j n az 6d 1f1 y7 1c9 82z cx3 wox 2skb 10gn
8ywn 1 1 5 7 t f 2n 4b 9f 1t kv 1un 4bz 2az cxt 189x 2f7h vyh
8ywr 1 3 1 9 f h 1 33 5h 7 bl 333 5lp 4kz cxx ml7 29g7 1tcd
8ywt 1 3 3 d j v 2v 1 11 7h yx 12t 3b9 2bv 50n 5yn 20hj 5341
8yxz 1 1 3 9 d 11 1v 3l 17 il 10z 1dn 6bd 8z egt all 1ugb 3axf
8yyb 1 3 1 b 3 1f d z 5h o3 fj 12d td a99 fwb edl 12yv 3mxh
8yyd 1 3 1 b 9 z 7 1f dv ol 9t 35r 50b 4kd bm5 e63 24uh 4kf5
8z0j 1 1 3 9 j n 2z 43 9f 97 11h 27b 2vd a9x kex lr 20hp 479v
8z0v 1 1 5 1 9 1p 2h 61 8r ap 1c1 21d 4ft 4u5 f7 q15 fif obx
8z2d 1 3 5 d d 1p 3 5b 1l iz y3 yv 2tf 88v 6zd 51d 1awf m3j
8z2h 1 1 7 b p 15 27 j an a3 1c3 18d 19v blp h4f 1417 wcn 1rlf
8z3z 1 3 5 9 f 1p 13 45 1d hl jp 1cf h9 bb7 2jx 1dhd 1ywp 1la3
8z47 1 3 7 f 5 1n 7 5h 33 ol 1c9 nr 25z 2y1 am7 n51 ysx 3oh5
8z5d 1 1 3 9 l p 1j 1v df c5 8f jj 5e9 1ir 3it 17at 4pl 5gdx
8z69 1 3 3 d f d j 3 dj kv wx 2ax 18z 5ib k4n ga9 6zd 527t
8z79 1 1 5 7 f 1j 1f 6f 2d qh jt ib 1k5 3an cbd kqh o11 1n4r
8z7j 1 3 5 1 b 13 3 67 a7 p3 m7 bj 5lb 7cz b67 sp7 1a9b 3wdr
8z7l 1 1 5 3 d 1b h 4f c7 nv tn 2ef 42l as5 gz3 lwd 2h9h 4ym3
8z9v 1 1 7 f h l 1x 3n 5d db tv 2iv 1l5 zz o3n r0z 20n5 1eh7
8za1 1 3 3 5 5 l 5 29 35 77 n9 n3 4m9 56l 9ah v4z 13bh 2dsh
8zab 1 1 1 9 f 1b 2v 5f cx kj 13b 69 2ep 9qn 5tf djn sbj 4nxl
8zb1 1 3 1 3 v h 2j 49 65 61 el r9 7t 7m5 7ht 88d 9ap 23bj
8zb7 1 1 5 7 t 1 1 5j bj nf 8d q5 3jh a9h 4i1 vvj 1l43 1oll
8zbl 1 1 5 b d 5 15 3j 5x ph 101 1rd 2gp 2zp 7cd ve5 bb5 3yur
8zc7 1 1 1 7 l 19 2f x bt dj hv 7j 5gv 4m3 bez l9z qnh 3poj
8zcb 1 3 7 5 l b 7 4p 91 p5 r1 279 649 6sh rx 1ash zh1 1r5v
8zcl 1 3 3 1 1 z 13 29 2l cv jd 1s5 5zt 3zl dkr vzb m91 14lh
8zd3 1 1 7 1 1 n 11 h 3t o9 1a1 ix dz 633 ivj p1h 2ezb 2uw3
8zdr 1 1 5 9 j z 11 2d b 6t b 3 4zv 4ld 6v 125j pbh 585d
8zfb 1 3 5 3 j 1h 11 19 bz 77 1ev 143 1q5 5wj fz1 hmx 12m1 2kc3
8zfx 1 1 7 1 5 11 35 1x at a9 yr 1j9 5vh 88d 39l pr7 1jwx 5i71
8zgv 1 1 7 5 r 1j h 23 ad 91 1j1 1cf 5nx 8v lqh 2rn 1eyx 3myj
8zh9 1 3 3 f r v 1b 2j a7 6t 1kt r7 1o9 8fr ms3 1e1z 2k5z 1z37
8zhn 1 3 7 f 9 b 2l 1p 6x 2z 1gb 1yr af 38j 4z7 b7p 1c8x 206t
8zhx 1 1 1 3 t 1p 1t 4b 8d s9 3n 17j 2td 2nr lk7 147j 71p 1w0j
8zi1 1 1 1 1 l 1n 2z 47 7d jn lb 1sl 68v atn buj bxl 1s5j 2hnr
8zjj 1 3 1 f n 1f v p c7 9x 17f ub 1nb 10v e7v 1b1h mjj 3dev
8zjx 1 3 3 d t 11 p 5z 45 dj jj 1dn 2t5 6el 6sb aol 21hp 3n0h
8zlb 1 3 3 b r 3 1d 2f 1x j3 wt 2ml gd 9yd ayf 11i7 1l4b 3vyb
8zmf 1 3 5 d 9 f x 6d 3r ld rx 1vn 3q7 48l cx5 1dob fml 14mt
8zn7 1 1 1 d 9 1p x 3j 9f f q9 63 3b7 5eb mh3 1bq5 vfp 3nl9
8zp5 1 3 3 f 9 x 23 13 93 3p kd v9 24b blj iyn 1e5x wel 3efr
8zpj 1 1 3 9 3 9 1r 2b dp 4v 6x 1ix 6b5 34z 1n7 9mb 1ui1 1knd
8zqb 1 1 3 d t 1j 2j 31 21 pd 11b 1nn 2x 6rf 5vh 170l 3cj 1b9h
8zrd 1 1 5 5 h j 19 1l 9l n7 9h 11x 403 5rx hi5 oxt 1fwv 30vz
8zt3 1 1 3 b 9 1b b 6f 6p ix 73 2tr 4a3 rp 1vx 1dp9 16ph 1bo9
8ztx 1 3 5 5 n t n 6x 45 s3 4t 7j dh yf 29 19ql 22l9 4ip7
8zu1 1 3 3 1 h 9 15 13 8l 3n 13r 15l 1ad ay7 hl7 11rr 26hv 1inz
8zwl 1 1 3 f 1 b 11 27 n sf g9 3j 615 bkx 309 yex 1s2n 55jd
8zxn 1 3 5 9 l x 1j v 5d kp 1cd 2t1 5lt 6x5 93p pnb mgz 2pa5
8zy1 1 3 3 d v 5 2f 5z 7j fx 13j 20j qb bbh icp 1aqr 2q2j 1745
8zyb 1 3 1 d 5 1h 2v 2d 6l cp kj xd 3p 6ml ae7 56b wlt 31k5
901n 1 1 1 5 n 3 1t 4f cd mv 9h 1bv 4tz 79p cd3 ert 14dt 4x05
901z 1 3 5 3 f 3 f 6z bb 3t qf 10n sr 5y9 mtn f47 1o29 1tjp
903f 1 1 7 f j p 1r 3x e7 b sj xl 543 69r bhb a05 2cut 33hx
904d 1 1 1 3 b 1l 1t 4p cl 5h yp 29h 2vz 1ir ey5 orx 1kj5 zmx
905b 1 1 3 1 3 1 l 1b d3 fp 1dv 1d7 2gj 5jp edf hqp 2enz 3eg5
905j 1 1 5 7 5 p 3j 35 v gx zd 25r 4ep cez h5r xnl 2p83 4oz3
905x 1 3 3 7 j 1n j 55 df bz 9b fp mr 1yz ee5 s7x 12n9 nxb
908b 1 1 3 d h 1p 5 63 89 kz 1jp av 3sv 165 8r1 7cn 13x7 3ww7
908d 1 3 7 9 9 3 13 5v d7 jx 59 mr ep d1 m1b 5nd 1agl 1pch
9095 1 3 1 9 h 13 1h 1t 6v 41 9 1ad 5kl 6g7 8i5 mz3 j1x 4gzz
909d 1 1 5 d 7 7 v 3r af c7 13f 2rf 3bt auh ob5 16mp 44h 1hnl
909t 1 3 5 9 l 3 3h 67 9 21 1b1 7t 31h 809 mnp fa7 1l2t 3mhl
90bz 1 3 7 f t 15 3b 23 6p 27 1ip ub 4td 88t 8xn 2xb 2o0r 3wb
90c7 1 3 7 f n 1h d 73 5p f7 73 185 5lp c53 b7d mwf 2ce5 52fl
90df 1 3 7 3 h 11 1z 4j 2n 7d 1 2hz 1df 6zb o7v owz 1uxh 16ol
90f1 1 3 1 9 v 1j 39 6v 8t ip kt w3 5z3 4yj ji1 12cl 1c3t g4x
90hl 1 3 3 7 r 1j z 33 1x m7 5x 2bn 3d3 be3 5p7 a8x 1925 tn3
90hr 1 1 5 9 5 1p 1d 63 bn 89 sb 1ol 4ol 9zx j0d hzp 4xh 55vh
90ix 1 1 5 f d 1l 1n 17 ad hz 133 31v 4b3 br1 g5j tbr 1ewj 222b
90jf 1 1 7 7 n h 25 2j ch 23 tf 2kp 1kp 79 jcl lq9 yd5 426b
90lb 1 1 7 b 9 7 39 69 cp q5 4h 1ep ul 5d p63 sql 276x 1uwj
90ld 1 1 1 7 d 17 x 3t 7n j7 12j z5 l3 14h 3rh w9h 37j 50v1
90n5 1 3 3 1 9 n 1z 13 5p 4v qh 2ad 2j7 4nd 4k1 qrn 2lcr 1jfl
90nh 1 3 1 d v 1r 1d 21 8b 4p z5 1p9 103 7r1 5c7 k43 17wt wtx
90qd 1 3 3 1 v 15 23 63 cp bb 5 1gt 59j er 2fn 1do7 tq3 1gmx
90s7 1 1 7 9 7 z 3f 5d 41 sd l1 2wv 1s9 965 8zl 1b4f 2rtf 2kyb
90sv 1 3 7 3 t l 3j 2l bj ht cl pn 5y9 7dt 4ll k1d nzr 2005
90uv 1 3 3 1 5 f l 6j 5v if ap 1vh 8v 8xf dj7 x5r xbf 258p
90zv 1 3 7 7 p 1l 1f 5z ax 4n 17l 2hv 4ab 2m7 1ud s5h gwv 3iwv
910p 1 3 3 3 t l 29 1n 6n in gt g7 1t1 1sh m29 eor 7vl s41
911d 1 3 3 b v x 1 43 33 ej bv 2qh 33 66h mgd qnp 2mpl 1rd1
911x 1 3 5 f j 11 2p 3x ar ej cz 1a1 37l 48x dyj ujx 2o07 1lqj
912p 1 1 1 b l 1r 1p d 4p nn 1fr 2jv 5jp 8br hgb iun 2qlh bct
912v 1 1 3 d r 15 1x 3j dt fp 15d 7p 1yv bw1 7ml 57 266f 45s9
914b 1 1 7 7 h 19 1 3v 9n dz x1 14j 4px b1r h3d 28z 1yzb 5ac7
9151 1 3 3 3 9 15 p 5j 93 87 q9 24t fn 8yd iq3 t41 1prt 3mrr
916p 1 1 7 3 n j d 63 6j n9 s7 1lj 23r 32t p3v km1 2epz 3ihz
9171 1 3 3 9 l r h 57 8r kx mp 2ct 4ll r1 ihx t11 29id 5b4v
917p 1 1 7 1 b f 19 p bp 5x if 2yd d1 c9d m79 b1v 2b3t 2e7l
918t 1 1 1 7 7 7 1f 59 cp 2n 1gv hr 1hp 5pt h87 emn wxj 3eob
919f 1 1 5 9 d d 1d 4f ar a5 1dz 1un 4x3 bjp p2n 45j 1kp3 4d1
919l 1 1 3 1 t n 29 21 53 fn c3 3p 4f7 553 gdf 1aav 263j 1h2f
91av 1 1 7 b v 1b 17 4f 65 kp 10l 1ut 3ir 355 lcr az5 2g53 4rq1
91cb 1 1 1 5 b 1r 2x 2r bh 29 lf f7 19d 68x nhb o8p 2683 3i7r
91cd 1 1 3 9 n t 3f 45 6p 7f 1hh cz 5z3 3g9 9fj 849 1uk9 1xel
91d5 1 3 5 1 v t 33 1v 8n nn 1hb 1z7 2vh 343 5l5 aoz 296f 4as7
91dj 1 3 7 3 j 1h 35 2z 3p 6r 1k5 225 3kp b3t j5n y9 1qv3 fih
91dp 1 1 1 5 3 n 17 45 4d ob wn qr 4rx 5nz aqh vxb 2f2x 524v
91e1 1 3 5 f b v 17 69 d1 6d jj 2c9 1t1 7yd 9ax aa5 2c4b 2sx1
91ej 1 1 1 7 r 1b 19 1d ab qz v5 1oj z7 7bv 8b7 m7h 1ngj 1y19
91f1 1 1 7 1 h r 1n 4p 7h 61 rb 11x 1j5 9hb 45l zt3 j5n 3c6p
91gb 1 1 7 b 9 5 j 5p 4f q1 l7 2y7 2sp ayp opr 19fj 2je9 134z
91hx 1 1 5 3 p 1j r z 3h rr 16t 2zv ez 4e3 dxz 1crj 2ehl 46bt
91ip 1 3 3 1 r 17 1l 69 4t ip 117 2nd 4fj 127 p0t r27 23n7 4xg5
91kl 1 3 3 9 3 1f 5 5n c7 15 ep nz 573 a6z 5gj 16xh iw1 100h
91kx 1 1 5 b f n 2l 7 51 nf ll 103 1hx 5ij k99 8gn 45n 1tab
91ml 1 3 1 7 9 1l 3j 4b 75 br 13h 79 3gd 8m9 hqt 9jn 6pt 2wuj
91mp 1 3 1 9 h 9 f 5t bv op 1hv 2sn 1zv 345 ovd v5z p3l 1d9n
91n1 1 3 3 d 3 j 1d 4b 5x 6n mp 1dn 2bb 7oj fjv yhz vx3 1a07
91n7 1 3 7 5 5 13 2v 51 b9 2d 1jh 2t3 yz 8a9 59 y8p i79 1wyj
91o7 1 3 5 b f d 1l 29 5n lh 17n 2hv 541 anf 1m3 1dl5 2t39 42dl
91pj 1 1 1 d f 3 35 4f 45 1j 9v 1t5 3w3 34z hyl p6v xrf 479
91tf 1 3 3 9 v 7 1v 4x br 7h 1c3 31x 3dr aej bb1 6cz 18ih su7
91uj 1 1 3 5 p 5 25 5j 4h nv dt 1an 595 3rh ur cor byp 2yln
91ul 1 3 5 1 b 1l 7 1d 41 ft fv 22f 5t7 b79 9l5 4ul 2i8x 2ht9
91up 1 1 7 b 1 11 1t 17 47 bn m9 2hr 43t 89x 9xx 1cfn cqj 3u4h
91vx 1 1 5 b t 1j 2h 29 91 1b st 2hv 1k1 8e3 6vr jdn 2j2r 3tir
91w5 1 3 1 7 1 17 2t p ch h5 al 2nh 54v zv ef9 15mb 24hz 46zz
91wf 1 3 1 5 n 7 1b 4f 87 q3 4t 2dr 15l 4wh apx ae1 2jst 45hl
91yp 1 1 3 9 3 15 1t 27 ch 9l 1kn x5 4kb ak9 yx hyh 11fn 5i55
91yv 1 3 5 b b 1j d 39 9j oz 1fh ad 5b9 9xb xl qkh 117b 4ocr
91zv 1 3 7 7 3 19 2v 41 1j e3 kn 33v 1ln c4b 3g9 12n1 1dt3 4dn5
920l 1 1 3 5 v 19 3f 6h a3 rv bf 14j 4zb rd mq3 dll y2h 2xs9
921j 1 3 3 1 r b 1h 6z 15 17 dr 2z 4qp 6s1 mdh 5jh 1zon 29mh
922n 1 1 3 b d 5 39 3x cv hr 1fl 27t 2sr 4ox e1r mq3 1qfh 1kr9
9237 1 1 1 3 t 1f f 29 2d dj 8j 1wx 24x bhx 79b 1901 14r1 4xrt
924l 1 3 3 b v 7 2z 17 5p mj v5 24l 1vz 5a3 ggz 71z vmz 1q4b
925v 1 1 1 1 t j d 5n 1b j5 1jn 151 629 3vr gt1 4fl 2td 3fr9
927x 1 3 3 7 l l 1t 3 9r 4d 4n 2n5 1uj 72l k67 185h 2q4j 160t
928d 1 3 1 f d d 1t 1h 8h jz 51 jp 48d abt ndb 14n1 1rrr 1sp7
928l 1 1 3 b b n v 31 5p 3f e5 2yf 5zv 5nx oe5 lmr td9 123j
928z 1 3 3 3 f x 1b 4f 8x gd ax 2id 2vz 4r5 cd pk9 6b9 lg1
929d 1 1 1 d 9 1l 33 71 5n ez ip nr 1ht 22z jwj 5bd afv 1d1l
92aj 1 1 1 d v 19 d 2t 35 p3 1b7 1vb 65b 651 fnz 1dor 2o0v q6z
92bj 1 3 5 b h 13 1n 51 bp ev 145 313 46x 9xx 9n5 10fz uq3 zs3
92bv 1 3 5 7 r 3 23 1d ct lp c1 1d3 5br 96r 1lb 16lb 1rwn 4x0d
92d7 1 3 3 f h 1p h n 6v iz x 33v 9h 685 1y9 7j1 21t1 9z3
92er 1 3 3 b h 7 t 5p 9t ph 63 2ph 60r 4kz jdj yzx 757 171
92f7 1 3 3 f l 7 n p cr 83 v 1m3 wp 76n 9fr ctl pwn 5exv
92fv 1 3 5 5 3 1f 35 3f cl dz 17r 25d 3v7 1dp mr nt5 9zv 3p1h
92g7 1 1 5 3 f f 3h 1t 35 7t 1h 2mx 42n 4wf k0b 16b7 2nql 4dld
92gp 1 1 3 9 t v j 4z 7n px jr 2l3 4st 1bj 78f 8zh 2jr3 5cfn
92if 1 3 7 d n 1n 17 1p 2d 7f j7 31p 1nb 2gz gjz 1brb 1iwl 2xib
92ix 1 1 7 5 j r 1x 3x 9 hl 2n 2x9 61b 9qz lcd nd9 2rwd 1ftn
92j3 1 3 3 9 b p 2v 1b bt mh zj bf 63 567 imp dcn 17ur 1thr
92lt 1 1 5 d t 15 1b 3p 5h h3 4p 1nx 1dv 3td ogd 18kj udl 1sbd
92lz 1 3 1 3 r n n 5x ar 6n r5 65 an 8hp 5kl 6sb 25wj 3idd
92mf 1 1 1 1 v t 2f 2l 6n b3 m9 2fb 5dp cln d0h 1en vb we7
92mt 1 1 3 d 7 13 p 6z 7p bl 3b 2c9 58h 7jr 19l 1afd jbr 3wmv
92nj 1 1 5 5 7 z h 1b 87 nx 1af 1ir 3jb 311 nxh 12lz 2olj 32cr
92o5 1 1 5 1 3 1l b n 7l 5t h5 15n ih x5 5tf 195 1135 1rx7
92p7 1 1 3 f f h 13 41 5d dz 109 1lj 2l 8w9 b0b bej 1227 13mb
92px 1 3 5 3 7 13 1r 4r 7b dp an 2h5 3at 4tv 11d 111p 2dbf 2qnt
92sl 1 3 1 7 f t 2l 23 11 6j uf 49 kp 7jt m8v 19g3 1frn qt3
92tv 1 3 7 9 r n 1v 2d dn cf 1gr jp ff asb 9o1 tm7 cez 2iid
92u1 1 1 5 3 9 1j 31 4t t j z5 1uf 5zl 1i9 4cr ikv ay3 2q09
92v7 1 3 7 d l 1l 2x 41 21 bp b7 5 2pv 5el ut 1cvx 2e5z 441d
92vj 1 1 7 d 5 r l 5 5j eb ph a5 253 9lx ktp 1ar5 24dd 3gtb
92vx 1 3 1 d f 11 1z 1t r et 10f 2at 1i1 5jj 449 fxv 1fyz 3z8h
92xx 1 1 5 7 l 13 l 5f cb r7 sp 1en 2cl 2bz oiv 1bor sf 2k1n
92zb 1 1 3 b 5 f 2z 4b cx 6x 1f9 9x 24x 2k1 9in ctj g21 27u5
930l 1 1 3 9 d l b 6b 4t qd yv 2ih gp 8dt 9uz 72t 1vbr 9xf
930v 1 3 3 f 3 15 2p 3x ap n yt 28p 16b 5wf 5gd 1b6f 264d 1a3n
930x 1 3 1 3 7 z 39 2l 9x kl 1ah 2jj 595 f7 hph wiv 1yeh chp
9319 1 3 5 9 p v r 65 1j gj 161 323 2fb x1 fb7 4wp f3r 4ytx
931d 1 1 5 1 3 z 2j 61 ap jx 1l 14v 2q1 nv brv 3ej 161n 1plt
932x 1 1 5 9 t 1b 33 2h d1 r3 e9 117 1cj 6tj nfr znt 2qwv 21xz
934v 1 1 5 d 9 19 3 65 67 ct 11l 31t 48x 2f7 2mn 9zt 1lh3 4hkp
936v 1 1 7 7 7 17 x 3z bv 53 fx 281 5ob 891 9wp b0b 1bpz 10sp
939v 1 1 3 5 n 19 1h 4t 9n jv 4t 2m1 bx 6a7 26n 18nv 1nlp t0t
93bj 1 1 1 d l 1b x 4d 4r 1b 1j1 1jn 5pl 5xj 855 tdv 2ecd ncb
93cb 1 1 5 9 n z 3d 6z 7 n7 17d 18l 5f3 c2l b1l 4wp 2bb9 4jbn
93cx 1 3 1 d p 13 29 v 41 df 183 2o1 431 pr 2q1 hbt 1hrt 42w3
93dv 1 1 1 3 p 1p 2f 33 c9 n1 8p 1r3 5p 7uz 2bf 10g5 252z 4aqx
93ef 1 1 7 d v 1f 9 6r 63 3v 1bb 1jl qn 8ox lix 709 3g9 2b4p
93hv 1 3 5 1 p 11 1p 3n dj z zx n5 2yv 8qb 943 24r 1p3 1qlj
93j5 1 3 7 7 v x 2f 33 bx mh 4t ud 5yf b1f 4fb 1b2z gdj kc9
93jn 1 1 3 b h x v h 1d ol zj 1qb 2ul 1p nul rmn atn 3eux
93lb 1 3 7 b 9 z 1p 23 4r 39 zp pz 5lz 2ph aw7 nyx 18w5 2xf3
93ld 1 1 3 f 3 17 2l 65 6n lr 11 33b 2t1 82l e7t 1a0d 20d1 5ez5
93md 1 3 5 7 5 1p j 2z 3f bl 19z 1s3 6b5 ai9 d9n odp 1f41 2apr
93nf 1 3 7 7 5 5 p 1x an 61 rl 23j 2n5 6h7 v9 8az 1ptb 1ic5
93or 1 1 3 9 t 19 3f 19 2h s7 1bb 34h 3u1 2xl i95 vnr 1f8v qa7
93pn 1 1 3 3 7 1h 3h 1r 1v 9b 1ht 1dt 3kx 5hn 8g7 z3z 1683 3swp
93pv 1 3 5 1 l 1j 2b 5j e5 97 jb 1n9 1g9 b35 gqf 1t3 1u9z 24l3
93q1 1 1 5 9 b 5 33 2p c1 nn 16p bf 545 401 nq5 12ld zmp 4kmb
93qd 1 3 3 1 7 l 2n 6d 8n gt zh 1vn 3wd 2cr bx3 rdj 26r 4dit
93r1 1 3 5 9 v r 27 5l 95 kf 1hp r 4s9 78f j4x q9p cir 1b2t
93t1 1 1 5 5 v 7 21 5h cn n7 1f9 23x 2ln e9 83j xor 3kd 1h7t
93t5 1 1 1 f l 1j f 2b bn d3 13n pj 5hx 5w3 jqj f1h sud 43t7
93tj 1 1 7 3 f z p 21 87 e3 jz 2jv 3a5 q9 g7h j7r 1py7 11px
93vd 1 3 7 f r d 1z 27 59 dn wx 2bj 3b1 a19 en1 q1r btr z6j
93vt 1 3 3 9 9 x 37 2v v qd 1eh 27l xr 7ez ccz 645 1ka9 4gq5
93wv 1 1 1 5 j z 2h 51 bd ht zh 1p5 26h 4ej adz qt1 ubr 4o23
93zd 1 1 3 b d v 1t 5b b 4z e5 1xt 2z9 aa3 949 j7p 15iv y7r
940l 1 3 1 5 5 1l 2p p 2b 4x 1ij 1tr 567 ab5 6r1 z4t 1vt7 2ap
942l 1 3 5 3 f 15 35 41 13 e5 29 12j 281 141 23 lx5 1be1 1p9d
942v 1 3 3 3 h 1 15 j 4t 3p 1kh 2t1 5pz 1f5 f1l wwj 2mth 46p1
9437 1 3 3 9 f 11 b 2f 83 oh 14v 1wl 5b1 599 6dt 14f nvx 3wcf
9443 1 3 5 9 p 15 7 1z cj n3 dr 32v 37x 3bn o41 5lh 1839 rdz
945h 1 1 7 9 f 13 t 5d 93 n9 rj 2pb wn bjp e07 hcf 13g7 3ep7
945t 1 3 1 9 n 15 2h 5v 4z e3 rx h1 68j c2v 1hj i21 13dd gnp
947d 1 1 5 f 5 1r 2x 6d 6n b3 gf 1q1 av 27r n0l 12jt 1bvh 42xx
947v 1 3 5 9 7 n 2d 63 4j 11 1g9 gd 39r 9wt ffd 186r mrz 4g6l
948v 1 3 7 f j j 37 3x 15 b9 i9 1xx 39j 7wn ghz 8uv 14uz 2ls9
94a9 1 3 1 7 n x 1t 6d 7z kj z5 up dj 2xl 40r yij 44v 2805
94bj 1 3 1 d n t 2t 49 az 9b oz 8f 1ll c5z 107 bzn 9y1 rel
94bt 1 1 5 b 5 1r 15 1h 2r 9f fn 295 3tr ar9 ajb 7sz 17vn x47
94cl 1 3 5 5 5 z 3j 69 dt r 3v 2it 315 2ll hih ezh 295 3onr
94ep 1 1 1 f f l z 6z 1v cf t1 wl 29z 531 l19 s8l 2469 5k5
94fb 1 3 3 9 b 1r 2b j 4j al 2f xn 2bj 3u3 kwx 1t1 gi5 pgj
94gb 1 1 3 3 l j 1r 1t e1 rf 1el 1v7 2gr 1zh 155 r7z ytr gl
94gv 1 3 1 f t 5 25 1t 3d 67 1jt gh 649 7zl h7h je9 v35 21yf
94ij 1 1 3 1 h 1d 9 4n 1x k9 x1 x3 1 9q3 6e1 yvd 13n c9b
94kl 1 1 3 7 h 5 b 61 e1 8t e1 xd 66x a87 9pr ci7 ozn 5721
94lj 1 3 7 9 p 9 2p n 2j l9 i5 22p 25f 91j 6iv j15 krf 1ol9
94lv 1 3 3 f r j 27 4d 39 jv 1hd 1w5 dv ahl axp 1jd 2cxz 38ub
94lx 1 3 1 d 5 17 1n l cj nz et 1bv 1l7 18r 80z s5b sjr 2cj5
94nd 1 3 7 7 t 1r 1f 5 d7 f9 3f 1i5 42n 6md fh1 14cf 2omf 39ij
94nx 1 3 1 1 7 j 1 5z 7l 4d 179 bt 5tp 9ip 1c7 nut 2hvr 3stz
94pn 1 1 1 1 7 1b 1p 5b 21 fb 13v 1rf 2gn 6ld 95v vxp dl3 kqd
94pp 1 1 7 9 d 1p 31 3d a5 67 1c1 2jz 5ld 8b1 9kz 39n 1dhb 2u1t
94q5 1 1 3 d h p 1t 1d bl 8n 3x vb 1h q9 lth pqb 22dr 3k4h
94rn 1 3 7 9 5 l 2l 5n cz md 37 1ct 3hz 6pb 81j 681 2a3 fqr
94sb 1 3 3 f 7 1r 2v 3t 6b 33 kf 1nf 3b9 44j 36r 1cx9 wvb 3ppv
94tb 1 3 7 7 h 1h 3j 6z 1l hd nf 2cl 10n 7s5 ecf rv7 28e9 3xw3
94tl 1 3 7 1 v 1l 2z 71 5r kj 1bb 129 2xr 7xt hq1 a3j 25x 5llr
94tt 1 1 5 5 5 1n 1n 1r 25 if ut 1nz 2vh 9j7 3ph hb5 1r5n 79n
94v5 1 1 7 f 1 1 2t 2t 87 8n cf 317 px c4h 6vr 5jl trl 5g57
94vb 1 1 5 f 7 z z 3x 7v ih 1at 2zn dr 19z 6dp i4l 16b 5byn
94wp 1 1 5 9 r z p 1l 7x d1 15f 153 2ux 8rh 43r 8xj 2hnz 4mmx
94wv 1 3 5 b 7 15 1v 4h 21 ll 6v mv 55h 19b 2nb 26d jij dlt
94xb 1 1 3 9 j h 19 51 3v 2d nt y7 5j3 29z kpr u6h 13w9 28q1
94xv 1 3 5 1 5 1j 2t 5t 1 1b tf 1of 171 66f 8oz gvb 2ovz 27av
94xx 1 3 3 f f l 27 2d bv qr 113 1n5 59r 53p a9z c6d 2x1 4rpv
94z7 1 3 3 d j 1r p 3f 1 5z 3v 11d 3vv 2eb b3h 4tb e9d 4cb9
94z9 1 1 5 1 b b b 1h 31 et ux 4x gx bvj hjj 1c0l 27xj 1ws7
9501 1 1 5 f 3 l 37 67 4n c9 7p 2aj px 26x kr1 11fl 1lix 5d7x
950b 1 1 1 7 j h 17 51 df ox mr 1a1 49v 6tr i4b 18g5 28sf 575r
9521 1 3 5 b 3 1r 3 3l 19 r9 19 nh 155 bdb nhv d2h an1 kwz
9535 1 3 3 f p b x 1d 4b qb eh 2mx 2jn v7 7cd osf 2iw3 4s73
954n 1 3 5 f 3 z r 11 7z f1 k7 257 5fd 405 gnf sgv 2clp 2n6h
9551 1 3 7 9 f 1h 3f 3h b9 nd 3b 1r np 6ph 16p jol 122p 15wd
956r 1 3 7 9 b 1r 1t 41 7v ep 175 oj 2k7 6mx mo3 ktr 2q9b 245p
959b 1 1 1 7 n 1n b 2h bb o5 cd ib 2c5 47t 3wn sdj 1hb5 4egn
95bb 1 3 7 5 j z 2r 1d 75 7z ux 26h 25p 5mb oi5 109z 2ajv 1rq5
95bp 1 3 7 b f 11 15 2t dp k5 ub dz 20j a1t 8jj ubz 409 1z33
95dp 1 1 3 7 9 1n 1x 35 al 9h 15j 2g1 3xn 1x 63r 7i1 1ta9 5g4b
95ed 1 3 5 7 l j 23 1z 7 h5 wx 25f 377 cdp ejv 14e3 1fcn 3gnv
95fb 1 3 5 3 r 13 h 5p bt 3 143 1i3 5wd 7t9 iyp z0d tbz ngn
95fh 1 3 3 b 1 1l 2x 6z 1t at 1jd 319 2dx 13l 7bf 4ld a57 50nd
95fn 1 3 3 3 1 r 2x 19 c3 ax gx 83 f5 3s9 hgd 1bxf 1ox7 1t37
95ft 1 3 7 9 1 f 2j 53 8d 67 wv 1g5 1nh 4a5 ab y2b 583 2xjd
95gn 1 1 5 f 5 1d 3j 4h 3d r7 yn 2u9 2xp 2lf 8zf juv gcp 2e5l
95gr 1 3 5 f f x 1b 2j 3t 8z 17t 2vf 2s9 8wd 3en kf7 2lbn 4b13
95h5 1 3 3 3 3 x 3d 4h cl 5p 1ef 1t 4jp 3lp b3d 8ex 7dj 17hj
95hx 1 1 1 7 1 1j l 3z bf 1t s1 2b1 3p 5g3 nwl bw9 21n 2d55
95ih 1 1 3 7 j p 2j 6p 5d p3 id ih 5xd avz mj1 13kz 2ci7 3c8j
95in 1 1 1 f p 3 27 1l bl 21 jl 7 3en 5xv lqx 14wd 1wbn 5m9
95j9 1 1 7 d r l z 5h 1t 4r 1d9 ax 2wf 6fj 4mb fwj 1yi5 1qa3
95lp 1 3 7 3 h 1f 2d 6d 3n kd 7t 2fp zn 8an fl7 12jn iet 2r5x
95mh 1 1 5 f 3 r z 2f av e5 197 ld jh 3t1 iz9 7hb 2dzl 495p
95nn 1 1 1 f 3 v 21 6j 9h 7b oj 1tt 3rr 3lf 7bp 57v 2ssh blj
95o7 1 3 1 f 1 b 1r 27 at 9v h7 11t 8p xb ff wkl 1qkh 3nu7
95pn 1 3 1 f l r 1 4z j 6p 19z 1e3 46d 44p 1t o2z 2p9 kzp
95q1 1 3 3 9 9 j 1r 5b 61 7j 14d 255 28z a97 o7z sxd 1uoz hmx
95q7 1 3 5 9 d 15 2d b 99 db a3 1zz jd 6mj 2tb 4fh gor 58pp
95sp 1 1 3 1 5 1p 2b 6d 5d r5 it 1zt 2ix 9ab 20t 9zj 1219 tb5
95tx 1 1 5 7 r 9 1x 59 dl kr ef jz 15h aah bit y87 8un 1865
95uv 1 3 5 1 5 h 23 2h bl a7 1l 19l 17p 1ej o3p 40t 1oth 37ml
95v1 1 1 7 3 7 h 3d 2j 5v 2t vt 2w9 2b9 1v 8ar 8ot 2mih 1blb
95x5 1 3 7 7 f h 21 3p bx 7x 5l 1h9 4dp 1dt gph 12dd 1h7p 44j
95xn 1 3 3 d n h 1d 6x 1z 4p h7 nf 1o3 g9 hzh uhh 1gjb 4z6x
95yn 1 1 7 f n f j 6b 2h jz yn 1y1 15x 5tt 9fl 9xd 258r 5m1j
95yp 1 1 5 3 n h 39 5 b5 1l 1i1 u1 z9 4kh ojr wo5 2ehv 2scf
95zp 1 1 1 1 9 5 2f 5n 5v s1 b7 18x 329 1yl 5lp 5e5 csj 4f2n
9605 1 3 7 9 5 d 2l 5b 27 hj sb 2t3 5i9 aoz f4j 1ctb 1s03 3vof
962b 1 1 5 b p h 2d 1f 1p 8n ed 1jl 4vp 59r 8cz fid 2gx5 c7b
964d 1 3 7 d t j x 37 d5 d9 d3 lh 35t 90x nr1 g2z kwh 3wdj
964v 1 3 5 5 l r 3 6n 19 9b e1 45 2bh 2pj dx1 o57 4qp 28x
966d 1 1 3 1 p 1d l 69 r az bj 1ed 4f3 5kb 7mn 1d0t 24j5 2k11
967b 1 3 3 5 f 1h 3j 5f 29 ov gb fl 4lb 7n1 dz9 t7j eyp 5jvb
967n 1 1 7 d 9 1d 31 3j 1h kf av 16b 2wf 7zv 8pv 2gz 1wrl 2mmr
96a5 1 1 5 3 d 3 l 6v 77 fh r5 14p 5bd 2zr 3kj 13z 2mrd 5c31
96ab 1 3 7 f 7 j 35 6z 6t 1r 7f 1g1 53d cjh j0j 5qh 2scj 4ztj
96b3 1 1 3 9 t 13 1b v dp mp 1b5 1nf tf 8rp of9 17kt 2jyv z45
96bb 1 1 1 f 9 t 2r 1p 31 9h s1 173 ox a37 86j jep 1euv 4w39
96c7 1 3 7 7 t 1b 1l 2d 7b lb 19d 1wp 5j 1d h73 pq9 2jq5 5boz
96db 1 3 1 9 5 19 5 4z 9 3l y7 357 5s9 1nz dyt ny7 21gt 3ond
96df 1 1 1 d n 1 2h 1r l rb dd lh 4lh 3pz 3gj 12w5 x5v 57xr
96dl 1 1 5 d f l 1t 3p 9n e7 1gf kn 61d 1ap 3qx 11zz gf1 4kcj
96el 1 3 7 9 7 1f 3 6h 7z k7 mn 2s9 b1 4ex cpl 5tp 25if 2x49
96ff 1 3 1 1 v 1f 1n 11 27 hb xv 21r 3kb 98f 8s1 md5 ced 41np
96fp 1 3 3 d d 1n 2l 4f 5h 9f 19d 18h 73 19b 3ul 99v igh 5lll
96ft 1 1 3 d r p 1j 17 43 r9 1t k5 4ft 37 k5p jod 1wqz 503v
96gt 1 3 7 5 p 3 2n 3r 5b bl pt 2z3 4hx 2yb asb 1efr 1d4z 1uaf
96h5 1 3 5 1 7 1r 19 57 9v kf 10t 14l 2zh 1n3 e2f zer ijf 4cmt
96hp 1 3 7 d j 1b 2h 6d 71 ib 9v 2kb 35d 6cz p49 zxv ztr 154b
96k1 1 1 5 b 3 1p x 1t 6n ln ih 115 4yj 9v7 15j kwx 1j4v 1x83
96kr 1 3 1 b v x 37 1x e7 57 2r tb tl 7cr n2h ift 1q6d 3ktp
96lf 1 1 7 d j 1 d 6p 2h l5 bt 2zd qp bkn inj eqn u5z u0j
96ll 1 3 7 7 b h p 61 35 h3 14f 135 4dr 1sh m4v 68p 1l4f 4xwf
96np 1 3 7 1 p f 25 33 b9 ej qp hz 2z5 b2r kvr 11od 1vu1 5gqd
96pf 1 1 3 3 5 d 1v 4b ax q7 1g3 xl 2wl 6nn bo3 xhp 1ojt 34r3
96rf 1 1 3 7 t 17 n x z oj 1fn 17b 37n a8t d3f bsp 1aj5 17s7
96rl 1 1 1 5 j 1j 11 1h 3f z 151 sr 3m3 77 fhr skx 113l 49b1
96ut 1 1 3 3 1 j r 3l bv j1 qn 1xh 24p 7br i8x ehx 162h 4pej
96y5 1 1 7 1 v b 1t 4r 6d b 1ep 19l 23v 8jx 1zb nsf fpp 57aj
96yn 1 1 1 d d 5 l 4v 7d 7j 3p bb 2mv 4l3 bvd 9w1 29wv war
96z3 1 3 7 1 b 19 2x 6d az od 15j 1mp 1c5 7t1 v9 7ph 2clh 2o2t
96zh 1 1 7 3 r 17 1l 25 1r p7 vl 2kl 59 bsl apz icd 1kqb 10w3
970n 1 3 3 b h j 29 5h 21 ox eb 2xl 3xt 5e3 7t9 5l3 oyb 2nzv
971b 1 3 1 9 b f 2r 31 8j 3p 6x 14n 487 6lx f1d aml 8tv 37l3
971l 1 3 7 7 j 1h 1p 23 2b f5 149 iz 4id 6f9 dz3 rqd 1403 23jn
9723 1 1 1 3 v n 11 57 5r 1f c7 2dz 1pl 4xl 719 257 10ir 2j9f
972b 1 1 3 9 n h 15 11 1n 7t 8v 111 4sf 1qx 3fh 137z 2hf9 2kyz
973b 1 3 1 d r n p n 57 1f yx aj pl 2xl ixl 19y3 qdr 3ygh
973t 1 1 5 3 n l n 4f 4j ex 185 25p 66f 57z o6b g05 2kkh 3qd3
9741 1 3 1 1 d z 21 43 dn 8t 1x tp 46d as5 f8d yi5 1ctb 1nix
974b 1 3 1 f v 15 n 27 1j nz 3l 1px 2mb 191 4u9 ycp 2573 wo1
975d 1 3 7 3 7 5 27 1 5b 6b sv 28t u5 2g5 mm7 ap1 2oa9 4jxh
9763 1 3 1 5 d 9 2r 5x 1p 5l op wj 32l 1m3 ofz kk3 4bv 3b37
976n 1 3 3 7 r 1d 1h 25 7x c9 1ad 1nx 67 1gr 23p s77 uax 4fgd
9781 1 3 3 9 t 5 2j 1 d bd zf or 525 3z9 501 189x 1vnn 2ihp
97b7 1 3 3 1 b 7 d 1x 9 s7 p7 22l 555 ckz iyf a6f 7dr 16ht
97dt 1 3 1 5 j f 1t d dz bv 1i3 1fx 4ip mv fud jjt 1sgv 2r5l
97eh 1 1 5 b p 1h 2b 4v cd 5 nd 251 3dp 26l 1hj 1d55 1d3v 5aat
97iz 1 3 1 b r 1r 17 2n cl 6j ip 39 53t 5ut 4g7 cpd sip ueb
97jp 1 1 3 d 3 r 3b 2f 5t 4n k1 15n 1ib 727 8zl mdt jhd k5p
97jz 1 1 5 1 9 1n 1b 1l 29 6r dh fj 5n3 bnz 7kz 10fn 4l1 d1p
97nb 1 3 7 b t d 2p 1r 81 i5 1eb n7 m9 a3z 779 609 2e3n 7qd
97nh 1 3 3 1 r 1p 21 4l 7r 6n o1 ed 5zn 1h9 7lb fzp 134x 3o7r
97o1 1 3 7 1 r t 17 3t 9t pr op 1xr jp 2jx qv dzb 1143 23q3
97oh 1 3 1 1 h 5 27 n a7 6f gt 2xt 5tx b0r e7l c67 2avx 7eb
97pp 1 1 1 7 p 9 2l 15 4l e5 id 1o5 2rv 1yz 8sn 1ur 1ms3 3rsz
97q1 1 3 3 7 r j 1j 5x 2b gp ah 1u5 59r 4bt o61 kr5 299l 33nl
97qp 1 3 7 7 l b 19 1j aj 3p i5 2rt 5rt c6l 9tf 7hd fhl 18wz
97r1 1 3 5 1 1 1l 2h 4f ct jz yr 30b tj 8ap 50t lwn 2rtt 46of
97s5 1 3 7 7 5 13 1n 29 r 4p 16t 1ph 2sv 8y9 a5d xcl b97 mxj
97v7 1 1 1 1 3 t 2v 3h z cn 73 2z3 fr 99p a91 yj5 2ilj 4ulp
97vn 1 1 5 1 l 15 1n 1x 2b ml sx 1z3 1i3 5nz 42z ub5 17bh 161j
97vt 1 1 7 f p h 2b 37 8x ib 195 2id 7t 55d kal z7z 1z3r 38ab
97yd 1 1 5 f 9 j 2b 4n 91 o5 dx df 1nv bc9 9ub 1673 25nh 58n
97z1 1 1 7 3 3 1b 2j 27 9n 5z nj 2a5 4jd 457 fib z6r mn9 3rb1
97zp 1 3 1 3 d 17 2t 6j e1 81 j7 ip 4az 6q9 7fr ebt ykd 5dl3
980b 1 1 3 b n r 2d 67 a5 lb g1 259 383 a03 jgz 13d9 1tkt 37dd
982f 1 1 1 1 9 1f d 3l ax k5 105 12n 3md 3ub cyp ghd 2m99 17qb
9853 1 3 5 b 7 l 2p 2p h pf 73 4b 321 667 5s5 14nf 123l 2tlb
9857 1 3 5 f v n 15 57 2h px 8l 1xz 537 amx b2b y95 1dpz 31nd
985d 1 1 1 b d 1l t 6x cz nz 25 2gh 4st a45 ozx aoz l37 r8f
985n 1 3 3 3 n v t 59 b9 nr 18d 2fz 37v and 9hl tc3 2sf1 2wkd
986v 1 1 5 7 d 11 2f 15 dz 7t 2v 1jh 2s3 389 jjn 16j7 1lav 5bw7
988d 1 3 1 f d 1l 1v 3r bx dl n1 1lh 5wp c4h 30j 4hn 2fyt 40yb
9891 1 1 3 1 n 17 2l 1r 5 c3 19t 13p 297 6yz m4b asn 1lh7 529t
989j 1 3 3 7 j t 11 3z cb qj 13r 2gp 4nb 1v9 mcb mib 2ptt 2o85
989t 1 3 7 7 n 19 1n 2t p jr 1at nn 2e5 9gx 8bb 18gx 14oz 58sp
98an 1 1 1 5 3 d 2p 3z a7 3v 16n o9 66d 25n 8kf 2yl 2p3d 46dz
98bn 1 3 5 7 n 1p 1p 5n cb f3 fx 26r q5 9i3 e8l qin 20t3 2u6t
98cn 1 1 7 5 b l 2f r dr 1v z7 1kd 3w1 36t eit 12rt 14fh 269j
98dr 1 3 3 3 d 1f 2h 53 1p pj 1f5 ad 5gz 79h y3 ycj 1k85 49dd
98e3 1 3 3 b d 1r d 71 5n fv 2j 2ol 3f buh 60r 1ceh b29 5f05
98ep 1 1 7 1 b 1l 19 6z 9r ov 1ed 2z5 5tl 7ij opp j83 zp1 6ad
98fp 1 3 1 f p 15 1z 1b 7d fr 8j 35b 1hz 813 2bb 53h 23bp 468n
98gb 1 1 3 5 h t 2p 6x ch l5 1bz 16l 5q1 ch3 bp u5f sl 3vln
98gj 1 1 1 3 b r 1v 6b 3n cl qf 309 eb 3hd de9 12m9 3hx rqp
98h5 1 1 1 d 7 1h p 4j cl 5f uz sb 2xj 5s1 9kz bol 2ef5 2a57
98i1 1 1 3 9 r f 1r 31 85 o3 hx 1el 27n 7g5 p61 ukh 2owl 5c9d
98jj 1 1 7 5 j h f 2x 1t 3z qp dp 5mt 8pv 3id 12hd 1rm7 2z
98kt 1 1 7 1 v l j 1p 73 mn bp 2e1 3up 7hp 8w9 15jj p71 2ydh
98l5 1 3 1 9 5 5 1n 4z 37 2t bb vr 8l nf o13 1asf 2pqb 2e6n
98lb 1 3 7 d 7 1b 1t 3j 4f mp sl 2av 477 8jz 86b 10dj 2r1d 46lx
98lj 1 3 7 1 r l 1p 6j c1 pt g5 1hh 6bd 4np m9n czv xkb 4nib
98mb 1 3 7 b 1 b 29 57 6b qv p 1rh yr 8af 1sh med 1x8r 412v
98mn 1 3 5 b l p 1l 5l 2h qt 189 27z 1wl ajv m7p 8sv a45 14p9
98o1 1 3 3 3 j p 2f 3 3j oh hx 5r vd 39n 16l 14if 2rbx 545z
98r9 1 3 3 1 5 5 1r 51 dp cp 16h 1dv 63 8c7 km1 12bt 10e7 27xn
98rn 1 1 3 3 1 v 1t 27 d5 75 151 ar 26z 33z 6iz ylt 2gut 6ht
98s7 1 3 3 5 f 1 2x 1v 9j 99 1ih i1 3xt 8sb l65 rdb kaf 4pzp
98sp 1 3 7 f 1 7 n 35 1v sb 1dt 2hx 5kn 4e3 4uf 12rb 1241 1t49
98tp 1 1 1 7 9 t 3h 6x 2h ml fl o7 1id uf ebn 421 uiz 4u43
98uf 1 1 1 f h b 1f 5b 61 h5 m1 2sx 3lt bxj 871 10fp 13tn 3cbl
98ux 1 3 7 f d 7 1r 1l 19 rx j1 28x 2rx 7nx bfn k2n 1pqv 1apv
98v7 1 1 5 5 v 17 1x 1r bt c7 3z px ir 8px oir 158l jef 4kil
98vl 1 1 1 5 l 9 2j 2h df 49 at 7 hl bzb guh yur 1w5n 38gn
98wh 1 3 5 5 b v 1d 3v 87 81 193 2lb 5tr 8ph jcr ldf 1yvx 53b7
98x3 1 1 1 9 9 p 1j 1z 1f gr 1gt 23t 58z 8lb 46r srp 1hcl 5m7t
98x9 1 1 3 b 3 7 29 2h 1d 8f kz 67 gr 9nx k39 10xn 2jpz 545x
98yf 1 3 3 b 1 1h 1j f 9h 47 6t 1iz 2pv bov jcj gj5 11kh 2or3
98z7 1 3 3 7 f l 21 6v 5z 9f 1jf hl 1z1 4c9 ly3 cnx qpj 5l2n
98z9 1 3 5 1 1 1n l 6v b7 f vd 1qv 2ld 88j ngx o51 1hy1 2nxl
98zv 1 1 5 1 h 3 2v 2z 99 5b 9l 2hf 2yt 4ld kdf 13fv 1j9j 14cl
990l 1 1 7 5 t d 1n 1t 55 2j jx 2gb yd wz jnx uyf 4ol i6n
992b 1 1 1 5 h 1l r 13 7h hf yf 3r hb df eu5 142r 2g9f 34zj
993j 1 3 7 9 l 15 3b 3l 4x 45 16f 2t3 3gp 8z7 hr3 1a6v 1tqn 1vqr
994b 1 3 5 9 h p 1l 6l 3l nr 5j 1hl 25l 3at 3h9 zq5 pe1 26pr
999n 1 1 7 1 f n 3 3n d7 9n 105 6p 49 25t ml3 115 2b19 3awp
999x 1 1 1 d 5 j 17 1b al jp hp 1z9 5sf 7qj d0p i53 26jd 110z
99af 1 1 5 d v f 3h 2p a1 mr 3d 23n 2mb 5cv 42n 176x 27wn 2vj5
99bx 1 1 7 d h r 2x b 93 5n 11n 13x qn 7sx 5pp xkn 2g0p 49wn
99d1 1 1 7 5 t j 7 47 2z kj sd zr 5b5 245 2mn aon 1mdx 2hin
99dp 1 1 1 5 5 h 2r 1v 4z 8v 45 351 60z 2cv j19 goz 1gih 1jln
99ep 1 3 1 b 3 3 2v 19 bz 4f 1b1 tp 2mj 4q1 9sn cs5 mzf 49sv
99ev 1 1 5 5 5 z 2p 9 7 jj 16l nj 5xp cdl a4n kp9 1h35 4ecj
99g7 1 1 5 9 p 1n 3 1r 8h 1z 13p 17j 1u1 9qb 75f 1c4t oz9 40uv
99gt 1 1 3 f 5 v l 35 95 fx 1iv 18v qb rf 3lb 1043 25cr 1x8h
99gz 1 1 5 9 f 1r 2b 5 1z 5b vb 2q1 5nh wh 3a7 56j wzx 1ki7
99hd 1 3 3 9 b 1 1 n 2p qv 14p 109 1ll 2fb o6d 135 21jt 3wot
99hn 1 3 5 d l 1h 1b 2x 23 k1 6n 2sj 1zp 1lb gdn jqj ib5 fhf
99i1 1 3 5 d 1 1j 1j 37 av ez o5 2kz 59 8jz 8wd egr jl7 eth
99id 1 3 1 f p 1l 29 r aj hn 1b5 25x 687 8sv bgb dkp g2b x3f
99j1 1 3 5 b 1 1n 1f 57 b 5v 13l 2yd 2gp c5b cpr 38t 2bhp 4egn
99j5 1 1 1 5 7 7 1n 2d 1r e5 ox 1wp 5o1 33 3f3 16nd 2fzp 4zfh
99jf 1 1 5 9 t 7 p 15 b5 nf 37 4j 59v arb 413 ny1 8cd 5d9j
99jp 1 1 5 b r 19 17 6h 5f 47 b 16r 3on c5b byr ksb nf5 3hpt
99k3 1 3 1 7 7 13 1 2f 2d sb 1bj 237 kf 3xh 6cn jcd 27d9 zav
99ld 1 3 7 1 j 1d 1j 6x 73 mh 1dz 2oj 5xt 3uz 9lh 14d5 22cj 2yw9
99ln 1 1 3 5 5 17 p 2n 9p lj 5x 2t7 11n 5z5 7dd 156f 2nev 46qt
99m3 1 1 1 1 j 1h 13 2x ch cf 43 1rp 615 15r ooh sp5 13dr 4hbv
99md 1 3 3 f r f 1n 1f bf f3 bp 2rv 1m3 5j7 i7f put srn 29kn
99mn 1 3 1 b 5 11 5 5n 4r np 1g3 23z 337 bp7 k7l rw5 o7x 5i0n
99mv 1 3 5 1 l 1 3j 15 55 pt 1ct 23b 29v 7hp e75 yr1 123 5719
99ob 1 1 1 1 d 17 1f 57 dj l3 17v qn 1xf 3ot kyz 59z xul rwj
99qb 1 3 1 f 5 3 2t p 51 2z up of 44d 9fb gof 7f7 2rzr 2bmx
99sp 1 1 7 1 b 13 1j 2t 17 pz 1bb z9 57j al7 5rb 7rb 2f63 1k5x
99t5 1 3 5 d 7 3 29 15 1j af if m9 3wb b93 nrd 1dax 2q6v 3qeb
99vn 1 3 1 7 j v 1h t 8p 1l 137 2v 5an 88h 3cl 4b7 29u3 4rj9
99vp 1 3 7 3 1 x 2h 5j 2j fh jv 23f 3o1 4mb nf7 anv 18bn 2ek3
99wb 1 3 5 7 d r 1j b dr t zd 1bz 2md 243 hob znf cvj 10k9
99wt 1 3 5 9 d n n 2z 9t bx 9z 223 4qh 5kd 65l rpb 2jfv 4hgb
99xr 1 3 1 d 9 7 11 3r ah kx 1ej 35 5oz 25n 805 5i3 drp 59w5
99zn 1 1 3 b b 19 1h 5t 1d ap 17p vd 29n 8g5 bh 19o9 bvr 3mob
99zp 1 1 5 f t t 2h 3v b7 b 113 209 2sv bth 1bf 2pp 1hv 2m4t
99zt 1 3 1 7 h 3 35 2p c3 pb 1cf 19t 3q5 7pn 27t div 107n 1uif
9a1n 1 1 7 1 d j 2b 1f 1d in 19v 2nn 1rb 4dp 6u3 wd5 2dcf 4aol
9a39 1 1 5 d j 1r j 21 5p fv e3 1dh 15d 4k5 7zj 1dun 1fpr 125d
9a4t 1 1 3 5 d z 2z 1r dl 1x 16t 2wh h 76t foj rbd 1bez 2hlf
9a51 1 3 1 5 v z 13 3b 6l et 2z 2hv 3sx c7z 76l 12oj 2dlt j37
9a5r 1 3 1 5 3 p 21 41 av dd 1hj 2db 3cr acn kmb 13u5 2bf 163z
9a7n 1 3 3 b t 1r 1r 53 b 7h 49 2lv 4bn b0n m1v 3l9 23r7 2ozh
9a9p 1 1 5 f 1 1f 2t 1x 4x 6h 5x 1ud 3tv 2m7 acr vur jsz 40h3
9aa7 1 1 1 b d t 2n 6f dd 7v 10r eh 3m9 43j gxp okr 2hdx 12wx
9aaj 1 3 7 f b v 1v 5r 1l c7 17d 1o7 ip 4zn 6bh oiv 3wb 1dgh
9ab9 1 1 7 9 h 1l 25 2d 3b 45 5v 23r 3sp 6pp hu9 s1v 72z 1ggz
9acn 1 1 5 f 1 f 3f 5p 27 8b 1z 2mt 5w3 4eb ozt 7wt 1uil 4mof
9act 1 1 5 b n 13 2x 57 dj 6v 99 1vb 4cr 69b i65 12p5 2msr 25ft
9adb 1 1 1 9 b x 1t 3h 1v kn 10z 17f 4vx 8rz c8x dzt 14pp 4tix
9af1 1 3 5 9 f h 29 4l 3 gx hn 1m5 54b 6o7 jyz el7 1kl1 1qdf
9agp 1 1 1 b 1 1 p 37 5p q5 1h9 zz 2tn mt 8rf 13v v35 2h7v
9ah7 1 3 1 9 d n z 2x c9 ll yv 2k3 w5 6q7 7o3 u1f 2l5f 2n29
9aij 1 1 5 3 1 l 2n 3z n 6h 21 xz 4c3 6mf gix 1btf 1lj9 2hp5
9ajj 1 1 7 7 n z l 5l c9 hb bn 1tz x1 c3l mql mpp 2o31 56nf
9ajt 1 1 3 1 b 7 n 4r c3 cz 1eb 1r 2ux 78z g3 18zl 1uhh 1gbh
9amz 1 3 1 3 d b 2z 6r 4j 27 mn vx 1qf 9kr ndb 17wz ksb 1u9n
9aoj 1 3 3 1 5 n 2x 1r z 1l 1ef 2kd 2vj 2sn 5k3 6el lnt 42n9
9apb 1 3 1 b n x 3d 1j 7z 3v dn p7 39p h fh3 1d69 5st 38z1
9aqn 1 3 5 5 l 1 11 j 4f s5 r 20z nn ath o5r 4j3 1nvx 2oov
9aqt 1 3 3 1 r 3 1f 3p cr g5 an 11j 4qt c1n 213 g1p 1ew3 2fpd
9as1 1 3 1 b n 1p 23 61 7v b9 lb vz 5sd 4a9 35 11aj 123n 43qp
9as7 1 3 5 5 f 3 j r dt ef 18r jp b9 aa9 lhx bk5 10f1 3q8r
9au7 1 1 7 7 p j 2r 63 9p jt 13h 2n7 49 a9z han 11ih 2kb9 g2r
9auz 1 1 1 3 d 11 17 9 8t qp yv 2an 253 9h7 n3p 18d3 1nqd 5i2f
9av7 1 1 7 5 t 11 2j 5j b1 kj od 6z nj 29z f1l 1879 1nbv 5jmf
9avl 1 1 7 f l 1j 2z 37 dd nh 1jz dd 2y7 auv 345 umf 1cib 3nuz
9avx 1 3 3 1 h 1f 29 5f 59 cn 11b 15h 9r a1 fnl svj 5z7 59ph
9ay5 1 1 5 f 9 15 1z 4b 5h fn zb 1pv 1z1 54x agt 6j7 226f 4jz
9az9 1 1 5 d t x 37 3n 7v c3 10v ux 3nd awd ibj uyh 2kk3 537x
9azj 1 1 1 1 d l 31 2j 2x kt 1b3 v7 3ct 7lr oct 1ddt 63z 1shz
9azt 1 3 1 1 d j 2h 2b d gx kb 21r v7 acn 4ct 7pv 1hj9 40rp
9b01 1 3 1 f 3 11 1 3v b ph x3 12d 4nn aor 3it 46r 2itj 2cul
9b25 1 1 5 3 h 11 f 37 j 1t 1e7 2zr 239 7kr 8u9 15ft bfp 3cfj
9b3b 1 1 7 d h t 2x 25 3j cp zr 16l 5b3 335 35f ms3 1qmv 4up5
9b49 1 3 1 5 5 1n l 71 cr kd bd 2lb 1h5 6v1 cfl 1b47 50v hbd
9b4f 1 3 5 b 7 1 3d 61 1r 2b 4t 1fx 64b i7 g8t fz3 2i5x 2top
9b4r 1 1 7 7 5 d 15 1l 1 h i1 6h 27n 4ax nkp 5w3 yyh 110r
9b6b 1 1 7 1 1 t 1p 6p 2z or 1d 2nd 3w5 3z hc9 mkb 1rr5 3y3n
9b6d 1 3 1 b b l 3b 17 39 bx 17l hp 1v 7b7 oir 1q5 2m5x 59bl
9b6n 1 1 7 1 v 1p 9 4z cz 49 1h5 26v 4tr 9t7 ls5 fkt 2sh 4krn
9b7z 1 1 7 d p 1p 9 31 97 g1 l s9 515 4mf ki5 17w1 193r 3mpr
9b8t 1 1 7 9 v 1l 1f 15 93 nv zz 17t tr 2j1 90l 1bxt qbj 3qr3
9b9j 1 3 5 1 7 1r z 4l 17 q7 16x 2v9 14v 8xn mv9 hoh 6ub 9wl
9ba1 1 1 3 1 n 7 j 47 9z 9n u5 30z sv 3z1 4nz 12fn pjf 5bcf
9bab 1 1 1 5 t n 21 59 1n o1 15n 1i9 z1 tr knd k69 2rv7 4s8j
9bb1 1 3 1 9 1 t 2z 4t ar jj 5d 1il 4t5 8hh p89 nx9 bw7 20sp
9bbh 1 1 3 9 v z 7 f 8t 27 1kt 14f 17b bn3 7z 1009 sq1 36zd
9bc5 1 1 5 d h r b 2z 1b mb 15b 2cp wj 4t9 72d 7qt 2mel 52rx
9bd1 1 1 7 9 l z 1h 3v 4l 21 131 29p 2qp 97t 1x9 4fj 1d6t 30fr
9bdt 1 3 7 b 7 1l 15 57 df dv j3 39 3tj bcl d4x hrn 2173 4wa9
9bdz 1 3 7 7 r t 2d 39 5l hp mv vj 5uz 2kb i6z vg7 jcv rn
9bg5 1 3 1 9 v 1h 2t t al 2t 1hv 1it 6bj 6aj apl oxh 1zor 54th
9bg9 1 1 5 7 3 z f 5r 1 1b 91 fj 2lt 30l o3d lvz 1dar erd
9bgn 1 1 1 5 v 1p 39 5v 3j qx 21 zz 5j3 bhd 7ot lpr lq9 2tqz
9bgt 1 3 7 5 5 1l 11 5r 5l 27 vz 2ud 1lj 1cn 489 13p3 27t9 3bin
9bhb 1 3 5 d 9 5 1l r 3n 5v 155 1q5 39f 5cf edd 12el 16qv bqh
9bhf 1 3 1 7 n t 3 4z db lv cv 1kp 1zp 4uh 1a1 13op 20dr 3fhr
9bht 1 1 3 d p z x 6f ap db 9b 2yl 499 ahv c1z 1029 wsr 4grn
9bjd 1 1 7 9 3 p 1f 3h 5x 4v 17r 1cr 1f7 b2x a5f hbh 16rv 1cg9
9bjl 1 1 1 7 p 3 l 7 8l f7 j d3 22f chl 9dh vz1 10qx 1lyh
9bkf 1 1 5 1 9 n 29 2n 3f 3z uv 9 2p9 96h kg3 7q1 113d 3wu9
9blr 1 3 1 1 1 h f 4d 3l rx f3 30t 2p1 51l ktx pmp 65v 5e5v
9blt 1 3 1 d b 15 9 j 4t kv dn 19p 40l 7n7 lzr 1b69 1pin 4az7
9blz 1 1 1 1 3 5 2x 5n 2p p3 15v 23j 42j sf mu3 wsr us5 38w7
9bnh 1 1 1 b v 1h 1f 1t 41 in dl 31 mb 6l9 3fb q5h 23zz 2gp7
9bod 1 1 7 b r 1r 39 6j dt nd 14l 2wd tx 5ed 7ez 10m5 fl1 3siz
9bp5 1 3 3 3 v h 2d 41 ah 69 sp 2bt kf 4hf jof jn5 2o5r 13wh
9bpf 1 3 3 d j x 3j 1l 8x j3 19v 2k9 3wb 6kf f4p 12iv nj7 276d
9bql 1 1 5 d 7 h h 43 al 3t rz 20f tr 6vt arn 10fr 2sl3 5a0p
9brh 1 3 7 9 d z 1z 3l 1l 6h 9x 2gd 26x 2uz j8z 18kx 2gu5 4o1
9buv 1 3 7 f n 1 2z 69 1l hl 163 19b 3bj 399 6e1 19mr yqn 1i6j
9bwn 1 1 7 5 9 9 2l 3n 15 6t z1 cr 3pn 8h7 81h 1d9b qab 47i9
9byv 1 3 3 d h 3 2f 73 4n jh mt 1il 13b 35x f9 4wb 1zb9 10ex
9bzn 1 3 7 b n h 1f 29 1z 9l qz ph td 2sr fpl aer 9x3 50pz
9c0b 1 1 1 d h 9 p 4b cv nn 6r 2zz 1vx 5r7 fd7 gtx 1v3t 1u9v
9c11 1 1 7 1 9 f 1l 5l 5d 4p 9r 11n u9 3mp box 13mn 12ib 1exj
9c1v 1 3 1 9 j d 1x 2b 13 ij 171 15r 5j3 6oh dbp 19st 1psr 45p3
9c3n 1 3 5 5 h 11 3h 39 9v j1 hp 2fr 3ov 2fr bjd 9tn 2pt3 1wsd
9c4d 1 3 3 9 f 1h 7 15 d5 nt e7 2vx 59x 4rb kbz 7ml 28vn 117h
9c4r 1 3 7 f l l l 2t cx 67 d 1d9 24r 6nh i7b 9qx 1rdr 2w37
9c4t 1 3 1 1 t p 1v j 9p dz i7 2r3 2p 5dj e31 wzn pht 5d47
9c75 1 1 7 9 h 1 7 4l 73 h1 g3 3j 5u7 a65 4tr 1dl glz 2ftj
9c7z 1 3 1 5 r x 1p 6j 11 3r 163 2sb 1ep 7ff eid sll 2paz hx3
9c8h 1 3 7 5 n b t 3d 3l 8n bx 19x 4gt 5xp ehj e19 2303 4kql
9ca3 1 3 7 3 t 1p 2f 5h 17 e5 5 2iz 9l 631 3dp h0r 12r uyl
9cbv 1 3 5 1 1 1n 1x 3h 89 rb ht 221 5fp 6mn csl 199d 2jyt 5hz7
9cdl 1 3 7 7 7 1h 1t 51 45 rf 129 34d qz 7kz dof 19st 1y73 l4z
9cgb 1 1 7 7 1 1f 31 4l a1 eb kj 2v1 4yn 35 gih w7j 14y7 2vjx
9cir 1 3 1 d 5 1f 2z 2r 3r 4j 1bd 1ar 4st 129 1pf abn hld 4h2p
9cj3 1 3 5 b b 13 1d 19 dz f9 mt 359 ol al5 mw9 lxv 4t7 4jmv
9ckt 1 3 3 b f p h 1v 3h 7 wb r1 43x 9sz 9uj 7bd ghf 475l
9clf 1 1 7 9 h j f d 2z pj ct 9j ul 6bn mlp 1bkb 1e5f 4xtx
9cll 1 3 5 1 9 p 13 1t r ct il 26x 65h 8x9 7cr 14az 579 4mah
9cnt 1 3 3 1 7 1l 2t 5j 11 27 1kh 1bv 5b1 23x kel 1cbl gpz 53z3
9cpl 1 1 1 9 r v 3h 5j 97 gz ej bb kr 7bv 3m5 dql xqd 5fe9
9cqt 1 1 3 7 t 7 7 49 9f 9d jh 21b 4vb 4x3 k2v ld9 1a39 5kxh
9cs5 1 1 7 7 f r n 1d 51 c1 dh 28z 4n9 70n cb3 10gp 28n5 4gk9
9ctl 1 1 5 7 j j 3h 49 31 n1 1in 1zb 5it 4mp 7tz 16or 1zat 1rp1
9cuv 1 1 3 b d h 2d 5z 7d ob 8n 2wt 67v 1mr euz 1ddr 1nqb 4pyj
9cw5 1 3 1 f f z 29 5x bf c3 2x 15b 1jb b7v 6b3 1mr 10gr zet
9cwr 1 3 1 b 9 1b r 37 ch eh 8x 1wf 11n 4gp 8p1 yzd mex 1yqj
9cwt 1 3 1 d l 1h 1d 2b ad ef l1 yh g1 b57 ch yjp 2i0x 3brd
9cxl 1 3 3 1 t 1r 2p 41 ab g9 1e9 331 6x 7v lw1 l31 1bl5 9r1
9cy5 1 3 5 9 b 1j 25 2h 7x 89 nx 25j 2i5 bn9 p2h v8d 23b7 r9v
9cyx 1 1 1 3 r x 37 5t 4p ot ax 14h 4ol 9nj frb 8s9 1uwn 48fn
9czf 1 3 5 f l p 2f 4f d9 4x rj dr t 77n 7i1 353 n9d 4l8r
9czl 1 1 5 3 b 19 1h 6z 4x i3 f9 2lt 2i7 6rd foz len 27rv 3f53
9czr 1 3 7 b h r 17 4z e3 fd 79 31f 4qd 4wb a0r zjr wtz 24k9
9d03 1 3 3 b 3 x 2d 1f 7p 39 zz 1vn 14r amz 1pd 14n5 15aj 3dmh
9d09 1 3 3 3 9 f 3d 6d 6b m3 f1 2vj 3cd 1qj lh5 xm7 1rnt 4xsr
9d0j 1 1 5 d t j 3b 1r 5r q9 l5 209 12n 6wb 90j 14gh 1cud 1rnp
9d13 1 3 7 1 3 1l 3j 37 5t v 19b 9n 31d 33j a9t 1277 bnj 52xb
9d1l 1 3 1 d 3 p 2d 47 37 ap 8f 1w5 1v5 67n 147 19x9 2v3 3fq1
9d37 1 3 1 d 1 n 1d 23 39 87 1c9 1m3 4t1 2fp p9d alz 26g3 229x
9d41 1 3 3 5 r j 2v 5l 1t l1 1fb 6n 1op boj 6ur dop 73r 35xr
9d4x 1 3 1 9 3 13 1f 1 bn pt t5 28b 1zt 24n lab 16zj bxh 105f
9d6f 1 1 5 3 n n n 2t 6x rp 1gh 1rp 4e5 q3 mur 253 1219 3mbj
9d75 1 3 1 f 9 1r h 2p ap ed 1c9 jt 4d 205 g49 r61 10o5 b3p
9d7b 1 3 1 1 7 r 9 43 9p dp 9h 22z 5z3 3az j1v 961 1onv 3aqz
9d7v 1 3 1 9 f p 2v 4x dh 9v 10n lb 55f 2n5 5jn 15hj 1z07 38wz
9d91 1 1 3 3 f z p 4x 87 5 id 2tf 205 cit 11b 16e5 1jlb 3mir
9daf 1 1 1 1 j t 1r 6d 27 fb 12x 277 5cn 9mt 74r gpz 15tt 29ab
9db3 1 1 3 1 d x 1h 3h 79 hb 1t 2zb 1gr 1w5 cpv 11jj 136b 5bsb
9de5 1 3 5 7 p f 2z 45 dh 6v 1ix 2et 3lj 3st c5h uf9 14d7 nkh
9det 1 1 7 d n d 3j 33 9 h 1gf 119 2bt b25 4mr r3d biv dkp
9dff 1 1 1 f n h 33 17 1z f9 121 1bj 30f ahx b8t en1 lq5 2r39
9dgn 1 1 7 f r n 5 2r 2f o1 1iz 2jb 32h bkd dgf b9d 1zjb 4j0b
9dhb 1 3 3 f 5 j 3 6f 3j nz 16p a9 63v 7xl aqt 9z7 30h 3ttd
9dhr 1 1 3 f d 5 h 61 an 6z 1b9 2lv 6al 3un 6lv izn 1ezl 4erz
9dif 1 3 7 b 9 p 21 3n 61 gp nf mf 3h9 ci9 mtp 1391 17o3 b0r
9dj3 1 3 5 9 5 1n 1l 49 9z lj nv 1gp 4y7 5p9 8df 1dkn gor 33w9
9djb 1 3 7 1 r b 39 4z 4v 9j j3 253 2tj 8zr 21d 9v 1sdz 53hj
9djn 1 1 7 b h 1n 2j l b7 m5 1f3 el 2j3 52n n7n 9nb 1s35 2cgp
9dk3 1 3 7 1 p r 15 67 4p iv jf 2jb 4v5 4zf hux z4f 2qdb 3xmz
9dlp 1 3 3 1 9 19 2x 1l 55 2p oz 2eh 5gp 5g1 b8f 15b5 29hz 3bwn
9dm3 1 3 7 5 h z 2h d 2f gb cj 35b rx 3br c8l 12k9 1a11 9cb
9dmb 1 3 7 3 j 1j 17 25 8t a9 1z q1 1gx 3v1 do3 339 16s5 jev
9dn9 1 1 7 f f 1f 2f 11 1n kz l7 cn jr ac7 nx3 1b9x 1eyd 4ch5
9do7 1 1 3 5 b 1l 33 3r 91 fd 7l 16l 2nb 4yj j43 win 17rb 4qfd
9dot 1 1 1 d 3 1d 1h 29 dn 4x 16v 1fb 63n 615 bw9 7mx 26e5 3flv
9dr1 1 3 1 f j f 2j 3f a5 35 3l 2ln 4gt agh 5bb 1c31 1t0t yjt
9drb 1 3 7 d f 1r 17 4v ch c5 gl 123 3xp an9 lmh c75 5wd gc1
9drf 1 1 7 d n 1r 2x 1x 63 49 16r 16p 5bn 783 l6r qnr 1c9v 52mf
9dsh 1 3 7 3 9 x 3 2t 3r fv 3j 2zt 5ex acb ant 16kf 6o5 d3
9dw9 1 3 3 d 7 1h t 2h d5 3r hr 2f5 2l qt 3r7 18yh 2gpf 3r9b
9dy3 1 3 1 1 9 b 19 3f 3l c9 18h 13 3ld 2ut mtp cdp 1845 1m0r
9dyt 1 1 3 b 7 l 9 21 p or 195 2bv 67 b2n nml 2df 1ozv 3tfz
9dzh 1 1 7 3 7 17 1x 5t 9 nt 16r 211 42l b93 cor ltf 15rz 4fbj
9e03 1 3 5 9 r f 31 6l 8z 2v n9 gl 2s9 4tl m3 sp3 g79 31mn
9e05 1 1 3 1 r x 3f 5b 1j er 1bf 215 56l 7fx ght 13t5 6yh 3thl
9e1t 1 1 5 f 3 3 1v 69 6d 4h 1kn 15n o9 6sj n2l 19dl rhl 4gc5
9e23 1 3 3 7 3 1b 2r 6l 65 v sz u1 n9 18x dd7 xuv 16wv 5421
9e35 1 3 7 1 h 11 19 5v 6t i9 65 tn 1ar cfz g9 6zv k0f 3hd1
9e3l 1 1 5 9 n r 5 6l 3t 6b 3l 7r 37v 4ln 9p 9k3 vel 3srr
9e4t 1 3 7 f h b 2n 1x 1d p1 e5 1yl 2bd byl ip7 urb 21lh 5l89
9e51 1 3 3 3 t 3 3h 3 br gx 12x 1sx ud 8t7 mxz 6yx 2hhl 4i6x
9e55 1 1 1 9 b l 1z x b3 rx 1az 15p 1zt 5oh glz 5tb 1v77 44e7
9e5f 1 1 1 b 5 1d 1t 37 6n 73 al 25v 2nr 4gf e2r crl 2c11 1qrv
9e7b 1 3 7 f v 5 29 5x 7t p3 59 1e7 2qn 3ev 2rr l6h 1jaj 5h19
9e9b 1 1 1 f b 1 p 5x 77 5z c3 2q3 3rt 7c5 gi7 gnp 1xcf 1u9z
9ea5 1 3 3 9 t t 11 3j bn hj 1dt 16z 14n a8h dap j03 2uf 3qeb
9ead 1 1 1 7 r 1p 2x 3r c7 4h k1 257 56z b8v 3it jyl u2t 43wj
9ean 1 1 7 d l 15 17 5 8p bb e1 6f 3vj 6x7 c7l tod txp 2wyj
9edb 1 3 7 3 7 1n b 73 93 nf wr op 3h5 8ej 63h b6d 1js9 5hip
9eep 1 1 5 3 9 11 2h 1n bh 1f eb 33d 50l 6ij b3h 1b05 xm7 50vz
9efj 1 1 3 9 9 1l 1t 5p a7 pz 1iv 1z5 69 9o1 3n5 17pv 1vtp 4ph5
9efl 1 3 7 f n 1j 1p f 2h 7f yl 233 5rj 83n j exp 1jvh 49rt
9ej7 1 1 1 d 1 t 1t b 9t e5 1ev 1ol 429 be1 pd d79 2fnx snr
9ejd 1 1 7 5 h 11 2p 6x 4p 67 d7 1m3 2e5 6l9 91 won cft 392z
9ejt 1 1 3 d 1 19 d 5t az 5z f 1rj 451 7mn mzr 1439 237v 2cgr
9ekb 1 3 7 1 9 z 2j 1f ar n5 lr 1wz 2vz 4qz 4jd 2cn 1ui7 396j
9elt 1 1 1 7 f p d 3 3b 99 l5 2o3 1yz c55 9zl bqx z3j 1od7
9em5 1 3 1 3 d 1j 33 19 3d gh hl 235 19x a8r afx 2qv 25lp 2nyj
9enb 1 1 3 1 t 1d 1t 1x 3p ij i5 1z3 4vz 66r 74z 46f 1xjh 48bp
9esr 1 1 1 7 n 1h 2r 45 13 cl 3l 55 vr 9vj i0b vv1 20jr 29gt
9etj 1 3 3 d 5 3 5 5z bt cn bp 2xz 4m7 2yz f3l deb 4y3 1abp
9etn 1 3 7 1 t 7 1r 5r 8b h 1h7 1kp 69t id p29 16sz 1jkr 54xv
9evh 1 1 5 d t b 13 4x 4x db zv 317 3cx 93 61f 7cp 5dj 4zp
9ez9 1 1 5 3 p 13 3d f 7 jv g7 331 125 5z7 1dd 5lx 299x 4bhj
9f0b 1 3 3 9 b 7 29 31 3l 9z zl wb 3rz 7y7 dqh xj9 2ksv 3pib
9f17 1 3 5 1 n 1n 3f 23 e1 pp hp 1bl rn atr akv 1ca1 1xvd 56zt
9f2v 1 3 3 f j b 13 5n 6d h7 kf 11z 3tv 427 nbp drr 7fb 2j1
9f35 1 1 7 d 5 r n 67 ah 9b 1el 1wx 367 805 e7r 5l1 1m1l 4seh
9f3n 1 3 7 1 l j 1z 2z j jj q9 2yf uj 4u3 dht lch 6u5 2qdn
9f3t 1 3 5 1 j 1d 39 51 6t q3 zj 2ev 3ez 2d1 i1z 1e05 x8l 25rp
9f69 1 1 3 3 v 1j 1h 5p 2p hx 5z 20p 5q3 5iv l4d 1c3p 18uh 5bvp
9f6j 1 1 7 5 f 15 2r 23 5l 57 5h 2wt 2e1 58z 43f o7j kmv 324j
9f8f 1 3 5 b n 1p 3j f 2h 6t 11d 109 4kx ca5 iez 12tr 1yxd 5bvb
9f8l 1 1 3 9 r 7 1 23 51 4b 1i3 g1 2an 6tz 433 xhn 2esx 25on
9f8p 1 1 1 b t 1p z 6p 5r 21 1cj 1dx 2tt b0j jkf m4t 1p8n 1r4r
9fab 1 3 5 9 b 1 11 27 bz 4d 1iz 4f 2dr 1c3 k65 o8j 17k9 20r9
9fb7 1 3 7 1 h z 2z 6r 7r 27 6b zf l5 8v1 h45 cnz 1h35 3j5
9fbj 1 3 1 9 l 17 37 3n 3l 3f 1al 1g3 5ob caf nh ilh 11sp umv
9fcl 1 1 7 3 h p 2x 59 8t 31 199 2e7 h3 t3 h9 1cev xnz 7kj
9fdt 1 3 1 3 3 19 1d 21 an l5 j1 2h7 2z3 ckz nid 12p 14jb 3jpb
9fe5 1 3 5 f 1 15 2h 2x 5x x 151 jr 3pz dz 9o5 17t9 x1l 4sdj
9fep 1 3 5 9 h 19 1r 35 9z pr 14r 263 3ar 409 4nb p81 1vpf 513d
9ffj 1 1 3 1 l 1d 21 4d 2p pf 1ax 2jd 5sr 8av ovx 1cqv 1f27 2p2t
9fiv 1 1 1 5 j 1 3j 6d cl h5 e7 163 2xz 2et kpv oer rb1 538r
9fjb 1 1 1 d r 1p 23 n 81 3p r3 2hd 2wx 9bz br7 q45 2ou7 1w81
9flj 1 1 3 d r 1d t 37 65 rn 109 23h 1qb abz g2x nz 1crf 104t
9flp 1 3 1 b v 1d 17 4j dz 3f i9 zp 2un 6hd d6n 119d 31n w0n
9fm1 1 3 7 9 l h 3h 23 az r7 lp 1xh 50v 3kb mbz e47 1vjv 47gh
9fmp 1 3 3 5 3 13 2z 5j 7 97 25 e7 4gr 2fn mud yft 13dt 1ws5
9fmv 1 1 3 7 b 11 27 1x 51 hb 8b 1sh 3df 5qx 2f5 jvd 2i0x nhl
9fon 1 1 5 9 b d 1d 5r 4z in 14t rx 5bb 9ez 785 1c6v rzv wg5
9for 1 3 1 1 7 v 37 27 c3 2t 16d 2un 2hp 8sp ihj 1bvr t3x 4pk9
9fp1 1 3 3 7 p 1d 3f 4h 7n 83 73 1qf 3an 8b7 1w1 kbr 1b75 noj
9frn 1 1 7 1 f 3 b f 3h sd 1eh bl 23l ash eov cj p4f 49v3
9frt 1 1 5 f b p n 2t bv bz 11l 1id 2q1 e9 97l b5x 1x37 56qn
9fs5 1 1 5 d r 5 2z t d1 3 13n 1i5 5en clv 2lr 1d15 25qb 4x2n
9ftp 1 3 5 d f h 1n 5x bl fh b mj 3w1 36t juv 1047 1eo5 369d
9fw5 1 1 5 d 9 1b z 4t 7p md yp 2uz tz 26p mo7 19ir g7h 3w3j
9fwr 1 3 5 1 5 p 3h 19 4d 83 10x 2k5 1s7 7nj nx5 1e93 f0b 2ir9
9fxh 1 1 5 9 v l 9 5d n of jf vj 5in 6nv fzb yvr 1fqf 3e5
9fxz 1 3 1 b b 1d 3b 3l bd dn cv n5 2tp gv k15 4od 9u3 3fpt
9fyp 1 3 1 f v z 2l 2n 6n jb ux 1tv 20x 803 8bh znl 1fqj 2ctf
9fzn 1 3 5 9 5 1p p j 2r 4f 1j 17 2u7 sf dun yll 26fp 4777
9g07 1 1 3 b j 19 2r 1b bb 37 9t 2q9 5ij 4i5 l2l yd7 nbn 1zwf
9g0d 1 1 7 f d 1n 2b 5z 27 o1 7h 2bb 1v3 87b i93 13sv zkp xx9
9g0l 1 3 7 5 h 1 7 3b dx p uh 2t3 5ex al 3p5 sr3 1amn 1nnv
9g2n 1 3 7 d 1 11 2r 2v cr np 5 2dx 4rb b6p 5ej sj7 1jhr 1e0n
9g4h 1 3 7 5 n 7 11 73 89 37 35 g3 3ip 41p 8md m3p iid 55s9
9g63 1 3 5 9 t 1b 17 41 dd 6z kh 1yb 1vd ep 31t a7h rq5 40y7
9g8n 1 3 1 f f f t 21 b9 2j 12v 2rz 165 8jn 8ox hlt kjf wv
9g9l 1 1 5 f l 1b 2l x 1b en od 2nx 2zf 33b p2v 93h 1gq5 40m3
9g9x 1 1 3 d 5 3 2r l h ln f1 30v 117 af7 mcl 1b6h 12wl 44e7
9gc3 1 1 3 7 v 1r h 9 97 ix eb tn 9r 1wn o4n rsf 1k9b ozj
9gcf 1 1 3 7 1 1j 2p 5v bd dv xj 1ut 1rn 125 z3 1edz ttr 3ffh
9gcn 1 1 1 5 n b l n z j 1b7 1sl 4px bjv oxz o7d lnh 2f1v
9ggn 1 3 3 d t 1r j 5l 4t az 13x a9 5fp b2j 45t 8q7 lxb 3g8r
9ggr 1 3 1 5 v f 2t d 2p o1 tj 1n5 mj 2kp 5up 16ab 2m7n 37dn
9gh9 1 3 3 d j 5 1b d dt iz x9 2ph 3dj 2l5 okn 7v 21ip 65j
9ghl 1 1 7 5 p j 1n 2x 4n lj g5 22f 2bf 77l fld oan jkd 4un9
9gk7 1 1 5 5 v 1p d 25 59 3x w5 gx 5l9 bt3 p9j 12r9 1fzz 3q8p
9gkh 1 3 7 d h b 1d 3r d7 8f 125 13x 4pz 1c1 ggz oez 1urf vt3
9gl1 1 3 7 d 3 j 2v 1h 5t 7t 25 1jt 63r 6lh dmf pl9 7h1 1rl
9gmd 1 3 3 9 5 v 1z 35 2l 73 4l 2o9 581 a2f fz1 pz9 he1 3r6x
9gon 1 3 1 1 f 1n 2h 6b 7n cj o5 1ft 10v 307 47n 1119 qgf 21kf
9gq5 1 3 7 d r 1 p 2r d7 bp j9 1ib 33l cdh n2z 14fz 253d 19n3
9gsp 1 3 5 1 9 1p 2z 45 cx rv or 1ub bb 4ij 4un 17ip 2cn1 1jkz
9gtd 1 1 1 b p 1h 2t 3h z qd sb 2dr 25d 8p3 jrr 1881 2h9f 26n7
9gtv 1 3 5 d j d 2p 43 45 df 1bz 1d7 1m1 6ol lrz nhh wud a8d
9gvf 1 3 3 b h 9 d d bn er 18x 14j bf 7oh jql ndt 2l5d 1ql5
9gvn 1 3 3 9 9 9 2b z a7 r9 pb 1h7 3t5 chn frt nhd 2b11 2kjn
9gy3 1 3 7 b b 1b v 7 3x p5 1cp 2d9 1b 5o3 845 f23 2puz 1gzh
9gyx 1 3 3 9 h x 3d 4f 7d at 79 1wv 5y1 4z9 onv awb 25bd 1nlf
9gzn 1 1 5 5 d 1r 3 1 2z an hl 1on 13x b7h mmb 2j1 1nt 4dgd
9h0h 1 3 3 3 h 9 1b 4t h bh cj vb 1e7 429 p3z 6c7 2ndd 2z2x
9h2f 1 3 1 1 7 1l 2l t 2t qj 145 33l 279 2qn h3x v4z qrj 2uo7
9h2x 1 1 5 b j f 2n 4x 1d qz f 1rp 20z 61t 1mf 1dmz 1ao1 3wrj
9h35 1 3 1 f p 1l 1b 2d dh b 1ad rn 5cr 36l f21 1c59 1cc5 1rfp
9h3t 1 1 1 b 1 11 2t 4d h 79 rp mp 1oz 371 83t 1atp 23qt 3l5r
9h43 1 1 1 1 v 9 2v 2p 4h d sz 8j 5nd in 9kx 199h hrr 4gd5
9h4n 1 1 7 9 f 1d 1x 39 2l 2n e3 ax 4rd 1mn kyz 10fl 20ar 1fxv
9h6b 1 3 7 1 n 15 37 3h 9j h3 b1 xb 2ch 8i3 tr 13el 1mgd 59mt
9h71 1 1 1 d 7 f 33 6n t bn 5n 1uj 32z d oyd dhb 153f 2k5
9h7j 1 3 1 b t r f 61 h 4j 1fb 2ql 3sf 3i3 3sv 183p yn1 w5h
9h87 1 1 7 7 p f 2t 45 c1 jx 1er 2yl 3it b7d m9l lfj 2ilx 2x1f
9h8b 1 1 1 3 p z 2d 3 al 71 af 327 2e5 9tj ohn 11px rn1 1z5x
9h9l 1 3 3 7 t 5 1f 4d 1v cz 1id 2nx 11l 3qf jkz wyz 2ceh 14hr
9h9r 1 3 7 d 3 1j 1p 21 75 8p 2h 1z1 5rf 1pr 29z 120h 2pot 1jk7
9had 1 3 7 5 5 b 2b 3 9n 1r db ep 3wj 5f9 fu3 191v ymz 3mc9
9han 1 3 1 b 3 1f 2r 5 4h 7r 15x 2tn 2eb aqt 3y5 zm1 11ln 1htz
9hcb 1 1 5 5 3 1h 1d 6r an b5 xh r3 2jt 9up jp9 m65 2gux 3g51
9hcv 1 1 1 7 f 5 17 3z dp en 195 1mr 315 9l5 cfz jbp 176t 4c53
9hev 1 3 7 7 b 9 1x 27 bl q5 d5 19z 4g3 7mp hbf 9dl 27up 1lo1
9hf1 1 1 7 9 r v 2p 71 5j 2r 1ib 155 1xp 977 4w1 c9n 2mj7 58tt
9hfn 1 1 5 d t f z 4x 79 h1 zj 26t 29t 3h1 hn5 sgt 143v 59hd
9hhj 1 1 5 9 l 5 2d 5 8f 4l ix 325 1zj 15h 7zz 1739 1z3f 1zej
9hhx 1 3 5 1 n 1d 1d 4h dd 51 1jb 1f9 3i5 ay3 8el 1e3n 1pon 18oj
9hib 1 3 1 5 b r j 5d ab cv 17p 7j vb bn7 7ov v4h 28df 3ey3
9hin 1 3 1 3 d 3 1l 45 cx lx w3 1pr 1jr asj epd v7j 40x 1ui7
9hiv 1 3 5 5 9 19 r 4b 2n 4r dl 1yj nf cfx 5fr 1965 1tb5 4jl9
9hlv 1 3 5 d d 1h 2t 4f 7 dd 3z 2zh 545 2pz 177 4n7 4b 4xl9
9hox 1 3 1 1 j 1n 1n 3l 2z on 18b 2l 52p 31n b49 nzd 1gxf 4uyd
9hp3 1 3 3 b d 1d 29 71 a3 ob dl 1ol 2ov 18v o1h pf9 ykp 2k59
9hqv 1 1 3 1 3 j 1z 2l b1 eh 1jz 2yd 2bp 31h mpp 1if 1i8b 5g9l
9hrb 1 3 1 3 r b 2n 13 8b eh at 2nv 2cn 6nx he1 8pb 1g0f 26br
9ht1 1 3 1 1 r 17 3f 6l 8r dz tf 1op 323 189 es5 aqd 18rt 1ypt
9htz 1 1 7 1 5 j 27 31 cr f1 eh 2h at aez 7jd 13p 2ijx 3a99
9huh 1 1 5 3 9 t l 2p 63 pf 1jx 1ib s7 f9 7jl 3v1 2dm1 d1v
9hw1 1 1 1 9 t b 2v 4n cx eb nf 47 ld 9a9 7aj bj9 2cxn 2fx7
9hwd 1 3 5 1 l 1 2x 1d z kh 6f 24p 167 7pp gp g43 wun 23oh
9hwr 1 1 1 5 d 1r 1b 4r 57 bb hv 13j 4vp 7rz icl s1t fxr 7w7
9hwt 1 1 7 d d d 2j v j 8h e1 1ht 22j 8br 5yf 16a5 799 473f
9hyb 1 1 1 7 h 9 l 5v 2d nn 5v 16l 343 b kqh cxf 1o1d yez
9hyd 1 1 3 1 t 1b v 3x 9 oh y5 z1 2w3 3jv h41 11rd gjf 3d5x
9hzd 1 1 1 9 b z 31 57 8v nz 117 1ox 377 2vd 5l7 e47 1zcd 1wkr
9i1b 1 1 1 1 p 15 27 5b 1b mr 1jx 2f1 24r 74f 7zb 12cd kn5 237d
9i2v 1 3 1 3 h p 1r 3v 4z 35 1ap 1jh 3ip b5h npd 5fx hp5 3xfr
9i2z 1 1 7 3 t b 15 4d bv on 87 cb 4bd 6nt 7j1 t0b 2lvb 2wqj
9i4b 1 3 1 7 t 5 n 6f 2d 1v 2v 12r 619 7db d4r 1ep 1hzf 5gfr
9i4v 1 1 7 9 7 n 7 5p h 33 xv 2e5 5rx 8xn 93j 7vf 2kgr 3rsh
9i6x 1 3 3 d 3 1l 2t 73 97 pb dn 315 1xz 1op gab izb 1zmn 1lvd
9i91 1 3 7 1 n 1h 1x 6d 87 oh p5 2vj 2zx 65b 1l9 15cr cdd s4b
9i95 1 1 7 f l 1 3j 37 5b 1h pt ud 47b 1a9 3eh hg3 tfx 2zep
9i9j 1 3 3 d t v 35 5z a5 15 1ix 26v 377 6f5 11t z9x 1q49 3saf
9ia1 1 3 5 3 3 1l p 29 15 6d il 2ln 5sh x9 bih qil 1g4z l3v
9icj 1 3 7 9 h z 7 4p d 4j 1jr 2up 4cj 66b k55 1cjp exh 10ad
9idr 1 1 5 5 t r 2h 3t 1x 59 o7 2f7 4xb bjf bud 1an3 2mcz kh9
9idt 1 1 7 d r 1d 37 33 c9 o1 12t 4h kz b5p 6mx z4t 2999 37l3
9iej 1 1 7 3 9 t 2j 5 6n gt dn 1bd 35v 713 fal 17wn 1cgv vc7
9iet 1 1 7 f 5 19 1z 69 5v ez 1g9 xd 4dn 4od 9cp a95 nhz pkb
9ifd 1 1 5 f 5 1n z 3d 55 3z 4l 2bb 63n 3vv 6fl 97z 1f8j 4pr1
9igp 1 1 5 9 3 7 r 3l 6t 2l jv yp 1bp abp o47 hv5 h5f 68d
9ik7 1 3 5 b j 1d l 4j 4d h3 14z 1w5 4vf 9id khx 1927 123t 5ejj
9il7 1 3 7 b n 3 z 1p bd m3 147 2o5 ev 51h jvh oiv 7c5 4nw5
9il9 1 1 5 f 9 l 1v 1t b3 eb ll 2gf w3 cef 5nv 1aa9 17pv 4av1
9ilp 1 3 3 1 f x 3b 41 1z ed 1db 4j 43f 171 nz3 17fl 2r2j 4xrh
9imd 1 3 1 7 7 1b 2p 57 5d on eb 105 3qh 9b9 bh w0v s3p zf9
9iob 1 1 5 3 h l 1h 6b 3t o1 jv 2s1 3vn 2av ilt i0l 2a3b 417l
9ipb 1 3 7 f t 11 2j 6j 9r f bt ix 57 165 n7j vwj 12cb 1f7l
9ipj 1 1 5 5 f p 2l 6t b1 ed 19f 1wr 49z 7el le1 gkj 1peb 5jur
9iqf 1 1 1 5 l t 5 4h 11 bd 1a5 2ln 4db 3bx 7of i7p 5pd 1xwh
9iql 1 1 3 f l 1f 27 4f 5t or 12n 28f 3uz 53d dvj won 28mp 3h51
9is5 1 3 7 b n 1f 2r 41 l 9l 12l sr 4kz 6ed hkd i03 60d 2gul
9isf 1 1 5 b r 1p 37 3f 8t gv cv ln 3y9 2z9 eh5 uen 2p3h 58eb
9isx 1 1 7 3 f 9 x 1 c5 h9 v 43 6al 2nv e27 1b7n 2ooh 4izd
9itp 1 3 1 b r 1j l 6z 5 1l 1gh 1z 2w1 dv 6z7 1cd7 gxl 2yyf
9ivv 1 1 3 d p 9 1 v 7p ad e3 8d 1t1 1cd 999 10rx y1l 3xbj
9iw1 1 3 3 5 f 1f 5 6h d7 b1 1ex z7 5f5 201 bwh 10b1 ci5 4ghz
9iwj 1 3 3 9 v 1f 3f 63 dp lx ib rd 5mb 8wp bvb jf9 2smv 47pn
9ix5 1 1 1 f 9 h 11 41 89 px sb 1b7 1np 9k7 d4b wj1 2pfv 5emf
9iy3 1 3 5 9 h 1 2j 1x 9b nt pp 2z3 1pt 5bx eql 9en 1z2t 4wr9
9iyb 1 3 5 d 5 l 1v h 8j of 17f 2g1 kp 58v l0l ukl 139 34vr
9j2p 1 3 7 d h 1n n 71 bj l5 cj 251 2pv 8h5 n19 5m3 1pcx 2uyv
9j3t 1 1 1 1 f 17 2h j 2d n9 113 19l 2x 46t 6f1 z5f 28lb 26y1
9j4d 1 3 3 5 h l 1v 6j a7 7d tp n7 47l 4x ktn ugl 5bj 2n4j
9j5b 1 1 5 f j 1p 5 f dj 83 id mx 17l 6sb a23 181h 2f2n 3fnv
9j77 1 1 7 9 r l 2j 3p a1 7 cf 2cb 2pv a5r caf rfn rk1 1yfv
9j81 1 3 7 b h n 25 73 c5 ox wx 19d 4z7 a3d mg9 1bbr ulz 3t7v
9j8b 1 1 7 5 v 1d 29 65 4n 6p 1gn 1ed 15h 1wr aj 4dx 2hrp 2lzz
9jad 1 3 5 9 p b 39 71 9d al kn 1x 19l 2td kbj 1a1v m61 1se1
9jbh 1 3 1 7 f h 1n 9 3l 6h 1gx 123 515 6wp k71 7hn 1in5 5kn7
9jdn 1 3 1 5 j 1h n 73 8h n7 12j 29v 2bp 719 l9v 10cz 12hl 10fx
9jdt 1 1 3 5 n 11 3f 5d a5 1d xn 2dn 69x ayl 8rl 1761 hx5 3erp
9jfr 1 1 7 b 5 1d 17 4l 2p g5 h5 2cl 4rv 6hb ijx 101l lwl 3czv
9jgt 1 3 1 5 t h 23 6f 1n 3z 1kp 1sf 1rl 93x 347 n2f 1yg9 3u6r
9jh5 1 1 7 7 t 5 d 17 bd 29 kv 1nx 1yn a9x ltf 1ayv 2kgp scn
9jhr 1 1 5 d 5 5 l 2t dt rl 4d hz 2rn 15j fm1 nu1 2ev7 3oq1
9jkv 1 1 7 d 7 j 2t 61 8h ox 109 1b1 5b5 1v3 del 17gn 15n7 eod
9jl5 1 1 7 f v 1p 2l 2r cr rr 6n qx 1vf 9hj iab 3qf 1kvf 2d5p
9jmr 1 3 5 9 f 1n t z f 97 2l ep 21n 4dn 2cf k1b 28r 4rc5
9jnn 1 3 3 1 1 h 1n 29 dr ph 1gz 3 1j9 b2b gfz 1azx ue9 15r7
9jpn 1 3 1 9 1 11 v 5l 6z 39 1cp 1w5 3v3 5cn wd 11zj 13qf 4ahn
9jr1 1 1 3 3 f 1b h 4v 25 a3 14f 13d 11p 1rr o1p 155l 23j7 34d1
9jsj 1 3 3 3 r v 15 4z 1b hh 5 1yn 59d 6wp 5in fzf 14ej 5dp9
9jtj 1 3 1 1 l b 2v 2f 7x 59 1h3 2ar 5u3 acd 1s5 jtr 2a05 3uhx
9jtn 1 1 1 5 7 j 1 6h 79 mx tr 2q1 4c1 8nb iy7 10md 1pjd vn5
9ju3 1 1 3 1 f z 1t 4d al e5 14f 2el v 1qj mxt pzr 1lvb 4lpp
9jvn 1 1 7 b v 17 b 43 e5 or 1hl 9x 30h cjf na1 lfv 2noj 320r
9jw1 1 1 7 b 3 v 2l 4h 8n ah v3 1oh 3cj 301 iqz r4v 1vkv 34cr
9jx9 1 1 5 9 n 9 21 2d 6h pj 10n d 2l5 sl o43 doj 1uxz 915
9jy1 1 1 1 7 r n 1v 6j 5r 4h jd 1vl n5 43d p87 mmn jid 13kp
9jy7 1 3 3 3 v 1j 2z 5v 1p rl 143 cv 3vp 461 6t1 mxl 2fwz 46c7
9jy9 1 1 1 b b x 13 4n h nz a3 327 1r9 34l bvv olr 241x 4o69
9jyt 1 1 7 1 l 1b 2p 43 4b 93 13d 2q3 5wh 6xb gdh 18gv 1k0z 23f5
9k01 1 3 3 1 1 1r j 2j 2x rj mr ip 61x bj7 19d v9h 1ymd 38jl
9k0j 1 1 7 b p 17 1l 3x 1t bj t1 31n 5h7 8zp mmh 13t3 1zz ykj
9k1n 1 3 1 9 f j 2x 11 dh 3 5x xt qf 4cl 185 jod 21cx 2o7f
9k1v 1 1 5 7 d j 1j 3z e3 fz jv 19d 40h 83h k3d e7b 68x 39ix
9k21 1 1 3 5 9 1f 5 4r 3z od 17n 2b9 38x acv 78t hrb 555 5glr
9k2p 1 3 5 f v 17 2f 27 2h cv tv yx 19b a7d aft 153n 1ktv 1wrp
9k2v 1 3 7 d n h 2l 35 19 69 1hv 2jp 4nj 7it csh 9x5 1gt1 3n2d
9k37 1 3 3 f v b 2j 3j 6b ml 2x p1 5al 877 e7t 1yx 273b 1s67
9k3z 1 3 3 d h 1r 2b 4j cj ib 1jf 1rf 4ux 68x g5j 4n5 3u9 3w5
9k6z 1 1 5 d r 1b 2v 3l 77 r3 av 1t3 54f 12h naj rbd 1lch j3j
9k7b 1 3 1 d 1 1l 11 1t 1l bh 1r 2y3 4kb 311 g15 11gb 2bv 16et
9k89 1 1 7 3 7 d 2j x 3z dl i9 2ev jn 8d5 8q3 t7j 1zix 2jyt
9k8h 1 1 3 b p 1b b 1l cv j9 1j dx 2wl bwz 9yt 1bl9 22yh 4kud
9k95 1 3 1 1 d 1d d 69 2t d7 hf 147 5ur 8qv 2rz g1n 1k9f 3qrr
9ka3 1 3 7 5 v f 37 73 95 a5 qn 2mf 3mf b7t 147 df3 1wbx 2sh1
9kav 1 1 1 9 p 1b t 4t t 45 83 j7 5vp 5vb g0x 5il l2z 18ih
9kcp 1 3 5 f 3 1p 3b 6v p dr 101 v3 66j cel gn3 nkv 1w93 1h23
9ked 1 1 7 1 b 1b 31 37 8p ed 1i7 2k7 9d 93l h8p ptd 10k7 4l1h
9kep 1 1 5 b b 1h 2v 6l an pr bp 35h 2kf 4p 7o5 j3l 1ehp 2bgt
9kfn 1 1 5 b h 1n 2z 1h db 3z mx 223 40z 4qn 8xh pyd 2ofp 23rn
9kfz 1 3 3 d 3 h 1p 3l d7 g9 18r 1dr 615 35v frp 13o3 2sfx 4pth
9khb 1 3 3 3 r p x 73 a1 qv 13b 2h9 2kt c8z oyv 153n lch 3tkt
9khx 1 1 5 3 d 9 2j 57 4t el 1aj 1pl 35p 1jt d1x e9h 28wh 3hy9
9kj9 1 1 1 b 3 h 3h 4d 9 bx 17p 1qp 64n 7mt 4bv 1duz 3h9 4agl
9kjj 1 3 1 1 3 9 2b 1h 8r 2d ud 20t if 9jl 8t 4p5 cpr 4tnz
9kjl 1 3 3 1 p 1b 1l 19 63 19 q9 32t 3rt 6xp al 14hv 1805 5fwr
9kkf 1 3 3 5 3 1p 23 59 1h dl fd 1u5 5rx 7o5 mxx 20j 1l6v 4d4v
9knd 1 3 1 b r 1r 1h 1p 1n h1 cx o3 1j5 5v9 b19 15jr 1gw3 bct
9kol 1 3 5 b 5 15 1f b 1n l5 1n 7f 5m1 2d1 8nr 11o9 2iy5 3ec7
9kox 1 3 7 1 v 1b 33 17 c3 rp 3r 2ll 4yv 4cl ail a79 1xwv 1umv
9kpf 1 1 1 b n 1f 31 67 dr l9 179 2qh 8h 3th igr yt7 9cp b6f
9kpr 1 3 5 9 5 p 15 6x r af 117 2tb 2q1 1lp g9v z4j 1fuf yx
9kqf 1 1 3 7 d f 1r 19 57 l5 yl 2lx 1eh 1x7 cph 1dpd 1vdx 32f3
9kqt 1 1 3 d b x 2f b 7r j5 t3 31b 44v 8q5 f87 pnv 9iz 3xph
9kr3 1 1 5 7 5 1d 31 65 cn 4n lt 1fn 3ch bix 5t i2z hor 3ph5
9krv 1 3 7 9 d 7 3j 39 43 kl er 20z 1z9 8jv nld wrr 1ngp 2lcn
9kuj 1 1 7 1 5 1p 37 5n f 8h rx 1lx 205 3df 8zx pmr 15eh v45
9kul 1 3 7 d d f 1x 4n a9 kr uz 15h 3rl 22t owp kwh 17ud 2lwd
9kwd 1 3 5 3 j 1f 2t t bf e5 nj sp 36v c09 5fp 1avp 11en 5atb
9kxb 1 1 5 3 r 1b 2v 3f bh 1z j5 1mp 3cr 1j3 jun fi7 2iv 2uop
9ky1 1 1 3 3 5 13 2f r e1 hj j5 1zz 1ib 2h1 9s9 8cl aan 26bl
9kz1 1 3 7 9 v n 2v 67 dv k1 d 12v 5op 31l le7 643 1ai1 48m9
9kz7 1 3 3 5 r 7 3b n ab dr 17z 30p 3yr 9dj dhh 8ez 2lyn abd
9l0b 1 3 7 1 j 1h 2j 6j 4h 2p 11 uz 4k5 1hz 6a1 16t cjh 5ek7
9l15 1 3 7 5 3 1 2z 6p 57 71 y1 26j 38f 24d jrx 10mh fep yqz
9l1n 1 3 1 5 1 t 1b 6h 4v 8p m1 1m1 4t7 537 lan ftl 1cwj 6qh
9l2b 1 3 7 b f 9 2f 35 at 1 td 2jv 2nz 1fb 15l loz 1zoh 1u7
9l3j 1 3 7 d j 1n 19 1n 1d 7l 18z 1iv 4l9 7of 5xh 14jz wp5 n1b
9l3v 1 1 3 9 j 7 3b z 2d 11 7h 2nn 66n 67x 4mp er7 1iib 2h4p
9l61 1 1 3 f 3 j 2b 4r 77 5r 15j e9 47j 353 l73 c65 1f5p 4whz
9l6v 1 3 7 9 3 r 2l 3 d3 d it 34z 1hx bu9 kjp mp7 2ltl 2bul
9l6z 1 3 7 f t 17 2p 15 f 51 1ip 1gt 5l1 2zr ex5 dmj dut 3j23
9l8l 1 3 1 1 p x 7 15 ar d1 m3 lp 35 37l mwn ov5 1l0x 2ydz
9l9x 1 1 3 d 9 1n 2h n ax 33 1id jz 4rn chj o6b 111r osz ogb
9lax 1 3 7 5 9 19 21 63 51 1f jx 1ed 1zp 12r dkr ia1 1x7x 4bfv
9ld3 1 3 7 3 1 l f z 3n eb mb 13p 2z3 9p 93n ko3 4pp 2iup
9ldl 1 3 3 9 7 b 1l f dn ab 1dn 2d g1 8u7 l5n fyn 1x9 4i15
9ldx 1 3 7 f 5 5 2f 5h 2l hv 6v v 9x 5ox 83x n23 wzf 5c0t
9lgf 1 3 3 3 t x 1b 71 dh p 1jn 2a1 199 8wt 4e9 vj 2iv5 22e3
9lht 1 3 5 1 t 5 r 57 6j br 15 1fj 3d3 c23 lx5 122b t47 1h3r
9li9 1 1 5 5 l 1p 1v 2d 15 in 18x 2zf 63t 1b1 e9j 1ev 25wr 3lrz
9ljb 1 1 7 3 1 1p 33 2f 1j 6d 61 25t fn ai9 7ft h5z cdj 2flx
9ljz 1 3 5 7 5 t 1v 2r 2j fl xf hv 20f act mwv omt 1s15 1h9j
9llr 1 1 1 1 r 7 1r 2z 7h 4j 1bj gb 4d5 bmt j2d 7wb 21ob 215b
9llv 1 3 3 5 t 5 3j 3t 1v gx 1a1 vf qn c65 dcf 1973 22h9 1q4x
9lm1 1 3 7 7 p f 2h 2l 41 jb a7 279 2dd 3r7 kp3 oa3 214h 721
9lop 1 1 7 f f 5 1 69 1l al zz 1y5 15h 1up 2j fa9 pb7 46op
9lov 1 3 3 7 t 1f t 1r 6x 2z 1ax 2uv 5kr 5dj lhx u7z fgr 4ouj
9lq9 1 1 3 d h 1 25 3z 4n 73 1bh 1m1 5rd 3ph chl bpb ft9 55uf
9lrx 1 1 5 1 b 17 2z 4v 2l qj h3 297 2t1 5qz ejj 1597 9m7 2q6p
9lt1 1 1 3 d v 1 1p 35 db ll 1e5 2sp 4uz 9fh mu7 1afj o1p 2mrj
9ltv 1 3 3 b b t 2h 3l 5f 9d 1f7 24x 1cj 5i9 7n1 e8r jgf 1ihd
9lv1 1 1 3 7 h z 1j 29 bh p 15t 1op 2ep 8tn dst 9of sdb 1dev
9lx7 1 3 1 d p 9 2b p 5 1d 1iv 327 36v a71 kfj 1dbd bih 2281
9lxf 1 3 7 5 h f 2t 1b 6t mt zf 2kv 47z 3w5 ohp 2k7 6a5 21ot
9lxt 1 3 1 d 1 5 2x 13 4v c7 195 6x 3qz 9lt nk1 z8l 11v3 4l5h
9m0j 1 1 7 7 h l 2b 3f 79 fj 1in 29h 3ep 6ff 7t3 gtd 2rbt 40hb
9m13 1 1 7 9 f 17 25 6f 6p bn dz 2kn pr 1zb o4b 14h1 2gax 5ind
9m1v 1 3 3 1 9 t l 2h 8n 55 ef 7j 2rv 6wn 4pl 1du9 thd 2kyz
9m2f 1 1 7 9 1 1l 1t 5 7n h3 m9 26v 277 c1l m63 o3b 1vot c5
9m2p 1 3 3 5 t 3 1v 1h h dv 7b i3 657 457 8y1 qtl 18b7 1tkj
9m3t 1 3 7 b f 9 x 4l 8p ib p9 qx 1s5 1p1 l1b r7t 14t3 526j
9m47 1 1 7 1 d h t 3 95 fx h7 s5 5cz 5fb nqt vqh 2hvl 3y5l
9m4b 1 1 5 9 d 5 2f 6j 1r l3 vr 1fp 2x3 23z k7j 1doj 2tf 2k5z
9m53 1 1 3 7 f 15 39 3r 7l i7 6z 1fn 3d7 bd1 mo9 4u5 1ylt 1rsn
9m8b 1 3 7 3 d l l 9 3d oz 5j 1it 5ql 7jf kk7 nul 2jhp 39zl
9m8p 1 3 3 9 v 17 5 6x 31 53 4h wx 33t 7yz g6v m11 2mnz 3xj9
9ma9 1 3 7 7 b 19 33 2r dj qz gl 177 7l 80z jih z3f rnp rm7
9mc9 1 1 1 7 b 1d 3h 6d 7r 81 1i1 2rb 4dv c2z o0j 9np 1p6v 5hdh
9md3 1 3 1 f 9 n 1p 1h an nr 1cf bb 3e9 5sj kar 17d9 2dlr 3y47
9md9 1 3 5 d n t 2t 6r bl pp z7 75 4jp 3cf 4v9 xkv 2p8z 24jp
9mdv 1 3 1 5 5 z 2b p v cn 1dz 293 5fh 94l 9fz a09 2bp1 1x2h
9mev 1 3 5 9 h t 1p 61 53 3n bt 33t 5id 479 gl5 86j 157z 4ed
9mf1 1 1 1 f r z 9 3v 79 17 gb 2yj 3kj 90p c57 4nj 1kqz 2vlr
9mg7 1 1 3 3 p f 7 69 t lt 1kv 1pn 4oz 65h d5p 17c7 1sqz 1vl9
9mhj 1 3 7 f d 17 2d 3d bp o3 1gn 1vp 4mr 42d 6nl kql 256f 2d1x
9mhp 1 3 3 3 p 1d 3d 1 3h 9t 1eb 17r 311 aq1 k4n j9t 29sb 57cx
9mip 1 1 1 9 v 1j 1z 6p c7 pr qj 31 603 1ul ei5 qdd yv 3tv3
9mj9 1 1 7 7 5 f 2r 69 1d bb 1bj 33v 3ql 73t g6v q7l ayl 77r
9mkn 1 3 5 1 9 d 35 3z 2p 59 pt wb 1qt 7j5 n5n pe7 2ib7 3ms5
9mmb 1 1 3 5 9 z 2n 25 5 2n 1ch 1jx 5ep 46r emx 24z 3xn 14uj
9mnp 1 3 7 9 d j v 59 a7 ft 2n 1a9 4t3 1o9 hfh 6i3 2hkx vp1
9mnt 1 3 7 3 v 1p 19 6h 93 f1 2f 2nt 24v 9fx doz 15j7 1q11 2lqp
9mq9 1 3 7 f v 1 1d 21 4d 3n fd 2mx 42r 3nl ofv 1crx xpl 5m25
9mrt 1 3 7 1 3 5 35 17 9j 13 3r 177 64z 7ln nwn gxv qwn 35xd
9ms1 1 3 5 3 5 r f 4z 3x rb 7d 21n 4k3 83p 4ub mv1 2hh9 2p0x
9msr 1 3 7 d 1 1 29 2x 8l cp 1eh 2nf 3k7 wt lh7 k4b 1cyf yhp
9mst 1 1 5 5 p j 2d 2v bd 8z 1jl 2vb 2mj 105 f4v 10wl 2csx 1er5
9mtd 1 3 5 3 l f 1b 23 cz 7l 1gd 315 1g5 40p 5b5 qkf rin 25bh
9mu1 1 1 5 3 3 9 1b 3z d3 i5 s3 1qv 2u1 975 o2v 12v1 kyx 4lex
9mwj 1 3 1 f 3 17 29 71 dr 3v iv 1pb 3jv 42d kxp zul 2l73 3z7f
9mxl 1 1 7 3 d 3 31 5h d9 2t nv sr ll 7u1 c0t hiz dhx 2l8z
9mxr 1 3 1 3 n 5 3d 1v 7d pz kl 2jz f1 ud 19j 4l1 4b7 3809
9mxv 1 3 1 5 3 d 1t 4t dp 8f 9z 2xx 4mv up 9eh 81r d7h 3j8j
9my7 1 3 3 1 p x 1z 51 45 7 99 1j1 2at bbv 8hh 1cwd hfx 2kch
9mz9 1 1 1 f t z 2h l 7t 4v gb 2el 5kl 6cv kdb 11wt 1euf 31pb
9n0p 1 3 7 f 9 9 z 4h 1t kt bp 2rb 4v7 1kd 8tb 1db1 26qp kbh
9n21 1 3 1 d 1 19 2p 15 6f 6t 7j 15l 2en 4sx gpt 9ch 1fxv 1cfv
9n29 1 1 1 7 3 t 3b 5d 4z 9t s7 25v 5at 5wl h7p 157x 1v3t 2h5p
9n2r 1 3 3 5 h 11 1d 3l 5f ex yd 253 55n jf est 1b5x l7f 3rj1
9n37 1 3 7 3 7 1d 2z 15 7x 9b 13b 33j 105 519 p0t 77d 1vub 3sdr
9n3j 1 1 5 9 l 17 2j p 69 8n bl 8f 211 2s9 n4z m3r 28dp 14f3
9n3l 1 3 5 9 d 1b 23 3z 31 4t dz 2yr 1d3 7a1 7q1 4d1 1ve3 4kbz
9n3x 1 3 1 d d 1j 3f 2n dv 6t 1g3 2tp 5wt 5cf g7f 13wx 1vyx 1wpz
9n5h 1 1 3 1 v 7 2l z 4p 5b tz 1nd 3e9 17f fg5 70t 1flt 4yp1
9n8v 1 3 1 f l 15 23 6f cr jh 1bn 1zp 3fh 4j9 3od st c7n 428p
9n9p 1 3 5 d h n 15 3p 3z 89 113 30j 5z5 3yr 791 4g5 44j 57kj
9nah 1 1 5 d 7 f v 53 8r 49 lt 23n 2p b2x 83x do5 zyv 2uuh
9nan 1 3 7 9 d 3 23 2v cd bd gr 5l 1g1 75p ihd 5b5 1dmv 47tv
9nc7 1 1 7 d f l 21 53 bn rp nt 125 2z3 bl 7un 41x 1fbh c4z
9ncj 1 3 3 9 j 7 f 3b dt p wd 2x 20d bnd lsh 1r1 ef 51tz
9nd5 1 3 3 9 r 9 2v 5p 2p 8t 191 qz pv 70r iyv 9sn 2mfz 1o79
9ng1 1 1 3 5 r 19 15 6n 2f gr 8t 2pf 5x9 71x km9 v1d 1q4j 4edr
9ngj 1 1 3 1 p 3 1r 4l 15 lr 83 1jh 2wp 1g9 nmd eit 1uhr tyt
9nh7 1 1 3 5 h j 2n h 9x gb j5 2ev 5ef 567 igj 1761 23bx 4i69
9nhp 1 1 3 f l 1j 1r 6d b1 rz ln 1mh ix 883 kl3 ix 2hfh 1siz
9nit 1 1 7 b p 9 1b 3p 31 h jd kt 49l 761 mwb 213 brj aqh
9njj 1 1 7 7 3 1j t d cz op ir wz 2jp al5 amv ydr 1obl 2g4r
9njl 1 3 5 d f b 25 1z 8p bv 12h 1jr 337 16h 3p9 9hd j7l 2rxl
9nkd 1 1 3 b 9 1b 2v 71 9l ib ut 2p1 1xv 4dh nkn jcl 235d 5ez5
9nm9 1 3 7 9 p j 1x 4h a5 1f 11x t1 3bz 7qr bzd hxv y87 1byr
9nmf 1 3 1 7 3 p 3b x j fl ib 245 4rl oz nun 7ff 1s1n 9zf
9nqd 1 3 7 1 d 11 j 4h bv h9 t1 1ij 4oj 3fb p2z paf 40h 33lx
9nqp 1 1 5 7 v h 2h 6n 8t 31 1er 12r 183 bfh n2v 1d15 hp7 51mf
9nr5 1 1 7 f 1 h 15 3f b9 ez tj 143 3k3 1fb iln mnp 1u8z 4oo9
9nrh 1 1 5 d l r 2t 67 6t jl 17v iv 47p 6wr blj 5yr o37 3jc9
9nrn 1 1 7 b j t d 67 4z dd l5 16v 2gr 893 d8b szt 2t05 yhn
9ntn 1 1 7 3 j 1h 1d 1 ax g7 wv 269 zx 9zp byb yb7 1uk5 4q3b
9nvd 1 3 7 f f 1b 7 3h cz e7 xj 2x7 4av 44v 2z7 n3h 28qb 57k1
9nwx 1 1 1 d r p h 6r d9 cp 1ez 27f sf 7sr kp9 12gt 2geh 5d9j
9nx9 1 3 1 f b 17 f 6j bz in 1hr vr 36h bvv ewh ca7 2ee1 12xj
9nxj 1 3 3 3 b 19 2z 3z 9t in yz 18f 4or 87p 71n lph 199z n23
9nxn 1 3 5 f f 17 t 4r 8f 1z 1cn bf 5vj 9b3 kp9 oa5 qhr 2fv
9nxv 1 1 7 7 p 1r p p r in e1 yb 1j5 201 n67 2ib 213d 5c27
9nyd 1 1 3 1 j f 3h 3p 3p 5t 1cl 1m3 4vp zf 4dn 1qh hgn 17fp
9nzf 1 1 5 1 j r p 2r 5v kj fp 30f 5xx 5tn 9hr 46l j13 hlj
9nzh 1 3 5 d 5 19 2r 1v l 7h nn 2kl 3ij 9mr bat yj9 24fb 496h
9nzz 1 1 5 d j 1 3f 2f 31 m7 gf 2b9 rx cmp 7yx qnh 25vr 4aml
9o2b 1 3 5 1 d 1f 2l n j n qt 4r 5ap 2qx hxz y6f 1vfx 4ri5
9o33 1 1 3 5 1 1h p 3l 3f kh 7j 1p 35 6jl kw3 198p gl7 3cwh
9o41 1 3 3 b 3 17 b 3f 6r s7 12l 2tr 1bx 5cl 43n 5i9 2qjd 17of
9o4d 1 1 5 d 7 n 17 2v dz 4t 7f 15x 2jz 7dd m9f c63 m6d 52ff
9o51 1 1 5 f r 17 3b 3 d 2z 8t 2vh 559 3td nit 7u3 22rh 3aw1
9o5l 1 3 7 5 b l 1p 2r 4b 19 ft 10t ip c6z 9an 16rr 7cb 2ajd
9o7t 1 1 7 b r 1d 3d 41 2x 67 14v wb 301 391 gcr z81 bbb 1rvz
9o8r 1 1 3 3 v l h 2d v jb 187 1wh p7 8yt mwh a4r 1nk3 3rqh
9o9b 1 3 5 5 l 1d 25 6d 9z mx 1ff xz 2l3 44l nwb g1p ktb 20ux
9o9j 1 1 3 1 3 1r n 63 dz 1b 1aj 19l 421 677 mzl n7x yn5 51uz
9obz 1 1 7 9 r 11 31 x e7 5n x7 2j5 bb br9 lz9 ghv 2a1h 4ytn
9ocz 1 3 1 3 9 19 j v 73 m7 p9 lb bp 2jp ebh blv 11fd sd7
9oen 1 3 7 d 1 19 1n 6h 8v 7d ed 17n 3jl 9vx npl f25 1ia1 31vv
9oft 1 1 1 d h f 27 2l 7d al 7x 71 pj 2v7 nkr txt nhj 13qv
9oh1 1 1 7 f p 13 1z 1l 41 dj 19z 1zx 5wn 6hp ixl sd5 s3v 1wm9
9oh5 1 1 3 3 t 15 1p 5b 2p nl pb 2it 46p ast 5z9 ex 2fqh 3uph
9oj9 1 1 5 9 d 1j x 65 r eh d 273 4nn 6h9 52r mnd 26o1 1wnr
9okn 1 3 3 d v 1b 2p 4x ad 9t 4f 6x 3np 5qb 6g1 tsp aox 2m75
9ol1 1 3 5 f d l 1 6n a9 71 s1 1hj 3xz 1pn lqf op9 13q7 4ift
9olb 1 3 5 9 h l 11 2x b9 13 8x 163 2wf bxp aiz 1af1 1jnj 5069
9oln 1 3 7 5 1 3 3 3h 7v l1 n1 1rz 2v7 4nf dqb str 1681 4jn
9onx 1 3 7 f r 1r 39 2t 9h qt 16v 1f 2md aub 7mp 1dvr 2ds1 5chx
9op9 1 1 5 d 5 t 1f 1p 6h j1 kv 4j 1sf bc3 n21 u45 181x 55ar
9oq1 1 3 5 3 9 l 2z 43 7b d3 h9 2ot 5h a8n j1t 1dn9 2d03 3247
9ord 1 3 1 7 1 n h v 3n hj m3 2w7 449 727 27t o09 1edz 590p
9osx 1 1 5 b 3 1f 2l 4b at nv wt 23b 127 4pz 6d 10uv 2h4x 2g29
9otj 1 3 3 f 5 7 t 57 77 pb 16p 1gd 4qj 3id gpj 19cj rv 2o5d
9otx 1 1 3 f p 19 2p 61 97 8h up 2o9 2tf 7uj odt 5cz 3i9 4zhv
9ouh 1 1 5 5 9 1h 31 5l d5 5l ux r1 1ep a3l xj 7ob 1zdv 4mtj
9ov5 1 3 7 3 1 1d p 31 6x dl 1a7 2p1 3k7 aq3 lhn 1auf b2n w8r
9owj 1 3 3 7 3 f t 1h 1p il ab 1or 581 3kf jw9 a11 14br lwj
9ox5 1 1 1 3 9 v 1x 3 c9 63 7x 53 1ir 8ev 6dr eyl 1brt 4d1t
9oxb 1 1 5 3 9 1r 39 3n 1h el 11h 231 10l 4nz 1a5 13yh 1zwv 3eet
9oxj 1 3 5 3 l 1p b 2j 8t hn 1p 1hb 1nf 9w1 52z 1crl 14mr 6x7
9oxt 1 3 1 9 b 1b 1d z 37 jr e7 n7 2x7 n9 c55 5rf 153j 2tvz
9oyt 1 1 5 3 r 1b 3d 5v 1t a3 tn 2xx 4wh akl ih3 5ud 2ez5 4pfn
9ozz 1 1 3 7 l 13 f 5j 35 ed 13p 12v 4mv 12l co9 dnx y7 13yz
9p2d 1 3 5 b 5 11 z 2p 5z 7t ed 1dd 37v 7u9 e69 hxd 1s1p 1m9r
9p3v 1 3 7 9 3 9 1x 33 3r 9r qz 2qn 2vv 2r7 hn1 1cct 1sln 89f
9p3x 1 3 3 5 v z 2v 5p 8x fd bd a3 35h 5yv 495 1dkp 2qob 362n
9p4v 1 1 7 3 n z 2d 6f 6z 6l bp l1 5gp 8of j8t hh5 13fr 3dfr
9p5b 1 3 7 5 n z 7 2t dn ep 13x dl 3wh 9zv l93 1azr 28d3 wtt
9p6z 1 1 3 f n 1h 2d 2h 6v 7h 177 2x9 cz 8ll 92f y7r 2kol 7p3
9p8b 1 1 5 3 t 1d 3f 4z 8n 19 1f3 23p 5mz 49h oqz 65n 2b53 2v59
9pdf 1 1 5 3 v l 1t 6d v gl kz 21p 22z 1ln 90t mc9 172b aj9
9per 1 1 1 7 p 1f 3b l 6t dp bb 2b9 3a7 by7 kc7 imx x57 31pr
9pft 1 1 5 3 r 1p d 5t d b5 b3 28t 2sn 67t gfp owh 2ein 4i7h
9pgn 1 3 5 d 3 j 3d j 1l g7 qb 2rr 42r 8cv frh 15qp 5tz 2es1
9ph1 1 3 5 1 l 1 3h 6t 61 4l 10n 1mv 3kx 7bd 377 5gn 2jtz 2r2p
9phj 1 1 5 3 3 v p 1r h 5b dt mr 163 8nj j9d 5xb 2p2h 54td
9pip 1 1 5 1 3 p r 17 11 nz kj 1zt lh m7 dm9 gc3 2nbp 3j55
9piv 1 3 5 7 7 p f 6z 8h 4f 1hx 2tj 281 bo3 8f3 rf9 1c0d 3rol
9pjn 1 1 1 9 j 5 2v 1 bl qf 3v 1v1 2av bxr 7br vwl 2d0f mrh
9pld 1 1 1 5 t 1h 2n 4t 5v mb 18f 35p 4af c8f 9gv 9pj 26vh 4czh
9pmt 1 3 5 5 j 17 v 4v dp 81 1ft 299 2yh 8qn i09 1cct 24rh 4xx3
9pn5 1 3 3 b b p 2n 5z dx bp k5 17n 1n9 24p 6o9 yzz 1wk3 16hd
9pnl 1 1 7 7 l 19 1x 1r b3 pt 13r 2md 2sd b9f 81d 1cjl 2a0b 2l9h
9po3 1 3 7 f d 19 b 4x 3h gz uz 1vt 22p 9np 6xp qzz ict 13rr
9pon 1 1 3 1 3 f 5 3h e7 3t 1hb 2a1 42b 2qf 48d 5rb 2smf 5hhl
9por 1 1 3 7 7 l 2n 2p 1f 2j ml 26b 26v 9ah k7p fjj 13nv 3o7d
9pql 1 1 1 1 7 r f 3h c9 ar 1fx 1nx 4iv g5 ot 19e3 28an 20br
9prd 1 3 3 7 r 9 27 2p cx 5r pv 261 1pt alx eir nm5 7l1 2svr
9psf 1 3 5 d v 15 j 43 85 k5 89 b1 11b 9rx bu3 197r 9ch 37m3
9ptf 1 3 3 d r d 3d 71 9p 6d pf 1ah 2y3 25 fyr 15j3 1oe1 2z1z
9ptz 1 1 5 5 t 15 1t 6j 3f o7 1e9 2bp 2q3 173 6ih i49 19bd 2irr
9pub 1 1 7 5 n 1j 2h 29 5l 8p 10b 1vf 1k9 6lb kjr 199b 2m7j 5b17
9pur 1 3 1 5 3 1r 2h 63 ch 9 1d7 28z 4kl aml k5j 1bb1 1e8j pgp
9pvn 1 3 7 1 r b p 65 3v ih 16v 1nx 5vl 71r fr 1e55 1wh9 15u7
9pvt 1 1 3 9 d 15 7 2r df 37 15n 2kv 5k7 1e5 cdb 1d5n 6ln 1y6n
9pvz 1 3 1 9 f 1h 15 6n 87 1b 19p uf 3zf 5yz kjv lsl 76r 25n9
9py9 1 3 1 5 1 j 1x 5 4r il ip hl 5bj 5ub 8wj je5 24kj 65z
9pzn 1 3 5 b l 11 1r 25 7t 8j 1bj 227 10j bbv m6t hjz 17kt 4385
9q25 1 3 3 5 f 1 5 l 5j 4h i7 z3 2k3 cdv 1ux lh 703 2lkh
9q2h 1 3 3 3 7 n 1z 5f b 7b 1f9 4l 2ox cf 8qb iet 2dlx 1ovx
9q2n 1 1 7 5 1 1h 11 9 c7 3r p9 cp 5e9 8sp aup nrf 17bp 3ln1
9q3p 1 1 1 f n 11 d 2f 35 6z 6h k5 5zh b3z 2bz 15vp 1vt3 15ph
9q3t 1 3 5 b b 1l 31 4r 4r h 9j 24d 519 7if 91f icn 1607 1rwj
9q51 1 1 1 f 3 1b 21 6l b3 8d qb 1l3 1h1 avt kr1 10vx p 3pgd
9q55 1 1 7 7 b r 2l 4n 39 hp 9r 8v 3jx 9y9 nx5 ulj 15bj 59wh
9q5t 1 3 5 f 3 11 p 9 bp ef 75 2ib 19t 351 rr 19t3 2epr orj
9q6d 1 3 7 7 p 1l b 11 7j f5 xp 1hj 4zr 3yx hqr 13e3 2pz9 5kyx
9q6v 1 3 5 b 1 1p 25 5l az 5j d9 2v 351 5ej kcj 11x5 284f 46z1
9q71 1 3 3 9 d 15 p 3h 4h ab 4z 9r 5j5 5jf gor 18ld 28rr 3ed3
9q7b 1 3 7 b 5 7 33 4j 5l lr 59 7l 24f aql lzp e39 9ub bz5
9q7t 1 1 5 7 3 11 3d 5t dz 8b 105 2uv 1sh 2r bjd lo7 1tmr 5i8f
9q8j 1 3 3 d 3 t 2n 6x an qz zv d 183 2nr kfh c7x 2dr9 1l0r
9q9b 1 1 7 1 h 1l v 1 63 95 j 2yp 1et 3zv bj5 541 2x3 4arr
9qbz 1 3 1 3 1 v n h 5t an 89 2d5 3c3 61z nal 17ml 18e7 j6d
9qcb 1 1 3 b v z 3h 3x 6z 27 4h lj 1w7 5db ke9 u7d khv ih
9qdx 1 1 7 1 b 9 9 5v 6f k3 115 1bl 2wz 1jl i3f kwz 1dm1 5gpr
9qe1 1 3 7 f l 1j j 4f ch n9 yz 1ff 3wl 9v gm3 1czb 2ggx 2zgh
9qfp 1 1 1 3 b 1j 2v 4z a3 fr bp r9 5kl 1lp ex7 w3 1fpn 4odz
9qg9 1 1 7 b 3 17 1j 4h 9n rn 177 2ib 18l a9t 3gz ext 1aep 1j8p
9qgh 1 1 5 3 9 f 3b 5x cn 6p nt iz yn a3h igf fpp ckv 1kj3
9qin 1 1 3 d p h 19 5d af 81 12d 2st 2br c97 fx5 5qf 2bxv 500h
9ql5 1 1 1 f l 1l 2x 2j 6h qp 193 2yx jr 2z5 p75 4kv 1to9 tjj
9qm3 1 3 3 3 f v 2p 61 9b ap 1a5 313 5a9 3t m9z 17l1 pah 5kn5
9qnp 1 1 3 d 5 1p j 73 3f dd 1ft 1ef 2cn 4t jkj zh 4z9 3qkl
9qop 1 3 7 d r 9 j l c1 nt 1hn 29b hh 5yt af3 118n 1g3h kfz
9qpn 1 1 1 3 5 17 1p 6n 29 g9 57 v7 2k7 6pn g59 vhr 1n33 3mp3
9qqh 1 3 3 3 9 1d 1z 69 2n a5 hx 6l 61h 4f3 d53 19i3 1j3r 4zc7
9qrb 1 3 5 9 p 1d 35 1b 2x gx 179 1mb 1n5 6on j57 joh tft 3zdp
9qtd 1 3 5 d n 1j 2z h 8l mf hn rz 4sf 2lf 5vb jat 371 3oc5
9qtn 1 1 1 d r z v 2h 31 of 1f9 333 46f 6rt 7et mx3 lpx s51
9qv7 1 3 1 3 d 3 1f v db f9 yl 1kh qp apx gud pav 2chl 40m9
9qvd 1 1 5 3 j 5 p 57 4t o5 5l 2yz 5op 4t1 csh z7b fbn 4hxb
9qvl 1 1 7 9 1 9 1h 1b 81 fh rr 3x 2x9 2dr nbd iot 1qtz 3dj7
9qx5 1 1 3 9 1 p b 21 4b 4b h9 34f 57r 4cp lpv 6kr 1hkv 1zgl
9qyb 1 3 1 5 p n 15 27 1z m1 12d 8j 62f ckh m7j 437 2r4x 4rwv
9qyd 1 1 7 1 h x 39 33 f 6x 12t 11h 3rn 4mx 2gb put 17hf on5
9qz1 1 3 5 d t f 15 55 2j dx fv 289 5bp 2zn 2vt i95 26dv 5lj1
9r0l 1 1 7 9 l 1d x 3z j 5n 23 11l g9 5yf 8q7 11st 8c3 13xb
9r21 1 1 7 d n v 2v 5t af mp 14l 2tl 64b c9h bmh m5t 15wb 1iwb
9r2x 1 3 7 7 7 p 11 4t 9v dv 6v cr 5xx 1pn 913 fx3 2rfd 2oqf
9r3v 1 1 3 5 p 1p 17 3r cj ij f7 cb 3wv 9rz ktb fj7 26cp 2gy9
9r3x 1 3 3 5 9 j 23 3p 5v g9 zn 2md 2gd 1t flh 10tp 26m3 469p
9r41 1 1 1 1 j d 23 3r 33 ht l9 19b 3mv 6p bo5 ti1 21pr 3tbh
9r4l 1 1 7 d v 1 2j 1p 8b z 10v 30f 4s1 4b9 4vv 4vl 29l9 1x5z
9r5j 1 3 3 f 1 1j b 13 4r jt r1 1er 2ov a2p nqv d0x 2ofx 4gn5
9r5x 1 3 7 1 l t j 23 b1 kz 18h 28r 5al 809 huf 1vv 1us1 2yp
9r6l 1 3 1 b p x 1h 5f 9j bt 16b 2cr 2ej 2h1 2o1 fu1 u8j pp7
9r71 1 3 5 1 p n 1b 5 3p e7 171 22r 62d 3uj 27x tut sxf hch
9r7d 1 1 5 f 5 1j 3h 6f b cj 143 2zd 36b 1u3 ajv n41 1u55 2gmj
9r7j 1 3 1 f j 11 t 23 df lt 1hp 1vn 1eb 25f p71 hvb 1qht kqb
9r7t 1 1 1 f 7 r 1h 2r b j9 u5 kn q3 4zh 4xj zfd 20k5 4ngv
9r81 1 3 3 9 j 11 2l 25 a3 3h 1aj 9n 4bj 5zv i65 utl 2aib 2qqf
9r9j 1 3 1 5 r 1b 2z 2d v h9 16h 1t9 5fz op 3lj 1bd uvf 4lpz
9ra1 1 3 1 5 b 1b z d 3v lr s1 nh 36z bcp inz dkt 2oe3 4phl
9rab 1 1 7 3 3 p 1r 5r a1 gb l7 2c3 517 58f 8n7 1881 2h1h 37oh
9rap 1 1 7 1 l 1j 31 53 dj o5 5f 2b 2u3 a3z 9jz 1d0f 11bv 5hvf
9rbf 1 3 7 d 9 l t 4j 2x o7 kr 1wb 5p3 c7 413 19z 14t 12uh
9rbh 1 3 1 1 f 1r 11 4f ap m3 121 1it 4pz 4nf ig9 14hn 1qd7 48z9
9rgv 1 3 3 b f 5 3d 6f 17 p7 191 307 3wz 8dt 2er 12bd 1hvn 4mit
9rh3 1 3 1 f 7 15 23 2x 2f oz hh 1b7 4it 75r n8b sw3 5tv 1dql
9riz 1 3 1 7 9 f 3b 3j 3d h9 v1 1a3 gt akp o25 uwv dbd 1nwt
9rl1 1 1 5 5 3 11 2n 6l aj af p3 75 3ex ay7 735 1831 1rbn 1kq9
9rlv 1 1 7 f 1 17 1r 19 3d il 1db 4z 5p5 2qt dbh aj j3r 4lrj
9rnj 1 1 3 9 v 5 17 49 cj fx 193 26n 3gj 5kj lc9 10cn 18vp 34hz
9rnv 1 1 3 b 3 b 33 2b 95 mf ln xz 4pb 5lx hax exb 97l 7ul
9ro3 1 1 1 d r f 7 33 11 if 1f 2wf 4vl 6d9 kh 19wt 2ckb 3t7n
9rov 1 1 3 3 t 13 27 37 8j l9 97 ah 1g1 b6j 8jd 95l 1n71 mgd
9rp7 1 3 7 3 l 19 2p 5x 8l 3 df 319 sz 6kn hdh qr7 1otf 3p33
9rpd 1 3 5 3 v 1f r 3t b9 bv mn 17 51z 8gr m25 14yd s9r 3ld9
9rqd 1 3 1 3 t 5 33 j 9j l fh 34z 16d 9vd 8vt 11ph 1o7n 3ocr
9rqp 1 1 5 7 p 1b 1h 6t 3r 3t 1b5 1l5 2ff c9r ktf 1nx xxb 4g8d
9rth 1 1 5 3 p b f 1n e7 8j l1 2iz 103 805 97r 15sp p0h gp9
9rwl 1 3 3 b f f 5 3t 6l kl 18t 2r1 5of 4rp k0x dzt 1a3z 401x
9rx9 1 3 5 3 j d 2r 4n 19 1z 1ar 2sz 5v7 bhb ifz bez 1923 959
9rxj 1 3 1 7 f 19 33 33 4v fr sn 1qn 307 95h fkz bxh 1w7v 4u5t
9ryj 1 1 7 3 5 5 2d 1t 6f hv 187 63 29d 3ql mmn be9 zz9 2td3
9ryl 1 1 5 9 t l 1b 2f 35 d1 19r 1wd 2tr 4ix 54n vwh uib 4pzh
9ryt 1 1 5 b 9 1j 5 43 3x 51 7v 1b3 51l 8k7 80h rsd 2e5h 3wn5
9s1p 1 1 3 5 h 19 2v 71 bb 47 181 181 551 b8z 4ez t1l 17u5 5jpf
9s29 1 3 3 3 5 1r 2d 5l 2f bn 1jd kh 4ir 4o1 df5 7al 1euz 1c3
9s2f 1 1 3 3 3 r 2p 3r 3t kb 17b 2mp 4lx cbx fax 6hv po9 y2j
9s4t 1 3 3 9 v 1j 31 5b 3b 1n hx t3 5zr 6gr amt 14ch odx 4017
9s55 1 3 1 f 9 1 n v n 8n 1g7 1hv 491 b8t 83p tzn u6z 4ycv
9s6b 1 3 7 1 v x x j d7 k3 m3 1dt 54f b2l cu7 oa9 2d6z 21uf
9s6d 1 1 5 9 b 3 13 3b cn nb e9 1vb 1pn 4ob 4q5 1b2b 2ith 4dg9
9s6n 1 1 1 9 5 n 2f x 1n 6p 13n 2zf ub bbv gpf 5gz tbv 1d8h
9s8v 1 1 7 f f n 23 6b bj s7 1kh 10f 54z 3xh bf3 1eer 22u5 3nh7
9s93 1 3 5 f p 1p x 4z dz ob 1fh 75 56v 719 cy1 mtt 2dkl 4ypt
9s99 1 1 1 f d 1h 21 47 8r on il 31z 42n 14l byh uy3 7ej 5ehn
9s9x 1 3 7 d h 19 17 1p 2r ff r9 2if 4xd 6qb iv7 ywr 1gy1 3onb
9sav 1 3 3 b 1 t 2p 63 9h gl dz lh 2wx 46v 3j9 soh 186t 3zt5
9sbz 1 3 1 b f 1d 3b 59 7r mt 16t 11b 3dn 4i1 kh5 myx 2lgl 4cah
9scb 1 3 5 9 j n 5 5h 8z 2t w3 7 4kt 2ef f4b sef uz7 49
9scd 1 1 5 b h 9 2b 1f 55 bj a7 13r 60r 6d9 ckb 1635 24yd 18kx
9scj 1 1 5 7 5 v 15 d x er 12d lp 1b7 4vl dzh qo7 2fdx 28dx
9sdd 1 3 1 5 1 1n 11 6n 9j az 3d 1ol 1x1 ao1 erb hi9 27hr 48xx
9sdj 1 3 1 f t h b r bh 7l 1e5 271 6ab 7y5 46n n1f 1trv 42wb
9sdn 1 3 1 f 7 1p t 3r 7l qf k5 11d 39j aj7 o57 4ox 1u5j 223b
9sdx 1 1 3 b f t 29 3l 6t 87 en 30h 3c3 47b ged 13hl 293l 11ab
9sed 1 1 3 d d 19 1z 17 an 2n 1ax hr 3kn bnt ln9 11zz 2qzz 3xz3
9sen 1 1 1 3 j v 2l z a9 l9 xd 195 5xf 6q7 aoj wyr 1c37 1253
9sf1 1 3 3 b 5 13 1d 61 31 1r 1cp 1x5 4n5 b7 cup 19yx 1pxb 1ezb
9sfb 1 3 5 5 b 1 27 11 79 ex 1f9 2r3 2ht cjd 7k3 1wn 1hr1 2j87
9sfp 1 3 3 1 j 1p z 71 v j 4h 205 4f9 6cn ki1 tsl 2m3d 2y0f
9shz 1 3 7 3 f p 3h 6f 57 m5 yd 1d3 179 uf ai5 xfh q2x 2qo9
9sir 1 1 1 9 n 1r 23 2z 8n dp d3 2ax 1fp 3b1 kxh bjl 2mkn 39b5
9sjb 1 3 5 7 9 7 17 39 5n k7 2t 2yf 2gx 1sn 3lv 9bp je3 4jgb
9smv 1 1 7 b h 1 5 2f 83 sf 11d 2zr 5yz 73l f3p fgl 2rbb 40hr
9sol 1 1 3 d p 13 1z 6z a5 h5 16r 1mx 2xn 66b i1t 17z3 17bj 4sf1
9soz 1 3 5 d p 1p 1z 3v 8v b3 p3 2d3 2tv 7n a9d jid 2kwx 3mvh
9sp1 1 3 1 9 9 15 1n 5x 5f jl 8p 1s9 3up 8z ik1 njz l1z 1q3t
9str 1 1 5 1 t 1l 2z 4h 61 87 k1 2z5 1hr bk5 9g3 tql 13hl 5c1l
9su3 1 1 1 f 5 p 2n 3t b 5z qz 17p 3cl 3n9 6bt pkr 1vnr 40lp
9svb 1 3 3 9 9 d v 3 4v 8l 41 1qx 3r3 5jz ifd bx1 2nhl 2pq5
9swn 1 1 7 3 7 17 1f 5b l hr q3 j7 61b 84h 5zh 763 2grp 13rn
9sx9 1 1 7 d 7 19 2j 4t 21 ln 19r 1l7 125 cd7 3k3 zbv jf 1ovt
9sxf 1 1 5 f 5 n 3f 19 7d s1 6j 11b 4gj 5t hy7 1cqj k4f 55vt
9sxt 1 1 1 b j v 23 2x 1z l 11t 1n1 5d1 1mn 7z1 1bqx 2f1n 1u57
9sxz 1 3 5 7 r h 2n z dz 51 1gd uh 4n7 alt bkx kbr 2iu7 1zrt
9syx 1 1 3 b r 15 31 n a5 7v 15x 2it 4lt b8n ldv bx 1es5 3mpb
9t01 1 1 5 9 b 1 n 3z b5 1p rl 2c5 1gt 9zn 81z 11jp 2fuv 77t
9t0d 1 3 7 3 f r 3f 1f b7 ft 23 2yl 6av 8e3 n1h y1x 14f5 3z57
9t0n 1 3 3 f f 19 3 25 c7 7d 2v 2v7 635 74p kgf epj 2bin 531t
9t1b 1 1 5 d 7 1b 7 55 4b n5 1gn un 57t 3bn f33 1tv vp3 4g8f
9t1v 1 1 3 7 1 1d 27 3j 45 an pj 2x7 567 6t3 bzz lwt 8vd 33ab
9t2b 1 1 7 f 7 5 9 4h bt 7n 1hz 2bf 2sf 13d gb g5x 7g3 264p
9t2n 1 3 5 b v b 35 5l 35 op o3 2q9 5j9 2mj 3mx mx9 12of 174l
9t4r 1 3 7 b b h 3f 2p 3 s1 17j 2il 67p 3kv iwd 1dg5 1l2v 2nnh
9t4z 1 1 7 1 v 7 33 3t bv h3 o1 1qb 2s3 4l3 19j h51 1r95 1nmr
9t51 1 1 5 b p 1r 5 j 1v d1 h9 26n 19f 95f huv mit xwz 1vhv
9t5j 1 3 7 f 7 1p 3h 5r b5 fr 1hz 21h ht bwj ivn w87 2mlb 11qh
9t6v 1 3 3 5 1 1p 1t 4p 95 dl c3 1br dn 4rx e6n qzh 1xwz 3vnj
9t7n 1 3 7 9 p 17 37 b 81 5d 7b 2zx 3rl c39 f8t fhl 2kht 1fr1
9t8l 1 1 7 b 3 19 2l 37 6h or 16t 1z1 1mr 1q5 3a5 nhp pg7 1ui1
9t9n 1 3 7 3 t n 2x 1f 4d e1 lh 1ur yd 409 p91 155f 1f7t jv5
9tbf 1 3 5 b v 5 33 6z 7z 69 pd 2p 2n9 bnr 87h ejf 275p 4x7n
9tbp 1 3 7 d l 17 r b 7d rj 19p 1in 22b 2dn 2a5 1ed7 5zh 4btt
9tc7 1 3 7 7 n 1n 11 2x 35 qp 181 nr 4np 6j1 ik9 105p wqd g91
9tcv 1 1 5 1 7 19 11 43 69 m1 kh kx fp 44j bvl wvn uad 5a5z
9tg3 1 3 3 5 t 1n 3h 1x 7v it 18v 2kt 63 8ap cd xfz 2iaz 2yer
9tgl 1 1 5 1 j 15 2l 3t dd 2l jj xn 34j 4bb 4k9 pbz 1buz 1ap3
9tgv 1 1 7 d h 1r 1t 43 a1 2b 12f 1cx g3 7bp 20j 5d3 9et 1r5t
9ti1 1 3 3 f b 3 p 7 65 5v 1ch wl 487 9b3 4df xir 3r5 456p
9tib 1 1 5 b v b 1z 1p 1l nn u9 12r 3hp xz lcx b2r hud 5ihd
9tj1 1 3 1 b p 1n h 5d 6d rx ar 32x 1w9 389 e7p 10j 2okj 31s5
9tjj 1 1 5 b d 1j 3f 5b 5 sf jl 2op a7 a01 971 9cz 24h1 2939
9tk7 1 1 3 b d t 1l 1l cz j 135 qz 2ch aen j35 2lt 23iz 5c1p
9tl5 1 3 7 3 3 11 31 25 5l d1 13 1cj 1kb bel eit qqf 2nkp 46jd
9tlj 1 3 3 5 t r 2p 61 6x 3x bz 191 ez 6wh 2nn 117n li3 4egb
9tln 1 1 3 d 7 1l 1t 4n 2v e7 6n 91 1dt 263 az3 vmv 9pp 37jz
9tn1 1 3 5 b 3 1 1p 2f 7v t e3 2oh 22l ao5 oy9 6hp 9ex 39it
9tnp 1 3 5 f 1 n 2v 4t br pf 167 1fn 5nx 6pd d85 15hl 1qn9 33ch
9tor 1 1 1 5 v 15 2h 39 95 6t al 2l9 t9 bmv 2r5 lch 1enh 5k27
9tot 1 1 7 5 3 1j 2j z cv f x7 et 4n1 8ar 1hb 1b75 1qpx 1rut
9tpl 1 3 5 b 3 t 2d 4p 4j kd q3 2mh 2v1 2jv ddd 17vt 89t 3qfv
9tpr 1 1 5 1 b 19 23 6v c3 l 1j5 1qt 5et 3t3 1w9 vp1 14zl 32jp
9tqb 1 3 3 d h 1n 17 45 r 1 a7 ql 4br 1zz h3l 7sf 1kx5 14h3
9tr5 1 1 3 d f f 3d 2b d1 mr 1it 2rv 1s9 191 2e9 x5n 5l7 246f
9tt1 1 1 5 7 l 1h 3f 9 3b c5 17j bz 2tb 8gn h05 6kr 1qpr 2pl5
9ttn 1 1 5 d 5 n 3h 3b 5f ff 9h 1kl 8p 4vn kzl 6gp 2mqx 48lx
9ttx 1 3 3 5 h p 1v 6l 9p cb 16h 2qd 2e9 7sp ach fk5 1dud 58o1
9tup 1 1 5 1 b 17 25 6t 9z hd wj gl 3 gf 1w9 fn7 1mmz 4dxp
9tuv 1 3 1 b 5 d 2r 2z 7x h5 1av 2a7 3fb lf 2e7 1c4b 1x0d 3ovx
9twd 1 3 1 b 1 1r 17 2d n 2n dx xz il cf9 tr 1513 26s5 bn
9txb 1 3 1 5 j n 1r 2x 81 bn ol c9 3xv 391 6p7 1fb 2ff9 55th
9txd 1 1 1 9 9 9 33 1r 1h er ed 2o7 6az 21h apn 14ad ver j0d
9tz1 1 3 1 5 f 17 1z 5z 39 j1 1ej up 4h9 6uj nzp nz9 20dr 1en3
9u01 1 1 7 7 h f v 2f d h3 1jn 2o5 5up 1i3 55x k65 21cj 14at
9u1h 1 1 3 5 5 1j 7 15 d5 f1 f5 28l l7 9tn j2j xet 65p 2nnd
9u21 1 3 1 b d t 1t 1b e7 pv 1ap 2xx rn 3ad ovn ggf q1h 14lb
9u29 1 1 3 1 r 1f j 3b 1z rh dh 157 36b 927 495 p1b 1cav 3hwx
9u2l 1 3 7 d 7 5 3j 1v 65 lh 19l 2wj 1l9 1k9 n05 1doh 2c9v 1i4l
9u8t 1 1 5 f 9 t 2x 6t 99 b mb 1g5 573 2xh 1h5 1d99 i8x 5141
9u93 1 3 7 d b l 35 4v ap ol yz rb 5yb 969 9nn rkb 7mx 1cxj
9u99 1 1 5 9 v 1r 1h 1f af 3p 1k5 2g5 2z9 7ml 36d sxt 1kuv cnv
9u9v 1 3 7 7 b d 2r 6j 7x 4f dl ph 2c9 5y7 51t 14t9 m11 1h2v
9ubl 1 1 5 b v f 2h 4d 2x 9n cn 2m7 44d cdf 94b 18i7 112x 35y1
9uc3 1 3 1 5 l 5 1 15 5x it 1ch 1zz 4t9 b09 4ln n5t 10hp 49v7
9ucv 1 3 1 f j 9 1t 2v dl r5 g3 1zf 26j a0b iv1 duz 1h3x 1x9x
9ud7 1 3 5 7 3 19 9 67 3t kt pj 22v 5u9 573 cuh 174r 1ymj 89h
9ue1 1 1 5 b p 1f 29 6r d5 2d x1 1sd lt 76j jpv s9b 1flt 38gx
9ue7 1 1 3 7 9 h 2r 1l 99 or 1z 1tj 1lf a8h n7h du7 10j3 hht
9ufl 1 1 5 7 d h 25 31 bv ij 11z 1u7 5sh 8o7 az9 rc7 rdd 1c6n
9uh5 1 1 1 f r 5 1f 65 d3 od ch 321 38l c4h 2a3 19ih o93 56df
9uhj 1 1 7 1 d 1p 1j 5j 2f iv k3 7j th 67f a5n 68f 1qvx 1ann
9ui3 1 1 3 3 b 1 2d 1t cd kb 1k1 2eh 68l 5i5 bet 1vn tob 51bp
9uih 1 3 3 9 n v 1d 3t 9p i3 1iv 2n9 5i9 61t lu1 18wx s5p 5jx5
9uin 1 1 7 f n b 2f 3p 6t cd 47 357 3x bvn cuh shp 23xx 4nn5
9uj7 1 3 3 5 p 1h 1l 4x dd 4x in yp 21z 9x3 ixl ol7 2d4j 3imp
9ulp 1 3 5 7 n p j 2j cf sf ad 2zb 3e7 a0d 5rn sx9 6lz 153r
9um7 1 1 5 7 v x v 23 67 8b 171 1fr 9t 3cj 6uz 7zx 2mf 3zdb
9um9 1 1 7 9 v 1h n 5n 8v pf 1hf 5p 2en 5l7 jhf 9yj 26n5 278n
9upx 1 1 7 9 f 1 3f 4t 3f 5z 7b 2bf 4jd v1 bq3 10m9 1ffr 4sz5
9uq9 1 1 7 d b p 1p 3d 4t 37 1gp 1nl 607 7gp 2k9 1bf 1bfn 15kj
9ur1 1 3 7 3 v l r 2r bp 69 17h 1tb 1r7 85z 62t xkh lbh 30qf
9url 1 3 5 5 b 19 1z 2x dj o3 a1 32z 1kn 15j l7d 3o1 fxt 1fr9
9usp 1 1 5 1 j x 1 25 ah 9t jz 14n 5fx 5pt oth c05 2isp 1hxb
9utz 1 1 5 7 p 5 f 6f n 5x 197 1e1 60h i3 7n3 13xd 2e4b um7
9uu9 1 3 3 5 n 17 11 5j c5 j 1fh 1mv ct 9r5 c8p uth 2mk1 4koz
9uv3 1 3 3 b v 19 j 6b e3 p9 15p 1k5 p5 1cz 1gp 2vr 1qv7 n5h
9uwj 1 1 5 5 t 9 1j p n 1n gh 1p1 4nh 6cr 6h9 l8h 228t 3m9x
9ux7 1 3 1 f 5 x 23 3d c1 fh s3 2x5 1yp qh dcf b47 217b 1an1
9uxv 1 3 3 7 7 1h t 23 4r gb 1b9 2xz 24p 3eb 13 dcb qxd 40hl
9v03 1 3 1 f h 1l b 2n 9b d 7d w9 64p 4yb kmb omb 1xfv 1rh5
9v0f 1 1 7 5 9 1n r 49 11 4l mv 2px h9 3op 2ot 711 2hxz qrn
9v0h 1 1 5 d n r b 1r z 13 rn 1md 20j awr 22j 1d7v fad 2389
9v0r 1 3 7 f v f 3 4j 4n 1h 1z 1g9 391 2ot glx jl 2meh 4d25
9v1r 1 3 5 5 l x 2d 3p l e1 19j 32t lf 5j7 gxt qmf o3z 5axv
9v2x 1 1 7 7 v 1 r 13 d1 6r iv 35n 5i9 6k9 aa9 qcb 1hm5 5kgj
9v39 1 3 5 5 v 17 v 4h bh i9 133 13d 5o5 2jp 5xn 122z hox 1gi3
9v4t 1 1 7 b f 1p 21 61 4j dz 5d 2xf 15 cjf wz 1efn 2fcr 25f5
9v6f 1 3 1 b 9 f 31 57 31 o1 nh 17v 8x z9 fwl 4e5 192t 5gq7
9v6z 1 3 1 d b 3 j 3r 2l ln 12f 63 241 ah v9 rin 2sxr 2839
9v7j 1 1 5 b p p 1z 6x 5l iv 1al 1eh 5vn 7yv bfp 10x3 py5 5dnn
9v93 1 1 7 f n j 1x 13 p nf 2r 2p7 1w9 90h n5l dl5 zzx 3hbv
9vah 1 3 3 7 n p 25 3r 1p dx 12d 32h 1id 8on cdx ndl 19eb 23at
9van 1 3 5 3 9 v 9 1j bp 31 1en 1hd 5o5 21x 3h3 sb7 11or 3wx3
9vaz 1 1 1 b 7 n 2z 3h ax 2x 133 2o5 3i3 4q1 62x p07 1smd 249b
9vb9 1 3 3 d 5 1n 5 3 55 qn 6p mr 143 1dp 9ur klr jlj 3wvr
9vcb 1 1 1 3 3 1b 7 19 2l ad 4v 2f i1 9yf 3vp 1i1 2ee7 30pl
9ve7 1 3 1 b 9 1b p 5b 5z nh 179 9 2nv 4i5 92r mh3 2fa3 24f3
9vef 1 1 1 5 n 1h 19 1 a1 kv mf 1d1 j1 1ml lxx 1ao9 1eq3 50y7
9vgv 1 3 3 7 f 1l 1z 1p 5f 3f 1ch 2i9 9r b1h 1k1 c2t 2dhv zg1
9vh7 1 3 7 9 p b p t cz 8p 1hj 1vb 5n3 b17 6a9 69n 2gtb 4l15
9vh9 1 1 3 f 1 z 33 2r e3 bl 13t 3l 4al ab9 ejp 6n3 2cob 2l2n
9vj7 1 1 1 7 d v 2l 3 93 1v ul 1il 4kz 50p 2el 2bx q0b 1p89
9vj9 1 1 3 7 f l n 39 a7 3t 7z p3 3m5 arb knv izj 1io5 24yn
9vkz 1 1 7 b p 17 1v 51 cr kh 17j 2oz 3x9 507 hu3 1c3p 27fj 1nn9
9vlv 1 1 3 f 7 z 29 5j cn nn n7 2n1 3lv bph 73p 5mx 2crd bpr
9vm7 1 3 5 b 9 1j 3 1h 6j 7j z5 2u9 2sr 2ot 8xz 14yx 1ubh 3e1p
9vn9 1 3 7 3 f r 1l 53 dj 9 1dx 2al 2uf a0r 71p b9f 146b 2t8x
9vnp 1 1 5 3 7 p j 5z 83 91 ml g1 3a1 805 dap mt1 1kb7 1ikh
9voz 1 3 1 7 p 1 2z 4n a7 8f oj rl 38d 525 akh brn 1ngp 2hlr
9vp1 1 3 5 b d 1n 9 3d dl gh 15r gp 427 aod g73 rld ze3 3cap
9vqz 1 1 3 3 j 1b 3j 37 7f 79 qx qp 4kf 7s5 mnn 3t3 25j9 1max
9vr1 1 3 1 f b 1h 13 57 1h b 1i7 pd qt 1z9 47l 2hx j8b 59kh
9vsb 1 1 7 3 f 5 p 19 h 19 10l 1fh 543 c93 n3j j3h 2j5x ra7
9vul 1 1 7 1 l 19 1v 1z p kn pp 2nl 2bp 18t 4vl 9mz 2kjf 3j31
9vw1 1 1 7 1 d f z 57 2j rn b5 1vv 387 8cn fvx l5h 2icn fpj
9vwv 1 3 3 7 f 1f 1j 4n bd nv jz 2hj 1w9 cct aiv 33v 1p7v 4tp5
9vyp 1 3 1 9 3 t 2x 5d 7r r ud 1p3 5dz h7 7ub v59 1isn 26un
9vyz 1 1 3 9 t 5 x 6v r 8b 1k1 aj 4s7 blz e55 2p1 10sf 1n6n
9vzb 1 3 5 5 9 j 1f 3l 4d n3 125 i5 5s1 a4l 1ef 8f7 1wfb 12sd
9w0b 1 3 3 9 9 1d 27 b 51 iv 1b5 2uz 5p a9l 4ut 17pp wvv 2hpd
9w1p 1 1 5 9 n 15 h 3r 41 jv 75 17d 5ct 1uz o9v jbz rmn 13sr
9w4b 1 1 1 7 b d 1d 4b b7 ft kv 2a7 bt arh h0f 12g5 1jhx 26fj
9w5x 1 1 3 f f f h 5x 35 az 1jj 1kn 2sn a87 iur 161j 1os5 4cct
9w81 1 3 7 9 5 l 1p 4l 2p 9p vf 22d 99 a4p 1nd hod 21wz 32eh
9w95 1 1 1 5 v 15 31 4z 87 d7 hr 315 1f5 5tl ez7 14kd 7ul 52ox
9w9n 1 1 1 5 r 1f 9 61 ax in pv c1 5mv ckn 56v 4ef 1w35 2ud5
9wah 1 1 7 d l x j 6p dt ef 139 dl 3u7 11d j8d v5r 2di7 2x3t
9wbj 1 3 1 9 7 1f 27 f f gp rp 2v5 61h p3 9k9 1acb wg9 3r51
9wbp 1 1 5 f 9 1r 2z 1r dr gf 5r ln 685 2bp ie7 2df 2qd5 45lp
9wc1 1 1 1 7 d h 3d 4r 2r 1n sz ut 115 wr lbn qa7 9zl 13r
9wcl 1 3 1 3 5 1b 2t 5p 4d gj 7b 2zz 5ev 3md bqj jl1 2rdv 4vc1
9wd3 1 1 3 b h x 1 j 49 gr 3b 1s1 349 33f fbd l5 14qv 2s5v
9wdp 1 3 7 f l 7 d 69 dt cr at pb 4wd 3wj 4wr wcb 1xz3 4lid
9we7 1 3 1 f 1 13 v 2b 43 hh 55 1h5 2hd qn i3 1ecz 2bt1 fqf
9wfr 1 3 1 7 9 b t 5l 6t mn 1fx 205 4e5 c39 hz1 ntx 33x 4u6h
9wi1 1 3 5 b 7 t 3b 5r dv n 17f 2t9 2yn 1xp ijv 1dk7 hd9 4r63
9wkf 1 3 3 7 b 1d d 5l 9t 61 n3 25v 169 a0t jjv vnv 1n1 3jiv
9wkj 1 1 5 b 1 19 2l t 1j rz 1hb 6p 4kr 73v dcb uqx jn1 224t
9wmr 1 3 1 1 t 17 b 2x 97 j9 11v 83 6bj 611 awn tjj bxp 5i8h
9wnr 1 3 5 b j l n 39 71 33 kd 2x5 4i3 br ncb l1v 1pe1 3h2n
9wp9 1 3 3 1 9 j 2b d 11 k5 18d v1 683 68l 10j w9h 6x9 3rfp
9wpl 1 1 5 3 d 13 3 5x 9b p7 vr 1c1 gp 8on isf vo5 8qv 3zot
9wq1 1 3 3 9 h b t x 8f mn 18n 1ur 68v 391 cvt 1dy5 iuv 1ztl
9wqp 1 1 1 3 d 11 z 51 6r hx 1h7 2pt ft 2bh 5lz p9v 1dtr 2kg5
9wr7 1 1 5 d p 1n 25 3d cr kz ap 1gl y3 7ol 3wt uwv l19 3mn
9wrd 1 3 1 3 t 15 2n 73 63 l 8t 2bx 20n 3xp ez9 jwj 515 3dpx
9ws7 1 3 3 5 7 x 7 5p bj n 13r 39 18l 7d1 94h 11yj 1umd 24wp
9wsp 1 3 3 5 h 11 x 5t 1d 4h 8x 2up 503 9x7 ov ir 1gr 5ku9
9wt7 1 1 3 f 1 r 2b 3h 8l fd e1 1pd 3sz 201 lst 9xr 1luj 6zb
9wvf 1 3 7 3 f 3 2x j 15 3b 45 2yv 535 ob ich 3ib 18j9 2zjv
9wvz 1 1 1 3 9 17 p f 1v gx qf 7l 68v h9 j5f dap 157z 44qd
9wwl 1 3 5 3 9 1d 2z 5z 6t 61 f5 1rh 1ln b5 kiv pfr 2snt 4d7v
9wxd 1 1 5 1 7 v 2f 51 3r 4b 9 13r 8j abb o17 7yv 269 1cv3
9wz1 1 3 3 3 t h 1j 5l x 7n 1jp 2cd 2nj 161 5u3 zvf 27pz 42n
9wzl 1 3 7 b v 1r 2x 4p 75 69 jr 1kp 167 93t eb3 r51 1z31 1k49
9x0f 1 1 3 3 b d 3j 6f 6d mh 8f wf 1b 3ax 1tx 82f 1lml 2tof
9x17 1 1 5 f 1 5 2p 3v 59 13 11 2pl 1mv 14d 8ut z39 1mcd 3n3v
9x1p 1 3 5 1 f r v 2f 8n lt dl 10z 423 5df keh w5n 2apf 1aur
9x2b 1 1 3 5 d 9 x 3 7l 9x nd 13h 4mh 9lt 59h 3az 7a5 4lx7
9x37 1 3 3 1 f 17 2t z n kn t 31t 2dz b2r k1l 9nl 163p fl3
9x3r 1 3 3 1 b 1h 2r 2n 1r dz 11t 2hr 1vx 3wx 3ln phl 3j3 2zmb
9x3x 1 3 3 5 j 1l f 37 3h s9 1h5 p7 1wd 2hp csv 533 kcx 4wfp
9x4j 1 3 1 b r j 7 3d 6t rp 1cf 1zf 111 7er lgj wgx y8d 219b
9x4l 1 3 1 1 d 5 3j 61 1r 3t rh 141 vh 6dt dyj h5v 2mur m9v
9x5v 1 1 7 f n 13 1l 2b 8x mp mr 67 3pf 5cn 1kb fpx 2kcj mz9
9x61 1 1 7 7 9 1 1j 5v cn 7v 19r d3 3cv aw7 5cx 1cp9 2cmv 4ag5
9x6l 1 1 7 7 t 19 35 71 3r af ub qn 13j yh og9 q1j 1koj 1yt5
9x7r 1 3 5 b n 1r 1j 51 cl 7f rn 10d 273 2xb gqb 1a5d 1r6r 2ucb
9xaf 1 1 1 d h 11 2f h 1p j5 1gn 2zp 3n1 4z3 h89 18z n79 43af
9xch 1 3 1 7 r 1p h 1f 2r p9 2d qf 2z 1hf z 1cwt 1xnl 39s3
9xd3 1 1 1 1 f 13 25 73 5b h1 i7 1g9 7f 313 dwp ao1 bv9 3mjt
9xd7 1 3 3 1 v h 21 1x 6f 65 dx 2wb 1af 1kx hct cm9 1db 3w9j
9xdr 1 1 7 5 v 19 3h 59 7z dj 1h3 2f1 2ih 6x3 gfj yn 1js9 1god
9xf5 1 3 3 1 7 9 3f 43 7 al 18d zt 61j b6l gbd by7 1ia9 3643
9xkb 1 1 5 9 f h 17 2f 2t bt 1ej 4j 579 6db 1zz do7 2f3b 2dhl
9xll 1 1 3 9 3 r 7 15 17 kn 3n jl 20f 7or kcf vs7 2phn 3irn
9xlr 1 3 3 f 7 h 2p 49 7v ct 1bv 1v9 3u5 cmp nmx 1c2j 2k5d 2rr
9xmj 1 1 1 d 7 x 2n 73 bx j9 nl 2x3 4m9 6lj hx7 s7 2c4f wsd
9xnj 1 3 1 7 3 17 1h 3t bh 7d 1kh 11f 9b ep j3j cor 2mab 3enb
9xnt 1 1 5 9 r l 2b 55 91 fh yn 243 5cd 47n k2z 1c09 1b5l 48kv
9xo1 1 1 3 d 9 1l 27 3p 3t nn nz 18l 61r 941 n3p fsp 55r 3iwv
9xob 1 1 3 9 9 1f 3f t 3v 17 10x 231 2mt 2zn f6h 1c4h 84h 4usd
9xol 1 3 1 5 p 1b 7 5l 3b hb 9 p 1bl 8ch 6bt 4if 1ns5 53jv
9xov 1 1 5 d f 1h 13 2l 6j h7 1b3 1ud 1zf 1ud 3kb zbd db1 1hzp
9xpp 1 1 7 1 v 9 23 3z 1 1v mh st 25t cg1 hbf k2t 2kcj bbt
9xr9 1 3 1 9 n 1d 1x 1z 3v qh t9 2cz th 4jd k7z c9v 1p99 21kd
9xrj 1 3 5 1 j 13 1x 53 2n 81 nj ax 19t zf gcj qsb 1g4h 2n3b
9xt9 1 1 1 5 l 13 3b 5d 9n 2f kb 2kf 4p5 amt fqd 14cv 95p 11sf
9xvx 1 3 5 1 j h 2l x 5z cp j3 10t 1jh 21r gcr 16fp sgd 18qv
9xy5 1 1 1 3 h 19 2j 19 6f gz bh 1sh 5jh amd 60f 5dp iwh 4yur
9xy9 1 3 3 f 7 t 2v v 87 hp 1db 1rp 669 37z yx d0x 20an 3vcf
9xyj 1 1 1 d v 7 1b 1f 7f 6f cv q3 65l 6mp btt sg7 12xd 4rk5
9xyl 1 3 7 3 r v 1l 3r e3 4x 14f 1ij 3g9 4z5 k7 12gt 1ed7 53a3
9y1r 1 3 7 b v l 33 6f 7h r jz 2iz 1x5 2uh 2n5 ic3 uet 1dth
9y21 1 1 1 b n r v 49 5l rd 175 2d1 5wv 35b agd 11ml 1dih 1gn3
9y2j 1 1 7 f b 1h 3h n 21 m7 gf ih 3j 31h 8oj 9rd 21t 4y6j
9y2t 1 1 7 f t 17 2n 29 9d a7 ln yd 5vv rp 2l7 yl 1idp 3erd
9y35 1 3 1 d j v b 2j 4z bt 12r 13z 23n b5 knv sc3 2hb3 3umd
9y3v 1 1 3 1 t z b 61 8d bp l9 1i5 483 1qf 31t kwj d1b 46bp
9y45 1 1 5 9 b l 2n 3r 3j 1t gx 305 5if a7j mj3 rxp tvb 3f5b
9y4z 1 3 5 d p p 2t 65 dr rl qp 1zj p7 42l e7j 1dx h0b 2s81
9y5l 1 1 1 f l l 2r 3 4v kf ib f3 5ud bzx aur 1aax 1erd 2f4v
9y5r 1 3 7 7 3 13 1p 5n 3z g5 dj 1m9 31j 5at b4z ztr 26j9 4zu3
9y5z 1 1 3 1 d r l 43 87 2h 1f9 s9 3kd 7ql 2pp jkr 28nn 4tqz
9y6z 1 1 3 b p 1f 19 4z 8b dj 1kn 2d 3kz 6c3 9ar 1e0j 204p 3f2v
9y8f 1 1 5 3 l 7 21 5d bj 7 3h 1x3 5op 1kr 5w1 ev5 1eex 18af
9yar 1 1 5 3 3 1h 1f 4p 8p r1 171 6r 2fn ao3 j9n 1bdd bor 40lh
9ycx 1 3 3 3 t x 2j 15 a7 25 yz 1bb 1mh b61 dpf n01 10v5 4elt
9yd3 1 3 7 3 n 1p 1n 6j 1f 15 bl j7 2a1 c0p owr 25l 2cj9 1dy1
9ydh 1 1 5 9 d h 2l 5l 47 8z 155 2t9 2cf 3yj dz wg7 2gor 49cz
9ydz 1 3 5 1 l 1h 23 t 7v f1 dv 8l 1hf rn gkn 17cn 281r 39dd
9ye5 1 3 1 3 l 1f 1v 2p dd e5 md 5x 3z9 ah1 chn 6br lmh 4gu5
9yej 1 1 7 7 f p 2z 3j 9v 6x jn zr 59r 43p c1p 9wl 113v laz
9yel 1 3 3 7 v 1h 3j 6n h jp r7 33r 5il 39r ffz y8d 2fdp 1mjl
9yh3 1 3 5 b r 11 1d 3f 3t qv 1fl 321 5qd 6g3 npp 1du3 1l0v 41id
9yi9 1 3 3 7 j 1f 1x 3d 9l hp 1j7 9b 5gf aop h9d 106n g0p 36df
9yit 1 1 3 b 9 1 2l 47 dj op pj 1vh 46p bt3 9pj 18gr wxn 23tl
9yjb 1 3 5 3 1 t 2f 59 7x md px 12d 25h 2z ayv plf 2dbh 5dnr
9yk3 1 3 1 1 r 17 1r 37 8t b5 ol sl 5ej 7qx bsz wln 199v 3szt
9yk5 1 3 5 7 b x 3b 5 55 ll 1dv 181 2qf 1e1 dn5 sx ych 29cr
9ykr 1 3 1 9 j x f 71 8b pp 6p 111 h3 9n9 dv yap csz 1iad
9yll 1 1 3 d d v h 3f 5z md wp 2ub r 961 5wd jqf 1cnl 1x3f
9ym3 1 1 5 5 h 1 1l 53 7f mx 1j7 95 4bn zz bt 1bqn lhv 3d85
9ym5 1 3 3 b j 19 11 27 5b h h 2lv 64l 2fr fpb kbp qrj 2hq1
9ymr 1 1 3 7 b 7 1p 5j cr rl 1c1 2w7 tn bjp bbh v2x 9pf 3bah
9ymx 1 3 3 d j 1h h 13 3t 63 19p 28j e1 7rd hnv oxp 1qnl 2pg3
9yp3 1 3 5 7 l 1h 1t 3h 1x lp l5 1ar 4hl 95f 8wn 1chx 183h 4js5
9yp9 1 3 5 9 d p 29 3b c7 p 6n 27n bp 9qv hip ny7 225l 1oz3
9ypv 1 3 5 3 j 9 1f 3r c5 ax 1bj xh 40b 8fj m1z 5sp 2d1v 2zhb
9yq1 1 3 7 9 v f 5 3z 1d d vr 1sl 471 b0x ocj 19cp 2783 1dtb
9yqj 1 1 7 3 3 l 1t 3j 9h 31 4n 1ez 55r 1b3 c27 10av 2qev 13o5
9yrj 1 1 3 1 v 1d 2v 43 1n jh yr 2m7 1hr 457 m21 12lj 1kz3 2j7h
9yrr 1 3 3 1 5 1d 2j n 2j if 121 13x 21t 8rt n1d 15kj 2q11 56z7
9ysx 1 3 1 3 n x 7 2x 9t nz xn wn 11f 9yp 98l 16mv ky1 3rg3
9yvd 1 1 1 d 9 t 1z 1z e5 fv 1jp 2et 23v 59p kq7 cp7 2fcb 1px3
9yw1 1 3 5 1 7 b 19 4x 7t jb x9 1kj 1nd 94p 9kx 4h9 1nkr z5d
9ywd 1 1 7 7 r 1n 2j 53 7f ad it 1vj p3 39h oot fb7 2oip 57ef
9yxh 1 3 3 d n n 1h 2t 69 6v 1jx np 7r 1o1 n6l lsv 2t0b 183p
9yyl 1 3 5 d 5 b 1r 3t 63 id lh 1jb 35d 4ln jg7 12xp 1tt9 3f0x
9yyr 1 3 1 f 5 1n 17 2f bx 25 21 zf 20r cg5 fft k4p tf5 3dcj
9yz3 1 1 5 f 9 1n 11 3j 3j kd 1bb 10z 3b9 2qr hjn 127d qn9 32ih
9yzb 1 1 7 7 b 1f 3d 1n e1 43 1fj 1a5 49v 2n1 m9r bff upv 4wn3
9z1d 1 1 5 5 1 v 1l 4n 2z kx 1ez 1x7 2jz 6nz 6qv dbz 1ngv 6ox
9z1n 1 1 3 3 f 13 1 67 az gr uf c3 y1 34d grd vgf 11sb 17z
9z1p 1 1 3 d 9 h 1b 4v 6d mz ld 28l 3t 7nv 8kr jjt 29n7 1gsd
9z3v 1 1 1 5 t 1j 17 13 8v pj kt pv 1it a57 pd 11b5 vln 42fr
9z6l 1 3 5 5 d x 29 5x 27 lp tp 2el 4ir 6zp nw3 dcr 4uh 4h1f
9z6v 1 1 5 d r 1r 15 2j 3f l7 uz 2gp 3iz 3j1 6cr iqr vkf 4udd
9z7t 1 1 1 7 d 5 25 5z 1v 53 147 17n 5x 2op lvh hbn yon 55dt
9z8h 1 3 7 7 3 l 13 6h 7b j dl 15z 1s9 1dz jf9 dtl 1igx 2ah
9zah 1 3 7 f 3 1 2l 2t ax pb tb qh zj 97v 98b 158j mgh 4ufd
9zaz 1 1 3 7 7 1h 3b 13 c7 hh 1f9 2mr 2sx cm1 l7x 19yl ujh 1tvh
9zb9 1 1 5 7 j 13 j 5b e5 6n 9z hx 697 al5 gfd g0r 1g9b zgl
9zbr 1 1 1 d 5 d 35 15 3r 9r 8n uj 1uf ch1 c71 168h 2779 4t5t
9zcj 1 3 3 9 h 1b 2n 6x 19 kt 8p 8t 1v1 c8l l05 rf5 4xz 12nz
9zd3 1 1 7 5 t 1l 29 7 6h ax 8j u9 11z 9gz 95h mgv l1j s1r
9zel 1 3 5 f 9 f n 6p 6h 8h sh 1kj 3s1 7yp ddt x2x 2c51 2ry5
9zg7 1 3 5 9 l x 33 29 8n n1 1ff 13x 4kv 61z byd m0j 1lrz vav
9zgv 1 3 7 7 d l 17 3b e3 jh 12h kp m7 17j a8n v2j 2syj 1a9b
9zil 1 3 3 1 j 17 19 3b 2f 7b 14z 309 263 23b 3th 112j 2omt 4y5t
9zj3 1 1 7 1 1 1h h 1z 8p ad 5 1tj 19n 7m3 e65 3v7 vdv 29az
9zk9 1 3 7 b n 1d 3f 73 x 6p d5 qn 1fn 4pp 46x lbd 1053 1y07
9zl3 1 1 1 3 v 17 x 3l 4f cd 1ev rx gb 1m3 4fp po7 13a5 1e75
9znd 1 1 7 d 3 l h 3h 9x 2p yv il 17z 5qh owv 1boj 4kb 4j9l
9zo3 1 1 7 7 v j 1z 5v 5x kb 15f 2k3 2sx bjd ghl 3u9 pvh 9cj
9zo5 1 3 1 1 v 1 2f 71 5v 1l 13r 20l 357 b5r 8pj tu7 259d 39t
9zo9 1 1 1 5 l d r t v 7x 4z 2z9 43r c3n 1zn c33 1cvx 1r5l
9zov 1 1 3 7 n t t 27 7b o1 yd 2zj 1m9 449 1ub 19ql m8v 18px
9zqx 1 3 7 f f v 2b 5f 2f j7 1z sh 2fd ir ba3 ha7 1wl1 4s1l
9zt9 1 1 5 7 j 3 3d 2x an ir ll 1ll hv b53 f0r a5j 2h25 5dc1
9ztv 1 3 5 9 d 15 3b n 9v l9 g3 nl 2k1 1vv ms1 x5h 274v 4vp7
9zur 1 3 3 7 n 1j 37 2b 97 o9 m5 h9 x9 bsz kar qgf 2ky3 5l2z
9zvb 1 1 3 5 7 b 35 3b 1t j7 wh 1rn 5mb 12n 8a9 2xl vd5 43dt
9zx3 1 1 7 9 3 n 2n 31 cp 7p o7 2bp 26p 36r g9l xo3 fc3 3h4t
9zx7 1 1 3 f p 7 19 31 5f pz 15b 18j 1a7 c17 88v 355 qwf zdn
9zxv 1 1 1 5 l j 11 3x ah fd y1 1x1 yb a63 1zv xor 131 1453
9zyj 1 3 1 9 5 r 1 63 b1 ff et q5 24j zz cgt npp 15vr 3lzb
9zyl 1 3 3 1 r 15 2l 4x 3b g5 4n 31j 4g5 bxb ff dfv pjx 3fx3
9zyr 1 1 3 7 f p t 4x dz ep 6d 1yf 15h md nwn kat 2n99 2je1
9zzj 1 1 7 f d x 2b 47 53 c1 mv 337 1jb 52b egn 1bpn 17mf 43ix
a001 1 1 1 d 9 v 2j 1r cn 1v 6r 17p 2pf 7bn 3lx aob 2ltv 56k5
a00b 1 1 5 5 t d 19 t 81 p9 1hf 2ln 2u3 a4f izb 195b 2cgr 2pw1
a011 1 1 5 9 l 15 15 4z p cv qd mr b1 9ih 2o5 qtx 1bbt i6z
a04l 1 3 3 b 1 p h 4l 25 cn 1j3 3z 24r 6at bgh 18h n7x 164n
a04x 1 1 7 3 7 1 39 39 1h gz 131 2l9 1bp 6al 6v di5 nax 44it
a05h 1 1 1 5 n 1b 2n 4t 3p gr 197 347 4bj 85r ncz 1ain 2k1 1nu7
a063 1 1 1 9 v 1d 2f 4p 65 fl t1 a5 1ib 7n5 a2p q0l 1ydf 18dl
a077 1 3 3 1 j p 35 6f bj jx 1d3 kz 3q1 5th 7t5 77r 1jml 5hfp
a07l 1 3 1 7 1 z 3 6f 9l af mh 24h nl aqj cfz 5uf yx7 mb9
a07x 1 3 3 b n 17 d 11 8h l9 ed 99 d5 bj9 97n r4z 1dcr 3wap
a09h 1 3 3 3 5 17 z 2h 85 pd 10t 1m9 gr b31 339 u1j ie5 qfz
a09r 1 1 3 f 1 1b 1v 5j 4n p9 wf 161 5gv 3vd i3x 20t j9d 4uwn
a0a7 1 3 7 f n 11 33 61 x br cp 1d3 3px 7w9 kv9 prp 1tuv 3cy7
a0ap 1 3 3 7 v p 1v 1t 83 4p 15t 1bf 3q9 8wl x1 1ckv 1a5z 11ll
a0b7 1 1 5 7 r r f n 59 mr jp 2rr 259 bfb fnz lg3 1w65 4i8b
a0c7 1 3 7 f 1 j 1d 2v 63 2d zl 32l 5kt 81n 90p 16z 1y0r 9h7
a0cl 1 1 1 d v 1d 29 3d 7z nn 99 9t 5ot 7ud w5 91d 1x0l 4il1
a0dn 1 3 7 5 v z 3 6d cb r1 1ir 1fp 4e7 56t 4xx zfr 2gz5 4wfv
a0ep 1 3 3 b t h 2x 5n 1x q9 yf 2h9 4mt 7sf o3l svh 1cjj 1yi3
a0gd 1 1 7 1 l 1n 7 17 av 8b y1 7v 2l3 8vb jcf ctn 1e93 2fzl
a0hn 1 1 3 9 h b 1z 21 ah c5 8n u3 5ct sv t3 16xr gdz 4hf5
a0iv 1 3 7 5 t 1f 35 4j 5z e7 h3 1vf 24b b3p rx kuf ojl nm3
a0j9 1 1 1 3 9 1p 9 5l 77 bf 4v rv b5 akf a3z 2df xpr 3soj
a0jl 1 1 5 3 h 1b 3h 4t 7p h h7 1rr 2dv 4bz 3ht 15pt 1r6b 2327
a0kl 1 3 3 9 3 1p 2p 47 7z in 13z vd 4w7 6ap iz5 v5f 2cnd 2a07
a0kp 1 3 3 1 5 1p l v 15 nr 16t 2l3 fz 2gr d8j 1075 1dx 34yp
a0ln 1 1 7 d b 17 r 2p db 39 1g1 2e7 1i3 75l mib rk7 86h 4hr1
a0mp 1 3 1 9 l 1b 1h 3l 2d e1 4l 2nh 4dz 7xt 53r 101r 1357 jhz
a0n7 1 1 3 1 1 x 11 6n 19 fp 1gz 2yf 1oh 8gn 9sh 1243 s01 5az7
a0nl 1 1 5 1 j 1l 23 6t 1n qv 10n 32b 42b 91d bw9 1aon 1cxz 3dcj
a0pb 1 1 5 7 7 f 2r 2f 97 79 1it 63 2d3 353 evd 11j1 2qu1 16tz
a0pn 1 3 5 d n 17 7 4r 4t sf vt 2qn 3yf 4wt dwd 18t 144d 2arl
a0qb 1 3 5 3 7 7 n 5f 6z ar 1gh 2t9 399 4nd l23 j5r 2nhh 4yjv
a0r1 1 3 1 1 t 1d 2z 5z 2l 5v 11h 1hh 5il s7 l6x qcb 2pc5 2lmt
a0rp 1 1 5 5 j f 3d 59 4n m9 df 1ib 673 3nx kkp 1dzr een 2n2t
a0s7 1 3 3 f n 1l f 6x 5h 2v 1k5 1gp 4lz 9w5 4yx 1ce7 1qtj 4zc1
a0sn 1 1 3 9 h 19 33 69 2v 3d yz 275 1q3 1kp a8d 649 1mw5 tud
a0t1 1 1 3 9 p h 1r 1r a9 ar v 13j 4eb 9nr l5b 151l qr 2n9t
a0tr 1 3 3 d 3 1n 1n 3 a7 9x 12n 167 20r 1rn 11h ltf gpj 6rf
a101 1 1 7 1 v 1f 3d 1d 4d e5 161 2i7 2nj 6pf fzt dkh 11th 4wgn
a10t 1 1 5 9 b t 2v 1d 5t z ip 135 1wz 3ip 9lf zln nxn 13ap
a12d 1 1 3 9 b 19 25 3z 7p ld vz 2ux 63h 2vr o1f zlj 1sv1 5g9h
a13x 1 3 3 3 5 1f 2n 7 4b 3d 1gr 1qt 28z 54d 525 fuf g5l 5iij
a147 1 1 7 9 d 1d 3h 3r 7 ev wj 2p9 1b9 4gv 7t5 7lh gp9 17k3
a14l 1 1 7 5 9 1 37 r 6d ml 3p kx 1if a4h nh5 nyr 2gfv 2u1t
a153 1 1 5 3 n p 15 4l l fb 1cn 2qz kb c77 beh h87 1rxh 2i1n
a169 1 3 1 9 3 p 2n 5v cp p 9p pl 5x 4ex kmd f2t 272h 4az1
a16p 1 3 1 d 5 1 v 1d dp lt 1p 20b 4ml 9oh 7k1 p3d 251v 5hm1
a17n 1 3 3 7 v j v 3d e3 27 j1 5h 33v 9yl nk5 tnf u35 b91
a18b 1 3 7 d d n 1r f 67 p 1id 1y7 4od 92h 3qb qnt z63 4est
a193 1 3 3 3 5 13 1j 3f 7n 55 kt 2hn 6a1 9zz 5l7 fwl zon 29vz
a199 1 1 7 d 1 l 1d 41 6l 83 1bt 2at 7f yv gu1 uip gxd 2gyz
a1b7 1 1 1 f 5 1r 3 5l 39 rj t5 1iv 3y5 4h3 lrn t8z 103z 55u7
a1ch 1 3 3 5 p f t 33 5l nt 8v 22v 3a3 3bj lzj 9mp oob 2ay7
a1dl 1 1 3 b 3 r 29 1j dl rb 85 2gd 3jl 3o7 e85 13ht 10t1 1m8d
a1dx 1 3 1 3 b p 35 6r a5 8b 1bp fl 3zp 4m7 5r1 pwb 240n 3hcj
a1f1 1 3 1 5 1 l 3 2f 7f df 12t lz 3pj 3l5 akx fbp 2d8n 13oz
a1hn 1 3 7 5 v 9 d 6z 9r gx nd 2ir 38p 6rn 55d ymb 296t 4253
a1j9 1 1 3 1 d 17 1b 49 97 s5 jl 1fv fn 4wp 5pr zoj njt 4kzr
a1jj 1 3 3 7 t 15 3 4z 8v od p5 2xn 253 7i9 4dl 7ch 2iyn t0l
a1k7 1 1 5 5 b 1d 33 5f cz pv nl 25d 61h 1rn mef 144z 1uql 4l3n
a1kl 1 1 3 b d b 29 29 bn h9 51 xf 5mx 629 d11 1yb 14zr rfl
a1kp 1 1 5 1 j z 23 3n 4f 5v 8v 25x 50h bdz mdh 1c3v 33h 50f1
a1lt 1 3 3 f 1 1j 2z 2x z a9 yz ih 56l 1yz 5il 805 pkx 29q3
a1n9 1 3 7 5 v d r 5r 9z 9v 1kv 1dd 4ab 9rn nkj 2tj 1ui5 qp
a1o1 1 3 7 9 9 1j 7 39 1l 37 kp dx 1t1 30b 6cl 875 1fmh 4113
a1o7 1 3 3 d p 17 2f 5h 8f b9 14j 2m1 365 6f9 j3f e79 11ot 22ld
a1ob 1 3 5 3 l 11 31 9 53 g9 zr 2yz 3t7 td f1d wvf p1b 2j0l
a1q1 1 1 5 d 3 1b 31 37 21 kd x1 2wt 5rj 7z7 3xh 12rx 2mnd 5ga5
a1rx 1 1 5 5 l x 35 57 1f 6t 6p 2zz 357 97t g43 eip xm7 nn
a1sp 1 3 7 3 1 t 2f 2t t 2l hv 21v 1cp 3p9 dhh cev xj1 2d67
a1sv 1 1 7 d h 1f 23 2j cd 4r 121 dv 2w9 atv 3fh gjh 1uil 4yd7
a1tp 1 1 7 d h 15 1v 1d 69 ib wt 1cn 40r 5a7 foz qfz 1ai9 14d7
a1v1 1 1 5 5 5 h 2f 67 p lh 1h 1vz 591 51v 3f1 1049 13hf 1fa1
a1w1 1 1 5 3 t 1d b 5p 7r mt k5 1vd cb 5v 4wb 1a6d 1y17 53kn
a1wt 1 1 3 9 v 7 1d 1 6d kz ed mh 2a3 2r7 1u9 pjd f63 16qt
a1xb 1 3 5 3 5 l 1v 6b 9z b5 1b5 1n7 3jd 21x 2tn hgd 13uf 59px
a1y7 1 1 7 5 b 7 1l 3p 9 ph bv 255 4mx 8sh mqp 19rj 1nhj 3ryv
a1yd 1 1 7 5 d t 2t f 85 7 m5 c5 2vv 2ll d1x ep3 dpp 4ped
a1yh 1 3 1 9 d 1f f j 5t rj bh lv 2xh atp iab 6mn v71 17ar
a20n 1 3 7 3 v 9 25 x dj 4b 1gv 2bz 6ar ap 3mn 18dj 26rn 1u6x
a21b 1 1 5 b h 1n 37 21 2h k3 16b 227 1cr 2o7 fbp od1 2pj9 1xlz
a225 1 3 3 d h r 3f 11 1z 4t 5n yl 63l 6wr hfh 17r5 2kyh 1xjl
a239 1 3 3 1 h 1r 1j 69 77 er 15h 21b 10n 8dt dvt 8n9 a85 2dul
a23n 1 1 1 b p h 15 19 ap s1 17p 1dx en f3 bdj rm5 1da7 2ek7
a23t 1 1 7 f f 1l 31 3j 3z qj ub 1zt 2n9 92r 4ih 15il 2i69 1h5r
a24b 1 1 7 f 9 b 1 9 dn l9 1ez 2y9 3w3 a3n 36j f51 dnb 55yv
a25v 1 3 5 7 p 1f 39 5d 2j cj 1fz 2y3 1g9 681 jwx rz5 2bar smt
a261 1 3 1 f 5 5 2t 7 1n nv r5 229 26h 2jf ka3 i3v lwf 5iwf
a26d 1 3 3 f h 17 2f 5b 2d n1 i5 93 1d9 7sl 237 e5h 1bej 56w7
a27f 1 3 7 d r 17 3j 71 b7 29 e1 26x 15x 3tj icv dyr 102j 44p9
a27t 1 1 1 9 v f 3j t 4r rr 1hb 34r 259 1wr 6xx bxf sjv 4njp
a28b 1 3 3 1 v 15 1v v 4r jz lx hx 311 8kt yh 1cs5 u7 1a4t
a28v 1 1 1 9 h 15 2z d b9 of 1ib 2jx zl 86h apn xxv 2e6j 2sqj
a29b 1 3 7 9 l h 3j 6r 1f j5 1i1 2wp 5ht 5xz czd qx9 otj fk7
a29p 1 1 1 5 7 7 1p 45 23 81 jx 1i7 4kd abj c3n l83 8ep 49k1
a2an 1 3 7 9 p 1p 17 4n 19 8b 5 3h 2jd ak5 8d7 jpb 23wv 32nd
a2at 1 1 3 f l r 11 19 6h 4z gz 2c1 633 79p cyf d8b 11th pnl
a2c1 1 3 7 f j 17 17 9 73 87 i1 mj 107 1j9 461 15kz wxj 1flr
a2c7 1 1 7 7 p v 2h 5j cn kd 87 w5 3dj 5nx 61b 4nd 17g7 5iqz
a2d1 1 1 7 3 1 1f f t z ph 1f3 kl u9 6nb 3tz q9r pg5 4aut
a2db 1 3 3 b l d 1z 1h 8r m9 s7 2yd 1rt 54p lzp e0t 1s4x 2apn
a2df 1 1 7 7 1 5 3j 2v c3 jn 7 t1 57 8fj ozv jaf 193z 20l1
a2e3 1 1 7 9 b p 21 1l 6f cn sp 28j 27h 6sr gpz cfn 23gv 4r4v
a2h1 1 3 5 b b j 2x 11 51 1 y7 1r7 3p1 a33 j63 jzh 2ngf 34cp
a2hp 1 3 7 d 7 7 l 5z ax 17 1bl 295 1if b4h d79 171t rzx 1r2b
a2jj 1 1 5 f t f 5 37 f m3 16n 1wp 2tr 7t7 fzl p9f gb9 4o03
a2lb 1 1 3 1 f d l 1d 85 j5 rd 31p 2kh 5j3 d25 bml 10j5 44q5
a2mb 1 3 3 7 5 r 2d b 9d i3 ll 1db 42n br1 gkh s7l 1tt9 lit
a2mv 1 3 7 1 f t 7 5j 1z ot 183 1ev 303 2jn b1v hvh lrb 1suv
a2nf 1 1 1 7 9 r f 23 dt 3j c1 1dh 2v3 9rn 2wl vi3 2eqx rzt
a2nn 1 1 5 1 v 1n 9 2j 8d 61 1jx 1jz 7d 2xf b9t abx 47f 5kqx
a2oj 1 1 1 f j 17 2d 11 x j3 yt 20n 33v 2vx as3 gel 29zp 4dl5
a2p1 1 1 7 9 v 19 2x 33 5r c1 hl 31p 67t 3w9 i95 9fn 1ujv 4o9p
a2pv 1 3 5 b d x 1 1v 39 gj 1ez 7z 1xp bg9 16d c5t 1bbb 3wub
a2s7 1 1 3 9 7 17 2x 2d h 9p 1d5 31l v 3sb 78d hbj 1ipl mit
a2un 1 1 5 5 9 j 2l 4z 2n 73 1e7 23h 3o5 bld f13 1czv wqx 52hz
a2xr 1 1 1 1 l z 1 2t 9j sf 10f 9n 8d 6hv i13 oc7 13v1 36et
a2y1 1 1 7 b n 11 35 5r 43 kn 1gx 1ar 2vp 4d7 hcr 1bxt 2e5z 4v63
a2yj 1 1 3 d r 5 l 5r cd 8v 11n 1yl 279 g7 z1 1dr1 e5d 1yor
a2zn 1 3 5 3 1 v 1f 1j dj kf 18f ej 43v 8dj m5p 1bx3 een 330t
a30l 1 3 1 1 f 5 27 2z 4t kr xp vz ob 9uf kx7 cnn o6t 4h71
a31d 1 3 5 9 d 1l z 3d 3r 6l 1bf 2tj 699 2sn 3y7 lbx 1249 zud
a32b 1 3 7 b r 3 2v 6f 17 eb zj dv 11n 20d 8xv pyh 1r0d mpt
a32n 1 3 5 7 d r 1j 5b 29 55 en ef 3ij 2l1 ixh 1asb uvd 4y21
a341 1 1 5 3 d z 23 5v 1v 8h jl f3 2y3 cjt 7m3 1dmd r1j j6x
a34p 1 3 1 1 b 11 23 3 41 93 yj 2jf 5hz 3v5 5zh 19yn 1xsr 23n7
a35b 1 3 5 9 9 5 1z t 6r 15 cf 205 yj 9yb f6p njv 1y27 31s7
a35p 1 3 3 3 f l p 2t cj i3 3z 30b 2lt 3qv ieb jbr 1vv3 54l9
a37n 1 1 1 1 n t p v 6b 17 b3 k3 j9 9jv 8r3 zl7 29cr 4tlx
a39n 1 1 7 3 l 1b 25 1l b1 j5 7f ml zj 1bz 5qz q95 1xnl 2e5r
a3a1 1 1 5 3 p 1p 7 3t 7j k3 dr 1zj 2un 3tf oo5 10wr 2akb 4r67
a3a7 1 3 1 7 5 p l 2n 8z 3 h1 1bt 1yv 6sj 58z 14pp qnj 2dlt
a3b7 1 3 5 9 r n 3f 5d 1r 4h 12r iv 4h al3 mmh euj 142z 4x4b
a3br 1 3 5 f f 11 3j 2v c7 e9 rh 12p 2wh 711 fxl e0r 1hyr 2imf
a3c7 1 1 7 9 7 1l 2f 4f 5f mt 1l 1wl 5xp 57r p5f vpx 214x 156t
a3cb 1 3 3 7 h 1r 15 7 c5 d1 14d 2vx 5uv 4aj 94b iet 2s4x 2kdv
a3e5 1 1 3 3 r 1j l 41 6r rj j3 p9 1mh 3gl 70n 2u5 15iz 3x83
a3eh 1 1 1 f d 1p r 29 2n 11 13z r1 5vh 4fp cyz koh 29ld 6tr
a3g1 1 3 1 9 f h 33 1p r ad 2h 23t 4xp 3s3 8pt 3eb nnl 4g0j
a3h3 1 3 5 f j 9 j j dt ij 2x gp 56j 4wj 39j euh 26iz 29ir
a3h7 1 1 3 9 b b 37 31 4x kx rp 1mv 4lt abl a91 jkt 291b 3e7t
a3hn 1 3 5 f r n j 39 3l cp 1it 1ob 687 1m5 acf 767 1s0n 3yk1
a3i7 1 1 7 5 1 19 9 p 8j hh wh 27f 32r 8sz ai1 ypt k2r 2akb
a3if 1 1 1 d t f d 4j 5n ol 7t 18l 669 oz 35d 1eij 1bab 49ir
a3it 1 1 3 5 r 9 2h 5d af hl 1e7 1lh 2ob 2fz ibr u6j 1xil 42vx
a3jd 1 3 3 5 1 1 j 4h l kp dp 1pv 661 2kp kv5 3pt 19hv 52vr
a3ld 1 3 5 f f 19 1f 41 8b lv tf 1uv vr lj dhd h5n e2p 2861
a3mp 1 1 1 9 b z 23 5f 7t pz 35 2bl 3p9 5kl 9mj ebn 7yj 5h6d
a3n7 1 1 5 7 p 9 3d 4z 8f e7 1kp 159 ep aoj mdx lpn 1csl gej
a3o9 1 3 7 b 9 l 1p 4x 1r 4z iv h 351 6w1 b6r 15ll ljp 11dt
a3of 1 3 5 3 9 r 33 6v 71 4v 187 2rj 2l3 6z3 gl ier 2po9 3dfb
a3q3 1 1 7 9 1 9 t 1 7l 2h lb 1g1 13 83b n1d i6x 1g1t ye3
a3sb 1 1 7 5 5 n d 51 7v 99 l 135 4kx 6xh 5qt 1b9v grl p7p
a3t3 1 3 1 f v 5 19 71 4z 2j 9h 9z 3al 5u7 iab nlp x3x 2pcr
a3tl 1 3 7 7 n 19 f 2l 37 o9 1d nh mz b2t fk3 w2l smp 2kuj
a3v7 1 1 7 7 f p 1j 4v b cp 16p 1ht mf 8sn lev d2f 1m1r 4dfr
a3x3 1 3 7 d 1 11 1v 41 d3 s5 zd 35p 3fl 3f5 mfb 5p 1zy9 30bj
a3x9 1 3 1 d 1 1l 2d 67 9p 3h nz 1oj 611 6sx 1d3 esh vx3 1eu3
a3xn 1 3 3 f l 13 3 v 1v e1 7j e1 48n 387 2sv 3iv 1131 37el
a3yn 1 1 7 b d 13 31 5l 7z s5 15t 2e9 2yt 1ij 3d5 1bnd mhl 34u3
a3z1 1 3 5 3 t 13 1z 2r dx 1h n7 2jj 447 s9 jzt 1d3p 2h09 4ifh
a407 1 3 1 d 9 1h x 4x bn 1r m1 10x 1qt 8z5 eid 12ej 10od 1ltx
a415 1 3 7 b 7 1d 3f 6l 5f h 1hb 1h3 36v 94l kar qxl 2g8p 4wfj
a41d 1 3 5 3 5 1l 1t 4h 5f nt wz 1rz 1iv 1yz k41 duz 18aj 2x35
a41n 1 1 3 b 1 5 2x 61 6d ld 12p 1v7 5zb b11 79b 3ix nnr 1wxt
a41p 1 3 3 7 n f f 59 1v nz dh 1vn 3yx 84p cpx 12v5 2j8l 5fdd
a421 1 1 1 5 r r 1b 3l an 6b 37 2c3 17r c5x 7vj 3rp 2ozv 3yin
a42v 1 3 5 5 h 9 19 1j 47 kv bj 1nf 687 1s5 lbt my7 10en gjh
a44l 1 3 3 7 9 1b 1f v 79 6l 1b3 tl 3h3 5j3 jwf uln 1xk1 2soh
a46p 1 1 3 3 l r 1h 6x bb ln 10j rx 5d5 bjj 1qx 1bkd 2jj3 5g1f
a47v 1 3 1 9 d p x 69 cz 91 161 yd 17l 6r1 183 3mj fcl 3i8d
a493 1 3 5 5 t t 1 1j c5 fz 45 lz 39v 3ed hpv 1dh9 gov jx7
a4aj 1 3 5 3 p 9 j r bn 3v 1kj 1ld 1hh 8vf fh1 a5l bnv 2la3
a4b3 1 1 5 9 7 9 35 3 5f ff nz gj 52h 7kr bd3 tjh all 2t07
a4bh 1 1 3 7 j h z 2z dl 7x 6v 2e7 293 8m3 263 1bwh x65 iwf
a4dd 1 3 1 f h 5 3f 65 39 j5 17j 2xn 4h5 aw9 hy7 6tv w2f 4ulb
a4et 1 1 1 f l 13 2f 3r dh 1n 1gr 1wz 207 6rz 4q9 16r3 5mj 4nj1
a4g3 1 1 3 b r 1h 19 6p 1f n1 3d 2cn 58h bo7 aqr 10yx 70f 2ef9
a4ht 1 1 1 d 5 9 19 11 6j dt o7 14v 28f 6v 70d ukb 1cyd 4oif
a4i3 1 1 5 3 5 t n 4b 9f 85 ev 17l 20x 27n 3kv 14xl 1wgh 22rr
a4ir 1 1 3 f 5 p h 19 1b iz qd 12d 4kp 7cz 2kx 1a7f epr 4amz
a4l3 1 1 1 b b 5 1z f d1 kt 1cz f1 5hh 91v 6j3 r49 2lz7 4pbl
a4n3 1 3 7 b 5 h 1r 4f 1x rl 167 16j 5c1 30d h2r x3x vv7 5m0l
a4op 1 1 3 5 l r r 5h 9f 7n 1jv 1qv nr 1hv gmx nld 50z 2o01
a4ph 1 3 5 f p z 2j v 7h nt 93 2t7 2h7 b41 e73 6y7 9y9 jpv
a4pr 1 1 7 f j 1b 3j 4d bb o3 q7 15x 2eh 1d osj 108v 2sbh 1fa1
a4qp 1 3 3 d v 19 1n 3r 1v mx 4d 1vt 277 1tf loz auz 2a19 34m1
a4r1 1 1 1 f r r 5 5v 2d kt in 119 5ap 7qj b4j fjz 2ppz 3645
a4w9 1 1 1 7 p 1d 37 6f 1t 4h 135 fx 27f hr 9p3 193v 1kxh 2xml
a4x7 1 1 1 7 b 1l 2p 3x 93 r3 1dz 2cr a5 777 b93 cwj 2fb5 4sxr
a4xv 1 3 1 d d h 2x 31 47 15 1gv 1at 1rh 4e9 crz qc5 29tp 4csx
a4yv 1 1 1 3 t 1p 17 73 7h 7p 1fb 2x1 65z 3n 7l5 qgx 8az wb1
a509 1 1 7 3 b 1 2d 2h 6v 2r bn 1kp 2vl 7y5 42z rsx ohx 5m27
a517 1 3 7 9 r r 15 3 8f ot jd 19b 3vb 39l hm3 30p h5x 2lih
a51d 1 3 3 d j b f 6n bn 3f xp 55 3g1 3sd jm5 e63 1jyx 3lkz
a51n 1 1 3 5 d 1d 1l 5h j od 14p 29h 4k5 5ij sv skr 1ydl 2p8d
a52d 1 1 3 5 n 7 1r 4z 1n 1b 15p 1fr 29x arr lpf mx5 2bbb 3bsj
a537 1 1 1 5 p 1f 25 4p 93 g9 16j 2lj 2df 4vd kmd cl 1gyj 3q3f
a54j 1 3 7 9 5 f 17 19 8n a7 89 1qh 5sj 3ox hi5 srj 2lw3 3159
a54l 1 3 7 f h x 17 6z 7t 9l 1a3 2vl 5vx 4rn k57 1dkv 1vwj 1yp
a58p 1 3 7 9 h d 1z 1d 9h dr 1iv 4t 4gd 2y5 53r 13ad 15hx 1mat
a599 1 1 5 d h l 3d z 5f a7 x3 10z 4yf 6i1 5y1 19m5 ye7 4txz
a59p 1 1 1 5 p 13 2h 1t ch dn 5v 29x 3gt n hez 3pd 12zh 4rqb
a59v 1 1 7 5 7 l f 4r cb 69 g1 1f5 6a3 bmn 4pb 1aft 1jit 58up
a5bd 1 1 5 9 v x l 5f bj rv c9 hf 1sz 6d1 8mr 175p 19k5 3sxb
a5db 1 1 3 9 v t 7 f v g1 13v 10l 297 2xr mwt zdt 1bob 4ksd
a5dn 1 3 7 f h 1f 1t 2f 87 mj kx ux 5xr 7n luz zrv 1533 3kup
a5ef 1 1 5 b f v v 1b 7l an 1ev 2y5 115 a89 bj rct bst 3pk7
a5f7 1 3 1 d j l 1r 5j 4f d7 yx 2en 5gr 27h ga3 d0p 1shr 3zqp
a5fp 1 1 7 d f n b 2v ar oz 79 27j 2u9 4dv 4b7 1dvz 5pv 36op
a5g1 1 3 1 d 1 19 5 4t aj 7z 14b 1ql 2xv 8gj fnh 1a1t 1qpx 11fv
a5gz 1 1 5 9 r h 1l p dv 81 u3 2cx m1 41v 847 s9z 1g9z 538v
a5hb 1 1 3 1 h d n 21 1 qf 33 2wp 2sb 3q3 7s1 175b gir 2q87
a5hd 1 3 1 1 t z 2l 3v 4z 61 1f3 1gz 3d9 1ed ooh mbj uc7 503p
a5jp 1 1 1 7 7 1b 11 3j ch d5 8n 2yh 2in 37n cc1 12pb 1rst 1kjd
a5kt 1 1 1 3 3 5 1x 2n 2t 37 17r 1r 1gp alh h39 6s9 1s13 44kp
a5ld 1 3 1 5 3 1l 3d d 83 r3 e1 2e9 5ch 9tt jyl mid cxh dol
a5n7 1 1 3 d d n 1f 1f 6n m3 od 16z 51h 8vd b1h pf1 2qul 40j5
a5nn 1 1 3 5 j 11 1l 67 e5 aj yb 1g9 36t a77 487 sdp 17bv 4y8p
a5np 1 1 1 5 p 19 33 53 11 ob 15b 2wr 4bd 59v 8fd veh 2gbb 5k83
a5o1 1 1 3 b d 5 17 1b 7 c3 16v 2yj 19b 6ux i6n j29 klb b05
a5p3 1 3 3 b 1 d 1f 4r c1 s3 iv 10b 1ar 5oz 5iz mxr v0x 5klh
a5p9 1 3 1 5 p x 33 b 8f mn 1gb 7b 63n 9r1 etf 1dhz 170b 55kt
a5pn 1 3 5 7 n 1f 3 53 bt 1b 6f mf 1gj 8fz dsh fld 1ayv nct
a5q7 1 1 1 1 1 n b 53 9r 5 11 2zv zv cal 8s3 14xt 1bd9 55lv
a5qd 1 3 1 5 7 1h 2p t 6n md 1hl rt 3xr b j1z 61d 2cor 5gjh
a5rp 1 3 3 b f 11 37 39 av 8p 1cx 2sr 317 7xh 1d3 jll 2njn 1anj
a5tb 1 1 7 9 9 1p n 1t d5 g3 1iz bj hh 2sd l5d 1071 2j5 2zv
a5u9 1 3 3 d p h 1z 6v 89 cj 49 1i5 23r 4yj faf 15od 2rtf 5bjh
a5uz 1 1 7 7 t 9 1l 4r 4f 7z j9 11x 3ll 41z bl1 gdl 2orl 4jp
a5xv 1 3 3 1 9 17 d 3v 9z 7f 37 1k9 j9 3p1 7zl 1anf nsj 17nj
a5z7 1 1 1 7 n z z 25 6t jl 23 26x 1ar 4pp f65 11tp jaz 5mp
a5zv 1 3 1 5 1 j 1d 1h j c3 14v bd 5fv 5g1 2sl x4d 19y7 1iql
a617 1 3 7 5 l r 13 65 at 73 ex gl 5yp 82x 54x a8d 8pz 2eqh
a61r 1 3 7 d t t 29 2z 95 p ex fl 1qf 803 n67 fuh lxx 2ffr
a627 1 1 5 9 9 7 2h 4b 9d n1 kz 2ij 2qz 955 o23 xep 1pf5 40pl
a62j 1 3 3 5 b 1r 2t 4f 9x hf gb 2ht b9 35f 4ld yd9 2dfn 55ml
a657 1 1 3 f 5 13 2f 6f cn 5f 18j 8r 2zh 4x3 kp lvh 17kl 2juh
a659 1 1 7 1 b 7 27 1b av g9 103 2hx 5o1 cbb 3b9 xed 2e7t 4mlv
a65n 1 1 3 f l 1h 35 21 7d gd 8b 81 32n 19x dfj bsn 151r y4d
a66l 1 3 1 3 1 d v 15 e5 ej b5 21j 23v 4eb c2p 13x5 1qox 4y4x
a67v 1 3 5 3 f 1h 2j 5t 6x 6r v3 1yb 8v 757 khn 19yz m73 51dt
a68b 1 1 1 d t p 1l 3 bh q9 nd vz 5j3 1yp 5mb 31n 2ce7 36px
a68z 1 3 3 7 t r 29 3x l lf g1 ox 21 a3d n6b 11z1 1xxf 5rv
a6bd 1 3 1 d n b j 4f 53 lx iz 1lj 5hf 2c1 l39 7dv 1hpx 11g1
a6db 1 3 1 9 5 17 7 3f 9h 23 1bh 3r 649 b8j 5a9 pan 1yyr 4sod
a6e7 1 1 7 3 j d 19 6d 7 fj 1gn 21l 5ux tj do3 yqj my7 t6j
a6f9 1 1 5 3 b p b 4p 6x bj 6x 5t 1pr 4l7 i1h 9cd t35 2tn5
a6fj 1 1 1 7 j 1b 3h 39 6j mx m9 pl 1tn z1 fu9 1ehx 16oj 3px5
a6fl 1 1 1 1 5 13 v b 6n 99 k7 32v 14d 1p5 dzl 2pl 2egp 2cmh
a6g1 1 1 7 5 l 1n 11 73 79 1 12x ul y9 2xx hll ue5 1f4n 43uv
a6h3 1 3 1 7 5 1f 21 2d 8v in vx 19b 4n9 89j 2xx s5h 29wj 4bvp
a6h7 1 3 3 d 7 1r 1n 71 9d cl 1p 5t 261 81p lnp 176r 18qp 58vf
a6h9 1 1 1 9 r 1n 19 2t bv jt 1ab 2ad 4r5 yb 6s9 1ub 1ey7 1tpb
a6ij 1 1 3 1 5 p 2t 7 ch 45 mv k5 58z 97x a1d bep z7l 56p1
a6jj 1 3 7 f t 19 2v 47 4f n 11l 2qd 4k5 37x o7z chf tjl 4fez
a6kl 1 1 7 7 n 3 2p t 3x an aj 2gl 3e7 3i9 nrh 172r 2pe7 22vt
a6m7 1 3 3 7 p z 1p f 9p pt 1t 2up 5w5 9fz mez rs1 2gcx 38kd
a6o9 1 3 3 b j 1 n 6t 9 j5 yr sz 1uh c7d ocp g8z 2nf 4vzv
a6ot 1 3 7 3 n h 3d 43 bv 1b p5 2zp 1rx c4d ahr 11q7 2c2j 152b
a6p3 1 3 7 3 p v 1h 3z 1 nd 1az kt 56h 459 i4f jv9 aqf 55wb
a6q1 1 3 5 3 7 13 2t 2b 4f 57 g7 k1 5z5 v3 1p l2v r4l 56ip
a6qp 1 1 5 b r l 27 5j 4z cv rf 30l 1cd dz 9ir btn 34v 3v5d
a6r9 1 3 7 b n 17 7 37 dl 5z 5t 2h9 34p a79 kvp 145h qy1 s2p
a6rl 1 1 7 1 f d 35 1j 5r nb 1hv 35r 4cd 5wf 9u9 1a3f 1awb 47ot
a6rv 1 1 1 5 5 d 35 6r 89 e9 18v 161 yn 33t g4l yjr 1v4b 1m7h
a6sl 1 1 3 7 7 z 25 37 67 pt 1ar qd 1ov bzh mqn ilj 272j 3pib
a6sp 1 3 1 b n 11 7 4z 7z 7f 8v 2ff 155 9hl lqx 13of 5sh 529t
a6tz 1 1 3 5 r 5 1z 2n 81 3d q3 2qf a5 3s7 7sb 30f 2drn 1sfx
a6u9 1 1 7 9 t 3 2f 6t 8p r1 wt 2m5 2up a7p akn ocl dbp ddd
a6w3 1 1 5 b 5 15 39 1f 6n p7 mh kl 43z 2mj 94h 1091 204t td1
a6x3 1 1 7 1 p 15 5 4p b gn 14b 1ot 5lj 6ih 8m9 18zt 3dv 1x
a6yx 1 3 1 d 5 l 23 6d 49 9v 15z 4v 3p5 9cf jjd uun 1sz1 46gr
a6zb 1 1 7 1 h 1p 1v 51 1x 45 pl ur 4vj bz mqx 9nf a45 ms7
a6zv 1 1 5 5 r 1b 1x 3b d1 5d e9 17p 5q5 23n g79 19z5 12b1 5ll7
a709 1 1 3 9 r 15 15 3 51 mb zl 29l 57d 4cd 6hf enf 23xn 2r0h
a717 1 3 3 9 5 t 1j 67 8l nd t5 wb 2p5 6w7 6kx 13mv 1xz9 1nrr
a72j 1 3 5 3 3 1n n v 8l p7 2z 2of 3d9 b5r il9 rcb iyz 38mz
a74d 1 3 3 1 b 11 2r 2n dh gp 1dx or 4ct 6vz h1h 401 e9r 5kyv
a769 1 3 7 f v 1p 5 4x 4f 7z 8n 129 13f 3dv jip hd5 25vt 4so9
a76j 1 3 3 3 r v 19 4r 2n e3 14z 33h 259 3p 5ah 2lj 27tr 1ho7
a771 1 3 3 7 9 1f 1b 6v 5x ih 1hl 25r 495 733 fl1 bfz 1m31 40q5
a77r 1 3 1 9 d b f 71 41 v nj 17v 495 9 2kf zj5 cw5 17hd
a78f 1 3 3 3 9 h 1n 3n 3 h9 xl 2mv 2bb 3j hh 645 4pp 1a3j
a7a9 1 1 5 f t z 2f 5h dr in 1f 85 31j 65d 3nn 7u9 2kjr 230h
a7at 1 1 1 9 p 1l 1p 5h 3v oz lr 2yj 2mn ckt eop pqn 17g5 cj1
a7d3 1 1 5 b p 1b 2n 3d 5h e7 6b 1rd 4h9 85x bhh f6t lnv jmf
a7df 1 1 3 9 1 17 1n 2x 8v 19 17j p5 5w9 1p3 32j al1 hm5 yjt
a7ej 1 3 7 1 j 1d 2x 1h 6b 85 rh jd 1yx 3ip bgj 6xz 1lq7 4g37
a7ex 1 1 5 b n 3 2d t bn nj 12h 2z5 ht bjb jrx dwj 1xd j2r
a7fb 1 3 5 f 5 b 1f 69 4z jb lv if 5fv 2rv 3uj 154z 1wfp 63v
a7gr 1 3 1 d h 1f 1f 6v bz ff gr 2jp cb hh kgd oq7 1601 4gq1
a7h5 1 3 7 7 d 15 2n 2x 3r cb ah yz 2jp 5cx 90d q4t 2b6f 3zyf
a7it 1 1 5 7 v h 2d 3l bd lp rb p 5b1 2b 9qp omn wed 16l7
a7j7 1 1 3 3 7 19 11 19 6l qv 123 i9 65r 2ep p8j jvh 12kj 1zij
a7kt 1 3 1 1 j 1l 1r p 9v ot 1k1 1af 5nz 3fn lsj h3h 2865 3tcx
a7nb 1 3 7 d h 1n 29 2r 95 39 12r 1z9 4f1 1tv 9j 3mx r2d 12f5
a7ph 1 3 7 f v j 2f 6r bf 9f tj 39 1er 17z 9p7 hv5 2lf 1r1b
a7rh 1 3 7 1 3 1d 2n 3p 87 c1 1gd nf 55j ajt owl 19l9 108d 4ngt
a7rp 1 1 3 9 n 1h 19 53 27 1j z7 7v 2i9 35x 697 1615 2pbx 2q6b
a7rt 1 3 5 7 j 1l 35 5p 11 mp pt 2t7 1pz c4t 1c5 62t 2i2t 5ge9
a7sx 1 3 1 9 9 7 23 19 2b 5n 12x cd sz 6n ntd ou5 1ya1 3vex
a7tf 1 1 7 7 1 3 1p 73 df gn ox 18h 405 a8v 3ud sqb 2io1 1fep
a7uf 1 1 3 d t 17 1t 21 5x 8j qn 23z 3z7 ce7 c5d 4sx 12pb 3wrx
a7uj 1 1 3 9 v 1p 21 55 cp j3 1gf 349 2nz 3nn cnj vkx p6f 3u53
a7vl 1 3 3 f 5 19 1 6p 57 n 1r 1xd 5zj 72v 8hn vb7 zbd 2anx
a7vx 1 3 3 7 5 1r 7 1v v ph 1ep 1kl 1y7 7jb 221 ebx b0x gnj
a7wv 1 1 5 f f p 1f 3j 79 pp 19v ld 603 5nj 5l3 frp 7ob 33nd
a7xn 1 1 5 1 5 d 2r 7 7h 3r 9l 1ff 657 cp iyl p3l 2q9r 3dq3
a7xp 1 3 5 f l h v 37 8x 9r 39 105 1w7 2lf ayt 1cjb 1m2x 5lhb
a7yf 1 3 7 1 1 9 1h 5t 8v dl mz 11x 3mt 5q3 lrp 17a7 7ez 518d
a7zx 1 1 5 5 1 7 1d f ah 8l 1b9 1db 4ar 9lh l8h 168x 1h81 2ywl
a80r 1 1 3 b 9 t 1v l bf hz rb tv 1ub aaz 1dh 17b5 1vb7 5kpx
a80x 1 3 1 b 5 1l 1z 4f 9l np kp 2vp 18n 5lt fi9 elb 261h 1ie7
a81z 1 1 3 9 1 17 3j 3j d3 cx 1dd 1g7 3lb 9z1 j8n 193h 1of3 4aof
a82b 1 1 1 f 5 x 1r h b5 n3 17b 2qj 62l aq5 e15 793 1etf 3yzn
a82x 1 3 7 1 p l h 4v b5 n5 nj 2rt zn bdl 94j 1j7 1wwj 40kp
a86t 1 1 7 d t v 19 63 4x a9 10h 2br 4ir 1et 6s9 11w5 23al 4zx7
a879 1 3 3 f h v 1p 5z 6f dr 10b 2d7 2gj 6st hd5 auf nqt 3tb7
a88j 1 3 7 f 9 1p 1l 2x 2h 7f 6h p5 2vj 1f5 olf p2r ku3 4gvf
a8al 1 3 1 b v 9 1r 1j 5x 5t 195 217 3cf bq9 4q7 8k9 tbb 1cgt
a8b1 1 1 1 5 d 1d 3j 6x 9f el 1hz 29j 2if 40f 5at 4vp kb 13f1
a8b7 1 1 5 7 7 t 1n 57 cv bd 10p ah 5oh 6en fq9 uld 1qsj 51r7
a8bj 1 1 5 d f 19 2r 1l 61 ev 1cj 35d 3ot rx jfx iel 1xwb 42a3
a8bt 1 1 7 7 n v 1 47 9f cf ej 20h 4kd 5dh jx3 1cgd 28b7 59r1
a8c1 1 3 5 3 7 11 27 71 br e7 151 2ep 4ad 139 nz7 h61 2irr 57x3
a8d3 1 1 3 7 5 v 2l 39 3r 6j kp 2jb 3fn 1x3 bpn 1c0l e2v 37yd
a8dp 1 1 7 f v 1l 3h 63 c1 hh 1e9 1xf 4oz 5vz oav 1cr3 m0l 2l1f
a8f9 1 1 1 d v 1b 25 21 9j o3 tb v5 2cb c3x 5dn 12rb cr3 437v
a8fx 1 3 7 7 b 1 5 5z 2f ol 13p zh 2yf 77h gzf qop 17c7 1edx
a8h7 1 3 1 f d 1h 2j 1n 7p mr cl 2gn l1 3nd fwd 3az 2dg9 50af
a8i9 1 3 3 5 h 1b 1x 39 35 lj pz 1g7 1q7 4j9 e5d 139r ymz 24n
a8if 1 3 5 1 r v 25 1t 9v b9 mx 1v7 2kp 7ur lch rcz al5 3b03
a8ij 1 3 3 7 n 1p 9 6p 6n 2d dh 21v 457 chb m4z 11w5 2o0h 3kvt
a8iv 1 3 3 3 b 1l 11 4b cb 6x 1h5 11f 52h 44t 39j 18yp 134j 1821
a8j7 1 1 3 3 1 7 2f 37 77 mf 19 2b9 1r cl5 9nf ut1 dnn iu3
a8kv 1 3 3 1 j 1n 2p 5t 6v az l 1e3 1yr 8yf c47 18tv 2ecj 47b9
a8lj 1 1 7 d r 1p 21 53 dp qh cd fr 5ot bsb n7l ez 1wyd 2nz
a8m1 1 3 1 3 p z 3 2x 6r lp 1ht 259 621 1nz 1pp 18r9 1wwx 3wkn
a8mn 1 1 7 f l 7 1v 4j 4z cl g5 1qd 30r 6xl cyx r3d 2085 1oyp
a8nr 1 1 7 5 t 1l d 23 ar e7 97 v3 8j 4qp 2yp 12kj 1fyf 2kwz
a8oj 1 3 1 5 d l 3b 5r cl q7 3t 1qd 5zv 4fd 7d1 mjd 2agj 2d9t
a8r7 1 3 7 d 7 3 2r 3l 6t j3 oj 10p vf 551 5ql 11d 2qyf 3lj9
a8sb 1 1 3 b 7 1l 1n 3 61 f9 2d 20f 5z 1qh 323 x4j q1f 4ul5
a8sv 1 1 5 5 t n 37 5z 2v bv 1ax n3 2jh auf 2vr 127l dnr 3x47
a8tx 1 1 1 f 5 17 r 51 61 qj 69 23v 5o3 awb k6x 3df krf bl5
a8u9 1 1 7 7 v 1j 1r 67 1p 1r bz 257 2g1 b1v 29t 1dbd 1twf 1n1b
a8wp 1 1 3 b 5 r 35 23 8p jd d 1fh 5rf 4ed cx9 dub aeb upr
a8y1 1 1 7 5 d 1h 1j 37 3h 9h 8x 2jf 22b ajf cz7 z11 x45 28ix
a8y9 1 3 3 f r 1b j 5x c9 gt gh 1rj 3qn 83t h49 rwd 8e9 1vqv
a8yp 1 1 1 b f 13 31 3 d1 ab 1cf 25h 5j 6pr 5pr 2l5 27sp 1kkn
a91h 1 3 7 5 p 1p 25 33 7b b3 17v 2nr 4sd 4l5 loj u8f 1nez 2gqh
a91r 1 1 1 3 1 7 1l 5d aj pn 47 1pv 5md 1tv iyf q9h 1q8f 2ou3
a93r 1 3 5 7 d f 5 5d 1j 8v 1ff 1vr 687 441 2fn 1dwd eb7 54et
a93x 1 3 3 b 7 n 1 5n 99 qf 49 yp 3xh bb a1 axr yu5 3zqr
a94p 1 3 1 b d j 2h 6d 3v r9 cn p7 3xx 6kh idr 16dx 1i01 4vof
a95v 1 3 5 d n 1b 1t 3f 37 l3 af zn k9 8it gzj e3z 2evv 1mkn
a961 1 1 3 1 5 17 2j 3f 63 bd ed 333 135 4l9 c4v 1cdt 1krp 494f
a96l 1 3 3 3 5 n 2n 1f 7n cn 1ev 1vf 2wz 7vl nsn i1t jtd 6q3
a96x 1 3 5 3 9 5 1p 2p dt b1 jb ed 2k1 3sf 1ih zcd 24hr 4n69
a98r 1 1 1 7 d 15 j v 2v rx 21 1fj b9 9kb fez dmn 295r lzh
a98t 1 3 1 b r r 1x 45 1 69 1e9 11z 2tr 51t 6jf vid 1dqj 1fgx
a99z 1 3 3 1 t l 35 45 5z cb tp 2nh 1dt ah1 ltp q0b mh3 vez
a9a5 1 3 3 5 l 9 1h 51 cn 7v 6t 333 ob 7k7 8gj odv qxn 1e4x
a9a9 1 3 1 b v 1f t 2v 1p ep ll uh cd 72p 4v5 3hd 1afx 3imf
a9af 1 1 1 3 l 5 2f b ct hp zn 14v 13p 1up 9dv mop n7t w7l
a9dx 1 1 3 3 h 17 d 49 21 bn kr 7r 5jv 3dr kbt lvx 23fd 4h99
a9el 1 3 7 1 h 1j 2v 47 93 fz 1hf 16l 3mj 1ob bx3 1df3 19j3 162j
a9g3 1 3 7 7 3 1f 27 13 b7 gn 4h 1wh 3sf 7yv i7j 2ir y35 3y5j
a9gf 1 3 3 f 5 j 1l 2b e3 pr ih 2of 3vx 1kz hor sel 235d 2797
a9gl 1 3 3 d b j 2j 4z 35 87 nr 1lj 2ip 35l 6nn 5r9 ien 15ez
a9hx 1 1 3 5 l 15 b 6b 2f bl 5t 1jx 3qp 42z h15 v1n 1j03 30mp
a9jx 1 3 3 5 t 1l 2n 1t 4x 4x 1it fn 41t 9d 5vf ysr bwz zxz
a9kb 1 1 7 3 3 5 2z 23 v 85 mt 1f1 1tn aid 6s9 n0x 2q5d 2tmj
a9kj 1 1 1 5 1 19 1x 1p 4d rr 53 2nb 2ov 7at djd kt9 2h53 192r
a9lr 1 1 7 7 r 5 3h 49 5b kp 3h 25z 3w3 881 iw7 f25 ohj wqd
a9mr 1 1 7 9 p 11 21 73 3x 6d 1bv 10z 4p5 a45 nob 1sv 2e1p 29c3
a9o5 1 1 5 7 3 1p 27 5n br il 1ct 1bx 39r 5et m27 1bq5 1qkv upx
a9ox 1 1 3 7 l r n 3b c9 35 sb 7x 1h 6o3 og9 211 2pnx 1axv
a9r9 1 1 5 b t 1d n 1j c9 mh wp 123 4l5 4zh 8wh 9hb 1u2t 4z29
a9s3 1 3 1 f 5 d j 5t 2x ox fp 2h5 dj 7l9 h3t kb1 usj 3yw9
a9sf 1 1 1 5 n 19 1d 1j dx 5x xt 2fr kd 4jl 483 3tl ssl 25g1
a9st 1 1 5 1 j 5 1l 3t a1 gt tx 1jz 493 3ln e8p zh7 2ksd 4cxx
a9ub 1 1 7 9 j j b 57 5 hz 7n z5 5ur chj a9 olp 190r sf1
a9vv 1 3 5 3 v v 7 2x 9z nb ht 2hb 3pj ac5 ol 14sj 182t 3vcv
a9x9 1 1 7 9 j 19 17 5v bx l1 19h 17l pz 6v7 j5j ecn 2dxp 43cz
a9xh 1 1 7 7 d 1b 3 6p cz 5t 8z 2ob 3e5 bvn bv1 b6r 1zbv 1evf
a9y3 1 3 3 5 5 9 1v 37 19 7r 1cp 17r 69r 7g3 3zl jsb mw7 4lf3
a9z3 1 3 7 7 t 7 11 5p dr cd 1d7 13z 2rd 81j 8dt kpv brn 1cwd
a9zb 1 3 1 9 t d 19 1p 49 5d 133 tv 33r 1tr vv 13kd 14vj 2myd
a9zt 1 3 3 3 v p 35 4t 9l fp 41 2nh 5fv 9ot ljj w79 1n71 44n9
a9zz 1 3 3 7 3 1j z 63 1j cz hn 2yh 2w9 uj bt1 14zl 2l7r 1idt
aa0h 1 3 7 7 d 1 3d 5b 1z 5d 1gj 1rz 12x 71z o5d u2r x91 2z7h
aa5h 1 3 7 5 h 1f 2b 5l 6f br e7 105 4or d7 20b 1227 1omd 4qe3
aa5t 1 3 1 7 5 1p n b 9 jr 6z 12f h1 4sl 6vt l1f 1exl m1r
aa5z 1 3 1 3 d d 1p 5v 9t oj 9j u9 1kp 605 jid 6zh 1n9d 3a29
aa79 1 3 7 5 h 1p 1v 1x a1 q1 qd 157 26h 2w9 cr9 dbx crf 30fd
aa7x 1 3 5 9 7 j v 6n 9x fl 17z 2cz 1k7 1ph 8pf ecr 1sf3 3hbj
aa89 1 1 3 f f 1n 9 17 9t 5n l9 1gz 23x 2w3 nmh p7j 2jtp 1jnn
aa8f 1 3 1 7 h 1p 1j 35 c7 23 jj 245 tf 3ip cab d8h p4j 1phd
aa93 1 1 1 f b 1l 2j 6t 57 55 1fn xl 2i7 8dr hat 10hj kpb 4b1j
aaaf 1 1 3 d b 13 1p 5v 1f 5h nx 2ad 3mb 7oj 1rl m7v 1bhd 51lr
aaav 1 1 7 1 v 11 3d 2z 27 eh ab rb 4rx 3hf jtn ks5 2n1x 1i1d
aabj 1 3 3 f j x v 6l z od s5 2np fx vt lfp kbb 2imj 31tv
aac9 1 3 3 f f 9 h 55 47 dv dp 10z 183 9rl hf5 651 2pf1 18qb
aaer 1 3 7 f 3 t 17 2x br gp m1 s3 54x 5mf ebl 109d 1ka9 4ztn
aaex 1 1 7 5 f h 3h 3x 23 od 7t 1jv 395 7jt 5ur x2n rgh 4k6z
aafb 1 1 3 3 3 11 1v 3l c1 6h 37 j3 4tp 9vp 8fr 12jv 1yqj 56ov
aagr 1 3 1 5 3 15 3 6h 8t qn 133 yr kn 37p c09 vrh ha1 2e4x
aahf 1 3 3 f h f 1h 6t 31 bh vx z 29f 8z7 kwj 1d4b q7p d0j
aahv 1 3 7 d 3 17 2b 5l a7 7n 6j 1dv 349 ag3 h8p o9n 1ssx 2pz
aak9 1 3 3 9 v 1b 1r 39 5f dt cl wv 2z5 auz lnd a6t 15x7 165t
aalz 1 1 7 b b 13 11 53 5x ex 123 p1 41z 93j enl 19cx 2g1t 4xbr
aamd 1 3 5 5 d 19 25 4l 95 c7 1jv 1f9 3j5 9m1 d33 zg7 t3n 3mzz
aan5 1 1 3 b 5 7 l 6t a5 ab zv 1zd 1dr 4mr ed7 eed 241j 1x65
aao3 1 3 1 7 3 1f 1d 6t 47 pj dl 327 2fp 5iv d9z f8l 20vr 2eqb
aaoh 1 3 7 5 9 f h 5l 7l il 17n 30r 1fn 1zd m9j l09 2i1z 36hl
aap7 1 3 7 3 j 19 37 1z 5l 2d 11h 309 3t9 8d3 bel s5j 2al9 2c8x
aaph 1 3 5 d b b z j 5x 15 19 357 2fv 9zd dhr mb3 gfd 495l
aapz 1 1 1 b 7 z 1v n cj 6j jx 51 561 77z iy9 rx7 2ol7 r3j
aaqd 1 1 7 f 7 1b 1j 3h cx 6z 5v 2f5 35x 119 1rj h39 ysh 20nx
aasz 1 3 1 f j 7 f 5r 7 l3 o5 1sx 591 6e7 adj 7or 5jd 3pvl
aatd 1 3 7 d f 3 1t 3z 83 e7 q3 il 35r 1hn k2n e31 2725 20el
aauv 1 3 1 5 n 3 j 3d dl g7 13l hf 39h 44f 2wf drp 29ax 2u1b
aaw3 1 3 3 9 t 9 h 49 33 of y1 r7 22n 831 7sp dyj t6p lnx
aax1 1 1 7 9 3 1f 23 2t 5h fb 2h 141 gv atl ngr kqv 2nf pg1
aayd 1 1 7 3 p t 2n 3f 5h lb 161 k1 379 8e1 ovr 3g5 wmx 12b7
aayx 1 3 5 f b 3 25 4h 8l pn e9 4h 4z3 7kj 73t git 6n7 53at
aazx 1 3 1 3 n b 1p 2z 8t lf 14t 2lj 53j 8vb 9gv 1aad 14hv 46a1
ab1b 1 3 7 7 n 1 11 1b 55 nz w1 2pp 4r9 30x ewf st7 2esd 4e43
ab23 1 3 7 7 f 1p 9 35 4v 8h 1cv 29h 1nf 2rr bt3 161b 2pm7 5gx1
ab2t 1 1 1 3 t 17 j 53 3d g1 10x 1c9 3dh 4ax ijb uxz h8d 2n8f
ab39 1 3 5 1 t 1 5 4x 7j bz 3v jl 3bz 76d c9b a85 a8r 5011
ab3r 1 1 3 7 l 3 d 1f cr 9z 1bt 5d 3rr 60t fwn m8d 1rln 18n1
ab43 1 3 3 d 3 t 17 2n 9f rl r7 1sj 5sh 7vf 7b7 cqp gpf 28x3
ab49 1 1 3 f b 5 2p 3j b1 p e3 1f3 1s9 ac7 oz ju9 20t7 3tkf
ab53 1 1 5 5 9 1h 2n 4r 2z 3l sx 2rj 487 q7 gjf s5d 1tzj 3mwj
ab5r 1 1 1 1 1 b h 6x 7p md 1er 235 2br 6yx jaz ts1 19pf gbd
ab75 1 1 7 3 7 1n 2z 5x 31 5x ff 2o7 qh 2g5 emb 27j lip p2l
ab7b 1 3 5 f l b 2r 3n 7z e9 12p 2kf 5o3 3cn 6sl mtf 22yn 2335
ab7t 1 3 5 3 h 1h n l 6b 83 33 1i7 535 clh oh9 oot 2i7f 3voj
ab8h 1 1 5 3 f 1l 2l 49 9l 75 4p m3 30j 4dh jmv m7b 15d 4mzl
ab8z 1 1 1 5 j j 35 1j bz j1 1f3 jr 3sd 7vn jvp 11 1k29 1pjt
abaf 1 3 5 7 j h 2l 41 2r m7 18v 17z 5y1 tp ncj ta7 1oxh ci3
abbz 1 3 7 d n 1p 3b 1d bh sd bj cx 5pf v cnz s1 7lf 1urn
abc9 1 1 3 f h l 2b 1x bf 1 7h 12n 87 aj5 gpd 1c6t 8u9 4m6n
abct 1 3 3 7 p 1h 2n 2r cf 8z r 18b 2wr cf7 obn b45 1fp3 1epx
abel 1 1 3 b p t j 2n 2t id ex ht 14f cgn mfz 15o9 1wz7 1pr
abg9 1 1 1 b b x 2j 6b ch id 191 1cf 27f 7k5 ozx w87 2hr9 59z
abh3 1 3 3 7 v 15 f 3v 1h lx p 1v vf 4mb avf sqz 1i95 549
abi7 1 3 7 d l t 1z 6t dt dp 5r 2hh 2un 2cl 15l mk3 1e8p 1ra7
abit 1 1 7 5 t t 2f 5h 3f 8z lh 4d 299 74j oeh 18wb 2lpt jq1
abjl 1 1 1 9 3 f 2r 1j 3p l1 131 rp 40h 6x7 4pb pp9 rgj 5gep
abjr 1 3 5 9 j 1l 2d 19 bx mv 121 px 1ir am1 8rb zcd cr3 2s8j
abkh 1 3 3 f n f z 2h d9 ob u7 26t ud h5 ef3 153p 1cyf 4uop
abl3 1 1 7 9 r 11 n 2z 7d dh 1iv 2fr 34x 7s9 ktb yrv 39t 11uj
abl7 1 3 3 1 t 1h 2h 3l 45 jx kt 155 61h c9b hw1 nnv 92d 41sz
abmt 1 3 5 9 d 1b 3b 3r bb 2r 1d9 1s3 631 33h juj 15an sxb 4ep3
abp7 1 1 5 1 b r 3d 5x 43 il m7 dh 3ar c9x nlj zfp 1xq5 4v2t
abph 1 1 3 5 1 j 29 31 61 qd 19h 2mt 4lh 5ml ddl 1d9t 283r 1qcl
abtl 1 3 7 3 9 17 3b 6z 9l 3 5n n1 2m7 1zj 5aj 138h h59 4vlp
abul 1 1 7 f d 17 7 n 2t 2h 1cj y7 1gb ab7 8h1 19nv 19yb 56qt
abup 1 1 5 5 n f 2l 53 6f or 1ch 221 1ax 6kj 91h ri3 2f8r 50d9
abvj 1 3 7 b t l d 1n 2v 2x df nz 23b 63x mlb 15m3 5er 1acr
abvt 1 1 3 f 5 11 2t 4j v fz 1kd 195 3i9 9pf bpj p7f 19wp 1d45
abw1 1 3 5 7 n 11 1p 2t 7l 1d 1hz 2lx dn 35b fp1 kf3 2mc5 1o5p
abwv 1 1 3 f 9 1f 1h 2h 4v dj 17z 1dx 3cx 117 f4t krl 1ox7 3khn
abxd 1 3 3 9 r 1l p 5r 6h ir id 211 5dn 6qb o2n 10fj shv lvf
abzr 1 3 1 3 v f 3f h 5v oj 1fp 24b 68b 459 i5d znt 1uud 3ojl
ac17 1 3 5 9 b 17 19 4r cx n7 gr 1mx bd 19n fon 1crv 2rwn 4s5l
ac1h 1 1 5 7 d 1l 2b 6h 8j dl q5 1bv 4qt 4ad 1l1 dep odp 3rub
ac1v 1 1 7 3 b b 2d 4j 4p rh zt 24d 5xd 3lz hx s8d 1uab 468p
ac37 1 1 1 7 3 1l 13 45 cv qb dd wb 5j7 6l7 mdb 1b8z 1lh3 2aln
ac39 1 1 3 7 9 1l 2h 2t 6f 4j 11n 12p 4hr 5u5 ka5 afn 2sk9 k4z
ac3j 1 1 7 f d 1n 33 z 7d pr 3h 1g9 45x l1 ied 7gt 1mp9 3i1t
ac3l 1 1 7 9 1 1r 1p 4d at 3z 145 oh 2s9 7oj 8lz 1a1p zd3 2yqx
ac3v 1 3 5 7 5 19 1t n 75 gd p5 2tf kn 39 ndv 5pz 27qb 5f4p
ac3x 1 1 7 d 3 1l 35 2j 61 qv dd rh 3p7 2ql iat 1awp 1py1 fex
ac43 1 3 3 1 f 11 35 6t 6n fz 5h 25v 5z3 adj 2s1 17yt 1mxp aa1
ac5z 1 3 1 b r x 2r 47 17 n7 1i7 1id 2av 58d 76v 1mv v9x 2jat
ac63 1 3 3 7 r j n 6r 9n d9 1a5 1gj 1vr 1x1 ohr 13n fod 1y2b
ac75 1 3 1 1 3 1n 1z 3l l 3 ch hh 2tl 34d 6ep v7x 1b0f tq9
ac7z 1 3 3 7 9 b 2d 55 a9 cj on 2v1 5cj 33 12b 6qt 19cp 413h
acat 1 3 7 b n d 25 3x 2r f3 k5 1vr 59l 11t 25d 44h 4l1 514v
acb3 1 1 5 5 h 1j 1x 9 bz g9 t5 4l 1bd bi3 6of 9mt hkv 1yd7
acb5 1 1 7 b t 15 2j 3t h lt vz 1kh 5fb bmt 1q9 gjx 2j0b 2rgb
acbr 1 1 1 b h 1h 35 5f bd 7n 1ct 6t 4tz bep mhz xtf 1e6b 5bo3
achz 1 3 3 3 5 f n 15 79 or sd 1jj 3rn 74h 80h gxt 134n 39z
acjh 1 1 1 d n 1b x 25 8t 6z h5 1qx 5tp 93 1sd vsp von 2l9b
acjl 1 1 7 b f h p 2x 71 jt vv bj 4gh 1pj 38v q4h d49 5l11
ackl 1 1 1 b v 19 3 p 95 19 17f 3d 139 cit p2d 1619 25y9 1e1b
ackp 1 3 5 1 f 1n 35 5n dd f5 ab 11p 4a5 2cj b1 1bfv 1a4j 18vj
acml 1 3 3 3 p 13 t 5d aj 85 wl 2m5 39j 8vz 55l m8d 1d2x a1x
aco7 1 3 1 1 r 1l 11 6x c9 p5 cv 2qf 5k3 7rv 459 zkn 55p 35dr
acq1 1 3 5 7 v 1f l 3v 5t 63 1a7 n9 2l3 4ur kf 6q3 q1j 49x9
acqj 1 3 5 b j 1l 15 4j 7z 93 6r 28b uf 31z 3wr 27n ci7 4kf5
acqr 1 1 5 b l 1n 2p 6n 8l ab m5 cl 203 3at 2wr 4dd 7rv 17ad
acqt 1 1 3 f h t 2v x ch el qp 2qn 2sb auh cbn kth r4x 2sh1
acqx 1 1 3 1 5 d 13 5v ar m5 t7 2jb 2vt 9zt 2m3 r37 1ot5 3hp7
acrx 1 1 7 9 7 1r 3j 37 4t r9 hb kh 5vt 9g5 38j 1bqp 28h9 5d5p
actb 1 1 1 5 j 5 3f 17 5t kl kr td 22j bun im1 tn1 4hr 1c05
acuf 1 1 7 1 n d 1r 4l 8l 8z 6v 2yb 47f 3pz igl 17y5 1htx 5kk3
acw3 1 1 5 1 5 1d 1f 1t v 75 11v 2c7 4g5 2t9 cn3 4wb nh9 2sql
acwr 1 3 5 d 9 1r v 3 8t aj 11d 1o1 60b 1l3 glf fp7 22v1 3xht
acxv 1 3 5 b f 1n d 3v bj mt hr yp 4wd c8l ght hlp x1z 1n3n
acyv 1 1 7 9 n b p 37 ax 49 z9 o7 10r 1gj 8yr 2e7 1pl1 upv
acz1 1 3 1 f r 11 1r 71 1 nr 19v 2ef 55x 1ep hed 1dj1 e5n 5fjl
ad13 1 3 1 b n r 3b 1n bp 9j n3 22f 4jv 9br cb5 ecp 2cj3 q5j
ad1n 1 3 1 d t 3 2j 6b 8d dn t1 1mh 405 al1 uf 4nr cit 4mfb
ad1v 1 1 7 3 b 1h 2d p n 85 nd 2r5 447 6wl m49 boj 25s7 3c1v
ad3v 1 1 1 9 v 1 25 45 51 5 pf w3 3n1 26t djd 2hv kor 2odh
ad5h 1 1 3 5 p r 1b 5z bt 5f 17r 321 2pt 38l 7dp p3f 2oir 3jqf
ad5r 1 3 7 3 h 1l 7 3t e3 8f v7 15z 1wh 3at fef onj 1s5x 1chn
ad5x 1 3 3 1 r 17 27 5b 7d 4n ih 33l 53p wn 46r 10df 1ym5 oqv
ad73 1 1 1 b t 1r 9 13 8f sd bj 1nx 417 agl 3sz 9od 1l6d a6d
ad7b 1 1 3 9 f 15 19 4j 8d 8r 13t 149 2rp c6f ced cgr 84f 1hhz
ad7l 1 3 1 1 1 5 23 4p 5z 37 q3 zp 17 1hx lhj 41p 13ij 58wh
ad7x 1 1 1 f 7 x v n b1 ex 13b 95 569 bl3 ekj 1cj3 gjf 4zub
ad8f 1 3 3 5 b 1d 21 43 53 8t b 1jh t1 4n3 mhz 16l7 29kf 2vyf
ad8j 1 3 3 9 l 15 5 5x bp ez z9 1hl 2ut 1o5 bkl gx9 18vr 54yv
ad9v 1 3 1 5 n 1r 11 r l f7 15n 191 3x 43h ow1 10g9 2ndt 585p
ada1 1 1 1 d v 19 1b 2j 4l rz zz 343 14l 81j 5z7 5nl 2gfb 3mov
adbl 1 1 5 3 l 9 23 1p z kp v 35h 2t9 cj3 bk3 c4t 2bzv 17s9
adcb 1 1 5 f b v d 6d bl 43 1jd 34b 5zh af7 bsx 17av 1pr 31s3
adf7 1 3 5 d 3 1l 19 31 3r n1 4f ld o1 1zr c5n y7r 1t8x 243h
adgr 1 1 7 b h b 37 19 ab bf nz 1nf 309 asd cxv 3jf jfv 1ezh
adib 1 3 7 f h 1b 1f 3p 3p d7 11v 2kd 3b3 3qd h19 1agx 2e1 5afp
adid 1 3 5 9 t 1f 3j 3h 9t ef 3l 135 15l 2fz axf j89 1qrj 2s6j
adj1 1 3 5 5 j 13 2n 31 6d s7 a7 1tx jp 4rd 35l afx ha7 2jsx
adjr 1 1 5 5 h l 2j 3n 8l kj 125 2vf 54z v3 l8h 16w5 qzb 1inj
adjv 1 3 1 b 5 7 2d 5z bt qb gd af 4l3 ac7 e4j ku7 elj 4asp
adkv 1 1 3 f b 11 33 4z 77 ed 1an 69 2p1 bld gs7 ve7 1kbt 4lhp
adl3 1 1 7 f h 15 31 3l bv nj 1il 2it 4j3 9ij kr7 12f3 27u7 4kyl
admv 1 3 3 3 9 15 p 37 2n kh jx 16x nd bij 5pt z05 259n 1o0r
adod 1 1 3 f b 3 1r n bt c1 ex 18f 22r 8p3 1b3 vb7 15ab 1kcp
adpd 1 3 7 d 9 l 2d v 9d g7 1gb 2zp 5jx 5yb glx 153t 8ov wc3
adrj 1 3 7 1 7 1h 1p 19 8b ol 12n 2ed 5ab 4ov ejt yd5 21up 34r1
ads9 1 1 1 3 l 1d 2n 2x bn 8r a5 2cb 37t 4ez krt 1cgp kuj 588t
adsr 1 1 3 5 b 13 1z 2h 6x b 12r 2x 54d 3j5 hqb p05 1zvv 19cx
adx7 1 1 1 1 r p 3h 2d dr jd 1dt 8d 5wx 9rz jkf txv 19b7 42h9
adx9 1 3 5 b h b 1p 5v j p1 1b9 67 1oz c0j 2q1 qrv 20zz 47mv
adxz 1 3 7 b f 1 33 1 al 41 85 2t3 5cj a6j ff5 194r 14y3 3yaj
adzb 1 3 1 f v 13 13 2t h bz vz 1wh k7 9t1 45d 4ip 12cr 1mzb
ae0f 1 3 3 5 7 1 3 13 9x 9f bj fr 5l9 arb 5s7 15rp 2kd5 3fxj
ae1v 1 3 5 f 9 h d 71 9d ip 1ch 20l 3kr atl 8lz 12kx vg1 3ph3
ae49 1 3 7 b 3 f j 2z ax s7 141 51 4ex 7pf c05 sr3 1xhh 4eph
ae4x 1 1 5 1 9 3 1x 3f 6t 33 7v 17x 77 7n ml 9f9 f5j 5nr
ae77 1 3 7 7 1 1j 2t 1r 77 jl i5 2y5 1lt 4z3 jnj bz7 tyj 1gif
ae7r 1 1 5 7 r 9 2p 45 cd 9h 4n 2un af np 6a7 rsr 1ceh 48a5
ae8d 1 3 7 1 1 11 2p 2v dp 8v zr 2x7 35b a2h b1d 555 3kn 228x
ae8j 1 1 5 7 1 5 3j 3z 6z k5 1cv 1u5 51 c59 78z 1dq1 y7v 4r29
ae91 1 3 1 3 p 1b t 4n b1 mz yv 2iv 4v7 aqj 2ez er7 1wdn 1chr
aeaf 1 3 5 1 t b 1n 5n 6t fd h5 zr 5p 1rn 2sd ut9 2i9h xmz
aebr 1 1 3 9 r x z 25 c5 rv 3b 71 54j 35 863 vox 16q3 500r
aecf 1 3 7 1 t 1r 1 6f ad rn tj 12h 7l aw3 5bn 1clr 2ef7 1q4v
aedr 1 3 3 1 v l 1j 37 ax j1 6t 183 4c1 7f f5j bpd aux 3pk3
aedz 1 3 1 b t 19 1h l c1 r7 tn 2bb 4uf 3nn nsj 1bkl 2f3x 1min
aeej 1 1 5 b n p f 2z 91 r9 td wt 3g1 ckj 16b 1drl 2rvh yrv
aeet 1 1 1 5 1 l 27 3r bn rp 1in kr 1m9 bvp 3en c73 1pen 5ka1
aeex 1 3 1 7 5 1d 2x 31 6r ab d 1rt 271 9p5 a5p agf 1m8f 3m2r
aegj 1 1 1 1 9 x 7 6h 17 lh v5 2wj 34f blr 6at jlr 1rpd 4lxh
aej7 1 3 7 1 h 15 2x 3l 99 j3 11p x9 zb 2yj c7j sdl 20rr 44e9
aejt 1 1 5 f d v 2l 6x 29 4n 1ap 183 4z 4fv lel mpp 25h3 1ctz
aekl 1 3 3 d b 13 2d n 11 53 f7 yv wf cbd hyp 1aad 24ox qzr
aekv 1 3 7 5 d x h 6r 8x nh cf 1jh 3kv 8mf j0r e3t 1rsl 58ov
ael9 1 3 5 d 3 1r 23 z dp 5r 1bf 12x 2uf 8rd 47p i2x 1izf 204r
aelv 1 1 3 1 j 1p 29 3p 37 ql il hz 9n 6qr e8j ul5 2jkl 2xeh
aenb 1 1 7 d 3 d 3b 57 33 51 1ft 18t 5l 2sx dql zx5 6v7 25h3
aeov 1 3 3 9 j x z 5z 6j ot od 2e3 5v1 afl hc9 1ehn 2h1 yn5
aeoz 1 3 3 b r 3 2t 5l 5z ad nv 13v 219 58r gbp 2kl lg5 49vn
aepn 1 1 7 d v x 2d 5p 7l fp 1kh 2nv 5ul cin 12f ckp z3 11ux
aeqj 1 1 1 d b t 1t 1z az 4z x5 2z7 2df 7th 4zj qpl fkd 4czz
aerv 1 1 7 3 7 t b 37 cx jb 1cv 2f5 4w1 r5 17 1c85 a9d 19rr
aesf 1 3 5 9 v 1n b 2z 31 m5 4x 28b 1yf 3bl euv 7ef 1t4x 1vf9
aeud 1 3 3 3 1 9 19 63 21 fx 151 2ur 6a9 n7 5hv sof 157n z11
aev1 1 3 5 f f 15 11 1r 6h qz 15l xz 30l 91l 741 vof 7jn 49t7
aevx 1 3 3 7 h 1p 2j 6l 8p nd 7 2j7 34h 80z h3h 3rt om7 413f
aewb 1 3 7 1 p 3 1n 2f 5b k5 18v 34p 2cd b9h dej wkt 1l1b 18rd
aewl 1 3 5 b r 7 19 6f 8r k7 nf 1ov 63p 1h hzh 16l1 2281 3q9t
aewp 1 3 5 b r 1f 3j 57 5t oj bx 3t 3jd bq3 cr3 p4r nuh 6a1
aeyb 1 1 1 b f 1j d 4h 53 in ib 2tx 3fx akb d7j kql 145l 2cyf
aeyn 1 3 5 9 5 19 t j bj pv iz 2az 2yn 3ht 2dv 160p 2h5d 277z
aeyp 1 1 7 d n v 1p h 93 qf 111 jt 3bp 1ib hl9 ku7 2ab5 10eh
af1r 1 3 3 9 v 1d j 37 bh 75 1dz 2t5 1ln c1p b11 cfv ytn 4hkd
af2n 1 1 7 f 1 f r 1r cv mx u1 rj 21d 4mn 6lj vq7 1px7 421b
af51 1 1 5 9 7 1j 3h 2p 6t rp cp u7 101 2nd bhj ilx noh 3yll
af5b 1 3 1 9 n 1n 29 6h 9h q7 113 26b 20x 3tp bil 63x 2auv 4dsd
af5v 1 3 5 5 5 p 27 t 5b f1 zz 7h h1 40h m3j 14rr 14sh 1m0d
af61 1 3 3 7 j 19 z 5l av 8t 10r 23x 2mn 7xd p81 148p 2bwv 573x
af6f 1 3 1 7 f r 19 l an df 1fl 2nn 1qv 8un 2up 1dbt 2htb 4x9h
af9b 1 1 3 9 d r j 11 51 mj 1ex 4x 5xl 7rt flx o85 1eh3 1gtp
afab 1 1 1 f j 1h 1t 5t c1 lr 19r 357 2fn kd jr7 u49 x9h 38pl
afbl 1 3 3 5 9 11 1p 23 dt mx 1dl 2v1 1c3 op ewt 18bx u5z 439j
afcj 1 3 3 d 3 1h l 13 df n5 x3 26l 10r 1g5 dbd ru5 1119 jk5
afd7 1 1 7 9 t p 7 2j 2f k3 ll 1ft 5zn 8hf cb5 rv3 gg1 4lg1
afd9 1 3 5 3 h f 2d 3p 6t 8t of 2hx 5ft 50l ab3 qa7 2o7z 2j9t
afdv 1 1 1 7 b p 33 3z a9 gh 6l 25f s7 a2r hyj to5 1y2h jwr
afej 1 1 7 5 d l 13 6j al al qd lh v7 7nb dz7 10rt 10x5 48ht
afgl 1 1 3 d f 1l 1b 5n df 9h 3t zn 273 3wb hfl 1b03 ytf 5jn1
afh7 1 1 3 5 t 7 n 3j dp f3 kr 2qj 3f5 4if mdj dy7 1qnp 4yo5
afhd 1 1 3 f 9 1r h 5h 23 ar 1an 213 sp 24l e65 985 24bn iov
afi7 1 1 3 9 r 1j 1v 2p 9l rn vz 1cj 3rt aon a7p 6yz adx 809
afir 1 1 5 9 r d 7 25 b3 5b 3t 25t 4x7 cbl 1bz l7z 2355 35wp
afjl 1 3 1 7 5 9 2v 4j dl h3 11r 217 2ej an7 ejp 1ebt khd 4jmp
afk9 1 3 7 3 d p 3h 3p 9z br kv 34d xl 5sx 54t u83 2oij 4x07
afl3 1 3 1 9 f l 3d 67 7v 8p 1e7 2yd 42n 86p fip 623 ib7 59an
afll 1 1 1 b f d 1r 71 8n a9 171 25v 1kd bjr ayx 12j 28rh 1cwf
afn1 1 1 3 3 v 1d 1n 59 6x ln 7n 2wh 2o9 1p9 8wn d3h 2pex 28u9
afn7 1 3 1 5 b 13 1n x 3d 47 cz s3 12b arn fit 14jd 13e1 133b
afnj 1 1 1 7 5 15 3d t 9x x nl 1vt 1n3 115 gbf 1da5 1pw7 o2z
afo3 1 3 3 3 p 15 h 2t 4t pf cv 1uf 1af 6s5 ab1 wi7 dkv 1b4v
afo9 1 1 3 9 t n 1b 5v c3 67 13h 1wf 3i7 6m1 nb5 zz1 b33 a8f
afop 1 3 7 7 5 9 23 5t 8b 29 1bd 1sv 567 4v9 4ir 18o1 xcj 5wz
afp9 1 3 3 3 j v 2z 2f bh 33 5z 23b 5fx 413 jh5 kkz ceb 2mov
afpn 1 1 1 f l 3 f d 7t 1r k5 1k9 3pp axt ec1 ob 2jj3 445h
afqp 1 3 5 9 h l 2d 4t 1n 49 l7 30b 1j5 1lj 81z ynj 1b03 2mgj
afr7 1 3 7 d b 1r 1n 2n 1h pr ff 1gp 40b ae5 d3h 2o7 2ol1 5hjp
afrj 1 1 3 7 9 1r x 5d 1p cd yn 12b 3ml 43j np1 cyj 1hwv 3gbd
afuh 1 3 1 3 l p 3h 33 31 23 cn nx 503 3h1 eqf z6p 1oi7 nwz
afup 1 1 3 5 1 p f p 67 qp ex 14d 3tj 3x9 fa1 7lz 2byr 5nb
afuv 1 3 1 5 t l 27 35 4x j7 63 2fr 2p1 p nnj zox iaj 57sh
afwj 1 1 3 3 r l b 2n 17 4h 1kd 35n 55z 5jf 7oj yvf opd 2r8d
afxx 1 1 7 5 j 11 1b 2b 4p 3z lh 1n3 9n 1gf 27h 6aj gjh 3rix
afy7 1 3 1 1 r 1r 3b 1l 25 pv hh 1e7 3g5 1sb 2wn etj 2get 2ojz
afzx 1 1 5 b d 1f 1f 6n 99 a9 sr 2bt 2v 1e9 b8z qk9 2nm3 5jdp
ag1b 1 1 1 3 3 j 1r 6l 3x pt q7 205 32n sz iq5 9id u3p 4n75
ag1n 1 1 3 7 9 1p 21 v 7z 8f 13b 2nx 223 6nl b2j 1435 731 5ee9
ag53 1 1 7 1 f 15 1 5h 2f 8n vv 2xj 1zt atn dn 15tn 2ocd 4vn9
ag69 1 3 7 3 f z 2p 2h 1t dp 1gp 2kx 2xr 4k7 9m5 gi9 2i9b 4k75
ag8v 1 1 7 b t 1b 1p 4r b3 pt 2l 267 3t1 73t bm5 gwn 2ig1 14jf
ag9h 1 3 1 1 j p b 15 21 8t 5z pn 3z5 66x efj 8vt 2bbh 1kb
agd1 1 1 5 7 r x 1b 2r 4r 77 1k1 1l3 p9 389 kld hv7 2crl 4l39
agdf 1 3 7 3 v h 13 5n 73 9l 14l 17d 3ct 4z7 be3 pgh 1lgr 30gd
agdz 1 1 5 3 l 1l 23 5l ab ep 14v 6r 2w7 g5 e79 vl1 2a13 kp
agef 1 1 3 d 7 1h 3h f 1j 7f 1ft 2jl 3cb 28x gq3 19gf lxf 29gx
aghl 1 3 5 d 7 d 11 11 5r 3j lt vd 69n 5wn ccj el7 11pv 1jl
aghx 1 1 5 3 b 3 3j 45 dz sb on 2n9 5zz 5hl f3n ql9 u09 1fol
agiv 1 3 7 7 1 1j 2f 61 cx dh bf 2a3 3s3 1cd 5fv x39 1f1 1glr
agj1 1 1 7 1 7 13 p 1 55 ej 7l 1ux 1fv 2e5 n0f 3h9 1qz9 947
agk3 1 1 1 b d b 2h 6l 9v 9n 2j 1dr 4fl 385 mjb uh3 42j 49ur
agk9 1 1 7 3 h 11 31 4p 5b 87 rt 213 1j1 94d 6ez vdv zx 4pxz
agl9 1 3 1 7 v p 5 1j 1 m3 1a7 2g9 59h 1ll jwd ia3 jav 1m0z
agob 1 3 5 9 j 9 2p 3l 9r kf 1gp 2qr 1c3 46d oqb 9xh 2eed 25a5
agod 1 3 3 f r 1 3 4n 7 nn md jt 4xh 14f oz7 5vl 2aol 2tb7
agp3 1 3 1 d v t 2j 3f ar q3 67 2rj 289 43f cs1 4o7 3f9 2n31
agq9 1 3 5 b r h 5 41 a9 ch 1al sv 2qp 2cx 903 1413 ftz w2t
agqf 1 3 1 9 9 1 2j x aj z j7 af 4kx bl7 chd 158x 144v 4z7l
agqj 1 1 3 b n h 23 61 ah fv 1bx 23j 30n 9h1 lg7 16vp gyl 2ett
agt9 1 3 1 b 9 11 29 2n dx h3 93 2w7 5np bvz 609 mgp 2hrj 4r6l
agtd 1 1 1 3 h 1 3h 4d ct nh 2l 2z 3f1 1r3 b59 pef 1qmv 58p9
agtx 1 3 3 1 r n x f t a1 bd r9 617 7wz gyb hzp 1ff5 164f
agut 1 3 7 d v 1r b 4n e7 29 wd 32d 3ar 2k3 7w3 qzh 1955 1st
agwf 1 3 1 9 3 1d 33 2t 15 lj ch 11h 3ej 6pf ev 1aeh 2it 4e3j
agxl 1 3 7 f 7 17 13 43 8l 55 kd 14x 47v 4rr dv7 17tx 2ed7 3i63
agy3 1 3 1 3 l v h 3l 8t gb m9 1xx 1zd l9 g3p cp9 qk9 260z
agzb 1 3 1 7 d 1r 39 v p kl a5 j3 4s3 1m5 bbr d0d 2n79 jhr
ah17 1 1 1 3 d 1n 1t 3n 15 13 1a3 15f 69 7xh 9lp 37l 1z2v 3575
ah23 1 3 5 1 v b l 5n 9l d5 19n 129 ff 90b bvb nt3 vtt 4yab
ah2r 1 1 7 f 3 n x 3p c1 bb xt 2kx 5r3 8v5 gk7 w45 21vv 1v3v
ah3t 1 1 1 3 d 1b 19 51 dl 2h bv 1h7 32x 7th frp ojn 11d1 37qx
ah51 1 3 1 9 9 p 2h 5f dz kz 1n 1fx 54l aoh hq5 dpd 102v 1h0t
ah5b 1 3 1 1 j l 3b 3f dd 81 s1 2wp 30l v7 dsj dev 1j71 z2n
ah5j 1 1 1 3 v x 3j 17 cz kt ah 2c1 e7 aaf iib 1d3f 12qr 4879
ah5p 1 1 5 d t 7 2t 17 8b ld 19h 2vn 1i1 7nx h6f 16b 2qf9 2i6b
ah6b 1 1 3 b 1 1n p 19 7n ev 11h 2sp 69p k7 xr by7 1uj9 2ob5
ah6d 1 3 3 d 3 b p 6l 5x 97 az 1db y1 5aj csh u69 2j41 1lnr
ah7b 1 1 1 9 5 r 39 23 db l1 103 1r5 2hh 435 6x 1ajr 11lv 2akv
ah7v 1 1 5 9 r 9 3f 1d 1r l7 3d 31v 1lh 4mn k1h 1dw5 4vl wr
ah8h 1 3 7 b 9 1f 1t 2l 1f 1f n1 2hz 5qf 2ox 5xn tx5 lpz 22kb
aha9 1 3 3 d f 1f d 5n 1d 21 a3 1od 5zv 8w7 lcz ucl 1lv 3ttr
ahd9 1 1 5 5 f r r 3j dz qj bv 2d1 4sl ph op 9q1 1jwd 29bb
ahe1 1 3 5 3 r 17 2x 57 8l kr 1f7 k3 ez 6t9 esj zi1 k5t 3pll
ahfj 1 3 7 7 9 1f 3d 3v 2z cl un 2a5 hl 13v l1n 152n 13nl czz
ahi5 1 3 7 5 p v 1z 5b 4p 1x 151 139 5wr 921 9jh jcb gt7 cip
ahjp 1 1 7 1 9 x 11 3f av 9h n1 16v 5nf bc7 cof fft 21xp 3x1j
ahjt 1 3 1 5 9 1n 31 13 8d r5 1ij 4x 697 cht 4e3 ax9 1j91 5djr
ahmt 1 3 5 9 t x x 49 7 61 5l fn 52p 7et cv3 1dcd 23kh 50sl
ahnv 1 3 7 3 p b 29 2h 7n m9 d9 1hd 1rb 19v aad 71j 24x9 1s5h
ahp7 1 3 7 5 n 1f n 1f cf j5 ar 1f9 4nl 1kl fjf pl9 17an 57rt
ahr7 1 3 5 7 5 7 2x 3d c7 d3 k1 2d 197 2vr muj bzl rvn nbl
ahtb 1 1 5 5 7 t v 5t 53 61 cz zr 4qp bdd cjd 6u1 268t 27qz
ahuf 1 3 3 5 j 1 17 f 6n 1r h5 1ot 2yp xz 9fd 36h 1vxr aut
ahuz 1 3 7 1 9 1d b 1t 89 q7 1cb 2xh 4rd 1l5 3vr 1np gjj 30tr
ahvv 1 1 1 7 f 1n z 5n 9n ep 1cd rv 4qn 3ub byf 11dr 1nf 40b5
ahyl 1 1 7 d f h 25 69 ct j7 tn vh 523 e7 jxx uqj 92j 3253
ahyr 1 3 3 b r p 1d 1f 9b 1 al 233 5f3 bdf ex3 ukp 1rgv 1mut
ahz3 1 3 3 7 j 3 z 2n 5n rj eb 1qd 4p1 36p 7e5 tk5 2g4b 2wyd
ai0d 1 1 7 7 l 1p v 1l cr 3b ej zx 2tb kf m9d c0t 2nmv 4i39
ai0p 1 1 7 3 9 1j 2v n b5 31 n 35f 4rn 9w1 25f xft 15e7 56cj
ai31 1 1 5 7 9 1f 11 3p 2p px 15x 1px 1d5 9yd bwv jtj 2ref 1jwj
ai3p 1 3 1 d h j 7 31 8b m7 h9 2m9 2t9 7v n29 1crz 23gt zc3
ai4p 1 3 1 f l 7 1t 6l 65 c1 18r 1zz 2t3 2hr 4nd 1595 1vyz dmh
ai61 1 1 7 9 r d b 55 al 17 qp 247 22r 84j 2v5 1bnh 2nor 4hij
ai6d 1 3 5 1 d 7 31 1t 9z g1 1jl 2dp 2pr 6m9 ew3 uz5 so7 1rlh
ai6n 1 1 3 b 7 5 l 5z av 8t of 1ez gz 5jp 2zz z0n vnl 3rkl
ai7f 1 1 1 1 5 h 1x 37 dd d9 1k1 g7 675 8r9 ctt 5x 1vxd ogr
ai8d 1 1 7 f j 1j 3d z 1 1z s3 2i7 36t 1ap n3r n9h 22ot 3t4b
ai95 1 3 5 d b 19 2b 49 cn 67 lv 1k9 42f 6d djh 4gf 1m3z 2vsr
ai9p 1 3 5 7 l 17 3 71 az i3 uv 1at ez 523 jvl ugl c7j 5m0x
ai9x 1 3 7 f r z 17 5b 7h 6v oj on 15t 5qh 4tb 46l 129b dph
aiaj 1 1 5 f 7 j 35 4x 1r 3b ed 32r qz 9bb a43 mb5 1u3v 4e49
aiav 1 3 7 f v 1b l 3l v e1 id nr 4qf a2v lkz 1d89 l71 1m5p
aidn 1 1 7 5 d n 33 2d 7r qx df n3 df 6zt 8hh 19jr 3x7 38gr
aif1 1 3 5 7 h 1j b 67 59 5t 3v g1 477 pd eq5 14zd 6i3 8oj
aifx 1 1 1 7 n 1p 2n 5x cb mb 16x 2sp 1oz 21l 8f5 b2b hqx cwv
aigb 1 3 3 3 d 19 f 69 bn cd en hn 1rb 3xl jhv 5j 1f2j 3cx9
aii9 1 1 1 7 n h 35 6t 2r 4f pj 2a9 1c3 4td 9u5 6vx y2h 57ox
aijb 1 3 1 3 t 1l 17 6t at 6h 3r 19 2wr aul 7ul 142r 2rix 1qyt
ail9 1 1 1 f 1 j p 33 2j 5d wx 2u7 5ir 5gl alr rhr 2rin 47zn
ailv 1 3 3 d v 1l p 1h 45 97 hv pf 18n b4t mzv i3n 1k9f uad
aim9 1 3 3 9 n 19 9 t an 7p r9 19r 40x 3fl knb 1d9l 23oh szh
aioh 1 1 1 f 3 n 9 3d 6f r 1ih 1ud 1ax 5fl 685 tat 1lk9 c01
aiot 1 1 5 f f t b 4x 9v 1b 1el ax 2lz 81z 4wl vq7 1ajn 4f59
aiqh 1 1 1 1 l t 2f 45 4d r7 1fv k9 1i5 3eh l7r 5a1 1wp5 4lv1
ais3 1 1 3 3 9 7 37 3l 3x 4d oh 31 49t 8f p45 1i9 7n3 1rkx
aisf 1 1 5 f 9 j 2l 1h 8v pd 119 jl 3kv chp 8rz u7n 1qsx 2hdv
aisl 1 1 5 7 v l 3 1b c5 m7 9z 2jf 30t a0n evn ic9 q9d 4uex
aiv3 1 3 7 7 r d 1t v 51 e7 125 2zj 16p 4n3 9c7 wjv 2leb 21ur
aiw1 1 1 5 b 1 1j 2j b 2x 3t 1dn 29 3zf 4gx dff 19ux 2fj3 1eqf
aixr 1 1 3 d l 1l 2f 4d aj 5 7x 2hd 3il 2lb mc9 1cx1 2dah 4xwr
aiy7 1 3 7 7 7 r p 31 3h 9d jz fl 4jz 9yp 5e3 d8l 1333 46jp
aizn 1 3 3 f 3 b 2p 2l c9 j 13v eb 4q9 3zt lnv 159z 2b6x 1ohr
aj19 1 3 1 9 d 7 2h 4r 4l db 67 335 j7 341 ah5 pqr 1cyf zyp
aj2x 1 3 7 1 f 1b 2v 19 5t hr 14p 25n 4nd 65p mr7 10u7 9x9 4rn1
aj3l 1 3 3 3 1 p 3d 2j 71 qx yz 135 10x ccb dol ikx 26ib 2l2j
aj4h 1 3 7 b b 5 7 6p d1 bf 1c5 12h 5el 8gx i15 88j 1xph 1zth
aj4r 1 3 3 d h z 2z 59 c5 m9 1cx 2f1 2yv av3 hc1 zgl to1 15vl
aj5r 1 1 7 9 9 1b 1j 2z dn 7t ll 1or 4rn 53j 1nr 70l x2x 28rp
aj61 1 1 5 3 p 3 11 1j 9f h7 y3 2z7 4bd 7fr o2n 115n 1qbv 50h
aj6p 1 1 7 1 l 1d 2x 19 3b hn 4j 2y5 2uh 8sj ev5 b0x 1wvf 3l6x
aj79 1 3 3 f t n b 73 bt cb 1a3 325 3p3 7vz 8kp 11m7 65v 3kjx
aj89 1 1 7 3 7 1 35 49 6h mb ez 89 3qn 8n7 moh 15wv 20th 3pun
aj8f 1 3 3 5 r 1l n 43 br h5 2v 2ll 3q1 ai5 i8j 1btl 443 2gx7
aj8l 1 3 3 9 b 1b 15 r 9l i9 1g1 a5 1at 8ml oo9 1ao9 246t 4m65
aja1 1 3 1 b j x 13 67 47 pl 8l 2mt 573 98j jqn 5cf 16at 2olv
ajbr 1 1 5 1 r v 1p 6v 5r ov 14d 2sd 5h5 51l mov 7n3 utd 23u5
ajcp 1 3 1 5 7 b 3b 7 8z r tp 1kh 5p7 2lx enz 11u7 ufx 2h1v
ajdb 1 1 7 3 9 f 1f 3v 9t nt 1et 31v 5x1 321 hlh urr kl1 1fld
ajdp 1 3 5 7 1 b 1n 2n 51 hx n1 2en 2s7 4lx 9jx w2x 1par 4v41
ajdt 1 3 3 5 3 d 2j 3b 2v op jj 2bh f1 5t5 9qd b0b 1ict 4nuv
ajep 1 1 5 7 h 15 5 69 2d l3 tr 1l3 19z bff js3 1377 1969 29jr
ajg1 1 3 5 d 3 7 25 5t 3v jx rd u5 n3 8hv l2p ztj mpn 4fzz
ajgb 1 3 1 7 r 19 13 23 8n q1 189 11p 3pr 1jh t1 11k9 121h 3c2f
ajh7 1 3 5 b l 9 33 13 cf 6p 18t 1dz 3pt 1fp z3 1d3t 1z1t 5ehf
ajh9 1 1 1 d v d 13 t 9p p y3 1w9 2yf 659 d1j jxd 1c4t 26it
ajhx 1 1 3 7 f h 5 t 2b gv pv 79 u7 cjb 7td 611 479 3lez
ajjr 1 3 5 9 f v 1x 5b 3v cz 1ap 1i7 611 3bb e1b 8sz c1d a1t
ajl1 1 1 1 b t 1h 2p 5p 7t ph s1 pd rv cet ner 170p 14yz nop
ajlb 1 1 3 f p z 7 6b 1r 6z nh nf 5hp 4n9 krp xnf 2btv 4m9b
ajlv 1 1 3 b j t 23 5 3n 11 wx 1ub 6ap 191 fcf fu5 pij nth
ajmp 1 1 3 3 7 11 23 4f 8p h db 1wt 603 8l k4v rjh 1zf5 32gf
ajn7 1 1 5 9 5 t 1t 67 97 s5 11 1ed 12b 75p bbt 1blj j3v 2o71
ajod 1 3 1 1 h 1b 7 63 b d 165 1zr 5rv 45z 5b7 13nf dt9 2bub
ajon 1 3 7 b 9 1r 29 2j bf ev 73 2ub 42t 1dn kzp xoj c2n 4xyz
ajqp 1 3 1 b 7 1b z 73 9h aj bp kx 619 a8n a1p cv 11e1 2u95
ajrp 1 1 5 7 l n 1h 6d ax e5 19l 1qd 5ct 827 2hr 47f ekj 10kp
ajrz 1 3 1 7 d 1p 1z 1d 43 hd 8b 2yr 3qr 2or ku5 if3 ejr 2od9
ajs9 1 3 1 7 v d 3j 4x 77 4z er 1db 489 a5h idp oil 20hh 53ep
ajt1 1 1 7 1 n l 33 63 b5 cn 18j 1lp 16p 1lb dr1 146v fz7 msf
ajvd 1 1 3 b h h d 27 1d 9t 1az a1 25x 5ht kud 132f 2bij 1iep
ajw1 1 1 5 3 f p 2v 21 ah 71 107 dx ff c6l cuf 6yj 1aqt 3deh
ajwj 1 3 5 9 n 19 3 6z p fj bx ub 4d5 bvf 3y1 1dsl 2t49 2qg3
ajx7 1 1 3 f 1 1h 1z 3x bh nl kh 2cl 5hr 67l e47 o9j 1ikv 2imp
ajyz 1 1 1 b h b 1x 4b 5v 6x 1fx 17r 5aj 5fp 5ev fjb 1sxp 4zhp
ajzb 1 3 7 5 j 1j f 4j cp ab 1a9 1hr gp 2st gyf x3 ytp 2e5d
ak1p 1 3 7 b n x 5 71 9v aj px 1dh 32t 4rz eq1 5wj 1lm7 5jov
ak2z 1 1 3 3 n 3 1r 3f 7l nx a9 1ux 15t 6zn 89z 59 2mu7 xz9
ak31 1 1 7 d d n j 2f 5b b1 1kb 1ax vr 8fb kw1 bl1 2jdp 2jy5
ak37 1 1 5 9 f d t 29 bd qj 1er 119 2oh ccl mep 18dz 5nl 3kxh
ak61 1 1 5 3 b v 1b d 4r rn qp 2zx 2ij 249 9kl 120x 28l 4g6f
ak71 1 3 5 d v 3 1 5z cx 7r 1b5 1w1 2yd 1l1 7md 14tr 2pa5 4ifn
ak77 1 1 3 7 b r 1j 37 6x 9t bb 1zb 695 5z7 dz3 2lz 26lv 1op
ak8j 1 1 3 9 p 5 z 3t b9 ij 1af 2ad 4lz 3uv e7p xnr 1dv1 2s5h
aka1 1 3 7 d 3 h x 5b cv lv 1dv 2cd 1an 1r 9k5 32n h9t 1szv
akax 1 1 5 9 b p 2d 5z 9v fd 8t 19h 2o5 cav 20r b81 2oub eeb
akbl 1 1 7 5 3 15 2x 4z 3h fh 11d 2sv dd 871 8nh v1b zxx 2fap
akc3 1 3 3 f 1 1r 2n 5x 2h l yp 2d3 bh 3bn kmb 7w1 2guf 33qp
akc5 1 3 5 f 9 17 15 39 bn 3z 19v ah 3on 6rd icx 6q7 1n0z 4gl3
akcx 1 3 3 1 l t 1b 39 n 99 w1 tn 4ir 78f n59 19in 174n 4e4l
akdp 1 1 3 b b l 37 2d 67 7t jh 10z 119 vx 4mh 8ed 1nop 2fm9
akgj 1 1 5 1 p 1 1 49 ch 6f gh 2d1 37h 551 grr 8rl 18k7 2rz5
akhn 1 1 3 7 r 1r 29 6z 3h 5h 16d 19h 3kz 3nr d7r 13ip 21wl r1
aki1 1 1 3 7 b 1f d 3v 2b 9h f3 2d1 601 569 7ex mbp j19 4ttn
akij 1 3 1 9 p 13 2r 3v 5 k5 1cv 17t 1cn 2gt 2g1 u4r 1cf 2byl
akjj 1 1 7 5 v f 37 6d dv 83 dx 2en 1rp awp hd cmz 2dox 26ff
akjz 1 3 7 f v 1 1f 21 cn 1f 1j3 2uf 4o1 2p3 k93 52f lz3 3em5
akk7 1 3 5 5 9 b 25 51 4l lh 18r 31l 58j 2yb m2d 153p q8j 533f
akm7 1 1 5 3 v 1l f 9 4j a3 sd 1ox 6b3 2yz k3v 1dbf 2g6t 3i9h
akmh 1 1 3 7 r 1d z 3d d1 n5 of 18h 5e7 a8n 68l yzj 405 2cf9
akpr 1 3 1 f 7 b 33 49 3l ld fp 22t 99 5nz m0n 17xl 1u2x fbz
akqp 1 1 5 d 7 1d 3d 67 1j x j 1rn 1fb 7ul i09 i2v e11 3c3z
akrd 1 3 1 b p 9 3 73 bt nx sh 2vb 5eb bbz nzf 1arl 2h0v dqt
aks1 1 1 5 d 1 1j 31 6n d q3 tx il 19n 8g5 jlj 16hb 2p39 5f9x
aksj 1 1 5 3 f 1f d 3p 75 ar 1k1 1pr 153 78h 9xf 7l5 oxv 4tr
aksx 1 3 1 9 1 1h 3d 4j 9p dn 1fv 2mj 5aj cr 157 ifp 1fkz 38e3
akt9 1 1 1 1 1 x 1f x 4x hl ch 235 if 2ut 6ff xvb 1vav 11hn
aktj 1 3 5 7 n 7 2r 17 61 v kt 26n 179 2jj 58t ywd 104v 1bzb
akun 1 1 7 7 1 19 z 1f bj j9 db s9 567 6p ntz 6wp kr9 29z
akv1 1 3 3 7 t 3 p 61 1v ld i5 32n 495 by1 gif dit 1r2r 2cr7
akvf 1 3 5 5 t h 2p 57 4d 59 16j v7 3b7 bfz byd 1cf5 15bv 3akv
akyx 1 3 7 d f 1r 1b 5 9r 7n wp 31n 57n 10n d5p b0b 23s7 4wjf
al3j 1 3 7 5 j 19 17 67 5x p3 ez 7f 2b 5d3 2ar 17xd 192d 492d
al3l 1 1 5 b l 11 31 2v t 1d h 32r 4dr 1z3 df3 zm5 tw7 1rgl
al41 1 1 3 7 7 z 1l 57 35 a1 k1 1el 4zt 7w9 hed t3x 6il 4q9p
al55 1 3 3 9 l 15 21 t 4j jh zh 2zh 16h 3rt 7sb 1ejn 15j9 43n7
al63 1 1 5 f 5 l 13 13 9h 7j 16v 2ft 31b 6f3 j89 f3r 21b5 5hp9
al71 1 1 1 3 b x 1r 59 l lh z1 31n 53 581 o6h h43 186f 6f7
al91 1 1 3 f t 1n 2v 6z 2z dv pf ar 2ev 4bh 2kx c2x r7 1yqt
al9h 1 3 3 b d r 9 3t 4x 23 fr 15z 5ob 2dr bt9 13x1 1vdt 4nj9
alb1 1 1 1 f 9 17 35 4x e3 aj l9 23 5bj 5sz izn 5n7 12b9 19q7
albb 1 3 1 5 t n 1n 5z 7f 4h 1id 9h 35d 7fn 2kx 9ib 2rcf 33k1
albz 1 3 3 d h 1j 1n 21 1t jd xl 2kx 4cd 3i9 hs3 t1t 16g7 7x3
alcx 1 1 7 1 l 3 7 j cd bl 1al m7 yh bxj faf 14rx 1qql 5i2x
ale3 1 1 3 d d 1l h 5j 3 ah 1dz 23d 31d 9nj 5qn pxh 17qx 3ls3
alfb 1 3 1 7 l 1h 37 2p at 2b qp ml 15n 2mr h9l ppn 2jd1 2hgr
alfz 1 3 7 b n 17 2d 6x 47 ot n5 p1 5yr ae3 bcx tsl 289t 2x0h
alg7 1 3 1 b n n 3b 3l 4v 4f sn 1u3 24h 57n 8gz e29 14ev 5iaz
alib 1 3 1 d 1 9 1p 73 c1 h9 14t jl 4i9 5q5 if5 niv 172n 2kd5
alip 1 3 1 f j v t 4j 2f m1 ol 1xb 3k1 24l 445 14uh 1p3n 4wix
alnz 1 1 1 3 h 17 1x 6p 3z 4t 93 24b 4c1 cm3 cgr 10v3 jzx 3ia7
alqb 1 1 1 1 j j f r p 3v j7 33n 2cv 7y5 8pd 8gd 19m5 3tgl
alrt 1 1 1 3 f f 11 2h 2v 7 en 26f 5k5 59r jff h61 27q3 o43
altd 1 1 3 3 7 1d 7 6p 11 b g1 1j7 1hr ber cnv s0h 1eap 4qpx
altx 1 1 1 5 v 1f 3f 4p c9 d k1 1tj 4dz 21d clv 6ih 176n 247r
alup 1 1 7 5 l n 2j 6d n 2x 9f 1tv 60r bi9 9rf vb1 2il3 2w29
alv7 1 3 1 f j r 3j 25 d1 9j cj 1qj 569 5zp 6nj 7zz 25gb 30pv
alvj 1 3 1 5 1 b 2l 6f x 3p 16x s7 5uh 6uf n4n 9d9 2sy9 27kj
alvr 1 3 3 5 7 p 2n 2l 85 f3 1dl 1m9 4nx 39d gv cb 1jlj owd
alwx 1 1 1 1 5 1j 1b 2x 59 9z 185 l9 1rz 98b jq5 vdp 24dd 56sp
aly1 1 1 1 f d 19 3d 6j 3h 51 1gj 2ip 1m9 2h3 of3 acf hdf boz
alyz 1 1 5 f d b 29 6h 8j e1 65 ml 503 kl 7kr ez1 1la3 33p5
am0p 1 3 5 7 9 p v 5t 9d d5 1ev 23b 4a7 afv m6j 1g3 4xt 3fgb
am11 1 1 7 7 t 3 3j 5r ar nl 149 245 1mh ol dz7 46x 2m87 d3d
am1d 1 3 7 9 p h 17 5t 15 pr bd 17j 18p 9mv ckx vx1 8hb 3otb
am1n 1 1 3 7 r t 1r 3j 29 7v 14j 3z 4mh atn 67r lnl 2r2d 5gzv
am25 1 3 7 b d 15 1r 67 5z p1 1fh 281 3z1 5qn 3hj pof 2ql1 2zl3
am31 1 3 7 7 f 1p 1p 4t 65 jr 5b 2zb 22v 7gf 4ud 6s7 2qs3 5i43
am3d 1 3 1 9 t 19 2b 17 89 gt 1gf 1v9 1s3 40f dbv u9l 2q5r 5fqv
am3j 1 1 5 3 l n 3d 3h dt q9 11z 24l 2op 6n3 p1b 1c4l otn 4uv1
am4r 1 3 1 5 7 1 1z 73 cx qf 3l 1j9 4o5 2vt 50v 162f d2r 2o23
am5f 1 3 5 1 9 l 3j 1d 2d h3 1gp 1bn 643 7yd d1z imb dwf 306b
am5h 1 1 1 1 5 r 3 5p t 8v dh 31h 61h lx 38v utf 1ga9 39mz
am5t 1 3 7 b 9 15 1 3l e7 n3 rz 1jv 4sj 72z g3x 1bxl gvr i99
am6b 1 1 7 1 j 1h 23 3f 51 kf pp tl 2k5 2gx l75 eyb 1ocv za5
am71 1 1 5 9 9 1p 3 5d c9 mn g7 2hv 6v avf fc5 pup 2ol fin
am7p 1 1 5 d t 1h 1j 4l 9z op 1ex 16v 63t 8j hmt t73 c0h 304f
am7z 1 1 1 f l 1h 1r 5f 8b sb 123 10f 461 66n nen 17fd 1b2r 19qn
am87 1 1 3 d 3 1l 19 6n cd bn g5 32b 3kd 773 l13 14y5 2pjj 5d55
am91 1 3 1 9 5 1r l p cf qp 1fl 2er 2c5 7in k45 tij 194b 2bwh
am9n 1 3 1 f d 1n 5 l 4r 2z 19b 1uv 55z 68f 25x 13cj 1511 28tx
ama7 1 3 7 7 1 1j 2v 1v a9 et eb 1tn 3yz 8z5 frn iz3 1gl7 301p
amb7 1 3 7 d j 1f d 45 4f pf sl 26h 423 3yr o65 x1l 2kj7 4vs3
ambp 1 3 3 3 n h 3d p b7 99 dn 27p oh a11 3xp 11b3 1y33 32ch
amd5 1 1 3 f n 1r 2l 17 2z ax bn 2ph 16v 7xz 8i3 6h1 1kwp wxl
amdx 1 1 7 1 t 1d 15 59 8f qj yh 193 1r1 2mt 4tx 1nv 1y69 21e5
ame7 1 1 3 f v d 2v 6p 59 7v 107 1b1 183 cl5 5p xi5 2lzb 4afr
amfl 1 3 5 1 t r 2x 2b 9l bf x9 2ox 4jn vl 5n3 ix 2qrb 1hnh
amgp 1 3 5 f v b 2x 65 1l 13 41 2ht 13r cjz gdl 1111 1k07 43mn
amh9 1 3 7 9 p 1b 31 1p 75 qd r9 12f 66b 3lh f37 fkv 2ggh 1tg1
amhh 1 1 5 9 h 9 j 5t 21 fx sv 245 15j 18v 4uz ftn 1tdl 3ku9
amil 1 3 5 d r 1f 13 5n c5 k5 153 2db h9 c0b lyx 192b k0n 2i17
amiv 1 1 3 9 5 t 1r 1p 95 8h ej 1qb 55t 931 ewn 18l3 iq1 4obt
amj1 1 3 7 5 h r 37 9 6r h1 iv 1h7 5lt 2b1 ajj bnv 136j 51wx
amk7 1 1 5 5 d z 33 47 73 ft xl 2j1 3h3 2xh hft f2b 2phf 310p
amkv 1 1 3 9 f 1f 2d 3h 6h s3 6f 29x ub 6n1 bgn 1c5d awv 4k0d
amm7 1 3 5 b t 1h 2b v 5l 63 u3 qv 5c1 7yt 1ir 1735 5yt 4h6b
ammr 1 3 3 1 n x 1f 2v 7d 7x 11v 265 2kf 641 ag1 oaj xhp 42bt
amn9 1 1 7 f r 3 5 2f 39 c5 yr 59 2iv c0r jb5 hwj uf1 2v2l
amnj 1 1 5 1 9 3 2j 19 1z fh 1k3 1tf 49v 26z a1t 1b2x 2oj 3usz
amp3 1 1 7 5 h b 3j 6p 9 qz 1b7 23j 1i3 31 fah arh 2ks7 1aw7
amqf 1 1 5 9 9 13 39 65 5h lb 1az 357 2tt zb cfr 1dhd 22h 299p
amqp 1 3 3 b v 1f 5 n bn jv 1j5 35r 5lj 83f jqf 4rl rpp 3tm1
amr7 1 3 5 7 f n 2r 5n ct e5 15p 1il up 119 gr5 gwd 2s8h 1gf5
amrv 1 3 3 f p 5 1j 4n d9 3h 4j 1u3 1vl a0f k9f 172p fd5 4cjd
amtx 1 3 3 7 f f 1v 6b bh p5 18p 1lv 33f 831 hll 1bqp 22ef 2k0l
amu7 1 3 1 b d h 11 43 9v cd h7 2gd 4kz 5d5 c8j taz j2r 2unh
amun 1 1 5 f 5 p 2h 3 7r ft 9j 1w5 4ff 28l 56d xx1 1mhb g1j
amvl 1 1 3 5 d 13 1h 5n 23 q9 hn 9p 1sz 1yt idv 63j 2qrp bj9
amvr 1 1 7 3 7 1n 1n 25 3z 2r 10h 31x 2xr c4z g53 1axp 29rj 4uz3
amwp 1 1 3 7 h 1d r 6t 3l g7 tb kl 4br j5 fhn 16b9 2fe1 4rth
amyn 1 1 7 d h 5 j 3x 5p kt 1d5 2at 4gr 3hb 3r f0z 2frb 2i63
an1j 1 3 7 1 9 x 33 3v 25 39 a3 wj 1zv 16r nrb 895 5b3 28vv
an2j 1 3 3 5 r 1b 1d 5z 1t c3 18h 6f 1kv 811 lx5 d4l 286d 4z1v
an4j 1 3 3 3 d j 3 4f 85 ir 6v 26l 567 4p1 1hr e1t c4d 4019
an5j 1 3 3 5 l 1j h 6l 3d gr qh qb 5dp cbv 8id 9jx 9vr 2tjn
an5p 1 3 5 3 3 15 3d 5n 7v 9p 1f5 37 52f 1n7 oj 12z7 1oh9 3lrx
an61 1 3 7 f 5 1j 2d d 25 cb 1bj sz z5 2ut 3y9 vyz vct 1hc5
an71 1 1 5 f f x 1v 6j 3 2n 1at kb 1or 95d 5jx 1bxd 9p1 2qcf
an7l 1 3 7 7 b 19 3h 6f 7b gz 65 5f 4wb atp 61b 14cn 1ov3 4j5d
an93 1 3 7 f 9 1r 23 59 57 ch r 2tb 3mp a25 2wt s49 rcl 3w9t
ana3 1 1 5 3 v j 3f 13 89 s9 x3 1pv 4p1 3y5 cs9 1dyf mmp 3dcv
anaj 1 1 5 5 f 1b 33 1p c3 i9 3x 2np 5c9 5zj n99 t1b 1uc1 4vl7
anbj 1 3 1 d r 13 f 4n 47 55 161 5v qf 9sx jtz mll 2lcx 3cxx
ancl 1 3 7 7 7 13 j 65 9r qf y7 1h7 2cj 59 en5 12p1 17nr 2m8z
and3 1 1 5 f t 11 25 5r 83 nn 3n sx 1a1 3e1 3vj 9u1 ovx 4dqn
andv 1 1 7 f b 1n 2d 73 1v n 10p 1nt 5fn bl c4n 1a8x t0z 2ccz
anex 1 3 7 f p 11 17 f ap kf 1cd 2tj 393 uh f27 y6x 251n 4dyl
anff 1 1 3 7 f h h 2x b3 1d 2x 4f cx 993 mzp ig3 2s09 3u4l
anfx 1 1 7 d 9 h 2f 1f av jb f5 2d1 3gz 1l7 7sf aon 1gvb 1arn
anhz 1 3 3 1 v 7 b 6h 6f 59 18f 185 b5 6rb dbt xnh 11l1 5fm9
anj9 1 1 1 b 5 9 r 25 dn qf g3 19f 2i1 b6p ky5 yq1 17sx 3g0r
ank9 1 3 7 f t b 3h 2t j qz 2z 16d 31f 5w1 cmb j2v f0z 3dkz
anlh 1 1 1 9 p 7 z 57 8x df 1hb 1h3 62l 9yf ktd 124r j9p 4lor
anll 1 1 5 3 n 1 b 3z 8r s7 11z 177 sx 54v 835 120r 1293 25z9
ann7 1 3 5 f f 1n d 39 61 r3 1el 2yd 16x pl g3v xex ei1 3eez
anol 1 3 3 b n n 2j 7 t h1 ud 2zt 2jp 2w7 cg9 1191 2kg5 3su5
anop 1 3 3 f 7 11 37 j 43 g9 1g5 1uj 2kv 7dr chz as1 1x8j 2obn
anp7 1 1 5 7 t 3 1n 3x af en xv bd 5ir 26f p2p htr 1kgz 14yp
anq1 1 1 5 3 d r 33 1r 59 ml hv j 2o5 apv kkb 14ff 1lnt 36i5
anqb 1 3 5 1 r 1p 2p 6b 3f n1 17b 1y3 5yx 4nz 5x i7x 1bib 5h1
anqp 1 1 1 b h 1 21 5n av q1 8x 2nb 5iz 2qj mqj 1ed3 1hu7 4up1
anqz 1 1 5 f p 7 23 5j e7 kb 16z 1n3 18p 4c7 knn n3j 1n5r 3tvf
ans1 1 3 5 f p 1d 2r n 7t 29 e3 15n 41f 7o9 avn 4mh 8v 3tsl
ant7 1 3 7 9 5 d 2x 7 3r mz pr 2o7 nb 5fr fbr 1d9v arj 4r4z
antl 1 1 1 d 7 l 1n 9 cz 8b sr 12r 5px 5n5 j41 xzf 133r 1k83
anuf 1 1 7 1 v x 2n 4b bx bh dp 1k9 1lh fb e3 aff 2pf 20fl
anwv 1 1 3 5 3 x 31 1 8b k7 dr 2at 2xf 8uj kyt 37v 5aj 2sa1
anwx 1 1 7 9 n 15 35 2v 4h 8f 17h 219 5hl 8z7 akr 2qv g7j 5czf
any7 1 1 5 d 1 1d b 2f v 25 1fb vl 2c7 1hz m6r oud 223v 39mn
anyt 1 1 3 7 3 3 3f 1t 4v mh ix 1nb 42n 5hr 3j1 evr 1xmj 3xi7
ao0l 1 3 1 d 7 5 p 47 c5 4b 1f5 63 4cp 9c1 4qx b 1ajf 3mml
ao21 1 1 7 5 l t n 2b z i3 15v hn 2zf 9d1 joz 16p9 29l9 55gd
ao27 1 1 1 f 9 t r 47 cv kr f7 g1 z3 br7 55z 1ay9 1jqf 3rjr
ao3d 1 3 5 b b 17 29 11 e1 e5 10t 2jj nb 4in f9v 12z c4f 4pcp
ao41 1 3 3 f p 1p 3d 11 5l 3p ex 11d 391 a1r ei3 6wl 1t5b 29f5
ao4h 1 3 7 b d 1f 2f 6t 9x 7 jf 1jn 4ln 12v 1x eq3 2gex 4z95
ao4n 1 1 1 d 9 t 1t 3f 11 ol 6b 25n st 8ex gdd 35d 1nwr 5g6d
ao5v 1 3 1 3 p n 1z 59 71 lt 115 zf 2j9 tn 6n3 2zv 2jwb 2hzx
ao61 1 1 1 f j 17 h 2h 75 4v 1hz 5r gl 75r b9 pmh 1ebp uit
ao6d 1 1 7 5 7 1b 3j b 5h o7 n 1i7 59p 61j 413 17fj 2h8h 2g6j
ao71 1 3 1 3 1 z 29 59 j 39 1ar d1 69h 47d hnb 48x 2ojb 2rbh
aob9 1 3 7 5 7 v 2x 1l ar j7 zx 2e7 1sp cjb e5x 16sd 2ewp 4u3t
aobj 1 3 1 3 d 3 1t p 1b bh eh 2pf 1dt b4v h8l upx zsv 4dsl
aod3 1 3 1 1 v 11 l 19 79 ih yj 1ht 3ux 2x9 kfd fjt 2anv 1m9v
aodd 1 3 5 f r 1p 31 3v j g7 9t cd 1h 1v g0h 18mb 2hwv 16it
aoeb 1 1 3 3 1 11 35 l 8h qv 1bb 1m7 tf 26z h9p j6v j3x 14g9
aoff 1 3 7 b r 1n 33 33 7v 27 y3 2sv 37t 4dj 5zt 17mx 1m9b 4f5f
aofh 1 1 5 b b 1 3j d h 73 12f 27z 58h 81 5g5 14y3 8wj 2te5
aog7 1 1 5 f t r 1v f 6v j5 g3 2hx 42n aon fo1 1ah9 2hdt 33rr
aogj 1 1 5 1 9 p 23 b 2b s7 7t 18x 5qx 88h 5fd tyv 2fqf 4zv1
aohd 1 3 3 3 n 15 29 31 5j qx pz 1dt 5c9 33h 7fd 115h 15yz x5
aoht 1 3 5 7 j 1r p 5l 1r m7 l9 et 13d 2gv 5zx y53 2ekv 93b
aoit 1 3 1 b 7 p 2f 4f dn kt w5 ij 29z 99v h6b shx 2nsv 3ru1
aojb 1 1 5 f l j 35 4v 3l ap 1k9 22l 1hh 6lf 3qb cb5 2qs7 52d1
aojf 1 1 1 9 d 1b p 29 at 6x 1fl th 3fb 2v9 ckr hxr 21ij 4ru5
aojp 1 3 3 1 3 1p 1p 39 4f j5 17 35 38r 5xv lav sp7 1cxj 1xtd
aok7 1 3 1 5 b 1d 21 d 8j i7 hx 24t 4ov 9sf hap yi1 41r v2h
aolp 1 1 7 d 5 1j 1l 6l 8t 2t dd 1xv jn 4xd 79p 130d 1zaj 45hl
aom7 1 3 5 1 r z 1t 2z 1r 1l 1b7 359 3av 6lf boh 8wd 2irt 1e3h
aomh 1 1 5 1 d 7 7 3x 8h 5b 1kh 22d 4nd 9z3 34p 9an 1ahp 1y2b
aomz 1 1 7 3 1 9 1r 6h 55 2p pd 57 3c1 6wn lcl kuz n65 4orp
aooj 1 1 7 1 b 1n 15 5f 9b fb dn 2dj 601 337 ixr d8t 27od 3l8x
aop5 1 1 3 3 9 1n 11 55 81 nh u3 1r 5qn 3lx mkd vhp ckn z3v
aor1 1 3 5 1 1 11 2h 5 7p dp 4b 19l 45v 8sd k93 26p 283f 1lfz
aorn 1 1 3 1 t 1j 2b 5v ah g7 tv 22f 5it 91j 19x 4m1 14br z4r
aou7 1 1 5 f 1 v 2h 7 6n mt on 10n 69 b8b 477 yi5 250b 56eh
aoul 1 3 5 b 7 n 29 4h 1v s3 4x 26t 5zr b3l mp3 78h 5pr 2r2r
aour 1 1 7 b 3 d d 6l 5j gp dd 2xt 533 6k1 jkh heb lul hpt
aovd 1 3 1 1 v t 2x 4h df av 8x u7 379 6sj h77 izn 2gb3 pyl
aovx 1 3 1 b 1 1b 15 19 7z dz 4p 1qx 1ez 53l jh9 5gd 1b69 3fyl
aow1 1 1 7 d b 13 t 13 dl 5p kl 27r ah 88n 90p 13b7 1ttp 21u9
aow7 1 3 7 7 n j 2v f 27 bt a9 1jt 3ep 8if 1mp six 1kih 2laf
aowz 1 3 1 7 r 9 17 x 3f ov 67 t1 231 2kr 9c3 iv5 14vh 3rjr
aox1 1 3 5 5 3 1 d 39 bx 4n 11t 1rv 5u5 w1 757 mjd jv7 1isd
aoz1 1 3 1 f 7 7 d 5t 21 ej 171 1yp 4b3 7vl kzp vtn ayx 4h9d
aozd 1 3 5 5 3 t 2r 73 db 89 10n 1ob 5nd b4p c8t yap 8f9 3o2l
ap1l 1 3 3 b d 1d t 2n 27 rf 4h nv 50n 6tj awj nc9 chj v29
ap2j 1 3 3 b r 7 r x 73 nj lx 309 207 cff h9n 1fh 2795 48ff
ap39 1 1 3 9 t b 2z 6b z 53 hr 181 8p 14b f9p aov 20qt 1u0x
ap4p 1 3 7 7 p x 2t 1d 3t cp 1kb 2k5 1ih 4pd kj 9xn 1hmn 21nh
ap5h 1 3 3 b t d 3j 3 v 8v 119 pr 3wr apv o4h vxh 122l 3fpz
ap6j 1 1 3 f v l 2l 4b d3 jn 12r 2b7 o3 7zl 6a1 y5n j5j 4pt
ap8b 1 3 1 7 7 x 2b 27 9p j3 t1 wv 3fd bq7 1i9 s2z 1tcj 2w4b
ap8j 1 1 3 f d l 15 2x 59 c7 wj 339 5w9 18d irh 19bx rf7 4q93
ap9x 1 1 3 f d 13 1d 5 ct h1 19d 1i7 653 4f9 7rh ej1 1275 1xgx
apb1 1 3 5 5 t p j 6b aj el j3 211 5yp 3p3 4k7 b69 11uv 4n6l
apc7 1 3 7 7 7 1r 2l 6b 27 4l 1ir 1b3 3gl 4mx 6rl 9x9 1sjp lcj
apcz 1 1 5 5 p b n 2h a3 dn cr 34v 2x7 78f lm3 yj9 17jt 2hz5
apdp 1 3 5 9 7 1h 17 45 c3 z 3r 1cv 2gt 5z9 9tn ltz jzh 2p3r
apfj 1 1 3 5 f f 1 5z 8j jr 1ir 25n it 975 7y7 tbh 54t 13kv
apfl 1 1 5 f 1 1n 23 5f 1f 5z 107 2bz 66v 8g7 a1j i55 skl i71
api7 1 1 1 3 r 3 25 4l 2p dv q1 vd 54p 8q1 lf7 pch 1odn 4icn
apib 1 3 3 3 9 l j 5h 9f 1h 1g3 td 2ot bat acp ubv 1qu5 zdt
apj1 1 1 1 5 j 5 2n 5p b3 jf mr 1hj 63t 699 xz m2b b1 1qjf
apkb 1 3 7 d n b 11 4n 59 ml xb 2qh i7 a7r 82t q5j 2ju9 3z0x
apkl 1 1 5 b 9 d 15 11 cb 7h xb 11f 5gp 8p5 b3p 1dg3 2iz1 141r
apl1 1 1 3 d 5 h 39 47 4b hp kb 1f3 nr 7it f2h dyt fp1 gxh
apmb 1 1 1 b f h z 9 2j p7 ij np 14f 7sh o4t kt 10c1 4pdp
apnn 1 3 7 1 r v 9 41 8l mj 5 21h 623 1i9 gj7 eid 2bwz 1nkv
apor 1 1 7 3 l 7 p 6h 41 s7 17 1p9 3nj a89 iip 12xx wuf 5fsh
apot 1 3 1 f 3 1h 1f 19 b1 aj ht ov 5u9 c6f igj 4qr 2lo3 5m1p
appb 1 1 1 1 n 1b z 3h 81 1t 1g3 1s5 ef 46z 42f jjb b8d eyl
apqb 1 3 5 7 r 17 f 1p 9x lz 1dh 2tz 30n 10t 4br y17 1gdd 2kh5
apr5 1 3 1 5 p 11 2x 1f dn bb d7 1cz 13l bhf o97 11sj 2l3v 2t5d
apsb 1 3 5 d 1 1f 31 4h 5z o7 55 1ud 65l 569 au5 z5t ydp 2gkr
apsj 1 3 7 b h l 33 53 9j gh cf 32z l3 2v1 p73 n99 2q61 2lab
aptj 1 1 5 3 h 3 1x p 35 ox 1hp 23h 1jn 4if 1yl 1c5r 13bz 23jj
apu1 1 1 1 1 9 z 2z 29 75 1l 1br 34h yd 883 3m9 g47 1y1z 5edj
apup 1 1 7 b 1 1d 2b 5x 4p 4p mx 2av 4i1 1v1 oth 10mb 2rjx 3cjd
apv9 1 1 5 d f 13 1p 2l bb fd nb 343 53l 4vr q9 12ah 2qnv 55b5
apvz 1 1 1 f n 1b l 6j 29 bz 1ej vp 65h 3kf 3i3 hwh 1s4n 4y4p
apyb 1 3 3 f 9 f f 4t t mb 14d 20t 68v 54f 53j gkf yk1 2mcf
apyd 1 3 3 7 l 5 3j 5n 17 g5 1hh 4l 3k7 71x ebn 15zh 1j7r 3pbr
aq0h 1 3 3 3 r v 1j 3 al qz u7 21v 3v 8fr 739 2np bmn 4ovt
aq0r 1 3 1 3 1 1l 1b 1z 2d 9b 5r 69 29f bcx gjb d9r kp 3svv
aq1b 1 3 1 7 7 h l 1l 9l t vv wr 5or bd1 l6d 1bvx cpv 2esp
aq1n 1 3 7 f n b 2j 1 1 39 1a9 30b 4dv b6p js1 4t5 289p h3f
aq3b 1 3 5 9 1 r f 57 11 95 g9 k9 4cz c4j 3cj 1gr 1xwz 46yj
aq63 1 1 3 b 1 19 2n 2v d 2b 8v 1rr 4vx ae5 eud 1775 2s3h 31c3
aq65 1 1 5 b 7 15 2p 4f e7 h5 16x 2bz 63z 6id 6ft cvx 1ha5 291z
aq7n 1 3 3 b t z n 2n 7p pv nt 2zz 3jp 8d5 9zn dw9 1bgb 57d7
aq7p 1 1 3 3 7 1r z 4h 3h hp 45 t1 2jl cid 16v 689 1q0l 1bgj
aq7z 1 1 7 5 v 17 35 59 51 ib 1ir 2jx 39p 3av ocr mph dgj 3b4h
aq8v 1 1 1 d j 17 2r 2j 1b d9 49 2jj 4uh ln d8x 9j 1bv 3o1p
aq91 1 1 1 f 9 z 3f 19 bl hj 13b 1ez 2d3 ox emb 1c7h 9uf 23hj
aqab 1 1 3 d v 1 v 3v bf gt 1et 8f 303 c73 5nr yld 1vgj 1bzb
aqcb 1 1 3 d t 1j 2p 2z 6p r9 zl 2jj 59l c8p 399 j1z 15tn 5ehx
aqdn 1 3 7 d 1 3 x 4l df ml 3j 1bp 68d 2pt i3t w6h 24x 3po1
aqdx 1 3 1 b b 1f 13 3h af mx 1db 297 3s7 3or p7 10vf h79 3mvz
aqfj 1 3 5 5 d r 17 6d 7f 49 fr 2mj 1mf 4sb mv1 mxf 2i2n 2mj7
aqg1 1 3 5 d 3 3 f 5 9l 9j j7 2uv a1 1k3 76l krh ho1 27wj
aqh5 1 3 1 b 9 p 3f 6j 3n d1 1cl 2u9 2yp 7u5 bpr 1bdx wkf 3ng7
aqhn 1 1 7 3 d 9 7 5b 6n bl mp 12d wr 23j g81 dg5 12t3 47lx
aqi5 1 1 7 9 9 v 3f 6d al ft e9 18x 4ql 7hx oih n9r 2fq9 5g65
aqjp 1 1 1 f v 17 11 h 7v p5 89 10l 1gb 8q9 4d1 16xz 2ldx 37lz
aqkj 1 1 1 7 7 1b 2b 2t dt cx vh 2zp 457 2l7 d8p 12q1 2l8l 5gu7
aqmf 1 1 3 5 5 j 3 6z c1 8f x5 z3 1nf d5 89x 18jh 2dyr 2v5j
aqn7 1 1 1 7 3 1 2r 37 dd az 37 1b7 qh 25z 5kr 14q5 27b 3gcn
aqnx 1 1 5 9 p p 2d 3 cj nj n9 2tx 3n1 2tp mgn xqv 125h 25gb
aqop 1 1 7 9 j 1p 1v 3f 5f df 1cd 23j 60x 3vv noh ggd 17cv zlb
aqp5 1 1 3 b f 13 2t r 2v mf 179 19r zp ch5 fl7 183l 1avh 1j29
aqpb 1 3 3 3 j 1 2l v 2x pp j5 2d1 5qz 9rv kyz s07 1b2r 1xox
aqpn 1 3 7 f j z 1b 6p 79 pz sp kv 513 5bz afj 1yj v31 1qwv
aqq9 1 1 7 d h v 1z 3r 4n 5 ip 28t 3dl 2nx o55 tdt gyx 44v9
aqqj 1 1 5 f n 1d 2d 3j d nl 1a5 1mb 2on 2sd grf 18v7 17gh 4crn
aqqv 1 1 7 f n 1r 3 5r cd fx 13f w9 1q5 yr i1n 1ecr 1quf 1liz
aqr1 1 3 5 3 p 1p 11 p 7z qx 11 18v 643 3ft laz 6kn 2fxh 5377
aqr9 1 3 5 b b p 39 4p 45 jh 3v 26r 4nh 6zv nd 13wb 75z 2hdd
aqsd 1 1 1 d v 5 9 5 8p sf fb 2sz 57x abn mhb unt 1qfl 5hsz
aqtj 1 3 1 d 9 n 2x 39 51 5v kz ff 24r arx bdj 1d65 cmx 4cyz
aqtp 1 3 1 f b 19 33 43 d3 8x al 295 4yf hh jdp 13il 2py5 3wdn
aqun 1 1 1 b 1 1d 3j 2x 8r 1 nv xz 4lr 1y1 b6j 1927 yub 44l3
aqv1 1 1 3 9 j l 21 2l 2n 8j 85 2i3 3od 1ql cxz n1h 2x5 1xpx
aqvn 1 1 3 7 3 1h x 4n 4l e5 vh 4p 5d3 5yb kb1 41t 1ujf uld
aqw3 1 1 5 5 3 1b 2x 2h 5l rv od hn 1pt 4xj ge7 4ej y9 1v67
aqw5 1 1 1 1 9 13 1p 5l c3 nf yl et 1ct v1 f6v 16ap p2n 4wld
aqwn 1 3 1 1 3 1p 1r 39 3z 61 c3 1ix 21j 5vz a09 12qr kfn 5hs9
aqyv 1 3 3 9 l p 35 6r cp 3z n5 15t 2db 1f9 dsb 18wt 283v 3ywv
ar01 1 1 5 7 n 1f b 39 5f ev j1 v 2cd 7hz hln x5b g7x 2pg9
ar0d 1 3 3 1 1 h 2z 6t 75 f7 on 19 41n 1vr h4f f1r 1nj 1m0j
ar1p 1 3 7 9 b r 3f 5h 9t 47 uz b7 up 5q9 5rb wgh 2hnf 3b8p
ar2p 1 3 5 f n 5 1d 4x 67 h3 yv 1lt 8x 6ql f31 14wz 7n 1cer
ar35 1 3 7 1 h 1p 3 6h 6x l7 a9 ff 191 5kl hf3 a9b 2501 509v
ar6t 1 1 3 1 r 15 3h 35 1b g7 f3 cl xp ay3 19p rld 2cwz 482h
arc5 1 1 7 9 t 17 2x 3h dl 3r 49 1rb 35b 56z 9av 1afp 1rpf 3q93
arcn 1 3 7 3 t 1 1v 47 3j hd 35 1n3 56r 9jb m2p 1arh fpz 2kox
arf7 1 1 5 7 9 d r 4r 3l 5j 8f 34d 1kv 6uv h5l 18f7 va9 s5b
arhb 1 3 1 7 1 5 3j 5n 5x j7 w3 r 469 afj 57f woz sm9 34jj
arhl 1 3 3 9 3 x 3b p 9d jv ud rf 5it bjz m2b eod yj 36qr
arl3 1 3 1 d 3 15 29 47 n lv 51 1th 3x1 1jh 4z7 joh ymj 491h
arl9 1 1 7 3 5 f 9 4p 9d dj 10t 15t cx 1sz g0b 6dp 22qz 2c3d
arm3 1 3 1 7 n 7 35 51 p rh 19t 1 mv 58p eg9 2rz 23kv 54vt
armb 1 3 7 7 3 1r 1r 5r bn 9v vh 2ar 1lj 90z p4l 1bc3 2a5n d19
arp3 1 1 7 5 7 3 3b 3p 59 9h 17n 17b 3bp ci3 hbv g7v 1q0n 2nx
arqx 1 1 3 b l l 19 1x dh l k7 jj 40p bdl 2nh 164r 28it 38o7
arrb 1 3 7 5 p h d 43 95 2l 3d 8r 257 5c9 bt 12x5 vh 5eo3
arsh 1 1 3 5 5 1f f 3r 8z nd bd tn 2i3 38v 59t 19s1 1xv5 2i0l
art5 1 1 3 f p 7 17 43 49 qb 27 1gp 3hj b55 kz1 tpx 1jax 3edh
artp 1 3 3 3 3 1b 31 33 7l 7j kl 333 i1 5on bit 93d 1zj9 2v93
arun 1 1 3 d 5 15 1j f bd 9v yv 2cj 5sf 2pv 3ad 11r3 2kil 37ab
ary3 1 1 5 1 b 1l 3 45 bd 7z p9 2qd 39v 3gl 2sb 1crx 275b 12h3
aryn 1 1 3 7 f 1j 3b 55 e7 8d 6l 2ut 2gr 10r l87 yfv z03 2isz
as0z 1 3 3 b 3 1p 3h f 6j mr cz uh tb clz 6fd t67 ttz 34d5
as1p 1 1 7 1 p 1d 39 4j bh e5 1r 10h 3y1 50p jnn 9az 1vx1 3lnp
as2x 1 3 3 9 9 11 f 55 9z 6f 157 2bb lh 807 kwv usb 25az 161h
as3h 1 3 3 1 d 1r 33 27 3p bt 15f 2vr et acp 3zd 8u7 d1n 2u23
as4h 1 3 1 f f 1b 1l 4d cl ix 1eb 1at 3c9 3n hkb s9 1ff1 1ah
as4n 1 3 7 3 v 5 2x 2t bz rb 111 nh 5op blt 51b 6nd 1brr 2y3t
as5p 1 3 7 f 3 19 1l n ax dr ld 5z 2sb 9yj fx9 14w5 1w61 tah
as67 1 3 5 7 v 3 2d 6x 9t fj 1e3 qn 3kh 79h h8j 4on 2o9p xxh
as6n 1 3 1 9 v f 31 5h 4z 85 cp jp hf 5z3 1jh 1a09 shj 5f3l
as8j 1 1 7 b h l 2h b bz h5 sl 21l 1bx 23n e67 zkn 2bdr 4r6n
as9t 1 3 7 1 t 7 29 57 9t mf qt 2tj 2if 71v m2z osf 2b99 2zbv
asd5 1 1 5 3 h 9 13 1n bz n1 el 1gd 1ub abp 42f my3 1q1p 55n7
asep 1 3 1 5 1 5 p 9 5d qz ix 295 2iv 303 fiz sx1 pkl 1rn5
asfh 1 1 3 5 1 1r 25 2l 1r b3 1i1 ar 47l 5nv a8v qbr 2s8f 9ql
asg9 1 3 3 b h b 39 59 d5 n d z1 1nt 9ed g9f pln xgb 3lut
asht 1 3 5 b l d 21 6b 5v q3 ol 1m3 v7 bfd c49 17qb 18tj 14b
asi3 1 3 7 1 f f 2t 6j 7z ir 1cd 2zx 4sj bfl 7wb mll 1alt lbr
askd 1 3 5 d d 7 39 v 3z e1 1en 26x 1n9 5mx avh az9 1tq3 2xjt
askr 1 1 3 f r f 1v 6l 8r m1 5r 2x1 40h a6f 7ep xzd 2hkx 3trj
asl1 1 3 1 9 9 1b 1h 69 31 n3 1ct 9p 4wh bw9 cnf s07 8et 2mel
asmh 1 1 1 1 1 h 31 d 3f ex 1fn 2v9 3fd 3an me1 aht eat 4n7b
asmn 1 3 3 d v n 19 6h t 87 l5 l1 ll 2p7 km3 imx 2fsh 5hsh
asmz 1 3 5 7 n 1l 11 4z e7 ox 1kf zp 31x bn1 ffd m8j utz 40mt
ason 1 3 1 f p 15 3d 6b c1 nv 9x 2eb 2i1 of 8az 19w1 1kft 5jgd
asq3 1 3 3 5 d 9 2d 39 9n 4h rn f9 477 6zl mbn 18el l8j 167x
asrp 1 1 5 d d x 2p 11 1j a7 b7 1tl 4et 3f5 krt az7 1hl1 25f5
assp 1 3 5 7 1 15 2h 4l 4j 1 j1 2rd tz td 3h rnx 6gz 2f7v
astd 1 3 3 d 3 1n 3b 1f 91 5p mt 13d 1m9 al9 oix 15ij c55 1jx
astn 1 3 7 7 1 19 2n 65 6x 1t 153 1o3 4g1 btl 66l jvv 2dkh 4l7z
asu1 1 3 3 5 p b r t 2n qj 1j9 2wv gx 5gh 3iz tzd 1z59 3cj5
asub 1 3 1 d t 1l 2p 1b dv ht gb 1n1 1qp aqf asp 1bn zo9 3vvj
asv5 1 1 7 d 7 1j 1x 6j aj 7h 1ip 23x 2u5 1bf ktz 1dex 23pb 2z0j
aswd 1 1 3 5 r 1r 1t 6z bh p3 10b 29p 4cx 8p3 1hr 123x tbf 4od1
aszj 1 3 3 d 7 1 19 69 d 4p g5 1a1 39 7wr i2z v5n 2q25 1w1l
at09 1 1 7 5 l 1r 1x 11 cr 37 12z 1hv 4yt a59 2rx 12o3 2rlf 5l39
at17 1 1 3 5 t 1l f 67 3n p7 17d un 3cz 24r 4wn 16qx 1cn 1507
at19 1 1 7 b f 5 h 4f e1 bb 1g1 1xh 1p7 9ov 3yb 1541 mm3 cif
at21 1 1 1 f 9 15 25 41 91 ep 1hv 2yj 2ed 9fb e4z 1yv 1xa9 213t
at2b 1 3 1 9 l 5 7 1l 2r rx xn 34v 5ab 5wl mlf bxj 2ll5 40bz
at3v 1 1 3 3 d b h 3h 4t 7v 13f 1yd 5az cdb kjt 13df l3j 1lap
at4d 1 1 3 b t 1d 2f j a7 q5 rb sx 68z 6qn n8r 1ccp 1v63 246x
at71 1 1 1 f p 1l 2p 4x cz 51 pn 2yh 465 b27 i4n 11ab 1i9n 2xkp
at7j 1 1 1 d l h t 6l 8h 39 tx 2bb 1g7 5az ewp 8hj 2spd 3g4z
at7p 1 3 7 f j 1b 2h 49 7z 7 13p 15v 279 38l 8mz q5f 19kn 42ap
at91 1 1 3 f v 5 35 1z d pp 43 cj 4ed ajr arb anb 1a0b 2hab
at9t 1 1 1 5 d p 1f b bd ax 153 1zr 2e5 8f dl5 87x 1hbn 383f
atad 1 1 5 7 l r 2z 25 1p cz 1bv yn 7z sv jk3 dz3 j5x x3r
atbn 1 3 5 5 1 t 1l 4x 8n 9 mr 2hv 2zz 7gv 955 oi3 1gtv 2wmb
atbt 1 1 5 5 t f d 1x 4j jp 131 2yj ll 5u7 7u1 3w3 2rw9 19m1
atcb 1 1 1 d 3 1b 2p 2t 4z 1h 1hb h 2rx 92x dv7 uah 1mrr 5h9h
atcj 1 1 7 5 1 19 3d 67 8b 7j 1fl 1ib 491 yl 7cf 1apv 1okh 43kj
atcp 1 1 1 b 5 1l 2f 35 1n f7 187 1gx d7 3m7 laf xsv 7f5 1ilt
atdb 1 1 7 1 1 z z b 2z b5 mz 1r3 1n7 9u7 jvv 13lb 106p 49a7
atdn 1 3 3 3 f t 2j 43 9 gz 1cb 2h7 2zv ayl ikp sw5 160j 4gl7
atep 1 3 7 1 p 1h x 4h a5 i3 z3 193 1d3 2x9 dwd 1485 1adz 25tn
atf1 1 3 5 9 f 9 2p 1v aj r9 10r uf 2ut 2ih aj3 9nj 156n 3cwh
atgn 1 1 3 5 9 n 2p 6n 4r dx 171 sl 66r 3vj 7a7 az3 1601 39xz
ath1 1 1 7 d h z 33 4p 29 gn 1ah 2o5 63l 645 cl3 fon 182d 3egv
athj 1 1 3 f 7 x n x 7l rf 15d a3 33l 6vr m93 7tr 2g3n 4obv
athn 1 3 5 d t 5 1p 3p 1t px e5 fb 5ol 2uv bkr lhl 1djn 30bj
athv 1 1 1 d 7 p 1d 1 7h gp 6z x 1vv al9 4h9 1cvn 2chd 2e0z
ati1 1 1 7 9 v n 39 1z ab kd gt 33n 3j5 2zz nyt j8r 18oh 36gb
atid 1 3 5 1 3 z z 6b 9v r 1ah 1od 3ux b9x 4w7 vgn 1jtp 265j
ativ 1 1 7 f t 3 17 25 17 1f 15j 1zl 1m5 5sr fjr yd1 ov3 4wj
atj9 1 1 5 5 b 1b 2j 65 z qx 9j 2jb nt 3qr 9pz q3 15db 5m99
atkl 1 1 5 7 t b 1v 4b 8t hh 5v g7 th a7v asv z19 e17 24el
atkp 1 3 7 d 3 13 5 5r 4v eb wt kj aj 7nj 9bj el3 1c7f 54pj
atlv 1 1 1 f p f 35 5z 7t nx tb 1zl 4a1 9jh cf5 rlr 6ff 2k3d
atm1 1 1 1 1 p 1j 33 55 dh a1 4b 359 499 ce1 epp uyp u27 4izl
atn1 1 1 3 3 d 1 2l 3l 6r ml 37 4x 1h 6d7 oyn 1d9j 162x jp3
atol 1 3 5 b p 1b 35 1x 7x cj 1jv 29 51j 2mp 6o7 17nj r3 37er
atqf 1 1 7 7 j 1 23 3f bh jd 15 2gb 357 cbj 1wt djh 15td 5jkx
atrr 1 1 5 5 b n j 71 8f 73 p1 ob 165 5d5 jfp knf m97 3leh
atsh 1 3 7 7 h 19 v 27 7r qt 1fx xd 197 atv 8zn yql 1mrv 11wx
atst 1 3 1 f 9 1j 2b 1n c5 pf 1ab 2h 25p 1f5 mkt i4p 171l 26wp
atwp 1 1 5 5 3 1n h 3n 5j f1 19r 1of 3fl 4ox 86p ugb 1ka9 p0n
atx7 1 3 1 7 5 7 2d b 73 b1 2f 1a5 517 4eb mov lm7 136n 5aap
aty1 1 3 3 d 5 1p 3f 43 87 11 8d 1yt 5vj 4f1 p25 dzd 1hih 576b
atyz 1 3 5 7 9 19 2b 5v d7 7t kn 31v 60z 4nv nkj 43n 155t jvz
atz1 1 3 3 5 7 1r 3h 17 3n 9t 9l 1ax 48b 47v adh a29 1grh 2vtz
atz9 1 3 5 b v 9 3f 1h 6l pb 9p 2vt 1fv 5ov 2c7 38f 6pl 3wmn
au1t 1 1 3 3 b b 2h 6z 1x 2l yh 1br 1pv 1dt gqb 18tv 2din j5v
au4b 1 1 5 9 3 1l 3 h b 61 pn 2sn k7 1f1 gcz 1cm7 pzv 4mv7
au8d 1 3 3 9 l p 2b 37 91 pl mj 8f 2qr 88d 4i5 z69 1bs3 3eqd
au9b 1 3 3 f h t 25 23 e5 a3 5j 8t 5ov 98j c3j d7z 26n9 27rj
au9p 1 3 5 5 t 19 2d 47 21 95 pb 2cv 1u5 3n1 3yl 19ij 1a7h 4uwx
auaj 1 3 5 1 b 1n h 2b ap o3 5z 1r7 5lb 86t 50d 1d9f 1lgz 2vlr
auap 1 1 7 d t p 25 1p 7t c7 9t 1ph jd bdh 18d 5sr 5xz 372b
aucb 1 3 7 7 7 1h 25 l df m1 qx 3f 2rh 9mx hpb 163x jw9 3to3
auct 1 3 5 3 h 1n 23 1j 3h ft 195 25 3jl 6jx 423 162x 25j3 2ayd
audv 1 1 1 f 5 7 b 4p 9p 3p ux 27x 4pp ck3 7iz 12h 16fx run
auf5 1 1 7 7 l p 15 4h b 8x 9j jl 3jt 9xf gz1 jib 1ojn 3er5
aufn 1 3 7 1 f 3 1z 6b bv oj sd 131 60f 9rx 72f nv7 29s9 vkl
augh 1 1 5 5 p 15 2l 1l 3h pf jh 1zx 5ij bux lub 165n a85 22zd
aujj 1 3 1 d b 1r 2v 6p 8t pr qt 2gb 40t aop 8vp 14mx 19h 51tr
auk1 1 3 5 3 v v 33 9 9f s9 1bn 2t 5a9 b21 odz vfp 1kdn 2jtl
aump 1 3 1 d 3 1j 1h f 55 jx 147 2c5 3s3 ayx fe5 pbl j5p 4fl9
aun1 1 3 7 9 l b x 5x 5 ld 1e7 1oj 1r 3zj hxf jo7 2ff7 2ruz
aunb 1 3 7 b b x n 3h l gx gj 10x 4rj c7x 301 18lh 1qul 4j4l
auo7 1 1 5 b v 7 d 21 3z fj 16t 7n 2l1 2az gth peh 2or7 5b3n
auov 1 1 3 b j 1 n 4n 9d 23 18d 2rr 235 5nf 4lh 5n9 19hd yfl
aupp 1 1 5 b r j 1r 6f 9t hx er 2z9 1ap 5bp cih fxb 1i2l 4pxl
auq5 1 1 5 f v 15 j 71 43 a5 e5 xb 563 bah 117 116z 19ar 1sab
auqn 1 1 5 7 j 1b 1b h 7f 3v f9 mb 3kh 5ab ost 9y3 xs9 4j35
auu3 1 3 1 d j z d 19 4n hf 149 2ch 3w3 75r c9d w5n jvt aob
auv3 1 3 7 7 j 1b d 39 b7 27 193 2vx 2if 1rx p 1s7 41h 38f3
auw5 1 1 1 f t 17 23 l 6l mh 3l 219 51 ca9 np1 1ba9 1rl1 4zp1
auxn 1 1 3 f f f 1j 61 6r g3 q9 32x 1g3 1vd jbp sc9 x4n 4kw7
av0b 1 3 3 1 5 1n 37 1z df 93 jh 28d 1ef 3k3 2yr 4jp 2plb 3lhb
av1l 1 3 1 7 h 1n 37 5b 3 h3 5z 1mx 3x9 br5 cut 4sn nyt 44sv
av2b 1 3 1 1 l p 15 5f 47 p5 183 c7 2k5 1r7 3nr pup wx 5gnt
av3p 1 1 3 9 b 1d 11 39 bn rz lx 10r 9l 1kv fyx 1813 1hdb 4pa9
av41 1 3 1 1 p 1d 29 27 39 s7 1dd 1vf en 7tn cjp wuz q6l f8l
av47 1 1 5 f v 17 j h 2p gf or 4x 61n 32j bxt 1od 1ekz 3x11
av4l 1 1 3 f d 1h v 4z 6v hn iz br 2at b41 kcx 8fr 1gup 3w7b
av61 1 3 3 9 p 1j 17 t dj qx rh 2qx 4yh 8yr 4gd 17lv dh1 38p3
av87 1 1 5 d 3 v 21 1f 5x 5z 89 lr jd ayd 5m5 1au1 rd 42ln
av8n 1 3 3 5 9 1b 1x r f bb sl 1yl 53 3el 3yv q5r 1279 11tb
av8z 1 1 1 3 5 3 9 4l 5z g1 1a1 a3 kh 48b 4lf qn9 zdx 28qt
av91 1 1 5 7 v r 11 5z 3h pf 101 2dz 16h 9tt jt7 mnf 1srn 2adp
ava7 1 1 3 3 1 1d t 37 az hz 43 30h sh 6uh 863 jnj 1jmh 3oaz
avah 1 3 7 1 l 1j 1l 6h dj oj c7 pt 131 akt 1ud fl9 dkb 71l
avcj 1 3 5 5 n 1f 1j 19 8j nr px 143 3o5 6q7 lwx r5h 299t 73v
avdl 1 3 7 b t h h 43 65 rp 13t 1n 66z 6f nen 1nt gi9 2i0l
avdv 1 1 7 3 5 17 1b 4b 9x pf 1hf 2k3 363 7jt 3qn 18ib 1vkh 3ukf
ave9 1 1 7 7 r 5 11 2n 7d 35 3z 2wb 4gx 4bl ctp 169l cc5 3emt
avep 1 3 1 1 d v 35 73 a7 fj 1dd 34x 67x c6h 7zd 16b5 21il 3eyb
avfj 1 1 1 f 3 17 2d 6z 5d j 1at 7j 1df 96l enb 1efl 2qxl 5beb
avfp 1 3 5 7 t l 5 1b 7b pd 2b 2ht 35 6fp b61 sv1 1tn 3cbf
avh7 1 1 7 f 7 p 15 13 8r 8z mz zh xn 3g1 gbt sg1 55t 2zd7
avkb 1 1 1 9 b 19 29 6j v 6v 25 1g5 5hr ccn 1pt 1t 1u01 24kz
avkz 1 1 3 b j 5 1d 4z 9l qp 9p 1mb 1sd 9ur kyp 19tp 2hk7 1gq5
avnp 1 3 3 5 f 1h 1b 4x 2v q5 2f 265 5yp 66b 5yd uxr 1ljd 2a9l
avo1 1 1 7 7 v n 2x 5p 91 nr 16h 2s1 5in c7n cj5 e25 1717 2zfd
avon 1 3 5 d d 5 2n 4n p ln vv 65 3wf 8fz lnx bob 1x25 2y0v
avpb 1 3 7 d v 3 2x 4j 15 mv 15h 2ax 4b9 2qf j1n qlh vbn 4azv
avpx 1 3 5 3 r z 2x 4j d9 ij 19 8v 2gx 8wf exh 16mt 1aib 4hq5
avqb 1 3 1 b 5 d p 69 4p pp 18x ex or 4b3 5jh utt 239d 289f
avqh 1 3 5 9 d 1 1x 43 cx 77 xv 1uv 33j 3rn 3cd v7d o55 14vx
avr1 1 3 5 5 h t 2x 6h 8j mf 16n 6z 3r pp 5ap 1a3f 2f05 4gpf
avrx 1 1 1 7 9 l 1d 6v x 3j zh 1ch 3v 9dx i59 12rf 25xn 2c4n
avsl 1 3 5 9 j 7 9 3v e7 p1 fb 23h 4p7 2h9 mr 13n9 2bl9 2kch
avsp 1 1 1 3 j h 21 j 8p gd 1il 1ch pl 39p 9nz 8a7 2czf 3oc9
avt1 1 1 5 f p t f 61 2f m1 bn pf 11r 83v jjz 1cld 25v5 2cwp
avtn 1 3 7 f f f 2j 6r c9 c5 1cv 21v 1sf 607 d09 ep7 bxj 5faz
avuv 1 1 5 d f 5 7 4l 9v fj 61 6j 2r1 9an 1ub 1c25 1klv 542f
avv7 1 3 7 b 5 5 1x 5p 4z mn 9b r7 1n5 4st ooj aif htr it1
avvt 1 1 7 b v 1f 1j 2l 5f 63 mx 293 3gv 4kn 945 cnz 2ltn 41j9
avx7 1 1 3 1 3 b 21 19 3x 63 9d 1zd 51x 2ur 1v5 29t eyl 1rpd
avx9 1 3 1 d 5 1b 1b 29 b 1l 1il 1od 2h5 86x fcf 4ar 1bdn sux
avxp 1 3 3 7 3 5 2r 71 7z i7 ml 2lh 1ub 6wn 17d t1h 23bt 36qj
avyr 1 1 3 5 9 v 1d 7 1j gv 15d 2hp 4j3 zb hjz oxh cfx 202p
aw0v 1 3 1 5 j z t 6h bb 89 14p 2dt 5tb 5kl ivp wwt 1epj 47tv
aw29 1 1 7 d h j 11 19 5v f5 qr 27 d 6f3 67h j9r 2mpp jxx
aw37 1 3 5 3 n n 1h 2t a3 1d 11j 2mz 18j 8bv 42x 1d5b 2fw7 4w5p
aw59 1 3 7 9 f 1n 3h 1n b b1 j9 b1 2yd b2l as5 168j h1p 4mo9
aw7d 1 1 1 d 5 1r l n bp z gd mb 4s1 8rz 7bx qkp 1gsl 2kod
aw8p 1 3 3 7 n p 27 5n 4x 4t 4v mh 3cb 5d5 3uv qi1 20wh 1wff
aw93 1 3 3 3 1 1f 31 5f 2b kr 1r 91 pr 1ct oqf sox hih w11
aw9x 1 3 5 d 1 1r 19 21 3d cd 1hr 2lp fn 5sf dud 1ajd wkr 4qgl
awav 1 3 5 d r v 7 2b 31 ar cf 1az 105 5qx 68b np5 1vaf 1th3
awcv 1 3 1 5 p 1f 2b b 79 r5 13b 2al 1dp 9r5 ck7 39d y4t 3px5
awdp 1 1 5 f h 1b 2x 5j 2b jl xr 24n 5sl 813 339 3j3 1ew9 4hzh
aweb 1 3 1 d r 3 5 5j b9 eb 83 2mf 15l bdv nbp r2b 2e3l cu1
awfb 1 1 1 d h 1h 2l 4h cf p3 qb 1fz 2rx 85r e6t 11gn 1ebx p5b
awg1 1 3 5 b 9 7 1h 4b 8b ej 19x 2pp 23p 7bh kwr 10yf na1 5kz3
awhb 1 1 3 d b 19 v 53 cd l 8p 205 5f cdx 5nf 14uv jzz 76z
awiz 1 1 1 f 1 z f 37 1h fl vp 2il 2b 1yr 6vx xj3 2f03 20nh
awld 1 1 3 5 r p 29 1f 5t 2f aj 2fz 3tl app fjz 2v 2h0j 2ncx
awoj 1 3 5 1 p t 2z 69 25 c3 1jt 351 2uv 6tz avp 1blf d41 2dif
awp7 1 3 7 3 v p 1f 39 b1 7j 2h 2r7 1th 3sr ckv 1th 2b5r 1ky9
awpl 1 1 3 1 t l x 1v a3 kx pf 2v7 1jx 6if 4gj 7f p7z 28gr
awqf 1 3 1 b b 7 v 17 9f ph 1jp l3 3b1 1hp 3cl eqv 2st7 2msl
awrb 1 1 5 1 h 1r 2d 1r ar 3j 10h h7 519 6y3 8f7 1drv a5z yw3
awrf 1 3 7 9 p f 17 d bf av fv en 6b3 8dd fi5 2az n1p 1nkn
awrr 1 1 5 3 t 1h 2x 1l 2j r5 un 2ap 4c1 5k3 km5 lyn 1751 1a93
awux 1 3 1 7 1 1b 33 5z 59 ah b o7 1qz 4eh 6at u0f 1isx 8fd
awv9 1 1 7 9 t 1j 1 2v e1 jd 8t 2h5 2t7 ak9 6k3 bbj 1gf5 25ir
awvj 1 3 1 5 p f 2r 5j 39 ql 13h 1br 401 brj m2v 21t 105v 42pj
awvl 1 1 7 9 r 1j 29 1b f dt ex nt 28p 1h1 2kt p69 2n1x gvn
awvx 1 3 1 3 j 1f 2p 3z 8h sd f3 n1 5ux 691 4w1 3r9 esp u2t
aww5 1 3 3 f 9 11 1f 5d 87 kb mh 34x 2lt bt3 9nd 8qn 1msf 2zy3
awxf 1 1 5 1 3 j 5 67 aj 7 kz vb e1 79x l5d 137l 23b3 3u4r
awyx 1 3 5 3 5 b 2b 3b 3 8n b9 1up 1el 12d 3iv y0f 1brj 3xnj
awzr 1 3 7 9 7 b 2z 2n 7j ex 9b 2dj 55z wb oqf ypl mfn 20pn
ax05 1 3 7 7 7 1l 1n 2d 5j fn 1ez 9r 5x7 209 2v9 18qf 1ze9 26br
ax0v 1 1 1 5 h 5 2p 17 2t 3x 15z 5j 5it 2g1 j5b 16xx 28eb ta7
ax0x 1 1 1 b n t 15 1b cf g7 lh nv 1a1 6pv cw5 159h wfp 4055
ax25 1 1 1 d d 5 2d 9 5x e7 rv mj 1r3 bcr gj3 114v 131x 4l5b
ax2f 1 1 3 5 7 v 2f 2t 89 np 18f 169 3tx 7g7 i5z 1c1x 8nz 12iz
ax3r 1 1 7 7 j v 9 4l 5r pj kj 2yx 1mx o3 2ht vj7 1mfd 43z
ax5l 1 3 7 1 h 3 r d bz 7v cx 13n 1ht c1d gtd 76r 15vx 47l1
ax5r 1 1 7 3 h 13 1t 3t e7 j 11p 2lp 417 1x1 vz jc5 2io3 2jzn
ax61 1 3 3 9 9 n d 6j e1 hd 37 2z7 5cv bcv 4wr bjh lsh 411x
ax7p 1 3 7 d b v n 13 cv c9 vt bl 381 19z kfv d1b k9j 48wd
ax8p 1 3 3 7 p 1j 3d 4d 3n ex 1gj 1tr 1bp 1sr fmj 6p3 1cch 2m3p
ax8v 1 1 1 b 7 17 1n 2t 99 qp ft 18j 2bl 51n 7ff 4fz y9d 2qgt
ax9x 1 3 3 3 1 r f 3r 6j 5z hf 1vf 21j 2gx hnd 1dq5 p6j csr
axb7 1 3 7 7 5 1d 1r 2v cz ox 39 vx 4nx 3uz 3v1 4rr 1y2n 43b1
axbl 1 1 3 3 v 17 19 6b a3 bd uh 2fn 167 b5p mo1 f3t 14kz 20k9
axbr 1 3 1 1 3 p 2b 6r 1l 6r at 13n 40d a4l ebv drp 1lu9 2ow1
axef 1 3 5 5 1 13 b 4v 2p rt 3z 2th 4jj 4id 4e3 46x 1cbp 3s05
axev 1 1 1 d b 15 15 4b h mv 15v kd 4db ajd imd 7oz kyz 2be3
axf9 1 1 7 9 j 9 2v t bv a3 pv 31z 199 3yf bfb 1bsh 2q4n 531t
axfd 1 1 1 5 t 1h 1f 6d 3f rt jd bf 3lp 3wb e8f 16rx 2rqt 1k11
axfv 1 3 7 3 j 1h 33 3n 73 f7 i5 26v 147 b3x 4ej icd 2qop 2wax
axg9 1 3 3 5 l 11 1h 63 9z 9h dl 1wt 2lz 5cj 5zd 20r 2g63 1ctj
axhn 1 1 3 f f f 2n 4r 8d fn gr gh 345 5mx 8dd 92h 27jj 1ls7
axhp 1 1 5 3 b 1f 2x z 4b hv ft 1b5 1an 5tn evt 5g9 189b 3287
axi7 1 1 7 f n 1j h 1v af fj 9v 4l 2l r1 hm7 1123 23yb 1a95
axin 1 3 7 3 5 17 9 71 33 mr 19 2o5 3px bdb b5x mzl no9 kc7
axj7 1 3 3 5 f 1 13 6h 1r 7z 3n 2nx bv 3sx n7p ec7 12o7 5m8l
axjx 1 3 7 9 v 7 3j 4d 7z 1l ub 1j9 3w5 a33 ldl 18ul 1ttx 1ffd
axkb 1 1 1 f h t p 67 8n dl 1gt 2gt 1ed 7sh omj 16c7 owx 4v5l
axlj 1 3 7 5 v z 1x 2f 3n qr v9 ut 679 2ih lc7 13cn 2v7 18mz
axmh 1 1 5 5 r 7 3b t bt k1 f1 2d9 2l1 aif 9hh 13nn att 1bhl
axox 1 3 7 3 h 1d 2v 37 ar k9 12l 1qp 2ix 2lr huv 26r lnr 1pd9
axpp 1 1 3 7 9 j 1j 4f 79 cz h 203 31n 5fp 5d i8d 1wq3 1qnh
axq7 1 1 1 f d 13 2v 5f 6z ld rv 237 2in 6ir 66f 15i5 2ex9 5jml
axqf 1 3 5 1 3 l t 61 3h ln 18d e9 22d 32j om7 1e0d 1hzf 1zo7
axrl 1 1 3 b b 1n 29 6l cf jj 15 2ll 2qj biv ogd 144l 1l7p 2t3z
axsb 1 1 3 1 n 1 x 2l 7n nj pl 249 et 6xb nk1 1049 24db 1mad
axv9 1 1 7 7 f 1 3 5x 1z s1 1i7 2br jt 785 gxp 1b1z 2irl 4twr
axvp 1 1 1 b v r 1n 4z 6f hn 177 24t v bmh hj3 19pv 1tdp 22o1
axvz 1 3 7 3 j 5 z 5r 8t kf q7 32r 33p 8nx a1j jt 2okv 174f
axwh 1 1 3 1 r 1d 29 h 71 hl 17 2a1 2fj 6i5 nmp m13 2pqz 3r3j
axxj 1 3 3 3 9 1h 33 6t 1l fh q9 2a5 5x1 9o9 dcb 7ht 1vov yir
axzh 1 3 1 1 5 13 25 3j 2f j3 159 177 1zb agf d6b iir 10qz 2s5x
ay1j 1 3 5 9 p z 2f 6h c7 fn 1br bn 3fv 3b1 jet q7 2e2f 4z3f
ay5x 1 3 5 b 1 d 2p 49 cr fb 21 1lz 32p 3lh c1f h4z 2n17 40gx
ay8b 1 1 7 d h 1n 5 63 9t c9 ar c9 2bl dh fht tc7 1337 3evf
ay9x 1 3 1 7 l v 39 1d 6b it bl w1 18r 1ad jex 14an bnp 2gjr
aya1 1 1 7 9 j d 33 7 1 jh kb 1ln j1 c3j erx y6z w6v 5893
aybx 1 3 3 7 f 1r 1n 2x 93 13 15l 1uv 27l 5g9 7ol fgf yzz 1ku1
aydx 1 3 1 d 7 3 1j 65 cb qh f 1w7 3m1 cjb e0z yij vvv 3p71
ayen 1 1 3 9 1 r 1t 4n 37 3t mr 1n5 2m9 4jx 91z 1cf5 bj1 gj5
ayfj 1 3 7 b 7 9 15 4v 6l dd 1n 7d 1nb 79n 31d 176f 11av 3p51
aygb 1 1 1 d n x 2x 2f ct 89 11d 2v7 5yb cmp eo9 bol 8e1 2cll
aygx 1 3 5 1 b 1 d 15 cf e7 cf 1rr 1up axn cjx 12xh v55 4eu9
ayjf 1 1 3 3 r 7 z 5d 35 9h 9b 1mp 9j 3j3 g3j v5r 1uyr 3217
aykx 1 1 7 b h p 1f 2h 9h 6l y9 15t 5pl 5bb kr5 fj3 13et 2azr
aylp 1 1 1 f 9 1n t 37 9f lt 5l qb 15p 5b7 4p xzv div 48hj
aym1 1 3 7 3 h 1n f 5 aj 9n mt 34f 2r1 ak9 hyj lj1 2lo9 x8l
aymj 1 1 1 7 f b z t 1n 2r 51 2cb 2hz 175 oxr 1dj7 2gxb 374r
aymx 1 1 5 3 v 1d 2f 4x 6f 4n ad v9 4kf 3ph oof x2x na1 1yvh
aynj 1 1 5 f 7 1r 11 f cr ch 1ez 1d5 1y7 1zl 3a3 1c6z 1n6j 1r21
aynr 1 1 1 3 l f j 53 br mz 9h 1md 2xh 5hb nst iwv 2gzt 2iaj
ayp1 1 3 5 5 j 1 2p d dn 1f cd 1j7 5rt 20l hut s8r krp 3svp
aysn 1 1 1 5 f 17 l 4n 77 rh 1ht 167 1p5 as5 dwv odb 18et 5f0h
aysr 1 3 3 7 v b 2h 1h 7r 2b yn xx 48r xb a1 h6l 1we1 2w5b
ayw7 1 1 3 5 9 5 35 15 3z i7 vv 1kr 39h 84b 14d 1c7 1mub nm7
ayyl 1 1 1 b 5 7 9 4b 65 h7 ml 2ef 4nr 8bp 8ex pol 1chl 4wv5
ayyp 1 3 5 9 j j 3f 1t bn gl 2f 2yr 3qx c9r i93 a1r 6h1 4y37
ayz9 1 3 3 f 9 j 1f 67 5h l3 3v 1n 51v sz 3x1 16n7 i9t d6z
ayzp 1 1 3 3 f 17 1r 2d 6b qp sz tp 525 5sb oev 3cp ktr 2ugf
az0v 1 3 1 1 p x 1n 63 c3 2x rt 8z 23t 9np ctb 18e5 2627 15j9
az1j 1 3 7 7 9 1j 3 6v 8f cl nx mp jl b29 cbh m9v 2pt7 4det
az2t 1 1 3 7 1 13 f 13 9z 8p 1cp 26r ar cin 8g1 f15 fff n51
az37 1 1 1 5 3 v 2v 3f dp sf 3b 1of 1r5 8z9 go5 i0l 25qv vt7
az4r 1 3 7 d 5 d h 7 9h q9 h9 13h 305 4ht knt re1 an3 jlz
az5h 1 1 5 1 j r 13 7 4x kt xt 1n9 5c1 aep iap u5 obt 3uot
az5r 1 3 3 3 f l 5 41 7t 3n 11f j 3sl 6of 1xv shr 17mv 4bw7
az6v 1 1 3 7 r v x 73 e7 5f 15h 1pp 1nx 76f 31x axf 1icj 4mhf
az71 1 3 3 f v 15 x 11 6n o1 af 1pl mh 989 moh 148h 1mtb 4ccf
azat 1 3 5 b 5 1l 21 5d 9h nf 1eh 6f 1t 4l1 mwt ohz 181l 3vn5
azc3 1 3 1 9 t 1l 2d 2z 9j or cx 1v1 1il 5mv 5r9 jy9 2d9x d43
azfb 1 1 7 f 7 1d 3d 5v 71 e7 12h xh x 5y9 fh7 10jd 2ir 4mhb
azff 1 1 3 9 f 1r 19 4b bj gd i3 2uz 46t 3gx alh gdr emh m4f
azhn 1 1 5 f 7 1l v 31 bv pl hh 2nj 5vj 3hz 15v 19gz 129p 4lfh
azif 1 3 3 5 l z 9 6p 1v lb ib 19j 60l 40p bgj 16of 2br9 3rr5
azjj 1 1 7 f l 1p d 1b 7f 7h wh 75 1wx 6ft th lp3 2q59 21lf
azjl 1 1 3 7 l z 3d 67 41 ih 12l 1mh 48r 129 p0h u43 447 5bln
azkj 1 3 3 9 d x 1l 69 3f jj t5 jp 5o3 8qd 9ir hxr 1byl 1uaz
azm1 1 3 3 3 5 3 2x 37 d ir l1 rf 4yl a1l ggz tyl 1re1 4q9x
azn1 1 3 1 d 5 1f 23 5p 7 fl 5r vh 2jr 1gh d6t 4kt 114d 58kj
azof 1 3 3 7 b b 1z 6r 6j q5 1g3 1ub vn ck3 3i1 ehz 1gev 3cyf
azox 1 3 5 5 b z t 5 9r 67 nj 16r 3s7 5vn j7v slr 18ob pg5
azpz 1 3 1 7 n 7 3b h 3f nh 13j 2b7 2rv a93 o35 q6r 5bf 3cql
azqf 1 1 1 9 b 1j 3d 2d 4v l1 ud e9 v1 au9 h9l 3kf tpr 13nj
azqj 1 1 7 1 h 1 7 55 4t nd 1p 23z 55j 5vl dct 18sf 93j 4wez
azqx 1 1 5 5 1 1 1p 1l 11 nt er 21r 1gz 39x 2cn 12yh 203r 2hzx
azr9 1 3 5 7 r 1b 3d 2n 21 1r ez 3t 1d1 3lf o11 iwf 2cit co5
azrj 1 3 7 d d p 1b 19 2p 6r 15x 2qb 3p3 4cb ood 18hr 1efj otz
azrr 1 1 1 7 f 1l 39 6x 53 nl fh n5 4fr 677 2ln 8sd 2owd 5bz3
azrx 1 3 1 f d v 1n 6r h d5 81 16f i1 25z 4rr 4rh 1le5 5lwp
azt9 1 1 7 7 j h 2n 29 5b dj 1k7 8j 2il app 75x nsf 2fyx kfn
azuf 1 1 3 b h l 2d 5d d9 7f ax 13 4gx 6nh jkz 7i1 arf y4r
azw5 1 1 7 5 r x 2l 9 d3 kv zj jb 20x 5g5 mtl 463 1q9t 1o3r
azwz 1 1 3 b 7 p 3h 9 6h pz 1gp 2ud gj byj 17 mkj dwt 5d2v
azz9 1 1 5 1 9 1j 3h 4z 7z ab 6h 45 4cn 4fd jhf 2v 2iaf rgb
azzr 1 1 5 9 h x 1x f 5t eh u3 1wl iv 76j oc3 1dap 11o9 2ph3
b00h 1 3 5 f f 15 2x 3d l pz k1 cd 57r 39f bqz 16dx 1hp1 22p
b01l 1 1 7 f 1 f 33 3x 7r s5 mx tp 2xd 9z5 49 8uf 1vpr 3uvn
b02x 1 1 1 9 f 1n 31 2v 67 jb 1iz yh 1z3 6nn 85b 1553 20rr 596x
b03p 1 1 5 3 1 15 1f 3l 89 f hp 1x5 9j agd 5y3 sd1 16zb 3g9f
b04b 1 3 5 1 d z 3b 63 8v kd lx 11b 677 bm1 r9 b65 al1 3sy1
b04r 1 1 1 b 5 h 3 17 3l jl 1b9 2sz xd 9h7 l6b 15v5 26x5 4jgz
b069 1 3 1 d 7 1r 9 19 7v 15 m9 3n 25p aa9 eo3 g8v 2mvp 655
b06f 1 3 3 5 9 r 2r 3l dv ej 1hv 2tp cn 9q1 91n 2vj p7j 1odn
b083 1 3 7 5 9 1l 1r 1b 1d kp q9 29b 54z sf 7pj 16qb 298v 5kjh
b0a7 1 1 3 3 3 1b f 6l 5d bd wd 2rh jz 2cp bbr ocn 61d 224z
b0d7 1 1 7 b 9 1j t 3f 4j bj 1jx 2p 14v 135 m9v 12w5 24pl 182h
b0d9 1 1 7 f 5 h 1l 3f p 3b 1b7 zt 2f7 5jd ae1 pwv qmt 3wy5
b0dj 1 1 3 1 f 19 27 7 ct 67 j7 2db 4t5 bkl 35f 1egf 1aqj 1rzl
b0dx 1 3 5 1 p 13 2h 2x dt j1 1hd 3p 3qp 6j7 gx 1bzb 2nij 4s35
b0e9 1 1 1 d 3 1l 39 6p dx 2z yt 2e1 gr 87p 2mb ast 2etr 4gp3
b0fx 1 1 7 9 7 v p 2p 5p lt ed f9 5a1 5h5 7fn d8f 1833 29dp
b0g9 1 3 7 1 p z 17 23 4z sf 1hd 16h 25j 57f 71r 1bop 1021 kp1
b0gf 1 1 3 1 v 1d 2z 63 7x dx 15r 2e7 421 b8h oat 5zd qiv 5kw5
b0gr 1 3 7 d f 7 23 1l 95 1v 16t 1vx 2d9 56r 7v1 hoh 2dh9 5839
b0j5 1 1 5 3 5 19 1b 13 dp lv sb 319 ev 1cz 3v zgv 2n1b 2gqz
b0jr 1 3 1 3 n 1n 2l 3v 9p r1 12x 1ml jh ct etb grp 1pqh sqf
b0lh 1 1 3 5 3 13 39 25 75 39 1jb 2ln e5 323 b8z 1c6z 14c9 24jt
b0lt 1 3 1 f t 1b 21 4d bx dt 13 3f 3qr 9xj 3iv mq5 1y1l 41l7
b0lz 1 3 3 1 h p 5 6v 1p 29 177 1o7 4mr c9z cd3 61t 1357 4wtn
b0mj 1 1 5 9 9 13 2h 11 2x 3p 99 27j 5ld 1tf 79b lpt k03 1h3v
b0mx 1 3 7 d f 1j b 2l 5h cf 1dt 1dt 3kv 1fx 1bj 13z c9n 2aib
b0nl 1 1 5 d n b 1v 4b e7 a3 tt 1qh jz 8m7 64x gqr 1707 10jd
b0ob 1 1 3 3 l 1n 3f 6b 1t jb 1d5 34p 5gf 1er aiv z9r 1stv 22rl
b0ql 1 3 1 b p 1f 1l 3v 43 gd 17h e7 2st 5nl 7dp 1cj1 1u71 2egf
b0qp 1 3 5 5 n b 2l 23 p qb 15d 35d 2mb 3lb lhp vv7 1x0n 25wr
b0rt 1 3 5 b p 1r 2l 6b bf 1d b7 c5 1cb 6it ogd 13ov 1x8h 2fi5
b0s7 1 3 7 9 t d 1f 4b b7 hf 4t 1mn n5 8u5 dmx 5ht 14un 2glv
b0t9 1 1 5 d b b 2x 2t 8l g1 rv 2tv 2ox 93z 4pz aml 1xcn 9k7
b0u1 1 3 7 9 h b 33 6n 69 k3 px 2l5 1jn 42h 5r tqj 1ror 4hv9
b0w9 1 1 7 d f 1h 1x 2x 4b cd 9t h5 4c9 adb mjr 1amv 2kb7 12az
b0wr 1 1 3 b d p 2z r 31 8p 1bt 21j 1fp 87b d7v o79 1eef 27eh
b0xv 1 1 1 7 l t 13 4n 9h 37 16b 1pd 2n 3e7 2zt tzv 2b3f 2u7r
b0y9 1 1 1 d f 1p 3h n 8d bb 15l 2vn 5et 465 o3l 13w5 z77 2avj
b0zj 1 3 5 5 v r 25 l 9f s5 ab j 4f9 1oh bzv laj 591 3p93
b109 1 3 5 b 5 f 1z n c9 4p 1bn c5 1dr 85 add 8nt 2jwv 4s3f
b10v 1 3 1 5 b f 2n 3j c1 lx oz 1zz 1sz 6ct g0t pdt 13qv 1939
b117 1 3 5 9 b 1l 2v 5 b5 1f 1ed pn 1j3 1fh gwp 2cr 17g5 ezj
b11n 1 1 3 f 3 3 15 5 6f z av 55 5up rx fo7 8mx e3n 2g2b
b121 1 1 3 9 d d 37 5n 67 fz cr 1f3 31p cd7 hup al7 et7 5ce1
b15p 1 1 1 9 l 1f 13 6t 57 gx 8v 29b 2sp 8bp o57 z5h zfz 2u73
b165 1 3 3 9 p 11 1b 1j 63 bd 1hj fd 31t 4sh 93z 8l9 112n 2u6t
b16h 1 3 1 d n v 31 4n 7t 4z 6h 18j 5pb 70j kul o31 a3p 1udd
b17p 1 3 1 d d f 7 t bd 1n e1 10b 4tj 4o7 49n 1a33 18t1 1sup
b17t 1 1 5 7 j 7 2v 6t 3p gx u7 1tp 2kt 1ax ejd f55 10l1 1cyd
b18v 1 1 7 3 b r 27 23 2p 9v dp 1kj 2mt 94r 72d 13hh 1 1jed
b18x 1 1 5 5 t 1 17 3r d5 95 x9 1b1 2y7 5yj j43 h8t 20tr vzp
b1dp 1 3 3 f p 9 27 5x 8t h3 f1 c9 e1 ajl 2uj dr5 121j 1ytj
b1dv 1 3 1 b r x 1t v d1 m7 yr 2l9 41j 4cz a9x m15 1dk1 7kd
b1ep 1 1 7 d 9 1d 25 17 a3 jz 1hz zp 183 t3 mp7 ijd 1xd9 4wrr
b1ev 1 1 1 f j 1l x 6r 33 53 dt gr pn 1id 50d 94p 5nn 4xg7
b1f7 1 3 1 1 d 17 v p 4p 8f 1x k3 1ch sh b19 1y3 2ebz 3uin
b1f9 1 3 1 5 v 1j b 2v av oh 1gd 30z 5sj ah mmr otj 17wz y43
b1fj 1 1 7 1 r 1j x 3x ax 21 jh 2g5 r1 c01 7vv 13ox 16ld 2t4f
b1fx 1 1 3 9 1 v 37 2d 4t 6b 4j 4d 4ap 6eb kyj 5ul 6pn 28nf
b1gp 1 1 1 5 5 j b 1j 61 fv rt q9 4t9 1jd 941 1dat 1acx 27h1
b1il 1 3 3 f f 7 1f 4h 43 7b 1b9 tz 2c3 937 j79 cfz 1h89 3hr3
b1ir 1 3 1 9 p 1 1b 2z 45 rp 1df 28p 3tj 7zd nyr 1d93 2ig3 5ee7
b1k7 1 3 3 9 5 n 2b 2n b3 9j 18d 1c5 4lj 7h1 3n5 19lx 2foh 1q0d
b1kp 1 1 7 b v 17 1z 3p 8h ep hx 2dz 4u9 33n b4x w3t 1dgd 1ozv
b1m7 1 3 5 b 1 1r 3f p 6t g7 s5 2iz 2b9 a1p l8b cix 2f9h 5c7h
b1m9 1 1 1 9 3 1n 35 4b 3h br 77 17b 2w1 70x lcp s8p rv9 1101
b1oz 1 3 3 7 j 15 1j 2f 1h m9 id 95 2m7 5ul jnz jvb 2kq3 rqp
b1r7 1 1 7 f v 1l 1d 4z 43 3v ql 81 3c1 6qz 1h zhv v17 22qf
b1rl 1 1 7 9 t 1d 1z 2t at m1 11n 2in 4vv 3r9 lz3 6fj 1llp 6kn
b1rx 1 1 1 d 1 j v 4h 79 iv uz rd 27b 3e3 bn3 ech 2413 14jd
b1s3 1 1 3 b f 1f 27 7 23 23 kx 219 5jt 655 gir iq9 5tj 4ud
b1st 1 3 1 5 5 1f 1v 5b 5l ll gb 13z sj 2wf o11 wj3 194b 5ob
b1t9 1 3 5 3 f 11 b 6z 1h m7 kj 1pt 5e1 733 9it n4b y11 ifl
b1tx 1 1 3 3 5 x 29 67 2h er 8d 8h 1up 33j ecv 1e6p 1rm7 4wav
b1xj 1 3 1 7 f t 1z 6v cd rx y5 309 oz 8mf 4wd mhl 27ld 1xnn
b1xn 1 3 3 7 f 7 23 d bl jz 3d 11d 2vt 36f brv pwr 18jj 2e1p
b1xx 1 3 7 3 v b 1d 1p b9 kl 18n 17d 3lb 7jj b2l l5z 1ytr 4we7
b1yb 1 3 5 d h r 2l 49 2r iz 63 2x3 5df 19d 53x 69x 3xz 188l
b21f 1 3 3 3 p t 23 4b 4f p hp 2ct 3nl 4hz 7g3 yz7 25h3 41j3
b23b 1 3 1 9 l 1j 3f r e5 6b 17l 12b 5i9 92d b01 tl9 cr 16c9
b23l 1 1 7 f t z 29 27 6l 4b 173 9j 3yf 2ht 2uj 1a8d 5on 3wez
b23x 1 3 1 f 1 1l 33 3d af hn 16h hn 1sx 521 h0z rtb 1psz 2htn
b24f 1 1 3 3 t r j 3 1x 5h 1et 1gz 4jx 9rf 2jj 60t 18nj 10pf
b24v 1 1 1 d l 5 37 1f 5n rj 1c3 ul 18n b1v 9ft 112n q7l 35wl
b267 1 3 3 1 p 1j 15 v 2t fb 167 1h7 5dd aqn bu3 a51 2b1l 74v
b26f 1 1 7 b h p 2f 4v 9h cd 1ed 2b7 2hd 4n3 19h 1ecb 1k4n 5bwr
b26j 1 1 5 d b 1 1p 3v 6h 4n 11v 1jb 667 ckh jqz 6vn oul 3n57
b26r 1 1 1 d v x 1v 1l 3d d9 kz 1kj 2ub ci5 493 jrj 3zl 2rez
b27r 1 3 5 f v 1 2h t dp aj 197 dn 1xj 695 ncz l4j xvl zst
b281 1 1 7 9 v 15 3j 3d 1p fl 67 2hr 5nd 2ub bxb 66r 2i2r 22i5
b28d 1 1 5 9 j 15 p 1t 33 ev gz 19b 3a3 2z f9n vfx 1ep1 11m5
b29v 1 3 3 b r 1d 23 2l f q1 165 17t 5rx 6q1 cbv anb 27ip 33q7
b2aj 1 1 7 7 7 t 3 1r 4x lp 1jl 8r 567 67r eq1 pyh y5z 1vl9
b2av 1 1 7 b t 1h 2b 67 7n qf 1gb 1vz 1ef 76p 74v d9d 6a7 2wcv
b2bj 1 1 5 d l 1b 2f 1j 4p 2n ll 25f 5kr 8rx cw3 lsd nr9 1du5
b2bn 1 1 1 b f 15 1 1j 9d dp 12b 1xl 59r 8gb 1g3 gu5 15qt 78j
b2bt 1 3 5 f r 9 3d 1d c7 lp 14h 119 5qh 4jb a27 iip 1dff 3d79
b2cn 1 1 1 9 j 1j 2h 11 73 9l 5z 34z 6af azx 9cp 2t1 mip 1asj
b2db 1 3 1 7 v 13 1z t 1z 2b yp o7 679 rt jh9 kkb qml 2ndj
b2dj 1 1 3 b d l f 4r 73 ad bx 1oj 3f3 cev dul ckz 2s7p 3zwf
b2gd 1 3 3 9 h 19 23 4v 3 b7 5z 1dh 62r aw1 5dj 1ecv 2p4t 4zrr
b2gj 1 1 7 9 l 1l 21 2x 4j g7 gb 247 1p3 403 4ar 17in m5 44gl
b2hf 1 1 1 3 t r 1z 41 b cn 15t 25h 35f 9ix bep 3ud 21e9 2w5d
b2hx 1 1 1 1 1 r 1 41 d5 df 2b 2bl 5l5 aip bmn nqn 2quf 213b
b2ij 1 3 5 f h 1f 1z l 6l 1t p1 2lh 61j 2c3 6r3 b4z 1pat 3p63
b2iv 1 1 5 1 9 1d 1d v az 9f 9j 1ed 20f 77n 8o7 57t 2qh3 xj7
b2kb 1 1 1 1 d n 1z 3n 69 6d 39 op 6a9 4ld 88n tun 1pr1 1d55
b2kd 1 1 5 1 t 1 2f 51 c9 9t 75 9b 5n 8ep il1 kt3 1ca5 3ne5
b2kv 1 1 7 3 3 13 1b 3r 9t r5 2h 77 4y3 493 895 18gn l47 2boj
b2lx 1 3 3 b 9 1l 2n 5v 6l 7t 1bb 1mj 1oj 2mr p65 45n n4j 27e1
b2mp 1 1 1 d r 1d 1b 1d bh rd i1 yl mf ait grx p4l 1ptz 2qqr
b2nh 1 3 7 d 3 j 1l 2p dp gl 3r 1ax 3v7 3j7 4p9 lv9 srj 31px
b2ob 1 3 1 f f v 3 2h 93 2z mz uv 79 4sj 3d3 tqx xep 1lwx
b2qb 1 1 1 9 j j 1h 5f 3x 89 3x 2z7 37x 9g3 o87 4wh 2d9l 3ovv
b2rb 1 3 3 9 v 1f 1n 1h 1j k3 17r 2mf 67t 9i5 6h5 1br 22u3 4wnv
b2sd 1 1 7 b j 1n 15 9 61 7f hh 2ap 3hf cv oil 1bnp 1otn 13lv
b2sn 1 3 3 d 9 1j 1f 4x 53 bz ff 2r9 65l 2d7 gaf a0b 1oej 5l69
b2tj 1 1 1 b r 5 2h 1x c3 5j 65 s9 5xz 5rh 5zf zqn t9x 16np
b2v9 1 1 7 d j 1j 1h 5r a7 4x 157 27d 2w9 48l aat att 64d 2041
b2x1 1 1 7 3 r z j 67 9h 3t x7 z3 4kx afh 1j 4xj 29x9 3s6v
b2xd 1 3 7 b n p 11 2v 9r q9 xh 1yn 2zn 4b lfl s9z 110r jdl
b2xt 1 1 3 f p 1n 27 13 h fd v3 2l5 20r 2yz 4l5 10nh deh 1wy3
b2z1 1 1 1 d 9 1j d 4t 5r pp 1fj 1fz 623 11t fit 13vh 1nyf 13l9
b2zd 1 3 1 1 v 1l 3 p 95 pr 1ar 147 5ad 2v 7d9 gi9 bj 2mpp
b2zn 1 1 5 5 v 1p v 5x 2d er pv rr x1 405 bo7 10vr 1ilt 1r71
b30d 1 1 3 1 5 1n 2h 1h 2x l5 8p 2bp 35p 7ej 3b3 13qp fi7 4zqd
b319 1 1 7 7 n 9 15 t b3 az l3 1yl 1tx but 9bn 1297 qjl 3lq1
b31p 1 1 3 1 7 n 11 53 5p ah u1 u1 5zr a3 b8r cjt e3f 26tn
b32f 1 3 3 f j b 1n 1n cx c5 qt 2uz 2pd bep i7p 9nd 2srz ved
b33j 1 1 3 d 5 f 2j x 6j 5z 1jh 1kj 5pr 2gz kxz at3 22e3 gh
b34v 1 3 7 1 j 1f 1 1x dl hh 1c3 ax 593 849 ihv z81 295r 4fzr
b351 1 3 5 3 5 15 2h 3x d1 4x 31 1vr 5ir 1lv oop ar1 25l9 2xwn
b35v 1 1 7 f l 19 15 5h a5 4x 1p mj 1yf 40z 2uh 14zt wgf 1avr
b361 1 3 5 1 n 7 j 5d 71 m1 ez 2w3 20j cib d9r bh7 21ld 5ef
b37r 1 1 3 5 9 5 9 3l 61 d5 47 2ct 5dx 68b os9 oor vuf 4h7j
b37v 1 1 5 9 9 9 2h 3v al q1 1ht 1g7 6bj 1q5 jrx 13pr 1vmf 3q0x
b385 1 1 5 9 h z 29 67 4h 8r 3v 205 207 chr 1zb 16eb 6mz 2lth
b389 1 1 5 5 9 7 x 1d 1d k3 s5 tb 33t 14v n7l dhf 2qpn 1d63
b38x 1 3 7 7 9 1d 2z h 9b 3b 1if 2sd 69t 8ih 9et id7 2evn 2tl3
b3a5 1 3 5 b 3 19 2j h 51 rx rd 2cl np 6b9 499 11fn cip 52zj
b3bd 1 1 3 1 3 1r z 3r 1p an y9 ir 47 1nx efr smx v4x 1bo7
b3bj 1 3 5 5 t 3 2x b 9r l5 4l pb 5br 7sv 1df izd 2g9 2d3x
b3bv 1 1 3 f p j 21 6l 7b 4h kb 2z1 5y1 b6p nrj pg3 25q1 gsh
b3c1 1 1 3 5 r 9 3 45 5r jv 13v 1z7 1w3 64v kax 16iz 24pr 4yqf
b3cp 1 1 5 f b 1f d 1b 8n qx 1jx 9x 3qn 1ev 1q3 hkr ozb vjx
b3cv 1 1 3 9 l 19 b 2r 7n nl cb yx 627 71d 51x fnl 266x ap9
b3dh 1 1 1 f p r f 33 5z c5 1hf 1j5 3jv bxp 557 dud 12wx 39vb
b3e1 1 3 7 f 7 11 3b 1h 9d np 1dl 2pf 2vz b1b hk5 3z1 16r 4v6z
b3ev 1 1 3 d b n 1j j dr er sd 2yf 4mh c7f 1mx 14px f9b 210z
b3fz 1 1 3 3 n 1j 1j 1x cp kz wz 32x h1 9sj 1df geb 1rp 52np
b3g7 1 1 5 9 n r 1p 3h 35 2r dz jf 5ax a51 87t 1ebd gst 3hkt
b3h9 1 1 1 b f r 33 6b dp a1 tr gv 135 75t iwz kmr 1rlh ni7
b3ip 1 3 5 1 b 1l n 6n 7d ir c9 33z 3zf c4x 245 k39 p3p 30it
b3j5 1 3 3 7 3 19 2x 3r dp g3 1bf 29h vj 96b 2g3 z15 ja9 3rk1
b3jn 1 1 1 b b 3 1v 5x df 9 t9 5x 2h1 6jr cf1 5mx 2mlb ojn
b3ln 1 1 5 d j v d 1t t pt 9j cv 1gd ae3 bkl hjl x2t 2qy7
b3nx 1 3 3 d 9 1b 3h x d7 7x 1gt 1y5 8h 8xv l2l n6d 1ijd 3v7t
b3ox 1 3 5 f 9 11 19 45 j 3r ff 345 3zp 9mh rb vkr m1d 3zh1
b3p7 1 3 3 9 n z z 47 35 ol 175 1q1 9r 353 lpb k59 9hn 3iit
b3qv 1 3 3 b h 1j 3h 2f 8r ph an 1ul 17p 753 83n cdv 24rj 2zkn
b3rj 1 1 3 1 t l 2t 49 5 jl 1il 147 6ar agb k09 m1l 18o9 3pnx
b3tt 1 1 7 f 3 11 35 5x dr pz ep 1rv 5bp 1d1 3a7 b8z axr 2eod
b3un 1 3 3 9 b 1h 2h r ct 6j 16d 2q5 2d1 3cv 9wv gpd 8d7 1azp
b3w7 1 1 5 1 h b h 4d ar on 1k1 2t5 pn 9rn f6z ee9 2ev 4oub
b3x1 1 3 1 9 5 3 1d 5z aj l9 127 9l 1rh 6bp 7cr 56t hcb 4dbf
b3yv 1 1 3 9 j 15 d 6h 2p kz 6x 1jv 4hj 4vh 36h 1d3p xg9 3bep
b3zp 1 3 7 f v p 2l 5h cn r7 1e5 20r mb 4eh 1an mmd 1fal 3etv
b41n 1 1 1 d b p 1p 6h 9f 4r fj bv 2hz 6ux 2v3 f8f dyr 11yp
b41v 1 3 7 d j 5 9 53 9v 3t 1d3 ux vx 4gv 35v t93 1mll 2h1h
b441 1 1 3 d r p 3d 3 9d 5f 1f5 1jt 385 2gt fn7 wsd 5s7 itz
b44r 1 1 1 f 3 17 13 p 1l n1 fp 1ix 33v 8j1 art arx 38v 1a7
b45n 1 3 5 9 b 7 2z 5p db qp 171 1b9 4v5 bwb i03 zu3 16kj 51et
b45v 1 3 5 5 j 3 13 5v bx a3 l9 7v 1wl 1i3 835 1ip 21q1 40t3
b46b 1 1 1 1 b 1j 1b 3d 6z 1r lb 2u1 2ht bgx ju9 11dn 1p2b 4tml
b47b 1 1 3 b p z 1l 2v ap 4b 4t 33r dl 1c5 b4n 1bpv j4p 7m7
b49b 1 3 1 f 9 t 2r 57 d3 od 10p 1x5 5qn 3ab p8f 14j wh9 5lgp
b49j 1 1 3 b 9 p 35 6z 9d b9 nj 1w3 4cx 2nt 913 e3j 2bc5 4h3p
b4ab 1 3 3 7 d 1h 1p 6z ct ct 179 xr 56z aat g7f 8xh 1fi7 1pit
b4c3 1 1 5 1 n 1d 2t 4v 6z g1 1ab 1z5 51t ckx e8p 1e7f rnn 2n91
b4d1 1 1 5 3 7 9 1p 2z az 3t fj 1sb 1z3 97d 3qj w59 1bch 34s3
b4dr 1 3 1 5 1 3 17 6z 95 81 8z 1p5 36p 3tv l79 egn zx3 1zt1
b4dt 1 1 7 3 h 1r l 4f cf ah 1x 1xx 6b9 4nv 2cf 5z7 1jwx vnn
b4fh 1 1 1 1 d 3 19 2l av e5 o3 17d 3vd 957 j7f hdv enl 2rv1
b4fp 1 3 3 b f 1 3j 9 4h 8x 1jn 6n 12b 96n af3 kgx 18jh 4lql
b4g1 1 1 1 d v b h p 1 hx ir kf 1lv 1hb en5 3ur 1ynb 4xtr
b4hj 1 3 1 d h l 2z 4n 3r m5 jv 2iz 471 3a5 907 bgz rt5 1jd3
b4hz 1 3 5 5 b 1d 2l 6f bz fr 18l 2j5 5ft 29v nz ujt 2ien 3l39
b4ir 1 1 1 1 5 d 1p 2j 3j 59 1g7 30x 3bj 3q7 57x nx9 2b1n 1q9h
b4it 1 3 1 3 1 1d 1p 9 cz or 2x 8t 3t 9v9 9jj 18bz uox 1vxr
b4jt 1 1 3 d n 1r 11 2v n 67 hz 1y3 2h7 b87 hhj 117x 169l 3v49
b4kn 1 3 3 7 t 1f 2d 4z c9 bz ev 2an 68j 6nf nbp o8t 15pr 3i8h
b4kt 1 3 1 1 r 13 3h 4r 1l k9 e7 ql 5th 1t7 1ad oxv 2bqr 1hyv
b4m1 1 3 3 7 1 x 2h 6t 2n l jf 141 21v dx oxv u7d 1rif 3byv
b4mp 1 1 3 b t d 2f 6z 95 ij 91 1uz 653 685 g29 wr1 2lvv 2fil
b4mz 1 1 1 7 9 1l 31 6l 91 ev 2h zp 4cx ajt mnz 13s1 1r23 8hn
b4n1 1 3 1 1 d 5 v 31 4d mp 107 k5 1f5 48v 1qn qq5 2083 1rwp
b4pt 1 3 7 7 5 x 13 6h 61 4d 9x 23r 2r1 16r 43p ihr nfr 5kwt
b4q5 1 1 5 3 n 1f 19 51 9t ef qd 2cj 165 2m3 bmx 4ml obn 1pqf
b4rj 1 1 3 5 n l 2b 1f 7n hh 13t 1el 2wh 1tr ord anp 24vh 1duj
b4s1 1 1 5 f b 1d 1x 5h 5d cr 1h7 lv 2sv 40z 8kl 9hz 17ox 2im7
b4u7 1 3 3 3 v t 1l r 17 6f ll 1nf 20h 9gx ich 37b 13xh 2cvx
b4wj 1 1 5 d 9 1r 2b 1x 69 pd 2r wf 42n axf 32j 16jz 1t43 5107
b4x5 1 1 7 5 9 1l 2f n 9b b7 1f7 k5 403 36x iqz ykn 240r 4o2f
b4xj 1 3 3 3 3 n 37 6d 5d i7 xh 2fr 1hr 35 g5r ped 1hq9 1n9
b4z7 1 3 3 1 h 5 1n 3v 23 55 1i7 2uh 3ut 24p 6ox w8n 1lxf 25zb
b4zj 1 3 1 d 1 1f 1r 3j 1v kn t5 1l3 3a1 3n 6ah 12rh lpj 1mor
b50d 1 3 7 d 5 13 2b 1r bx fx 1h7 2xl 1pr 181 d45 z5v hzj 2ber
b50z 1 3 1 3 f 1d j 1t c1 b5 1gt 2th 1un bpf 7hb nch 28x9 3vtx
b51n 1 3 1 1 p 11 2h 7 29 9j qd 2q7 1ap 7s9 i55 309 2q23 4l4l
b52h 1 3 7 d 1 1 3f 2h c1 f1 17v pv 2o3 8k7 fzt a4d 19rv 1xol
b531 1 1 7 1 j 9 v 5v 7j p t9 1qh 51x 9v5 d2r 16xd 1i4r 5fsd
b53p 1 3 5 9 7 1d b 6z 2t m3 s7 1kl yf 7tz h43 kt 1tx 4t8l
b549 1 3 7 f l j f 1n c7 h9 u1 2ch 183 2dh 1sf 13gf 2d9t 4rpz
b54n 1 1 5 5 9 1p 1d 2p a1 hz 9r 1ix 2bz 7vp 5bd 6r5 1jpn sy9
b551 1 3 3 1 7 t 1f 39 77 29 z3 1et 51p 4eb nfj 1bbh 1osr 2oz
b55j 1 1 1 5 5 n j 73 7f 6z 6n 2qx 583 87r 36p v31 8ip kun
b56h 1 1 7 5 t h 3d 2j bv 1f 6r 18x 45p 2sx avt 441 2chv 20bb
b56p 1 3 7 5 7 1n 2z 2h 51 jz sl g9 1v3 72v 8yd 75j 9c9 wsn
b57p 1 3 5 f r f 2b 67 dl p1 1en 163 4uv 9nh kyz 51 n05 1f1v
b58v 1 1 7 f 5 9 27 t 5l av gx pz 33t 5l 6fh iy5 q17 5j23
b5ah 1 3 3 9 9 j 1j 5v 9n q7 fj cz 11v 7wp 5hh vv1 lmr 4ev5
b5az 1 1 5 3 l p p 4j 2n 3b lx 1an 2yt 13n jp7 abj 2ldx 46cd
b5cj 1 1 5 3 v l 2b r h 1n ol 301 3p7 3dr m6b 16jd 80j 3s51
b5cv 1 3 1 5 v 13 11 27 c1 8p w3 2c1 4ql 893 lgr ls3 otd 5dar
b5d5 1 1 5 9 r 15 3 3l 6j h9 wj 2jt 4v9 43v bm1 ckt ant 541l
b5dn 1 3 7 7 r v 1r 3z 53 hd 197 2dx 539 avd nat 1am3 1f3h 4r23
b5dx 1 3 7 d l f 1n 1v c9 35 y5 183 4jl 55v 87l 95l 1xa7 1rxv
b5fj 1 1 7 9 d l 1h 41 6j od 1jp rx 5i9 4p7 f4r k13 2noz 4mvh
b5gf 1 3 7 9 h 1r 5 6t b1 9r 18t 35b 5kz 3e5 emf 8yh 1j8p 36o7
b5hn 1 3 3 b 5 1n 1t 65 6l en nx b1 6x bs9 6hr 1b7l 19uj 23pf
b5ib 1 1 3 5 5 1n h 6v 3 l9 n7 vf 32p 6yl dxv m0d 1ur5 5d2r
b5jd 1 3 7 f p 1b 3b 3z 3z 7v 1dr 1n 6az 9pd d6f 7kh 25e3 1dd5
b5kp 1 3 5 d 1 1b 2l 4f 5j nz zj 25 3n3 2sn np5 uav 2pgb 2sjd
b5kv 1 1 5 3 n b 3b 57 1l ad kr 15v 3zh 9z5 p3 11u9 1i6f 2id5
b5l3 1 1 5 1 3 1n n 25 47 25 hf 27l 5fz 82t 9bz fsx ad1 10ph
b5lf 1 3 1 d r d 37 6h 9j bb 10p 33f 4b9 bux i4n 3f7 1m71 4wy5
b5nl 1 3 3 3 5 1f 2h 1h 7n 7r 5n 26l 3en 3nj jm1 dlt 24qd 3xxl
b5ox 1 3 3 f 7 9 2j 1r 3z q9 cl 335 31j 5md 77z l83 6m3 ok3
b5p9 1 3 3 b f 1d 2v p 7l lz 41 1p7 3n5 5y5 jct q6p 245h 236t
b5pn 1 1 5 f 9 d 2f r 97 3t sn g9 61t 9f9 ow3 1089 dqt 4cxf
b5t1 1 3 1 5 t 1h 3d 4z l 8n rj 1nl 52p 9y1 6rf zz9 2qu5 291l
b5t5 1 3 1 9 7 t 1l 3t 99 31 h3 kt 221 a3j asl wap 27fd 2olb
b5u1 1 1 5 5 3 n 2z 5 8v dz xl 1b 9p 90h m09 yhv 2f3r 4z83
b5vn 1 3 3 d d 1f d 5 85 f ff 3r 1z9 aa5 ngr bg5 1elz 5cad
b5vz 1 3 5 d h 3 21 73 cf jf dz 2tj 5yv 9dv 4rb blf 2847 34yj
b5w1 1 3 1 d 5 9 r 19 b1 cv 1cb 2gp 56z 5t9 8nl h93 1rqj 4ypp
b5wn 1 1 3 f 5 17 21 5b 1h 57 1gx kp 17n 6yd 6kj 19xj 28rj 4v7b
b5yb 1 1 3 1 5 1b 1l 4z c1 r7 43 1b9 33n 5af iw7 1ejb 1hy7 54z
b5z9 1 3 3 1 h h d 23 4j lp bp 17p 1xz 74r fyt 1azx 1enx 4gl9
b5zj 1 3 5 7 r 1l 13 27 4d bj k9 2tf 2rh 7ab 4y1 zhl 24ff 30s1
b61f 1 3 3 d 1 7 31 25 br 55 2p 2vb 1tf 869 1v9 st7 j9d ir5
b62z 1 3 5 d h 7 3h 17 cl 17 hv 2wd 2vd cer g3r ker 21gh mht
b64b 1 1 7 3 d 1d 2r 71 1n l cd 2u5 55n 1o5 oz3 16mp 4mf 3bmh
b659 1 1 3 9 l 9 f 63 4v hj ih 1w7 3ml 87j aqb ks9 19f7 5kid
b65d 1 3 5 5 n 5 13 6h r mj 13v hd 3mn 2ur g0r 12m7 2nkz 7td
b66r 1 1 7 5 n 1 1d 67 8l j7 qh fz 42n 843 8vz raz 11cx 2ve9
b67r 1 1 7 b 3 f 3h 31 13 jt 1en 18t 3cr 59z mrr kq9 26rh o8x
b69h 1 1 1 7 v 17 d 65 37 rl w3 19l tj 1ld el9 zbd 1eer 41ev
b6a9 1 1 7 d l 9 1n 7 27 61 1jt ij 5xh be1 fjp y1x vnx 1ogx
b6ap 1 3 1 9 n 1l 1 5d 25 ix vj 2tl 6ad 2qv jar 16gj 2m27 55b1
b6cp 1 3 3 5 v 15 1n 5 4f hf 17l n 1s7 1q7 g23 16dv 2t1h 44z3
b6d3 1 1 1 1 r 19 17 1 al m9 cj 11t 18r 45f lgr 6wl 3tl 4rjz
b6e9 1 1 7 7 7 b 2t h 5h fl 89 4f 5qr 5m1 mr i4f j8f 3945
b6ex 1 3 1 3 f 17 3b 5d 5p n7 7 j5 67h 8m7 f29 1e7n 1vc1 15et
b6hh 1 3 7 7 9 1f 17 5t 6n bj rn 345 xv 22j ni3 rwh 2drp 3yef
b6ix 1 3 7 b r 3 29 17 bb cv 6f 2qh 22r 41f h0l sq9 2479 371z
b6jx 1 3 1 5 h p 1b 55 dj b7 tj 145 3ft bwz 90t 16av 2t2x 7kl
b6kj 1 3 5 3 5 z 3j 71 4t dn 3p 2rb 1j1 9tr k2t 1bjj 1lkn 3fbp
b6m1 1 1 5 9 d 11 1v 4b 8t at gr 34t 2pz 76r oy3 xah 1rnz 55ad
b6m9 1 1 5 1 l 15 2h 3 1p hf 105 1ll cf 6a3 1xp 146j 133z 55db
b6mj 1 3 7 d p 1p 39 2z 4v 7 wl fl 4gh 84d fzd qzv 111h 4leh
b6nl 1 3 7 f p v 3j 43 4x oh 2n 1mr 3od 839 751 k1 5d 4rnf
b6nx 1 3 5 3 3 d 1b 25 c9 rt 5z 1tp 2s3 b9 8sp b7f 1eqj 5j91
b6ob 1 1 3 9 j t 1z 49 25 h1 1ef 1kh 1el byh eid m9f 1w3b 32ff
b6pb 1 3 1 b l j 11 z bv on 1ix 1ih 2sj 8ab n8j 175t 26ql 2dld
b6pp 1 3 3 d l r 1d f b9 hh 1jz o3 1mx an1 eu1 h8n 29i5 2mzt
b6qv 1 1 1 1 h j 1j 5r e3 rt 1cp 8r 25r 6o3 167 34p ct3 4rgv
b6t7 1 1 5 7 l 11 1r 1h 2v 79 gj at 4nt 8l3 i89 1blf 1qgp 5hg3
b6tf 1 1 1 5 p l 29 6h 27 1l 10f 325 5z7 j3 ot1 b1 3if t21
b6ux 1 1 1 5 9 j 2f 1v 91 4d 8t gf 12x 6dv fr1 ui1 1m51 3xq7
b6vx 1 3 3 f 9 3 2b 5p 5f gn n1 2ed 2ux asn 6rx w2b og9 1v2t
b6xr 1 3 5 1 3 9 11 6j 7j oj fl 14x 5xp 4x aw1 f1v 1m1h 1g3h
b6yf 1 1 1 9 7 t 2f 59 6n bx ex 1a1 4x1 1w1 dlh f5t 1nlf 27av
b6z7 1 1 7 7 1 17 1x 5r 6p fl 1e9 2en 3ld c6t egv 1495 290t 3p81
b6zn 1 1 7 5 5 1n 1v 6f r c3 tt 22p 6d kd 17v 14ch 2d3h 1n75
b70v 1 3 5 9 v j 2f 15 dl jl 11v qr 4ix 6ct 7xz xb5 1qxl 3sqh
b713 1 3 3 1 p 13 1r 73 b7 hd 18h 1z 53l 37p gyr o4l jnl d5z
b71d 1 3 3 b j d 2t 6t h j3 st 2kx 5ll a3d 3yj mdn 1jsv 4sgh
b71n 1 3 3 3 b 1d 2z t cv cx r5 33b 1mx 3px 14p 15gd sdr 5amp
b727 1 1 1 3 1 17 1z 1d 79 qt sx 31r 2xb 1xj k2h 145j 3kv 310h
b731 1 1 3 5 t 19 27 x 3b dn 12z 19h np 4bt n19 coj 2iyd 193f
b73n 1 1 3 5 d h 31 57 5l jl 6j 159 5x5 4vz 2kt fs3 1dx5 2rxr
b73p 1 1 7 d b 15 2n 29 3r lr zx 1m7 2rz 7un 2h1 17wz 3n evl
b74b 1 3 5 9 d j 1h 67 7v kd 1h7 2c5 257 69x lqb sr3 1yel 1hj
b75v 1 3 3 3 1 1j 15 3f 5t 5f 13j 1wj 2xt 8m9 i7d 6pr vm7 3rj7
b761 1 3 7 9 v 1l v 37 bj cd fh 32b 17h bqv 60n 82n 2ikr 4tpj
b77x 1 3 5 b v j 3 1r 8r dx p3 1hh 2m9 cgl 8hx by3 1ilp 7r
b78p 1 3 3 9 t l d 6b 7b mn yz 1yt qj 74l cer u0b o15 kb
b79d 1 3 3 5 r n x 59 2z i7 op 171 5n7 aal 9td 19sb 161z 1yqn
b7av 1 3 7 5 f 9 1 73 cj 2j zj 1tj 4k9 40v hvd mmn yxn 4fhx
b7bl 1 3 3 9 9 15 23 2j 2f jb 9b 2lr 5mz avj 44v 613 77f zsj
b7cd 1 1 3 f 5 1b 1x 6f br 73 113 2mb 25r 6wr o9h 1a6h 28zf 55mz
b7d1 1 3 5 7 7 9 l 5t 8x 5 i5 1p3 2tl 4xp flx oyl 1633 110j
b7e3 1 3 7 b v l 2d 1d 5h o1 1h gx 1fv b6v 9rz 1blz ua5 6jx
b7i5 1 3 1 d r v 3b 6v 5t 1t 1c1 17f 18d 18x kit 12or 2buj 1nfv
b7id 1 1 5 d 3 1d 1h 63 1z s5 yf 2vh 39 75l 6dx p63 zfx 1j6d
b7jf 1 3 7 d 1 3 3b 49 27 ff bx xx 2vh 4op zz 5jn 2itp 5jrz
b7kd 1 3 3 d 1 d 2x 55 29 rh fn 2wh 56t 3mj 84r 12rr 21jf 4jiv
b7kj 1 3 7 3 l b 19 29 dr av 13x 2p3 2x9 akl 7bb wsp hep 2w6j
b7mf 1 3 3 b 7 1p 1t 5v 7h rp ap 2yr 3s9 29n m13 f23 jfd 1gkp
b7n1 1 1 3 3 3 1b 21 3j f r5 5t 1dr 3mv 571 mg5 s0n ajl 55nf
b7nz 1 3 5 5 j 13 t 5v cv kz 1bv b1 5x at5 hil 5i3 rgj 3xvx
b7qn 1 3 5 9 b t 7 p al hj 11b 1qn 1yf 2hz 5mf axd 1hgv 1trx
b7rx 1 1 5 5 h 1b j 61 81 bf 1fj 8z 365 209 4i3 1brp 24n9 254n
b7th 1 1 3 b 1 1f 3d 5r b7 rl wj 2nv 2m5 ql h2l 779 2dh3 15rh
b7u1 1 3 5 f 9 1f d 6z 5n nx 8x 1k1 5cl 8bl fi1 1ebh 29d7 2iiv
b7uj 1 3 3 f j 1r 2h 61 7h k3 1l 1hf 3aj 3rz 1ov go5 1c5d 8jb
b7v7 1 3 1 3 l 1b 2v 23 4n rh 12x fz 2v9 805 gg9 48f rtr 30cb
b7y1 1 1 7 f j t 3d 5h bx lh p1 1g3 83 8sj o9v 16gx 120f 3yuv
b7y9 1 3 3 1 j h j l 15 ol 1a9 f7 4jj 4sd 2k5 19tz 2ovr 1rtt
b7yt 1 3 1 9 f 13 29 9 7r x zr 2cb 4fz 87r 319 g61 2f5 nol
b7yx 1 3 5 d 3 x x 4p 6h 2b cz 2vb 4c1 4r9 c27 1797 21px 5981
b7zl 1 3 5 d 5 l 29 9 bh 6v 10b 2lf 2lz 8w5 yz 6qn s63 23w7
b813 1 1 1 d h 1d 2x 3n ap 8l zz fp 673 bvj o4f 14mp 279d 4jqb
b81l 1 3 1 7 d 15 l 2v 6l i1 1j 17h 4vr 6qv bxd n4n qd1 1qdj
b831 1 3 5 b f v 3d 63 af 4f kb 1n 2h1 blr 7qf znl qpn 2d2l
b83j 1 3 3 b v j 27 55 a3 hn cv rf 22h 4xx n7h gc5 ayt 18tr
b84l 1 1 5 d n 11 1l 33 85 fd 7h 2m9 9l 1j3 uh 10fl h6x 4k1r
b853 1 3 5 7 7 x 1t 1p 55 bf 57 ht 4yt 3kh djf u1p 1qlb 11jf
b86h 1 1 7 3 j p 13 6r 3v cx j7 jt 62v b7v ofp rof 2su1 5hh5
b86p 1 3 1 1 3 17 2f d 4z n7 jz x1 5k7 4iv 4ot fy5 rd9 4ixf
b87l 1 3 7 d p 1n 2p 3l 47 rd kj 1hb 5yp auh grd dkz 1rvx 3vwn
b881 1 1 7 7 5 3 l 3x aj 75 5r gl 34j 5u3 jnt 19ur z2h 1b6v
b88j 1 3 3 9 b p 5 t 3n gr hp 59 341 a3v bqr 3fj 1kpp 2ws3
b8b1 1 3 1 9 1 1d 1l 6b 3x f3 15n 2px 2ev 8mv 353 109n 5qf 3bpd
b8bj 1 3 1 b r v f v 35 3r yr 6t 5dh b07 4dr 16ld 2lpp 2u8n
b8bn 1 1 5 f 7 n 1v 4j 1l e9 1e9 11b 4r9 5j o1t nrn 1uwh 1iv3
b8d9 1 1 3 1 f 9 23 3z 7l m5 mr 345 1s1 3qh c41 vs7 tgr 3qcz
b8dp 1 3 7 7 3 1j 1t 3r br 55 8b 1pp 65v 39b lqv owh 2211 5kuh
b8dx 1 1 7 7 7 b 1v 31 e3 ip 177 1yh 5tt 3lf 31l g2v p3v x7x
b8e9 1 1 7 f 1 1b 1p 21 5v b1 1dl 34v 4zh al9 8pv djx 1prz 2j9b
b8fx 1 1 7 5 t r 2p 2x aj 49 pf 25n 3t1 56x gd3 7pn 1i75 1u2x
b8g1 1 3 5 5 n d 15 1v 3j i1 11j 2rx 5gl 3ul bax dfd 1ioz 5529
b8gp 1 1 5 1 j 1 2b 3 bt o9 1hz 31b 3a9 b97 94l 16lt gy3 umb
b8iv 1 1 7 b f 7 11 6n 9d 6t 179 2u9 5od 7fr l47 kqd 2gff 1ulp` as string;
