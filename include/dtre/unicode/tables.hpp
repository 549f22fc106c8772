// Properties and simple case folding from the Unicode Character Database 15.0.0.
// Written by cmake/generate_unicode.cpp (the target `unicode-tables`); do not edit.
//
// The data is Unicode's, modified: converted to sets of ranges and packed. Its notice follows.
//
// Copyright (c) 1991-2022 Unicode, Inc. All rights reserved.
// Distributed under the Terms of Use in https://www.unicode.org/copyright.html.
//
// Permission is hereby granted, free of charge, to any person obtaining a copy of the Unicode data files and any
// associated documentation (the "Data Files") or Unicode software and any associated documentation (the "Software") to
// deal in the Data Files or Software without restriction, including without limitation the rights to use, copy, modify,
// merge, publish, distribute, and/or sell copies of the Data Files or Software, and to permit persons to whom the Data
// Files or Software are furnished to do so, provided that (a) the above copyright notice(s) and this permission notice
// appear with all copies of the Data Files or Software, (b) both the above copyright notice(s) and this permission
// notice appear in associated documentation, and (c) there is clear notice in each modified Data File or in the
// Software as well as in the documentation associated with the Data File(s) or Software that the data or software has
// been modified.
//
// THE DATA FILES AND SOFTWARE ARE PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT
// LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT OF THIRD PARTY
// RIGHTS. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR HOLDERS INCLUDED IN THIS NOTICE BE LIABLE FOR ANY CLAIM, OR ANY
// SPECIAL INDIRECT OR CONSEQUENTIAL DAMAGES, OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS,
// WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE
// OR PERFORMANCE OF THE DATA FILES OR SOFTWARE.
//
// Except as contained in this notice, the name of a copyright holder shall not be used in advertising or otherwise to
// promote the sale, use or other dealings in these Data Files or Software without prior written authorization of the
// copyright holder.
#pragma once

// clang-format off
namespace dtre::detail::unicode {

inline constexpr const char* version = "15.0.0";

// For each range of a set: its distance from the end of the one before, then last - first. Numbers are in
// base 32, low digit first, written from '?' on, with 32 added to every digit but the last. One literal for
// each set keeps constant evaluation from ever handling the others.
inline constexpr const char* packed_sets[] = {
    R"(?^~A_@L?iU@EBF?@?S?lK?e@@q@@B?v@FZBEOU?_E?o@@z@@dBLz@@p@@N?[@@?JC^GiA?`D?G@A@U?F?@AC@H@A@CF@BA?D@X@B?EBA@U?F?A)"
    R"(?A?A@@?DBA@BA@EC?@EPHB?H?B?U?F?A?D@I?B?B@@MC@KEF?B?G@A@U?F?A?D@H@A@BEBBA?D@QHA?EAB?CAA?@?AAAABAKBDAB?C@@D@LTCL)"
    R"(?B?V?O@H?B?CEA?B@@@C@IEU?B?V?I?D@H?B?CEADA?C@I?BJL?B?r@?B?EBO@Y?B?QAW?H?@@FA@BE?@?GDI@BJy@B\c@A?@?D?W?@?V@D?@?)"
    R"(F?I@C^gA?c@Bf@?c@?N?Lc@eE?@C@@xJ?C@F?@?C@h@?C@`@?C@F?@?C@N?x@?C@bA@_@AYDuA@E@|SAxAEUGWGSJL?B?AJ}A@IDIDM?JDxAEj)"
    R"(@CeAH^?KBKB@Ai@@DIk@BYDJA}@@`A?\@JDIDM@^o@lAAn@?sBF{@ANA{@Ej@@JFj@CuO@E@e@@E@G?@?@?@?^@t@?N?M@E?R@B?H?JCYCp@NA)"
    R"(@Z?LA`@M`@MkCBvSWJSsw@@_@?|ICl@?@C@@w@EALWGF?F?F?F?F?F?F?F?}B`@Y?xAJuEXKB_A?uA@fBCj@?}A?sAJn@?lr[Av@G{IRwDFjEC)"
    R"(A?@?DVz@AIDw@FeAFKDsBI]AmA?JB`@?v@GM@I@fBV[HE@E@EGF?F?{@B}B@IDc|IJVBp@bgGmJ@iBd@FJDCY?D?@?A?A?|BN|L@u@E@^i@Dr@)"
    R"(?R?CBD?fCB}DAE@E@E@BAF?FKA@K?Y?R?A?N@M`@zBCBBl@AwA?LA@m@m@`C\Ap@M[Bc@G]Cj@C]?d@BMh@}C@IDc@Bc@Bg@Fs@IK?N?F?A?J?)"
    R"(N?F?AaAvHGUHGVE?i@?HcAE@@?k@?AA@@V?gAFHn@R?AC`@AZC@~@w@BS@q@?ACG?B?\@BBIEHE_A^f@BKGu@A\@ZCYECJFnAhAu@r@Kr@Em@F)"
    R"(IdH^?i@?B@AiAj@Fi@TYd@[RVGmABc@G}@?DKXEIDt@?QFf@G_B?SIQ?n@|@F?@?C?N?JDz@CIDC?G@A@U?F?A?D?I@A@B@@D@CF@FADiC{A?D)"
    R"(\gAFIdDu@@e@`@dAIIDLQy@DIt@Z@NBVwD{@bBrAJG@@@G?A?]?A@KGIdAG@m@@JYgAFrAKhAEItFH?l@?MH\A_@@U?MgAF?A?k@A@?A?HFIDE)"
    R"(?A?d@?A?EEItHXEP?h@A[tA@Mq@Kz[dBnB?DIcEjqAbBKo`@NUh|BfQwlGxPE^?IBpA?ID]@EHeAHI?F?TCRnTzAcBjABx@EP~@DIALw~DFue@)"
    R"(h@HevGC?F?A?bHM@[B@@LCFkKbgAjBCLAHEI@C~qCm@@VGsBz@uFHf@@iAFoBSeAxBSJSJvAGXeCtA?fA?A@@@A@C?K?@?F?`A?C@G?F?[?C?D)"
    R"(?@AF?sI@cH@}TMD?Nna@^DEsEF?P@F?A?DC}@_@@nBl@AM@IBA~H^Oy@C@nMi@dVF?C?A?N?dE@Og@kABIBAoWcAjA|@`EC?Z?A?@@@?I?C?@?)"
    R"(@D@B@?@?@?B?A?@@@?@?@?@?@?A?@@C?F?C?C?@?I?PCB?D?Pr@AlGk@BcBJN@N?N?d@HmDv@\Kk@BHEALExCw]BPALAvBB~ADKB@MKBw@FIDg)"
    R"(@F]@AlAsIJM@LAHEm@?FFMBHEHErC?v@c@Id_@_vh@^y`CD}E@asDLphF}_B}O`n@jyCC_bCnivToFno~D)",
    R"(?^~A_@)",
    R"(lD?qi@DU?_E?p@?_K@oA?jxB?{~@CYCp@C@Hnsv@?xFA`eC?N?azGN_ba@BneDFesjW?]~A)",
    R"(wZ@EBF?@?S?lK?e@@q@@B?v@FZBEImG?{@@dBLz@@p@@N?[@@?JC^?ADkF?G@A@U?F?@AC@H@A@CF@BA?D@X@B?EBA@U?F?A?A?A@@?DBA@BA@)"
    R"(EC?@EPHB?H?B?U?F?A?D@I?B?B@@MC@KEF?B?G@A@U?F?A?D@H@A@BEBBA?D@QHA?EAB?CAA?@?AAAABAKBDAB?C@@D@LTCL?B?V?O@H?B?CEA)"
    R"(?B@@@C@IEU?B?V?I?D@H?B?CEADA?C@I?BJL?B?r@?B?EBO@Y?B?QAW?H?@@FA@BE?@?GDI@BJy@B\c@A?@?D?W?@?V@D?@?F?I@C^gA?c@Bf@)"
    R"(?c@?N?Lc@eE?@C@@xJ?C@F?@?C@h@?C@`@?C@F?@?C@N?x@?C@bA@_@AYDuA@E@|SAxAEUGWGSJL?B?AJ}A@IDIDYDxAEj@CeAH^?KBKB@Ai@@)"
    R"(DIk@BYDJA}@@`A?\@JDIDM@^o@lAAn@?sBF{@ANA{@Ej@@JFj@CuO@E@e@@E@G?@?@?@?^@t@?N?M@E?R@B?H?dB?K@Z?LA`@M`@MkCBvSWJSs)"
    R"(w@@_@?|ICl@?@C@@w@EALWGF?F?F?F?F?F?F?F?}B`@Y?xAJuEXKB_A?uA@fBCj@?}A?sAJn@?lr[Av@G{IRwDFjECA?@?DVz@AIDw@FeAFKDs)"
    R"(BI]AmA?JB`@?v@GM@I@fBV[HE@E@EGF?F?{@B}B@IDc|IJVBp@BmrG@iBd@FJDCY?D?@?A?A?|BN|L@u@E@^i@Dr@?R?CBD?fC@@?}DAE@E@E@)"
    R"(BAF?FHD@K?Y?R?A?N@M`@zBCBBl@AwA?LA@m@m@`C\Ap@M[Bc@G]Cj@C]?d@BMh@}C@IDc@Bc@Bg@Fs@IK?N?F?A?J?N?F?AaAvHGUHGVE?i@?)"
    R"(HcAE@@?k@?AA@@V?gAFHn@R?AC`@AZC@~@w@BS@q@?ACG?B?\@BBIEHE_A^f@BKGu@A\@ZCYECJFnAhAu@r@Kr@Em@FIdH^?i@?B@AiAj@Fi@T)"
    R"(Yd@[RVGmABc@GcAH@@XEIDt@?QFf@G_B?SIQ?n@|@F?@?C?N?JDz@CIDC?G@A@U?F?A?D?I@A@B@@D@CF@FADiC{A?D\gAFIdDu@@e@`@dAIID)"
    R"(LQy@DIt@Z@NBVwD{@bBrAJG@@@G?A?]?A@KGIdAG@m@@JYgAFrAKhAEItFH?l@?MH\A_@@U?MgAF?A?k@A@?A?HFIDE?A?d@?A?EEItHXEP?h@)"
    R"(A[tA@Mq@Kz[dBnB?DIcEjqAbBKua@h|BfQwlGxPE^?IBpA?ID]@EHeAHI?F?TCRnTzAcBjABx@EP~@DIALw~DFue@h@HevGC?F?A?bHM@[B@@L)"
    R"(CFkKbgAjBCLAHEI@GzqCm@@VGsBz@uFHf@@aESeAxBSJSJvAGXeCtA?fA?A@@@A@C?K?@?F?`A?C@G?F?[?C?D?@AF?sI@cH@}TMD?Nna@^DEs)"
    R"(EF?P@F?A?DC}@_@@nBl@AM@IBA~H^Oy@C@nMi@dVF?C?A?N?dE@Og@kABIBAoWcAjA|@`EC?Z?A?@@@?I?C?@?@D@B@?@?@?B?A?@@@?@?@?@?)"
    R"(@?A?@@C?F?C?C?@?I?PCB?D?Pr@AlGk@BcBJN@N?N?d@HmDv@\Kk@BHEALExCw]BPALAvBB~ADKB@MKBw@FIDg@F]@AlAsIJM@LAHEm@?FFMBH)"
    R"(EHErC?v@c@Id_@_vh@^y`CD}E@asDLphF}_B}O`n@jyCC_bCoavT@\_B~BoFno~@}~~@@}~~@@)",
    R"(__w@~fE_w`[|~~@A|~~@)",
    R"(__u@~~@)",
    R"(`AXEXn@?I?C?DU@]@hMCJMCF?@?`CC@@AB@?E?@A@?@R@qA@iCGdD@d@A?Eg@fAYCBl@i@b@@@aB@?N@F@IAA?O?@\\wAJ?W_@H@C?DTC?H?B?)"
    R"(VWFIDV@DPh@y@t@B?Q?FHNNCFA@AT@E@?BBB?O?L@@AM@I?GDC@AT@E@@@@@@^B@?RAOG@A@T@E@@@CB?Q?N@V?JFA@AT@E@@@CB?]@@AN?P?@)"
    R"(DBA@BB@@?@@B@BABJU?s@F@A@U@NB?YAA?A@]?CF@A@U@H@CB?^@@@N@PG@A@g@A?O?DAGAWDDPBV@G@?AEy@n@@@KEy@@@?@C@V@?@H@@H?AC)"
    R"(@?TB_@?~@F@b@ZCrBi@S?ODCBB?B@FACKK?Pd@@?D?Ai@@kI@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAd@NOtAADBjRAO@XDiAEFFPLQMPMK)"
    R"(@ANr@b@?C?bAwAFCA`@@?DdAI]p@\ACJj@CXu@UHs@qA?|Am@PFu@\L@Ij@Yb@h@AIb@AGFi@AAh@B@D@@B?D~D_AtGADAd@ADAF@?@?@?@]As)"
    R"(@@E@?BA@EBBADCKDA@EsB?L?OKdB?C?AH@?BCE?@?@?@B@IABDCC?s@@zrAcFEBB@Kd@@?D?Av@F?OUHE@E@E@E@E@E@E@EoA?tM@i@CD@CtAE)"
    R"(A@xA@BDi@@|AP^o@N_O~lE_AksTbAl@AkGBNI@Sm@O]AdAp@GAeBA~@D@@?@CWN@A@B@U\r@Mp@}@DB?@@JZIUX[Fm@[?OC@HIC@g@VA@FSUB?)"
    R"(Bp@@?B@ACA?@?WAAIFAKDADADHE@E@i@@LEqB\b|IKUCo@cgGlJAhBe@EKCD?@H@K@C@?@@@@@jB`@iJQ~@At@g@JsBC@eCc@XEXJwABDADADA)"
    R"(Ab@J@X@Q@@@MALa@yBdK[Bo@n@^LR@FEd@I\Ab@CFo@|CQb@Cb@Cf@Gr@KI@M@E@@@I@M@E@@bAuHHTIFWD@h@@GdADA?@j@@@B?AUIUH]`AQ@)"
    R"(@ITIXeAv@E@_A?NB@A@[i@[B[b@F@ZZt@ITIQLPmBgAv@q@Lq@Lb@{Ih@E@mA[I?GTi@Pm@SZUKs@x@@A?Lk@_@WYb@\?A?Ga@B?Kn@MBT?@?b)"
    R"(@P@WR@~@E@?@B@M@HFm@e@FA@AT@E@@@CB?Q?KC}Cs@QBSA]n@S@@?wDm@h@Bc@n@S?z@i@L?fAYd@ExDj@sB~@^FA?AF@@@VN?@?}AFAe@O?@)"
    R"(?[?If@F?T?Jl@R?QgAfGG@c@P?p@\oBE@@@d@T?XD@@@^M?fIQN?@K@`@{B?nAx[eFbEkqA_BNn`@PDx|BeQxlGwPF]PmAP\Qn@OB^SDQoT~@_)"
    R"(CiAD?aAK_A@@?[v~DGte@i@GfvGB@E@@@aHN?\AA?MBGjKcgAiBDKBGFHezDsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIAW@W@]@W@)"
    R"(]@W@]@W@]@W@Fsx@]EDdG|@qCk@IEO?`I\Qj@cNZsVE@B@@@M@cEz@bAF?sd@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?@?@@@?AB@E)"
    R"(@B@B@?@H@ODA@C@OciC~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aC)",
    R"(`AXEXy@?IU@]@aE@BCnE@Y_EBA@BA@?E?@A@?@R@qA@iCGdD@d@Hg@vwAd@@?D?Ai@AA_TtAADacAGFi@AA_Aj@~@K@`@dBtGADAd@ADAF@?@?)"
    R"(@?@]As@@E@?BA@EBBADCKDA@EdG?C?AH@?BCE?@?@?@B@DC?ABDCC?s@@zrAzBAeBEBB@Kd@@?D?qg]l@QZeClA@UBB@y@D@@?@CZ@B?tXi@DG)"
    R"(FnA_yREKCh_@XEXdd@nA_Bb@Cb@sBI@M@E@@@I@M@E@@bu@q@Lq@l|A~@_jT~@_kXsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIAW@W)"
    R"(@]@W@]@W@]@W@]@W@Fsx@H@REDtmAbA)",
    R"(`BXy@?h@V@F@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?A?@?@AA?@?A?B@C?A?BAA?A?@?@?A?@@@?A?B?@?A@AAE?A?A?@?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@@A?@?B?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@EA?A@@?C?@?@?@?@cA@Y`E?@?B?BAQ?Za@@@BA@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@C@?A?A@r@n@@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?A?@?)"
    R"(@?@?@?@?@@@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?o@g@)"
    R"(fyAi@AAwVDacAGvBj@~@K@`@eB?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@G@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@GGDIFGFGDIFGFGLAFGFGFGC@@E?BA@@GBA@GFIA@@qG?B@B?Z?C?C?A@GB)"
    R"(C?t@?jtAn@@?B@@?@?@?C?@@@DD?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@@F?@?C?Kd@@?D?rg]?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?R?@?@?@?@?@?@?@?@?@?@?@?@?@?fC?@?)"
    R"(@?@?@?@?@A@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@F@?@?A?@?@?@?@?C?@?A?@A@?@?@?@?@?@?@?)"
    R"(@?@?@?D?D?@?@?@?@?@?@?@?C?@?E?@?@?@?@?[?B?tXi@DGFnA_yREKCh`@Xle@f@gCb@zCI@M@E@@bw@q@l}A^_kT^ykXXYE@PYXYB@?@E@I)"
    R"(YXYXYXYXYXYXYXYXYZ[W@DYW@DYW@DYW@DYW@D@?sx@H@REDvnA`@)",
    R"(oTPCJMCF?@?dC?D?}M?eF?cD@lG@C?^?H?B?_D?fD?se@?~B?tP?yu@?jB?bR?oMDmD}@L?a@c@pT?L?OK~}A@pF?~D?tM?j@CD?`B@|AAuwZ?)"
    R"(af@DmG?qB?[@xBGoA?V?hBAB@tM?U?hC?kB?T@fBBH?e_T?l@@_~@D@h@@Gd{WBna@K_A@@?k_OB@E@@p`K|@hEEl\?~a@?)",
    R"(iD?N?_G?CBoE?zXYCBl@^@Hb@@@aB@?W@IAA?O?@\\wAJ?W_@TTi@WFIDV@DPg@z@t@B?Q?FHOMCFA@AT@E@?BBB?O?L@@AM@I?GDC@AT@E@@@)"
    R"(@@@^B@?RAOG@A@T@E@@@CB?Q?N@V?JFA@AT@E@@@CB?]@@AN?P?@DBA@BB@@?@@B@BABJU?s@F@A@U@NB?YAA?A@]?CF@A@U@H@CB?^@@@N@PG)"
    R"(@A@g@A?O?DAGAWDDPBV@G@?AEy@n@@@KDz@@@?@C@V@?@H@@H?ACVB_@?~@F@b@ZCrBi@S?ODCBB?B@FACKK?pBgI@BAE@?@BAg@@BA_@@BAE@)"
    R"(?@BAM@w@@BAaAd@NpBjRAO@XDiAEFFPLQMPMK@ANr@g@?bAa@@s@FCA`@@?DdAI]p@\ACJj@CXu@UHs@oDm@PFu@\L@Ij@Yb@h@AI\pBB@D@@B)"
    R"(?y`@Bv~Av@WUHE@E@E@E@E@E@E@EfP?t@?CtAG?@xAC?Di@@|AP^o@N_O~lE_AsoS@ub@bAf@GjGCNI@aA?p@dAhD?fB?BE@A@B@U\r@Mp@}@D)"
    R"(B?@@JZIUX[Fm@l@CAGIC@g@VA@FSN@DB?Bp@@?B@ACA?@?W@BIF?MDADADHE@EpCa@\b|IKUCo@cgGlJAhBbA?@H@K@C@?@@@@@jB`@iJQ~@At)"
    R"(@g@JsBC@eChBH@k@A]BDADADAAb@J@X@Q@@@MALa@yBdK[Bo@n@^LR@FEd@I\Ab@CF_ClAaBf@Gr@{CuHHTIFwCDA?@j@@@B?AUIUH]`AQ@@IT)"
    R"(IXeAv@E@_A?NB@A@[i@[B[b@F@ZZt@ITIQLPmBgAvDb@{Ih@E@mA[I?GTi@Pm@SZUKs@x@@A?Lk@_@WYb@\?A?Ga@B?Kn@MBT?@?b@P@WR@~@E)"
    R"(@?@B@M@HFm@e@FA@AT@E@@@CB?Q?KC}Cs@QBSA]n@S@@?wDm@h@Bc@n@S?z@i@L?fAYd@ExDj@rEFA?AF@@@VN?@?}AFAe@O?@?[?If@F?T?Jl)"
    R"(@R?QgAfGG@c@P?p@\oBE@@@d@T?XD@@@^M?fIQN?@K@`@{B?nAx[eFbEkqA_BNn`@PDx|BeQxlGwPF]PmAP\Qn@r@SDQoZiAD?nDv~DGte@i@G)"
    R"(vvGaHN?\AA?MBGjKcgAiBDKBGFHorG?tNk@`@?`I\Qj@cNYtVE@B@@@M@cEzh@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?@?@@@?AB@)"
    R"(E@B@B@?@H@ODA@C@OciC~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aC)",
    R"(dM?A?A?e@?tkFFGFGFK?N?n@?)",
    R"(`AXdBU@E`@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@@@?@?B@@?@@@AAB@@@AB@@@@?@?@@@?A?@@@A@?@@B?F?A?A?A?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?A?A?@A@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?F@@@A?@B@?@?@?@?`H?@?B?G?E?@A@?@@@O@Gb@?AAB?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?D?A?@@Aq@o@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(@@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?A)"
    R"(d@hyAd@@?D?qUtAycAi@AA_I?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?HFGDIFGFGDJ?@?@?@?GFgABKBKBKCJBeG?C?BAAAA?BCE?@?@?@BABI@D?|)"
    R"(@?{rAn@o@?@AA?@?@?@B@?A?GA@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?G?@?C?li]?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?R?@?@?@?@?@?@?@?@?@?@?@?@?@?fC?@?@?@?@?@?@)"
    R"(?B?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?I?@?@@@?@?@?@?C?@?A?@?B?@?@?@?@?@?@?@?@?@?@C@C@)"
    R"(?@?@?@?@?@?@?@B@?E?D?@?[?jxTXde@f@gCb@{CI@M@E@@iv@q@l~A^_kT^_lXXYXYXY?@@A?A@AB@FYXY@@BAF@EZ@@B@C@?BEZXYXYXYXYX)"
    R"(YX]W`@W`@W`@W`@W`@?thC`@)",
    R"(_WnBrGEfGk@@?@@@@@?gAIo@SO?dBEADA@@Bb@?]YzAIy@GH?WB@G@A@Cj@A{@Fi@V@_@u@A@P@EI@\Aw@?@EA@AAH?I@Y?AAw@?@CC@AAB?]@)"
    R"(B?JAw@?@F@A@AS@UD@Aw@?@EA@AAFAI@]?z@CBA@BH?g@Cv@?@E@A@BF@J@\Aw@?@E@A@BF@J@N?KBv@@@E@A@BH?I@\AeA?CD@?@FQ@|@?AEK)"
    R"(FaB?AGJEhA@Z?@?@?C@p@R@@DI@b@H?cBRVBCA@AAEBBLJ@?IB~TAq\B[A\@]@_A^H?l@A@?tB@a@?uBJCJzECx@H@[A?o@]p@Cn@Oe@GKA]Kw)"
    R"(@Lo@RwCA@SC?E?AAeE~@oU_@}~AAlC?_B^iPDhB@sm\B@H_@@oA@oG?B?C?VCC?rA@q@PYPL?e@FXKk@Bn@Lc@?bALK?G@l@Aq@?@AA@D@@?h@)"
    R"(CD@kFF@@oxR?`VNONl]?aF?tCCes@A@@DBg@AC?dD@|PBbK@oAAeAIp@ByBAt@Mh@?A@IBl@IF?|@Ac@LO@k@?KAo@LGB@@{AJE?A?|CJTBv@@)"
    R"(@EA@AAH?I@AEBC_EPV?pARjFEAGZ@qAOiBKdBM_GMtFD@@AB@?@@lCEAEB?[Hg@E@BG?HIm@NtKF@FqAT@LyBDB?@@@E@?aAC@@@CzIBH@@?o@)"
    R"(EBC|fD?EMysLCz@Ew_@?@u@FBpA?J@jdR@`rCl@AU}OCBDGFAE]BsCAz|@u@Cp@G?M?UC@Moi@E@OAE@@@CcB?_DEvJ?|@B{NB_^ElBEt|dWnF)",
    R"(bgA?v@?AAGB@@q@@y@AE@A@I?j@?y@AaA?y@AG?@@t@@y@?@?E@A@I?eB@@@BA@AI?h@A|@B|@@y@?@CA@@@H@[?M@y@ADA@AI?i@@jAAEFQ@i)"
    R"(I@~@?jD@C?E?A@X@IAAET@ADA?IAwr@?]?`C?FF@@yIBAAC@@D_F@y@?@?H?@@GDpC?o@?D?@C@@|@?]?C@A?{@?AA@?B@o@FG@jD?T?uxC@r~)"
    R"(\@A?wA@q@NmC@n@?o@@C@AAmB@A@W?l@?@?lB?A@D?lF@@@@@@?r_X?@?~B?l@AC@rB?W@z@?o@AH@L?|AAB@@?iDA^@y@@@BA@AAH?I@pEAG@)"
    R"(B?iBAE?@BA?lFAEBA?pBAG@@?lB?@@E?hB@C?dGAH?vFD@@C?A?@?mCAGBC?sA?\@}@?vK?M?iB?F?A?tECC@@?}I@K?o@@G@@?n_Su@gB@rjW)"
    R"(@ED)",
    R"(gc@@spD?}o@B@Ajk`@A)",
    R"(_WnBrGChGk@@?@@@@@?gAIo@SO?dBEADA@@Bb@?]YzAIy@GH?WB@G@A@Cj@A{@Fi@V@^v@?@?CFC?BEI@\?y@?CBG?S@Y?A@x@?C@C@AAB?]@B)"
    R"(?J@x@?CC@@C?S@UD@?y@?A?@BG?F@J@]?|@?K?q@?B?v@?@ADA@BF@J@\?y@?A?E?D@S@[@x@@CBG?S@\?gA?FA@?yA?AEKFaB?AGJEhA@Z?@?)"
    R"(@?v@L@C@@DI@b@H?eBB@D@@A@X@CAOBL?A@E?N?~TAq\A\@]@]@_A@@EG?AIH?l@A@?tB@a@?uBAC@H?EAzE@A?y@?@E@?@?AFEHA?o@L@Np@B)"
    R"(o@?@C@?D?g@GK@_@BA@@Aw@?@@B?@Ay@FA@wCA@K@EC?E?B@eE~@oUKC?BJ}~AAlC?_B^iPBjB@sm\?CH_@@oA@oG?B?C?X@D?vC@YPL?e@FXI)"
    R"(m@Ao@?ABA@f@?bADA@A@K?G?n@?r@?@AA@D@@?i@@G?mF?A?C?oxR?`VNONl]?aF?tCCes@A@@DBg@AC?dD@|PBbK@oAAeAIp@BzB?u@Mh@?A@)"
    R"(IAp@BA@F?|@Ac@C@F}@?K@s@GIBA?~AAA?@@E?A?|C?BFT@x@@B?d@EBCbEFAA@?V?sAD@?C@@@mFBE@@@Z@tAFA?@@iB?@?AD@?dBAAB@CbGG)"
    R"(@@_G@@?C?oCBA@C?_@Hg@DABG?HDAAm@K@@uKE@D@?qATAE@@@@yBDB?@@@E@?gA@B?@?zI@J@s@CD?@?|fD?EMysLCz@Ew_@?~@BpA?wdR@`r)"
    R"(Cl@AU_PAPFAE]BsCAz|@u@Cp@G?M?UC@Moi@E@OAE@@@CcB?_DEvJ?|@B{NB_^ElBEt|dWnF)",
    R"(o@HwB@D?AA`l@HeCHeEH{KHuBHCDkBHuBHuBHADmBKrBHGEfBHgBEFQlBH_BHuBHeARkGHeAHnURpZAnFHEHUHkHH_CIdDHEHuDHuAHeCHEHu_)"
    R"(@?BDEHeEq@ACuUz@mATuR\hj@?hW?XGMAvIBiCH]F@M_@Hf@M_z[H{DH_IDyCHe@HeEHUHuAHuKHuwSHlNk@Kw@P@tIYc@B\?G?eCCiEHm\FXE)"
    R"(f@GjACUD_D@ANAl@_AGs@@]AjACgBFWFh@EiIDo@HeH]}CHi@BoBEeC\_CH{@HoCHFRzFHuIHuBHuJHeBHeBJcLQ|AHuV[bFHeAHeLHeBSj`@m)"
    R"(BpnPHuAHeCH@E}WUh`XRKRkBWta@p@_iAHeLHuNHl]G_CHvWy@@A@BkAk@@Ma]KbvAH)",
    R"(o@Hep@HeCHeEH{KHuBHuBHuBHuBHuBHuBHuBHuBHuBH_BHuBHeAHuGHeAHey@He@HkHH_CHeDHEHuDHuAHeCHEHema@HeTHe@HeEHUHuAHuKHu)"
    R"(wSHek@HecAHkXH_CH{@HoCHuGHuIHuBHuJHeBHeBHeLHeBHuVHuFHeAHeLHewQHuAHeCHsbZp@_iAHeLHuNHua@HusCH)",
    R"(mvDAnrAa@AB}rB?XGMAjt\HoqUs@kM?G?eCCi`GmB)",
    R"(qD@D?AAthADwJDwBAdCExEEPGpLHt`@Rrb@H_N?ts@?BDEHeENh@?uUz@mATuR\hj@?sc@BiCH]F@M_@Hf@Moj\DpeUk@`ABP@tIYc@Bsh@FXE)"
    R"(f@GjACUD_D@ANAl@_AGs@@]AjACgBFWFh@EiID_J]}CHi@BoBEeCRzJRdi@@mLGfZQrYSe{QE}WUh`XRKRkBWmiDG`\y@@A@BkAk@@Ma]K)",
    R"(`@A@D@BI@B@YA@?Z?@?b@?D?B?I@B?B?}T?G?qMDh@@r@?@?A?A?k@@S@@@L?@AiABeB?j@LhFAu@M^?dG@I?kC?wB?xB?eK?K?nJ?yA?I@gDM)"
    R"(@?d@BfA?iACC@nBDjD?cRGvC?lR?k@@mAAfA@|CA@Ad@IxH@wE@_CE@DkDE[@|BBz@C}@@_AFJ?{XVGR@K@J]@M@xRB\@|`@LnA@^HrKT~@B_@)"
    R"(@zVB@@oB?nCm@@^AJbLACHAJO?K?aB?yA?a_\@lGAbB?I?rBD{JBuA@g@A@?p@@n@?`BKO@{BB}B@O@xF?qiS@oEHUa@@L@?C?@@tCA@D@BI@B)"
    R"(@YA@?Z?@?@EyKA{S?o@?}K?fV?fE?^?oGGe@?oBEaAExABoW?fDCk@B|DElB@@B}BBo@@nABC?L?@AwADjB?`LCI@@?gB?yFUhBA[KkA?aCA{F)"
    R"(?gGAzC?{AFrAA@C|AHvHCi@@dS@iAKnD?ob@C{zA@zrM@dC?`ACG?qYBfI?{dR?fnFCquB@)",
    R"(~A?~}F@R?}mv@@WAnF?)",
    R"(l@?{i@?r@?`qB?d_@?h_AD`oB?A?^@C?[?}L?R?nB?okr@@d@?I?hD?~{B?)",
    R"(h@?r@?^?|tB?@?}y@?hlA?v@?N?yR?@?]?}`@?@?@?@?@?@?@?oA?_@?@?@?@?@?sK?@?@?@?@?@?@?@?@?@?@?_A?@?`@?d`@?@?@?@?k@?@?)"
    R"(@?@?kL?@?@?@?@?B?@?@?@?A@}gr@?xE?\?@?@?@?@?@?@?@?B?P?@?@?iD?r@?^?A?A?)",
    R"(zD?|yF?B?[?gmB?@?C?A?N?B?)",
    R"(jD?kzF?A@A?X?gmB?@?C?A?N?B?)",
    R"(`@A@AA?@?@@I@B@Z?cA?D?M@F?}T?G?qMDh@?u@?A?A?k@@S@@@L?@AiABeB?j@LhFAu@M^?dG@I?kC?wB?xB?eK?K?nJ?yA?I@gDM@?oB?iAC)"
    R"(C@nBDjD?cRGdW?{BAfA@|CA@Ad@D@BxH@wE@_CE@DkDE[@|BBz@C}@@_AFJ?aY@GFGGABAABI@?@HycBB@@oB?nC@CAA?AG@@@?A@IC@HAB@?@)"
    R"(KAAkLAx@?|D?a_\@lGAbB?I?rBD{JBuA@g@A@?p@@n@?`BKO@{BB}B@O@xF?cpSEA?U?S@ABBA@BFAE?@@tCA@AA?@?@@I@B@Z?c@?A@yKA{S?)"
    R"(o@?}K?fV?fE?^?oGGe@?oBEaAExABw\Ck@B|DElB@@B}BBo@@nABC?L?@AwADjB?`LCI@@?gB?yFUhBA[KkA?aCA{F?gGAzC?{AFrAA@C|AHvH)"
    R"(Ci@@dS@iAKnD?ob@C{zA@zrM@dC?`ACG?qYBfI?{dR?fnFCquB@)",
    R"(g@?q@?^?}tB?@?}y@?}jA?B?e@?v@?N?yR?@?]?}`@?@?@?@?@?@?@?oA?_@?@?@?@?@?sK?@?@?@?@?@?@?@?@?@?@?_A?@?`@?d`@?@?@?@?)"
    R"(X?Q?@?@?@?kL?@?@?@?@?B?@?@?@?A?`hr@?vE?\?@?@?@?@?@?@?@?B?P?@?@?iD?q@?^?B?A?)",
    R"(c@?E?OA^?@?Z?@?b@C@@A?@BA?B?]?^?iMBKLDE@?@OtB?M@oB?jC?iGAuBAA?A@mE?I?R@vF?F@gC?hJ@E@tF?}B?aCFcC?nE?h@?dE?`EAN?)"
    R"(@AADS?@?@?dCF@D@@DBdE@oVHrU?lJ?cJ?|C`@`JHHG_a@?@AJALALAL@dA?L?f@ALAR_@~@@@B@@I?@ADD@?@?@?C?J@CCDB@?y@@CvJC[AzF)"
    R"(XIpAlAUfRk@o@A]IqKU}@C^AtJA^@gBdFDdJ@m@X@wAKtEYJG?L@K?T@E@zA@rF@CH_@b@[]J\G?N^Ie@N~H_mE~@osTu@xPUH@fB@|CBIB|PA)"
    R"(`F?M@||R?gCO|JN~B?k@BaB?@AA?yC?E?OA^?@?Z?@?`CE@EL@xHGx@OAA@KB?n@k@yr@@nQ?ubB?tcA[iyQBD?uiS?rtCrB{@tFIe@Az@DAU@)"
    R"(F\C{@T`AB?yDuAiZ?X?^?X?^?X?^?X?^?X?{@~Nv@Bq@F@L@@gu@?nL?klA?B?|B?`M@mGj@CbBKMAM@M@c@V_Dw@[Lj@CGF@MDyCv]COBKBuB)"
    R"(C}AEJC?NJCv@GHEf@G\A@mArIKLAKBGFl@@EGLCGFGFqC@u@)",
    R"(c@?|BBhf@?zB?qN@qN@F?tF?fG?dQ?zkA?ceA_@vz`@?bmT?kB?yC?zE@B@u~FB}wo@?olA?)",
    R"(}A?@?fA?E?C?B?hOBKLDE@?@OtB?M@ag@?sxD?@AJALALAL@{cC@br\UH@fB@o]?M@eaSOzZ?@?aD?v_|@C)",
    R"(j@?OA|@?@?l@?C?d@?^?}V?nOAzpE?L?f@ALAjC?f@CE?cACD@C?A?A?F?^@A?@?^jG_@@yA?]Wg@DtM?H?u@FnB?oICA]IN_GaCU}@C^A`Go@)"
    R"(SAD{}r@?wX?@AcD?OA|@?@?bC?EBsut@?X?^?X?^?X?^?X?^?X?kxD@)",
    R"(eD?A?C?@?p]?iG@~B@mE?I?R@vF?bO?tJ?aCD@?cC?nE?h@?fKAN?@AADS?@?@?dCF@D@@DBdE@oVHrU?qU?|C`@`JHHGbk@@@B@@I?@@ED@?@)"
    R"(?@?C?J@M?@@@?y@@HCAB@@@@@E@]A@@?@]kGFCRAEAoA@\Xf@EcAXIpAlAUuD@G@t@GmB@vFk@j@_A~F_On@T@Ee@A^@gBdFDdJ@m@X@wAKtEY)"
    R"(JG?L@K?T@E@oI@CH_@b@[]J\G?N^Ie@N~H_mE~@osTu@`ZBI@@?|PAeuSN~B?l@AcN?B?C@L@xHGx@OAA@KB?n@k@yr@@nQ?ubB?tcAFCOiyQB)"
    R"(D?uiS?rtCrB{@tFIe@Az@DAU@F\C{@T`AB?yDuAhd@~Nv@Bq@F@L@@gu@?{yA?`C?pUj@CbBKMAM@M@c@V_Dw@[Lj@CGF@MDyCyFDvUCOBKBuB)"
    R"(C}AEJC?NJCv@GHEf@G\A@mArIKLAKBGFl@@EGLCGFGFqC@u@)",
    R"(_@?~B?~mD?~jAI\@D?n@?_|B?)",
    R"(g`G?)",
    R"(h`G?)",
    R"(_@?~B?~mD?~jAIc@?n@?_|B?)",
    R"(_gyBjACHC@)",
    R"(~o@?_@?~twBjACHC@)",
    R"(oh`Ar@J?)",
    R"(_wdAYAMCU)",
    R"(_o@C@D@L@A@^@HJX@jB@`@oAn@oF]@@EhA@[oq{@qBOiJAnAAt@F?_@NoBC@eCbzB]}BA_wv@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?)"
    R"(@?@?@@@?AB@E@B@B@?@H@ODA@C@Os@@)",
    R"(_o@C@uE@`@oAn@oF]@@EhA@[oq{@qBO{LAt@F?_@NoBC@eCb^ZczA]}BA_wv@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?@?@@@?AB@E)"
    R"(@B@B@?@H@ODA@C@Os@@)",
    R"(_aaAT@G)",
    R"(ph@d@Ap@AAbk|@C)",
    R"(_waAt@BE)",
    R"(_wEkABm@)",
    R"(_th@vAggo@wP)",
    R"(ouyA\AD)",
    R"(_}Er@GB)",
    R"(_kAB@FA@AT@E@?BBAGA@ABG?C@@CAW)",
    R"(piA@P@YB@FA@AT@E@?BBAGA@ABG?C@@CAWpuC?@?A@@?G?G?A?C?AAx~a@?)",
    R"(__fAG@k@@LI[)",
    R"(iV@xoJi@oB^)",
    R"(iV@tgJACH@KIBA?E?bE?Hi@oB^dcr@@yGC)",
    R"(__cAlACb@H?)",
    R"(__I~F)",
    R"(_oEZA@)",
    R"(_oEZA@n|b@?)",
    R"(_yDR)",
    R"(txD@HR)",
    R"(_gcAs@@P)",
    R"(enAHoq@Hud_As@@P)",
    R"(__D~RoPdAyl_AN)",
    R"(_t_Ao@)",
    R"(_oi@u@HLAHAB)",
    R"(_|CtAADqzd@nA)",
    R"(o|bAZ)",
    R"(a^LocIrBDE)",
    R"(a^LocIrBDE_nt@Z)",
    R"(o{jAaB)",
    R"(_g_A@msJaB)",
    R"(__aADA?@j@@@B?A?)",
    R"(_g_AACk@BG_u@DA?@j@@@B?A?)",
    R"(__@cCAgDoyDGaD?kA?fbC^_a]~Am{T@_ow@|@`@?)",
    R"(__@nHoyDGaD?kA?~B?f~B^bA?{~\~Am{T@_ow@|@`@?)",
    R"(_gAoACMAX_zf@^_o[H)",
    R"(_gAqAAi@oyCe@@@u^?~x`@HeD^_o[H)",
    R"(_geAEA?AF@@@\@@AJHH)",
    R"(__eAz@)",
    R"(cjAJ_uf@He}Zz@)",
    R"(__`AnA)",
    R"(__nBiBDKBGFHAB)",
    R"(__nBiBDKBGFHAF)",
    R"(__kAta@)",
    R"(_g`Af@)",
    R"(_~bAU)",
    R"(_oCgA@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAA^BXenEUHE@E@E@E@E@E@E@Eah^DADADHE@EpdnAE@B@@@M)",
    R"(_dCd@@?D?Ai@@Bo{Ai@AA_aCd@@?D?)",
    R"(_dCd@@?D?An@o{Ai@AA_aCd@@?D?)",
    R"(__J~A_|kBE@OAE@@@C)",
    R"(cc@?A?wzH~AbN?j`]?okmAE@OAE@@@C)",
    R"(_jfAD@@@c@@@@DFH)",
    R"(cjA@y~cAD@@@c@@@@DFH)",
    R"(_gfAE@@@j@B?@@@GGH)",
    R"(cjA@y{cAE@@@j@B?@@@GGH)",
    R"(ox_AY)",
    R"(_wcAB@FA@AT@E@@@CAGA@AAA?E?DEAEBC)",
    R"(piA@P@_SL{eC?@@]AB@u^?no{@B@FA@AT@E@@@C@HA@AAA?E?DEAEBCzaB@@?)",
    R"(oZB@AAB@?C?@?@A@?@R@}@MNehECq@CCCsA?_ITADAd@ADAF@?@?@?@]As@@M@LAD@QAA@GfH?}pa@?ymTmAP?~as@dA)",
    R"(aY?A?i@B@AAB@?C?@?@A@?@R@}@MNehECq@CCCsAA}HTADAd@ADAF@?@?@?@]As@@M@LAD@QAA@GfH?}pa@?ymTmAP?~as@dA)",
    R"(`sAA@G@A@T@E@@@CAH@A@AA?NBAJFE)",
    R"(piA@P@zGA@G@A@T@E@@@CAH@A@AA?NBAJFEohf@H)",
    R"(`oAA@DC@AT@E@@@@@@A?@CC@AAB?FB@?FO)",
    R"(piA@P@zCA@DC@AT@E@@@@@@A?@CC@AAB?FB@?FOxlf@H)",
    R"(_gC~FmpF@`G|ApB]`A]`v\[bSb|IKUCo@c|H]BDADADAA)",
    R"(_gC~F`oFACH@KMAE?bE?t@|ApB]`A]`v\[bSb|IKUCo@hqH@yGCy@]BDADADAA)",
    R"(_sJX@wAKtEn@?@?XGMBc]~lE_A~nS_gUlJAhBgg\@K@m_c@~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aC)",
    R"(_sJX@wAKtEj@A@K@K@KA?EGzD?sCN_@b@{@f@w@o@NJr@?wAWIC_B]@~lE_A~nS_w@FwnSlJAhBjZ@yGC{b[@K@mzWP}uF@mlB~uh@_@x`CE|E)"
    R"(A`sDMohF~_B|Oan@iyCD~aC)",
    R"(_xDS)",
    R"(_xDU)",
    R"(_faAQ@@DC)",
    R"(pk@u@GYCDgh|@X@C@?@@@@@H)",
    R"(`aKtAEA`z~A}GQ?\AldO?)",
    R"(`_KACH@KOD@?C@BtAAFyA@gir@@yGCI?l@@`bk@}GQ?\AldO?)",
    R"(__pAeQ)",
    R"(_wyAdAIH@E@SDQ)",
    R"(_gwBk@BLAHC@)",
    R"()",
    R"(_cbAq@Lq@FD)",
    R"(_w_Ab@HA)",
    R"(_ki@lAAHC@)",
    R"(_ki@lA@IC@)",
    R"(_gi@l@@?)",
    R"(_gi@n@)",
    R"(`dKxAAAoFNoEm@@vAm_r@H@k@qak@B@E@@@?~GAq@?MB)",
    R"(`_KACH@KOD@?C@zABB~AoFNoEm@@vAlvq@@yG}@oak@B@E@@@?~GAq@?MB)",
    R"(_wfAO@g@BZ)",
    R"(_oaAB@@DF@A@[AACHFG)",
    R"(_{D|AAHEHeN^)",
    R"(_ocAP@m@)",
    R"(evAH_if@HemYP@m@)",
    R"(c~zA?zwEtM)",
    R"(_cBK@A@U@H@CAG@A@BF@E@@BAH@A)",
    R"(piA@P@yWK@A@U@H@CAG@A@BF@E@@BAH@A{}B?@?F?V?@?zxa@D)",
    R"(_ccAaAI?)",
    R"(ejAH_uf@HeaYaAI?)",
    R"(_pE}@@[AIEHEL)",
    R"(`sB@@?@C@V@?@UAC@?@E@HAB)",
    R"(`AXEXn@?N?DU@]@_Mf@CzoEd@Eo@DBDK@dA`A~FpJ?L?OKlC@E?Z?Pg@vuA^at]dBB~@D@@?@CWLoXi@@G@Bu{REy_@XEXd`AD@h@@Gdyt@]ED)",
    R"(`AXEXn@?N?DU@]@_Mf@C}BKtG@ie@@g|@?c_Bd@Eo@DBDK@dA`A~FnH?`A?L?OKrA?x@@E?Z?Pg@vuA^_s]FYdBB~@D@@?@CWLmH?`Oi@@G@Bu)"
    R"({REy_@XEXd`AD@h@@Gdyt@]ED)",
    R"(__Fv@BMBA)",
    R"(_gE]@JCJC?BJ)",
    R"(djA?y{B]@JCJC?BJ)",
    R"(_o`AuHHTIF)",
    R"(fg_Ak@ke@uHHTIF)",
    R"(___AJ@X@Q@@@MALa@yB)",
    R"(___AJ@X@Q@@@MALa@yBDACk@BG)",
    R"(oeh@n@ot]?)",
    R"(_s_A[)",
    R"(_haAXD?)",
    R"(oicAe@)",
    R"(cjAJ_uf@HugYe@)",
    R"(_vfAW)",
    R"(_aAZA?)",
    R"(_q@?~NZA?)",
    R"(_uaAe@CJ)",
    R"(_q@?~b`Ae@CJ)",
    R"(obfA^AT@L)",
    R"(_qzAyA)",
    R"(__yBcEAN)",
    R"(_laAVCRAl@)",
    R"(_kaA^)",
    R"(_gBK@A@q@@A@DCNAX)",
    R"(piA@P@y[K@A@q@@A@DCNAXyyB?tya@A)",
    R"(_odAcAJH)",
    R"(o`i@HemZcAJH)",
    R"(__E@A?@REwAFi@tl~@K)",
    R"(__EXEwAFi@c{@?op|@K)",
    R"(_qyA]@HC@)",
    R"(_vi@UhEl@AH)",
    R"(_scAE@?@B@M@I)",
    R"(erAHo_aAE@?@B@M@I)",
    R"(__C~C_ie@]`B^)",
    R"(__C~Cmce@?pD]`B^)",
    R"(oexBh@)",
    R"(_leAFAl@AI)",
    R"(cjA@_[Hx~B?G?F?txa@Dij[FAl@AI)",
    R"(_saA^)",
    R"(_caA]GG)",
    R"(__dAzA@C)",
    R"(_}@y@AA)",
    R"(ko@?M?B?_Ly@AA}h|@@)",
    R"(`~zA?mkOjK)",
    R"(_sD[)",
    R"(oaFn@)",
    R"(__bAgA)",
    R"(`wAA@FA@AT@E@@@CAGA@AAFAC@@CAP)",
    R"(piA@P@zKA@FA@AT@E@@@CAGA@AAFAC@@CAPajC?V?)",
    R"(od`Ab@Cb@)",
    R"(_c`A\AH)",
    R"(ozbAX)",
    R"(_q@?pd`A?|b@X)",
    R"(_baA^)",
    R"(_ueAw@)",
    R"(oy_Ai@)",
    R"(bc@?ku~@i@)",
    R"(_ai@v@)",
    R"(a_E@@?y`c@v@)",
    R"(_zaAQDF)",
    R"(_{aAPFBKE)",
    R"(_q@?~h`APFBKE)",
    R"(_gaAZB?)",
    R"(_wzAiACw@FO)",
    R"(_yaATAF)",
    R"(ohi@b@J?)",
    R"(_gbAf@GH)",
    R"(ko@?M?B?_@?rC?jp`Af@GH)",
    R"(_tDiABI)",
    R"(__Al@AM)",
    R"(_raA^)",
    R"(_ci@dAGJ)",
    R"(__uBjSNC@M)",
    R"(oa`An@)",
    R"(_kcA~A)",
    R"(piA?d{C?@?A@A?~c|@~A)",
    R"(_kdAt@Ad@)",
    R"(otcAy@DH)",
    R"(cjA@iuf@HurYy@DH)",
    R"(`kBA@PBV@G@?AEB?CD@?@FEHAAk~_AR)",
    R"(cjA@z_@A@PBV@G@?AEB?CD@?@FEHAAk~_AR)",
    R"(oxbAh@)",
    R"(_q@?nfaAh@)",
    R"(_wbAf@)",
    R"(oecAWFH)",
    R"(oqeAqA)",
    R"(_{E~@_GF)",
    R"(__i@k@)",
    R"(cjA@_CHoof@k@)",
    R"(_w@L@z@AAoGI)",
    R"(ko@?M@A?_@?IIY?nCL@z@AAoGIlkD?@?)",
    R"(_zDK@A@@)",
    R"(txD@h@K@A@@)",
    R"(_sdAx@EH)",
    R"(cjA@iuf@HeqZx@EH)",
    R"(oiE\AC)",
    R"(_aCHegA\AC)",
    R"(_kEj@CXEIB@)",
    R"(a{A@@DBA@BB@@?@@B@BABJCCBA@BA?E?MSd}cAp@L?)",
    R"(piA@P@{O@@DBA@BB@@?@@B@BABJCCBA@BA?E?MS~eC?w_b@?loY?@?v@@bcBp@L?)",
    R"(_~zA?^v~DG~V_OG)",
    R"(_si@aAWC)",
    R"(__BK@A@U@NAG@A@BF@@AA?ABAHFG)",
    R"(piA@P@ySK@A@U@NAG@A@BF@@AA?ABAHFGyaC?V?)",
    R"(ohJv@F@M?)",
    R"(_wDTH?)",
    R"(_wDTH?T@)",
    R"(_{@p@)",
    R"(ko@?M@A?_AHuGp@_q|@?I?)",
    R"(`oBx@DZ)",
    R"(_wBfA@b@Ce@@b@@M@EC@)",
    R"(_cdAfAGH)",
    R"(piA@P@k{C?|xa@HeaZfAGH)",
    R"(oryAmA@H)",
    R"(oswB])",
    R"(_{_A\@?)",
    R"(_gh@jH)",
    R"(oj`AI@M@E@@@I@M@E@@)",
    R"(_deAqAK?)",
    R"(_uwBx@D?)",
    R"(_|_Ab@CL)",
    R"(__gAx[eBmB@CJbE)",
    R"(_sbAh@@AA@)",
    R"(ko@?M?B?_AHu_aAh@@AA@)",
    R"(__g@kc@Bu@)",
    R"(`_K@DHAF~E?cwZkc@Bu@ysUC)",
    R"(_oeAfA)",
    R"(_WnBtG@cMIY?_VBziC]`OA@K@EC?E?B@eE~@kO@aE_@xxBBjB@djr@NOLn]?aF?yaC?c}m@l@AU_PAPFAE]BqyjWnF)",
    R"(?_AYDYm@@M@CV?^?`Me@DCARsB?H?E?@?|R?E?M?B?_@?{C?cO?`C@xe@?tKBaH?nn@AfA@jE@@?le@?L?FB@D@AA?dWJAuA@IBI@MP_@~@d@@)"
    R"(AAD@Y@Oh@ACuSXIT~[_GrRA^@gB_O|AqKJCC@?@WNFCBzA@B?yA@rCN_@b@{@~@^oAn@?wAfD_mE~@_gU`@eBAdDHsF?_D?jK?M@qmS@oEHUa@)"
    R"(@Q@BrC?@^YDYII?l@@_AE@EICaGACk@BGoAKr@k@cFYclm@BktCrB{@tFIe@A|@BOG@F\C{@tERKRKuAHWfCsA@eA@@A?A@AB@J@?@E@_A@BAF)"
    R"(@E@Z@B@C@?BE@rIAbHAp@pbDbAkA{@aUj@CbBKMAM@M@c@IlDw@X@@Lj@CGF@MDyCv]COBKBuBC}AEJC?NJCv@GHEf@G\A@mArIKLAKBGFl@@E)"
    R"(GLCGFGFqC@u@d@Hf_`W?]~A)",
    R"(wZ@EBF?@?S?lK?e@@q@@B?v@FZBEImG?{@@dBLz@@p@@N?[@@?JC^?ADkF?G@A@U?F?@AC@H@A@CF@BA?D@X@B?EBA@U?F?A?A?A@@?DBA@BA@)"
    R"(EC?@EPHB?H?B?U?F?A?D@I?B?B@@MC@KEF?B?G@A@U?F?A?D@H@A@BEBBA?D@QHA?EAB?CAA?@?AAAABAKBDAB?C@@D@LTCL?B?V?O@H?B?CEA)"
    R"(?B@@@C@IEU?B?V?I?D@H?B?CEADA?C@I?BJL?B?r@?B?EBO@Y?B?QAW?H?@@FA@BE?@?GDI@BJy@B\c@A?@?D?W?@?V@D?@?F?I@C^gA?c@Bf@)"
    R"(?c@?N?Lc@eE?@C@@xJ?C@F?@?C@h@?C@`@?C@F?@?C@N?x@?C@bA@_@AYDuA@E@|SAxAEUGWGSJL?B?AJ}A@IDIDYDxAEj@CeAH^?KBKB@Ai@@)"
    R"(DIk@BYDJA}@@`A?\@JDIDM@^o@lAAn@?sBF{@ANA{@Ej@@JFj@CuO@E@e@@E@G?@?@?@?^@t@?N?M@E?R@B?H?dB?K@Z?LA`@M`@MkCBvSWJSs)"
    R"(w@@_@?|ICl@?@C@@w@EALWGF?F?F?F?F?F?F?F?}B`@Y?xAJuEXKB_A?uA@fBCj@?}A?sAJn@?lr[Av@G{IRwDFjECA?@?DVz@AIDw@FeAFKDs)"
    R"(BI]AmA?JB`@?v@GM@I@fBV[HE@E@EGF?F?{@B}B@IDc|IJVBp@bgGmJ@iBd@FJDCY?D?@?A?A?|BN|L@u@E@^i@Dr@?R?CBD?fC@@?}DAE@E@E)"
    R"(@BAF?FHD@K?Y?R?A?N@M`@zBCBBl@AwA?LA@m@m@`C\Ap@M[Bc@G]Cj@C]?d@BMh@}C@IDc@Bc@Bg@Fs@IK?N?F?A?J?N?F?AaAvHGUHGVE?i@)"
    R"(?HcAE@@?k@?AA@@V?gAFHn@R?AC`@AZC@~@w@BS@q@?ACG?B?\@BBIEHE_A^f@BKGu@A\@ZCYECJFnAhAu@r@Kr@Em@FIdH^?i@?B@AiAj@Fi@)"
    R"(TYd@[RVGmABc@GcAH@@XEIDt@?QFf@G_B?SIQ?n@|@F?@?C?N?JDz@CIDC?G@A@U?F?A?D?I@A@B@@D@CF@FADiC{A?D\gAFIdDu@@e@`@dAII)"
    R"(DLQy@DIt@Z@NBVwD{@bBrAJG@@@G?A?]?A@KGIdAG@m@@JYgAFrAKhAEItFH?l@?MH\A_@@U?MgAF?A?k@A@?A?HFIDE?A?d@?A?EEItHXEP?h)"
    R"(@A[tA@Mq@Kz[dBnB?DIcEjqAbBKua@h|BfQwlGxPE^?IBpA?ID]@EHeAHI?F?TCRnTzAcBjABx@EP~@DIALw~DFue@h@HevGC?F?A?bHM@[B@@)"
    R"(LCFkKbgAjBCLAHEI@GzqCm@@VGsBz@uFHf@@aESeAxBSJSJvAGXeCtA?fA?A@@@A@C?K?@?F?`A?C@G?F?[?C?D?@AF?sI@cH@}TMD?Nna@^DE)"
    R"(sEF?P@F?A?DC}@_@@nBl@AM@IBA~H^Oy@C@nMi@dVF?C?A?N?dE@Og@kABIBAoWcAjA|@`EC?Z?A?@@@?I?C?@?@D@B@?@?@?B?A?@@@?@?@?@)"
    R"(?@?A?@@C?F?C?C?@?I?PCB?D?Pr@AlGk@BcBJN@N?N?d@HmDv@\Kk@BHEALExCw]BPALAvBB~ADKB@MKBw@FIDg@F]@AlAsIJM@LAHEm@?FFMB)"
    R"(HEHErC?v@c@Id_@_vh@^y`CD}E@asDLphF}_B}O`n@jyCC_bCoavT@\_B~BoFno~D)",
    R"(o@HFDYD)",
    R"(`AXEXn@?I?C?DU@]@hMCJMCF?@?uA?i@C@@AB@?E?@A@?@R@qA@iCGdD@d@A?Eg@f@L@?@@@@@?GYCB\IDv@@EMdB@FCFCAIAA?On@LcBW_@H@)"
    R"(C?DVAQRWFIDV@DPh@IJBEEjA@N@ACMLQ@FA@AT@E@?BBBFA@A@@?G?C@@CK@I?CA@DC@AT@E@@@@@@CCC@A@C?FB@?PDJA@G@A@T@E@@@CBG@A)"
    R"(@@B?NBTBCA@FA@AT@E@@@CBFA@A@H@C@@CL?O@@DBA@BB@@?@@B@BABJCCBA@AB?E?g@K@A@U@NBF@A@AG@@AA?AB[B@F@A@U@H@CBF@A@AG@E)"
    R"(@@BLAKK@A@g@AF@A@A@?DBFCUD@A@PBV@G@?AEGD@?@FQ@Lx@DEE?r@@@?@C@V@?@Q@AAC@?E?MB_@?~@F@b@CQCN@b@bAu@@?ACO~@IBAd@@?)"
    R"(D?Ai@@kI@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAd@NOtAADBjRAO@XDiABIFRJSKRKK@A@@Kr@AQM?C?bAwAFi@DdAI]@JCGV\ACJj@CXu@)"
    R"(ZC}@ARq@?V@JAp@r@@M@Fr@h@ABIj@@IMu@UAIb@AGFi@AAh@B@D@@B?D~Df@LJtGADAd@ADAF@?@?@?@]As@@E@?BA@EBBADCKDA@EsB?L?OK)"
    R"(dB?C?AH@?BCE?@?@?@B@IABDCC?Pg@lXr@uw@cFEBB@Kd@@?D?Av@F?OUHE@E@E@E@E@E@E@E@^n@?tMAXGFCACCtAEA@xA@BDi@@|AP^o@N_O)"
    R"(~lE_AksTbAl@AkGBNI@Sm@DFBoBf@GAeBA~@D@@?@CWR@_@Wr@KbA@?k@DB?@AI_@Da@L[Bq@@JN?ONIC@u@HLQUBcA@?@?WAANABJDADADHE@)"
    R"(E@i@@LEyBTb|IKUCo@cgGlJAhBe@EKCDJ@K@C@?@@@@@jB`@iJQ~@At@g@JsBC@eCc@XEXJwABDADADAAb@J@X@Q@@@MALa@yBdAs@jG[Bo@n@)"
    R"(^L\Di@D\Ab@CF@Ci@|CQb@Cb@Cf@Gr@KI@M@E@@@I@M@E@@bAuHHTIFWD@h@@GdADA?@j@@@B?AUIUH]`AQ@@ITIXeAv@E@_AB@@DF@A@[i@[B)"
    R"([b@F@ZZt@ITIQLPmBgAv@q@Lq@Lf@wIh@@@B@mA[I?GTi@Pm@SZUHdAj@CIw@H?LWVq@PBGa@B?H~@@BH@I?@?b@P@`@A?EB}@E@?@B@M@HFw@)"
    R"(VB@FA@AT@E@@@CBFA@A@B?E?DE{C`A@A@BSA]`AA@@?wDt@AEXDa@}@@?B?z@t@A?fAYALTExDw@fB~@^FA?AF@@@\@@A@AB|AFAl@AD@?@@Zq)"
    R"(@AHPfAD?QgAfGG@k@@E@?p@\AT@LhAE@@@j@B?@@@A@?A@WD@@@c@@@@B@?fIUHO@g@BAnB?nAx[eBmBPbEkqA_BNn`@PDx|BeQxlGwPF]PmAP)"
    R"(\Qn@OB^SDQoT~@_CiACw@FO_A@@?K@Mv~DGte@i@GfvGB@E@@@aHN?\AA?MBGjKcgAiBDKBGFHC?`zDsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@)"
    R"(B@C@?BE@rIAW@W@]@W@]@W@]@W@]@W@Fsx@]EDtEE@OAE@@@CD|@`@?oBk@IEO?`I\Qj@cNZsVE@B@@@M@cEz@bAB?B?sd@B@Y@@@?A?@H@B@?)"
    R"(@?E?C?@?@?@A@@@?A?@?@?@?@?@@@?AB@E@B@B@?@H@ODA@C@OsRXEXEXurB~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aC)",
    R"({o@?pnE@YCv@B)",
    R"(g@@Q?@?[?@?\?@?l@?N?}rBB|y@@{kA@I@u@@M@pD?_EBBDB?B@BB@B@?@?CGD?@PDBH@@?@FA]ABD?H@AQD@HCA@CVANGBS@F@|`@LiA?AB@@)"
    R"(@ADBDABLrKTAD@LG?FDB?CC@@ACC?@AA@IDA@KQ@BA?@?A?@BD@EAW@J@CB@@A@Ci@AF@f@D?@?BCDAC?BC@?_G?bOBB@@@M@AHj@FjLHAF|pr)"
    R"(@DD@aD@Q?@?[?@?\?@?@@@@vzt@?x@?x@?x@?x@?)",
    R"(`AXEXn@?I?C?DU@]@aE@BCnE@b@F@]C_B?i@BA@AB@?E?@A@?@R@qA@iCGdD@d@Hg@vwAd@@?D?Ai@@B_TtAADacAGFi@AA_A~D_AtGADAd@AD)"
    R"(AF@?@?@?@]As@@E@?BA@EBBADCKDA@EsB?L?OKdB?C?AH@?BCE?@?@?@B@DC?ABDCC?P^B@pXr@uw@cFEBB@Kd@@?D?qg]l@Q\cCdBBB@y@D@@)"
    R"(?@CWC@AtXi@@LEnA_yREKCh_@XEXdd@nA_Bb@Cb@sBI@M@E@@@I@M@E@@bM?AA@h@@Gde@q@Lq@l|A~@_jT~@_kXsA@eA@@A?A@AB@J@?@E@_A)"
    R"(@BAF@E@Z@B@C@?BE@rIAW@W@]@W@]@W@]@W@]@W@Fsx@H@REDdG|@qcAbAk~@XEXEX)",
    R"(f@?E?J?b@?@?fA?C?@?C?A@vN~DC@C?H@@?zFEnE?D?p@k@@?@@@@@?k@?JDII@?b@?ISO?dBF@H@B`@?@?]YzAIy@IC?A?WVj@Ak@?F@EFh@x)"
    R"(@v@?@?CFC?BEI@L?N?y@?CBG?S@Y?A@x@?C@C@AAB?]@B?J@x@?CC@@C?S@UD@?y@?A?@BG?F@J@]?|@?K?q@?B?v@?@ADA@BF@J@\?y@?A?E?)"
    R"(D@S@[@x@@CBG?S@\?gA?FA@?yA?AEJGaB?AGH?@EhA@Z?@?@?v@L@C@@DI@b@H?eBB@D@@A@X@CAOBL?A@E?N?}A?_RAq\A\@]@]@_A@@EG?AI)"
    R"(B?D?l@Cr@?`A@a@?uBAC@H?EAzE@A?y@?@E@?@?AFEHA?f@?G]p@Bo@?@C@?D?g@GK@_@BA@@Aw@?@@B?@Ay@FA@_ADqAA@K@EC?E?B@q@}@L?)"
    R"(a@cB|L?@AJALALAL@KCG@I?A?ACp@C@H@?L?OKr@_@j{A@pBA|B?N?_B^n@?tM?c@BBCD?|AD|AAuwZ?af@DmG?aBB@H@?[BoA@M`@mA?VAfBA)"
    R"(B@G?B?C?X@D?vC@YPL?e@FXIm@Ao@?ABA@P?T@aADA@A@K?G?b@?J?r@?@AA@D@@?Z?M@D@@?cBCHAxB?A?C?oxR?rCO|PNB?KNa@?A?hD?F?E)"
    R"(?J?b@?@?n@?l@@bA?TA`O?aF?tCCd_@D@h@@GeQA@@DBg@AC?dD@|PBbK@oAAeAIp@BzB?u@Mh@?A@IAp@BA@A?C?I?q@Ac@C@F}@?K@s@GIBA)"
    R"(?~AAA?@@E?A?|C?BFT@x@@B?d@EBCbEFAA@?V?sAD@?C@@@mFBE@@@Z@tAFA?@@iB?@?AD@?dBAAB@CbGG@@_G@@?C?oCBA@C?_@Hg@DABG?HD)"
    R"(AAm@K@@uKE@D@?qATAE@@@@yBDB?@@@E@?gA@B?@?zI@J@s@CD?@?lfDOEMysLCz@EHBj_@?~@O_A@@@j_OB@E@@}cB@@B{qCl@AU_PAHNAE]B)"
    R"(sCAz|@u@Cp@G?M?UC@Moi@E@OAE@@@CD|@`@?_DLoJ?|@BzNC_^ElBFntAC`_bW?]~A_CnF)",
    R"(`AXyA?IU@F_@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@@@?@?@?@@@?@@@AAB@@@AB@@@@?@?@@@?A?@@@A@?@@B?F@@@@@@?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?A@@?@)"
    R"(A@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?F@@@A?@B@?@?@?@?uF?i@?@?B?G?E?@A@?@@@O@GU?KAB@@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@@A@@?@@Aq@o@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@@@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?Ad@o@?wwAd@@?D?iXDacAGFi@AA_I?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?D@A?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?HFGDIFGFGDJ?@?@?@?GFOn@AAADDAADJBKCDAADhH?B)"
    R"(@E?l@NR?qXXox@n@o@?@AA?@?@?@B@?A?GA@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?G?@?C?li]?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?R?@?@?@?@?@?@?@?@?@?@?@?@?@?fC?@?)"
    R"(@?@?@?@?@?B?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?I?@?@@@?@?@?@?C?@?A?@?B?@?@?@?@?@?@?@?)"
    R"(@?@?@C@C@?@?@?@?@?@?@?@B@?E?D?@?[?yZnA_yREKCh_@Xde@f@gCb@{CI@M@E@@iv@q@l~A^_kT^_t]`@)",
    R"(`AXEXy@?IU@]@~@@rA@K@LALA@@?C{A@PEY@@@?@@B@@?@@@CA?@@A?F?A?@@BDD?I@eD?i@BA@BA@?E?@A@?@R@m@B_@@C@cCGdD@d@Ie@wwA)"
    R"(d@@?D?Ai@AA_TtAADacAGFi@AAxD?B?O?pBzCA?@tBADAd@ADAF@?@?@?@]As@@E@?BA@EBBADCKDA@EhH?B@E?Z?P^B@pXr@uw@oB@@@@FdBF)"
    R"(BB@Kd@@?D?qg]l@QZeCLA|@HMBAAC@W@YD@CBZ@{Y?[nA_yREKCh_@XEXdd@nA_Bb@Cb@sBI@M@E@@@I@M@E@@bu@q@Lq@l|A~@_jT~@_s]bA)",
    R"(`AXdBU@E`@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@@@?@?B@@?@@@AAB@@@AB@@@@?@?@@@?A?@@@A@?@@B?F@@@@@@?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?A@@?@A@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?F@@@A?@B@?@?@?@?`H?@?B?G?E?@A@?@@@O@Gb@?G?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?D?A?@@Aq@o@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@@@)"
    R"(?@?@?@?@?@?A?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?Ad@)"
    R"(hyAd@@?D?qUtAycAi@AA_I?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?HFGDIFGFGDJ?@?@?@?GFWFGFGFGCJCJBKCJChH?B@E?l@NR?qXXox@n@o@?@A)"
    R"(A?@?@?@B@?A?GA@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?G?@?C?li]?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?R?@?@?@?@?@?@?@?@?@?@?@?@?@?fC?@?@?@?@?@?@?B?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?I?@?@@@?@?@?@?C?@?A?@?B?@?@?@?@?@?@?@?@?@?@C@C@?@?@?@?@?@?@)"
    R"(?@B@?E?D?@?[?jxTXde@f@gCb@{CI@M@E@@iv@q@l~A^_kT^_t]`@)",
    R"(`BXy@?h@V@F@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?A?@?@AA?@?A?B?D?A?B@B?A?@?@?A?C?A?B?@?A?B?@?C?@@@@@?@?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@A@?@?B)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?B?@?@?@?@?@?@?@?@?G?A@@?C?@?@?@?@D@@@?@@B@@?@@@CA?@@A?F?A?@@BDD?I@eD?j@)"
    R"(?@?B?BAQ?Za@@@BA@?@?@?@?@?@?@?@?@?@?@?@C@?A?A?s@n@@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?@?@?A?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?@?@?p@e@orBDacAGoF?B?O?qB?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@ED?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@GGDIFGFGDIFGFGLAFGFGFGC@@E?BA@@GBA@GF)"
    R"(IA@@uI?`@NC?jYXey@n@@?B@@?@?@?E?A?I?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?G?@?C?Kd@@?D?rg]?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?R?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?fC?@?@?@?@?@?@?B?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?I?@?A?@?@?@?@?C?C?@@A?@?@?@?@?)"
    R"(@?@?@?@?@?J?@?@?@?@?@?@?@?C?@?E?D?@?[?{Y?[nA_yREKCh`@Xle@f@gCb@zCI@M@E@@bw@q@l}A^_kT^at]`@)",
    R"(`BXy@?h@V@F@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?A?@?@AA?@?A?B?D?A?B@B?A?@?@?A?C?A?B?@?A?B?@?D@@@@@@?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@@@@@?B?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?B?@?@?@?@?@?@?@?@?G?A@@?C?@?@?@?@D@@@?@@B@@?@@@CA?@@A?F?A?@@BDD?I@eD?j@?@)"
    R"(?B?BAQ?Za@@@BA@?@?@?@?@?@?@?@?@?@?@?@C@?A?A?s@n@@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?@?A?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?@?p@e@gyAi@AAwVDacAGoF?B?O?qB?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@ED?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@GGDIFGFGDIFGFGLAs@@@C?@?BA@@C?BBA)"
    R"(@GFIA@@C?pI?`@NC?jYXey@n@@?B@@?@?@?E?A?I?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?G?@?C?Kd@@?D?rg]?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?R?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?fC?@?@?@?@?@?@?B?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?I?@?A?@?@?@?@?C?C?@@A?@?@)"
    R"(?@?@?@?@?@?@?@?J?@?@?@?@?@?@?@?C?@?E?D?@?[?{Y?[nA_yREKCh`@Xle@f@gCb@zCI@M@E@@bw@q@l}A^_kT^at]`@)",
    R"(l@?{i@?r@?`qB?d_@?h_AD|@?f@?N?eK?c_B?A?^@C?[?}L?R?nB?okr@@d@?I?hD?~{B?)",
    R"(hI?hh@?bgA?@?h`A@deADxT@uevZ?)",
    R"(lD?`T?kU?ayA@rq@@tACz~@CYCp@NsfC?zcr@NnF?_D?nAGfdn@BneDFdsjW~~B)",
    R"(}A?@?fA?E?C?A@vN}C@FDDP@C?H@|FCpE?v@O@Y@?@@@?eCFC@eC@C@BAbAYzAIy@Ia@@}BFh@HOZ|@?O?BB[?iA?O?mB?O?mB?O?n@A{@?O?F)"
    R"(?vB?mB?O?mB?O?lB@O?{B?{BD@?jB?LCjA@Z?@?@?C@aAA@@}@?oB?@@g@@CCXE@?I@`UAs\@rDIH?zIAxHFA?o@MAIgB?N?e@Gu@@iC@_ADqA)"
    R"(WC?E?AAq@}@xAJd@I|L?@AJALALAL@ofBA|H?yNDhBB~A?qj\?K@@?[@qA@M`@eBAlB@iE?ZPx@Bc@?~A?K?c@?tCA`ABr@?cBCHA_C@oxR?`W)"
    R"(NmG?@?n@?l@@bA?{V?~c@D@h@@GiX@zPDtMAeAIp@B_E?h@?gA@wB@}@?kA?HAgB@qD@pA?O?WEBClE?B?zB@zF@}B?uB@rB?lG@aG@C?{C?rA)"
    R"(?Q?pA?dL?aG?@@pA?ntDMysLCz@Ewa@OoA@}~NB@E@@`wFl@AU_PABDGFAE]BasB|@aEEvJ?|@B_n@ElBA@A)",
    R"(|oH?zE?OBvbrB?{@AA?AAtB@AITQB?CA@AF?@?W?hE@C?T?C@mDABCrA?OAH?J?~P?A?GFE?HHAAw@?|@@@@@?PA@KdFAi@G)",
    R"(b@?E?DHr}F?tE?jhv@?u}{@XzNCol@Bkr`W~A)",
    R"(z~{BC)",
    R"(b@?E?DHnB?C?l{F?K?wE?U?yADN@nJ@K?eD?XICAfE?fF@I?H?y@B@CH?A?A@A?C?A?@@A?B?B@GAD?@?DJJ@A?@@@?Q?A@QD@?@@B@D?A@C@J)"
    R"(@D@A?D@@?@@S@DD@BA?C?A?AD@?A?@?@?E?B?E?I@N?A?C?@?CA@?J@o@AH?M?M?sJ@nMAR@r@?C?ye@?K?xQ?@?ijnB?iE?_D@K@M?AHjAX@@)"
    R"(V?S?AGT@mD`@AnBA@@AAqAAA@eG@}@JD@VF@AFK?ABA?C@L@A?G@H?DAKAGAA?@?C?E?B?EtAo@dADFAACHB?@@B?AHbFJC?zGm@@H@wDoBKBG)"
    R"(Fl@@EGLCGFG)",
    R"(ywG@lEBB?A?hO@T@q@Jj@?R?L?G@P@D@G?D?T?F@@?C?A?F?C@[?b@?@?CA@?|@AW?M?zY@r@?C?mdpB?iE?}D?AHjAX@?W?S?AC@AT@mD_@KG)"
    R"(@dA@TKi@CCKOB?BeA@?@yDA}@LB@VQ?Y@L?uAsAo@dAE?BAAACBJ@FGbFJC?zGm@@H@wDoBKBGFl@@EGLCGFG)",
    R"(vD?wO@mZ?xL?yY?oV?~B?biA?w@?bR?mK?cA?h{C?j@CfB@|AAuwZ?un@?a]?U?hC?kB?T@zbT?o_A@y}A?gRAne@?hdS@{c@@@?wi[@e_AA)",
    R"(hD?C?l{F?K?wE?U?yADN@nJ@K?~A?eA?XICAfE?fF@I?H?y@B@D@J@pBItBAI@?@?E?B?E?I@N?A?C?@?CA@?JCl@AH?M?M?sJ@nMAR@r@?C?y)"
    R"(e@?K?xQ?@?ejnB~FLA^?{@DK@M?AHQw@ZMI?S?AG@BHpLD|HGhGo@~BsBJtAi@KBw@FIDg@F]pAKm@@H@wL_G|^)",
    R"(_@}A`@K@pQoBFADCE@?@R@~EFdD@d@Ap@AAm@?@?A?A?HYCDPHJ?@l@TN@cBG?E@A?C^A?@\\wAJ?Mi@HEBVC?H?B?FM@WD?@ID]Ph@x@u@@?@)"
    R"(BGB@AFHA[@@@FA@AT@E@?BBB?@@E@A@@?L@@ACVD?@DC@AT@E@@@@@@CAWB@?FHAA@?K?@G@A@T@E@@@CBBG?@@B?N@CJF?G@@FA@AT@E@@@CB)"
    R"(?A?E@A@N@@ACPJ?@DBA@BB@@?@@B@BABJD?@@BA@AB?TSEA@F@A@U@NB?BBRAA?A@CHFH@I@A@U@H@CB@@@@@A@@@P@@@CH@AMI@A@g@A?@@DA)"
    R"(@A@@CA@HCXA@@PBV@G@?AEH@EEFHAAKn@@@JFGKd@@@?@C@V@?@H@@H?AC@?HHAB_@VAY@?@?@L@b@Q?D?ACp@F@D@Kd@k@C?E?A@AWABBNCK@)"
    R"(@AD@M@f@@?D?AwJ@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAD[BXEtAADA{SBwAFPB?HQAAHPMK@ANr@A?FF@@JGBHEHEIDHEwAFCA`@@?DdA)"
    R"(I]CBAAC@@DF?Bh@ACJj@CXEIBw@A@Bv@@?H?@@GDLHEHELuAn@F?@C@HBYHIB^C@A?Bv@@?AA@?B@Gn@G@DMBz@Fi@AIJ?L?FB@D@AA?D~D_At)"
    R"(GADAd@ADAF@?@?@?@]As@@M@LAD@QAA@G@IDVFo@O@AY@KB_@~@jCCuSXITrw@A^@vIB@Dk@@?D?Av@F@NUHE@E@E@E@E@E@E@E`@|Aa@X@wAK)"
    R"(tEYJCh@EN@tACcBDi@@|A@rAKm@@kr[Bu@HzISm@C?I^AnAADGiED@@?@CWN@A@B@WACCHEv@GbAIJWK@d@GWJ@J\En@@@C@AN@ICE@W@g@E@A)"
    R"(@JA@F@?AHA^@q@@?B@ACA?@?WOAFJDADADHE@E@z@CsB@@@BBHEb|IKUCo@cgGlJAhBe@EKCD?@V@C@?@@@@@{BO{LAt@F?_@NOHUa@@Q@BCC@)"
    R"(eCC{CA]BDADADAABE@EL@AJ@X@Q@@@MALa@yBDACk@BvA@KB?n@k@bC[Bo@OYCb@H\Dd@I\@c@CLi@|CAHEb@Cb@Cf@Gr@JJ@M@E@@@I@M@E@@)"
    R"(bAuHHTIFWD@h@@GdADA?@j@@@B?AU@fAGGo@Q@@D_@BYD?_Av@CRAm@NB@A@[IGFGF~@_@c@EJHt@B[AYDXFBKEoAgAv@q@Lq@Fh@KHeH]@h@B)"
    R"(?A@mAf@GTJGUPCBe@ZSUH?@t@NEC\@@A?Ko@C@A@@BMWFHHb@D?HPGa@@AJr@HHC@@N@RJP@ZB@@?AD@@~@E@?@B@M@IEm@@ALHG@@FA@AT@E@)"
    R"(@@CB?@?@BA@AAA?KE{Cv@G@B?@S@?@A]n@@@E?@@@?A?ABGHeDm@@@EBA?AYc@q@G@@?ABJHEKRi@@?@@E?@@EHu@YD@C?HUxDm@H?A?cBqAKF)"
    R"(A?AF@@@V@C@@C?@B@AHHeAFAh@GB@BZ?If@E@CFH?E@Bl@L?AGLgAFHuFG@d@M?@DI[B^X?F?A?jAE@@@d@T?HHED@@@c@C@@?@?FHuHQABHM@)"
    R"(b@G@@?@UuA?Np@Ly[eBmB@CJbEkqAaBLn`@PDx|BeQxlGwPF]@HCoA@HE\F?In@FMIH@E@SDQoTyAdBiADv@JK_ABK@Mv~DGte@i@GfvGB@E@@)"
    R"(@aHN?\AA?MBGjKcgAiBDKBGFHA?A?otCrB{@tFIe@Az@@?BBT@F\C{@T`AB?yBRKRKuAHWfCsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE)"
    R"(@rIAbHApPv@Bq@F@L@Esb@]EDdG|@qCk@IEAHC@_I\Qj@CHD?oMZCHeVE@B@@@M@cEAGo@bAF?CHC@pWbAkA{@aEB@Y@@@?A?@H@B@?@?E?C?@)"
    R"(?@?@A@@@?A?@?@?@?@?@@@?AB@E@B@B@?@H@ODA@C@Os@@mGj@CbBKMAM@M@c@IlDw@[Lj@CGF@MDyCv]COBKBuBC}AEJC?NJCv@GHEf@G\A@m)"
    R"(ArIKLAKBGFl@@EGLCGFGFqC@u@d@He_@~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aC)",
    R"(_WnBrGEfGk@@?@@@@@?gAIo@SO?dBEADA@@Bb@?]YzAIy@GH?WB@G@A@Cj@A{@Fi@V@^v@?@?CFC?BEI@\?y@?@?ABG?H?I@Y?A@x@?C@C@AAB)"
    R"(?]@B?J@x@?CC@@C?S@UD@?y@?@@@BG?FAI@]?z@?@?K?H?g@?B?v@?@ADA@BF@J@\?y@?A?A?B?D@F@J@[@x@@@?ABG?H?I@\?gA?C?AA@?G?p)"
    R"(A?AEKFaB?AGJEhA@Z?@?@?v@L@C@@DI@b@H?eBB@D@@A@X@CAOBL?A@E?N?~TAq\A\@]@]@_A@@EG?AIH?l@A@?tB@a@?uBAC@H?EAzE@A?y@?)"
    R"(@E@?@?AFEHA?o@]p@Bo@E@?D?g@GK@_@BA@@Aw@?@@B?@Ay@FA@wCA@K@EC?E?B@eE~@kO?bE_@}~AAlC?_B^iPDhB@sm\B@H_@@oA@oG?B?C?)"
    R"(X@D?vC@YPL?e@FXIm@Ao@?ABA@f@?bADA@A@K?G?n@?r@?@AA@D@@?i@@G?mF?A?C?oxR?`VNONmJ@|Q?aF?tCCes@A@@DBg@AC?dD@|PBbK@o)"
    R"(AAeAIp@BzB?u@Mh@?A@IAp@BA@F?|@Ac@C@F}@?K@s@GIBA?~AAA?@@E?A?|C?BFT@x@@@?@?U?MEBCbEFAA@?V?pA?AD@?A?@@@@jF?ABE@@@)"
    R"(Z@tAFA?@@iB?@?AD@?dBAAB@CbGG@@tF?I@@?C?oCBA@C?_@Hg@DABG?HDAAm@K@@uKE@D@?qATAE@@@@yBDB?@@@E@?gA@B?@?zI@J@s@CD?@)"
    R"(?|fD?EMysLCz@Ew_@?~@BpA?wdR@`rCl@AU}O?@ACCGFAE]BsCAz|@u@Cp@G?M?UC@Moi@E@OAE@@@CcB?_DEvJ?|@B{NB_^ElBEtudW~A_CnF)",
    R"(liA?~B?~B?~B?~B?~B?~B?~B?lB@O?{B?nB?~B?hE?sD@xu@@]?|C?lS?bF?dB@eA@jkC?es]?d@?vC?mC?kB?tH?uF?pqV?eo@?h@?M?x@?xB)"
    R"(@jC?sB?sD?aB?sF?~B?{F?~B?uB?sB?lG?bG@`D?rA?Q?pA?dL?cG@pA?hL@)",
    R"(o@HFDYDht~@HFDYD)",
    R"(l@?~B?{e@?zrC?h_A@doB?bV?fjr@?hD?vA?)",
    R"(o@HFXC?@Xn@?I?@?A?DU@]@hMCJMCF?@?PsB@@AB@?EC@?@R@qA@iC@CAdD@d@A?Eg@Gk@@?@@@@@?GYCB\IDhACdB@FAH@QA?Oy@AcBMt@C?A)"
    R"(?Al@QZCIDV@DHhA@_CAH@Q@FA@AT@E@?BBAGA@ABG?C@@CAJI?@?AA@DC@AT@E@@@@@@A?@CC@AAB?FB@?FNJA@G@A@T@E@@@CAH@A@AA?NBAH)"
    R"(HE@A@FA@AT@E@@@CAGA@AAFAC@@CAH@?O@@DBA@BB@@?@@B@BABJCCBA@BA?E?MHOK@A@U@NAG@A@BF@@AA?ABAHOB@F@A@U@H@CAG@A@BF@E@)"
    R"(@BAH@AKK@A@q@@A@CDBFCAHID@A@PBV@G@?AEB?CD@?@FEHA@Lx@DM@Hf@@@?@C@V@?@UAC@?@E@HAB_@?V@EHJ?@?@?CH@b@CR@P@b@H?x@hA)"
    R"(ElAAd@@?D?Ai@@kI@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAAAHGMNOtAADBjRAO@XDiABIFTHTJRKK@A@@KrAB?C@AH`@A@IEwAFi@DdAI])"
    R"(@JCJIf@ACJj@CXEId@ZC}@@[AIEHL?GL@Np@kABHPGKrBKv@GHBo@AGFi@AAOA@e@DtOADAd@ADAF@?@?@?@]As@@E@?BA@EBBADCKDA@EaA@R)"
    R"(?[?L?OKr@KC?BJP?C?AH@?ADE?@?@?@NABDCC?Pg@vrAcFEGKd@@?D?Av@F?NVHE@E@E@E@E@E@E@E@^dOAXM@CACCtAAE@xA@BDi@@|AP^o@N)"
    R"(_O~lE_AksTbAl@AkGBZSn@CH@qBd@GAeBA~@D@@?@CWt@C?Rr@KdAIHEVB?@o@Ab@K[B_AMIE]@u@HLAHEUBgAWAANACIDADADHE@E@i@@LEyB)"
    R"(@@AHEb|IKUCo@cgGlJAhBe@EKCDJ@K@C@?@@@@@jB`@iJQ~@At@g@JCNONB@WA_@C@eCRHFXC?@XJwABDADADAAb@J@X@Q@@@MALa@yBdAs@gC)"
    R"(?aC[Bo@N?^^L\Di@D\Ab@CF@Ci@|CAHEb@Cb@Cf@Gr@KI@M@E@@@I@M@E@@bAuHHTIFWD@h@@GdADA?@j@@@B?AUIUH]`AQ@@ITIXeAv@E@_AB)"
    R"(@@DF@A@[AAC?_@[B[b@F@\Xt@ITIQLPmBgAv@q@Lq@Lf@GHeIh@@@B@jA^I?G_@^Ti@SZUHeA^NHz@F?LWFHEs@@HCBGb@A?HcACB@K@?b@P@c)"
    R"(@EB}@E@?@B@M@HFy@DHEB@FA@AT@E@@@C@HA@AAA?E?DEAEBCjCiADHCB]dA@?GHeDt@AGVDa@_AB?JHe@w@FHu@YAMCHEExDy@dBhATFA?AF@)"
    R"(@@\@@AGKHeAFAl@AF@@Z}@G?GhAB?QgAfGG@k@@GNHW\AT@LhAE@@@j@B?@@@GGHED@@@c@@@@DFHuHUHO@g@BCLHuA?nAx[eBmBPbEkqA_BNn)"
    R"(`@OTi|BeQxlGwPF]@HEmA@HE\ACJu@HBKHHSDQoT~@_CiACw@FO_A@@@J@Mv~DGte@i@GfvGB@E@@@aHN?\AA?MBGjKcgAiBDKBGFHB@`rCl@A)"
    R"(U}OCBDGFAE]BsCAzLsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIAW@W@]@W@]@W@]@W@]@W@FAp@_Ou@Cp@G?M?UC@Moa@]EDtEE@OA)"
    R"(E@@@CD|@`@?oBk@BLAHC?`I]Px@uMh@eVE@B@@@M@cEJEh@jACHed@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?@?@@@?AB@E@B@B@?@)"
    R"(H@ODA@C@OshBHe_@~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aCoivTnF)",
    R"(e_K@XGMAd]~lE_A~nS_gUlJAhBig\?Zv~DGte@i@GfbHjKcgR~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aC)",
    R"(`AXEXn@?I?C?DU@]@hMCJMCF?@?`CC@@AB@?E?@A@?@R@qA@iCGdD@d@A?Eg@fAYCBl@i@b@@@aB@?N@F@IAA?O?@\\wAJ?W_@H@C?DTC?H?B?)"
    R"(VWFIDV@DPh@y@t@B?Q?FHNNCFA@AT@E@?BBB?O?L@@AM@I?GDC@AT@E@@@@@@^B@?RAOG@A@T@E@@@CB?Q?N@V?JFA@AT@E@@@CB?]@@AN?P?@)"
    R"(DBA@BB@@?@@B@BABJU?s@F@A@U@NB?YAA?A@]?CF@A@U@H@CB?^@@@N@PG@A@g@A?O?DAGAWDDPBV@G@?AEy@n@@@KEy@@@?@C@V@?@H@@H?AC)"
    R"(@?TB_@?~@F@b@ZCrBi@S?ODCBB?B@FACKK?Pd@@?D?Ai@@kI@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAd@NOtAADBjRAO@XDiABIFPLQMPMK)"
    R"(@ANr@b@?C?bAwAFg@@?DdAI]p@\ACJj@CXu@UHs@qA?|Am@PFu@\L@Ij@Yb@h@AIb@AGFi@AAh@B@D@@B?D~D_AtGADAd@ADAF@?@?@?@]As@@)"
    R"(E@?BA@EBBADCKDA@EsB?L?OKdB?C?AH@?ADE?@?@?@NABDCC?Pg@vrAcFEBB@Kd@@?D?Av@F?OUHE@E@E@E@E@E@E@EePAXGFCACCtACC@xA@B)"
    R"(Di@@|AP^o@N_O~lE_AksTbAl@AkGBNI@Sm@O]AnAf@GAeBA~@D@@?@CWN@A@B@U\r@Mp@}@DB?@@JZIUX[Fm@[?OC@HIC@g@VA@FSUB?Bp@@?B)"
    R"(@ACA?@?WAAIFAKDADADHE@E@i@@LEqB\b|IKUCo@cgGlJAhBe@EKCD?@H@K@C@?@@@@@jB`@iJQ~@At@g@JsBC@eCc@XEXJwABDADADAAb@J@X)"
    R"(@Q@@@MALa@yBdAs@jG[Bo@n@^L\Dd@I\Ab@CF@Ci@|CQb@Cb@Cf@Gr@KI@M@E@@@I@M@E@@bAuHHTIFWD@h@@GdADA?@j@@@B?AUIUH]`AQ@@I)"
    R"(TIXeAv@E@_A?NB@A@[i@[B[b@F@ZZt@ITIQLPmBgAv@q@Lq@Lb@{Ih@E@mA[I?GTi@Pm@SZUKs@x@@A?Lk@_@WYb@\?A?Ga@B?Kn@MBT?@?b@P)"
    R"(@WR@~@E@?@B@M@HFm@e@FA@AT@E@@@CB?Q?KC}Cs@QBSA]n@S@@?wDm@h@Bc@n@S?z@i@L?fAYd@ExDj@sB~@^FA?AF@@@VN?@?}AFAe@O?@?[)"
    R"(?If@F?T?Jl@R?QgAfGG@c@P?p@\oBE@@@d@T?XD@@@^M?fIQN?@K@`@{B?nAx[eBmBPbEkqA_BNn`@PDx|BeQxlGwPF]PmAP\Qn@OB^SDQoT~@)"
    R"(_CiAD?aAK_A@@?[v~DGte@i@GfvGB@E@@@aHN?\AA?MBGjKcgAiBDKBGFHezDsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIAW@W@]@W)"
    R"(@]@W@]@W@]@W@Fsx@]EDdG|@qCk@IEO?`I\Qj@cNZsVE@B@@@M@cEz@bAF?sd@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?@?@@@?AB@)"
    R"(E@B@B@?@H@ODA@C@OciC~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aC)",
    R"(o~J@AF)",
    R"(q~J@)",
    R"(k_G@)",
    R"(_qBCzBCovAAA?yfc@@A?@@)",
    R"(`BXn@?I?C?c@V@F@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?A?@?@AA?@?A?B@C?A?BAA?A?@?@?A?@@@?A?B?@?A@AAE?A?A?@?@?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@@A?@)"
    R"(?B?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@EA?A@@?C?@?@?@?@cA@b@F@]C_B?j@?@?B?ABQ?Za@@@BA@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@C@?A?A@r@n@@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?A?@?@?@?@?@?@@@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?o@g@fyAi@@BwVDacAGvB~D`A?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@G@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@GGDIFGFGDIFGFGLAFGFGFGC@@E?BA@@GBA@GFIA@@xB?L?OKlB?B)"
    R"(@B?Z?C?C?A@GBC?`@NC?jYXey@n@@?B@@?@?@?C?@@@FB?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@@F?@?C?Kd@@?D?rg]?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?R?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@AdC?@?@?@?@?@?@A@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@H@?@?A?@?@?@?@?C?@?A?)"
    R"(@A@?@?@?@?@?@?@?@?@?@?D?D?@?@?@?@?@?@?@?C?@?E?@?@?@?@?WA@?@AtXi@@LEnA_yREKCh`@Xle@f@gCb@zCI@M@E@@bM?AA@h@@Gdg@)"
    R"(q@l}A^_kT^ykXXYE@PYXYB@?@E@IYXYXYXYXYXYXYXYXYZ[W@DYW@DYW@DYW@DYW@D@?sx@H@REDdG|@sdA`@)",
    R"(j@?OA^?\?@?l@?C?d@?^?wUAA?Y@AAnOAloE?ZAJ?B?L?MBTCJC`AKC?B@CCQ?C?AH@?ADE?B@A@@A@DBL@?cAV@D@@C@C^@?E@MjGGBS@yA?])"
    R"(Y@?W?JE|L@KHCDC@A@BCM?@?ADJFD@x@?@?\BHAoI~@_G~No@SAD{}r@?vXD@?aD?OA\?@?\?@?bC?EBr_t@sA@eA@@A?A@AB@J@?@E@_A@BAF)"
    R"(@E@Z@B@C@?BE@rIAbHAp@_oDB@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?@?@@@?AB@E@B@B@?@H@ODA@C@Os@@)",
    R"(om~@^mO@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@}~~@@)",
    R"(`@MIEYB@?YBa@E@?@@@?@@C?C?B?V?^?wwFVGMAQ@HpHnU_DtR]jb@_O~B`KACWN?lgr@@dG@)",
    R"(HCQ?cB?g{F@W@)",
    R"(_o@DvE?p@?_K@oA?y}`A?N?)",
    R"(a@?C?bC?N?{yFFX@foB?hMBLA`pr@B|D?C?yA@)",
    R"(_sJX@wAKtE)",
    R"(en{BX)",
    R"(hB@cE?xG?]?s@?S?_I?aB?@?hgE?r@?L?B?cC?|C?dL?uE@qxA?d|hB@q@@q@@q@@q@@q@@q@@q@@q@@q@@q@@q@@q@@ecA?pH@Y?)",
    R"(`@?K?O?hi@?rCAsD?j@AuF?|@?@?B@dH@cv@@uW?C@dW?eE@kE?D?yH@aJBmD@A@\@{D@`A@{\@HAcnB?L?U@lL?{f\?mG@bF?B?}J@uA@~A?w)"
    R"(C@rCAoC@xF?erS?B@hD?K?O?`A?svA@|f@Ck@B|D@tBB~BA`C@E?O@wA@@@kB?`L@tJ@DMhB@xFAdO?@?zF@vA@cL@sT@iA@hxQ@dC?`A@J?rY)"
    R"(?eoR?gnF?)",
    R"(`@?I?@?J@B?}X?G?`O?x@?gA?M?@AsD?j@I@?jF@u@M^?dG@sf@@kD?CDvH@tWFdW?{BAfA@|CAB?f@BA@yH@aJBmD@@A\@{DC}@@{\@HAcnB?)"
    R"(L?C?I?@@B@kL@zf\@lGAbFC}J@uA@~A?vCArCA~B?O@xF?crSA@BhD?I?@?J@B?`A?A?y`@?o@?ec@?fE?uH@wCDcADxABw\Ck@B|DEoBB~BA`)"
    R"(C@E?O@wACkB?`LAK@eJBBMhB@xFAdO?@?zF@vA@C@}KAl@?dS@iA@jh@CxnP@dC?`AAI?qY@eoR?fnFB)",
    R"(__L~lE_A~nSmoU@@?@@I?@?@@AAum`A~uh@_@x`CE|EA`sDMohF~_DiyCD~aC)",
    R"(`AXdBU@E`@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@@@?@?B@@?@@@AAB@@@AB@@@@?@?@@@?A?@@@A@?@@B?F?A?A?A?@?@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?A?A?@A@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?F@@@A?@B@?@?@?@?`H?@?B?G?E?@A@?@@@O@Gb@?AAB?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?D?A?@@Aq@o@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(@@?@?@?@?@?@?A?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?A)"
    R"(d@hyAd@@?D?qUtAycAi@AA_I?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?H?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@)"
    R"(?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?HFGDIFGFGDJ?@?@?@?GFgABKBKBKCJBeG?C?BAAAA?BCE?@?@?@BABI@D?Y)"
    R"(NR?qXXox@n@o@?@AA?@?@?@B@?A?GA@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?)"
    R"(@?@?@?@?@?@?@?@?@?G?@?C?li]?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?R?@?@?@?@?@?@?@?@?@?@?@?@?@?fC?@?@?@?@)"
    R"(?@?@?B?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?@?I?@?@@@?@?@?@?C?@?A?@?B?@?@?@?@?@?@?@?@?@?@)"
    R"(C@C@?@?@?@?@?@?@?@B@?E?D?@?[?jxTXde@f@gCb@{CI@M@E@@iv@q@l~A^_kT^_lXXYXYXY?@@A?A@AB@FYXY@@BAF@EZ@@B@C@?BEZXYXYX)"
    R"(YXYXYX]W`@W`@W`@W`@W`@?thC`@m_AXEXEX)",
    R"(j_EA@?onx@Nov_YnF)",
    R"(HCQ?cB?Y?~mD?~jAI\@D?n@?_|B?)",
    R"(o@HFXC?@Xn@?I?@?A?DU@]@hMCJMCF?@?PsB@@BA@?EC@?@R@qA@iC@CAdD@d@A?Eg@Gk@@?@@@@@?GYCB\IDhACdB@FAH@QA?Oy@AcBMt@C?A)"
    R"(?Al@QZCIDV@DHhA@_CAH@Q@FA@AT@E@?BBAGA@ABG?C@@CAJI?@?AA@DC@AT@E@@@@@@A?@CC@AAB?FB@?FNJA@G@A@T@E@@@CAH@A@AA?NBAH)"
    R"(HE@A@FA@AT@E@@@CAGA@AAFAC@@CAH@?O@@DBA@BB@@?@@B@BABJCCBA@BA?E?MHOK@A@U@NAG@A@BF@@AA?ABAHOB@F@A@U@H@CAG@A@BF@E@)"
    R"(@BAH@AKK@A@q@@A@CDBFCAHID@A@PBV@G@?AEB?CD@?@FEHA@Lx@DM@Hf@@@?@C@V@?@UAC@?@E@HAB_@?V@EHJ?@?@?CH@b@CR@P@b@H?x@hA)"
    R"(ElAAd@@?D?Ai@@kI@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAAAHGMNOtAADBjRAO@XDiABIFTHTJRKK@A@@KrAB?C@AH`@A@IEwAFi@DdAI])"
    R"(@JCJIf@ACJj@CXEId@ZC}@@[AIEHL?GL@Np@kABHPGKrBKv@GHBo@AGFi@AAOA@e@DtOADAd@ADAF@?@?@?@]As@@E@?BA@EBBADCKDA@EaA@R)"
    R"(?[?L?OKr@KC?BJP?C?AH@?ADE?@?@?@NABDCC?Pg@vrAcFEGKd@@?D?Av@F?NVHE@E@E@E@E@E@E@E@^dOAXM@CACCtAA@AA@xA@BDi@@|AP^o)"
    R"(@N_O~lE_AksTbAl@AkGBZSn@CH@qBd@GAeBA~@D@@?@CWt@C?Rr@KdAIHEVB?@o@Ab@K[B_AMIE]@u@HLAHEUBgAWAANACIDADADHE@E@i@@LE)"
    R"(yB@@AHEb|IKUCo@cgGlJAhBe@EKCDJ@K@C@?@@@@@jB`@iCExEQ~@At@g@HENONB@WA`@?@?B?@?@?@?@|BRHFXC?@XJwABDADADAAb@J@X@Q@)"
    R"(@@MALa@yBdAs@gC?aC[Bo@N?^^L\Di@D\Ab@CF@Ci@|CAHEb@Cb@Cf@Gr@KI@M@E@@@I@M@E@@bAuHHTIFWD@h@@GdADA?@j@@@B?AUIUH]`AQ)"
    R"(@@ITIXeAv@E@_AB@@DF@A@[AAC?_@[B[b@F@\Xt@ITIQLPmBgAv@q@Lq@Lf@GHeIh@@@B@jA^I?G_@^Ti@SZUHeA^NHz@F?LWFHEs@@HCBGb@A)"
    R"(?HcACB@K@?b@P@c@EB}@E@?@B@M@HFy@DHEB@FA@AT@E@@@C@HA@AAA?E?DEAEBCjCiADHCB]dA@?GHeDt@AGVDa@_AB?JHe@w@FHu@YAMCHEE)"
    R"(xDy@dBhATFA?AF@@@\@@AGKHeAFAl@AF@@Z}@G?GhAB?QgAfGG@k@@GNHW\AT@LhAE@@@j@B?@@@GGHED@@@c@@@@DFHuHUHO@g@BCLHuA?nAx)"
    R"([eBmBPbEkqA_BNn`@OTi|BeQxlGwPF]@HEmA@HE\ACJu@HBKHHSDQoT~@_CiACw@FO_A@@@J@Mv~DGte@i@GfvGB@E@@@aHN?\AA?MBGjKcgAi)"
    R"(BDKBGFHB@`rCl@AU}OCBDGFAE]BsCAzLsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIAW@W@]@W@]@W@]@W@]@W@FAp@_Ou@Cp@G?M?U)"
    R"(C@Moa@]EDtEE@OAE@@@CD|@`@?oBk@BLAHC?`I]Px@uMh@eVE@B@@@M@cEJEh@jACHed@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?@?)"
    R"(@@@?AB@E@B@B@?@H@ODA@C@OshBHe_@~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aCoivTnF)",
    R"(`AXEXn@?I?C?DU@]@hMCJMCF?@?`CC@@BA@?E?@A@?@R@qA@iCGdD@d@A?Eg@fAYCBl@i@b@@@aB@?N@F@IAA?O?@\\wAJ?W_@H@C?DTC?H?B?)"
    R"(VWFIDV@DPh@y@t@B?Q?FHNNCFA@AT@E@?BBB?O?L@@AM@I?GDC@AT@E@@@@@@^B@?RAOG@A@T@E@@@CB?Q?N@V?JFA@AT@E@@@CB?]@@AN?P?@)"
    R"(DBA@BB@@?@@B@BABJU?s@F@A@U@NB?YAA?A@]?CF@A@U@H@CB?^@@@N@PG@A@g@A?O?DAGAWDDPBV@G@?AEy@n@@?LEy@@@?@C@V@?@H@?I?AC)"
    R"(@?TB_@?~@F@b@ZCrBi@S?ODCBB?B@FACKK?Pd@@?D?Ai@@kI@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAd@NOtAADBjRAO@XDiABIFPLQMPMK)"
    R"(@ANr@b@?C?bAwAFg@@?DdAI]p@\ACJj@CXu@UHs@qA?|Am@PFu@\L@Ij@Yb@h@AIb@AGFi@AAh@B@D@@B?D~D_AtGADAd@ADAF@?@?@?@]As@@)"
    R"(E@?BA@EBBADCKDA@EsB?L?OKdB?C?AH@?ADE?@?@?@NABDCC?Pg@vrAcFEBB@Kd@@?D?Av@F?OUHE@E@E@E@E@E@E@EePAXGFCACCtAEA@xA@B)"
    R"(Di@@|AP^o@N_O~lE_AksTbAl@AkGBNI@Sm@O]AnAf@GAeBA~@D@@?@CWN@A@B@U\r@Mp@}@DB?@@JZIUX[Fm@[?OC@HIC@g@VA@FSUB?Bp@@?B)"
    R"(@ACA?@?WAAIFAKDADADHE@E@i@@LEqB\b|IKUCo@cgGlJAhBe@EKCD?@H@K@C@?@@@@@jB`@iCExEQ~@At@g@HvB?@?B?@?@?@?@|Bc@XEXJv@)"
    R"(A]BDADADAAb@J@X@Q@@@MALa@yBdAs@jG[Bo@n@^L\Dd@I\Ab@CF@Ci@|CQb@Cb@Cf@Gr@KI@M@E@@@I@M@E@@bAuHHTIFWD@h@@GdADA?@j@@)"
    R"(@B?AUIUH]`AQ@@ITIXeAv@E@_A?NB@A@[i@[B[b@F@ZZt@ITIQLPmBgAv@q@Lq@Lb@{Ih@E@mA[I?GTi@Pm@SZUKs@x@@A?Lk@_@WYb@\?A?Ga)"
    R"(@B?Kn@MBT?@?b@P@WR@~@E@?@B@M@HFm@e@FA@AT@E@@@CB?Q?KC}Cs@QBSA]n@S@@?wDm@h@Bc@n@S?z@i@L?fAYd@ExDj@sB~@^FA?AF@@@V)"
    R"(N?@?}AFAe@O?@?[?If@F?T?Jl@R?QgAfGG@c@P?p@\oBE@@@d@T?XD@@@^M?fIQN?@K@`@{B?nAx[eBmBPbEkqA_BNn`@PDx|BeQxlGwPF]PmA)"
    R"(P\Qn@OB^SDQoT~@_CiAD?aAK_A@@?[v~DGte@i@GfvGB@E@@@aHN?\AA?MBGjKcgAiBDKBGFHezDsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C)"
    R"(@?BE@rIAW@W@]@W@]@W@]@W@]@W@Fsx@]EDdG|@qCk@IEO?`I\Qj@cNZsVE@B@@@M@cEz@bAF?sd@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?)"
    R"(@?@?@?@?@@@?AB@E@B@B@?@H@ODA@C@OciC~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aC)",
    R"(?~B)",
    R"(?~~~`@)",
    R"(?vZADCE@?@R@kK@d@Ap@AA@u@GYCDJlG@z@AcBMy@Ao@AM@ZA?@ID]@@EjF@FA@AT@E@?BBAGA@ABG?C@@CAWAA@DC@AT@E@@@@@@A?@CC@AAB)"
    R"(?FB@?FOIA@G@A@T@E@@@CAH@A@AA?NBAJFE@A@FA@AT@E@@@CAGA@AAFAC@@CAPI@@DBA@BB@@?@@B@BABJCCBA@BA?E?MSDK@A@U@NAG@A@BF)"
    R"(@@AA?ABAHFT@A@U@H@CAG@A@BF@E@@BAH@AKK@A@q@@A@DCNAX@A@PBV@G@?AEB?CD@?@FEHAAKx@C[d@@@?@C@V@?@UAC@?@E@HAB_@fA@b@C)"
    R"(e@@b@@M@Kd@dE@?D?AwJ@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAA^BXEtAADA{SBwAFTHVHRKK@A@@K|AAHEHEXEwAFi@DdAI]@JCJC?Bh@)"
    R"(ACJj@CXEIB|@A_A@[AIEHELA]p@kABm@@rBGz@BMBz@Fi@AIGi@DtOADAd@ADAF@?@?@?@]As@@M@LAD@QAA@G@cB@JAY@KB_@N_@NjCCuSXIT)"
    R"(rw@A^@{IDk@@?D?Av@F@MVHE@E@E@E@E@E@E@E@|Ba@X@wAKtEYJC~@@tAAeBDi@@|A@rAKm@@kr[Bu@HzISvDGiED@@?@CWy@BHEv@GdAGJEr)"
    R"(BJ\BlA@IC_@@u@HLAHAeBWZIDADADHE@E@z@C|BAHEb|IKUCo@ClrGAhBe@EKCDX@C@?@@@@@{BO{LAt@F?_@h@Eq@@Q@BCC@eCA?@|DBDADAD)"
    R"(AABE@EICAJ@X@Q@@@MALa@yBDACk@BvA@KB?n@l@aC[Bo@NZCb@H\Di@D\@c@CLi@|CAHEb@Cb@Cf@Gr@JJ@M@E@@@I@M@E@@bAuHHTIFWD@h@)"
    R"(@GdADA?@j@@@B?AU@fAGGo@Q@@D_@BYD?_Av@CRAp@@@DF@A@[AACHFGF~@_@e@CJHt@B[AYDXFBKEoAgAv@q@Lq@Fl@GHeH]@h@@AA@jAi@Gh)"
    R"(@UXe@ZSUHlACb@HbAI?AWFHEs@@PGe@H~A@RJP@m@}@E@?@B@M@IEy@DHEB@FA@AT@E@@@C@HA@AAA?E?DEAEBCjCzA@C]fAGHeDt@Ad@a@cAJ)"
    R"(HEKRx@EHu@YAMCUxDz@cBqAKFA?AF@@@\@@AJHHeAFAl@AIZfAGqALgAFHuFG@k@@LI[B^AT@LhAE@@@j@B?@@@GGHED@@@c@@@@DFHuHWFO@g)"
    R"(@BZuA?Np@Ly[eBmB@CJbEkqAaBLta@i|BeQxlGwPF]@HCoA@HE\ADIdAIH@E@SDQoTyAdBiACw@FO_ACJ@Mv~DGte@i@GfvGB@E@@@aHN?\AA?)"
    R"(MBGjKcgAiBDKBGFHAF{qCl@AUHrB{@tFIe@A`ETdAyBRKRKuAHWfCsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIAbHA|TNC@Moa@]ED)"
    R"(tEE@OAE@@@CD|@`@?oBk@BLAHC@_I]Px@D?oMh@eVE@B@@@M@cEANh@jACHC@pWbAkA{@aEB@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?)"
    R"(@?@@@?AB@E@B@B@?@H@ODA@C@Os@@mGj@CbBKMAM@M@c@IlDw@[Lj@CGF@MDyCv]COBKBuBC}AEJC?NJCv@GHEf@G\A@mArIKLAKBGFl@@EGLC)"
    R"(GFGFqC@u@d@He_@~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aCpavT?]~A_CnFoo~@|~~@A|~~@)",
    R"(o@HFXEXn@?I?C?DU@]@hMCJMCF?@?uA?i@C@@AB@?E?@A@?@R@qA@iCGdD@d@A?Eg@f@L@?@@@@@?GYCB\IDv@@OCdB@FCFCNA?On@LcBMi@H@)"
    R"(C?DVAQRWFIDV@DPh@IJBEEjA@N@ACMAH@Q@FA@AT@E@?BBBFA@A@@?G?C@@CAJI?CA@DC@AT@E@@@@@@CCC@A@C?FB@?FNJA@G@A@T@E@@@CBG)"
    R"(@A@@B?NBAHHBCA@FA@AT@E@@@CBFA@A@H@C@@CAH@?O@@DBA@BB@@?@@B@BABJCCBA@AB?E?MHOK@A@U@NBF@A@AG@@AA?ABAHOB@F@A@U@H@C)"
    R"(BF@A@AG@E@@BAH@AKK@A@g@AF@A@A@?DBFCAHID@A@PBV@G@?AEGD@?@FEHA@Lx@DEE?AHf@@@?@C@V@?@Q@AAC@?E?AHAB_@?^HUF@b@CQCN@)"
    R"(b@bAu@@?AMElAAd@@?D?Ai@@kI@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAd@NOtAADBjRAO@XDiABIFRJSKRKK@A@@Kr@AQM?C?BHe@HEwAF)"
    R"(i@DdAI]@JCGLf@ACJj@CXEHe@ZC}@ARJHEHL?V@JAp@r@@M@FBHe@h@Ax@@IMu@HHBo@AGFi@AAh@B@D@@B?D~Df@LJtGADAd@ADAF@?@?@?@])"
    R"(As@@E@?BA@EBBADCKDA@EsB?L?OKdB?C?AH@?BCE?@?@?@B@IABDCC?Pg@lXr@uw@cFEBB@Kd@@?D?Av@F?OUHE@E@E@E@E@E@E@E@^n@?tMAX)"
    R"(GFCACCtAEA@xA@BDi@@|AP^o@N_O~lE_AksTbAl@AkGBZSm@DFBoBf@GAeBA~@D@@?@CWR@_@Wr@KbA@?IHWDB?@l@Da@L[Bq@@JNIE]@u@HLA)"
    R"(HEUBcA@?@?WAANABJDADADHE@E@i@@LEyBDHEb|IKUCo@cgGlJAhBe@EKCDJ@K@C@?@@@@@jB`@iJQ~@At@g@JsBC@eCRHFXEXJwABDADADAAb)"
    R"(@J@X@Q@@@MALa@yBdAs@jG[Bo@n@^L\Di@D\Ab@CF@Ci@|CAHEb@Cb@Cf@Gr@KI@M@E@@@I@M@E@@bAuHHTIFWD@h@@GdADA?@j@@@B?AUIUH])"
    R"(`AQ@@ITIXeAv@E@_AB@@DF@A@[i@[B[b@F@ZZt@ITIQLPmBgAv@q@Lq@Lf@GHeIh@@@B@mA[I?GTi@Pm@SZUHdA_@H@CIw@H?LWFHEq@BHCBGa)"
    R"(@B?H~@@BHK@?b@P@`@A?EB}@E@?@B@M@HFw@FHEB@FA@AT@E@@@CBFA@A@B?E?DE{C`A@A@BDHDA]`AA@@?GHeDt@AEXDa@}@@?B?JHe@t@A?F)"
    R"(Hu@YALDHEExDw@fBhATFA?AF@@@\@@A@ABLHeAFAl@AD@?@@Zq@AHPfAD?QgAfGG@k@@E@?NHW\AT@LhAE@@@j@B?@@@A@?A@GHED@@@c@@@@B)"
    R"(@?FHuHUHO@g@BANHuA?nAx[eBmBPbEkqA_BNn`@PDx|BeQxlGwPF]@HEmA@HE\Qn@OBKHHSDQoT~@_CiACw@FO_A@@?K@Mv~DGte@i@GfvGB@E)"
    R"(@@@aHN?\AA?MBGjKcgAiBDKBGFHC?`zDsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIAW@W@]@W@]@W@]@W@]@W@FAp@_w@]EDtEE@OA)"
    R"(E@@@CD|@`@?oBk@IEAHC?`I\Qj@CHuMZCHeVE@B@@@M@cEz@bAB?B?CHed@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?@?@@@?AB@E@B)"
    R"(@B@?@H@ODA@C@OsRXEXEXerAHe_@~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aC)",
    R"(H?U?~B?~mD?~jAIc@?n@?_|B?)",
    R"(`@|Aa@uUADCE@?@R@kK@d@Ap@AA@u@GYCDJlG@z@AcBMy@Ao@AM@ZA?@ID]@@EjF@FA@AT@E@?BBAGA@ABG?C@@CAWAA@DC@AT@E@@@@@@A?@C)"
    R"(C@AAB?FB@?FOIA@G@A@T@E@@@CAH@A@AA?NBAJFE@A@FA@AT@E@@@CAGA@AAFAC@@CAPI@@DBA@BB@@?@@B@BABJCCBA@BA?E?MSDK@A@U@NAG)"
    R"(@A@BF@@AA?ABAHFT@A@U@H@CAG@A@BF@E@@BAH@AKK@A@q@@A@DCNAX@A@PBV@G@?AEB?CD@?@FEHAAKx@C[d@@@?@C@V@?@UAC@?@E@HAB_@f)"
    R"(A@b@Ce@@b@@M@Kd@dE@?D?AwJ@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAA^BXEtAADA~R@ZBwAFTHVHRKK@A@@K|AAHEHEXEwAFi@DdAI]@J)"
    R"(CJC?Bh@ACJj@CXEIB|@A_A@[AIEHELA]p@kABm@@rBGz@BMBz@Fi@AIGi@DtOADAd@ADAF@?@?@?@]As@@M@LAD@QAA@GK[AC@m@@C@JAY@KB_)"
    R"(@N_@NjCCuSXITrw@A^@{IDk@@?D?Av@F@MVHE@E@E@E@E@E@E@E@|Ba@X@wAKtEYJD}@@tAAeBDi@@|A@rAKm@@kr[Bu@HzISvDGiED@@?@CWy)"
    R"(@BHEv@GdAGJErBJ\BlA@IC_@@u@HLAHAeBWZIDADADHE@E@z@C|BAHEb|IKUCo@c_AlrEAhBe@EKCDX@C@?@@@@@{BO{LAt@F?_@h@Eq@@Q@BC)"
    R"(C@eCA?@|DBDADADAABE@EICAJ@X@Q@@@MALa@yBDACk@BvA@KB?n@l@aC[Bo@NZCb@H\Di@D\@c@CLi@|CAHEb@Cb@Cf@Gr@JJ@M@E@@@I@M@E)"
    R"(@@bAuHHTIFWD@h@@GdADA?@j@@@B?AU@fAGGo@Q@@D_@BYD?_Av@CRAp@@@DF@A@[AACHFGF~@_@e@CJHt@B[AYDXFBKEoAgAv@q@Lq@Fl@GHe)"
    R"(H]@h@@AA@jAi@Gh@UXe@ZSUHlACb@HbAI?AWFHEs@@PGe@H~A@RJP@m@}@E@?@B@M@IEy@DHEB@FA@AT@E@@@C@HA@AAA?E?DEAEBCjCzA@C]f)"
    R"(AGHeDt@Ad@a@cAJHEKRx@EHu@YAMCUxDz@cBqAKFA?AF@@@\@@AJHHeAFAl@AIZfAGqALgAFHuFG@k@@LI[B^AT@LhAE@@@j@B?@@@GGHED@@@)"
    R"(c@@@@DFHuHWFO@g@BZuA?Np@Ly[eBmB@CJbEkqAaBLta@i|BeQxlGwPF]@HCoA@HE\ADIdAIH@E@SDQoTyAdBiACw@FO_ACJ@Mv~DGte@i@Gfv)"
    R"(GB@E@@@aHN?\AA?MBGjKcgAiBDKBGFHAF{qCl@AUHrB{@tFIe@A`ETdAyBRKRKuAHWfCsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIA)"
    R"(bHA|TNC@Moa@]EDtEE@OAE@@@CD|@`@?oBk@BLAHC@_I]Px@D?oMh@eVE@B@@@M@cEANh@jACHC@pWbAkA{@aEB@Y@@@?A?@H@B@?@?E?C?@?@)"
    R"(?@A@@@?A?@?@?@?@?@@@?AB@E@B@B@?@H@ODA@C@Os@@mGj@CbBKMAM@M@c@IlDw@[Lj@CGF@MDyCv]COBKBuBC}AEJC?NJCv@GHEf@G\A@mAr)"
    R"(IKLAKBGFl@@EGLCGFGFqC@u@d@He_@~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aCpavT?]~A_CnFoo~@|~~@A|~~@)",
    R"(_@}A`@vUADCE@?@R@kK@d@Ap@AA@u@GYCDJlG@z@AcBMy@Ao@AM@ZA?@ID]@@EjF@FA@AT@E@?BBAGA@ABG?C@@CAWAA@DC@AT@E@@@@@@A?@C)"
    R"(C@AAB?FB@?FOIA@G@A@T@E@@@CAH@A@AA?NBAJFE@A@FA@AT@E@@@CAGA@AAFAC@@CAPI@@DBA@BB@@?@@B@BABJCCBA@BA?E?MSDK@A@U@NAG)"
    R"(@A@BF@@AA?ABAHFT@A@U@H@CAG@A@BF@E@@BAH@AKK@A@q@@A@DCNAX@A@PBV@G@?AEB?CD@?@FEHAAKx@C[d@@@?@C@V@?@UAC@?@E@HAB_@f)"
    R"(A@b@Ce@@b@@M@Kd@dE@?D?AwJ@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAA^BXEtAADA{SBwAFTHVHRKK@A@@K|AAHEHEXEwAFi@DdAI]@JCJ)"
    R"(C?Bh@ACJj@CXEIB|@A_A@[AIEHELA]p@kABm@@rBGz@BMBz@Fi@AIGi@DtOADAd@ADAF@?@?@?@]As@@M@LAD@QAA@G@f@Ay@@JAY@KB_@N_@N)"
    R"(jCCuSXITrw@A^@{IDk@@?D?Av@F@MVHE@E@E@E@E@E@E@E@|Ba@X@wAKtEYJC~@@tAAeBDi@@|A@rAKm@@kr[Bu@HzISvDGiED@@?@CWy@BHEv)"
    R"(@GdAGJErBJ\BlA@IC_@@u@HLAHAeBWZIDADADHE@E@z@C|BAHEb|IKUCo@c_AlrEAhBe@EKCDX@C@?@@@@@{BO{LAt@F?_@h@Eq@@Q@BCC@eCA)"
    R"(?@|DBDADADAABE@EICAJ@X@Q@@@MALa@yBDACk@BvA@KB?n@l@aC[Bo@NZCb@H\Di@D\@c@CLi@|CAHEb@Cb@Cf@Gr@JJ@M@E@@@I@M@E@@bAu)"
    R"(HHTIFWD@h@@GdADA?@j@@@B?AU@fAGGo@Q@@D_@BYD?_Av@CRAp@@@DF@A@[AACHFGF~@_@e@CJHt@B[AYDXFBKEoAgAv@q@Lq@Fl@GHeH]@h@)"
    R"(@AA@jAi@Gh@UXe@ZSUHlACb@HbAI?AWFHEs@@PGe@H~A@RJP@m@}@E@?@B@M@IEy@DHEB@FA@AT@E@@@C@HA@AAA?E?DEAEBCjCzA@C]fAGHeD)"
    R"(t@Ad@a@cAJHEKRx@EHu@YAMCUxDz@cBqAKFA?AF@@@\@@AJHHeAFAl@AIZfAGqALgAFHuFG@k@@LI[B^AT@LhAE@@@j@B?@@@GGHED@@@c@@@@)"
    R"(DFHuHWFO@g@BZuA?Np@Ly[eBmB@CJbEkqAaBLta@i|BeQxlGwPF]@HCoA@HE\ADIdAIH@E@SDQoTyAdBiACw@FO_ACJ@Mv~DGte@i@GfvGB@E@)"
    R"(@@aHN?\AA?MBGjKcgAiBDKBGFHAF{qCl@AUHrB{@tFIe@A`ETdAyBRKRKuAHWfCsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIAbHA|T)"
    R"(NC@Moa@]EDtEE@OAE@@@CD|@`@?oBk@BLAHC@_I]Px@D?oMh@eVE@B@@@M@cEANh@jACHC@pWbAkA{@aEB@Y@@@?A?@H@B@?@?E?C?@?@?@A@@)"
    R"(@?A?@?@?@?@?@@@?AB@E@B@B@?@H@ODA@C@Os@@mGj@CbBKMAM@M@c@IlDw@[Lj@CGF@MDyCv]COBKBuBC}AEJC?NJCv@GHEf@G\A@mArIKLAK)"
    R"(BGFl@@EGLCGFGFqC@u@d@He_@~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aCpavT?]~A_CnFoo~@|~~@A|~~@)",
    R"(o@HFXC?@Xn@?I?C?DU@]@hMCJMCF?@?PsB@@AB@?E?@A@?@R@qA@iC@kD@d@A?Eg@Gk@@?@@@@@?GYCB\IDhACdB@FAH@QA?Oy@AcBMt@C?A?A)"
    R"(l@QZCIDV@DHhA@_CAH@Q@FA@AT@E@?BBAGA@ABG?C@@CAJI?@?AA@DC@AT@E@@@@@@A?@CC@AAB?FB@?FNJA@G@A@T@E@@@CAH@A@AA?NBAHHE)"
    R"(@A@FA@AT@E@@@CAGA@AAFAC@@CAH@?O@@DBA@BB@@?@@B@BABJCCBA@BA?E?MHOK@A@U@NAG@A@BF@@AA?ABAHOB@F@A@U@H@CAG@A@BF@E@@B)"
    R"(AH@AKK@A@q@@A@CDBFCAHID@A@PBV@G@?AEB?CD@?@FEHA@Lx@DM@Hf@@@?@C@V@?@UAC@?@E@HAB_@?V@EHJ?@?@?CH@b@CR@P@b@H?x@hAEl)"
    R"(AAd@@?D?Ai@@kI@BAE@?@BAg@@BA_@@BAE@?@BAM@w@@BAaAAA_@NOtAADBjRAO@XDiABIFTHTJRKK@A@@KrAB?C@AH`@A@IEwAFi@DdAI]@JC)"
    R"(JIf@ACJj@CXEHe@ZC}@@[AIEHL?G]p@kABHPGKrBKv@GHBo@AGFi@AAOA@e@DtOADAd@ADAF@?@?@?@]As@@E@?BA@EBBADCKDA@EN@p@@R?[?)"
    R"(L?OKr@_@P?C?AH@?BCE?@?@?@B@IABDCC?Pg@lXr@uw@cFEGKd@@?D?Av@F?NVHE@E@E@E@E@E@E@E@^n@?tMAXM@CACCtAA@AA@xA@BDi@@|A)"
    R"(P^o@N_O~lE_AksTbAl@AkGBZSq@@H@qBd@GAeBA~@D@@?@CWt@C?Rr@KdAIHEVB?@o@Ab@K[B_AMIE]@u@HLAHEUBgAWAANACIDADADHE@E@i@)"
    R"(@LEyB@@AHEb|IKUCo@cgGlJAhBe@EKCDJ@K@C@?@@@@@jB`@iJQ~@At@g@JCNONB@WA_@C@eCRHFXC?@XJwABDADADAAb@J@X@Q@@@MALa@yBd)"
    R"(As@gC?aC[Bo@N?^^L\Di@D\Ab@CF@Ci@|CAHEb@Cb@Cf@Gr@KI@M@E@@@I@M@E@@bAuHHTIFWD@h@@GdADA?@j@@@B?AUIUH]`AQ@@ITIXeAv@)"
    R"(E@_AB@@DF@A@[AAC?_@[B[b@F@\Xt@ITIQLPmBgAv@q@Lq@Lf@GHeIh@@@B@jA^I?G_@^Ti@SZUHeA^NHz@F?LWFHEs@@HCBGb@A?HcACB@K@?)"
    R"(b@P@c@EB}@E@?@B@M@HFy@DHEB@FA@AT@E@@@C@HA@AAA?E?DEAEBCjCiADHCB]dA@?GHeDt@AGVDa@_AB?JHe@w@FHu@YAMCHEExDy@dBhATF)"
    R"(A?AF@@@\@@AGKHeAFAl@AF@@Z}@G?GhAB?QgAfGG@k@@GNHW\AT@LhAE@@@j@B?@@@GGHED@@@c@@@@DFHuHUHO@g@BCLHuA?nAx[eBmBPbEkq)"
    R"(A_BNn`@OTi|BeQxlGwPF]@HEmA@HE\ACJu@HBKHHSDQoT~@_CiACw@FO_A@@@J@Mv~DGte@i@GfvGB@E@@@aHN?\AA?MBGjKcgAiBDKBGFHB@`)"
    R"(rCl@AU}OCBDGFAE]BsCAzLsA@eA@@A?A@AB@J@?@E@_A@BAF@E@Z@B@C@?BE@rIAW@W@]@W@]@W@]@W@]@W@FAp@_Ou@Cp@G?M?UC@Moa@]EDt)"
    R"(EE@OAE@@@CD|@`@?oBk@BLAHC?`I]Px@uMh@eVE@B@@@M@cEJEh@jACHed@B@Y@@@?A?@H@B@?@?E?C?@?@?@A@@@?A?@?@?@?@?@@@?AB@E@B)"
    R"(@B@?@H@ODA@C@OsRXEXEXerAHe_@~uh@_@x`CE|EA`sDMohF~_B|Oan@iyCD~aCoivTnF)",
    R"(o@HFDYDxn@HeCHeEH{KHuBHuBHuBHuBHuBHuBHuBHuBHuBH_BHuBHeAHuGHeAHey@He@HkHH_CHeDHEHuDHuAHeCHEHema@HeTHe@HeEHUHuAH)"
    R"(uKHuwSHFDYDxi@HecAHkXH_CH{@HoCHuGHuIHuBHuJHeBHeBHeLHeBHuVHuFHeAHeLHewQHuAHeCHsbZp@_iAHeLHuNHua@HusCH)",
};

// Sorted. A key is a kind and a name in lower case without separators. The kinds are B (binary property),
// G (general category), S (script) and X (script with extensions, where that differs).
struct named_set {
    const char* key;
    int set;
};
inline constexpr int named_set_count = 649;
inline constexpr named_set named_sets[named_set_count] = {
    {"Bahex", 271}, {"Balnum", 326}, {"Balpha", 272}, {"Balphabetic", 272}, {"Bany", 324}, {"Bascii", 323},
    {"Basciihexdigit", 271}, {"Bassigned", 325}, {"Bbidic", 273}, {"Bbidicontrol", 273}, {"Bbidim", 274},
    {"Bbidimirrored", 274}, {"Bblank", 327}, {"Bcased", 275}, {"Bcaseignorable", 276}, {"Bchangeswhencasefolded", 277},
    {"Bchangeswhencasemapped", 278}, {"Bchangeswhenlowercased", 279}, {"Bchangeswhentitlecased", 280},
    {"Bchangeswhenuppercased", 281}, {"Bci", 276}, {"Bcwcf", 277}, {"Bcwcm", 278}, {"Bcwl", 279}, {"Bcwt", 280},
    {"Bcwu", 281}, {"Bdash", 282}, {"Bdefaultignorablecodepoint", 284}, {"Bdep", 283}, {"Bdeprecated", 283},
    {"Bdi", 284}, {"Bdia", 285}, {"Bdiacritic", 285}, {"Bebase", 286}, {"Becomp", 287}, {"Bemod", 288}, {"Bemoji", 289},
    {"Bemojicomponent", 287}, {"Bemojimodifier", 288}, {"Bemojimodifierbase", 286}, {"Bemojipresentation", 290},
    {"Bepres", 290}, {"Bext", 291}, {"Bextendedpictographic", 292}, {"Bextender", 291}, {"Bextpict", 292},
    {"Bgraph", 328}, {"Bgraphemebase", 293}, {"Bgraphemeextend", 294}, {"Bgraphemelink", 295}, {"Bgrbase", 293},
    {"Bgrext", 294}, {"Bgrlink", 295}, {"Bhex", 296}, {"Bhexdigit", 296}, {"Bhyphen", 297}, {"Bidc", 298},
    {"Bidcontinue", 298}, {"Bideo", 299}, {"Bideographic", 299}, {"Bids", 300}, {"Bidsb", 301},
    {"Bidsbinaryoperator", 301}, {"Bidst", 302}, {"Bidstart", 300}, {"Bidstrinaryoperator", 302}, {"Bjoinc", 303},
    {"Bjoincontrol", 303}, {"Bloe", 304}, {"Blogicalorderexception", 304}, {"Blower", 305}, {"Blowercase", 305},
    {"Bmath", 306}, {"Bnchar", 307}, {"Bnoncharactercodepoint", 307}, {"Bpatsyn", 308}, {"Bpatternsyntax", 308},
    {"Bpatternwhitespace", 309}, {"Bpatws", 309}, {"Bpcm", 310}, {"Bprependedconcatenationmark", 310}, {"Bprint", 329},
    {"Bqmark", 311}, {"Bquotationmark", 311}, {"Bradical", 312}, {"Bregionalindicator", 313}, {"Bri", 313},
    {"Bsd", 314}, {"Bsentenceterminal", 315}, {"Bsoftdotted", 314}, {"Bspace", 320}, {"Bsterm", 315}, {"Bterm", 316},
    {"Bterminalpunctuation", 316}, {"Buideo", 317}, {"Bunifiedideograph", 317}, {"Bupper", 318}, {"Buppercase", 318},
    {"Bvariationselector", 319}, {"Bvs", 319}, {"Bwhitespace", 320}, {"Bword", 330}, {"Bwspace", 320}, {"Bxdigit", 331},
    {"Bxidc", 321}, {"Bxidcontinue", 321}, {"Bxids", 322}, {"Bxidstart", 322}, {"Gc", 0}, {"Gcasedletter", 7},
    {"Gcc", 1}, {"Gcf", 2}, {"Gclosepunctuation", 24}, {"Gcn", 3}, {"Gcntrl", 1}, {"Gco", 4}, {"Gcombiningmark", 13},
    {"Gconnectorpunctuation", 22}, {"Gcontrol", 1}, {"Gcs", 5}, {"Gcurrencysymbol", 30}, {"Gdashpunctuation", 23},
    {"Gdecimalnumber", 18}, {"Gdigit", 18}, {"Genclosingmark", 15}, {"Gfinalpunctuation", 25}, {"Gformat", 2},
    {"Ginitialpunctuation", 26}, {"Gl", 6}, {"Gl&", 7}, {"Glc", 7}, {"Gletter", 6}, {"Gletternumber", 19},
    {"Glineseparator", 35}, {"Gll", 8}, {"Glm", 9}, {"Glo", 10}, {"Glowercaseletter", 8}, {"Glt", 11}, {"Glu", 12},
    {"Gm", 13}, {"Gmark", 13}, {"Gmathsymbol", 32}, {"Gmc", 14}, {"Gme", 15}, {"Gmn", 16}, {"Gmodifierletter", 9},
    {"Gmodifiersymbol", 31}, {"Gn", 17}, {"Gnd", 18}, {"Gnl", 19}, {"Gno", 20}, {"Gnonspacingmark", 16},
    {"Gnumber", 17}, {"Gopenpunctuation", 28}, {"Gother", 0}, {"Gotherletter", 10}, {"Gothernumber", 20},
    {"Gotherpunctuation", 27}, {"Gothersymbol", 33}, {"Gp", 21}, {"Gparagraphseparator", 36}, {"Gpc", 22}, {"Gpd", 23},
    {"Gpe", 24}, {"Gpf", 25}, {"Gpi", 26}, {"Gpo", 27}, {"Gprivateuse", 4}, {"Gps", 28}, {"Gpunct", 21},
    {"Gpunctuation", 21}, {"Gs", 29}, {"Gsc", 30}, {"Gseparator", 34}, {"Gsk", 31}, {"Gsm", 32}, {"Gso", 33},
    {"Gspaceseparator", 37}, {"Gspacingmark", 14}, {"Gsurrogate", 5}, {"Gsymbol", 29}, {"Gtitlecaseletter", 11},
    {"Gunassigned", 3}, {"Guppercaseletter", 12}, {"Gz", 34}, {"Gzl", 35}, {"Gzp", 36}, {"Gzs", 37}, {"Sadlam", 38},
    {"Sadlm", 38}, {"Saghb", 40}, {"Sahom", 41}, {"Sanatolianhieroglyphs", 116}, {"Sarab", 42}, {"Sarabic", 42},
    {"Sarmenian", 45}, {"Sarmi", 44}, {"Sarmn", 45}, {"Savestan", 46}, {"Savst", 46}, {"Sbali", 47}, {"Sbalinese", 47},
    {"Sbamu", 48}, {"Sbamum", 48}, {"Sbass", 49}, {"Sbassavah", 49}, {"Sbatak", 50}, {"Sbatk", 50}, {"Sbeng", 51},
    {"Sbengali", 51}, {"Sbhaiksuki", 53}, {"Sbhks", 53}, {"Sbopo", 54}, {"Sbopomofo", 54}, {"Sbrah", 56},
    {"Sbrahmi", 56}, {"Sbrai", 57}, {"Sbraille", 57}, {"Sbugi", 58}, {"Sbuginese", 58}, {"Sbuhd", 60}, {"Sbuhid", 60},
    {"Scakm", 62}, {"Scanadianaboriginal", 64}, {"Scans", 64}, {"Scari", 65}, {"Scarian", 65},
    {"Scaucasianalbanian", 40}, {"Schakma", 62}, {"Scham", 66}, {"Scher", 67}, {"Scherokee", 67}, {"Schorasmian", 68},
    {"Schrs", 68}, {"Scommon", 269}, {"Scopt", 69}, {"Scoptic", 69}, {"Scpmn", 71}, {"Scprt", 73}, {"Scuneiform", 262},
    {"Scypriot", 73}, {"Scyprominoan", 71}, {"Scyrillic", 75}, {"Scyrl", 75}, {"Sdeseret", 82}, {"Sdeva", 77},
    {"Sdevanagari", 77}, {"Sdiak", 79}, {"Sdivesakuru", 79}, {"Sdogr", 80}, {"Sdogra", 80}, {"Sdsrt", 82},
    {"Sdupl", 83}, {"Sduployan", 83}, {"Segyp", 85}, {"Segyptianhieroglyphs", 85}, {"Selba", 86}, {"Selbasan", 86},
    {"Selym", 87}, {"Selymaic", 87}, {"Sethi", 88}, {"Sethiopic", 88}, {"Sgeor", 89}, {"Sgeorgian", 89}, {"Sglag", 91},
    {"Sglagolitic", 91}, {"Sgong", 93}, {"Sgonm", 95}, {"Sgoth", 97}, {"Sgothic", 97}, {"Sgran", 98}, {"Sgrantha", 98},
    {"Sgreek", 100}, {"Sgrek", 100}, {"Sgujarati", 102}, {"Sgujr", 102}, {"Sgunjalagondi", 93}, {"Sgurmukhi", 104},
    {"Sguru", 104}, {"Shan", 108}, {"Shang", 106}, {"Shangul", 106}, {"Shani", 108}, {"Shanifirohingya", 207},
    {"Shano", 110}, {"Shanunoo", 110}, {"Shatr", 112}, {"Shatran", 112}, {"Shebr", 113}, {"Shebrew", 113},
    {"Shira", 114}, {"Shiragana", 114}, {"Shluw", 116}, {"Shmng", 117}, {"Shmnp", 118}, {"Shrkt", 119}, {"Shung", 120},
    {"Simperialaramaic", 44}, {"Sinherited", 268}, {"Sinscriptionalpahlavi", 200}, {"Sinscriptionalparthian", 205},
    {"Sital", 121}, {"Sjava", 122}, {"Sjavanese", 122}, {"Skaithi", 136}, {"Skali", 124}, {"Skana", 126},
    {"Skannada", 134}, {"Skatakana", 126}, {"Skatakanaorhiragana", 119}, {"Skawi", 128}, {"Skayahli", 124},
    {"Skhar", 129}, {"Skharoshthi", 129}, {"Skhitansmallscript", 133}, {"Skhmer", 130}, {"Skhmr", 130}, {"Skhoj", 131},
    {"Skhojki", 131}, {"Skhudawadi", 218}, {"Skits", 133}, {"Sknda", 134}, {"Skthi", 136}, {"Slana", 138},
    {"Slao", 139}, {"Slaoo", 139}, {"Slatin", 140}, {"Slatn", 140}, {"Slepc", 142}, {"Slepcha", 142}, {"Slimb", 143},
    {"Slimbu", 143}, {"Slina", 145}, {"Slinb", 147}, {"Slineara", 145}, {"Slinearb", 147}, {"Slisu", 149},
    {"Slyci", 150}, {"Slycian", 150}, {"Slydi", 151}, {"Slydian", 151}, {"Smahajani", 152}, {"Smahj", 152},
    {"Smaka", 154}, {"Smakasar", 154}, {"Smalayalam", 164}, {"Smand", 155}, {"Smandaic", 155}, {"Smani", 157},
    {"Smanichaean", 157}, {"Smarc", 159}, {"Smarchen", 159}, {"Smasaramgondi", 95}, {"Smedefaidrin", 160},
    {"Smedf", 160}, {"Smeeteimayek", 171}, {"Smend", 161}, {"Smendekikakui", 161}, {"Smerc", 162}, {"Smero", 163},
    {"Smeroiticcursive", 162}, {"Smeroitichieroglyphs", 163}, {"Smiao", 204}, {"Smlym", 164}, {"Smodi", 166},
    {"Smong", 168}, {"Smongolian", 168}, {"Smro", 170}, {"Smroo", 170}, {"Smtei", 171}, {"Smult", 172},
    {"Smultani", 172}, {"Smyanmar", 174}, {"Smymr", 174}, {"Snabataean", 180}, {"Snagm", 176}, {"Snagmundari", 176},
    {"Snand", 177}, {"Snandinagari", 177}, {"Snarb", 179}, {"Snbat", 180}, {"Snewa", 181}, {"Snewtailue", 238},
    {"Snko", 182}, {"Snkoo", 182}, {"Snshu", 184}, {"Snushu", 184}, {"Snyiakengpuachuehmong", 118}, {"Sogam", 185},
    {"Sogham", 185}, {"Solchiki", 186}, {"Solck", 186}, {"Soldhungarian", 120}, {"Solditalic", 121},
    {"Soldnortharabian", 179}, {"Soldpermic", 196}, {"Soldpersian", 261}, {"Soldsogdian", 224},
    {"Soldsoutharabian", 211}, {"Soldturkic", 187}, {"Solduyghur", 192}, {"Soriya", 188}, {"Sorkh", 187},
    {"Sorya", 188}, {"Sosage", 190}, {"Sosge", 190}, {"Sosma", 191}, {"Sosmanya", 191}, {"Sougr", 192},
    {"Spahawhhmong", 117}, {"Spalm", 194}, {"Spalmyrene", 194}, {"Spauc", 195}, {"Spaucinhau", 195}, {"Sperm", 196},
    {"Sphag", 198}, {"Sphagspa", 198}, {"Sphli", 200}, {"Sphlp", 201}, {"Sphnx", 203}, {"Sphoenician", 203},
    {"Splrd", 204}, {"Sprti", 205}, {"Spsalterpahlavi", 201}, {"Sqaac", 69}, {"Sqaai", 268}, {"Srejang", 206},
    {"Srjng", 206}, {"Srohg", 207}, {"Srunic", 209}, {"Srunr", 209}, {"Ssamaritan", 210}, {"Ssamr", 210},
    {"Ssarb", 211}, {"Ssaur", 212}, {"Ssaurashtra", 212}, {"Ssgnw", 213}, {"Ssharada", 215}, {"Sshavian", 214},
    {"Sshaw", 214}, {"Sshrd", 215}, {"Ssidd", 217}, {"Ssiddham", 217}, {"Ssignwriting", 213}, {"Ssind", 218},
    {"Ssinh", 220}, {"Ssinhala", 220}, {"Ssogd", 222}, {"Ssogdian", 222}, {"Ssogo", 224}, {"Ssora", 225},
    {"Ssorasompeng", 225}, {"Ssoyo", 226}, {"Ssoyombo", 226}, {"Ssund", 227}, {"Ssundanese", 227}, {"Ssylo", 228},
    {"Ssylotinagri", 228}, {"Ssyrc", 230}, {"Ssyriac", 230}, {"Stagalog", 246}, {"Stagb", 232}, {"Stagbanwa", 232},
    {"Staile", 236}, {"Staitham", 138}, {"Staiviet", 242}, {"Stakr", 234}, {"Stakri", 234}, {"Stale", 236},
    {"Stalu", 238}, {"Stamil", 239}, {"Staml", 239}, {"Stang", 241}, {"Stangsa", 254}, {"Stangut", 241}, {"Stavt", 242},
    {"Stelu", 243}, {"Stelugu", 243}, {"Stfng", 245}, {"Stglg", 246}, {"Sthaa", 248}, {"Sthaana", 248}, {"Sthai", 250},
    {"Stibetan", 251}, {"Stibt", 251}, {"Stifinagh", 245}, {"Stirh", 252}, {"Stirhuta", 252}, {"Stnsa", 254},
    {"Stoto", 255}, {"Sugar", 256}, {"Sugaritic", 256}, {"Sunknown", 270}, {"Svai", 257}, {"Svaii", 257},
    {"Svith", 258}, {"Svithkuqi", 258}, {"Swancho", 260}, {"Swara", 259}, {"Swarangciti", 259}, {"Swcho", 260},
    {"Sxpeo", 261}, {"Sxsux", 262}, {"Syezi", 263}, {"Syezidi", 263}, {"Syi", 265}, {"Syiii", 265},
    {"Szanabazarsquare", 267}, {"Szanb", 267}, {"Szinh", 268}, {"Szyyy", 269}, {"Szzzz", 270}, {"Xadlam", 39},
    {"Xadlm", 39}, {"Xarab", 43}, {"Xarabic", 43}, {"Xbeng", 52}, {"Xbengali", 52}, {"Xbopo", 55}, {"Xbopomofo", 55},
    {"Xbugi", 59}, {"Xbuginese", 59}, {"Xbuhd", 61}, {"Xbuhid", 61}, {"Xcakm", 63}, {"Xchakma", 63}, {"Xcopt", 70},
    {"Xcoptic", 70}, {"Xcpmn", 72}, {"Xcprt", 74}, {"Xcypriot", 74}, {"Xcyprominoan", 72}, {"Xcyrillic", 76},
    {"Xcyrl", 76}, {"Xdeva", 78}, {"Xdevanagari", 78}, {"Xdogr", 81}, {"Xdogra", 81}, {"Xdupl", 84}, {"Xduployan", 84},
    {"Xgeor", 90}, {"Xgeorgian", 90}, {"Xglag", 92}, {"Xglagolitic", 92}, {"Xgong", 94}, {"Xgonm", 96}, {"Xgran", 99},
    {"Xgrantha", 99}, {"Xgreek", 101}, {"Xgrek", 101}, {"Xgujarati", 103}, {"Xgujr", 103}, {"Xgunjalagondi", 94},
    {"Xgurmukhi", 105}, {"Xguru", 105}, {"Xhan", 109}, {"Xhang", 107}, {"Xhangul", 107}, {"Xhani", 109},
    {"Xhanifirohingya", 208}, {"Xhano", 111}, {"Xhanunoo", 111}, {"Xhira", 115}, {"Xhiragana", 115}, {"Xjava", 123},
    {"Xjavanese", 123}, {"Xkaithi", 137}, {"Xkali", 125}, {"Xkana", 127}, {"Xkannada", 135}, {"Xkatakana", 127},
    {"Xkayahli", 125}, {"Xkhoj", 132}, {"Xkhojki", 132}, {"Xkhudawadi", 219}, {"Xknda", 135}, {"Xkthi", 137},
    {"Xlatin", 141}, {"Xlatn", 141}, {"Xlimb", 144}, {"Xlimbu", 144}, {"Xlina", 146}, {"Xlinb", 148}, {"Xlineara", 146},
    {"Xlinearb", 148}, {"Xmahajani", 153}, {"Xmahj", 153}, {"Xmalayalam", 165}, {"Xmand", 156}, {"Xmandaic", 156},
    {"Xmani", 158}, {"Xmanichaean", 158}, {"Xmasaramgondi", 96}, {"Xmlym", 165}, {"Xmodi", 167}, {"Xmong", 169},
    {"Xmongolian", 169}, {"Xmult", 173}, {"Xmultani", 173}, {"Xmyanmar", 175}, {"Xmymr", 175}, {"Xnand", 178},
    {"Xnandinagari", 178}, {"Xnko", 183}, {"Xnkoo", 183}, {"Xoldpermic", 197}, {"Xolduyghur", 193}, {"Xoriya", 189},
    {"Xorya", 189}, {"Xougr", 193}, {"Xperm", 197}, {"Xphag", 199}, {"Xphagspa", 199}, {"Xphlp", 202},
    {"Xpsalterpahlavi", 202}, {"Xqaac", 70}, {"Xrohg", 208}, {"Xsharada", 216}, {"Xshrd", 216}, {"Xsind", 219},
    {"Xsinh", 221}, {"Xsinhala", 221}, {"Xsogd", 223}, {"Xsogdian", 223}, {"Xsylo", 229}, {"Xsylotinagri", 229},
    {"Xsyrc", 231}, {"Xsyriac", 231}, {"Xtagalog", 247}, {"Xtagb", 233}, {"Xtagbanwa", 233}, {"Xtaile", 237},
    {"Xtakr", 235}, {"Xtakri", 235}, {"Xtale", 237}, {"Xtamil", 240}, {"Xtaml", 240}, {"Xtelu", 244}, {"Xtelugu", 244},
    {"Xtglg", 247}, {"Xthaa", 249}, {"Xthaana", 249}, {"Xtirh", 253}, {"Xtirhuta", 253}, {"Xyezi", 264},
    {"Xyezidi", 264}, {"Xyi", 266}, {"Xyiii", 266},
};

// Sorted. Each code point c of a run folds like c + delta; where delta is 0, neighbours pair up from `first`
// on. A code point with several partners has a run for each.
struct case_run {
    int first, last, delta;
};
inline constexpr int case_run_count = 501;
inline constexpr case_run case_runs[case_run_count] = {
    {0x41, 0x4a, 32}, {0x4b, 0x4b, 32}, {0x4b, 0x4b, 8415}, {0x4c, 0x52, 32}, {0x53, 0x53, 32}, {0x53, 0x53, 300},
    {0x54, 0x5a, 32}, {0x61, 0x6a, -32}, {0x6b, 0x6b, -32}, {0x6b, 0x6b, 8383}, {0x6c, 0x72, -32}, {0x73, 0x73, -32},
    {0x73, 0x73, 268}, {0x74, 0x7a, -32}, {0xb5, 0xb5, 743}, {0xb5, 0xb5, 775}, {0xc0, 0xc4, 32}, {0xc5, 0xc5, 32},
    {0xc5, 0xc5, 8294}, {0xc6, 0xd6, 32}, {0xd8, 0xde, 32}, {0xdf, 0xdf, 7615}, {0xe0, 0xe4, -32}, {0xe5, 0xe5, -32},
    {0xe5, 0xe5, 8262}, {0xe6, 0xf6, -32}, {0xf8, 0xfe, -32}, {0xff, 0xff, 121}, {0x100, 0x12f, 0}, {0x132, 0x137, 0},
    {0x139, 0x148, 0}, {0x14a, 0x177, 0}, {0x178, 0x178, -121}, {0x179, 0x17e, 0}, {0x17f, 0x17f, -300},
    {0x17f, 0x17f, -268}, {0x180, 0x180, 195}, {0x181, 0x181, 210}, {0x182, 0x185, 0}, {0x186, 0x186, 206},
    {0x187, 0x188, 0}, {0x189, 0x18a, 205}, {0x18b, 0x18c, 0}, {0x18e, 0x18e, 79}, {0x18f, 0x18f, 202},
    {0x190, 0x190, 203}, {0x191, 0x192, 0}, {0x193, 0x193, 205}, {0x194, 0x194, 207}, {0x195, 0x195, 97},
    {0x196, 0x196, 211}, {0x197, 0x197, 209}, {0x198, 0x199, 0}, {0x19a, 0x19a, 163}, {0x19c, 0x19c, 211},
    {0x19d, 0x19d, 213}, {0x19e, 0x19e, 130}, {0x19f, 0x19f, 214}, {0x1a0, 0x1a5, 0}, {0x1a6, 0x1a6, 218},
    {0x1a7, 0x1a8, 0}, {0x1a9, 0x1a9, 218}, {0x1ac, 0x1ad, 0}, {0x1ae, 0x1ae, 218}, {0x1af, 0x1b0, 0},
    {0x1b1, 0x1b2, 217}, {0x1b3, 0x1b6, 0}, {0x1b7, 0x1b7, 219}, {0x1b8, 0x1b9, 0}, {0x1bc, 0x1bd, 0},
    {0x1bf, 0x1bf, 56}, {0x1c4, 0x1c4, 1}, {0x1c4, 0x1c4, 2}, {0x1c5, 0x1c5, -1}, {0x1c5, 0x1c5, 1}, {0x1c6, 0x1c6, -2},
    {0x1c6, 0x1c6, -1}, {0x1c7, 0x1c7, 1}, {0x1c7, 0x1c7, 2}, {0x1c8, 0x1c8, -1}, {0x1c8, 0x1c8, 1}, {0x1c9, 0x1c9, -2},
    {0x1c9, 0x1c9, -1}, {0x1ca, 0x1ca, 1}, {0x1ca, 0x1ca, 2}, {0x1cb, 0x1cb, -1}, {0x1cb, 0x1cb, 1}, {0x1cc, 0x1cc, -2},
    {0x1cc, 0x1cc, -1}, {0x1cd, 0x1dc, 0}, {0x1dd, 0x1dd, -79}, {0x1de, 0x1ef, 0}, {0x1f1, 0x1f1, 1}, {0x1f1, 0x1f1, 2},
    {0x1f2, 0x1f2, -1}, {0x1f2, 0x1f2, 1}, {0x1f3, 0x1f3, -2}, {0x1f3, 0x1f3, -1}, {0x1f4, 0x1f5, 0},
    {0x1f6, 0x1f6, -97}, {0x1f7, 0x1f7, -56}, {0x1f8, 0x21f, 0}, {0x220, 0x220, -130}, {0x222, 0x233, 0},
    {0x23a, 0x23a, 10795}, {0x23b, 0x23c, 0}, {0x23d, 0x23d, -163}, {0x23e, 0x23e, 10792}, {0x23f, 0x240, 10815},
    {0x241, 0x242, 0}, {0x243, 0x243, -195}, {0x244, 0x244, 69}, {0x245, 0x245, 71}, {0x246, 0x24f, 0},
    {0x250, 0x250, 10783}, {0x251, 0x251, 10780}, {0x252, 0x252, 10782}, {0x253, 0x253, -210}, {0x254, 0x254, -206},
    {0x256, 0x257, -205}, {0x259, 0x259, -202}, {0x25b, 0x25b, -203}, {0x25c, 0x25c, 42319}, {0x260, 0x260, -205},
    {0x261, 0x261, 42315}, {0x263, 0x263, -207}, {0x265, 0x265, 42280}, {0x266, 0x266, 42308}, {0x268, 0x268, -209},
    {0x269, 0x269, -211}, {0x26a, 0x26a, 42308}, {0x26b, 0x26b, 10743}, {0x26c, 0x26c, 42305}, {0x26f, 0x26f, -211},
    {0x271, 0x271, 10749}, {0x272, 0x272, -213}, {0x275, 0x275, -214}, {0x27d, 0x27d, 10727}, {0x280, 0x280, -218},
    {0x282, 0x282, 42307}, {0x283, 0x283, -218}, {0x287, 0x287, 42282}, {0x288, 0x288, -218}, {0x289, 0x289, -69},
    {0x28a, 0x28b, -217}, {0x28c, 0x28c, -71}, {0x292, 0x292, -219}, {0x29d, 0x29d, 42261}, {0x29e, 0x29e, 42258},
    {0x345, 0x345, 84}, {0x345, 0x345, 116}, {0x345, 0x345, 7289}, {0x370, 0x373, 0}, {0x376, 0x377, 0},
    {0x37b, 0x37d, 130}, {0x37f, 0x37f, 116}, {0x386, 0x386, 38}, {0x388, 0x38a, 37}, {0x38c, 0x38c, 64},
    {0x38e, 0x38f, 63}, {0x391, 0x391, 32}, {0x392, 0x392, 32}, {0x392, 0x392, 62}, {0x393, 0x394, 32},
    {0x395, 0x395, 32}, {0x395, 0x395, 96}, {0x396, 0x397, 32}, {0x398, 0x398, 32}, {0x398, 0x398, 57},
    {0x398, 0x398, 92}, {0x399, 0x399, -84}, {0x399, 0x399, 32}, {0x399, 0x399, 7205}, {0x39a, 0x39a, 32},
    {0x39a, 0x39a, 86}, {0x39b, 0x39b, 32}, {0x39c, 0x39c, -743}, {0x39c, 0x39c, 32}, {0x39d, 0x39f, 32},
    {0x3a0, 0x3a0, 32}, {0x3a0, 0x3a0, 54}, {0x3a1, 0x3a1, 32}, {0x3a1, 0x3a1, 80}, {0x3a3, 0x3a3, 31},
    {0x3a3, 0x3a3, 32}, {0x3a4, 0x3a5, 32}, {0x3a6, 0x3a6, 32}, {0x3a6, 0x3a6, 47}, {0x3a7, 0x3a8, 32},
    {0x3a9, 0x3a9, 32}, {0x3a9, 0x3a9, 7549}, {0x3aa, 0x3ab, 32}, {0x3ac, 0x3ac, -38}, {0x3ad, 0x3af, -37},
    {0x3b1, 0x3b1, -32}, {0x3b2, 0x3b2, -32}, {0x3b2, 0x3b2, 30}, {0x3b3, 0x3b4, -32}, {0x3b5, 0x3b5, -32},
    {0x3b5, 0x3b5, 64}, {0x3b6, 0x3b7, -32}, {0x3b8, 0x3b8, -32}, {0x3b8, 0x3b8, 25}, {0x3b8, 0x3b8, 60},
    {0x3b9, 0x3b9, -116}, {0x3b9, 0x3b9, -32}, {0x3b9, 0x3b9, 7173}, {0x3ba, 0x3ba, -32}, {0x3ba, 0x3ba, 54},
    {0x3bb, 0x3bb, -32}, {0x3bc, 0x3bc, -775}, {0x3bc, 0x3bc, -32}, {0x3bd, 0x3bf, -32}, {0x3c0, 0x3c0, -32},
    {0x3c0, 0x3c0, 22}, {0x3c1, 0x3c1, -32}, {0x3c1, 0x3c1, 48}, {0x3c2, 0x3c2, -31}, {0x3c2, 0x3c2, 1},
    {0x3c3, 0x3c3, -32}, {0x3c3, 0x3c3, -1}, {0x3c4, 0x3c5, -32}, {0x3c6, 0x3c6, -32}, {0x3c6, 0x3c6, 15},
    {0x3c7, 0x3c8, -32}, {0x3c9, 0x3c9, -32}, {0x3c9, 0x3c9, 7517}, {0x3ca, 0x3cb, -32}, {0x3cc, 0x3cc, -64},
    {0x3cd, 0x3ce, -63}, {0x3cf, 0x3cf, 8}, {0x3d0, 0x3d0, -62}, {0x3d0, 0x3d0, -30}, {0x3d1, 0x3d1, -57},
    {0x3d1, 0x3d1, -25}, {0x3d1, 0x3d1, 35}, {0x3d5, 0x3d5, -47}, {0x3d5, 0x3d5, -15}, {0x3d6, 0x3d6, -54},
    {0x3d6, 0x3d6, -22}, {0x3d7, 0x3d7, -8}, {0x3d8, 0x3ef, 0}, {0x3f0, 0x3f0, -86}, {0x3f0, 0x3f0, -54},
    {0x3f1, 0x3f1, -80}, {0x3f1, 0x3f1, -48}, {0x3f2, 0x3f2, 7}, {0x3f3, 0x3f3, -116}, {0x3f4, 0x3f4, -92},
    {0x3f4, 0x3f4, -60}, {0x3f4, 0x3f4, -35}, {0x3f5, 0x3f5, -96}, {0x3f5, 0x3f5, -64}, {0x3f7, 0x3f8, 0},
    {0x3f9, 0x3f9, -7}, {0x3fa, 0x3fb, 0}, {0x3fd, 0x3ff, -130}, {0x400, 0x40f, 80}, {0x410, 0x411, 32},
    {0x412, 0x412, 32}, {0x412, 0x412, 6254}, {0x413, 0x413, 32}, {0x414, 0x414, 32}, {0x414, 0x414, 6253},
    {0x415, 0x41d, 32}, {0x41e, 0x41e, 32}, {0x41e, 0x41e, 6244}, {0x41f, 0x420, 32}, {0x421, 0x421, 32},
    {0x421, 0x421, 6242}, {0x422, 0x422, 32}, {0x422, 0x422, 6242}, {0x422, 0x422, 6243}, {0x423, 0x429, 32},
    {0x42a, 0x42a, 32}, {0x42a, 0x42a, 6236}, {0x42b, 0x42f, 32}, {0x430, 0x431, -32}, {0x432, 0x432, -32},
    {0x432, 0x432, 6222}, {0x433, 0x433, -32}, {0x434, 0x434, -32}, {0x434, 0x434, 6221}, {0x435, 0x43d, -32},
    {0x43e, 0x43e, -32}, {0x43e, 0x43e, 6212}, {0x43f, 0x440, -32}, {0x441, 0x441, -32}, {0x441, 0x441, 6210},
    {0x442, 0x442, -32}, {0x442, 0x442, 6210}, {0x442, 0x442, 6211}, {0x443, 0x449, -32}, {0x44a, 0x44a, -32},
    {0x44a, 0x44a, 6204}, {0x44b, 0x44f, -32}, {0x450, 0x45f, -80}, {0x460, 0x461, 0}, {0x462, 0x462, 1},
    {0x462, 0x462, 6181}, {0x463, 0x463, -1}, {0x463, 0x463, 6180}, {0x464, 0x481, 0}, {0x48a, 0x4bf, 0},
    {0x4c0, 0x4c0, 15}, {0x4c1, 0x4ce, 0}, {0x4cf, 0x4cf, -15}, {0x4d0, 0x52f, 0}, {0x531, 0x556, 48},
    {0x561, 0x586, -48}, {0x10a0, 0x10c5, 7264}, {0x10c7, 0x10c7, 7264}, {0x10cd, 0x10cd, 7264}, {0x10d0, 0x10fa, 3008},
    {0x10fd, 0x10ff, 3008}, {0x13a0, 0x13ef, 38864}, {0x13f0, 0x13f5, 8}, {0x13f8, 0x13fd, -8}, {0x1c80, 0x1c80, -6254},
    {0x1c80, 0x1c80, -6222}, {0x1c81, 0x1c81, -6253}, {0x1c81, 0x1c81, -6221}, {0x1c82, 0x1c82, -6244},
    {0x1c82, 0x1c82, -6212}, {0x1c83, 0x1c83, -6242}, {0x1c83, 0x1c83, -6210}, {0x1c84, 0x1c84, -6242},
    {0x1c84, 0x1c84, -6210}, {0x1c84, 0x1c84, 1}, {0x1c85, 0x1c85, -6243}, {0x1c85, 0x1c85, -6211},
    {0x1c85, 0x1c85, -1}, {0x1c86, 0x1c86, -6236}, {0x1c86, 0x1c86, -6204}, {0x1c87, 0x1c87, -6181},
    {0x1c87, 0x1c87, -6180}, {0x1c88, 0x1c88, 35266}, {0x1c88, 0x1c88, 35267}, {0x1c90, 0x1cba, -3008},
    {0x1cbd, 0x1cbf, -3008}, {0x1d79, 0x1d79, 35332}, {0x1d7d, 0x1d7d, 3814}, {0x1d8e, 0x1d8e, 35384},
    {0x1e00, 0x1e5f, 0}, {0x1e60, 0x1e60, 1}, {0x1e60, 0x1e60, 59}, {0x1e61, 0x1e61, -1}, {0x1e61, 0x1e61, 58},
    {0x1e62, 0x1e95, 0}, {0x1e9b, 0x1e9b, -59}, {0x1e9b, 0x1e9b, -58}, {0x1e9e, 0x1e9e, -7615}, {0x1ea0, 0x1eff, 0},
    {0x1f00, 0x1f07, 8}, {0x1f08, 0x1f0f, -8}, {0x1f10, 0x1f15, 8}, {0x1f18, 0x1f1d, -8}, {0x1f20, 0x1f27, 8},
    {0x1f28, 0x1f2f, -8}, {0x1f30, 0x1f37, 8}, {0x1f38, 0x1f3f, -8}, {0x1f40, 0x1f45, 8}, {0x1f48, 0x1f4d, -8},
    {0x1f51, 0x1f51, 8}, {0x1f53, 0x1f53, 8}, {0x1f55, 0x1f55, 8}, {0x1f57, 0x1f57, 8}, {0x1f59, 0x1f59, -8},
    {0x1f5b, 0x1f5b, -8}, {0x1f5d, 0x1f5d, -8}, {0x1f5f, 0x1f5f, -8}, {0x1f60, 0x1f67, 8}, {0x1f68, 0x1f6f, -8},
    {0x1f70, 0x1f71, 74}, {0x1f72, 0x1f75, 86}, {0x1f76, 0x1f77, 100}, {0x1f78, 0x1f79, 128}, {0x1f7a, 0x1f7b, 112},
    {0x1f7c, 0x1f7d, 126}, {0x1f80, 0x1f87, 8}, {0x1f88, 0x1f8f, -8}, {0x1f90, 0x1f97, 8}, {0x1f98, 0x1f9f, -8},
    {0x1fa0, 0x1fa7, 8}, {0x1fa8, 0x1faf, -8}, {0x1fb0, 0x1fb1, 8}, {0x1fb3, 0x1fb3, 9}, {0x1fb8, 0x1fb9, -8},
    {0x1fba, 0x1fbb, -74}, {0x1fbc, 0x1fbc, -9}, {0x1fbe, 0x1fbe, -7289}, {0x1fbe, 0x1fbe, -7205},
    {0x1fbe, 0x1fbe, -7173}, {0x1fc3, 0x1fc3, 9}, {0x1fc8, 0x1fcb, -86}, {0x1fcc, 0x1fcc, -9}, {0x1fd0, 0x1fd1, 8},
    {0x1fd8, 0x1fd9, -8}, {0x1fda, 0x1fdb, -100}, {0x1fe0, 0x1fe1, 8}, {0x1fe5, 0x1fe5, 7}, {0x1fe8, 0x1fe9, -8},
    {0x1fea, 0x1feb, -112}, {0x1fec, 0x1fec, -7}, {0x1ff3, 0x1ff3, 9}, {0x1ff8, 0x1ff9, -128}, {0x1ffa, 0x1ffb, -126},
    {0x1ffc, 0x1ffc, -9}, {0x2126, 0x2126, -7549}, {0x2126, 0x2126, -7517}, {0x212a, 0x212a, -8415},
    {0x212a, 0x212a, -8383}, {0x212b, 0x212b, -8294}, {0x212b, 0x212b, -8262}, {0x2132, 0x2132, 28},
    {0x214e, 0x214e, -28}, {0x2160, 0x216f, 16}, {0x2170, 0x217f, -16}, {0x2183, 0x2184, 0}, {0x24b6, 0x24cf, 26},
    {0x24d0, 0x24e9, -26}, {0x2c00, 0x2c2f, 48}, {0x2c30, 0x2c5f, -48}, {0x2c60, 0x2c61, 0}, {0x2c62, 0x2c62, -10743},
    {0x2c63, 0x2c63, -3814}, {0x2c64, 0x2c64, -10727}, {0x2c65, 0x2c65, -10795}, {0x2c66, 0x2c66, -10792},
    {0x2c67, 0x2c6c, 0}, {0x2c6d, 0x2c6d, -10780}, {0x2c6e, 0x2c6e, -10749}, {0x2c6f, 0x2c6f, -10783},
    {0x2c70, 0x2c70, -10782}, {0x2c72, 0x2c73, 0}, {0x2c75, 0x2c76, 0}, {0x2c7e, 0x2c7f, -10815}, {0x2c80, 0x2ce3, 0},
    {0x2ceb, 0x2cee, 0}, {0x2cf2, 0x2cf3, 0}, {0x2d00, 0x2d25, -7264}, {0x2d27, 0x2d27, -7264}, {0x2d2d, 0x2d2d, -7264},
    {0xa640, 0xa649, 0}, {0xa64a, 0xa64a, -35266}, {0xa64a, 0xa64a, 1}, {0xa64b, 0xa64b, -35267}, {0xa64b, 0xa64b, -1},
    {0xa64c, 0xa66d, 0}, {0xa680, 0xa69b, 0}, {0xa722, 0xa72f, 0}, {0xa732, 0xa76f, 0}, {0xa779, 0xa77c, 0},
    {0xa77d, 0xa77d, -35332}, {0xa77e, 0xa787, 0}, {0xa78b, 0xa78c, 0}, {0xa78d, 0xa78d, -42280}, {0xa790, 0xa793, 0},
    {0xa794, 0xa794, 48}, {0xa796, 0xa7a9, 0}, {0xa7aa, 0xa7aa, -42308}, {0xa7ab, 0xa7ab, -42319},
    {0xa7ac, 0xa7ac, -42315}, {0xa7ad, 0xa7ad, -42305}, {0xa7ae, 0xa7ae, -42308}, {0xa7b0, 0xa7b0, -42258},
    {0xa7b1, 0xa7b1, -42282}, {0xa7b2, 0xa7b2, -42261}, {0xa7b3, 0xa7b3, 928}, {0xa7b4, 0xa7c3, 0},
    {0xa7c4, 0xa7c4, -48}, {0xa7c5, 0xa7c5, -42307}, {0xa7c6, 0xa7c6, -35384}, {0xa7c7, 0xa7ca, 0}, {0xa7d0, 0xa7d1, 0},
    {0xa7d6, 0xa7d9, 0}, {0xa7f5, 0xa7f6, 0}, {0xab53, 0xab53, -928}, {0xab70, 0xabbf, -38864}, {0xff21, 0xff3a, 32},
    {0xff41, 0xff5a, -32}, {0x10400, 0x10427, 40}, {0x10428, 0x1044f, -40}, {0x104b0, 0x104d3, 40},
    {0x104d8, 0x104fb, -40}, {0x10570, 0x1057a, 39}, {0x1057c, 0x1058a, 39}, {0x1058c, 0x10592, 39},
    {0x10594, 0x10595, 39}, {0x10597, 0x105a1, -39}, {0x105a3, 0x105b1, -39}, {0x105b3, 0x105b9, -39},
    {0x105bb, 0x105bc, -39}, {0x10c80, 0x10cb2, 64}, {0x10cc0, 0x10cf2, -64}, {0x118a0, 0x118bf, 32},
    {0x118c0, 0x118df, -32}, {0x16e40, 0x16e5f, 32}, {0x16e60, 0x16e7f, -32}, {0x1e900, 0x1e921, 34},
    {0x1e922, 0x1e943, -34},
};

} // namespace dtre::detail::unicode
// clang-format on
