@import gg.jte.Content
@import java.util.List
@import org.billwright.certification.scenarios.Question
@param List<Question> questions
@param Content howToAnswer
@if(!questions.isEmpty())
    <section class="card" id="questions">
        <header><h2>Ask the utility</h2>${howToAnswer}</header>
        <div class="body">
            <ol class="questions">
                @for(Question question : questions)
                    <li>
                        ${question.question()} <span class="tag">${ProfileField.words(question.column())}</span>
                        @if(!question.scenarios().isEmpty())
                            <p class="hint">Decides ${String.join(", ", question.scenarios())}.</p>
                        @endif
                        @if(!question.details().isEmpty())
                            <p class="hint">Shapes the frames of ${String.join(", ", question.details())}.</p>
                        @endif
                    </li>
                @endfor
            </ol>
        </div>
    </section>
@endif
