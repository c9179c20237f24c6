<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>CanvasCommands</name>
    <message>
        <source>Add Node</source>
        <translation>ノードを追加</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>シンボル</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>マーク</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>名前を変更…</translation>
    </message>
    <message>
        <source>Edge Type</source>
        <translation>エッジの種類</translation>
    </message>
    <message>
        <source>Reverse Edge</source>
        <translation>エッジを反転</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>整列</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Fit to View</source>
        <translation>全体を表示</translation>
    </message>
    <message>
        <source>Change Symbol</source>
        <translation>シンボルを変更</translation>
    </message>
    <message>
        <source>Remove Mark</source>
        <translation>マークを削除</translation>
    </message>
    <message>
        <source>Set Mark</source>
        <translation>マークを設定</translation>
    </message>
    <message>
        <source>Change Edge Type</source>
        <translation>エッジの種類を変更</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Mark &amp;%1</source>
        <translation>マーク &amp;%1</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>その他…</translation>
    </message>
    <message>
        <source>Mark:</source>
        <translation>マーク:</translation>
    </message>
    <message>
        <source>&amp;Plain</source>
        <translation>通常(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Unlocks</source>
        <translation>解錠(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Other…</source>
        <translation>その他(&amp;O)…</translation>
    </message>
    <message>
        <source>Type:</source>
        <translation>種類:</translation>
    </message>
    <message>
        <source>Itself</source>
        <translation>自分自身</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前を変更</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名前:</translation>
    </message>
    <message>
        <source>Another node has that name.</source>
        <translation>その名前は別のノードが使っています。</translation>
    </message>
</context>
<context>
    <name>Cast</name>
    <message>
        <source>themselves</source>
        <translation>自分自身</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>ほか %L1 件</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 と %2</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>保持中</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>ほか %L1 件</translation>
    </message>
</context>
<context>
    <name>Chips</name>
    <message>
        <source>Pin</source>
        <translation>ピン</translation>
    </message>
    <message>
        <source>A cell belongs to a region.</source>
        <translation>セルを領域に所属させます。</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>共有</translation>
    </message>
    <message>
        <source>Cells share a region, whichever it is.</source>
        <translation>複数のセルを、いずれかの同じ領域に入れます。</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>A region has so many cells.</source>
        <translation>領域のセル数を指定します。</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>A region’s cells form a chain, a ring or any small graph.</source>
        <translation>領域のセルを鎖状、環状、または任意の小さなグラフの形にします。</translation>
    </message>
    <message>
        <source>Quota</source>
        <translation>割当</translation>
    </message>
    <message>
        <source>A share of a region has a terrain.</source>
        <translation>領域の一定割合を特定の地形にします。</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>鍵</translation>
    </message>
    <message>
        <source>A key lies in a region.</source>
        <translation>領域に鍵を置きます。</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>最小化</translation>
    </message>
    <message>
        <source>A region is as small as can be found.</source>
        <translation>領域をできるだけ小さくします。</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>最大化</translation>
    </message>
    <message>
        <source>A region is as large as can be found.</source>
        <translation>領域をできるだけ大きくします。</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>Two regions touch, and get a door.</source>
        <translation>2 つの領域を隣接させ、扉を付けます。</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>施錠</translation>
    </message>
    <message>
        <source>The door between two regions needs a key.</source>
        <translation>2 つの領域の間の扉に鍵が必要になります。</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>ゲート</translation>
    </message>
    <message>
        <source>The length of a border lies within bounds.</source>
        <translation>境界の長さを範囲内に収めます。</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>最短化</translation>
    </message>
    <message>
        <source>A border is as short as can be found.</source>
        <translation>境界をできるだけ短くします。</translation>
    </message>
    <message>
        <source>Apart</source>
        <translation>分離</translation>
    </message>
    <message>
        <source>Two regions do not touch.</source>
        <translation>2 つの領域を隣接させません。</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>自由</translation>
    </message>
    <message>
        <source>Two regions may touch or not.</source>
        <translation>2 つの領域は隣接してもしなくてもかまいません。</translation>
    </message>
</context>
<context>
    <name>CodeList</name>
    <message>
        <source>Codes in Context</source>
        <translation>文脈ごとのコード</translation>
    </message>
    <message>
        <source>%1, walkable</source>
        <translation>%1、歩行可能</translation>
    </message>
    <message>
        <source>When the training stops, each code appears here in a few of its contexts.</source>
        <translation>訓練が止まると、各コードがいくつかの文脈とともにここに表示されます。</translation>
    </message>
</context>
<context>
    <name>ComparisonChart</name>
    <message>
        <source>Difference</source>
        <translation>差分</translation>
    </message>
    <message>
        <source>%1 changed bins</source>
        <translation>変化したビン %1 個</translation>
    </message>
    <message>
        <source>Mean of</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Shift ± standard error</source>
        <translation>変化 ± 標準誤差</translation>
    </message>
</context>
<context>
    <name>ConstraintForm</name>
    <message>
        <source>Constraint</source>
        <translation>制約</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>相手</translation>
    </message>
    <message>
        <source>Exactly these cells</source>
        <translation>これらのセルのみ</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>Otherwise they are the region’s core, and it may have more</source>
        <translation>オフの場合、これらのセルは領域のコアになり、ほかのセルも加わることがあります</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>to</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>境界</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Aims of higher priority are met first</source>
        <translation>優先度の高い目標から満たします</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Every link</source>
        <translation>すべてのリンク</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 と %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1: 位置 %2</translation>
    </message>
    <message>
        <source>%1: core of %2</source>
        <translation>%1: コア %2 セル</translation>
    </message>
    <message>
        <source>%1: exact area</source>
        <translation>%1: 範囲指定</translation>
    </message>
    <message>
        <source>1 shared cell</source>
        <translation>共有セル 1 個</translation>
    </message>
    <message>
        <source>%1 shared cells</source>
        <translation>共有セル %1 個</translation>
    </message>
    <message>
        <source>%1 apart</source>
        <translation>%1 分離</translation>
    </message>
    <message>
        <source>%1 free</source>
        <translation>%1 自由</translation>
    </message>
    <message>
        <source>%1: border %2</source>
        <translation>%1: 境界 %2</translation>
    </message>
    <message>
        <source>%1: %2–%3% %4</source>
        <translation>%1: %4 %2～%3%</translation>
    </message>
    <message>
        <source>%1 smallest</source>
        <translation>%1 最小化</translation>
    </message>
    <message>
        <source>%1 largest</source>
        <translation>%1 最大化</translation>
    </message>
    <message>
        <source>%1: shortest border</source>
        <translation>%1: 境界を最短化</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>cell %1</source>
        <translation>セル %1</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 以上</translation>
    </message>
    <message>
        <source>%1–%2</source>
        <translation>%1–%2</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>割合 (%)</translation>
    </message>
    <message>
        <source>100</source>
        <translation>100</translation>
    </message>
    <message>
        <source>Quota</source>
        <translation>割当</translation>
    </message>
    <message>
        <source>A share runs from 0 to 100, with the lower end first.</source>
        <translation>割合は 0～100 で、下限を先に指定します。</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
    <message>
        <source>A cell counts if its value lies between these</source>
        <translation>値がこの範囲にあるセルを数えます</translation>
    </message>
</context>
<context>
    <name>EditorKind</name>
    <message>
        <source>Logic Program</source>
        <translation>論理プログラム</translation>
    </message>
    <message>
        <source>Tile Map</source>
        <translation>タイルマップ</translation>
    </message>
    <message>
        <source>Mission Grammar</source>
        <translation>ミッション文法</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>レイアウト</translation>
    </message>
    <message>
        <source>English Generator</source>
        <translation>英文ジェネレーター</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>memory ran out; ask for something smaller</source>
        <translation>メモリが不足しました。規模を小さくしてください</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>そのようなファイルやフォルダーはありません</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>これはフォルダーです</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>アクセス権がありません</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>ディスクがいっぱいです</translation>
    </message>
    <message>
        <source>this file is over the limit of %1 MiB</source>
        <translation>このファイルは上限の %1 MiB を超えています</translation>
    </message>
    <message>
        <source>cannot read this file: %1</source>
        <translation>このファイルを読み込めません: %1</translation>
    </message>
    <message>
        <source>cannot save this file: %1</source>
        <translation>このファイルを保存できません: %1</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true または false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>引用符で囲んだテキスト</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>[ ] で囲んだリスト</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>{ } で囲んだオブジェクト</translation>
    </message>
    <message>
        <source>null</source>
        <translation>null</translation>
    </message>
    <message>
        <source>this should be %1, not %2</source>
        <translation>ここには%2ではなく%1が必要です</translation>
    </message>
    <message>
        <source>this should be a whole number from %1 to %2</source>
        <translation>ここには %1～%2 の整数が必要です</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not one of %2</source>
        <translation>「%1」は %2 のいずれでもありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing here; is &quot;%2&quot; a slip for it?</source>
        <translation>ここに &quot;%1&quot; がありません。&quot;%2&quot; はその書き間違いではありませんか？</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing here</source>
        <translation>ここに &quot;%1&quot; がありません</translation>
    </message>
    <message>
        <source>this file is of the kind &apos;%1&apos;, where &apos;%2&apos; is needed</source>
        <translation>このファイルの種類は「%1」ですが、「%2」が必要です</translation>
    </message>
    <message>
        <source>this file has format %1, from a newer Oddsmith; this one reads up to format %2</source>
        <translation>このファイルは新しい Oddsmith の形式 %1 です。このバージョンが読めるのは形式 %2 までです</translation>
    </message>
    <message>
        <source>the JSON ends too soon; the file may be cut short</source>
        <translation>JSON が途中で終わっています。ファイルが切れている可能性があります</translation>
    </message>
    <message>
        <source>this text lacks its closing quote, or has a wrong backslash in it</source>
        <translation>このテキストに閉じ引用符がないか、不正なバックスラッシュがあります</translation>
    </message>
    <message>
        <source>this number cannot be read</source>
        <translation>この数値を読み取れません</translation>
    </message>
    <message>
        <source>the JSON has ended before this; a bracket may be closed too soon</source>
        <translation>JSON はこの手前で終わっています。括弧を閉じるのが早すぎる可能性があります</translation>
    </message>
    <message>
        <source>a colon is missing before this</source>
        <translation>この前にコロンがありません</translation>
    </message>
    <message>
        <source>a list or an object cannot end in a comma</source>
        <translation>リストやオブジェクトの末尾にカンマは置けません</translation>
    </message>
    <message>
        <source>this is not JSON; names and text go in straight double quotes</source>
        <translation>これは JSON ではありません。名前とテキストは半角の二重引用符 &quot; で囲みます</translation>
    </message>
    <message>
        <source>a comma or a closing bracket is missing before this</source>
        <translation>この前にカンマか閉じ括弧がありません</translation>
    </message>
    <message>
        <source>a value is missing before this</source>
        <translation>この前に値がありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice here</source>
        <translation>&quot;%1&quot; がここで 2 回指定されています</translation>
    </message>
    <message>
        <source>this is nested more than %1 deep</source>
        <translation>入れ子が %1 段を超えています</translation>
    </message>
    <message>
        <source>time ran out; allow more of it, or ask for less</source>
        <translation>時間切れです。制限時間を延ばすか、規模を小さくしてください</translation>
    </message>
    <message>
        <source>this is not a PNG picture; save it as one</source>
        <translation>これは PNG 画像ではありません。PNG で保存してください</translation>
    </message>
    <message>
        <source>this picture is damaged or cut off: %1</source>
        <translation>この画像は破損しているか、途中で切れています: %1</translation>
    </message>
    <message>
        <source>this picture is %1 by %2 pixels, and the limit is %3 a side</source>
        <translation>この画像は %1 × %2 ピクセルですが、上限は 1 辺 %3 です</translation>
    </message>
    <message>
        <source>error</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>note</source>
        <translation>注記</translation>
    </message>
    <message>
        <source>the argument &apos;%1&apos; is null</source>
        <translation>引数「%1」が null です</translation>
    </message>
    <message>
        <source>only a layout can be written as an answer set program</source>
        <translation>解集合プログラムとして書き出せるのはレイアウトだけです</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Markdown</source>
        <translation>Markdown</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV 表</translation>
    </message>
    <message>
        <source>The mean %1</source>
        <translation>%1 の平均</translation>
    </message>
    <message>
        <source>How many are %1</source>
        <translation>%1 に該当する数</translation>
    </message>
    <message>
        <source>The pairs in which one %1 the other</source>
        <translation>「%1」の関係にあるペアの数</translation>
    </message>
    <message>
        <source>How many different kinds the cast has</source>
        <translation>キャストに含まれる種類の数</translation>
    </message>
    <message>
        <source>The related pairs, over all verbs</source>
        <translation>関係のあるペアの数 (全動詞の合計)</translation>
    </message>
    <message>
        <source>The true adjectives, over the whole cast</source>
        <translation>成り立つ形容詞の数 (キャスト全体の合計)</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a generator in English has imagine, declare and keep</source>
        <translation>設定「%1」はありません。英文ジェネレーターの設定は imagine、declare、keep です</translation>
    </message>
    <message>
        <source>there is nothing to imagine yet; start with a sentence such as &apos;A cat can be cuddly or haughty&apos;</source>
        <translation>まだ想像できるものがありません。「A cat can be cuddly or haughty」のような文から始めてください</translation>
    </message>
    <message>
        <source>a generator in English learns from samples, not from drawings</source>
        <translation>英文ジェネレーターは手描きではなくサンプルから学習します</translation>
    </message>
    <message>
        <source>too few casts can meet the counts of the verbs; loosen the counts, or ask for so many of each kind</source>
        <translation>動詞の個数指定を満たせるキャストが少なすぎます。個数指定を緩めるか、種類ごとに数を指定してください</translation>
    </message>
    <message>
        <source>a verb can relate %1 individuals, and this cast has %2; ask for fewer</source>
        <translation>動詞で関係づけられる個体は %1 体までですが、このキャストには %2 体います。数を減らしてください</translation>
    </message>
    <message>
        <source>its own words</source>
        <translation>テスト自体の文言</translation>
    </message>
    <message>
        <source>none can exist, as is proved by %1</source>
        <translation>存在し得ないことが %1 から証明されます</translation>
    </message>
    <message>
        <source>here is one</source>
        <translation>該当する例があります</translation>
    </message>
    <message>
        <source>but here is one</source>
        <translation>しかし該当する例があります</translation>
    </message>
    <message>
        <source>the search gave up before it found one or a proof that none exists</source>
        <translation>例も、存在しないことの証明も見つからないまま探索を打ち切りました</translation>
    </message>
    <message>
        <source>none can exist alone or in a small cast, as is proved by %1</source>
        <translation>単独でも小さなキャストの中でも存在し得ないことが %1 から証明されます</translation>
    </message>
    <message>
        <source>Running the tests</source>
        <translation>テストを実行中</translation>
    </message>
    <message>
        <source>nothing can be “%1”: it contradicts itself</source>
        <translation>「%1」に該当するものはありません: それ自体が矛盾しています</translation>
    </message>
    <message>
        <source>those that are kept no longer fit the sentences; let them go, to draw “%1” afresh</source>
        <translation>保持中の個体が文に合わなくなりました。保持を解除して「%1」を抽選し直してください</translation>
    </message>
    <message>
        <source>“%1” is impossible, because of this sentence</source>
        <translation>この文があるため、「%1」は不可能です</translation>
    </message>
    <message>
        <source>“%1” is impossible, because these %2 sentences clash</source>
        <translation>これら %2 個の文が矛盾するため、「%1」は不可能です</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
    <message>
        <source>each pair is drawn by itself</source>
        <translation>各ペアを個別に抽選します</translation>
    </message>
    <message>
        <source>each individual&apos;s partners are drawn from a decision diagram</source>
        <translation>各個体の相手を決定図から抽選します</translation>
    </message>
    <message>
        <source>all pairs are drawn again until they meet the counts</source>
        <translation>個数指定を満たすまで全ペアを抽選し直します</translation>
    </message>
    <message>
        <source>the ways to meet the counts are counted, and one is drawn</source>
        <translation>個数指定を満たす組み合わせを数え上げ、1 つを抽選します</translation>
    </message>
    <message>
        <source>%1 Markov chains have an R-hat of %2, where below 1.1 is good</source>
        <translation>%1 本のマルコフ連鎖の R-hat は %2 です (1.1 未満が良好)</translation>
    </message>
    <message>
        <source>%1, but they are stuck on different answers</source>
        <translation>%1。ただし、連鎖ごとに異なる答えから動けなくなっています</translation>
    </message>
    <message>
        <source>found no cast for “%1” that meets the counts of the verbs, and no proof that there is none; try a smaller cast, or looser counts</source>
        <translation>「%1」について、動詞の個数指定を満たすキャストも、存在しないことの証明も見つかりませんでした。キャストを小さくするか、個数指定を緩めてください</translation>
    </message>
    <message>
        <source>%1 should hold of %2 of the pairs, but that cannot be met in this cast; it comes to %3</source>
        <translation>%1 はペアの %2 で成り立つはずですが、このキャストでは満たせず、%3 になります</translation>
    </message>
    <message>
        <source>the chains mix poorly (%1), so some relations come up too often; loosen the counts or ask for fewer</source>
        <translation>連鎖の混合が悪いため (%1)、一部の関係が出すぎます。個数指定を緩めるか、数を減らしてください</translation>
    </message>
    <message>
        <source>the sentences tie too much together to work out the odds of “%1”; use fewer counts over the cast, fewer adjectives in sentences with verbs, or a smaller cast</source>
        <translation>文どうしの結び付きが多すぎて「%1」の確率を計算できません。キャスト全体への個数指定や、動詞を含む文の形容詞を減らすか、キャストを小さくしてください</translation>
    </message>
    <message>
        <source>Markov chains</source>
        <translation>マルコフ連鎖</translation>
    </message>
    <message>
        <source>Too many individuals are related to draw them exactly. Every cast keeps the rules, but the odds of %1 are only near the true ones: %2.</source>
        <translation>関係のある個体が多すぎて厳密には抽選できません。どのキャストもルールを守りますが、%1 の確率は近似値です: %2。</translation>
    </message>
    <message>
        <source>Decision diagrams</source>
        <translation>決定図</translation>
    </message>
    <message>
        <source>Each cast is an independent draw at the true odds.</source>
        <translation>各キャストは真の確率に従って独立に抽選されます。</translation>
    </message>
    <message>
        <source>Individuals: %1</source>
        <translation>個体: %1</translation>
    </message>
    <message>
        <source>Different descriptions: %1</source>
        <translation>異なる説明文: %1</translation>
    </message>
    <message>
        <source>Variables of kinds and adjectives: %1</source>
        <translation>種類と形容詞の変数: %1</translation>
    </message>
    <message>
        <source>Edges in their decision diagrams: %1</source>
        <translation>その決定図のエッジ: %1</translation>
    </message>
    <message>
        <source>Sets of shares fitted: %1</source>
        <translation>適合させた割合の組: %1</translation>
    </message>
    <message>
        <source>Constraints: %1</source>
        <translation>制約: %1</translation>
    </message>
    <message>
        <source>For %1: %2</source>
        <translation>%1 について: %2</translation>
    </message>
    <message>
        <source>the odds in this file stay as they are; teach it by itself</source>
        <translation>このファイルの確率は変更されません。単独で教示してください</translation>
    </message>
    <message>
        <source>there are no examples to learn from</source>
        <translation>学習に使える例がありません</translation>
    </message>
    <message>
        <source>the sentences tie too much together to learn their odds</source>
        <translation>文どうしの結び付きが多すぎて確率を学習できません</translation>
    </message>
    <message>
        <source>“%1” should make up %2 of %3, but the rules allow none</source>
        <translation>「%1」は %3 の %2 を占めるはずですが、ルール上 1 つも存在できません</translation>
    </message>
    <message>
        <source>“%1” should make up %2 of %3, but that cannot be met along with the other sentences; it comes to %4</source>
        <translation>「%1」は %3 の %2 を占めるはずですが、ほかの文と両立できず、%4 になります</translation>
    </message>
    <message>
        <source>“%1” should make up %2 of %3, but that cannot be met in this cast, with its counts and relations; it comes to %4</source>
        <translation>「%1」は %3 の %2 を占めるはずですが、このキャストの個数指定と関係のもとでは満たせず、%4 になります</translation>
    </message>
    <message>
        <source>no sentence mentions “%1”, so it is left out</source>
        <translation>「%1」はどの文にも出てこないため、除外します</translation>
    </message>
    <message>
        <source>a cast can hold %1 individuals, parts included; ask for fewer</source>
        <translation>キャストに含められる個体はパーツ込みで %1 体までです。数を減らしてください</translation>
    </message>
    <message>
        <source>each %1 would have a %1 of its own, without end; relate them with a verb instead</source>
        <translation>各 %1 がさらに %1 を持つことになり、際限がありません。代わりに動詞で関係づけてください</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>  imagine five cats: draws a cast</source>
        <translation>  imagine five cats: キャストを抽選します</translation>
    </message>
    <message>
        <source>  test: runs the generator&apos;s tests</source>
        <translation>  test: ジェネレーターのテストを実行します</translation>
    </message>
    <message>
        <source>  undo, start over: forgets the last typed sentence, or all of them</source>
        <translation>  undo, start over: 最後に入力した文、または入力したすべての文を取り消します</translation>
    </message>
    <message>
        <source>  save NAME: writes the typed sentences to NAME.gen</source>
        <translation>  save NAME: 入力した文を NAME.gen に書き出します</translation>
    </message>
    <message>
        <source>  ontology, show mermaid: lists the words, or gives a diagram of them</source>
        <translation>  ontology, show mermaid: 語の一覧、またはその図を表示します</translation>
    </message>
    <message>
        <source>  decompile, stats: shows the compiled constraints, or their sizes</source>
        <translation>  decompile, stats: コンパイル済みの制約、またはその規模を表示します</translation>
    </message>
    <message>
        <source>  debug: shows how each typed sentence is read</source>
        <translation>  debug: 入力した各文がどう解釈されるかを表示します</translation>
    </message>
    <message>
        <source>  grade FOLDER: runs the tests on each generator in a folder</source>
        <translation>  grade FOLDER: フォルダー内の各ジェネレーターにテストを実行します</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Adjectives: %1</source>
        <translation>形容詞: %1</translation>
    </message>
    <message>
        <source>Verbs: %1</source>
        <translation>動詞: %1</translation>
    </message>
    <message>
        <source>Properties and parts: %1</source>
        <translation>プロパティとパーツ: %1</translation>
    </message>
    <message>
        <source>%1: %2 of %3 tests pass</source>
        <translation>%1: テスト %3 件中 %2 件合格</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>this generator has no tests to grade by</source>
        <translation>このジェネレーターには採点に使うテストがありません</translation>
    </message>
    <message>
        <source>there are no generators in %1</source>
        <translation>%1 にジェネレーターがありません</translation>
    </message>
    <message>
        <source>no sentences have been typed</source>
        <translation>まだ文が入力されていません</translation>
    </message>
    <message>
        <source>%1 exists already; choose another name</source>
        <translation>%1 は既に存在します。別の名前を選んでください</translation>
    </message>
    <message>
        <source>Saved the typed sentences to %1</source>
        <translation>入力した文を %1 に保存しました</translation>
    </message>
    <message>
        <source>  %1: %2</source>
        <translation>  %1: %2</translation>
    </message>
    <message>
        <source>Forgot all the typed sentences</source>
        <translation>入力した文をすべて取り消しました</translation>
    </message>
    <message>
        <source>no typed sentence is left to undo</source>
        <translation>取り消せる入力文はもうありません</translation>
    </message>
    <message>
        <source>Forgot &apos;%1&apos;</source>
        <translation>「%1」を取り消しました</translation>
    </message>
    <message>
        <source>Tracing is on</source>
        <translation>トレースはオンです</translation>
    </message>
    <message>
        <source>Tracing is off</source>
        <translation>トレースはオフです</translation>
    </message>
    <message>
        <source>give a name after &apos;%1&apos;</source>
        <translation>「%1」の後に名前を指定してください</translation>
    </message>
    <message>
        <source>this would make &apos;%1&apos; a kind of itself</source>
        <translation>これでは「%1」が自分自身の一種になります</translation>
    </message>
    <message>
        <source>only one kind or adjective can be denied at a time</source>
        <translation>一度に否定できる種類または形容詞は 1 つだけです</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ambiguous: it is an adjective here, and a kind in &apos;%2&apos; on line %3; rename one of them</source>
        <translation>「%1」があいまいです: ここでは形容詞ですが、%3 行目の「%2」では種類です。どちらかの名前を変えてください</translation>
    </message>
    <message>
        <source>no %1 can be %3 %2, since the two kinds are unrelated; did you mean &apos;is a kind of %2&apos;?</source>
        <translation>2 つの種類は無関係なので、%1 が「%3 %2」になることはありません。「is a kind of %2」のことですか？</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in this list twice; to make it likelier, write &apos;%1 (2)&apos;</source>
        <translation>「%1」がこのリストに 2 回あります。出やすくするには「%1 (2)」と書きます</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as one adjective; should the full stop be a comma?</source>
        <translation>「%1」は 1 つの形容詞として解釈されます。ピリオドはカンマの間違いではありませんか？</translation>
    </message>
    <message>
        <source>in a list, &apos;and&apos; picks one, as &apos;or&apos; does; for both, write &apos;both %1 and %2&apos;</source>
        <translation>リスト内の「and」は「or」と同じく 1 つを選びます。両方にするには「both %1 and %2」と書きます</translation>
    </message>
    <message>
        <source>no sentence says what &apos;%1&apos; is; for an individual, add &apos;%1 is a ...&apos;, and for a kind, start with &apos;a&apos; or &apos;every&apos;</source>
        <translation>「%1」が何かを述べる文がありません。個体なら「%1 is a ...」を追加し、種類なら「a」か「every」で始めてください</translation>
    </message>
    <message>
        <source>this has no effect, since no other sentence mentions &apos;%1&apos;</source>
        <translation>「%1」はほかの文に出てこないため、これは効果がありません</translation>
    </message>
    <message>
        <source>this has no effect, since &apos;%1&apos; is not a kind of anything</source>
        <translation>「%1」は何の一種でもないため、これは効果がありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ambiguous: it is read as how often %2 turn up; for the adjective, write &apos;always %1&apos;</source>
        <translation>「%1」があいまいです: %2 の出現頻度として解釈されます。形容詞なら「always %1」と書いてください</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a kind, which cannot be hidden; to leave out its line, write &apos;Do not print %2&apos;</source>
        <translation>「%1」は種類なので隠せません。その行を省くには「Do not print %2」と書きます</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as a new kind, unrelated to &apos;%2&apos;, since no sentence brings in &apos;%3&apos;</source>
        <translation>「%3」を導入する文がないため、「%1」は「%2」と無関係の新しい種類として解釈されます</translation>
    </message>
    <message>
        <source>no other sentence mentions &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>「%1」はほかの文に出てきません。「%2」のことですか？</translation>
    </message>
    <message>
        <source>a weight lies between 0 and %1</source>
        <translation>重みは 0～%1 の範囲です</translation>
    </message>
    <message>
        <source>the sentence ends where %1 should follow</source>
        <translation>%1が続くべきところで文が終わっています</translation>
    </message>
    <message>
        <source>reading stops at &apos;%1&apos;, where %2 should be</source>
        <translation>「%1」で解釈が止まりました。ここには%2が必要です</translation>
    </message>
    <message>
        <source>the end of the sentence</source>
        <translation>文末</translation>
    </message>
    <message>
        <source>a count is a whole number from 0 to a million</source>
        <translation>個数は 0～100 万の整数です</translation>
    </message>
    <message>
        <source>a percentage lies between 0 and 100</source>
        <translation>パーセントは 0～100 の範囲です</translation>
    </message>
    <message>
        <source>the smaller number comes first</source>
        <translation>小さいほうの数を先に書きます</translation>
    </message>
    <message>
        <source>%1 should follow &apos;%2&apos;</source>
        <translation>「%2」の後には%1が必要です</translation>
    </message>
    <message>
        <source>a name can be %1 words long at most</source>
        <translation>名前は %1 語までです</translation>
    </message>
    <message>
        <source>the sign &apos;%1&apos; can stand only inside quotes</source>
        <translation>記号「%1」は引用符の中でのみ使えます</translation>
    </message>
    <message>
        <source>a noun</source>
        <translation>名詞</translation>
    </message>
    <message>
        <source>this quote is never closed</source>
        <translation>この引用符が閉じられていません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ambiguous: it is a kind here, and an adjective in &apos;%2&apos; on line %3; rename one of them</source>
        <translation>「%1」があいまいです: ここでは種類ですが、%3 行目の「%2」では形容詞です。どちらかの名前を変えてください</translation>
    </message>
    <message>
        <source>no sentence brings in &apos;%1&apos;</source>
        <translation>「%1」を導入する文がありません</translation>
    </message>
    <message>
        <source>the folder %1 holds no .gen file</source>
        <translation>フォルダー %1 に .gen ファイルがありません</translation>
    </message>
    <message>
        <source>a generator has %1 files at most</source>
        <translation>1 つのジェネレーターのファイルは %1 個までです</translation>
    </message>
    <message>
        <source>there is no generator to import at %1</source>
        <translation>%1 にインポートできるジェネレーターがありません</translation>
    </message>
    <message>
        <source>the kind &apos;%1&apos;</source>
        <translation>種類「%1」</translation>
    </message>
    <message>
        <source>the adjective &apos;%1&apos;</source>
        <translation>形容詞「%1」</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 + %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no kind; a noun must follow it</source>
        <translation>「%1」は種類を指していません。後に名詞が必要です</translation>
    </message>
    <message>
        <source>no sentence brings in &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>「%1」を導入する文がありません。「%2」のことですか？</translation>
    </message>
    <message>
        <source>no sentence brings in &apos;%1&apos;; this generator has %2</source>
        <translation>「%1」を導入する文がありません。このジェネレーターにあるのは %2 です</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ambiguous: it could be %2, or %3; join the words of the longer name with hyphens, or rename it</source>
        <translation>「%1」があいまいです: %2とも%3とも読めます。長いほうの名前の語をハイフンでつなぐか、名前を変えてください</translation>
    </message>
    <message>
        <source>an upper limit alone goes with &apos;can&apos;; for both limits, write &apos;must&apos; with &apos;between 1 and %1&apos;</source>
        <translation>上限だけなら「can」を使います。上下限の両方なら「must」と「between 1 and %1」を使います</translation>
    </message>
    <message>
        <source>&apos;at least&apos; goes with &apos;must&apos;, not with &apos;can&apos;</source>
        <translation>「at least」は「can」ではなく「must」と一緒に使います</translation>
    </message>
    <message>
        <source>to set a limit, write &apos;can&apos; with &apos;at most&apos;</source>
        <translation>上限を設けるには「can」と「at most」を使います</translation>
    </message>
    <message>
        <source>a verb</source>
        <translation>動詞</translation>
    </message>
    <message>
        <source>no whole number lies in this range</source>
        <translation>この範囲に整数はありません</translation>
    </message>
    <message>
        <source>an adjective</source>
        <translation>形容詞</translation>
    </message>
    <message>
        <source>this asks for %1, but the list has only %2</source>
        <translation>%1 個を求めていますが、リストには %2 個しかありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; goes with &apos;can&apos;; say how many each must have in a sentence of its own</source>
        <translation>「%1」は「can」と一緒に使います。それぞれに必須の数は別の文で述べてください</translation>
    </message>
    <message>
        <source>the name of a property</source>
        <translation>プロパティ名</translation>
    </message>
    <message>
        <source>the name of a list</source>
        <translation>リスト名</translation>
    </message>
    <message>
        <source>the number of parts is fixed, so give one plain number</source>
        <translation>パーツの数は固定なので、数を 1 つだけ指定してください</translation>
    </message>
    <message>
        <source>a part or a property</source>
        <translation>パーツまたはプロパティ</translation>
    </message>
    <message>
        <source>there is no list &apos;%1.txt&apos; beside this file; did you mean &apos;%2&apos;?</source>
        <translation>このファイルと同じ場所にリスト「%1.txt」がありません。「%2」のことですか？</translation>
    </message>
    <message>
        <source>there is no list &apos;%1.txt&apos; beside this file; make one, with a value on each line</source>
        <translation>このファイルと同じ場所にリスト「%1.txt」がありません。1 行に 1 つ値を書いて作成してください</translation>
    </message>
    <message>
        <source>this range of %1 lies outside that of &apos;%2&apos;; where both apply, the more specific one is used</source>
        <translation>この %1 の範囲は「%2」の範囲の外にあります。両方が当てはまる場合は、より具体的なほうを使います</translation>
    </message>
    <message>
        <source>[%1] is no property or part, and is printed as it stands; did you mean [%2]?</source>
        <translation>[%1] はプロパティでもパーツでもないため、そのまま出力されます。[%2] のことですか？</translation>
    </message>
    <message>
        <source>[%1] is no property or part, and is printed as it stands</source>
        <translation>[%1] はプロパティでもパーツでもないため、そのまま出力されます</translation>
    </message>
    <message>
        <source>the list &apos;%1&apos; is empty; put a value on each line</source>
        <translation>リスト「%1」が空です。1 行に 1 つ値を書いてください</translation>
    </message>
    <message>
        <source>parts belong to a whole kind, such as &apos;%1&apos;; to give one to only some, relate them with a verb</source>
        <translation>パーツは「%1」のような種類全体に属します。一部にだけ持たせるには動詞で関係づけてください</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a command, which belongs at the prompt or on a button: Pressing &quot;go&quot; means &quot;%2&quot;</source>
        <translation>「%1」はコマンドなので、プロンプトかボタンで使います: Pressing &quot;go&quot; means &quot;%2&quot;</translation>
    </message>
    <message>
        <source>reading stops at &apos;%1&apos;; did you mean &apos;%2&apos;? Nearest forms: %3</source>
        <translation>「%1」で解釈が止まりました。「%2」のことですか？ 近い文型: %3</translation>
    </message>
    <message>
        <source>the sentence ends where &apos;is&apos;, &apos;has&apos;, &apos;can&apos; or &apos;must&apos; should follow. Nearest forms: %1</source>
        <translation>「is」「has」「can」「must」のいずれかが続くべきところで文が終わっています。近い文型: %1</translation>
    </message>
    <message>
        <source>reading stops at &apos;%1&apos;, where &apos;is&apos;, &apos;has&apos;, &apos;can&apos; or &apos;must&apos; should be. Nearest forms: %2</source>
        <translation>「%1」で解釈が止まりました。ここには「is」「has」「can」「must」のいずれかが必要です。近い文型: %2</translation>
    </message>
    <message>
        <source>%1. Nearest forms: %2</source>
        <translation>%1。近い文型: %2</translation>
    </message>
    <message>
        <source>%1 more sentences are not understood</source>
        <translation>ほかにも解釈できない文が %1 個あります</translation>
    </message>
    <message>
        <source>this button will not work: %1</source>
        <translation>このボタンは動作しません: %1</translation>
    </message>
    <message>
        <source>ask for one or more</source>
        <translation>1 以上を指定してください</translation>
    </message>
    <message>
        <source>a kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>this request is too long</source>
        <translation>このリクエストは長すぎます</translation>
    </message>
    <message>
        <source>say what to imagine, as in &apos;imagine five cats&apos;</source>
        <translation>「imagine five cats」のように、想像するものを指定してください</translation>
    </message>
    <message>
        <source>a label in quotes and &apos;means&apos;</source>
        <translation>引用符で囲んだラベルと「means」</translation>
    </message>
    <message>
        <source>&apos;mention being&apos; or &apos;print&apos;</source>
        <translation>「mention being」または「print」</translation>
    </message>
    <message>
        <source>name two verbs, with &apos;and&apos; between them</source>
        <translation>2 つの動詞を「and」でつないで指定してください</translation>
    </message>
    <message>
        <source>a count such as &apos;exactly one&apos;</source>
        <translation>「exactly one」のような個数</translation>
    </message>
    <message>
        <source>a share or a count is of one adjective or kind; give &apos;%1&apos; a sentence of its own</source>
        <translation>割合や個数は 1 つの形容詞または種類に対して指定します。「%1」は別の文にしてください</translation>
    </message>
    <message>
        <source>&apos;is&apos; or &apos;are&apos;</source>
        <translation>「is」または「are」</translation>
    </message>
    <message>
        <source>&apos;is&apos;, &apos;has&apos;, &apos;can&apos; or &apos;must&apos;</source>
        <translation>「is」「has」「can」「must」のいずれか</translation>
    </message>
    <message>
        <source>&apos;be&apos; or a verb</source>
        <translation>「be」または動詞</translation>
    </message>
    <message>
        <source>reading stops after &apos;%1&apos;: a verb needs an object, and an adjective needs &apos;be&apos; before it</source>
        <translation>「%1」の後で解釈が止まりました: 動詞には目的語が、形容詞には直前の「be」が必要です</translation>
    </message>
    <message>
        <source>reading stops at &apos;%1&apos;: the verb &apos;%2&apos; needs an object with a count, such as &apos;many&apos; or &apos;one other&apos;</source>
        <translation>「%1」で解釈が止まりました: 動詞「%2」には「many」や「one other」のような個数付きの目的語が必要です</translation>
    </message>
    <message>
        <source>this names the verb &apos;%1&apos; twice</source>
        <translation>動詞「%1」が 2 回指定されています</translation>
    </message>
    <message>
        <source>no sentence says who can %1 whom, so nobody does</source>
        <translation>誰が誰に %1 できるかを述べる文がないため、誰もしません</translation>
    </message>
    <message>
        <source>Drawing samples</source>
        <translation>サンプルを抽選中</translation>
    </message>
    <message>
        <source>the last sample&apos;s index is too large</source>
        <translation>最後のサンプルの番号が大きすぎます</translation>
    </message>
    <message>
        <source>this is a number where a condition is needed; compare it with something, as in &apos;&gt; 0&apos;</source>
        <translation>条件が必要なところに数値があります。「&gt; 0」のように何かと比較してください</translation>
    </message>
    <message>
        <source>an expression may have at most %1 words and signs</source>
        <translation>式に使える語と記号は %1 個までです</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not expected here</source>
        <translation>ここに「%1」は書けません</translation>
    </message>
    <message>
        <source>a closing bracket is missing here</source>
        <translation>ここに閉じ括弧がありません</translation>
    </message>
    <message>
        <source>a metric or a number is missing here</source>
        <translation>ここに指標または数値がありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number</source>
        <translation>「%1」は数値ではありません</translation>
    </message>
    <message>
        <source>there is no metric &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>指標「%1」はありません。「%2」のことですか？</translation>
    </message>
    <message>
        <source>there is no metric &apos;%1&apos;; this generator has none</source>
        <translation>指標「%1」はありません。このジェネレーターには指標がありません</translation>
    </message>
    <message>
        <source>there is no metric &apos;%1&apos;; this generator has %2</source>
        <translation>指標「%1」はありません。このジェネレーターにあるのは %2 です</translation>
    </message>
    <message>
        <source>write decimals with a point, and join conditions with &apos;and&apos;</source>
        <translation>小数にはピリオドを使い、条件は「and」でつないでください</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no meaning in an expression</source>
        <translation>「%1」は式の中では使えません</translation>
    </message>
    <message>
        <source>this generator has no weights to teach</source>
        <translation>このジェネレーターには教示できる重みがありません</translation>
    </message>
    <message>
        <source>the preferences turned down all of %1 draws; bring their weights nearer to 1</source>
        <translation>優先条件により %1 回の抽選がすべて棄却されました。重みを 1 に近づけてください</translation>
    </message>
    <message>
        <source>a preference ends in a colon and a weight of 0 or more, as in &apos;loops &gt; 2:5&apos;</source>
        <translation>優先条件の末尾には、「loops &gt; 2:5」のようにコロンと 0 以上の重みを付けます</translation>
    </message>
    <message>
        <source>Teaching, round %1: %2 of %3 meet the target</source>
        <translation>教示中、ラウンド %1: %3 件中 %2 件が目標を達成</translation>
    </message>
    <message>
        <source>teaching found no way to “%1”; try a target nearer to what the generator makes now, or more rounds</source>
        <translation>教示では「%1」に近づく方法が見つかりませんでした。現在の出力に近い目標にするか、ラウンドを増やしてください</translation>
    </message>
    <message>
        <source>no round made more samples meet the target, so nothing is changed</source>
        <translation>どのラウンドでも目標を満たすサンプルが増えなかったため、何も変更していません</translation>
    </message>
    <message>
        <source>the weights alone cannot make most samples meet this target; require it as well</source>
        <translation>重みだけでは大半のサンプルをこの目標に合わせられません。必須条件にも指定してください</translation>
    </message>
    <message>
        <source>variety has fallen by more than half; try a wider target or fewer rounds</source>
        <translation>多様性が半分未満に下がりました。目標を広げるか、ラウンドを減らしてください</translation>
    </message>
    <message>
        <source>%1; did you mean &apos;%2&apos;?</source>
        <translation>%1。「%2」のことですか？</translation>
    </message>
    <message>
        <source>in the axiom</source>
        <translation>公理</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and every other rule have weight 0; give one a weight</source>
        <translation>「%1」を含むすべてのルールの重みが 0 です。いずれかに重みを付けてください</translation>
    </message>
    <message>
        <source>this needs a name</source>
        <translation>名前が必要です</translation>
    </message>
    <message>
        <source>&apos;*&apos; stands for anything, so it cannot be a name</source>
        <translation>「*」は任意のものを表すため、名前には使えません</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is used twice</source>
        <translation>名前「%1」が 2 回使われています</translation>
    </message>
    <message>
        <source>%1, two nodes have the id &apos;%2&apos;</source>
        <translation>%1: 2 つのノードが同じ ID「%2」を持っています</translation>
    </message>
    <message>
        <source>%1, two nodes have the mark %2</source>
        <translation>%1: 2 つのノードが同じマーク %2 を持っています</translation>
    </message>
    <message>
        <source>%1, the symbol &apos;%2&apos; is not in the alphabet</source>
        <translation>%1: シンボル「%2」はアルファベットにありません</translation>
    </message>
    <message>
        <source>%1, an edge leads nowhere: no node has the id &apos;%2&apos;</source>
        <translation>%1: 行き先のないエッジがあります。ID「%2」のノードがありません</translation>
    </message>
    <message>
        <source>%1, &apos;*&apos; has no symbol to keep: it needs the mark of a node on a rule&apos;s left side</source>
        <translation>%1: 「*」が引き継ぐシンボルがありません。ルールの左辺にあるノードのマークが必要です</translation>
    </message>
    <message>
        <source>%1, there may be at most %2 nodes</source>
        <translation>%1: ノードは %2 個までです</translation>
    </message>
    <message>
        <source>%1, a weight must lie from 0 to %2</source>
        <translation>%1: 重みは 0～%2 にしてください</translation>
    </message>
    <message>
        <source>in rule &apos;%1&apos;</source>
        <translation>ルール「%1」</translation>
    </message>
    <message>
        <source>on the left side of rule &apos;%1&apos;</source>
        <translation>ルール「%1」の左辺</translation>
    </message>
    <message>
        <source>in a forbidden context of rule &apos;%1&apos;</source>
        <translation>ルール「%1」の禁止文脈</translation>
    </message>
    <message>
        <source>on right side %1 of rule &apos;%2&apos;</source>
        <translation>ルール「%2」の右辺 %1</translation>
    </message>
    <message>
        <source>rule &apos;%1&apos; has no right side</source>
        <translation>ルール「%1」に右辺がありません</translation>
    </message>
    <message>
        <source>every right side of rule &apos;%1&apos; has weight 0; give one a weight</source>
        <translation>ルール「%1」の右辺の重みがすべて 0 です。いずれかに重みを付けてください</translation>
    </message>
    <message>
        <source>in step %1 of recipe &apos;%2&apos;</source>
        <translation>レシピ「%2」のステップ %1</translation>
    </message>
    <message>
        <source>%1, there is no rule or group &apos;%2&apos;</source>
        <translation>%1: ルールまたはグループ「%2」がありません</translation>
    </message>
    <message>
        <source>%1, the least, %2, is above the most, %3</source>
        <translation>%1: 最小値 %2 が最大値 %3 を超えています</translation>
    </message>
    <message>
        <source>there is no recipe &apos;%1&apos;</source>
        <translation>レシピ「%1」はありません</translation>
    </message>
    <message>
        <source>in the learnt odds of rule &apos;%1&apos;</source>
        <translation>ルール「%1」の学習済み確率</translation>
    </message>
    <message>
        <source>the grammar does not stop: it reached the limit of %1 applications or %2 nodes, mostly by rule &apos;%3&apos;; cap that rule, or the applications overall</source>
        <translation>文法が停止しません: 主にルール「%3」により、適用 %1 回またはノード %2 個の上限に達しました。そのルールか全体の適用回数に上限を設けてください</translation>
    </message>
    <message>
        <source>in step %1 of recipe &apos;%2&apos;, &apos;%3&apos; could not be applied %4 times in any of %5 tries; lower the least, or move the step after one that makes what it matches</source>
        <translation>レシピ「%2」のステップ %1 で、%5 回試しても「%3」を %4 回適用できませんでした。最小値を下げるか、マッチ対象を作るステップの後ろに移動してください</translation>
    </message>
    <message>
        <source>rule &apos;%1&apos; matches in too many ways, past the limit of %2 matches in one mission; join the nodes of its left side, or cap the applications</source>
        <translation>ルール「%1」のマッチが多すぎて、1 ミッションあたりの上限 %2 件を超えました。左辺のノードをつなぐか、適用回数に上限を設けてください</translation>
    </message>
    <message>
        <source>looking for rule &apos;%1&apos; passed the limit of %2 steps in one mission; make its left side more specific, or cap the applications</source>
        <translation>ルール「%1」の探索が 1 ミッションあたりの上限 %2 ステップを超えました。左辺をより具体的にするか、適用回数に上限を設けてください</translation>
    </message>
    <message>
        <source>applications must be a whole number, not &apos;%1&apos;</source>
        <translation>applications には「%1」ではなく整数を指定してください</translation>
    </message>
    <message>
        <source>Weighted rules</source>
        <translation>重み付きルール</translation>
    </message>
    <message>
        <source>Each match is picked in proportion to its rule&apos;s weight.</source>
        <translation>各マッチはルールの重みに比例して選ばれます。</translation>
    </message>
    <message>
        <source>Taught rules</source>
        <translation>教示済みルール</translation>
    </message>
    <message>
        <source>In %1 situations, each a set of applicable rules, the rule is picked by learnt odds. Elsewhere the weights hold.</source>
        <translation>%1 通りの状況 (適用可能なルールの組) では学習済みの確率でルールを選びます。それ以外では重みに従います。</translation>
    </message>
    <message>
        <source>two nodes of the mission have the id &apos;%1&apos;</source>
        <translation>ミッションの 2 つのノードが同じ ID「%1」を持っています</translation>
    </message>
    <message>
        <source>node &apos;%1&apos; needs a symbol; &apos;*&apos; belongs only in rules</source>
        <translation>ノード「%1」にはシンボルが必要です。「*」はルールでのみ使えます</translation>
    </message>
    <message>
        <source>an edge of the mission leads nowhere: no node has the id &apos;%1&apos;</source>
        <translation>ミッションに行き先のないエッジがあります: ID「%1」のノードがありません</translation>
    </message>
    <message>
        <source>an example is a mission with &quot;nodes&quot; and &quot;edges&quot;, or a sample line with a &quot;graph&quot;; make those from a grammar, without --metrics-only</source>
        <translation>例には、&quot;nodes&quot; と &quot;edges&quot; を持つミッションか、&quot;graph&quot; を持つサンプル行を使います。--metrics-only を付けずに文法から作成してください</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 と %2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>The grammar cannot make %1.</source>
        <translation>この文法では%1を作れません。</translation>
    </message>
    <message>
        <source>%1 The obstacle seems to be %2.</source>
        <translation>%1原因は%2のようです。</translation>
    </message>
    <message>
        <source>With the new rule &apos;%1&apos; it makes the whole mission.</source>
        <translation>新しいルール「%1」があれば、ミッション全体を作れます。</translation>
    </message>
    <message>
        <source>Rule &apos;%1&apos; would go on to rewrite it.</source>
        <translation>ルール「%1」がさらに書き換えてしまいます。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; (node %2)</source>
        <translation>「%1」(ノード %2)</translation>
    </message>
    <message>
        <source>%1 in that place</source>
        <translation>その位置の%1</translation>
    </message>
    <message>
        <source>the edge from %1 to %2</source>
        <translation>%1から%2へのエッジ</translation>
    </message>
    <message>
        <source>a new &apos;%1&apos;</source>
        <translation>新しい「%1」</translation>
    </message>
    <message>
        <source>an edge from %1 to %2</source>
        <translation>%1から%2へのエッジ</translation>
    </message>
    <message>
        <source>this mission without %1</source>
        <translation>%1のないこのミッション</translation>
    </message>
    <message>
        <source>more nodes</source>
        <translation>追加のノード</translation>
    </message>
    <message>
        <source>No small change to it was found that would help.</source>
        <translation>小さな変更で解決する方法は見つかりませんでした。</translation>
    </message>
    <message>
        <source>The search ended before it could tell whether the grammar makes this mission.</source>
        <translation>文法がこのミッションを作れるか判定する前に探索が終了しました。</translation>
    </message>
    <message>
        <source>The grammar cannot make this mission: its alphabet has no &apos;%1&apos;.</source>
        <translation>この文法ではこのミッションを作れません: アルファベットに「%1」がありません。</translation>
    </message>
    <message>
        <source>The grammar cannot make this mission.</source>
        <translation>この文法ではこのミッションを作れません。</translation>
    </message>
    <message>
        <source>The grammar makes this mission in one step.</source>
        <translation>この文法はこのミッションを 1 ステップで作れます。</translation>
    </message>
    <message>
        <source>The grammar makes this mission in %1 steps.</source>
        <translation>この文法はこのミッションを %1 ステップで作れます。</translation>
    </message>
    <message>
        <source>It is not a mission.</source>
        <translation>これはミッションではありません。</translation>
    </message>
    <message>
        <source>in all, %1 of %2 examples are left out</source>
        <translation>%2 件の例のうち、合計 %1 件を除外しました</translation>
    </message>
    <message>
        <source>It has a mistake: %1.</source>
        <translation>誤りがあります: %1。</translation>
    </message>
    <message>
        <source>Finding how the grammar makes example %1</source>
        <translation>例 %1 の導出を探索中</translation>
    </message>
    <message>
        <source>example %1 is left out. %2</source>
        <translation>例 %1 を除外しました。%2</translation>
    </message>
    <message>
        <source>every example is left out, so nothing is learnt</source>
        <translation>すべての例が除外されたため、何も学習していません</translation>
    </message>
    <message>
        <source>The share of nodes that are safe.</source>
        <translation>安全なノードの割合。</translation>
    </message>
    <message>
        <source>The share of nodes on the shortest way from start to goal.</source>
        <translation>スタートからゴールへの最短経路上にあるノードの割合。</translation>
    </message>
    <message>
        <source>Of the nodes with a way on, the share with one; two count half.</source>
        <translation>先へ進めるノードのうち、進路が 1 本のものの割合。2 本のものは半分として数えます。</translation>
    </message>
    <message>
        <source>The share of nodes that are idle and have no way on.</source>
        <translation>報酬がなく、先へも進めないノードの割合。</translation>
    </message>
    <message>
        <source>How many nodes there are.</source>
        <translation>ノードの数。</translation>
    </message>
    <message>
        <source>How many ways could be cut without parting any nodes.</source>
        <translation>ノードを分断せずに切れる進路の数。</translation>
    </message>
    <message>
        <source>1 if a player can reach the goal, taking keys before their locks.</source>
        <translation>錠より先に鍵を取ってゴールに到達できれば 1。</translation>
    </message>
    <message>
        <source>How many times a rule was applied.</source>
        <translation>ルールが適用された回数。</translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation>Graphviz グラフ</translation>
    </message>
    <message>
        <source>GraphML graph</source>
        <translation>GraphML グラフ</translation>
    </message>
    <message>
        <source>rule &apos;%1&apos; never fired in %2 trial missions</source>
        <translation>ルール「%1」は %2 回の試行ミッションで一度も適用されませんでした</translation>
    </message>
    <message>
        <source>no rule rewrites the non-terminal &apos;%1&apos;; add one, or make it a terminal</source>
        <translation>非終端シンボル「%1」を書き換えるルールがありません。ルールを追加するか、終端シンボルにしてください</translation>
    </message>
    <message>
        <source>the rules have changed since teaching, so %1 of the %2 learnt situations fall back on the weights; teach again</source>
        <translation>教示の後でルールが変わったため、学習済みの状況 %2 件のうち %1 件では重みが使われます。もう一度教示してください</translation>
    </message>
    <message>
        <source>Cells with two ways out, at a right angle</source>
        <translation>出口が 2 つで、直角に曲がるセル</translation>
    </message>
    <message>
        <source>Cells with two ways out, opposite each other</source>
        <translation>出口が 2 つで、直進するセル</translation>
    </message>
    <message>
        <source>Cells with three ways out</source>
        <translation>出口が 3 つのセル</translation>
    </message>
    <message>
        <source>Cells with four ways out</source>
        <translation>出口が 4 つのセル</translation>
    </message>
    <message>
        <source>Dead ends: cells with one way out</source>
        <translation>行き止まり: 出口が 1 つのセル</translation>
    </message>
    <message>
        <source>Independent loops: the passages that could be shut without cutting anything off</source>
        <translation>独立なループ: どこも分断せずに閉じられる通路の数</translation>
    </message>
    <message>
        <source>Cells on the solution, the shortest way from the first cell to the last. Where ways tie, each step goes to the lowest-numbered cell: up, left, right, then down</source>
        <translation>正解経路 (最初のセルから最後のセルへの最短経路) 上のセル。同じ長さの経路が複数あれば、各ステップで番号が最小のセル (上、左、右、下の順) に進みます</translation>
    </message>
    <message>
        <source>Cells on the solution with two ways out, at a right angle</source>
        <translation>正解経路上の、出口が 2 つで直角に曲がるセル</translation>
    </message>
    <message>
        <source>Cells on the solution with two ways out, opposite each other</source>
        <translation>正解経路上の、出口が 2 つで直進するセル</translation>
    </message>
    <message>
        <source>Cells on the solution with three or four ways out</source>
        <translation>正解経路上の、出口が 3 つまたは 4 つのセル</translation>
    </message>
    <message>
        <source>a position is two numbers, as in [40, 120]</source>
        <translation>位置は [40, 120] のように 2 つの数値で指定します</translation>
    </message>
    <message>
        <source>a colour is written as in &quot;#3b82f6&quot;</source>
        <translation>色は &quot;#3b82f6&quot; のように書きます</translation>
    </message>
    <message>
        <source>it takes too long to join everything up; raise the odds of the edges that the graph depends on</source>
        <translation>全体をつなぐのに時間がかかりすぎます。グラフの連結に必要なエッジの確率を上げてください</translation>
    </message>
    <message>
        <source>ASP rules need the program &apos;clingo&apos;, which is not installed; on Debian and Ubuntu it is in the package &apos;gringo&apos;</source>
        <translation>ASP ルールにはプログラム「clingo」が必要ですが、インストールされていません。Debian と Ubuntu ではパッケージ「gringo」に含まれています</translation>
    </message>
    <message>
        <source>clingo ran out of memory; look for a rule that counts without end, or ask for something smaller</source>
        <translation>clingo のメモリが不足しました。際限なく数え続けるルールがないか確認するか、規模を小さくしてください</translation>
    </message>
    <message>
        <source>clingo stopped without an answer: %1</source>
        <translation>clingo が答えを出さずに停止しました: %1</translation>
    </message>
    <message>
        <source>clingo could not tell whether a layout obeys the ASP rules; make them simpler</source>
        <translation>レイアウトが ASP ルールに従うかどうかを clingo が判定できませんでした。ルールを簡単にしてください</translation>
    </message>
    <message>
        <source>a program could not be started: %1</source>
        <translation>プログラムを起動できませんでした: %1</translation>
    </message>
    <message>
        <source>#script is not allowed, since it would run a program</source>
        <translation>#script はプログラムを実行するため使えません</translation>
    </message>
    <message>
        <source>#include is not allowed; paste the rules in instead</source>
        <translation>#include は使えません。代わりにルールを貼り付けてください</translation>
    </message>
    <message>
        <source>a call with @ is not allowed, since it would run code</source>
        <translation>@ による呼び出しはコードを実行するため使えません</translation>
    </message>
    <message>
        <source>line %1 of the ASP rules: %2</source>
        <translation>ASP ルールの %1 行目: %2</translation>
    </message>
    <message>
        <source>a layout can have at most %1 regions</source>
        <translation>レイアウトの領域は %1 個までです</translation>
    </message>
    <message>
        <source>there is no region &apos;%1&apos;</source>
        <translation>領域「%1」はありません</translation>
    </message>
    <message>
        <source>cell %1 is painted out or masked, so no region can have it</source>
        <translation>セル %1 は除外またはマスクされているため、どの領域にも入れられません</translation>
    </message>
    <message>
        <source>cell %1 is off the grid, which runs from [0, 0] to [%2, %3]</source>
        <translation>セル %1 はグリッド ([0, 0]～[%2, %3]) の外にあります</translation>
    </message>
    <message>
        <source>cell %1 is off the grid, whose cells run from 0 to %2</source>
        <translation>セル %1 はグリッド (セル 0～%2) の外にあります</translation>
    </message>
    <message>
        <source>this property needs a name</source>
        <translation>このプロパティには名前が必要です</translation>
    </message>
    <message>
        <source>there is already a property called &apos;%1&apos;</source>
        <translation>「%1」というプロパティは既にあります</translation>
    </message>
    <message>
        <source>give &apos;%1&apos; either cells or values, not both</source>
        <translation>「%1」には cells と values のどちらか一方だけを指定してください</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 values, and needs one for each of the %3 cells</source>
        <translation>「%1」の値は %2 個ですが、%3 個のセルそれぞれに 1 つ必要です</translation>
    </message>
    <message>
        <source>%1 is reversed: at least %2 but at most %3; write [%3, %2]</source>
        <translation>%1が逆です: 最小 %2、最大 %3 になっています。[%3, %2] と書いてください</translation>
    </message>
    <message>
        <source>this region needs a name</source>
        <translation>この領域には名前が必要です</translation>
    </message>
    <message>
        <source>a name cannot have a &apos;/&apos;, which parts a region from those inside it</source>
        <translation>「/」は領域とその内側の領域の区切りなので、名前には使えません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be allowed at least one cell</source>
        <translation>「%1」には少なくとも 1 セルを許可する必要があります</translation>
    </message>
    <message>
        <source>the size of &apos;%1&apos;</source>
        <translation>「%1」のサイズ</translation>
    </message>
    <message>
        <source>the shape of &apos;%1&apos; has %2 cells, numbered from 0; the most is %3</source>
        <translation>「%1」の形状には 0 から数えて %2 個のセルがありますが、上限は %3 個です</translation>
    </message>
    <message>
        <source>the shape of &apos;%1&apos; has the edge [%2, %3]; an edge joins two different cells, numbered from 0</source>
        <translation>「%1」の形状にエッジ [%2, %3] があります。エッジは、0 から番号を付けた異なる 2 つのセルを結ぶものです</translation>
    </message>
    <message>
        <source>there is already a region called &apos;%1&apos;</source>
        <translation>「%1」という領域は既にあります</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a group, so it holds regions, and neither keys nor a plan</source>
        <translation>「%1」はグループなので、領域は持てますが、鍵やプランは持てません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is linked to itself</source>
        <translation>「%1」が自分自身にリンクされています</translation>
    </message>
    <message>
        <source>a link between groups has no door to lock</source>
        <translation>グループ間のリンクには施錠できる扉がありません</translation>
    </message>
    <message>
        <source>no region has the key &apos;%1&apos; that this lock needs</source>
        <translation>この錠に必要な鍵「%1」を持つ領域がありません</translation>
    </message>
    <message>
        <source>this needs two regions, but names &apos;%1&apos; twice</source>
        <translation>領域が 2 つ必要ですが、「%1」が 2 回指定されています</translation>
    </message>
    <message>
        <source>there is no property &apos;%1&apos;</source>
        <translation>プロパティ「%1」はありません</translation>
    </message>
    <message>
        <source>a share lies between 0 and 1; for 60%, write 0.6</source>
        <translation>割合は 0～1 の範囲です。60% なら 0.6 と書きます</translation>
    </message>
    <message>
        <source>the share</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>the range of values</source>
        <translation>値の範囲</translation>
    </message>
    <message>
        <source>the length of the border</source>
        <translation>境界の長さ</translation>
    </message>
    <message>
        <source>this constraint needs at least one cell</source>
        <translation>この制約には少なくとも 1 つのセルが必要です</translation>
    </message>
    <message>
        <source>there is no region number %1 to put in a group</source>
        <translation>グループに入れる %1 番の領域がありません</translation>
    </message>
    <message>
        <source>there are no regions to lay out here; add one</source>
        <translation>ここには配置する領域がありません。追加してください</translation>
    </message>
    <message>
        <source>compactness must be from 0 to 1, not %1</source>
        <translation>compactness には %1 ではなく 0～1 を指定してください</translation>
    </message>
    <message>
        <source>there are %1 groups, but only %2 regions to put in them</source>
        <translation>グループは %1 個ありますが、入れる領域は %2 個しかありません</translation>
    </message>
    <message>
        <source>a cell is a number or [x, y], and a row of cells has &quot;#&quot; for each one that is meant and &quot;.&quot; for the others</source>
        <translation>セルは番号か [x, y] で指定します。行で指定する場合は、対象のセルを &quot;#&quot;、それ以外を &quot;.&quot; にします</translation>
    </message>
    <message>
        <source>give this cell as a number: only a grid with a width and a height has rows</source>
        <translation>このセルは番号で指定してください: 行があるのは幅と高さを持つグリッドだけです</translation>
    </message>
    <message>
        <source>a cell is a number or [x, y]</source>
        <translation>セルは番号か [x, y] で指定します</translation>
    </message>
    <message>
        <source>this should be [least, most], as in [3, 6] or [3, null]</source>
        <translation>ここは [3, 6] や [3, null] のように [最小, 最大] で指定します</translation>
    </message>
    <message>
        <source>an edge of a shape joins two of its cells, as in [0, 1]</source>
        <translation>形状のエッジは [0, 1] のように 2 つのセルを結びます</translation>
    </message>
    <message>
        <source>this should be two regions, as in [&quot;hall&quot;, &quot;boss&quot;]</source>
        <translation>ここには [&quot;hall&quot;, &quot;boss&quot;] のように 2 つの領域を指定します</translation>
    </message>
    <message>
        <source>there is no region &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>領域「%1」はありません。「%2」のことですか？</translation>
    </message>
    <message>
        <source>a share is [least, most], as in [0.6, 1]</source>
        <translation>割合は [0.6, 1] のように [最小, 最大] で指定します</translation>
    </message>
    <message>
        <source>name the two regions with &quot;between&quot;: [&quot;hall&quot;, &quot;boss&quot;]</source>
        <translation>2 つの領域を &quot;between&quot;: [&quot;hall&quot;, &quot;boss&quot;] のように指定してください</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &apos;%4&apos;</source>
        <translation>%1 には「%4」ではなく %2～%3 の整数を指定してください</translation>
    </message>
    <message>
        <source>a graph has no %1 to set</source>
        <translation>グラフには設定できる %1 がありません</translation>
    </message>
    <message>
        <source>compactness must be from 0 to 1, not &apos;%1&apos;</source>
        <translation>compactness には「%1」ではなく 0～1 を指定してください</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a layout has width, height, compactness and blocks</source>
        <translation>設定「%1」はありません。レイアウトの設定は width、height、compactness、blocks です</translation>
    </message>
    <message>
        <source>fewer of these may be enough to clash</source>
        <translation>これらの一部だけでも矛盾する可能性があります</translation>
    </message>
    <message>
        <source>cell %1 is painted out, but lies off the grid</source>
        <translation>セル %1 は除外されていますが、グリッドの外にあります</translation>
    </message>
    <message>
        <source>Search and proof</source>
        <translation>探索と証明</translation>
    </message>
    <message>
        <source>Local search lays the regions out, and a SAT solver takes turns with it on small, tight problems. Each layout is checked against every constraint.</source>
        <translation>局所探索で領域を配置し、小さく制約の厳しい問題では SAT ソルバーと交互に解きます。各レイアウトはすべての制約に照らして検査されます。</translation>
    </message>
    <message>
        <source>Tiled map</source>
        <translation>Tiled マップ</translation>
    </message>
    <message>
        <source>How near the regions are to squares or discs, from 0 to 1</source>
        <translation>領域が正方形や円にどれだけ近いか (0～1)</translation>
    </message>
    <message>
        <source>The standard deviation of the regions&apos; sizes, over their mean</source>
        <translation>領域サイズの標準偏差を平均で割った値</translation>
    </message>
    <message>
        <source>The fewest steps from start to goal through doors, fetching keys</source>
        <translation>鍵を取りながら扉を通ってスタートからゴールへ行く最小ステップ数</translation>
    </message>
    <message>
        <source>The mean length of the border of two regions that touch</source>
        <translation>隣接する 2 つの領域の境界の平均長</translation>
    </message>
    <message>
        <source>The share of the cells that lie in a region</source>
        <translation>いずれかの領域に属するセルの割合</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a size of at least %2, but may be no larger than %3</source>
        <translation>「%1」のサイズは %2 以上必要ですが、%3 以下に制限されています</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; must touch, and must not</source>
        <translation>「%1」と「%2」は、隣接が必須であると同時に禁止されています</translation>
    </message>
    <message>
        <source>the border of &apos;%1&apos; and &apos;%2&apos; must be at least %3 long, and at most %4</source>
        <translation>「%1」と「%2」の境界の長さが、%3 以上かつ %4 以下と指定されています</translation>
    </message>
    <message>
        <source>the regions need at least %1 cells, but the space has only %2</source>
        <translation>領域には少なくとも %1 セル必要ですが、空間には %2 セルしかありません</translation>
    </message>
    <message>
        <source>all %1 cells must be used, but the regions can cover only %2</source>
        <translation>%1 セルすべてを使う必要がありますが、領域で覆えるのは %2 セルだけです</translation>
    </message>
    <message>
        <source>there are too few cells of the right sort for the quota of &apos;%1&apos;</source>
        <translation>「%1」の割当に該当するセルが足りません</translation>
    </message>
    <message>
        <source>the links are not planar: on a flat map, some of them would have to cross</source>
        <translation>リンクが平面グラフになっていません: 平らなマップでは一部が交差してしまいます</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must touch %2 regions, but at a size of %3 it has room for %4</source>
        <translation>「%1」は %2 個の領域と隣接する必要がありますが、サイズ %3 では %4 個までです</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs borders %2 long in all, but at a size of %3 it has room for %4</source>
        <translation>「%1」には合計の長さ %2 の境界が必要ですが、サイズ %3 では %4 までです</translation>
    </message>
    <message>
        <source>the shape of &apos;%1&apos; does not fit this space: %2</source>
        <translation>「%1」の形状はこの空間に収まりません: %2</translation>
    </message>
    <message>
        <source>an odd number of one-cell regions are linked in a ring, but every ring of cells in this space is even</source>
        <translation>1 セルの領域が奇数個、環状にリンクされていますが、この空間のセルの環はすべて偶数長です</translation>
    </message>
    <message>
        <source>every cell must be used, but the space has more separate pieces (%1) than there are regions (%2)</source>
        <translation>すべてのセルを使う必要がありますが、空間の分かれた部分の数 (%1) が領域の数 (%2) を上回っています</translation>
    </message>
    <message>
        <source>no links lead from &apos;%1&apos; to &apos;%2&apos;, so only unused cells could keep them apart; link them, or allow removal or walls</source>
        <translation>「%1」から「%2」へ至るリンクがないため、両者を隔てられるのは未使用セルだけです。リンクするか、未使用セルまたは壁を許可してください</translation>
    </message>
    <message>
        <source>cells that must share a region lie in separate pieces of the space</source>
        <translation>同じ領域に入るべきセルが、空間の別々の部分にあります</translation>
    </message>
    <message>
        <source>&apos;%1&apos;, with all that is linked to it, is pinned to separate pieces of the space</source>
        <translation>「%1」とそれにリンクされた領域が、空間の別々の部分にピン留めされています</translation>
    </message>
    <message>
        <source>&apos;%1&apos;, with all that is linked to it, needs %2 cells in one piece of the space, but can have only %3</source>
        <translation>「%1」とそれにリンクされた領域にはひと続きの空間に %2 セル必要ですが、%3 セルしか使えません</translation>
    </message>
    <message>
        <source>it has a cell with %1 neighbours, and no cell here has more than %2</source>
        <translation>隣接セルが %1 個のセルを含みますが、この空間では最大 %2 個です</translation>
    </message>
    <message>
        <source>it has a ring of an odd number of cells, and every ring here is even</source>
        <translation>奇数個のセルの環を含みますが、この空間の環はすべて偶数長です</translation>
    </message>
    <message>
        <source>no cells here are joined in that way</source>
        <translation>この空間にはそのようにつながったセルがありません</translation>
    </message>
    <message>
        <source>there is no way to lay out the cells around &apos;%1&apos;</source>
        <translation>「%1」の周囲のセルを配置する方法がありません</translation>
    </message>
    <message>
        <source>there is no way to fit the %1 regions into the %2 cells as asked</source>
        <translation>%1 個の領域を指定どおりに %2 セルへ収める方法がありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are pinned too far apart for regions of these sizes to link them</source>
        <translation>「%1」と「%2」のピンが離れすぎていて、このサイズの領域ではリンクできません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no way to join its cells into one piece</source>
        <translation>「%1」のセルをひと続きにする方法がありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2 cells, but is shut in with room for %3</source>
        <translation>「%1」には %2 セル必要ですが、囲まれていて %3 セル分しかありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is cut off from &apos;%2&apos;, which it must touch</source>
        <translation>「%1」は、隣接すべき「%2」から切り離されています</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; cannot both have the same cell</source>
        <translation>「%1」と「%2」が同じセルを持つことはできません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are pinned side by side, but may not touch</source>
        <translation>「%1」と「%2」は隣り合ってピン留めされていますが、隣接は許されていません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is pinned to cells too far apart for a size of %2 to join</source>
        <translation>「%1」のピンが離れすぎていて、サイズ %2 ではつなげません</translation>
    </message>
    <message>
        <source>Optimising</source>
        <translation>最適化中</translation>
    </message>
    <message>
        <source>a layout was found but failed its check (%1). This is a fault in Oddsmith, not in the file; try another seed</source>
        <translation>レイアウトは見つかりましたが、検査に通りませんでした (%1)。これはファイルではなく Oddsmith の不具合です。別のシードを試してください</translation>
    </message>
    <message>
        <source>the search gave up without a layout, though one may exist. Try a larger space, wider sizes, fewer pins, &quot;contact&quot;: &quot;walls&quot; or &quot;removal&quot;: true</source>
        <translation>レイアウトが見つからないまま探索を打ち切りました (存在する可能性はあります)。空間やサイズの範囲を広げる、ピンを減らす、&quot;contact&quot;: &quot;walls&quot; や &quot;removal&quot;: true を指定する、などを試してください</translation>
    </message>
    <message>
        <source>the search gave up on grouping the regions, though a way may exist. Try asking less of the groups, or linking the regions that belong together</source>
        <translation>領域のグループ分けの探索を打ち切りました (方法がある可能性はあります)。グループへの要求を減らすか、同じグループにしたい領域をリンクしてください</translation>
    </message>
    <message>
        <source>the search gave up on dividing &apos;%1&apos;, though a way may exist. Try making it larger, or asking less of the regions inside it</source>
        <translation>「%1」の分割の探索を打ち切りました (方法がある可能性はあります)。この領域を大きくするか、内側の領域への要求を減らしてください</translation>
    </message>
    <message>
        <source>in the last try, %1</source>
        <translation>最後の試行: %1</translation>
    </message>
    <message>
        <source>Searching harder</source>
        <translation>さらに探索中</translation>
    </message>
    <message>
        <source>no layout obeys these rules</source>
        <translation>これらのルールに従うレイアウトはありません</translation>
    </message>
    <message>
        <source>no layout obeys these rules and also meets the demands below</source>
        <translation>これらのルールに従い、かつ以下の要求も満たすレイアウトはありません</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>最低 %1</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>ちょうど %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>groups touch only where they are linked</source>
        <translation>グループはリンクされている場合のみ隣接する</translation>
    </message>
    <message>
        <source>regions touch only where they are linked</source>
        <translation>領域はリンクされている場合のみ隣接する</translation>
    </message>
    <message>
        <source>the regions inside &apos;%1&apos; touch only where they are linked</source>
        <translation>「%1」の内側の領域はリンクされている場合のみ隣接する</translation>
    </message>
    <message>
        <source>every region is in a group</source>
        <translation>すべての領域がグループに属する</translation>
    </message>
    <message>
        <source>every cell is used</source>
        <translation>すべてのセルを使う</translation>
    </message>
    <message>
        <source>every cell of &apos;%1&apos; is used</source>
        <translation>「%1」のすべてのセルを使う</translation>
    </message>
    <message>
        <source>region</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>regions</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>cell</source>
        <translation>セル</translation>
    </message>
    <message>
        <source>cells</source>
        <translation>セル</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2</source>
        <translation>「%1」は %2 を持つ</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has its shape of %2 %3</source>
        <translation>「%1」は %2 %3の指定形状を持つ</translation>
    </message>
    <message>
        <source>the regions inside &apos;%1&apos; take up %2</source>
        <translation>「%1」の内側の領域は %2を占める</translation>
    </message>
    <message>
        <source>&apos;%1&apos; touches &apos;%2&apos;</source>
        <translation>「%1」は「%2」と隣接する</translation>
    </message>
    <message>
        <source>cell %1</source>
        <translation>セル %1</translation>
    </message>
    <message>
        <source>cells %1</source>
        <translation>セル %1</translation>
    </message>
    <message>
        <source>the border of every link has a length of %1</source>
        <translation>すべてのリンクの境界の長さは %1</translation>
    </message>
    <message>
        <source>the border of &apos;%1&apos; and &apos;%2&apos; has a length of %3</source>
        <translation>「%1」と「%2」の境界の長さは %3</translation>
    </message>
    <message>
        <source>%1 of &apos;%2&apos; is %3</source>
        <translation>「%2」の %1 が %3</translation>
    </message>
    <message>
        <source>%1 of &apos;%2&apos; has a %3 of %4</source>
        <translation>「%2」の %1 で %3 の値が %4</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is exactly %2</source>
        <translation>「%1」は %2 のみからなる</translation>
    </message>
    <message>
        <source>one group has %1</source>
        <translation>1 つのグループが %1 を持つ</translation>
    </message>
    <message>
        <source>one region has %1</source>
        <translation>1 つの領域が %1 を持つ</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not touch &apos;%2&apos;</source>
        <translation>「%1」は「%2」と隣接しない</translation>
    </message>
    <message>
        <source>%1 cells cannot make %2 blocks; ask for 1 to %1</source>
        <translation>%1 セルから %2 ブロックは作れません。1～%1 を指定してください</translation>
    </message>
    <message>
        <source>the space is in %1 pieces, so it needs at least %1 blocks, not %2</source>
        <translation>空間が %1 個に分かれているため、ブロックは %2 個ではなく %1 個以上必要です</translation>
    </message>
    <message>
        <source>expected %1 here</source>
        <translation>ここには %1 が必要です</translation>
    </message>
    <message>
        <source>the graph is not closed: a } is missing</source>
        <translation>グラフが閉じられていません: } がありません</translation>
    </message>
    <message>
        <source>expected a name here</source>
        <translation>ここには名前が必要です</translation>
    </message>
    <message>
        <source>this comment is never closed</source>
        <translation>このコメントが閉じられていません</translation>
    </message>
    <message>
        <source>this quotation is never closed</source>
        <translation>この引用符が閉じられていません</translation>
    </message>
    <message>
        <source>this &lt; is never closed</source>
        <translation>この &lt; が閉じられていません</translation>
    </message>
    <message>
        <source>this is not a graph in GraphML, DOT or JSON</source>
        <translation>これは GraphML、DOT、JSON のいずれのグラフでもありません</translation>
    </message>
    <message>
        <source>there is more after the end of the graph</source>
        <translation>グラフの終わりの後に余分な内容があります</translation>
    </message>
    <message>
        <source>subgraphs are nested more than %1 deep</source>
        <translation>サブグラフの入れ子が %1 段を超えています</translation>
    </message>
    <message>
        <source>a position needs two numbers, x and y</source>
        <translation>位置には x と y の 2 つの数値が必要です</translation>
    </message>
    <message>
        <source>this is not well-formed XML: %1</source>
        <translation>整形式の XML ではありません: %1</translation>
    </message>
    <message>
        <source>this is XML, but not GraphML</source>
        <translation>これは XML ですが、GraphML ではありません</translation>
    </message>
    <message>
        <source>a space cannot have hyperedges; use edges</source>
        <translation>空間にハイパーエッジは使えません。エッジを使ってください</translation>
    </message>
    <message>
        <source>this element has no %1</source>
        <translation>この要素には %1 がありません</translation>
    </message>
    <message>
        <source>there is no node called %1</source>
        <translation>%1 というノードはありません</translation>
    </message>
    <message>
        <source>a position must be a number, not “%1”</source>
        <translation>位置には「%1」ではなく数値を指定してください</translation>
    </message>
    <message>
        <source>there is already a node called %1</source>
        <translation>%1 というノードは既にあります</translation>
    </message>
    <message>
        <source>this graph has more than the limit of %1 nodes</source>
        <translation>このグラフのノードは上限の %1 個を超えています</translation>
    </message>
    <message>
        <source>this graph has more than the limit of %1 edges</source>
        <translation>このグラフのエッジは上限の %1 本を超えています</translation>
    </message>
    <message>
        <source>this file is empty</source>
        <translation>このファイルは空です</translation>
    </message>
    <message>
        <source>this graph has no nodes</source>
        <translation>このグラフにはノードがありません</translation>
    </message>
    <message>
        <source>an edge is a pair of nodes, or has a source and a target</source>
        <translation>エッジはノードのペアか、source と target で指定します</translation>
    </message>
    <message>
        <source>a graph in JSON needs a list of edges or links</source>
        <translation>JSON のグラフには edges または links のリストが必要です</translation>
    </message>
    <message>
        <source>a grid needs a width and a height of at least 1, or a mask</source>
        <translation>グリッドには 1 以上の幅と高さ、またはマスクが必要です</translation>
    </message>
    <message>
        <source>a grid of %1 by %2 is too large: give it a width and a height of at most %3, and at most %4 cells</source>
        <translation>%1 × %2 のグリッドは大きすぎます: 幅と高さは %3 以下、セル数は %4 以下にしてください</translation>
    </message>
    <message>
        <source>relax must be from 0 to %1, not %2</source>
        <translation>relax には %2 ではなく 0～%1 を指定してください</translation>
    </message>
    <message>
        <source>a graph space needs a file: GraphML, DOT or JSON</source>
        <translation>グラフ空間には GraphML、DOT、JSON のいずれかのファイルが必要です</translation>
    </message>
    <message>
        <source>cell %1 is painted out, but the space has only cells 0 to %2</source>
        <translation>セル %1 が除外されていますが、空間にはセル 0～%2 しかありません</translation>
    </message>
    <message>
        <source>every cell is painted out</source>
        <translation>すべてのセルが除外されています</translation>
    </message>
    <message>
        <source>no cell is left: a mask keeps only its light, opaque parts</source>
        <translation>セルが残っていません: マスクで残るのは明るく不透明な部分だけです</translation>
    </message>
    <message>
        <source>a player cannot get from &apos;%1&apos; to &apos;%2&apos;: the key &apos;%3&apos; cannot be fetched before this lock</source>
        <translation>プレイヤーは「%1」から「%2」へ行けません: この錠より先に鍵「%3」を取れません</translation>
    </message>
    <message>
        <source>no links lead from &apos;%1&apos; to &apos;%2&apos;</source>
        <translation>「%1」から「%2」へ至るリンクがありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are linked already; only the first link gets a door</source>
        <translation>「%1」と「%2」は既にリンクされています。扉が付くのは最初のリンクだけです</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ignored; is it a slip for &quot;%2&quot;?</source>
        <translation>&quot;%1&quot; は無視されます。&quot;%2&quot; の書き間違いではありませんか？</translation>
    </message>
    <message>
        <source>the start or the goal is not in its room</source>
        <translation>スタートまたはゴールが所定の部屋にありません</translation>
    </message>
    <message>
        <source>no player can come to the %1 in room %2</source>
        <translation>プレイヤーは部屋 %2 の %1 に到達できません</translation>
    </message>
    <message>
        <source>a wall is open at (%1, %2)</source>
        <translation>(%1, %2) で壁が開いています</translation>
    </message>
    <message>
        <source>no player can come to room %1</source>
        <translation>プレイヤーは部屋 %1 に到達できません</translation>
    </message>
    <message>
        <source>the map leads from room %1 to room %2 where the mission does not</source>
        <translation>ミッションにはない、部屋 %1 から部屋 %2 への道がマップにあります</translation>
    </message>
    <message>
        <source>LDtk has only square tiles, and these are %1 by %2; save the level as .tmx</source>
        <translation>LDtk は正方形のタイルにのみ対応していますが、このタイルは %1 × %2 です。レベルを .tmx で保存してください</translation>
    </message>
    <message>
        <source>this is a width and a height, as in [8, 7]</source>
        <translation>ここには [8, 7] のように幅と高さを指定します</translation>
    </message>
    <message>
        <source>roughness must be from 0 to 1</source>
        <translation>roughness は 0～1 にしてください</translation>
    </message>
    <message>
        <source>a door is two cells</source>
        <translation>扉は 2 つのセルで指定します</translation>
    </message>
    <message>
        <source>%1 must be a whole number from 1 to %2, not &apos;%3&apos;</source>
        <translation>%1 には「%3」ではなく 1～%2 の整数を指定してください</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a level has cell_width, cell_height, and the settings of its stages and styles, as in layout.width</source>
        <translation>設定「%1」はありません。レベルの設定は cell_width、cell_height と、layout.width のような各工程やスタイルの設定です</translation>
    </message>
    <message>
        <source>The steps from start to goal, fetching the nearest key until the way is open</source>
        <translation>道が開くまで最寄りの鍵を取りながら進む、スタートからゴールまでの歩数</translation>
    </message>
    <message>
        <source>The part of those steps that cross a tile a second time</source>
        <translation>その歩数のうち、同じタイルを再び通る割合</translation>
    </message>
    <message>
        <source>How many rooms there are</source>
        <translation>部屋の数</translation>
    </message>
    <message>
        <source>How many locked doors there are</source>
        <translation>施錠された扉の数</translation>
    </message>
    <message>
        <source>How many keys there are</source>
        <translation>鍵の数</translation>
    </message>
    <message>
        <source>How many people and things the cast has put in the rooms</source>
        <translation>キャストが部屋に置いた人や物の数</translation>
    </message>
    <message>
        <source>The tiles that can be walked on</source>
        <translation>歩行可能なタイルの数</translation>
    </message>
    <message>
        <source>How many attempts of the %1 stage were thrown away</source>
        <translation>%1 工程で破棄された試行の数</translation>
    </message>
    <message>
        <source>A chain of generators</source>
        <translation>ジェネレーターの連鎖</translation>
    </message>
    <message>
        <source>A mission is laid out, tiled and peopled. A checker plays each map to its goal, and proves that no lock can be walked around.</source>
        <translation>ミッションをレイアウトし、タイルを敷き、住人を配置します。チェッカーが各マップをゴールまでプレイし、どの錠も迂回できないことを証明します。</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 画像</translation>
    </message>
    <message>
        <source>Tiled map as JSON</source>
        <translation>JSON 形式の Tiled マップ</translation>
    </message>
    <message>
        <source>LDtk project</source>
        <translation>LDtk プロジェクト</translation>
    </message>
    <message>
        <source>a lock has no key that a player can come to</source>
        <translation>プレイヤーが鍵を取れない錠があります</translation>
    </message>
    <message>
        <source>it has %1 nodes, and a level has from 1 to %2 rooms</source>
        <translation>ノードが %1 個ありますが、レベルの部屋数は 1～%2 です</translation>
    </message>
    <message>
        <source>it has a node &apos;%1&apos;, which is not a terminal symbol of the grammar</source>
        <translation>文法の終端シンボルではないノード「%1」があります</translation>
    </message>
    <message>
        <source>the edge from %1 to %2 lacks a node</source>
        <translation>%1 から %2 へのエッジにノードが欠けています</translation>
    </message>
    <message>
        <source>it needs a node whose symbol has the role start, and one with the role goal</source>
        <translation>役割が start のシンボルのノードと、役割が goal のシンボルのノードが必要です</translation>
    </message>
    <message>
        <source>no player can come to its node &apos;%1&apos;</source>
        <translation>プレイヤーはノード「%1」に到達できません</translation>
    </message>
    <message>
        <source>its rooms could not be filled</source>
        <translation>部屋を埋められませんでした</translation>
    </message>
    <message>
        <source>that was the last of %1 attempts, which all failed</source>
        <translation>%1 回の試行がすべて失敗しました。これはその最後の試行です</translation>
    </message>
    <message>
        <source>it does not meet &apos;%1&apos;</source>
        <translation>「%1」を満たしていません</translation>
    </message>
    <message>
        <source>the mission makes no level: %1</source>
        <translation>このミッションからはレベルを作れません: %1</translation>
    </message>
    <message>
        <source>it could not be laid out</source>
        <translation>レイアウトできませんでした</translation>
    </message>
    <message>
        <source>the checker refuses the map: %1</source>
        <translation>チェッカーがマップを不合格にしました: %1</translation>
    </message>
    <message>
        <source>%1 inhabitants do not fit in a room with %2 free tiles</source>
        <translation>空きタイルが %2 個の部屋に住人 %1 体は入りません</translation>
    </message>
    <message>
        <source>it is missing; list a .tsx file under &quot;tilesets&quot;</source>
        <translation>指定がありません。&quot;tilesets&quot; に .tsx ファイルを記載してください</translation>
    </message>
    <message>
        <source>it is missing; name its file</source>
        <translation>指定がありません。ファイルを指定してください</translation>
    </message>
    <message>
        <source>it is circular: %1</source>
        <translation>循環しています: %1</translation>
    </message>
    <message>
        <source>a cell of %1 by %2 tiles with walls of %3 by %4 leaves less than 3 by 3 for a room</source>
        <translation>%1 × %2 タイルのセルに %3 × %4 の壁では、部屋が 3 × 3 未満になります</translation>
    </message>
    <message>
        <source>this must be a mission grammar</source>
        <translation>ここにはミッション文法が必要です</translation>
    </message>
    <message>
        <source>this must be a layout on a square grid</source>
        <translation>ここには正方形グリッドのレイアウトが必要です</translation>
    </message>
    <message>
        <source>the mission grammar has no symbol &apos;%1&apos;, so this region is not used</source>
        <translation>ミッション文法にシンボル「%1」がないため、この領域は使われません</translation>
    </message>
    <message>
        <source>this must be a generator in English</source>
        <translation>ここには英文ジェネレーターが必要です</translation>
    </message>
    <message>
        <source>the symbol &apos;%1&apos; has no room style</source>
        <translation>シンボル「%1」に部屋のスタイルがありません</translation>
    </message>
    <message>
        <source>the symbol &apos;%1&apos; has no room style: there is none called &apos;%2&apos;</source>
        <translation>シンボル「%1」に部屋のスタイルがありません: 「%2」というスタイルは存在しません</translation>
    </message>
    <message>
        <source>the %1 needs tiles of the class &apos;%2&apos;; did you mean &apos;%3&apos;?</source>
        <translation>%1 にはクラス「%2」のタイルが必要です。「%3」のことですか？</translation>
    </message>
    <message>
        <source>the %1 needs tiles of the class &apos;%2&apos;, or a Wang set of that name, and the tilesets have none</source>
        <translation>%1 にはクラス「%2」のタイルか同名の Wang セットが必要ですが、タイルセットにありません</translation>
    </message>
    <message>
        <source>the %1 has the tiles &apos;%2&apos;, whose property walkable must then be %3</source>
        <translation>%1 にはタイル「%2」が使われているため、そのプロパティ walkable は %3 である必要があります</translation>
    </message>
    <message>
        <source>the symbol &apos;%1&apos; has no room style; list it under &quot;rooms&quot;, or give &quot;*&quot; a style</source>
        <translation>シンボル「%1」に部屋のスタイルがありません。&quot;rooms&quot; に記載するか、&quot;*&quot; にスタイルを指定してください</translation>
    </message>
    <message>
        <source>the mission grammar has no symbol &apos;%1&apos;</source>
        <translation>ミッション文法にシンボル「%1」がありません</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 to a million, not &apos;%2&apos;</source>
        <translation>%1 には「%2」ではなく 0～100 万の数値を指定してください</translation>
    </message>
    <message>
        <source>it draws no maze that fits in %1 by %2 cells; give it the params width and height, or size</source>
        <translation>%1 × %2 セルに収まる迷路を描きません。param の width と height、または size を持たせてください</translation>
    </message>
    <message>
        <source>a level&apos;s tiles must be Tiled&apos;s, on an orthogonal grid</source>
        <translation>レベルのタイルは、直交グリッドの Tiled タイルである必要があります</translation>
    </message>
    <message>
        <source>it has %1 rooms for %2 nodes</source>
        <translation>ノード %2 個に対して部屋が %1 個です</translation>
    </message>
    <message>
        <source>room %1 has no cells of its own</source>
        <translation>部屋 %1 に固有のセルがありません</translation>
    </message>
    <message>
        <source>it has no door between rooms %1 and %2</source>
        <translation>部屋 %1 と %2 の間に扉がありません</translation>
    </message>
    <message>
        <source>what is frozen does not fit: %1; thaw it</source>
        <translation>凍結した内容が合いません: %1。凍結を解除してください</translation>
    </message>
    <message>
        <source>the stage before it is not frozen</source>
        <translation>前の工程が凍結されていません</translation>
    </message>
    <message>
        <source>the map would be %1 by %2 tiles, and the limit is %3 a side</source>
        <translation>マップが %1 × %2 タイルになりますが、上限は 1 辺 %3 です</translation>
    </message>
    <message>
        <source>the example has no tile that can be walked on</source>
        <translation>見本に歩行可能なタイルがありません</translation>
    </message>
    <message>
        <source>a room style must be a tile generator, or a logic program that draws a maze</source>
        <translation>部屋のスタイルは、タイルジェネレーターか、迷路を描く論理プログラムである必要があります</translation>
    </message>
    <message>
        <source>the style &apos;%1&apos; cannot fill a room &apos;%2&apos; of %3 by %4 tiles: %5</source>
        <translation>スタイル「%1」では %3 × %4 タイルの部屋「%2」を埋められません: %5</translation>
    </message>
    <message>
        <source>its doors and its floor were not all joined</source>
        <translation>扉と床の一部がつながりませんでした</translation>
    </message>
    <message>
        <source>hardly any floor was left</source>
        <translation>床がほとんど残りませんでした</translation>
    </message>
    <message>
        <source>in the %1 stage: %2</source>
        <translation>%1 工程: %2</translation>
    </message>
    <message>
        <source>it is here</source>
        <translation>該当箇所はここです</translation>
    </message>
    <message>
        <source>impossible evidence: %1</source>
        <translation>あり得ないエビデンスです: %1</translation>
    </message>
    <message>
        <source>fewer of these may clash too; the search for them ran out of budget</source>
        <translation>これらの一部だけでも矛盾する可能性がありますが、探索が計算量の上限に達しました</translation>
    </message>
    <message>
        <source>%1 must not hold</source>
        <translation>%1 は成り立ってはいけません</translation>
    </message>
    <message>
        <source>%1 must hold</source>
        <translation>%1 は成り立つ必要があります</translation>
    </message>
    <message>
        <source>%1 must hold and %2 must not</source>
        <translation>%1 は成り立つ必要があり、%2 は成り立ってはいけません</translation>
    </message>
    <message>
        <source>other evidence on this line</source>
        <translation>この行のほかのエビデンス</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>行 %1</translation>
    </message>
    <message>
        <source>lines %1</source>
        <translation>行 %1</translation>
    </message>
    <message>
        <source>%1, which clashes with %2</source>
        <translation>%1が、これは %2 と矛盾します</translation>
    </message>
    <message>
        <source>%1, but no world allows that at once</source>
        <translation>%1が、それを同時に満たす世界はありません</translation>
    </message>
    <message>
        <source>%1, but it has no proof in any world</source>
        <translation>%1が、どの世界にもその証明がありません</translation>
    </message>
    <message>
        <source>%1, but it holds in every world</source>
        <translation>%1が、すべての世界で成り立ちます</translation>
    </message>
    <message>
        <source>%1, but no world allows that</source>
        <translation>%1が、それを満たす世界はありません</translation>
    </message>
    <message>
        <source>%1, but its probability is 0</source>
        <translation>%1が、その確率は 0 です</translation>
    </message>
    <message>
        <source>a probability here is 0, so that outcome never comes up</source>
        <translation>ここに 0 の確率があるため、その結果は決して出ません</translation>
    </message>
    <message>
        <source>the probability here is 1, so this toss never fails</source>
        <translation>ここの確率は 1 なので、この抽選は決して外れません</translation>
    </message>
    <message>
        <source>these alternatives add up to 1, so one of them always comes up</source>
        <translation>これらの選択肢の合計は 1 なので、必ずいずれかが出ます</translation>
    </message>
    <message>
        <source>the search could not meet this together with the rest</source>
        <translation>探索では、これをほかと同時に満たせませんでした</translation>
    </message>
    <message>
        <source>Finding the lines that clash</source>
        <translation>矛盾する行を探索中</translation>
    </message>
    <message>
        <source>“%1” is not an atom; write one such as open(1,2)</source>
        <translation>「%1」はアトムではありません。open(1,2) のように書いてください</translation>
    </message>
    <message>
        <source>built in</source>
        <translation>組み込み</translation>
    </message>
    <message>
        <source>built in, and false</source>
        <translation>組み込み、偽</translation>
    </message>
    <message>
        <source>what it denies does not hold</source>
        <translation>否定の対象が成り立たない</translation>
    </message>
    <message>
        <source>what it denies holds</source>
        <translation>否定の対象が成り立つ</translation>
    </message>
    <message>
        <source>there is 1 answer</source>
        <translation>解は 1 個</translation>
    </message>
    <message>
        <source>there are %1 answers</source>
        <translation>解は %1 個</translation>
    </message>
    <message>
        <source>by its parts</source>
        <translation>各部分による</translation>
    </message>
    <message>
        <source>by a rule</source>
        <translation>ルールによる</translation>
    </message>
    <message>
        <source>a fact</source>
        <translation>事実</translation>
    </message>
    <message>
        <source>in %1 steps</source>
        <translation>%1 ステップで到達</translation>
    </message>
    <message>
        <source>no fact or rule gives it</source>
        <translation>これを導く事実もルールもない</translation>
    </message>
    <message>
        <source>leads back in a circle</source>
        <translation>循環している</translation>
    </message>
    <message>
        <source>holds in no world</source>
        <translation>どの世界でも成り立たない</translation>
    </message>
    <message>
        <source>cut off: every way in is shut</source>
        <translation>孤立: 入口がすべて閉じている</translation>
    </message>
    <message>
        <source>does not hold</source>
        <translation>成り立たない</translation>
    </message>
    <message>
        <source>more ways fail</source>
        <translation>ほかの導出も失敗</translation>
    </message>
    <message>
        <source>%1, as above</source>
        <translation>%1 (上記と同じ)</translation>
    </message>
    <message>
        <source>%1 …</source>
        <translation>%1 …</translation>
    </message>
    <message>
        <source>won its toss, as line %1 demands</source>
        <translation>%1 行目の要求どおり抽選に当たった</translation>
    </message>
    <message>
        <source>lost its toss, as line %1 demands</source>
        <translation>%1 行目の要求どおり抽選に外れた</translation>
    </message>
    <message>
        <source>lost a toss of probability %1</source>
        <translation>確率 %1 の抽選に外れた</translation>
    </message>
    <message>
        <source>won a toss of probability %1</source>
        <translation>確率 %1 の抽選に当たった</translation>
    </message>
    <message>
        <source>%1, to %2</source>
        <translation>%1 (当たりは %2)</translation>
    </message>
    <message>
        <source>%1 (outside the sample, so the likeliest outcome is taken)</source>
        <translation>%1 (サンプルの範囲外のため、最も確率の高い結果を採用)</translation>
    </message>
    <message>
        <source>this whole number is too large; use a float, such as 2.0</source>
        <translation>この整数は大きすぎます。2.0 のような浮動小数点数を使ってください</translation>
    </message>
    <message>
        <source>a whole number is needed here, not %1</source>
        <translation>ここには %1 ではなく整数が必要です</translation>
    </message>
    <message>
        <source>this divides by zero</source>
        <translation>ゼロで除算しています</translation>
    </message>
    <message>
        <source>this expression nests more than %1 deep</source>
        <translation>この式の入れ子が %1 段を超えています</translation>
    </message>
    <message>
        <source>%1 has no value for these numbers</source>
        <translation>%1 はこれらの数値に対して値を持ちません</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 は数値ではありません</translation>
    </message>
    <message>
        <source>%1 is not an arithmetic function</source>
        <translation>%1 は算術関数ではありません</translation>
    </message>
    <message>
        <source>decision facts are not supported</source>
        <translation>決定事実 (decision fact) には対応していません</translation>
    </message>
    <message>
        <source>a probability lies between 0 and 1, but this is %1</source>
        <translation>確率は 0～1 の範囲ですが、これは %1 です</translation>
    </message>
    <message>
        <source>%1; a probability must be a number, and continuous distributions are not supported</source>
        <translation>%1。確率は数値である必要があり、連続分布には対応していません</translation>
    </message>
    <message>
        <source>these alternatives add up to %1, but they share a probability of 1; lower them by %2 in all</source>
        <translation>これらの選択肢の合計は %1 ですが、分け合う確率は 1 です。合計で %2 下げてください</translation>
    </message>
    <message>
        <source>a whole number is needed here, not %1; use round(X), or divide with //</source>
        <translation>ここには %1 ではなく整数が必要です。round(X) を使うか、// で割ってください</translation>
    </message>
    <message>
        <source>a list is needed here, not %1</source>
        <translation>ここには %1 ではなくリストが必要です</translation>
    </message>
    <message>
        <source>a term may have at most %1 free variables</source>
        <translation>1 つの項の自由変数は %1 個までです</translation>
    </message>
    <message>
        <source>a list may be made with at most %1 items</source>
        <translation>作成できるリストの要素は %1 個までです</translation>
    </message>
    <message>
        <source>a weight is a number from 0 up, not %1</source>
        <translation>重みには %1 ではなく 0 以上の数値を指定してください</translation>
    </message>
    <message>
        <source>there are %1 weights for %2 values</source>
        <translation>値 %2 個に対して重みが %1 個あります</translation>
    </message>
    <message>
        <source>%1 is not a goal</source>
        <translation>%1 はゴールではありません</translation>
    </message>
    <message>
        <source>the cut is not supported, since a world has no first solution; use \+, or cut/1 of the library</source>
        <translation>世界には「最初の解」がないため、カットには対応していません。\+ かライブラリの cut/1 を使ってください</translation>
    </message>
    <message>
        <source>this needs all the answers of %1, but they depend on it in turn</source>
        <translation>これには %1 のすべての解が必要ですが、その解もこれに依存しています</translation>
    </message>
    <message>
        <source>%1 depends on its own negation, so a world cannot say whether it holds</source>
        <translation>%1 は自身の否定に依存しているため、成り立つかどうかが世界の中で定まりません</translation>
    </message>
    <message>
        <source>this gives a list, which %1 can never be</source>
        <translation>これはリストを返しますが、%1 はリストになり得ません</translation>
    </message>
    <message>
        <source>%1 uncertain answers make too many different lists (%2 is the most); to count them, use count/2 or count_between/3</source>
        <translation>不確実な解が %1 個あると、異なるリストが多くなりすぎます (上限は %2)。数えるには count/2 か count_between/3 を使ってください</translation>
    </message>
    <message>
        <source>scopes are not supported</source>
        <translation>スコープには対応していません</translation>
    </message>
    <message>
        <source>databases are not supported; write the rows as facts and consult them</source>
        <translation>データベースには対応していません。各行を事実として書き、consult してください</translation>
    </message>
    <message>
        <source>Python externs are not supported</source>
        <translation>Python の extern には対応していません</translation>
    </message>
    <message>
        <source>continuous distributions are not supported</source>
        <translation>連続分布には対応していません</translation>
    </message>
    <message>
        <source>the database of clauses cannot change while a program runs</source>
        <translation>プログラムの実行中に節のデータベースは変更できません</translation>
    </message>
    <message>
        <source>use findall/3 or all/3, and sort/2</source>
        <translation>findall/3 または all/3 と、sort/2 を使ってください</translation>
    </message>
    <message>
        <source>chance comes from facts such as 0.5::heads, or from select_uniform/4</source>
        <translation>ランダム性には 0.5::heads のような事実か select_uniform/4 を使います</translation>
    </message>
    <message>
        <source>write it as a fact of its own, with no :- before it</source>
        <translation>前に :- を付けず、独立した事実として書いてください</translation>
    </message>
    <message>
        <source>new operators are not supported</source>
        <translation>新しい演算子には対応していません</translation>
    </message>
    <message>
        <source>files are loaded by a directive on a line of its own, starting with :-</source>
        <translation>ファイルは、:- で始まる独立した行の指令で読み込みます</translation>
    </message>
    <message>
        <source>a variable</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>%1 is not defined; did you mean %2/%3, with another number of arguments?</source>
        <translation>%1 は未定義です。引数の数が異なる %2/%3 のことですか？</translation>
    </message>
    <message>
        <source>%1 is not defined: %2</source>
        <translation>%1 は未定義です: %2</translation>
    </message>
    <message>
        <source>%1 is not defined; did you mean %2?</source>
        <translation>%1 は未定義です。%2 のことですか？</translation>
    </message>
    <message>
        <source>%1 is not defined; give it a fact or a rule</source>
        <translation>%1 は未定義です。事実かルールを与えてください</translation>
    </message>
    <message>
        <source>%1 has no value here; bind it with an earlier goal</source>
        <translation>%1 はここでは値を持ちません。前のゴールで束縛してください</translation>
    </message>
    <message>
        <source>%1 is still free when this choice is made; give it its values in the body, as in :- cell(%1)</source>
        <translation>この選択の時点で %1 が未束縛です。:- cell(%1) のように本体で値を与えてください</translation>
    </message>
    <message>
        <source>it is called from here as %1</source>
        <translation>ここから %1 として呼び出されています</translation>
    </message>
    <message>
        <source>nothing stops this recursion, so grounding it would never end; add a goal that bounds %1</source>
        <translation>この再帰を止めるものがなく、基礎化が終わりません。%1 を制限するゴールを追加してください</translation>
    </message>
    <message>
        <source>grounding this does not end, or makes too much to hold; bound the recursion, as with N &lt; 100, or ask for fewer atoms</source>
        <translation>この基礎化は終わらないか、結果が大きすぎます。N &lt; 100 のように再帰を制限するか、求めるアトムを減らしてください</translation>
    </message>
    <message>
        <source>%1 cannot be the name of a term</source>
        <translation>%1 は項の名前にできません</translation>
    </message>
    <message>
        <source>%1 is not a pair Key-Value</source>
        <translation>%1 は Key-Value のペアではありません</translation>
    </message>
    <message>
        <source>Independent choices</source>
        <translation>独立な選択</translation>
    </message>
    <message>
        <source>No evidence ties the choices together, so each is simply drawn.</source>
        <translation>選択どうしを結び付けるエビデンスがないため、それぞれをそのまま抽選します。</translation>
    </message>
    <message>
        <source>Frontier diagram</source>
        <translation>フロンティア法の決定図</translation>
    </message>
    <message>
        <source>The evidence is about reachability. It is compiled by frontier states into a decision diagram of %1 nodes.</source>
        <translation>エビデンスは到達可能性に関するものです。フロンティア状態により、%1 ノードの決定図にコンパイルされます。</translation>
    </message>
    <message>
        <source>Decision diagram</source>
        <translation>決定図</translation>
    </message>
    <message>
        <source>The evidence is compiled into a decision diagram of %1 nodes.</source>
        <translation>エビデンスは %1 ノードの決定図にコンパイルされます。</translation>
    </message>
    <message>
        <source>Working out probabilities</source>
        <translation>確率を計算中</translation>
    </message>
    <message>
        <source>Compiling</source>
        <translation>コンパイル中</translation>
    </message>
    <message>
        <source>the most probable world needs a diagram of the evidence, and none fits; try a smaller level</source>
        <translation>最も確率の高い世界を求めるにはエビデンスの決定図が必要ですが、大きすぎて作れません。レベルを小さくしてください</translation>
    </message>
    <message>
        <source>Starting Markov chains</source>
        <translation>マルコフ連鎖を開始中</translation>
    </message>
    <message>
        <source>Nothing exact fits. Every sample meets the evidence, but its odds are only near the true ones: %1.</source>
        <translation>厳密な手法は使えません。どのサンプルもエビデンスを満たしますが、確率は近似値です: %1。</translation>
    </message>
    <message>
        <source>the Markov chains mix poorly (%1), so some levels come up too often; loosen the evidence or make the level smaller</source>
        <translation>マルコフ連鎖の混合が悪いため (%1)、一部のレベルが出すぎます。エビデンスを緩めるか、レベルを小さくしてください</translation>
    </message>
    <message>
        <source>Estimating probabilities</source>
        <translation>確率を推定中</translation>
    </message>
    <message>
        <source>these probabilities are estimates from Markov chains: %1</source>
        <translation>これらの確率はマルコフ連鎖による推定値です: %1</translation>
    </message>
    <message>
        <source>no level that meets all the evidence was found, though none is ruled out; loosen the evidence, or try a smaller level to see whether it is possible</source>
        <translation>すべてのエビデンスを満たすレベルは見つかりませんでした (存在しないとは限りません)。エビデンスを緩めるか、小さなレベルで可能かどうか試してください</translation>
    </message>
    <message>
        <source>%1 chains have an R-hat of %2, where below 1.1 is good</source>
        <translation>%1 本の連鎖の R-hat は %2 です (1.1 未満が良好)</translation>
    </message>
    <message>
        <source>%1, but some had to share a start</source>
        <translation>%1。ただし、一部は同じ初期状態から始めています</translation>
    </message>
    <message>
        <source>%1, but they are stuck on different answers for %2 atoms</source>
        <translation>%1。ただし、%2 個のアトムで連鎖ごとに異なる答えから動けなくなっています</translation>
    </message>
    <message>
        <source>Drawing and rejecting</source>
        <translation>棄却サンプリング</translation>
    </message>
    <message>
        <source>No diagram of all the evidence fits. Most of it is drawn exactly, and about one draw in %1 meets the rest.</source>
        <translation>エビデンス全体の決定図は大きすぎて作れません。大部分は厳密に抽選され、約 %1 回に 1 回が残りも満たします。</translation>
    </message>
    <message>
        <source>Wilson&apos;s algorithm</source>
        <translation>Wilson のアルゴリズム</translation>
    </message>
    <message>
        <source>Everything is reachable and there is no loop, so random walks draw exact samples at any size.</source>
        <translation>すべてが到達可能でループがないため、ランダムウォークでどんなサイズでも厳密なサンプルを抽選できます。</translation>
    </message>
    <message>
        <source>Cluster popping</source>
        <translation>クラスターポッピング</translation>
    </message>
    <message>
        <source>Everything is reachable, so redrawing whatever is cut off gives exact samples at any size.</source>
        <translation>すべてが到達可能なので、孤立した部分を抽選し直すことで、どんなサイズでも厳密なサンプルが得られます。</translation>
    </message>
    <message>
        <source>these probabilities are estimates from %1 samples, since no diagram of them fits</source>
        <translation>決定図が大きすぎて作れないため、これらの確率は %1 サンプルからの推定値です</translation>
    </message>
    <message>
        <source>its edges share choices, so they are not independent</source>
        <translation>エッジが選択を共有しているため、独立ではありません</translation>
    </message>
    <message>
        <source>its steps are not the same in both directions</source>
        <translation>ステップが双方向で同じではありません</translation>
    </message>
    <message>
        <source>its recursion needs two of its own answers at once</source>
        <translation>再帰が自身の解を同時に 2 つ必要とします</translation>
    </message>
    <message>
        <source>it is more than plain reachability, and no diagram of it fits</source>
        <translation>単純な到達可能性ではなく、決定図も大きすぎて作れません</translation>
    </message>
    <message>
        <source>example %1</source>
        <translation>例 %1</translation>
    </message>
    <message>
        <source>a logic program learns only from samples of logic programs</source>
        <translation>論理プログラムは論理プログラムのサンプルからのみ学習します</translation>
    </message>
    <message>
        <source>this program makes no mazes, so it cannot learn from drawn ones</source>
        <translation>このプログラムは迷路を作らないため、手描きの迷路からは学習できません</translation>
    </message>
    <message>
        <source>drawing %1</source>
        <translation>手描き %1</translation>
    </message>
    <message>
        <source>%1 is left out: it is not a maze of this size</source>
        <translation>%1 を除外しました: このサイズの迷路ではありません</translation>
    </message>
    <message>
        <source>there are no examples here; give sample lines, or lines such as evidence(open(1,2), true). with --- between examples</source>
        <translation>ここには例がありません。サンプル行を指定するか、evidence(open(1,2), true). のような行を例ごとに --- で区切って指定してください</translation>
    </message>
    <message>
        <source>an example speaks of atoms without variables, not of %1</source>
        <translation>例には %1 ではなく、変数を含まないアトムを書きます</translation>
    </message>
    <message>
        <source>“%1” is not an atom</source>
        <translation>「%1」はアトムではありません</translation>
    </message>
    <message>
        <source>a sample line needs &quot;atoms&quot;, a list of strings; make it from a logic program, without --metrics-only</source>
        <translation>サンプル行には文字列のリスト &quot;atoms&quot; が必要です。--metrics-only を付けずに論理プログラムから作成してください</translation>
    </message>
    <message>
        <source>an example is made of lines such as evidence(open(1,2), true).</source>
        <translation>例は次のような行で構成します: evidence(open(1,2), true).</translation>
    </message>
    <message>
        <source>evidence is true or false, not %1</source>
        <translation>エビデンスには %1 ではなく true か false を指定します</translation>
    </message>
    <message>
        <source>Fitting the odds, step %1</source>
        <translation>確率を適合中、ステップ %1</translation>
    </message>
    <message>
        <source>Fitting the odds</source>
        <translation>確率を適合中</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 を読み込み中</translation>
    </message>
    <message>
        <source>%1 is left out: it is impossible</source>
        <translation>%1 を除外しました: あり得ない例です</translation>
    </message>
    <message>
        <source>every example is impossible in this program, so there is nothing to learn from</source>
        <translation>このプログラムではどの例もあり得ないため、学習できるものがありません</translation>
    </message>
    <message>
        <source>the odds were still moving a little when the budget of work ran out; learn again to go on from here</source>
        <translation>計算量の上限に達した時点で、確率がまだ少し変動していました。続けるにはもう一度学習してください</translation>
    </message>
    <message>
        <source>the odds are approximate: no diagram fits, so they were fitted by sampling</source>
        <translation>確率は近似値です: 決定図が大きすぎて作れないため、サンプリングで適合させました</translation>
    </message>
    <message>
        <source>this line does not list its instances, so only those that the examples and queries need are written</source>
        <translation>この行はインスタンスを列挙していないため、例とクエリに必要なものだけを書き出します</translation>
    </message>
    <message>
        <source>%1 is left out: it is impossible in this program, whatever is learnt</source>
        <translation>%1 を除外しました: 何を学習しても、このプログラムではあり得ません</translation>
    </message>
    <message>
        <source>%1 is left out: it is impossible, given the program&apos;s evidence on %2</source>
        <translation>%1 を除外しました: プログラムのエビデンス (%2) のもとではあり得ません</translation>
    </message>
    <message>
        <source>%1 breaks this line</source>
        <translation>%1 はこの行に違反します</translation>
    </message>
    <message>
        <source>no example bears on this line, so it keeps its odds</source>
        <translation>この行に関係する例がないため、確率は変わりません</translation>
    </message>
    <message>
        <source>no example bears on %1, so the odds are kept</source>
        <translation>%1 に関係する例がないため、確率は変わりません</translation>
    </message>
    <message>
        <source>no example bears on %1, and there is no value to keep, so it gets 0 as in ProbLog; give it one, as in t(0.5)</source>
        <translation>%1 に関係する例がなく、維持する値もないため、ProbLog と同じく 0 になります。t(0.5) のように値を与えてください</translation>
    </message>
    <message>
        <source>the odds of %1 cannot move, since they start at 0 or 1</source>
        <translation>%1 の確率は初期値が 0 または 1 なので変化しません</translation>
    </message>
    <message>
        <source>this is not taught, since only the main file is written back; move it there</source>
        <translation>書き戻されるのはメインファイルだけなので、これは教示されません。メインファイルに移してください</translation>
    </message>
    <message>
        <source>this is not taught, since its instances start from different odds and no named variable tells them apart</source>
        <translation>インスタンスごとに初期確率が異なり、それらを区別する名前付き変数もないため、これは教示されません</translation>
    </message>
    <message>
        <source>this is only a fact; to load the file, start the line with :-</source>
        <translation>これは単なる事実です。ファイルを読み込むには行を :- で始めてください</translation>
    </message>
    <message>
        <source>this asks nothing; write query(Atom) for each atom to ask about</source>
        <translation>これは何も問い合わせていません。問い合わせるアトムごとに query(Atom) と書いてください</translation>
    </message>
    <message>
        <source>nothing uses %1; did you mean %2?</source>
        <translation>%1 はどこでも使われていません。%2 のことですか？</translation>
    </message>
    <message>
        <source>the %1 probabilities from %2 to %3 add up to 1, but each is a toss of its own, so several may hold or none; for one choice, join them with ;</source>
        <translation>%2 から %3 までの %1 個の確率は合計が 1 ですが、それぞれ別の抽選なので、複数成り立つことも 1 つも成り立たないこともあります。択一にするには ; でつないでください</translation>
    </message>
    <message>
        <source>%1 is used only once; did you mean %2?</source>
        <translation>%1 は 1 回しか使われていません。%2 のことですか？</translation>
    </message>
    <message>
        <source>%1 is used only once; if any value will do, write _%1</source>
        <translation>%1 は 1 回しか使われていません。どんな値でもよければ _%1 と書いてください</translation>
    </message>
    <message>
        <source>%1 is unbound under this negation, and gets its value only later; move the negation after the goal that binds %1</source>
        <translation>%1 はこの否定の中では未束縛で、後になって値を得ます。%1 を束縛するゴールの後ろに否定を移してください</translation>
    </message>
    <message>
        <source>%1 is unbound under this negation unless the caller gives it a value; bind it first, as in cell(%1)</source>
        <translation>呼び出し側が値を与えない限り、%1 はこの否定の中で未束縛です。cell(%1) のように先に束縛してください</translation>
    </message>
    <message>
        <source>nothing is asked, so samples are empty; add a line such as query(open(_, _)).</source>
        <translation>問い合わせがないため、サンプルは空です。次のような行を追加してください: query(open(_, _)).</translation>
    </message>
    <message>
        <source>every maze that meets the evidence has a loop, so none meets &apos;%1&apos;</source>
        <translation>エビデンスを満たす迷路には必ずループがあるため、「%1」を満たすものはありません</translation>
    </message>
    <message>
        <source>this line calls for a slow method (%1): %2</source>
        <translation>この行には低速な手法 (%1) が必要です: %2</translation>
    </message>
    <message>
        <source>Defined by metric/2 in the program.</source>
        <translation>プログラム内の metric/2 で定義されています。</translation>
    </message>
    <message>
        <source>this query has the answer %1, which stands for endlessly many atoms</source>
        <translation>このクエリの解 %1 は無限個のアトムを表します</translation>
    </message>
    <message>
        <source>%1 stays free here; give it its values in the body</source>
        <translation>%1 はここで未束縛のままです。本体で値を与えてください</translation>
    </message>
    <message>
        <source>evidence is true or false, written in small letters</source>
        <translation>エビデンスは小文字の true か false で指定します</translation>
    </message>
    <message>
        <source>the weight of a preference is a number from 0 up, not %1</source>
        <translation>優先条件の重みには %1 ではなく 0 以上の数値を指定してください</translation>
    </message>
    <message>
        <source>Grounding</source>
        <translation>基礎化中</translation>
    </message>
    <message>
        <source>the metric %1 came out as %2, which is not a number</source>
        <translation>指標 %1 の値が %2 になりましたが、これは数値ではありません</translation>
    </message>
    <message>
        <source>this subquery is too big to answer exactly</source>
        <translation>このサブクエリは大きすぎて厳密には答えられません</translation>
    </message>
    <message>
        <source>the evidence of this subquery is impossible</source>
        <translation>このサブクエリのエビデンスはあり得ません</translation>
    </message>
    <message>
        <source>subqueries nest more than %1 deep here</source>
        <translation>ここでサブクエリの入れ子が %1 段を超えています</translation>
    </message>
    <message>
        <source>the evidence of a subquery must be a list</source>
        <translation>サブクエリのエビデンスはリストである必要があります</translation>
    </message>
    <message>
        <source>%1 cannot be drawn; a picture is made of passage(A,B), wall(A,B), edge(A,B), arrow(A,B), tile(X,Y,Label), mark(A,Label) and position(A,X,Y)</source>
        <translation>%1 は描画できません。絵は passage(A,B)、wall(A,B)、edge(A,B)、arrow(A,B)、tile(X,Y,Label)、mark(A,Label)、position(A,X,Y) で構成します</translation>
    </message>
    <message>
        <source>The number of edges.</source>
        <translation>エッジの数。</translation>
    </message>
    <message>
        <source>Nodes with exactly one edge.</source>
        <translation>エッジがちょうど 1 本のノード。</translation>
    </message>
    <message>
        <source>Groups of nodes that edges join, whichever way they point.</source>
        <translation>向きを問わずエッジでつながったノードのまとまり。</translation>
    </message>
    <message>
        <source>Edges that could go without splitting a piece.</source>
        <translation>取り除いてもまとまりが分断されないエッジ。</translation>
    </message>
    <message>
        <source>The number of patches: cells of one value that touch side by side.</source>
        <translation>パッチ (辺で接する同じ値のセルのまとまり) の数。</translation>
    </message>
    <message>
        <source>The number of cells that show %1.</source>
        <translation>%1 を表示するセルの数。</translation>
    </message>
    <message>
        <source>How many of the queried %1 atoms hold.</source>
        <translation>問い合わせた %1 アトムのうち、成り立つものの数。</translation>
    </message>
    <message>
        <source>How many query atoms hold.</source>
        <translation>成り立つクエリアトムの数。</translation>
    </message>
    <message>
        <source>the library %1 is not supported: the database of clauses cannot change while a program runs</source>
        <translation>ライブラリ %1 には対応していません: プログラムの実行中に節のデータベースは変更できません</translation>
    </message>
    <message>
        <source>there is no library %1; did you mean %2?</source>
        <translation>ライブラリ %1 はありません。%2 のことですか？</translation>
    </message>
    <message>
        <source>the library %1 is not supported</source>
        <translation>ライブラリ %1 には対応していません</translation>
    </message>
    <message>
        <source>there is no file %1</source>
        <translation>ファイル %1 はありません</translation>
    </message>
    <message>
        <source>a program may consult at most %1 files</source>
        <translation>プログラムが consult できるファイルは %1 個までです</translation>
    </message>
    <message>
        <source>%1 cannot be set to “%2”; give a value like the one here</source>
        <translation>%1 を「%2」には設定できません。ここにある値と同じ形式で指定してください</translation>
    </message>
    <message>
        <source>%1 is set to %2, but here it is a whole number</source>
        <translation>%1 は %2 に設定されていますが、ここでは整数です</translation>
    </message>
    <message>
        <source>there is no setting %1; did you mean %2?</source>
        <translation>設定 %1 はありません。%2 のことですか？</translation>
    </message>
    <message>
        <source>there is no setting %1; declare it with param(%1, Value).</source>
        <translation>設定 %1 はありません。次のように宣言してください: param(%1, Value).</translation>
    </message>
    <message>
        <source>each alternative needs a probability, as in 0.5::%1</source>
        <translation>各選択肢には 0.5::%1 のように確率が必要です</translation>
    </message>
    <message>
        <source>a probability takes two colons; write %1::%2</source>
        <translation>確率にはコロンを 2 つ使います。%1::%2 と書いてください</translation>
    </message>
    <message>
        <source>the probability comes first; write %1::%2</source>
        <translation>確率を先に書きます。%1::%2 と書いてください</translation>
    </message>
    <message>
        <source>a number takes a decimal point, not a comma, as in 0.5::%1</source>
        <translation>小数点には、0.5::%1 のようにカンマではなくピリオドを使います</translation>
    </message>
    <message>
        <source>continuous distributions are not supported; list the values as alternatives with their probabilities</source>
        <translation>連続分布には対応していません。値を確率付きの選択肢として列挙してください</translation>
    </message>
    <message>
        <source>a comma cannot join facts; end each with a full stop, or put ; between alternatives</source>
        <translation>事実をカンマでつなぐことはできません。それぞれをピリオドで終えるか、選択肢の間に ; を置いてください</translation>
    </message>
    <message>
        <source>%1 cannot be a fact or the head of a rule</source>
        <translation>%1 は事実にもルールの頭部にもできません</translation>
    </message>
    <message>
        <source>a head may have only one aggregate</source>
        <translation>頭部に置ける集約は 1 つだけです</translation>
    </message>
    <message>
        <source>this comment has no closing */</source>
        <translation>このコメントを閉じる */ がありません</translation>
    </message>
    <message>
        <source>this character has no meaning here</source>
        <translation>この文字はここでは使えません</translation>
    </message>
    <message>
        <source>this is a curly quote; use a straight one, &apos; or &quot;</source>
        <translation>これは曲がった引用符です。まっすぐな &apos; か &quot; を使ってください</translation>
    </message>
    <message>
        <source>this number is out of range</source>
        <translation>この数値は範囲外です</translation>
    </message>
    <message>
        <source>a probability is a number from 0 to 1, not a percentage; write %1</source>
        <translation>確率はパーセントではなく 0～1 の数値です。%1 と書いてください</translation>
    </message>
    <message>
        <source>this quote is not closed on its line</source>
        <translation>この引用符が行内で閉じられていません</translation>
    </message>
    <message>
        <source>terms nest more than %1 deep here</source>
        <translation>ここで項の入れ子が %1 段を超えています</translation>
    </message>
    <message>
        <source>a name, a number or a variable</source>
        <translation>名前、数値、変数のいずれか</translation>
    </message>
    <message>
        <source>%1 starts with a capital, so it is a variable; the name of a predicate starts with a small letter</source>
        <translation>%1 は大文字で始まるため変数です。述語名は小文字で始めます</translation>
    </message>
    <message>
        <source>this %1 has no closing %2</source>
        <translation>この %1 を閉じる %2 がありません</translation>
    </message>
    <message>
        <source>a comma or %1</source>
        <translation>カンマまたは %1</translation>
    </message>
    <message>
        <source>the file ends where %1 should follow</source>
        <translation>%1が続くべきところでファイルが終わっています</translation>
    </message>
    <message>
        <source>%1 is not an operator; write %2</source>
        <translation>%1 は演算子ではありません。%2 と書いてください</translation>
    </message>
    <message>
        <source>expected %1, but found %2</source>
        <translation>%1が必要ですが、%2 があります</translation>
    </message>
    <message>
        <source>a full stop or a comma is missing after this</source>
        <translation>この後にピリオドかカンマがありません</translation>
    </message>
    <message>
        <source>a comma, an operator or a full stop</source>
        <translation>カンマ、演算子、ピリオドのいずれか</translation>
    </message>
    <message>
        <source>%1 cannot follow the operator before it; is a full stop or a pair of brackets missing?</source>
        <translation>%1 は直前の演算子に続けられません。ピリオドか括弧が抜けていませんか？</translation>
    </message>
    <message>
        <source>query(Atom): show Atom in samples, and give its probability</source>
        <translation>query(Atom): Atom をサンプルに表示し、その確率を求める</translation>
    </message>
    <message>
        <source>evidence(Atom): keep only the worlds where Atom holds</source>
        <translation>evidence(Atom): Atom が成り立つ世界だけを残す</translation>
    </message>
    <message>
        <source>evidence(Atom, false): keep only the worlds where Atom fails</source>
        <translation>evidence(Atom, false): Atom が成り立たない世界だけを残す</translation>
    </message>
    <message>
        <source>param(Name, Value): a setting, with a slider</source>
        <translation>param(Name, Value): スライダー付きの設定</translation>
    </message>
    <message>
        <source>prefer(Atom, Weight): worlds with Atom weigh Weight times as much</source>
        <translation>prefer(Atom, Weight): Atom が成り立つ世界の重みを Weight 倍にする</translation>
    </message>
    <message>
        <source>metric(Name, Value): a number to measure in each sample</source>
        <translation>metric(Name, Value): 各サンプルで測る数値</translation>
    </message>
    <message>
        <source>picture(Shape): what to draw, such as passage(A, B)</source>
        <translation>picture(Shape): passage(A, B) など、描画するもの</translation>
    </message>
    <message>
        <source>between(Low, High, N): each whole number from Low to High</source>
        <translation>between(Low, High, N): Low から High までの各整数</translation>
    </message>
    <message>
        <source>count(Goal, N): Goal has N different answers</source>
        <translation>count(Goal, N): Goal の異なる解が N 個ある</translation>
    </message>
    <message>
        <source>count_between(Low, High, Goal): Goal has that many answers</source>
        <translation>count_between(Low, High, Goal): Goal の解の数がその範囲にある</translation>
    </message>
    <message>
        <source>has_loop(Edge): the edges Edge(A, B) form a cycle</source>
        <translation>has_loop(Edge): エッジ Edge(A, B) が閉路を作る</translation>
    </message>
    <message>
        <source>findall(X, Goal, List): X for each proof of Goal</source>
        <translation>findall(X, Goal, List): Goal の証明ごとの X</translation>
    </message>
    <message>
        <source>all(X, Goal, List): each different X; fails if there is none</source>
        <translation>all(X, Goal, List): 異なる各 X。なければ失敗</translation>
    </message>
    <message>
        <source>forall(Condition, Goal): Goal holds wherever Condition does</source>
        <translation>forall(Condition, Goal): Condition が成り立つとき常に Goal も成り立つ</translation>
    </message>
    <message>
        <source>call(Goal, ...): run Goal, with more arguments if given</source>
        <translation>call(Goal, ...): Goal を実行する。引数があれば追加する</translation>
    </message>
    <message>
        <source>subquery(Goal, P): Goal has the probability P</source>
        <translation>subquery(Goal, P): Goal の確率は P</translation>
    </message>
    <message>
        <source>length(List, N): List has N items</source>
        <translation>length(List, N): List の要素は N 個</translation>
    </message>
    <message>
        <source>sort(List, Sorted): in order, without repeats</source>
        <translation>sort(List, Sorted): 重複を除いて整列</translation>
    </message>
    <message>
        <source>msort(List, Sorted): in order, keeping repeats</source>
        <translation>msort(List, Sorted): 重複を残して整列</translation>
    </message>
    <message>
        <source>succ(N, M): M is N + 1</source>
        <translation>succ(N, M): M は N + 1</translation>
    </message>
    <message>
        <source>plus(A, B, Sum): any one from the other two</source>
        <translation>plus(A, B, Sum): いずれか 2 つから残りの 1 つを求める</translation>
    </message>
    <message>
        <source>functor(Term, Name, Arity)</source>
        <translation>functor(Term, Name, Arity)</translation>
    </message>
    <message>
        <source>arg(N, Term, Argument)</source>
        <translation>arg(N, Term, Argument)</translation>
    </message>
    <message>
        <source>integer(X): X is a whole number</source>
        <translation>integer(X): X は整数</translation>
    </message>
    <message>
        <source>number(X): X is a number</source>
        <translation>number(X): X は数値</translation>
    </message>
    <message>
        <source>atom(X): X is a name</source>
        <translation>atom(X): X は名前</translation>
    </message>
    <message>
        <source>ground(X): X has no free variable</source>
        <translation>ground(X): X は自由変数を含まない</translation>
    </message>
    <message>
        <source>all_or_none(X, Goal, List): each different X; [] if there is none</source>
        <translation>all_or_none(X, Goal, List): 異なる各 X。なければ []</translation>
    </message>
    <message>
        <source>once(Goal): the same as call(Goal)</source>
        <translation>once(Goal): call(Goal) と同じ</translation>
    </message>
    <message>
        <source>try_call(Goal, ...): like call, but fails if Goal is not defined</source>
        <translation>try_call(Goal, ...): call と同様だが、Goal が未定義なら失敗</translation>
    </message>
    <message>
        <source>possible(Goal): Goal holds in some world</source>
        <translation>possible(Goal): Goal がいずれかの世界で成り立つ</translation>
    </message>
    <message>
        <source>subquery(Goal, P, Evidence): the probability given a list of evidence</source>
        <translation>subquery(Goal, P, Evidence): エビデンスのリストのもとでの確率</translation>
    </message>
    <message>
        <source>clause(Head, Body): each clause of the program</source>
        <translation>clause(Head, Body): プログラムの各節</translation>
    </message>
    <message>
        <source>clause(Head, Body, P): each clause, with its probability</source>
        <translation>clause(Head, Body, P): 各節とその確率</translation>
    </message>
    <message>
        <source>consult(File): load another file, after :-</source>
        <translation>consult(File): 別のファイルを読み込む (:- の後に書く)</translation>
    </message>
    <message>
        <source>use_module(File): load a file or library(Name), after :-</source>
        <translation>use_module(File): ファイルか library(Name) を読み込む (:- の後に書く)</translation>
    </message>
    <message>
        <source>member(X, List): X is an item of List</source>
        <translation>member(X, List): X は List の要素</translation>
    </message>
    <message>
        <source>memberchk(X, List): X is the first item that matches</source>
        <translation>memberchk(X, List): X は最初に一致する要素</translation>
    </message>
    <message>
        <source>append(Front, Back, Whole): two lists joined</source>
        <translation>append(Front, Back, Whole): 2 つのリストの連結</translation>
    </message>
    <message>
        <source>append(Lists, Whole): many lists joined</source>
        <translation>append(Lists, Whole): 複数のリストの連結</translation>
    </message>
    <message>
        <source>prefix(Front, List): List starts with Front</source>
        <translation>prefix(Front, List): List は Front で始まる</translation>
    </message>
    <message>
        <source>sub_list(List, Before, Length, After, Part): List is Before, Part, After</source>
        <translation>sub_list(List, Before, Length, After, Part): List は Before、Part、After の並び</translation>
    </message>
    <message>
        <source>select(X, List, Rest): Rest is List without one X</source>
        <translation>select(X, List, Rest): Rest は List から X を 1 つ除いたもの</translation>
    </message>
    <message>
        <source>select(Old, Olds, New, News): one item replaced</source>
        <translation>select(Old, Olds, New, News): 要素を 1 つ置換</translation>
    </message>
    <message>
        <source>selectchk(X, List, Rest): Rest is List without its first X</source>
        <translation>selectchk(X, List, Rest): Rest は List から最初の X を除いたもの</translation>
    </message>
    <message>
        <source>select_uniform(Id, Values, Value, Rest): one fair draw for each Id</source>
        <translation>select_uniform(Id, Values, Value, Rest): Id ごとに等確率で 1 回抽選</translation>
    </message>
    <message>
        <source>select_weighted(Id, Weights, Values, Value, Rest): one draw for each Id</source>
        <translation>select_weighted(Id, Weights, Values, Value, Rest): Id ごとに 1 回抽選</translation>
    </message>
    <message>
        <source>select_weighted(Id, Pairs, Value, Rest): a draw from pairs (Weight, Value)</source>
        <translation>select_weighted(Id, Pairs, Value, Rest): ペア (Weight, Value) から抽選</translation>
    </message>
    <message>
        <source>nth0(N, List, X): X is item N, counting from 0</source>
        <translation>nth0(N, List, X): X は 0 から数えて N 番目の要素</translation>
    </message>
    <message>
        <source>nth1(N, List, X): X is item N, counting from 1</source>
        <translation>nth1(N, List, X): X は 1 から数えて N 番目の要素</translation>
    </message>
    <message>
        <source>nextto(X, Y, List): Y comes right after X</source>
        <translation>nextto(X, Y, List): Y は X の直後にある</translation>
    </message>
    <message>
        <source>last(List, X): X is the last item</source>
        <translation>last(List, X): X は最後の要素</translation>
    </message>
    <message>
        <source>reverse(List, Reversed): back to front</source>
        <translation>reverse(List, Reversed): 逆順</translation>
    </message>
    <message>
        <source>permutation(List, Shuffled): each order of the items</source>
        <translation>permutation(List, Shuffled): 要素の各順列</translation>
    </message>
    <message>
        <source>flatten(Nested, Flat): the items of lists inside lists</source>
        <translation>flatten(Nested, Flat): 入れ子のリストを平坦化</translation>
    </message>
    <message>
        <source>delete(List, X, Rest): Rest is List without any X</source>
        <translation>delete(List, X, Rest): Rest は List から X をすべて除いたもの</translation>
    </message>
    <message>
        <source>subtract(List, Unwanted, Rest): the items that are not in Unwanted</source>
        <translation>subtract(List, Unwanted, Rest): Unwanted にない要素</translation>
    </message>
    <message>
        <source>intersection(A, B, Both): the items of A that are in B</source>
        <translation>intersection(A, B, Both): A の要素のうち B にもあるもの</translation>
    </message>
    <message>
        <source>union(A, B, Either): the items that are in A or B</source>
        <translation>union(A, B, Either): A または B にある要素</translation>
    </message>
    <message>
        <source>subset(Part, Whole): every item of Part is in Whole</source>
        <translation>subset(Part, Whole): Part の全要素が Whole にある</translation>
    </message>
    <message>
        <source>list_to_set(List, Set): without repeats, in the same order</source>
        <translation>list_to_set(List, Set): 順序を保って重複を除く</translation>
    </message>
    <message>
        <source>is_set(List): no item comes twice</source>
        <translation>is_set(List): 重複する要素がない</translation>
    </message>
    <message>
        <source>same_length(A, B): the lists have as many items</source>
        <translation>same_length(A, B): リストの要素数が等しい</translation>
    </message>
    <message>
        <source>sum_list(Numbers, Sum): their total</source>
        <translation>sum_list(Numbers, Sum): 合計</translation>
    </message>
    <message>
        <source>max_list(Numbers, Most): the largest</source>
        <translation>max_list(Numbers, Most): 最大値</translation>
    </message>
    <message>
        <source>min_list(Numbers, Least): the smallest</source>
        <translation>min_list(Numbers, Least): 最小値</translation>
    </message>
    <message>
        <source>max_member(X, List): the last in the order of terms</source>
        <translation>max_member(X, List): 項の順序で最後のもの</translation>
    </message>
    <message>
        <source>min_member(X, List): the first in the order of terms</source>
        <translation>min_member(X, List): 項の順序で最初のもの</translation>
    </message>
    <message>
        <source>numlist(Low, High, List): the whole numbers from Low to High</source>
        <translation>numlist(Low, High, List): Low から High までの整数</translation>
    </message>
    <message>
        <source>make_list(N, X, List): N copies of X</source>
        <translation>make_list(N, X, List): X を N 個並べたもの</translation>
    </message>
    <message>
        <source>zip(As, Bs, Pairs): a pair (A, B) for each position</source>
        <translation>zip(As, Bs, Pairs): 位置ごとのペア (A, B)</translation>
    </message>
    <message>
        <source>unzip(Pairs, As, Bs): the two sides of pairs (A, B)</source>
        <translation>unzip(Pairs, As, Bs): ペア (A, B) を左右に分ける</translation>
    </message>
    <message>
        <source>enum_groups(Pairs, Key, Values): the values of each key</source>
        <translation>enum_groups(Pairs, Key, Values): キーごとの値</translation>
    </message>
    <message>
        <source>keysort(Pairs, Sorted): pairs Key-Value, in order of key</source>
        <translation>keysort(Pairs, Sorted): Key-Value のペアをキー順に整列</translation>
    </message>
    <message>
        <source>maplist(Test, List): Test holds of every item</source>
        <translation>maplist(Test, List): 全要素で Test が成り立つ</translation>
    </message>
    <message>
        <source>maplist(Goal, As, Bs): Goal holds of each A and its B</source>
        <translation>maplist(Goal, As, Bs): 各 A と対応する B で Goal が成り立つ</translation>
    </message>
    <message>
        <source>foldl(Goal, List, Start, End): Goal(X, Before, After) in turn</source>
        <translation>foldl(Goal, List, Start, End): Goal(X, Before, After) を順に適用</translation>
    </message>
    <message>
        <source>scanl(Goal, List, Start, Steps): like foldl, keeping each step</source>
        <translation>scanl(Goal, List, Start, Steps): foldl と同様だが、各ステップを残す</translation>
    </message>
    <message>
        <source>include(Test, List, Passed): the items that pass</source>
        <translation>include(Test, List, Passed): 条件を満たす要素</translation>
    </message>
    <message>
        <source>exclude(Test, List, Failed): the items that fail</source>
        <translation>exclude(Test, List, Failed): 条件を満たさない要素</translation>
    </message>
    <message>
        <source>partition(Test, List, Passed, Failed): the items, split by a test</source>
        <translation>partition(Test, List, Passed, Failed): 要素を条件で振り分ける</translation>
    </message>
    <message>
        <source>convlist(Goal, As, Bs): a B for each A that has one</source>
        <translation>convlist(Goal, As, Bs): 対応する B がある各 A の B</translation>
    </message>
    <message>
        <source>cut(Goal): the lowest-numbered rule for Goal that holds</source>
        <translation>cut(Goal): 成り立つ Goal のルールのうち番号が最小のもの</translation>
    </message>
    <message>
        <source>cut(Goal, Number): the same, with the number of the rule</source>
        <translation>cut(Goal, Number): 同上。ルールの番号も返す</translation>
    </message>
    <message>
        <source>aggregate(Function, X, Group, Goal, (Group, Result)): a result a group</source>
        <translation>aggregate(Function, X, Group, Goal, (Group, Result)): グループごとの結果</translation>
    </message>
    <message>
        <source>aggregate_all(count, Goal, N): also sum(X), min(X), max(X), bag(X)</source>
        <translation>aggregate_all(count, Goal, N): sum(X)、min(X)、max(X)、bag(X) も可</translation>
    </message>
    <message>
        <source>concat(Parts, Name): the parts written as one name</source>
        <translation>concat(Parts, Name): 各部分をつないだ 1 つの名前</translation>
    </message>
    <message>
        <source>join(Separator, Parts, Name): the same, with a separator</source>
        <translation>join(Separator, Parts, Name): 同上。区切りを挟む</translation>
    </message>
    <message>
        <source>str2lst(Name, Letters): a name taken apart</source>
        <translation>str2lst(Name, Letters): 名前を文字に分解</translation>
    </message>
    <message>
        <source>lst2str(Letters, Name): a name put together</source>
        <translation>lst2str(Letters, Name): 文字から名前を合成</translation>
    </message>
    <message>
        <source>sub_string(Name, Before, Length, After, Part): a stretch of a name</source>
        <translation>sub_string(Name, Before, Length, After, Part): 名前の一部分</translation>
    </message>
    <message>
        <source>groupby(Rows, Groups): neighbours [Key|Value], gathered by key</source>
        <translation>groupby(Rows, Groups): 隣り合う [Key|Value] をキーごとにまとめる</translation>
    </message>
    <message>
        <source>atom_concat(Front, Back, Whole): two names joined</source>
        <translation>atom_concat(Front, Back, Whole): 2 つの名前の連結</translation>
    </message>
    <message>
        <source>atom_length(Name, N): Name has N letters</source>
        <translation>atom_length(Name, N): Name は N 文字</translation>
    </message>
    <message>
        <source>atom_number(Name, Number): a number as text, or text as a number</source>
        <translation>atom_number(Name, Number): 数値とテキストの相互変換</translation>
    </message>
    <message>
        <source>compare(Order, A, B): Order is &lt;, = or &gt; in the order of terms</source>
        <translation>compare(Order, A, B): Order は項の順序での &lt;、=、&gt; のいずれか</translation>
    </message>
    <message>
        <source>copy_term(Term, Copy): the same, with new variables</source>
        <translation>copy_term(Term, Copy): 変数を新しくした同じ項</translation>
    </message>
    <message>
        <source>subsumes_term(General, Specific): Specific is a case of General</source>
        <translation>subsumes_term(General, Specific): Specific は General の具体例</translation>
    </message>
    <message>
        <source>var(X): X has no value yet</source>
        <translation>var(X): X はまだ値を持たない</translation>
    </message>
    <message>
        <source>nonvar(X): X has a value</source>
        <translation>nonvar(X): X は値を持つ</translation>
    </message>
    <message>
        <source>float(X): X is a number with a decimal point</source>
        <translation>float(X): X は小数点付きの数値</translation>
    </message>
    <message>
        <source>atomic(X): X is a name, a number or a string</source>
        <translation>atomic(X): X は名前、数値、文字列のいずれか</translation>
    </message>
    <message>
        <source>compound(X): X has arguments</source>
        <translation>compound(X): X は引数を持つ</translation>
    </message>
    <message>
        <source>is_list(X): X is a list</source>
        <translation>is_list(X): X はリスト</translation>
    </message>
    <message>
        <source>seq(N): a new number for each call</source>
        <translation>seq(N): 呼び出しごとに新しい番号</translation>
    </message>
    <message>
        <source>write(X, ...): show a message while grounding</source>
        <translation>write(X, ...): 基礎化中にメッセージを表示</translation>
    </message>
    <message>
        <source>writenl(X, ...): show a message while grounding</source>
        <translation>writenl(X, ...): 基礎化中にメッセージを表示</translation>
    </message>
    <message>
        <source>debugprint(X, ...): show a message while grounding</source>
        <translation>debugprint(X, ...): 基礎化中にメッセージを表示</translation>
    </message>
    <message>
        <source>error(X, ...): stop with this message</source>
        <translation>error(X, ...): このメッセージを出して停止</translation>
    </message>
    <message>
        <source>always holds</source>
        <translation>常に成り立つ</translation>
    </message>
    <message>
        <source>never holds</source>
        <translation>決して成り立たない</translation>
    </message>
    <message>
        <source>a tile is from %1 to %2 pixels across</source>
        <translation>タイルの 1 辺は %1～%2 ピクセルです</translation>
    </message>
    <message>
        <source>a model has from %1 to %2 codes</source>
        <translation>モデルのコード数は %1～%2 です</translation>
    </message>
    <message>
        <source>the channels are a multiple of %1, up to %2</source>
        <translation>チャンネル数は %2 以下の %1 の倍数です</translation>
    </message>
    <message>
        <source>the grid&apos;s offset is from 0 to %1 pixels</source>
        <translation>グリッドのオフセットは 0～%1 ピクセルです</translation>
    </message>
    <message>
        <source>this picture is too small to learn from: its %1 by %2 pixels hold %3 by %4 tiles of %5, and it takes %6 each way. Use a larger picture or a smaller tile; if each pixel is a tile, it needs no training</source>
        <translation>この画像は学習には小さすぎます: %1 × %2 ピクセルにはサイズ %5 のタイルが %3 × %4 個しか入らず、縦横とも %6 個必要です。画像を大きくするか、タイルを小さくしてください。1 ピクセルが 1 タイルなら訓練は不要です</translation>
    </message>
    <message>
        <source>this picture is %1 by %2 pixels, and its mask of %3 by %4 has another shape</source>
        <translation>この画像は %1 × %2 ピクセルですが、%3 × %4 のマスクと縦横比が異なります</translation>
    </message>
    <message>
        <source>training needs a picture</source>
        <translation>訓練には画像が必要です</translation>
    </message>
    <message>
        <source>this picture, of %1 by %2 pixels, is too large: training takes up to 4096 by 4096 pixels and 512 by 512 tiles in all. Cut out a typical part</source>
        <translation>この画像 (%1 × %2 ピクセル) は大きすぎます: 訓練できるのは合計 4096 × 4096 ピクセル、512 × 512 タイルまでです。代表的な部分を切り出してください</translation>
    </message>
    <message>
        <source>there is nothing to learn: this picture is of one colour, or all its tiles are the same</source>
        <translation>学習できるものがありません: この画像は単色か、タイルがすべて同じです</translation>
    </message>
    <message>
        <source>the mask makes no tile walkable; paint it white where one can walk, and leave the rest black or clear</source>
        <translation>このマスクでは歩行可能なタイルがありません。歩ける場所を白く塗り、残りは黒か透明にしてください</translation>
    </message>
    <message>
        <source>there are only %1 different tiles, so the model has %1 codes</source>
        <translation>異なるタイルが %1 種類しかないため、モデルのコードは %1 個になります</translation>
    </message>
    <message>
        <source>a training takes some steps, or some time</source>
        <translation>訓練にはステップ数か時間の指定が必要です</translation>
    </message>
    <message>
        <source>these weights are damaged; restore the file, or train again</source>
        <translation>この重みデータは破損しています。ファイルを復元するか、訓練し直してください</translation>
    </message>
    <message>
        <source>this is not a file of weights that `oddsmith train` wrote</source>
        <translation>これは `oddsmith train` が書き出した重みファイルではありません</translation>
    </message>
    <message>
        <source>these weights are cut short after %1 bytes; copy the file again, or train again</source>
        <translation>この重みデータは %1 バイトで途切れています。ファイルをコピーし直すか、訓練し直してください</translation>
    </message>
    <message>
        <source>these weights have format %1, and this version of Oddsmith reads only format %2</source>
        <translation>この重みデータは形式 %1 ですが、このバージョンの Oddsmith が読めるのは形式 %2 だけです</translation>
    </message>
    <message>
        <source>this must be a number from 0 to %1</source>
        <translation>ここには 0～%1 の数値が必要です</translation>
    </message>
    <message>
        <source>a cell is written as [x, y]</source>
        <translation>セルは [x, y] と書きます</translation>
    </message>
    <message>
        <source>symmetry must be 1, 2, 4 or 8</source>
        <translation>symmetry は 1、2、4、8 のいずれかにしてください</translation>
    </message>
    <message>
        <source>there are %1 factors for %2 cells</source>
        <translation>セル %2 個に対して係数が %1 個あります</translation>
    </message>
    <message>
        <source>the rows of a field must be equally long, and not empty</source>
        <translation>フィールドの各行は空でなく、同じ長さである必要があります</translation>
    </message>
    <message>
        <source>a size is written as [width, height]</source>
        <translation>サイズは [幅, 高さ] と書きます</translation>
    </message>
    <message>
        <source>a legend gives single characters colours such as &quot;#40a060&quot;</source>
        <translation>legend では 1 文字ごとに &quot;#40a060&quot; のような色を指定します</translation>
    </message>
    <message>
        <source>a painted cell is written as [layer, x, y, tile]</source>
        <translation>塗ったセルは [レイヤー, x, y, タイル] と書きます</translation>
    </message>
    <message>
        <source>a tile is a Tiled id, a colour such as &quot;#40a060&quot;, or one character</source>
        <translation>タイルは Tiled の ID、&quot;#40a060&quot; のような色、または 1 文字で指定します</translation>
    </message>
    <message>
        <source>%1 must be %2, not &apos;%3&apos;</source>
        <translation>%1 には「%3」ではなく %2 を指定してください</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1～%2 の整数</translation>
    </message>
    <message>
        <source>from 0 to 1</source>
        <translation>0～1</translation>
    </message>
    <message>
        <source>1, 2, 4 or 8</source>
        <translation>1、2、4、8 のいずれか</translation>
    </message>
    <message>
        <source>&apos;overlapping&apos; or &apos;adjacent&apos;</source>
        <translation>「overlapping」または「adjacent」</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a tile map has width, height, model, pattern, symmetry, periodic, periodic_input, periodic_output, steering and walkable</source>
        <translation>設定「%1」はありません。タイルマップの設定は width、height、model、pattern、symmetry、periodic、periodic_input、periodic_output、steering、walkable です</translation>
    </message>
    <message>
        <source>a square map has the directions 0 to 3</source>
        <translation>正方形マップの方向は 0～3 です</translation>
    </message>
    <message>
        <source>a hex or staggered map always takes the adjacent-tile model, with symmetry 1</source>
        <translation>六角形マップと千鳥マップでは、常に隣接タイルモデルと symmetry 1 を使います</translation>
    </message>
    <message>
        <source>a trained model cannot draw its codes turned or mirrored, so it always takes symmetry 1</source>
        <translation>訓練済みモデルはコードを回転・反転して描けないため、常に symmetry 1 を使います</translation>
    </message>
    <message>
        <source>a hex or staggered map can wrap only if it has an even number of its staggered rows or columns</source>
        <translation>六角形マップと千鳥マップの端をつなげられるのは、ずらした行または列の数が偶数の場合だけです</translation>
    </message>
    <message>
        <source>a map of %1 by %2 is smaller than a pattern of side %3</source>
        <translation>%1 × %2 のマップは 1 辺 %3 のパターンより小さくなります</translation>
    </message>
    <message>
        <source>the example has more than %1 different tiles or stacks of tiles</source>
        <translation>見本のタイルまたはタイルの重なりが %1 種類を超えています</translation>
    </message>
    <message>
        <source>pairs count only in the adjacent-tile model</source>
        <translation>ペアは隣接タイルモデルでのみ有効です</translation>
    </message>
    <message>
        <source>%1. Each pixel is a tile; to learn from a photograph or a picture of a whole map, use `train`</source>
        <translation>%1。各ピクセルが 1 タイルになります。写真やマップ全体の画像から学習するには `train` を使ってください</translation>
    </message>
    <message>
        <source>the example, of %1 by %2, has no whole pattern of side %3; draw more, or use a smaller pattern</source>
        <translation>%1 × %2 の見本には 1 辺 %3 の完全なパターンがありません。描き足すか、パターンを小さくしてください</translation>
    </message>
    <message>
        <source>the example has no such pattern</source>
        <translation>見本にそのようなパターンはありません</translation>
    </message>
    <message>
        <source>the patterns cannot give these tiles a share of %1; the nearest found is %2</source>
        <translation>このパターンではこれらのタイルの割合を %1 にできません。見つかった最も近い値は %2 です</translation>
    </message>
    <message>
        <source>what %1 has at (%2, %3) is nowhere in the example</source>
        <translation>%1 の (%2, %3) にあるものは見本のどこにもありません</translation>
    </message>
    <message>
        <source>the example needs a &quot;file&quot;, or &quot;rows&quot; of characters</source>
        <translation>見本には &quot;file&quot; か、文字を並べた &quot;rows&quot; が必要です</translation>
    </message>
    <message>
        <source>an example has at most %1 cells across</source>
        <translation>見本は 1 辺 %1 セルまでです</translation>
    </message>
    <message>
        <source>the legend has no colour for &apos;%1&apos;</source>
        <translation>legend に「%1」の色がありません</translation>
    </message>
    <message>
        <source>only a Tiled map or a bitmap can have more layers</source>
        <translation>レイヤーを追加できるのは Tiled マップとビットマップだけです</translation>
    </message>
    <message>
        <source>a cell is painted on layer %1, and the example&apos;s last is %2</source>
        <translation>レイヤー %1 にセルが塗られていますが、見本の最後のレイヤーは %2 です</translation>
    </message>
    <message>
        <source>the cell (%1, %2) is painted with the id %3, which is in none of the example&apos;s tilesets</source>
        <translation>セル (%1, %2) に塗られた ID %3 は、見本のどのタイルセットにもありません</translation>
    </message>
    <message>
        <source>%1 must be the same sort of map as the example, with as many layers</source>
        <translation>%1 は見本と同じ種類のマップで、レイヤー数も同じである必要があります</translation>
    </message>
    <message>
        <source>this picture has more than %1 colours, like a photograph, and each colour would be a tile; use pixel art with fewer colours, or learn from photographs with `train`</source>
        <translation>この画像は写真のように %1 色を超えており、各色が 1 タイルになってしまいます。色数の少ないドット絵を使うか、写真からは `train` で学習してください</translation>
    </message>
    <message>
        <source>a map has at most %1 cells a side</source>
        <translation>マップは 1 辺 %1 セルまでです</translation>
    </message>
    <message>
        <source>a bitmap must be a PNG picture: save pixel art as one, or learn from photographs with `train`</source>
        <translation>ビットマップは PNG 画像である必要があります: ドット絵は PNG で保存し、写真からは `train` で学習してください</translation>
    </message>
    <message>
        <source>a CSV file does not say what its tiles are; use the map as .tmx or .tmj</source>
        <translation>CSV ファイルにはタイルの定義がありません。.tmx か .tmj のマップを使ってください</translation>
    </message>
    <message>
        <source>a tile map is saved as .tmx, .tmj, .png, .csv or .txt</source>
        <translation>タイルマップは .tmx、.tmj、.png、.csv、.txt のいずれかで保存します</translation>
    </message>
    <message>
        <source>this is not a text level, as it holds control characters; an example is a PNG picture, a Tiled map or plain text</source>
        <translation>制御文字を含むため、これはテキストレベルではありません。見本には PNG 画像、Tiled マップ、プレーンテキストを使えます</translation>
    </message>
    <message>
        <source>this level is empty</source>
        <translation>このレベルは空です</translation>
    </message>
    <message>
        <source>this data inflates past the %1 cells that the map&apos;s size has room for</source>
        <translation>このデータは展開すると、マップのサイズに収まる %1 セルを超えます</translation>
    </message>
    <message>
        <source>this %1 data is damaged or cut off</source>
        <translation>この %1 データは破損しているか、途中で切れています</translation>
    </message>
    <message>
        <source>this data is cut off in the middle of a cell</source>
        <translation>このデータはセルの途中で切れています</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a tile id, which is a whole number from 0 to 4294967295</source>
        <translation>「%1」はタイル ID (0～4294967295 の整数) ではありません</translation>
    </message>
    <message>
        <source>this data is damaged: it is not base64</source>
        <translation>このデータは破損しています: base64 ではありません</translation>
    </message>
    <message>
        <source>this data has %1 cells where the map&apos;s size calls for %2</source>
        <translation>このデータは %1 セルですが、マップのサイズには %2 セル必要です</translation>
    </message>
    <message>
        <source>this file is nested more than %1 deep</source>
        <translation>このファイルの入れ子が %1 段を超えています</translation>
    </message>
    <message>
        <source>this is not a Tiled map or tileset</source>
        <translation>これは Tiled のマップでもタイルセットでもありません</translation>
    </message>
    <message>
        <source>this file is cut off before its end</source>
        <translation>このファイルは途中で切れています</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and should be a whole number from %3 to %4</source>
        <translation>&quot;%1&quot; は %2 ですが、%3～%4 の整数である必要があります</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and should be a number up to %3</source>
        <translation>&quot;%1&quot; は %2 ですが、%3 以下の数値である必要があります</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should be a colour such as #40a0ff</source>
        <translation>&quot;%1&quot; は #40a0ff のような色である必要があります</translation>
    </message>
    <message>
        <source>the %1 &apos;%2&apos; is not one of %3</source>
        <translation>%1 の「%2」は %3 のいずれでもありません</translation>
    </message>
    <message>
        <source>a tileset holds its picture inside it, which Tiled&apos;s JSON cannot; save the map as .tmx</source>
        <translation>画像を埋め込んだタイルセットがありますが、Tiled の JSON では埋め込めません。マップを .tmx で保存してください</translation>
    </message>
    <message>
        <source>this map has no tile layer</source>
        <translation>このマップにはタイルレイヤーがありません</translation>
    </message>
    <message>
        <source>the layer &apos;%1&apos; has no data</source>
        <translation>レイヤー「%1」にデータがありません</translation>
    </message>
    <message>
        <source>this map&apos;s layers are over the limit of %1 cells</source>
        <translation>このマップのレイヤーは上限の %1 セルを超えています</translation>
    </message>
    <message>
        <source>these %1 by %2 cells reach past the map&apos;s size of %3 by %4</source>
        <translation>この %1 × %2 セルはマップのサイズ %3 × %4 をはみ出します</translation>
    </message>
    <message>
        <source>the tile id %1 at (%2, %3) of the layer &apos;%4&apos; is out of range: none of the map&apos;s tilesets has it</source>
        <translation>レイヤー「%4」の (%2, %3) にあるタイル ID %1 は範囲外です: マップのどのタイルセットにもありません</translation>
    </message>
    <message>
        <source>this infinite map has no tiles yet</source>
        <translation>この無限マップにはまだタイルがありません</translation>
    </message>
    <message>
        <source>this map&apos;s tiles span %1 by %2 cells, and the limit is %3 a side</source>
        <translation>このマップのタイルは %1 × %2 セルに及びますが、上限は 1 辺 %3 です</translation>
    </message>
    <message>
        <source>this tileset has no tiles</source>
        <translation>このタイルセットにはタイルがありません</translation>
    </message>
    <message>
        <source>this tileset is over the limit of %1 pixels</source>
        <translation>このタイルセットは上限の %1 ピクセルを超えています</translation>
    </message>
    <message>
        <source>the image %1 of the tileset &apos;%2&apos; is missing</source>
        <translation>タイルセット「%2」の画像 %1 が見つかりません</translation>
    </message>
    <message>
        <source>this image is %1 by %2 pixels, too small for a tile of %3 by %4</source>
        <translation>この画像は %1 × %2 ピクセルで、%3 × %4 のタイルには小さすぎます</translation>
    </message>
    <message>
        <source>a tileset has at most %1 tiles</source>
        <translation>タイルセットのタイルは %1 個までです</translation>
    </message>
    <message>
        <source>the tileset %1 is missing</source>
        <translation>タイルセット %1 が見つかりません</translation>
    </message>
    <message>
        <source>%1 is not a tileset</source>
        <translation>%1 はタイルセットではありません</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a share is named like its metric, as in %2</source>
        <translation>設定「%1」はありません。割合の名前は、%2 のようにその指標と同じです</translation>
    </message>
    <message>
        <source>%1 must be from 0 to 1, not &apos;%2&apos;</source>
        <translation>%1 には「%2」ではなく 0～1 を指定してください</translation>
    </message>
    <message>
        <source>The part of the map that can be walked on</source>
        <translation>マップのうち歩行可能な部分の割合</translation>
    </message>
    <message>
        <source>The steps between the two farthest walkable cells</source>
        <translation>最も離れた 2 つの歩行可能セルの間の歩数</translation>
    </message>
    <message>
        <source>The walkable areas that are cut off from each other</source>
        <translation>互いに分断された歩行可能エリアの数</translation>
    </message>
    <message>
        <source>How far the patterns&apos; shares are from the example&apos;s, from 0 to 1</source>
        <translation>パターンの割合が見本からどれだけ離れているか (0～1)</translation>
    </message>
    <message>
        <source>The side of the largest square copied from the example</source>
        <translation>見本からそのまま写された最大の正方形の 1 辺</translation>
    </message>
    <message>
        <source>The part of the map that has %1; %2 is asked for</source>
        <translation>マップのうち %1 がある部分の割合。指定値は %2</translation>
    </message>
    <message>
        <source>tile</source>
        <translation>タイル</translation>
    </message>
    <message>
        <source>example</source>
        <translation>見本</translation>
    </message>
    <message>
        <source>asked</source>
        <translation>指定</translation>
    </message>
    <message>
        <source>achieved</source>
        <translation>実績</translation>
    </message>
    <message>
        <source>patterns: %1, distance of all the maps together from the asked shares: %2
</source>
        <translation>パターン: %1、全マップの合計と指定した割合との距離: %2
</translation>
    </message>
    <message>
        <source>the example has more than %1 different patterns of side %2; use a smaller pattern, less symmetry or fewer tiles</source>
        <translation>見本にある 1 辺 %2 のパターンが %1 種類を超えています。パターンを小さくするか、対称性やタイルを減らしてください</translation>
    </message>
    <message>
        <source>only %1% of the example fits in the middle of a map, as its windows join in too few ways; %2 gives freer maps</source>
        <translation>パターンのつながり方が少なすぎるため、マップの中央に置けるのは見本の %1% だけです。%2 にすると自由度が上がります</translation>
    </message>
    <message>
        <source>cells that are off this map of %1 by %2 are skipped: %3 of %4</source>
        <translation>この %1 × %2 のマップの外にあるセルは無視します: %4 個中 %3 個</translation>
    </message>
    <message>
        <source>the example has none of these tiles</source>
        <translation>見本にはこれらのタイルが 1 つもありません</translation>
    </message>
    <message>
        <source>a hex or staggered map cannot be mirrored</source>
        <translation>六角形マップと千鳥マップは反転できません</translation>
    </message>
    <message>
        <source>nothing says which tiles can be walked on; list them as &quot;walkable&quot;, or give them that property in the tileset</source>
        <translation>歩行可能なタイルの指定がありません。&quot;walkable&quot; に列挙するか、タイルセットでそのプロパティを付けてください</translation>
    </message>
    <message>
        <source>at least %1 tiles are asked for, and a map of %2 by %3 has %4 cells</source>
        <translation>タイルが %1 個以上求められていますが、%2 × %3 のマップは %4 セルです</translation>
    </message>
    <message>
        <source>at least %1 tiles are asked for, and at most %2 allowed</source>
        <translation>タイルが %1 個以上求められていますが、上限は %2 個です</translation>
    </message>
    <message>
        <source>at least %1 tiles are asked for, and no more than %2 fit when they lie %3 apart</source>
        <translation>タイルが %1 個以上求められていますが、間隔 %3 では %2 個までしか入りません</translation>
    </message>
    <message>
        <source>no walk can lead from (%1, %2) to (%3, %4)</source>
        <translation>(%1, %2) から (%3, %4) へ歩ける経路は作れません</translation>
    </message>
    <message>
        <source>the counts ask for %1 tiles in all, and the map has %2 cells</source>
        <translation>個数指定の合計は %1 タイルですが、マップは %2 セルです</translation>
    </message>
    <message>
        <source>at least %1 tiles are asked for, and only %2 cells can have them</source>
        <translation>タイルが %1 個以上求められていますが、置けるセルは %2 個だけです</translation>
    </message>
    <message>
        <source>at most %1 tiles are allowed, and %2 cells must have them</source>
        <translation>タイルの上限は %1 個ですが、%2 個のセルに置く必要があります</translation>
    </message>
    <message>
        <source>this pin</source>
        <translation>このピン</translation>
    </message>
    <message>
        <source>this ban</source>
        <translation>この禁止</translation>
    </message>
    <message>
        <source>this border</source>
        <translation>この境界</translation>
    </message>
    <message>
        <source>this ground</source>
        <translation>この地面</translation>
    </message>
    <message>
        <source>this count</source>
        <translation>この個数指定</translation>
    </message>
    <message>
        <source>this separation</source>
        <translation>この間隔</translation>
    </message>
    <message>
        <source>this longest run</source>
        <translation>この連続数の上限</translation>
    </message>
    <message>
        <source>this mirror</source>
        <translation>この鏡映</translation>
    </message>
    <message>
        <source>this path</source>
        <translation>この経路</translation>
    </message>
    <message>
        <source>the demand that all be connected</source>
        <translation>全体を連結する要求</translation>
    </message>
    <message>
        <source>%1 takes part</source>
        <translation>%1が関係しています</translation>
    </message>
    <message>
        <source>and more besides</source>
        <translation>ほかにもあります</translation>
    </message>
    <message>
        <source>the tile that is kept</source>
        <translation>保持されたタイル</translation>
    </message>
    <message>
        <source>the tile that is drawn</source>
        <translation>描かれたタイル</translation>
    </message>
    <message>
        <source>the tile that is stamped</source>
        <translation>スタンプされたタイル</translation>
    </message>
    <message>
        <source>%1 at (%2, %3) takes part</source>
        <translation>(%2, %3) の%1が関係しています</translation>
    </message>
    <message>
        <source>the example&apos;s patterns cannot fill a map of %1 by %2; try a smaller pattern, periodic_input, fewer banned patterns or a larger example</source>
        <translation>見本のパターンでは %1 × %2 のマップを埋められません。パターンを小さくする、periodic_input を使う、禁止パターンを減らす、見本を大きくする、などを試してください</translation>
    </message>
    <message>
        <source>there is no such map: no tile fits at (%1, %2)</source>
        <translation>そのようなマップは存在しません: (%1, %2) に合うタイルがありません</translation>
    </message>
    <message>
        <source>there is no such map: %1</source>
        <translation>そのようなマップは存在しません: %1</translation>
    </message>
    <message>
        <source>try another seed or size, a smaller pattern, periodic_output=false, fewer constraints, or an example that shows more ways to fit</source>
        <translation>シードやサイズを変える、パターンを小さくする、periodic_output=false にする、制約を減らす、つながり方の多い見本にする、などを試してください</translation>
    </message>
    <message>
        <source>try a wider count, or ask for a share of those tiles that is near it</source>
        <translation>個数の範囲を広げるか、そのタイルの割合を個数に近い値に指定してください</translation>
    </message>
    <message>
        <source>try a larger share of walkable tiles, or draw more doors and junctions in the example</source>
        <translation>歩行可能なタイルの割合を増やすか、見本に扉や分岐を描き足してください</translation>
    </message>
    <message>
        <source>no map was found within the budget, though there may be one; the search was stuck at (%1, %2)</source>
        <translation>計算量の上限内にマップが見つかりませんでした (存在する可能性はあります)。探索は (%1, %2) で行き詰まりました</translation>
    </message>
    <message>
        <source>a map of %1 by %2 with %3 patterns takes too much memory; make it smaller, or use a smaller pattern</source>
        <translation>パターン %3 個で %1 × %2 のマップはメモリを使いすぎます。マップかパターンを小さくしてください</translation>
    </message>
    <message>
        <source>%1 tiles, and which may lie side by side</source>
        <translation>%1 種類のタイルとその隣接規則</translation>
    </message>
    <message>
        <source>%1 overlapping patterns of side %2</source>
        <translation>1 辺 %2 の重なりパターン %1 個</translation>
    </message>
    <message>
        <source>Text level</source>
        <translation>テキストレベル</translation>
    </message>
    <message>
        <source>only a trained model can stamp a picture; name a piece of the example with &quot;from&quot; and &quot;size&quot;</source>
        <translation>画像をスタンプできるのは訓練済みモデルだけです。&quot;from&quot; と &quot;size&quot; で見本の一部を指定してください</translation>
    </message>
    <message>
        <source>this stamp&apos;s piece does not lie within the example, which is %1 by %2 cells</source>
        <translation>このスタンプの範囲は見本 (%1 × %2 セル) に収まっていません</translation>
    </message>
    <message>
        <source>this stamp lies partly or wholly off the map</source>
        <translation>このスタンプは一部または全部がマップの外にあります</translation>
    </message>
    <message>
        <source>this example is a map, not a trained model</source>
        <translation>この見本は訓練済みモデルではなくマップです</translation>
    </message>
    <message>
        <source>the weights in %1 belong to another model, whose codes mean other things: their checksum is %2, not %3. Put the right file back, or train again</source>
        <translation>%1 の重みは、コードの意味が異なる別のモデルのものです: チェックサムが %3 ではなく %2 です。正しいファイルに戻すか、訓練し直してください</translation>
    </message>
    <message>
        <source>the run failed unexpectedly: %1</source>
        <translation>実行が予期せず失敗しました: %1</translation>
    </message>
    <message>
        <source>The grammar has errors. Mend those first.</source>
        <translation>文法にエラーがあります。先に修正してください。</translation>
    </message>
    <message>
        <source>From here the recipe fell short in each of %1 tries. Go back a step.</source>
        <translation>ここからは %1 回試してもレシピを満たせませんでした。1 ステップ戻ってください。</translation>
    </message>
    <message>
        <source>this is no mission: export a sample of a grammar as JSON</source>
        <translation>これはミッションではありません: 文法のサンプルを JSON でエクスポートしてください</translation>
    </message>
    <message>
        <source>a mission needs from 1 to %1 nodes to be laid out</source>
        <translation>レイアウトできるミッションのノード数は 1～%1 です</translation>
    </message>
    <message>
        <source>two nodes have the id &apos;%1&apos;</source>
        <translation>2 つのノードが同じ ID「%1」を持っています</translation>
    </message>
    <message>
        <source>there is no node &apos;%1&apos;</source>
        <translation>ノード「%1」はありません</translation>
    </message>
    <message>
        <source>the name of a heatmap must end in .png, .svg, .pdf or .csv</source>
        <translation>ヒートマップの拡張子は .png、.svg、.pdf、.csv のいずれかにしてください</translation>
    </message>
    <message>
        <source>the name of a picture must end in .png, .svg or .pdf</source>
        <translation>画像の拡張子は .png、.svg、.pdf のいずれかにしてください</translation>
    </message>
    <message>
        <source>the picture is too big for a PNG file; try .svg or .pdf</source>
        <translation>画像が PNG ファイルには大きすぎます。.svg か .pdf を試してください</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>そのようなファイルはありません</translation>
    </message>
    <message>
        <source>Comparing before and after</source>
        <translation>前後を比較中</translation>
    </message>
    <message>
        <source>it is damaged, or from a newer Oddsmith</source>
        <translation>破損しているか、新しい Oddsmith で作られたものです</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>教示中</translation>
    </message>
    <message>
        <source>the extension picks the format: use .png, .svg, .pdf or %1</source>
        <translation>形式は拡張子で決まります: .png、.svg、.pdf、%1 のいずれかを使ってください</translation>
    </message>
    <message>
        <source>cannot save this file: there is no folder %1</source>
        <translation>このファイルを保存できません: フォルダー %1 がありません</translation>
    </message>
    <message>
        <source>a gallery is a picture of at most %1 samples; for data, use &apos;oddsmith sample&apos;</source>
        <translation>ギャラリーは最大 %1 サンプルの画像です。データには「oddsmith sample」を使ってください</translation>
    </message>
    <message>
        <source>this kind of generator has no probabilities to ask for</source>
        <translation>この種類のジェネレーターには問い合わせできる確率がありません</translation>
    </message>
    <message>
        <source>a range needs two metrics, and this generator has %1; define more, or give %2</source>
        <translation>表現範囲には指標が 2 つ必要ですが、このジェネレーターには %1 個しかありません。指標を定義するか、%2 を指定してください</translation>
    </message>
    <message>
        <source>this kind of generator cannot tell its most probable sample</source>
        <translation>この種類のジェネレーターでは最も確率の高いサンプルを求められません</translation>
    </message>
    <message>
        <source>no query holds in the most probable world
</source>
        <translation>最も確率の高い世界で成り立つクエリはありません
</translation>
    </message>
    <message>
        <source>left out for want of a value on an axis: %1 of %2 samples</source>
        <translation>軸の値がないため除外: %2 サンプル中 %1 件</translation>
    </message>
    <message>
        <source>the extension picks the format: use .png, .svg, .pdf%1 or .json</source>
        <translation>形式は拡張子で決まります: .png, .svg, .pdf%1, .json のいずれかを使ってください</translation>
    </message>
    <message>
        <source>%1: no errors
method: %2 (%3)
metrics: %4
</source>
        <translation>%1: エラーなし
手法: %2 (%3)
指標: %4
</translation>
    </message>
    <message>
        <source>cannot write the results: %1</source>
        <translation>結果を書き出せません: %1</translation>
    </message>
    <message>
        <source>samples: %1, different samples: %2, different graphs: %3</source>
        <translation>サンプル: %1、異なるサンプル: %2、異なるグラフ: %3</translation>
    </message>
    <message>
        <source>samples: %1, different samples: %2</source>
        <translation>サンプル: %1、異なるサンプル: %2</translation>
    </message>
    <message>
        <source>no sample has a value</source>
        <translation>値を持つサンプルがありません</translation>
    </message>
    <message>
        <source>mean %1 ± %2, from %3 to %4</source>
        <translation>平均 %1 ± %2、範囲 %3～%4</translation>
    </message>
    <message>
        <source>the samples are approximate (%1)</source>
        <translation>サンプルは近似です (%1)</translation>
    </message>
    <message>
        <source>the samples are approximate. %1: %2</source>
        <translation>サンプルは近似です。%1: %2</translation>
    </message>
    <message>
        <source>different samples: %1, different graphs: %2</source>
        <translation>異なるサンプル: %1、異なるグラフ: %2</translation>
    </message>
    <message>
        <source>different samples: %1</source>
        <translation>異なるサンプル: %1</translation>
    </message>
    <message>
        <source>before: %1 of %2 meet the target, %3
</source>
        <translation>教示前: %2 件中 %1 件が目標を達成、%3
</translation>
    </message>
    <message>
        <source>after round %1: %2 of %3 meet the target, %4
</source>
        <translation>ラウンド %1 の後: %3 件中 %2 件が目標を達成、%4
</translation>
    </message>
    <message>
        <source>a fault in Oddsmith itself: %1</source>
        <translation>Oddsmith 自体の不具合です: %1</translation>
    </message>
    <message>
        <source>there is no command &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>コマンド「%1」はありません。「%2」のことですか？</translation>
    </message>
    <message>
        <source>there is no command &apos;%1&apos;</source>
        <translation>コマンド「%1」はありません</translation>
    </message>
    <message>
        <source>a trained model is saved as a .tiles.json file</source>
        <translation>訓練済みモデルは .tiles.json ファイルとして保存します</translation>
    </message>
    <message>
        <source>the preview is a .png file</source>
        <translation>プレビューは .png ファイルです</translation>
    </message>
    <message>
        <source>the preview would overwrite a picture that is trained on</source>
        <translation>プレビューが訓練に使う画像を上書きしてしまいます</translation>
    </message>
    <message>
        <source>cannot save this file: it is a folder</source>
        <translation>このファイルを保存できません: これはフォルダーです</translation>
    </message>
    <message>
        <source>--offset takes X,Y in pixels, not &apos;%1&apos;</source>
        <translation>--offset には「%1」ではなくピクセル単位の X,Y を指定します</translation>
    </message>
    <message>
        <source>there are more masks or offsets than pictures</source>
        <translation>マスクまたはオフセットの数が画像より多くなっています</translation>
    </message>
    <message>
        <source>no grid shows in this picture, so a tile is taken to be %1 pixels; --tile sets it</source>
        <translation>この画像にはグリッドが見当たらないため、タイルを %1 ピクセルとします。--tile で指定できます</translation>
    </message>
    <message>
        <source>the grid has tiles of %1 pixels and starts at %2,%3; --tile and --offset set it</source>
        <translation>グリッドのタイルは %1 ピクセルで、%2,%3 から始まります。--tile と --offset で指定できます</translation>
    </message>
    <message>
        <source>a resumed model keeps its pictures, masks, grid, codes and channels; to change them, train on the pictures again</source>
        <translation>再開したモデルは画像、マスク、グリッド、コード、チャンネルを引き継ぎます。変更するには画像から訓練し直してください</translation>
    </message>
    <message>
        <source>training, at %1 dB</source>
        <translation>訓練中、%1 dB</translation>
    </message>
    <message>
        <source>stopped and saved after step %1; to go on: oddsmith train %2 -o %3
</source>
        <translation>ステップ %1 の後で停止し、保存しました。続けるには: oddsmith train %2 -o %3
</translation>
    </message>
    <message>
        <source>%1 steps in %2 s, %3 a second; PSNR %4 dB; %5 of %6 codes in use
</source>
        <translation>%2 秒で %1 ステップ (毎秒 %3)、PSNR %4 dB、コード %6 個中 %5 個を使用
</translation>
    </message>
    <message>
        <source>only a logic program has atoms to explain</source>
        <translation>説明できるアトムがあるのは論理プログラムだけです</translation>
    </message>
    <message>
        <source>this text is not UTF-8, and it is garbled when read as Windows-1252; save it as UTF-8 from the program that wrote it</source>
        <translation>このテキストは UTF-8 ではなく、Windows-1252 として読むと文字化けします。作成元のプログラムで UTF-8 として保存してください</translation>
    </message>
    <message>
        <source>this is not a kind of file that Oddsmith opens; the name of a logic program ends in .pl, that of a generator in English in .gen, that of a grammar in .grammar.json, that of a layout in .layout.json, that of a level in .level.json, and that of a tile map in .tiles.json, .png, .tmx, .tmj or .txt</source>
        <translation>Oddsmith で開ける種類のファイルではありません。拡張子は、論理プログラムが .pl、英文ジェネレーターが .gen、文法が .grammar.json、レイアウトが .layout.json、レベルが .level.json、タイルマップが .tiles.json、.png、.tmx、.tmj、.txt です</translation>
    </message>
    <message>
        <source>a folder has no text to rewrite; open one of its files</source>
        <translation>フォルダーには書き換えるテキストがありません。中のファイルを開いてください</translation>
    </message>
    <message>
        <source>both shares cannot be met, so this replaces &apos;%1&apos; on line %2</source>
        <translation>両方の割合は満たせないため、これが %2 行目の「%1」を置き換えます</translation>
    </message>
    <message>
        <source>a number can have 13 digits at most</source>
        <translation>数値は 13 桁までです</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>「%1」</translation>
    </message>
    <message>
        <source>Drawing samples, keeping %1%</source>
        <translation>サンプルを抽選中、採用率 %1%</translation>
    </message>
    <message>
        <source>there is no numeric setting &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>数値設定「%1」はありません。「%2」のことですか？</translation>
    </message>
    <message>
        <source>there is no numeric setting &apos;%1&apos;; this generator has none</source>
        <translation>数値設定「%1」はありません。このジェネレーターには数値設定がありません</translation>
    </message>
    <message>
        <source>there is no numeric setting &apos;%1&apos;; this generator has %2</source>
        <translation>数値設定「%1」はありません。このジェネレーターにあるのは %2 です</translation>
    </message>
    <message>
        <source>there are no samples in this file</source>
        <translation>このファイルにはサンプルがありません</translation>
    </message>
    <message>
        <source>this sample came before, and is counted again; do the shards overlap? Repeats in all: %1</source>
        <translation>このサンプルは既出ですが、重ねて数えます。シャードが重複していませんか？ 重複の合計: %1</translation>
    </message>
    <message>
        <source>samples %1 to %2 are not in the files; is a shard missing?</source>
        <translation>サンプル %1～%2 がファイルにありません。シャードが欠けていませんか？</translation>
    </message>
    <message>
        <source>cannot read this file to its end</source>
        <translation>このファイルを最後まで読み込めません</translation>
    </message>
    <message>
        <source>this sample has no metric &apos;%1&apos;, as the first has; is it from another generator?</source>
        <translation>このサンプルには、最初のサンプルにある指標「%1」がありません。別のジェネレーターのものではありませんか？</translation>
    </message>
    <message>
        <source>steering is saved in a .pl, .gen or .json file, and this is none; for a map, make a .tiles.json that names it as the example</source>
        <translation>誘導を保存できるのは .pl、.gen、.json ファイルですが、これはどれでもありません。マップの場合は、それを見本に指定した .tiles.json を作成してください</translation>
    </message>
    <message>
        <source>the steering has no entry %1; it has %2</source>
        <translation>誘導に項目 %1 はありません。項目数は %2 です</translation>
    </message>
    <message>
        <source>what this lesson changes is not as it was; lessons go off from the last and on from the first, and edits to the same numbers must be undone</source>
        <translation>このレッスンが変更する箇所が当時と異なります。レッスンは最後のものから順にオフ、最初のものから順にオンにし、同じ数値への編集は元に戻しておく必要があります</translation>
    </message>
    <message>
        <source>none of %1 draws met &apos;%2&apos;, so its acceptance rate is likely under %3%; teach the generator toward it, or loosen it</source>
        <translation>%1 回の抽選で「%2」を満たすものがなく、採用率は %3% 未満と見られます。この条件に向けてジェネレーターを教示するか、条件を緩めてください</translation>
    </message>
    <message>
        <source>each requirement was met, but none of %1 draws met them all, so their acceptance rate is likely under %2%; teach the generator toward them, or loosen or drop one</source>
        <translation>個々の必須条件は満たされましたが、%1 回の抽選ですべてを満たすものはなく、採用率は %2% 未満と見られます。これらに向けてジェネレーターを教示するか、いずれかを緩めるか外してください</translation>
    </message>
    <message>
        <source>the probabilities leave out Require and Prefer, which act on samples</source>
        <translation>必須条件と優先条件はサンプルに作用するもので、この確率には反映されません</translation>
    </message>
    <message>
        <source>the steering is against the most probable sample, and the next cannot be told; switch the steering off to see it</source>
        <translation>最も確率の高いサンプルは誘導に反しており、次点は求められません。表示するには誘導をオフにしてください</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot name a metric; use one word, such as bend_share</source>
        <translation>「%1」は指標名に使えません。bend_share のような 1 語にしてください</translation>
    </message>
    <message>
        <source>there is a metric &apos;%1&apos; already; give this one another name</source>
        <translation>指標「%1」は既にあります。別の名前を付けてください</translation>
    </message>
    <message>
        <source>Defined as %1.</source>
        <translation>定義: %1。</translation>
    </message>
    <message>
        <source>a preference ends in a colon and a weight of 0 or more, as in &apos;loops &gt; 2 : 5&apos;</source>
        <translation>優先条件の末尾には、「loops &gt; 2 : 5」のようにコロンと 0 以上の重みを付けます</translation>
    </message>
    <message>
        <source>a metric has a name, an equals sign and an expression, as in &apos;bends = turns / 2&apos;</source>
        <translation>指標は「bends = turns / 2」のように、名前、等号、式で書きます</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no way to steer; did you mean &apos;%2&apos;?</source>
        <translation>「%1」という誘導方法はありません。「%2」のことですか？</translation>
    </message>
    <message>
        <source>a line of steering goes on with require, prefer or metric</source>
        <translation>誘導の行には require、prefer、metric のいずれかを続けます</translation>
    </message>
    <message>
        <source>this needs just one of the fields &quot;require&quot;, &quot;prefer&quot;, &quot;metric&quot; and &quot;taught&quot;</source>
        <translation>フィールド &quot;require&quot;、&quot;prefer&quot;、&quot;metric&quot;、&quot;taught&quot; のうち 1 つだけが必要です</translation>
    </message>
    <message>
        <source>a weight cannot be negative</source>
        <translation>重みは負にできません</translation>
    </message>
    <message>
        <source>a sweep has from 1 to %1 steps</source>
        <translation>スイープのステップ数は 1～%1 です</translation>
    </message>
    <message>
        <source>Sweeping, at %1 = %2</source>
        <translation>スイープ中、%1 = %2</translation>
    </message>
    <message>
        <source>this generator has no weights to teach, and no numeric settings to tune</source>
        <translation>このジェネレーターには教示できる重みも、調整できる数値設定もありません</translation>
    </message>
    <message>
        <source>the settings alone cannot make most samples meet this target; require it as well</source>
        <translation>設定だけでは大半のサンプルをこの目標に合わせられません。必須条件にも指定してください</translation>
    </message>
    <message>
        <source>Tuning the settings</source>
        <translation>設定を調整中</translation>
    </message>
    <message>
        <source>Tuning %1, round %2</source>
        <translation>%1 を調整中、ラウンド %2</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3</source>
        <translation>%1 は %2 から %3 になります</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>設定「%1」はありません。「%2」のことですか？</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a grammar has applications, recipe, weight.RULE and steps.STEP</source>
        <translation>設定「%1」はありません。文法の設定は applications、recipe、weight.RULE、steps.STEP です</translation>
    </message>
    <message>
        <source>a picture does not say what its tiles are; make a tileset of it in Tiled, and list the .tsx</source>
        <translation>画像にはタイルの定義がありません。Tiled でタイルセットにして、その .tsx を記載してください</translation>
    </message>
    <message>
        <source>no room has an &quot;imagine&quot;, so nobody of this cast appears</source>
        <translation>&quot;imagine&quot; を持つ部屋がないため、このキャストは誰も登場しません</translation>
    </message>
    <message>
        <source>%1 is not a piece of the model&apos;s pictures, and its %2 by %3 pixels are not whole tiles of %4; cut it along the grid</source>
        <translation>%1 はモデルの画像の一部ではなく、%2 × %3 ピクセルはタイルサイズ %4 で割り切れません。グリッドに沿って切り出してください</translation>
    </message>
    <message>
        <source>this picture, of %1 by %2 pixels, is too large: training takes up to 4096 by 4096 pixels. Cut out a typical part</source>
        <translation>この画像 (%1 × %2 ピクセル) は大きすぎます: 訓練できるのは 4096 × 4096 ピクセルまでです。代表的な部分を切り出してください</translation>
    </message>
    <message>
        <source>this cannot be read as a picture: it is damaged, or is not a PNG, JPEG, BMP or GIF</source>
        <translation>画像として読み込めません: 破損しているか、PNG、JPEG、BMP、GIF のいずれでもありません</translation>
    </message>
    <message>
        <source>at %1: %2</source>
        <translation>値 %1: %2</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>スイープ中</translation>
    </message>
    <message>
        <source>pass: %1
</source>
        <translation>合格: %1
</translation>
    </message>
    <message>
        <source>FAIL: %1
</source>
        <translation>不合格: %1
</translation>
    </message>
    <message>
        <source>the test &apos;%1&apos; fails: %2</source>
        <translation>テスト「%1」は不合格です: %2</translation>
    </message>
    <message>
        <source>for example: %1</source>
        <translation>例: %1</translation>
    </message>
    <message>
        <source>%1 of %2 tests pass
</source>
        <translation>テスト %2 件中 %1 件合格
</translation>
    </message>
    <message>
        <source>steering kept %1 of the draws
</source>
        <translation>誘導により抽選の %1 を採用しました
</translation>
    </message>
    <message>
        <source>that is rare; teaching can make such samples common: oddsmith learn %1 --toward &quot;%2&quot; -o OUT</source>
        <translation>まれな条件です。教示すればこのようなサンプルを増やせます: oddsmith learn %1 --toward &quot;%2&quot; -o OUT</translation>
    </message>
    <message>
        <source>the first %1
</source>
        <translation>先頭の%1
</translation>
    </message>
    <message>
        <source>this holds samples, which only range, compare and pairs read; give the generator</source>
        <translation>これはサンプルのファイルで、range、compare、pairs でのみ読めます。ジェネレーターを指定してください</translation>
    </message>
    <message>
        <source>a range is of one generator, or of several .jsonl files of samples</source>
        <translation>表現範囲の対象は、1 つのジェネレーターか、複数の .jsonl サンプルファイルです</translation>
    </message>
    <message>
        <source>--imagine is for generators in English</source>
        <translation>--imagine は英文ジェネレーター用です</translation>
    </message>
    <message>
        <source>these samples have other metrics; are they from another generator?</source>
        <translation>これらのサンプルは指標が異なります。別のジェネレーターのものではありませんか？</translation>
    </message>
    <message>
        <source>there are no weights to count, so the settings are tuned toward %1
</source>
        <translation>集計できる重みがないため、%1 に向けて設定を調整します
</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>%1 は大きすぎます</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number of %2 or more</source>
        <translation>「%1」は %2 以上の整数ではありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not NAME=VALUE</source>
        <translation>「%1」は NAME=VALUE の形式ではありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a positive number</source>
        <translation>「%1」は正の数ではありません</translation>
    </message>
    <message>
        <source>Override a setting, such as a param</source>
        <translation>param などの設定を上書きする</translation>
    </message>
    <message>
        <source>Define a metric by an expression</source>
        <translation>式で指標を定義する</translation>
    </message>
    <message>
        <source>What a generator in English makes, as in &quot;five cats&quot;</source>
        <translation>英文ジェネレーターで作るもの (例: &quot;five cats&quot;)</translation>
    </message>
    <message>
        <source>Set aside the requirements and preferences that the file holds</source>
        <translation>ファイル内の必須条件と優先条件を無視する</translation>
    </message>
    <message>
        <source>The seed (default 1)</source>
        <translation>シード (既定: 1)</translation>
    </message>
    <message>
        <source>Threads (default: one for each core)</source>
        <translation>スレッド数 (既定: コアごとに 1)</translation>
    </message>
    <message>
        <source>Give up after this long</source>
        <translation>この時間を過ぎたら打ち切る</translation>
    </message>
    <message>
        <source>The generator</source>
        <translation>ジェネレーター</translation>
    </message>
    <message>
        <source>Keep only samples that meet a condition</source>
        <translation>条件を満たすサンプルだけを残す</translation>
    </message>
    <message>
        <source>Multiply the odds of those that meet one</source>
        <translation>条件を満たすサンプルの確率に重みを掛ける</translation>
    </message>
    <message>
        <source>Most draws for one steered sample (default %1)</source>
        <translation>誘導時の 1 サンプルあたりの最大抽選回数 (既定: %1)</translation>
    </message>
    <message>
        <source>How many samples (default %1)</source>
        <translation>サンプル数 (既定: %1)</translation>
    </message>
    <message>
        <source>The index of the first (default 0)</source>
        <translation>最初のサンプルの番号 (既定: 0)</translation>
    </message>
    <message>
        <source>Report variety and each metric&apos;s mean on standard error</source>
        <translation>多様性と各指標の平均を標準エラー出力に表示する</translation>
    </message>
    <message>
        <source>Explain why an atom holds in a sample, or why not</source>
        <translation>サンプルでアトムが成り立つ理由、成り立たない理由を説明する</translation>
    </message>
    <message>
        <source>Such as &apos;reached(7)&apos;</source>
        <translation>例: &apos;reached(7)&apos;</translation>
    </message>
    <message>
        <source>Which sample (default 0)</source>
        <translation>対象のサンプル (既定: 0)</translation>
    </message>
    <message>
        <source>Also open what owes nothing to chance</source>
        <translation>偶然によらない部分も展開する</translation>
    </message>
    <message>
        <source>A metric or an expression (default: the first metric)</source>
        <translation>指標または式 (既定: 最初の指標)</translation>
    </message>
    <message>
        <source>A metric or an expression (default: the second)</source>
        <translation>指標または式 (既定: 2 番目の指標)</translation>
    </message>
    <message>
        <source>Plot the expressive range over two metrics</source>
        <translation>2 つの指標で表現範囲をプロットする</translation>
    </message>
    <message>
        <source>The generator, or a .jsonl file of samples, or -</source>
        <translation>ジェネレーター、.jsonl サンプルファイル、または -</translation>
    </message>
    <message>
        <source>More files of samples</source>
        <translation>追加のサンプルファイル</translation>
    </message>
    <message>
        <source>A .png, .svg, .pdf or .csv file</source>
        <translation>.png、.svg、.pdf、.csv のいずれかのファイル</translation>
    </message>
    <message>
        <source>List or change the steering that a file holds</source>
        <translation>ファイル内の誘導を一覧表示または変更する</translation>
    </message>
    <message>
        <source>Switch off the entry with this number</source>
        <translation>この番号の項目をオフにする</translation>
    </message>
    <message>
        <source>Switch it on</source>
        <translation>項目をオンにする</translation>
    </message>
    <message>
        <source>Remove it, undoing it if it is a lesson</source>
        <translation>項目を削除する (レッスンなら元に戻す)</translation>
    </message>
    <message>
        <source>Remove a lesson&apos;s entry, and keep what it taught</source>
        <translation>レッスンの項目を削除し、教示の結果は残す</translation>
    </message>
    <message>
        <source>Where to save the changes (default: the file itself)</source>
        <translation>変更の保存先 (既定: 元のファイル)</translation>
    </message>
    <message>
        <source>Print JSON, at full precision</source>
        <translation>JSON を最大精度で出力する</translation>
    </message>
    <message>
        <source>Also save the plots, as .png, .svg, .pdf or .csv</source>
        <translation>プロットも .png、.svg、.pdf、.csv のいずれかで保存する</translation>
    </message>
    <message>
        <source>Show how each metric shifts between two generators</source>
        <translation>2 つのジェネレーター間での各指標の変化を表示する</translation>
    </message>
    <message>
        <source>The second (default: the same file)</source>
        <translation>2 つ目 (既定: 同じファイル)</translation>
    </message>
    <message>
        <source>Override a setting in the second only</source>
        <translation>2 つ目だけ設定を上書きする</translation>
    </message>
    <message>
        <source>--require and --prefer act on the second only. With nothing else to tell them apart, the first is the file without its own steering.</source>
        <translation>--require と --prefer は 2 つ目にのみ作用します。ほかに違いがない場合、1 つ目はファイル自身の誘導を外したものになります。</translation>
    </message>
    <message>
        <source>Measure the metrics at several values of a setting</source>
        <translation>設定の値を変えながら指標を測定する</translation>
    </message>
    <message>
        <source>Without one, the settings are listed</source>
        <translation>省略すると設定を一覧表示する</translation>
    </message>
    <message>
        <source>The first value (default: the setting&apos;s own range)</source>
        <translation>最初の値 (既定: その設定の範囲)</translation>
    </message>
    <message>
        <source>The last value</source>
        <translation>最後の値</translation>
    </message>
    <message>
        <source>How many values (default 10)</source>
        <translation>値の個数 (既定: 10)</translation>
    </message>
    <message>
        <source>A metric for the table (default: the first four)</source>
        <translation>表に載せる指標 (既定: 最初の 4 つ)</translation>
    </message>
    <message>
        <source>Save a sample as a picture or as data</source>
        <translation>サンプルを画像またはデータとして保存する</translation>
    </message>
    <message>
        <source>Save a gallery of so many, from that one on</source>
        <translation>そのサンプルから指定数をギャラリーとして保存する</translation>
    </message>
    <message>
        <source>Save the probabilities in place of a sample</source>
        <translation>サンプルの代わりに確率を保存する</translation>
    </message>
    <message>
        <source>Save the single most probable sample</source>
        <translation>最も確率の高いサンプルを 1 つ保存する</translation>
    </message>
    <message>
        <source>A .png, .svg, .pdf or .json file, or a format of the kind&apos;s own</source>
        <translation>.png、.svg、.pdf、.json、またはその種類固有の形式のファイル</translation>
    </message>
    <message>
        <source>Print the probability of each query</source>
        <translation>各クエリの確率を出力する</translation>
    </message>
    <message>
        <source>Print one JSON object, at full precision</source>
        <translation>1 つの JSON オブジェクトを最大精度で出力する</translation>
    </message>
    <message>
        <source>List the queries that hold in the most probable world</source>
        <translation>最も確率の高い世界で成り立つクエリを一覧表示する</translation>
    </message>
    <message>
        <source>Refit the weights to examples, or toward a target</source>
        <translation>例または目標に合わせて重みを再調整する</translation>
    </message>
    <message>
        <source>Sample lines, or ProbLog&apos;s examples</source>
        <translation>サンプル行、または ProbLog 形式の例</translation>
    </message>
    <message>
        <source>A condition that more samples should meet</source>
        <translation>より多くのサンプルに満たさせたい条件</translation>
    </message>
    <message>
        <source>Rounds of teaching (default: until nearly all samples meet it)</source>
        <translation>教示のラウンド数 (既定: ほぼ全サンプルが満たすまで)</translation>
    </message>
    <message>
        <source>Tune this numeric setting, in place of the weights</source>
        <translation>重みの代わりにこの数値設定を調整する</translation>
    </message>
    <message>
        <source>List the lesson in the file, so that it can be undone (default: with --toward)</source>
        <translation>元に戻せるようレッスンをファイルに記録する (既定: --toward 指定時)</translation>
    </message>
    <message>
        <source>The taught generator</source>
        <translation>教示後のジェネレーター</translation>
    </message>
    <message>
        <source>Learn a tile map generator from pictures</source>
        <translation>画像からタイルマップジェネレーターを学習する</translation>
    </message>
    <message>
        <source>Pictures of maps, or a trained .tiles.json to resume</source>
        <translation>マップの画像、または再開する訓練済みの .tiles.json</translation>
    </message>
    <message>
        <source>A tile&apos;s side, 4 to 64 (default: guessed)</source>
        <translation>タイルの 1 辺、4～64 (既定: 自動推定)</translation>
    </message>
    <message>
        <source>How many codes, 2 to 256 (default 12)</source>
        <translation>コード数、2～256 (既定: 12)</translation>
    </message>
    <message>
        <source>Where each picture&apos;s grid starts (default: guessed)</source>
        <translation>各画像のグリッドの開始位置 (既定: 自動推定)</translation>
    </message>
    <message>
        <source>X,Y</source>
        <translation>X,Y</translation>
    </message>
    <message>
        <source>For each picture, white where one can walk</source>
        <translation>画像ごとの、歩ける場所を白くしたマスク</translation>
    </message>
    <message>
        <source>How long to train (default 60)</source>
        <translation>訓練時間 (既定: 60)</translation>
    </message>
    <message>
        <source>Train so many steps, repeatably</source>
        <translation>指定ステップ数だけ訓練する (再現可能)</translation>
    </message>
    <message>
        <source>The decoder&apos;s width (default 128)</source>
        <translation>デコーダーの幅 (既定: 128)</translation>
    </message>
    <message>
        <source>Also save the reconstruction</source>
        <translation>再構成画像も保存する</translation>
    </message>
    <message>
        <source>A .tiles.json file; its weights go beside it</source>
        <translation>.tiles.json ファイル (重みは同じ場所に保存)</translation>
    </message>
    <message>
        <source>Print samples, one JSON object a line</source>
        <translation>サンプルを 1 行 1 つの JSON オブジェクトで出力する</translation>
    </message>
    <message>
        <source>Leave out each sample&apos;s content</source>
        <translation>各サンプルの内容を省く</translation>
    </message>
    <message>
        <source>Rank all pairs of metrics by how much they tell</source>
        <translation>指標の全ペアを情報量の多い順に並べる</translation>
    </message>
    <message>
        <source>Report a file&apos;s problems, and run its tests</source>
        <translation>ファイルの問題を報告し、テストを実行する</translation>
    </message>
    <message>
        <source>See &apos;oddsmith %1--help&apos;.
</source>
        <translation>「oddsmith %1--help」を参照してください。
</translation>
    </message>
    <message>
        <source>Sample a procedural generator, see what it really makes, and steer it.</source>
        <translation>プロシージャルジェネレーターをサンプリングし、実際の出力を確かめて誘導します。</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 a fault in a file, 2 wrong usage, 3 proved impossible, 4 out of budget.</source>
        <translation>終了ステータス: 0 完了、1 ファイルの誤り、2 使い方の誤り、3 不可能と証明、4 計算量の上限に到達。</translation>
    </message>
    <message>
        <source>--prefer changes what is drawn, so it needs a generator, not a file of samples</source>
        <translation>--prefer は抽選内容を変えるため、サンプルファイルではなくジェネレーターが必要です</translation>
    </message>
    <message>
        <source>Reading sample %1</source>
        <translation>サンプル %1 を読み込み中</translation>
    </message>
    <message>
        <source>none of the %1 samples is left; loosen --require or --first</source>
        <translation>%1 サンプルのうち 1 つも残りませんでした。--require か --first を緩めてください</translation>
    </message>
    <message>
        <source>kept %1 of the %2 samples
</source>
        <translation>%2 サンプル中 %1 件を採用しました
</translation>
    </message>
    <message>
        <source>a tile map keeps its steering and its lessons in a .tiles.json file; name one with -o</source>
        <translation>タイルマップの誘導とレッスンは .tiles.json ファイルに保存します。-o で指定してください</translation>
    </message>
    <message>
        <source>both %1 and %2 hold steering; name the file to change</source>
        <translation>%1 と %2 の両方に誘導があります。変更するファイルを指定してください</translation>
    </message>
    <message>
        <source>this file holds no steering
</source>
        <translation>このファイルに誘導はありません
</translation>
    </message>
    <message>
        <source>saved %1
</source>
        <translation>%1 を保存しました
</translation>
    </message>
    <message>
        <source>samples: %1</source>
        <translation>サンプル: %1</translation>
    </message>
    <message>
        <source>%1 distinct of %2</source>
        <translation>%2 件中 %1 種類</translation>
    </message>
    <message>
        <source>%1; steering kept %2 of the draws</source>
        <translation>%1、誘導により抽選の %2 を採用</translation>
    </message>
    <message>
        <source>-y takes a metric here; name &apos;%1&apos; with --define first</source>
        <translation>ここでは -y に指標を指定します。先に --define で「%1」に名前を付けてください</translation>
    </message>
    <message>
        <source>to sweep the size of a cast, leave a blank for it: n --imagine &quot;{n} cats&quot;</source>
        <translation>キャストの規模をスイープするには、数の部分を空けておきます: n --imagine &quot;{n} cats&quot;</translation>
    </message>
    <message>
        <source>this generator has no numeric settings to sweep</source>
        <translation>このジェネレーターにはスイープできる数値設定がありません</translation>
    </message>
    <message>
        <source>there is nothing to compare this with; give a second file, --change, --require or --prefer</source>
        <translation>比較対象がありません。2 つ目のファイル、--change、--require、--prefer のいずれかを指定してください</translation>
    </message>
    <message>
        <source>the two have no metric in common to compare</source>
        <translation>両者に比較できる共通の指標がありません</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>変更前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>変更後</translation>
    </message>
    <message>
        <source>before: %1
after: %2
</source>
        <translation>変更前: %1
変更後: %2
</translation>
    </message>
    <message>
        <source>a pair needs two metrics that vary, and these %1 samples have fewer</source>
        <translation>ペアには値が変動する指標が 2 つ必要ですが、この %1 サンプルでは足りません</translation>
    </message>
    <message>
        <source>Wave function collapse</source>
        <translation>波動関数崩壊</translation>
    </message>
    <message>
        <source>Kinds</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Adjectives</source>
        <translation>形容詞</translation>
    </message>
    <message>
        <source>Odds</source>
        <translation>確率</translation>
    </message>
    <message>
        <source>Properties and parts</source>
        <translation>プロパティと部品</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>関係</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>Tests and the rest</source>
        <translation>テストとその他</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>形容詞</translation>
    </message>
    <message>
        <source>verb</source>
        <translation>動詞</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>property</source>
        <translation>プロパティ</translation>
    </message>
    <message>
        <source>number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>comment</source>
        <translation>コメント</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as one adjective; to say several things, use commas or more sentences</source>
        <translation>「%1」は一つの形容詞として読まれます。複数のことを述べるには、カンマか別の文を使ってください</translation>
    </message>
    <message>
        <source>the layer &apos;%1&apos; holds objects or a picture, so new maps do not have it</source>
        <translation>レイヤー「%1」はオブジェクトか画像のレイヤーなので、新しいマップには含まれません</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>使い方:</translation>
    </message>
    <message>
        <source>Arguments:</source>
        <translation>引数:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>オプション:</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>コマンド:</translation>
    </message>
    <message>
        <source>Needs:</source>
        <translation>必要:</translation>
    </message>
    <message>
        <source>Excludes:</source>
        <translation>併用不可:</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>このヘルプを表示する</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>バージョンを表示する</translation>
    </message>
    <message>
        <source>a command is required</source>
        <translation>コマンドが必要です</translation>
    </message>
    <message>
        <source>%1 or %2 is required</source>
        <translation>%1 か %2 が必要です</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>%1 が必要です</translation>
    </message>
    <message>
        <source>%1 requires %2</source>
        <translation>%1 には %2 が必要です</translation>
    </message>
    <message>
        <source>%1 excludes %2</source>
        <translation>%1 と %2 は併用できません</translation>
    </message>
    <message>
        <source>not expected here: %1</source>
        <translation>ここでは使えません: %1</translation>
    </message>
    <message>
        <source>%1 needs a value</source>
        <translation>%1 には値が必要です</translation>
    </message>
    <message>
        <source>%1 is given more than once</source>
        <translation>%1 が複数回指定されています</translation>
    </message>
    <message>
        <source>%1 does not take the value &apos;%2&apos;</source>
        <translation>%1 に値「%2」は指定できません</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>必須</translation>
    </message>
    <message>
        <source>on</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>metric</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>before</source>
        <translation>前</translation>
    </message>
    <message>
        <source>after</source>
        <translation>後</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>変化</translation>
    </message>
    <message>
        <source>clear</source>
        <translation>明確</translation>
    </message>
    <message>
        <source>different</source>
        <translation>異なる数</translation>
    </message>
    <message>
        <source>setting</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>from</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>to</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>spread</source>
        <translation>広がり</translation>
    </message>
    <message>
        <source>correlation</source>
        <translation>相関</translation>
    </message>
    <message>
        <source>this text has a tab in it; write \t instead</source>
        <translation>このテキストにはタブが含まれています。代わりに \t と書いてください</translation>
    </message>
    <message>
        <source>JSON can hold %1 values at most; a map as large as that can be a .tmx file</source>
        <translation>JSON に入る値は最大 %1 個です。これほど大きなマップは .tmx ファイルにしてください</translation>
    </message>
    <message>
        <source>a line of this file is over the limit of %1 MiB</source>
        <translation>このファイルには上限の %1 MiB を超える行があります</translation>
    </message>
    <message>
        <source>kinds can be nested %1 deep at most</source>
        <translation>種類の入れ子は最大 %1 段です</translation>
    </message>
    <message>
        <source>a number takes a decimal point, not a comma, as in %1.%2</source>
        <translation>小数にはカンマではなくピリオドを使います (例: %1.%2)</translation>
    </message>
    <message>
        <source>a sentence has %1 bytes at most</source>
        <translation>一つの文は最大 %1 バイトです</translation>
    </message>
    <message>
        <source>(%1) is read as part of the value; a weight takes a decimal point, not a comma</source>
        <translation>(%1) は値の一部として読まれます。重みにはカンマではなくピリオドを使います</translation>
    </message>
    <message>
        <source>it is borrowed through more than %1 levels</source>
        <translation>%1 個を超えるレベルを経由して借用されています</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Braided maze</source>
        <translation>ループ迷路</translation>
    </message>
    <message>
        <source>Loops everywhere, and no dead end.</source>
        <translation>いたるところにループがあり、行き止まりはありません。</translation>
    </message>
    <message>
        <source>Cave</source>
        <translation>洞窟</translation>
    </message>
    <message>
        <source>Noise smoothed into rock, floor and pools.</source>
        <translation>ノイズをならして岩、床、水たまりにします。</translation>
    </message>
    <message>
        <source>Continent</source>
        <translation>大陸</translation>
    </message>
    <message>
        <source>Five countries and their provinces on Voronoi cells. The nomads need steppe, the clans mountains and the wardens forest.</source>
        <translation>ボロノイセル上の 5 つの国とその州。遊牧民には草原、氏族には山、番人には森が必要です。</translation>
    </message>
    <message>
        <source>Cyclic dungeon</source>
        <translation>循環型ダンジョン</translation>
    </message>
    <message>
        <source>Loops inside loops: two routes, a key with a way back, and hidden shortcuts.</source>
        <translation>ループの中のループ: 2 つのルート、帰り道のある鍵、隠された近道。</translation>
    </message>
    <message>
        <source>Dungeon</source>
        <translation>ダンジョン</translation>
    </message>
    <message>
        <source>A whole level of twenty rooms or more, with keys, locked doors, a labyrinth or two, and a boss.</source>
        <translation>20 部屋以上の完全なレベル。鍵、施錠された扉、1～2 個の迷宮、ボスを備えます。</translation>
    </message>
    <message>
        <source>Lock-and-key dungeon</source>
        <translation>鍵と錠のダンジョン</translation>
    </message>
    <message>
        <source>Keys lie down side passages, and a great key opens the way to the boss.</source>
        <translation>鍵は脇道の先にあり、大きな鍵がボスへの道を開きます。</translation>
    </message>
    <message>
        <source>Great temple</source>
        <translation>大神殿</translation>
    </message>
    <message>
        <source>The temple on a 14 by 14 grid that is grouped into 36 blocks: larger rooms, solved as quickly.</source>
        <translation>14 × 14 のグリッドを 36 ブロックにまとめた神殿。部屋は広くなっても、同じ速さで解けます。</translation>
    </message>
    <message>
        <source>Lock and key</source>
        <translation>鍵と錠</translation>
    </message>
    <message>
        <source>The key always lies before its lock.</source>
        <translation>鍵は必ず錠の手前にあります。</translation>
    </message>
    <message>
        <source>Loot table</source>
        <translation>ドロップテーブル</translation>
    </message>
    <message>
        <source>Chests that are never dull or too rich.</source>
        <translation>貧相すぎず、豪華すぎない宝箱。</translation>
    </message>
    <message>
        <source>Maze</source>
        <translation>迷路</translation>
    </message>
    <message>
        <source>Every cell can be reached, at odds that you set.</source>
        <translation>すべてのセルに到達できる迷路を、指定した確率で作ります。</translation>
    </message>
    <message>
        <source>Overworld</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Islands joined by bridges and gates, from a village to a castle.</source>
        <translation>村から城まで、橋と門でつながる島々。</translation>
    </message>
    <message>
        <source>Perfect maze</source>
        <translation>完全迷路</translation>
    </message>
    <message>
        <source>One route between any two cells.</source>
        <translation>どの 2 つのセルの間もルートは 1 本だけです。</translation>
    </message>
    <message>
        <source>Quest</source>
        <translation>クエスト</translation>
    </message>
    <message>
        <source>Errands that branch, call for favours and end in a twist.</source>
        <translation>分岐し、頼みごとを挟み、意外な結末を迎えるおつかい。</translation>
    </message>
    <message>
        <source>Temple</source>
        <translation>神殿</translation>
    </message>
    <message>
        <source>Ten rooms on a 6 by 6 grid. A small key leads to a hook, the hook to the great key, and that to the boss.</source>
        <translation>6 × 6 のグリッドに 10 部屋。小さな鍵からフックへ、フックから大きな鍵へ、そしてボスへと進みます。</translation>
    </message>
    <message>
        <source>Dungeon tiles</source>
        <translation>ダンジョンのタイル</translation>
    </message>
    <message>
        <source>Rooms and corridors grown from one drawn map: all connected, with one stair and a few chests.</source>
        <translation>1 枚の手描きマップから生成する部屋と通路。すべてつながり、階段が 1 つと宝箱がいくつかあります。</translation>
    </message>
    <message>
        <source>Overworld tiles</source>
        <translation>フィールドのタイル</translation>
    </message>
    <message>
        <source>An island grown from one drawn map, with a castle, scattered houses and a walk from west to east.</source>
        <translation>1 枚の手描きマップから生成する島。城、点在する家、西から東へ歩ける道があります。</translation>
    </message>
    <message>
        <source>Dungeon monsters</source>
        <translation>ダンジョンの魔物</translation>
    </message>
    <message>
        <source>What waits behind the door, how it fights, and what it is afraid of.</source>
        <translation>扉の向こうに何が待ち、どう戦い、何を恐れるのか。</translation>
    </message>
    <message>
        <source>Tavern</source>
        <translation>酒場</translation>
    </message>
    <message>
        <source>The evening&apos;s guests, who owes whom, and who would gladly see whom in the ditch.</source>
        <translation>今夜の客たち。誰が誰に借りがあり、誰が誰の破滅を願っているのか。</translation>
    </message>
    <message>
        <source>Treasure</source>
        <translation>財宝</translation>
    </message>
    <message>
        <source>A hoard of blades, baubles and bottles, at odds that you can read off the page.</source>
        <translation>刀剣、装飾品、薬瓶の山。確率は文面からそのまま読み取れます。</translation>
    </message>
    <message>
        <source>Learnt island</source>
        <translation>学習した島</translation>
    </message>
    <message>
        <source>New maps from one picture, with no tileset: a small network has learnt its look.</source>
        <translation>タイルセットなしで、1 枚の画像から新しいマップを作ります。小さなネットワークが見た目を学習しています。</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Approximate: estimated from samples</source>
        <translation>近似: サンプルからの推定値</translation>
    </message>
</context>
<context>
    <name>FilePrompts</name>
    <message>
        <source>Generators</source>
        <translation>ジェネレーター</translation>
    </message>
    <message>
        <source>Example Maps (%1)</source>
        <translation>見本マップ (%1)</translation>
    </message>
    <message>
        <source>All Files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>名前を付けて保存</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>%1 への変更を保存しますか？</translation>
    </message>
    <message>
        <source>They will be lost if you don’t.</source>
        <translation>保存しないと変更は失われます。</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>%1 を開けませんでした。</translation>
    </message>
    <message>
        <source>%1 could not be saved.</source>
        <translation>%1 を保存できませんでした。</translation>
    </message>
    <message>
        <source>%1 Your work is still open: use Save As to keep it elsewhere.</source>
        <translation>%1 作業内容は開いたままです。「名前を付けて保存」で別の場所に保存してください。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>%1 行 %2 列: %3</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>別のプログラムが %1 を変更しました。</translation>
    </message>
    <message>
        <source>If you save now, its changes will be lost.</source>
        <translation>今保存すると、その変更は失われます。</translation>
    </message>
    <message>
        <source>%1 could not be created.</source>
        <translation>%1 を作成できませんでした。</translation>
    </message>
</context>
<context>
    <name>LinkForm</name>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>領域 1</translation>
    </message>
    <message>
        <source>And</source>
        <translation>領域 2</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>錠</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>The key that its door needs. Give a region a key to list it here.</source>
        <translation>この扉に必要な鍵です。領域に鍵を置くと、ここに表示されます。</translation>
    </message>
    <message>
        <source>Shortest border</source>
        <translation>境界を最短化</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>境界</translation>
    </message>
    <message>
        <source>to</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Along how many cell sides the two regions meet</source>
        <translation>2 つの領域が接するセルの辺の数</translation>
    </message>
</context>
<context>
    <name>LossPlot</name>
    <message>
        <source>Loss Curve</source>
        <translation>損失曲線</translation>
    </message>
</context>
<context>
    <name>MapGestures</name>
    <message>
        <source>Select the region to paint first.</source>
        <translation>先に塗る領域を選択してください。</translation>
    </message>
    <message>
        <source>Remove Pin</source>
        <translation>ピンを削除</translation>
    </message>
    <message>
        <source>Move Pin</source>
        <translation>ピンを移動</translation>
    </message>
    <message>
        <source>Pin Region</source>
        <translation>領域をピン留め</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>塗る</translation>
    </message>
    <message>
        <source>Select the region to pin first.</source>
        <translation>先にピン留めする領域を選択してください。</translation>
    </message>
</context>
<context>
    <name>MazeOdds</name>
    <message>
        <source>forced open</source>
        <translation>開に固定</translation>
    </message>
    <message>
        <source>forced shut</source>
        <translation>閉に固定</translation>
    </message>
</context>
<context>
    <name>NoteList</name>
    <message>
        <source>and %L1 more</source>
        <translation>ほか %L1 件</translation>
    </message>
</context>
<context>
    <name>PairsCard</name>
    <message>
        <source>%1 and %2</source>
        <translation>%1 と %2</translation>
    </message>
</context>
<context>
    <name>PlanForm</name>
    <message>
        <source>Start</source>
        <translation>スタート</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>ゴール</translation>
    </message>
    <message>
        <source>ASP rules</source>
        <translation>ASP ルール</translation>
    </message>
    <message>
        <source>Change Rules</source>
        <translation>ルールを変更</translation>
    </message>
    <message>
        <source>Your own rules over node/1, edge/2, partition/1 and belongs/2. They need clingo.</source>
        <translation>node/1、edge/2、partition/1、belongs/2 を使った独自のルールです。clingo が必要です。</translation>
    </message>
    <message>
        <source>Remove the Groups</source>
        <translation>グループを削除</translation>
    </message>
    <message>
        <source>Remove This Division</source>
        <translation>この分割を削除</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>空間</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Squares</source>
        <translation>正方形</translation>
    </message>
    <message>
        <source>Hexes</source>
        <translation>六角形</translation>
    </message>
    <message>
        <source>Voronoi</source>
        <translation>ボロノイ</translation>
    </message>
    <message>
        <source>Graph file</source>
        <translation>グラフファイル</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>セル</translation>
    </message>
    <message>
        <source>by</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>A space has at most %L1 cells.</source>
        <translation>空間のセルは %L1 個までです。</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>Graphs</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>PNG 画像</translation>
    </message>
    <message>
        <source>A picture whose dark or transparent parts are left out</source>
        <translation>暗い部分や透明な部分が除外される画像</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Groups the cells into so many blocks, which sizes and shapes then count</source>
        <translation>セルを指定数のブロックにまとめます。サイズと形状はブロック単位になります</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>Of the Voronoi cells and of the blocks</source>
        <translation>ボロノイセルとブロックのシード</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>緩和</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>緩和回数</translation>
    </message>
    <message>
        <source>More rounds make the cells more even</source>
        <translation>回数が多いほどセルが均一になります</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>プラン</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>隣接</translation>
    </message>
    <message>
        <source>Links only</source>
        <translation>リンクのみ</translation>
    </message>
    <message>
        <source>Walls between</source>
        <translation>壁を挟む</translation>
    </message>
    <message>
        <source>Whether regions that are not linked may touch, with a wall between</source>
        <translation>リンクされていない領域が、壁を挟んで隣接してよいかどうか</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>まとまり</translation>
    </message>
    <message>
        <source>Change Compactness</source>
        <translation>まとまりを変更</translation>
    </message>
    <message>
        <source>From any shape to rounded rooms</source>
        <translation>自由な形から、丸くまとまった部屋まで</translation>
    </message>
    <message>
        <source>Cells may stay unused</source>
        <translation>未使用セルを許可</translation>
    </message>
    <message>
        <source>Unused Cells</source>
        <translation>未使用セル</translation>
    </message>
    <message>
        <source>Borders</source>
        <translation>境界</translation>
    </message>
    <message>
        <source>to</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>The length of every link’s border</source>
        <translation>すべてのリンクの境界の長さ</translation>
    </message>
    <message>
        <source>Shortest borders</source>
        <translation>境界を最短化</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>目標</translation>
    </message>
</context>
<context>
    <name>Portrait</name>
    <message>
        <source>The start</source>
        <translation>スタート</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>ゴール</translation>
    </message>
</context>
<context>
    <name>PropertyForm</name>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>A terrain needs a name of its own.</source>
        <translation>地形には固有の名前が必要です。</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>The number that the brush paints</source>
        <translation>ブラシで塗る数値</translation>
    </message>
    <message>
        <source>New Terrain</source>
        <translation>新しい地形</translation>
    </message>
    <message>
        <source>Add Terrain</source>
        <translation>地形を追加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Its quotas go with it</source>
        <translation>この地形の割当も削除されます</translation>
    </message>
</context>
<context>
    <name>RangePlot</name>
    <message>
        <source>samples</source>
        <translation>サンプル</translation>
    </message>
</context>
<context>
    <name>RegionForm</name>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>to</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>The least and the most cells; with coarsening, blocks</source>
        <translation>セル数の最小と最大 (ブロック化している場合はブロック数)</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>鍵</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>The keys that lie here, with commas between</source>
        <translation>ここに置く鍵 (カンマ区切り)</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Locked in place</source>
        <translation>位置を固定</translation>
    </message>
    <message>
        <source>Keeps exactly these cells when the rest is rerolled</source>
        <translation>残りを再抽選しても、これらのセルをそのまま保ちます</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>ペア</translation>
    </message>
    <message>
        <source>Chain of 3</source>
        <translation>鎖 (3)</translation>
    </message>
    <message>
        <source>Chain of 4</source>
        <translation>鎖 (4)</translation>
    </message>
    <message>
        <source>Ring of 3</source>
        <translation>環 (3)</translation>
    </message>
    <message>
        <source>Ring of 4</source>
        <translation>環 (4)</translation>
    </message>
    <message>
        <source>Ring of 6</source>
        <translation>環 (6)</translation>
    </message>
    <message>
        <source>Fork</source>
        <translation>三叉</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>十字</translation>
    </message>
    <message>
        <source>List the cells that touch, counting from 0, as in 0-1 1-2.</source>
        <translation>隣接するセルを 0 から数えて、0-1 1-2 のように列挙してください。</translation>
    </message>
    <message>
        <source>A region needs a name, with no “/” in it.</source>
        <translation>領域には「/」を含まない名前が必要です。</translation>
    </message>
    <message>
        <source>Another region has that name.</source>
        <translation>その名前は別の領域が使っています。</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>カスタム</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>エッジ</translation>
    </message>
    <message>
        <source>Which of its cells must touch, as in 0-1 1-2</source>
        <translation>隣接させるセル (例: 0-1 1-2)</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>最小化</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>最大化</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Aims of higher priority are met first</source>
        <translation>優先度の高い目標から満たします</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>アイコン</translation>
    </message>
    <message>
        <source>Divide Again</source>
        <translation>さらに分割</translation>
    </message>
    <message>
        <source>Give it regions of its own</source>
        <translation>内側に領域を作ります</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Edit the regions inside it</source>
        <translation>内側の領域を編集します</translation>
    </message>
</context>
<context>
    <name>SweepChart</name>
    <message>
        <source>Distinct samples</source>
        <translation>異なるサンプル</translation>
    </message>
    <message>
        <source>Draws kept, %</source>
        <translation>採用率 (%)</translation>
    </message>
    <message>
        <source>Means with standard errors, in a band of one deviation. Dashed: the present value.</source>
        <translation>平均と標準誤差。帯は標準偏差 1 つ分、破線は現在の値です。</translation>
    </message>
</context>
<context>
    <name>Symbol</name>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
</context>
<context>
    <name>Table</name>
    <message>
        <source>nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>+ %L1 more</source>
        <translation>+ ほか %L1 件</translation>
    </message>
</context>
<context>
    <name>Walk</name>
    <message>
        <source>Step %L1</source>
        <translation>%L1 歩目</translation>
    </message>
    <message>
        <source>Find the goal. The arrow keys walk, and Esc stops.</source>
        <translation>ゴールを探してください。矢印キーで移動、Esc で終了します。</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>解錠しました。</translation>
    </message>
    <message>
        <source>You have found a key.</source>
        <translation>鍵を見つけました。</translation>
    </message>
    <message>
        <source>The goal! Your steps: %L1. The checker’s: %L2.</source>
        <translation>ゴール！ あなた: %L1 歩、チェッカー: %L2 歩。</translation>
    </message>
    <message>
        <source>Locked. You need this key.</source>
        <translation>施錠されています。この鍵が必要です。</translation>
    </message>
    <message>
        <source>Locked. You need these keys.</source>
        <translation>施錠されています。これらの鍵が必要です。</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Build procedural generators, and see what they make.</source>
        <translation>プロシージャルジェネレーターを作り、その出力を確かめます。</translation>
    </message>
    <message>
        <source>Generators to open, or a project&apos;s folder.</source>
        <translation>開くジェネレーター、またはプロジェクトのフォルダー。</translation>
    </message>
</context>
<context>
    <name>oddsmith::BinChooser</name>
    <message>
        <source>Heatmap</source>
        <translation>ヒートマップ</translation>
    </message>
</context>
<context>
    <name>oddsmith::ChartCard</name>
    <message>
        <source>Scroll: %1</source>
        <translation>スクロール: %1</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>チャートをエクスポート</translation>
    </message>
    <message>
        <source>There was not enough memory for this chart. Try fewer samples.</source>
        <translation>このグラフを作るにはメモリが足りませんでした。サンプル数を減らしてください。</translation>
    </message>
</context>
<context>
    <name>oddsmith::Commands</name>
    <message>
        <source>&amp;Learn Tiles from a Picture…</source>
        <translation>画像からタイルを学習(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>フォルダーを開く(&amp;F)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>作例を開く(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>&amp;Sidebar</source>
        <translation>サイドバー(&amp;S)</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>ダークテーマ(&amp;D)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>&amp;Next Document</source>
        <translation>次のドキュメント(&amp;N)</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Document</source>
        <translation>前のドキュメント(&amp;P)</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Next P&amp;ane</source>
        <translation>次のペイン(&amp;A)</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>Next P&amp;roblem</source>
        <translation>次の問題(&amp;R)</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>&amp;About Oddsmith</source>
        <translation>Oddsmith について(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>移動(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>実行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新規(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Welcome Page</source>
        <translation>ようこそページ(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+H</source>
        <translation>Ctrl+Shift+H</translation>
    </message>
    <message>
        <source>&amp;Steer</source>
        <translation>誘導(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>パネル(&amp;P)</translation>
    </message>
</context>
<context>
    <name>oddsmith::CommandsInSight</name>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
</context>
<context>
    <name>oddsmith::CompareCard</name>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Compared metric across</source>
        <translation>比較の横軸の指標</translation>
    </message>
    <message>
        <source>Compared metric up</source>
        <translation>比較の縦軸の指標</translation>
    </message>
    <message>
        <source>Pin again</source>
        <translation>再ピン留め</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>ピン解除</translation>
    </message>
    <message>
        <source>Pin the present result in place of the earlier one</source>
        <translation>以前の結果に代えて現在の結果をピン留めします</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>%L1 distinct of %L2</source>
        <translation>%L2 件中 %L1 種類</translation>
    </message>
    <message>
        <source>The pinned result and this one have no metric in common.</source>
        <translation>ピン留めした結果とこの結果に共通の指標がありません。</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>ピン留め</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
</context>
<context>
    <name>oddsmith::Completer</name>
    <message>
        <source>Completions</source>
        <translation>補完候補</translation>
    </message>
</context>
<context>
    <name>oddsmith::Document</name>
    <message>
        <source>Imported from %1. Save makes a file of your own.</source>
        <translation>%1 からインポートしました。保存すると自分用のファイルが作られます。</translation>
    </message>
    <message>
        <source>Not saved yet. Save makes a file of your own.</source>
        <translation>未保存です。保存すると自分用のファイルが作られます。</translation>
    </message>
</context>
<context>
    <name>oddsmith::DocumentPage</name>
    <message>
        <source>This generator cannot tell its most probable sample.</source>
        <translation>このジェネレーターでは最も確率の高いサンプルを求められません。</translation>
    </message>
    <message>
        <source>Finding the most probable sample</source>
        <translation>最も確率の高いサンプルを探索中</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>開始中</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>停止しました</translation>
    </message>
    <message>
        <source>1 sample in %L1 s</source>
        <translation>1 サンプル、%L1 秒</translation>
    </message>
    <message>
        <source>%L1 samples in %L2 s</source>
        <translation>%L1 サンプル、%L2 秒</translation>
    </message>
    <message>
        <source>See the problems</source>
        <translation>問題を確認してください</translation>
    </message>
    <message>
        <source>These odds are of an earlier text. Undo, or wait for the new ones.</source>
        <translation>この確率は以前のテキストのものです。元に戻すか、新しい結果をお待ちください。</translation>
    </message>
</context>
<context>
    <name>oddsmith::DrawingCanvas</name>
    <message>
        <source>Drawing</source>
        <translation>手描き</translation>
    </message>
</context>
<context>
    <name>oddsmith::DrawingCard</name>
    <message>
        <source>Teach</source>
        <translation>教示</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>手描き</translation>
    </message>
    <message>
        <source>Drag through cells for a corridor, or along lines with Shift for a wall. Click a line to change it. Dotted lines are left to chance.</source>
        <translation>セルをドラッグすると通路、Shift を押して線に沿ってドラッグすると壁になります。線をクリックすると切り替わります。点線はランダムに決まります。</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>Start a blank drawing</source>
        <translation>白紙から描き始めます</translation>
    </message>
    <message>
        <source>From sample</source>
        <translation>サンプルから</translation>
    </message>
    <message>
        <source>Start from the sample chosen in the gallery</source>
        <translation>ギャラリーで選んだサンプルから描き始めます</translation>
    </message>
    <message>
        <source>Wall the rest</source>
        <translation>残りを壁に</translation>
    </message>
    <message>
        <source>Shut every passage that is left to chance</source>
        <translation>ランダムのままの通路をすべて閉じます</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Remove this drawing</source>
        <translation>この手描きを削除</translation>
    </message>
    <message>
        <source>Refit the weights to these drawings</source>
        <translation>これらの手描きに合わせて重みを再調整します</translation>
    </message>
    <message>
        <source>Teach from the drawings</source>
        <translation>手描きから教示</translation>
    </message>
    <message>
        <source>Drawing %1</source>
        <translation>手描き %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::ExampleShelf</name>
    <message>
        <source>Examples with pictures</source>
        <translation>画像付きの作例</translation>
    </message>
</context>
<context>
    <name>oddsmith::ExportActions</name>
    <message>
        <source>Export &amp;Sample…</source>
        <translation>サンプルをエクスポート(&amp;S)…</translation>
    </message>
    <message>
        <source>Export &amp;Gallery…</source>
        <translation>ギャラリーをエクスポート(&amp;G)…</translation>
    </message>
    <message>
        <source>Export &amp;Heatmap…</source>
        <translation>ヒートマップをエクスポート(&amp;H)…</translation>
    </message>
    <message>
        <source>Export &amp;Probabilities…</source>
        <translation>確率をエクスポート(&amp;P)…</translation>
    </message>
</context>
<context>
    <name>oddsmith::Exporter</name>
    <message>
        <source>JSON data</source>
        <translation>JSON データ</translation>
    </message>
    <message>
        <source>Export Sample</source>
        <translation>サンプルをエクスポート</translation>
    </message>
    <message>
        <source>Export Gallery</source>
        <translation>ギャラリーをエクスポート</translation>
    </message>
    <message>
        <source>Export Heatmap</source>
        <translation>ヒートマップをエクスポート</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV 表</translation>
    </message>
    <message>
        <source>Export Probabilities</source>
        <translation>確率をエクスポート</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 画像</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 画像</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF ドキュメント</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 をエクスポートしました</translation>
    </message>
    <message>
        <source>Export Failed</source>
        <translation>エクスポートに失敗</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 を書き出せませんでした: %2</translation>
    </message>
    <message>
        <source>Export Chart</source>
        <translation>チャートをエクスポート</translation>
    </message>
</context>
<context>
    <name>oddsmith::FindBar</name>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>置換後の文字列</translation>
    </message>
    <message>
        <source>Match Case</source>
        <translation>大文字と小文字を区別</translation>
    </message>
    <message>
        <source>Aa</source>
        <translation>Aa</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>一致なし</translation>
    </message>
    <message>
        <source>Previous Match</source>
        <translation>前の一致</translation>
    </message>
    <message>
        <source>Next Match</source>
        <translation>次の一致</translation>
    </message>
    <message>
        <source>Close Search</source>
        <translation>検索を閉じる</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置換</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>すべて置換</translation>
    </message>
    <message>
        <source>%L1 replaced</source>
        <translation>%L1 件置換</translation>
    </message>
    <message>
        <source>%L1 found</source>
        <translation>%L1 件</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
</context>
<context>
    <name>oddsmith::FormRows</name>
    <message>
        <source>Red</source>
        <translation>赤</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>オレンジ</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>黄</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>緑</translation>
    </message>
    <message>
        <source>Teal</source>
        <translation>青緑</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>青</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>紫</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>ピンク</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>グレー</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>その他…</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Choose %1…</source>
        <translation>%1を選択…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Type a whole number from %L1 to %L2.</source>
        <translation>%L1～%L2 の整数を入力してください。</translation>
    </message>
    <message>
        <source>Type a number, such as 2 or 0.5.</source>
        <translation>2 や 0.5 のような数値を入力してください。</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
</context>
<context>
    <name>oddsmith::Gallery</name>
    <message>
        <source>Most probable sample</source>
        <translation>最も確率の高いサンプル</translation>
    </message>
</context>
<context>
    <name>oddsmith::GalleryCard</name>
    <message>
        <source>Show all</source>
        <translation>すべて表示</translation>
    </message>
    <message>
        <source>Show only the starred</source>
        <translation>スター付きのみ表示</translation>
    </message>
    <message>
        <source>Show the most probable sample</source>
        <translation>最も確率の高いサンプルを表示</translation>
    </message>
    <message>
        <source>Clear the choice of bins (Esc)</source>
        <translation>ビンの選択を解除 (Esc)</translation>
    </message>
    <message>
        <source>Size of thumbnails</source>
        <translation>サムネイルのサイズ</translation>
    </message>
    <message>
        <source>Size of thumbnails (+ and −)</source>
        <translation>サムネイルのサイズ (+ と −)</translation>
    </message>
    <message>
        <source>Export the gallery</source>
        <translation>ギャラリーをエクスポート</translation>
    </message>
    <message>
        <source>No sample falls there. Choose a coloured bin, or show all.</source>
        <translation>該当するサンプルはありません。色の付いたビンを選ぶか、すべて表示してください。</translation>
    </message>
    <message>
        <source>Teach from starred</source>
        <translation>スター付きから教示</translation>
    </message>
    <message>
        <source>Teach from %L1 starred</source>
        <translation>スター付き %L1 件から教示</translation>
    </message>
    <message>
        <source>Starred</source>
        <translation>スター付き</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>ギャラリー</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Require</source>
        <translation>必須</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>優先</translation>
    </message>
    <message>
        <source>Change the generator to make more like the starred samples</source>
        <translation>スター付きに似たサンプルが増えるようジェネレーターを変更します</translation>
    </message>
    <message>
        <source>Require like starred</source>
        <translation>スター付きの類似を必須に</translation>
    </message>
    <message>
        <source>Keep only samples that lie near the starred ones on the heatmap</source>
        <translation>ヒートマップ上でスター付きの近くにあるサンプルだけを残します</translation>
    </message>
    <message>
        <source>Prefer like starred</source>
        <translation>スター付きの類似を優先</translation>
    </message>
    <message>
        <source>Multiply the odds of samples that lie near the starred ones on the heatmap</source>
        <translation>ヒートマップ上でスター付きの近くにあるサンプルの確率に重みを掛けます</translation>
    </message>
</context>
<context>
    <name>oddsmith::GalleryList</name>
    <message>
        <source>Gallery</source>
        <translation>ギャラリー</translation>
    </message>
</context>
<context>
    <name>oddsmith::GalleryModel</name>
    <message>
        <source>Sample %1, starred</source>
        <translation>サンプル %1、スター付き</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>サンプル %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::HeaderBar</name>
    <message>
        <source>Last good result</source>
        <translation>最後の正常な結果</translation>
    </message>
    <message>
        <source>Distinct samples differ in anything. Distinct graphs differ even when they are turned, mirrored or renamed.</source>
        <translation>サンプルは少しでも違えば別の種類と数えます。グラフは回転、反転、名前の変更をしても一致しないものを別と数えます。</translation>
    </message>
    <message>
        <source>Exact samples</source>
        <translation>厳密なサンプル</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>厳密</translation>
    </message>
    <message>
        <source>Each sample is an independent draw with the stated odds.</source>
        <translation>各サンプルは指定された確率で独立に抽選されます。</translation>
    </message>
    <message>
        <source>Approximate</source>
        <translation>近似</translation>
    </message>
    <message>
        <source>Samples follow the stated odds only roughly.</source>
        <translation>サンプルは指定された確率におおよそ従うだけです。</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>制約充足</translation>
    </message>
    <message>
        <source>Each sample meets every constraint. No odds are claimed.</source>
        <translation>各サンプルはすべての制約を満たします。確率は保証されません。</translation>
    </message>
    <message>
        <source>%L1 of %L2 samples</source>
        <translation>%L1 / %L2 サンプル</translation>
    </message>
    <message>
        <source>1 sample</source>
        <translation>1 サンプル</translation>
    </message>
    <message>
        <source>%L1 samples</source>
        <translation>%L1 サンプル</translation>
    </message>
    <message>
        <source>%L1 distinct</source>
        <translation>%L1 種類</translation>
    </message>
    <message>
        <source>%L1 distinct in the first %L2</source>
        <translation>先頭 %L2 件中 %L1 種類</translation>
    </message>
    <message>
        <source>1 graph</source>
        <translation>1 グラフ</translation>
    </message>
    <message>
        <source>%L1 graphs</source>
        <translation>%L1 グラフ</translation>
    </message>
    <message>
        <source>%1 of draws kept</source>
        <translation>採用率 %1</translation>
    </message>
    <message>
        <source>Pin this result, to compare with</source>
        <translation>比較用にこの結果をピン留め</translation>
    </message>
    <message>
        <source>The file gives no samples as it is now. This is what it made before.</source>
        <translation>現在のファイルからはサンプルを生成できません。これは以前の結果です。</translation>
    </message>
</context>
<context>
    <name>oddsmith::HeatmapCard</name>
    <message>
        <source>Metric across</source>
        <translation>横軸の指標</translation>
    </message>
    <message>
        <source>Metric up</source>
        <translation>縦軸の指標</translation>
    </message>
    <message>
        <source>Swap the axes</source>
        <translation>軸を入れ替え</translation>
    </message>
    <message>
        <source>Export the heatmap</source>
        <translation>ヒートマップをエクスポート</translation>
    </message>
    <message>
        <source>No sample has a value for both of these metrics.</source>
        <translation>この 2 つの指標の両方に値を持つサンプルがありません。</translation>
    </message>
    <message>
        <source>This generator has no metrics to plot.</source>
        <translation>このジェネレーターにはプロットできる指標がありません。</translation>
    </message>
    <message>
        <source>Click a bin, or drag a rectangle, to see its samples.</source>
        <translation>ビンをクリックするか範囲をドラッグすると、そのサンプルを表示します。</translation>
    </message>
    <message>
        <source>%L1 without both values left out.</source>
        <translation>値のそろわない %L1 件は除外しました。</translation>
    </message>
    <message>
        <source>1 sample</source>
        <translation>1 サンプル</translation>
    </message>
    <message>
        <source>%L1 samples</source>
        <translation>%L1 サンプル</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>Define a metric</source>
        <translation>指標を定義</translation>
    </message>
</context>
<context>
    <name>oddsmith::Helm</name>
    <message>
        <source>Nothing is changed: %1</source>
        <translation>何も変更していません: %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::LanguageMenu</name>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (モデルによる翻訳)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>システムに合わせる</translation>
    </message>
</context>
<context>
    <name>oddsmith::LessonCard</name>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>Lesson’s metric across</source>
        <translation>レッスンの横軸の指標</translation>
    </message>
    <message>
        <source>Lesson’s metric up</source>
        <translation>レッスンの縦軸の指標</translation>
    </message>
    <message>
        <source>Notes on the lesson</source>
        <translation>レッスンの注記</translation>
    </message>
    <message>
        <source>Undo the lesson</source>
        <translation>レッスンを元に戻す</translation>
    </message>
    <message>
        <source>Keep the lesson</source>
        <translation>レッスンを保持</translation>
    </message>
    <message>
        <source>Close this comparison (Esc). The lesson can still be undone.</source>
        <translation>この比較を閉じます (Esc)。レッスンは後からでも元に戻せます。</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>変更前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>変更後</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Taught %1</source>
        <translation>%1教示しました</translation>
    </message>
    <message>
        <source>Nothing to learn %1</source>
        <translation>%1学習することはありません</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Go back to the weights before the lesson</source>
        <translation>レッスン前の重みに戻します</translation>
    </message>
    <message>
        <source>Undo the later edits first</source>
        <translation>先にその後の編集を元に戻してください</translation>
    </message>
    <message>
        <source>%1 meet the target</source>
        <translation>%1 が目標を達成</translation>
    </message>
    <message>
        <source>%L1 distinct of %L2</source>
        <translation>%L2 件中 %L1 種類</translation>
    </message>
    <message>
        <source>1 graph</source>
        <translation>1 グラフ</translation>
    </message>
    <message>
        <source>%L1 graphs</source>
        <translation>%L1 グラフ</translation>
    </message>
    <message>
        <source>mean %1 %2, %3 %4</source>
        <translation>平均: %1 %2、%3 %4</translation>
    </message>
</context>
<context>
    <name>oddsmith::MainWindow</name>
    <message>
        <source>Tools</source>
        <translation>ツール</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>フォルダーを開く</translation>
    </message>
    <message>
        <source>Oddsmith</source>
        <translation>Oddsmith</translation>
    </message>
    <message>
        <source>%1[*] – Oddsmith</source>
        <translation>%1[*] – Oddsmith</translation>
    </message>
    <message>
        <source>About Oddsmith</source>
        <translation>Oddsmith について</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Oddsmith %1&lt;/h3&gt;&lt;p&gt;Build procedural generators, and see what they really make.&lt;/p&gt;&lt;p&gt;The source is under the MIT licence. This program uses Qt and QCustomPlot, and as built is under the GNU GPL, version 3.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Oddsmith %1&lt;/h3&gt;&lt;p&gt;プロシージャルジェネレーターを作り、実際の出力を確かめます。&lt;/p&gt;&lt;p&gt;ソースコードは MIT ライセンスです。このプログラムは Qt と QCustomPlot を使用しており、ビルドされたものには GNU GPL バージョン 3 が適用されます。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>The language will change when you next start Oddsmith.</source>
        <translation>言語は次回 Oddsmith を起動したときに切り替わります。</translation>
    </message>
</context>
<context>
    <name>oddsmith::MemoryWatch</name>
    <message>
        <source>The run was stopped because memory is running out. Ask for fewer samples or smaller ones, or close other programs.</source>
        <translation>メモリが不足しそうなため実行を停止しました。サンプルの数やサイズを減らすか、ほかのプログラムを終了してください。</translation>
    </message>
</context>
<context>
    <name>oddsmith::MetricBar</name>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Name of the metric</source>
        <translation>指標の名前</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Expression of the metric</source>
        <translation>指標の式</translation>
    </message>
    <message>
        <source>Add the metric</source>
        <translation>指標を追加</translation>
    </message>
    <message>
        <source>Cancel the metric</source>
        <translation>指標の追加をキャンセル</translation>
    </message>
    <message>
        <source>New metric</source>
        <translation>新しい指標</translation>
    </message>
    <message>
        <source>such as %1 / (1 + %2)</source>
        <translation>例: %1 / (1 + %2)</translation>
    </message>
    <message>
        <source>Use the other metrics, numbers, + - * / and comparisons.</source>
        <translation>ほかの指標、数値、+ - * /、比較を使えます。</translation>
    </message>
    <message>
        <source>In the first sample it is %1.</source>
        <translation>最初のサンプルでの値は %1 です。</translation>
    </message>
</context>
<context>
    <name>oddsmith::MissionCanvas</name>
    <message>
        <source>Move Node</source>
        <translation>ノードを移動</translation>
    </message>
    <message>
        <source>Move Nodes</source>
        <translation>ノードを移動</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>整列</translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet. Change the symbol, or delete the node.</source>
        <translation>「%1」はアルファベットにありません。シンボルを変更するか、ノードを削除してください。</translation>
    </message>
    <message>
        <source>Another node is also called “%1”. Rename or delete one.</source>
        <translation>「%1」という名前のノードがほかにもあります。どちらかの名前を変えるか、削除してください。</translation>
    </message>
    <message>
        <source>There is no node “%1”. Select this edge and delete it.</source>
        <translation>ノード「%1」はありません。このエッジを選択して削除してください。</translation>
    </message>
    <message>
        <source>Insert Node</source>
        <translation>ノードを挿入</translation>
    </message>
    <message>
        <source>Mission graph</source>
        <translation>ミッショングラフ</translation>
    </message>
    <message>
        <source>Nothing to show</source>
        <translation>表示するものがありません</translation>
    </message>
    <message>
        <source>Drag a symbol here, or double-click.
Drag from a node’s rim to connect it.</source>
        <translation>シンボルをここにドラッグするか、ダブルクリックします。
ノードの縁からドラッグすると接続できます。</translation>
    </message>
</context>
<context>
    <name>oddsmith::NoticeBar</name>
    <message>
        <source>Notice</source>
        <translation>通知</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>oddsmith::OddsCard</name>
    <message>
        <source>Approximate</source>
        <translation>近似</translation>
    </message>
    <message>
        <source>Table of probabilities</source>
        <translation>確率の表</translation>
    </message>
    <message>
        <source>Notes on the probabilities</source>
        <translation>確率の注記</translation>
    </message>
    <message>
        <source>Export the probabilities</source>
        <translation>確率をエクスポート</translation>
    </message>
    <message>
        <source>How likely a sample would be to meet the evidence by chance alone</source>
        <translation>サンプルが偶然だけでエビデンスを満たす確率</translation>
    </message>
    <message>
        <source>These are estimates from samples. Each is given ± one standard error.</source>
        <translation>サンプルからの推定値です。それぞれ ± 標準誤差を付けて表示します。</translation>
    </message>
    <message>
        <source>This generator asks for no probabilities.</source>
        <translation>このジェネレーターは確率を問い合わせていません。</translation>
    </message>
    <message>
        <source>Exact probabilities</source>
        <translation>厳密な確率</translation>
    </message>
    <message>
        <source>Estimated probabilities</source>
        <translation>推定確率</translation>
    </message>
    <message>
        <source>Probability of the evidence: %1</source>
        <translation>エビデンスの確率: %1</translation>
    </message>
    <message>
        <source>Evidence: about %1</source>
        <translation>エビデンス: 約 %1</translation>
    </message>
    <message>
        <source>The chance that each passage is open. Click one to force it.</source>
        <translation>各通路が開いている確率です。クリックすると固定できます。</translation>
    </message>
</context>
<context>
    <name>oddsmith::OutsideChanges</name>
    <message>
        <source>%1 has been moved or deleted. It is still open here.</source>
        <translation>%1 は移動または削除されました。ここでは開いたままです。</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>保存し直す</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>後で</translation>
    </message>
    <message>
        <source>Another program has changed %1. Reloading replaces your unsaved changes, and can be undone.</source>
        <translation>別のプログラムが %1 を変更しました。再読み込みすると未保存の変更は置き換えられますが、元に戻せます。</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>別のプログラムが %1 を変更しました。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読み込み</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>自分の内容を保持</translation>
    </message>
    <message>
        <source>%1 could not be reloaded. %2</source>
        <translation>%1 を再読み込みできませんでした。%2</translation>
    </message>
</context>
<context>
    <name>oddsmith::PairsCard</name>
    <message>
        <source>All pairs of metrics</source>
        <translation>指標の全ペア</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>The pair whose samples spread over the most bins: both metrics vary, and neither follows from the other.</source>
        <translation>サンプルが最も多くのビンに広がるペアです。どちらの指標も変動し、一方から他方が決まることもありません。</translation>
    </message>
    <message>
        <source>Show the most telling pair</source>
        <translation>最も情報量の多いペアを表示</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>全ペア</translation>
    </message>
    <message>
        <source>Most telling: %1</source>
        <translation>情報量が最大: %1</translation>
    </message>
    <message>
        <source>A pair needs two metrics that vary, and these samples have fewer.</source>
        <translation>ペアには値が変動する指標が 2 つ必要ですが、これらのサンプルでは足りません。</translation>
    </message>
    <message>
        <source>%1: spread over %L2 bins, correlation %L3</source>
        <translation>%1: %L2 個のビンに分布、相関 %L3</translation>
    </message>
    <message>
        <source>Click a pair to put it on the heatmap.</source>
        <translation>ペアをクリックするとヒートマップに表示します。</translation>
    </message>
</context>
<context>
    <name>oddsmith::PassageCanvas</name>
    <message>
        <source>Probabilities</source>
        <translation>確率</translation>
    </message>
    <message>
        <source>Force &amp;Open</source>
        <translation>開に固定(&amp;O)</translation>
    </message>
    <message>
        <source>Force &amp;Shut</source>
        <translation>閉に固定(&amp;S)</translation>
    </message>
    <message>
        <source>Leave to &amp;Chance</source>
        <translation>ランダムに戻す(&amp;C)</translation>
    </message>
    <message>
        <source>Forced open. Click to force it shut.</source>
        <translation>開に固定されています。クリックすると閉に固定します。</translation>
    </message>
    <message>
        <source>Forced shut. Click to leave it to chance.</source>
        <translation>閉に固定されています。クリックするとランダムに戻します。</translation>
    </message>
    <message>
        <source>Open in about %1 of all mazes. Click to force it open.</source>
        <translation>全迷路の約 %1 で開いています。クリックすると開に固定します。</translation>
    </message>
    <message>
        <source>Open in %1 of all mazes. Click to force it open.</source>
        <translation>全迷路の %1 で開いています。クリックすると開に固定します。</translation>
    </message>
</context>
<context>
    <name>oddsmith::ProblemsList</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1、%2 行目: %3</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>1 error</source>
        <translation>エラー 1 件</translation>
    </message>
    <message>
        <source>%L1 errors</source>
        <translation>エラー %L1 件</translation>
    </message>
    <message>
        <source>1 warning</source>
        <translation>警告 1 件</translation>
    </message>
    <message>
        <source>%L1 warnings</source>
        <translation>警告 %L1 件</translation>
    </message>
    <message>
        <source>1 note</source>
        <translation>注記 1 件</translation>
    </message>
    <message>
        <source>%L1 notes</source>
        <translation>注記 %L1 件</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
</context>
<context>
    <name>oddsmith::RecentFilesMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>一覧を消去(&amp;C)</translation>
    </message>
</context>
<context>
    <name>oddsmith::Recovery</name>
    <message>
        <source>Unsaved work is kept in %1, but could not be opened. %2</source>
        <translation>未保存の作業内容が %1 に残っていますが、開けませんでした。%2</translation>
    </message>
    <message>
        <source>Oddsmith was ended before you saved %1. Your work has been recovered: save it to keep it.</source>
        <translation>%1 を保存する前に Oddsmith が終了しました。作業内容を復元しましたので、残すには保存してください。</translation>
    </message>
    <message>
        <source>Autosave is not working, so save often. %1</source>
        <translation>自動保存が機能していません。こまめに保存してください。%1</translation>
    </message>
    <message>
        <source>Your unsaved work on %1 has been recovered, but another program has changed the file since. Save As keeps both.</source>
        <translation>%1 の未保存の作業を復元しましたが、その後ほかのプログラムがファイルを変更しています。「名前を付けて保存」で両方を残せます。</translation>
    </message>
    <message>
        <source>Oddsmith was ended before you saved this training. It has been recovered, in %1.</source>
        <translation>この訓練を保存する前に Oddsmith が終了しました。%1 に復元しました。</translation>
    </message>
</context>
<context>
    <name>oddsmith::ResultsPane</name>
    <message>
        <source>Drawing the first samples…</source>
        <translation>最初のサンプルを抽選中…</translation>
    </message>
    <message>
        <source>No samples yet.
What the generator makes appears here, and follows each edit.</source>
        <translation>まだサンプルがありません。
ジェネレーターの出力がここに表示され、編集のたびに更新されます。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Nothing to show yet.
Fix any problem in the file, or run it again (F5).</source>
        <translation>まだ表示するものがありません。
ファイルに問題があれば直すか、もう一度実行してください (F5)。</translation>
    </message>
</context>
<context>
    <name>oddsmith::RunControls</name>
    <message>
        <source>Re&amp;roll</source>
        <translation>再抽選(&amp;R)</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Run &amp;Again</source>
        <translation>再実行(&amp;A)</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>The same seed always gives the same samples</source>
        <translation>同じシードからは常に同じサンプルが得られます</translation>
    </message>
    <message>
        <source>Number of samples</source>
        <translation>サンプル数</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Set S&amp;eed</source>
        <translation>シードを設定(&amp;E)</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Set &amp;Number of Samples</source>
        <translation>サンプル数を設定(&amp;N)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
</context>
<context>
    <name>oddsmith::SampleView</name>
    <message>
        <source>Previous sample (Left)</source>
        <translation>前のサンプル (←)</translation>
    </message>
    <message>
        <source>Next sample (Right)</source>
        <translation>次のサンプル (→)</translation>
    </message>
    <message>
        <source>Star this sample (S)</source>
        <translation>このサンプルにスターを付ける (S)</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>Back to the gallery (Esc)</source>
        <translation>ギャラリーに戻る (Esc)</translation>
    </message>
    <message>
        <source>Export this sample</source>
        <translation>このサンプルをエクスポート</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>サンプル %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::Sidebar</name>
    <message>
        <source>Project</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Open a folder or save a file to see your own generators here.</source>
        <translation>フォルダーを開くかファイルを保存すると、自分のジェネレーターがここに表示されます。</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>作例</translation>
    </message>
    <message>
        <source>Project: %1</source>
        <translation>プロジェクト: %1</translation>
    </message>
    <message>
        <source>Project files</source>
        <translation>プロジェクトのファイル</translation>
    </message>
</context>
<context>
    <name>oddsmith::SteerActions</name>
    <message>
        <source>&amp;Require Target</source>
        <translation>目標を必須にする(&amp;R)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Q</source>
        <translation>Ctrl+Shift+Q</translation>
    </message>
    <message>
        <source>&amp;Prefer Target</source>
        <translation>目標を優先する(&amp;P)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Re&amp;quire Like Starred</source>
        <translation>スター付きの類似を必須にする(&amp;Q)</translation>
    </message>
    <message>
        <source>Prefer Li&amp;ke Starred</source>
        <translation>スター付きの類似を優先する(&amp;K)</translation>
    </message>
    <message>
        <source>Define a &amp;Metric…</source>
        <translation>指標を定義(&amp;M)…</translation>
    </message>
    <message>
        <source>Go to the &amp;List of Steering</source>
        <translation>誘導の一覧へ移動(&amp;L)</translation>
    </message>
    <message>
        <source>Define Metric</source>
        <translation>指標を定義</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>優先</translation>
    </message>
    <message>
        <source>Require</source>
        <translation>必須</translation>
    </message>
</context>
<context>
    <name>oddsmith::SteeringList</name>
    <message>
        <source>Require</source>
        <translation>必須</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>優先</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>Taught</source>
        <translation>教示済み</translation>
    </message>
    <message>
        <source>Keep for good</source>
        <translation>確定</translation>
    </message>
    <message>
        <source>What the odds of such samples are multiplied by</source>
        <translation>該当するサンプルの確率に掛ける倍率</translation>
    </message>
    <message>
        <source>Take the lesson off this list, and keep what it taught</source>
        <translation>レッスンをこの一覧から外し、教示の結果は残します</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 を削除</translation>
    </message>
    <message>
        <source>Undo this lesson, and remove it</source>
        <translation>このレッスンを元に戻して削除します</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>%1 の重み</translation>
    </message>
    <message>
        <source>Switch Steering On</source>
        <translation>誘導をオンにする</translation>
    </message>
    <message>
        <source>Switch Steering Off</source>
        <translation>誘導をオフにする</translation>
    </message>
    <message>
        <source>Change Weight</source>
        <translation>重みを変更</translation>
    </message>
    <message>
        <source>Keep Lesson</source>
        <translation>レッスンを確定</translation>
    </message>
    <message>
        <source>Remove Steering</source>
        <translation>誘導を削除</translation>
    </message>
    <message>
        <source>Teach toward it</source>
        <translation>この条件へ教示</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>誘導</translation>
    </message>
    <message>
        <source>Change the generator so that it meets the requirements by itself</source>
        <translation>必須条件を自然に満たすようジェネレーターを変更します</translation>
    </message>
    <message>
        <source>Too rare: none of %L1 draws met what is required.</source>
        <translation>まれすぎます: %L1 回の抽選で必須条件を満たすものがありませんでした。</translation>
    </message>
    <message>
        <source>Rare: %1 of draws meet what is required, so samples come slowly.</source>
        <translation>まれです: 必須条件を満たすのは抽選の %1 なので、生成に時間がかかります。</translation>
    </message>
</context>
<context>
    <name>oddsmith::Studies</name>
    <message>
        <source>&amp;All Pairs of Metrics</source>
        <translation>指標の全ペア(&amp;A)</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>S&amp;weep a Setting</source>
        <translation>設定をスイープ(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>&amp;Compare with Pinned</source>
        <translation>ピン留めした結果と比較(&amp;C)</translation>
    </message>
    <message>
        <source>Ctrl+7</source>
        <translation>Ctrl+7</translation>
    </message>
    <message>
        <source>P&amp;in This Result</source>
        <translation>この結果をピン留め(&amp;I)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+I</source>
        <translation>Ctrl+Shift+I</translation>
    </message>
    <message>
        <source>Export &amp;Chart…</source>
        <translation>チャートをエクスポート(&amp;C)…</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>ペア</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>スイープ</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Pinned. Edit or steer the generator, and Compare shows what changes.</source>
        <translation>ピン留めしました。ジェネレーターを編集または誘導すると、「比較」に変化が表示されます。</translation>
    </message>
</context>
<context>
    <name>oddsmith::SweepCard</name>
    <message>
        <source>Metrics against the setting</source>
        <translation>設定に対する指標の変化</translation>
    </message>
    <message>
        <source>Setting to sweep</source>
        <translation>スイープする設定</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>スイープ</translation>
    </message>
    <message>
        <source>Steps of the sweep</source>
        <translation>スイープのステップ数</translation>
    </message>
    <message>
        <source>Samples at each step</source>
        <translation>ステップごとのサンプル数</translation>
    </message>
    <message>
        <source>Values that failed</source>
        <translation>失敗した値</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>最初の値</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>最後の値</translation>
    </message>
    <message>
        <source>Start the sweep</source>
        <translation>スイープを開始</translation>
    </message>
    <message>
        <source>from</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>to</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>%L1 steps</source>
        <translation>%L1 ステップ</translation>
    </message>
    <message>
        <source>%L1 samples each</source>
        <translation>各 %L1 サンプル</translation>
    </message>
    <message>
        <source>The sweep was stopped.</source>
        <translation>スイープを停止しました。</translation>
    </message>
    <message>
        <source>The sweep failed.</source>
        <translation>スイープに失敗しました。</translation>
    </message>
    <message>
        <source>The document has changed since this sweep.</source>
        <translation>このスイープの後でドキュメントが変更されています。</translation>
    </message>
    <message>
        <source>This generator has no numeric settings to sweep.</source>
        <translation>このジェネレーターにはスイープできる数値設定がありません。</translation>
    </message>
    <message>
        <source>Pick a setting and press Sweep, to see how each metric follows it.
The document stays as it is.</source>
        <translation>設定を選んで「スイープ」を押すと、各指標の変化を確認できます。
ドキュメントは変更されません。</translation>
    </message>
    <message>
        <source>Drawing samples at the first value…</source>
        <translation>最初の値でサンプルを抽選中…</translation>
    </message>
</context>
<context>
    <name>oddsmith::SymbolPalette</name>
    <message>
        <source>Symbols</source>
        <translation>シンボル</translation>
    </message>
</context>
<context>
    <name>oddsmith::TargetBar</name>
    <message>
        <source>Teach</source>
        <translation>教示</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Teach toward the target</source>
        <translation>目標に向けて教示</translation>
    </message>
    <message>
        <source>%1 meet it</source>
        <translation>%1 が達成</translation>
    </message>
    <message>
        <source>Require</source>
        <translation>必須</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>優先</translation>
    </message>
    <message>
        <source>Change the generator so that most samples meet the target (Enter)</source>
        <translation>大半のサンプルが目標を満たすようジェネレーターを変更します (Enter)</translation>
    </message>
    <message>
        <source>Require the target</source>
        <translation>目標を必須にする</translation>
    </message>
    <message>
        <source>Keep only the samples that meet the target</source>
        <translation>目標を満たすサンプルだけを残します</translation>
    </message>
    <message>
        <source>Prefer the target</source>
        <translation>目標を優先する</translation>
    </message>
    <message>
        <source>Multiply the odds of the samples that meet the target</source>
        <translation>目標を満たすサンプルの確率に重みを掛けます</translation>
    </message>
    <message>
        <source>Drag a rectangle on the heatmap, or type a condition</source>
        <translation>ヒートマップ上で範囲をドラッグするか、条件を入力します</translation>
    </message>
    <message>
        <source>Such as %1 &gt; %2</source>
        <translation>例: %1 &gt; %2</translation>
    </message>
    <message>
        <source>A condition</source>
        <translation>条件</translation>
    </message>
</context>
<context>
    <name>oddsmith::TeachActions</name>
    <message>
        <source>&amp;Star This Sample</source>
        <translation>このサンプルにスターを付ける(&amp;S)</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Show &amp;Only Starred</source>
        <translation>スター付きのみ表示(&amp;O)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+L</source>
        <translation>Ctrl+Shift+L</translation>
    </message>
    <message>
        <source>&amp;Clear Stars</source>
        <translation>スターをすべて外す(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Teach from Starred</source>
        <translation>スター付きから教示(&amp;T)</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Set T&amp;arget</source>
        <translation>目標を設定(&amp;A)</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Teach to&amp;ward Target</source>
        <translation>目標に向けて教示(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>Teach from Drawin&amp;gs</source>
        <translation>手描きから教示(&amp;G)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>Teach from &amp;File…</source>
        <translation>ファイルから教示(&amp;F)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>from 1 starred sample</source>
        <translation>スター付きサンプル 1 件から</translation>
    </message>
    <message>
        <source>from %L1 starred samples</source>
        <translation>スター付きサンプル %L1 件から</translation>
    </message>
    <message>
        <source>toward %1</source>
        <translation>%1 に向けて</translation>
    </message>
    <message>
        <source>from 1 drawing</source>
        <translation>手描き 1 件から</translation>
    </message>
    <message>
        <source>from %L1 drawings</source>
        <translation>手描き %L1 件から</translation>
    </message>
    <message>
        <source>Teach from Examples</source>
        <translation>例から教示</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>%1 から</translation>
    </message>
    <message>
        <source>Un&amp;star This Sample</source>
        <translation>このサンプルのスターを外す(&amp;S)</translation>
    </message>
    <message>
        <source>Teach toward Req&amp;uirements</source>
        <translation>必須条件に向けて教示(&amp;U)</translation>
    </message>
</context>
<context>
    <name>oddsmith::TextDocument</name>
    <message>
        <source>Typing</source>
        <translation>入力</translation>
    </message>
</context>
<context>
    <name>oddsmith::TextEditor</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>検索(&amp;F)…</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>置換(&amp;E)…</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>次を検索(&amp;N)</translation>
    </message>
    <message>
        <source>F3</source>
        <translation>F3</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>前を検索(&amp;V)</translation>
    </message>
    <message>
        <source>Shift+F3</source>
        <translation>Shift+F3</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>コメントの切り替え(&amp;M)</translation>
    </message>
    <message>
        <source>Ctrl+/</source>
        <translation>Ctrl+/</translation>
    </message>
    <message>
        <source>Complete &amp;Word</source>
        <translation>単語を補完(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <translation>Ctrl+Space</translation>
    </message>
</context>
<context>
    <name>oddsmith::TrainingDesk</name>
    <message>
        <source>That generator is open in a tab. Close it, or choose another name.</source>
        <translation>そのジェネレーターはタブで開かれています。閉じるか、別の名前を選んでください。</translation>
    </message>
    <message>
        <source>That is one of Oddsmith’s examples, which stay as they are.</source>
        <translation>それは Oddsmith の作例なので、変更できません。</translation>
    </message>
</context>
<context>
    <name>oddsmith::Tutor</name>
    <message>
        <source>Teaching was stopped, and has changed nothing.</source>
        <translation>教示を停止しました。何も変更していません。</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>教示</translation>
    </message>
    <message>
        <source>Teaching failed, and has changed nothing. See the problems.</source>
        <translation>教示に失敗しました。何も変更していません。問題を確認してください。</translation>
    </message>
</context>
<context>
    <name>oddsmith::ViewActions</name>
    <message>
        <source>&amp;Samples</source>
        <translation>サンプル(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Probabilities</source>
        <translation>確率(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Draw Mazes</source>
        <translation>迷路を描く(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Before and After</source>
        <translation>教示の前後(&amp;B)</translation>
    </message>
    <message>
        <source>M&amp;ost Probable Sample</source>
        <translation>最も確率の高いサンプル(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Larger Thumbnails</source>
        <translation>サムネイルを拡大(&amp;L)</translation>
    </message>
    <message>
        <source>S&amp;maller Thumbnails</source>
        <translation>サムネイルを縮小(&amp;M)</translation>
    </message>
    <message>
        <source>Swap the A&amp;xes</source>
        <translation>軸を入れ替え(&amp;X)</translation>
    </message>
    <message>
        <source>Show All Sampl&amp;es</source>
        <translation>すべてのサンプルを表示(&amp;E)</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>手描き</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>レッスン</translation>
    </message>
</context>
<context>
    <name>oddsmith::WeightSlider</name>
    <message>
        <source>%1 as a number</source>
        <translation>%1 (数値)</translation>
    </message>
    <message>
        <source>A weight is a number from 0 up, such as 2 or 0.5.</source>
        <translation>重みは 2 や 0.5 のような 0 以上の数値です。</translation>
    </message>
</context>
<context>
    <name>oddsmith::WelcomePage</name>
    <message>
        <source>See what your generator really makes</source>
        <translation>ジェネレーターの本当の出力を見てみよう</translation>
    </message>
    <message>
        <source>Start from a template or an example, or drop a file here.</source>
        <translation>テンプレートや作例から始めるか、ここにファイルをドロップしてください。</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>Your files</source>
        <translation>自分のファイル</translation>
    </message>
</context>
<context>
    <name>oddsmith::Workspace</name>
    <message>
        <source>Documents</source>
        <translation>ドキュメント</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Untitled %1</source>
        <translation>無題 %1</translation>
    </message>
    <message>
        <source>Oddsmith opens files named %1.</source>
        <translation>Oddsmith で開けるファイルは %1 です。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>Its name must end in %1.</source>
        <translation>名前の末尾は %1 にしてください。</translation>
    </message>
    <message>
        <source>It is one of Oddsmith’s examples, which stay as they are.</source>
        <translation>Oddsmith の作例なので、変更できません。</translation>
    </message>
    <message>
        <source>It is open in another tab.</source>
        <translation>別のタブで開かれています。</translation>
    </message>
    <message>
        <source>New %1</source>
        <translation>新しい%1</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>未保存の作業を復元</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::CardsView</name>
    <message>
        <source>Cast</source>
        <translation>キャスト</translation>
    </message>
    <message>
        <source>Whoever you imagine appears here.</source>
        <translation>想像したものがここに表示されます。</translation>
    </message>
    <message>
        <source>Export the cast to read the other %L1.</source>
        <translation>残りの %L1 件を読むには、キャストをエクスポートしてください。</translation>
    </message>
    <message>
        <source>Keep this one while the others are rerolled</source>
        <translation>ほかを再抽選してもこの個体は保持します</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::CastDesk</name>
    <message>
        <source>Reroll the Cast</source>
        <translation>キャストを再抽選</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>保持解除</translation>
    </message>
    <message>
        <source>Export the Cast</source>
        <translation>キャストをエクスポート</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Stop keeping anyone</source>
        <translation>すべての保持を解除します</translation>
    </message>
    <message>
        <source>Copy as Text</source>
        <translation>テキストとしてコピー</translation>
    </message>
    <message>
        <source>Text…</source>
        <translation>テキスト…</translation>
    </message>
    <message>
        <source>Markdown…</source>
        <translation>Markdown…</translation>
    </message>
    <message>
        <source>JSON…</source>
        <translation>JSON…</translation>
    </message>
    <message>
        <source>CSV Table…</source>
        <translation>CSV 表…</translation>
    </message>
    <message>
        <source>Picture…</source>
        <translation>画像…</translation>
    </message>
    <message>
        <source>Reroll the others</source>
        <translation>ほかを再抽選</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>再抽選</translation>
    </message>
    <message>
        <source>Release %L1</source>
        <translation>%L1 件を解除</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>未更新</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>サンプル %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::Conversation</name>
    <message>
        <source>Add Sentence</source>
        <translation>文を追加</translation>
    </message>
    <message>
        <source>Nothing typed here is left to undo.</source>
        <translation>ここで入力したもので、取り消せるものはもうありません。</translation>
    </message>
    <message>
        <source>Took back “%1”</source>
        <translation>「%1」を取り消しました</translation>
    </message>
    <message>
        <source>Took back everything typed here.</source>
        <translation>ここで入力したものをすべて取り消しました。</translation>
    </message>
    <message>
        <source>Remove Sentence</source>
        <translation>文を削除</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::EnglishEditor</name>
    <message>
        <source>kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>形容詞</translation>
    </message>
    <message>
        <source>verb</source>
        <translation>動詞</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>property</source>
        <translation>プロパティ</translation>
    </message>
    <message>
        <source>command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Read the Wh&amp;ole Folder</source>
        <translation>フォルダー全体を読み込む(&amp;O)</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>文</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>セクション</translation>
    </message>
    <message>
        <source>Cast</source>
        <translation>キャスト</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>関係</translation>
    </message>
    <message>
        <source>Kinds</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>文例</translation>
    </message>
    <message>
        <source>Go to the &amp;Prompt</source>
        <translation>プロンプトへ移動(&amp;P)</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>%1を表示</translation>
    </message>
    <message>
        <source>Alt+%1</source>
        <translation>Alt+%1</translation>
    </message>
    <message>
        <source># One sentence a line. The cast follows each edit.
</source>
        <translation># 1 行に 1 文を英語で書きます。キャストは編集のたびに更新されます。
</translation>
    </message>
    <message>
        <source>Copied beside it the files that it needs: %1</source>
        <translation>必要なファイルを同じ場所にコピーしました: %1</translation>
    </message>
    <message>
        <source>These could not be copied, so the generator now finds other files of the same name, or none: %1</source>
        <translation>次のファイルはコピーできなかったため、ジェネレーターは同名の別のファイルを使うか、見つけられなくなります: %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::KindsPane</name>
    <message>
        <source>Nobody in this cast can be one of these.</source>
        <translation>このキャストには、これに該当し得る個体がいません。</translation>
    </message>
    <message>
        <source>The rules do not allow the share asked for.</source>
        <translation>指定された割合はルール上実現できません。</translation>
    </message>
    <message>
        <source>Kinds</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>指定</translation>
    </message>
    <message>
        <source>Achieved</source>
        <translation>実績</translation>
    </message>
    <message>
        <source>The rules do not allow %L1 of these shares.</source>
        <translation>これらの割合のうち %L1 件はルール上実現できません。</translation>
    </message>
    <message>
        <source>Each one’s share of the line above it. Write “tabby (3)” in a list to make it three times as likely.</source>
        <translation>それぞれが上位の行に占める割合です。リストに「tabby (3)」と書くと 3 倍出やすくなります。</translation>
    </message>
    <message>
        <source>pairs</source>
        <translation>ペア</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::Phrasebook</name>
    <message>
        <source>Phrases</source>
        <translation>文例</translation>
    </message>
    <message>
        <source>Click a sentence, then put in your own words.</source>
        <translation>文をクリックして、自分の語に書き換えてください。</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>形容詞</translation>
    </message>
    <message>
        <source>verb</source>
        <translation>動詞</translation>
    </message>
    <message>
        <source>property</source>
        <translation>プロパティ</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名前</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::PromptBar</name>
    <message>
        <source>Take Back</source>
        <translation>取り消す</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>想像</translation>
    </message>
    <message>
        <source>Does what is typed. With nothing typed, imagines again (Enter)</source>
        <translation>入力した内容を実行します。未入力ならもう一度想像します (Enter)</translation>
    </message>
    <message>
        <source>Take back the last request or sentence typed here</source>
        <translation>ここで最後に入力したリクエストまたは文を取り消します</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>応答</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>作者: %1</translation>
    </message>
    <message>
        <source>Type a sentence, such as “A cat can be cuddly or haughty”</source>
        <translation>「A cat can be cuddly or haughty」のような英文を入力</translation>
    </message>
    <message>
        <source>Type “%1”, or a new sentence</source>
        <translation>「%1」または新しい英文を入力</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>その他…</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::PromptField</name>
    <message>
        <source>Prompt</source>
        <translation>プロンプト</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::RelationsView</name>
    <message>
        <source>Relations</source>
        <translation>関係</translation>
    </message>
    <message>
        <source>Nobody in this cast is related.

Imagine several at once, and give them a verb: “Cats can love one other cat.”</source>
        <translation>このキャストには関係がありません。

複数を一度に想像し、動詞を与えてください:「Cats can love one other cat.」</translation>
    </message>
    <message>
        <source>%1
Click to keep or release.</source>
        <translation>%1
クリックで保持と解除を切り替えます。</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::ReportPane</name>
    <message>
        <source>This could not be worked out: %1</source>
        <translation>計算できませんでした: %1</translation>
    </message>
    <message>
        <source>Out of date, until the error is mended.</source>
        <translation>エラーを修正するまで更新されません。</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>計算中…</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::TestsPane</name>
    <message>
        <source>Tests</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>例: %1</translation>
    </message>
    <message>
        <source>But one does: %1</source>
        <translation>しかし該当する例があります: %1</translation>
    </message>
    <message>
        <source>No tests yet. Write a sentence such as “Big cats should exist” or “Small fierce cats should not exist”, and it is checked here after every edit.</source>
        <translation>まだテストがありません。「Big cats should exist」や「Small fierce cats should not exist」のような文を書くと、編集のたびにここで検査されます。</translation>
    </message>
    <message>
        <source>%L1 of %L2 pass</source>
        <translation>%L2 件中 %L1 件合格</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::AlphabetPage</name>
    <message>
        <source>Symbols</source>
        <translation>シンボル</translation>
    </message>
    <message>
        <source>Add Symbol</source>
        <translation>シンボルを追加</translation>
    </message>
    <message>
        <source>Duplicate Symbol</source>
        <translation>シンボルを複製</translation>
    </message>
    <message>
        <source>Delete Symbol</source>
        <translation>シンボルを削除</translation>
    </message>
    <message>
        <source>Move Symbol</source>
        <translation>シンボルを移動</translation>
    </message>
    <message>
        <source>Symbols are what missions are made of. Add one with +.</source>
        <translation>シンボルはミッションの構成要素です。+ で追加してください。</translation>
    </message>
    <message>
        <source>Symbol Name</source>
        <translation>シンボル名</translation>
    </message>
    <message>
        <source>Symbol Title</source>
        <translation>シンボルの表示名</translation>
    </message>
    <message>
        <source>The name in full</source>
        <translation>省略しない名前</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Terminal: stays in the mission</source>
        <translation>終端: ミッションに残る</translation>
    </message>
    <message>
        <source>Non-terminal: to be rewritten</source>
        <translation>非終端: 書き換えられる</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>アイコン</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>表示名</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>Rename Symbol</source>
        <translation>シンボル名を変更</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>表示名を変更</translation>
    </message>
    <message>
        <source>Change Kind</source>
        <translation>種類を変更</translation>
    </message>
    <message>
        <source>Change Icon</source>
        <translation>アイコンを変更</translation>
    </message>
    <message>
        <source>Change Colour</source>
        <translation>色を変更</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>その他…</translation>
    </message>
    <message>
        <source>Change Roles</source>
        <translation>役割を変更</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>スタート</translation>
    </message>
    <message>
        <source>The player begins here</source>
        <translation>プレイヤーはここから始めます</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>ゴール</translation>
    </message>
    <message>
        <source>The player must get here</source>
        <translation>プレイヤーはここを目指します</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>鍵</translation>
    </message>
    <message>
        <source>Opens the locks it points to</source>
        <translation>指している錠を開けます</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>錠</translation>
    </message>
    <message>
        <source>Shut until its keys are taken</source>
        <translation>鍵を取るまで閉じています</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>安全</translation>
    </message>
    <message>
        <source>No danger: counts for leniency</source>
        <translation>危険なし: leniency に数えられます</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>報酬なし</translation>
    </message>
    <message>
        <source>A dead end here is wasted</source>
        <translation>ここで行き止まりになると無駄足です</translation>
    </message>
    <message>
        <source>No node has this symbol yet. Drag it into a rule.</source>
        <translation>このシンボルのノードはまだありません。ルールにドラッグしてください。</translation>
    </message>
    <message>
        <source>1 node has this symbol.</source>
        <translation>このシンボルのノードは 1 個です。</translation>
    </message>
    <message>
        <source>%L1 nodes have this symbol.</source>
        <translation>このシンボルのノードは %L1 個です。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新規</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::DerivationPage</name>
    <message>
        <source>Next Steps</source>
        <translation>次のステップ</translation>
    </message>
    <message>
        <source>Take This Step</source>
        <translation>このステップを適用</translation>
    </message>
    <message>
        <source>Finish by Chance</source>
        <translation>残りをランダムに</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>1 ステップ戻る</translation>
    </message>
    <message>
        <source>,</source>
        <translation>,</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Step Forward</source>
        <translation>1 ステップ進む</translation>
    </message>
    <message>
        <source>.</source>
        <translation>.</translation>
    </message>
    <message>
        <source>Possible next steps</source>
        <translation>次のステップの候補</translation>
    </message>
    <message>
        <source>Go to Rule</source>
        <translation>ルールへ移動</translation>
    </message>
    <message>
        <source>Growing Mission</source>
        <translation>導出中のミッション</translation>
    </message>
    <message>
        <source>A mission grows here once the grammar has no errors.</source>
        <translation>文法にエラーがなくなると、ここでミッションが導出されます。</translation>
    </message>
    <message>
        <source>Progress of Derivation</source>
        <translation>導出の進行状況</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>整列</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>ほか %L1 件</translation>
    </message>
    <message>
        <source>The mission is empty.</source>
        <translation>ミッションは空です。</translation>
    </message>
    <message>
        <source>%L1 nodes are too many to show. Go back to an earlier step.</source>
        <translation>ノードが %L1 個あり、多すぎて表示できません。前のステップに戻ってください。</translation>
    </message>
    <message>
        <source>%1, right side %2</source>
        <translation>%1、右辺 %2</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>%1, in step %2 of the recipe</source>
        <translation>%1 (レシピのステップ %2)</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>ステップ %L1 / %L2</translation>
    </message>
    <message>
        <source>%1. Next: %2</source>
        <translation>%1。次: %2</translation>
    </message>
    <message>
        <source>%1. No step can follow.</source>
        <translation>%1。続くステップはありません。</translation>
    </message>
    <message>
        <source>None. Go back a step to see what could have happened.</source>
        <translation>ありません。一つ戻ると、あり得た選択肢を確認できます。</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::ExamplesPage</name>
    <message>
        <source>Looking for a way to make it…</source>
        <translation>作り方を探索中…</translation>
    </message>
    <message>
        <source>Drawn Missions</source>
        <translation>手描きミッション</translation>
    </message>
    <message>
        <source>Add Mission</source>
        <translation>ミッションを追加</translation>
    </message>
    <message>
        <source>Duplicate Mission</source>
        <translation>ミッションを複製</translation>
    </message>
    <message>
        <source>Delete Mission</source>
        <translation>ミッションを削除</translation>
    </message>
    <message>
        <source>Move Mission</source>
        <translation>ミッションを移動</translation>
    </message>
    <message>
        <source>Draw the missions that you want, and teach the grammar to make more like them. If it cannot make one, it offers a rule that would.

Start with +, or copy the sample chosen in the gallery.</source>
        <translation>欲しいミッションを描いて、似たものが増えるよう文法に教示します。作れないミッションには、それを作れるルールが提案されます。

+ で始めるか、ギャラリーで選んだサンプルをコピーしてください。</translation>
    </message>
    <message>
        <source>Copy the Sample</source>
        <translation>サンプルをコピー</translation>
    </message>
    <message>
        <source>Teach from These</source>
        <translation>これらから教示</translation>
    </message>
    <message>
        <source>Start a drawing from the sample chosen in the gallery</source>
        <translation>ギャラリーで選んだサンプルから描き始めます</translation>
    </message>
    <message>
        <source>Refit the odds to the drawn missions that the grammar can make</source>
        <translation>文法で作れる手描きミッションに合わせて確率を再調整します</translation>
    </message>
    <message>
        <source>Drawn Mission</source>
        <translation>手描きミッション</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Add This Rule</source>
        <translation>このルールを追加</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Offered Left Side</source>
        <translation>提案された左辺</translation>
    </message>
    <message>
        <source>Offered Right Side</source>
        <translation>提案された右辺</translation>
    </message>
    <message>
        <source>Mission %1</source>
        <translation>ミッション %1</translation>
    </message>
    <message>
        <source>1 node</source>
        <translation>1 ノード</translation>
    </message>
    <message>
        <source>%L1 nodes</source>
        <translation>%L1 ノード</translation>
    </message>
    <message>
        <source>Add Suggested Rule</source>
        <translation>提案されたルールを追加</translation>
    </message>
    <message>
        <source>from 1 drawn mission</source>
        <translation>手描きミッション 1 件から</translation>
    </message>
    <message>
        <source>from %L1 drawn missions</source>
        <translation>手描きミッション %L1 件から</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::GrammarEditor</name>
    <message>
        <source>Sections</source>
        <translation>セクション</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Show Rules</source>
        <translation>ルールを表示</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>アルファベット</translation>
    </message>
    <message>
        <source>Show Alphabet</source>
        <translation>アルファベットを表示</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>レシピ</translation>
    </message>
    <message>
        <source>Show Recipes</source>
        <translation>レシピを表示</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>導出</translation>
    </message>
    <message>
        <source>Show Derivation</source>
        <translation>導出を表示</translation>
    </message>
    <message>
        <source>Drawn Missions</source>
        <translation>手描きミッション</translation>
    </message>
    <message>
        <source>Show Drawn Missions</source>
        <translation>手描きミッションを表示</translation>
    </message>
    <message>
        <source>Alt+%1</source>
        <translation>Alt+%1</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::ListPage</name>
    <message>
        <source>Ins</source>
        <translation>Ins</translation>
    </message>
    <message>
        <source>Shift+Ins</source>
        <translation>Shift+Ins</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Del</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上へ移動</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下へ移動</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前を変更</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>名前が必要です。</translation>
    </message>
    <message>
        <source>* stands for anything, so it cannot be a name.</source>
        <translation>* は任意のものを表すため、名前には使えません。</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>名前「%1」は既に使われています。</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::RecipesPage</name>
    <message>
        <source>Recipes</source>
        <translation>レシピ</translation>
    </message>
    <message>
        <source>Add Recipe</source>
        <translation>レシピを追加</translation>
    </message>
    <message>
        <source>Duplicate Recipe</source>
        <translation>レシピを複製</translation>
    </message>
    <message>
        <source>Delete Recipe</source>
        <translation>レシピを削除</translation>
    </message>
    <message>
        <source>Move Recipe</source>
        <translation>レシピを移動</translation>
    </message>
    <message>
        <source>With no recipe, any rule may apply at any time.

A recipe puts the rules in order, and says how often each applies. Add one with +.</source>
        <translation>レシピがなければ、どのルールもいつでも適用されます。

レシピはルールの順序と、それぞれの適用回数を決めます。+ で追加してください。</translation>
    </message>
    <message>
        <source>Recipe Name</source>
        <translation>レシピ名</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>使用中</translation>
    </message>
    <message>
        <source>With no recipe in use, any rule may apply at any time</source>
        <translation>使用中のレシピがなければ、どのルールもいつでも適用されます</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Steps, each with its least and most applications</source>
        <translation>ステップと、それぞれの最小・最大適用回数</translation>
    </message>
    <message>
        <source>Change Recipe in Use</source>
        <translation>使用するレシピを変更</translation>
    </message>
    <message>
        <source>Add Step</source>
        <translation>ステップを追加</translation>
    </message>
    <message>
        <source>Least of Step %1</source>
        <translation>ステップ %1 の最小回数</translation>
    </message>
    <message>
        <source>Most of Step %1</source>
        <translation>ステップ %1 の最大回数</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Move Step %1 Up</source>
        <translation>ステップ %1 を上へ移動</translation>
    </message>
    <message>
        <source>Move Step %1 Down</source>
        <translation>ステップ %1 を下へ移動</translation>
    </message>
    <message>
        <source>Delete Step %1</source>
        <translation>ステップ %1 を削除</translation>
    </message>
    <message>
        <source>Rule of Step %1</source>
        <translation>ステップ %1 のルール</translation>
    </message>
    <message>
        <source>Left empty, the step goes on for as long as anything matches</source>
        <translation>空欄にすると、マッチがある限りステップを続けます</translation>
    </message>
    <message>
        <source>to</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Change Step</source>
        <translation>ステップを変更</translation>
    </message>
    <message>
        <source>Change Least</source>
        <translation>最小回数を変更</translation>
    </message>
    <message>
        <source>Change Most</source>
        <translation>最大回数を変更</translation>
    </message>
    <message>
        <source>Move Step</source>
        <translation>ステップを移動</translation>
    </message>
    <message>
        <source>Delete Step</source>
        <translation>ステップを削除</translation>
    </message>
    <message>
        <source>Rename Recipe</source>
        <translation>レシピ名を変更</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>使用中</translation>
    </message>
    <message>
        <source>In no step: %1</source>
        <translation>どのステップにもないルール: %1</translation>
    </message>
    <message>
        <source>Any rule</source>
        <translation>任意のルール</translation>
    </message>
    <message>
        <source>Group: %1</source>
        <translation>グループ: %1</translation>
    </message>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (見つかりません)</translation>
    </message>
    <message>
        <source>New recipe</source>
        <translation>新しいレシピ</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::RulesPage</name>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Add Rule</source>
        <translation>ルールを追加</translation>
    </message>
    <message>
        <source>Duplicate Rule</source>
        <translation>ルールを複製</translation>
    </message>
    <message>
        <source>Delete Rule</source>
        <translation>ルールを削除</translation>
    </message>
    <message>
        <source>Move Rule</source>
        <translation>ルールを移動</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>表示名</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Rule Name</source>
        <translation>ルール名</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Rule Weight</source>
        <translation>ルールの重み</translation>
    </message>
    <message>
        <source>Rule Cap</source>
        <translation>ルールの上限</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Overall Cap</source>
        <translation>全体の上限</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Forget Training</source>
        <translation>学習結果を破棄</translation>
    </message>
    <message>
        <source>Drop the learnt odds, and go by the weights again</source>
        <translation>学習済みの確率を破棄し、再び重みに従います</translation>
    </message>
    <message>
        <source>A situation is a set of rules that can all apply. In any that teaching did not meet, the weights still hold.</source>
        <translation>状況とは、同時に適用できるルールの組のことです。教示で現れなかった状況では、引き続き重みに従います。</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>表示名を変更</translation>
    </message>
    <message>
        <source>Change Summary</source>
        <translation>概要を変更</translation>
    </message>
    <message>
        <source>Each match is picked in proportion to this. At 0 the rule is off.</source>
        <translation>各マッチはこの値に比例して選ばれます。0 にするとルールはオフになります。</translation>
    </message>
    <message>
        <source>The most times that the rule applies in one mission</source>
        <translation>1 つのミッションでこのルールを適用する最大回数</translation>
    </message>
    <message>
        <source>Names, between commas, by which a recipe applies several rules as one</source>
        <translation>レシピで複数のルールをまとめて扱うための名前 (カンマ区切り)</translation>
    </message>
    <message>
        <source>times</source>
        <translation>回</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重み</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Rename Rule</source>
        <translation>ルール名を変更</translation>
    </message>
    <message>
        <source>Change Groups</source>
        <translation>グループを変更</translation>
    </message>
    <message>
        <source>Change Rule Cap</source>
        <translation>ルールの上限を変更</translation>
    </message>
    <message>
        <source>Change Rule Weight</source>
        <translation>ルールの重みを変更</translation>
    </message>
    <message>
        <source>The most applications of all the rules together in one mission</source>
        <translation>1 つのミッションでの全ルール合計の最大適用回数</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Change Overall Cap</source>
        <translation>全体の上限を変更</translation>
    </message>
    <message>
        <source>off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>never</source>
        <translation>未適用</translation>
    </message>
    <message>
        <source>rare</source>
        <translation>まれ</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1 回</translation>
    </message>
    <message>
        <source>%1 fires in %2 of missions, and %3 times a mission on average.</source>
        <translation>%1 はミッションの %2 で適用され、1 ミッションあたり平均 %3 回です。</translation>
    </message>
    <message>
        <source>Axiom</source>
        <translation>公理</translation>
    </message>
    <message>
        <source>What every mission starts as</source>
        <translation>すべてのミッションの初期状態</translation>
    </message>
    <message>
        <source>Learnt odds override the weights in 1 situation.</source>
        <translation>1 通りの状況で、学習済みの確率が重みより優先されます。</translation>
    </message>
    <message>
        <source>Learnt odds override the weights in %L1 situations.</source>
        <translation>%L1 通りの状況で、学習済みの確率が重みより優先されます。</translation>
    </message>
    <message>
        <source>New rule</source>
        <translation>新しいルール</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::SideCard</name>
    <message>
        <source>Delete %1</source>
        <translation>%1 を削除</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>%1 の重み</translation>
    </message>
    <message>
        <source>Share of %1</source>
        <translation>%1 の割合</translation>
    </message>
    <message>
        <source>How often this side is picked when the rule applies</source>
        <translation>ルールの適用時にこの右辺が選ばれる頻度</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::SidesView</name>
    <message>
        <source>Unless…</source>
        <translation>ただし…</translation>
    </message>
    <message>
        <source>Add a forbidden context: the rule does not apply where this is found around its left side</source>
        <translation>禁止文脈を追加します。左辺の周囲にこれが見つかる箇所には、ルールは適用されません</translation>
    </message>
    <message>
        <source>Or…</source>
        <translation>または…</translation>
    </message>
    <message>
        <source>Add a right side, which starts as a copy of the left</source>
        <translation>左辺のコピーから始まる右辺を追加します</translation>
    </message>
    <message>
        <source>Add Forbidden Context</source>
        <translation>禁止文脈を追加</translation>
    </message>
    <message>
        <source>Add Right Side</source>
        <translation>右辺を追加</translation>
    </message>
    <message>
        <source>Left Side</source>
        <translation>左辺</translation>
    </message>
    <message>
        <source>Right Side %1</source>
        <translation>右辺 %1</translation>
    </message>
    <message>
        <source>Forbidden Context %1</source>
        <translation>禁止文脈 %1</translation>
    </message>
    <message>
        <source>Unless</source>
        <translation>禁止文脈</translation>
    </message>
    <message>
        <source>The rule does not apply where all of this is found. Marked nodes are those of the left side.</source>
        <translation>これがすべて見つかる箇所には、ルールは適用されません。マーク付きのノードは左辺のものです。</translation>
    </message>
    <message>
        <source>Change Weight of Right Side</source>
        <translation>右辺の重みを変更</translation>
    </message>
    <message>
        <source>Every mission starts as</source>
        <translation>ミッションの初期状態</translation>
    </message>
    <message>
        <source>The axiom</source>
        <translation>公理</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>The left side. A node whose mark is on the right stays, with its other edges. One whose mark is not is deleted.</source>
        <translation>左辺です。マークが右辺にもあるノードは、ほかのエッジとともに残ります。右辺にないノードは削除されます。</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>置換後</translation>
    </message>
    <message>
        <source>The right side. Marked nodes are those of the left, and the rest are new.</source>
        <translation>右辺です。マーク付きのノードは左辺のもので、残りは新規です。</translation>
    </message>
    <message>
        <source>Delete Right Side</source>
        <translation>右辺を削除</translation>
    </message>
    <message>
        <source>Delete Forbidden Context</source>
        <translation>禁止文脈を削除</translation>
    </message>
    <message>
        <source>becomes</source>
        <translation>変換後</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::ChipPalette</name>
    <message>
        <source>%1 chip</source>
        <translation>%1チップ</translation>
    </message>
    <message>
        <source>Drag it onto the map or the graph, or click it.</source>
        <translation>マップかグラフにドラッグするか、クリックしてください。</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::LayoutTools</name>
    <message>
        <source>Open plan</source>
        <translation>表示中のプラン</translation>
    </message>
    <message>
        <source>The whole layout, the inside of a region, or the groups</source>
        <translation>レイアウト全体、領域の内側、またはグループ</translation>
    </message>
    <message>
        <source>Space and Plan</source>
        <translation>空間とプラン</translation>
    </message>
    <message>
        <source>Alt+0</source>
        <translation>Alt+0</translation>
    </message>
    <message>
        <source>Open Region</source>
        <translation>領域を開く</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>Leave Region</source>
        <translation>領域から出る</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Alt+%1</source>
        <translation>Alt+%1</translation>
    </message>
    <message>
        <source>Select and Pin</source>
        <translation>選択とピン留め</translation>
    </message>
    <message>
        <source>Paint a Core</source>
        <translation>コアを塗る</translation>
    </message>
    <message>
        <source>Paint an Exact Area</source>
        <translation>範囲全体を塗る</translation>
    </message>
    <message>
        <source>Paint Shared Cells</source>
        <translation>共有セルを塗る</translation>
    </message>
    <message>
        <source>Paint Terrain</source>
        <translation>地形を塗る</translation>
    </message>
    <message>
        <source>Leave Cells Out</source>
        <translation>セルを除外</translation>
    </message>
    <message>
        <source>Lock Region</source>
        <translation>領域を固定</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Reroll the Rest</source>
        <translation>残りを再抽選</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Reroll Rest</source>
        <translation>残りを再抽選</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>最適化</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>Stop Solving</source>
        <translation>求解を停止</translation>
    </message>
    <message>
        <source>Ctrl+Shift+X</source>
        <translation>Ctrl+Shift+X</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Zoom In on the Map</source>
        <translation>マップを拡大</translation>
    </message>
    <message>
        <source>Zoom Out of the Map</source>
        <translation>マップを縮小</translation>
    </message>
    <message>
        <source>Fit Map and Graph</source>
        <translation>マップとグラフの全体を表示</translation>
    </message>
    <message>
        <source>Export Shown Layout…</source>
        <translation>表示中のレイアウトをエクスポート…</translation>
    </message>
    <message>
        <source>Import Mission…</source>
        <translation>ミッションをインポート…</translation>
    </message>
    <message>
        <source>Export Problem as ASP…</source>
        <translation>問題を ASP でエクスポート…</translation>
    </message>
    <message>
        <source>Import and Export</source>
        <translation>インポートとエクスポート</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Add groups</source>
        <translation>グループを追加</translation>
    </message>
    <message>
        <source>Inside %1</source>
        <translation>%1 の内側</translation>
    </message>
    <message>
        <source>Whole layout</source>
        <translation>レイアウト全体</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::LayoutTransfers</name>
    <message>
        <source>Import Failed</source>
        <translation>インポートに失敗</translation>
    </message>
    <message>
        <source>Export Failed</source>
        <translation>エクスポートに失敗</translation>
    </message>
    <message>
        <source>Import Mission</source>
        <translation>ミッションをインポート</translation>
    </message>
    <message>
        <source>Missions</source>
        <translation>ミッション</translation>
    </message>
    <message>
        <source>Export Problem as ASP</source>
        <translation>問題を ASP でエクスポート</translation>
    </message>
    <message>
        <source>Answer set program</source>
        <translation>解集合プログラム</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 をエクスポートしました</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::MapCanvas</name>
    <message>
        <source>Map</source>
        <translation>マップ</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>セル %1</translation>
    </message>
    <message>
        <source>Cell %1, %2</source>
        <translation>セル %1, %2</translation>
    </message>
    <message>
        <source>%1, in %2 (size %3)</source>
        <translation>%1、%2 内 (サイズ %3)</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::PlanGraph</name>
    <message>
        <source>Double-click to add a region.
Drag from a region’s rim to link it.</source>
        <translation>ダブルクリックで領域を追加します。
領域の縁からドラッグするとリンクできます。</translation>
    </message>
    <message>
        <source>Add Region</source>
        <translation>領域を追加</translation>
    </message>
    <message>
        <source>Add a region, linked to the selected one (N)</source>
        <translation>選択中の領域にリンクした領域を追加 (N)</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::SidePanel</name>
    <message>
        <source>Constraints</source>
        <translation>制約</translation>
    </message>
    <message>
        <source>None yet. Drag a region or a chip onto the map.</source>
        <translation>まだありません。領域かチップをマップにドラッグしてください。</translation>
    </message>
    <message>
        <source>Clash</source>
        <translation>矛盾</translation>
    </message>
    <message>
        <source>No layout is possible</source>
        <translation>可能なレイアウトがありません</translation>
    </message>
    <message>
        <source>Some of these may not be to blame.</source>
        <translation>原因ではないものが含まれている可能性があります。</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>緩和</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Give up this demand</source>
        <translation>この要求を取り下げる</translation>
    </message>
    <message>
        <source>Select it</source>
        <translation>これを選択</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::StatusLine</name>
    <message>
        <source>%1: click a border or a link, or one region and then another. Esc cancels.</source>
        <translation>%1: 境界かリンクをクリックするか、2 つの領域を順にクリックします。Esc でキャンセル。</translation>
    </message>
    <message>
        <source>%1: click a cell. Esc cancels.</source>
        <translation>%1: セルをクリックします。Esc でキャンセル。</translation>
    </message>
    <message>
        <source>%1: click a region. Esc cancels.</source>
        <translation>%1: 領域をクリックします。Esc でキャンセル。</translation>
    </message>
    <message>
        <source>a region</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>Paint cells that %1 must have. The right button erases.</source>
        <translation>%1 に必ず含めるセルを塗ります。右ボタンで消去。</translation>
    </message>
    <message>
        <source>Paint all the cells of %1. The right button erases.</source>
        <translation>%1 のすべてのセルを塗ります。右ボタンで消去。</translation>
    </message>
    <message>
        <source>Paint cells that share a region. Esc ends the set.</source>
        <translation>同じ領域に入れるセルを塗ります。Esc でこの組を終了。</translation>
    </message>
    <message>
        <source>Paint terrain. The right button erases.</source>
        <translation>地形を塗ります。右ボタンで消去。</translation>
    </message>
    <message>
        <source>Paint the cells to leave out. The right button brings them back.</source>
        <translation>除外するセルを塗ります。右ボタンで元に戻ります。</translation>
    </message>
    <message>
        <source>Drag a region to pin it. Drag a pin off the map to remove it.</source>
        <translation>領域をドラッグするとピン留めします。ピンをマップの外へドラッグすると削除します。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>探索中…</translation>
    </message>
    <message>
        <source>Optimising: best so far</source>
        <translation>最適化中: 暫定の最良解</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>停止しました</translation>
    </message>
    <message>
        <source>Stopped at the best so far</source>
        <translation>暫定の最良解で停止</translation>
    </message>
    <message>
        <source>Impossible</source>
        <translation>不可能</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Solved in %L1 ms</source>
        <translation>%L1 ms で求解</translation>
    </message>
    <message>
        <source>From the gallery</source>
        <translation>ギャラリーから</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::Workbench</name>
    <message>
        <source>Add Groups</source>
        <translation>グループを追加</translation>
    </message>
    <message>
        <source>Divide Region</source>
        <translation>領域を分割</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Unlock Region</source>
        <translation>領域の固定を解除</translation>
    </message>
    <message>
        <source>Lock Region</source>
        <translation>領域を固定</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1を追加</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::FormPage</name>
    <message>
        <source>%1: clear it to use the file’s own value</source>
        <translation>%1: 空欄にするとファイル自身の値を使います</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>name = value</source>
        <translation>名前 = 値</translation>
    </message>
    <message>
        <source>Type a name and a value, as in width = 12.</source>
        <translation>width = 12 のように名前と値を入力してください。</translation>
    </message>
    <message>
        <source>Overrides a setting of that file, for this level only</source>
        <translation>このレベルに限り、そのファイルの設定を上書きします</translation>
    </message>
    <message>
        <source>Looks</source>
        <translation>外観</translation>
    </message>
    <message>
        <source>Choose a part…</source>
        <translation>部位を選択…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Gives a part, such as the floor, other tiles</source>
        <translation>床などの部位に別のタイルを使います</translation>
    </message>
    <message>
        <source>Add a look</source>
        <translation>外観を追加</translation>
    </message>
    <message>
        <source>Remove this look</source>
        <translation>この外観を削除</translation>
    </message>
    <message>
        <source>No tile</source>
        <translation>タイルなし</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::MapPanel</name>
    <message>
        <source>&amp;Next Level</source>
        <translation>次のレベル(&amp;N)</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Reroll the stages that are not frozen (Ctrl+Shift+R)</source>
        <translation>凍結していない工程を再抽選 (Ctrl+Shift+R)</translation>
    </message>
    <message>
        <source>&amp;Walk the Level</source>
        <translation>レベルを歩く(&amp;W)</translation>
    </message>
    <message>
        <source>Walk</source>
        <translation>歩く</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>Show the &amp;Checker’s Route</source>
        <translation>チェッカーのルートを表示(&amp;C)</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>ルート</translation>
    </message>
    <message>
        <source>Zoom Map &amp;In</source>
        <translation>マップを拡大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom Map &amp;Out</source>
        <translation>マップを縮小(&amp;O)</translation>
    </message>
    <message>
        <source>Show Whole &amp;Map</source>
        <translation>マップ全体を表示(&amp;M)</translation>
    </message>
    <message>
        <source>E&amp;xport This Level…</source>
        <translation>このレベルをエクスポート(&amp;X)…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>ヒント</translation>
    </message>
    <message>
        <source>Level on show</source>
        <translation>表示中のレベル</translation>
    </message>
    <message>
        <source>Click a node or a room. The arrow keys walk.</source>
        <translation>ノードか部屋をクリックしてください。矢印キーで歩けます。</translation>
    </message>
    <message>
        <source>%1, in the style “%2”</source>
        <translation>%1、スタイル「%2」</translation>
    </message>
    <message>
        <source>See the problems</source>
        <translation>問題を確認してください</translation>
    </message>
    <message>
        <source>Making a level…</source>
        <translation>レベルを生成中…</translation>
    </message>
    <message>
        <source>%L1 rooms</source>
        <translation>%L1 部屋</translation>
    </message>
    <message>
        <source>1 lock</source>
        <translation>錠 1 個</translation>
    </message>
    <message>
        <source>%L1 locks</source>
        <translation>錠 %L1 個</translation>
    </message>
    <message>
        <source>Sample %L1</source>
        <translation>サンプル %L1</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::MapView</name>
    <message>
        <source>Level map</source>
        <translation>レベルのマップ</translation>
    </message>
    <message>
        <source>There is no level yet. See the problems.</source>
        <translation>まだレベルがありません。問題を確認してください。</translation>
    </message>
    <message>
        <source>Making a level…</source>
        <translation>レベルを生成中…</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::Preview</name>
    <message>
        <source>%1, in the style “%2”</source>
        <translation>%1、スタイル「%2」</translation>
    </message>
    <message>
        <source>No cast. Choose its file under Stages.</source>
        <translation>キャストがありません。「工程」でファイルを選んでください。</translation>
    </message>
    <message>
        <source>Nobody here. Under Rooms, say who to imagine.</source>
        <translation>誰もいません。「部屋」で想像する対象を指定してください。</translation>
    </message>
    <message>
        <source>%1 preview</source>
        <translation>%1のプレビュー</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::RetriesPage</name>
    <message>
        <source>An attempt that fails is thrown away. The more there are, the more the levels differ from what the stage makes alone. Levels counted: %L1.</source>
        <translation>失敗した試行は破棄されます。その数が多いほど、レベルはその工程単独の出力から離れます。集計したレベル数: %L1。</translation>
    </message>
    <message>
        <source>%1 report</source>
        <translation>%1のレポート</translation>
    </message>
    <message>
        <source>Frozen.</source>
        <translation>凍結中です。</translation>
    </message>
    <message>
        <source>No retries.</source>
        <translation>再試行はありません。</translation>
    </message>
    <message>
        <source>Retried in %1 of levels, %L2 times a level.</source>
        <translation>レベルの %1 で再試行し、1 レベルあたり %L2 回です。</translation>
    </message>
    <message>
        <source>In this one: %L1.</source>
        <translation>このレベルでは %L1 回です。</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::RoomsPage</name>
    <message>
        <source>Symbol</source>
        <translation>シンボル</translation>
    </message>
    <message>
        <source>For every symbol that has no style of its own.</source>
        <translation>固有のスタイルを持たないすべてのシンボルに適用されます。</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>想像</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>What the cast puts in each such room, as in “two goblins”</source>
        <translation>この種の各部屋にキャストが置くもの (例:「two goblins」)</translation>
    </message>
    <message>
        <source>In this room</source>
        <translation>この部屋の中</translation>
    </message>
    <message>
        <source>Inhabitants</source>
        <translation>住人</translation>
    </message>
    <message>
        <source>Takes this symbol off the level’s list</source>
        <translation>このシンボルをレベルの一覧から外します</translation>
    </message>
    <message>
        <source>Remove Room</source>
        <translation>部屋を削除</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>スタイル</translation>
    </message>
    <message>
        <source>Treat Like Other Rooms</source>
        <translation>ほかの部屋と同じに扱う</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::SidePanel</name>
    <message>
        <source>Level sections</source>
        <translation>レベルのセクション</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>部屋</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>スタイル</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>再試行</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::StageCard</name>
    <message>
        <source>&amp;Freeze %1</source>
        <translation>%1を凍結(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Reroll from %1</source>
        <translation>%1から再抽選(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Open %1</source>
        <translation>%1を開く(&amp;O)</translation>
    </message>
    <message>
        <source>%1 Stage</source>
        <translation>%1工程</translation>
    </message>
    <message>
        <source>Freeze this stage and those before it, so that only later ones vary</source>
        <translation>この工程とそれ以前を凍結し、後の工程だけを変化させます</translation>
    </message>
    <message>
        <source>Keep the stages before this one, and reroll the rest (%1)</source>
        <translation>これより前の工程を保持し、残りを再抽選します (%1)</translation>
    </message>
    <message>
        <source>%1 retries</source>
        <translation>%1の再試行</translation>
    </message>
    <message>
        <source>Open %1 in its own editor</source>
        <translation>%1 を専用のエディターで開く</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>凍結中</translation>
    </message>
    <message>
        <source>No retries</source>
        <translation>再試行なし</translation>
    </message>
    <message>
        <source>%L1 retries a level</source>
        <translation>再試行 %L1 回/レベル</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::StagesPage</name>
    <message>
        <source>Grammar</source>
        <translation>文法</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>レイアウト</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>タイルセット</translation>
    </message>
    <message>
        <source>English</source>
        <translation>英文</translation>
    </message>
    <message>
        <source>%1 setting</source>
        <translation>%1の設定</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>表示名</translation>
    </message>
    <message>
        <source>Mission grammars</source>
        <translation>ミッション文法</translation>
    </message>
    <message>
        <source>Require</source>
        <translation>必須</translation>
    </message>
    <message>
        <source>A condition on the mission’s metrics. Those that miss it are retried.</source>
        <translation>ミッションの指標に対する条件です。満たさないものは再試行されます。</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>レイアウト</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>セル</translation>
    </message>
    <message>
        <source>The tiles of one cell of the layout, with one wall each way</source>
        <translation>レイアウトの 1 セルあたりのタイル数 (縦横それぞれ壁 1 つ分を含む)</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>壁</translation>
    </message>
    <message>
        <source>The tiles between rooms that lie side by side, and one above the other</source>
        <translation>左右に並ぶ部屋の間と、上下に並ぶ部屋の間のタイル数</translation>
    </message>
    <message>
        <source>English generators</source>
        <translation>英文ジェネレーター</translation>
    </message>
    <message>
        <source>Change Tilesets</source>
        <translation>タイルセットを変更</translation>
    </message>
    <message>
        <source>Tileset %1</source>
        <translation>タイルセット %1</translation>
    </message>
    <message>
        <source>Tiled tilesets</source>
        <translation>Tiled タイルセット</translation>
    </message>
    <message>
        <source>by</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::StylesPage</name>
    <message>
        <source>Room style</source>
        <translation>部屋のスタイル</translation>
    </message>
    <message>
        <source>Add Style</source>
        <translation>スタイルを追加</translation>
    </message>
    <message>
        <source>Remove Style</source>
        <translation>スタイルを削除</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>A style is a way to fill a room. Add one.</source>
        <translation>スタイルは部屋の埋め方です。追加してください。</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Tile maps and mazes</source>
        <translation>タイルマップと迷路</translation>
    </message>
    <message>
        <source>A tile generator, or a logic program that draws a maze. With none, the floor is bare.</source>
        <translation>タイルジェネレーターか、迷路を描く論理プログラムです。指定しなければ床だけになります。</translation>
    </message>
    <message>
        <source>Rough</source>
        <translation>粗さ</translation>
    </message>
    <message>
        <source>Change Roughness</source>
        <translation>粗さを変更</translation>
    </message>
    <message>
        <source>How far the outline of the room is worn away</source>
        <translation>部屋の輪郭を崩す度合い</translation>
    </message>
    <message>
        <source>Style setting</source>
        <translation>スタイルの設定</translation>
    </message>
    <message>
        <source>Open in Its Editor</source>
        <translation>エディターで開く</translation>
    </message>
    <message>
        <source>A style needs a name.</source>
        <translation>スタイルには名前が必要です。</translation>
    </message>
    <message>
        <source>Another style has that name.</source>
        <translation>その名前は別のスタイルが使っています。</translation>
    </message>
    <message>
        <source>Rename Style</source>
        <translation>スタイル名を変更</translation>
    </message>
    <message>
        <source>No room has this style. Give it to one under Rooms.</source>
        <translation>このスタイルの部屋はありません。「部屋」で割り当ててください。</translation>
    </message>
    <message>
        <source>Used for: %1</source>
        <translation>使用先: %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::Workbench</name>
    <message>
        <source>Mission</source>
        <translation>ミッション</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>レイアウト</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>タイル</translation>
    </message>
    <message>
        <source>Cast</source>
        <translation>キャスト</translation>
    </message>
    <message>
        <source>Thaw %1</source>
        <translation>%1の凍結を解除</translation>
    </message>
    <message>
        <source>Freeze %1</source>
        <translation>%1を凍結</translation>
    </message>
    <message>
        <source>Every stage is frozen. Thaw one to reroll it.</source>
        <translation>すべての工程が凍結されています。再抽選するにはいずれかを解除してください。</translation>
    </message>
    <message>
        <source>Reroll %1</source>
        <translation>%1を再抽選</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::AtomField</name>
    <message>
        <source>Atom to explain</source>
        <translation>説明するアトム</translation>
    </message>
    <message>
        <source>Pick one of the sample&apos;s atoms</source>
        <translation>サンプルのアトムから選択</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::LogicEditor</name>
    <message>
        <source>defined in this program</source>
        <translation>このプログラムで定義</translation>
    </message>
    <message>
        <source>Free Passage</source>
        <translation>通路の固定を解除</translation>
    </message>
    <message>
        <source>Force Passage Open</source>
        <translation>通路を開に固定</translation>
    </message>
    <message>
        <source>Force Passage Shut</source>
        <translation>通路を閉に固定</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>プログラム</translation>
    </message>
    <message>
        <source>Ad&amp;just Parameters</source>
        <translation>パラメーターを調整(&amp;J)</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Ask Wh&amp;y</source>
        <translation>理由を調べる(&amp;Y)</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>% A field of rocks. The results follow each edit.
</source>
        <translation>% 岩の点在する野原です。結果は編集のたびに更新されます。
</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::ParameterPanel</name>
    <message>
        <source>Parameters</source>
        <translation>パラメーター</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::ParameterSlider</name>
    <message>
        <source>Value of %1</source>
        <translation>%1 の値</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::ReasonTree</name>
    <message>
        <source>line %1</source>
        <translation>行 %1</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>理由</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::WhyPane</name>
    <message>
        <source>Close the Explanation</source>
        <translation>説明を閉じる</translation>
    </message>
    <message>
        <source>Type or pick an atom</source>
        <translation>アトムを入力または選択</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Click a sample in the gallery to see the answer.</source>
        <translation>ギャラリーのサンプルをクリックすると答えが表示されます。</translation>
    </message>
    <message>
        <source>Select a sample</source>
        <translation>サンプルを選択</translation>
    </message>
    <message>
        <source>in the most probable sample</source>
        <translation>対象: 最も確率の高いサンプル</translation>
    </message>
    <message>
        <source>in sample %1…</source>
        <translation>対象: サンプル %1…</translation>
    </message>
    <message>
        <source>in sample %1</source>
        <translation>対象: サンプル %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::CollapsePlayer</name>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>1 ステップ戻る</translation>
    </message>
    <message>
        <source>,</source>
        <translation>,</translation>
    </message>
    <message>
        <source>Step Forward</source>
        <translation>1 ステップ進む</translation>
    </message>
    <message>
        <source>.</source>
        <translation>.</translation>
    </message>
    <message>
        <source>Stop Watching</source>
        <translation>再生を終了</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::ExamplePanel</name>
    <message>
        <source>Example</source>
        <translation>見本</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Paint here, and the output follows. The right button picks up a tile.</source>
        <translation>ここに描くと出力に反映されます。右ボタンでタイルを取得します。</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>消しゴム</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Drag to empty cells.</source>
        <translation>ドラッグしてセルを空にします。</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>塗りつぶし</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Click to fill a patch of like tiles.</source>
        <translation>クリックして、同じタイルが続く範囲を塗りつぶします。</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>スポイト</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Click a tile to paint with it.</source>
        <translation>タイルをクリックすると、そのタイルで描けます。</translation>
    </message>
    <message>
        <source>Select in the Example</source>
        <translation>見本内を選択</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Drag a rectangle to copy, delete, or stamp on the output (T).</source>
        <translation>範囲をドラッグして、コピー、削除、または出力へのスタンプ (T) を行います。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Mirror the Tile</source>
        <translation>タイルを反転</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Turn the Tile</source>
        <translation>タイルを回転</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Learn Tiles from It…</source>
        <translation>この画像で学習…</translation>
    </message>
    <message>
        <source>Train More…</source>
        <translation>追加で訓練…</translation>
    </message>
    <message>
        <source>This looks like a picture of a map, but here each pixel is a tile.</source>
        <translation>マップの画像のようですが、ここでは各ピクセルが 1 タイルになります。</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>塗る</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::FieldTable</name>
    <message>
        <source>Factors</source>
        <translation>係数</translation>
    </message>
    <message>
        <source>Type a factor: above 1 is likelier, below 1 rarer. The right button sets how many there are.</source>
        <translation>係数を入力します。1 より大きいと出やすく、小さいと出にくくなります。右ボタンで個数を設定します。</translation>
    </message>
    <message>
        <source>%1 × %1 factors</source>
        <translation>係数 %1 × %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::MapPanel</name>
    <message>
        <source>About the %1</source>
        <translation>%1について</translation>
    </message>
    <message>
        <source>Show the %1’s Codes</source>
        <translation>%1のコードを表示</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Fit the %1</source>
        <translation>%1の全体を表示</translation>
    </message>
    <message>
        <source>Show Only the %1</source>
        <translation>%1のみ表示</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Fit (0). The wheel zooms; the middle button or Ctrl and a drag pans.</source>
        <translation>全体を表示 (0)。ホイールでズーム、中ボタンまたは Ctrl+ドラッグで移動します。</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::OutputPanel</name>
    <message>
        <source>Output</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>Step %L1 of %L2. Cells still open: %L3</source>
        <translation>ステップ %L1 / %L2。未確定のセル: %L3</translation>
    </message>
    <message>
        <source>Select in the Output</source>
        <translation>出力内を選択</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Drag a rectangle, then reroll it (R) or keep it in every map (K).</source>
        <translation>範囲をドラッグし、再抽選する (R) か、すべてのマップで保持します (K)。</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>ピン</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Paint where every map must have the palette’s tile. The right button erases.</source>
        <translation>すべてのマップでパレットのタイルを置く場所を塗ります。右ボタンで消去。</translation>
    </message>
    <message>
        <source>Ban</source>
        <translation>禁止</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Paint where no map may have the palette’s tile. The right button erases.</source>
        <translation>どのマップでもパレットのタイルを置かない場所を塗ります。右ボタンで消去。</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>経路</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Click two cells, and every map has a walk between them. Walls are shaded.</source>
        <translation>2 つのセルをクリックすると、すべてのマップでその間を歩けるようになります。壁は暗く表示されます。</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重み</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Paint where the palette’s tile is likelier (above 1) or rarer (below 1).</source>
        <translation>パレットのタイルを出やすく (1 より大)、または出にくく (1 より小) する場所を塗ります。</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>スタンプ</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Select a piece of the example (S), then click where every map must have it.</source>
        <translation>見本の一部を選択し (S)、すべてのマップでそれを置く場所をクリックします。</translation>
    </message>
    <message>
        <source>Erase Marks</source>
        <translation>マークを消去</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Drag over pins, bans, weights, stamps and the ends of paths.</source>
        <translation>ピン、禁止、重み、スタンプ、経路の端点の上をドラッグします。</translation>
    </message>
    <message>
        <source>Reroll the Selection or Map</source>
        <translation>選択範囲またはマップを再抽選</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Take Back the Reroll</source>
        <translation>再抽選を取り消す</translation>
    </message>
    <message>
        <source>Shift+R</source>
        <translation>Shift+R</translation>
    </message>
    <message>
        <source>Keep the Selection in Every Map</source>
        <translation>選択範囲をすべてのマップで保持</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Watch This Map Collapse</source>
        <translation>このマップの生成過程を再生</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Save This Map…</source>
        <translation>このマップを保存…</translation>
    </message>
    <message>
        <source>Erase the Selected Marks</source>
        <translation>選択したマークを消去</translation>
    </message>
    <message>
        <source>Painted Weight</source>
        <translation>塗る重み</translation>
    </message>
    <message>
        <source>A new map appears here.</source>
        <translation>新しいマップがここに表示されます。</translation>
    </message>
    <message>
        <source>Paint Weights</source>
        <translation>重みを塗る</translation>
    </message>
    <message>
        <source>Now click where the walk should end.</source>
        <translation>次に経路の終点をクリックしてください。</translation>
    </message>
    <message>
        <source>Add Path</source>
        <translation>経路を追加</translation>
    </message>
    <message>
        <source>Keep Selection</source>
        <translation>選択範囲を保持</translation>
    </message>
    <message>
        <source>Nothing to stamp yet. Take the example’s Select tool, and drag over a piece.</source>
        <translation>スタンプするものがまだありません。見本の選択ツールで一部をドラッグしてください。</translation>
    </message>
    <message>
        <source>Making a map…</source>
        <translation>マップを生成中…</translation>
    </message>
    <message>
        <source>It came out the same. A wider selection leaves more room.</source>
        <translation>同じ結果になりました。選択範囲を広げると変化の余地が増えます。</translation>
    </message>
    <message>
        <source>This map lasts until the next edit. Save it, or keep a selection (K).</source>
        <translation>このマップは次の編集で消えます。保存するか、選択範囲を保持してください (K)。</translation>
    </message>
    <message>
        <source>Making this map again…</source>
        <translation>このマップを再生成中…</translation>
    </message>
    <message>
        <source>Save This Map</source>
        <translation>このマップを保存</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::PalettePage</name>
    <message>
        <source>Tiles</source>
        <translation>タイル</translation>
    </message>
    <message>
        <source>New Tile</source>
        <translation>新しいタイル</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>Only this layer</source>
        <translation>このレイヤーのみ</translation>
    </message>
    <message>
        <source>Example Width</source>
        <translation>見本の幅</translation>
    </message>
    <message>
        <source>Example Height</source>
        <translation>見本の高さ</translation>
    </message>
    <message>
        <source>Add a Colour…</source>
        <translation>色を追加…</translation>
    </message>
    <message>
        <source>Fades the other layers, and leaves them out of a selection.</source>
        <translation>ほかのレイヤーを薄く表示し、選択の対象から外します。</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>見本</translation>
    </message>
    <message>
        <source>Add Layer</source>
        <translation>レイヤーを追加</translation>
    </message>
    <message>
        <source>Remove Layer</source>
        <translation>レイヤーを削除</translation>
    </message>
    <message>
        <source>Removes a layer that was added here.</source>
        <translation>ここで追加したレイヤーを削除します。</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>レイヤー %1</translation>
    </message>
    <message>
        <source>Add #rrggbb</source>
        <translation>#rrggbb を追加</translation>
    </message>
    <message>
        <source>Add a character</source>
        <translation>文字を追加</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>非表示</translation>
    </message>
    <message>
        <source>%1  ·  X mirrors it, Z turns it</source>
        <translation>%1  ·  X で反転、Z で回転</translation>
    </message>
    <message>
        <source>A tile is one character.</source>
        <translation>タイルは 1 文字です。</translation>
    </message>
    <message>
        <source>Type a colour such as #d95763 or tomato.</source>
        <translation>#d95763 や tomato のような色を入力してください。</translation>
    </message>
    <message>
        <source>Add a Colour</source>
        <translation>色を追加</translation>
    </message>
    <message>
        <source>An example is from 1 to %L1 cells across.</source>
        <translation>見本の 1 辺は 1～%L1 セルです。</translation>
    </message>
    <message>
        <source>Resize Example</source>
        <translation>見本のサイズを変更</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::PatternsPage</name>
    <message>
        <source>Patterns</source>
        <translation>パターン</translation>
    </message>
    <message>
        <source>Weight of the Pattern</source>
        <translation>パターンの重み</translation>
    </message>
    <message>
        <source>Wanted Share</source>
        <translation>指定する割合</translation>
    </message>
    <message>
        <source>Ask for a share, such as 30%</source>
        <translation>割合を指定 (例: 30%)</translation>
    </message>
    <message>
        <source>Banned</source>
        <translation>禁止</translation>
    </message>
    <message>
        <source>What to Browse</source>
        <translation>表示する対象</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>A share is from 0% to 100%.</source>
        <translation>割合は 0%～100% です。</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>ペア</translation>
    </message>
    <message>
        <source>Every possible pair</source>
        <translation>可能なすべてのペア</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>タイル</translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>全 %L1 件</translation>
    </message>
    <message>
        <source>%L1 in all. Grey is asked, blue is achieved.</source>
        <translation>全 %L1 件。グレーは指定、青は実績です。</translation>
    </message>
    <message>
        <source>%1 beside %2</source>
        <translation>%1 と %2 の隣接</translation>
    </message>
    <message>
        <source>Pattern %L1</source>
        <translation>パターン %L1</translation>
    </message>
    <message>
        <source>In the example</source>
        <translation>見本での割合</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>指定</translation>
    </message>
    <message>
        <source>Achieved in this map</source>
        <translation>このマップでの実績</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Ban</source>
        <translation>禁止</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>許可</translation>
    </message>
    <message>
        <source>Reweigh Pattern</source>
        <translation>パターンの重みを変更</translation>
    </message>
    <message>
        <source>Ask for a Share</source>
        <translation>割合を指定</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::RuleForm</name>
    <message>
        <source>Cells</source>
        <translation>セル</translation>
    </message>
    <message>
        <source>At Least</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>At Most</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>左右</translation>
    </message>
    <message>
        <source>Top and bottom</source>
        <translation>上下</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>ピン</translation>
    </message>
    <message>
        <source>Ban</source>
        <translation>禁止</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>境界</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>地面</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>個数</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Longest run</source>
        <translation>連続数の上限</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>鏡映</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>重み</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>連結</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>経路</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 以上</translation>
    </message>
    <message>
        <source>1 cell</source>
        <translation>1 セル</translation>
    </message>
    <message>
        <source>%L1 cells</source>
        <translation>%L1 セル</translation>
    </message>
    <message>
        <source>Each pinned cell has one of the ticked tiles.</source>
        <translation>ピン留めした各セルには、チェックしたタイルのいずれかが置かれます。</translation>
    </message>
    <message>
        <source>The ticked tiles appear nowhere.</source>
        <translation>チェックしたタイルはどこにも現れません。</translation>
    </message>
    <message>
        <source>No crossed cell has one of the ticked tiles.</source>
        <translation>× 印のセルには、チェックしたタイルは置かれません。</translation>
    </message>
    <message>
        <source>The ticked tiles line the edge, so many cells deep:</source>
        <translation>チェックしたタイルで外周を囲みます。厚さ (セル数):</translation>
    </message>
    <message>
        <source>The ticked tiles lie only at the bottom, in so many rows:</source>
        <translation>チェックしたタイルを下端にのみ置きます。行数:</translation>
    </message>
    <message>
        <source>The least and the most cells with a ticked tile:</source>
        <translation>チェックしたタイルを置くセル数の最小と最大:</translation>
    </message>
    <message>
        <source>The ticked tiles lie at least so many cells apart:</source>
        <translation>チェックしたタイルどうしの最小間隔 (セル数):</translation>
    </message>
    <message>
        <source>At most so many of the ticked tiles lie in a line:</source>
        <translation>チェックしたタイルが一列に並ぶ最大数:</translation>
    </message>
    <message>
        <source>These halves mirror each other:</source>
        <translation>鏡映しにする方向:</translation>
    </message>
    <message>
        <source>The painted weights make the ticked tiles likelier or rarer.</source>
        <translation>塗った重みに応じて、チェックしたタイルが出やすく、または出にくくなります。</translation>
    </message>
    <message>
        <source>These factors, stretched over the map, multiply the ticked tiles’ odds:</source>
        <translation>次の係数をマップ全体に引き伸ばし、チェックしたタイルの確率に掛けます:</translation>
    </message>
    <message>
        <source>Every walkable cell can be reached from every other.</source>
        <translation>すべての歩行可能なセルは互いに行き来できます。</translation>
    </message>
    <message>
        <source>A walk over walkable tiles joins the lettered cells.</source>
        <translation>文字の付いたセルどうしを、歩行可能なタイルの経路で結びます。</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::RulesPage</name>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Remove Rule</source>
        <translation>ルールを削除</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Del</translation>
    </message>
    <message>
        <source>Change Rule</source>
        <translation>ルールを変更</translation>
    </message>
    <message>
        <source>Choose Tiles</source>
        <translation>タイルを選択</translation>
    </message>
    <message>
        <source>Weight gradient</source>
        <translation>重みのグラデーション</translation>
    </message>
    <message>
        <source>Fill the example’s holes</source>
        <translation>見本の穴を埋める</translation>
    </message>
    <message>
        <source>Fill the holes of a map…</source>
        <translation>マップの穴を埋める…</translation>
    </message>
    <message>
        <source>Half-drawn Map</source>
        <translation>描きかけのマップ</translation>
    </message>
    <message>
        <source>Maps (*.tmx *.tmj *.png *.txt)</source>
        <translation>マップ (*.tmx *.tmj *.png *.txt)</translation>
    </message>
    <message>
        <source>Stamp a picture…</source>
        <translation>画像をスタンプ…</translation>
    </message>
    <message>
        <source>Add Rule</source>
        <translation>ルールを追加</translation>
    </message>
    <message>
        <source>Fill Holes</source>
        <translation>穴埋め</translation>
    </message>
    <message>
        <source>Stamp a Picture</source>
        <translation>画像をスタンプ</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>画像 (*.png)</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>スタンプ</translation>
    </message>
    <message>
        <source>Move Stamp</source>
        <translation>スタンプを移動</translation>
    </message>
    <message>
        <source>Walkable tiles</source>
        <translation>歩行可能なタイル</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Fill holes</source>
        <translation>穴埋め</translation>
    </message>
    <message>
        <source>Paths lead over the ticked tiles. If none is ticked, the tileset or the painted mask tells.</source>
        <translation>経路はチェックしたタイルの上を通ります。チェックがなければ、タイルセットか塗ったマスクに従います。</translation>
    </message>
    <message>
        <source>Every map has this piece, with its top left cell at:</source>
        <translation>すべてのマップにこの部分を置きます。左上のセルの位置:</translation>
    </message>
    <message>
        <source>What is drawn stays, and the holes are filled. Holes are the ticked tiles, or else the erased cells.</source>
        <translation>描かれた部分は残し、穴を埋めます。穴とはチェックしたタイル、チェックがなければ消去したセルです。</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::SettingsPage</name>
    <message>
        <source>Output Width</source>
        <translation>出力の幅</translation>
    </message>
    <message>
        <source>Output Height</source>
        <translation>出力の高さ</translation>
    </message>
    <message>
        <source>The example wraps around</source>
        <translation>見本の端をつなげる</translation>
    </message>
    <message>
        <source>The output wraps around</source>
        <translation>出力の端をつなげる</translation>
    </message>
    <message>
        <source>Overlapping patterns</source>
        <translation>重なりパターン</translation>
    </message>
    <message>
        <source>Adjacent tiles</source>
        <translation>隣接タイル</translation>
    </message>
    <message>
        <source>%1 × %1 cells</source>
        <translation>%1 × %1 セル</translation>
    </message>
    <message>
        <source>Larger patterns keep closer to the example.</source>
        <translation>パターンが大きいほど見本に近くなります。</translation>
    </message>
    <message>
        <source>As drawn</source>
        <translation>描いたまま</translation>
    </message>
    <message>
        <source>Also mirrored</source>
        <translation>反転も使う</translation>
    </message>
    <message>
        <source>Also turned</source>
        <translation>回転も使う</translation>
    </message>
    <message>
        <source>Mirrored and turned</source>
        <translation>反転と回転</translation>
    </message>
    <message>
        <source>How hard each map is steered toward the asked shares of its patterns.</source>
        <translation>各マップを、指定したパターンの割合へ誘導する強さです。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>パターン</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>対称性</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>誘導</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>A map is from 1 to %L1 cells across.</source>
        <translation>マップの 1 辺は 1～%L1 セルです。</translation>
    </message>
    <message>
        <source>Resize Output</source>
        <translation>出力のサイズを変更</translation>
    </message>
    <message>
        <source>Change Model</source>
        <translation>モデルを変更</translation>
    </message>
    <message>
        <source>Change Pattern Size</source>
        <translation>パターンのサイズを変更</translation>
    </message>
    <message>
        <source>Change Symmetry</source>
        <translation>対称性を変更</translation>
    </message>
    <message>
        <source>Change Wrapping</source>
        <translation>端のつながりを変更</translation>
    </message>
    <message>
        <source>Change Steering</source>
        <translation>誘導を変更</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::TileChooser</name>
    <message>
        <source>Tiles of the Rule</source>
        <translation>ルールの対象タイル</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>プロパティ</translation>
    </message>
    <message>
        <source>Classes or properties</source>
        <translation>クラスまたはプロパティ</translation>
    </message>
    <message>
        <source>All but these</source>
        <translation>これら以外すべて</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::TileEditor</name>
    <message>
        <source>Sections</source>
        <translation>セクション</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>パレット</translation>
    </message>
    <message>
        <source>Show Palette</source>
        <translation>パレットを表示</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Show Settings</source>
        <translation>設定を表示</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Show Rules</source>
        <translation>ルールを表示</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>パターン</translation>
    </message>
    <message>
        <source>Show Patterns</source>
        <translation>パターンを表示</translation>
    </message>
    <message>
        <source>Alt+%1</source>
        <translation>Alt+%1</translation>
    </message>
</context>
<context>
    <name>oddsmith::training::Comparison</name>
    <message>
        <source>Original</source>
        <translation>元画像</translation>
    </message>
    <message>
        <source>Reconstruction</source>
        <translation>再構成</translation>
    </message>
    <message>
        <source>Show Codes</source>
        <translation>コードを表示</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>品質</translation>
    </message>
    <message>
        <source>Peak signal-to-noise ratio. Higher is closer to the original.</source>
        <translation>ピーク信号対雑音比です。高いほど元画像に近くなります。</translation>
    </message>
    <message>
        <source>Drop a picture of a map here, or several.</source>
        <translation>マップの画像をここにドロップしてください (複数可)。</translation>
    </message>
    <message>
        <source>What the network makes of it appears here, and sharpens as it learns.</source>
        <translation>ネットワークによる再構成がここに表示され、学習が進むにつれて鮮明になります。</translation>
    </message>
    <message>
        <source>Paint Walkable Cells</source>
        <translation>歩行可能なセルを塗る</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Paint All Cells like One</source>
        <translation>同じセルをまとめて塗る</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Remove the Walkable Mask</source>
        <translation>歩行可能マスクを削除</translation>
    </message>
    <message>
        <source>Show the Grid</source>
        <translation>グリッドを表示</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>%1. Optional: it lets you require paths. The right button erases.</source>
        <translation>%1。省略できますが、塗ると経路を必須にできます。右ボタンで消去。</translation>
    </message>
    <message>
        <source>Remove Mask</source>
        <translation>マスクを削除</translation>
    </message>
    <message>
        <source>Walkable</source>
        <translation>歩行可能</translation>
    </message>
    <message>
        <source>%L1 dB</source>
        <translation>%L1 dB</translation>
    </message>
    <message>
        <source>Paint Mask</source>
        <translation>マスクを塗る</translation>
    </message>
</context>
<context>
    <name>oddsmith::training::Session</name>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2。</translation>
    </message>
    <message>
        <source>Add Pictures</source>
        <translation>画像を追加</translation>
    </message>
    <message>
        <source>Found a grid of %1 pixels. Check its lines, then press Train.</source>
        <translation>%1 ピクセルのグリッドを検出しました。線を確認してから「訓練」を押してください。</translation>
    </message>
    <message>
        <source>No grid stands out. Set the tile size and offset, then press Train.</source>
        <translation>グリッドを検出できません。タイルサイズとオフセットを設定してから「訓練」を押してください。</translation>
    </message>
    <message>
        <source>Change Tile Size</source>
        <translation>タイルサイズを変更</translation>
    </message>
</context>
<context>
    <name>oddsmith::training::SetupPanel</name>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Tile Size</source>
        <translation>タイルサイズ</translation>
    </message>
    <message>
        <source>Offset Across</source>
        <translation>横のオフセット</translation>
    </message>
    <message>
        <source>Offset Down</source>
        <translation>縦のオフセット</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>コード数</translation>
    </message>
    <message>
        <source>Change Codes</source>
        <translation>コード数を変更</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒数</translation>
    </message>
    <message>
        <source>8 to 12 are usual. Fewer give freer maps; more keep closer to the picture.</source>
        <translation>通常は 8～12 です。少ないほど自由なマップになり、多いほど画像に近くなります。</translation>
    </message>
    <message>
        <source>Where this picture’s first whole tile starts, in pixels.</source>
        <translation>この画像で最初の完全なタイルが始まる位置 (ピクセル) です。</translation>
    </message>
    <message>
        <source>Tile size</source>
        <translation>タイルサイズ</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>オフセット</translation>
    </message>
    <message>
        <source>Add Pictures…</source>
        <translation>画像を追加…</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>画像を削除</translation>
    </message>
    <message>
        <source>Add Pictures</source>
        <translation>画像を追加</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation>画像 (*.png *.jpg *.jpeg *.bmp *.gif)</translation>
    </message>
    <message>
        <source>Type a number from %L1 to %L2.</source>
        <translation>%L1～%L2 の数値を入力してください。</translation>
    </message>
    <message>
        <source>Change Offset</source>
        <translation>オフセットを変更</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
</context>
<context>
    <name>oddsmith::training::TrainingWindow</name>
    <message>
        <source>Train</source>
        <translation>訓練</translation>
    </message>
    <message>
        <source>Start Over</source>
        <translation>最初から</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Learn Tiles from a Picture</source>
        <translation>画像からタイルを学習</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>Makes the model a generator of tile maps (Ctrl+S)</source>
        <translation>モデルをタイルマップのジェネレーターにします (Ctrl+S)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Loss, by step</source>
        <translation>ステップごとの損失</translation>
    </message>
    <message>
        <source>Codes in context</source>
        <translation>文脈ごとのコード</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>Step %L1. The codes are settled, and their drawing sharpens.</source>
        <translation>ステップ %L1。コードが確定し、描画が鮮明になっていきます。</translation>
    </message>
    <message>
        <source>Step %L1. Finding the codes.</source>
        <translation>ステップ %L1。コードを探索中です。</translation>
    </message>
    <message>
        <source>The setup has changed, so Train starts over.</source>
        <translation>設定が変わったため、「訓練」は最初からやり直しになります。</translation>
    </message>
    <message>
        <source>Add a screenshot or a drawing of a map, and press Train.</source>
        <translation>マップのスクリーンショットか絵を追加して、「訓練」を押してください。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Train More</source>
        <translation>追加で訓練</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Done, after %L1 steps. Save it to grow new maps.</source>
        <translation>%L1 ステップで完了しました。保存すると新しいマップを生成できます。</translation>
    </message>
    <message>
        <source>Stopped at step %L1. Resume, or save it and resume later.</source>
        <translation>ステップ %L1 で停止しました。再開するか、保存して後で再開してください。</translation>
    </message>
    <message>
        <source>Update the Generator</source>
        <translation>ジェネレーターを更新</translation>
    </message>
    <message>
        <source>Save and Open…</source>
        <translation>保存して開く…</translation>
    </message>
    <message>
        <source>Starting.</source>
        <translation>開始しています。</translation>
    </message>
    <message>
        <source>Save the Generator</source>
        <translation>ジェネレーターを保存</translation>
    </message>
    <message>
        <source>Tile Map (*.tiles.json)</source>
        <translation>タイルマップ (*.tiles.json)</translation>
    </message>
    <message>
        <source>Its name must end in %1.</source>
        <translation>名前の末尾は %1 にしてください。</translation>
    </message>
    <message>
        <source>This training is not saved. Discard it?</source>
        <translation>この訓練は保存されていません。破棄しますか？</translation>
    </message>
    <message>
        <source>&amp;Training</source>
        <translation>訓練(&amp;T)</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
</context>
</TS>
