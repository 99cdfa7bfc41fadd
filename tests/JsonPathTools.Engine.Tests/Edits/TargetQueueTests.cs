using JsonPathTools.Edits;

namespace JsonPathTools.Tests.Edits;

public class TargetQueueTests
{
    [Theory]
    [InlineData(7)]
    [InlineData(1500)]
    [InlineData(100_000)]
    public void GivesEachTargetOnceInOrderWhateverItsCapacity(int capacity)
    {
        var random = new Random(capacity);
        Target[] added = [.. Enumerable.Range(0, 5000).Select(_ => new Target(random.Next(3000), random.Next(2)))];
        using var queue = new TargetQueue(capacity);
        Array.ForEach(added, queue.Add);
        queue.Seal();

        var taken = new List<Target>();
        while (queue.Head != Target.End)
            taken.Add(queue.Take());
        Assert.Equal(added.Distinct().OrderBy(target => (target.Offset, target.Path)), taken);
    }
}
