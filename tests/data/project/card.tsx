// cubic-bezier(0.9, 0, 0, 1) isn't used
const quote = /["']/, scale = d3.linear(0, 1), mode = "linear";
const SNAP = 'cubic-bezier(0.01, 0, 0, 1)';
el.animate(frames, { easing: "ease-in", duration: 200 });
el.style.setProperty("transition", "top 1s ease");
const Box = styled.div`
  color: ${(p) => (p.on ? `red` : "blue")};
  transition: top 0.2s cubic-bezier(0.02, 0, 0, 1);
`;
export default () => <p className="ease-[cubic-bezier(0.03,0,0,1)]">Don't see https://x.y</p>;
