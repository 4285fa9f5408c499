/**
 * Each entry is a letter or group of letters, then the ways of writing it in Latin letters. Both are folded, so
 * `ž` is `z`, and `й`, `ї`, `ѓ` and `ќ` are `и`, `і`, `г` and `к`. A hyphen means that it may be left out.
 */

/** ELOT 743, ALA-LC, the classical spellings and Greeklish. */
export const GREEK = `
  α a ha, β v b, γ g y gh j, δ d dh th, ε e he, ζ z, η i e h he, θ th 8 9 0 q, ι i y j hi, κ k c ck, λ l, μ m,
  ν n, ξ x ks 3, ο o ho, π p, ρ r rh, σ s, τ t, υ y i u hy, φ f ph, χ ch h x kh, ψ ps 4, ω o w,
  αι e ae, ει i e, οι i oe e, υι i, ου u oo, αυ av af ab, ευ ev ef eb, ηυ iv if,
  μπ b mb, ντ d nd, γκ g ng nk gg, γγ ng g gk, γχ nch nh nx nkh, γξ nx, γι y j, τζ j dz, τσ ch tz, κσ x`;

/** ISO 9, BGN/PCGN, ALA-LC, the national systems, and the German, French and Polish habits. */
export const CYRILLIC = `
  а a, б b, в v w ff, г g h gh gj gy gu dj, ґ g, д d, ђ d dj, е e ye je ie yo jo io, є e ye je ie, ж z zh j sh sch,
  з z s, ѕ dz z, и i y j yi, і i y yi ji j, ј j y i, к k c kj ky q, л l, љ lj l ly, м m, н n, њ nj n ny, о o, п p, р r,
  с s, т t, ћ c ch cj tj, у u ou w oo, ф f ph, х h kh ch x, ц c ts tz z cz, ч c ch tch tsch cz cs 4, џ dz dzh dj d j,
  ш s sh sch ch sz 6, щ s sc st shch sht sch shh schtsch chtch szcz, ъ - a u y, ы y i, ь - y j i, э e,
  ю u yu ju iu iou you, я a ya ja ia q, кс x, че cho, ще shcho, дж j, ии y i, ыи y i, іи y i, ия ia, ія ia, иі ie, зг zgh, ого ovo, его evo`;

/** The national system, ISO 9984 and the spellings of chat. */
export const GEORGIAN = `
  ა a, ბ b, გ g, დ d, ე e, ვ v w, ზ z, თ t th, ი i y, კ k c, ლ l, მ m, ნ n, ო o, პ p, ჟ zh z j, რ r, ს s, ტ t,
  უ u, ფ p f ph, ქ k q kh, ღ gh g, ყ q y k, შ sh s, ჩ ch c, ც ts c, ძ dz j z, წ ts c w, ჭ ch c tch, ხ kh x h,
  ჯ j dj dzh, ჰ h`;

/** BGN/PCGN, ISO 9985 and the Western pronunciation. */
export const ARMENIAN = `
  ա a, բ b p, գ g k, դ d t, ե e ye, զ z, է e, ը y e u -, թ t th, ժ zh z j, ի i, լ l, խ kh x, ծ ts c dz, կ k g c,
  հ h, ձ dz j ts, ղ gh g l, ճ ch c j, մ m, յ y j i, ն n, շ sh s, ո o vo, չ ch c, պ p b, ջ j ch, ռ r rr, ս s,
  վ v w, տ t d, ր r, ց ts c, ւ v w, փ p ph, ք k q, օ o, ֆ f, ու u ou oo v`;

/** The pairs of a table: the letters, and one way of writing them. */
export function pairsOf(table: string): [string, string][] {
  return table.split(',').flatMap((entry) => {
    const [letters = '', ...spellings] = entry.trim().split(/\s+/);
    return spellings.map((spelling): [string, string] => [letters, spelling === '-' ? '' : spelling]);
  });
}
