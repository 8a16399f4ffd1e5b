use super::page::{Action, alternating, f, n, offer};
use super::{Context, Lesson, Page};
use crate::notation::write;
use crate::number::Matrix;
use crate::topics::matrices::{addition_factors, calkin_wilf_vertex, product, stern_brocot_vertex};
use crate::tree::{Path, Tree, Turn};

pub const LESSON: Lesson = Lesson {
    title: "Matrices and addition factors",
    summary: "One product of two matrices gives a vertex of two trees.",
    trees: &[Tree::SternBrocot, Tree::CalkinWilf],
    selects: |_| None,
    write,
};

const MOST_FACTORS: usize = 8;

fn written(matrix: &Matrix) -> String {
    let [a, b, c, d] = [&matrix.a, &matrix.b, &matrix.c, &matrix.d].map(|entry| write::number(entry, 4));
    format!("⟦{a},{b};{c},{d}⟧")
}

fn write(context: &Context, page: &mut Page) {
    let subject = context.subject(Tree::SternBrocot);
    let factors = Turn::BOTH.map(|turn| product(&Path::single(turn)));
    page.say(&format!(
        "Follow a Stern–Brocot path, and multiply by $L = {}$ for each step left and by $R = {}$ for each step right.",
        written(&factors[0]),
        written(&factors[1])
    ));
    let matrix = product(&subject.route);
    let children = factors.each_ref().map(|factor| matrix.times(factor));
    let moves =
        [("Start again", &Matrix::identity()), ("Multiply by L", &children[0]), ("Multiply by R", &children[1])];
    page.offers(
        moves.into_iter().map(|(label, matrix)| offer(label, Action::Select(stern_brocot_vertex(matrix)))).collect(),
    );
    let word = Some(write::turns(&subject.route, write::Alphabet::Letters, 30)).filter(|word| !word.is_empty());
    page.report(&format!(
        "For {} the product is *{}*. Below it, the tree of products goes on.",
        f(context.fraction.pair()),
        word.as_deref().unwrap_or("empty: the identity")
    ));
    let grandchildren =
        children.iter().flat_map(|child| factors.each_ref().map(|factor| written(&child.times(factor))));
    page.tree(
        &[format!("M = «h:{}»", written(&matrix))]
            .into_iter()
            .chain(children.iter().map(written))
            .chain(grandchildren)
            .collect::<Vec<_>>(),
    );

    page.heading("One matrix, two vertices");
    let (by_rows, by_columns) = (stern_brocot_vertex(&matrix), calkin_wilf_vertex(&matrix));
    let [in_stern_brocot, in_calkin_wilf] = [&by_rows, &by_columns].map(|vertex| page.pick(vertex));
    page.say(&format!("Add along the rows for the Stern–Brocot vertex, {in_stern_brocot}:"));
    page.formula(&format!("M ⟦1;1⟧ = ⟦{};{}⟧", n(&by_rows.p), n(&by_rows.q)));
    page.say(&format!("Add down the columns, and read from right to left, for the Calkin–Wilf vertex on the same path, {in_calkin_wilf}:"));
    page.formula(&format!("⟦1,1⟧ M = ⟦{},{}⟧", n(&by_columns.q), n(&by_columns.p)));
    page.mark(Tree::SternBrocot, &by_rows);
    page.mark(Tree::CalkinWilf, &by_columns);

    page.heading("Addition factors");
    page.say("Take a position $j$. Round it up to a power of two, $2^λ$, and repeat with what you overshot by, until nothing is left.");
    let Some(position) = subject.place.position() else {
        return page.say("Past depth 4,096 the position is too long to work with here.");
    };
    let steps = addition_factors(&position);
    let row = |index: usize| format!("{}|{}", n(&steps[index].0), steps[index].1);
    page.table("j, from the position in Stern–Brocot|λ", &write::abridged(steps.len(), MOST_FACTORS, &row));
    page.formula(&format!(
        "{} = {}",
        n(&position),
        alternating(&steps.iter().map(|&(_, lambda)| lambda as usize).collect::<Vec<_>>())
    ));
}
