import type { Selection } from 'd3-selection';
import { getCalls, m, Mock } from 'mockswap';
import { expect, it } from 'vitest';

type Svg = Selection<SVGSVGElement, unknown, null, undefined>;
type Axis = (group: Selection<SVGGElement, unknown, null, undefined>) => void;

function drawBars(svg: Svg, values: number[], axis: Axis) {
    const bars = svg.selectAll('rect').data(values).join('rect');
    svg.append('g').call(axis);
    bars.attr('height', value => value * 10);
    bars.attr('fill', 'teal');
}

it('draws a bar for each value, and an axis', () => {
    const svg = Mock.chain<Svg>();
    const axis: Axis = () => {};
    drawBars(svg.mock, [1, 2], axis);

    const bars = (s: Svg) => s.selectAll('rect').data([1, 2]).join('rect');
    expect(svg.withChain(s => bars(s).attr('fill', 'teal')).last()).wasCalled();
    expect(svg.withChain(s => s.append('g').call(axis))).wasCalledOnce();
    const [height] = getCalls(svg.withChain(s => bars(s).attr('height', m.anyFunction())));
    expect(height.args[1](2)).toBe(20);
});
