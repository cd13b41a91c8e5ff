// A worker's loop. The first message is its compiled program; each later one is a job.
// The build puts the program's generated bindings, `wasm_bindgen`, in front of this file.
self.onmessage = ({ data }) => {
  if (data instanceof WebAssembly.Module) {
    wasm_bindgen.initSync({ module: data });
  } else {
    const answer = wasm_bindgen.answer(data, (share) => postMessage(share));
    postMessage(answer, { transfer: [answer.buffer] });
  }
};
