### The paper's figures: what each shows, and what to notice in it.

figure_5_title = Two projects, worked out exactly
figure_5_caption = Only one of two projects can be funded. Asking the nearest expert works best when the groups share the range of project types evenly between them, at the rings. The mean only loses as the groups move apart.

figure_6a_title = 3 groups, equal costs
figure_6a_caption = Minimum variance leads wherever the groups differ. Among the rules that hear several groups and need no knowledge of expertise, the mean is best while the groups are alike, and the median beats it once they differ. Yes-or-no voting is below the scale, because nearly every project gets a yes.

figure_6b_title = 3 groups, better projects cost less
figure_6b_caption = When the best projects are the cheapest, the Borda count stays behind the mean at every spread. z-score scaling, below the scale, does worst: a few bargains lift the average so far that most projects fall below it and go unfunded.

figure_6c_title = 9 groups, equal costs
figure_6c_caption = More groups cancel more error, and every project has an expert nearby, so delegation stays close to minimum variance over a wide range. Relying on one central group gains nothing.

figure_6d_title = 9 groups, better projects cost less
figure_6d_caption = With nine groups the mean hardly loses as they spread out, and from β = 4 on delegation all but matches minimum variance. The Borda count loses most: more groups do not tell it how much better a cheap project is.

figure_7a_title = Asking the wrong expert, equal costs
figure_7a_caption = With chance r, nobody knows who the expert for a project is. Minimum variance then counts all groups alike, so its curve for r = 1 is the plain mean. Delegation asks a group at random, and already at r = 0.5 falls below that curve.

figure_7b_title = Asking the wrong expert, better projects cost less
figure_7b_caption = Unequal costs do not change the lesson. Minimum variance never falls below its curve for r = 1, which is the plain mean, and delegation at r = 0.5 stays below it.

figure_8a_title = Four times the noise, equal costs
figure_8a_caption = Large errors widen the gaps between the rules. Soon after β = 1 the Borda count overtakes the mean, because a rank limits the harm that one wild score can do.

figure_8b_title = Four times the noise, better projects cost less
figure_8b_caption = Even with unequal costs, the Borda count overtakes the mean, between β = 4 and β = 5. It does not catch the median, and minimum variance still leads.

figure_9_title = Each rule with 3 to 11 groups, equal costs
figure_9_caption = Every rule that listens to all the groups gains from having more of them, by less with each pair added. The individual rule asks the same central group however many there are.

figure_10_title = Each rule with 3 to 11 groups, better projects cost less
figure_10_caption = More groups cancel noise here too, and lift the Borda count and yes-or-no voting most. What z-score scaling loses by leaving money unspent, no number of groups wins back.
