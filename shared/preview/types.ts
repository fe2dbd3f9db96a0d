export interface PreviewNode {
  type: string;
  children: PreviewNode[];
  triggers?: { on: "hover" | "click"; target: string | null }[];
}

export interface Preview {
  root: PreviewNode;
}
